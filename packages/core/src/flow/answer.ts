import type { Unread } from '../project/project.ts';
import type { Node } from '../syntax/nodes.ts';

/** What an item rests on: the weakest step on the way to it. */
export type Basis = 'code' | 'model' | 'type' | 'guess';

/**
 * How far a question may look.
 * - `file`: no other file is read.
 * - `imports`: what the file imports is read too.
 * - `callers`: besides, a parameter holds what the calls in its own file pass.
 * - `project`: every file that may matter. It is for a candidate finding, or a proof.
 */
export type Reach = 'file' | 'imports' | 'callers' | 'project';

/** Why something could not be seen. */
export type Why =
  /** It goes to, or comes from, code that has no source in view and no model. */
  | 'callee'
  /** It is a parameter or a `this`, and not every call of its function is in view. */
  | 'caller'
  /** It is exported from a published package. */
  | 'public'
  /** It is exported, and no file of the project imports it: a framework or a test runner may. */
  | 'unimported'
  /** It is a global, and no known page says which scripts share it. */
  | 'global'
  /** A key is computed. */
  | 'computed'
  /** It is kept in, or read from, an object that could not be followed. */
  | 'holder'
  /** It is a member of a class or its instances, and code that is not in view may get one of those. */
  | 'member'
  /** The rest lies in files beyond the reach of the question. */
  | 'reach'
  /** The analysis does not handle this construct. */
  | 'syntax'
  | Unread['why'];

export interface Gap {
  readonly at: Node;
  readonly why: Why;
  /** The file that could not be read. */
  readonly file?: string;
}

export interface Found<Item> {
  readonly item: Item;
  readonly basis: Basis;
}

/** What was found, and where the search lost sight. With no gap, nothing else exists. */
export interface Answer<Item, Lost extends Gap = Gap> {
  readonly found: readonly Found<Item>[];
  readonly gaps: readonly Lost[];
}

const STRENGTH: Readonly<Record<Basis, number>> = { code: 3, model: 2, type: 1, guess: 0 };

export function weakest(a: Basis, b: Basis): Basis {
  return STRENGTH[a] <= STRENGTH[b] ? a : b;
}

export function itemsOf<Item>({ found }: Answer<Item>): Item[] {
  return found.map(({ item }) => item);
}

/** One gap for each reason. Thousands of files may be past a budget. */
export function gapsOfUnread(at: Node, unread: readonly Unread[]): Gap[] {
  const firsts = new Map(unread.toReversed().map(({ path, why }) => [why, path]));
  return Array.from(firsts, ([why, file]) => ({ at, why, file }));
}
