import { statSync } from 'node:fs';
import { cached } from '../syntax/memo.ts';
import { currentPeriod, setClock, stopClock, timed } from './clock.ts';
import { codeFilesIn, isGone, wordTextOf, type CodeFiles } from './code-files.ts';
import { definitionMarksIn, markOf, type Defined } from './definitions.ts';
import { kindOf } from './file-kinds.ts';
import { Importers, type Importer } from './importers.ts';
import { crowdAmong, isLibrary } from './libraries.ts';
import { PageIndex } from './page-index.ts';
import { readIfThere } from './read-if-there.ts';
import { isSameFile, readText, type Stamp } from './read.ts';
import { rootOf } from './roots.ts';
import { loadedFoldersIn, specifiersIn, wholeSpecifiersIn } from './specifiers.ts';
import { WordIndex } from './word-index.ts';

/** What is kept of one state of one file. */
interface Entry extends Importer {
  readonly stamp: Stamp;
  /** Its definitions are in the index too. */
  isMarked: boolean;
  matches?: Map<RegExp, boolean>;
}

/** The project as it is in one period. Each part is worked out when it is first wanted. */
export class Snapshot {
  /** The files that could not be read, and the folders that could not be listed. */
  readonly unread: readonly string[];
  readonly pages: PageIndex;
  readonly leftOut: CodeFiles['leftOut'];
  readonly #entries: ReadonlyMap<string, Entry>;
  readonly #words: WordIndex<Entry>;
  #importers: Importers | undefined;
  #isMarked = false;

  constructor(
    entries: ReadonlyMap<string, Entry>,
    words: WordIndex<Entry>,
    unread: readonly string[],
    leftOut: CodeFiles['leftOut'],
  ) {
    this.leftOut = leftOut;
    this.unread = unread;
    this.pages = new PageIndex(entries, this.pathsWith);
    this.#entries = entries;
    this.#words = words;
  }

  /** All that have a word, and by chance a few more. */
  readonly pathsWith = cached((word: string): ReadonlySet<string> => {
    const current = this.#words.find(word).filter((each) => this.#entries.get(each.path) === each);
    return new Set(current.map(({ path }) => path));
  });

  /** All that seem to define `name`, and have each of `words`. No large library is among them. */
  pathsDefining(kind: Defined, name: string, words: readonly string[] = []): readonly string[] {
    if (!this.#isMarked) for (const entry of this.#entries.values()) this.#mark(entry);
    this.#isMarked = true;
    return this.#pathsWithAll([markOf(kind, name), ...words].join('\0'));
  }

  readonly #pathsWithAll = cached((words: string): readonly string[] => {
    const [fewest = [], ...others] = words
      .split('\0')
      .map(this.pathsWith)
      .sort((a, b) => a.size - b.size);
    return [...fewest]
      .filter(
        (path) => others.every((each) => each.has(path)) && !isLibrary(this.#entries.get(path)),
      )
      .sort();
  });

