import { statSync } from 'node:fs';
import type { SourceFile } from '../syntax/source-file.ts';
import { parse, type Parsed } from './parse.ts';
import { isSameFile, readText, type Stamp } from './read.ts';
import { resolveImport } from './resolve.ts';

/** A tree with its scopes takes some 50 times the memory of its text, so the cache is bounded by characters. */
const CACHE_CHARACTERS = 600_000;

interface Cached {
  readonly text: string;
  /** The state of the file on disk, when the text came from there. */
  readonly stamp: Stamp | undefined;
  readonly parsed: Parsed;
}

const cache = new Map<string, Cached>();
let cachedCharacters = 0;
let largest = { path: '', length: 0 };

/** Stores `entry` as the most recently used, and drops the least recently used ones that no longer fit. */
function remember(path: string, entry: Cached): void {
  cachedCharacters += entry.text.length - (cache.get(path)?.text.length ?? 0);
  cache.delete(path);
  cache.set(path, entry);
  if (entry.text.length > largest.length || path === largest.path)
    largest = { path, length: entry.text.length };
  for (const [oldest, { text }] of cache) {
    // A huge module is often imported by every other, so the largest one does not count.
    if (cachedCharacters - largest.length <= CACHE_CHARACTERS) break;
    if (oldest === largest.path) largest = { path, length: entry.text.length };
    cache.delete(oldest);
    cachedCharacters -= text.length;
  }
}

/** `parse`, or the tree that an import of the file has left. Most files are not imported, and keeping theirs costs more than it saves. */
export function parseShared(path: string, text: string, isImport = false): Parsed {
  const known = cache.get(path);
  return known?.text === text ? known.parsed : parse(path, text, isImport);
}

/** Texts that stand in for what is on disk, by absolute path. */
export type Overlay = Pick<ReadonlyMap<string, string>, 'get'>;

/**
 * The other files, as one analysis sees them: each is looked at once, and only when asked for.
 * Trees are shared between analyses for as long as the file on disk stays the same.
 */
export class Project {
  readonly #overlay: Overlay;
  readonly #seen = new Map<string, SourceFile | undefined>();

  /** `entry` is the file under analysis, which may differ from its copy on disk. */
  constructor(entry: SourceFile, overlay: Overlay = new Map()) {
    this.#overlay = overlay;
    this.#seen.set(entry.path, entry);
  }

  /** The parsed file, or nothing when it cannot be read or parsed. */
  load(path: string): SourceFile | undefined {
    if (!this.#seen.has(path)) this.#seen.set(path, this.#loadAfresh(path));
    return this.#seen.get(path);
  }

  /** The file that `importer` gets for `specifier`, when that is one of the project's own. */
  import(importer: SourceFile, specifier: string): SourceFile | undefined {
    const path = this.resolve(importer, specifier);
    return path === undefined ? undefined : this.load(path);
  }

  /** The path of that file, without reading it. */
  resolve(importer: SourceFile, specifier: string): string | undefined {
    return resolveImport(importer.path, specifier);
  }

  /** The text of any file, source or not, without parsing it. Nothing when it cannot be read. */
  textOf(path: string): string | undefined {
    try {
      return this.#seen.get(path)?.text ?? this.#overlay.get(path) ?? readText(path);
    } catch {
      return undefined;
    }
  }

  #loadAfresh(path: string): SourceFile | undefined {
    try {
      const overlaid = this.#overlay.get(path);
      const stamp = overlaid === undefined ? statSync(path) : undefined;
      const known = cache.get(path);
      const text =
        overlaid ??
        (known?.stamp && stamp && isSameFile(known.stamp, stamp)
          ? known.text
          : readText(path, stamp));
      const parsed = parseShared(path, text, true);
      remember(path, { text, stamp, parsed });
      return parsed.kind === 'parsed' ? parsed.source : undefined;
    } catch {
      // A file that cannot be read holds unknown values.
      return undefined;
    }
  }
}

/** A project in which no import leads anywhere. */
export class LoneFile extends Project {
  override resolve(): undefined {
    return undefined;
  }
}
