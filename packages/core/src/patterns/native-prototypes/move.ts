import type { Package } from '../../project/package.ts';
import { contains, type Node } from '../../syntax/nodes.ts';
import { sourceOf, textOf, type SourceFile } from '../../syntax/source-file.ts';
import type { Values } from '../../flow/backward/values.ts';
import type { Extension } from './extension.ts';
import type { Obstacles } from './obstacles.ts';

/** The moving of one extension, as each step of it sees it. */
export interface Move {
  readonly extension: Extension;
  /** The file that adds it. */
  readonly source: SourceFile;
  readonly pkg: Package;
  /** With the whole package in view. */
  readonly values: Values;
  readonly obstacles: Obstacles;
}

/** `contains`, for nodes that may come from different files. */
export function isWithin(outer: Node, inner: Node): boolean {
  return contains(outer, inner) && sourceOf(outer) === sourceOf(inner);
}

const LONGEST_EXCERPT = 40;

export function excerptOf(node: Node): string {
  const text = textOf(node).replace(/\s+/g, ' ');
  return text.length > LONGEST_EXCERPT ? `…${text.slice(-LONGEST_EXCERPT)}` : text;
}

/** `an Array` */
export function aType(type: string): string {
  return `${/^(?:[AEIO]|HTML|SVG)/.test(type) ? 'an' : 'a'} ${type}`;
}
