import { builtinAt, builtinMember } from './platform.ts';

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

/** Methods that the classes of packages are known to keep on their prototypes. */
const NEEDY_IN_PACKAGES: readonly (readonly [type: RegExp, methods: RegExp])[] = [
  [/^module:rxjs\.(?:Behavior|Replay|Async)?Subject$/, /^(?:next|error|complete|getValue)$/],
  [/^module:@angular\/core\.EventEmitter$/, /^(?:emit|next)$/],
  [/^module:(?:eventemitter3|eventemitter2)(?:\.EventEmitter2?)?$/, /^(?:emit|on|once|off)$/],
];

/** The same for a method of an instance of a package's class, by the path of that class. */
export function needsReceiverInPackage(type: string, name: string): boolean {
  return NEEDY_IN_PACKAGES.some(([types, methods]) => types.test(type) && methods.test(name));
}

const PICKY_IN_BROWSER =
  `requestAnimationFrame cancelAnimationFrame requestIdleCallback cancelIdleCallback
  alert confirm prompt matchMedia getComputedStyle`.split(/\s+/);
const ALSO_IN_NODE =
  'fetch setTimeout clearTimeout setInterval clearInterval queueMicrotask structuredClone atob btoa'.split(
    ' ',
  );

/** One of those names, other than in a call. */
export const PICKY_MENTION = new RegExp(
  `\\b(?:${[...PICKY_IN_BROWSER, ...ALSO_IN_NODE].join('|')})\\b(?!\\s*\\()`,
);

/** Where a function of the global object exists that, in a browser, accepts no receiver but that object. */
export function pickyGlobalOf(name: string): 'browser' | 'browser and Node' | undefined {
  return ALSO_IN_NODE.includes(name)
    ? 'browser and Node'
    : PICKY_IN_BROWSER.includes(name)
      ? 'browser'
      : undefined;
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

/** What the models and widgets of libraries have. */
const LIBRARY_DISPATCHER = /^(?:get|set|trigger)$/;

/** True when everything that dispatches events may have this member, or, with `isLoose`, when the usual ones do. */
export function isDispatcherMember(name: string, isLoose: boolean): boolean {
  if (isLoose && LIBRARY_DISPATCHER.test(name)) return true;
  return (isLoose ? USUAL_DISPATCHERS : ANY_DISPATCHER).some(
    (type) => builtinMember(`${type}.prototype`, name) !== undefined,
  );
}

/** True for a member that Vue, or the runtime of a mini program, gives the object that it makes of a literal. */
export function isGivenToLiterals(name: string): boolean {
  return /^(?:\$(?:emit|refs|router|route|store|nextTick|set|forceUpdate)|setData)$/.test(name);
}

/** True for a member that a React component inherits. */
export function isComponentMember(name: string): boolean {
  return /^(?:props|state|setState|forceUpdate|refs)$/.test(name);
}
