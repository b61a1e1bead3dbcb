import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { CLI, PLUGIN } from '../product.ts';
import { probe, type Program, type Usage } from './measure.ts';

function binOf(name: string, path: string): string {
  return join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), path);
}

/** A package's folder, and the files in it to work on. */
export interface Input {
  readonly cwd: string;
  readonly path: string;
  readonly isTypeScript?: boolean;
}

/** The program with `recommended`, and with one empty rule. */
function withEachConfig(args: readonly string[], { cwd, isTypeScript }: Input): [Program, Program] {
  const env = { TYPESCRIPT: isTypeScript ? 'yes' : '', PLUGIN: '' };
  return [
    { args, cwd, env: { ...env, PLUGIN } },
    { args, cwd, env },
  ];
}

export function eslintRuns(input: Input): [Program, Program] {
  return withEachConfig(
    [binOf('eslint', 'bin/eslint.js'), '--config', probe('eslint.config.js'), input.path],
    input,
  );
}

export function relintRuns(input: Input): [Program, Program] {
  return withEachConfig([probe('relint.js'), join(input.cwd, input.path)], input);
}

/** What the program of `relintRuns` has printed. */
export function relintIn({ stdout }: Usage): Record<'median' | 'reads' | 'reports', number> {
  return JSON.parse(stdout) as ReturnType<typeof relintIn>;
}

export function previewRun({ cwd, path }: Input): Program {
  return { args: [CLI, path], cwd };
}

export function jscodeshiftRun({ cwd, path, isTypeScript }: Input): Program {
  const flags = [
    '--dry',
    '--fail-on-error',
    '--cpus=2',
    ...(isTypeScript ? ['--parser=ts', '--extensions=ts'] : []),
  ];
  return {
    args: [
      binOf('jscodeshift', 'bin/jscodeshift.js'),
      '-t',
      probe('parse-find-print.cjs'),
      ...flags,
      path,
    ],
    cwd,
  };
}
