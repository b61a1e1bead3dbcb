import { wordPattern } from '../../project/package.ts';
import type { Values } from '../../flow/backward/values.ts';

/** False when the package is private, and no other file of it has both the word `name` and a match for `beside`. */
export function mayBeUsedElsewhere(name: string, values: Values, beside = /^/): boolean {
  const pkg = values.package;
  if (!pkg.manifest?.isPrivate || !pkg.isComplete || pkg.exits.length > 0) return true;
  return pkg
    .pathsMatching(wordPattern(name))
    .some((path) => path !== values.entry.path && beside.test(pkg.textOf(path)));
}
