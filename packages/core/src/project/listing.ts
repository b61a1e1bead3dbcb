import { existsSync, readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { currentPeriod } from './clock.ts';
import { readText } from './read.ts';

export interface Listing {
  /** Those that may hold code, by absolute path. */
  readonly files: readonly string[];
  /** The symbolic links that lead outside. */
  readonly exits: readonly string[];
}

const MOST_ENTRIES = 20_000;
const MOST_BYTES = 64_000_000;
const HOLDS_NO_CODE = [
  /\.(?:a?png|jpe?g|gif|webp|avif|ico|bmp|tiff?|psd|woff2?|[ot]tf|eot|mp[34]|mov|webm|ogg|wav|pdf)$/i,
  /\.(?:zip|t?gz|br|7z|jar|wasm|node|map|lock|log)$|-lock\.\w+$/i,
];

interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

/** The files below `root` that git does not ignore. Nothing when they are too many, or some cannot be listed. */
function list(root: string): Listing | undefined {
  const files: string[] = [];
  const exits: string[] = [];
  let [count, bytes] = [0, 0];
  const pending: { folder: string; outer: readonly IgnoreFile[] }[] = [{ folder: root, outer: [] }];
  try {
    for (const { folder, outer } of pending) {
      const entries = readdirSync(folder, { withFileTypes: true });
      const hasRules = entries.some((entry) => entry.name === '.gitignore' && entry.isFile());
      const ignoreFiles = hasRules
        ? [...outer, { folder, rules: ignore().add(readText(join(folder, '.gitignore'))) }]
        : outer;
      for (const entry of entries) {
        const path = join(folder, entry.name);
        if (
          entry.name === 'node_modules' ||
          entry.name === '.git' ||
          isIgnored(path, entry, ignoreFiles)
        )
          continue;
        if (entry.isDirectory()) pending.push({ folder: path, outer: ignoreFiles });
        if (
          entry.isSymbolicLink() &&
          existsSync(path) &&
          !realpathSync(path).startsWith(realpathSync(root) + sep)
        )
          exits.push(path);
        if (!entry.isFile() || HOLDS_NO_CODE.some((ending) => ending.test(entry.name))) continue;
        files.push(path);
        bytes += statSync(path).size;
      }
      count += entries.length;
      if (count > MOST_ENTRIES || bytes > MOST_BYTES) return undefined;
    }
  } catch {
    return undefined;
  }
  return { files: files.sort(), exits };
}

function isIgnored(path: string, entry: Dirent, ignoreFiles: readonly IgnoreFile[]): boolean {
  for (const { folder, rules } of ignoreFiles.toReversed()) {
    const { ignored, unignored } = rules.test(
      relative(folder, path).replaceAll(sep, '/') + (entry.isDirectory() ? '/' : ''),
    );
    if (ignored || unignored) return ignored;
  }
  return false;
}

let latest: { root: string; period: number; listing: Listing | undefined } | undefined;

export function listingOf(root: string): Listing | undefined {
  if (latest?.root !== root || latest.period !== currentPeriod())
    latest = { root, listing: list(root), period: currentPeriod() };
  return latest.listing;
}
