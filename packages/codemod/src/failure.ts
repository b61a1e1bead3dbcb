import { getSystemErrorMap } from 'node:util';
import { TooLargeError, type Refusal } from '@pattern-hygiene/core';

/** Why a file was left as it is. */
export interface Failure {
  readonly cause: Refusal['cause'] | 'read' | 'write' | 'modified' | 'interrupted' | 'internal';
  readonly reason: string;
  readonly line?: number | undefined;
}

/** An error in a few words: "permission denied". */
export function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const system =
    'errno' in error && typeof error.errno === 'number'
      ? getSystemErrorMap().get(error.errno)
      : undefined;
  return system?.[1] ?? error.message;
}

export function readFailure(error: unknown): Failure {
  return error instanceof TooLargeError
    ? { cause: 'limit', reason: error.message }
    : { cause: 'read', reason: `cannot read it: ${describe(error)}` };
}

export function internalFailure(error: unknown): Failure {
  return {
    cause: 'internal',
    reason: `a fault in pattern-hygiene stopped its analysis: ${describe(error)}`,
  };
}
