import { availableParallelism, cpus } from 'node:os';
import { download } from '../corpus/cache.ts';
import { inScratch } from '../corpus/scratch.ts';
import { printTable } from '../markdown.ts';
import { checkout } from '../rounds/checkout.ts';
import type { Settings } from '../settings.ts';
import { tenTimesAsLong, tenTimesTheFiles } from '../speed/growth.ts';
import { duel, measure, type Usage } from '../speed/measure.ts';
import {
  eslintRuns,
  jscodeshiftRun,
  previewRun,
  relintIn,
  relintRuns,
  type Input,
} from '../speed/programs.ts';
import { cells, type Row } from '../speed/rows.ts';
import { shapeRows } from '../speed/shape-rows.ts';

const LARGE = { repo: 'ckeditor/ckeditor5', commit: '20b0749f8ef9d65ab8b13733d1b9c85ea306649e' };

const cpu = (usage: Usage): number => usage.cpu;
const wall = (usage: Usage): number => usage.wall;
const printed = (usage: Usage): number => relintIn(usage).median;

function rowsOf({ rounds, clones }: Settings, scratch: string): Row[] {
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
      limit: input === three ? '1.25×' : '',
      run: () => cells(duel(...eslintRuns(input), rounds, cpu), 's'),
    })),
    {
      title: 'A later lint of an open file, CPU, against one empty rule',
      limit: '',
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
      limit: input === three ? '6× faster' : '',
      run: () => {
        const times = duel(previewRun(input), jscodeshiftRun(input), rounds, wall);
        return cells(times, 's', `${(times.theirs / times.ours).toFixed(1)}× faster`);
      },
    })),
    {
      title: 'Codemod on ten times the files, CPU',
      limit: '12×',
      run: () => cells(duel(previewRun(copies), previewRun(three), few, cpu), 's'),
    },
    {
      title: 'Codemod on a file ten times as long, CPU',
      limit: '12×',
      run: () => cells(duel(previewRun(long), previewRun(usual), few, cpu), 's'),
    },
    {
      title: 'ESLint on ten times the files, CPU',
      limit: '12×',
      run: () => cells(duel(eslintRuns(copies)[0], eslintRuns(three)[0], 1, cpu), 's'),
    },
    {
      title: 'ESLint on a file ten times as long, CPU',
      limit: '12×',
      run: () => cells(duel(eslintRuns(long)[0], eslintRuns(usual)[0], few, cpu), 's'),
    },
    {
      title: 'Peak memory of the codemod on a million lines',
      limit: '340 MiB',
      run: () => ['', '', `${measure(previewRun(copies)).memory.toFixed(0)} MiB`],
    },
    ...shapeRows(few, scratch),
    {
      title: `Codemod preview on ${LARGE.repo}`,
      limit: '',
      run() {
        const cwd = checkout(LARGE.repo, LARGE.commit, clones);
        const usage = measure(previewRun({ cwd, path: '.' }));
        const times = `${usage.cpu.toFixed(0)} s of CPU, ${usage.wall.toFixed(0)} s of wall time`;
        return [times, '', `${usage.memory.toFixed(0)} MiB`];
      },
    },
  ];
}

/** Times whole processes, start-up included. `names` picks the rows that have one of them in their title. */
export function speed(settings: Settings): void {
  const { names } = settings;
  inScratch((scratch) => {
    const rows = rowsOf(settings, scratch).filter(
      ({ title }) => names.length === 0 || names.some((name) => title.includes(name)),
    );
    const measured = rows.map(({ title, limit, run }) => {
      console.error(`Measuring: ${title}`);
      const figures = run();
      console.error(`  ${figures.join(' | ')}`);
      return [title, ...figures, limit];
    });
    printTable(['What', 'Ours', 'Against', 'Result', 'Target'], measured);
  });
  console.log(
    `${cpus()[0]?.model ?? 'Unknown processor'}, ${String(availableParallelism())} cores, Node ${process.versions.node}.`,
  );
}
