// Lists and reads the files of a project that may hold code.
import { closeSync, openSync, readFileSync, readSync, type Stats } from 'node:fs';
import { isData, isDeclarationFile, isNodeExecutable, kindOf } from './file-kinds.ts';
import { GitIgnore } from './gitignore.ts';
import { LIMITS } from './limits.ts';
import { readText } from './read.ts';
import { walk } from './walk.ts';

export interface CodeFiles {
  readonly paths: readonly string[];
  /** The folders that could not be listed, or not to their end. */
  readonly unlisted: readonly string[];
  readonly leftOut?: LeftOut;
}

/** What the same walk passed by. */
interface LeftOut {
  /** Data and declarations of types. */
  readonly codeless: string[];
  /** The outermost files and folders that git ignores. */
  readonly ignored: string[];
  readonly links: string[];
}

/** A home folder with a `package.json` in it is not a project. */
const MOST_ENTRIES = 300_000;
const MOST_PATHS = 60_000;
const INSTALLED = /^(?:node_modules|\.yarn|\.pnp\..*)$/;

export function codeFilesIn(root: string): CodeFiles {
  const paths: string[] = [];
  const unlisted: string[] = [];
  const leftOut: LeftOut = { codeless: [], ignored: [], links: [] };
  let entries = 0;
  const isTooMuch = (): boolean => entries > MOST_ENTRIES || paths.length > MOST_PATHS;
  walk(new GitIgnore(root), {
    visit({ path, name, kind, isIgnored }) {
      entries += 1;
      if (isIgnored && kind !== 'link' && !INSTALLED.test(name)) leftOut.ignored.push(path);
      if (isIgnored || INSTALLED.test(name) || isTooMuch()) return false;
      if (kind === 'file' && kindOf(name)) paths.push(path);
      if (kind === 'file' && (isData(name) || isDeclarationFile(name))) leftOut.codeless.push(path);
      if (kind === 'link') leftOut.links.push(path);
      return true;
    },
    onError(path, error) {
      if (!isGone(error)) unlisted.push(path);
    },
  });
  return isTooMuch() ? { paths: [], unlisted: [root] } : { paths, unlisted, leftOut };
}

export function isGone(error: unknown): boolean {
  return error instanceof Error && 'code' in error && error.code === 'ENOENT';
}

function headOf(path: string): string {
  const file = openSync(path, 'r');
  try {
    const head = Buffer.alloc(200);
    return head.toString('latin1', 0, readSync(file, head));
  } finally {
    closeSync(file);
  }
}

/** The text to take words from. A file that is too large to parse is then a gap only for the words that it has. */
export function wordTextOf(path: string, stats: Stats): string {
  if (kindOf(path) === 'executable' && !isNodeExecutable(headOf(path))) return '';
  return stats.size > LIMITS.bytes ? readFileSync(path, 'latin1') : readText(path, stats);
}
