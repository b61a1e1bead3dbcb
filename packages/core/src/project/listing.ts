import { existsSync, realpathSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { currentPeriod } from './clock.ts';
import { GitIgnore } from './gitignore.ts';
import { walk } from './walk.ts';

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

/** The files below `root` that git does not ignore. Nothing when they are too many, or some cannot be listed. */
function list(root: string): Listing | undefined {
  const files: string[] = [];
  const exits: string[] = [];
  let [count, bytes] = [0, 0];
  const isTooMuch = (): boolean => count > MOST_ENTRIES || bytes > MOST_BYTES;
  const leadsOut = (link: string): boolean =>
    existsSync(link) && !realpathSync(link).startsWith(realpathSync(root) + sep);
  try {
    walk(new GitIgnore(root), {
      visit({ path, name, kind, isIgnored }) {
        count += 1;
        if (isIgnored || name === 'node_modules' || isTooMuch()) return false;
        if (kind === 'link' && leadsOut(path)) exits.push(path);
        if (kind === 'file' && !HOLDS_NO_CODE.some((ending) => ending.test(name))) {
          files.push(path);
          bytes += statSync(path).size;
        }
        return true;
      },
    });
  } catch {
    return undefined;
  }
  return isTooMuch() ? undefined : { files: files.sort(), exits };
}

let latest: { root: string; period: number; listing: Listing | undefined } | undefined;

export function listingOf(root: string): Listing | undefined {
  if (latest?.root !== root || latest.period !== currentPeriod())
    latest = { root, listing: list(root), period: currentPeriod() };
  return latest.listing;
}