  /** Those whose text matches. Each state of a file is read once for each pattern. */
  readonly pathsMatching = cached((pattern: RegExp): string[] => {
    const isMatch = (entry: Entry): boolean => {
      const matches = (entry.matches ??= new Map<RegExp, boolean>());
      const found = matches.get(pattern) ?? pattern.test(readIfThere(entry.path) ?? '');
      matches.set(pattern, found);
      return found;
    };
    return [...this.#entries.values()].filter(isMatch).map(({ path }) => path);
  });

  /** The large libraries among `paths`, where they are too many to search from the file at `from`. */
  crowdAmong(paths: Iterable<string>, from: string): ReadonlySet<string> {
    return crowdAmong(paths, from, this.#entries);
  }

  sizeOf(path: string): number | undefined {
    return this.#entries.get(path)?.stamp.size;
  }

  get files(): Importer[] {
    return [...this.#entries.values()];
  }

  get importers(): Importers {
    return (this.#importers ??= timed(() => new Importers(this.#entries.values())));
  }

  /** It reads the file again, so that a project of modules need not pay for this. */
  #mark(entry: Entry): void {
    const kind = kindOf(entry.path);
    if (entry.isMarked || (kind !== 'script' && kind !== 'page') || isLibrary(entry)) return;
    entry.isMarked = true;
    try {
      this.#words.add(entry, definitionMarksIn(readText(entry.path)));
    } catch {
      // It is too large to parse, or has gone since it was listed.
    }
  }
}

/** Every file of a project that may hold code, with its words and what it loads. It keeps no text. */
export class Catalog {
  readonly #list: () => CodeFiles;
  #entries = new Map<string, Entry>();
  #words = new WordIndex<Entry>();
  #latest: { period: number; snapshot: Snapshot } | undefined;

  constructor(list: () => CodeFiles) {
    this.#list = list;
  }

  get snapshot(): Snapshot {
    if (this.#latest?.period !== currentPeriod())
      this.#latest = { period: currentPeriod(), snapshot: timed(() => this.#refresh()) };
    return this.#latest.snapshot;
  }

  /** Catches up with the disk, and reads only what has changed. */
  #refresh(): Snapshot {
    // The index cannot forget, so it is started afresh once most of it is out of date.
    if (this.#words.size > 4 * this.#entries.size + 100) {
      this.#words = new WordIndex();
      this.#entries = new Map();
    }
    const { paths, unlisted, leftOut } = this.#list();
    const entries = new Map<string, Entry>();
    const unread = [...unlisted];
    for (const path of paths) {
      try {
        entries.set(path, this.#entryFor(path));
      } catch (error) {
        if (!isGone(error) && kindOf(path) !== 'executable') unread.push(path);
      }
    }
    this.#entries = entries;
    return new Snapshot(entries, this.#words, unread, leftOut);
  }

  #entryFor(path: string): Entry {
    const stats = statSync(path);
    const known = this.#entries.get(path);
    if (known && isSameFile(known.stamp, stats)) return known;
    const text = wordTextOf(path, stats);
    const { ino, size, mtimeMs, ctimeMs } = stats;
    // A copy, since a slice of the text would keep all of it alive.
    const loaded = structuredClone({
      specifiers: [...new Set(specifiersIn(text))],
      wholeSpecifiers: wholeSpecifiersIn(text),
      folders: loadedFoldersIn(text),
    });
    const entry = { path, stamp: { ino, size, mtimeMs, ctimeMs }, isMarked: false, ...loaded };
    this.#words.add(entry, text);
    return entry;
  }
}

/** An editor has a few projects open at a time. */
const MOST_CATALOGS = 8;
const catalogs = new Map<string, Catalog>();
let ofRun: Catalog | undefined;

/**
 * Declares the files of a run that changes none until it is done. What it has seen of the disk
 * does not expire, and those of its files that are in no package or repository make one project.
 */
export function beginRun(paths: readonly string[]): void {
  stopClock();
  const isLoose = (path: string): boolean => rootOf(path) === undefined;
  ofRun = new Catalog(() => ({ paths: paths.filter(isLoose), unlisted: [] }));
}

export function endRun(): void {
  setClock();
  ofRun = undefined;
}

/** The project that the file at `path` is in. Nothing when the file stands alone. */
export function snapshotFor(path: string): Snapshot | undefined {
  const root = rootOf(path);
  return root === undefined ? ofRun?.snapshot : snapshotAt(root);
}

export function snapshotAt(root: string): Snapshot {
  const catalog = catalogs.get(root) ?? new Catalog(() => codeFilesIn(root));
  catalogs.delete(root);
  catalogs.set(root, catalog);
  for (const oldest of catalogs.keys()) if (catalogs.size > MOST_CATALOGS) catalogs.delete(oldest);
  return catalog.snapshot;
}
