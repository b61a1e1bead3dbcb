import { buffer } from 'node:stream/consumers';
import { configAround, decode, endRun } from '@pattern-hygiene/core';
import { choicesFrom, type Choices } from './choices.ts';
import { changedSince } from './files/changed.ts';
import { recover, type Recovery } from './files/recovery.ts';
import { Selection } from './files/selection.ts';
import type { Flags } from './flags.ts';
import { Baseline } from './gate/baseline.ts';
import { coverageOf } from './gate/coverage.ts';
import { verdictOn } from './gate/verdict.ts';
import { print } from './output/print.ts';
import { Progress } from './output/progress.ts';
import { byPath, reportOf } from './output/report.ts';
import { Plan } from './run/plan.ts';
import { examineAll } from './run/threads.ts';
import { checkEncodings, writeAll, writeToStdout, type Writing } from './run/write.ts';

/** Runs the command, and gives its exit code, or the signal that it should now die of. */
export async function runCommand(flags: Flags): Promise<number | NodeJS.Signals> {
  const { paths, ignorePatterns, since, writes, updatesBaseline } = flags;
  const config = configAround(process.cwd());
  const baseline =
    flags.baseline === undefined ? undefined : new Baseline(flags.baseline, updatesBaseline);
  // To record the files as they are, every finding is hidden: then no repair is tried.
  const choices = {
    ...choicesFrom(flags.wishes, config),
    known: updatesBaseline ? ('all' as const) : baseline?.known,
  };

  const input = flags.stdinFilename === undefined ? undefined : await buffer(process.stdin);
  const selection = new Selection({ paths, ignorePatterns, config, given: input && decode(input) });
  const recovery: Recovery = input
    ? { notes: [], failures: new Map() }
    : recover(selection, writes);
  if (since !== undefined)
    selection.narrowTo(
      changedSince(
        since,
        selection.roots.map(({ gitignore }) => gitignore.root),
      ),
    );

  const progress = new Progress();
  const plan = await planFor(selection, choices, progress).finally(endRun);
  for (const [path, failure] of recovery.failures) plan.fail(path, failure);
  // A half-made repair hides findings, and more repairs would bury it.
  const isSound = recovery.failures.size === 0;
  let writing: Writing = { written: new Set() };
  if (writes && input) writing = writeToStdout(plan, input);
  else if (writes && isSound)
    writing = await writeAll(plan, progress.show.bind(progress, 'Writing'));
  progress.clear();

  const coverage = coverageOf(plan, selection, choices);
  const tally = updatesBaseline && !isSound ? undefined : baseline?.tally(coverage);
  if (updatesBaseline && isSound) baseline?.update(coverage);
  const { written, signal } = writing;
  const report = reportOf(plan, written, {
    allowsUnsafe: choices.allowsUnsafe,
    diffs: flags.format === 'json',
    baseline: tally,
  });
  const verdict = verdictOn(report, flags, selection.unchanged.size);
  print({
    flags,
    rules: choices.rules,
    selection,
    plan,
    written,
    report,
    verdict,
    notes: recovery.notes,
  });
  return signal ?? verdict.code;
}

async function planFor(selection: Selection, choices: Choices, progress: Progress): Promise<Plan> {
  const targets = [...selection.targets.values()].sort(byPath);
  const plan = new Plan(selection, choices);
  plan.settle(
    targets,
    await examineAll(
      { targets, everyFile: selection.everyFile, choices },
      progress.show.bind(progress, 'Checking'),
    ),
  );
  checkEncodings(plan);
  return plan;
}
