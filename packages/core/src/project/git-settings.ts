import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { cached } from '../syntax/memo.ts';
import { readIfThere } from './read-if-there.ts';

/** What a repository ignores beside its `.gitignore` files. */
export interface GitSettings {
  /** The weightier first. They need not exist. */
  readonly excludeFiles: readonly string[];
  readonly ignoresCase: boolean;
}

/** `top` holds a `.git`, which is a folder, or in a linked worktree and a submodule, a file that names one. */
export function gitSettingsOf(top: string): GitSettings {
  const config = configOf(top);
  const configHome = process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
  return {
    excludeFiles: [
      join(commonFolderOf(top), 'info/exclude'),
      resolve(top, config.get('core.excludesfile') ?? join(configHome, 'git/ignore')),
    ],
    ignoresCase: /^(?:true|yes|on|1)$/i.test(config.get('core.ignorecase') ?? ''),
  };
}

/** The folder that all worktrees of a repository share. */
function commonFolderOf(top: string): string {
  const dotGit = join(top, '.git');
  if (statSync(dotGit, { throwIfNoEntry: false })?.isDirectory()) return dotGit;
  const own = resolve(top, /^gitdir: *(.+)/.exec(readIfThere(dotGit) ?? '')?.[1] ?? '.git');
  return resolve(own, readIfThere(join(own, 'commondir'))?.trim() ?? '.');
}

/** Only git knows all of its config files and their conditional includes. Without git there are no settings. */
const configOf = cached((top: string): ReadonlyMap<string, string> => {
  const keys = String.raw`^core\.(excludesfile|ignorecase)$`;
  // Loading it takes some milliseconds, and most runs of the plugin never come here.
  const { error, stdout } = process
    .getBuiltinModule('node:child_process')
    .spawnSync('git', ['-C', top, 'config', '--null', '--path', '--get-regexp', keys], {
      encoding: 'utf8',
      windowsHide: true,
    });
  const entries = error ? [] : [...stdout.matchAll(/([^\n]+)\n([^\0]*)\0/g)];
  return new Map(entries.map(([, key = '', value = '']) => [key, value]));
});
