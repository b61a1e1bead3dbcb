import { LARGEST_FILE_FOR_CALLERS, type Budget } from '../../project/budgets.ts';
import { LoneFile, type Project } from '../../project/project.ts';
import { cached } from '../../syntax/memo.ts';
import { keyOf } from '../../syntax/keys.ts';
import { isCall, isFunction, type Node } from '../../syntax/nodes.ts';
import type { PropertyWrite } from '../../syntax/property-writes.ts';
import type { ThisOwner } from '../../syntax/receivers.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import type { Basis, Gap, Reach, Why } from '../answer.ts';
import type { Flow } from '../flow.ts';
import { valuesOfAnnotation } from './annotations.ts';
import { Evaluation } from './evaluation.ts';
import type { Evidence } from './evidence.ts';
import { evaluate } from './expressions.ts';
import { HolderIndex, type ByHolder } from './holder-index.ts';
import { chainFrom, parentsOf } from './inheritance.ts';
import { findMembers, valuesOfMember, type Member } from './members.ts';
import { receiverIn } from './this-values.ts';
import { instancesOfType } from './type-oracle.ts';
import {
  agreed,
  ANYTHING,
  orElse,
  prototypeFor,
  union,
  UNKNOWN,
  type Possible,
  type Value,
} from '../value.ts';
import { valuesOfWrite } from './variables.ts';

const MOST_FORWARD_STEPS = 50_000;

/** A list of values, with what it rests on and why it is incomplete. */
export interface Explained extends Evidence {
  readonly possible: Possible;
}

/**
 * Backward flow at one reach, as plain lists in which `UNKNOWN` stands for the gaps. Every answer
 * is worked out when it is asked for, once. `Flow.valuesOf` gives the same with its evidence.
 */
export class Values {
  readonly flow: Flow;
  readonly reach: Reach;
  /** The file under analysis. Writes to an object are looked for there, and in the file that makes the object. */
  readonly entry: SourceFile;
  readonly project: Project;
  readonly holders: HolderIndex;
  readonly #evaluation: Evaluation;

  /** Everything that an expression may hold. */
  readonly possible: (node: Node) => Possible;
  /** What a declaration, an assignment or a parameter puts into its name or pattern. */
  readonly written: (target: Node) => Possible;
  /** What a TypeScript type says that a value is. */
  readonly annotated: (type: Node) => Possible;
  /** What `this` is meant to be in a function, a field, a static block or a file. */
  readonly receiverIn: (owner: ThisOwner) => Possible;
  /** What `value` inherits from directly. Empty at the end of a chain. */
  readonly parentsOf: (value: Value) => Possible;
  /** `value` and all that it inherits from, nearest first. It includes `UNKNOWN` where the chain leaves our view. */
  readonly chainOf: (value: Value) => Possible;

