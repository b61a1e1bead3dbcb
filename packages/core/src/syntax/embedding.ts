// The code of a page or a component lies in pieces, with markup between. Their trees make one program.
import { slot } from './memo.ts';
import type { Node, Range } from './nodes.ts';
import { countWhile } from './source-file.ts';

/**
 * - `classic`: a script of a page. Its top level is the page's global scope.
 * - `module`: a script with a scope of its own, which is a block of the program.
 * - `component`: a script of a component, whose top level the markup sees.
 */
type ScriptKind = 'classic' | 'module' | 'component';

/**
 * - `handler`: the statements of `onclick="…"`.
 * - `listener`: a function that is called with the element as `this`, as in Svelte's `onclick={f}`.
 * - `property`: what another component is given.
 * - `binding`: a place that the framework writes to, as in `v-model="name"`.
 * - `value`: any other expression.
 * - `unparsed`: the words of one that does not parse.
 */
export type MarkupKind = 'handler' | 'listener' | 'property' | 'binding' | 'value' | 'unparsed';

export interface Piece {
  readonly kind: ScriptKind | MarkupKind;
  readonly range: Range;
  /** The attribute that holds it. */
  readonly name?: string | undefined;
  /** The mark that would end that attribute. */
  readonly quote?: string | undefined;
  /** Its text is more than code, as in the shorthand `{name}`, so it cannot be edited. */
  readonly isFixed?: boolean;
}

/** A tag of a server's template: `<?= $size ?>`, `{% if user %}`. */
export interface Tag {
  readonly range: Range;
  /** It stands for a value, and is no branch or loop. */
  readonly prints: boolean;
}

/** `<script src>` of a classic script. */
export interface ScriptReference {
  readonly url: string;
  readonly offset: number;
  /** A server's tag makes a part of it, so only its end is known. */
  readonly isPartial: boolean;
  readonly isDeferred: boolean;
}

export interface UnreadScript {
  readonly offset: number;
  readonly reason: string;
}

export interface Embedding {
  /** Those that were parsed, in source order. */
  readonly pieces: readonly Piece[];
  readonly tags: readonly Tag[];
  readonly references: readonly ScriptReference[];
  /** The stretches that may hold code which is not in the tree. */
  readonly opaque: readonly Range[];
  readonly unreadScripts: readonly UnreadScript[];
}

export function isScript({ kind }: Piece): boolean {
  return kind === 'classic' || kind === 'module' || kind === 'component';
}

export function pieceAround({ pieces }: Embedding, [start, end]: Range): Piece | undefined {
  const piece = pieces[countWhile(pieces, ({ range }) => range[0] <= start) - 1];
  return piece && end <= piece.range[1] ? piece : undefined;
}

/**
 * A piece of markup is a function in a `JSXExpressionContainer` at the end of the program, since
 * it runs later and has names of its own. The value of an expression is in a second container,
 * which is that function's body. This tells the piece of each.
 */
export const markup = slot<Node, Piece>();
