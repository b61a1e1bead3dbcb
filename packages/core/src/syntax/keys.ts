import type { CallNode, Node, TSESTree } from './nodes.ts';
import { parentOf, rewrap, unwrap } from './wrappers.ts';

/** The text of a string literal, or of a template with no holes. */
export function stringOf(node: Node | null | undefined): string | undefined {
  const inner = node && unwrap(node);
  if (inner?.type === 'Literal') return typeof inner.value === 'string' ? inner.value : undefined;
  if (inner?.type === 'TemplateLiteral' && inner.expressions.length === 0)
    return inner.quasis[0]?.value.cooked ?? undefined;
  return undefined;
}

/** The fixed key of a member access, a property or a class member. A private name keeps its `#`. */
export function keyOf(node: Node): string | undefined {
  if (node.type === 'MemberExpression') return nameOfKey(node.property, node.computed);
  return 'key' in node && 'computed' in node ? nameOfKey(node.key, node.computed) : undefined;
}

function nameOfKey(key: Node, isComputed: boolean): string | undefined {
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key.type === 'Identifier') return isComputed ? undefined : key.name;
  if (key.type === 'Literal' && typeof key.value === 'number') return String(key.value);
  return stringOf(key);
}

/** The property of a literal under `name`. The last one wins, as at run time. */
export function propertyOf(literal: Node | undefined, name: string): TSESTree.Property | undefined {
  const object = literal && unwrap(literal);
  if (object?.type !== 'ObjectExpression') return undefined;
  return object.properties
    .filter((each) => each.type === 'Property')
    .findLast((each) => keyOf(each) === name);
}

/** `a.b.c` for a chain of fixed keys that starts at a name, `this` or `super`. */
export function dottedNameOf(node: Node): string | undefined {
  let suffix = '';
  let inner = unwrap(node);
  while (inner.type === 'MemberExpression') {
    const key = keyOf(inner);
    if (key === undefined) return undefined;
    suffix = `.${key}${suffix}`;
    inner = unwrap(inner.object);
  }
  if (inner.type === 'Identifier') return inner.name + suffix;
  if (inner.type === 'ThisExpression') return `this${suffix}`;
  return inner.type === 'Super' ? `super${suffix}` : undefined;
}

/** The callee, past casts and the `(0, lib.f)` that compilers write. */
export function calleeOf(call: CallNode): Node {
  const callee = unwrap(call.callee);
  return callee.type === 'SequenceExpression'
    ? unwrap(callee.expressions.at(-1) ?? callee)
    : callee;
}

/** `f` for both `f()` and `a.b.f()`. */
export function calledNameOf(call: CallNode): string | undefined {
  const callee = calleeOf(call);
  return callee.type === 'Identifier' ? callee.name : keyOf(callee);
}

/** The name of a compiler's helper, however it is imported: `__extends`, `_createClass2.default` and `tslib.__extends`. */
export function helperNameOf(call: CallNode): string | undefined {
  const callee = calleeOf(call);
  const named =
    callee.type === 'MemberExpression' && keyOf(callee) === 'default'
      ? unwrap(callee.object)
      : callee;
  const name = named.type === 'Identifier' ? named.name : keyOf(named);
  return name?.replace(/^_+|\$?\d+$/g, '');
}

export interface MethodCall {
  readonly call: TSESTree.CallExpression;
  readonly callee: TSESTree.MemberExpression;
  readonly object: Node;
  readonly name: string;
}

/** `object.name(…)` */
export function matchMethodCall(node: Node | null | undefined): MethodCall | undefined {
  const call = node && unwrap(node);
  if (call?.type !== 'CallExpression') return undefined;
  const callee = unwrap(call.callee);
  if (callee.type !== 'MemberExpression') return undefined;
  const name = keyOf(callee);
  return name === undefined ? undefined : { call, callee, object: callee.object, name };
}

/** The access `node.something`, when `node` is its object. */
export function accessOn(node: Node): TSESTree.MemberExpression | undefined {
  const parent = parentOf(node);
  return parent?.type === 'MemberExpression' && parent.object === rewrap(node) ? parent : undefined;
}

/** The call `node(…)`, when `node` is its callee. */
export function callOf(node: Node): TSESTree.CallExpression | undefined {
  const parent = parentOf(node);
  return parent?.type === 'CallExpression' && parent.callee === rewrap(node) ? parent : undefined;
}

/** The call `node.name(…)`, when `node` is its object. */
export function methodCallOn(node: Node): MethodCall | undefined {
  const access = accessOn(node);
  return access && matchMethodCall(callOf(access));
}
