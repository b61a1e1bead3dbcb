/** What stands in the way of moving one extension. Each text names its place. */
export class Obstacles {
  /** Completes "No repair, because …". The first one found is the one shown. */
  refusal: string | undefined;
  readonly #assumptions = new Set<string>();

  refuse(reason: string): void {
    this.refusal ??= reason;
  }

  /** `assumption` completes "This assumes that …". */
  assume(assumption: string): void {
    this.#assumptions.add(assumption);
  }

  get isClear(): boolean {
    return this.refusal === undefined && this.#assumptions.size === 0;
  }

  get assumption(): string | undefined {
    const all = [...this.#assumptions];
    if (all.length === 0) return undefined;
    const more = all.length - MOST_SHOWN;
    return (
      all.slice(0, MOST_SHOWN).join(', and that ') +
      (more > 0 ? ` (and ${String(more)} more of the kind)` : '')
    );
  }
}

const MOST_SHOWN = 3;
