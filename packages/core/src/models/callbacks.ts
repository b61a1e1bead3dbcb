/** What an API does with a function that it is given. */
export type Convention =
  /** Calls it with no useful receiver, unless the argument at `thisArgument` gives one. */
  | {
      readonly kind: 'calls';
      readonly at: readonly number[];
      readonly thisArgument?: number;
      /** An argument from here on would be a context, were this a library's method of the same name. */
      readonly contextFrom?: number;
      /** It passes an index and the list after the item. */
      readonly visits?: boolean;
      readonly keepsResult?: boolean;
      /** jQuery and its like have a method of this name that sets `this`. */
      readonly isAmbiguous?: boolean;
      readonly isTimer?: boolean;
    }
  /** Calls it on the object that it was registered with. */
  | { readonly kind: 'dispatches' }
  /** Calls it on something of its own choice: an item, a test, a command. */
  | { readonly kind: 'chooses' }
  /** Returns a function that passes its own receiver on. */
  | { readonly kind: 'wraps' }
  /** Keeps it to call later; on what, we cannot see. */
  | { readonly kind: 'keeps' }
  /** Looks for the same function among those it has. */
  | { readonly kind: 'compares' }
  /** Never calls it without being told on what. */
  | { readonly kind: 'inspects' };

function rows(
  ...groups: [names: string, convention: Convention][]
): ReadonlyMap<string, Convention> {
  return new Map(
    groups.flatMap(([names, convention]) =>
      names.split(/\s+/).map((name) => [name, convention] as const),
    ),
  );
}

const FIRST: Convention = { kind: 'calls', at: [0] };

/** Built-in functions and constructors, by their path. */
const FUNCTIONS = rows(
  [
    'setTimeout setInterval setImmediate node:timers.setTimeout node:timers.setInterval node:timers.setImmediate',
    { kind: 'calls', at: [0], isTimer: true },
  ],
  [
    'queueMicrotask requestAnimationFrame requestIdleCallback process.nextTick Promise Promise.try FinalizationRegistry',
    FIRST,
  ],
  [
    'Array.from Array.fromAsync',
    { kind: 'calls', at: [1], thisArgument: 2, visits: true, keepsResult: true },
  ],
  ['Object.groupBy Map.groupBy', { kind: 'calls', at: [1], visits: true, keepsResult: true }],
  [
    'Geolocation.prototype.getCurrentPosition Geolocation.prototype.watchPosition',
    { kind: 'calls', at: [0, 1] },
  ],
  [
    'MutationObserver ResizeObserver IntersectionObserver PerformanceObserver JSON.parse JSON.stringify',
    { kind: 'chooses' },
  ],
  ['node:util.promisify node:util.callbackify node:util.deprecate', { kind: 'wraps' }],
  ['node:fs.unwatchFile', { kind: 'compares' }],
);

export const ADDING_LISTENERS =
  /^(?:add\w*Listener|on|once|one|prependListener|prependOnceListener)$/;
export const REMOVING_LISTENERS = /^(?:remove\w*Listener|off|unbind)$/;

/** Methods by their name, on a built-in or on an object that we cannot see. */
const METHODS = rows(
  ['forEach', { kind: 'calls', at: [0], thisArgument: 1, visits: true }],
  [
    'some every flatMap findIndex findLast findLastIndex',
    { kind: 'calls', at: [0], thisArgument: 1, visits: true, keepsResult: true },
  ],
  [
    'map filter find',
    { kind: 'calls', at: [0], thisArgument: 1, visits: true, keepsResult: true, isAmbiguous: true },
  ],
  ['reduce reduceRight', { kind: 'calls', at: [0], contextFrom: 2, keepsResult: true }],
  ['sort toSorted', { kind: 'calls', at: [0], keepsResult: true }],
  ['replace replaceAll', { kind: 'calls', at: [1], contextFrom: 2, keepsResult: true }],
  // jQuery's deferreds pass on the context that they were resolved with.
  ['then', { kind: 'calls', at: [0, 1], contextFrom: 1, isAmbiguous: true }],
  ['catch finally', { kind: 'calls', at: [0], contextFrom: 1 }],
  [
    'addEventListener addListener on once one prependListener prependOnceListener attachEvent delegate live',
    { kind: 'dispatches' },
  ],
  [
    'click dblclick hover change submit keydown keyup keypress focus blur scroll resize',
    { kind: 'dispatches' },
  ],
  ['mousedown mouseup mousemove mouseenter mouseleave mouseover mouseout', { kind: 'dispatches' }],
  ['each action', { kind: 'chooses' }],
  ['push unshift add set subscribe', { kind: 'keeps' }],
  ['has delete includes indexOf lastIndexOf', { kind: 'compares' }],
);

/** Functions of libraries by their name, called bare or on a namespace. */
const HELPERS = rows(
  [
    'promisify callbackify denodeify pify deprecate debounce throttle memoize useCallback',
    { kind: 'wraps' },
  ],
  [
    'describe context it test suite before after beforeEach afterEach beforeAll afterAll specify',
    { kind: 'chooses' },
  ],
  ['$timeout $interval useEffect useLayoutEffect useMemo', FIRST],
);

