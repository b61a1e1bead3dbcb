import { pathFrom, printable } from '@pattern-hygiene/core';
import { nameOf } from './files/paths.ts';
import { Selection } from './files/selection.ts';
import type { Flags } from './flags.ts';
import { paintFor } from './output/paint.ts';
import { baseOfPatch, exactPatch, shownPatch } from './output/patch.ts';
import { Progress } from './output/progress.ts';
import { byPath, reportOf, type Report } from './output/report.ts';
import { errorLines, findingLines, skipLine, summaryLines } from './output/text.ts';
import { Plan } from './run/plan.ts';
import { examineAll } from './run/threads.ts';
import { checkEncodings, writeAll, type Writing } from './run/write.ts';

export const EXIT = { ran: 0, wouldChange: 1, trouble: 2 } as const;

/** Runs the command, and gives its exit code, or the signal that it should now die of. */
export async function runCommand({
  paths,
  ignorePatterns,
  choices,
  writes,
  checks,
  format,
}: Flags): Promise<number | NodeJS.Signals> {
  const selection = new Selection(paths, ignorePatterns);
  const targets = [...selection.targets.values()].sort(byPath);
  const progress = new Progress();
  const plan = new Plan(selection, choices);
  plan.settle(
    targets,
    await examineAll(targets, choices, progress.show.bind(progress, 'Checking')),
  );
  checkEncodings(plan);
  const { written, signal }: Writing = writes
    ? await writeAll(plan, progress.show.bind(progress, 'Writing'))
    : { written: new Set() };
  progress.clear();

  const report = reportOf(plan, written, {
    allowsUnsafe: choices.allowsUnsafe,
    diffs: format === 'json',
  });
  if (format === 'json') {
    process.stdout.write(`${JSON.stringify(report, null, 2)}\n`);
    tell(errorLines(report, paintFor(process.stderr)));
  } else {
    printText(report, plan, writes ? [] : printPatch(plan, selection));
  }
  if (signal) return signal;
  if (report.errors.length > 0) return EXIT.trouble;
  return checks && report.summary.files.changed > 0 ? EXIT.wouldChange : EXIT.ran;
}

function tell(lines: readonly string[]): void {
  if (lines.length > 0) process.stderr.write(`${lines.join('\n')}\n`);
}

/** Gives what the user has to know in order to apply the patch. */
function printPatch(plan: Plan, { roots }: Selection): string[] {
  const drafts = plan.groups.flat().sort(byPath);
  const base = baseOfPatch(
    drafts.map(({ path }) => path),
    roots.map(({ path }) => path),
  );
  const paint = paintFor(process.stdout);
  for (const draft of drafts) {
    const name = pathFrom(base, draft.path);
    process.stdout.write(
      process.stdout.isTTY ? shownPatch(name, draft, paint) : exactPatch(name, draft),
    );
  }
  return base === process.cwd() ? [] : [`The names in the patch start from ${printable(base)}.`];
}

function printText(report: Report, plan: Plan, notes: readonly string[]): void {
  const paint = paintFor(process.stderr);
  const passedOver = [...plan.skipped]
    .filter(([, { isNamed }]) => isNamed)
    .map(([path, { reason }]) => skipLine(nameOf(path), reason));
  const details = [...findingLines(report, paint), ...passedOver, ...errorLines(report, paint)];
  tell([...details, ...(details.length > 0 ? [''] : []), ...notes, ...summaryLines(report, paint)]);
}
