// Where the config file is, and which files it names. The engine checks it, and reads its rules.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Ignore } from 'ignore';
import { expiring } from './clock.ts';
import { foldersUpFrom, isWithin, pathFrom } from './folders.ts';
import { rulesOf } from './gitignore.ts';
import { parseJsonc } from './jsonc.ts';
import { isRecord, stringsIn } from './manifest.ts';
import { readText } from './read.ts';

export const CONFIG_NAME = 'pattern-hygiene.json';

/** Patterns as in a `.gitignore` that lies in `folder`. */
export class PathList {
  readonly patterns: readonly string[];
  readonly #folder: string;
  readonly #rules: Ignore;

  constructor(folder: string, patterns: readonly string[]) {
    this.patterns = patterns;
    this.#folder = folder;
    this.#rules = rulesOf(patterns.map(withoutDotSlash));
  }

  has(path: string, isFolder = false): boolean {
    if (this.patterns.length === 0 || path === this.#folder || !isWithin(this.#folder, path))
      return false;
    return this.#rules.ignores(pathFrom(this.#folder, path) + (isFolder ? '/' : ''));
  }
}

/** To git, `./old` matches nothing. Whoever writes it means `/old`. */
export function withoutDotSlash(pattern: string): string {
  return pattern.replace(/^(!?)\.\//, '$1/');
}

/** The nearest config file in `folder` or above it. */
export const configPathAround = expiring((folder): string | undefined =>
  foldersUpFrom(folder)
    .map((each) => join(each, CONFIG_NAME))
    .find((each) => existsSync(each)),
);

const ownListIn = expiring((config): PathList => {
  try {
    const fields = parseJsonc(readText(config));
    return new PathList(dirname(config), stringsIn(isRecord(fields) ? fields.own : []));
  } catch {
    // The host reports a broken config file. Until it is mended, any file may be on its list.
    return new PathList(dirname(config), ['*']);
  }
});

/** True when the config file says that a file is the project's own, whatever it looks like. */
export function isCalledOwn(path: string): boolean {
  const config = configPathAround(dirname(path));
  return config !== undefined && ownListIn(config).has(path);
}
