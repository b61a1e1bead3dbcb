// What goes to stdout and to stderr, in each format.
import { resolve } from 'node:path';
import { cached, pathFrom, printable, readDecoded } from '@pattern-hygiene/core';
import type { Selection } from '../files/selection.ts';
import type { Flags } from '../flags.ts';
import type { Verdict } from '../gate/verdict.ts';
import type { Plan } from '../run/plan.ts';
import { findingLines, type LinesOf } from './findings.ts';
import { annotationsOf } from './github.ts';
import { nextStepLines } from './next-step.ts';
import { isTerminal, paintFor } from './paint.ts';
import { baseOfPatch, exactPatch, shownPatch } from './patch.ts';
import { byPath, type Report } from './report.ts';
import { sarifOf } from './sarif.ts';
import { counted, errorLines, skipLine, summaryLines } from './text.ts';

/** A run that has ended. */
export interface Run {
  readonly flags: Flags;
  readonly rules: readonly string[];
  readonly selection: Selection;
  readonly plan: Plan;
  readonly written: ReadonlySet<string>;
  readonly report: Report;
  readonly verdict: Verdict;
  /** What was done about earlier runs that were killed. */
  readonly notes: readonly string[];
}

export function print(run: Run): void {
  const { flags, report, verdict } = run;
  const { format } = flags;
  const paint = paintFor(process.stderr);
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  if (format === 'json') process.stdout.write(json(report));
  else if (format === 'sarif') process.stdout.write(json(sarifOf(report, run.rules)));
  else if (format === 'github') process.stdout.write(annotationsOf(report));
  const notes = [...run.notes, ...(format === 'text' && !flags.writes ? printPatch(run) : [])];
  const complaint = verdict.complaint === undefined ? [] : [paint('red', verdict.complaint)];

  const skips = report.skipped
    .filter(
      ({ path }) =>
        flags.listsSkipped || (format === 'text' && run.selection.isNamed(resolve(path))),
    )
    .map(skipLine);
  const troubles = [...skips, ...errorLines(report, paint)];
  if (format === 'json' || format === 'sarif') {
    tell([...troubles, ...notes, ...complaint]);
    return;
  }
  const findings =
    format === 'text' ? findingLines(report, linesIn(run), paint, isTerminal(process.stderr)) : [];
  const details = [...findings, ...troubles];
  tell([
    ...details,
    ...(details.length > 0 ? [''] : []),
    ...notes,
    ...summaryLines(report, flags.listsSkipped, paint),
    ...scopeLines(run),
    ...complaint,
    ...nextStepLines(report, flags),
  ]);
}

function tell(lines: readonly string[]): void {
  if (lines.length > 0) process.stderr.write(`${lines.join('\n')}\n`);
}

/** What `--since` and `--baseline` kept out of the report. */
function scopeLines({ flags, selection, report }: Run): string[] {
  const { since, baseline: name = '', updatesBaseline } = flags;
  const lines =
    since === undefined
      ? []
      : [`Left out ${counted(selection.unchanged.size, 'file')} with no change since ${since}.`];
  const tally = report.summary.baseline;
  if (tally) {
    const findings = counted(tally.hidden, 'finding');
    const stale = tally.stale === 1 ? '1 stale entry' : `${String(tally.stale)} stale entries`;
    if (updatesBaseline)
      lines.push(
        `Recorded ${findings} in ${name}${tally.stale > 0 ? `, and dropped ${stale}` : ''}.`,
      );
    else if (tally.stale === 0) lines.push(`The baseline hides ${findings}.`);
    else
      lines.push(
        `The baseline hides ${findings}. ${stale} no longer ${tally.stale === 1 ? 'matches' : 'match'}.`,
      );
  }
  return lines.map(printable);
}

/** Gives what the user has to know in order to apply the patch. */
function printPatch({ plan, selection }: Run): string[] {
  const drafts = plan.groups.flat().sort(byPath);
  const base = baseOfPatch(
    drafts.map(({ path }) => path),
    selection.roots.map(({ path }) => path),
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

function linesIn({ plan, written }: Run): LinesOf {
  const linesByText = cached((text: string) => text.split(/\r\n|[\r\n\u2028\u2029]/));
  const onDisk = cached((path: string) => {
    try {
      return linesByText(readDecoded(path).text);
    } catch {
      // A file that has gone since is shown without its code.
      return [];
    }
  });
  return (name, isAsRead) => {
    const draft = plan.drafts.get(resolve(name));
    if (!draft) return onDisk(resolve(name));
    return linesByText(written.has(draft.path) && !isAsRead ? draft.text : draft.original.text);
  };
}
