import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, type Failure } from '../failure.ts';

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
 * copies to go back to included. It is synchronous, so that no signal handler can run in the middle of it.
 */
export function replaceTogether(replacements: readonly Replacement[]): Fault | undefined {
  const drafts: string[] = [];
  const stage = (path: string, bytes: Buffer): string => {
    const draft = join(dirname(path), `.pattern-hygiene-${randomBytes(6).toString('hex')}.tmp`);
    drafts.push(draft);
    writeLike(path, draft, bytes);
    return draft;
  };

  const undo: (() => void)[] = [];
  let current = '';
  try {
    const staged = replacements.map(({ path, before, after }, index) => {
      current = path;
      return {
        path,
        before,
        fresh: stage(path, after),
        spare: index < replacements.length - 1 ? stage(path, before) : undefined,
      };
    });
    for (const { path, before } of staged) {
      current = path;
      if (!fs.readFileSync(path).equals(before))
        return { path, failure: { cause: 'modified', reason: 'it changed after it was read' } };
    }
    for (const { path, fresh, spare } of staged) {
      current = path;
      fs.renameSync(fresh, path);
      if (spare !== undefined) undo.push(fs.renameSync.bind(fs, spare, path));
    }
    return undefined;
  } catch (error) {
    for (const restore of undo) restore();
    return {
      path: current,
      failure: { cause: 'write', reason: `cannot write it: ${describe(error)}` },
    };
  } finally {
    for (const draft of drafts) if (fs.existsSync(draft)) fs.unlinkSync(draft);
  }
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
