import { lint, placeText } from '../lint.ts';
import { percent, printList, printTable } from '../markdown.ts';
import { mutated, type Mutant } from '../mutants/mutations.ts';
import { draw, missesOf } from '../mutants/trial.ts';
import { recommendedConfig } from '../product.ts';
import type { Settings } from '../settings.ts';

function describe(mutant: Mutant): string {
  const line = mutated(mutant).text.split('\n')[mutant.line - 1] ?? '';
  return `${placeText(mutant)}  ${line.trim().slice(0, 120)}`;
}

/** Plants bugs in real files, one at a time, and counts how many are reported. */
export async function recall(settings: Settings): Promise<void> {
  const config = await recommendedConfig();
  const rows = draw(settings).map(({ title, places, bugs, sample }) => {
    const misses = missesOf(sample, (source) => lint(source, config));
    if (settings.lists) printList(`Missed: ${title}`, misses.map(describe));
    return { title, places, bugs, tried: sample.length, hits: sample.length - misses.length };
  });
  const sum = (column: 'places' | 'bugs' | 'tried' | 'hits'): number =>
    rows.reduce((total, row) => total + row[column], 0);
  const all = {
    title: '**All**',
    places: sum('places'),
    bugs: sum('bugs'),
    tried: sum('tried'),
    hits: sum('hits'),
  };
  printTable(
    ['Mutation', 'Places', 'Make a bug', 'Tried', 'Reported', 'Recall'],
    [...rows, all].map(({ title, places, bugs, tried, hits }) => [
      title,
      places,
      bugs,
      tried,
      hits,
      percent(hits, tried),
    ]),
  );
}
