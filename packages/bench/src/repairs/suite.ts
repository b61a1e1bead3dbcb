import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Suite } from '../corpus/packages.ts';

export interface SuiteResult {
  readonly isGreen: boolean;
  readonly passed: number;
  /** The end of what it printed. */
  readonly tail: string;
}

export function runSuite({ run, passed }: Suite, cwd: string, variables = {}): SuiteResult {
  const env = {
    ...process.env,
    ...variables,
    PATH: `${join(cwd, 'node_modules/.bin')}${delimiter}${process.env.PATH ?? ''}`,
  };
  const { status, stdout, stderr } = spawnSync(run, {
    cwd,
    env,
    shell: true,
    encoding: 'utf8',
    timeout: 180_000,
    maxBuffer: 2 ** 28,
  });
  const matches = [...stripVTControlCharacters(stdout).matchAll(new RegExp(passed, 'gm'))];
  const count = Number(matches[0]?.[1] ?? matches.length);
  return {
    isGreen: status === 0 && count > 0,
    passed: count,
    tail: (stdout + stderr).slice(-1500),
  };
}

export function faultOf(before: SuiteResult, after: SuiteResult): string[] {
  if (!before.isGreen) return [`its tests fail before the repairs:\n${before.tail}`];
  const isSame = after.isGreen && after.passed === before.passed;
  return isSame ? [] : [`its tests fail after the repairs:\n${after.tail}`];
}
