import type { Edit } from '../edits/edit.ts';
import type { Obligation } from './obligation.ts';

export interface Change {
  /** What it will do, as an editor's menu shows it: "Bind `tick` to `clock`". */
  readonly title: string;
  /** In the file of the finding. They must not overlap. */
  readonly edits: readonly Edit[];
  /** Edits to other files, by absolute path. Only the command applies such a repair, whole or not at all. */
  readonly otherFiles?: ReadonlyMap<string, readonly Edit[]> | undefined;
  readonly joining?: Joining | undefined;
  readonly footprint?: Footprint | undefined;
}

/** What a repair whose edits lie far apart needs besides them, so that the command can make many in one pass. */
export interface Footprint {
  /** What no other repair of the pass may have, such as a name that it declares. */
  readonly owns: readonly string[];
  /** What the last repair to leave it clears away. That one waits for a later pass. */
  readonly shares: readonly string[];
}

/** Safe repairs of one scope can be made in one pass, unless two of them declare one name with different code. */
export interface Joining {
  readonly scope: object;
  readonly name: string;
  readonly code: string;
}

/** A change that a pattern would make, and all that must be true for it to be right. */
export interface Proposal extends Change {
  readonly kind: 'proposal';
  /** They are checked in this order, so the cheap ones go first. */
  readonly obligations: readonly [Obligation, ...Obligation[]];
}

/** The reason completes "No repair, because …". */
export interface NoRepair {
  readonly kind: 'none';
  readonly reason: string;
}

/** What a pattern answers when it is asked for a repair. */
export type Offer = Proposal | NoRepair;

/** What `judge` makes of an offer. */
export type Repair =
  /** Code that worked does the same, and the bug is gone. */
  | (Change & { readonly kind: 'safe' })
  /** Right as long as the assumption holds. It completes "This assumes that …". */
  | (Change & { readonly kind: 'unsafe'; readonly assumption: string })
  | NoRepair;

export function propose(
  title: string,
  edits: readonly Edit[],
  obligations: Proposal['obligations'],
): Proposal {
  return { kind: 'proposal', title, edits, obligations };
}

export function together(proposal: Proposal, joining: Joining): Proposal {
  return { ...proposal, joining };
}

export function noRepair(reason: string): NoRepair {
  return { kind: 'none', reason };
}

/** `offer`, with more to prove. */
export function obliged(offer: Offer, ...obligations: readonly Obligation[]): Offer {
  return offer.kind === 'none'
    ? offer
    : { ...offer, obligations: [...offer.obligations, ...obligations] };
}
