import { ADDING_LISTENERS, REMOVING_LISTENERS } from '../../../models/callbacks.ts';
import { calledNameOf, matchMethodCall, stringOf } from '../../../syntax/keys.ts';
import { groupBy, memo } from '../../../syntax/memo.ts';
import type { Node, TSESTree } from '../../../syntax/nodes.ts';
import { sourceOf, textOf, type SourceFile } from '../../../syntax/source-file.ts';
import { unwrap } from '../../../syntax/wrappers.ts';

/** A call that adds or removes a listener. */
export interface ListenerCall {
  readonly call: TSESTree.CallExpression;
  readonly name: string;
  /** Absent for the global `addEventListener`. */
  readonly target: Node | undefined;
  /** The event's name as written, without its quotes; empty where the target has only one. */
  readonly event: string;
  readonly listener: Node;
}

function matchListenerCall(call: TSESTree.CallExpression, names: RegExp): ListenerCall | undefined {
  const name = calledNameOf(call) ?? '';
  const target = matchMethodCall(call)?.object;
  if (!names.test(name) || (!target && !name.endsWith('EventListener'))) return undefined;
  const [first, second, third] = call.arguments.map(unwrap);
  // `lamp.off(done)` switches something off; `query.removeListener(f)` has no event, and `removeChangeListener(f)` has it in its name.
  const topic = /^(?:add|remove)(?!Event)(\w*)Listener$/.exec(name)?.[1];
  if (!second)
    return first && topic !== undefined
      ? { call, name, target, event: topic, listener: first }
      : undefined;
  // Only jQuery's `bind` and `unbind` start with an event's name and end with the listener.
  if (name.endsWith('bind') && (stringOf(first) === undefined || third)) return undefined;
  // `lamp.off(500, done)` fades it out.
  if (topic || (name === 'off' && first?.type === 'Literal' && typeof first.value === 'number'))
    return undefined;
  // jQuery's `off('click', 'a', f)`
  const listener = second.type === 'Literal' ? third : second;
  return (
    first &&
    listener && { call, name, target, event: textOf(first).replace(/["'`]/g, ''), listener }
  );
}

export function matchRemoval(call: TSESTree.CallExpression): ListenerCall | undefined {
  return matchListenerCall(call, REMOVING_LISTENERS);
}

const ADDING = new RegExp(`${ADDING_LISTENERS.source}|^bind$`);

const listenerCallsIn = memo((source: SourceFile) => {
  const byEvent = (names: RegExp): Map<string, ListenerCall[]> =>
    groupBy(
      source.nodes('CallExpression').flatMap((call) => matchListenerCall(call, names) ?? []),
      ({ event }) => event,
    );
  return { additions: byEvent(ADDING), removals: byEvent(REMOVING_LISTENERS) };
});

/** The calls in the file that add, and that remove, listeners for the event of `removal`. */
export function callsForEventOf(removal: ListenerCall): {
  additions: readonly ListenerCall[];
  removals: readonly ListenerCall[];
} {
  const { additions, removals } = listenerCallsIn(sourceOf(removal.call));
  return {
    additions: additions.get(removal.event) ?? [],
    removals: removals.get(removal.event) ?? [],
  };
}
