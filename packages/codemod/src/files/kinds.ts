// Which files are somebody's own source code.
import { basename, extname } from 'node:path';
import {
  isEmbedding,
  kindOf,
  parseJsonc,
  SOURCE_EXTENSIONS,
  type Evidence,
} from '@pattern-hygiene/core';

export type SkipReason =
  'dependencies' | 'ignored' | Evidence['kind'] | 'data' | 'declarations' | 'link' | 'unsupported';

const DEPENDENCIES = new Set([
  'node_modules',
  'bower_components',
  'jspm_packages',
  '.yarn',
  '.pnp.cjs',
  '.pnp.js',
  '.pnp.loader.mjs',
]);

export function isDependency(name: string): boolean {
  return DEPENDENCIES.has(name);
}

export function isSource(path: string): boolean {
  return SOURCE_EXTENSIONS.includes(extname(path).toLowerCase()) || isEmbedding(path);
}

/** macOS keeps the attributes of `a.js` in a binary `._a.js`, in archives and on other systems' disks. */
export function isResourceFork(name: string): boolean {
  return name.startsWith('._');
}

/** A file of a kind that may hold code. Whether the command can read it is `isSource`'s question. */
export function mayHoldCode(path: string): boolean {
  return isSource(path) || kindOf(path) === 'foreign';
}

export function isDeclaration(path: string): boolean {
  return /\.d\.(?:[cm]?ts|\w+\.ts)$/i.test(basename(path));
}

/** A failed download saves the server's error page under the script's name. */
const MARKUP =
  /^\s*(?:<!--(?:(?!-->)[^])*-->\s*)*<(?:!doctype|\?xml|\?php|(?:html|head|body|title|meta|link|script|h1)\b)/i;

/** What a script that does not parse holds instead of code, if that is why. */
export function signOfData(path: string, text: string): string | undefined {
  if (kindOf(path) !== 'script') return undefined;
  if (MARKUP.test(text)) return 'it holds HTML or other markup, not JavaScript';
  try {
    parseJsonc(text);
    return 'it holds JSON data, not JavaScript';
  } catch {
    return undefined;
  }
}
