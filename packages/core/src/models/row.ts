// The language in which a model says what a function that we cannot read does with what it is given.

/** Any item of a list or a set. */
export const ITEM = '[]';
/** Any value of a map, and any of its keys. */
export const ENTRY = '[=>]';
export const ENTRY_KEY = '[=]';
/** What a promise is fulfilled with. */
export const AWAITED = '[await]';
/** What a function returns. */
export const RETURNED = '()';
/** Any property. Where both ends of a move have it, the key stays the same. */
export const ANY = '*';

const PARAMETERS = ['(0)', '(1)', '(2)', '(3)'] as const;

/** A parameter of a callback. */
export function parameter(index: 0 | 1 | 2 | 3): string {
  return PARAMETERS[index];
}

/** The index that `parameter` made `key` of. */
export function parameterIndexOf(key: string | undefined): number | undefined {
  const index = PARAMETERS.findIndex((each) => each === key);
  return index < 0 ? undefined : index;
}

/** An argument by its index, the last one, or every one from an index on. */
export type Argument = number | 'last' | { readonly from: number };

/** Every argument. */
export const ALL: Argument = { from: 0 };

/** A place at a call, and the keys that lead into it: `['this', ITEM]`, `[0, 'methods', ANY]`. */
export type Spot = readonly [root: Argument | 'this' | 'result', ...keys: string[]];

export type Timing = 'now' | 'later' | 'either';

/** How a function calls one that it is given. */
export interface Callback {
  readonly at: Spot;
  /**
   * `receiver` is the object whose method took the callback, and `chosen` something of the callee's
   * own, such as an item or a test. An argument that is left out gives none.
   */
  readonly this: 'none' | 'receiver' | 'chosen' | 'unknown' | Spot;
  /** The type of a `chosen` receiver, where it has one: a built-in, or a class of a library. */
  readonly thisType?: string;
  /** A `chosen` receiver is the callee's record of the job, and no item or element. */
  readonly isOnRecord?: boolean;
  readonly when: Timing;
  /** What a callback that runs later waits for, where that is not just time. */
  readonly waitsFor?: 'event' | 'answer';
  /** How many arguments it passes, where that is fixed. */
  readonly passes?: number;
  readonly keepsResult?: boolean;
}

/** What can be done with a value that neither moves nor calls it. */
type Effect =
  | 'compare'
  | 'convert'
  | 'copy'
  | 'delete'
  | 'enumerate'
  | 'inherit'
  | 'iterate'
  | 'lock'
  | 'proxy'
  | 'read'
  | 'serialize'
  | 'test'
  | 'write';

export interface Operation {
  readonly kind: Effect;
  readonly at: Spot;
  /** For `read`, `write` and `delete`: the argument that names the key. Without it, any key. */
  readonly key?: number;
  /** For `write`, what is written; for `inherit`, the heir. */
  readonly other?: Spot;
  /** It reaches what lies inside, at any depth, as `JSON.stringify` does. */
  readonly isDeep?: boolean;
}

/**
 * All that a function does with its receiver and its arguments: what a row does not name stays
 * where it is. Names are separated by white space.
 */
export interface Row {
  /** Paths: `setTimeout`, `Array.prototype.map`, or a library's name and then `debounce`. */
  readonly callee?: string;
  /** Compilers' helpers, however they are numbered or imported. The row stands for their code. */
  readonly helper?: string;
  /** Methods of any object that we cannot see. Matching by this alone is a guess. */
  readonly method?: string | RegExp;
  /** Functions that we cannot see, called bare or on any object. A guess too. */
  readonly named?: string | RegExp;
  /** The last part of each `callee` counts as a `method` too. */
  readonly alsoByName?: boolean;

  readonly calls?: readonly Callback[];
  readonly moves?: readonly (readonly [from: Spot, to: Spot])[];
  readonly uses?: readonly Operation[];
  /** It returns a function that calls this one and passes its own receiver on. */
  readonly wraps?: Spot;
  /** It binds the functions at a spot for good: to what another spot holds, or to an object of its own. */
  readonly binds?: readonly { readonly at: Spot; readonly to: Spot | 'chosen' }[];
  /** It binds the methods of its first argument only on request: all for `{ option: true }`, one for `{ name: x.mark }`. */
  readonly bindsIf?: { readonly option: string; readonly mark: string };
  /** The types of what it returns, or passes to a callback: `string`, `Array`, `jQuery`. */
  readonly gives?: readonly (readonly [to: Spot, type: string])[];
  /** It returns an instance of the class at this spot. */
  readonly instantiates?: Spot;
  /** What it moves is only the first value of some state. */
  readonly isState?: boolean;
  /** It may do more than the row says, so what it is given escapes all the same. */
  readonly isPartial?: boolean;
}

export interface Library {
  /** What the paths of its rows start with. */
  readonly name: string;
  /** The name that the manual knows it by. */
  readonly title: string;
  /** The packages that are this library. `lodash` covers `lodash/debounce` too. */
  readonly packages?: readonly string[];
  /** The globals that are. */
  readonly globals?: readonly string[];
  readonly rows: readonly Row[];
  /** The paths of its methods that fail without their object: `Subject.prototype.next`. */
  readonly needReceiver?: string;
}

/** It copies the properties of its other arguments onto the first, and returns that. */
export const EXTENDS_FIRST: Row = {
  uses: [
    { kind: 'copy', at: [{ from: 1 }] },
    { kind: 'write', at: [0], other: [{ from: 1 }] },
  ],
  moves: [
    [[0], ['result']],
    [
      [{ from: 1 }, ANY],
      [0, ANY],
    ],
  ],
};

/** `prefix.a prefix.b` for the names `a b`. */
export function within(prefixes: string, names: string): string {
  return namesIn(prefixes)
    .flatMap((prefix) => namesIn(names).map((name) => `${prefix}.${name}`))
    .join(' ');
}

export function namesIn(list: string): string[] {
  return list.split(/\s+/).filter(Boolean);
}
