import {
  readDecoded,
  settle,
  type Budget,
  type Decoded,
  type Settings,
  type Settlement,
  type Sighting,
} from '@pattern-hygiene/core';
import { internalFailure, readFailure, type Failure } from '../failure.ts';
import { signOfData } from '../files/kinds.ts';
import type { Skip, Target } from '../files/selection.ts';
import { evidenceFor } from '../files/standing.ts';

/** What came of one file by itself, in a form that can be sent from another thread. */
export type Examined =
  | { readonly kind: 'skipped'; readonly skip: Skip }
  | { readonly kind: 'failed'; readonly failure: Failure }
  | {
      readonly kind: 'clean';
      readonly consulted: ReadonlySet<string>;
      readonly hidden: readonly Sighting[];
      readonly spent: ReadonlySet<Budget>;
    }
  | {
      readonly kind: 'found';
      readonly original: Decoded;
      readonly settlement: Settlement;
      readonly spansFiles: boolean;
    };

/** A fault of ours in one file must not cost the user the others. */
export function settleOrFail(path: string, text: string, settings: Settings): Settlement | Failure {
  try {
    const settled = settle(path, text, settings);
    return settled.kind === 'settled'
      ? settled
      : { cause: settled.cause, reason: settled.reason, line: settled.line };
  } catch (error) {
    return internalFailure(error);
  }
}

/** Makes the repairs that stay within the file. It reads other files as they are on disk, so the order of files does not show. */
export function examine({ path, standing, given }: Target, settings: Settings): Examined {
  let original: Decoded;
  try {
    original = given ?? readDecoded(path);
  } catch (error) {
    return { kind: 'failed', failure: readFailure(error) };
  }
  const evidence = evidenceFor(path, standing, original.text);
  if (evidence) return skipped(evidence.kind, evidence.sign);

  let spansFiles = false;
  const obstacleTo = (): string => {
    spansFiles = true;
    return 'it waits for the other files';
  };
  const settlement = settleOrFail(path, original.text, { ...settings, obstacleTo });
  if ('cause' in settlement) {
    const sign =
      settlement.cause === 'syntax' || settlement.cause === 'flow'
        ? signOfData(path, original.text)
        : undefined;
    return sign === undefined ? { kind: 'failed', failure: settlement } : skipped('data', sign);
  }
  const { outcomes, consulted, hidden, unreadScripts, spent } = settlement;
  if (outcomes.length + unreadScripts.length === 0)
    return { kind: 'clean', consulted, hidden, spent };
  return { kind: 'found', original, settlement, spansFiles };
}

function skipped(reason: Skip['reason'], evidence: string): Examined {
  return { kind: 'skipped', skip: { reason, isFolder: false, evidence } };
}
