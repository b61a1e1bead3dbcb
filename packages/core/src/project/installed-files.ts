// The files of installed packages that a project loads, and the members that their text asks for.
import { statSync } from 'node:fs';
import { memo } from '../syntax/memo.ts';
import { snapshotFor, type Snapshot } from './catalog.ts';
import type { Unread } from './files.ts';
import { isSameFile, readText, type Stamp } from './read.ts';
import { installedPackageOf, resolveInstalled } from './resolve.ts';
import { specifiersIn } from './specifiers.ts';

const MOST_FILES = 3000;
const MOST_BYTES = 32_000_000;

const READ = /\.([A-Za-z_$][\w$]*)/g;
const TESTED = /\btypeof\s[\w$.?]*\.([\w$]+)|['"]([\w$]+)['"]\s*in\s|\.([\w$]+)\?\.\(/g;
const DEFINED = /(?<![\w$])([\w$]+)['"]?\s*(?::|=(?!=)|\([^()]{0,200}\)\s*\{)/g;

interface Summary {
  readonly stamp: Stamp;
  readonly specifiers: readonly string[];
  readonly read: ReadonlySet<string>;
  readonly tested: ReadonlySet<string>;
  readonly defined: ReadonlySet<string>;
}

const summaries = new Map<string, Summary>();

function summaryOf(path: string): Summary {
  const stats = statSync(path);
  const known = summaries.get(path);
  if (known && isSameFile(known.stamp, stats)) return known;
  const text = readText(path, stats);
  const namesBy = (pattern: RegExp): Set<string> =>
    new Set(Array.from(text.matchAll(pattern), (match) => match.slice(1).join('')));
  const { ino, size, mtimeMs, ctimeMs } = stats;
  // A copy, since a slice of the text would keep all of it alive.
  const summary = structuredClone({
    stamp: { ino, size, mtimeMs, ctimeMs },
    specifiers: specifiersIn(text),
    read: namesBy(READ),
    tested: namesBy(TESTED),
    defined: namesBy(DEFINED),
  });
  if (summaries.size > 2 * MOST_FILES) summaries.clear();
  summaries.set(path, summary);
  return summary;
}

/** Nearest first. `unread` is where the search stopped. */
const search = memo((project: Snapshot): { files: Map<string, Summary>; unread: Unread[] } => {
  const paths = new Set<string>();
  const addLoadsOf = (path: string, specifiers: readonly string[]): void => {
    for (const specifier of specifiers) {
      for (const way of ['import', 'require'] as const) {
        const target = resolveInstalled(path, specifier, way);
        if (target !== undefined) paths.add(target);
      }
    }
  };
  for (const { path, specifiers } of project.files) addLoadsOf(path, specifiers);
  const files = new Map<string, Summary>();
  let bytes = 0;
  // A set visits what is added to it while it is walked.
  for (const path of paths) {
    if (files.size === MOST_FILES || bytes > MOST_BYTES)
      return { files, unread: [{ path, why: 'budget' }] };
    try {
      const summary = summaryOf(path);
      files.set(path, summary);
      bytes += summary.stamp.size;
      addLoadsOf(path, summary.specifiers);
    } catch {
      return { files, unread: [{ path, why: 'unparsed' }] };
    }
  }
  return { files, unread: [] };
});

/** Of the files that the project of `entry` loads, those that test whether a value has the member `name`, or read it though their package defines none. */
export function installedFilesAsking(name: string, entry: string): Unread[] {
  const project = snapshotFor(entry);
  if (!project) return [];
  const { files, unread } = search(project);
  const all = [...files];
  const owners = new Set(
    all.filter(([, { defined }]) => defined.has(name)).map(([path]) => installedPackageOf(path)),
  );
  const asking = all.filter(
    ([path, { read, tested }]) =>
      tested.has(name) || (read.has(name) && !owners.has(installedPackageOf(path))),
  );
  return [...asking.map(([path]): Unread => ({ path, why: 'installed' })), ...unread];
}
