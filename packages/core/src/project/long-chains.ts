import type { Node, NodeType } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/source-file.ts';

/** The child through which each kind of chain goes on. None of these nodes opens a scope. */
const LINKS: Partial<Record<NodeType, string>> = {
  BinaryExpression: 'left',
  LogicalExpression: 'left',
  MemberExpression: 'object',
  CallExpression: 'callee',
  TaggedTemplateExpression: 'tag',
  UnaryExpression: 'argument',
  TSAsExpression: 'expression',
  TSSatisfiesExpression: 'expression',
  TSNonNullExpression: 'expression',
};

const PIECE = 50;

function linkOf(node: Node | undefined): Node | undefined {
  const key = node && LINKS[node.type];
  return key === undefined ? undefined : (Reflect.get(node as Node, key) as Node);
}

/**
 * Runs a recursive walk that would overflow the stack on `a + a + …` of some thousand terms. While it runs, each long
 * chain hangs in the tree as a sequence of short pieces, with the same names in the same order and scope.
 */
export function withShortChains<Result>(source: SourceFile, walk: () => Result): Result {
  const undo: (() => void)[] = [];
  const relink = (node: Node, child: object): void => {
    const [key = '', original] = [LINKS[node.type], linkOf(node)];
    Reflect.set(node, key, child);
    undo.push(() => Reflect.set(node, key, original));
  };

  const links = (Object.keys(LINKS) as NodeType[]).flatMap((type): readonly Node[] => source.nodes(type));
  for (const top of links.filter((node) => linkOf(node.parent) !== node)) {
    const chain: Node[] = [];
    for (let node = linkOf(top); node; node = linkOf(node)) chain.push(node);
    if (chain.length <= PIECE) continue;
    const pieces = chain.filter((_, index) => index % PIECE === 0);
    for (const piece of pieces.slice(1)) if (piece.parent) relink(piece.parent, { type: 'Literal' });
    relink(top, { type: 'SequenceExpression', expressions: pieces.reverse() });
  }
  try {
    return walk();
  } finally {
    for (const restore of undo) restore();
  }
}
