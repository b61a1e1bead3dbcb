import type { Node } from './nodes.ts';
import { unwrap } from './wrappers.ts';

/** What tells where a node stands and how it is spelled, not what it means. */
const LAYOUT = new Set(['parent', 'range', 'loc', 'start', 'end', 'raw']);

/** True for two expressions or types that differ at most in layout, comments, quotes, casts and `?.`. */
export function isSameCode(a: Node, b: Node): boolean {
  return isSamePart(a, b);
}

function isSamePart(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  if (a instanceof RegExp) return b instanceof RegExp && String(a) === String(b);
  const [left, right] = [contentOf(a), contentOf(b)];
  if (Array.isArray(left) && Array.isArray(right) && left.length !== right.length) return false;
  const isChained =
    isNode(left) && (left.type === 'MemberExpression' || left.type === 'CallExpression');
  const isSpelling = (key: string): boolean => LAYOUT.has(key) || (isChained && key === 'optional');
  return Object.keys(left).every(
    (key) => isSpelling(key) || isSamePart(Reflect.get(left, key), Reflect.get(right, key)),
  );
}

function contentOf(part: object): object {
  return isNode(part) ? unwrap(part) : part;
}

function isNode(part: object): part is Node {
  return 'type' in part && 'range' in part;
}
