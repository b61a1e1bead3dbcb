// The white space and the semicolons that keep new code apart from the code around it.
import { closest, statementsIn, type Node, type Range } from '../syntax/nodes.ts';
import { sourceOf, type SourceFile } from '../syntax/source-file.ts';
import { previousTokenEnd } from './tokens.ts';

/** A space, where a word that is written at `offset` would join the one before it: `return(a)[b]`. */
export function gapBefore(source: SourceFile, offset: number): ' ' | '' {
  return /[\p{ID_Continue}$]/u.test(source.text.charAt(offset - 1)) ? ' ' : '';
}

/** A statement that starts with a parenthesis, in the place of `node`, would continue the one before it. */
export function followsOpenStatement(node: Node): boolean {
  const statement = closest(node, (around) => around.type === 'ExpressionStatement');
  if (statement?.range[0] !== node.range[0]) return false;
  const siblings = statementsIn(statement.parent);
  const source = sourceOf(node);
  return (
    !!siblings &&
    siblings[0] !== statement &&
    !hasSemicolonAt(source, previousTokenEnd(source, node.range[0]) - 1)
  );
}

export function hasSemicolonAt(source: SourceFile, offset: number): boolean {
  return source.text[offset] === ';';
}

/** Without semicolons, the one that guards the next line counts as the end of this statement. It must stay. */
export function ownRangeOf(statement: Node): Range {
  const source = sourceOf(statement);
  const [start, end] = statement.range;
  const before = hasSemicolonAt(source, end - 1) ? previousTokenEnd(source, end - 1) : end;
  return [start, /[\r\n]/.test(source.text.slice(before, end)) ? before : end];
}

/** The comments in `range`, each behind a space, and with the line break that a line comment needs. */
export function commentsTextIn(source: SourceFile, [from, to]: Range): string {
  return source.comments
    .filter(({ range }) => from <= range[0] && range[1] <= to)
    .map(({ type, range: [start, end] }) => {
      const lineBreak = type === 'Line' ? leadOf(source.text.slice(end, to)) : '';
      return ` ${source.text.slice(start, end)}${lineBreak}`;
    })
    .join('');
}

/**
 * A list of arguments or parameters with `item` in front, and `comments` behind that.
 * Where the items stand on their own lines, so does the new one.
 */
export function withFirstItem(item: string, list: string, comments = ''): string {
  const lead = leadOf(list);
  if (/[\r\n]/.test(lead)) return `${lead}${item},${comments.trimEnd()}${list}`;
  return `${lead}${item},${comments}${/\s$/.test(comments) ? '' : ' '}${list.trimStart()}`;
}

function leadOf(text: string): string {
  return text.slice(0, text.length - text.trimStart().length);
}

/** The lines of the comments in a range that holds no code, each without its indentation. */
export function commentLinesIn(source: SourceFile, range: Range): string[] {
  const text = source.text.slice(...range).trim();
  return text === ''
    ? []
    : text.split(/\s*[\r\n]\s*/).map((line) => (line.startsWith('*') ? ` ${line}` : line));
}
