import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  evidenceAgainst,
  evidenceInPath,
  evidenceOfMinifier,
  isForeignFolder,
  isWithin,
  nearestWith,
  type Evidence,
} from '@pattern-hygiene/core';
import { nameOf } from './paths.ts';

/** How far a file is doubted to be the project's own, in a form that can be sent to another thread. */
export type Standing =
  /** The user named it, or the config file calls it their own. */
  | { readonly doubt: 'none' }
  /** It is in a third-party folder that the user named. */
  | { readonly doubt: 'minifier' }
  /** With `folders`, it is in another project or in a build that the user named, which may have vendored folders of its own. */
  | { readonly doubt: 'folders' | 'all'; readonly start: string };

/** Whoever names one of these knows that a tool wrote it. */
const BUILDS = new Set(['dist', 'build', 'out', 'generated']);

/** The standing of the files in a folder that the user named. */
export function standingIn(folder: string): Standing {
  const cwd = process.cwd();
  if (folder !== cwd && isForeignFolder(folder, cwd))
    return existsSync(join(folder, 'package.json'))
      ? { doubt: 'folders', start: folder }
      : { doubt: 'minifier' };
  if (
    nameOf(folder)
      .split('/')
      .some((name) => BUILDS.has(name)) &&
    isWithin(cwd, folder)
  )
    return { doubt: 'folders', start: cwd };
  const hasProject = ['.git', 'package.json'].some(
    (name) => nearestWith(name, folder) !== undefined,
  );
  return { doubt: 'all', start: !hasProject && isWithin(cwd, folder) ? cwd : folder };
}

/** Without `text`, the evidence that the path alone gives. */
export function evidenceFor(path: string, standing: Standing, text?: string): Evidence | undefined {
  if (standing.doubt === 'none') return undefined;
  if (standing.doubt === 'all' && text !== undefined)
    return evidenceAgainst(path, text, standing.start);
  const inPath = 'start' in standing ? evidenceInPath(path, standing.start) : undefined;
  return inPath ?? evidenceOfMinifier(path, text ?? '');
}
