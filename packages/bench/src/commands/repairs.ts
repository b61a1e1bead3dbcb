import { packagesNamed } from '../corpus/packages.ts';
import { inScratch } from '../corpus/scratch.ts';
import { printList, printTable } from '../markdown.ts';
import { tryRepairs } from '../repairs/trial.ts';
import type { Settings } from '../settings.ts';

/** Applies the safe repairs to a copy of each package. */
export function repairs({ names }: Settings): void {
  const trials = packagesNamed(names).map((pinned) =>
    inScratch((folder) => tryRepairs(pinned, folder)),
  );
  const faults = trials.flatMap(({ name, faults }) => faults.map((fault) => `${name}: ${fault}`));
  printList('Faults', faults);
  const rows = trials.filter(({ files, suite }) => files > 0 || suite);
  printTable(
    ['Package', 'Findings repaired', 'Files changed', 'Tests that pass before', 'After'],
    rows.map(({ name, fixed, files, suite }) => [
      name,
      fixed,
      files,
      suite?.before.passed ?? '',
      suite?.after.passed ?? '',
    ]),
  );
  console.log(`Packages: ${String(trials.length)}. Faults: ${String(faults.length)}.`);
  if (faults.length > 0) process.exitCode = 1;
}
