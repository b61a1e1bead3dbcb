import { weakest, type Basis, type Gap } from '../answer.ts';

/** What an answer rests on, and one gap for each reason that it has to be incomplete. */
export interface Evidence {
  readonly basis: Basis;
  readonly gaps: readonly Gap[];
}

export const PLAIN: Evidence = { basis: 'code', gaps: [] };

function joined(a: Evidence, b: Evidence): Evidence {
  if (a === PLAIN || a === b) return b;
  if (b === PLAIN) return a;
  const added = b.gaps.filter(({ why }) => !a.gaps.some((gap) => gap.why === why));
  const basis = weakest(a.basis, b.basis);
  return added.length === 0 && basis === a.basis ? a : { basis, gaps: [...a.gaps, ...added] };
}

/** An answer takes over the evidence of those that it is worked out from, so no step has to pass it along. */
export class EvidenceLog {
  #evidence = PLAIN;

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
}
