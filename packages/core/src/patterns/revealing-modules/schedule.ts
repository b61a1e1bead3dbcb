import { groupBy, memo } from '../../syntax/memo.ts';
import { isCall, type Node, type NodeType } from '../../syntax/nodes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { isAnsweredLater, isQuiet } from './callbacks.ts';
import { ownerOf, type Owner } from './owners.ts';
import { usesIn, type Carrier, type Use } from './uses.ts';

const PAUSES: readonly NodeType[] = ['AwaitExpression', 'YieldExpression'];
const EXITS: readonly NodeType[] = [...PAUSES, 'ReturnStatement'];
const CALLS: readonly NodeType[] = ['CallExpression', 'NewExpression', 'TaggedTemplateExpression'];

/** When the code inside a module can run. A moment is the offset that the set-up has reached. */
class Schedule {
  readonly #owner: Owner;
  readonly #outgoing: ReadonlyMap<Carrier, readonly Use[]>;
  readonly #incoming: ReadonlyMap<Carrier, readonly Use[]>;
  readonly #pauses: readonly number[];
  readonly #exits: readonly number[];
  /** Where a timer that has been set may get its turn. */
  readonly #ends: readonly number[];
  /** Where the set-up lets other code run. */
  readonly #openings: readonly number[];
  /** Those of its calls that may set off a listener. */
  readonly #triggers: readonly number[];
  readonly #earliest: ReadonlyMap<Carrier, number>;
  readonly #earliestCalled: ReadonlyMap<Carrier, number>;
  readonly #late: ReadonlySet<Carrier>;

  constructor(owner: Owner) {
    const uses = usesIn(owner);
    this.#owner = owner;
    this.#outgoing = groupBy(uses, (use) => use.from);
    this.#incoming = groupBy(uses, (use) => use.to);
    this.#pauses = momentsOf(PAUSES, owner);
    this.#exits = momentsOf(EXITS, owner);
    this.#ends = momentsOf([...EXITS, 'ThrowStatement'], owner);
    this.#openings = momentsOf([...EXITS, ...CALLS], owner);
    this.#triggers = momentsOf(CALLS, owner, (call) => !isCall(call) || !isQuiet(call, owner));
    this.#earliest = this.#earliestThrough(() => true);
    this.#earliestCalled = this.#earliestThrough(
      ({ kind }) => kind === 'called' || kind === 'held',
    );

