// Runs the command's source in the test's own process, which costs a tenth of starting one.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { vi } from 'vitest';
import { setClock } from '../../core/src/project/clock.ts';
import { runCommand } from '../src/command.ts';
import { readFlags } from '../src/flags.ts';

/** `args` are split at spaces. An error that the command would print and exit with 2 comes back as that. */
export async function command(cwd: string, args: string | string[] = []) {
  const output = { stdout: '', stderr: '' };
  const spies = ['stdout', 'stderr'].map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => Boolean((output[name] += text))),
  );
  const before = process.cwd();
  process.chdir(cwd);
  setClock();
  try {
    const status = await runCommand(readFlags(typeof args === 'string' ? args.split(' ') : args));
    return { status, ...output };
  } catch (error) {
    return { status: 2, stdout: output.stdout, stderr: error.message };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.chdir(before);
    setClock();
  }
}

export async function json(cwd: string, args = '') {
  const { status, stdout } = await command(cwd, `--format json ${args}`.trim());
  return { status, ...JSON.parse(stdout) };
}

/** The paths of the files that have a finding. */
export async function reported(cwd: string, args = '') {
  const { files } = await json(cwd, args);
  return files.filter(({ findings }) => findings.length > 0).map(({ path }) => path);
}

export function write(folder: string, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

export function git(cwd: string, ...args: string[]) {
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const options = settings.flatMap((setting) => ['-c', setting]);
  return execFileSync('git', [...options, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' });
}

export function commitAll(cwd: string) {
  git(cwd, 'add', '--all');
  git(cwd, 'commit', '--quiet', '--message', 'Change');
}
