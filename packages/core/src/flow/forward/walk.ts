import type { Models } from '../../models/lookup.ts';
import type { Node } from '../../syntax/nodes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { weakest, type Basis, type Found, type Gap, type Reach, type Why } from '../answer.ts';
import type { Values } from '../backward/values.ts';
import type { Action, Escape, Trace, Use, Uses } from '../use.ts';

/** The places that one question may visit. */
const MOST_STEPS: Readonly<Record<Reach, number>> = {
  file: 600,
  imports: 600,
  callers: 600,
  project: 8000,
};
/** After so many questions' worth, the file is a bundle in which all leads to all, and a walk only looks around. */
const MOST_FULL_WALKS = 200;
const FEWEST_STEPS = 40;
/** Those in installed packages are counted apart, so that a package cannot use up the project's. */
const MOST_INSTALLED_STEPS = 200;
/** A value that lies deeper in objects than this is lost. */
const LONGEST_PATH = 5;

/** What a wrapper shares with the function behind it. Its identity and its properties are its own. */
const THROUGH_WRAPPERS: ReadonlySet<Action['kind']> = new Set([
  'call',
  'bind',
  'construct',
  'pass',
  'store',
  'attribute',
  'return',
  'export',
] as const);

export interface Visit {
  readonly trace: Trace;
  /** `trace.at` is written to, and not evaluated. */
  readonly isWrite: boolean;
}

/** The state of one forward question: what is left to visit, and what has been found. */
export class Walk {
  /** For what a callee or a holder is. It never reaches further than the callers in a file. */
  readonly values: Values;
  readonly rows: Models | undefined;
  /** False once it is known that `call`, `apply` and `bind` are no more than names of its members. */
  mayBeFunction = true;
  /** True where no other file is searched once the value is published, or is put into a member. */
  endsAtEscape = false;
  readonly #reach: Reach;
  readonly #mostSteps: number;
  readonly #pending: Visit[] = [];
  readonly #seen = new Map<object, Set<string>>();
  readonly #numbers = new Map<object | undefined, string>();
  readonly #found: Found<Use>[] = [];
  readonly #gaps: Escape[] = [];
  #installedSteps = 0;

  constructor(values: Values, reach: Reach, rows: Models | undefined) {
    const isSpent = values.flow.stepsAt(reach) > MOST_FULL_WALKS * MOST_STEPS[reach];
    this.#mostSteps = isSpent ? FEWEST_STEPS : MOST_STEPS[reach];
    this.values = values;
    this.#reach = reach;
    this.rows = rows;
  }

  /** Takes the visits in turn, those that they add included, until none or no budget is left. */
  run(visit: (next: Visit) => void): Uses {
    for (const [steps, next] of this.#pending.entries()) {
      if (steps - this.#installedSteps >= this.#mostSteps) {
        this.values.flow.project.spent.add('steps');
        this.escape(next.trace, 'budget');
        break;
      }
      const isInstalled = this.#isInstalled(next.trace);
      this.#installedSteps += Number(isInstalled);
      if (isInstalled && this.#installedSteps > MOST_INSTALLED_STEPS)
        this.escape(next.trace, 'callee');
      else visit(next);
    }
    return { found: this.#found, gaps: this.#gaps };
  }

  get steps(): number {
    return this.#pending.length;
  }

  /** One guess may search the project. What follows from it may not, or guesses would multiply. */
  reachAt(trace: Trace): Reach {
    if (this.#reach !== 'project') return this.#reach;
    return trace.basis === 'guess' || this.#isInstalled(trace) ? 'imports' : 'project';
  }

  /** The expression `at` has the value. */
  yields(at: Node, previous: Trace, change: Partial<Trace> = {}): void {
    this.#add({ trace: stepTo(at, previous, change), isWrite: false });
  }

  /** The name, property or pattern `at` is given the value. */
  receives(at: Node, previous: Trace, change: Partial<Trace> = {}): void {
    this.#add({ trace: stepTo(at, previous, change), isWrite: true });
  }

  use(trace: Trace, action: Action): void {
    if (trace.wrapper && !THROUGH_WRAPPERS.has(action.kind)) return;
    this.#found.push({ item: { ...trace, ...action }, basis: trace.basis });
  }

  /** A use of the value itself, which says nothing where it only lies inside `trace.at`. */
  useOfWhole(trace: Trace, action: Action): void {
    if (trace.path.length === 0) this.use(trace, action);
  }

  escape(trace: Trace, why: Why, details: Partial<Escape> = {}): void {
    // What a package does out of sight is no worse than if it had not been read.
    if (this.#isInstalled(trace)) {
      this.#gaps.push({ ...trace, ...details, why: 'callee' });
      return;
    }
    const isOfGuess = why === 'reach' && this.#reach === 'project';
    this.#gaps.push({ ...trace, ...details, why: isOfGuess ? 'holder' : why });
  }

  escapeAll(trace: Trace, gaps: readonly Gap[]): void {
    for (const gap of gaps) this.escape(trace, gap.why, gap);
  }

  /** False when `subject` has been dealt with for this purpose, path and call already. */
  isFirst(subject: object, purpose: string, { path, frames, wrapper, basis }: Trace): boolean {
    const call = frames.at(-1)?.invocation.call;
    let key = basis === 'guess' ? `?${purpose}` : `!${purpose}`;
    if (call ?? wrapper) key += `\x01${this.#numberOf(call)} ${this.#numberOf(wrapper)}`;
    if (path.length > 0) key += `\0${path.join('\0')}`;
    const keys = this.#seen.get(subject) ?? new Set();
    if (keys.has(key)) return false;
    this.#seen.set(subject, keys.add(key));
    return true;
  }

  #isInstalled({ at }: Trace): boolean {
    return this.values.project.hasReadInstalled && this.values.project.isInstalled(sourceOf(at));
  }

  #add(visit: Visit): void {
    const { trace, isWrite } = visit;
    // It would never get its turn.
    if (this.#pending.length > this.#mostSteps + this.#installedSteps + MOST_INSTALLED_STEPS)
      return;
    if (!this.isFirst(trace.at, isWrite ? 'write' : 'read', trace)) return;
    if (trace.path.length > LONGEST_PATH) this.escape(trace, 'holder');
    else this.#pending.push(visit);
  }

  #numberOf(subject: object | undefined): string {
    const number = this.#numbers.get(subject) ?? String(this.#numbers.size);
    this.#numbers.set(subject, number);
    return number;
  }
}

function stepTo(at: Node, previous: Trace, change: Partial<Trace>): Trace {
  const { path = previous.path, frames = previous.frames, basis = previous.basis } = change;
  const { wrapper } = 'wrapper' in change ? change : previous;
  return { at, path, frames, basis, wrapper, previous };
}

/** `trace`, after a step that rests on `basis`. */
export function resting(trace: Trace, basis: Basis): Trace {
  return basis === trace.basis ? trace : { ...trace, basis: weakest(trace.basis, basis) };
}

export function startAt(at: Node): Trace {
  return { at, path: [], frames: [], basis: 'code', wrapper: undefined, previous: undefined };
}
