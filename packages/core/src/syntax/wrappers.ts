import type { Node, NodeOf } from './nodes.ts';

type Wrapper = NodeOf<
  | 'TSAsExpression'
  | 'TSSatisfiesExpression'
  | 'TSNonNullExpression'
  | 'TSTypeAssertion'
  | 'TSInstantiationExpression'
  | 'ChainExpression'
>;

function isWrapper(node: Node): node is Wrapper {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'ChainExpression':
      return true;
    default:
      return false;
  }
}

/** `node` without the casts and chain markers around it. Parentheses are not in the tree. */
export function unwrap(node: Node): Node {
  let inner = node;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** `node` with the casts and chain markers around it: the node that its real parent holds. */
export function rewrap(node: Node): Node {
  let outer = node;
  while (outer.parent && isWrapper(outer.parent) && outer.parent.expression === outer)
    outer = outer.parent;
  return outer;
}

/** The node that uses `node`, past any casts. */
export function parentOf(node: Node): Node | undefined {
  return rewrap(node).parent ?? undefined;
}