/** Underscore's and Lodash's functions that take a list, then a callback, then in some versions a context. */
const COLLECTION_HELPERS = rows(
  ['each forEach forOwn forIn times', { kind: 'calls', at: [1], thisArgument: 2, visits: true }],
  [
    'map flatMap mapValues mapObject filter reject find findIndex some any every all sortBy groupBy countBy partition',
    { kind: 'calls', at: [1], thisArgument: 2, visits: true, keepsResult: true },
  ],
  ['reduce reduceRight inject', { kind: 'calls', at: [1], thisArgument: 3, keepsResult: true }],
  ['defer delay', FIRST],
  ['pull without indexOf includes contains', { kind: 'compares' }],
);

/** jQuery's own helpers for lists. Its `each` is apart, since that sets `this`. */
const JQUERY_HELPERS = rows([
  'grep map',
  { kind: 'calls', at: [1], visits: true, keepsResult: true },
]);

export const COLLECTION_LIBRARIES = /^(?:_|lodash|underscore|angular)$/;

/** The names of objects whose `get` takes a function as a key, and not as a route's handler. */
export const LOOKUP_TABLES = /(?:cache|map|registry|reflector)$/i;

const TESTING_OBJECTS =
  /^(?:assert|expect|should|is|chai|sinon|sandbox|jest|vi|jasmine|td|t|tap|test|it|describe|QUnit|cy|casper|console|log|logger|debug)$/;
const INSPECTING_NAMES = new RegExp(
  [
    '^_*(?:is|has|assert|expect|verify|ensure|should|typeof|typeOf|toBe|toEqual|toHave|toStrict|toThrow)(?![a-z])',
    '^(?:ok|equal|equals|strictEqual|deepEqual|notEqual|same|type|inspect|when|invariant|defined|toString|extend|assign|mixin)$',
    '[sS]py|[sS]tub|[mM]ock|[mM]etadata|[uU]ncurry|[dD]ecorate|[fF]unctionName|[pP]aram(?:eter)?Names',
    // An error takes the function at which its stack is to start.
    '^[A-Z]\\w*(?:Error|Exception)$|[sS]tackTrace',
  ].join('|'),
);
const COMPARING_VERBS = `remove off un unsubscribe unbind unlisten unregister unwatch unobserve undelegate unhook
  detach stopListening cancel deregister disconnect`;
const COMPARING_NAMES = new RegExp(`^_*(?:${COMPARING_VERBS.replace(/\s+/g, '|')})(?![a-z])`);

export function conventionOfBuiltin(path: string): Convention | undefined {
  return FUNCTIONS.get(path);
}

const PACKAGE_FUNCTIONS: readonly (readonly [RegExp, Convention])[] = [
  [/^module:(?:redux-saga\/effects|typed-redux-saga)\.(?:call|fork|spawn|cps)$/, FIRST],
];

/** For a function of a package, by its path: `module:redux-saga/effects.call`. Imports from Lodash count as `_.name`. */
export function conventionOfPackage(path: string): Convention | undefined {
  const [, helper = ''] = /^module:(?:lodash(?:-es)?|underscore)[./](\w+)$/.exec(path) ?? [];
  return (
    COLLECTION_HELPERS.get(helper) ?? PACKAGE_FUNCTIONS.find(([pattern]) => pattern.test(path))?.[1]
  );
}

/** True for the name of a function or method that takes a callback, and hardly anything else. */
export function isKnownToCall(name: string): boolean {
  const convention = FUNCTIONS.get(name) ?? METHODS.get(name) ?? HELPERS.get(name);
  return (
    convention?.kind === 'wraps' ||
    (convention?.kind === 'calls' && convention.at[0] === 0) ||
    ADDING_LISTENERS.test(name) ||
    name === 'subscribe'
  );
}

export function conventionOfMethod(name: string): Convention | undefined {
  return METHODS.get(name) ?? (COMPARING_NAMES.test(name) ? { kind: 'compares' } : undefined);
}

/** For a function that we cannot see, by its own name and the first name of its chain: `ok` and `assert`. */
export function conventionOfLibrary(name: string, root: string): Convention | undefined {
  if (COMPARING_NAMES.test(name)) return { kind: 'compares' };
  if (INSPECTING_NAMES.test(name) || (root !== name && TESTING_OBJECTS.test(root)))
    return { kind: 'inspects' };
  const ofRoot = COLLECTION_LIBRARIES.test(root)
    ? COLLECTION_HELPERS
    : /^(?:\$|jQuery)$/.test(root)
      ? JQUERY_HELPERS
      : undefined;
  return ofRoot?.get(name) ?? HELPERS.get(name);
}

/** The keys under which an options object holds a callback. */
export const CALLBACK_KEYS =
  /^(?:on[A-Z]\w*|success|error|fail|failure|complete|done|callback|next|handler|\w+(?:Fn|Callback|Handler))$/;

/** True for a key of an iterator or a subscription, which is called on the object that has it. */
export function isCalledOnItsLiteral(key: string): boolean {
  return /^(?:next|dispose|unsubscribe|\[Symbol\.\w+\])$/.test(key);
}

/** The keys under which an options object holds the receiver of its callbacks. */
export const CONTEXT_KEYS = /^(?:\w*(?:[cC]ontext|[sS]cope)|ctx|this\w*|bind|self|owner|target)$/;
