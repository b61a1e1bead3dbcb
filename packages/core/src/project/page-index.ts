import { basename } from 'node:path';
import { cached, groupBy, memo } from '../syntax/memo.ts';
import { kindOf } from './file-kinds.ts';
import type { ListedScripts } from './page.ts';
import { fileFor, isRemote, scriptListsIn } from './script-lists.ts';

/** One state of one file. */
interface Entry {
  readonly path: string;
}

const listsIn = memo(({ path }: Entry) => scriptListsIn(path));

/** Which pages list which scripts. It reads only the pages that have the name of the script in question. */
export class PageIndex {
  readonly #entries: ReadonlyMap<string, Entry>;
  readonly #pathsWith: (word: string) => Iterable<string>;
  #byName: ReadonlyMap<string, readonly string[]> | undefined;

  constructor(entries: ReadonlyMap<string, Entry>, pathsWith: (word: string) => Iterable<string>) {
    this.#entries = entries;
    this.#pathsWith = pathsWith;
  }

  /** What the page or the manifest at a path lists. */
  readonly scriptsOf = cached((path: string): readonly ListedScripts[] => {
    const entry = this.#entries.get(path);
    const byName = (this.#byName ??= groupBy(this.#entries.keys(), (each) => basename(each)));
    return (entry ? listsIn(entry) : []).map((list) => ({
      path,
      listed: list.map((reference) =>
        isRemote(reference)
          ? undefined
          : { ...reference, path: fileFor(path, reference, (name) => byName.get(name) ?? []) },
      ),
    }));
  });

  readonly #listsByScriptIn = cached((page: string) => {
    const pairs = this.scriptsOf(page).flatMap((list) =>
      [...new Set(list.listed.map((each) => each?.path))].map((path) => ({ path, list })),
    );
    return groupBy(pairs, ({ path }) => path);
  });

  /** The pages and manifests that list the script at a path. */
  readonly listing = cached((path: string): readonly ListedScripts[] =>
    // A URL may spell the other characters of a name otherwise.
    [...this.#pathsWith(/[\w$]+/.exec(basename(path))?.[0] ?? '')]
      .filter((each) => kindOf(each) === 'page' || kindOf(each) === 'extension')
      .sort()
      .flatMap((page) => this.#listsByScriptIn(page).get(path) ?? [])
      .map(({ list }) => list),
  );
}
