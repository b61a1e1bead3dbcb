import type { Embedding } from './embedding.ts';
import { memo, slot } from './memo.ts';
import {
  contains,
  type Node,
  type NodeOf,
  type NodeType,
  type Range,
  type TSESTree,
} from './nodes.ts';
import type { Scopes } from './scope-model.ts';

/** What a host hands over: a tree with ranges, its scopes and its text. */
export interface Tree {
  readonly path: string;
  /** Without a byte-order mark. */
  readonly text: string;
  readonly program: TSESTree.Program;
  readonly comments: readonly Comment[];
  readonly visitorKeys: Readonly<Record<string, readonly string[] | undefined>>;
  /** The nodes of each type in source order, where the host has walked the tree and linked it already. */
  readonly byType?: NodesByType | undefined;
  /** Called at most once, and only when a name has to be looked up. */
  readonly scopes: () => Scopes;
  /** For a page or a component. */
  readonly embedding?: Embedding | undefined;
}

export type NodesByType = Map<string, Node[]>;

export interface Comment {
  readonly type: string;
  readonly value: string;
  readonly range: Range;
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

const NONE: readonly never[] = [];
const sources = slot<Node, SourceFile>();

/** One parsed file, indexed by node type. Building it also links each node to its parent. */
export class SourceFile {
  readonly path: string;
  readonly text: string;
  readonly program: TSESTree.Program;
  readonly comments: readonly Comment[];
  readonly embedding: Embedding | undefined;
  readonly #tree: Tree;
  readonly #byType: NodesByType;
  readonly #sorted = new Set<string>();
  #scopes: Scopes | undefined;
  #lineStarts: number[] | undefined;

  constructor(tree: Tree) {
    this.path = tree.path;
    this.text = tree.text;
    this.program = tree.program;
    this.comments = tree.comments;
    this.embedding = tree.embedding;
    this.#tree = tree;
    this.#byType = tree.byType ?? walk(tree);
    sources.set(tree.program, this);
  }

  get scopes(): Scopes {
    return (this.#scopes ??= this.#tree.scopes());
  }

  /** Every node of a type, in source order, outer before inner. */
  nodes<Type extends NodeType>(type: Type): readonly NodeOf<Type>[] {
    const nodes = this.#byType.get(type);
    if (!nodes) return NONE;
    if (!this.#sorted.has(type)) {
      // The walk gives this order already, but for templates and decorators.
      if (!isInOrder(nodes))
        nodes.sort((a, b) => a.range[0] - b.range[0] || b.range[1] - a.range[1]);
      this.#sorted.add(type);
    }
    return nodes as NodeOf<Type>[];
  }

  /** True when the tree has a node of this type, which may be one of a parser's own. */
  has(type: string): boolean {
    return this.#byType.has(type);
  }

  textOf(node: Node): string {
    return this.text.slice(node.range[0], node.range[1]);
  }

  /** Line and column of an offset, both from 1. */
  positionOf(offset: number): Position {
    this.#lineStarts ??= lineStartsOf(this.text);
    const line = countWhile(this.#lineStarts, (start) => start <= offset);
    return { line, column: offset - (this.#lineStarts[line - 1] ?? 0) + 1 };
  }
}

export function lineStartsOf(text: string): number[] {
  return [
    0,
    ...Array.from(
      text.matchAll(/\r\n|[\r\n\u2028\u2029]/g),
      (match) => match.index + match[0].length,
    ),
  ];
}

/** The length of the leading run of a sorted list that passes `test`, by binary search. */
export function countWhile<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function isInOrder(nodes: readonly Node[]): boolean {
  let start = 0;
  for (const { range } of nodes) {
    if (range[0] < start) return false;
    start = range[0];
  }
  return true;
}

export function addByType(byType: NodesByType, node: Node): void {
  const { type } = node;
  const sameType = byType.get(type);
  if (sameType) sameType.push(node);
  else byType.set(type, [node]);
}

const kindsIn = memo(
  (visitorKeys: Tree['visitorKeys']) =>
    new Map(Object.entries(visitorKeys).map((entry) => [entry[0], entry])),
);

/** Keeps its own stack, so that a deep tree cannot overflow the engine's. */
function walk({ program, visitorKeys }: Tree): NodesByType {
  const byType: NodesByType = new Map();
  const kinds = kindsIn(visitorKeys);
  const pending: Node[] = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    // `JSON.parse` makes a string for each node, and V8 compares the names of keys by address, but such strings by content.
    const kind = kinds.get(node.type);
    const keys = kind?.[1] ?? [];
    if (kind) (node as { type: string }).type = kind[0];
    addByType(byType, node);
    // Last child first, so that the first comes off the stack first.
    for (let keyIndex = keys.length - 1; keyIndex >= 0; keyIndex -= 1) {
      const held = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[
        keys[keyIndex] ?? ''
      ];
      if (Array.isArray(held)) {
        for (let index = held.length - 1; index >= 0; index -= 1) {
          const child = held[index];
          if (child) pending.push(adopt(child, node));
        }
      } else if (held) {
        pending.push(adopt(held, node));
      }
    }
  }
  return byType;
}

function adopt(child: Node, parent: Node): Node {
  // Some hosts have linked their tree already, and do not let it be written.
  if (child.parent !== parent) child.parent = parent;
  return child;
}

/** The file that `node` comes from. */
export function sourceOf(node: Node): SourceFile {
  let root = node;
  while (root.parent) root = root.parent;
  const source = sources.get(root);
  if (!source) throw new Error(`A ${node.type} node belongs to no source file`);
  return source;
}

export function textOf(node: Node): string {
  return sourceOf(node).textOf(node);
}

/** Every node of a type inside `outer`, at any depth, `outer` included. */
export function nodesWithin<Type extends NodeType>(outer: Node, type: Type): NodeOf<Type>[] {
  return sliceWithin<Node>(outer, sourceOf(outer).nodes(type)) as NodeOf<Type>[];
}

/** True when one of `all` starts inside `outer`. They must be in source order. */
export function hasWithin({ range }: Node, all: readonly Node[]): boolean {
  const next = all[countWhile(all, (node) => node.range[0] < range[0])];
  return next !== undefined && next.range[0] < range[1];
}

/** Those of `all` that lie inside `outer`. They must be in source order. */
export function sliceWithin<Each extends Node>(outer: Node, all: readonly Each[]): Each[] {
  const [start, end] = outer.range;
  const from = countWhile(all, (node) => node.range[0] < start);
  const to = countWhile(all, (node) => node.range[0] < end);
  return all.slice(from, to).filter((node) => node.range[1] <= end);
}

/** `contains`, for nodes that may come from different files. */
export function isWithin(outer: Node, inner: Node): boolean {
  return contains(outer, inner) && sourceOf(outer) === sourceOf(inner);
}
