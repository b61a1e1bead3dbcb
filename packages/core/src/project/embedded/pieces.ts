// Parses one piece by itself, and moves its tree to the place that it has in the file.
import { isScript, type Tag } from '../../syntax/embedding.ts';
import type { Comment, Tree } from '../../syntax/source-file.ts';
import { childrenOf, type RawNode } from '../raw-nodes.ts';
import { parseScript, type Refusal, type Script } from '../script.ts';
import type { LaidPiece } from './layout.ts';
import { masked, tagsWithin } from './tags.ts';

export interface ParsedPiece {
  readonly kind: 'piece';
  /** The statements, or the one expression of a piece that is one. */
  readonly body: readonly RawNode[];
  readonly isExpression: boolean;
  readonly comments: readonly Comment[];
  readonly visitorKeys: Tree['visitorKeys'];
  /** What was parsed, when that was statements. */
  readonly code: string;
}

const ENTITIES: Partial<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: ' ',
};
const ENTITY = /&(?:(amp|lt|gt|quot|apos|nbsp)|#(\d{1,3})|#x([\da-f]{1,2}));/gi;
const RUN_WITH_ENTITY = new RegExp(`[=!]{0,2}(?:${ENTITY.source})+={0,2}`, 'gi');

function decoded(_: string, name?: string, decimal?: string, hex = ''): string {
  if (name !== undefined) return ENTITIES[name.toLowerCase()] ?? '';
  return String.fromCharCode(decimal === undefined ? parseInt(hex, 16) : Number(decimal));
}

/** Keeps the length, with blanks beside a whole operator and outside a string. */
function withoutEntities(code: string): string {
  let isInString = false;
  return code.replace(RUN_WITH_ENTITY, (run) => {
    const plain = run.replace(ENTITY, decoded);
    if ((plain.match(/["']/g)?.length ?? 0) % 2 === 1) isInString = !isInString;
    return isInString ? plain.padStart(run.length) : plain.padEnd(run.length);
  });
}

/** The texts that a piece may be read as, the likeliest first. */
function readingsOf(text: string, piece: LaidPiece, tags: readonly Tag[]): Set<string> {
  const { range } = piece;
  // `{{` may also be two braces of JavaScript's own.
  const texts = [
    masked(text, range, tags),
    masked(text, range, tags, () => true),
    text.slice(...range),
  ];
  const plain = (code: string): string =>
    piece.isEscaped
      ? withoutEntities(code)
      : code.replace(/^\s*<!\[CDATA\[|\]\]>\s{0,200}$/g, (mark) =>
          /^\s*<!\[CDATA/.test(code) ? ' '.repeat(mark.length) : mark,
        );
  return new Set(texts.map(plain));
}

/** What a server fills in is an unknown value: a name that nothing declares, spelt as the tag is. */
function makeUnknown(node: RawNode, parent: RawNode | undefined, text: string): void {
  const isPlainTemplate = node.type === 'TemplateLiteral' && [node.expressions].flat().length === 0;
  if (node.type !== 'Identifier' && node.type !== 'Literal' && !isPlainTemplate) return;
  if (parent?.source === node) return;
  Object.assign(node, { type: 'Identifier', name: text.slice(...node.range), value: undefined });
  if (parent && (parent.property === node || parent.key === node)) parent.computed = true;
}

function move(script: Script, by: number, text: string, tags: readonly Tag[]): RawNode[] {
  const program = script.program as unknown as RawNode;
  // A shorthand may have one node as its key and its value.
  const parents = new Map<RawNode, RawNode | undefined>([[program, undefined]]);
  for (const [node, parent] of parents) {
    node.range = [node.range[0] + by, node.range[1] + by];
    if (tags.length > 0 && tagsWithin(tags, node.range).length > 0) makeUnknown(node, parent, text);
    for (const child of childrenOf(node, script.visitorKeys)) parents.set(child, node);
  }
  return childrenOf(program, script.visitorKeys);
}

export function parsePiece(
  text: string,
  piece: LaidPiece,
  allTags: readonly Tag[],
): ParsedPiece | Refusal {
  const { kind, range, language = 'jsx' } = piece;
  const reading = { language, mayBeFlow: kind === 'component', mayReturn: kind === 'component' };
  const mayBeExpression = !isScript(piece) && kind !== 'handler';
  const tags = tagsWithin(allTags, range);
  let refusal: Refusal | undefined;
  for (const code of readingsOf(text, piece, tags)) {
    for (const isExpression of mayBeExpression ? [true, false] : [false]) {
      const script = parseScript(isExpression ? `(${code}\n)` : code, reading);
      if (script.kind === 'refused') {
        refusal ??= script;
        continue;
      }
      const by = range[0] - Number(isExpression);
      const { visitorKeys } = script;
      const statements = move(script, by, text, tags);
      const body = isExpression
        ? statements.flatMap((each) => childrenOf(each, visitorKeys))
        : statements;
      const comments = script.comments.map((each) => ({
        ...each,
        range: [each.range[0] + by, each.range[1] + by] as const,
      }));
      return { kind: 'piece', body, isExpression, comments, visitorKeys, code };
    }
  }
  return refusal ?? { kind: 'refused', cause: 'syntax', reason: 'syntax error' };
}
