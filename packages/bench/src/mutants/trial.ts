import { packagesNamed } from '../corpus/packages.ts';
import { sourcesOf, type Source } from '../corpus/sources.ts';
import { keyOf } from '../labels.ts';
import { placeText, type Report } from '../lint.ts';
import { shuffled } from '../sample.ts';
import type { Settings } from '../settings.ts';
import { KINDS, mutantsOf, mutated, type Mutant } from './mutations.ts';

export interface Draw {
  readonly title: string;
  readonly places: number;
  readonly bugs: number;
  readonly sample: readonly Mutant[];
}

/** Takes one mutant from each package in turn, so that no large package speaks for all. */
function sampleOf(bugs: readonly Mutant[], { seed, size }: Settings): Mutant[] {
  const taken = new Map<string, number>();
  const turns = shuffled(
    bugs,
    seed,
    (mutant) => `${placeText(mutant)}@${String(mutant.edits[0].start)}`,
  ).map((mutant) => {
    const turn = (taken.get(mutant.package) ?? 0) + 1;
    taken.set(mutant.package, turn);
    return { mutant, turn };
  });
  const sample = turns.sort((a, b) => a.turn - b.turn).slice(0, size);
  return sample
    .map(({ mutant }) => mutant)
    .sort((a, b) => placeText(a).localeCompare(placeText(b), 'en', { numeric: true }));
}

/** A seeded sample of each kind of mutant. */
export function draw(settings: Settings): Draw[] {
  const mutants = packagesNamed(settings.names).flatMap((each) => mutantsOf(sourcesOf(each)));
  return Object.entries(KINDS).map(([name, title]) => {
    const places = mutants.filter(({ kind }) => kind === name);
    const bugs = places.filter(({ isBug }) => isBug);
    return { title, places: places.length, bugs: bugs.length, sample: sampleOf(bugs, settings) };
  });
}

/** True when some rule has more reports on some line than before. */
function hasNewReport(before: readonly Report[], after: readonly Report[]): boolean {
  const count = (reports: readonly Report[], key: string): number =>
    reports.filter((report) => keyOf(report) === key).length;
  return after.map(keyOf).some((key) => count(after, key) > count(before, key));
}

/** The mutants that cause no new report. */
export function missesOf(
  mutants: readonly Mutant[],
  check: (source: Source) => Report[],
): Mutant[] {
  const baselines = new Map<Source, Report[]>();
  return mutants.filter((mutant) => {
    try {
      const after = check(mutated(mutant));
      if (after.length === 0) return true;
      const before = baselines.get(mutant.source) ?? check(mutant.source);
      baselines.set(mutant.source, before);
      return !hasNewReport(before, after);
    } catch (cause) {
      throw new Error(`The ${mutant.kind} mutant at ${placeText(mutant)} could not be linted`, {
        cause,
      });
    }
  });
}
