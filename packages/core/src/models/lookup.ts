import { LIBRARIES } from './libraries.ts';
import { namesIn, type Callback, type Library, type Row } from './row.ts';
import { addsListener } from './vocabulary.ts';

/** Rows by one of the ways in which they are matched. */
class Names {
  readonly #exact = new Map<string, Row[]>();
  readonly #patterns: (readonly [RegExp, Row])[] = [];

  add(names: string | RegExp | undefined, row: Row): void {
    if (names instanceof RegExp) this.#patterns.push([names, row]);
    for (const name of typeof names === 'string' ? namesIn(names) : []) {
      const rows = this.#exact.get(name) ?? [];
      if (!rows.includes(row)) this.#exact.set(name, [...rows, row]);
    }
  }

  get(name: string): readonly Row[] {
    return (
      this.#exact.get(name) ??
      this.#patterns.filter(([pattern]) => pattern.test(name)).map(([, row]) => row)
    );
  }
}

/** The rows of some libraries, ready to be looked up. */
export class Models {
  readonly byPath = new Names();
  readonly byHelper = new Names();
  readonly byMethod = new Names();
  readonly byName = new Names();
  readonly #roots = new Map<string, string>();

  constructor(libraries: readonly Pick<Library, 'name' | 'packages' | 'globals' | 'rows'>[]) {
    for (const { name, packages = [], globals = [], rows } of libraries) {
      for (const root of [...packages.map((each) => `module:${each}`), ...globals])
        this.#roots.set(root, name);
      for (const row of rows) this.#add(row, name);
    }
  }

  /** `lodash.debounce` for `_.debounce`, `module:lodash.debounce` and `module:lodash/debounce`. */
  canonical(path: string): string {
    for (let end = path.length; end > 0; end = lastSeparatorIn(path.slice(0, end))) {
      const name = this.#roots.get(path.slice(0, end));
      if (name !== undefined) return name + path.slice(end).replaceAll('/', '.');
    }
    return path;
  }

  /** True for a global or a package that has rows, and for whatever lies in it. */
  isLibrary(path: string): boolean {
    for (let end = path.length; end > 0; end = lastSeparatorIn(path.slice(0, end)))
      if (this.#roots.has(path.slice(0, end))) return true;
    return false;
  }

  #add(row: Row, library: string): void {
    for (const path of namesIn(row.callee ?? '')) {
      // `.` is the library itself, called as a function.
      const full = library === '' ? path : path === '.' ? library : `${library}.${path}`;
      this.byPath.add(full, row);
      if (row.alsoByName) this.byMethod.add(path.slice(path.lastIndexOf('.') + 1), row);
    }
    this.byHelper.add(row.helper, row);
    this.byMethod.add(row.method, row);
    this.byName.add(row.named, row);
  }
}

function lastSeparatorIn(path: string): number {
  return Math.max(path.lastIndexOf('.'), path.lastIndexOf('/'));
}

let shipped: Models | undefined;

/** The rows that come with the product. */
export function models(): Models {
  return (shipped ??= new Models(LIBRARIES));
}

const callers = new Map<string, boolean>();

/** True for the name of a function or method that takes a callback, and hardly anything else. */
export function isKnownToCall(name: string): boolean {
  const { byPath, byMethod, byName } = models();
  const callsFirst = ({ calls = [], wraps }: Row): boolean =>
    wraps !== undefined ||
    calls.some((each) => each.at.length === 1 && each.at[0] === 0 && each.this !== 'chosen');
  const isCaller =
    callers.get(name) ??
    (addsListener(name) ||
      name === 'subscribe' ||
      [byPath, byMethod, byName].some((rows) => rows.get(name).some(callsFirst)));
  callers.set(name, isCaller);
  return isCaller;
}

/** What the callback of a function or method of this name waits for, by the rows. */
export function waitOf(name = ''): Callback['waitsFor'] {
  const { byPath, byMethod } = models();
  const callbacks = [...byMethod.get(name), ...byPath.get(name)].flatMap(({ calls = [] }) => calls);
  return callbacks.find(({ waitsFor }) => waitsFor)?.waitsFor;
}
