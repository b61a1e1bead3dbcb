import { lineStartsOf, type Edit } from '@pattern-hygiene/core';

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Where one edit's text stands in the new text, and the range of the old one that it took the place of. */
interface Splice {
  readonly start: number;
  readonly end: number;
  readonly old: Edit['range'];
}

/** The index of the last item of a sorted list that starts at or before `offset`, or -1. */
function lastFrom<Item>(
  items: readonly Item[],
  offset: number,
  startOf: (item: Item) => number,
): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (startOf(items[middle] as Item) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Traces a place in a text that has been edited, pass after pass, back to the text as it was read. */
export class History {
  readonly #lineStarts: readonly number[];
  readonly #passes: Splice[][] = [];

  constructor(original: string) {
    this.#lineStarts = lineStartsOf(original);
  }

  add(edits: readonly Edit[]): void {
    let growth = 0;
    const sorted = edits
      .flatMap((edit) => edit.parts ?? edit)
      .sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
    const splices = sorted.map(({ range, text }) => {
      const start = range[0] + growth;
      growth += text.length - (range[1] - range[0]);
      return { start, end: start + text.length, old: range };
    });
    this.#passes.unshift(splices);
  }

  /** A place in text that an edit wrote comes from where that edit starts. */
  originOf(current: number): Position {
    let offset = current;
    for (const splices of this.#passes) {
      const splice = splices[lastFrom(splices, offset, ({ start }) => start)];
      if (splice)
        offset = offset < splice.end ? splice.old[0] : splice.old[1] + offset - splice.end;
    }
    const index = lastFrom(this.#lineStarts, offset, (start) => start);
    return { line: index + 1, column: offset - (this.#lineStarts[index] ?? 0) + 1 };
  }
}
