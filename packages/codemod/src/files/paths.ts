import { isWithin, pathFrom } from '@pattern-hygiene/core';

/** The name under which the user sees a file. */
export function nameOf(path: string): string {
  return isWithin(process.cwd(), path) ? pathFrom(process.cwd(), path) || '.' : path;
}
