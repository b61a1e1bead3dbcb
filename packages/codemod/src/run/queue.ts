import { beginRun } from '@pattern-hygiene/core';
import { settingsFor, type Choices } from '../choices.ts';
import type { Target } from '../files/selection.ts';
import { examine, type Examined } from './examine.ts';

export interface Queue {
  readonly targets: readonly Target[];
  /** The targets, and the files that are only read. */
  readonly everyFile: readonly string[];
  readonly choices: Choices;
  /** In memory that all threads share: a flag for each target that has been taken, and last, how many those are. */
  readonly taken: Int32Array;
  /** Where this thread starts. Neighbours import the same files, so each thread has a stretch of its own for as long as it can. */
  readonly start: number;
}

export type Done = readonly [index: number, examined: Examined];

/** Takes one file after another, until no thread has any left to take. */
export function* drain({ targets, everyFile, choices, taken, start }: Queue): Generator<Done> {
  beginRun(everyFile);
  const settings = settingsFor(choices);
  for (let step = 0; step < targets.length; step += 1) {
    const index = (start + step) % targets.length;
    const target = targets[index];
    if (!target || Atomics.exchange(taken, index, 1) === 1) continue;
    Atomics.add(taken, targets.length, 1);
    yield [index, examine(target, settings)];
  }
}
