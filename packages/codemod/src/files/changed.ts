import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { foldersUpFrom, nearestWith } from '@pattern-hygiene/core';
import { UsageError } from '../choices.ts';
import { describe } from '../failure.ts';
import { nameOf } from './paths.ts';

function git(top: string, args: readonly string[]): { output?: string; complaint: string } {
  const { error, status, stdout, stderr } = spawnSync('git', ['-C', top, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    windowsHide: true,
  });
  if (error) throw new UsageError(`--since needs git, which did not run: ${describe(error)}`);
  return { ...(status === 0 && { output: stdout }), complaint: stderr.trim().split('\n')[0] ?? '' };
}

/** Where the current branch left `ref`, so that what others have added there since does not count. */
function startingCommit(top: string, ref: string): string {
  const { output, complaint } = git(top, [
    'rev-parse',
    '--verify',
    '--quiet',
    '--end-of-options',
    `${ref}^{commit}`,
  ]);
  if (output === undefined)
    throw new UsageError(
      `--since ${ref}: ${complaint || 'git knows no such commit. A shallow clone may lack it'}`,
    );
  // A shallow clone may have both commits, and not what joins them.
  return (git(top, ['merge-base', output.trim(), 'HEAD']).output ?? output).trim();
}

function changedIn(top: string, ref: string): string[] {
  const questions = [
    ['diff', '--name-only', '--no-renames', '-z', startingCommit(top, ref), '--'],
    ['ls-files', '--others', '--exclude-standard', '-z'],
  ];
  return questions.flatMap((args) => {
    const { output, complaint } = git(top, args);
    if (output === undefined) throw new UsageError(`--since ${ref}: ${complaint}`);
    return output.split('\0').flatMap((name) => (name === '' ? [] : resolve(top, name)));
  });
}

/** The test for a file that has changed since a git ref, committed or not, or that git does not track yet. */
export function changedSince(ref: string, folders: readonly string[]): (path: string) => boolean {
  const tops = [...new Set(folders)].map((folder) => {
    const top = nearestWith('.git', folder);
    if (top === undefined)
      throw new UsageError(`--since ${ref}: ${nameOf(folder)} is not in a git repository`);
    return top;
  });
  const changed = new Set([...new Set(tops)].flatMap((top) => changedIn(top, ref)));
  // Git names a submodule, and not the files in it.
  return (path) => foldersUpFrom(path).some((each) => changed.has(each));
}
