import type { Callback, Row, Timing } from '../models/row.ts';
import type { Invocation } from '../syntax/functions.ts';
import type { CallNode, Node, TSESTree } from '../syntax/nodes.ts';
import type { Answer, Basis, Found, Gap } from './answer.ts';
import type { Frames } from './frames.ts';
import type { Path } from './paths.ts';
import type { Value } from './value.ts';

/** One place that a followed value has reached, and how it got there. */
export interface Trace {
  /** The expression or pattern that holds it. */
  readonly at: Node;
  /** Where it lies inside `at`. Empty when `at` is the value itself. */
  readonly path: Path;
  /** The calls that it went into, outermost first, and has not come back from. */
  readonly frames: Frames;
  readonly basis: Basis;
  /** From here on it is reached through this function, which passes its own receiver on. */
  readonly wrapper: Node | undefined;
  readonly previous: Trace | undefined;
}

/** The `this` that a call gives. A `node` is the outermost caller's expression, where a callee passes one on. */
export type Receiver =
  | { readonly kind: 'none' | 'unknown' }
  | { readonly kind: 'given'; readonly node: Node }
  /** The callee picks something of its own: an item, a test, a component. */
  | { readonly kind: 'chosen'; readonly type?: string | undefined };

/** What is done with a value. It has no opinion on whether that is right. */
export type Action =
  | {
      readonly kind: 'call';
      /** The call site; or the call, attribute or assignment that hands it to its caller. */
      readonly site: Node;
      readonly receiver: Receiver;
      /** Seen from `site`. */
      readonly when: Timing;
      readonly keepsResult: boolean;
      /** For a call in view. */
      readonly invocation?: Invocation;
      /** For a call by a model. */
      readonly callback?: Callback;
      readonly row?: Row;
    }
  /** A bound copy is made. The copy is another value, and is not followed. */
  | { readonly kind: 'bind'; readonly site: CallNode; readonly receiver: Receiver }
  | { readonly kind: 'construct'; readonly site: TSESTree.NewExpression }
  /** One of its properties. Without a `key`, it may be any. */
  | {
      readonly kind: 'read' | 'write' | 'delete';
      readonly site: Node;
      readonly key: string | undefined;
      /** What is written; or the descriptor, or the object whose properties are. */
      readonly content?: Node | undefined;
      readonly row?: Row;
    }
  /** It becomes a prototype or a base class. `heir` is the object or the constructor that inherits. */
  | { readonly kind: 'inherit'; readonly site: Node; readonly heir: Node | undefined }
  | {
      /**
       * `await`: its `then` is looked for.
       * `compare`: its identity matters. `convert`: to a primitive. `copy`: its properties are.
       * `enumerate`: its keys are listed. `lock`: frozen or sealed. `proxy`: it becomes a target.
       * `serialize`: JSON or a structured clone. `test`: `typeof`, `in`, a condition.
       */
      readonly kind:
        | 'await'
        | 'compare'
        | 'convert'
        | 'copy'
        | 'enumerate'
        | 'iterate'
        | 'lock'
        | 'proxy'
        | 'serialize'
        | 'test';
      readonly site: Node;
      /** The one key that is tested or copied. */
      readonly key?: string | undefined;
      readonly row?: Row;
    }
  // The rest are steps on its way, which the walk follows. They are also listed when `path` is not empty.
  | {
      readonly kind: 'pass';
      readonly site: CallNode;
      readonly invocation: Invocation;
      /** `any` is behind a spread, or inside one. */
      readonly position: Position;
      readonly rows: readonly Found<Row>[];
    }
  /** It is put into `holder`: a literal, the object of an assignment, or the class of a member. */
  | { readonly kind: 'store'; readonly site: Node; readonly holder: Node; readonly key: string }
  | {
      readonly kind: 'attribute';
      readonly site: Node;
      readonly element: TSESTree.JSXOpeningElement;
    }
  | { readonly kind: 'return' | 'export'; readonly site: Node };

export type Position = number | 'this' | 'any';

export type Use = Trace & Action;
export type UseOf<Kind extends Use['kind']> = Use & { readonly kind: Kind };

/** A place where a followed value leaves our sight. */
export interface Escape extends Trace, Gap {
  /** The call that takes it, for `callee`. */
  readonly invocation?: Invocation;
  /** The instance or prototype that has it, for `member`. */
  readonly holder?: Value;
}

export type Uses = Answer<Use, Escape>;

/** The uses of some kinds. */
export function usesOfKind<Kind extends Use['kind']>(uses: Uses, ...kinds: Kind[]): UseOf<Kind>[] {
  const wanted: readonly string[] = kinds;
  return uses.found
    .map(({ item }) => item)
    .filter((use): use is UseOf<Kind> => wanted.includes(use.kind));
}

/** The places that the value passed on its way to `trace`, from the start on. */
export function routeOf(trace: Trace): Trace[] {
  const route: Trace[] = [];
  for (let step: Trace | undefined = trace; step; step = step.previous) route.push(step);
  return route.reverse();
}
