// The record of a repair that spans files. It is on disk from before the first copy is made until the last is gone.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import {
  foldersUpFrom,
  isRecord,
  isScratch,
  isWithin,
  pathFrom,
  rootOf,
} from '@pattern-hygiene/core';
import { realPathAllowingNew } from './paths.ts';

export const JOURNAL_NAME = '.pattern-hygiene-write.journal';
const VERSION = 1;

/** One file of the repair. */
export interface Step {
  readonly path: string;
  /** The digests of its old bytes and its new. */
  readonly before: string;
  readonly after: string;
  /** The scratch files that hold the new bytes and the old. */
  readonly fresh: string;
  readonly spare: string;
}

export function digestOf(bytes: Buffer): string {
  return createHash('sha256').update(bytes).digest('hex');
}

function isWritable(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** The root of the project if that will do, since a run in any part of it looks there. */
function folderFor(paths: readonly string[]): string {
  const [first = ''] = paths;
  const around = foldersUpFrom(dirname(first)).filter((folder) =>
    paths.every((path) => isWithin(folder, path)),
  );
  const root = rootOf(first);
  return root !== undefined && around.includes(root) && isWritable(root)
    ? root
    : (around[0] ?? dirname(first));
}

/** Gives its path. Throws when another run has one there. */
export function writeJournal(steps: readonly Step[]): string {
  const folder = folderFor(steps.map(({ path }) => path));
  const files = steps.map(({ path, before, after, fresh, spare }) => ({
    // The project may be moved, or mounted elsewhere, before the next run.
    path: pathFrom(folder, path),
    before,
    after,
    fresh: basename(fresh),
    spare: basename(spare),
  }));
  const journal = join(folder, JOURNAL_NAME);
  if (fs.existsSync(journal)) throw new Error(`another run is writing, and keeps ${journal}`);
  const file = fs.openSync(journal, 'wx');
  try {
    fs.writeFileSync(file, `${JSON.stringify({ version: VERSION, files })}\n`);
    fs.fsyncSync(file);
  } catch (error) {
    fs.unlinkSync(journal);
    throw error;
  } finally {
    fs.closeSync(file);
  }
  return journal;
}

/** Throws when it is damaged, is of another version, or names what no run would have written. */
export function readJournal(journal: string): Step[] {
  const text = fs.readFileSync(journal, 'utf8');
  // The run was killed as it made the journal, and had touched nothing yet.
  if (text === '') return [];
  const fields: unknown = JSON.parse(text);
  if (!isRecord(fields) || fields.version !== VERSION || !Array.isArray(fields.files))
    throw new Error(`it is no journal of version ${String(VERSION)}`);
  return fields.files.map((file: unknown) => stepFrom(file, dirname(journal)));
}

function stepFrom(file: unknown, folder: string): Step {
  const textAt = (key: string): string => {
    const value = isRecord(file) ? file[key] : undefined;
    if (typeof value !== 'string') throw new Error(`an entry lacks its "${key}"`);
    return value;
  };
  const path = resolve(folder, textAt('path'));
  if (!isWithin(folder, realPathAllowingNew(path)))
    throw new Error(`${path} lies outside its folder`);
  const scratchAt = (key: string): string => {
    const name = textAt(key);
    if (name !== basename(name) || !isScratch(name)) throw new Error(`${name} is no copy of ours`);
    return join(dirname(path), name);
  };
  return {
    path,
    before: textAt('before'),
    after: textAt('after'),
    fresh: scratchAt('fresh'),
    spare: scratchAt('spare'),
  };
}
