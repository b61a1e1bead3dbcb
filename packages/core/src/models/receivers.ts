import { LIBRARIES } from './libraries.ts';
import { builtinAt, builtinMember, ownBuiltinMember } from './platform.ts';
import { namesIn } from './row.ts';

const NEEDY_STATICS =
  /^(?:Promise\.(?:resolve|reject|all|allSettled|any|race|try|withResolvers)|\w+\d(?:Clamped)?Array\.(?:from|of))$/;

/** Listed as methods of a prototype, but each instance hands out a bound one, or it works alone. */
const SELF_SUFFICIENT =
  /^(?:Intl\.(?:NumberFormat|DateTimeFormat)\.prototype\.format|Intl\.Collator\.prototype\.compare|[\w:.]+\.prototype\._\w+)$/;

/** True for a built-in function that fails when it is not called on its own object. */
export function needsItsReceiver(path: string): boolean {
  if (NEEDY_STATICS.test(path) || /^process\.(?:on|once|off|emit)$/.test(path)) return true;
  return (
    path.includes('.prototype.') &&
    builtinAt(path)?.kind === 'method' &&
    !SELF_SUFFICIENT.test(path)
  );
}

const NEEDY_IN_LIBRARIES = new Set(
  LIBRARIES.flatMap(({ name, needReceiver = '' }) =>
    namesIn(needReceiver).map((path) => `${name}.${path}`),
  ),
);
const NAMES_IN_LIBRARIES = new Set([...NEEDY_IN_LIBRARIES].map((path) => path.split('.').at(-1)));

/** The same for a library's method, by the path that its rows would have. */
export function needsReceiverInLibrary(path: string): boolean {
  return NEEDY_IN_LIBRARIES.has(path);
}

export function isLibraryMethodName(name: string): boolean {
  return NAMES_IN_LIBRARIES.has(name);
}

const GENERIC = /^(?:Array|Object|String|Function|Error)\.prototype\./;

/** True for a built-in method that works on objects of any type. */
export function isGeneric(path: string): boolean {
  return GENERIC.test(path);
}

const TYPES_BY_KEY = new Map([
  ['classList', 'DOMTokenList'],
  ['localStorage', 'Storage'],
  ['sessionStorage', 'Storage'],
]);

/** The built-in type of a property whose name hardly any other object has. */
export function typeSuggestedBy(key: string): string | undefined {
  return TYPES_BY_KEY.get(key);
}

const PICKY_IN_BROWSER =
  `requestAnimationFrame cancelAnimationFrame requestIdleCallback cancelIdleCallback
  alert confirm prompt matchMedia getComputedStyle`.split(/\s+/);
const ALSO_IN_NODE =
  'fetch setTimeout clearTimeout setInterval clearInterval queueMicrotask structuredClone atob btoa'.split(
    ' ',
  );

const PICKY = new Map<string, 'browser' | 'browser and Node'>([
  ...PICKY_IN_BROWSER.map((name) => [name, 'browser'] as const),
  ...ALSO_IN_NODE.map((name) => [name, 'browser and Node'] as const),
]);

/** Where a function of the global object exists that, in a browser, accepts no receiver but that object. */
export function pickyGlobalOf(name: string): 'browser' | 'browser and Node' | undefined {
  return PICKY.get(name);
}

const ONE_ARGUMENT =
  `has hasOwnProperty test exec resolve reject get getItem removeItem getAttribute hasAttribute removeAttribute
  getElementById querySelector querySelectorAll appendChild removeChild contains matches unobserve charAt at encode`.split(
    /\s+/,
  );

/** True for a built-in method that ignores all but its first argument. */
export function takesOneArgument(path: string): boolean {
  // It also asks for a value.
  if (path === 'URLSearchParams.prototype.has') return false;
  return (
    ONE_ARGUMENT.includes(path.slice(path.lastIndexOf('.') + 1)) ||
    /^(?:Weak)?(?:Set|Map)\.prototype\.(?:add|delete)$/.test(path)
  );
}

const TIMEOUT_MEMBERS =
  /^(?:ref|unref|hasRef|refresh|close|_idle\w+|_onTimeout|_repeat|_destroyed)$/;

/** True for a member of the object that Node calls a timer's callback on. */
export function isTimeoutMember(name: string): boolean {
  return TIMEOUT_MEMBERS.test(name);
}

const ANY_DISPATCHER = ['EventTarget', 'node:events.EventEmitter'];
const USUAL_DISPATCHERS =
  `HTMLInputElement HTMLSelectElement HTMLAnchorElement HTMLImageElement HTMLVideoElement HTMLFormElement
  HTMLIFrameElement HTMLScriptElement XMLHttpRequest FileReader WebSocket Worker IDBRequest node:net.Socket node:net.Server
  node:http.ServerResponse node:http.ClientRequest node:http.IncomingMessage node:child_process.ChildProcess`.split(
    /\s+/,
  );

const DISPATCHERS = {
  every: ANY_DISPATCHER,
  usual: USUAL_DISPATCHERS,
  ofPages: USUAL_DISPATCHERS.filter((type) => !type.startsWith('node:')),
};

/** What the models and widgets of libraries have. */
const LIBRARY_DISPATCHER = /^(?:get|set|trigger)$/;

/** True when everything that dispatches events may have this member, or when the usual ones do. */
export function isDispatcherMember(name: string, among: keyof typeof DISPATCHERS): boolean {
  if (among !== 'every' && LIBRARY_DISPATCHER.test(name)) return true;
  return DISPATCHERS[among].some((type) => builtinMember(`${type}.prototype`, name) !== undefined);
}

/** True for a member that Node's emitters have and the DOM's targets lack. */
export function isEmitterMember(name: string): boolean {
  return ownBuiltinMember('node:events.EventEmitter.prototype', name) !== undefined;
}
