import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { download, modulesFor } from '../corpus/cache.ts';
import type { Package } from '../corpus/packages.ts';
import { isSource } from '../corpus/sources.ts';
import { lintAll } from '../lint.ts';
import { codemod } from './command.ts';
import { faultOf, runSuite, type SuiteResult } from './suite.ts';

export interface Trial {
  readonly name: string;
  readonly fixed: number;
  readonly files: number;
  readonly suite?: { readonly before: SuiteResult; readonly after: SuiteResult } | undefined;
  readonly faults: readonly string[];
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
  // ESLint's parsers read no component or page, which the second run below parses.
  const sources = written
    .filter(({ path }) => isSource(path))
    .map(({ path }) => ({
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
  if (before && after) faults.push(...faultOf(before, after));
  return {
    name,
    fixed: summary.findings.fixed,
    files: written.length,
    suite: before && after && { before, after },
    faults,
  };
}
