import { basename, dirname } from 'node:path';
import { loadsIn, type Load } from '../syntax/loads.ts';
import { cached, memo } from '../syntax/memo.ts';
import type { SourceFile } from '../syntax/source-file.ts';
import { isSourcePath, type Package } from './package.ts';

/** No question about the graph parses more files than this. */
const MOST_FILES = 300;

/** The places in `importer` that load the file at `path`. */
function loadsBetween(importer: SourceFile, path: string, { project }: Package): Load[] {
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
  { project }: Pick<Package, 'project'>,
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
