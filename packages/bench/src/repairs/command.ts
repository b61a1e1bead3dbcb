import { spawnSync } from 'node:child_process';
import type { Package } from '../corpus/packages.ts';
import { CLI } from '../product.ts';

export interface Finding {
  readonly line: number;
  readonly column: number;
  readonly status: string;
}

/** The part of the command's JSON that is read here. */
export interface Run {
  readonly files: readonly {
    readonly path: string;
    readonly written: boolean;
    readonly findings: readonly Finding[];
  }[];
  readonly errors: readonly {
    readonly path: string;
    readonly cause: string;
    readonly message: string;
  }[];
  readonly summary: {
    readonly files: { readonly changed: number };
    readonly findings: { readonly fixed: number };
  };
}

export function codemod({ scan, skip = [] }: Package, cwd: string, flag: string): Run {
  const args = [
    CLI,
    flag,
    '--format=json',
    ...skip.map((place) => `--ignore-pattern=/${place}`),
    ...scan,
  ];
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (!stdout) throw new Error(`The codemod printed no report in ${cwd}:\n${stderr}`);
  return JSON.parse(stdout) as Run;
}
