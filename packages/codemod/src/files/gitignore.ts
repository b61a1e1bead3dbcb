import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readDecoded } from '@pattern-hygiene/core';
import ignore, { type Ignore } from 'ignore';
import { foldersUpFrom, isWithin, nearestWith, pathFrom } from './paths.ts';

interface Layer {
  readonly folder: string;
  readonly rules: Ignore;
}

export function rulesOf(patterns: string | readonly string[] | Ignore): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
}

function layerFrom(folder: string, file: string): Layer[] {
  const path = join(folder, file);
  try {
    return existsSync(path) ? [{ folder, rules: rulesOf(readDecoded(path).text) }] : [];
  } catch {
    // As git does, go on without a list that cannot be read.
    return [];
  }
}

/** Inside a folder that was named, or that a deeper list took back in, the pattern that covers the folder no longer counts. */
function entering(inner: string, layer: Layer): Layer {
  const name = `${pathFrom(layer.folder, inner)}/`;
  if (!layer.rules.ignores(name)) return layer;
  return { ...layer, rules: rulesOf(layer.rules).add(`!/${name.replace(/[\\*?[\]]/g, '\\$&')}`) };
}

/** The `.gitignore` files that bear on one named folder. */
export class GitIgnore {
  readonly #root: string;
  readonly #top: string;
  readonly #layers = new Map<string, readonly Layer[]>();

  constructor(root: string) {
    this.#root = root;
    const withoutGit = (): string =>
      isWithin(process.cwd(), root) ? process.cwd() : (nearestWith('package.json', root) ?? root);
    this.#top = nearestWith('.git', root) ?? withoutGit();
  }

  /** Whether a pattern matches this very entry. The folders around it are taken to be wanted. */
  matches(path: string, isFolder: boolean): boolean {
    for (const { folder, rules } of this.#layersIn(dirname(path))) {
      const { ignored, unignored } = rules.test(pathFrom(folder, path) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** Whether a file that the walk did not come to is ignored, itself or with a folder around it. */
  covers(path: string): boolean {
    const folders = foldersUpFrom(dirname(path)).filter((folder) => !isWithin(folder, this.#root));
    return this.matches(path, false) || folders.some((folder) => this.matches(folder, true));
  }

  /** Innermost first. */
  #layersIn(folder: string): readonly Layer[] {
    let layers = this.#layers.get(folder);
    if (layers) return layers;
    const isTop =
      folder === this.#top || !isWithin(this.#top, folder) || existsSync(join(folder, '.git'));
    const outer = isTop
      ? layerFrom(folder, '.git/info/exclude')
      : this.#layersIn(dirname(folder)).map((layer) => entering(folder, layer));
    layers = [...layerFrom(folder, '.gitignore'), ...outer];
    this.#layers.set(folder, layers);
    return layers;
  }
}
