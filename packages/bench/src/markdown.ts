type Cell = string | number;

export function printTable(head: readonly string[], rows: readonly (readonly Cell[])[]): void {
  const text = (cell: Cell): string =>
    typeof cell === 'number' ? cell.toLocaleString('en-US') : cell;
  const lines = [head, head.map(() => '---'), ...rows].map(
    (row) => `| ${row.map(text).join(' | ')} |`,
  );
  console.log(`${lines.join('\n')}\n`);
}

export function printList(title: string, lines: readonly string[]): void {
  if (lines.length > 0)
    console.log(
      `${title} (${String(lines.length)}):\n${lines.map((line) => `  ${line}`).join('\n')}\n`,
    );
}

/** Rounded down, so that a figure never reaches a target that was missed. */
export function percent(part: number, whole: number): string {
  return whole === 0 ? '–' : `${(Math.floor((1000 * part) / whole) / 10).toFixed(1)}%`;
}
