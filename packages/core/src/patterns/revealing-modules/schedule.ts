import type { Flow } from '../../flow/flow.ts';
import { cached, memo } from '../../syntax/memo.ts';
import { isCall, type Node, type NodeType } from '../../syntax/nodes.ts';
import { countWhile, nodesWithin } from '../../syntax/source-file.ts';
import { ownerOf, type Owner } from './owners.ts';
import type { PublicObject } from './public-objects.ts';
import { isQuiet, triggersOf, type Trigger } from './triggers.ts';

const PAUSES: readonly NodeType[] = ['AwaitExpression', 'YieldExpression'];
const EXITS: readonly NodeType[] = [...PAUSES, 'ReturnStatement'];
const ENDS: readonly NodeType[] = [...EXITS, 'ThrowStatement'];
const CALLS: readonly NodeType[] = ['CallExpression', 'NewExpression', 'TaggedTemplateExpression'];
const OPENINGS: readonly NodeType[] = [...EXITS, ...CALLS];

/** When the code inside a module can run. A moment is the offset that the set-up has reached. */
class Schedule {
  readonly #owner: Owner;
  readonly #flow: Flow;
  readonly #triggersOf = cached((fn: Node) =>
    triggersOf(fn, this.#owner, this.#flow).map((each) => ({ ...each, from: ownerOf(each.at) })),
  );
  /** The nodes of some types in the set-up, in the order in which it completes them. */
  readonly #steps = cached((types: readonly NodeType[]) => stepsOf(types, this.#owner));

  constructor(owner: Owner, flow: Flow) {
    this.#owner = owner;
    this.#flow = flow;
  }

  /** The function around `node`, and all in the module that may lead to it, except by way of `avoided`. */
  *functionsLeadingTo(node: Node, avoided?: Node): Generator<Node> {
    const all = new Set<Node>([ownerOf(node)]);
    for (const fn of all) {
      if (fn === this.#owner || fn === avoided) continue;
      yield fn;
      for (const { from } of this.#triggersOf(fn)) all.add(from);
    }
  }

  /** True when something keeps the code at `node` for after the set-up. */
  runsLater(node: Node, avoided?: Node): boolean {
    const isLasting = ({ when }: Trigger): boolean => when !== 'now' && when !== 'unknown';
    return this.#hasTrigger(node, isLasting, avoided);
  }

  /** Whether the code at `node` runs before `moment`: by the set-up's own calls, only if other code calls it, or not at all. */
  runsBefore(node: Node, moment: number): 'yes' | 'perhaps' | 'no' {
    if (this.#earliest(node, true) < moment) return 'yes';
    return this.#earliest(node, false) < moment ? 'perhaps' : 'no';
  }

  /** True when the code at `node` waits for something that the set-up cannot have brought about. */
  isPending(node: Node): boolean {
    return this.#isLeftAwaiting(node) || this.#hasTrigger(node, (each) => this.#staysPending(each));
  }

  #hasTrigger(node: Node, test: (trigger: Trigger) => boolean, avoided?: Node): boolean {
    for (const fn of this.functionsLeadingTo(node, avoided))
      if (this.#triggersOf(fn).some(test)) return true;
    return false;
  }

  /** `load(); return …`, where `node` stands behind an `await` of `load`. */
  #isLeftAwaiting(node: Node): boolean {
    const [pause] = stepsOf(['AwaitExpression'], ownerOf(node));
    const isBehindPause = !!pause && pause.range[1] <= (node.parent ?? node).range[1];
    return isBehindPause && this.#runsToEndFrom(this.#earliest(node, true));
  }

  /** In `emitter.on('data', add); await end;` the listener has done its work. */
  #runsToEndFrom(moment: number): boolean {
    return moment < Infinity && this.#next(PAUSES, moment) === Infinity;
  }

  #staysPending({ at, when }: Trigger): boolean {
    const moment = this.#earliest(at, true);
    if (!this.#runsToEndFrom(moment)) return false;
    if (when === 'afterwards' || when === 'onAnswer') return true;
    const isListening = when === 'onEvent' || when === 'subscribed';
    const isReturned = at.parent?.type === 'ReturnStatement' || at.parent === this.#owner;
    if (!isListening || isReturned || ownerOf(at) !== this.#owner) return false;
    // And so it has in `parser.on('tag', add); parser.write(text);`.
    const exit = this.#next(EXITS, moment + 1);
    return this.#steps(CALLS)
      .filter(({ range }) => range[1] > moment && range[1] < exit)
      .every((call) => isCall(call) && isQuiet(call, this.#flow));
  }

  /** The first moment at which the code at `node` may run; with `isSure`, by calls alone. */
  #earliest(node: Node, isSure: boolean): number {
    let earliest = ownerOf(node) === this.#owner ? node.range[1] : Infinity;
    // For each function, whether a way from it to `node` is free of timers.
    const isPrompt = new Map<Node, boolean>([[ownerOf(node), true]]);
    const pending: Node[] = [ownerOf(node)];
    for (let fn = pending.pop(); fn; fn = pending.pop()) {
      for (const { at, when, from } of fn === this.#owner ? [] : this.#triggersOf(fn)) {
        if (isSure && when !== 'now') continue;
        const isAtOnce = isPrompt.get(fn) === true && when !== 'afterwards';
        if (from === this.#owner) {
          const start = when === 'onEvent' ? this.#nextOpening(at) : at.range[1];
          const moment = Math.max(start, this.#birthOf(fn));
          earliest = Math.min(earliest, isAtOnce ? moment : this.#next(ENDS, moment));
        } else if (!isPrompt.has(from) || (isAtOnce && !isPrompt.get(from))) {
          isPrompt.set(from, isAtOnce);
          pending.push(from);
        }
      }
    }
    return earliest;
  }

  #nextOpening({ range }: Node): number {
    return Math.min(this.#next(OPENINGS, range[1] + 1), this.#next(EXITS, range[1]));
  }

  /** A function that is assigned cannot run before the set-up has made it and then lets code run. */
  #birthOf(fn: Node): number {
    const isAssigned = fn.parent?.type === 'AssignmentExpression' && ownerOf(fn) === this.#owner;
    return isAssigned ? this.#next(OPENINGS, fn.range[1]) : 0;
  }

  #next(types: readonly NodeType[], least: number): number {
    const steps = this.#steps(types);
    return steps[countWhile(steps, ({ range }) => range[1] < least)]?.range[1] ?? Infinity;
  }
}

const schedulesOf = memo((flow: Flow) => cached((owner: Owner) => new Schedule(owner, flow)));

export function scheduleOf({ owner, flow }: PublicObject): Schedule {
  return schedulesOf(flow)(owner);
}

/** `for await` pauses, and calls, behind its list. */
function stepsOf(types: readonly NodeType[], owner: Owner): Node[] {
  const lists = nodesWithin(owner, 'ForOfStatement').flatMap((loop) =>
    loop.await ? loop.right : [],
  );
  return [...types.flatMap((type): Node[] => nodesWithin(owner, type)), ...lists]
    .filter((node) => ownerOf(node) === owner)
    .sort((a, b) => a.range[1] - b.range[1]);
}
