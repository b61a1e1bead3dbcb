// A `function` that means the `this` around it, and is called without it.
import {
  holdersOfMethod,
  isConstructorFunction,
  isDescriptor,
} from '../../flow/backward/this-values.ts';
import { hasMemberInView } from '../../flow/backward/members.ts';
import type { Values } from '../../flow/backward/values.ts';
import type { Flow } from '../../flow/flow.ts';
import { usesOfKind, type Uses } from '../../flow/use.ts';
import { GLOBAL, isNullish, nodeOf, UNKNOWN, type Possible, type Value } from '../../flow/value.ts';
import { isCallbackKey, isHandlerSlot } from '../../models/vocabulary.ts';
import { isStrict } from '../../syntax/dialect.ts';
import {
  invocationThrough,
  targetOf,
  thisParameterOf,
  variableHolding,
} from '../../syntax/functions.ts';
import { tagsOf } from '../../syntax/jsdoc.ts';
import { accessOn, keyOf } from '../../syntax/keys.ts';
import {
  enclosingFunction,
  isFunction,
  isNamed,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { carrierOf, isDiscarded, mayTravel, readsOfKey } from '../../syntax/reads.ts';
import { receiverUsesOf, thisOwnerOf, type ThisOwner } from '../../syntax/receivers.ts';
import { readsOf } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { slipIn } from './aliases.ts';
import { isInBoundSection } from './auto-binding.ts';
import { isCertainlyBare, isSupplied, type Call } from './call.ts';
import { callsAmong } from './calls.ts';
import { lossAmong, type Loss } from './loss.ts';
import { ownerOf } from './owner.ts';
import { isOwnersMethod, isWrittenBy, ownedMembersOf } from './ownership.ts';
import { needsOf, type Needs } from './receiver-needs.ts';
import { homeAround, outermostCallbackOf } from './siblings.ts';

export type PlainFunction = TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

export interface StrayFunction extends Loss {
  readonly needs: Needs;
  /** Where a function that otherwise uses `self` has a `this`. */
  readonly slip?: Node | undefined;
  /** Its own code shows which `this` it means: by such a slip, or by calling a method of that object. */
  readonly showsOwner?: boolean;
  /** The code whose `this` it means. */
  readonly around?: ThisOwner;
}

/** True for a `function` with a `this` of its own that is neither a method nor a constructor. */
export function isLoose(fn: PlainFunction): boolean {
  const { parent } = fn;
  if (parent.type === 'MethodDefinition') return false;
  // A compiled class has `{ key: 'name', value: function () {} }`, whatever a bundler has made of the helper's name.
  if (parent.type === 'Property' && (parent.kind !== 'init' || isDescriptor(parent.parent)))
    return false;
  const target = targetOf(fn);
  if (target?.type === 'MemberExpression' && keyOf(target.object) === 'prototype') return false;
  return receiverUsesOf(fn).length > 0 && !isConstructorFunction(fn) && !isInBoundSection(fn);
}

/** The `run` of `this.run = function () {}`. */
function keyOnThisOf(fn: Node): string | undefined {
  const target = targetOf(fn);
  return target?.type === 'MemberExpression' && target.object.type === 'ThisExpression'
    ? keyOf(target)
    : undefined;
}

/** Such a function, in a file that takes no `run` off its object. */
function isOnlyCalledAsMethod(fn: PlainFunction): boolean {
  const key = fn.id ? undefined : keyOnThisOf(fn);
  return (
    key !== undefined && isDiscarded(fn.parent) && !readsOfKey(sourceOf(fn), key).some(mayTravel)
  );
}

/** Such a function that is reported where it stands. One repair there serves all of its uses. */
export function isStrayOnThis(method: Value, flow: Flow): boolean {
  const fn = nodeOf(method);
  if (fn?.type !== 'FunctionExpression' || sourceOf(fn) !== flow.entry) return false;
  const stray = keyOnThisOf(fn) === undefined ? undefined : matchStrayFunction(fn, flow);
  return stray !== undefined && !stray.usesBoth;
}

/** It lies on a prototype, or in a literal that has all the members which it names. */
function isMethod(fn: PlainFunction, values: Values): boolean {
  if (thisOwnerOf(fn).type === 'Program') return false;
  const keys = receiverUsesOf(fn).flatMap((use) => keyOf(accessOn(use) ?? use) ?? []);
  const hasAll = (holder: Value): boolean =>
    keys.length > 0 && keys.every((key) => hasMemberInView(holder, key, values));
  return holdersOfMethod(fn, values).some(
    (holder) =>
      holder.kind === 'prototype' ||
      (holder.kind === 'object' &&
        !isCallbackKey(keyOf(fn.parent)) &&
        hasAll(holder) &&
        !keys.some((key) => isWrittenBy(fn, key))),
  );
}

export function matchStrayFunction(fn: PlainFunction, flow: Flow): StrayFunction | undefined {
  const { values } = flow;
  if (!isLoose(fn) || isOnlyCalledAsMethod(fn) || isMethod(fn, values)) return undefined;
  const near = meantReceiverAround(fn, flow);
  const outermost = near ? fn : outermostCallbackOf(fn);
  const owners = outermost === fn ? near : meantReceiverAround(outermost, flow);
  if (!owners) return undefined;
  const owner = ownerOf(receiverUsesOf(fn)[0], owners, flow);
  const uses = flow.usesOf(fn);
  const calls = [...callsAmong(uses, owner), ...callsOfResult(fn)];
  // One use that gives it a receiver shows that it is written for one; the other uses are judged one by one.
  const getsOwner = (call: Call): boolean => call.kind === 'dispatched' && owner.isAt(call.target);
  if (calls.length === 0 || calls.some(isSupplied) || calls.some(getsOwner)) return undefined;

  const needs = needsOf(fn, flow);
  const needy = { fn, needs, owners, isMethod: false, isStored: isStored(fn, uses, calls) };
  const loss = lossAmong(calls, needy, owner);
  if (!loss) return undefined;
  const needsEvidence = !near || namesOtherReceiver(fn);
  if (needsEvidence && ownedMembersOf(needy, values).length === 0) return undefined;
  const slip = isCertainlyBare(loss.call) ? undefined : slipIn(loss.member ?? '', needy, values);
  const showsOwner =
    !!slip || [...needs.members].some((name) => isOwnersMethod(name, needy, values));
  return { ...loss, needs, slip, showsOwner, around: thisOwnerOf(outermost) };
}

/** `(function () { this.Library = … })()` is how old code reaches the global object, and `@this` names a receiver. */
export function namesOtherReceiver(fn: PlainFunction): boolean {
  return (!!invocationThrough(carrierOf(fn)) && !isStrict(fn)) || tagsOf(fn, 'this').length > 0;
}

/** True when the function is stored on an object, other than as a handler or an option, and so may be that object's method. */
function isStored({ parent }: PlainFunction, uses: Uses, calls: readonly Call[]): boolean {
  if (parent.type === 'Property') {
    const isOption = isCallbackKey(keyOf(parent)) && calls.some(({ kind }) => kind === 'handed');
    return parent.method || !isOption;
  }
  return usesOfKind(uses, 'store').some(
    ({ site, key, frames }) =>
      frames.length === 0 &&
      (site.type === 'Property' || (site.type === 'AssignmentExpression' && !isHandlerSlot(key))),
  );
}

/** What a method returns to other files goes there without its object. */
function callsOfResult(fn: PlainFunction): Call[] {
  // Its type tells whoever takes it which receiver to give.
  if (thisParameterOf(fn)) return [];
  const member =
    carrierOf(fn).parent?.type === 'ReturnStatement' ? enclosingFunction(fn)?.parent : undefined;
  const isOfInstance =
    member?.type === 'MethodDefinition' && member.kind === 'method' && !member.static;
  return isOfInstance && readsOfKey(sourceOf(fn), keyOf(member) ?? '').length === 0
    ? [{ kind: 'offered', site: fn, basis: 'guess' }]
    : [];
}

export function isOfUse(receiver: Value): boolean {
  return receiver !== UNKNOWN && receiver !== GLOBAL && !isNullish(receiver);
}

/** What `this` is just outside `node`, or would be if the callbacks around it kept theirs. Nothing when it is of no use. */
function meantReceiverAround(node: Node, flow: Flow): Possible | undefined {
  const around = thisOwnerOf(node);
  // A bundler wraps each file in a function.
  const isBundledFile =
    isFunction(around) && isNamed(around.params[0], 'module') && around.params.length > 1;
  if (around.type === 'Program' || isBundledFile) return undefined;
  const receivers = flow.values.receiverIn(around);
  if (receivers.some(isOfUse)) return receivers;
  if (!isFunction(around)) return undefined;
  if (isOnlyCalledBare(around, flow)) return meantReceiverAround(around, flow);
  const hasReceiver = receiverUsesOf(around).length > 0 || homeAround(node) !== undefined;
  return hasReceiver && receivers.includes(UNKNOWN) ? [UNKNOWN] : undefined;
}

function isOnlyCalledBare(fn: PlainFunction, flow: Flow): boolean {
  if (fn.parent.type === 'Property' || targetOf(fn)?.type === 'MemberExpression') return false;
  const calls = callsAmong(flow.usesOf(fn), ownerOf(undefined, [], flow));
  return calls.length > 0 && calls.every(({ kind }) => kind === 'bare');
}

export interface StrayUse extends StrayFunction {
  readonly use: TSESTree.Identifier;
}

/** The uses of a named function, written for some class's `this`, that come from that class and leave `this` behind. */
export function matchStrayUses(fn: PlainFunction, flow: Flow): StrayUse[] {
  const { values } = flow;
  const variable = isLoose(fn) ? variableHolding(fn) : undefined;
  const isOfOther = ({ kind }: Value): boolean => kind !== 'instance' && kind !== 'prototype';
  if (!variable || holdersOfMethod(fn, values).some(isOfOther)) return [];
  return readsOf(variable).flatMap((use) => {
    const user = thisOwnerOf(use);
    const receivers = user === fn || user.type === 'Program' ? [] : values.receiverIn(user);
    const owners = receivers.filter(({ kind }) => kind === 'instance' || kind === 'object');
    if (owners.length === 0 || values.of(use) !== values.of(fn)) return [];
    const owner = ownerOf(undefined, owners, flow);
    const calls = callsAmong(flow.usesOf(use), owner);
    if (calls.length === 0 || calls.some(isSupplied)) return [];
    const needs = needsOf(fn, flow);
    const needy = { fn, needs, owners, isMethod: false };
    const loss = ownedMembersOf(needy, values).length > 0 && lossAmong(calls, needy, owner);
    return loss ? { ...loss, needs, use } : [];
  });
}
