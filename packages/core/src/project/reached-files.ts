import { loadsIn } from '../syntax/loads.ts';
import type { SourceFile } from '../syntax/source-file.ts';
import type { Project } from './project.ts';

/** The search parses no more files than this. */
const MOST_FILES = 300;

/** `start` and every file of the project that it loads, directly or not. Nothing when they cannot all be read. */
export function filesReachedFrom(start: SourceFile, project: Project): Set<SourceFile> | undefined {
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
