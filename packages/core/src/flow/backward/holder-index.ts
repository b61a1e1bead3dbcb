import type { Node } from '../../syntax/nodes.ts';
import type { Evaluation } from './evaluation.ts';
import { UNKNOWN, type Possible, type Value } from '../value.ts';

export type ByHolder<Item> = ReadonlyMap<Value, readonly Item[]>;

/** Sorts lists of writes by the object that each one lands on, once for each list. */
export class HolderIndex {
  readonly #evaluation: Evaluation;
  readonly #indexes = new Map<object, ByHolder<unknown>>();
  readonly #growing = new Set<object>();

  constructor(evaluation: Evaluation) {
    this.#evaluation = evaluation;
  }

  /** `a.next.next = b` asks for the list that it is in, and gets the part that is sorted so far. */
  of<Item extends { readonly object: Node }>(
    items: readonly Item[],
    holdersOf: (item: Item) => Possible,
  ): ByHolder<Item> {
    if (this.#growing.has(items)) this.#evaluation.markUnfinished();
    const known = this.#indexes.get(items);
    if (known) return known as ByHolder<Item>;

    const index = new Map<Value, Item[]>();
    this.#indexes.set(items, index);
    this.#growing.add(items);
    // Writes to `this` depend on the least, so they go first.
    const isOnThis = (item: Item): boolean => item.object.type === 'ThisExpression';
    for (const item of [...items.filter(isOnThis), ...items.filter((each) => !isOnThis(each))]) {
      // What the other writes land on is no evidence for the one that is asked about.
      for (const holder of this.#evaluation.explained(() => holdersOf(item)).result) {
        if (holder === UNKNOWN) continue;
        const group = index.get(holder);
        if (group) group.push(item);
        else index.set(holder, [item]);
      }
    }
    this.#growing.delete(items);
    return index;
  }
}
