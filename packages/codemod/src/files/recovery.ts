// What a killed run left half done.
import fs from 'node:fs';
import { basename, join } from 'node:path';
import { foldersUpFrom, isScratch } from '@pattern-hygiene/core';
import { describe, type Failure } from '../failure.ts';
import { digestOf, JOURNAL_NAME, readJournal, type Step } from './journal.ts';
import { nameOf } from './paths.ts';
import { removeCopies } from './replace.ts';
import { isInUse } from './scratch.ts';
import type { Selection } from './selection.ts';

export interface Recovery {
  /** What was done, or what a run with `--write` will do, in sentences. */
  readonly notes: readonly string[];
  /** The repairs that are still half made. While there is one, nothing else may be written. */
  readonly failures: ReadonlyMap<string, Failure>;
}

/** Finishes or undoes each interrupted repair, and removes the leftovers. Without `writes`, it only says what is pending. */
export function recover(selection: Selection, writes: boolean): Recovery {
  const notes: string[] = [];
  const failures = new Map<string, Failure>();
  const fail = (path: string, reason: string): void =>
    void failures.set(path, { cause: 'interrupted', reason });
  const leftovers = leftoversAround(selection);
  for (const journal of leftovers.filter((path) => basename(path) === JOURNAL_NAME)) {
    let steps: Step[];
    try {
      steps = readJournal(journal);
    } catch (error) {
      fail(
        journal,
        `this journal of an interrupted --write cannot be read (${describe(error)}). Check the changes in version control, then delete it`,
      );
      continue;
    }
    if (steps[0] && isInUse(steps[0].fresh, fs.statSync(journal).mtimeMs))
      fail(journal, 'another run is in the middle of a repair. Try again when it has ended');
    else if (!writes)
      fail(
        journal,
        `a --write was interrupted, and its repair of ${String(steps.length)} files is pending. The next --write finishes or undoes it`,
      );
    else {
      try {
        const { note, stuck = [] } = settleJournal(journal, steps);
        if (note !== undefined) notes.push(note);
        for (const step of stuck) fail(step.path, adviceOn(step, journal));
      } catch (error) {
        fail(journal, `cannot settle this interrupted repair: ${describe(error)}`);
      }
    }
  }
  if (failures.size > 0) return { notes, failures };

  const abandoned = leftovers.filter((path) => {
    const stats = fs.lstatSync(path, { throwIfNoEntry: false });
    return stats?.isFile() && !isInUse(path, stats.mtimeMs);
  });
  for (const path of writes ? abandoned : []) {
    try {
      fs.unlinkSync(path);
    } catch (error) {
      fail(path, `cannot remove this leftover of an interrupted run: ${describe(error)}`);
    }
  }
  const files =
    abandoned.length === 1 ? '1 temporary file' : `${String(abandoned.length)} temporary files`;
  if (abandoned.length > 0 && failures.size === 0)
    notes.push(
      writes
        ? `Removed ${files} of an interrupted run.`
        : `A --write was interrupted, and the removal of ${files} is pending.`,
    );
  return { notes, failures };
}

/** Those that the walk met, those beside a named file, and the journals further up. */
function leftoversAround({ roots, scratch }: Selection): string[] {
  const folders = new Set(roots.map(({ gitignore }) => gitignore.root));
  const beside = [...folders].flatMap((folder) =>
    namesIn(folder)
      .filter(isScratch)
      .map((name) => join(folder, name)),
  );
  const above = [...new Set([...folders].flatMap(foldersUpFrom))].map((folder) =>
    join(folder, JOURNAL_NAME),
  );
  return [
    ...new Set([...scratch, ...beside, ...above.filter((path) => fs.existsSync(path))]),
  ].sort();
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    // The walk reports a folder that cannot be listed.
    return [];
  }
}

function holds(path: string, digest: string): boolean {
  return (
    fs.lstatSync(path, { throwIfNoEntry: false })?.isFile() === true &&
    digestOf(fs.readFileSync(path)) === digest
  );
}

/**
 * - `old`, `new`: the file has the one text or the other.
 * - `oldEdited`, `newEdited`: somebody has changed it since. Its copies tell which text they started from.
 * - `done`: changed since, and the run had no copies of it yet, or none any more.
 */
type State = 'old' | 'new' | 'oldEdited' | 'newEdited' | 'done';

function stateOf({ path, before, after, fresh, spare }: Step): State {
  if (holds(path, after)) return 'new';
  if (holds(path, before)) return 'old';
  if (fs.existsSync(fresh)) return 'oldEdited';
  return fs.existsSync(spare) ? 'newEdited' : 'done';
}

/** Replaces only a file whose bytes the journal knows. Killed halfway, it leaves a state that it can take up again. */
function settleJournal(journal: string, steps: readonly Step[]): { note?: string; stuck?: Step[] } {
  const states = new Map(steps.map((step) => [step, stateOf(step)]));
  const being = (...wanted: State[]): Step[] =>
    steps.filter((step) => wanted.includes(states.get(step) ?? 'done'));
  const [repaired, waiting] = [being('new', 'newEdited'), being('old', 'oldEdited')];
  const ready = being('old').filter(({ fresh, after }) => holds(fresh, after));
  const restorable = being('new').filter(({ spare, before }) => holds(spare, before));
  const repair = `an interrupted repair of ${String(steps.length)} files`;

  if (
    repaired.length === 0 ||
    (ready.length < waiting.length && restorable.length === repaired.length)
  ) {
    for (const { path, spare } of restorable) fs.renameSync(spare, path);
    removeCopies(steps, journal);
    return { note: `Undid ${repair}.` };
  }
  for (const { path, fresh } of ready) fs.renameSync(fresh, path);
  // Files of both halves were edited, so there is no way back, and only a person can go on.
  if (ready.length < waiting.length)
    return { stuck: waiting.filter((step) => !ready.includes(step)) };
  removeCopies(steps, journal);
  return { note: `Finished ${repair}.` };
}

function adviceOn({ fresh }: Step, journal: string): string {
  const lack = 'it lacks its part of an interrupted repair, which can no longer be undone';
  return fs.existsSync(fresh)
    ? `${lack}. Carry the change over from ${nameOf(fresh)}, delete that copy, and run --write again`
    : `${lack}, and our copy of that part is gone. Mend it by hand, then delete ${nameOf(journal)}`;
}
