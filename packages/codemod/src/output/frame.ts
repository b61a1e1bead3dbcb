import { printable } from '@pattern-hygiene/core';

export interface Mark {
  readonly line: number;
  readonly column: number;
  /** Absent where the mark runs on past the line. */
  readonly endColumn?: number | undefined;
}

/** Of a longer line, the frame shows this much around the mark. */
const WIDTH = 110;
const LEAD = 40;

/** Most terminals give these two cells. */
const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/gu;

function shown(code: string): string {
  return printable(code.replaceAll('\t', '  '));
}

function cellsOf(text: string): number {
  return Array.from(text.replace(WIDE, '..').replace(/\p{Mn}|\p{Cf}/gu, '')).length;
}

/** A line of code with its number, and under it a row of `sign` that marks a part. */
export function frameOf(
  lines: readonly string[],
  mark: Mark,
  sign: string,
  paint: (text: string) => string,
): string[] {
  const code = lines[mark.line - 1]?.trimEnd();
  if (code === undefined) return [];
  const start = mark.column - 1;
  const indent = code.length - code.trimStart().length;
  const from =
    code.length - indent > WIDTH ? Math.max(indent, start - LEAD) : Math.min(indent, start);
  const to = Math.min(code.length, from + WIDTH);
  const before = (from > indent ? '…' : '') + shown(code.slice(from, start));
  const marked = shown(code.slice(start, Math.min(to, (mark.endColumn ?? Infinity) - 1)));
  const number = String(mark.line).padStart(5);
  return [
    `${number} | ${before}${shown(code.slice(start, to))}${to < code.length ? '…' : ''}`,
    `${' '.repeat(number.length)} | ${' '.repeat(cellsOf(before))}${paint(sign.repeat(Math.max(1, cellsOf(marked))))}`,
  ];
}
