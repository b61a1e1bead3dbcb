import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isWithin, nearestWith, pathFrom } from '@pattern-hygiene/core';

/** The name under which the user sees a file. */
export function nameOf(path: string): string {
  return isWithin(process.cwd(), path) ? pathFrom(process.cwd(), path) || '.' : path;
}

/** The name of a file as a code host knows it: from the top of the repository that the command runs in. */
export function nameInRepository(name: string): string {
  const [top, path] = [topOfRepository(), resolve(name)];
  return isWithin(top, path) ? pathFrom(top, path) : name;
}

export function topOfRepository(): string {
  return nearestWith('.git', process.cwd()) ?? process.cwd();
}

/** The real path of a file that need not exist. */
export function realPathAllowingNew(typed: string): string {
  const path = resolve(typed);
  if (existsSync(path) || dirname(path) === path) return realpathSync.native(path);
  return join(realPathAllowingNew(dirname(path)), basename(path));
}
