import { Package, wordPattern } from '../../project/package.ts';
import { memo } from '../../syntax/memo.ts';
import type { Values } from '../../values/values.ts';

const packageOf = memo(({ entry, project }: Values) => new Package(entry.path, project));

/** False when the package is private, and no other file of it has both the word `name` and a match for `beside`. */
export function mayBeUsedElsewhere(name: string, values: Values, beside = /^/): boolean {
  const pkg = packageOf(values);
  if (!pkg.manifest?.isPrivate || !pkg.isComplete || pkg.exits.length > 0) return true;
  return pkg.pathsMatching(wordPattern(name)).some((path) => path !== values.entry.path && beside.test(pkg.textOf(path)));
}
