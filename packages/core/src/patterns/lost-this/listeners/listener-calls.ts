import { listenerMethodNamed, type ListenerMethod } from '../../../models/listeners.ts';
import {
  calledNameOf,
  dottedNameOf,
  keyOf,
  matchMethodCall,
  stringOf,
} from '../../../syntax/keys.ts';
import { groupBy, memo } from '../../../syntax/memo.ts';
import type { Node, TSESTree } from '../../../syntax/nodes.ts';
import { initialValueOf } from '../../../syntax/origins.ts';
import { sourceOf, textOf, type SourceFile } from '../../../syntax/source-file.ts';
import { unwrap } from '../../../syntax/wrappers.ts';

/** A call that adds or removes a listener. */
export interface ListenerCall extends ListenerMethod {
  readonly call: TSESTree.CallExpression;
  readonly name: string;
  /** Absent for the global `addEventListener`. */
  readonly target: Node | undefined;
  /** The events as written, without quotes. jQuery takes several. Empty text where the target has only one. */
  readonly events: readonly string[];
  /** The `'a'` of jQuery's `on('click', 'a', f)`. */
  readonly selector?: Node;
  readonly listener: Node;
  /** What follows the listener: the DOM's options, or a context. */
  readonly extra: Node | undefined;
}

export function matchListenerCall(call: Node | undefined): ListenerCall | undefined {
  return call?.type === 'CallExpression' ? readCall(call) : undefined;
}

const readCall = memo((call: TSESTree.CallExpression): ListenerCall | undefined => {
  const name = calledNameOf(call) ?? '';
  const method = listenerMethodNamed(name);
  if (!method) return undefined;
  const target = matchMethodCall(call)?.object;
  const [first, second, third, fourth] = call.arguments.map(unwrap);
  if (!first || (!target && !name.endsWith('EventListener'))) return undefined;
  const common = { ...method, call, name, target };
  const { form, topic = '' } = method;
  if (form === 'signal') return { ...common, events: [''], listener: first, extra: second };
  // `lamp.off(done)` switches something off, and `query.removeListener(f)` has only one event.
  if (!second) {
    const isAlone = form === 'topic' || form === 'either';
    return isAlone ? { ...common, events: [topic], listener: first, extra: undefined } : undefined;
  }
  // `lamp.off(500, done)` fades it out.
  const isNumber = first.type === 'Literal' && typeof first.value === 'number';
  if (form === 'topic' || (name === 'off' && isNumber)) return undefined;
  if (form === 'jQuery' && (stringOf(first) === undefined || third)) return undefined;
  const events = eventsIn(first);
  if (second.type !== 'Literal') return { ...common, events, listener: second, extra: third };
  return third && { ...common, events, selector: second, listener: third, extra: fourth };
});

function eventsIn(node: Node): string[] {
  const names = stringOf(node) ?? stringOf(initialValueOf(node));
  return names === undefined
    ? [dottedNameOf(node) ?? textOf(node)]
    : [...new Set(names.trim().split(' '))];
}

export const listenerCallsIn = memo((source: SourceFile): ListenerCall[] =>
  source.nodes('CallExpression').flatMap((call) => readCall(call) ?? []),
);

const callsByEvent = memo((source: SourceFile) =>
  groupBy(
    listenerCallsIn(source).flatMap((call) => call.events.map((event) => ({ call, event }))),
    ({ call, event }) => `${call.kind} ${event}`,
  ),
);

/** The calls in the file that add, or that remove, listeners for an event of `sample`. */
export function callsForEventOf(sample: ListenerCall, kind: ListenerCall['kind']): ListenerCall[] {
  const byEvent = callsByEvent(sourceOf(sample.call));
  const found = sample.events.flatMap((event) => byEvent.get(`${kind} ${event}`) ?? []);
  return [...new Set(found.map(({ call }) => call))];
}

export function nameOfListener({ listener }: ListenerCall): string | undefined {
  return listener.type === 'Identifier' ? listener.name : keyOf(listener);
}

const callsByListener = memo((source: SourceFile) =>
  groupBy(listenerCallsIn(source), nameOfListener),
);

/** The same for a listener that has the name of that of `sample`. */
export function callsForListenerOf(
  sample: ListenerCall,
  kind: ListenerCall['kind'],
): ListenerCall[] {
  const calls = callsByListener(sourceOf(sample.call)).get(nameOfListener(sample) ?? '') ?? [];
  return calls.filter((each) => each.kind === kind);
}
