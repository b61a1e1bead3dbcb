// The bound copy or the wrapper that a file adds as a listener in the place of some function.
import { isAssigned, mayTravel } from '../../../syntax/reads.ts';
import { invocationOf } from '../../../syntax/functions.ts';
import {
  accessOn,
  calledNameOf,
  keyOf,
  matchMethodCall,
  type MethodCall,
} from '../../../syntax/keys.ts';
import { enclosingFunction, isCall, isFunction, type Node } from '../../../syntax/nodes.ts';
import { initialValueOf, matchParameter } from '../../../syntax/origins.ts';
import { propertyWritesIn } from '../../../syntax/property-writes.ts';
import { isSameCode } from '../../../syntax/same-code.ts';
import { isDelayer, isToolboxName } from '../../../models/listeners.ts';
import { nodesWithin, sourceOf, textOf } from '../../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../../syntax/wrappers.ts';
import type { Values } from '../../../flow/backward/values.ts';
import { nodesAt, rowsByName } from '../../../flow/callees.ts';
import { callsForEventOf, matchListenerCall, type ListenerCall } from './listener-calls.ts';
import { isOnSameTarget, isSameFunction, wellKnownTargetOf } from './targets.ts';
import { isSameObject, mentionsOf } from '../repairs/same-function.ts';

export interface Copy {
  readonly addition: ListenerCall;
  /** The argument of that call. */
  readonly listener: Node;
  /** The expression that makes it: the argument itself, or what its variable or property is given. */
  readonly maker: Node;
}

export function matchBind(node: Node): MethodCall | undefined {
  const method = matchMethodCall(node);
  if (method?.name !== 'bind') return undefined;
  // A library's `Fn.bind(a, f)` is not that of functions, and may mark its copies as equal.
  const name = keyOf(method.object) ?? textOf(method.object);
  return method.call.arguments.length > 1 && isToolboxName(name) ? undefined : method;
}

/** The `f` of `debounce(f, 100)`, `throttle(f, 100)` and `_.bind(f, this)`. */
export function matchWrapped(node: Node): Node | undefined {
  if (!isCall(node)) return undefined;
  const name = calledNameOf(node);
  if (name !== 'bind') return isDelayer(name) ? node.arguments[0] : undefined;
  const invocation = invocationOf(node);
  const [binding] = rowsByName(invocation).flatMap(({ binds = [] }) => binds);
  const [fn] = binding ? nodesAt(binding.at, invocation) : [];
  return fn?.type === 'ThisExpression' ? undefined : fn;
}

/** The expressions that give `listener` its function. */
export function makersOf(listener: Node, values: Values): Node[] {
  const value = values.of(listener);
  if (value.kind === 'bound') return [value.node];
  if (listener.type !== 'MemberExpression') return [unwrap(initialValueOf(listener) ?? listener)];
  const key = keyOf(listener) ?? '';
  // A method is no copy of what it calls.
  const own = values
    .members(values.of(listener.object), key)
    .filter(({ holder }) => holder.kind === 'instance');
  const written = (propertyWritesIn(sourceOf(listener)).byName.get(key) ?? []).filter(
    ({ site, object }) => enclosingFunction(site) && isSameObject(object, listener.object, values),
  );
  return [...new Set([...own, ...written].flatMap(({ content }) => content?.node ?? []))].map(
    unwrap,
  );
}

/** The function that `maker` binds or delays, or those that it calls. */
function originalsOf(maker: Node): Node[] {
  const wrapped = matchBind(maker)?.object ?? matchWrapped(maker);
  if (wrapped) return [unwrap(wrapped), ...originalsOf(unwrap(wrapped))];
  const calls = isFunction(maker)
    ? nodesWithin(maker, 'CallExpression').filter((call) => enclosingFunction(call) === maker)
    : [];
  return calls.map((call) => unwrap(invocationOf(call).callee));
}

