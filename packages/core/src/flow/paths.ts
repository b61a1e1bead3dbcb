import { ANY, AWAITED, ENTRY, ENTRY_KEY, ITEM, RETURNED } from '../models/row.ts';

/** The keys that lead from an object to a value inside it, outermost first. */
export type Path = readonly string[];

const INNER_KEYS = new Set([AWAITED, ENTRY, ENTRY_KEY, RETURNED]);

/** False for what a promise, a map or a function holds, which no property access gives. */
export function isPropertyKey(key: string): boolean {
  return !INNER_KEYS.has(key);
}

export function isItemKey(key: string | undefined): boolean {
  return key === ITEM || (key !== undefined && /^\d+$/.test(key));
}

/** True when reading `wanted` may give what lies under `held`. */
export function mayBeSameKey(wanted: string, held: string): boolean {
  if (wanted === held) return true;
  if (wanted === ANY || held === ANY) return isPropertyKey(wanted) && isPropertyKey(held);
  return (wanted === ITEM && isItemKey(held)) || (held === ITEM && isItemKey(wanted));
}

/** What is left of `path` behind `keys`, when it starts with them. */
export function pathBehind(keys: Path, path: Path): Path | undefined {
  const starts = keys.every((key, index) => {
    const held = path[index];
    return held !== undefined && mayBeSameKey(key, held);
  });
  return starts ? path.slice(keys.length) : undefined;
}

/** The path within the value that an iteration yields at `index`. A map yields pairs. */
export function pathIterated([head, ...rest]: Path, index: string): Path | undefined {
  if (head === ENTRY) return ['1', ...rest];
  if (head === ENTRY_KEY) return ['0', ...rest];
  return head !== undefined && mayBeSameKey(index, head) ? rest : undefined;
}
