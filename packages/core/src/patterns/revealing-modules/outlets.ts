import { calledNameOf, dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { isCall, type Node } from '../../syntax/nodes.ts';
import { isCopyingCall } from '../../syntax/property-writes.ts';
import { readsOf, variableOf, type Variable } from '../../syntax/scopes.ts';
import { parentOf, rewrap, unwrap } from '../../syntax/wrappers.ts';
import { belongsTo, isWrapper, ownerOf, type Owner } from './owners.ts';

/** A place where an object leaves the code that made it, or is frozen. */
export interface Outlet {
  readonly kind: 'returned' | 'published' | 'exported' | 'prototype' | 'frozen';
  /** The returned or exported expression, the assignment, or the call. */
  readonly at: Node;
}

const FREEZING = /^(?:freeze|deepFreeze|freezeDeep|harden|readonly)$/;
const KEEPING = /^Object\.(?:seal|preventExtensions|definePropert(?:y|ies)|setPrototypeOf)$/;

/** The expression around `node` that surely yields the same object: `x = node`, `Object.seal(node)`. */
export function passedOnBy(node: Node): Node | undefined {
  const value = rewrap(node);
  const { parent } = value;
  if (parent?.type === 'AssignmentExpression')
    return parent.operator === '=' && parent.right === value ? parent : undefined;
  if (parent?.type !== 'CallExpression' || parent.arguments[0] !== value) return undefined;
  const keepsIt =
    isCopyingCall(parent) ||
    KEEPING.test(dottedNameOf(parent.callee) ?? '') ||
    FREEZING.test(calledNameOf(parent) ?? '');
  return keepsIt ? parent : undefined;
}

/** `node` and each expression around it that passes it on, innermost first. */
export function passageOf(node: Node): Node[] {
  const next = passedOnBy(node);
  return next ? [node, ...passageOf(next)] : [node];
}

/** The expression around `node` that may yield it, now or when it is awaited. */
function chosenBy(node: Node): Node | undefined {
  const parent = parentOf(node);
  if (parent?.type === 'ConditionalExpression')
    return parent.test === rewrap(node) ? undefined : parent;
  if (parent?.type === 'SequenceExpression')
    return parent.expressions.at(-1) === rewrap(node) ? parent : undefined;
  if (parent?.type === 'AssignmentExpression')
    return parent.right === rewrap(node) ? parent : undefined;
  if (parent?.type === 'CallExpression')
    return dottedNameOf(parent.callee) === 'Promise.resolve' ? parent : undefined;
  return parent?.type === 'LogicalExpression' ? parent : undefined;
}

/** Where the object that `starts` yield goes, through the variables of `owner`. */
export function outletsOf(starts: readonly Node[], owner: Owner): Outlet[] {
  const outlets: Outlet[] = [];
  const places = new Set(starts);
  const followed = new Set<Variable>();
  for (const place of places) {
    const next = passedOnBy(place) ?? chosenBy(place);
    if (next) places.add(next);
    const outlet = outletAt(place, owner);
    if (outlet) outlets.push(outlet);
    const variable = variableGiven(place);
    if (!variable || !belongsTo(variable, owner) || followed.has(variable)) continue;
    followed.add(variable);
    for (const read of readsOf(variable)) places.add(read);
  }
  return outlets;
}

/** The `x` of `x = node` and `var x = node`. */
export function variableGiven(node: Node): Variable | undefined {
  const parent = parentOf(node);
  const isStored = parent?.type === 'AssignmentExpression' && parent.right === rewrap(node);
  const target = isStored
    ? unwrap(parent.left)
    : parent?.type === 'VariableDeclarator'
      ? parent.id
      : undefined;
  return target?.type === 'Identifier' ? variableOf(target) : undefined;
}

function outletAt(place: Node, owner: Owner): Outlet | undefined {
  const value = rewrap(place);
  const { parent } = value;
  if (parent?.type === 'CallExpression' && parent.callee !== value) {
    const name = calledNameOf(parent) ?? '';
    if (FREEZING.test(name)) return { kind: 'frozen', at: parent };
    return name === 'define' ? { kind: 'published', at: parent } : undefined;
  }
  if (parent?.type === 'ReturnStatement' || parent?.type === 'ArrowFunctionExpression') {
    const fn = ownerOf(value);
    if (fn === owner) return { kind: 'returned', at: value };
    // `define([], function () { return lib; })`
    const call = parentOf(fn);
    return isCall(call) && calledNameOf(call) === 'define'
      ? { kind: 'published', at: call }
      : undefined;
  }
  if (parent?.type === 'VariableDeclarator') {
    return parent.parent.parent.type === 'ExportNamedDeclaration'
      ? { kind: 'exported', at: parent.parent }
      : undefined;
  }
  if (parent?.type === 'AssignmentExpression') {
    const kind =
      parent.right === value && ownerOf(parent) === owner
        ? kindOfTarget(parent.left, owner)
        : undefined;
    return kind && { kind, at: parent };
  }
  return /^(?:ExportDefaultDeclaration|ExportSpecifier|TSExportAssignment)$/.test(
    parent?.type ?? '',
  )
    ? { kind: 'exported', at: value }
    : undefined;
}

function rootOf(path: Node): Node {
  const inner = unwrap(path);
  return inner.type === 'MemberExpression' ? rootOf(inner.object) : inner;
}

/** `exports.lib` and `module.exports[kInternals]` */
function isInExports(path: Node): boolean {
  return (
    /^(?:module\.)?exports$/.test(dottedNameOf(path) ?? '') ||
    (path.type === 'MemberExpression' && isInExports(unwrap(path.object)))
  );
}

/** What it means for an object to be in `path`, as seen from `owner`. Nothing for a private place. */
export function kindOfTarget(
  path: Node,
  owner: Owner,
): 'published' | 'exported' | 'prototype' | undefined {
  const target = unwrap(path);
  if (keyOf(target) === 'prototype') return 'prototype';
  if (isInExports(target)) return 'exported';
  const root = rootOf(target);
  // In a method, `this.handlers = { … }` is the state of an instance.
  if (root.type === 'ThisExpression') return isWrapper(owner) ? 'published' : undefined;
  // `(window.App || {}).util = …`
  if (root.type !== 'Identifier')
    return isWrapper(owner) && root.type !== 'CallExpression' ? 'published' : undefined;
  const variable = variableOf(root);
  if (!variable || !belongsTo(variable, owner)) return 'published';
  if (root === target || !isWrapper(owner)) return undefined;
  // `root.Lib = …`, where `root` is a parameter of the wrapper or its name for something outside.
  const [definition] = variable.defs;
  const init = definition?.node.type === 'VariableDeclarator' ? definition.node.init : undefined;
  // `var lib = module.exports = {}`
  if (init && isInExports(init.type === 'AssignmentExpression' ? init.left : init))
    return 'exported';
  return definition?.type === 'Parameter' ||
    (init && /^(?:This|Logical|Conditional|Assignment)Expression$|^Identifier$/.test(init.type))
    ? 'published'
    : undefined;
}
