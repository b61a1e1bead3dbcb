import type { Answer, Gap } from '../flow/answer.ts';
import type { Flow } from '../flow/flow.ts';
import type { Use } from '../flow/use.ts';
import type { Value } from '../flow/value.ts';
import type { Node } from '../syntax/nodes.ts';
import { isTolerated, type Assumption } from './assumptions.ts';

export type Check =
  | { readonly kind: 'holds' }
  /** Something that matters could not be seen. */
  | { readonly kind: 'open'; readonly gap: Gap }
  /** A guess speaks against it. */
  | { readonly kind: 'doubted'; readonly at: Node }
  | { readonly kind: 'fails'; readonly at: Node };

export const HOLDS: Check = { kind: 'holds' };

export interface Claim {
  /** It completes "This assumes that …". */
  readonly claim: string;
  /** Where it fails, there is no repair. This completes "No repair, because …". Without it, the repair is unsafe. */
  readonly refusal?: string | undefined;
  /** The standing assumptions that stand in for some gaps. */
  readonly assuming?: readonly Assumption[];
}

/** One thing that must be true for a repair to be right. */
export interface Obligation extends Claim {
  readonly check: (flow: Flow) => Check;
}

/** The first gap that no assumption covers, as a check. */
export function closed(gaps: readonly Gap[], assuming: readonly Assumption[] = []): Check {
  const gap = gaps.find(({ why }) => !isTolerated(why, assuming));
  return gap ? { kind: 'open', gap } : HOLDS;
}

/** The worst of some checks. They are made in turn, until one fails. */
export function worstOf(checks: Iterable<Check>): Check {
  let worst = HOLDS;
  for (const check of checks) {
    if (check.kind === 'fails') return check;
    if (worst.kind === 'holds') worst = check;
  }
  return worst;
}

/** Holds when the answer is complete and `faultIn` finds no place to blame in any item. */
export function noneIn<Item>(
  answer: Answer<Item>,
  faultIn: (item: Item) => Node | undefined,
  assuming?: readonly Assumption[],
): Check {
  const faults = answer.found.flatMap(({ item, basis }): Check[] => {
    const at = faultIn(item);
    return at ? [{ kind: basis === 'guess' ? 'doubted' : 'fails', at }] : [];
  });
  return worstOf([...faults, closed(answer.gaps, assuming)]);
}

/** No use of `start` in the whole project is `bad`. */
export function noUse(
  start: Node | Value,
  bad: (use: Use, flow: Flow) => boolean,
  claim: Claim,
): Obligation {
  return {
    ...claim,
    check: (flow) =>
      noneIn(
        flow.usesOf(start, 'project'),
        (use) => (bad(use, flow) ? use.site : undefined),
        claim.assuming,
      ),
  };
}

/** All that `node` may hold is known, and is `good`. A value that was guessed proves nothing. */
export function everyValue(
  node: Node,
  good: (value: Value, flow: Flow) => boolean,
  claim: Claim,
): Obligation {
  return {
    ...claim,
    check(flow) {
      const near = flow.valuesOf(node);
      const answer = near.gaps.length > 0 ? flow.valuesOf(node, 'project') : near;
      const check = noneIn(
        answer,
        (value) => (good(value, flow) ? undefined : node),
        claim.assuming,
      );
      const isGuessed = answer.found.some(({ basis }) => basis === 'guess');
      return worstOf([check, isGuessed ? { kind: 'doubted', at: node } : HOLDS]);
    },
  };
}

/** For what the syntax alone decides: it holds when `find` gives no place to blame. */
export function nothingAt(find: (flow: Flow) => Node | undefined, claim: Claim): Obligation {
  return {
    ...claim,
    check(flow) {
      const at = find(flow);
      return at ? { kind: 'fails', at } : HOLDS;
    },
  };
}

/** For what no analysis can show, such as what the author meant at `at`. */
export function unprovable(at: Node, claim: string): Obligation {
  return { claim, check: () => ({ kind: 'doubted', at }) };
}
