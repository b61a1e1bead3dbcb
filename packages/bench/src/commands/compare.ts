import { packagesNamed } from '../corpus/packages.ts';
import { sourcesOf } from '../corpus/sources.ts';
import { keyOf, readLabels, score } from '../labels.ts';
import type { Report } from '../lint.ts';
import { percent, printList, printTable } from '../markdown.ts';
import type { Mutant } from '../mutants/mutations.ts';
import { draw, missesOf } from '../mutants/trial.ts';
import { RIVALS, TypedLinter } from '../rivals/typed-lint.ts';
import { shuffled } from '../sample.ts';
import type { Settings } from '../settings.ts';

const REPORTS_READ = 50;

/** What `accuracy` and `recall` measure, for the rules that people use today. */
export function compare(settings: Settings): void {
  const draws = draw(settings);
  const reports: Report[] = [];
  const misses = new Set<Mutant>();
  for (const pinned of packagesNamed(settings.names)) {
    console.error(`Type-checking ${pinned.name}`);
    const sources = sourcesOf(pinned);
    const linter = new TypedLinter(sources);
    const found = sources.flatMap((source) => linter.lint(source));
    const mutants = draws
      .flatMap(({ sample }) => sample)
      .filter((mutant) => mutant.package === pinned.name);
    for (const miss of missesOf(mutants, (source) => linter.lint(source))) misses.add(miss);
    reports.push(...found);
  }

  const labels = readLabels('rival-labels');
  const rows = Object.keys(RIVALS).map((name) => {
    const all = reports.filter(({ rule }) => rule === name);
    const sample = shuffled(all, settings.seed, keyOf).slice(0, REPORTS_READ);
    const { right, wrong, unlabelled } = score(sample, labels);
    printList(`Unlabelled: ${name}`, unlabelled.map(keyOf));
    return [
      `\`${name}\``,
      all.length,
      right.length,
      wrong.length,
      unlabelled.length,
      percent(right.length, right.length + wrong.length),
    ];
  });
  printTable(['Rule', 'Reports', 'True', 'False', 'Unlabelled', 'Share true'], rows);

  const all = { title: '**All**', sample: draws.flatMap(({ sample }) => sample) };
  printTable(
    ['Mutation', 'Tried', 'Reported', 'Recall'],
    [...draws, all].map(({ title, sample }) => {
      const hits = sample.filter((mutant) => !misses.has(mutant)).length;
      return [title, sample.length, hits, percent(hits, sample.length)];
    }),
  );
}
