// A followed value that the markup of a page or a component gets.
import type { Piece } from '../../syntax/embedding.ts';
import type { Node } from '../../syntax/nodes.ts';
import type { Receiver, Trace } from '../use.ts';
import { resting, type Walk } from './walk.ts';

export const ELEMENT: Receiver = { kind: 'chosen', type: 'HTMLElement' };

/** A framework calls the value later, with a `this` of its own choice. */
export function callByFramework(walk: Walk, site: Node, receiver: Receiver, trace: Trace): void {
  const use = { kind: 'call', site, receiver, when: 'later', keepsResult: true } as const;
  walk.useOfWhole(resting(trace, 'model'), use);
}

export function followPiece(walk: Walk, site: Node, { kind }: Piece, trace: Trace): void {
  if (kind === 'handler' || kind === 'listener') {
    callByFramework(walk, site, ELEMENT, trace);
    if (trace.path.length === 0) return;
  }
  // The other component has the function alone, and nothing to bind it to.
  if (kind === 'property' && walk.mayBeFunction)
    callByFramework(walk, site, { kind: 'chosen' }, trace);
  walk.escape(trace, kind === 'unparsed' ? 'template' : 'callee');
}
