import { losesReceiver } from './bug-test.ts';
import type { Mutation } from './mutations.ts';
import { ancestorsOf, hasOwnThis, nameOf, nodesIn, usesThis, type Node } from './tree.ts';
import type { View } from './view.ts';

/** The `self` of `var self = this` in the function around `callback`. */
function aliasAround(callback: Node): string | undefined {
  const outer = ancestorsOf(callback).find(hasOwnThis);
  const declarator = (outer ? nodesIn(outer, hasOwnThis) : []).find(
    (each) => each.type === 'VariableDeclarator' && each.init?.type === 'ThisExpression',
  );
  return declarator?.type === 'VariableDeclarator' ? nameOf(declarator.id) : undefined;
}

/** Writes `this.` for each `self.` of a callback that has no `this` of its own. */
export function matchAlias(node: Node, view: View): Mutation | undefined {
  if (node.type !== 'FunctionExpression' || usesThis(node)) return undefined;
  const alias = aliasAround(node);
  const [first, ...more] = nodesIn(node, hasOwnThis)
    .flatMap((each) => (each.type === 'MemberExpression' ? [each.object] : []))
    .filter((object) => object.type === 'Identifier' && object.name === alias)
    .sort((a, b) => a.start - b.start)
    .map(({ start, end }) => ({ start, end, text: 'this' }));
  return first && { kind: 'alias', edits: [first, ...more], isBug: losesReceiver(node, view) };
}
