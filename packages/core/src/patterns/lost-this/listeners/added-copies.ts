// The bound copy or the wrapper that a file adds as a listener in the place of some function.
import { isAssigned, mayTravel } from '../../../syntax/reads.ts';
import { invocationOf, targetOf } from '../../../syntax/functions.ts';
import {
  accessOn,
  calledNameOf,
  dottedNameOf,
  keyOf,
  matchMethodCall,
  type MethodCall,
} from '../../../syntax/keys.ts';
import {
  contains,
  enclosingFunction,
  isCall,
  isFunction,
  type Node,
} from '../../../syntax/nodes.ts';
import { initialValueOf, isThisOrAlias } from '../../../syntax/origins.ts';
import { readsOf, variableOf } from '../../../syntax/scopes.ts';
import { nodesWithin, sourceOf, textOf } from '../../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../../syntax/wrappers.ts';
import type { Values } from '../../../flow/backward/values.ts';
import { callsForEventOf, matchRemoval, type ListenerCall } from './listener-calls.ts';
import { isSameObject, mentionsOf } from '../repairs/same-function.ts';

export interface Copy {
  /** The argument of the call that adds it. */
  readonly listener: Node;
  /** The expression that makes it: the argument itself, or what its variable or property is given. */
  readonly maker: Node;
}

const LIBRARY = /^(?:_|goog|angular|lodash|[A-Z]\w*|\w*(?:[uU]til|[hH]elper)s?)$/;

export function matchBind(node: Node): MethodCall | undefined {
  const method = matchMethodCall(node);
  if (method?.name !== 'bind') return undefined;
  // A library's `Fn.bind(a, f)` is not that of functions, and may mark its copies as equal.
  const name = keyOf(method.object) ?? textOf(method.object);
  return method.call.arguments.length > 1 && LIBRARY.test(name) ? undefined : method;
}

/** The `f` of `debounce(f, 100)` and `throttle(f, 100)`. */
export function matchDelayed(node: Node): Node | undefined {
  return isCall(node) && /^(?:debounce|throttle)$/.test(calledNameOf(node) ?? '')
    ? node.arguments[0]
    : undefined;
}

/** `bus` and `this.bus`, after `this.bus = bus` or `const { bus } = this`. */
function spellingsOf(target: Node): (string | undefined)[] {
  const variable = target.type === 'Identifier' ? variableOf(target) : undefined;
  const definition = variable?.defs[0];
  const { parent } = definition?.name ?? {};
  const taken =
    parent?.type === 'Property' && definition?.node.type === 'VariableDeclarator'
      ? definition.node.init
      : undefined;
  const aliases = [initialValueOf(target), ...(variable ? readsOf(variable) : []).map(targetOf)];
  return [
    textOf(target),
    ...(taken && parent ? [`${textOf(taken)}.${keyOf(parent) ?? ''}`] : []),
    ...aliases.flatMap((each) =>
      each?.type === 'MemberExpression' ? (dottedNameOf(each) ?? []) : [],
    ),
  ];
}

export function isOnSameTarget(
  { target: a }: ListenerCall,
  { target: b }: ListenerCall,
  values: Values,
): boolean {
  if (!a || !b) return a === b;
  const spellings = spellingsOf(b);
  return spellingsOf(a).some((each) => spellings.includes(each)) || isSameObject(a, b, values);
}

/** True for `this.run` and `self.run`. */
function isSameFunction(a: Node, b: Node, values: Values): boolean {
  if (a.type !== 'MemberExpression' || b.type !== 'MemberExpression')
    return textOf(a) === textOf(b) && isSameObject(a, b, values);
  const hasSameKey = keyOf(a) !== undefined && keyOf(a) === keyOf(b);
  const isAlike =
    textOf(a) === textOf(b) || (hasSameKey && isThisOrAlias(a.object) && isThisOrAlias(b.object));
  return isAlike && isSameObject(a, b, values);
}

function makersOf(listener: Node, values: Values): Node[] {
  const value = values.of(listener);
  if (value.kind === 'bound') return [value.node];
  if (listener.type !== 'MemberExpression') return [unwrap(initialValueOf(listener) ?? listener)];
  const members = values.members(values.of(listener.object), keyOf(listener) ?? '');
  // A method is no copy of what it calls.
  return members.flatMap(({ holder, content }) =>
    holder.kind === 'instance' && content?.node ? unwrap(content.node) : [],
  );
}

/** The function that `maker` binds or delays, or those that it calls. */
function originalsOf(maker: Node): Node[] {
  const wrapped = matchBind(maker)?.object ?? matchDelayed(maker);
  if (wrapped) return [unwrap(wrapped), ...originalsOf(unwrap(wrapped))];
  const calls = isFunction(maker)
    ? nodesWithin(maker, 'CallExpression').filter((call) => enclosingFunction(call) === maker)
    : [];
  return calls.map((call) => unwrap(invocationOf(call).callee));
}

/** The copies of `fn` that the file adds for the target and the event of `removal`. */
export function copiesOf(fn: Node, removal: ListenerCall, values: Values): Copy[] {
  const additions = callsForEventOf(removal).additions.filter((each) =>
    isOnSameTarget(each, removal, values),
  );
  return additions
    .flatMap(({ listener }) => makersOf(listener, values).map((maker) => ({ listener, maker })))
    .filter(
      ({ maker }) =>
        sourceOf(maker) === values.entry &&
        originalsOf(maker).some((each) => isSameFunction(each, fn, values)),
    );
}

/** The copy that was added in the place of the function which `removal` names. */
export function copyAddedFor(removal: ListenerCall, values: Values): Copy | undefined {
  const { listener } = removal;
  const [copy] = copiesOf(listener, removal, values);
  if (!copy || isSwap(removal, copy)) return undefined;
  // A copy that has a name may be removed as well, or be what the method's own name now holds.
  const isRemovedToo = callsForEventOf(removal).removals.some(
    (each) => textOf(each.listener) === textOf(copy.listener),
  );
  if (
    copy.listener !== copy.maker &&
    (isRemovedToo || values.possible(listener).includes(values.of(copy.listener)))
  )
    return undefined;
  // The function itself may be added too, here or by whatever it is handed to.
  const isAccountedFor = (mention: Node): boolean =>
    !isTagged(mention) &&
    (!mayTravel(mention) || isRemoved(mention) || contains(copy.maker, mention));
  return mentionsOf(listener, values).every(isAccountedFor) ? copy : undefined;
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

function isRemoved(mention: Node): boolean {
  const call = parentOf(mention);
  return call?.type === 'CallExpression' && matchRemoval(call)?.listener === mention;
}
