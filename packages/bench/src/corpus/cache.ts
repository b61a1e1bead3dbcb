// Other people's code stays outside the repository, and none of its install scripts runs.
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

const CACHE = resolve(process.env.PATTERN_HYGIENE_CACHE ?? join(tmpdir(), 'pattern-hygiene-bench'));

/** A folder that is filled once. It appears whole or not at all, also when two runs race for it. */
export function cached(shelf: string, name: string, fill: (draft: string) => void): string {
  const folder = join(CACHE, shelf, name.replaceAll('/', '+'));
  if (existsSync(folder)) return realpathSync(folder);
  console.error(`Preparing ${shelf}/${name}`);
  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(join(CACHE, 'draft-'));
  try {
    fill(draft);
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return realpathSync(folder);
}

/** A `node_modules` with the package's dependencies, and with `tools`. */
export function modulesFor(name: string, tools: readonly string[]): string {
  const folder = cached('modules', [name, ...tools].join().replaceAll(':', '+'), (cwd) => {
    const { dependencies } = JSON.parse(
      readFileSync(join(download(name), 'package.json'), 'utf8'),
    ) as { dependencies?: object };
    writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, dependencies }));
    execFileSync(
      'npm',
      ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error', ...tools],
      { cwd, stdio: 'pipe' },
    );
  });
  return join(folder, 'node_modules');
}

/** The unpacked package, which nobody may change. */
export function download(name: string): string {
  return cached('packages', name, (cwd) => {
    execFileSync('npm', ['pack', '--ignore-scripts', '--loglevel=error', name], {
      cwd,
      stdio: 'pipe',
    });
    for (const tarball of readdirSync(cwd)) {
      execFileSync('tar', ['xzf', tarball, '--strip-components=1'], { cwd, stdio: 'pipe' });
      rmSync(join(cwd, tarball));
    }
  });
}
