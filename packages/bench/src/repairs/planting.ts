// Puts bugs into a copy of a package, so that its tests have repairs to run through.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Package } from '../corpus/packages.ts';
import { sourcesOf, type Source } from '../corpus/sources.ts';
import { matchAlias } from '../mutants/alias.ts';
import { mutantsOf, mutated, type Mutant } from '../mutants/mutations.ts';
import { codemod, type Run } from './command.ts';

export interface Planting {
  /** All bugs that were tried. */
  readonly tried: number;
  /** Those that are in the copy now. */
  readonly planted: readonly Mutant[];
}

/** No two share a line, so that each finding belongs to one bug. Of nested ones, the innermost stays. */
function apart(mutants: readonly Mutant[]): Mutant[] {
  const kept: Mutant[] = [];
  const lengthOf = ({ lines }: Mutant): number => lines[1] - lines[0];
  for (const mutant of mutants.toSorted((a, b) => lengthOf(a) - lengthOf(b))) {
    const meets = ({ file, lines }: Mutant): boolean =>
      file === mutant.file && lines[0] <= mutant.lines[1] && mutant.lines[0] <= lines[1];
    if (!kept.some(meets)) kept.push(mutant);
  }
  return kept;
}

function write(sources: Iterable<Source>, mutants: readonly Mutant[]): void {
  for (const source of sources) {
    const edits = mutants
      .flatMap((each) => (each.source === source ? each.edits : []))
      .sort((a, b) => a.start - b.start);
    writeFileSync(join(source.root, source.file), mutated({ source, edits }).text);
  }
}

export function findingsOf({ file, lines }: Mutant, { files }: Run): Run['files'][0]['findings'] {
  const findings = files.find(({ path }) => path === file)?.findings ?? [];
  return findings.filter(({ line }) => lines[0] <= line && line <= lines[1]);
}

/** A bug that gets no safe repair would fail the tests by itself, and is taken out again. */
export function plantBugs(pinned: Package, root: string): Planting {
  const sources = sourcesOf(pinned, root).filter(({ file }) => !file.startsWith('test'));
  const tried = apart(mutantsOf(sources, matchAlias).filter(({ isBug }) => isBug));
  const touched = new Set(tried.map(({ source }) => source));
  let planted = tried;
  for (let before = Infinity; planted.length < before;) {
    before = planted.length;
    write(touched, planted);
    if (planted.length === 0) break;
    const preview = codemod(pinned, root, '--dry');
    planted = planted.filter((mutant) => {
      const findings = findingsOf(mutant, preview);
      return findings.length > 0 && findings.every(({ status }) => status === 'fixable');
    });
  }
  return { tried: tried.length, planted };
}
