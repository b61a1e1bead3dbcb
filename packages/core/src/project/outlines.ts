// Answers "could a file near this one define a function under that name?" from text alone, which costs a small part of
// parsing. It errs towards yes.
import { statSync } from 'node:fs';
import { memo } from '../syntax/memo.ts';
import { specifierOfRequire } from '../syntax/exports.ts';
import type { SourceFile } from '../syntax/source-file.ts';
import { readText } from './read.ts';
import { resolveImport } from './resolve.ts';

interface Outline {
  readonly stamp: string;
  readonly functionNames: ReadonlySet<string>;
  readonly specifiers: readonly string[];
  /** It only passes other files on, so going through it is no step. */
  readonly isIndex: boolean;
  imports?: readonly string[] | undefined;
  checkedAt: number;
}

/** How many imports away a method is looked for, and among how many files at most. */
const FURTHEST_STEP = 3;
const MOST_FILES = 500;
/** A file's own imports are looked at afresh each time; those behind them, after this long. */
const TRUST_MILLISECONDS = 2000;
const MOST_OUTLINES = 20_000;

const PARAMETERS_THEN_BODY = /(?<![\w$.]|\b[gs]et )(\w[\w$]*)['"]?\??\s*(?:<[^()\n]{0,200}>)?\((?:[^()]{0,400}\)\s*[{:]|[^()]{0,400}\([^()]{0,400}\)[^;{]{0,400}\)\s*[{:]|\s*\{)/g;
const KEY_THEN_FUNCTION = /\b(\w[\w$]*)['"]?\]?\s*[:=]\s*(?:(?:async\s+)?function\b|require\(|([a-z_$][\w$]*)\s*(?=[,;}\r\n]))|\bkey: *['"](\w+)/g;
const SPECIFIERS = /\b(?:from|require\s*\()\s*['"]([^'"\n]+)['"]/g;

function functionNamesIn(text: string): Set<string> {
  const names = new Set<string>();
  for (const [, name = ''] of text.matchAll(PARAMETERS_THEN_BODY)) names.add(name);
  const declared = new Set(names);
  for (const [, key, alias, compiledKey] of text.matchAll(KEY_THEN_FUNCTION)) {
    if (alias === undefined || declared.has(alias)) names.add(key ?? compiledKey ?? '');
  }
  return names;
}

const outlines = new Map<string, Outline>();

function outlineOf(path: string, now: number, mustBeFresh: boolean): Outline | undefined {
  const known = outlines.get(path);
  if (known && !mustBeFresh && now - known.checkedAt < TRUST_MILLISECONDS) return known;
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    const stamp = [ino, size, mtimeMs, ctimeMs].join();
    if (known?.stamp === stamp) return Object.assign(known, { checkedAt: now });
    const text = readText(path);
    const functionNames = functionNamesIn(text);
    const specifiers = Array.from(text.matchAll(SPECIFIERS), ([, specifier = '']) => specifier);
    const outline = { stamp, functionNames, specifiers, isIndex: functionNames.size === 0 && !/\bclass\b/.test(text), checkedAt: now };
    if (outlines.size >= MOST_OUTLINES) outlines.clear();
    outlines.set(path, outline);
    return outline;
  } catch {
    // A file that cannot be read defines nothing that we could follow.
    return undefined;
  }
}

function resolveAll(importer: string, specifiers: readonly string[]): string[] {
  return [...new Set(specifiers)].flatMap((specifier) => resolveImport(importer, specifier) ?? []);
}

/** The outlines of the files near `source`. Nothing when there are too many to tell. */
const outlinesAround = memo((source: SourceFile): Outline[] | undefined => {
  const declared = source.nodes('ImportDeclaration').map((each) => each.source.value);
  const referenced = source.nodes('TSExternalModuleReference').map((each) => each.expression.value);
  const required = source.text.includes('require') ? source.nodes('CallExpression').flatMap((call) => specifierOfRequire(call) ?? []) : [];
  const steps = new Map(resolveAll(source.path, [...declared, ...referenced, ...required]).map((path) => [path, 1]));
  const now = Date.now();
  const found: Outline[] = [];
  for (const [path, step] of steps) {
    if (steps.size > MOST_FILES) return undefined;
    const outline = outlineOf(path, now, step === 1);
    if (outline) found.push(outline);
    const next = outline?.isIndex ? step : step + 1;
    if (!outline || next > FURTHEST_STEP) continue;
    for (const further of (outline.imports ??= resolveAll(path, outline.specifiers))) if (!steps.has(further)) steps.set(further, next);
  }
  return found;
});

/** False when no file within a few imports of `source` spells out a function under `name`. */
export function mayImportFunctionNamed(source: SourceFile, name: string): boolean {
  return !/^\w[\w$]*$/.test(name) || (outlinesAround(source)?.some(({ functionNames }) => functionNames.has(name)) ?? true);
}
