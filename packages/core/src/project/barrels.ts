// An index file may forward thousands of modules with `export *`. Only those that can have a name are parsed.
import { exportsOf } from '../syntax/exports.ts';
import { memo } from '../syntax/memo.ts';
import type { SourceFile } from '../syntax/source-file.ts';
import { expiring } from './clock.ts';
import { currentTextOf } from './trees.ts';
import { resolveImport } from './resolve.ts';
import { waysIn } from './resolved-loads.ts';
import { WordIndex } from './word-index.ts';

/** So few are looked at afresh each time. */
const MOST_UNINDEXED = 24;

const FORWARDS_ALL = /export\s*\*|__exportStar/;

export function mayExport(text: string, name: string): boolean {
  return text.includes(name) || FORWARDS_ALL.test(text);
}

function textAt(path: string): string {
  try {
    return currentTextOf(path).text;
  } catch {
    return '';
  }
}

/** Each star is known by its position among them. */
const indexOf = memo((source: SourceFile) =>
  expiring(() => {
    const words = new WordIndex<number>();
    const byPath = new Map<string, number>();
    const forwarding: number[] = [];
    for (const [position, specifier] of exportsOf(source).stars.entries()) {
      const path = resolveImport(source.path, specifier, waysIn(source).get(specifier));
      if (path === undefined) continue;
      const text = textAt(path);
      byPath.set(path, position);
      if (FORWARDS_ALL.test(text)) forwarding.push(position);
      else words.add(position, text);
    }
    return { words, byPath, forwarding };
  }),
);

/** The specifiers of the `export *` that may give `name`, and some more. The files at `changed` differ from the disk. */
export function starsNear(
  source: SourceFile,
  name: string,
  changed: Iterable<string>,
): readonly string[] {
  const { stars } = exportsOf(source);
  if (stars.length <= MOST_UNINDEXED) return stars;
  const { words, byPath, forwarding } = indexOf(source)('');
  const others = [...changed].flatMap((path) => byPath.get(path) ?? []);
  return [...new Set([...words.find(name), ...forwarding, ...others])]
    .sort((a, b) => a - b)
    .flatMap((position) => stars[position] ?? []);
}
