import { statSync } from 'node:fs';
import { currentPeriod } from './clock.ts';
import { isNodeExecutable, kindOf } from './file-kinds.ts';
import { Importers, type Importer } from './importers.ts';
import { listingOf } from './listing.ts';
import { isSameFile, readText, type Stamp } from './read.ts';
import { loadedFoldersIn, specifiersIn } from './specifiers.ts';
import { WordIndex } from './word-index.ts';

/** What is kept of one state of one file. */
interface Entry extends Importer {
  readonly stamp: Stamp;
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
  #period: number | undefined;

  constructor(root: string, list = (): readonly string[] | undefined => listingOf(root)?.files) {
    this.#root = root;
    this.#list = list;
  }

  get paths(): Iterable<string> {
    this.#refresh();
    return this.#entries.keys();
  }

  /** All that have `word`, and by chance a few more. */
  pathsWith(word: string): string[] {
    this.#refresh();
    return this.#words
      .find(word)
      .filter((entry) => this.#entries.get(entry.path) === entry)
      .map(({ path }) => path);
  }

  get importers(): Importers {
    this.#refresh();
    return (this.#importers ??= new Importers(this.#entries.values()));
  }

  /** Catches up with the disk, and reads only what has changed. */
  #refresh(): void {
    if (this.#period === currentPeriod()) return;
    this.#period = currentPeriod();
    this.#importers = undefined;
    // The index cannot forget, so it is started afresh once most of it is out of date.
    if (this.#words.size > 2 * this.#entries.size + 100) {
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

export function catalogOf(root: string): Catalog {
  const catalog = catalogs.get(root) ?? new Catalog(root);
  catalogs.delete(root);
  catalogs.set(root, catalog);
  for (const oldest of catalogs.keys()) if (catalogs.size > MOST_CATALOGS) catalogs.delete(oldest);
  return catalog;
}
