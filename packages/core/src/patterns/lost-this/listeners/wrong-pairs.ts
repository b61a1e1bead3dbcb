// A removal that pairs an event with a function in a way in which no addition does.
import type { Flow } from '../../../flow/flow.ts';
import { dottedNameOf, stringOf } from '../../../syntax/keys.ts';
import { enclosingFunction, isFunction, type Node } from '../../../syntax/nodes.ts';
import { initialValueOf } from '../../../syntax/origins.ts';
import { readsOf, variableOf } from '../../../syntax/scopes.ts';
import { sourceOf } from '../../../syntax/source-file.ts';
import { parentOf } from '../../../syntax/wrappers.ts';
import {
  callsForEventOf,
  callsForListenerOf,
  matchListenerCall,
  nameOfListener,
  type ListenerCall,
} from './listener-calls.ts';
import { additionMeantBy } from './never-added.ts';
import { isOnSameTarget, isSameFunction } from './targets.ts';

export interface WrongPair {
  /** The addition that nothing undoes, and that the removal must have been meant for. */
  readonly addition: ListenerCall;
  readonly part: 'event' | 'function';
}

export function matchWrongPair(removal: ListenerCall, flow: Flow): WrongPair | undefined {
  const { values } = flow;
  const isOfListener = (other: ListenerCall): boolean =>
    isSameFunction(other.listener, removal.listener, values);
  const ofEvent = callsForEventOf(removal, 'addition');
  const isCallOfListener = removal.listener.type === 'CallExpression';
  if (isCallOfListener || callsForListenerOf(removal, 'addition').length === 0) {
    const addition = additionMeantBy(removal, flow);
    return addition && { addition, part: 'function' };
  }
  if (!isPlain(removal) || ofEvent.some((each) => mayBeSameListener(each, removal)))
    return undefined;
  const ofListener = callsForListenerOf(removal, 'addition').filter(isOfListener);
  if (
    ofListener.length === 0 ||
    !ofListener.every((each) => isPlain(each) && isAlike(each, removal))
  )
    return undefined;

  // One operation's own listener must be removed on each way out, not just on one.
  const isOnSameWayOut = ({ call }: ListenerCall): boolean =>
    !isOfOneOperation(removal.listener) ||
    enclosingFunction(call) === enclosingFunction(removal.call);
  const isLeft = (addition: ListenerCall): boolean =>
    isPlain(addition) &&
    !addition.isOnce &&
    isOnSameTarget(addition, removal, values) &&
    !callsForEventOf(addition, 'removal').some(
      (each) =>
        each !== removal &&
        mayRemove(each, addition) &&
        (!isOfListener(addition) || isOnSameWayOut(each)),
    );
  const [forEvent, forListener] = [ofEvent.find(isLeft), ofListener.find(isLeft)];
  const addition = forEvent ?? forListener;
  if (!addition || isHandedOn(removal, flow)) return undefined;
  return { addition, part: forEvent ? 'function' : 'event' };
}

/** One event that has a fixed name, and a function that has one. */
function isPlain({ call, events, listener, selector }: ListenerCall): boolean {
  const [event] = call.arguments;
  const hasEvent = !!event && event !== listener && events.length === 1 && !selector;
  return hasEvent && isFixed(event) && dottedNameOf(listener) !== undefined;
}

/** `'close'` or `Events.CLOSE`. jQuery's `'click.menu'` names a group too. */
function isFixed(event: Node): boolean {
  const text = stringOf(event) ?? stringOf(initialValueOf(event));
  if (text !== undefined) return !text.includes('.');
  const name = dottedNameOf(event)?.split('.').at(-1);
  return event.type === 'MemberExpression' && name !== undefined && name === name.toUpperCase();
}

/** `'close'` may be what `Events.CLOSE` holds, and so may another table's `CLOSE`. */
function isAlike(a: ListenerCall, b: ListenerCall): boolean {
  const [one, two] = [a, b].map(
    ({
      call: {
        arguments: [event],
      },
    }) => (event?.type === 'MemberExpression' ? dottedNameOf(event)?.split('.').at(-1) : undefined),
  );
  return one === undefined ? two === undefined : two !== undefined && one !== two;
}

/** The `this` of two methods cannot always be shown to be one, so the name is enough. */
function mayBeSameListener(a: ListenerCall, b: ListenerCall): boolean {
  if (nameOfListener(a) !== nameOfListener(b)) return false;
  const areLocal = isOfOneOperation(a.listener) && isOfOneOperation(b.listener);
  return !areLocal || variableOf(a.listener) === variableOf(b.listener);
}

/** A function that is made anew by each call of another, and is only ever added and removed. */
function isOfOneOperation(listener: Node): boolean {
  const variable = listener.type === 'Identifier' ? variableOf(listener) : undefined;
  const fn = variable && initialValueOf(listener);
  return (
    !!variable &&
    isFunction(fn) &&
    enclosingFunction(fn) !== undefined &&
    readsOf(variable).every((read) => matchListenerCall(parentOf(read))?.listener === read)
  );
}

function mayRemove(removal: ListenerCall, addition: ListenerCall): boolean {
  return !isPlain(removal) || mayBeSameListener(removal, addition);
}

/** A helper that gets the function may add it for any event. */
function isHandedOn({ listener }: ListenerCall, { values }: Flow): boolean {
  return sourceOf(listener)
    .nodes('CallExpression')
    .some(
      (call) =>
        !matchListenerCall(call) &&
        call.arguments.some((each) => isSameFunction(each, listener, values)),
    );
}
