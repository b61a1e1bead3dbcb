import type { Node, Range } from '../syntax/nodes.ts';
import { sourceOf } from '../syntax/source-file.ts';
import type { Edit } from './edit.ts';
import { lineStartAt } from './layout.ts';
import { nextTokenAt, previousTokenEnd } from './tokens.ts';

/** Where the comments start that stand on their own lines directly above `node`; without any, where `node` does. */
export function startWithComments(node: Node): number {
  const { text, comments } = sourceOf(node);
  let start = node.range[0];
  for (const { range } of comments
    .filter((comment) => comment.range[1] <= node.range[0])
    .reverse()) {
    const isOwnLine = text.slice(lineStartAt(text, range[0]), range[0]).trim() === '';
    if (!isOwnLine || !/^[ \t]*(?:\r\n|[\r\n])?[ \t]*$/.test(text.slice(range[1], start))) break;
    start = range[0];
  }
  return start;
}

/** Removes a range, and the lines that it had to itself. No two blank lines are left together. */
export function removeRange(text: string, [start, end]: Range): Edit {
  const lineStart = lineStartAt(text, start);
  const rest = /[ \t]*(\r\n|[\r\n]|$)?([ \t]*(?:\r\n|[\r\n]))?/y;
  rest.lastIndex = end;
  const [whole = '', lineEnd, blank = ''] = rest.exec(text) ?? [];
  if (lineEnd === undefined) return { range: [start, end + whole.length], text: '' };
  if (text.slice(lineStart, start).trim() !== '')
    return { range: [text.slice(0, start).trimEnd().length, end], text: '' };
  const followsGap = /(?:^|[{\n]\r?\n)$/.test(text.slice(Math.max(0, lineStart - 3), lineStart));
  return { range: [lineStart, end + whole.length - (followsGap ? 0 : blank.length)], text: '' };
}

/** Removes one of several items of a list, from `start` on, with one comma. */
export function removeItem(item: Node, start = item.range[0]): Edit[] {
  const source = sourceOf(item);
  const after = nextTokenAt(source, item.range[1]);
  if (source.text[after] === ',') return [removeRange(source.text, [start, after + 1])];
  const comma = previousTokenEnd(source, item.range[0]) - 1;
  const isBare = source.text.slice(comma + 1, start).trim() === '';
  if (isBare) return [{ range: [comma, item.range[1]], text: '' }];
  return [
    { range: [comma, comma + 1], text: '' },
    removeRange(source.text, [start, item.range[1]]),
  ];
}
