import { isEs5 } from '../syntax/dialect.ts';
import { memo } from '../syntax/memo.ts';
import type { Node } from '../syntax/nodes.ts';
import { sourceOf, type SourceFile } from '../syntax/source-file.ts';

/** The style of a file, for new code to follow. */
export interface Style {
  /** One level of indentation. */
  readonly indent: string;
  readonly quote: '"' | "'";
  readonly semicolon: ';' | '';
  /** The keyword for a new variable that is never reassigned. */
  readonly constant: 'const' | 'var';
}

export function lineStartAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start -= 1;
  return start;
}

/** The white space that opens the line on which `node` starts. */
export function indentOf(node: Node): string {
  const { text } = sourceOf(node);
  return /^[ \t]*/.exec(text.slice(lineStartAt(text, node.range[0]), node.range[0]))?.[0] ?? '';
}

/** True when only white space stands before `node` on its line. */
export function startsLine(node: Node): boolean {
  // It stops at the first other character, since a minified file is one line.
  const { text } = sourceOf(node);
  let before = node.range[0] - 1;
  while (text[before] === ' ' || text[before] === '\t') before -= 1;
  return before < 0 || text[before] === '\n' || text[before] === '\r';
}

/** The line end in use at `node`. A file may mix them. */
export function lineEndAt(node: Node): string {
  const { text } = sourceOf(node);
  const lineEnd = /\r\n|[\r\n]/g;
  lineEnd.lastIndex = lineStartAt(text, node.range[0]);
  return (lineEnd.exec(text) ?? /\r\n|[\r\n]/.exec(text))?.[0] ?? '\n';
}

/** What separates `node` from a new sibling: a new line at its depth, or a space where it shares its line. */
export function separatorAt(node: Node): string {
  return startsLine(node) ? lineEndAt(node) + indentOf(node) : ' ';
}

function indentUnitOf(source: SourceFile): string {
  const blocks = [
    ...source.nodes('ClassBody'),
    ...source.nodes('BlockStatement'),
    ...source.nodes('ObjectExpression'),
  ];
  for (const block of blocks) {
    const [first] = block.type === 'ObjectExpression' ? block.properties : block.body;
    if (!first || !startsLine(first)) continue;
    const [outer, inner] = [indentOf(block), indentOf(first)];
    if (inner.length > outer.length && inner.startsWith(outer)) return inner.slice(outer.length);
  }
  return '  ';
}

export const styleOf = memo((source: SourceFile): Style => {
  const quotes = source
    .nodes('Literal')
    .flatMap((each) =>
      each.parent.type === 'JSXAttribute' ? [] : source.text.charAt(each.range[0]),
    );
  const statements = [
    ...source.nodes('ExpressionStatement'),
    ...source.nodes('ReturnStatement'),
    ...source.nodes('VariableDeclaration'),
  ];
  const closed = statements.filter((each) => source.text[each.range[1] - 1] === ';');
  return {
    indent: indentUnitOf(source),
    quote:
      quotes.filter((each) => each === '"').length > quotes.filter((each) => each === "'").length
        ? '"'
        : "'",
    semicolon: closed.length * 2 >= statements.length ? ';' : '',
    constant: isEs5(source) ? 'var' : 'const',
  };
});

/** `text` as a string literal in the file's quotes. */
export function quoted(text: string, source: SourceFile): string {
  const json = JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (each) => `\\u${each.charCodeAt(0).toString(16)}`,
  );
  if (styleOf(source).quote === '"') return json;
  return `'${json.slice(1, -1).replace(/\\.|'/g, (each) => (each === '\\"' ? '"' : each === "'" ? "\\'" : each))}'`;
}
