import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { internalFailure } from '../failure.ts';
import type { Target } from '../files/selection.ts';
import type { Examined } from './examine.ts';
import { drain, type Done, type Queue } from './queue.ts';

/** A thread has to load and warm up the whole analysis again, which less source than this does not repay. */
const BYTES_FOR_A_THREAD = 1_000_000;
const MOST_THREADS = 8;

function threadsFor(targets: readonly Target[]): number {
  const asked = Number(process.env.PATTERN_HYGIENE_THREADS);
  const bytes = targets.reduce((sum, { size }) => sum + size, 0);
  const useful = Math.min(
    availableParallelism(),
    MOST_THREADS,
    Math.floor(bytes / BYTES_FOR_A_THREAD),
  );
  return Math.min(asked >= 1 ? Math.floor(asked) : useful, targets.length);
}

/** Examines every target, on this thread and on as many more as pay. The results are in the order of the targets. */
export async function examineAll(
  work: Pick<Queue, 'targets' | 'everyFile' | 'choices'>,
  onProgress: (done: number, total: number) => void,
): Promise<Examined[]> {
  const { targets } = work;
  const queue: Queue = {
    ...work,
    taken: new Int32Array(new SharedArrayBuffer(4 * (targets.length + 1))),
    start: 0,
  };
  const results = new Map<number, Examined>();
  let lastError: unknown = 'a thread ended early';
  let finish = (): void => undefined;
  const finished = new Promise<void>((resolve) => (finish = resolve));
  const record = ([index, examined]: Done): void => {
    if (results.set(index, examined).size === targets.length) finish();
  };

  const threads = threadsFor(targets);
  const workers = Array.from({ length: threads - 1 }, (_, index) => {
    const workerData: Queue = {
      ...queue,
      start: Math.floor(((index + 1) * targets.length) / threads),
    };
    // The build puts worker.js beside the file that holds this code.
    return new Worker(new URL('worker.js', import.meta.url), { workerData })
      .on('message', record)
      .on('error', (error) => (lastError = error));
  });
  const exits = Promise.all(
    workers.map((worker) => new Promise((resolve) => worker.once('exit', resolve))),
  );
  for (const done of drain(queue)) {
    record(done);
    onProgress(Atomics.load(queue.taken, targets.length), targets.length);
  }
  await Promise.race([finished, exits]);
  // A thread that dies, as when its memory runs out, takes only the file that it was at.
  return targets.map(
    (_, index) => results.get(index) ?? { kind: 'failed', failure: internalFailure(lastError) },
  );
}
