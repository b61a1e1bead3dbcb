// Answers "could a file near this one define a function under that name?" from text alone, which costs a small part of
// parsing. It errs towards yes.
import { statSync } from 'node:fs';
import { memo } from '../syntax/memo.ts';
import { specifierOfRequire } from '../syntax/exports.ts';
import type { SourceFile } from '../syntax/source-file.ts';
import { functionHeadsIn, leastOf, type Yield } from './function-heads.ts';
import { readText, stampOf } from './read.ts';
import { resolveImports, specifiersIn } from './resolve.ts';

interface Outline {
  readonly stamp: string;
  readonly heads: ReadonlyMap<string, Yield>;
  readonly specifiers: readonly string[];
  /** It only passes other files on, so going through it is no step. */
  readonly isIndex: boolean;
  imports?: readonly string[] | undefined;
  checkedAt: number;
}

interface Neighbour extends Pick<Outline, 'heads'> {
  readonly step: number;
}

/** How many imports away a method is looked for, and among how many files at most. */
const FURTHEST_STEP = 3;
const MOST_FILES = 500;
/** A file's own imports are looked at afresh each time; those behind them, after this long. */
const TRUST_MILLISECONDS = 2000;
const MOST_OUTLINES = 20_000;

const outlines = new Map<string, Outline>();

function outlineOf(path: string, now: number, mustBeFresh: boolean): Outline | undefined {
  const known = outlines.get(path);
  if (known && !mustBeFresh && now - known.checkedAt < TRUST_MILLISECONDS) return known;
  try {
    const stats = statSync(path);
    const stamp = stampOf(stats);
    if (known?.stamp === stamp) return Object.assign(known, { checkedAt: now });
    const text = readText(path, stats);
    const heads = functionHeadsIn(text);
    const specifiers = specifiersIn(text);
    const outline = { stamp, heads, specifiers, isIndex: heads.size === 0 && !/\bclass\b/.test(text), checkedAt: now };
    if (outlines.size >= MOST_OUTLINES) outlines.clear();
    outlines.set(path, outline);
    return outline;
  } catch {
    // A file that cannot be read defines nothing that we could follow.
    return undefined;
  }
}

/** The outlines of the files near `source`, each with its distance. Nothing when there are too many to tell. */
const outlinesAround = memo((source: SourceFile): Neighbour[] | undefined => {
  const declared = source.nodes('ImportDeclaration').map((each) => each.source.value);
  const referenced = source.nodes('TSExternalModuleReference').map((each) => each.expression.value);
  const required = source.text.includes('require') ? source.nodes('CallExpression').flatMap((call) => specifierOfRequire(call) ?? []) : [];
  const steps = new Map(resolveImports(source.path, [...declared, ...referenced, ...required]).map((path) => [path, 1]));
  const now = Date.now();
  const found: Neighbour[] = [];
  for (const [path, step] of steps) {
    if (steps.size > MOST_FILES) return undefined;
    const outline = outlineOf(path, now, step === 1);
    if (outline) found.push({ heads: outline.heads, step });
    const next = outline?.isIndex ? step : step + 1;
    if (!outline || next > FURTHEST_STEP) continue;
    for (const further of (outline.imports ??= resolveImports(path, outline.specifiers))) if (!steps.has(further)) steps.set(further, next);
  }
  return found;
});

/** False when no file within a few imports of `source` spells out a function under `name`. */
export function mayImportFunctionNamed(source: SourceFile, name: string): boolean {
  return !/^\w[\w$]*$/.test(name) || (outlinesAround(source)?.some(({ heads }) => heads.has(name)) ?? true);
}

/** The least that a function `name` nearby may return: in a file that is imported directly, or in one that passes `counts`. */
export function leastYieldNear(source: SourceFile, name: string, counts: (names: Pick<Set<string>, 'has'>) => boolean): Yield {
  const near = outlinesAround(source)?.filter(({ heads, step }) => heads.has(name) && (step === 1 || counts(heads)));
  return near ? leastOf(near.map(({ heads }) => heads.get(name))) : 'nothing';
}
