// What names mean in code that makes modules. None of this ever makes a repair safe.
import { setOf } from './names.ts';
import { isHookName } from './vocabulary.ts';

/** The names by which a script may mean the global object. */
export const GLOBAL_NAMES = setOf('window global globalThis self root');
/** They make their argument read-only, and return it. */
export const FREEZERS = setOf('freeze deepFreeze freezeDeep harden readonly');
/** Keys that mark a literal as a record for others to read: a property descriptor, an AngularJS directive. */
export const RECORD_KEYS = ['enumerable', 'configurable', 'restrict'];
/** The language calls these methods where no call is written. */
export const CONVERSIONS = setOf('toString valueOf toJSON then next return');
export const CANCELLERS = setOf(
  'clearTimeout clearInterval clearImmediate cancelAnimationFrame cancelIdleCallback',
);

/** Only a hook, a composable or a component calls these. */
export const HOOK_CALLS = setOf(
  'useState useRef useEffect useCallback useMemo useReducer useContext onMounted onUnmounted',
);
export const REACTIVE_CALLS = setOf('ref shallowRef reactive computed');

/** A hook, a composable or a store. */
export function isStateMakerName(name = ''): boolean {
  return isHookName(name) || name === 'use' || name === 'defineStore';
}

export function isHookPath(path: string): boolean {
  return /[\\/]use[A-Z-][^\\/]*(?:[\\/]index\.\w+)?$/.test(path);
}

/** True for a function, or an event, that ends the life of an object. */
export function isTeardownName(name = ''): boolean {
  return /^(?:_|on|\$)?(?:destroy|dispose|teardown|cleanup|close|release|unmount|unsubscribe)$/i.test(
    name,
  );
}

/** `initialSize`, `previous` and `heightAtStart` say that they stand for one moment. */
export function isSnapshotName(name = ''): boolean {
  return /^(?:init(?:ial)?|orig(?:inal)?|start(?:ed)?|first|defaults?|before|prev(?:ious)?|old|from|max|min|saved)(?:[A-Z_]|$)|AtStart$/.test(
    name,
  );
}

export function isScratchName(name: string): boolean {
  return /^(?:_|_?te?mp\w*|_ref\d*|_[a-z])$/.test(name);
}

/** True for `count: privateCount`, `currentUser: user` and `value: anything`. */
export function areNamedAlike(key: string, variable: string): boolean {
  const [outer, inner] = [key.toLowerCase(), variable.toLowerCase().replace(/^[_$]+/, '')];
  return (
    /^(?:value|current|count|state)/.test(key) || outer.includes(inner) || inner.includes(outer)
  );
}

/** True for a function that gives the same value another form. */
export function isNormaliserName(name = ''): boolean {
  return /^(?:trim|to(?:Lower|Upper)Case|String|Number|parse(?:Int|Float)|resolve|normali[sz]e\w*)$/.test(
    name,
  );
}

/** True for an event that the browser sends, which waits for the running code to end. */
export function isUserEvent(name = ''): boolean {
  return /^(?:on)?(?:(?:dbl)?click|change|input|submit|(?:key|mouse|pointer|touch|drag)[a-z]+|resize|scroll|wheel|focus|blur|load|hashchange|popstate)\b/.test(
    name,
  );
}

/** True for a method that runs listeners at once. */
export function isDispatcherName(name = ''): boolean {
  return /^(?:dispatchEvent|fireEvent|trigger\w*|emit|fire|requestSubmit)$/.test(name);
}

/** Wherever they come from, these call back with an answer, which the running code cannot count on. */
export const REQUESTS = setOf(
  'ajax getJSON getScript $.get $.post jQuery.get jQuery.post readFile readdir',
);
/** These keep a callback, and may also call it at once. */
export const SUBSCRIPTIONS = setOf(
  'subscribe watch $watch done success fail always ready $ jQuery define',
);
