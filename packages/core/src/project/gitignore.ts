import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { foldersUpFrom, isWithin, nearestWith, pathFrom } from './folders.ts';
import { gitSettingsOf } from './git-settings.ts';
import { readIfThere } from './read-if-there.ts';

interface Layer {
  readonly folder: string;
  readonly rules: Ignore;
}

/** What counts in one folder. The layers are innermost first. */
interface Scope {
  readonly layers: readonly Layer[];
  readonly ignoresCase: boolean;
}

/** Patterns in the syntax of `.gitignore`. */
export function rulesOf(patterns: string | readonly string[] | Ignore, ignorecase = false): Ignore {
  return ignore({ ignorecase, allowRelativePaths: true }).add(patterns);
}

function layerFrom(folder: string, file: string, ignoresCase: boolean): Layer[] {
  // As git does, go on without a list that cannot be read.
  const text = readIfThere(file);
  return text === undefined ? [] : [{ folder, rules: rulesOf(text, ignoresCase) }];
}

function repositoryScope(top: string): Scope {
  const { excludeFiles, ignoresCase } = gitSettingsOf(top);
  return { layers: excludeFiles.flatMap((file) => layerFrom(top, file, ignoresCase)), ignoresCase };
}

/** Inside a folder that was named, or that a deeper list took back in, the pattern that covers the folder no longer counts. */
function entering(inner: string, { layers, ignoresCase }: Scope): Scope {
  const enter = ({ folder, rules }: Layer): Layer => {
    const name = `${pathFrom(folder, inner)}/`;
    if (!rules.ignores(name)) return { folder, rules };
    const exception = `!/${name.replace(/[\\*?[\]]/g, '\\$&')}`;
    return { folder, rules: rulesOf(rules, ignoresCase).add(exception) };
  };
  return { layers: layers.map(enter), ignoresCase };
}

/** What git ignores below one folder. The folder itself is taken to be wanted. Each list is read once. */
export class GitIgnore {
  readonly root: string;
  readonly #top: string;
  readonly #scopes = new Map<string, Scope>();

  /** Outside a repository, the lists count from `topWithoutGit` down. */
  constructor(root: string, topWithoutGit = root) {
    this.root = root;
    this.#top = nearestWith('.git', root) ?? topWithoutGit;
  }

  /** Whether a pattern matches this very entry. The folders around it are taken to be wanted. */
  matches(path: string, isFolder: boolean): boolean {
    for (const { folder, rules } of this.#scopeIn(dirname(path)).layers) {
      const { ignored, unignored } = rules.test(pathFrom(folder, path) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** Whether a file that no walk came to is ignored, itself or with a folder around it. */
  covers(path: string): boolean {
    const folders = foldersUpFrom(dirname(path)).filter((folder) => !isWithin(folder, this.root));
    return this.matches(path, false) || folders.some((folder) => this.matches(folder, true));
  }

  #scopeIn(folder: string): Scope {
    let scope = this.#scopes.get(folder);
    if (scope) return scope;
    const { layers, ignoresCase } = this.#scopeAround(folder);
    const own = layerFrom(folder, join(folder, '.gitignore'), ignoresCase);
    scope = { layers: [...own, ...layers], ignoresCase };
    this.#scopes.set(folder, scope);
    return scope;
  }

  #scopeAround(folder: string): Scope {
    if (existsSync(join(folder, '.git'))) return repositoryScope(folder);
    if (folder === this.#top || !isWithin(this.#top, folder))
      return { layers: [], ignoresCase: false };
    return entering(folder, this.#scopeIn(dirname(folder)));
  }
}
