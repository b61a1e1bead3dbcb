// The nodes of a file by how they are spelled.
import { groupBy, memo } from './memo.ts';
import type { Node } from './nodes.ts';
import { isKey } from './receivers.ts';
import type { SourceFile } from './source-file.ts';

const namesIn = memo((source: SourceFile) =>
  groupBy(
    [
      ...source.nodes('Identifier').filter((each) => !isKey(each)),
      ...source.nodes('JSXIdentifier').filter(({ parent }) => parent.type !== 'JSXAttribute'),
    ],
    ({ name }) => name,
  ),
);

/** Every declaration and use of a variable called `name`, in whatever scope. */
export function namesSpelled(source: SourceFile, name: string): readonly Node[] {
  return namesIn(source).get(name) ?? [];
}

const stringsByWord = memo((source: SourceFile) => {
  const texts = [
    ...source.nodes('Literal').map((node) => ({ node, text: node.value })),
    ...source.nodes('TemplateElement').map((node) => ({ node, text: node.value.cooked })),
  ];
  const words = texts.flatMap(({ node, text }) =>
    typeof text === 'string'
      ? Array.from(new Set(text.match(/[\p{ID_Continue}$]+/gu)), (word) => ({ node, word }))
      : [],
  );
  return groupBy(words, ({ word }) => word);
});

/** The string literals and parts of templates that hold `word`. */
export function stringsWithWord(source: SourceFile, word: string): Node[] {
  return (stringsByWord(source).get(word) ?? []).map(({ node }) => node);
}
