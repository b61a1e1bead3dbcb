// What an edit may not do to a page or a component.
import { isScript, pieceAround, type Embedding, type Piece } from '../syntax/embedding.ts';
import type { Range } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/source-file.ts';
import type { Edit } from './edit.ts';

const ENDS_SCRIPT = /<\/script|<!--/i;
const OPENS_TAG = /<[?%]|\{[{%#]/g;

function countOf(pattern: RegExp, text: string): number {
  return text.match(pattern)?.length ?? 0;
}

function fitsAttribute({ range, text }: Edit, { quote }: Piece, whole: string): boolean {
  if (quote === undefined) return true;
  return !text.includes(quote) && !/&[\w#]/.test(text + whole.slice(...range));
}

function obstacleToOne(edit: Edit, whole: string, embedding: Embedding): string | undefined {
  const [start, end] = edit.range;
  const piece = pieceAround(embedding, edit.range);
  if (!piece || piece.isFixed) return 'it would have to change the markup';
  if (isScript(piece) ? ENDS_SCRIPT.test(edit.text) : !fitsAttribute(edit, piece, whole))
    return 'the new code would not fit into the markup';
  if (embedding.tags.length === 0) return undefined;
  if (embedding.tags.some(({ range }) => range[0] < end && start < range[1]))
    return 'it would have to change a tag of the template';
  const [before, after] = [whole.charAt(start - 1), whole.charAt(end)];
  const addsTag =
    countOf(OPENS_TAG, before + edit.text + after) >
    countOf(OPENS_TAG, before + whole.slice(start, end) + after);
  return addsTag ? 'the template would take the new code for a tag' : undefined;
}

/** Why `edits` cannot be made in `source`, if they cannot. `at` is the finding, when it is in that file. */
export function obstacleInMarkup(
  { text, embedding }: SourceFile,
  edits: readonly Edit[],
  at?: Range,
): string | undefined {
  if (!embedding) return undefined;
  const changes = edits.filter((edit) => edit.text !== '' || edit.range[0] < edit.range[1]);
  for (const edit of changes) {
    const obstacle = obstacleToOne(edit, text, embedding);
    if (obstacle !== undefined) return obstacle;
  }
  const offsets = [...changes.flatMap(({ range }) => range), ...(at ?? [])].sort((a, b) => a - b);
  const [first = 0, last = first] = [offsets[0], offsets.at(-1)];
  const crossesBranch = embedding.tags.some(
    ({ range, prints }) => !prints && first < range[0] && range[1] < last,
  );
  return crossesBranch ? 'the template may leave a part of the repair out' : undefined;
}
