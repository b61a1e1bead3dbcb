import { LIMITS } from './limits.ts';

/** Depth is counted in links. */
export const LEVEL = LIMITS.links / LIMITS.levels;

export type Enclosure = 'file' | 'brackets' | 'header' | 'substitution' | 'tag' | 'children';

/** What has been read between an opening bracket and here. */
class Frame {
  /** The `if`, `else if` and loop headers that the current statement hangs from. */
  statement = 0;
  /** The operators of the current expression. */
  expression = 0;
  /** The depth of the deepest closed bracket in that expression. In `(a) + b + c`, later operators push it down. */
  operand = 0;
  /** Each `<` that may still be open as a list of types, which a comma does not end. */
  angles = 0;
  /** Each `do` that waits for its `while`. */
  loops = 0;
  deepest = 0;

  constructor(
    readonly kind: Enclosure,
    readonly base: number,
    readonly outer?: Frame,
  ) {}

  get chain(): number {
    return this.statement + this.expression + this.angles * LEVEL;
  }
}

/** An upper estimate of how deep a file's tree is, kept up token by token. */
export class Depth {
  frame = new Frame('file', 0);

  get isPastLimit(): boolean {
    const { base, chain, operand } = this.frame;
    // The slack is for the statement around something that is exactly at the limit.
    return base + chain + operand > LIMITS.links + 10 * LEVEL;
  }

  open(kind: Enclosure): void {
    this.frame = new Frame(kind, this.frame.base + this.frame.chain + LEVEL, this.frame);
  }

  close(): void {
    const { outer } = this.frame;
    if (!outer) return;
    this.endExpression();
    outer.operand = Math.max(outer.operand, this.frame.deepest + LEVEL);
    this.frame = outer;
  }

  /** At `if` or a loop, whose body is one level further in, and stays there past commas and through `else`. */
  nestStatement(): void {
    const { frame } = this;
    const labels = frame.expression;
    this.endExpression();
    frame.statement += labels + LEVEL;
  }

  endExpression(): void {
    const { frame } = this;
    frame.deepest = Math.max(frame.deepest, frame.chain + frame.operand);
    frame.expression = frame.operand = 0;
  }

  endStatement(): void {
    this.endExpression();
    this.frame.statement = this.frame.angles = 0;
  }
}
