import { ADDING_LISTENERS, REMOVING_LISTENERS } from '../../builtins/callbacks.ts';
import { calledNameOf, matchMethodCall } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import type { Node, TSESTree } from '../../syntax/nodes.ts';
import { sourceOf, textOf, type SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';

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
  // `lamp.off(done)` switches something off; `query.removeListener(f)` has no event.
  if (!second) return first && name.endsWith('Listener') && !name.includes('Event') ? { call, name, target, event: '', listener: first } : undefined;
  // jQuery's `off('click', 'a', f)`
  const listener = second.type === 'Literal' ? third : second;
  return first && listener && { call, name, target, event: textOf(first).replace(/["'`]/g, ''), listener };
}

export function matchRemoval(call: TSESTree.CallExpression): ListenerCall | undefined {
  return matchListenerCall(call, REMOVING_LISTENERS);
}

const listenerCallsIn = memo((source: SourceFile) => {
  const byEvent = (names: RegExp): Map<string, ListenerCall[]> =>
    groupBy(source.nodes('CallExpression').flatMap((call) => matchListenerCall(call, names) ?? []), ({ event }) => event);
  return { additions: byEvent(ADDING_LISTENERS), removals: byEvent(REMOVING_LISTENERS) };
});

/** The calls in the file that add, and that remove, listeners for the event of `removal`. */
export function callsForEventOf(removal: ListenerCall): { additions: readonly ListenerCall[]; removals: readonly ListenerCall[] } {
  const { additions, removals } = listenerCallsIn(sourceOf(removal.call));
  return { additions: additions.get(removal.event) ?? [], removals: removals.get(removal.event) ?? [] };
}
