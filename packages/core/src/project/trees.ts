import { statSync } from 'node:fs';
import { currentPeriod, isClockStopped } from './clock.ts';
import { isEmbedding } from './file-kinds.ts';
import { parse, type Parsed } from './parse.ts';
import { isSameFile, readText, type Stamp } from './read.ts';

/** A tree with its scopes takes some 50 times the memory of its text, so the cache is bounded by characters. */
const FEWEST_CHARACTERS = 600_000;
const MOST_CHARACTERS = 8_000_000;

interface Cached {
  readonly text: string;
  /** The state of the file on disk, when the text came from there. */
  readonly stamp: Stamp | undefined;
  readonly parsed: Parsed;
  readonly period: number;
}

const cache = new Map<string, Cached>();
/** How often each file's tree has been dropped. */
const drops = new Map<string, number>();
let capacity = FEWEST_CHARACTERS;
let cachedCharacters = 0;
let largest = { path: '', length: 0 };

/** Stores `entry` as the most recently used, and drops the least recently used ones that no longer fit. */
function remember(path: string, entry: Cached): void {
  // A tree that is wanted again and again shows that there is too little room.
  if (!cache.has(path) && (drops.get(path) ?? 0) > 1)
    capacity = Math.min(capacity + entry.text.length, MOST_CHARACTERS);
  cachedCharacters += entry.text.length - (cache.get(path)?.text.length ?? 0);
  cache.delete(path);
  cache.set(path, entry);
  if (entry.text.length > largest.length || path === largest.path)
    largest = { path, length: entry.text.length };
  for (const [oldest, { text }] of cache) {
    // A huge module is often imported by every other, so the largest one does not count.
    if (cachedCharacters - largest.length <= capacity) break;
    if (oldest === largest.path) largest = { path, length: entry.text.length };
    cache.delete(oldest);
    drops.set(oldest, (drops.get(oldest) ?? 0) + 1);
    cachedCharacters -= text.length;
  }
}

/** `parse`, or the tree that an import of the file has left. Most files are not imported, and keeping theirs costs more than it saves. */
export function parseShared(path: string, text: string, isImport = false): Parsed {
  const known = cache.get(path);
  return known?.text === text ? known.parsed : parse(path, text, isImport);
}

export interface ScriptNote {
  readonly line: number;
  readonly reason: string;
}

/** The scripts of a page that cannot be made sense of. It keeps the tree for the analysis that follows. */
export function unreadScriptsIn(path: string, text: string): ScriptNote[] {
  if (!isEmbedding(path)) return [];
  const known = cache.get(path);
  const parsed = parseAndKeep(
    path,
    known?.text === text && known.period === currentPeriod() ? known : { text, stamp: undefined },
  );
  if (parsed.kind === 'refused') return [];
  const { source } = parsed;
  return (source.embedding?.unreadScripts ?? []).map(({ offset, reason }) => ({
    line: source.positionOf(offset).line,
    reason,
  }));
}

/** The text on disk. Throws when it cannot be read. */
export function currentTextOf(path: string): Pick<Cached, 'text' | 'stamp'> {
  const known = cache.get(path);
  if (known?.stamp && isClockStopped() && known.period === currentPeriod()) return known;
  const stamp = statSync(path);
  const isSame = known?.stamp && isSameFile(known.stamp, stamp);
  return { text: isSame ? known.text : readText(path, stamp), stamp };
}

/** `parseShared`, which keeps the tree for later analyses. */
export function parseAndKeep(
  path: string,
  { text, stamp }: Pick<Cached, 'text' | 'stamp'>,
): Parsed {
  const parsed = parseShared(path, text, true);
  remember(path, { text, stamp, parsed, period: currentPeriod() });
  return parsed;
}
