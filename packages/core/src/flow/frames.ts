import { withoutAssertion } from '../syntax/class-helpers.ts';
import type { Invocation } from '../syntax/functions.ts';
import type { FunctionNode, Node } from '../syntax/nodes.ts';
import { initialValueOf, matchParameter } from '../syntax/origins.ts';
import { isNothing } from '../syntax/reads.ts';
import { thisOwnerOf } from '../syntax/receivers.ts';
import { unwrap } from '../syntax/wrappers.ts';
import type { Receiver } from './use.ts';

/** A call that is under way, and the function that it entered. */
interface Frame {
  readonly fn: FunctionNode;
  readonly invocation: Invocation;
}

/** Outermost first. */
export type Frames = readonly Frame[];

/**
 * The caller's expression for a parameter or a `this` of a call that is under way; else `node`.
 * Nothing when the caller leaves it out.
 */
export function expressionBehind(node: Node, frames: Frames): Node | undefined {
  let behind = unwrap(node);
  for (const { fn, invocation } of frames.toReversed()) {
    const parameter = matchParameter(behind);
    if (parameter?.fn === fn) {
      const argument = invocation.args[parameter.index];
      const hasDefault = fn.params[parameter.index]?.type === 'AssignmentPattern';
      if (!argument) return invocation.isOpenEnded || hasDefault ? behind : undefined;
      behind = unwrap(argument);
    } else if (thisOwnerBehind(behind) === fn && invocation.receiver) {
      if (invocation.receiver.type !== 'Super') behind = unwrap(invocation.receiver);
    }
  }
  return behind;
}

/** The function whose `this` a node is, also by way of `const self = this`. */
export function thisOwnerBehind(node: Node): Node | undefined {
  const inner = withoutAssertion(initialValueOf(node) ?? node);
  return inner.type === 'ThisExpression' ? thisOwnerOf(inner) : undefined;
}

export function receiverFrom(node: Node | undefined, frames: Frames): Receiver {
  const given = node && expressionBehind(node, frames);
  return given && !isNothing(given) ? { kind: 'given', node: given } : { kind: 'none' };
}
