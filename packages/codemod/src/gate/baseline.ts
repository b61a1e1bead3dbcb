import fs from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import {
  excerpt,
  groupBy,
  isRecord,
  isWithin,
  nearestWith,
  parseJsonc,
  readDecoded,
  rootOf,
  type Sighting,
} from '@pattern-hygiene/core';
import { UsageError } from '../choices.ts';
import { describe } from '../failure.ts';
import { realPathAllowingNew } from '../files/paths.ts';
import { scratchBeside } from '../files/scratch.ts';
import { fingerprintOf, type Known } from './fingerprint.ts';

const VERSION = 1;

interface Entry {
  readonly path: string;
  readonly rule: string;
  readonly fingerprint: string;
  /** Only for whoever reads the file. */
  readonly code?: string;
}

/** What a run can say of a baseline. */
export interface Coverage {
  /** The findings that were hidden, by absolute path. */
  readonly hidden: ReadonlyMap<string, readonly Sighting[]>;
  /** Whether the run would have seen a finding of this rule in this file. */
  readonly covers: (path: string, rule: string) => boolean;
}

export interface Tally {
  readonly hidden: number;
  /** Entries that the run covers, and that match no finding. */
  readonly stale: number;
}

function isEntry(value: unknown): value is Entry {
  return (
    isRecord(value) &&
    ['path', 'rule', 'fingerprint'].every((key) => typeof value[key] === 'string')
  );
}

function entriesIn(text: string): Entry[] {
  if (/^<{7} /m.test(text)) throw new SyntaxError('it holds the marks of a merge conflict');
  const fields = parseJsonc(text);
  if (!isRecord(fields) || typeof fields.version !== 'number')
    throw new SyntaxError('it has no number as its "version"');
  if (fields.version > VERSION)
    throw new Error(
      `it has version ${String(fields.version)}, which needs a newer pattern-hygiene: this one reads version ${String(VERSION)}`,
    );
  const { version, findings } = fields;
  if (version !== VERSION) throw new SyntaxError(`there is no version ${String(version)}`);
  if (!Array.isArray(findings)) throw new SyntaxError('it has no list of "findings"');
  if (findings.every(isEntry)) return findings;
  const number = findings.findIndex((each) => !isEntry(each)) + 1;
  throw new SyntaxError(`entry ${String(number)} lacks its "path", "rule" or "fingerprint"`);
}

/** One entry to a line, so that git merges changes to different entries by itself. */
function textOf(entries: readonly Entry[]): string {
  const lines = entries
    .map(
      ({ path, rule, fingerprint, code }) =>
        `    ${JSON.stringify({ path, rule, fingerprint, code })}`,
    )
    .sort();
  const list = lines.length > 0 ? `[\n${lines.join(',\n')}\n  ]` : '[]';
  return `{\n  "version": ${String(VERSION)},\n  "findings": ${list}\n}\n`;
}

/** The findings that a project has accepted for now. */
export class Baseline {
  /** As the user typed it. */
  readonly name: string;
  readonly #path: string;
  /** The paths of the entries start here. */
  readonly #base: string;
  readonly #text: string | undefined;
  readonly #entries: readonly Entry[];

  /** Throws a `UsageError` for a file that is damaged or too new, or absent when it must be there. */
  constructor(name: string, mayBeNew: boolean) {
    this.name = name;
    this.#path = realPathAllowingNew(name);
    const root = rootOf(join(process.cwd(), 'file')) ?? process.cwd();
    const folder = dirname(this.#path);
    // A file that is kept outside the project serves every checkout of it.
    this.#base = isWithin(nearestWith('.git', root) ?? root, folder) ? folder : root;
    const isThere = fs.existsSync(this.#path);
    if (!isThere && !mayBeNew)
      throw new UsageError(`${name}: there is no such baseline. --update-baseline writes it`);
    try {
      this.#text = isThere ? readDecoded(this.#path).text : undefined;
      this.#entries = this.#text === undefined ? [] : entriesIn(this.#text);
    } catch (error) {
      const fault =
        error instanceof SyntaxError ? 'is damaged, or is not a baseline' : 'cannot be read';
      throw new UsageError(`${name} ${fault}: ${describe(error)}. It is left as it is.`);
    }
  }

  get known(): Known {
    const byPath = groupBy(this.#entries, (entry) => this.#pathOf(entry));
    return new Map(
      [...byPath].map(([path, entries]) => [path, entries.map((each) => each.fingerprint)]),
    );
  }

  tally({ hidden, covers }: Coverage): Tally {
    const found = this.#entriesFor(hidden);
    const keyOf = ({ path, fingerprint }: Entry): string => `${fingerprint} ${path}`;
    const unmatched = groupBy(found, keyOf);
    const stale = this.#entries.filter(
      (entry) => !unmatched.get(keyOf(entry))?.pop() && covers(this.#pathOf(entry), entry.rule),
    );
    return { hidden: found.length, stale: stale.length };
  }

  /** Records what was hidden. The entries that the run does not cover stay. */
  update({ hidden, covers }: Coverage): void {
    const found = this.#entriesFor(hidden);
    const kept = this.#entries.filter((entry) => !covers(this.#pathOf(entry), entry.rule));
    const plain = textOf([...kept, ...found]);
    const text = this.#text?.includes('\r\n') ? plain.replaceAll('\n', '\r\n') : plain;
    if (text === this.#text) return;
    const scratch = scratchBeside(this.#path);
    try {
      fs.mkdirSync(dirname(this.#path), { recursive: true });
      fs.writeFileSync(scratch, text, { flag: 'wx', flush: true });
      fs.renameSync(scratch, this.#path);
    } catch (error) {
      if (fs.existsSync(scratch)) fs.unlinkSync(scratch);
      throw new UsageError(`${this.name}: cannot write it: ${describe(error)}`);
    }
  }

  #pathOf({ path }: Entry): string {
    return resolve(this.#base, path);
  }

  #entriesFor(hidden: Coverage['hidden']): Entry[] {
    return [...hidden].flatMap(([path, sightings]) =>
      sightings.map((found) => ({
        path: relative(this.#base, path).replaceAll(sep, '/'),
        rule: found.rule,
        fingerprint: fingerprintOf(found),
        code: excerpt(found.identity.code),
      })),
    );
  }
}
