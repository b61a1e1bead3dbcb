import { createRequire } from 'node:module';
import type * as PluginKit from '@eslint/plugin-kit';
import { memo } from './memo.ts';
import type { Node } from './nodes.ts';
import { sourceOf, type Comment, type SourceFile } from './source-file.ts';

/** A comment for the linter. In `eslint-disable-line no-var -- why`, the label is `disable-line` and the value `no-var`. */
export interface Directive {
  readonly comment: Comment;
  /** Empty for a comment that configures rules. */
  readonly label: string;
  readonly value: string;
}

const LINTER = /^\s*(?:eslint(?:-|$|(?=\s))|oxlint-)/;

let loaded: PluginKit.ConfigCommentParser | undefined;

/** ESLint's own reader, loaded on first use: few files have a directive. */
export function directiveParser(): PluginKit.ConfigCommentParser {
  if (loaded) return loaded;
  const kit = createRequire(import.meta.url)('@eslint/plugin-kit') as typeof PluginKit;
  return (loaded = new kit.ConfigCommentParser());
}

export const directivesIn = memo((source: SourceFile): readonly Directive[] =>
  source.comments.flatMap((comment) => {
    const parsed = LINTER.test(comment.value) && directiveParser().parseDirective(comment.value);
    return parsed ? { comment, label: parsed.label.replace(LINTER, ''), value: parsed.value } : [];
  }),
);

/** A config may give the plugin any prefix. */
export function isIdOf(rule: string, id: string): boolean {
  return id.endsWith(`/${rule}`);
}

/** The lines that follow a `@ts-expect-error`. */
const linesExpectingErrorIn = memo((source: SourceFile): number[] =>
  source.comments
    .filter(({ value }) => /^[\s/*]*@ts-expect-error/m.test(value))
    .map(({ range }) => source.positionOf(range[1]).line + 1),
);

/** True when TypeScript is told to expect an error on one of the lines of `node`. */
export function expectsTypeErrorIn(node: Node): boolean {
  const source = sourceOf(node);
  const lineAt = (offset: number): number => source.positionOf(offset).line;
  return linesExpectingErrorIn(source).some(
    (line) => lineAt(node.range[0]) <= line && line <= lineAt(node.range[1]),
  );
}
