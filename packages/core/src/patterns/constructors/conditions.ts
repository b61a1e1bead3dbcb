import { dottedNameOf } from '../../syntax/keys.ts';
import type { Node, NodeType } from '../../syntax/nodes.ts';
import { isNothing } from '../../syntax/reads.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';

const TESTING: ReadonlySet<NodeType> = new Set([
  'ConditionalExpression',
  'IfStatement',
  'LogicalExpression',
  'UnaryExpression',
] as const);

/** True when the code around `node` allows for its being absent. */
export function isTested(node: Node): boolean {
  const parent = parentOf(node);
  if (parent?.type === 'BinaryExpression') return isNothing(parent.right);
  return !!parent && (TESTING.has(parent.type) || ('optional' in parent && !!parent.optional));
}

/** The names that a condition looks at. */
export function namesTestedBy(test: Node): (string | undefined)[] {
  const inner = unwrap(test);
  if (inner.type === 'UnaryExpression') return namesTestedBy(inner.argument);
  if (inner.type === 'BinaryExpression' && inner.operator === 'instanceof')
    return namesTestedBy(inner.left);
  if (inner.type === 'BinaryExpression' || inner.type === 'LogicalExpression')
    return [...namesTestedBy(inner.left), ...namesTestedBy(inner.right)];
  return [dottedNameOf(inner)];
}
