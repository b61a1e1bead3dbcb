import type { Node, Range } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/source-file.ts';

/** Replaces `range` of a file's text with `text`. Every other byte stays. */
export interface Edit {
  readonly range: Range;
  readonly text: string;
  /** The smaller edits that it was merged from, by which a place in the new text is traced back. */
  readonly parts?: readonly Edit[];
}

export function replace(node: Node, text: string): Edit {
  return { range: node.range, text };
}

export function insertAt(offset: number, text: string): Edit {
  return { range: [offset, offset], text };
}

export function insertBefore(node: Node, text: string): Edit {
  return insertAt(node.range[0], text);
}

export function insertAfter(node: Node, text: string): Edit {
  return insertAt(node.range[1], text);
}

/** `text` after `edits`, which must not overlap. Insertions at one offset keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  for (const { range, text: replacement } of edits.toSorted(
    (a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1],
  )) {
    if (range[0] < done)
      throw new Error(`Two edits of one repair overlap at offset ${String(range[0])}`);
    result += text.slice(done, range[0]) + replacement;
    done = range[1];
  }
  return result + text.slice(done);
}

/** One edit that does what `edits` do, from the start of the first to the end of the last. */
export function mergeEdits(text: string, edits: readonly Edit[]): Edit {
  const start = edits.reduce((least, edit) => Math.min(least, edit.range[0]), text.length);
  const end = edits.reduce((most, edit) => Math.max(most, edit.range[1]), start);
  const shifted = edits.map((edit): Edit => ({
    range: [edit.range[0] - start, edit.range[1] - start],
    text: edit.text,
  }));
  return { range: [start, end], text: applyEdits(text.slice(start, end), shifted) };
}

/** False for an edit that writes what is there already. */
export function changesText({ range, text }: Edit, source: SourceFile): boolean {
  return source.text.slice(...range) !== text;
}
