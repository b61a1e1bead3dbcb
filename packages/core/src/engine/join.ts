// ESLint applies a fix as one span of text, and of spans that overlap only one in a pass.
import type { Edit } from '../edits/edit.ts';
import type { Change, Joining } from '../proof/repair.ts';
import { groupBy } from '../syntax/memo.ts';

/** The edits to apply for each of some repairs. Those that can be made together all get the same list. */
export function joinRepairs(repairs: readonly Change[]): Map<Change, readonly Edit[]> {
  const result = new Map(repairs.map((repair) => [repair, repair.edits]));
  const scopes = groupBy(repairs, ({ joining }) => joining?.scope);
  for (const members of scopes.values()) {
    const batch = new Batch();
    const joined = members.filter(({ edits, joining }) => joining && batch.add(edits, joining));
    for (const repair of joined) result.set(repair, batch.edits);
  }
  return result;
}

class Batch {
  readonly edits: Edit[] = [];
  readonly #declared = new Map<string, string>();
  readonly #known = new Set<string>();
  /** The offsets of the characters that are replaced, and of the insertions. */
  readonly #replaced = new Set<number>();
  readonly #inserted = new Set<number>();

  /** False, and nothing is added, where the repair is at odds with an earlier one. */
  add(edits: readonly Edit[], { name, code }: Joining): boolean {
    const fresh = edits.filter((edit) => !this.#known.has(keyOf(edit)));
    const isTaken = (this.#declared.get(name) ?? code) !== code;
    if (isTaken || fresh.some((edit) => this.#collides(edit))) return false;
    this.#declared.set(name, code);
    for (const edit of fresh) {
      const [start, end] = edit.range;
      this.edits.push(edit);
      this.#known.add(keyOf(edit));
      if (start === end) this.#inserted.add(start);
      for (let offset = start; offset < end; offset += 1) this.#replaced.add(offset);
    }
    return true;
  }

  #collides({ range: [start, end] }: Edit): boolean {
    if (start === end) return this.#replaced.has(start - 1) && this.#replaced.has(start);
    for (let offset = start; offset < end; offset += 1) {
      if (this.#replaced.has(offset) || (offset > start && this.#inserted.has(offset))) return true;
    }
    return false;
  }
}

function keyOf({ range, text }: Edit): string {
  return `${range.join()} ${text}`;
}
