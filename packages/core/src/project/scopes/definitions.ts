// What each scope declares.
import { groupBy } from '../../syntax/memo.ts';
import type { Node, NodeType, TSESTree } from '../../syntax/nodes.ts';
import type { Definition } from '../../syntax/scope-model.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { namesBoundBy } from '../../syntax/targets.ts';
import { blockAround, holdsVars } from './blocks.ts';

/** The declarations that have one name, as their `id`. */
const NAMED: Partial<Record<NodeType, Definition['type']>> = {
  FunctionDeclaration: 'FunctionName',
  TSDeclareFunction: 'FunctionName',
  ClassDeclaration: 'ClassName',
  TSInterfaceDeclaration: 'Type',
  TSTypeAliasDeclaration: 'Type',
  TSEnumDeclaration: 'TSEnumName',
  TSEnumMember: 'TSEnumMemberName',
  TSModuleDeclaration: 'TSModuleName',
  TSImportEqualsDeclaration: 'ImportBinding',
};

const DECLARATIONS = [
  ...(Object.keys(NAMED) as NodeType[]),
  'VariableDeclaration',
  'ImportDeclaration',
  'TSTypeParameter',
] as const;

function blockOf(declaration: Node): Node | undefined {
  if (declaration.type === 'VariableDeclaration' && declaration.kind === 'var')
    return blockAround(declaration, holdsVars);
  const isInferred = declaration.parent?.type === 'TSInferType';
  return isInferred
    ? blockAround(declaration, ({ type }) => type === 'TSConditionalType')
    : blockAround(declaration);
}

/** The file's declarations, by the node that opens their scope. */
export function declarationsIn(source: SourceFile): ReadonlyMap<Node, readonly Node[]> {
  return groupBy(
    DECLARATIONS.flatMap((type): readonly Node[] => source.nodes(type)),
    blockOf,
  );
}

function define(
  type: Definition['type'],
  pattern: Node | null,
  node: Node,
  parent: Node | null = null,
): Definition[] {
  return namesBoundBy(pattern).map((name) => ({ type, name, node, parent }) as Definition);
}

/** The name of a function or class expression, which only its own code sees. */
export function ownNameOf(
  node: TSESTree.FunctionExpression | TSESTree.ClassExpression,
): Definition[] {
  return define(node.type === 'ClassExpression' ? 'ClassName' : 'FunctionName', node.id, node);
}

/** What the head of a block declares inside it. */
export function definitionsAtHeadOf(block: Node): Definition[] {
  if ('params' in block) return block.params.flatMap((each) => define('Parameter', each, block));
  if (block.type === 'CatchClause') return define('CatchClause', block.param, block);
  if (block.type === 'TSMappedType') return define('Type', block.key, block);
  return block.type === 'ClassExpression' ? ownNameOf(block) : [];
}

export function definitionsBy(node: Node): Definition[] {
  if (node.type === 'VariableDeclaration')
    return node.declarations.flatMap((each) => define('Variable', each.id, each, node));
  if (node.type === 'ImportDeclaration')
    return node.specifiers.flatMap((each) => define('ImportBinding', each.local, each, node));
  if (node.type === 'TSTypeParameter') return define('Type', node.name, node);
  const type = NAMED[node.type];
  if (
    type === undefined ||
    !('id' in node) ||
    (node.type === 'TSModuleDeclaration' && node.kind === 'global')
  )
    return [];
  return define(type, node.id, node, type === 'ImportBinding' ? node : null);
}
