import { statSync } from 'node:fs';
import type { SourceFile } from '../syntax/source-file.ts';
import { parse } from './parse.ts';
import { readText } from './read.ts';
import { resolveImport } from './resolve.ts';

/** Trees take some 40 times the memory of their text, so the cache is bounded by characters. */
const CACHE_CHARACTERS = 3_000_000;

interface Cached {
  readonly text: string;
  readonly stamp: string;
  readonly source: SourceFile | undefined;
}

const cache = new Map<string, Cached>();
let cachedCharacters = 0;

/** Stores `entry` as the most recently used, and drops the least recently used ones that no longer fit. */
function remember(path: string, entry: Cached): void {
  cachedCharacters += entry.text.length - (cache.get(path)?.text.length ?? 0);
  cache.delete(path);
  cache.set(path, entry);
  for (const [oldest, { text }] of cache) {
    if (cachedCharacters <= CACHE_CHARACTERS) break;
    cache.delete(oldest);
    cachedCharacters -= text.length;
  }
}

function parsed(path: string, text: string, stamp: string): Cached {
  const result = parse(path, text);
  return { text, stamp, source: result.kind === 'parsed' ? result.source : undefined };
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
      const stamp = overlaid === undefined ? stampOf(path) : 'overlay';
      const known = cache.get(path);
      const isCurrent = known?.stamp === stamp && (overlaid === undefined || overlaid === known.text);
      const entry = isCurrent ? known : parsed(path, overlaid ?? readText(path), stamp);
      remember(path, entry);
      return entry.source;
    } catch {
      // A file that cannot be read holds unknown values.
      return undefined;
    }
  }
}

function stampOf(path: string): string {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error(`${path} is not a file`);
  return [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
}
