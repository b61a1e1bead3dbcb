import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Suite } from '../corpus/packages.ts';

export interface SuiteResult {
  readonly isGreen: boolean;
  readonly passed: number;
}

export function runSuite({ run, passed }: Suite, cwd: string): SuiteResult {
  const env = {
    ...process.env,
    PATH: `${join(cwd, 'node_modules/.bin')}${delimiter}${process.env.PATH ?? ''}`,
  };
  const { status, stdout } = spawnSync(run, {
    cwd,
    env,
    shell: true,
    encoding: 'utf8',
    timeout: 600_000,
    maxBuffer: 2 ** 28,
  });
  const count = new RegExp(passed, 'm').exec(stripVTControlCharacters(stdout))?.[1];
  return { isGreen: status === 0 && count !== undefined, passed: Number(count ?? 0) };
}
