import { createRequire } from 'node:module';
import type * as PluginKit from '@eslint/plugin-kit';
import { memo } from './memo.ts';
import type { Comment, SourceFile } from './source-file.ts';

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
