/** A constructor that returns an object makes it the `this` of its subclass, which then adds its private fields to that object. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class
class Lender {
  constructor(key: object) {
    return key;
  }
}

/**
 * Does the job of a `WeakMap` with a hidden field on each key. V8's quick collections keep all values of a `WeakMap` alive,
 * and ours lead back to their trees, so every tree would be copied to the old generation before it could die.
 */
class Notes extends Lender {
  readonly #notes = new Map<object, unknown>();

  static on(key: object): Map<object, unknown> {
    if (#notes in key) return key.#notes;
    if (Object.isExtensible(key)) return new Notes(key).#notes;
    // TC39's "non-extensible applies to private" makes it an error to add a field to a frozen object.
    const notes = notesOnFrozen.get(key) ?? new Map<object, unknown>();
    notesOnFrozen.set(key, notes);
    return notes;
  }
}

const notesOnFrozen = new WeakMap<object, Map<object, unknown>>();

export interface Slot<Key extends object, Held> {
  get(key: Key): Held | undefined;
  set(key: Key, held: Held): Held;
}

/** Holds one thing for each file, node or other object, for as long as that object lives. */
export function slot<Key extends object, Held>(): Slot<Key, Held> {
  const self: Slot<Key, Held> = {
    get: (key) => Notes.on(key).get(self) as Held | undefined,
    set(key, held) {
      Notes.on(key).set(self, held);
      return held;
    },
  };
  return self;
}

/** Remembers `compute` for each file, node or other object, for as long as that object lives. */
export function memo<Key extends object, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  return (key) => {
    const notes = Notes.on(key);
    const known = notes.get(compute);
    if (known !== undefined || notes.has(compute)) return known as Result;
    const result = compute(key);
    notes.set(compute, result);
    return result;
  };
}

/** Remembers `compute` for as long as the function that is returned lives. */
export function cached<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

/** `items` by key, without those that have none. Node 20 has no `Map.groupBy`. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyFor: (item: Item) => Key | undefined,
): Map<Key, Item[]> {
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
