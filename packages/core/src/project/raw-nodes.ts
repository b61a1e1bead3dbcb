import type { Range } from '../syntax/nodes.ts';
import type { Tree } from '../syntax/source-file.ts';

/** A node as a parser gives it, while it is still being changed. */
export interface RawNode {
  type: string;
  range: Range;
  [field: string]: unknown;
}

export function isRawNode(value: unknown): value is RawNode {
  return typeof value === 'object' && value !== null && 'type' in value;
}

export function childrenOf(node: RawNode, visitorKeys: Tree['visitorKeys']): RawNode[] {
  return (visitorKeys[node.type] ?? []).flatMap((key) => node[key]).filter(isRawNode);
}
