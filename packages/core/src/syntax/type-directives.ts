import type { Node } from './nodes.ts';
import { sourceOf } from './source-file.ts';

/** True when a `@ts-expect-error` stands in `node`, or on the line above it. */
export function expectsTypeError(node: Node): boolean {
  const source = sourceOf(node);
  const { line } = source.positionOf(node.range[0]);
  return source.comments.some(
    ({ value, range: [, end] }) =>
      /^[\s/*]*@ts-expect-error/.test(value) &&
      end <= node.range[1] &&
      source.positionOf(end).line >= line - 1,
  );
}
