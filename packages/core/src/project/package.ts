import { existsSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import type { Node } from '../syntax/nodes.ts';
import { sourceOf } from '../syntax/source-file.ts';
import { listingOf } from './listing.ts';
import { manifestFor, type Manifest } from './manifest.ts';
import { SOURCE_EXTENSIONS } from './parse.ts';
import type { Project } from './project.ts';
import { wordPattern } from './word-index.ts';

export { manifestFor, wordPattern };

export function isSourcePath(path: string): boolean {
  return SOURCE_EXTENSIONS.some((extension) => path.endsWith(extension));
}

interface Contents {
  readonly texts: ReadonlyMap<string, string>;
  readonly isComplete: boolean;
  readonly exits: readonly string[];
}

/** The package around the file under analysis, as far as text goes. Nothing here parses, and nothing is read until it is needed. */
export class Package {
  readonly project: Project;
  readonly manifest: Manifest | undefined;
  readonly #entryPath: string;
  readonly #root: string;
  readonly #matches = new Map<string, readonly string[]>();
  #read: Contents | undefined;

  /** Without a `package.json` there is no telling where the project ends, and the file stands alone. */
  constructor(entryPath: string, project: Project) {
    this.project = project;
    this.manifest = manifestFor(entryPath);
    this.#entryPath = entryPath;
    this.#root = this.manifest?.root ?? dirname(entryPath);
  }

  /** Every file of the package could be listed and read. */
  get isComplete(): boolean {
    return this.#contents.isComplete;
  }

  /** The symbolic links that lead out of the package. They are not followed. */
  get exits(): readonly string[] {
    return this.#contents.exits;
  }

  get #texts(): Contents['texts'] {
    return this.#contents.texts;
  }

  get #contents(): Contents {
    if (this.#read) return this.#read;
    const listing = this.manifest ? listingOf(this.#root) : { files: [], exits: [] };
    const texts = new Map<string, string>();
    let isComplete = listing !== undefined;
    for (const path of new Set([this.#entryPath, ...(listing?.files ?? [])])) {
      const text = this.project.textOf(path);
      if (text !== undefined) texts.set(path, text);
      else if (existsSync(path)) isComplete = false;
    }
    return (this.#read = { texts, isComplete, exits: listing?.exits ?? [] });
  }

  pathsMatching(pattern: RegExp): readonly string[] {
    const paths =
      this.#matches.get(String(pattern)) ??
      [...this.#texts].filter(([, text]) => pattern.test(text)).map(([path]) => path);
    this.#matches.set(String(pattern), paths);
    return paths;
  }

  pathsContaining(part: string): string[] {
    return [...this.#texts].filter(([, text]) => text.includes(part)).map(([path]) => path);
  }

  textOf(path: string): string {
    return this.#texts.get(path) ?? '';
  }

  /** A path as a reader knows it: from the root of the package. */
  nameOf(path: string): string {
    return relative(this.#root, path).replaceAll(sep, '/');
  }

  /** `lib/list.js:12` */
  placeOf(node: Node): string {
    const source = sourceOf(node);
    return `${this.nameOf(source.path)}:${String(source.positionOf(node.range[0]).line)}`;
  }
}
