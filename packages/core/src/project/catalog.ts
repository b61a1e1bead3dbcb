import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { groupBy } from '../syntax/memo.ts';
import { currentPeriod, setClock } from './clock.ts';
import { definitionMarksIn, markOf, type Defined } from './definitions.ts';
import { isNodeExecutable, kindOf } from './file-kinds.ts';
import { Importers, type Importer } from './importers.ts';
import { listingOf } from './listing.ts';
import type { ListedScripts } from './page.ts';
import { isSameFile, readText, type Stamp } from './read.ts';
import { rootOf } from './roots.ts';
import { fileFor, isRemote, scriptListsIn, type ScriptList } from './script-lists.ts';
import { loadedFoldersIn, specifiersIn } from './specifiers.ts';
import { WordIndex } from './word-index.ts';

/** What is kept of one state of one file. */
interface Entry extends Importer {
  readonly stamp: Stamp;
  /** Found when they are first wanted. */
  lists?: readonly ScriptList[];
  /** Its definitions are in the index. */
  isMarked?: boolean;
}

/** Every file of a project that may hold code, with its words and what it loads. It keeps no text. */
export class Catalog {
  /** The files that could not be read, or the folder that could not be listed. */
  unread: readonly string[] = [];
  readonly #list: () => readonly string[] | undefined;
  readonly #root: string;
  #entries = new Map<string, Entry>();
  #words = new WordIndex<Entry>();
  #importers: Importers | undefined;
  #byName: ReadonlyMap<string, readonly string[]> | undefined;
  readonly #pages = new Map<string, readonly ListedScripts[]>();
  readonly #byWord = new Map<string, ReadonlySet<string>>();
  readonly #listings = new Map<string, readonly ListedScripts[]>();
  #isMarked = false;
  #period: number | undefined;

  constructor(root: string, list = (): readonly string[] | undefined => listingOf(root)?.files) {
    this.#root = root;
    this.#list = list;
  }

  /** All that have `word`, and by chance a few more. */
  pathsWith(word: string): string[] {
    this.#refresh();
    return this.#words
      .find(word)
      .filter((entry) => this.#entries.get(entry.path) === entry)
      .map(({ path }) => path);
  }

  /** All that seem to define `name`, and have each of `words`. The first call reads every file again. */
  pathsDefining(kind: Defined, name: string, words: readonly string[] = []): string[] {
    this.#refresh();
    if (!this.#isMarked) for (const entry of this.#entries.values()) this.#mark(entry);
    this.#isMarked = true;
    const [fewest = [], ...others] = [markOf(kind, name), ...words]
      .map((word) => this.#pathsByWord(word))
      .sort((a, b) => a.size - b.size);
    return [...fewest].filter((path) => others.every((each) => each.has(path)));
  }

  #mark(entry: Entry): void {
    const kind = kindOf(entry.path);
    if (entry.isMarked || (kind !== 'script' && kind !== 'page')) return;
    entry.isMarked = true;
    try {
      this.#words.add(entry, definitionMarksIn(readText(entry.path)));
    } catch {
      // It has gone since it was listed.
    }
  }

  #pathsByWord(word: string): ReadonlySet<string> {
    this.#refresh();
    const paths = this.#byWord.get(word) ?? new Set(this.pathsWith(word));
    this.#byWord.set(word, paths);
    return paths;
  }

  get importers(): Importers {
    this.#refresh();
    return (this.#importers ??= new Importers(this.#entries.values()));
  }

  /** What the page or the manifest at `path` lists. */
  scriptsOf(path: string): readonly ListedScripts[] {
    this.#refresh();
    const entry = this.#entries.get(path);
    const known = this.#pages.get(path);
    if (!entry || known) return known ?? [];
    const byName = (this.#byName ??= groupBy(this.#entries.keys(), (each) => basename(each)));
    const pages = (entry.lists ??= scriptListsIn(path)).map((list) => ({
      path,
      listed: list.map((reference) =>
        isRemote(reference)
          ? undefined
          : { ...reference, path: fileFor(path, reference, (name) => byName.get(name) ?? []) },
      ),
    }));
    this.#pages.set(path, pages);
    return pages;
  }

  /** The pages and manifests that list the script at `path`. */
  pagesListing(path: string): readonly ListedScripts[] {
    this.#refresh();
    const known = this.#listings.get(path);
    if (known) return known;
    // A URL may spell the other characters of a name otherwise.
    const pages = this.pathsWith(/[\w$]+/.exec(basename(path))?.[0] ?? '')
      .filter((each) => kindOf(each) === 'page' || kindOf(each) === 'extension')
      .sort()
      .flatMap((each) => this.scriptsOf(each))
      .filter(({ listed }) => listed.some((each) => each?.path === path));
    this.#listings.set(path, pages);
    return pages;
  }

  /** Catches up with the disk, and reads only what has changed. */
  #refresh(): void {
    if (this.#period === currentPeriod()) return;
    this.#period = currentPeriod();
    this.#importers = this.#byName = undefined;
    this.#isMarked = false;
    for (const answers of [this.#pages, this.#byWord, this.#listings]) answers.clear();
    // The index cannot forget, so it is started afresh once most of it is out of date.
    if (this.#words.size > 4 * this.#entries.size + 100) {
      this.#words = new WordIndex();
      this.#entries.clear();
    }
    const paths = this.#list();
    const entries = new Map<string, Entry>();
    const unread = paths ? [] : [this.#root];
    for (const path of paths ?? []) {
      try {
        if (kindOf(path)) entries.set(path, this.#entryFor(path));
      } catch (error) {
        const isGone = error instanceof Error && 'code' in error && error.code === 'ENOENT';
        if (!isGone && kindOf(path) !== 'executable') unread.push(path);
      }
    }
    this.#entries = entries;
    this.unread = unread;
  }

  #entryFor(path: string): Entry {
    const stats = statSync(path);
    const known = this.#entries.get(path);
    if (known && isSameFile(known.stamp, stats)) return known;
    const whole = readText(path, stats);
    const text = kindOf(path) === 'executable' && !isNodeExecutable(whole) ? '' : whole;
    const { ino, size, mtimeMs, ctimeMs } = stats;
    // A copy, since a slice of the text would keep all of it alive.
    const loaded = structuredClone({
      specifiers: [...new Set(specifiersIn(text))],
      folders: loadedFoldersIn(text),
    });
    const entry = { path, stamp: { ino, size, mtimeMs, ctimeMs }, ...loaded };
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
  setClock(() => 0);
  ofRun = new Catalog('', () => paths.filter((path) => rootOf(path) === undefined));
}

/** The catalog of the project that the file at `path` is in. */
export function catalogFor(path: string): Catalog | undefined {
  const root = rootOf(path);
  if (root === undefined) return ofRun;
  const catalog = catalogs.get(root) ?? new Catalog(root);
  catalogs.delete(root);
  catalogs.set(root, catalog);
  for (const oldest of catalogs.keys()) if (catalogs.size > MOST_CATALOGS) catalogs.delete(oldest);
  return catalog;
}
