import { inlineTemplatesIn } from '../syntax/inline-templates.ts';
import type { SourceFile } from '../syntax/source-file.ts';

/** A word between two others, as in the sentences that make up most strings of PHP. */
const IN_SENTENCE = /(?<=[a-z] )[a-z]+(?=[.,]? [a-z])/gi;

/** True when a part of the file that may be code, and is not in its tree, matches `pattern`. */
export function hasInUnreadPart(source: SourceFile, pattern: RegExp): boolean {
  const parts = source.embedding?.opaque ?? inlineTemplatesIn(source).map(({ range }) => range);
  const isPhp = /(?<!\.blade)\.php$/i.test(source.path);
  return parts.some((range) => {
    const text = source.text.slice(...range);
    return pattern.test(text) && (!isPhp || pattern.test(text.replace(IN_SENTENCE, '')));
  });
}
