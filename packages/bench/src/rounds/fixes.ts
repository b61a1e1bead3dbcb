// How many bugs that people fixed are reported in the commit before the fix?
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isSource } from '../corpus/sources.ts';
import type { Report } from '../lint.ts';
import { percent, printList, printTable } from '../markdown.ts';
import { TypedLinter } from '../rivals/typed-lint.ts';
import type { Settings } from '../settings.ts';
import { checkout } from './checkout.ts';
import { preview, type PreviewReport } from './preview.ts';
import type { Fix } from './round.ts';
import { surviving } from './survive.ts';

const PEERS = {
  'unbound-method': '@typescript-eslint/unbound-method',
  'no-invalid-this': '@typescript-eslint/no-invalid-this',
};

/** The reports on the file of one fix. */
interface Trial {
  readonly fix: Fix;
  readonly ours: readonly PreviewReport[];
  readonly peers: readonly Report[];
}

/** The peers get the types of the file and of all that it imports. They read no page or component. */
function reportsOfPeers({ repo, file }: Fix, root: string): Report[] {
  if (!isSource(file)) return [];
  const text = readFileSync(join(root, file), 'utf8').replace(/^\uFEFF/, '');
  const source = { package: repo, root, file, text };
  return new TypedLinter([source], PEERS).lint(source);
}

function trialOf(fix: Fix, clones: string | undefined): Trial {
  const root = checkout(fix.repo, fix.parent, clones);
  const ours = preview(fix.repo, root, fix.file).reports.filter(({ file }) => file === fix.file);
  return { fix, ours, peers: reportsOfPeers(fix, root) };
}

function isFound({ lines }: Fix, reports: readonly Report[]): boolean {
  return reports.some(({ line }) => lines.includes(line));
}

function describe({ repo, parent, file, lines, kind }: Fix): string {
  return `${kind}  ${repo}@${parent.slice(0, 10)}/${file}:${lines.join()}`;
}

/** A fix whose trial failed counts as missed by all. */
export function scoreFixes(fixes: readonly Fix[], { clones }: Settings): void {
  const trials = surviving(fixes, (fix) => trialOf(fix, clones));
  const foundBy = (reportsOf: (trial: Trial) => readonly Report[]): Fix[] =>
    trials.filter((trial) => isFound(trial.fix, reportsOf(trial))).map(({ fix }) => fix);
  const rowOf = (
    title: string,
    reportsOf: (trial: Trial) => readonly Report[],
  ): (string | number)[] => {
    const found = foundBy(reportsOf).length;
    const reports = trials.flatMap(reportsOf).length;
    return [title, fixes.length, found, percent(found, fixes.length), reports];
  };

  const found = foundBy(({ ours }) => ours);
  const foundByPeers = foundBy(({ peers }) => peers);
  printList(
    'Missed',
    fixes
      .filter((fix) => !found.includes(fix))
      .map(describe)
      .sort(),
  );
  printTable(
    ['Kind', 'Fixes', 'Found', 'By either peer'],
    [...new Set(fixes.map(({ kind }) => kind))]
      .sort()
      .map((kind) => [
        kind,
        ...[fixes, found, foundByPeers].map(
          (group) => group.filter((fix) => fix.kind === kind).length,
        ),
      ]),
  );
  printTable(
    ['Tool', 'Fixes', 'Found', 'Share found', 'Reports in those files'],
    [
      rowOf('pattern-hygiene', ({ ours }) => ours),
      rowOf('with a safe repair', ({ ours }) => ours.filter((report) => report.isRepairedSafely)),
      rowOf('without guesses', ({ ours }) => ours.filter(({ basis }) => basis !== 'guess')),
      ...Object.keys(PEERS).map((name) =>
        rowOf(`\`${name}\``, ({ peers }) => peers.filter(({ rule }) => rule === name)),
      ),
      rowOf('Both peers', ({ peers }) => peers),
    ],
  );
}
