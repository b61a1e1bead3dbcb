import fs from 'node:fs';
import { describe, type Failure } from '../failure.ts';
import { digestOf, writeJournal } from './journal.ts';
import { scratchBeside } from './scratch.ts';

export interface Replacement {
  readonly path: string;
  readonly before: Buffer;
  readonly after: Buffer;
}

export interface Fault {
  readonly path: string;
  readonly failure: Failure;
}

/**
 * Replaces all of the files or none. Everything that can run out of space is done before the first file is touched, the
 * copies to go back to included. It is synchronous, so that no signal handler can run in the middle of it. One file needs
 * only its rename; for more, a journal lets the next run recover from a kill.
 */
export function replaceTogether(replacements: readonly Replacement[]): Fault | undefined {
  const staged = replacements.map((each) => ({
    ...each,
    fresh: scratchBeside(each.path),
    spare: scratchBeside(each.path),
  }));
  const renamed: typeof staged = [];
  let journal: string | undefined;
  let fault: Fault | undefined;
  let current = staged[0]?.path ?? '';
  try {
    if (staged.length > 1)
      journal = writeJournal(
        staged.map((each) => ({
          ...each,
          before: digestOf(each.before),
          after: digestOf(each.after),
        })),
      );
    for (const { path, before, after, fresh, spare } of staged) {
      current = path;
      writeLike(path, fresh, after);
      if (journal !== undefined) writeLike(path, spare, before);
    }
    const modified = staged.find(
      ({ path, before }) => !fs.readFileSync((current = path)).equals(before),
    );
    if (modified)
      fault = {
        path: modified.path,
        failure: { cause: 'modified', reason: 'it changed after it was read' },
      };
    for (const each of fault ? [] : staged) {
      current = each.path;
      fs.renameSync(each.fresh, each.path);
      renamed.push(each);
    }
  } catch (error) {
    // Should this fail too, the journal and the copies stay for the next run.
    for (const { path, spare } of renamed) fs.renameSync(spare, path);
    fault = {
      path: current,
      failure: { cause: 'write', reason: `cannot write it: ${describe(error)}` },
    };
  }
  removeCopies(staged, journal);
  return fault;
}

/** In this order: a spare copy without its fresh one says that the file was replaced. */
export function removeCopies(
  steps: readonly { fresh: string; spare: string }[],
  journal?: string,
): void {
  const paths = [...steps.map(({ spare }) => spare), ...steps.map(({ fresh }) => fresh), journal];
  for (const path of paths) if (path !== undefined && fs.existsSync(path)) fs.unlinkSync(path);
}

/** Writes a new file with the mode and the owner of `model`. */
function writeLike(model: string, path: string, bytes: Buffer): void {
  const { mode, uid, gid } = fs.statSync(model);
  // A rename would replace a read-only file without complaint.
  if ((mode & 0o222) === 0) throw new Error('it is read-only');
  fs.accessSync(model, fs.constants.W_OK);
  const file = fs.openSync(path, 'wx', 0o600);
  try {
    fs.writeFileSync(file, bytes);
    try {
      fs.fchownSync(file, uid, gid);
    } catch {
      // Only root may give a file away. Editors that save by renaming leave it with the user, too.
    }
    fs.fchmodSync(file, mode & 0o7777);
    fs.fsyncSync(file);
  } finally {
    fs.closeSync(file);
  }
}