    const lasting = uses.filter(
      ({ kind, from }) =>
        /^(?:timed|stored|subscribed)$/.test(kind) && (from === owner || this.#earliest.has(from)),
    );
    const late = new Set(lasting.map((use) => use.to));
    for (const carrier of late)
      for (const { to } of this.#outgoing.get(carrier) ?? []) late.add(to);
    this.#late = late;
  }

  /** True when something keeps the code at `node` for after the set-up. */
  runsLater(node: Node): boolean {
    return this.#late.has(ownerOf(node));
  }

  /** Whether the code at `node` runs before `moment`: by the set-up's own calls, only if unknown code calls it, or not at all. */
  runsBefore(node: Node, moment: number): 'yes' | 'perhaps' | 'no' {
    const fn = ownerOf(node);
    if ((this.#earliestCalled.get(fn) ?? Infinity) < moment) return 'yes';
    return (this.#earliest.get(fn) ?? Infinity) < moment ? 'perhaps' : 'no';
  }

  /** True when the code at `node` can be reached through something that the set-up puts into an outlet. */
  leavesBy(node: Node, isOutlet: (at: Node) => boolean): boolean {
    return this.#isReachedBy(node, ({ from, at }) => from === this.#owner && isOutlet(at));
  }

  /** True when the code at `node` waits for something that the set-up cannot have brought about. */
  isPending(node: Node): boolean {
    return this.#isLeftAwaiting(node) || this.#isReachedBy(node, (use) => this.#staysPending(use));
  }

  /** `load(); return …`, where `node` stands behind an `await` of `load`. */
  #isLeftAwaiting(node: Node): boolean {
    const fn = ownerOf(node);
    const moment = this.#earliestCalled.get(fn);
    if (moment === undefined || firstFrom(this.#pauses, moment) < Infinity) return false;
    return firstFrom(momentsOf(['AwaitExpression'], fn), 0) <= (node.parent ?? node).range[1];
  }

  /** False when every way to the code at `node` leads through `fn`. */
  runsApartFrom(node: Node, fn: Node): boolean {
    const pending: Carrier[] = [ownerOf(node)];
    const seen = new Set<Carrier | Node>([fn]);
    for (let carrier = pending.pop(); carrier; carrier = pending.pop()) {
      if (carrier === this.#owner) return true;
      if (!seen.has(carrier))
        for (const { from } of this.#incoming.get(carrier) ?? []) pending.push(from);
      seen.add(carrier);
    }
    return false;
  }

  #isReachedBy(node: Node, test: (use: Use & { readonly at: Node }) => boolean): boolean {
    const carriers = new Set<Carrier>([ownerOf(node)]);
    for (const carrier of carriers) {
      for (const use of this.#incoming.get(carrier) ?? []) {
        if (use.kind !== 'held' && test(use)) return true;
        if (use.from !== this.#owner) carriers.add(use.from);
      }
    }
    return false;
  }

  #staysPending({ kind, from, at }: Use & { readonly at: Node }): boolean {
    const moment = from === this.#owner ? at.range[1] : this.#earliestCalled.get(from);
    // In `emitter.on('data', add); await end;` the listener has done its work.
    if (moment === undefined || firstFrom(this.#pauses, moment) < Infinity) return false;
    if (kind === 'timed' || (kind === 'subscribed' && isCall(at) && isAnsweredLater(at)))
      return true;
    // And so it has in `parser.on('tag', add); parser.write(text);`.
    const isLastOpening =
      firstFrom(this.#triggers, moment + 1) >= firstFrom(this.#exits, moment + 1);
    const isReturned =
      at.parent?.type === 'ReturnStatement' || at.parent?.type === 'ArrowFunctionExpression';
    return (
      (kind === 'stored' || kind === 'subscribed') &&
      from === this.#owner &&
      !isReturned &&
      isLastOpening
    );
  }

  #earliestThrough(counts: (use: Use) => boolean): Map<Carrier, number> {
    const earliest = new Map<Carrier, number>();
    const seeds = (this.#outgoing.get(this.#owner) ?? [])
      .filter(counts)
      .map((use) => ({ to: use.to, moment: this.#momentOfSetUpUse(use) }));
    // Taken in order of time, nearly every carrier is settled at its first visit.
    const pending = seeds.sort((a, b) => (a.moment === b.moment ? 0 : b.moment - a.moment));
    for (let next = pending.pop(); next; next = pending.pop()) {
      const moment = Math.max(next.moment, this.#birthOf(next.to));
      const known = earliest.get(next.to);
      if (known !== undefined && known <= moment) continue;
      earliest.set(next.to, moment);
      for (const use of (this.#outgoing.get(next.to) ?? []).filter(counts)) {
        pending.push({
          to: use.to,
          moment: use.kind === 'timed' ? firstFrom(this.#ends, moment) : moment,
        });
      }
    }
    return earliest;
  }

  #momentOfSetUpUse(use: Use): number {
    if (use.kind === 'held') return 0;
    const end = use.at.range[1];
    if (use.kind === 'timed') return firstFrom(this.#ends, end);
    return use.kind === 'stored'
      ? Math.min(firstFrom(this.#openings, end + 1), firstFrom(this.#exits, end))
      : end;
  }

  /** A function expression cannot run before the set-up has made it and then lets code run. */
  #birthOf(carrier: Carrier): number {
    const isExpression =
      carrier.type === 'FunctionExpression' || carrier.type === 'ArrowFunctionExpression';
    if (
      !isExpression ||
      carrier.parent.type !== 'AssignmentExpression' ||
      ownerOf(carrier) !== this.#owner
    )
      return 0;
    return firstFrom(this.#openings, carrier.range[1]);
  }
}

export const scheduleOf = memo((owner: Owner) => new Schedule(owner));

/** The moments at which the set-up completes a node of one of these types, in order. */
function momentsOf(
  types: readonly NodeType[],
  owner: Owner,
  counts: (node: Node) => boolean = () => true,
): number[] {
  const nodes = types
    .flatMap((type): Node[] => nodesWithin(owner, type))
    .filter((node) => ownerOf(node) === owner && counts(node));
  const loops = nodesWithin(owner, 'ForOfStatement').filter(
    (loop) => loop.await && ownerOf(loop) === owner,
  );
  return [...nodes, ...loops.map((loop) => loop.right)]
    .map((node) => node.range[1])
    .sort((a, b) => a - b);
}

function firstFrom(moments: readonly number[], least: number): number {
  let [low, high] = [0, moments.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((moments[middle] ?? Infinity) < least) low = middle + 1;
    else high = middle;
  }
  return moments[low] ?? Infinity;
}
