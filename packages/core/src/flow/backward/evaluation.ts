import type { Gap } from '../answer.ts';
import { PLAIN, type Evidence, type EvidenceLog } from './evidence.ts';

/** Deep enough for any real chain of aliases, and far from the end of the engine's stack. */
const DEEPEST = 150;
/** In a compiler's bundle most values lead to each other, and working them out anew for each question takes minutes. */
const MOST_FORGOTTEN = 20_000;

export interface Question<Key, Answer> {
  /** The answer to a question that is already being asked. */
  readonly fallback: (key: Key) => Answer;
  readonly compute: (key: Key) => Answer;
  /** The gaps of an answer, given those that were met on the way. */
  readonly gapsOf: (answer: Answer, key: Key, met: readonly Gap[]) => readonly Gap[];
  /** True for an answer that does not claim to be complete. */
  readonly isOpen: (answer: Answer) => boolean;
}

/** Questions that lead to each other. */
interface Cycle {
  /** The first of them that is being asked now. */
  entered: Asking | undefined;
}

/** One question, from its start until its answer is kept or forgotten. */
interface Asking {
  readonly depth: number;
  /** Once it has an answer: the question further out whose fallback that rests on. */
  restsOn: Asking | undefined;
}

interface Entry<Answer> {
  answer: Answer;
  evidence: Evidence;
  readonly cycle?: Cycle | undefined;
}

/**
 * Keeps the answers of one analysis, and ends the questions that lead back to themselves.
 *
 * Within a cycle, an answer depends on where the cycle was entered. So only the answer at the entry
 * is kept, and only for questions outside that cycle: the order of questions does not show.
 */
export class Evaluation {
  readonly #log: EvidenceLog;
  readonly #onTooDeep: () => void;
  readonly #stack: Asking[] = [];
  /** The outermost question whose fallback the current one has met. */
  #restsOn: Asking | undefined;
  /** Each forgets an answer that rests on a fallback, and notes the cycle that it is a part of. */
  readonly #provisional: ((cycle: Cycle) => void)[] = [];
  #forgotten = 0;

  constructor(log: EvidenceLog, onTooDeep: () => void) {
    this.#log = log;
    this.#onTooDeep = onTooDeep;
  }

  /** `compute`, asked once for each key. */
  remembered<Key, Answer>(question: Question<Key, Answer>): (key: Key) => Answer {
    const answers: Answers<Key, Answer> = {
      question,
      kept: new Map(),
      open: new Map(),
      cycles: undefined,
    };
    return (key) => {
      const { answer, evidence } = this.#entryFor(key, answers);
      this.#log.note(evidence);
      return answer;
    };
  }

  get #isFrugal(): boolean {
    return this.#forgotten > MOST_FORGOTTEN;
  }

  #entryFor<Key, Answer>(key: Key, answers: Answers<Key, Answer>): Entry<Answer> {
    const kept = answers.kept.get(key);
    const entered = this.#isFrugal ? undefined : kept?.cycle?.entered;
    if (kept && !entered) return kept;
    const open = answers.open.get(key);
    if (open) {
      this.#restOn(open);
      return open;
    }
    if (this.#stack.length <= DEEPEST) return this.#work(key, answers, entered);
    this.#onTooDeep();
    this.#restOn(this.#stack[0]);
    return { answer: answers.question.fallback(key), evidence: PLAIN };
  }

  #restOn(asking: Asking | undefined): void {
    let outer = asking;
    while (outer?.restsOn) outer = outer.restsOn;
    if (outer && (!this.#restsOn || outer.depth < this.#restsOn.depth)) this.#restsOn = outer;
  }

  #work<Key, Answer>(
    key: Key,
    answers: Answers<Key, Answer>,
    entered: Asking | undefined,
  ): Entry<Answer> {
    const { question, open } = answers;
    const asking: Asking & Entry<Answer> = {
      depth: this.#stack.length,
      restsOn: undefined,
      answer: question.fallback(key),
      evidence: PLAIN,
    };
    const cycles = answers.cycles?.get(key);
    const outer = this.#restsOn;
    const mark = this.#provisional.length;
    if (cycles) enter(cycles, asking);
    open.set(key, asking);
    this.#stack.push(asking);
    this.#restsOn = entered;
    try {
      const { result, basis, gaps: met } = this.#log.explained(() => question.compute(key));
      const gaps = question.gapsOf(result, key, met);
      asking.answer = result;
      if (gaps.length > 0 || basis !== 'code') asking.evidence = { basis, gaps };
      return asking;
    } finally {
      this.#stack.pop();
      if (cycles) leave(cycles, asking);
      if (this.#restsOn !== asking) asking.restsOn = this.#restsOn;
      this.#restsOn = outer;
      this.#restOn(asking.restsOn);
      this.#file(key, asking, answers, mark);
    }
  }

  /** Keeps an answer, or marks it to be forgotten when the question that it rests on ends. */
  #file<Key, Answer>(
    key: Key,
    asking: Asking & Entry<Answer>,
    answers: Answers<Key, Answer>,
    mark: number,
  ): void {
    const { answer, evidence, restsOn } = asking;
    if (restsOn && !(this.#isFrugal && answers.question.isOpen(answer))) {
      this.#forgotten += 1;
      this.#provisional.push(forgetting(key, answers));
    } else if (restsOn || this.#provisional.length === mark) {
      answers.open.delete(key);
      answers.kept.set(key, { answer, evidence });
    } else {
      const cycle = answers.cycles?.get(key)?.[0] ?? { entered: undefined };
      forgetting(key, answers)(cycle);
      for (const forget of this.#provisional.splice(mark)) forget(cycle);
      answers.kept.set(key, { answer, evidence, cycle });
    }
  }
}

function enter(cycles: readonly Cycle[], asking: Asking): void {
  for (const cycle of cycles) cycle.entered ??= asking;
}

function leave(cycles: readonly Cycle[], asking: Asking): void {
  for (const cycle of cycles) if (cycle.entered === asking) cycle.entered = undefined;
}

function forgetting<Key, Answer>(key: Key, answers: Answers<Key, Answer>): (cycle: Cycle) => void {
  return (cycle) => {
    answers.open.delete(key);
    const known = (answers.cycles ??= new Map<Key, Cycle[]>()).get(key) ?? [];
    if (!known.includes(cycle)) answers.cycles.set(key, [...known, cycle]);
  };
}

/** All that is known of one kind of question. */
interface Answers<Key, Answer> {
  readonly question: Question<Key, Answer>;
  readonly kept: Map<Key, Entry<Answer>>;
  /** Those that are being asked, and those whose answer rests on one that is. */
  readonly open: Map<Key, Asking & Entry<Answer>>;
  cycles: Map<Key, Cycle[]> | undefined;
}
