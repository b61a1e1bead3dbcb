import { readFileSync } from 'node:fs';

/** The text of a file, without its byte-order mark. Throws when the file cannot be read. */
export function readText(path: string): string {
  return readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
}
