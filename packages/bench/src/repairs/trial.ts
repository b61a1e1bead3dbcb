import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { download, modulesFor } from '../corpus/cache.ts';
import type { Package } from '../corpus/packages.ts';
import { lintAll } from '../lint.ts';
import { CLI } from '../product.ts';
import { runSuite, type SuiteResult } from './suite.ts';

/** The part of the command's JSON that is read here. */
interface Run {
  readonly files: readonly { readonly path: string; readonly written: boolean }[];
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

export interface Trial {
  readonly name: string;
  readonly fixed: number;
  readonly files: number;
  readonly suite?: { readonly before: SuiteResult; readonly after: SuiteResult } | undefined;
  readonly faults: readonly string[];
}

function codemod({ scan, skip = [] }: Package, cwd: string, flag: string): Run {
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

/** Repairs a copy of the package in the empty folder `root`, and looks for every way in which that could have gone wrong. */
export function tryRepairs(pinned: Package, root: string): Trial {
  const { name, suite } = pinned;
  cpSync(download(name), root, { recursive: true });
  if (suite) symlinkSync(modulesFor(name, suite.needs), join(root, 'node_modules'));
  const before = suite && runSuite(suite, root);
  const { files, errors, summary } = codemod(pinned, root, '--write');
  const after = suite && runSuite(suite, root);

  const written = files.filter((file) => file.written);
  const sources = written.map(({ path }) => ({
    package: name,
    root,
    file: path,
    text: readFileSync(join(root, path), 'utf8'),
  }));
  const faults = errors.map(({ path, message }) => `${path}: ${message}`);
  // ESLint's parsers are not the one that the codemod checks its output with.
  if (lintAll(sources, {}).failures > 0) faults.push('a repaired file does not parse');
  if (written.length > 0 && codemod(pinned, root, '--check').summary.files.changed > 0)
    faults.push('a second run changes more');
  if (before && !before.isGreen) faults.push('its tests fail before the repairs');
  else if (before && (!after?.isGreen || after.passed !== before.passed))
    faults.push('its tests fail after the repairs');
  return {
    name,
    fixed: summary.findings.fixed,
    files: written.length,
    suite: before && after && { before, after },
    faults,
  };
}
