// Does a function that has lost its binding make a bug? docs/benchmarks.md states this test in words: keep the two alike.
import {
  ancestorsOf,
  hasOwnThis,
  isPlainFunction,
  nameOf,
  nodesIn,
  ownMemberOf,
  usesThis,
  type Node,
  type NodeOf,
} from './tree.ts';
import { definitionsOf, type View } from './view.ts';

const RECEIVER_SETTERS = new Set<string | undefined>(['bind', 'call', 'apply']);
const REMOVERS =
  /^(?:off|un|unbind|unlisten|unsubscribe|disconnect|stopListening|remove\w*(?:Listener|Handler))$/;
const BINDS_WHOLESALE = /bindAll|auto_?bind|createClass|createReactClass|bindMethods/i;
const TRANSPARENT = new Set([
  'ConditionalExpression',
  'LogicalExpression',
  'TSAsExpression',
  'TSNonNullExpression',
  'ChainExpression',
]);

function isDecorated({ parent }: Node): boolean {
  return parent?.type === 'MethodDefinition' && parent.decorators.length > 0;
}

/** True when the expression is a function that uses `this`, and nothing but `binding` binds it. */
export function needsReceiver(node: Node, binding: Node, view: View): boolean {
  if (node.type === 'MemberExpression' && BINDS_WHOLESALE.test(view.text)) return false;
  const definitions = definitionsOf(node, view).filter((value) => value !== binding);
  return (
    definitions.length > 0 &&
    definitions.every((value) => isPlainFunction(value) && usesThis(value) && !isDecorated(value))
  );
}

/** At the top of a file, `this` is nothing to lose. */
export function hasEnclosingThis(node: Node): boolean {
  return ancestorsOf(node).some(hasOwnThis);
}

function setsReceivers(fn: Node): boolean {
  return nodesIn(fn).some(
    (node) => node.type === 'MemberExpression' && RECEIVER_SETTERS.has(nameOf(node)),
  );
}

/** False when the callee may give its callback the same `this` of its own accord, or never calls it. */
export function isStrangerTo(
  { callee }: NodeOf<'CallExpression' | 'NewExpression'>,
  view: View,
): boolean {
  const name = nameOf(callee);
  if (RECEIVER_SETTERS.has(name) || REMOVERS.test(name ?? '')) return false;
  const isOwn =
    callee.type === 'Super' ||
    (callee.type === 'MemberExpression' &&
      ['ThisExpression', 'Super'].includes(callee.object.type));
  if (!isOwn) return true;
  // `this.on('x', listener)` calls the listener on `this`.
  const definitions = view.inFile.get(`.${name ?? ''}`) ?? [];
  return definitions.length > 0 && !definitions.some(setsReceivers);
}

export function isCallee(node: Node): boolean {
  return node.parent?.type === 'CallExpression' && node.parent.callee === node;
}

function isKeptAs(uses: readonly Node[], definition: Node, view: View): boolean {
  return uses.some(
    (use) =>
      (use.start < definition.start || use.end > definition.end) && losesReceiver(use, view, false),
  );
}

/** True when a function that stands here is called without the enclosing `this`. A name that keeps it is followed once. */
export function losesReceiver(node: Node, view: View, follows = true): boolean {
  const { parent } = node;
  if (!parent) return false;
  const keptAsMember = (name: string | undefined): boolean =>
    follows &&
    name !== undefined &&
    isKeptAs(
      view.nodes.filter((each) => ownMemberOf(each) === name),
      parent,
      view,
    );
  if (TRANSPARENT.has(parent.type)) {
    const isTested =
      ('test' in parent && parent.test === node) ||
      (parent.type === 'LogicalExpression' && parent.operator === '&&' && parent.left === node);
    return !isTested && losesReceiver(parent, view, follows);
  }
  switch (parent.type) {
    case 'CallExpression':
    case 'NewExpression':
      if (isCallee(node)) return node.type !== 'MemberExpression';
      return (
        parent.callee !== node &&
        isStrangerTo(parent, view) &&
        !parent.arguments.some(({ type }) => type === 'ThisExpression')
      );
    case 'JSXExpressionContainer':
    case 'ReturnStatement':
      return true;
    case 'ArrowFunctionExpression':
      return parent.body === node;
    case 'Property':
      return (
        parent.value === node &&
        parent.parent?.type === 'ObjectExpression' &&
        !isContextual(parent.parent)
      );
    case 'PropertyDefinition':
      return keptAsMember(nameOf(parent));
    case 'AssignmentExpression':
      if (parent.right !== node || parent.left.type !== 'MemberExpression') return false;
      return parent.left.object.type === 'ThisExpression'
        ? keptAsMember(nameOf(parent.left))
        : true;
    case 'VariableDeclarator': {
      const scope = ancestorsOf(parent).find(({ type }) => type === 'BlockStatement');
      if (!follows || !scope || parent.id.type !== 'Identifier') return false;
      const { name } = parent.id;
      return isKeptAs(
        nodesIn(scope).filter((each) => each.type === 'Identifier' && each.name === name),
        parent,
        view,
      );
    }
    default:
      return false;
  }
}

/** `{ run: fn, scope: this }` and `define(this, { get: fn })` may pass the receiver on. */
function isContextual(literal: NodeOf<'ObjectExpression'>): boolean {
  const values = literal.properties.flatMap((each) =>
    each.type === 'Property' ? [each.value] : [],
  );
  const neighbours = literal.parent?.type === 'CallExpression' ? literal.parent.arguments : [];
  return [...values, ...neighbours].some(({ type }) => type === 'ThisExpression');
}
