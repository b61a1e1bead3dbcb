// Where the name of a member turns up in text that no tree of the project holds.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { lineStartsOf, type SourceFile } from '../syntax/source-file.ts';
import { Catalog, snapshotAt } from './catalog.ts';
import { expiring } from './clock.ts';
import { codeFilesIn, type CodeFiles } from './code-files.ts';
import { isData, isDeclarationFile, kindOf } from './file-kinds.ts';
import type { Unread } from './files.ts';
import { isWithin, nearestWith } from './folders.ts';
import type { Project } from './project.ts';
import { readIfThere } from './read-if-there.ts';
import { rootOf } from './roots.ts';
import { wordPattern } from './word-index.ts';

export interface StrayMention extends Unread {
  /** `.name(`, `.name`, or the word in any other way. Without a `line`, the file was not searched. */
  readonly form: 'call' | 'member' | 'word';
  readonly line?: number;
}

interface Annexes {
  /** Data and declarations of types, which hold no code. */
  readonly codeless: Catalog;
  readonly ignored: Catalog;
}

/** An editor has a few projects open at a time. */
const MOST_ROOTS = 8;
const annexesByRoot = new Map<string, Annexes>();

function annexesOf(root: string): Annexes {
  if (annexesByRoot.size > MOST_ROOTS) annexesByRoot.clear();
  const annexes = annexesByRoot.get(root) ?? {
    codeless: new Catalog(() => ({
      paths: snapshotAt(root).leftOut?.codeless ?? [],
      unlisted: [],
    })),
    ignored: new Catalog(() => ignoredFilesIn(root)),
  };
  annexesByRoot.set(root, annexes);
  return annexes;
}

/** What tools keep for themselves. No program loads it. */
const OF_TOOLS = /^(?:\.|(?:coverage|venv|__pycache__)$)/;

function ignoredFilesIn(root: string): CodeFiles {
  const parts = (snapshotAt(root).leftOut?.ignored ?? [])
    .filter((path) => !OF_TOOLS.test(basename(path)))
    .map((path) =>
      statSync(path, { throwIfNoEntry: false })?.isDirectory()
        ? codeFilesIn(path)
        : { paths: kindOf(path) ? [path] : [], unlisted: [] },
    );
  return {
    paths: parts.flatMap(({ paths }) => paths),
    unlisted: parts.flatMap(({ unlisted }) => unlisted),
  };
}

/** The symbolic links that lead out of the project. They are not followed. */
const exitsOf = expiring((root) =>
  (snapshotAt(root).leftOut?.links ?? []).filter(
    (link) => existsSync(link) && !isWithin(realpathSync(root), realpathSync(link)),
  ),
);

/** The strongest mention in `text`. A word in the middle of a sentence is none. */
function mentionIn(text: string, name: string, { path, why }: Unread): StrayMention[] {
  const word = wordPattern(name).source;
  const forms = [
    ['call', `\\.\\s*${word}\\s*\\(`],
    ['member', `\\.${word}`],
    ['word', why === 'data' ? `(?<![a-z] )${word}(?! [a-z])` : word],
  ] as const;
  for (const [form, pattern] of forms) {
    const offset = text.search(new RegExp(pattern));
    if (offset >= 0) return [{ path, why, form, line: lineStartsOf(text.slice(0, offset)).length }];
  }
  return [];
}

/** The text of a file, with blanks in the place of the code that its tree holds. */
function unparsedTextOf(path: string, project: Project): string {
  const text = project.textOf(path) ?? '';
  const opaque = kindOf(path) === 'foreign' ? undefined : project.load(path)?.embedding?.opaque;
  if (!opaque) return text;
  let [kept, end] = ['', 0];
  for (const range of opaque.toSorted((a, b) => a[0] - b[0])) {
    if (range[1] <= end) continue;
    const start = Math.max(range[0], end);
    kept += text.slice(end, start).replace(/[^\r\n]+/g, ' ') + text.slice(start, range[1]);
    end = range[1];
  }
  return kept;
}

