import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** A Node program, with its arguments. */
export interface Program {
  readonly args: readonly string[];
  readonly cwd: string;
  readonly env?: Readonly<Record<string, string>>;
}

/** Times are in seconds, and memory in MiB. `cpu` and `memory` leave out child processes. */
export interface Usage {
  readonly wall: number;
  readonly cpu: number;
  readonly memory: number;
  readonly stdout: string;
}

export function probe(name: string): string {
  return fileURLToPath(new URL(`../../probes/${name}`, import.meta.url));
}

export function measure({ args, cwd, env }: Program): Usage {
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--require', probe('usage.cjs'), ...args],
    {
      cwd,
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    },
  );
  const wall = (performance.now() - start) / 1000;
  const [, stdout, stderr, usage] = output;
  // ESLint exits with 1 when it reports an error.
  if ((status !== 0 && status !== 1) || !usage || (status === 1 && !stdout))
    throw new Error(`${args.join(' ')} failed:\n${stderr ?? ''}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage) as NodeJS.ResourceUsage;
  return {
    wall,
    cpu: (userCPUTime + systemCPUTime) / 1e6,
    memory: maxRSS / 1024,
    stdout: stdout ?? '',
  };
}

function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? NaN;
}

export interface Duel {
  readonly ours: number;
  readonly theirs: number;
}

/** The median figure of each program. They take turns, so that a machine that slows down slows both. */
export function duel(
  ours: Program,
  theirs: Program,
  rounds: number,
  figureOf: (usage: Usage) => number,
): Duel {
  const pairs = Array.from(
    { length: rounds },
    () => [figureOf(measure(ours)), figureOf(measure(theirs))] as const,
  );
  return {
    ours: median(pairs.map(([figure]) => figure)),
    theirs: median(pairs.map(([, figure]) => figure)),
  };
}
