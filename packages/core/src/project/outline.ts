// What is known of a file from its text alone, kept for as long as the file on disk stays the same.
import { statSync } from 'node:fs';
import { currentPeriod } from './clock.ts';
import { constructorNamesIn, privateNamesIn } from './declared-words.ts';
import { functionHeadsIn, leastOf, yieldAt, type Yield } from './function-heads.ts';
import { isSameFile, readText, type Stamp } from './read.ts';
import { resolveImports, specifiersIn } from './resolve.ts';

const MOST_CHARACTERS = 16_000_000;

export class Outline {
  heads: ReadonlyMap<string, readonly number[]> = new Map();
  /** It only passes other files on. */
  isIndex = false;
  #text = '';
  #stamp: Stamp | undefined;
  #checkedIn: number | undefined;
  #imports: readonly Outline[] | undefined;
  #fields: ReadonlySet<string> | undefined;
  #yields: Map<string, Yield> | undefined;
  #constructors: ReadonlySet<string> | undefined;
  #privates: ReadonlySet<string> | undefined;

  constructor(readonly path: string) {
    outlines.set(path, this);
  }

  get isStale(): boolean {
    return this.#checkedIn !== currentPeriod();
  }

  /** Catches up with the disk. */
  refresh(): void {
    // A file that it imports may have come or gone.
    if (this.isStale) this.#imports = undefined;
    this.#checkedIn = currentPeriod();
    try {
      const stats = statSync(this.path);
      if (this.#stamp && isSameFile(this.#stamp, stats)) return;
      const { ino, size, mtimeMs, ctimeMs } = stats;
      this.#fill(readText(this.path, stats), { ino, size, mtimeMs, ctimeMs });
    } catch {
      // A file that cannot be read defines nothing that we could follow.
      this.#fill('', undefined);
    }
  }

  #fill(text: string, stamp: Stamp | undefined): void {
    characters += text.length - this.#text.length;
    this.#text = text;
    this.#stamp = stamp;
    this.#imports = this.#fields = this.#yields = this.#constructors = this.#privates = undefined;
    for (const name of this.heads.keys())
      byFunctionName.set(
        name,
        outlinesDefining(name).filter((each) => each !== this),
      );
    this.heads = functionHeadsIn(text);
    this.isIndex = this.heads.size === 0 && !/\bclass\b/.test(text);
    for (const name of this.heads.keys())
      if (!byFunctionName.get(name)?.push(this)) byFunctionName.set(name, [this]);
  }

  get imports(): readonly Outline[] {
    return (this.#imports ??= outlinesImportedBy(this.path, specifiersIn(this.#text)));
  }

  /** True when the file stores data under `name` on its instances, as in `this.max = max`. */
  hasField(name: string): boolean {
    return !this.heads.has(name) && (this.#fields ??= fieldsIn(this.#text)).has(name);
  }

  hasConstructor(name: string): boolean {
    return (this.#constructors ??= constructorNamesIn(this.#text)).has(name);
  }

  mayKeepPrivate(name: string): boolean {
    return (this.#privates ??= privateNamesIn(this.#text)).has(name);
  }

  /** The least that a function of this name may return. */
  yieldOf(name: string): Yield {
    const yields = (this.#yields ??= new Map<string, Yield>());
    const least =
      yields.get(name) ??
      leastOf((this.heads.get(name) ?? []).map((at) => yieldAt(this.#text, at)));
    yields.set(name, least);
    return least;
  }
}

/** The names that `text` assigns on `this`, but for those that it rebinds, as in `this.run = this.run.bind(this)`. */
function fieldsIn(text: string): Set<string> {
  const writes = [...text.matchAll(/this\.([\w$]+) = (this\.\1)?/g)];
  const fields = new Set(writes.map((write) => write[1] ?? ''));
  for (const write of writes) if (write[2]) fields.delete(write[1] ?? '');
  return fields;
}

const outlines = new Map<string, Outline>();
const byFunctionName = new Map<string, Outline[]>();
let characters = 0;

/** Of all files that have been outlined, those with a function of this name. */
export function outlinesDefining(name: string): readonly Outline[] {
  return byFunctionName.get(name) ?? [];
}

/** Call it only while no outline is in use. */
export function trimOutlines(): void {
  if (characters <= MOST_CHARACTERS) return;
  outlines.clear();
  byFunctionName.clear();
  characters = 0;
}

/** They are empty until they are refreshed. */
export function outlinesImportedBy(importer: string, specifiers: readonly string[]): Outline[] {
  return resolveImports(importer, specifiers).map(outlineAt);
}

export function outlineAt(path: string): Outline {
  return outlines.get(path) ?? new Outline(path);
}
