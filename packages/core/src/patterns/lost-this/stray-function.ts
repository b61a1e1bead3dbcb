import { CALLBACK_KEYS } from '../../models/callbacks.ts';
import { isStrict } from '../../syntax/dialect.ts';
import {
  carrierOf,
  isDiscarded,
  mayTravel,
  readsOfKey,
  readsReachedBy,
} from '../../syntax/reads.ts';
import { invocationThrough, targetOf, variableHolding } from '../../syntax/functions.ts';
import { keyOf } from '../../syntax/keys.ts';
import {
  enclosingFunction,
  isFunction,
  isNamed,
  statementOf,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { receiverUsesOf, thisOwnerOf, type ThisOwner } from '../../syntax/receivers.ts';
import { readsOf } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import {
  holdersOfMethod,
  isConstructorFunction,
  isDescriptor,
} from '../../flow/backward/this-values.ts';
import { GLOBAL, isNullish, nodeOf, UNKNOWN, type Possible, type Value } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { isInBoundSection } from './auto-binding.ts';
import { trailFor, type Settings } from './detached-method.ts';
import type { Fate } from './fate.ts';
import { fatesOf } from './follow.ts';
import { lossAmong, type Loss } from './loss.ts';
import { ownedMembersOf } from './ownership.ts';
import { needsOf, type Needs } from './receiver-needs.ts';
import { homeAround } from './siblings.ts';
import { usesAliasOf } from './two-receivers.ts';

export type PlainFunction = TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

export interface StrayFunction extends Loss {
  readonly fn: PlainFunction;
  readonly needs: Needs;
}

/** True for a `function` with a `this` of its own that is neither a method nor a constructor. */
function isLoose(fn: PlainFunction): boolean {
  if (
    fn.parent.type === 'MethodDefinition' ||
    (fn.parent.type === 'Property' && fn.parent.kind !== 'init')
  )
    return false;
  // A compiled class's `{ key: 'name', value: function () {} }`, whatever a bundler has made of the helper's name.
  if (
    fn.parent.type === 'Property' &&
    /^(?:value|get|set)$/.test(keyOf(fn.parent) ?? '') &&
    isDescriptor(fn.parent.parent)
  )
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
export function isStrayOnThis(method: Value, values: Values, settings: Settings): boolean {
  const fn = nodeOf(method);
  if (
    fn?.type !== 'FunctionExpression' ||
    sourceOf(fn) !== values.entry ||
    keyOnThisOf(fn) === undefined
  )
    return false;
  const stray = matchStrayFunction(fn, values, settings);
  return stray !== undefined && !stray.usesBoth;
}

/** A `function` that means the `this` around it, and is called without it. */
export function matchStrayFunction(
  fn: PlainFunction,
  values: Values,
  settings: Settings,
): StrayFunction | undefined {
  if (!isLoose(fn) || isOnlyCalledAsMethod(fn)) return undefined;
  const owners = meantReceiverAround(fn, values, settings);
  if (!owners || holdersOfMethod(fn, values).some(({ kind }) => kind === 'prototype'))
    return undefined;
  const trail = trailFor(receiverUsesOf(fn)[0], owners, values, settings);
  const fates = [...usesOf(fn).flatMap((use) => fatesOf(use, trail)), ...fatesOfReturned(fn)];
  // One use that gives it a receiver shows that it is written for one; the other uses are judged one by one.
  if (
    fates.some(
      (fate) =>
        fate.kind === 'supplied' || (fate.kind === 'dispatched' && trail.isOwner(fate.target)),
    )
  )
    return undefined;

  const needs = needsOf(fn, values);
  const suspects = usesAliasOf(fn, owners, values)
    ? fates.filter((fate) => fate.kind === 'bare' && fate.isCertain)
    : fates;
  const needy = { fn, needs, owners, isMethod: false, isStored: isStored(fn, fates) };
  const loss = lossAmong(suspects, needy, trail);
  // `(function () { this.Library = … })()` is how old code reaches the global object, and `@this` names a receiver.
  const mayMeanOther =
    loss && ((invocationThrough(carrierOf(fn)) && !isStrict(fn)) || hasThisTag(fn));
  return loss && (!mayMeanOther || ownedMembersOf(needy, trail).length > 0)
    ? { ...loss, fn, needs }
    : undefined;
}

/** The expressions that yield `fn`: itself, and its own name. */
function usesOf(fn: PlainFunction): Node[] {
  const reads = (fn.id && readsReachedBy(fn.id)) ?? [];
  return fn.type === 'FunctionDeclaration' ? reads : [fn, ...reads];
}

/** True when the function is stored on an object, other than as a handler or an option, and so may be that object's method. */
function isStored(fn: PlainFunction, fates: readonly Fate[]): boolean {
  if (fn.parent.type === 'Property')
    return (
      fn.parent.method ||
      !CALLBACK_KEYS.test(keyOf(fn.parent) ?? '') ||
      fates.every(({ kind }) => kind !== 'handed')
    );
  return fates.some(
    ({ kind, site }) => kind === 'escaped' && /^(?:Property|MemberExpression)$/.test(site.type),
  );
}

/** What a method returns to other files goes there without its object. */
function fatesOfReturned(fn: PlainFunction): Fate[] {
  const member =
    carrierOf(fn).parent?.type === 'ReturnStatement' ? enclosingFunction(fn)?.parent : undefined;
  const isOfInstance =
    member?.type === 'MethodDefinition' && member.kind === 'method' && !member.static;
  return isOfInstance && readsOfKey(sourceOf(fn), keyOf(member) ?? '').length === 0
    ? [{ kind: 'offered', site: fn }]
    : [];
}

/** What `this` is just outside `node`, or would be if the callbacks around it kept theirs. Nothing when it is of no use. */
function meantReceiverAround(node: Node, values: Values, settings: Settings): Possible | undefined {
  const around = thisOwnerOf(node);
  // A bundler wraps each file in a function.
  const isBundledFile =
    isFunction(around) && isNamed(around.params[0], 'module') && around.params.length > 1;
  if (around.type === 'Program' || isBundledFile) return undefined;
  const receivers = values.receiverIn(around);
  const isOfUse = receivers.some((each) => each !== UNKNOWN && each !== GLOBAL && !isNullish(each));
  if (isOfUse) return receivers;
  if (!isFunction(around)) return undefined;
  const fates = usesOf(around).flatMap((use) =>
    fatesOf(use, trailFor(undefined, [], values, settings)),
  );
  if (fates.length > 0 && fates.every(({ kind }) => kind === 'bare' || kind === 'compared'))
    return meantReceiverAround(around, values, settings);
  return (receiverUsesOf(around).length > 0 || homeAround(node) !== undefined) &&
    receivers.includes(UNKNOWN)
    ? [UNKNOWN]
    : undefined;
}

/** A comment with the tag `@this` stands right before the function, or its statement. */
function hasThisTag(fn: PlainFunction): boolean {
  const { comments, text } = sourceOf(fn);
  const starts = [fn, statementOf(fn)].map(({ range }) => range[0]);
  const leads = (end: number): boolean =>
    starts.some((start) => end <= start && text.slice(end, start).trim() === '');
  return comments.some(({ value, range }) => value.includes('@this') && leads(range[1]));
}

export interface StrayUse extends StrayFunction {
  readonly use: TSESTree.Identifier;
}

/** The uses of a named function, written for some class's `this`, that come from that class and leave `this` behind. */
export function matchStrayUses(fn: PlainFunction, values: Values, settings: Settings): StrayUse[] {
  const variable = isLoose(fn) ? variableHolding(fn) : undefined;
  if (
    !variable ||
    holdersOfMethod(fn, values).some(({ kind }) => kind !== 'instance' && kind !== 'prototype')
  )
    return [];
  const needs = needsOf(fn, values);
  return readsOf(variable).flatMap((use) => {
    const user: ThisOwner = thisOwnerOf(use);
    const owners =
      user === fn || user.type === 'Program'
        ? []
        : values.receiverIn(user).filter(({ kind }) => kind === 'instance' || kind === 'object');
    if (owners.length === 0 || values.of(use) !== values.of(fn)) return [];
    const trail = trailFor(undefined, owners, values, settings);
    const needy = { fn, needs, owners, isMethod: false };
    const fates = fatesOf(use, trail);
    const loss =
      ownedMembersOf(needy, trail).length > 0 && !fates.some(({ kind }) => kind === 'supplied')
        ? lossAmong(fates, needy, trail)
        : undefined;
    return loss ? { ...loss, fn, needs, use } : [];
  });
}
