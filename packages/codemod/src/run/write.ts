import { setImmediate } from 'node:timers/promises';
import { encode } from '@pattern-hygiene/core';
import { describe } from '../failure.ts';
import { replaceTogether, type Replacement } from '../files/replace.ts';
import type { Draft } from './draft.ts';
import type { Plan } from './plan.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function replacementFor({ path, original, text }: Draft): Replacement {
  return { path, before: encode(original), after: encode({ ...original, text }) };
}

/** Fails the files whose new text does not fit their encoding, so that a preview promises only what can be written. */
export function checkEncodings(plan: Plan): void {
  for (const draft of plan.groups.flat()) {
    try {
      replacementFor(draft);
    } catch (error) {
      plan.fail(draft.path, { cause: 'repair', reason: describe(error) });
    }
  }
}

export interface Writing {
  readonly written: ReadonlySet<string>;
  /** The signal that cut the writing short. */
  readonly signal?: NodeJS.Signals | undefined;
}

/** Writes group after group. Ctrl-C takes effect between two of them. */
export async function writeAll(
  plan: Plan,
  onProgress: (done: number, total: number) => void,
): Promise<Writing> {
  const written = new Set<string>();
  let signal: NodeJS.Signals | undefined;
  const hold = (received: NodeJS.Signals): void => {
    signal = received;
  };
  for (const name of SIGNALS) process.on(name, hold);
  const { groups } = plan;
  for (const [index, group] of groups.entries()) {
    if (signal) break;
    const fault = replaceTogether(group.map(replacementFor));
    if (fault) plan.fail(fault.path, fault.failure);
    else for (const { path } of group) written.add(path);
    onProgress(index + 1, groups.length);
    // Signals are delivered once in each turn of the event loop, and only the second of these waits is a whole turn.
    await setImmediate();
    await setImmediate();
  }
  for (const name of SIGNALS) process.off(name, hold);
  return { written, signal };
}

/** For the text from stdin. An editor replaces its buffer with the output, so what has no repair goes back as it came. */
export function writeToStdout(plan: Plan, input: Buffer): Writing {
  const [draft] = plan.groups.flat();
  process.stdout.write(draft ? replacementFor(draft).after : input);
  return { written: new Set(draft ? [draft.path] : []) };
}
