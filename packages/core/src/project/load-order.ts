// Which files a module brings with it, and which of two loads first.
import { loadsIn, type Load } from '../syntax/loads.ts';
import { cached, memo } from '../syntax/memo.ts';
import { sourceOf, type SourceFile } from '../syntax/source-file.ts';
import { MOST_FILES } from './files.ts';
import type { Project } from './project.ts';
import { loadsByTargetIn } from './resolved-loads.ts';

/** The places in `importer` that load `target`. */
export function loadsBetween(importer: SourceFile, target: SourceFile): readonly Load[] {
  return loadsByTargetIn(importer).get(target.path) ?? [];
}

const reachedIn = memo((project: Project) =>
  cached((start: SourceFile): ReadonlySet<SourceFile> | undefined => {
    const reached = new Set([start]);
    // A set visits what is added to it while it is walked.
    for (const source of reached) {
      for (const path of loadsByTargetIn(source).keys()) {
        const next = project.load(path);
        if (!next || reached.size > MOST_FILES) return undefined;
        reached.add(next);
      }
    }
    return reached;
  }),
);

/** `start` and every file of the project that it loads, directly or not. Nothing when they cannot all be read. */
export function filesLoadedBy(
  start: SourceFile,
  project: Project,
): ReadonlySet<SourceFile> | undefined {
  return reachedIn(project)(start);
}

/** True when, from every entry of the project, `first` has begun to load by the time that `later` does. */
export function isLoadedAfter(later: SourceFile, first: SourceFile, project: Project): boolean {
  const startsFirst = (importer: SourceFile, load: Load): boolean =>
    loadsIn(importer).some((earlier) => {
      if (!earlier.isCertain || earlier.node.range[0] >= load.node.range[0]) return false;
      if (project.resolve(importer, earlier.specifier) === first.path) return true;
      // `import './setup'`, where that imports the file.
      const setup = project.import(importer, earlier.specifier);
      return (
        !!setup &&
        loadsBetween(setup, first).some(({ isCertain }) => isCertain) &&
        !filesLoadedBy(setup, project)?.has(later)
      );
    });
  const waiting = new Set([later]);
  for (const source of waiting) {
    const { loads, unread } = project.loadsOf(source);
    // What nothing imports is an entry.
    if (loads.length === 0 || unread.length > 0 || waiting.size > MOST_FILES) return false;
    for (const load of loads) {
      const importer = sourceOf(load.node);
      if (importer !== first && !startsFirst(importer, load)) waiting.add(importer);
    }
  }
  return true;
}
