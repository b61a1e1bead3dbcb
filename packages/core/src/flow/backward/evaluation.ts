import { weakest, type Basis, type Gap } from '../answer.ts';

/** Deep enough for any real chain of aliases, and far from the end of the engine's stack. */
const DEEPEST = 150;
/** In a compiler's bundle most values lead to each other, and working them out anew for each question takes minutes. */
const MOST_FORGOTTEN = 20_000;

/** What an answer rests on, and one gap for each reason that it has to be incomplete. */
export interface Evidence {
  readonly basis: Basis;
  readonly gaps: readonly Gap[];
}

const PLAIN: Evidence = { basis: 'code', gaps: [] };

interface Entry<Answer> {
  readonly answer: Answer;
  readonly evidence: Evidence;
}

export interface Question<Key, Answer> {
  /** The answer to a question that is already being asked. */
  readonly fallback: Answer;
  readonly compute: (key: Key) => Answer;
  /** The gaps of an answer, given those that were met on the way. */
  readonly gapsOf: (answer: Answer, key: Key, met: readonly Gap[]) => readonly Gap[];
}

function joined(a: Evidence, b: Evidence): Evidence {
  if (a === PLAIN || a === b) return b;
  if (b === PLAIN) return a;
  const added = b.gaps.filter(({ why }) => !a.gaps.some((gap) => gap.why === why));
  const basis = weakest(a.basis, b.basis);
  return added.length === 0 && basis === a.basis ? a : { basis, gaps: [...a.gaps, ...added] };
}

/**
 * Keeps the answers of one analysis, and ends the questions that lead back to themselves. An answer
 * takes over the evidence of those that it was worked out from, so no step has to pass it along.
 */
export class Evaluation {
  #depth = 0;
  #cutShort = 0;
  #forgotten = 0;
  #provisional: (() => void)[] = [];
  #evidence = PLAIN;

  /**
   * `compute`, asked once for each key. An answer that rests on a fallback is forgotten when the
   * outermost question ends, so that the order of questions does not show. Once very many have
   * been, an answer is kept if it is still open to what the fallback holds.
   */
  remembered<Key, Answer extends readonly unknown[]>({
    fallback,
    compute,
    gapsOf,
  }: Question<Key, Answer>): (key: Key) => Answer {
    const settled = new Map<Key, Entry<Answer>>();
    const unsettled = new Map<Key, Entry<Answer>>();
    const pending: Entry<Answer> = { answer: fallback, evidence: PLAIN };
    const work = (key: Key): Entry<Answer> => {
      const cutShort = this.#cutShort;
      unsettled.set(key, pending);
      this.#depth += 1;
      try {
        const { result: answer, basis, gaps: met } = this.explained(() => compute(key));
        const gaps = gapsOf(answer, key, met);
        const entry = {
          answer,
          evidence: gaps.length === 0 && basis === 'code' ? PLAIN : { basis, gaps },
        };
        const isKept =
          this.#forgotten > MOST_FORGOTTEN && answer.some((each) => fallback.includes(each));
        if (this.#cutShort === cutShort || this.#depth === 1 || isKept) {
          settled.set(key, entry);
          unsettled.delete(key);
        } else {
          unsettled.set(key, entry);
          this.#forgotten += 1;
          this.#provisional.push(() => unsettled.delete(key));
        }
        return entry;
      } finally {
        this.#depth -= 1;
        if (this.#depth === 0) for (const forget of this.#provisional.splice(0)) forget();
      }
    };
    return (key) => {
      let entry = settled.get(key);
      if (!entry && (unsettled.has(key) || this.#depth > DEEPEST)) {
        this.#cutShort += 1;
        entry = unsettled.get(key) ?? pending;
      }
      entry ??= work(key);
      this.note(entry.evidence);
      return entry.answer;
    };
  }

  /** Adds to the evidence of the answer that is being worked out. */
  note(evidence: Evidence): void {
    this.#evidence = joined(this.#evidence, evidence);
  }

  /** Runs `compute` apart: its evidence is returned, and does not count for the answer around it. */
  explained<Result>(compute: () => Result): Evidence & { readonly result: Result } {
    const outer = this.#evidence;
    this.#evidence = PLAIN;
    try {
      const result = compute();
      return { result, basis: this.#evidence.basis, gaps: this.#evidence.gaps };
    } finally {
      this.#evidence = outer;
    }
  }

  /** Marks the answers that are being computed as resting on something unfinished. */
  markUnfinished(): void {
    this.#cutShort += 1;
  }
}
