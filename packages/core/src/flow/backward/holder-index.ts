import type { Node } from '../../syntax/nodes.ts';
import { UNKNOWN, type Possible, type Value } from '../value.ts';
import type { Evaluation } from './evaluation.ts';
import type { EvidenceLog } from './evidence.ts';

export type ByHolder<Item> = ReadonlyMap<Value, readonly Item[]>;

interface Placed {
  readonly object: Node;
}

const EMPTY: ByHolder<never> = new Map();

/** Sorts lists of writes by the object that each one lands on, once for each list. */
export class HolderIndex {
  readonly #evaluation: Evaluation;
  readonly #log: EvidenceLog;
  readonly #questions = new Map<object, (key: undefined) => ByHolder<Placed>>();

  constructor(evaluation: Evaluation, log: EvidenceLog) {
    this.#evaluation = evaluation;
    this.#log = log;
  }

  of<Item extends Placed>(
    items: readonly Item[],
    holdersOf: (item: Item) => Possible,
  ): ByHolder<Item> {
    if (items.length === 0) return EMPTY;
    const ask = this.#questions.get(items) ?? this.#questionFor(items, holdersOf);
    this.#questions.set(items, ask);
    return ask(undefined) as ByHolder<Item>;
  }

  #questionFor<Item extends Placed>(
    items: readonly Item[],
    holdersOf: (item: Item) => Possible,
  ): (key: undefined) => ByHolder<Item> {
    // Writes to `this` depend on the least, so they go first.
    const isOnThis = (item: Item): boolean => item.object.type === 'ThisExpression';
    const sorted = [...items.filter(isOnThis), ...items.filter((each) => !isOnThis(each))];
    let index = new Map<Value, Item[]>();
    return this.#evaluation.remembered<undefined, ByHolder<Item>>({
      // `a.next.next = b` asks for the list that it is in, and gets the part that is sorted so far.
      fallback: () => (index = new Map<Value, Item[]>()),
      compute: () => {
        for (const item of sorted) {
          // What the other writes land on is no evidence for the one that is asked about.
          for (const holder of this.#log.explained(() => holdersOf(item)).result) {
            const group = index.get(holder);
            if (group) group.push(item);
            else if (holder !== UNKNOWN) index.set(holder, [item]);
          }
        }
        return index;
      },
      gapsOf: () => [],
      isOpen: () => true,
    });
  }
}
