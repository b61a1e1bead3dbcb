import { availableParallelism, cpus } from 'node:os';
import { download } from '../corpus/cache.ts';
import { inScratch } from '../corpus/scratch.ts';
import { printTable } from '../markdown.ts';
import type { Settings } from '../settings.ts';
import { tenTimesAsLong, tenTimesTheFiles } from '../speed/growth.ts';
import { duel, peakMemoryOf, type Duel, type Usage } from '../speed/measure.ts';
import {
  eslintRuns,
  jscodeshiftRun,
  previewRun,
  relintRuns,
  type Input,
} from '../speed/programs.ts';

interface Row {
  readonly title: string;
  readonly limit: string;
  readonly run: () => [ours: string, against: string, result: string];
}

const cpu = (usage: Usage): number => usage.cpu;
const wall = (usage: Usage): number => usage.wall;
const printed = (usage: Usage): number => Number(usage.stdout);

function cells(
  { ours, theirs }: Duel,
  unit: string,
  result = `${(ours / theirs).toFixed(2)}×`,
): [string, string, string] {
  return [`${ours.toPrecision(3)} ${unit}`, `${theirs.toPrecision(3)} ${unit}`, result];
}

function rowsOf(rounds: number, scratch: string): Row[] {
  const three: Input = { cwd: download('three@0.170.0'), path: 'src' };
  const rxjs: Input = { cwd: download('rxjs@7.8.1'), path: 'src', isTypeScript: true };
  const libraries = Object.entries({ three, rxjs });
  const copies = tenTimesTheFiles(three, scratch);
  const [long, usual] = tenTimesAsLong(
    { cwd: download('jquery@3.7.1'), path: 'dist/jquery.js' },
    scratch,
  );
  // Each takes many times as long as the other rows.
  const few = Math.min(rounds, 3);
  return [
    ...libraries.map(([name, input]): Row => ({
      title: `ESLint on ${name}, CPU, against one empty rule`,
      limit: '1.15×',
      run: () => cells(duel(...eslintRuns(input), rounds, cpu), 's'),
    })),
    {
      title: 'A later lint of an open file, against one empty rule',
      limit: '1.2×',
      run: () =>
        cells(
          duel(
            ...relintRuns({ ...three, path: 'src/renderers/webgl/WebGLTextures.js' }),
            rounds,
            printed,
          ),
          'ms',
        ),
    },
    ...libraries.map(([name, input]): Row => ({
      title: `Codemod preview on ${name}, wall time, against jscodeshift`,
      limit: input === three ? '4× faster' : '',
      run: () => {
        const times = duel(previewRun(input), jscodeshiftRun(input), rounds, wall);
        return cells(times, 's', `${(times.theirs / times.ours).toFixed(1)}× faster`);
      },
    })),
    {
      title: 'Codemod on ten times the files',
      limit: '12×',
      run: () => cells(duel(previewRun(copies), previewRun(three), few, wall), 's'),
    },
    {
      title: 'Codemod on a file ten times as long',
      limit: '12×',
      run: () => cells(duel(previewRun(long), previewRun(usual), few, wall), 's'),
    },
    {
      title: 'ESLint on ten times the files',
      limit: '12×',
      run: () => cells(duel(eslintRuns(copies)[0], eslintRuns(three)[0], 1, wall), 's'),
    },
    {
      title: 'ESLint on a file ten times as long',
      limit: '12×',
      run: () => cells(duel(eslintRuns(long)[0], eslintRuns(usual)[0], few, wall), 's'),
    },
    {
      title: 'Peak memory of the codemod on a million lines',
      limit: '1 GiB',
      run: () => ['', '', `${peakMemoryOf(previewRun(copies)).toFixed(0)} MiB`],
    },
  ];
}

/** Times whole processes, start-up included. `names` picks the rows that have one of them in their title. */
export function speed({ rounds, names }: Settings): void {
  inScratch((scratch) => {
    const rows = rowsOf(rounds, scratch).filter(
      ({ title }) => names.length === 0 || names.some((name) => title.includes(name)),
    );
    const measured = rows.map(({ title, limit, run }) => {
      console.error(`Measuring: ${title}`);
      return [title, ...run(), limit];
    });
    printTable(['What', 'Ours', 'Against', 'Result', 'Target'], measured);
  });
  console.log(
    `${cpus()[0]?.model ?? 'Unknown processor'}, ${String(availableParallelism())} cores, Node ${process.versions.node}.`,
  );
}
