import { statSync } from 'node:fs';
import { readText } from './read.ts';

/** The text of an optional file. Nothing when it is absent or cannot be read. */
export function readIfThere(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && readText(path, stats);
  } catch {
    return undefined;
  }
}
