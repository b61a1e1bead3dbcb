// The files of one commit. They are read, and never run.
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { cached } from '../corpus/cache.ts';
import { inScratch } from '../corpus/scratch.ts';

const MEDIA =
  /\.(?:png|jpe?g|gif|ico|svg|webp|psd|mp[34]|ogg|wav|webm|woff2?|ttf|eot|otf|zip|gz|pdf|glb|po)$/i;

/** A plain file in `ls-tree --long`. One that a partial clone lacks has no size. */
const PLAIN_FILE = /^100\d+ blob \w+ +\d+\t/;

function git(args: readonly string[], input = ''): string {
  return execFileSync('git', args, { input, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });
}

/** The git directory of `owner+name`, or of `owner+name/repo`, in the folder of clones. */
function cloneIn(clones: string, repo: string): string | undefined {
  const folder = resolve(clones, repo.replace('/', '+'));
  return [join(folder, '.git'), join(folder, 'repo'), folder].find((each) =>
    existsSync(join(each, 'HEAD')),
  );
}

/** The unpacked commit, which nobody may change. It is fetched unless `clones` has its repository. */
export function checkout(repo: string, commit: string, clones: string | undefined): string {
  return cached('commits', `${repo}@${commit.slice(0, 10)}`, (draft) => {
    inScratch((scratch) => {
      // A repository of our own, so that the user's clone keeps its index.
      const own = `--git-dir=${scratch}`;
      git(['init', '--bare', scratch]);
      const clone = clones === undefined ? undefined : cloneIn(clones, repo);
      if (clone) writeFileSync(join(scratch, 'objects/info/alternates'), join(clone, 'objects'));
      else git([own, 'fetch', '--depth=1', `https://github.com/${repo}.git`, commit]);

      const entries = git([own, 'ls-tree', '-rz', '--long', commit]).split('\0');
      const paths = entries
        .filter((entry) => PLAIN_FILE.test(entry) && !MEDIA.test(entry))
        .map((entry) => entry.replace(PLAIN_FILE, ''));
      const there = ['-C', draft, own, '--work-tree=.'];
      git([...there, 'read-tree', commit]);
      git([...there, 'checkout-index', '-z', '--stdin'], paths.join('\0'));
    });
  });
}
