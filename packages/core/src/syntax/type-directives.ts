import { memo } from './memo.ts';
import type { Node } from './nodes.ts';
import { sourceOf, type SourceFile } from './source-file.ts';

/** The lines that follow a `@ts-expect-error`. */
const linesExpectingErrorIn = memo((source: SourceFile): number[] =>
  source.comments
    .filter(({ value }) => /^[\s/*]*@ts-expect-error/m.test(value))
    .map(({ range }) => source.positionOf(range[1]).line + 1),
);

/** True when TypeScript is told to expect an error on one of the lines of `node`. */
export function expectsTypeError(node: Node): boolean {
  const source = sourceOf(node);
  const lineAt = (offset: number): number => source.positionOf(offset).line;
  return linesExpectingErrorIn(source).some(
    (line) => lineAt(node.range[0]) <= line && line <= lineAt(node.range[1]),
  );
}
