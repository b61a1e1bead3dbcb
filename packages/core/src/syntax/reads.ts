import { callOf, keyOf } from './keys.ts';
import { groupBy, memo } from './memo.ts';
import { isNamed, type Node, type TSESTree } from './nodes.ts';
import { reachingWritesOf } from './reaching-writes.ts';
import { readsOf, variableOf } from './scopes.ts';
import type { SourceFile } from './source-file.ts';
import { rewrap, unwrap } from './wrappers.ts';

/** The outermost expression that may yield the value of `node`: past casts, `?:`, `||`, `??`, `&&` and commas. */
export function carrierOf(node: Node): Node {
  let carrier = rewrap(node);
  for (let { parent } = carrier; parent && passesOn(parent, carrier); { parent } = carrier)
    carrier = rewrap(parent);
  return carrier;
}

function passesOn(parent: Node, child: Node): boolean {
  if (parent.type === 'ConditionalExpression') return parent.test !== child;
  if (parent.type === 'LogicalExpression')
    return parent.operator !== '&&' || parent.right === child;
  return parent.type === 'SequenceExpression' && parent.expressions.at(-1) === child;
}

/** Past this many writes, every read counts as reached. */
const MOST_WRITES = 40;

/** The reads that may see what is written to, or declared as, `name`. Nothing for a global. */
export function readsReachedBy(name: TSESTree.Identifier): TSESTree.Identifier[] | undefined {
  const variable = variableOf(name);
  if (!variable) return undefined;
  const isDeclaration = variable.defs.some(
    (each) => each.name === name && each.type !== 'Variable',
  );
  return readsOf(variable).filter((read) => {
    const reaching = reachingWritesOf(variable, read, MOST_WRITES);
    return (
      !reaching || reaching.writes.includes(name) || (isDeclaration && !reaching.isOverwritten)
    );
  });
}

const accessesByKey = memo((source: SourceFile) =>
  groupBy(source.nodes('MemberExpression'), keyOf),
);

/** Every `something.name` of the file. */
export function accessesOfKey(
  source: SourceFile,
  name: string,
): readonly TSESTree.MemberExpression[] {
  return accessesByKey(source).get(name) ?? [];
}

/** Those that are read, not assigned. */
export function readsOfKey(source: SourceFile, name: string): TSESTree.MemberExpression[] {
  return accessesOfKey(source, name).filter((access) => !isAssigned(access));
}

export function isAssigned(node: Node): boolean {
  const outer = rewrap(node);
  return outer.parent?.type === 'AssignmentExpression' && outer.parent.left === outer;
}

/** True when nothing looks at the value of an expression. */
export function isDiscarded(node: Node): boolean {
  const { parent } = carrierOf(node);
  return (
    parent?.type === 'ExpressionStatement' ||
    parent?.type === 'SequenceExpression' ||
    (parent?.type === 'UnaryExpression' && parent.operator === 'void')
  );
}

/** True when the value of `node` is passed, stored or called apart from its object, and not only looked at. */
export function mayTravel(node: Node): boolean {
  const carrier = carrierOf(node);
  const { parent } = carrier;
  switch (parent?.type) {
    case 'CallExpression':
      return parent.callee !== carrier || carrier !== rewrap(node);
    case 'NewExpression':
      return parent.callee !== carrier;
    case 'AssignmentExpression':
      return parent.right === carrier && /^(?:\|\||\?\?)?=$/.test(parent.operator);
    case 'MemberExpression':
      return parent.object === carrier && isCalledOnNothing(parent);
    case 'TemplateLiteral':
      return parent.parent.type === 'TaggedTemplateExpression';
    case 'VariableDeclarator':
    case 'AssignmentPattern':
    case 'Property':
    case 'PropertyDefinition':
    case 'ArrayExpression':
    case 'JSXExpressionContainer':
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return true;
    default:
      return false;
  }
}

/** `f.call(null)`, `f.apply(undefined, list)` and `f.bind()` */
function isCalledOnNothing(access: TSESTree.MemberExpression): boolean {
  const call = /^(?:call|apply|bind)$/.test(keyOf(access) ?? '') ? callOf(access) : undefined;
  return call !== undefined && (!call.arguments[0] || isNothing(call.arguments[0]));
}

/** True for `null`, `undefined` and `void 0`. */
export function isNothing(node: Node): boolean {
  const inner = unwrap(node);
  if (inner.type === 'UnaryExpression') return inner.operator === 'void';
  return inner.type === 'Literal' ? inner.raw === 'null' : isNamed(inner, 'undefined');
}
