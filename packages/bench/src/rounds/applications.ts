// How many reports on a round's applications would their reader act on?
import { keyOf, readLabels, score, staleLabels, type Label } from '../labels.ts';
import { percent, printList, printTable } from '../markdown.ts';
import { shuffled } from '../sample.ts';
import type { Settings } from '../settings.ts';
import { checkout } from './checkout.ts';
import { preview, type PreviewReport } from './preview.ts';
import type { Application } from './round.ts';
import { surviving } from './survive.ts';

const WARNINGS_READ = 20;
const SLOW_SECONDS = 30;
const COLUMNS = ['Reports', 'Useful', 'False alarms', 'Unlabelled', 'Share useful'];

function describe(report: PreviewReport): string {
  return `${keyOf(report)} (${report.basis})  ${report.message}`;
}

function describeLabel(label: Label): string {
  return `${keyOf(label)}  ${label.reason}`;
}

/** An unlabelled report counts against us. */
function scoreRow(
  title: string,
  reports: readonly PreviewReport[],
  labels: readonly Label[],
): (string | number)[] {
  const { right, wrong, unlabelled } = score(reports, labels);
  const counts = [reports, right, wrong, unlabelled].map(({ length }) => length);
  return [title, ...counts, percent(right.length, reports.length)];
}

function rowsBy(
  field: 'basis' | 'rule',
  reports: readonly PreviewReport[],
  labels: readonly Label[],
): (string | number)[][] {
  return [...new Set(reports.map((report) => report[field]))].sort().map((name) => {
    const group = reports.filter((report) => report[field] === name);
    return scoreRow(`\`${name}\``, group, labels);
  });
}

export function scoreApplications(applications: readonly Application[], settings: Settings): void {
  const runs = surviving(applications, ({ repo, commit }) => ({
    repo,
    ...preview(repo, checkout(repo, commit, settings.clones), '.'),
  }));
  const labels = readLabels(`rounds/${settings.round}-labels`).filter((label) =>
    runs.some(({ repo }) => repo === label.package),
  );
  const reports = runs.flatMap((run) => run.reports);
  const errors = reports.filter(({ level }) => level === 'error');
  const warnings = reports.filter(({ level }) => level === 'warning');
  const sample = shuffled(warnings, settings.seed, keyOf).slice(0, WARNINGS_READ);
  const read = [...errors, ...sample];

  const { wrong, unlabelled } = score(read, labels);
  const falseAlarms = new Set(wrong.map(keyOf));
  const lost = staleLabels(reports, labels).filter(({ verdict }) => verdict);
  const slow = runs.filter(({ seconds }) => seconds > SLOW_SECONDS);
  if (settings.lists) {
    printList('Reports', reports.map(describe));
    printList(
      'False alarms',
      labels.filter((label) => falseAlarms.has(keyOf(label))).map(describeLabel),
    );
    printList(
      'Files that the command could not handle',
      runs.flatMap(({ unread }) => unread),
    );
  }
  printList('Unlabelled', read.filter((report) => unlabelled.includes(report)).map(describe));
  printList('Useful, and no longer reported', lost.map(describeLabel));
  printList(
    'Slow',
    slow.map(({ repo, seconds }) => `${repo}: ${seconds.toFixed(0)} s`),
  );

  const checked = runs.reduce((sum, run) => sum + run.checked, 0);
  const unread = runs.flatMap((run) => run.unread).length;
  printTable(
    ['Applications', 'Crashed or timed out', 'Files checked', 'Files not handled', 'Warnings'],
    [[applications.length, applications.length - runs.length, checked, unread, warnings.length]],
  );
  const all = scoreRow('**Errors**', errors, labels);
  printTable(['Basis', ...COLUMNS], [...rowsBy('basis', errors, labels), all]);
  const deliberate = new Set(labels.filter(({ isDeliberate }) => isDeliberate).map(keyOf));
  const others = errors.filter((error) => !deliberate.has(keyOf(error)));
  const rest = scoreRow('Without deliberate changes of natives', others, labels);
  printTable(['Rule', ...COLUMNS], [...rowsBy('rule', errors, labels), all, rest]);
  printTable(['Sampled warnings', ...COLUMNS], rowsBy('rule', sample, labels));
}
