import { memo } from './memo.ts';
import type { Node } from './nodes.ts';
import type { SourceFile } from './source-file.ts';

/** The strings of markup in `{ template: '…' }`, whose expressions Angular, AngularJS or Vue runs. */
export const inlineTemplatesIn = memo((source: SourceFile): Node[] =>
  source.text.includes('template')
    ? source
        .nodes('Property')
        .filter(({ key, computed }) => !computed && /^(['"]?)template\1$/.test(source.textOf(key)))
        .map(({ value }) => value)
        .filter(({ type }) => type === 'Literal' || type === 'TemplateLiteral')
    : [],
);
