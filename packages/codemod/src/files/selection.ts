import { closeSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, parse, resolve, sep } from 'node:path';
import {
  GitIgnore,
  isWithin,
  nearestWith,
  pathFrom,
  rulesOf,
  walk,
  withoutDotSlash,
  type Config,
  type Decoded,
  type Entry,
} from '@pattern-hygiene/core';
import type { Ignore } from 'ignore';
import { UsageError } from '../choices.ts';
import { describe, readFailure, type Failure } from '../failure.ts';
import {
  isDeclaration,
  isDependency,
  isResourceFork,
  isSource,
  mayHoldCode,
  type SkipReason,
} from './kinds.ts';
import { realPathAllowingNew } from './paths.ts';
import { evidenceFor, standingIn, type Standing } from './standing.ts';

export interface Target {
  readonly path: string;
  readonly size: number;
  readonly standing: Standing;
  /** The text from stdin, which stands in for the file. */
  readonly given?: Decoded;
}

export interface Skip {
  readonly reason: SkipReason;
  readonly isFolder: boolean;
  readonly evidence?: string | undefined;
}

interface Root {
  readonly path: string;
  readonly isFolder: boolean;
  /** For the root itself, or for the folder that it is in. */
  readonly gitignore: GitIgnore;
  /** Of the files that a walk finds there. */
  readonly standing: Standing;
}

export interface Request {
  readonly paths: readonly string[];
  readonly ignorePatterns: readonly string[];
  readonly config: Config;
  /** With it, `paths` is the one name that this text goes by. */
  readonly given?: Decoded | undefined;
}

const UNDOUBTED: Standing = { doubt: 'none' };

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

const NODE_SHEBANG = /^#!.*\bnode\b/;

