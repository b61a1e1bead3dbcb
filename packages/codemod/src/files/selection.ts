import { closeSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, parse, resolve } from 'node:path';
import {
  GitIgnore,
  isWithin,
  nearestWith,
  pathFrom,
  rulesOf,
  walk,
  type Entry,
} from '@pattern-hygiene/core';
import type { Ignore } from 'ignore';
import { UsageError } from '../choices.ts';
import { describe, readFailure, type Failure } from '../failure.ts';
import {
  hasMinifiedName,
  isDeclaration,
  isDependency,
  isResourceFork,
  isSource,
  type SkipReason,
} from './kinds.ts';

export interface Target {
  readonly path: string;
  readonly size: number;
  /** A file that the user named is done even if it is minified. */
  readonly isNamed: boolean;
}

export interface Skip {
  readonly reason: SkipReason;
  readonly isFolder: boolean;
  readonly isNamed?: boolean;
}

interface Root {
  readonly path: string;
  readonly isFolder: boolean;
  readonly gitignore: GitIgnore;
}

function gitignoreFor(folder: string): GitIgnore {
  const cwd = process.cwd();
  return new GitIgnore(folder, isWithin(cwd, folder) ? cwd : nearestWith('package.json', folder));
}

function realPathOf(typed: string): string {
  try {
    return realpathSync.native(resolve(typed));
  } catch (error) {
    const hint = /[*?]/.test(typed)
      ? ' (name a folder: the command expands no pattern itself)'
      : '';
    throw new UsageError(`${typed}: ${describe(error)}${hint}`);
  }
}

function isNodeScript(path: string): boolean {
  const file = openSync(path, 'r');
  try {
    const head = Buffer.alloc(200);
    return /^#!.*\bnode\b/.test(head.toString('latin1', 0, readSync(file, head)));
  } finally {
    closeSync(file);
  }
}

/** The files that the named paths stand for. Every path in it is real, so no file is there twice. */
export class Selection {
  readonly roots: readonly Root[];
  readonly targets = new Map<string, Target>();
  readonly skipped = new Map<string, Skip>();
  readonly failures = new Map<string, Failure>();
  readonly #excluded: Ignore | undefined;

  constructor(paths: readonly string[], ignorePatterns: readonly string[]) {
    const gitignores = new Map<string, GitIgnore>();
    this.roots = [...new Set(paths.map(realPathOf))].map((path) => {
      const isFolder = statSync(path).isDirectory();
      const folder = isFolder ? path : dirname(path);
      const gitignore = gitignores.get(folder) ?? gitignoreFor(folder);
      gitignores.set(folder, gitignore);
      return { path, isFolder, gitignore };
    });
    this.#excluded =
      ignorePatterns.length > 0
        ? rulesOf(ignorePatterns.map((each) => each.replace(/^(!?)\.\//, '$1/')))
        : undefined;
    for (const root of this.roots) {
      this.#attempt(root.path, () => {
        this.#addRoot(root);
      });
    }
    for (const path of [...this.targets.keys(), ...this.roots.map((root) => root.path)]) {
      if (!this.skipped.get(path)?.isNamed) this.skipped.delete(path);
    }
  }

  /** Whether the user wants a file left alone, wherever it lies. */
  isIgnored(path: string): boolean {
    if (this.targets.has(path)) return false;
    return this.roots.some(
      (root) => this.#isExcluded(path, false, root) || root.gitignore.covers(path),
    );
  }

  #attempt(path: string, read: () => void): void {
    try {
      read();
    } catch (error) {
      this.failures.set(path, readFailure(error));
    }
  }

  #addRoot(root: Root): void {
    const { path, isFolder } = root;
    const skip = (reason: SkipReason): void =>
      void this.skipped.set(path, { reason, isFolder, isNamed: true });
    // A shell's `*` names node_modules and the README too.
    if (isDependency(basename(path))) skip('dependencies');
    else if (this.#isExcluded(path, isFolder, root)) skip('ignored');
    else if (isFolder) this.#walk(root);
    else if (isDeclaration(path)) skip('declarations');
    else if (isSource(path) || (statSync(path).isFile() && isNodeScript(path)))
      this.#add(path, true);
    else skip('unsupported');
  }

  #add(path: string, isNamed: boolean): void {
    if (isNamed || !this.targets.has(path))
      this.targets.set(path, { path, size: statSync(path).size, isNamed });
  }

  #walk(root: Root): void {
    walk(root.gitignore, {
      visit: (entry) => this.#visit(entry, root),
      onError: (path, error) => this.failures.set(path, readFailure(error)),
    });
  }

  #visit({ path, name, kind, isIgnored }: Entry, root: Root): boolean {
    const target = kind === 'link' ? targetOf(path) : undefined;
    const isFolder = target?.isFolder ?? kind === 'folder';
    const isCode = isSource(path) && !isResourceFork(name);
    if (!isFolder && !isCode) return false;

    const skip = (reason: SkipReason): void => void this.skipped.set(path, { reason, isFolder });
    if (isDependency(name)) skip('dependencies');
    else if (isIgnored || this.#isExcluded(path, isFolder, root)) skip('ignored');
    else if (kind === 'link') {
      // No link is followed: the walk comes to what lies inside the tree under its own name.
      if (!target || !this.roots.some((each) => isWithin(each.path, target.path))) skip('link');
    } else if (isFolder) return true;
    else if (isDeclaration(path)) skip('declarations');
    else if (hasMinifiedName(path)) skip('minified');
    else this.#add(path, false);
    return false;
  }

  /** The patterns start from the current folder, or from the named one where that lies elsewhere. */
  #isExcluded(path: string, isFolder: boolean, root: Root): boolean {
    if (!this.#excluded) return false;
    const bases = [process.cwd(), root.isFolder ? root.path : dirname(root.path)];
    const name = pathFrom(bases.find((base) => isWithin(base, path)) ?? parse(path).root, path);
    return name !== '' && this.#excluded.ignores(isFolder ? `${name}/` : name);
  }
}

function targetOf(link: string): { path: string; isFolder: boolean } | undefined {
  try {
    return { path: realpathSync.native(link), isFolder: statSync(link).isDirectory() };
  } catch {
    // It dangles, or leads round in a loop.
    return undefined;
  }
}
