// Which repairs with a footprint can be made in one pass.
import type { Edit } from '../edits/edit.ts';
import type { Change } from '../proof/repair.ts';
import { groupBy } from '../syntax/memo.ts';

/** Insertions at one offset follow each other, and so do not overlap. */
function overlaps({ range: a }: Edit, { range: b }: Edit): boolean {
  return a[0] < b[1] && b[0] < a[1];
}

/** The edits, by path, of the first of `repairs` and of all others that are independent of it and of each other. */
export function editsOfBatch(path: string, repairs: readonly Change[]): Map<string, Edit[]> {
  const sharers = groupBy(
    repairs.flatMap((repair) => (repair.footprint?.shares ?? []).map((key) => ({ key, repair }))),
    ({ key }) => key,
  );
  const waiting = new Set(Array.from(sharers.values(), (all) => all.slice(1).at(-1)?.repair));
  const owned = new Set<string>();
  const batch = new Map<string, Edit[]>();
  for (const repair of repairs) {
    const { owns = [] } = repair.footprint ?? {};
    const files = [[path, repair.edits] as const, ...(repair.otherFiles ?? [])];
    const clashes = ([file, edits]: (typeof files)[0]): boolean =>
      edits.some((edit) => batch.get(file)?.some((other) => overlaps(edit, other)));
    if (waiting.has(repair) || owns.some((key) => owned.has(key)) || files.some(clashes)) continue;
    for (const key of owns) owned.add(key);
    for (const [file, edits] of files) batch.set(file, (batch.get(file) ?? []).concat(edits));
  }
  return batch;
}
