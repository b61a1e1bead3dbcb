import { cached, memo } from './memo.ts';
import { isField, type FieldNode, type Node, type TSESTree } from './nodes.ts';
import { variableOf } from './scopes.ts';
import { nodesWithin, sourceOf, type SourceFile } from './source-file.ts';

/** What gives `this` its value: a function that is no arrow, a field's initialiser, a static block, or the file. */
export type ThisOwner =
  | TSESTree.FunctionDeclaration
  | TSESTree.FunctionExpression
  | FieldNode
  | TSESTree.StaticBlock
  | TSESTree.Program;

/** Whose `this` is in force at `node`. For a function, that is the `this` around it. */
export function thisOwnerOf(node: Node): ThisOwner {
  let inner = node;
  for (let around = node.parent; around; inner = around, around = around.parent) {
    if (around.type === 'FunctionExpression' || around.type === 'FunctionDeclaration')
      return around;
    if (around.type === 'StaticBlock' || (isField(around) && around.value === inner)) return around;
  }
  return sourceOf(node).program;
}

function findReceiverUses(owner: Node): Node[] {
  // `typeof this.x` in a type is gone at run time.
  const inCode = nodesWithin(owner, 'ThisExpression').filter(
    ({ parent }) => !/^TS(?:QualifiedName|TypeQuery)$/.test(parent.type),
  );
  const inMarkup = nodesWithin(owner, 'JSXIdentifier').filter(
    (name) => name.name === 'this' && name.parent.type === 'JSXMemberExpression',
  );
  return [...inCode, ...nodesWithin(owner, 'Super'), ...inMarkup].filter(
    (use) => thisOwnerOf(use) === owner,
  );
}

const receiverUsesIn = memo<SourceFile, (owner: Node) => Node[]>(() => cached(findReceiverUses));

/** Each `this`, `super` and `<this.X>` that reads the receiver of `owner`, those in its arrows included. None for an arrow. */
export function receiverUsesOf(owner: Node): readonly Node[] {
  return receiverUsesIn(sourceOf(owner))(owner);
}

/** Each `arguments` that belongs to `owner`, those in its arrows included. None for an arrow. */
export function argumentsUsesOf(owner: Node): TSESTree.Identifier[] {
  return nodesWithin(owner, 'Identifier').filter(
    (name) =>
      name.name === 'arguments' && !isKey(name) && thisOwnerOf(name) === owner && !variableOf(name),
  );
}

/** True for the `b` of `a.b` and of `{ b: 1 }`. */
export function isKey(name: TSESTree.Identifier): boolean {
  const { parent } = name;
  if (parent.type === 'MemberExpression') return parent.property === name && !parent.computed;
  if (parent.type === 'Property' && parent.shorthand) return parent.value !== name;
  return 'key' in parent && 'computed' in parent && parent.key === name && !parent.computed;
}
