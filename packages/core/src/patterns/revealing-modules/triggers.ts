// What sets off a function of a module, and when.
import type { Flow } from '../../flow/flow.ts';
import { routeOf, usesOfKind, type Escape, type Trace, type UseOf } from '../../flow/use.ts';
import {
  CONVERSIONS,
  isDispatcherName,
  isUserEvent,
  REQUESTS,
  SUBSCRIPTIONS,
} from '../../models/module-idioms.ts';
import { waitOf } from '../../models/lookup.ts';
import { ANY } from '../../models/row.ts';
import {
  calledNameOf,
  dottedNameOf,
  keyOf,
  matchMethodCall,
  propertyOf,
  stringOf,
} from '../../syntax/keys.ts';
import { invocationOf } from '../../syntax/functions.ts';
import { memo } from '../../syntax/memo.ts';
import {
  contains,
  enclosingFunction,
  isCall,
  type CallNode,
  type Node,
} from '../../syntax/nodes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { tracesOf } from './exits.ts';
import type { Owner } from './owners.ts';

/** When a function runs, as seen from the place that calls it or gives it away. */
type When =
  /** Right there. */
  | 'now'
  /** Only after the running code has ended. */
  | 'afterwards'
  /** Not there, but at any later call. */
  | 'onEvent'
  /** When an answer comes. */
  | 'onAnswer'
  /** Perhaps right there, and on events too. */
  | 'subscribed'
  /** Perhaps right there, and it is kept for we do not know what. */
  | 'kept'
  /** Nothing is known. */
  | 'unknown';

export interface Trigger {
  readonly at: Node;
  readonly when: When;
}

/** The literal or class of a getter or a setter, which runs wherever that goes. Else `fn` itself. */
export function bearerOf(fn: Node): Node {
  const { parent } = fn;
  if (parent?.type === 'Property' && parent.kind !== 'init') return parent.parent;
  return parent?.type === 'MethodDefinition' ? parent.parent.parent : fn;
}

/** The triggers of `fn`, and of its bound copies, that stand in `owner`. */
export function triggersOf(fn: Node, owner: Owner, flow: Flow): Trigger[] {
  const bearer = bearerOf(fn);
  const triggers: Trigger[] = bearer === fn ? [] : [{ at: bearer, when: 'unknown' }];
  const copies = new Set([fn, bearer]);
  for (const copy of copies) {
    const uses = flow.usesOf(copy, 'file');
    for (const { item: use } of uses.found) {
      if (use.kind === 'bind') copies.add(use.site);
      else if (use.kind === 'call') triggers.push(triggerOfCall(use, owner, flow));
      else if (use.kind === 'construct') triggers.push({ at: use.site, when: 'now' });
      else if (use.kind === 'store' && (use.key === ANY || CONVERSIONS.has(use.key)))
        triggers.push({ at: use.site, when: 'unknown' });
      else if (use.kind === 'export' || use.site === owner)
        triggers.push({ at: use.at, when: 'onEvent' });
    }
    for (const trace of tracesOf(uses)) {
      // It is put on an object, or in a variable, of the code around the module.
      const isOutside = !contains(owner, trace.at) && !handoverOf(trace, owner);
      if (isOutside && trace.previous) triggers.push(triggerOfStore(trace.previous.at, owner));
    }
    for (const gap of uses.gaps) triggers.push(...triggersOfEscape(gap, owner));
  }
  return triggers.filter(({ at }) => at !== owner && contains(owner, at));
}

/** The call in `owner` by which the function went into a helper. */
function handoverOf({ frames }: Trace, owner: Owner): CallNode | undefined {
  return frames.map(({ invocation }) => invocation.call).find((call) => contains(owner, call));
}

function triggerOfCall(use: UseOf<'call'>, owner: Owner, flow: Flow): Trigger {
  const { site, frames } = use;
  const when = timingOfCall(use, owner);
  const at = handoverOf(use, owner);
  const home = enclosingFunction(site);
  if (!at || !home) return { at: site, when };
  if (when !== 'now' || frames.some(({ fn }) => fn === home)) return { at, when };
  // The helper has put it away, or made a closure of its own that calls it.
  const isKept =
    !frames.some(({ fn }) => contains(fn, home)) ||
    usesOfKind(flow.usesOf(home, 'file'), 'return', 'call').some(
      (each) => each.kind === 'return' || each.when !== 'now',
    );
  return { at, when: isKept ? timingByName(at, owner, 'kept') : 'unknown' };
}

