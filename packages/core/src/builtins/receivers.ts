import { builtinAt, builtinMember } from './platform.ts';

const NEEDY_STATICS = /^(?:Promise\.(?:resolve|reject|all|allSettled|any|race|try|withResolvers)|(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array\.(?:from|of))$/;

/** Listed as methods of a prototype, but each instance hands out a bound one, or it works alone. */
const SELF_SUFFICIENT = /^(?:Intl\.(?:NumberFormat|DateTimeFormat)\.prototype\.format|Intl\.Collator\.prototype\.compare|[\w:.]+\.prototype\._\w+)$/;

/** True for a built-in function that fails when it is not called on its own object. */
export function needsItsReceiver(path: string): boolean {
  if (NEEDY_STATICS.test(path)) return true;
  return path.includes('.prototype.') && builtinAt(path)?.kind === 'method' && !SELF_SUFFICIENT.test(path);
}

/** Where a function of the global object runs that accepts no receiver, or the global object, but no other. */
export function pickyGlobalOf(path: string): 'browser' | 'browser and Node' | undefined {
  if (/^(?:fetch|(?:set|clear)(?:Timeout|Interval)|queueMicrotask|structuredClone|atob|btoa)$/.test(path)) return 'browser and Node';
  return /^(?:(?:request|cancel)(?:AnimationFrame|IdleCallback)|alert|confirm|prompt|matchMedia|getComputedStyle)$/.test(path)
    ? 'browser'
    : undefined;
}

const ONE_ARGUMENT =
  /\.(?:has|hasOwnProperty|test|exec|resolve|reject|get|getItem|removeItem|getAttribute|hasAttribute|removeAttribute|getElementById|querySelector|querySelectorAll|appendChild|removeChild|contains|matches|unobserve|charAt|at|encode)$|^(?:Weak)?(?:Set|Map)\.prototype\.(?:add|delete)$/;

/** True for a built-in method that ignores all but its first argument. */
export function takesOneArgument(path: string): boolean {
  return ONE_ARGUMENT.test(path);
}

const TIMEOUT_MEMBERS = /^(?:ref|unref|hasRef|refresh|close|_idle\w+|_onTimeout|_repeat|_destroyed)$/;

/** True for a member of the object that Node calls a timer's callback on. */
export function isTimeoutMember(name: string): boolean {
  return TIMEOUT_MEMBERS.test(name);
}

const ANY_DISPATCHER = ['EventTarget', 'node:events.EventEmitter'];
const USUAL_DISPATCHERS = `HTMLInputElement HTMLSelectElement HTMLAnchorElement HTMLImageElement HTMLVideoElement HTMLFormElement
  HTMLIFrameElement HTMLScriptElement XMLHttpRequest FileReader WebSocket Worker IDBRequest node:net.Socket node:net.Server
  node:http.ServerResponse node:http.ClientRequest node:http.IncomingMessage node:child_process.ChildProcess`.split(/\s+/);

/** True when everything that dispatches events may have this member, or, with `isLoose`, when the usual ones do. */
export function isDispatcherMember(name: string, isLoose: boolean): boolean {
  return (isLoose ? USUAL_DISPATCHERS : ANY_DISPATCHER).some((type) => builtinMember(`${type}.prototype`, name) !== undefined);
}

/** True for a member that a React component inherits. */
export function isComponentMember(name: string): boolean {
  return /^(?:props|state|setState|forceUpdate|refs)$/.test(name);
}
