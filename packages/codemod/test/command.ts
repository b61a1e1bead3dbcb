// Runs the built command, as a user does.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export { layOut } from '../../eslint-plugin/test/programs.ts';

export const DIST = fileURLToPath(new URL('../dist/', import.meta.url));
export const CLI = join(DIST, 'cli.js');

export const BUGGY =
  'class Clock {\n  tick() { this.ticks += 1; }\n  start() { setTimeout(this.tick, 1); }\n}\n';
export const repaired = (text: string) => text.replaceAll('this.tick,', 'this.tick.bind(this),');
export const FIXED = repaired(BUGGY);

/** A finding whose repair is unsafe, and one that has none. */
export const UNSAFE =
  'module.exports = (target) => new Proxy(target, { get(inner, key) { return inner[key]; } });\n';
export const MANUAL = 'delete Array.prototype.flat;\n';

/** `preload` is code that runs first in the command's process. */
export function codemod(
  cwd: string,
  args: string[] = [],
  { env = {}, preload = '', input = '' } = {},
) {
  const before = preload ? ['--import', `data:text/javascript,${encodeURIComponent(preload)}`] : [];
  // The test runner's own time limit cannot interrupt a synchronous wait.
  const options = {
    cwd,
    input,
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 28,
    timeout: 60_000,
    killSignal: 'SIGKILL',
  };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...before, CLI, ...args],
    options,
  );
  return { status, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
}

export function report(cwd: string, args: string[] = [], setup = {}) {
  const { status, stdout } = codemod(cwd, ['--format', 'json', ...args], setup);
  return { status, ...JSON.parse(stdout) };
}

/** Every file in a folder but its manifest. With `latin1`, each character is one byte. */
export function contentsOf(folder: string, encoding = 'utf8') {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths
      .map((path) => [relative(folder, path), readFileSync(path, encoding)])
      .filter(([name]) => name !== 'package.json'),
  );
}

export function gitApply(cwd: string, patch: Buffer) {
  const { status, stderr } = spawnSync(
    'git',
    ['-c', 'core.autocrlf=false', 'apply', '--whitespace=nowarn'],
    { cwd, input: patch, encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(`git apply refuses the patch: ${stderr}`);
}