  readonly #members = cached((holder: Value) =>
    this.#evaluation.remembered<string, readonly Member[]>({
      fallback: () => [],
      isOpen: () => false,
      compute: (name) => findMembers(holder, name, this),
      gapsOf: () => [],
    }),
  );

  readonly #memberValues = cached((holder: Value) =>
    this.#aboutValue((name: string) => valuesOfMember(holder, name, this)),
  );

  constructor(flow: Flow, reach: Reach) {
    this.flow = flow;
    this.reach = reach;
    this.entry = flow.entry;
    this.project = reach === 'file' ? new LoneFile(flow.entry) : flow.project;
    this.#evaluation = new Evaluation(flow.evidence, () =>
      this.beyondBudget(flow.entry.program, 'depth'),
    );
    this.holders = new HolderIndex(this.#evaluation, flow.evidence);
    this.possible = this.#aboutNode((node) => evaluate(node, this));
    this.written = this.#aboutNode((target) => valuesOfWrite(target, this));
    this.annotated = this.#aboutNode((type) =>
      this.restingOn('type', valuesOfAnnotation(type, this)),
    );
    this.receiverIn = this.#aboutNode((owner: ThisOwner) => receiverIn(owner, this));
    this.parentsOf = this.#aboutValue((value: Value) => parentsOf(value, this));
    this.chainOf = this.#aboutValue((value: Value) => chainFrom(value, this));
  }

  /** True where a parameter holds what its callers pass. Elsewhere it is unknown, but for an IIFE's. */
  followsCallersAt(node: Node): boolean {
    if (this.reach !== 'callers') return this.reach === 'project';
    const source = sourceOf(node);
    return source === this.entry || source.text.length <= LARGEST_FILE_FOR_CALLERS;
  }

  /** How far a value is followed forward, to find the callers of a function or the writes to a list. */
  get forwardReach(): Reach {
    return this.reach === 'project' ? 'project' : 'file';
  }

  /** In a bundle each parameter leads to hundreds more, so one analysis may go forward only so far for them. */
  get canGoForward(): boolean {
    return this.flow.stepsAt(this.forwardReach) < MOST_FORWARD_STEPS;
  }

  get throughCallers(): Values {
    return this.reach === 'imports' ? this.flow.at('callers') : this;
  }

  get withinFile(): Values {
    return this.flow.at('file');
  }

  /** The one thing that an expression holds, `null` and `undefined` aside, or `UNKNOWN`. */
  of(node: Node): Value {
    return agreed(this.possible(node));
  }

  /** What an expression or a pattern may hold, with the help of callers where we cannot tell. */
  passedTo(node: Node): Possible {
    const heldIn = (values: Values): Possible =>
      node.type === 'ObjectPattern' ? values.written(node) : values.possible(node);
    const { possible } = this.explained(() => heldIn(this));
    return heldIn(possible.includes(UNKNOWN) ? this.throughCallers : this);
  }

  /** The same, with the help of the host's type checker too. */
  holdersAt(node: Node): Possible {
    const { types } = this.flow;
    return orElse(this.passedTo(node), () =>
      types && sourceOf(node) === this.entry
        ? this.restingOn('type', instancesOfType(types(node), this))
        : ANYTHING,
    );
  }

  /** Asks some questions, and gives their answer with its evidence. */
  explained(ask: () => Possible): Explained {
    const { result, basis, gaps } = this.flow.evidence.explained(ask);
    return { possible: result, basis, gaps: result.includes(UNKNOWN) ? gaps : [] };
  }

  /** An unknown value, and the reason for it. */
  unseen(at: Node, why: Why): Possible {
    this.flow.evidence.note({ basis: 'code', gaps: [{ at, why }] });
    return ANYTHING;
  }

  /** A value that is unknown because a budget has run out. */
  beyondBudget(at: Node, budget: Budget): Possible {
    this.flow.project.spent.add(budget);
    return this.unseen(at, 'budget');
  }

  /** What may lie beyond the gaps of a forward answer. A script that is not in the project is taken not to exist. */
  beyond(gaps: readonly Gap[]): Possible {
    return union(
      gaps.filter(({ why }) => why !== 'global').map(({ at, why }) => this.unseen(at, why)),
    );
  }

  /** `possible`, marked as resting on something weaker than code. */
  restingOn(basis: Basis, possible: Possible): Possible {
    if (possible.some((value) => value !== UNKNOWN)) this.flow.evidence.note({ basis, gaps: [] });
    return possible;
  }

  /** The places in view that may give `holder[name]` its value: for an instance, its own and the nearest inherited one. */
  members(holder: Value, name: string): readonly Member[] {
    return this.#members(holder)(name);
  }

  /** Everything that `holder[name]` may hold, for any of `holders`. */
  member(holders: Possible, name: string): Possible {
    return union(holders.map((holder) => this.#memberValues(holder)(name)));
  }

  /** Some writes of `propertyWritesIn`, by the object that they land on. */
  byHolder(writes: readonly PropertyWrite[]): ByHolder<PropertyWrite> {
    return this.holders.of(writes, (write) => this.holdersOf(write));
  }

  holdersOf({ object, isOnPrototype }: PropertyWrite): Possible {
    return isOnPrototype ? this.possible(object).map(prototypeFor) : this.possible(object);
  }

  /** The strings that an expression may hold, when all of them are known. */
  stringsOf(node: Node): string[] | undefined {
    const possible = this.possible(node);
    const texts = possible.flatMap((value) =>
      value.kind === 'primitive' ? (value.text ?? []) : [],
    );
    return texts.length === possible.length && texts.length > 0 ? texts : undefined;
  }

  /** A node that is unknown for no reason that a step has named is a gap itself. */
  #aboutNode<Key extends Node>(compute: (node: Key) => Possible): (node: Key) => Possible {
    return this.#evaluation.remembered<Key, Possible>({
      fallback: () => ANYTHING,
      isOpen,
      compute,
      gapsOf(answer, at, met) {
        if (!answer.includes(UNKNOWN)) return [];
        return met.length > 0 ? met : [{ at, why: whyUnknown(at) }];
      },
    });
  }

  #aboutValue<Key>(compute: (key: Key) => Possible): (key: Key) => Possible {
    return this.#evaluation.remembered<Key, Possible>({
      fallback: () => ANYTHING,
      isOpen,
      compute,
      gapsOf: (answer, _, met) => (answer.includes(UNKNOWN) ? met : []),
    });
  }
}

function isOpen(answer: Possible): boolean {
  return answer.includes(UNKNOWN);
}

function whyUnknown(node: Node): Why {
  if (isCall(node)) return 'callee';
  if (node.type === 'MemberExpression') return keyOf(node) === undefined ? 'computed' : 'holder';
  if (node.parent?.type === 'Property') return 'holder';
  return isFunction(node) || isFunction(node.parent) ? 'caller' : 'syntax';
}
