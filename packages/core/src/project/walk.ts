import { readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import type { GitIgnore } from './gitignore.ts';

export interface Entry {
  readonly path: string;
  readonly name: string;
  readonly kind: 'file' | 'folder' | 'link';
  /** Git ignores it. */
  readonly isIgnored: boolean;
}

export interface Visitor {
  /** The walk goes into a folder only when this returns true. */
  readonly visit: (entry: Entry) => boolean;
  /** Called when a folder cannot be listed, or `visit` throws. Without it, the walk throws. */
  readonly onError?: (path: string, error: unknown) => void;
  /** Called for each scratch file, which `visit` never sees. */
  readonly onScratch?: (path: string) => void;
}

/** The command keeps copies of source files under such names while it writes. A killed run leaves them behind. */
export function isScratch(name: string): boolean {
  return name.startsWith('.pattern-hygiene-') && /\.(?:tmp|journal)$/.test(name);
}

const VERSION_CONTROL = new Set(['.git', '.hg', '.svn']);

function kindOf(entry: Dirent): Entry['kind'] | undefined {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'folder';
  return entry.isSymbolicLink() ? 'link' : undefined;
}

/** Visits what lies below `gitignore.root`, outer folders first. It follows no link, and passes over pipes, devices and `.git`. */
export function walk(gitignore: GitIgnore, { visit, onError, onScratch }: Visitor): void {
  const attempt = (path: string, step: () => void): void => {
    try {
      step();
    } catch (error) {
      if (!onError) throw error;
      onError(path, error);
    }
  };
  const folders = [gitignore.root];
  for (const folder of folders) {
    attempt(folder, () => {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const [name, kind] = [entry.name, kindOf(entry)];
        if (!kind || VERSION_CONTROL.has(name)) continue;
        if (isScratch(name)) {
          onScratch?.(join(folder, name));
          continue;
        }
        const path = join(folder, name);
        attempt(path, () => {
          const isIgnored = gitignore.matches(path, kind === 'folder');
          if (visit({ path, name, kind, isIgnored }) && kind === 'folder') folders.push(path);
        });
      }
    });
  }
}
