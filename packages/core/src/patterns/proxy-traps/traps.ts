/** What the engine passes at one position. `thisArg` and `newTarget` play the part that `receiver` does for a property. */
export type Role =
  | 'target'
  | 'key'
  | 'value'
  | 'receiver'
  | 'descriptor'
  | 'prototype'
  | 'thisArg'
  | 'args'
  | 'newTarget';

export interface TrapRow {
  /** The trap's arguments, which are also those of the `Reflect` function of its name. */
  readonly roles: readonly Role[];
  /** `success` must be truthy, or the operation fails. `answer` is coerced to a boolean. */
  readonly result: 'success' | 'answer' | 'object' | 'objectOrNull' | 'objectOrUndefined' | 'any';
  /** What happens when the trap returns nothing. It completes "…, so". */
  readonly withoutResult: string;
  /** The argument that plain syntax cannot forward. */
  readonly context?: 'receiver' | 'thisArg' | 'newTarget';
}

const ROWS = {
  getPrototypeOf: {
    roles: ['target'],
    result: 'objectOrNull',
    withoutResult: '`Object.getPrototypeOf` and `instanceof` will throw',
  },
  setPrototypeOf: {
    roles: ['target', 'prototype'],
    result: 'success',
    withoutResult: '`Object.setPrototypeOf` will throw',
  },
  isExtensible: {
    roles: ['target'],
    result: 'answer',
    withoutResult: '`Object.isExtensible` will throw while the target is extensible',
  },
  preventExtensions: {
    roles: ['target'],
    result: 'success',
    withoutResult: '`Object.freeze` and `Object.preventExtensions` will throw',
  },
  getOwnPropertyDescriptor: {
    roles: ['target', 'key'],
    result: 'objectOrUndefined',
    withoutResult: 'own properties will look absent',
  },
  defineProperty: {
    roles: ['target', 'key', 'descriptor'],
    result: 'success',
    withoutResult: '`Object.defineProperty` will throw',
  },
  has: {
    roles: ['target', 'key'],
    result: 'answer',
    withoutResult: '`in` will say that the key is absent',
  },
  get: {
    roles: ['target', 'key', 'receiver'],
    result: 'any',
    withoutResult: 'the read will give `undefined`',
    context: 'receiver',
  },
  set: {
    roles: ['target', 'key', 'value', 'receiver'],
    result: 'success',
    withoutResult: 'the assignment will throw in strict mode',
    context: 'receiver',
  },
  deleteProperty: {
    roles: ['target', 'key'],
    result: 'success',
    withoutResult: '`delete` will give `false`, and throw in strict mode',
  },
  ownKeys: {
    roles: ['target'],
    result: 'object',
    withoutResult: '`Object.keys`, spread and `for…in` will throw',
  },
  apply: {
    roles: ['target', 'thisArg', 'args'],
    result: 'any',
    withoutResult: 'the call will give `undefined`',
    context: 'thisArg',
  },
  construct: {
    roles: ['target', 'args', 'newTarget'],
    result: 'object',
    withoutResult: '`new` will throw',
    context: 'newTarget',
  },
} as const satisfies Record<string, TrapRow>;

export type TrapName = keyof typeof ROWS;

/** The internal methods of a proxy, in the order of ECMA-262, section 10.5. */
export const TRAPS: Readonly<Record<TrapName, TrapRow>> = ROWS;

export function isTrapName(name: string | undefined): name is TrapName {
  return name !== undefined && Object.hasOwn(TRAPS, name);
}

export const TRAP_NAMES: readonly TrapName[] = Object.keys(TRAPS).filter(isTrapName);

const ANY_NAME = `(?:${TRAP_NAMES.join('|')})`;
const ONE_PARAMETER = '(?:ownKeys|[gs]etPrototypeOf|isExtensible|preventExtensions)';

/** A handler's file need not mention `Proxy`, but then it defines a function of several parameters under a trap's name. */
export const MAY_HOLD_TRAP = new RegExp(
  String.raw`Proxy|Reflect|Trap\b|\b${ONE_PARAMETER}\b(?<![.$]\w+)|` +
    String.raw`\b${ANY_NAME}\b(?:(?<![.$]\w+)(?:['"]? ?:)?| ?=)\s*(?:function[ \w$]*)?\(\s*[\w$]+\s*[,:]`,
);
