// The rows on code that is made here. Each fails unless every bug in it is found.
import { join } from 'node:path';
import { duel, measure, type Program } from './measure.ts';
import { eslintRuns, previewRun, relintIn, relintRuns } from './programs.ts';
import { cells, type Row } from './rows.ts';
import { editedPackage, layOut, listeners, SHAPES, type Shape } from './shapes.ts';

const TIMES = 10;
const PACKAGE_FILES = 1889;

interface Report {
  readonly files: readonly { findings: readonly unknown[] }[];
  readonly summary: { readonly baseline: { hidden: number } | null };
}

function withFlags(program: Program, ...flags: string[]): Program {
  return { ...program, args: [...program.args, ...flags] };
}

function demand(what: string, found: number, wanted: number): void {
  if (found !== wanted) throw new Error(`${what}: ${String(found)}, not ${String(wanted)}`);
}

function cpuOf({ title, filesOf, hasBaseline }: Shape, count: number, scratch: string): number {
  const cwd = layOut(join(scratch, `${title} ${String(count)}`), filesOf(count));
  const flags = hasBaseline ? ['--baseline', 'known.json'] : [];
  const preview = withFlags(previewRun({ cwd, path: '.' }), ...flags);
  if (hasBaseline) measure(withFlags(preview, '--update-baseline'));
  const { cpu, stdout } = measure(withFlags(preview, '--format', 'json'));
  const { files, summary } = JSON.parse(stdout) as Report;
  demand(
    title,
    summary.baseline?.hidden ?? files.flatMap(({ findings }) => findings).length,
    count,
  );
  return cpu;
}

function growthRow(shape: Shape, scratch: string): Row {
  const [usual, large] = [shape.usual, TIMES * shape.usual];
  return {
    title: `${shape.title}: ${large.toLocaleString('en-US')} against ${usual.toLocaleString('en-US')}, CPU`,
    limit: '12×',
    run: () =>
      cells({ theirs: cpuOf(shape, usual, scratch), ours: cpuOf(shape, large, scratch) }, 's'),
  };
}

function relintRow(pauses: boolean, rounds: number, scratch: string): Row {
  const programFor = (count: number): Program => {
    const cwd = layOut(join(scratch, `edited ${String(count)}`), editedPackage(count));
    const [program] = relintRuns({ cwd, path: 'open.js' });
    return { ...program, env: { ...program.env, PAUSES: pauses ? 'yes' : '' } };
  };
  const when = pauses ? 'after a pause' : 'while typing';
  return {
    title: `Re-lint ${when} in a package of 1,889 files, against the file alone`,
    limit: '2×',
    run() {
      let most = 0;
      const times = duel(programFor(PACKAGE_FILES), programFor(1), rounds, (usage) => {
        const { median, reads, reports } = relintIn(usage);
        demand('Reports in the open file', reports, 1);
        most = Math.max(most, reads);
        return median;
      });
      const [ours, against, ratio] = cells(times, 'ms');
      return [`${ours}, ${most.toFixed(0)} reads`, against, ratio];
    },
  };
}

function fixRow(scratch: string): Row {
  return {
    title: 'Listeners of a class that one `eslint --fix` repairs',
    limit: '50',
    run() {
      const cwd = layOut(join(scratch, 'fix'), listeners(50));
      const [eslint] = eslintRuns({ cwd, path: 'panel.js' });
      const reportsOf = (...flags: string[]): number => {
        const { stdout } = measure(withFlags(eslint, '--format', 'json', ...flags));
        return (JSON.parse(stdout) as { messages: unknown[] }[]).flatMap(({ messages }) => messages)
          .length;
      };
      demand('Listeners reported', reportsOf(), 50);
      return ['', '', String(50 - reportsOf('--fix'))];
    },
  };
}

export function shapeRows(rounds: number, scratch: string): Row[] {
  return [
    ...SHAPES.map((shape) => growthRow(shape, scratch)),
    relintRow(false, rounds, scratch),
    relintRow(true, rounds, scratch),
    fixRow(scratch),
  ];
}
