import { packagesNamed, TESTED } from '../corpus/packages.ts';
import { inScratch } from '../corpus/scratch.ts';
import { printList, printTable } from '../markdown.ts';
import { tryPlanted } from '../repairs/planted-trial.ts';
import { tryRepairs } from '../repairs/trial.ts';
import type { Settings } from '../settings.ts';

export function repairs({ names, plants }: Settings): void {
  (plants ? repairPlanted : repairAsPublished)(names);
}

function repairPlanted(names: readonly string[]): void {
  const trials = packagesNamed(names, TESTED).flatMap(({ suite, ...pinned }) =>
    suite ? inScratch((folder) => tryPlanted(pinned, suite, folder)) : [],
  );
  const faults = trials.flatMap(({ name, faults }) => faults.map((fault) => `${name}: ${fault}`));
  printList('Faults', faults);
  const columns = ['tried', 'repaired', 'executed', 'before', 'after'] as const;
  printTable(
    ['Package', 'Bugs tried', 'Repaired safely', 'Executed', 'Pass before', 'After'],
    [
      ...trials.map((trial) => [trial.name, ...columns.map((column) => trial[column])]),
      ['All', ...columns.map((column) => trials.reduce((sum, each) => sum + each[column], 0))],
    ],
  );
  console.log(`Packages: ${String(trials.length)}. Faults: ${String(faults.length)}.`);
  if (faults.length > 0) process.exitCode = 1;
}

/** Applies the safe repairs to a copy of each package. */
function repairAsPublished(names: readonly string[]): void {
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
