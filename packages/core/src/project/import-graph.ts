import { basename, dirname } from 'node:path';
import { loadsIn, type Load } from '../syntax/loads.ts';
import { cached, memo } from '../syntax/memo.ts';
import { sourceOf, type SourceFile } from '../syntax/source-file.ts';
import { isSourcePath, type Package } from './package.ts';

/** No question about the graph parses more files than this. */
const MOST_FILES = 300;

/** The places in `importer` that load the file at `path`. */
export function loadsBetween(importer: SourceFile, path: string, { project }: Package): Load[] {
  return loadsIn(importer).filter(({ specifier }) => project.resolve(importer, specifier) === path);
}

function specifierPatternFor(path: string): RegExp {
  const stem = basename(path).replace(/\.\w+$/, '');
  const escaped = (name: string): string => name.replace(/[^\w-]/g, '\\$&');
  const names =
    stem === 'index' ? `index|${escaped(basename(dirname(path)))}|['"\`/]\\.\\.?` : escaped(stem);
  return new RegExp(`(?:${names})(?:\\.\\w+|/)?['"\`]`);
}

const loadsByTarget = memo((pkg: Package) =>
  cached(({ path }: SourceFile): Load[] | undefined => {
    const candidates = pkg.pathsMatching(specifierPatternFor(path)).filter(isSourcePath);
    if (candidates.length > MOST_FILES) return undefined;
    const importers = candidates.map((each) => pkg.project.load(each));
    return importers.every((each) => each !== undefined)
      ? importers.flatMap((importer) => loadsBetween(importer, path, pkg))
      : undefined;
  }),
);

/** The places in the package that load `target`. Nothing when they cannot all be found. */
export function loadsOf(target: SourceFile, pkg: Package): readonly Load[] | undefined {
  return loadsByTarget(pkg)(target);
}

/** `start` and every file of the project that it loads, directly or not. Nothing when they cannot all be read. */
export function filesReachedFrom(
  start: SourceFile,
  { project }: Package,
): Set<SourceFile> | undefined {
  const reached = new Set([start]);
  // A set visits what is added to it while it is walked.
  for (const source of reached) {
    for (const path of loadsIn(source).flatMap(
      ({ specifier }) => project.resolve(source, specifier) ?? [],
    )) {
      const next = project.load(path);
      if (!next || reached.size > MOST_FILES) return undefined;
      reached.add(next);
    }
  }
  return reached;
}

/** True when, from every entry of the package, `first` has begun to load by the time that `later` does. */
export function isLoadedAfter(later: SourceFile, first: SourceFile, pkg: Package): boolean {
  const startsFirst = (importer: SourceFile, load: Load): boolean =>
    loadsIn(importer).some((earlier) => {
      if (!earlier.isCertain || earlier.node.range[0] >= load.node.range[0]) return false;
      if (pkg.project.resolve(importer, earlier.specifier) === first.path) return true;
      // `import './setup'`, where that imports the file.
      const setup = pkg.project.import(importer, earlier.specifier);
      return (
        !!setup &&
        loadsBetween(setup, first.path, pkg).some(({ isCertain }) => isCertain) &&
        !filesReachedFrom(setup, pkg)?.has(later)
      );
    });
  const waiting = new Set([later]);
  for (const source of waiting) {
    const loads = loadsOf(source, pkg);
    // What nothing imports is an entry.
    if (!loads?.length || waiting.size > MOST_FILES) return false;
    for (const load of loads) {
      const importer = sourceOf(load.node);
      if (importer !== first && !startsFirst(importer, load)) waiting.add(importer);
    }
  }
  return true;
}
