import { createHash } from 'node:crypto';

/** A seeded shuffle. An item's rank depends on its key alone, so a sample keeps its members, and their labels, when others come and go. */
export function shuffled<T>(items: readonly T[], seed: string, keyOf: (item: T) => string): T[] {
  const ranked = items.map((item) => ({
    item,
    rank: createHash('sha256')
      .update(`${seed}\n${keyOf(item)}`)
      .digest()
      .readUIntBE(0, 6),
  }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}
