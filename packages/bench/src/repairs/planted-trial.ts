import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { download, modulesFor } from '../corpus/cache.ts';
import type { Package, Suite } from '../corpus/packages.ts';
import { codemod } from './command.ts';
import { coverageIn, offsetsAcross, wasRun } from './execution.ts';
import { findingsOf, plantBugs } from './planting.ts';
import { faultOf, runSuite } from './suite.ts';

export interface PlantedTrial {
  readonly name: string;
  readonly tried: number;
  readonly repaired: number;
  /** The repaired bugs whose reported place the tests ran. */
  readonly executed: number;
  readonly before: number;
  readonly after: number;
  readonly faults: readonly string[];
}

/** Plants bugs in a copy of the package in the empty folder `scratch`, repairs them, and runs its tests. */
export function tryPlanted(pinned: Package, suite: Suite, scratch: string): PlantedTrial {
  const { name } = pinned;
  const [root, traces] = [join(scratch, 'package'), join(scratch, 'coverage')];
  cpSync(download(name), root, { recursive: true });
  symlinkSync(modulesFor(name, suite.needs), join(root, 'node_modules'));
  const before = runSuite(suite, root);

  const { tried, planted } = plantBugs(pinned, root);
  const textOf = (file: string): string => readFileSync(join(root, file), 'utf8');
  const broken = new Map(planted.map(({ file }) => [file, textOf(file)]));
  const run = codemod(pinned, root, '--write');
  mkdirSync(traces);
  const after = runSuite(suite, root, { NODE_V8_COVERAGE: traces });

  const coverage = coverageIn(traces, root);
  const offsets = new Map(
    Array.from(broken, ([file, text]) => [file, offsetsAcross(text, textOf(file))]),
  );
  const executed = planted.filter((mutant) =>
    findingsOf(mutant, run).some((finding) =>
      wasRun(join(root, mutant.file), offsets.get(mutant.file)?.(finding) ?? -1, coverage),
    ),
  );
  return {
    name,
    tried,
    repaired: planted.length,
    executed: executed.length,
    before: before.passed,
    after: after.passed,
    faults: [
      ...run.errors.map(({ path, message }) => `${path}: ${message}`),
      ...faultOf(before, after),
    ],
  };
}
