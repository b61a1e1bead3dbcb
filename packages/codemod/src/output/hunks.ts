import { diffArrays } from 'diff';

const CONTEXT = 3;
/** Comparing takes the square of the number of changed lines, so a long file is compared a window at a time. */
const WINDOW = 200;

/** Lines with their own line ends. Git ends a line only at LF. */
function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Every line of both texts, behind its mark: a space, `-` or `+`. */
function markLines(before: readonly string[], after: readonly string[]): string[] {
  const marked: string[] = [];
  let [old, fresh] = [0, 0];
  while (old < before.length || fresh < after.length) {
    const line = before[old];
    if (line !== undefined && line === after[fresh]) {
      marked.push(` ${line}`);
      [old, fresh] = [old + 1, fresh + 1];
      continue;
    }
    const [oldStart, freshStart] = [old, fresh];
    for (const { added, removed, value } of diffArrays(
      before.slice(old, old + WINDOW),
      after.slice(fresh, fresh + WINDOW),
    )) {
      for (const each of value) marked.push((added ? '+' : removed ? '-' : ' ') + each);
      if (!added) old += value.length;
      if (!removed) fresh += value.length;
      // Near the end of a window, lines look changed only because their partners lie past it.
      if (!added && !removed && Math.max(old - oldStart, fresh - freshStart) > WINDOW / 2) break;
    }
  }
  return marked;
}

/** The hunks of a unified diff. */
export function hunksBetween(before: string, after: string): string {
  const marked = markLines(linesOf(before), linesOf(after));
  const spans: [start: number, end: number][] = [];
  for (const [index, line] of marked.entries()) {
    if (line.startsWith(' ')) continue;
    const last = spans.at(-1);
    if (last && index - CONTEXT <= last[1]) last[1] = index + CONTEXT + 1;
    else spans.push([Math.max(index - CONTEXT, 0), index + CONTEXT + 1]);
  }

  let [old, fresh, done] = [0, 0, 0];
  const rangeOf = (passed: number, length: number): string =>
    `${String(length === 0 ? passed : passed + 1)},${String(length)}`;
  const hunks = spans.map(([start, end]) => {
    const lines = marked.slice(start, end);
    const oldLength = lines.filter((line) => !line.startsWith('+')).length;
    const freshLength = lines.filter((line) => !line.startsWith('-')).length;
    [old, fresh] = [old + start - done, fresh + start - done];
    const header = `@@ -${rangeOf(old, oldLength)} +${rangeOf(fresh, freshLength)} @@\n`;
    [old, fresh, done] = [old + oldLength, fresh + freshLength, end];
    return (
      header +
      lines
        .map((line) => (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`))
        .join('')
    );
  });
  return hunks.join('');
}
