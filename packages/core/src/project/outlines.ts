// Answers "could a file near this one define a function under that name?" from text alone, which costs a small part of
// parsing. It errs towards yes.
import { isClassicScript } from '../syntax/dialect.ts';
import { specifierOfRequire } from '../syntax/exports.ts';
import { cached, memo } from '../syntax/memo.ts';
import type { SourceFile } from '../syntax/source-file.ts';
import { snapshotFor } from './catalog.ts';
import type { Yield } from './function-heads.ts';
import {
  outlineAt,
  outlinesDefining,
  outlinesImportedBy,
  trimOutlines,
  type Outline,
} from './outline.ts';

/** The outlines near a file, each with the number of imports that lead to it. */
type Neighbours = Map<Outline, number>;

/** How many imports away a method is looked for, and among how many files at most. */
const FURTHEST_STEP = 3;
const MOST_FILES = 500;

function importsOf(source: SourceFile): Outline[] {
  const declared = source.nodes('ImportDeclaration').map((each) => each.source.value);
  const referenced = source.nodes('TSExternalModuleReference').map((each) => each.expression.value);
  const required = source.text.includes('require')
    ? source.nodes('CallExpression').flatMap((call) => specifierOfRequire(call) ?? [])
    : [];
  return outlinesImportedBy(source.path, declared.concat(referenced, required));
}

const analysedPaths = new Set<string>();
let areOpen = false;

/** Runs `analyse` with each gate here saying "maybe", so that a test can show that they hide nothing. */
export function withOpenGates<Result>(analyse: () => Result): Result {
  areOpen = true;
  try {
    return analyse();
  } finally {
    areOpen = false;
  }
}

/** Nothing when there are too many to tell. */
const neighboursOf = memo((source: SourceFile): Neighbours | undefined => {
  if (areOpen) return undefined;
  trimOutlines();
  const direct = importsOf(source);
  // A run over many files meets each once. One that comes again is being edited, and so may its imports be.
  if (analysedPaths.has(source.path)) for (const outline of direct) outline.refresh();
  analysedPaths.add(source.path);
  const neighbours: Neighbours = new Map();
  gather(neighbours, direct, 1);
  return neighbours.size > MOST_FILES ? undefined : neighbours;
});

function gather(neighbours: Neighbours, outlines: readonly Outline[], step: number): void {
  for (let index = 0; index < outlines.length && neighbours.size <= MOST_FILES; index += 1) {
    const outline = outlines[index] as Outline;
    if ((neighbours.get(outline) ?? FURTHEST_STEP + 1) <= step) continue;
    neighbours.set(outline, step);
    if (outline.isStale) outline.refresh();
    // Going through an index is no step.
    const next = outline.isIndex ? step : step + 1;
    if (next <= FURTHEST_STEP) gather(neighbours, outline.imports, next);
  }
}

/** A classic script imports nothing, and may share its globals with any other. */
function scriptsWithFunction(source: SourceFile, name: string): string[] {
  const files = isClassicScript(source) ? snapshotFor(source.path) : undefined;
  return files?.pathsDefining('function', name).filter((path) => path !== source.path) ?? [];
}

/** False when no file within a few imports of `source`, and no script beside it, spells out a function under `name`. */
export function mayImportFunctionNamed(source: SourceFile, name: string): boolean {
  const neighbours = neighboursOf(source);
  return (
    !neighbours ||
    !/^\w[\w$]*$/.test(name) ||
    outlinesDefining(name).some((outline) => neighbours.has(outline)) ||
    scriptsWithFunction(source, name).length > 0
  );
}

/** True when a file nearby stores data under `name` on its instances, as in `this.max = max`. */
export function isFieldNear(source: SourceFile, name: string): boolean {
  return [...(neighboursOf(source)?.keys() ?? [])].some((outline) => outline.hasField(name));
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
  const scripts = scriptsWithFunction(source, name);
  if (!neighbours || scripts.length > MOST_FILES) return [UNTOLD];
  const shared = scripts.map(outlineAt);
  for (const outline of shared) if (outline.isStale) outline.refresh();
  return [...outlinesDefining(name).filter((outline) => neighbours.has(outline)), ...shared].map(
    (outline) => ({
      least: outline.yieldOf(name),
      isDirect: neighbours.get(outline) === 1,
      defines: (other) => outline.heads.has(other),
    }),
  );
}

/** For each specifier, its file and those that an index there passes on. Nothing when they are too many to tell. */
const outlinesBehind = memo((source: SourceFile) =>
  cached((specifier: string): Outline[] | undefined => {
    if (areOpen) return undefined;
    neighboursOf(source);
    const behind = new Set(outlinesImportedBy(source.path, [specifier]));
    // A set visits what is added to it while it is walked.
    for (const outline of behind) {
      if (outline.isStale) outline.refresh();
      const imports = outline.isIndex ? outline.imports : [];
      if (behind.size + imports.length > MOST_FILES) return undefined;
      for (const next of imports) behind.add(next);
    }
    return [...behind];
  }),
);

/** False when the module spells out no constructor under `name`. */
export function mayExportConstructor(source: SourceFile, specifier: string, name: string): boolean {
  return outlinesBehind(source)(specifier)?.some((outline) => outline.hasConstructor(name)) ?? true;
}

/** False when no file within a few imports of `source` does. */
export function mayImportConstructorNamed(source: SourceFile, name: string): boolean {
  const neighbours = neighboursOf(source);
  return !neighbours || [...neighbours.keys()].some((outline) => outline.hasConstructor(name));
}

/** False when the module declares no variable `name` that it keeps to itself. */
export function mayHidePrivate(source: SourceFile, specifier: string, name: string): boolean {
  return outlinesBehind(source)(specifier)?.some((outline) => outline.mayKeepPrivate(name)) ?? true;
}

/** False when no other script both defines the global `holder` and keeps a variable `name` to itself. */
export function mayShareHolderOf(source: SourceFile, holder: string, name: string): boolean {
  if (areOpen) return true;
  const paths = snapshotFor(source.path)?.pathsDefining('value', holder, [name]) ?? [];
  return paths.map(outlineAt).some((outline) => {
    if (outline.isStale) outline.refresh();
    return outline.path !== source.path && outline.mayKeepPrivate(name);
  });
}