function timingOfCall({ site, when, receiver, row, basis }: UseOf<'call'>, owner: Owner): When {
  if (when === 'now') return when;
  if (site.type === 'AssignmentExpression') return timingOfListener(keyOf(site.left), owner);
  if (!isCall(site) || !row) return 'unknown';
  if (isSynchronous(site)) return 'now';
  const isTimer =
    when === 'later' && receiver.kind === 'none' && waitOf(calledNameOf(site)) !== 'event';
  if (isTimer) return 'afterwards';
  // `rows.each(check)`: a row that goes by a name, and leaves the time open, shows no callback that is kept.
  return timingByName(
    site,
    owner,
    basis === 'guess' && when === 'either' ? 'unknown' : 'subscribed',
  );
}

function triggersOfEscape(gap: Escape, owner: Owner): Trigger[] {
  const call = handoverOf(gap, owner) ?? gap.invocation?.call;
  // Whatever was not followed may happen at any time.
  if (gap.why === 'budget') return [{ at: (routeOf(gap)[0] ?? gap).at, when: 'kept' }];
  if (gap.why === 'callee' || gap.why === 'syntax') {
    const at = call ?? gap.at;
    const isElement = gap.at.type === 'JSXIdentifier' || gap.at.parent?.type.startsWith('JSX');
    const named = call ? timingByName(call, owner, 'unknown') : isElement ? 'kept' : 'unknown';
    // A name proves nothing, so it may run right there all the same.
    return [named, 'unknown' as const].map((when) => ({ at, when }));
  }
  if (call) return [{ at: call, when: timingByName(call, owner, 'kept') }];
  return [triggerOfStore(gap.at, owner)];
}

function triggerOfStore(at: Node, owner: Owner): Trigger {
  const store = parentOf(at);
  if (store?.type !== 'AssignmentExpression') return { at, when: 'onEvent' };
  return { at: store, when: timingOfListener(keyOf(store.left), owner) };
}

/** `$.ajax({ async: false, … })` */
function isSynchronous(call: CallNode): boolean {
  return call.arguments.some((each) => propertyOf(each, 'async'));
}

/** What the name of a call says about its callbacks, where the models do not. */
function timingByName(call: CallNode, owner: Owner, otherwise: When): When {
  const name = calledNameOf(call);
  if (waitOf(name) === 'answer' || REQUESTS.has(name) || REQUESTS.has(dottedNameOf(call.callee)))
    return isSynchronous(call) ? 'unknown' : 'onAnswer';
  // jQuery calls `done` at once on a promise that is settled, which one that has just been asked for is not.
  const isOnResult = matchMethodCall(call)?.object.type === 'CallExpression';
  if (isOnResult && (name === 'done' || name === 'success')) return 'onAnswer';
  if (SUBSCRIPTIONS.has(name)) return 'subscribed';
  if (waitOf(name) !== 'event' && !isUserEvent(name)) return otherwise;
  // A helper in view has shown what it does, and follows no convention.
  if (otherwise === 'kept') return 'subscribed';
  const event = stringOf(call.arguments[0]) ?? name;
  const isOfPlatform = name === 'addEventListener' && !isUserEvent(event);
  return isOfPlatform && !mayDispatchEvents(sourceOf(owner))
    ? 'onAnswer'
    : timingOfListener(event, owner);
}

const mayDispatchEvents = memo((source: SourceFile): boolean =>
  source.nodes('CallExpression').some((call) => {
    const name = matchMethodCall(call)?.name;
    return isDispatcherName(name) || (call.arguments.length === 0 && isUserEvent(name));
  }),
);

function timingOfListener(event: string | undefined, owner: Owner): When {
  return isUserEvent(event) && !mayDispatchEvents(sourceOf(owner)) ? 'afterwards' : 'onEvent';
}

/** True for a call that only keeps a callback or prints, and so makes no listener run. */
export function isQuiet(call: CallNode, flow: Flow): boolean {
  if (call.arguments.length > 0 && waitOf(calledNameOf(call)) === 'event') return true;
  if (dottedNameOf(call.callee)?.startsWith('console.')) return true;
  const { rows } = flow.calleesOf(invocationOf(call), 'file');
  return rows.some(({ item }) => item.calls?.every(({ when }) => when === 'later'));
}
