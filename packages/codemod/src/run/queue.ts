import { settingsFor, type Choices } from '../choices.ts';
import type { Target } from '../files/selection.ts';
import { examine, type Examined } from './examine.ts';

export interface Queue {
  readonly targets: readonly Target[];
  readonly choices: Choices;
  /** In memory that all threads share: how many of the targets have been taken. */
  readonly taken: Int32Array;
}

export type Done = readonly [index: number, examined: Examined];

/** Takes one file after another, until no thread has any left to take. */
export function* drain({ targets, choices, taken }: Queue): Generator<Done> {
  const settings = settingsFor(choices);
  for (;;) {
    const index = Atomics.add(taken, 0, 1);
    const target = targets[index];
    if (!target) return;
    yield [index, examine(target, settings)];
  }
}
