import { setFlagsFromString } from 'node:v8';

/**
 * In a run of a few seconds, Node 20's optimising compiler keeps a core busy with code that is never hot for long. These
 * flags make it start later and do less, in every thread. Other versions of V8 lack one of them, and would say so on stderr.
 */
export function tuneEngine(): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  setFlagsFromString('--interrupt-budget=600000');
  setFlagsFromString('--no-turbo-inlining');
  // A heap would else grow to four times what is alive in it.
  setFlagsFromString('--heap-growing-percent=40');
}
