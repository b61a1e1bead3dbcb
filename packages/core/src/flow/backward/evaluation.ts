/** Deep enough for any real chain of aliases, and far from the end of the engine's stack. */
const DEEPEST = 150;
/** In a compiler's bundle most values lead to each other, and working them out anew for each question takes minutes. */
const MOST_FORGOTTEN = 20_000;

/** Keeps the answers of one analysis, and ends the questions that lead back to themselves. */
export class Evaluation {
  #depth = 0;
  #cutShort = 0;
  #forgotten = 0;
  #provisional: (() => void)[] = [];

  /**
   * `compute`, asked once for each key. A question that is already being asked gets `fallback`. An answer that rests
   * on a fallback is forgotten when the outermost question ends, so that the order of questions does not show.
   * Once very many have been, an answer is kept if it is still open to what the fallback holds.
   */
  remembered<Key, Answer extends readonly unknown[]>(
    fallback: Answer,
    compute: (key: Key) => Answer,
  ): (key: Key) => Answer {
    const settled = new Map<Key, Answer>();
    const unsettled = new Map<Key, Answer>();
    return (key) => {
      const known = settled.get(key);
      if (known !== undefined) return known;
      if (unsettled.has(key) || this.#depth > DEEPEST) {
        this.#cutShort += 1;
        return unsettled.get(key) ?? fallback;
      }
      const cutShort = this.#cutShort;
      unsettled.set(key, fallback);
      this.#depth += 1;
      try {
        const answer = compute(key);
        const isKept =
          this.#forgotten > MOST_FORGOTTEN && answer.some((each) => fallback.includes(each));
        if (this.#cutShort === cutShort || this.#depth === 1 || isKept) {
          settled.set(key, answer);
          unsettled.delete(key);
        } else {
          unsettled.set(key, answer);
          this.#forgotten += 1;
          this.#provisional.push(() => unsettled.delete(key));
        }
        return answer;
      } finally {
        this.#depth -= 1;
        if (this.#depth === 0) for (const forget of this.#provisional.splice(0)) forget();
      }
    };
  }

  /** Marks the answers that are being computed as resting on something unfinished. */
  markUnfinished(): void {
    this.#cutShort += 1;
  }
}
