// What an emitter passes on: a payload to the listeners for its event, and a listener to those who ask for it.
import { isEmitting, listenerMethodNamed, LISTING_METHODS } from '../../models/listeners.ts';
import { ITEM } from '../../models/row.ts';
import type { Invocation } from '../../syntax/functions.ts';
import { calledNameOf, keyOf, matchMethodCall, stringOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import type { Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import type { Position, Trace } from '../use.ts';
import { UNKNOWN, type Possible } from '../value.ts';
import { enter } from './parameters.ts';
import { resting, type Walk } from './walk.ts';

const additionsIn = memo((source: SourceFile) =>
  groupBy(source.nodes('CallExpression'), (call) =>
    listenerMethodNamed(calledNameOf(call) ?? '')?.kind === 'addition'
      ? stringOf(call.arguments[0])
      : undefined,
  ),
);

/** Only the event's name ties the two together, so it is a guess, and is made for proofs alone. */
export function followEvent(
  walk: Walk,
  { callee, args }: Invocation,
  position: Position,
  trace: Trace,
): void {
  const event = isEmitting(keyOf(callee) ?? '') ? stringOf(args[0]) : undefined;
  const isPayload = typeof position === 'number' && position > 0;
  if (!event || !isPayload || walk.reachAt(trace) !== 'project') return;
  const { values } = walk;
  const word = event.split(/\W+/).find(Boolean) ?? event;
  const listeners = values.project
    .filesMentioning(word)
    .sources.flatMap((source) => additionsIn(source).get(event) ?? [])
    .flatMap((call) => (call.arguments[1] ? values.possible(call.arguments[1]) : []));
  for (const listener of listeners)
    if (listener.kind === 'function')
      enter(walk, listener.node, position - 1, resting(trace, 'guess'));
}

const listingsIn = memo((source: SourceFile) =>
  source
    .nodes('CallExpression')
    .filter((call) => LISTING_METHODS.includes(keyOf(call.callee) ?? '')),
);

/** `bus.on('x', value)` puts it into `bus.listeners('x')`. For proofs alone, too. */
export function followListing(
  walk: Walk,
  { callee, receiver, args }: Invocation,
  position: Position,
  trace: Trace,
): void {
  const isAdded = position === 1 && listenerMethodNamed(keyOf(callee) ?? '')?.kind === 'addition';
  if (!isAdded || !receiver || trace.path.length > 0 || walk.reachAt(trace) !== 'project') return;
  const { values } = walk;
  const event = stringOf(args[0]);
  const emittersAt = (node: Node): Possible =>
    values.flow
      .at('project')
      .possible(node)
      .filter((each) => each !== UNKNOWN);
  const listings = LISTING_METHODS.flatMap(
    (name) => values.project.filesMentioning(name).sources,
  ).flatMap(listingsIn);
  for (const call of listings) {
    const asked = stringOf(call.arguments[0]);
    const object = matchMethodCall(call)?.object;
    if (!object || (event !== undefined && asked !== undefined && asked !== event)) continue;
    const isSame = emittersAt(object).some((each) => emittersAt(receiver).includes(each));
    const isNamedAlike = event !== undefined && asked === event;
    if (isSame || isNamedAlike)
      walk.yields(call, resting(trace, isSame ? 'model' : 'guess'), { path: [ITEM] });
  }
}
