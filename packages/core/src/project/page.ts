import { memo } from '../syntax/memo.ts';
import type { Range } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/source-file.ts';
import { kindOf } from './file-kinds.ts';
import { MOST_FILES, type Files, type Unread } from './files.ts';

/** A script that a page lists. Without a path, it is not among the project's files. */
interface Listed {
  readonly url: string;
  readonly path: string | undefined;
  readonly isDeferred: boolean;
}

export interface ListedScripts {
  readonly path: string;
  /** In the order of the page. One from another host is `undefined`. */
  readonly listed: readonly (Listed | undefined)[];
}

/** A whole file, or one inline script of a page. */
export interface PageScript {
  readonly source: SourceFile;
  readonly range: Range;
}

const pathsIn = memo(
  ({ path, listed }: ListedScripts) =>
    new Set([path, ...listed.flatMap((each) => each?.path ?? [])]),
);

/**
 * A page, or one list of an extension's manifest, with the classic scripts that share its global
 * scope. Only `scripts`, `sources` and `unread` parse them.
 */
export class Page implements Files {
  readonly path: string;
  /** Of its scripts, and its own. */
  readonly paths: ReadonlySet<string>;
  readonly #listed: ListedScripts['listed'];
  readonly #load: (path: string) => SourceFile | undefined;
  readonly #beyondBudget: (path: string) => Unread;
  #read: { scripts: PageScript[]; unread: Unread[] } | undefined;

  constructor(
    list: ListedScripts,
    load: (path: string) => SourceFile | undefined,
    beyondBudget: (path: string) => Unread,
  ) {
    this.path = list.path;
    this.paths = pathsIn(list);
    this.#listed = list.listed;
    this.#load = load;
    this.#beyondBudget = beyondBudget;
  }

  /** In the order in which they run. */
  get scripts(): readonly PageScript[] {
    return (this.#read ??= this.#readAll()).scripts;
  }

  /** The files of `scripts`, each where it first runs. The page itself is one of them. */
  get sources(): readonly SourceFile[] {
    const own = this.#own;
    return [...new Set([...this.scripts.map(({ source }) => source), ...(own ? [own] : [])])];
  }

  /** A server's template is among them, since it may print or include more scripts. */
  get unread(): readonly Unread[] {
    return (this.#read ??= this.#readAll()).unread;
  }

  /** It lists scripts, and no server adds more. A fragment that lists none is put into another page. */
  get isWhole(): boolean {
    return this.paths.size > 1 && !this.#own?.embedding?.tags.length;
  }

  get #own(): SourceFile | undefined {
    return kindOf(this.path) === 'page' ? this.#load(this.path) : undefined;
  }

  #readAll(): { scripts: PageScript[]; unread: Unread[] } {
    const own = this.#own;
    const { pieces = [], references = [], tags = [], unreadScripts = [] } = own?.embedding ?? {};
    const unread: Unread[] = [];
    if (tags.length + unreadScripts.length > 0) unread.push({ path: this.path, why: 'template' });
    if (!own && kindOf(this.path) === 'page') unread.push({ path: this.path, why: 'unparsed' });

    const runs: { script: PageScript; turn: number }[] = [];
    for (const { kind, range } of pieces)
      if (own && kind === 'classic') runs.push({ script: { source: own, range }, turn: range[0] });
    for (const [index, each] of this.#listed.entries()) {
      if (!each) continue;
      const isAffordable = index < MOST_FILES;
      const source = isAffordable && each.path !== undefined ? this.#load(each.path) : undefined;
      const turn = (references[index]?.offset ?? index) + (each.isDeferred ? 2 ** 32 : 0);
      if (source) runs.push({ script: { source, range: [0, source.text.length] }, turn });
      else if (isAffordable) unread.push({ path: each.path ?? each.url, why: 'unparsed' });
      else unread.push(this.#beyondBudget(each.path ?? each.url));
    }
    return { scripts: runs.sort((a, b) => a.turn - b.turn).map(({ script }) => script), unread };
  }
}
