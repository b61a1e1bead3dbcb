// The one clock by which all that has been seen of the disk expires. An editor's process lives for days.

const TRUST_MILLISECONDS = 2000;

let now = (): number => Date.now();
let period = 0;
let startedAt: number | undefined;

/** Replaces the clock, and expires all. One that stands still suits a run in which no file changes. */
export function setClock(clock: () => number = () => Date.now()): void {
  now = clock;
  startedAt = undefined;
  period += 1;
}

/** Called between analyses only, so that nothing expires while one is under way. */
export function tick(): void {
  const time = now();
  if (startedAt !== undefined && Math.abs(time - startedAt) <= TRUST_MILLISECONDS) return;
  startedAt = time;
  period += 1;
}

/** Changes each time that the disk has to be looked at again. */
export function currentPeriod(): number {
  return period;
}

/** Remembers `compute` until the period ends. */
export function expiring<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  let validIn = period;
  return (key) => {
    if (validIn !== period) results.clear();
    validIn = period;
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}
