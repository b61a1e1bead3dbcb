// Answers "could a file near this one define a function under that name?" from text alone, which costs a small part of
// parsing. It errs towards yes.
import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { specifierOfRequire } from '../syntax/exports.ts';
import { memo } from '../syntax/memo.ts';
import type { SourceFile } from '../syntax/source-file.ts';
import { functionHeadsIn, leastOf, yieldAt, type Yield } from './function-heads.ts';
import { isSameFile, readText, type Stamp } from './read.ts';
import { resolveImport, specifiersIn } from './resolve.ts';

interface Outline {
  readonly stamp: Stamp;
  readonly text: string;
  readonly heads: ReadonlyMap<string, readonly number[]>;
  /** It only passes other files on, so going through it is no step. */
  readonly isIndex: boolean;
  imports: readonly string[] | undefined;
  fields: ReadonlySet<string> | undefined;
  checkedAt: number;
}

interface Neighbours {
  readonly all: readonly Outline[];
  /** So many of the first are imported directly. */
  readonly direct: number;
}

/** How many imports away a method is looked for, and among how many files at most. */
const FURTHEST_STEP = 3;
const MOST_FILES = 500;
/** A file's own imports are looked at afresh each time; those behind them, after this long. */
const TRUST_MILLISECONDS = 2000;
const MOST_CHARACTERS = 16_000_000;

const outlines = new Map<string, Outline>();
let characters = 0;

function outlineOf(path: string, now: number, mustBeFresh: boolean): Outline | undefined {
  const known = outlines.get(path);
  if (known && !mustBeFresh && now - known.checkedAt < TRUST_MILLISECONDS) return known;
  try {
    const stats = statSync(path);
    if (known && isSameFile(known.stamp, stats)) {
      known.checkedAt = now;
      return known;
    }
    const text = readText(path, stats);
    const heads = functionHeadsIn(text);
    const isIndex = heads.size === 0 && !/\bclass\b/.test(text);
    const outline = { stamp: stats, text, heads, isIndex, imports: undefined, fields: undefined, checkedAt: now };
    characters += text.length;
    if (characters > MOST_CHARACTERS) {
      outlines.clear();
      characters = text.length;
    }
    outlines.set(path, outline);
    return outline;
  } catch {
    // A file that cannot be read defines nothing that we could follow.
    outlines.delete(path);
    return undefined;
  }
}

const WHOLE_RELATIVE_PATH = /^\.\.?\/.*\.[cm]?js$/;

/** A path that names a file we already know needs no resolver, which is slow to ask. */
function pathsOf(importer: string, specifiers: readonly string[]): string[] {
  const folder = dirname(importer);
  return specifiers.flatMap((specifier) => {
    const path = WHOLE_RELATIVE_PATH.test(specifier) ? join(folder, specifier) : undefined;
    return path !== undefined && outlines.has(path) ? path : (resolveImport(importer, specifier) ?? []);
  });
}

function importsOf(source: SourceFile): string[] {
  const declared = source.nodes('ImportDeclaration').map((each) => each.source.value);
  const referenced = source.nodes('TSExternalModuleReference').map((each) => each.expression.value);
  const required = source.text.includes('require') ? source.nodes('CallExpression').flatMap((call) => specifierOfRequire(call) ?? []) : [];
  return [...new Set(pathsOf(source.path, declared.concat(referenced, required)))];
}

/** The outlines of the files near `source`, nearest first. Nothing when there are too many to tell. */
const neighboursOf = memo((source: SourceFile): Neighbours | undefined => {
  const now = Date.now();
  const all: Outline[] = [];
  let direct = 0;
  let ring = importsOf(source);
  const seen = new Set(ring);
  for (let step = 1; step <= FURTHEST_STEP; step += 1) {
    const next: string[] = [];
    // The files behind an index join the ring while it is walked.
    for (const path of ring) {
      if (seen.size > MOST_FILES) return undefined;
      const outline = outlineOf(path, now, step === 1);
      if (outline) all.push(outline);
      if (!outline || (step === FURTHEST_STEP && !outline.isIndex)) continue;
      for (const further of (outline.imports ??= pathsOf(path, specifiersIn(outline.text)))) {
        if (!seen.has(further)) (outline.isIndex ? ring : next).push(further);
        seen.add(further);
      }
    }
    if (step === 1) direct = all.length;
    ring = next;
  }
  return { all, direct };
});

/** False when no file within a few imports of `source` spells out a function under `name`. */
export function mayImportFunctionNamed(source: SourceFile, name: string): boolean {
  return !/^\w[\w$]*$/.test(name) || (neighboursOf(source)?.all.some(({ heads }) => heads.has(name)) ?? true);
}

/** True when a file nearby stores data under `name` on its instances, as in `this.max = max`. */
export function isFieldNear(source: SourceFile, name: string): boolean {
  const storesData = (outline: Outline): boolean => !outline.heads.has(name) && (outline.fields ??= fieldsIn(outline.text)).has(name);
  return neighboursOf(source)?.all.some(storesData) ?? false;
}

/** The names that `text` assigns on `this`, but for those that it rebinds, as in `this.run = this.run.bind(this)`. */
function fieldsIn(text: string): Set<string> {
  const writes = [...text.matchAll(/this\.([\w$]+) = (this\.\1)?/g)];
  const fields = new Set(writes.map(([, name = '']) => name));
  for (const [, name = '', itself] of writes) if (itself) fields.delete(name);
  return fields;
}

/** The functions of one name in a file nearby. */
interface Namesakes {
  /** The least that one of them may return. */
  readonly least: Yield;
  readonly isDirect: boolean;
  /** True when the same file has a function of this name too. */
  readonly defines: (other: string) => boolean;
}

const UNTOLD: Namesakes = { least: 'nothing', isDirect: true, defines: () => true };

export function namesakesNear(source: SourceFile, name: string): Namesakes[] {
  const neighbours = neighboursOf(source);
  if (!neighbours) return [UNTOLD];
  return neighbours.all.flatMap(({ heads, text }, index): Namesakes | [] => {
    const yields = heads.get(name)?.map((at) => yieldAt(text, at));
    return yields ? { least: leastOf(yields), isDirect: index < neighbours.direct, defines: (other) => heads.has(other) } : [];
  });
}
