// An old application holds megabytes of copied libraries, and each has every common name. They are not parsed for those.
import { dirname } from 'node:path';
import { memo } from '../syntax/memo.ts';
import { isCalledOwn } from './config-file.ts';
import { kindOf } from './file-kinds.ts';
import { readIfThere } from './read-if-there.ts';
import type { Stamp } from './read.ts';
import { rootOf } from './roots.ts';
import { evidenceAgainst, evidenceInPath } from './third-party/recognise.ts';

/** A smaller file costs little to parse, and is more often a project's own than it seems. */
const SMALLEST_LIBRARY = 16_000;
/** A name that more libraries have than this is theirs. One that they got from the project is in one or two. */
const MOST_LIBRARIES = 2;

/** One state of one file. */
interface Entry {
  readonly path: string;
  readonly stamp: Stamp;
}

function startFor(path: string): string {
  return rootOf(path) ?? dirname(path);
}

const isCopied = memo(({ path }: Entry): boolean => {
  const isScript = kindOf(path) === 'script';
  const evidence = isScript && evidenceAgainst(path, readIfThere(path) ?? '', startFor(path));
  return !!evidence && evidence.kind !== 'generated';
});

/** True for a large script that is third-party or minified. */
export function isLibrary(entry: Entry | undefined): boolean {
  if (!entry || entry.stamp.size <= SMALLEST_LIBRARY) return false;
  return isCopied(entry) && !isCalledOwn(entry.path);
}

/** Those of `paths` that a search from the file at `from` leaves out. Whoever works inside a library needs its other files. */
export function crowdAmong(
  paths: Iterable<string>,
  from: string,
  entries: ReadonlyMap<string, Entry>,
): ReadonlySet<string> {
  const libraries = Array.from(paths).filter((path) => isLibrary(entries.get(path)));
  const isCrowd = libraries.length > MOST_LIBRARIES && !evidenceInPath(from, startFor(from));
  return new Set(isCrowd ? libraries : []);
}