/** Ignored files that use the member. A folder that also defines it is a build, with a copy of its own. */
function ignoredFilesUsing(name: string, root: string): string[] {
  const paths = [...annexesOf(root).ignored.snapshot.pathsWith(name)];
  const word = wordPattern(name).source;
  const definition = new RegExp(`\\.prototype(?:\\.${word}\\s*=[^=]|\\s*,\\s*\\W\\s*${word})`);
  const copies = paths.filter((path) => definition.test(readIfThere(path) ?? ''));
  const builds = (snapshotAt(root).leftOut?.ignored ?? []).filter((top) =>
    copies.some((copy) => isWithin(top, copy)),
  );
  return paths.filter((path) => !builds.some((top) => isWithin(top, path)));
}

/** The repository or package around a project, as that of a server is around its client. */
function outerRootOf(root: string): string | undefined {
  const repository = nearestWith('.git', root);
  return repository === root ? undefined : (repository ?? rootOf(root));
}

/** True when a file around the project loads one of the project's. */
const isLoadedFromOutside = expiring((root): boolean => {
  const outer = snapshotAt(outerRootOf(root) ?? root);
  const loadersOf = (path: string): string[] => [
    ...outer.importers.of(path),
    ...outer.pages.listing(path).map((page) => page.path),
  ];
  return snapshotAt(root).files.some(({ path }) =>
    loadersOf(path).some((by) => !isWithin(root, by)),
  );
});

/** A page may load a build of the project, and so always counts. */
function outerFilesWith(name: string, root: string): string[] {
  const outer = outerRootOf(root);
  const paths = outer === undefined || outer === root ? [] : [...snapshotAt(outer).pathsWith(name)];
  return paths.filter(
    (path) => !isWithin(root, path) && (kindOf(path) === 'page' || isLoadedFromOutside(root)),
  );
}

/** In templates, files that do not parse, data, ignored files, and the files around the project of `entry`. */
export function strayMentionsOf(name: string, entry: string, project: Project): StrayMention[] {
  const inCode = project
    .allFilesMentioning(name)
    .unread.flatMap((file): StrayMention[] =>
      file.why === 'budget'
        ? [{ ...file, form: 'word' }]
        : mentionIn(unparsedTextOf(file.path, project), name, file),
    );
  const root = rootOf(entry);
  if (root === undefined) return inCode;
  const [codeless, ignored] = [annexesOf(root).codeless.snapshot, annexesOf(root).ignored.snapshot];
  const among = (paths: readonly string[], why: Unread['why']): StrayMention[] =>
    paths.toSorted().flatMap((path) => mentionIn(readIfThere(path) ?? '', name, { path, why }));
  const unsearched = (paths: readonly string[], why: Unread['why']): StrayMention[] =>
    paths.map((path) => ({ path, why, form: 'word' }));
  const elsewhere = [
    ...among(ignoredFilesUsing(name, root), 'ignored'),
    ...among(outerFilesWith(name, root), 'outside'),
  ];
  const broken = [...codeless.pathsWith(name)].filter(
    (path) => isDeclarationFile(path) && !project.load(path),
  );
  return [
    ...inCode,
    ...among(broken, 'unparsed'),
    ...elsewhere.filter(({ form }) => form !== 'word'),
    ...among([...codeless.pathsWith(name)].filter(isData), 'data'),
    ...unsearched(codeless.unread, 'data'),
    ...unsearched(ignored.unread, 'ignored'),
    ...unsearched(exitsOf(root), 'outside'),
  ];
}

/** The `.d.ts` files of the project of `entry` that may hold `word`. */
export function declarationsMentioning(
  word: string,
  entry: string,
  project: Project,
): SourceFile[] {
  const root = rootOf(entry);
  const paths = root === undefined ? [] : [...annexesOf(root).codeless.snapshot.pathsWith(word)];
  return paths
    .filter(isDeclarationFile)
    .sort()
    .flatMap((path) => project.load(path) ?? []);
}