function isNodeScript(path: string): boolean {
  const file = openSync(path, 'r');
  try {
    const head = Buffer.alloc(200);
    return NODE_SHEBANG.test(head.toString('latin1', 0, readSync(file, head)));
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
  /** What killed runs have left in the walked folders. */
  readonly scratch = new Set<string>();
  /** The files that would be targets, had they changed. */
  readonly unchanged = new Map<string, Target>();
  /** The skipped files too: the analysis reads them to understand the others. */
  readonly everyFile: readonly string[];
  readonly #excluded: Ignore | undefined;
  /** What the flag's patterns with `!` match. */
  readonly #takenBack: Ignore;
  readonly #config: Config;

  constructor({ paths, ignorePatterns, config, given }: Request) {
    this.#config = config;
    const patterns = ignorePatterns.map(withoutDotSlash);
    this.#excluded = patterns.length > 0 ? rulesOf(patterns) : undefined;
    this.#takenBack = rulesOf(patterns.flatMap((each) => /^!(.+)/.exec(each)?.[1] ?? []));
    const gitignores = new Map<string, GitIgnore>();
    this.roots = [...new Set(paths.map(given ? realPathAllowingNew : realPathOf))].map((path) => {
      const isFolder = !given && statSync(path).isDirectory();
      const folder = isFolder ? path : dirname(path);
      const gitignore = gitignores.get(folder) ?? gitignoreFor(folder);
      gitignores.set(folder, gitignore);
      return { path, isFolder, gitignore, standing: standingIn(isFolder ? path : process.cwd()) };
    });
    for (const root of this.roots) {
      try {
        if (given) this.#addGiven(root, given);
        else this.#addRoot(root);
      } catch (error) {
        this.failures.set(root.path, readFailure(error));
      }
    }
    for (const path of this.targets.keys()) this.skipped.delete(path);
    const passedOver = [...this.skipped].filter(
      ([, { isFolder, reason }]) => !isFolder && reason !== 'link',
    );
    this.everyFile = [...this.targets.keys(), ...passedOver.map(([path]) => path)];
  }

  /** Leaves out what has not changed. The analysis still reads it. */
  narrowTo(isChanged: (path: string) => boolean): void {
    for (const [path, target] of this.targets)
      if (!isChanged(path)) this.unchanged.set(path, target);
    for (const each of [this.targets, this.skipped, this.failures])
      for (const path of each.keys()) if (!isChanged(path)) each.delete(path);
  }

  isNamed(path: string): boolean {
    return this.roots.some((root) => root.path === path);
  }

  /** Whether the user wants a file left alone, wherever it lies. */
  isIgnored(path: string): boolean {
    if (this.targets.has(path) || this.unchanged.has(path)) return false;
    return this.roots.some(
      (root) => this.#isExcluded(path, false, root) || root.gitignore.covers(path),
    );
  }

  isExcludedByFlag(path: string): boolean {
    return this.roots.some((root) => matchesFrom(root, this.#excluded, path, false));
  }

  isInstalled(path: string): boolean {
    if (this.targets.has(path) || this.unchanged.has(path)) return false;
    return path.split(sep).some(isDependency) && !this.#config.own.has(path);
  }

  /** Of any file, in the named paths or not. */
  standingOf(path: string): Standing {
    const target = this.targets.get(path) ?? this.unchanged.get(path);
    if (target) return target.standing;
    const root = this.roots.find((each) => isWithin(each.path, path));
    return this.#standingUnder(root?.standing ?? standingIn(process.cwd()), path);
  }

  #standingUnder(standing: Standing, path: string): Standing {
    return this.#config.own.has(path) ? UNDOUBTED : standing;
  }

  #addRoot(root: Root): void {
    const { path, isFolder } = root;
    const skip = (reason: SkipReason): void => void this.skipped.set(path, { reason, isFolder });
    // A shell's `*` names node_modules and the README too.
    if (this.#isDependency(basename(path))) skip('dependencies');
    else if (this.#isExcluded(path, isFolder, root)) skip('ignored');
    else if (isFolder) this.#walk(root);
    else if (isDeclaration(path)) skip('declarations');
    else if (isSource(path) || (statSync(path).isFile() && isNodeScript(path)))
      this.#add(path, UNDOUBTED);
    else skip('unsupported');
  }

  /** An editor or a hook names every file that it comes by, so the name is judged as a walk would judge it. */
  #addGiven(root: Root, given: Decoded): void {
    const { path } = root;
    const skip = (reason: SkipReason): void =>
      void this.skipped.set(path, { reason, isFolder: false });
    const standing = this.#standingUnder(root.standing, path);
    if (this.isInstalled(path)) skip('dependencies');
    else if (this.#isExcluded(path, false, root)) skip('ignored');
    else if (isDeclaration(path)) skip('declarations');
    else if (isSource(path) || NODE_SHEBANG.test(given.text))
      this.targets.set(path, { path, size: given.text.length, standing, given });
    else skip('unsupported');
  }

  /** Of two roots that hold a file, the one that doubts it less counts. */
  #add(path: string, standing: Standing): void {
    const known = this.targets.get(path)?.standing.doubt;
    if (known === undefined || known === 'all' || standing.doubt === 'none')
      this.targets.set(path, { path, size: statSync(path).size, standing });
  }

  #walk(root: Root): void {
    walk(root.gitignore, {
      visit: (entry) => this.#visit(entry, root),
      onError: (path, error) => this.failures.set(path, readFailure(error)),
      onScratch: (path) => this.scratch.add(path),
    });
  }

  #visit({ path, name, kind, isIgnored }: Entry, root: Root): boolean {
    const target = kind === 'link' ? targetOf(path) : undefined;
    const isFolder = target?.isFolder ?? kind === 'folder';
    if (!isFolder && (!mayHoldCode(path) || isResourceFork(name))) return false;

    const skip = (reason: SkipReason): void => {
      // The root has its own verdict.
      if (!this.isNamed(path)) this.skipped.set(path, { reason, isFolder });
    };
    if (this.#isDependency(name)) skip('dependencies');
    else if (isIgnored || this.#isExcluded(path, isFolder, root)) skip('ignored');
    else if (kind === 'link') {
      // No link is followed: the walk comes to what lies inside the tree under its own name.
      if (!target || !this.roots.some((each) => isWithin(each.path, target.path))) skip('link');
    } else if (isFolder) return true;
    else if (isDeclaration(path)) skip('declarations');
    else this.#consider(path, this.#standingUnder(root.standing, path));
    return false;
  }

  #consider(path: string, standing: Standing): void {
    const evidence = evidenceFor(path, standing);
    if (evidence)
      this.skipped.set(path, { reason: evidence.kind, isFolder: false, evidence: evidence.sign });
    else if (isSource(path)) this.#add(path, standing);
    else this.skipped.set(path, { reason: 'unsupported', isFolder: false });
  }

  /** `own` can take back a part of `bower_components`, whose other files are then third-party. */
  #isDependency(name: string): boolean {
    if (!isDependency(name)) return false;
    return (
      name === 'node_modules' || !this.#config.own.patterns.some((each) => each.includes(name))
    );
  }

  /** The flag's patterns win over the file's. */
  #isExcluded(path: string, isFolder: boolean, root: Root): boolean {
    if (matchesFrom(root, this.#excluded, path, isFolder)) return true;
    return (
      this.#config.ignore.has(path, isFolder) && !matchesFrom(root, this.#takenBack, path, isFolder)
    );
  }
}

/** The patterns of a flag start from the current folder, or from the named one where that lies elsewhere. */
function matchesFrom(
  root: Root,
  rules: Ignore | undefined,
  path: string,
  isFolder: boolean,
): boolean {
  if (!rules) return false;
  const bases = [process.cwd(), root.gitignore.root];
  const name = pathFrom(bases.find((base) => isWithin(base, path)) ?? parse(path).root, path);
  return name !== '' && rules.ignores(isFolder ? `${name}/` : name);
}

function targetOf(link: string): { path: string; isFolder: boolean } | undefined {
  try {
    return { path: realpathSync.native(link), isFolder: statSync(link).isDirectory() };
  } catch {
    // It dangles, or leads round in a loop.
    return undefined;
  }
}
