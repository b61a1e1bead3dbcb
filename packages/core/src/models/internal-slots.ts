import { isKindOf } from './platform.ts';

/** Built-ins whose instances keep all their state in properties, or whose methods work on any object. */
const GENERIC = ['Array', 'Function', 'node:events.EventEmitter'];

/** True when the members of a built-in type work only on the real object, not on a proxy of it. */
export function hasInternalSlots(type: string): boolean {
  // From Node 21 on, `stack` is an accessor that gives `undefined` for a proxy.
  if (type === 'DOMException' || isKindOf(type, 'Error')) return true;
  // Node writes its other emitters in JavaScript, over handles that we cannot see.
  if (type.startsWith('node:')) return type !== 'node:events.EventEmitter';
  return type !== 'Object' && !GENERIC.some((base) => isKindOf(type, base));
}

interface CheckedAccessors {
  readonly get?: string;
  readonly set?: string;
}

/** For each type and those derived from it, one getter and one setter that throw for any `this` but the real object. */
const CHECKED_ACCESSORS: readonly (readonly [type: string, accessors: CheckedAccessors])[] = [
  ['Map', { get: 'size' }],
  ['Set', { get: 'size' }],
  ['RegExp', { get: 'source' }],
  ['ArrayBuffer', { get: 'byteLength' }],
  ['SharedArrayBuffer', { get: 'byteLength' }],
  ['DataView', { get: 'byteLength' }],
  ['URL', { get: 'href', set: 'href' }],
  ['URLSearchParams', { get: 'size' }],
  ['AbortController', { get: 'signal' }],
  ['AbortSignal', { get: 'aborted' }],
  ['Blob', { get: 'size' }],
  ['Request', { get: 'url' }],
  ['Response', { get: 'status' }],
  ['Event', { get: 'type' }],
  ['Node', { get: 'nodeType', set: 'textContent' }],
  ['XMLHttpRequest', { get: 'status', set: 'timeout' }],
  ['WebSocket', { get: 'readyState', set: 'onmessage' }],
  ['CanvasRenderingContext2D', { get: 'canvas', set: 'fillStyle' }],
];

const TYPED_ARRAY = /^(?:(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array|Buffer)$/;

/** An accessor of `type` that throws when a proxy is its receiver. */
export function checkedAccessorOf(type: string, kind: 'get' | 'set'): string | undefined {
  if (TYPED_ARRAY.test(type)) return kind === 'get' ? 'length' : undefined;
  return CHECKED_ACCESSORS.find(([base]) => isKindOf(type, base))?.[1][kind];
}

/** Types none of whose own methods can be called on a proxy. */
const CHECKED_METHODS = [
  'Map',
  'Set',
  'WeakMap',
  'WeakSet',
  'WeakRef',
  'Date',
  'Promise',
  'DataView',
  'URLSearchParams',
  'Storage',
  'Node',
  'Element',
  'Document',
];

/** True when the method at `path` throws for any `this` but the real object. */
export function isCheckedMethod(path: string): boolean {
  const [type = '', name] = path.split('.prototype.');
  return (
    name !== 'constructor' &&
    name !== 'toJSON' &&
    (CHECKED_METHODS.includes(type) || TYPED_ARRAY.test(type))
  );
}

/** True for a method whose name alone says that it returns a part of the page. */
export function givesHostObject(name: string): boolean {
  return /^(?:querySelector(?:All)?|getElementById|getElementsBy\w+|attachShadow|cloneNode)$/.test(
    name,
  );
}
