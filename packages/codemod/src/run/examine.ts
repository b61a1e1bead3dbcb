import {
  readDecoded,
  settle,
  type Decoded,
  type Settings,
  type Settlement,
} from '@pattern-hygiene/core';
import { internalFailure, readFailure, type Failure } from '../failure.ts';
import { isMinified } from '../files/kinds.ts';
import type { Target } from '../files/selection.ts';

/** What came of one file by itself, in a form that can be sent from another thread. */
export type Examined =
  | { readonly kind: 'minified' }
  | { readonly kind: 'failed'; readonly failure: Failure }
  | { readonly kind: 'clean'; readonly consulted: ReadonlySet<string> }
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
export function examine({ path, isNamed }: Target, settings: Settings): Examined {
  let original: Decoded;
  try {
    original = readDecoded(path);
  } catch (error) {
    return { kind: 'failed', failure: readFailure(error) };
  }
  if (!isNamed && isMinified(original.text)) return { kind: 'minified' };

  let spansFiles = false;
  const obstacleTo = (): string => {
    spansFiles = true;
    return 'it waits for the other files';
  };
  const settlement = settleOrFail(path, original.text, { ...settings, obstacleTo });
  if ('cause' in settlement) return { kind: 'failed', failure: settlement };
  if (settlement.outcomes.length + settlement.unreadScripts.length === 0)
    return { kind: 'clean', consulted: settlement.consulted };
  return { kind: 'found', original, settlement, spansFiles };
}
