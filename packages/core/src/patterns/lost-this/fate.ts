import type { Convention } from '../../models/callbacks.ts';
import { keyOf } from '../../syntax/keys.ts';
import type { FunctionNode, Node } from '../../syntax/nodes.ts';
import type { Values } from '../../flow/backward/values.ts';

/** One thing that happens to a function after an expression has yielded it. `site` is where it happens. */
export type Fate = { readonly site: Node } &
  /** It is called with no useful receiver. Unless `isCertain`, that rests on a method's name alone, or on a key that we cannot tell. */
  (
    | {
        readonly kind: 'bare';
        readonly isCertain: boolean;
        readonly keepsResult: boolean;
        readonly by?: Convention & { kind: 'calls' };
      }
    /** It is called as a method of `target`, or as its listener. */
    | { readonly kind: 'dispatched'; readonly target: Node }
    /** The caller sets `this` to something of its own. */
    | { readonly kind: 'chosen' }
    /** It goes to code that we cannot see, and nothing that could be its receiver goes with it. */
    | {
        readonly kind: 'handed';
        /** The objects that a callee in view calls it on. */
        readonly adopters?: readonly Node[];
      }
    /** The same as a member of an object, which that code may adopt: then it is meant for whatever gets it as a method. */
    | { readonly kind: 'offered' }
    /** The callee that it was followed into gives it back, at `path` within the result. */
    | { readonly kind: 'returned'; readonly path: Path }
    /** It gets a receiver on purpose, or none in a call that is meant to throw. */
    | { readonly kind: 'supplied' }
    /** Its identity matters: it is compared, or removed as a listener. */
    | { readonly kind: 'compared' }
    | { readonly kind: 'tested' }
    /** We lose sight of it. */
    | { readonly kind: 'escaped' }
  );

/** `f.name`, which a bound copy answers differently. */
export function isNameRead({ kind, site }: Fate): boolean {
  return kind === 'tested' && site.type === 'MemberExpression' && keyOf(site) === 'name';
}

/** The keys that lead from an object to a function inside it, outermost first. */
export type Path = readonly string[];

/** The steps to any item of a list or a table, and to any value of a `Map`. */
export const ITEM = '[]';
export const ENTRY = '[=>]';

export function isItem(step = ''): boolean {
  return step === ITEM || /^\d+$/.test(step);
}

/** A function that has passed this many places is out of sight. */
export const MOST_STEPS = 200;

/** What stays the same while one function is followed. */
export interface Trail {
  readonly values: Values;
  /** True for an expression that holds the receiver which the function should get. */
  readonly isOwner: (node: Node) => boolean;
  /** True for an expression that holds nothing: `null`, or a parameter that the caller left out. */
  readonly isAbsent: (node: Node) => boolean;
  /** The function that it was passed to, while it is followed there. */
  readonly callee?: FunctionNode;
  /** The team's own functions that set `this` on purpose, or bind. */
  readonly trustedCallers: readonly string[];
  readonly seen: Set<Node>;
}
