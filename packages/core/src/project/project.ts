import { existsSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { isEsModule } from '../syntax/dialect.ts';
import type { Load } from '../syntax/loads.ts';
import { cached, memo } from '../syntax/memo.ts';
import type { Node } from '../syntax/nodes.ts';
import { sourceOf, type SourceFile } from '../syntax/source-file.ts';
import { mayExport, starsNear } from './barrels.ts';
import {
  LARGEST_INSTALLED_FILE,
  LARGEST_SEARCHED_FILE,
  MOST_DEFINING_BYTES,
  MOST_INSTALLED_FILES,
  type Budget,
} from './budgets.ts';
import { snapshotFor, type Snapshot } from './catalog.ts';
import { tick } from './clock.ts';
import { kindOf } from './file-kinds.ts';
import { MOST_EDITED_FILES, MOST_FILES, type Files, type Unread } from './files.ts';
import { isWithin } from './folders.ts';
import { packageOf } from './manifest.ts';
import { Page, type ListedScripts } from './page.ts';
import { isPublicPath } from './public-files.ts';
import {
  installedPackageOf,
  resolveImport,
  resolveImports,
  resolveInstalled,
  type Way,
} from './resolve.ts';
import { loadsByTargetIn, waysIn } from './resolved-loads.ts';
import { rootOf } from './roots.ts';
import { specifiersIn } from './specifiers.ts';
import { currentTextOf, parseAndKeep } from './trees.ts';
import { hasInUnreadPart } from './unread-parts.ts';
import { changePattern, wordPattern } from './word-index.ts';

/** Texts that stand in for what is on disk, by absolute path. */
export interface Overlay {
  get(path: string): string | undefined;
  keys(): Iterable<string>;
}

export type { Files, Page, Unread };

export interface Loads {
  readonly loads: readonly Load[];
  readonly unread: readonly Unread[];
  /** False when nothing in the project loads the file, for any export. */
  readonly isLoaded: boolean;
}

/** Of the scripts that start with `App = App || {}`, the first few stand for all. */
const MOST_DEFAULTS = 5;

/**
 * The other files, as one analysis sees them: each is looked at once, and only when asked for.
 * Trees are shared between analyses for as long as the file on disk stays the same.
 */
export class Project {
  /** The budgets that have run out in this analysis. */
  readonly spent = new Set<Budget>();
  readonly #entry: SourceFile;
  readonly #overlay: Overlay;
  #installedFiles = 0;
  readonly #seen = new Map<string, SourceFile | undefined>();

  /** `entry` is the file under analysis, which may differ from its copy on disk. */
  constructor(entry: SourceFile, overlay: Overlay = new Map()) {
    tick(entry.path);
    this.#entry = entry;
    this.#overlay = overlay;
    this.#seen.set(entry.path, entry);
  }

  /** The parsed file, or nothing when it cannot be read or parsed. */
  load(path: string): SourceFile | undefined {
    if (!this.#seen.has(path)) {
      const content = this.#contentOf(path);
      const parsed =
        content && this.#affords(path, content.text) ? parseAndKeep(path, content) : undefined;
      this.#seen.set(path, parsed?.kind === 'parsed' ? parsed.source : undefined);
    }
    return this.#seen.get(path);
  }

  /**
   * The file that `importer` gets for `specifier`, when that is one of the project's own. Without a
   * `way`, it is the one in which the importer first loads that specifier.
   */
  import(importer: SourceFile, specifier: string, way?: Way): SourceFile | undefined {
    const path = this.resolve(importer, specifier, way);
    return path === undefined ? undefined : this.load(path);
  }

  /** The path of that file, without reading it. */
  resolve(importer: SourceFile, specifier: string, way?: Way): string | undefined {
    return resolveImport(importer.path, specifier, way ?? waysIn(importer).get(specifier));
  }

  /** The source of an installed package's module. */
  importInstalled(importer: SourceFile, specifier: string, way?: Way): SourceFile | undefined {
    const loadedBy = way ?? waysIn(importer).get(specifier) ?? 'import';
    const path = resolveInstalled(importer.path, specifier, loadedBy);
    return path === undefined ? undefined : this.load(path);
  }

  get hasReadInstalled(): boolean {
    return this.#installedFiles > 0;
  }

  /** True for a file of an installed package, which is read but never reported on or edited. */
  isInstalled({ path }: Pick<SourceFile, 'path'>): boolean {
    return installedPackageOf(path) !== installedPackageOf(this.#entry.path);
  }

  /** The text of any file, source or not, without parsing it. Nothing when it cannot be read. */
  textOf(path: string): string | undefined {
    return this.#seen.get(path)?.text ?? this.#contentOf(path)?.text;
  }

  /** Every file of the whole project that holds code and has `word` as a whole word, by path. A crowd of libraries is left out. */
  readonly filesMentioning = cached((word: string) => this.#filesWith(word, wordPattern(word)));

  /** The same with a larger budget, for a repair that has to edit them all. A crowd of libraries counts as unread. */
  readonly allFilesMentioning = cached((word: string): Files => {
    const { sources, unread } = this.#filesWith(word, wordPattern(word), MOST_EDITED_FILES);
    const crowd = this.#crowdAmong(this.#snapshot?.pathsWith(word) ?? []);
    return { sources, unread: [...unread, ...[...crowd].sort().map(this.#beyondBudget)] };
  });

  /** Those of them that may write or delete a member of that name. */
  readonly filesChanging = cached((key: string) => this.#filesWith(key, changePattern(key)));

  /** The same for those that match `gate`, which must be a constant. */
  readonly filesMatching = cached((gate: RegExp) =>
    this.#search(this.#snapshot?.pathsMatching(gate) ?? [], gate, MOST_FILES),
  );

  /** The scripts and pages that may give a value to a variable or a member of this name, have all of `words`, and are wanted. */
  filesDefining(
    name: string,
    words: readonly string[],
    isWanted: (path: string) => boolean,
  ): Files {
    const paths = new Set(this.#snapshot?.pathsDefining('value', name, words).filter(isWanted));
    const most = paths.size + MOST_DEFAULTS;
    for (const path of this.#snapshot?.pathsDefining('default', name, words) ?? [])
      if (isWanted(path) && paths.add(path).size >= most) break;
    const bytes = [...paths].reduce((sum, path) => sum + (this.#snapshot?.sizeOf(path) ?? 0), 0);
    if (bytes > MOST_DEFINING_BYTES)
      return { sources: [], unread: Array.from(paths, this.#beyondBudget) };
    const mentionsAll = (text: string): boolean =>
      [name, ...words].every((word) => text.includes(word));
    return this.#filesAmong(
      paths,
      (path, text) =>
        paths.has(path) || (path !== this.#entry.path && mentionsAll(text) && isWanted(path)),
    );
  }

  /** The places in the whole project that load `source`. With a `name`, those that cannot get that export may be left out. */
  loadsOf(source: SourceFile, name?: string): Loads {
    const isNamed = name !== undefined && name !== 'default' && /^[\w$]+$/.test(name);
    return this.#loadsOf(source.path)(isNamed && isEsModule(source) ? name : undefined);
  }

  /** The specifiers of those `export *` of `source` that may give `name`. */
  starsExporting(source: SourceFile, name: string): string[] {
    return starsNear(source, name, [this.#entry.path, ...this.#overlay.keys()]).filter(
      (specifier) => {
        const path = this.resolve(source, specifier);
        return path !== undefined && mayExport(this.textOf(path) ?? '', name);
      },
    );
  }

  /** True when code outside the project may load `source`. */
  isPublic(source: SourceFile): boolean {
    return this.isInstalled(source) || isPublicPath(source.path);
  }

  /** The pages that load `source` as a classic script. A page's own scripts run on that page. */
  pagesOf({ path }: Pick<SourceFile, 'path'>): readonly Page[] {
    return this.#pagesOf(path);
  }

  /** A path as a reader knows it: from the root of the package. */
  nameOf(path: string): string {
    const { path: entry } = this.#entry;
    const [own, root] = [packageOf(entry)?.root, rootOf(entry) ?? dirname(entry)];
    return relative(own !== undefined && isWithin(root, own) ? own : root, path).replaceAll(
      sep,
      '/',
    );
  }

  /** `lib/list.js:12` */
  placeOf(node: Node): string {
    const source = sourceOf(node);
    return `${this.nameOf(source.path)}:${String(source.positionOf(node.range[0]).line)}`;
  }

  #affords(path: string, text: string): boolean {
    if (!this.isInstalled({ path })) return true;
    if (text.length > LARGEST_INSTALLED_FILE) return false;
    if (++this.#installedFiles > MOST_INSTALLED_FILES) this.spent.add('files');
    return this.#installedFiles <= MOST_INSTALLED_FILES;
  }

  readonly #beyondBudget = (path: string): Unread => {
    this.spent.add('files');
    return { path, why: 'budget' };
  };

  get #snapshot(): Snapshot | undefined {
    return snapshotFor(this.#entry.path);
  }

  readonly #contentOf = cached((path: string) => {
    const text = this.#overlay.get(path);
    try {
      return text === undefined ? currentTextOf(path) : { text, stamp: undefined };
    } catch {
      // A file that cannot be read holds unknown values.
      return undefined;
    }
  });

  #crowdAmong(paths: Iterable<string>): ReadonlySet<string> {
    return this.#snapshot?.crowdAmong(paths, this.#entry.path) ?? new Set();
  }

  #search(paths: Iterable<string>, pattern: RegExp, budget: number): Files {
    const crowd = this.#crowdAmong(paths);
    const others = crowd.size > 0 ? [...paths].filter((path) => !crowd.has(path)) : paths;
    return this.#filesAmong(others, (_, text) => pattern.test(text), budget);
  }

  #filesWith(word: string, pattern: RegExp, budget = MOST_FILES): Files {
    const { sources, unread } = this.#search(
      this.#snapshot?.pathsWith(word) ?? [],
      pattern,
      budget,
    );
    const hiding = sources.filter((source) => hasInUnreadPart(source, pattern));
    return {
      sources,
      unread: [...unread, ...hiding.map(({ path }): Unread => ({ path, why: 'template' }))],
    };
  }

  readonly #pageFor = cached(
    (list: ListedScripts) => new Page(list, (path) => this.load(path), this.#beyondBudget),
  );

  readonly #pagesOf = cached((path: string): Page[] => {
    if (kindOf(path) !== 'page')
      return this.#snapshot?.pages.listing(path).map(this.#pageFor) ?? [];
    return [this.#pageFor(this.#snapshot?.pages.scriptsOf(path)[0] ?? { path, listed: [] })];
  });

  readonly #loadsOf = cached((target: string) =>
    cached((name: string | undefined) => this.#findLoads(target, name)),
  );

  #findLoads(target: string, name: string | undefined): Loads {
    const snapshot = this.#snapshot;
    const all = snapshot?.importers.of(target) ?? new Set<string>();
    const wanted =
      snapshot && name !== undefined
        ? new Set([...snapshot.importers.wholeOf(target), ...common(all, snapshot.pathsWith(name))])
        : all;
    const { sources, unread } = this.#filesAmong(
      wanted,
      (path, text) => wanted.has(path) || resolveImports(path, specifiersIn(text)).includes(target),
    );
    const loads = sources.flatMap((importer) => loadsByTargetIn(importer).get(target) ?? []);
    const unfollowed = snapshot?.importers.unfollowedOf(target) ?? [];
    return {
      loads,
      unread: [...unread, ...unfollowed.map((path): Unread => ({ path, why: 'unparsed' }))],
      isLoaded: loads.length + unread.length + unfollowed.length > 0 || all.size > wanted.size,
    };
  }

  /** Of `candidates` and the files that differ from the disk, those whose text passes `test`. */
  #filesAmong(
    candidates: Iterable<string>,
    test: (path: string, text: string) => boolean,
    most = MOST_FILES,
  ): Files {
    const sources: SourceFile[] = [];
    const unread = (this.#snapshot?.unread ?? []).map(this.#beyondBudget);
    let budget = most;
    // A run may have changed files of other projects too.
    const root = rootOf(this.#entry.path);
    const changed = [...this.#overlay.keys()].filter((path) => isOfProject(path, root));
    const others = sorted(changed.length > 0 ? new Set([...changed, ...candidates]) : candidates);
    const { path: entry, text: own } = this.#entry;
    if (test(entry, own)) sources.push(this.#entry);
    for (const path of others) {
      const kind = kindOf(path);
      if (path === entry || kind === 'extension') continue;
      const text = this.textOf(path);
      if (text === undefined ? !existsSync(path) : !test(path, text)) continue;
      if (text !== undefined && text.length > LARGEST_SEARCHED_FILE) {
        unread.push(this.#beyondBudget(path));
        continue;
      }
      // The first one past the budget stands for the rest, which may be thousands.
      if (budget === 0) {
        unread.push(this.#beyondBudget(path));
        break;
      }
      budget -= 1;
      const source = kind === 'foreign' ? undefined : this.load(path);
      if (source) sources.push(source);
      else unread.push({ path, why: 'unparsed' });
    }
    sources.sort((a, b) => (a.path < b.path ? -1 : 1));
    return { sources, unread };
  }
}

/** The catalog gives the same set to every analysis. */
const sorted = memo((paths: Iterable<string>) => [...paths].sort());

function common(a: ReadonlySet<string>, b: ReadonlySet<string>): string[] {
  return a.size > b.size ? common(b, a) : [...a].filter((each) => b.has(each));
}

function isOfProject(path: string, root: string | undefined): boolean {
  return root === undefined ? rootOf(path) === undefined : isWithin(root, path);
}

/** A project in which no import leads anywhere. */
export class LoneFile extends Project {
  override resolve(): undefined {
    return undefined;
  }
}
