/** A constructor that returns an object makes it the `this` of its subclass, which then adds its private fields to that object. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class
class Lender {
  constructor(key: object) {
    return key;
  }
}

export interface Slot<Key extends object, Held> {
  has(key: Key): boolean;
  get(key: Key): Held | undefined;
  set(key: Key, held: Held): Held;
}

/**
 * Does the job of a `WeakMap` with a hidden field on each key. V8's quick collections keep all values of a `WeakMap` alive,
 * and ours lead back to their trees, so every tree would be copied to the old generation before it could die.
 * Each call makes a class: call it once for a module, and never for an analysis.
 */
export function slot<Key extends object, Held>(): Slot<Key, Held> {
  return class Holder extends Lender {
    #held: Held | undefined;

    static has = (key: Key): boolean => #held in key;
    static get = (key: Key): Held | undefined => (#held in key ? key.#held : undefined);
    static set = (key: Key, held: Held): Held => ((#held in key ? key : new Holder(key)).#held = held);
  };
}

/** Remembers `compute` for each file, node or other object, for as long as that object lives. */
export function memo<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const { has, get, set } = slot<Key, Result>();
  return (key) => (has(key) ? (get(key) as Result) : set(key, compute(key)));
}

/** Remembers `compute` for as long as the function that is returned lives. */
export function cached<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}

/** `items` by key, without those that have none. Node 20 has no `Map.groupBy`. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyFor: (item: Item) => Key | undefined): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyFor(item);
    if (key === undefined) continue;
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
