import { ITEM } from '../../models/row.ts';
import { parametersOf, resultsOf, type Invocation } from '../../syntax/functions.ts';
import { memo } from '../../syntax/memo.ts';
import type { FunctionNode } from '../../syntax/nodes.ts';
import { argumentsUsesOf, receiverUsesOf } from '../../syntax/receivers.ts';
import { isBindCall } from '../callees.ts';
import { thisOwnerBehind, type Frames } from '../frames.ts';
import type { Position, Trace } from '../use.ts';
import type { Walk } from './walk.ts';

/** Calls that nest deeper than this share their results. */
const MOST_FRAMES = 6;

const argumentsOf = memo(argumentsUsesOf);

/** The value arrives in `fn`, as a parameter or as `this`. With an `invocation`, a result goes back to that call alone. */
export function enter(
  walk: Walk,
  fn: FunctionNode,
  position: Position,
  trace: Trace,
  invocation?: Invocation,
): void {
  const frames = invocation ? framesInto(fn, position, trace.frames, invocation) : trace.frames;
  if (position === 'this') {
    for (const use of receiverUsesOf(fn))
      if (use.type === 'ThisExpression') walk.yields(use, trace, { frames });
    return;
  }
  const inList = (start: number): Partial<Trace> => ({
    frames,
    path: [position === 'any' ? ITEM : String(position - start), ...trace.path],
  });
  for (const [index, parameter] of parametersOf(fn).entries()) {
    if (parameter.type !== 'RestElement') {
      if (position === 'any' || position === index) walk.receives(parameter, trace, { frames });
    } else if (position === 'any' || position >= index) {
      walk.receives(parameter.argument, trace, inList(index));
    }
  }
  for (const use of argumentsOf(fn)) walk.yields(use, trace, inList(0));
}

function framesInto(
  fn: FunctionNode,
  position: Position,
  frames: Frames,
  invocation: Invocation,
): Frames {
  const isRecursive = frames.length >= MOST_FRAMES || frames.some((frame) => frame.fn === fn);
  // An object's methods call each other from many places, and only a chain needs to tell those apart.
  const isNeedless =
    position === 'this' && !resultsOf(fn).some((result) => thisOwnerBehind(result) === fn);
  return isRecursive || isNeedless || isBindCall(invocation.call)
    ? frames
    : [...frames, { fn, invocation }];
}
