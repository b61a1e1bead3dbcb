import type { Basis } from '../../flow/answer.ts';
import { isEventOfElement } from '../../models/listeners.ts';
import type { Callback } from '../../models/row.ts';
import { matchMethodCall, stringOf } from '../../syntax/keys.ts';
import type { Node } from '../../syntax/nodes.ts';

/** The `this` that one use of a function gives it, as far as that can be seen. */
export type Receiving =
  /** None. Unless `isCertain`, a library may have a namesake of the callee that gives one. */
  | {
      readonly kind: 'bare';
      readonly isCertain: boolean;
      readonly keepsResult: boolean;
      /** How the platform or a library calls it. */
      readonly by?: Callback | undefined;
    }
  /** It is called as a method of `target`, or as its listener. */
  | { readonly kind: 'dispatched'; readonly target: Node }
  /** The caller sets `this` to something of its own. */
  | { readonly kind: 'chosen' }
  /** It escapes, and nothing that could be its receiver goes with it. `adopters` are what a callee in view calls it on. */
  | {
      readonly kind: 'handed';
      readonly adopters?: readonly Node[];
      /** The callee has a parameter for the receiver, which this call leaves out. */
      readonly omitsContext?: boolean;
    }
  /** It escapes as a member of an object, which the callee may adopt. */
  | { readonly kind: 'offered'; readonly adopters?: readonly Node[] }
  /** It gets a receiver on purpose, or none in a call that is meant to throw. */
  | { readonly kind: 'supplied' };

/** One way in which a function is called, or may be. */
export type Call = Receiving & {
  /** The callee, argument or attribute that holds it, outside any function that it was passed to. */
  readonly site: Node;
  /** Where a function that it was passed to calls it bare. */
  readonly inner?: Node | undefined;
  readonly basis: Basis;
};

export type CallOf<Kind extends Call['kind']> = Call & { readonly kind: Kind };

export const SUPPLIED: Receiving = { kind: 'supplied' };

export function isSupplied({ kind }: Receiving): boolean {
  return kind === 'supplied';
}

export function isCertainlyBare(call: Call): call is CallOf<'bare'> & { isCertain: true } {
  return call.kind === 'bare' && call.isCertain;
}

/** `a.f()`, unlike a listener of `a`. */
export function isCalledAsMethod({ kind, site }: Call): boolean {
  return (
    kind === 'dispatched' && site.parent?.type === 'CallExpression' && site.parent.callee === site
  );
}

/** No call is in view, and no row says that there is one: only that the function went off alone. */
export function isUnseen(call: Call): boolean {
  if (call.basis !== 'guess' || (call.kind !== 'handed' && call.kind !== 'offered')) return false;
  return !call.adopters?.length && !(call.kind === 'handed' && call.omitsContext);
}

/** `input.on('keyup', f)` */
export function isForEventOfElement({ kind, site }: Call): boolean {
  const [event] = kind === 'dispatched' ? (matchMethodCall(site.parent)?.call.arguments ?? []) : [];
  return isEventOfElement(stringOf(event));
}