/** The copies of `fn` that the file adds for the event of `removal`. */
export function copiesOf(fn: Node, removal: ListenerCall, values: Values): Copy[] {
  const copies = callsForEventOf(removal, 'addition')
    .flatMap((addition) =>
      makersOf(addition.listener, values).map((maker) => ({
        addition,
        listener: addition.listener,
        maker,
      })),
    )
    .filter(
      ({ maker }) =>
        sourceOf(maker) === values.entry &&
        originalsOf(maker).some((each) => isSameFunction(each, fn, values)),
    );
  const onTarget = copies.filter(({ addition }) => isOnSameTarget(addition, removal, values));
  // A method that is only ever added as a copy is on no target at all, however that is spelled.
  const isMethod = fn.type === 'MemberExpression' && !matchParameter(unwrap(fn.object));
  return onTarget.length > 0 || !isMethod
    ? onTarget
    : copies.filter(({ maker }) => !isFunction(maker));
}

/** The copy that was added in the place of the function which `removal` names. */
export function copyAddedFor(removal: ListenerCall, values: Values): Copy | undefined {
  const { listener } = removal;
  const [copy] = copiesOf(listener, removal, values);
  if (!copy || isSwap(removal, copy) || (removal.isAmbiguous && isFunction(copy.maker)))
    return undefined;
  // A copy that has a name may be removed as well, or be what the method's own name now holds.
  const isRemovedToo = callsForEventOf(removal, 'removal').some((each) =>
    isSameCode(each.listener, copy.listener),
  );
  const added = values.of(copy.listener);
  const isSameValue = added.kind !== 'unknown' && values.possible(listener).includes(added);
  const isAssignedBoth = makersOf(listener, values).some(
    (each) => each !== listener && isChainedWith(each, copy.maker),
  );
  if (copy.listener !== copy.maker && (isRemovedToo || isSameValue || isAssignedBoth))
    return undefined;
  const isLeftOnPage =
    copy.listener !== copy.maker &&
    matchWrapped(copy.maker) !== undefined &&
    wellKnownTargetOf(removal, values) !== undefined &&
    isOnSameTarget(copy.addition, removal, values);
  // The function itself may be added too, here or by whatever it is handed to.
  const isAccountedFor = (mention: Node): boolean =>
    mention.type !== 'Property' &&
    !isTagged(mention) &&
    (!mayTravel(mention) ||
      isRemoved(mention) ||
      (isLeftOnPage && isProp(mention)) ||
      matchWrapped(mention.parent ?? mention) === mention);
  const mentions = mentionsOf(listener, values.flow).found.filter(
    ({ item, basis }) => basis !== 'guess' || sourceOf(item.at) === values.entry,
  );
  return mentions.every(({ item }) => isAccountedFor(item.at)) ? copy : undefined;
}

/** `{ resize: this.resize }` may be a table of events, but `{ fitWidth: this.fitWidth }` is for a component to call. */
export function isProp(mention: Node): boolean {
  const parent = parentOf(mention);
  const key = keyOf(mention);
  return (
    parent?.type === 'Property' &&
    key !== undefined &&
    key !== key.toLowerCase() &&
    keyOf(parent) === key
  );
}

/** `this.slow = this.run = debounce(this.run)` */
function isChainedWith(a: Node, b: Node): boolean {
  const endOf = (node: Node): Node =>
    node.type === 'AssignmentExpression' ? endOf(unwrap(node.right)) : node;
  return endOf(a) === endOf(b);
}

/** `off(name, f); on(name, wrapper)` puts a wrapper in the place of what other code has added. */
function isSwap({ call }: ListenerCall, { listener, maker }: Copy): boolean {
  return (
    isFunction(maker) &&
    call.range[1] <= listener.range[0] &&
    enclosingFunction(call) === enclosingFunction(listener)
  );
}

/** `f.guid = wrapper.guid` lets an emitter find the one by the other. */
function isTagged(mention: Node): boolean {
  const access = accessOn(mention);
  return !!access && isAssigned(access);
}

export function isRemoved(mention: Node): boolean {
  const call = matchListenerCall(parentOf(mention));
  return call?.kind === 'removal' && call.listener === mention;
}
