// A followed value that is given to a call: as an argument, or as its receiver.
import { models } from '../../models/lookup.ts';
import { AWAITED, ENTRY, ENTRY_KEY, ITEM, type Row } from '../../models/row.ts';
import { matchClassHelper } from '../../syntax/class-helpers.ts';
import type { Invocation } from '../../syntax/functions.ts';
import { calleeOf, keyOf } from '../../syntax/keys.ts';
import type { CallNode, Node } from '../../syntax/nodes.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import type { Found } from '../answer.ts';
import { calleesOf, invocationAt, isBindCall, type Callees } from '../callees.ts';
import { expressionBehind } from '../frames.ts';
import { orInstalled } from '../installed.ts';
import { isItemKey, isPropertyKey, pathIterated } from '../paths.ts';
import type { Position, Trace } from '../use.ts';
import { assembledValue, prototypeFor } from '../value.ts';
import { followEvent, followListing } from './events.ts';
import { enter } from './parameters.ts';
import { followRow } from './rows.ts';
import { storeOn } from './slots.ts';
import { resting, type Walk } from './walk.ts';

/** `f(value)` */
export function followArgument(walk: Walk, call: CallNode, trace: Trace): void {
  const { at } = trace;
  const [head, ...inner] = trace.path;
  const helper = matchClassHelper(call);
  if (helper?.members === unwrap(at) && head !== undefined && isPropertyKey(head)) {
    storeOn(walk, prototypeFor(assembledValue(call)), head, {
      ...resting(trace, 'model'),
      path: inner,
    });
  }
  const invocation = invocationTaking(call, walk);
  const index = invocation.args.indexOf(at);
  if (index >= 0 || invocation.receiver === at)
    pass(walk, invocation, index < 0 ? 'this' : index, trace);
  else if (keyOf(calleeOf(call)) === 'apply' && call.arguments[1] === at)
    passItems(walk, invocation, 0, trace);
  else pass(walk, invocation, 'any', trace);
}

/** `f(...value)` */
export function followSpread(walk: Walk, call: CallNode, spread: Node, trace: Trace): void {
  const invocation = invocationTaking(call, walk);
  const isFirst = call.arguments.find(({ type }) => type === 'SpreadElement') === spread;
  passItems(walk, invocation, isFirst ? invocation.args.length : undefined, trace);
}

/** `value.method()`. Where `isOwnMember`, the method is the followed value. */
export function followReceiver(
  walk: Walk,
  call: CallNode,
  trace: Trace,
  isOwnMember: boolean,
): void {
  const helper = matchClassHelper(call);
  if (helper?.base)
    walk.useOfWhole(resting(trace, 'model'), { kind: 'inherit', site: call, heir: call });
  const invocation = invocationAt(call, walk.values);
  const isOnValue = invocation.receiver && unwrap(invocation.receiver) === unwrap(trace.at);
  if (!isOwnMember && !helper?.base && isOnValue) pass(walk, invocation, 'this', trace);
}

/** In `f.bind(a, b)`, `a` and `b` go to `f` as they would in `f.call(a, b)`. */
function invocationTaking(call: CallNode, { values }: Walk): Invocation {
  const invocation = invocationAt(call, values);
  const { receiver: callee, args } = invocation;
  const isOfFunction =
    callee && isBindCall(call) && values.possible(callee).every(({ kind }) => kind === 'function');
  return isOfFunction
    ? { call, callee: unwrap(callee), receiver: args[0], args: args.slice(1), isOpenEnded: true }
    : invocation;
}

function passItems(
  walk: Walk,
  invocation: Invocation,
  start: number | undefined,
  trace: Trace,
): void {
  walk.useOfWhole(trace, { kind: 'iterate', site: invocation.call });
  const path = pathIterated(trace.path, ITEM);
  const index = Number(trace.path[0]);
  if (path)
    pass(walk, invocation, start === undefined || Number.isNaN(index) ? 'any' : start + index, {
      ...trace,
      path,
    });
}

function pass(walk: Walk, invocation: Invocation, position: Position, trace: Trace): void {
  const callee = expressionBehind(invocation.callee, trace.frames);
  // A callback that the caller left out is not called.
  if (!callee) return;
  const known = calleesOf(invocation, callee, walk.values, walk.rows);
  const found = position === 'this' ? known : orInstalled(known, invocation, callee, walk.values);
  const { bodies, rows, isOpen } =
    position === 'this' ? ofContainer(found, invocation, trace) : found;
  walk.use(trace, { kind: 'pass', site: invocation.call, invocation, position, rows });
  for (const { item, basis } of bodies)
    enter(walk, item, position, resting(trace, basis), invocation);
  if (bodies.length === 0) {
    followEvent(walk, invocation, position, trace);
    followListing(walk, invocation, position, trace);
  }
  for (const { item, basis } of rows)
    followRow(walk, item, invocation, position, resting(trace, basis));
  if (isOpen) walk.escape(trace, 'callee', { invocation });
}

/** Where backward flow cannot tell what a receiver is, the way in which it holds the value does. */
function ofContainer(callees: Callees, { callee }: Invocation, { path: [head] }: Trace): Callees {
  if (!callees.isOpen || callees.bodies.length > 0) return callees;
  const types = isItemKey(head)
    ? ['Array', 'Set']
    : head === ENTRY || head === ENTRY_KEY
      ? ['Map']
      : head === AWAITED
        ? ['Promise']
        : [];
  const [item] = types.flatMap((type) =>
    models().byPath.get(`${type}.prototype.${keyOf(callee) ?? ''}`),
  );
  const rows: Found<Row>[] = item ? [{ item, basis: 'model' }] : [];
  return item ? { bodies: [], rows, isOpen: item.isPartial ?? false } : callees;
}
