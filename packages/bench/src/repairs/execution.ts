// Which places of the repaired code ran, by the coverage that V8 writes.
import { readdirSync, readFileSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { diffChars } from 'diff';
import type { Finding } from './command.ts';

export type Coverage = readonly Profiler.ScriptCoverage[];

/** That of the files below `root`, from every process that wrote into `folder`. */
export function coverageIn(folder: string, root: string): Coverage {
  return readdirSync(folder).flatMap((name) => {
    const { result } = JSON.parse(readFileSync(join(folder, name), 'utf8')) as { result: Coverage };
    return result.filter(({ url }) => url.startsWith(pathToFileURL(root).href));
  });
}

/** True when the innermost range around `offset` ran in some process. */
export function wasRun(path: string, offset: number, coverage: Coverage): boolean {
  const lengthOf = (range: Profiler.CoverageRange): number => range.endOffset - range.startOffset;
  return coverage
    .filter(({ url }) => url === pathToFileURL(path).href)
    .some(({ functions }) => {
      const [innermost] = functions
        .flatMap(({ ranges }) => ranges)
        .filter(({ startOffset, endOffset }) => startOffset <= offset && offset < endOffset)
        .sort((a, b) => lengthOf(a) - lengthOf(b));
      return !!innermost && innermost.count > 0;
    });
}

/** Makes the function that tells where the place of a finding in `before` has come to lie in `after`. */
export function offsetsAcross(before: string, after: string): (finding: Finding) => number {
  const changes = diffChars(before, after);
  const lines = before.split(/(?<=\n)/);
  return ({ line, column }) => {
    const offset = lines.slice(0, line - 1).join('').length + column - 1;
    let [old, now] = [0, 0];
    for (const { added, removed, value } of changes) {
      if (!added && old + value.length > offset) return removed ? now : now + offset - old;
      if (!added) old += value.length;
      if (!removed) now += value.length;
    }
    return now;
  };
}
