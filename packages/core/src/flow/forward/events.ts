// A followed value that is emitted goes to the listeners for that event.
import { isEmitting, listenerMethodNamed } from '../../models/listeners.ts';
import type { Invocation } from '../../syntax/functions.ts';
import { calledNameOf, keyOf, stringOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import type { Position, Trace } from '../use.ts';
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
