// The one clock by which all that has been seen of the disk expires. An editor's process lives for days.

const TRUST_MILLISECONDS = 2000;
const LONGEST_TRUST_MILLISECONDS = 20_000;
/** A host that takes one new file after another, with no longer pause than this, is in one run. */
const PAUSE_MILLISECONDS = 1000;

let now = (): number => Date.now();
let period = 0;
/** What it has taken to look at the disk in this period. */
let spent = 0;
let startedAt: number | undefined;
let lastTickAt = 0;
/** The files that have been analysed in this period, until one comes again or the host pauses. */
let run: Set<string> | undefined;

const STILL = (): number => 0;

/** For a run in which no file changes. It expires all, and then nothing more. */
export function stopClock(): void {
  setClock(STILL);
}

export function isClockStopped(): boolean {
  return now === STILL;
}

/** Replaces the clock, and expires all. */
export function setClock(clock: () => number = () => Date.now()): void {
  now = clock;
  startedAt = undefined;
  period += 1;
}

/** Called between analyses only, so that nothing expires while one is under way. */
export function tick(path: string): void {
  const time = now();
  if (run?.has(path) || time - lastTickAt > PAUSE_MILLISECONDS) run = undefined;
  run?.add(path);
  lastTickAt = time;
  // A very large project would else spend most of its time on looking again.
  const earned = Math.max(TRUST_MILLISECONDS, Math.min(10 * spent, LONGEST_TRUST_MILLISECONDS));
  const trust = run ? LONGEST_TRUST_MILLISECONDS : earned;
  if (startedAt !== undefined && Math.abs(time - startedAt) <= trust) return;
  startedAt = time;
  run = new Set([path]);
  spent = 0;
  period += 1;
}

/** Runs `look`, whose work has to be done again in each period. */
export function timed<Result>(look: () => Result): Result {
  const start = now();
  const result = look();
  spent += now() - start;
  return result;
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
