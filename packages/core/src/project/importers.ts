// Who seems to load whom, by the specifiers in each file's text.
import { isBuiltin } from 'node:module';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { cached } from '../syntax/memo.ts';
import { foldersUpFrom } from './folders.ts';
import { isRecord, packageOf } from './manifest.ts';
import { resolveAny, resolveImports, withoutUrlSyntax } from './resolve.ts';
import { isRelative, packageNameOf } from './specifiers.ts';
import { configAround } from './tsconfig.ts';

export interface Importer {
  readonly path: string;
  readonly specifiers: readonly string[];
  /** Those of them whose module it takes as a whole. */
  readonly wholeSpecifiers: readonly string[];
  /** The folders from which it loads files whose names it works out. */
  readonly folders: readonly string[];
}

type Index<Item> = Map<string, Set<Item>>;

function add<Item>(index: Index<Item>, key: string, item: Item): void {
  index.set(key, (index.get(key) ?? new Set<Item>()).add(item));
}

function withoutEnding(path: string): string {
  return path.replace(/\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/, '');
}

/** Files with the same scope take a name that is not relative to mean the same. */
function scopeOf(path: string): string {
  const [config, own] = [configAround(dirname(path))?.path, packageOf(path)?.root];
  const top = relative(config === undefined ? (own ?? '') : dirname(config), dirname(path));
  return [config, own, top.split(sep, 1)[0], /\.[cm]?tsx?$/.test(path)].join('\0');
}

/** True for a name that only a bundler's or a loader's config can give a meaning: `components/list`. */
function isUnknownAlias(importer: string, specifier: string): boolean {
  const { dependencies, devDependencies, peerDependencies, optionalDependencies } =
    packageOf(importer)?.fields ?? {};
  const isDeclared = [dependencies, devDependencies, peerDependencies, optionalDependencies].some(
    (names) => isRecord(names) && packageNameOf(specifier) in names,
  );
  return (
    !isDeclared &&
    !isBuiltin(specifier) &&
    resolveAny(importer, specifier, 'import') === undefined &&
    resolveAny(importer, specifier, 'require') === undefined
  );
}

export class Importers {
  /** By the path that a specifier spells, without its ending. */
  readonly #byTarget: Index<Importer> = new Map();
  /** Those of them that take the module as a whole. */
  readonly #wholeByTarget: Index<Importer> = new Map();
  readonly #byFolder: Index<string> = new Map();
  /** By the last part of an alias that leads nowhere. */
  readonly #byAlias: Index<string> = new Map();

  constructor(importers: Iterable<Importer>) {
    const meanings = new Map<string, readonly string[] | 'unknown'>();
    for (const importer of importers) {
      const { path, specifiers, folders } = importer;
      const whole = new Set(importer.wholeSpecifiers);
      const scope = specifiers.every(isRelative) ? '' : scopeOf(path);
      for (const folder of folders) add(this.#byFolder, resolve(dirname(path), folder), path);
      for (const specifier of specifiers) {
        const plain = withoutEnding(withoutUrlSyntax(specifier) ?? specifier);
        const addTarget = (target: string): void => {
          add(this.#byTarget, target, importer);
          if (whole.has(specifier)) add(this.#wholeByTarget, target, importer);
        };
        if (isRelative(specifier)) {
          addTarget(resolve(dirname(path), plain));
          continue;
        }
        const meaning =
          meanings.get(scope + specifier) ??
          (isUnknownAlias(path, specifier) ? 'unknown' : resolveImports(path, [specifier]));
        meanings.set(scope + specifier, meaning);
        if (meaning === 'unknown') add(this.#byAlias, basename(plain), path);
        else for (const target of meaning) addTarget(withoutEnding(target));
      }
    }
  }

  /** All that name the file at `path`, and a few that name one beside it. */
  readonly of = cached((path: string) => pathsIn(this.#byTarget, path));

  /** Those of them that may get an export without naming it. */
  readonly wholeOf = cached((path: string) => pathsIn(this.#wholeByTarget, path));

  /** Those that may load the file at `path` in a way that cannot be followed. */
  unfollowedOf(path: string): string[] {
    const name = basename(isIndexOf(dirname(path), path) ? dirname(path) : withoutEnding(path));
    const computed = foldersUpFrom(dirname(path)).flatMap((each) => [
      ...(this.#byFolder.get(each) ?? []),
    ]);
    const all = new Set([...(this.#byAlias.get(name) ?? []), ...computed]);
    all.delete(path);
    return [...all].sort();
  }
}

function pathsIn(index: Index<Importer>, path: string): ReadonlySet<string> {
  // `require('..')` names a folder, which has an index or a `package.json`.
  const ofFolders = foldersUpFrom(dirname(path))
    .filter((folder) => folder === packageOf(path)?.root || isIndexOf(folder, path))
    .flatMap((folder) => [...(index.get(withoutEnding(folder)) ?? [])])
    .filter((each) => resolveImports(each.path, each.specifiers).includes(path));
  const named = index.get(withoutEnding(path)) ?? [];
  return new Set([...named, ...ofFolders].map((importer) => importer.path));
}

function isIndexOf(folder: string, path: string): boolean {
  return withoutEnding(path) === resolve(folder, 'index');
}
