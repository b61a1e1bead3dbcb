// The one definition of how syntax moves a value. `backward/` takes the edges that end at a node,
// and `forward/` those that start there. A construct with no edge here is a gap to both.
import { ITEM, RETURNED } from '../models/row.ts';
import { keyOf } from '../syntax/keys.ts';
import { enclosingFunction, type Node, type TSESTree } from '../syntax/nodes.ts';

/** A fixed name, or the expression that computes one. */
export type Key = string | Node;

type Step =
  /** With `only`, just some values come through: `a || b` passes on an `a` that is present. */
  | { readonly kind: 'copy'; readonly only?: 'present' | 'falsy' | 'defined' }
  | { readonly kind: 'load' | 'store'; readonly key: Key }
  /** One value of an iteration: a fixed index, or any. */
  | { readonly kind: 'iterate'; readonly key: string }
  | { readonly kind: 'spread'; readonly of: 'items' | 'properties' }
  | { readonly kind: 'await' };

export interface Edge {
  /** An expression, or a pattern that has been given a value. */
  readonly from: Node;
  readonly to: Node;
  readonly step: Step;
  /** `to` is written to, as a name, a property or a pattern, and not evaluated. */
  readonly isWrite: boolean;
}

const COPY: Step = { kind: 'copy' };
const PRESENT: Step = { kind: 'copy', only: 'present' };
const NONE: readonly Edge[] = [];

function flows(from: Node, to: Node, step = COPY): Edge {
  return { from, to, step, isWrite: false };
}

function writes(from: Node, to: Node, step = COPY): Edge {
  return { from, to, step, isWrite: true };
}

export function keyAt(node: TSESTree.MemberExpression | TSESTree.Property): Key {
  return keyOf(node) ?? (node.type === 'Property' ? node.key : node.property);
}

/** The edges that `node` itself makes. Names, properties of objects and calls link further. */
export function edgesAt(node: Node): readonly Edge[] {
  switch (node.type) {
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return [flows(node.expression, node)];
    case 'SequenceExpression':
      return node.expressions.slice(-1).map((last) => flows(last, node));
    case 'ConditionalExpression':
      return [flows(node.consequent, node), flows(node.alternate, node)];
    case 'LogicalExpression':
      return [flows(node.left, node, stepPast(node.operator)), flows(node.right, node)];
    case 'AwaitExpression':
      return [flows(node.argument, node, { kind: 'await' })];
    case 'MemberExpression':
      return [flows(node.object, node, { kind: 'load', key: keyAt(node) })];
    case 'AssignmentExpression':
      return edgesOfAssignment(node);
    case 'VariableDeclarator':
      return node.init ? [writes(node.init, node.id)] : NONE;
    case 'AssignmentPattern':
      return [
        writes(node, node.left, { kind: 'copy', only: 'defined' }),
        writes(node.right, node.left),
      ];
    case 'TSParameterProperty':
      return [writes(node, node.parameter)];
    case 'ForOfStatement':
      return [writes(node.right, targetOfLoop(node), { kind: 'iterate', key: ITEM })];
    case 'Property':
      return [edgeOfProperty(node)];
    case 'RestElement':
    case 'SpreadElement':
      return edgesOfSpread(node);
    case 'ArrayExpression':
    case 'ArrayPattern':
      return edgesOfItems(node);
    case 'ReturnStatement':
      return edgesOfResult(node.argument, enclosingFunction(node));
    case 'ArrowFunctionExpression':
      return node.body.type === 'BlockStatement' ? NONE : edgesOfResult(node.body, node);
    default:
      return NONE;
  }
}

/** The edges that start at an expression. */
export function edgesFrom(node: Node): Edge[] {
  return node.parent ? edgesAt(node.parent).filter(({ from }) => from === node) : [];
}

/** The edges that start at a pattern, and lead to its parts. */
export function edgesWithin(pattern: Node): Edge[] {
  const parts: readonly (Node | null)[] =
    pattern.type === 'ObjectPattern'
      ? pattern.properties
      : pattern.type === 'ArrayPattern'
        ? [pattern, ...pattern.elements.filter((each) => each?.type === 'RestElement')]
        : [pattern];
  return parts
    .flatMap((part) => (part ? edgesAt(part) : []))
    .filter(({ from }) => from === pattern);
}

/** The edges that give an expression its value. */
export function edgesInto(node: Node): Edge[] {
  return edgesAt(node).filter(({ to, isWrite }) => to === node && !isWrite);
}

/** The edges that write to a name, a property or a pattern. */
export function edgesOnto(target: Node): Edge[] {
  const { parent } = target;
  const isLoopVariable = parent?.type === 'VariableDeclarator' && !parent.init;
  const maker = isLoopVariable ? parent.parent.parent : parent;
  return maker ? edgesAt(maker).filter(({ to, isWrite }) => to === target && isWrite) : [];
}

function stepPast(operator: string): Step {
  return operator.startsWith('&&') ? { kind: 'copy', only: 'falsy' } : PRESENT;
}

function edgesOfAssignment(node: TSESTree.AssignmentExpression): readonly Edge[] {
  const { left, operator, right } = node;
  const stores = [writes(right, left), flows(right, node)];
  if (operator === '=') return stores;
  const isLogical = operator === '||=' || operator === '??=' || operator === '&&=';
  return isLogical ? [flows(left, node, stepPast(operator)), ...stores] : [writes(node, left)];
}

function targetOfLoop({ left }: TSESTree.ForOfStatement): Node {
  return left.type === 'VariableDeclaration' ? left.declarations[0].id : left;
}

function edgeOfProperty(node: TSESTree.Property): Edge {
  const key = keyAt(node);
  return node.parent.type === 'ObjectPattern'
    ? writes(node.parent, node.value, { kind: 'load', key })
    : flows(node.value, node.parent, { kind: 'store', key });
}

function edgesOfSpread(node: TSESTree.RestElement | TSESTree.SpreadElement): readonly Edge[] {
  const { argument, parent } = node;
  switch (parent.type) {
    case 'ArrayExpression':
      return [flows(argument, parent, { kind: 'spread', of: 'items' })];
    case 'ObjectExpression':
      return [flows(argument, parent, { kind: 'spread', of: 'properties' })];
    case 'ArrayPattern':
      return [writes(parent, argument, { kind: 'spread', of: 'items' })];
    case 'ObjectPattern':
      return [writes(parent, argument, { kind: 'spread', of: 'properties' })];
    default:
      // Among arguments or parameters, it belongs to the call.
      return NONE;
  }
}

/** In a longer list the indexes tell nothing apart. */
const MOST_INDEXES = 16;

function edgesOfItems(list: TSESTree.ArrayExpression | TSESTree.ArrayPattern): readonly Edge[] {
  const edges: Edge[] = [];
  let isCounted = true;
  for (const [index, item] of list.elements.entries()) {
    if (item?.type === 'SpreadElement' || item?.type === 'RestElement') isCounted = false;
    else if (item) {
      const key = isCounted && index < MOST_INDEXES ? String(index) : ITEM;
      edges.push(
        list.type === 'ArrayPattern'
          ? writes(list, item, { kind: 'iterate', key })
          : flows(item, list, { kind: 'store', key }),
      );
    }
  }
  return edges;
}

/** A function holds its result as an object holds a property, and a call loads it. */
function edgesOfResult(result: Node | null, fn: Node | undefined): readonly Edge[] {
  return result && fn ? [flows(result, fn, { kind: 'store', key: RETURNED })] : NONE;
}
