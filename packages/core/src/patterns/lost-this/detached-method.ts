import { needsItsReceiver, needsReceiverInPackage } from '../../models/receivers.ts';
import { accessesOfKey, isAssigned, isNothing } from '../../syntax/reads.ts';
import { targetOf } from '../../syntax/functions.ts';
import { calledNameOf, keyOf, matchMethodCall, propertyOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import {
  closest,
  enclosingFunction,
  isCall,
  isClass,
  isField,
  isNamed,
  type Node,
} from '../../syntax/nodes.ts';
import { initialValueOf, matchParameter } from '../../syntax/origins.ts';
import { receiverUsesOf, thisOwnerOf } from '../../syntax/receivers.ts';
import { sourceOf, textOf, type SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { derivesFrom } from '../../flow/backward/inheritance.ts';
import { valuesHeldBy, type Member } from '../../flow/backward/members.ts';
import { isConstructorFunction } from '../../flow/backward/this-values.ts';
import {
  classValue,
  external,
  instanceOf,
  isNullish,
  union,
  UNKNOWN,
  type Possible,
  type Value,
} from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { mayBeBound } from './bound-already.ts';
import { mayBeBoundElsewhere } from './bound-elsewhere.ts';
import { ownerTest } from './context.ts';
import type { Fate, Trail } from './fate.ts';
import { isCalledAsMethod, lossAmong, type Loss } from './loss.ts';
import { isGivenTo } from './other-receiver.ts';
import { needsOf, type Needs } from './receiver-needs.ts';
import { isSavedBefore } from './write-order.ts';

export interface Settings {
  readonly bindingHelpers: readonly string[];
  readonly receiverSettingCallers: readonly string[];
}

/** A place that takes the member `name` off an object: `owner.name`, or `{ name } = owner`. */
export interface Detachment {
  readonly at: Node;
  readonly name: string;
  /** Absent where the object has no expression, as for a destructured parameter. */
  readonly owner: Node | undefined;
  readonly holders: Possible;
  readonly follow: (trail: Trail) => Fate[];
}

export interface LostMethod extends Detachment, Loss {
  /** A function of the project's, or a built-in. */
  readonly method: Value;
  readonly needs: Needs | undefined;
  readonly fates: readonly Fate[];
  /** The member may also be `null`. */
  readonly mayBeMissing: boolean;
}

export function trailFor(
  owner: Node | undefined,
  holders: Possible,
  values: Values,
  settings: Settings,
): Trail {
  const trustedCallers = [...settings.bindingHelpers, ...settings.receiverSettingCallers];
  return {
    values,
    isOwner: ownerTest(owner, holders, values),
    isAbsent: isNothing,
    trustedCallers,
    seen: new Set(),
  };
}

/** The method that `detachment` takes away from the receiver which it needs. */
export function matchLostMethod(
  detachment: Detachment,
  values: Values,
  settings: Settings,
): LostMethod | undefined {
  const { at, name, owner } = detachment;
  // An item of a list may also be something that was added out of view.
  const isPartlyKnown = detachment.holders.includes(UNKNOWN);
  const holders = detachment.holders.filter((holder) =>
    isPartlyKnown ? holder.kind === 'instance' : !isNullish(holder),
  );
  if (holders.length === 0 || name === 'constructor') return undefined;
  // Of a union, one kind of object that loses its receiver is enough.
  const overriders =
    owner?.type === 'ThisExpression'
      ? holders.flatMap((holder) => overridersOf(holder, name, values))
      : [];
  // A subclass that puts an arrow in its place may be the only class in use.
  if (overriders.some((each) => values.members(each, name).some(({ site }) => isField(site))))
    return undefined;
  for (const holder of [...holders, ...overriders]) {
    const members = values.members(holder, name).filter((member) => !isWrittenLater(member, at));
    if (holder.kind === 'object' && members.some((member) => isTakenFromInstance(member, values)))
      continue;
    const held = union(
      members
        .filter((member) => member.content ?? member.held)
        .map((member) => valuesHeldBy(member, values)),
    );
    const methods =
      members.length > 0
        ? held.filter((value) => !isNullish(value))
        : methodsOfPackage(holder, name);
    const [method] = methods;
    if (!method || (members.length > 0 && !methods.every(mayNeedReceiver))) continue;

    const trail = trailFor(
      owner,
      owner?.type === 'Super' ? values.receiverIn(thisOwnerOf(owner)) : holders,
      values,
      settings,
    );
    const fates = detachment.follow(trail);
    const sure = isPartlyKnown
      ? fates.filter(({ kind }) => kind === 'bare' || kind === 'supplied')
      : fates;
    const found =
      method.kind === 'function'
        ? lossOfFunctions(methods, holder, sure, detachment, trail)
        : lossOfBuiltin(isBorrowedFrom(holder, owner), sure, trail);
    if (
      !found ||
      isOverwritten(detachment, members) ||
      mayBeBoundElsewhere(holder, detachment, values)
    )
      continue;
    if (mayBeBound(holder, name, values, settings.bindingHelpers)) continue;
    const isPicked =
      at.type === 'MemberExpression' &&
      keyOf(at) === undefined &&
      values.stringsOf(at.property) === undefined;
    const mayBeMissing = isPartlyKnown || isPicked || methods.length < held.length;
    return { ...detachment, ...found, method, fates, mayBeMissing };
  }
  return undefined;
}

/** `options.size = result(options, 'size')`, where we know the object only through the callers. */
function isOverwritten({ at, name, owner }: Detachment, members: readonly Member[]): boolean {
  const isSameParameter = (object: Node): boolean =>
    owner?.type === 'Identifier' &&
    isNamed(object, owner.name) &&
    matchParameter(object) !== undefined;
  return accessesOfKey(sourceOf(at), name).some(
    (access) =>
      isAssigned(access) &&
      isSameParameter(access.object) &&
      !members.some(({ site }) => site === access.parent),
  );
}

const classesByMember = memo((source: SourceFile) =>
  groupBy(
    [...source.nodes('MethodDefinition'), ...source.nodes('PropertyDefinition')].filter(
      (member) => !member.static,
    ),
    keyOf,
  ),
);

/** The instances of the file's classes that derive from `holder`'s and declare `name` anew. */
function overridersOf(holder: Value, name: string, values: Values): Possible {
  const classes = (classesByMember(values.entry).get(name) ?? []).flatMap(
    (member) => closest(member, isClass) ?? [],
  );
  const derived = classes.filter(
    (node) =>
      node.superClass &&
      holder.kind === 'instance' &&
      derivesFrom(classValue(node), holder.of, values),
  );
  return derived.map((node) => instanceOf(classValue(node))).filter((each) => each !== holder);
}

/** `{ task: job.run }` is not the object that `run` is meant for. The fault is reported where it is taken. */
function isTakenFromInstance({ content }: Member, values: Values): boolean {
  return (
    content?.node?.type === 'MemberExpression' && values.of(content.node.object).kind === 'instance'
  );
}

/** The method of a package's class that is known to need its receiver. */
function methodsOfPackage(holder: Value, name: string): Possible {
  const type = holder.kind === 'instance' && holder.of.kind === 'external' ? holder.of.path : '';
  return needsReceiverInPackage(type, name) ? [external(`${type}.prototype.${name}`)] : [];
}

function mayNeedReceiver(value: Value): boolean {
  if (value.kind === 'builtin') return needsItsReceiver(value.path);
  return (
    value.kind === 'function' &&
    value.node.type !== 'ArrowFunctionExpression' &&
    !isConstructorFunction(value.node)
  );
}

/** `this.m = this.m.bind(this)` in a constructor comes too late for a field, and for the statements above it. */
function isWrittenLater({ site }: Member, use: Node): boolean {
  if (site?.type !== 'AssignmentExpression' || sourceOf(site) !== sourceOf(use)) return false;
  const writer = enclosingFunction(site);
  if (writer?.parent.type !== 'MethodDefinition' || keyOf(writer.parent) !== 'constructor')
    return isSavedBefore(use, site);
  const user = enclosingFunction(use);
  if (user === writer) return use.range[1] < site.range[0];
  const field = thisOwnerOf(use);
  return (
    isField(field) && field.parent === writer.parent.parent && user === enclosingFunction(field)
  );
}

/** `table[key] = table[key].bind(this)` */
function isReboundInPlace({ kind, site }: Fate): boolean {
  const binding = kind === 'supplied' ? matchMethodCall(site.parent) : undefined;
  const target = binding?.name === 'bind' ? targetOf(binding.call) : undefined;
  return target?.type === 'MemberExpression' && target.computed;
}

/** `app.forget(this)` in a method of `app` shows that its author takes the two for different objects. */
function namesOwner(method: Value, holder: Value, { values }: Trail): boolean {
  if (method.kind !== 'function' || holder.kind !== 'object') return false;
  return receiverUsesOf(method.node).some((use) => {
    const call = matchMethodCall(use.parent);
    const isArgument =
      call?.object.type === 'Identifier' && call.call.arguments.some((each) => each === use);
    return isArgument && values.of(call.object) === holder;
  });
}

/** `event.source = …; event.cancel = this.cancel` builds an object that has all which `cancel` uses. */
function isMovedWithItsNeeds(at: Node, { members }: Needs): boolean {
  const target = targetOf(at);
  if (
    target?.type !== 'MemberExpression' ||
    target.object.type !== 'Identifier' ||
    members.size === 0
  )
    return false;
  return [...members].every(
    (name) => isGivenTo(target.object, name) || propertyOf(initialValueOf(target.object), name),
  );
}

function lossOfFunctions(
  methods: Possible,
  holder: Value,
  fates: readonly Fate[],
  { at, owner }: Detachment,
  trail: Trail,
): (Loss & { needs: Needs }) | undefined {
  if (fates.some(isReboundInPlace)) return undefined;
  const isBorrowed = holder.kind === 'prototype' && owner?.type !== 'Super';
  // What is taken off a prototype, or is given a receiver somewhere, is lost only by a call that plainly gives none.
  const isHandledWithCare =
    isBorrowed ||
    fates.some(({ kind }) => kind === 'supplied') ||
    methods.some((each) => namesOwner(each, holder, trail));
  const suspects = isHandledWithCare
    ? fates.filter((fate) => fate.kind === 'bare' && fate.isCertain)
    : fates;
  const owners = owner?.type === 'Super' ? trail.values.receiverIn(thisOwnerOf(owner)) : [holder];
  const losses = methods.map((method) => {
    if (method.kind !== 'function') return undefined;
    const needs = needsOf(method.node, trail.values);
    const loss = lossAmong(
      isMovedWithItsNeeds(at, needs) ? suspects.filter(({ kind }) => kind === 'bare') : suspects,
      {
        fn: method.node,
        needs,
        owners,
        isMethod: true,
        isTakenFromThis: owner?.type === 'ThisExpression',
      },
      trail,
    );
    return loss && { ...loss, needs };
  });
  return losses.includes(undefined) ? undefined : losses[0];
}

/** `Array.prototype.slice`, `[].slice`, `''.trim` and `Function.toString` are taken to be used on something else. */
function isBorrowedFrom(holder: Value, owner: Node | undefined): boolean {
  if (holder.kind === 'builtin') return /\.prototype$|^(?:Function|Object)$/.test(holder.path);
  return (
    holder.kind === 'primitive' ||
    (owner !== undefined && /^(?:\[\]|\{\})$/.test(textOf(unwrap(owner))))
  );
}

function lossOfBuiltin(
  isBorrowed: boolean,
  fates: readonly Fate[],
  trail: Trail,
): (Loss & { needs: undefined }) | undefined {
  const fate = fates.find((each) => {
    if (each.kind === 'bare') return each.isCertain || !isBorrowed;
    if (each.kind === 'handed')
      return (
        !isBorrowed && isCall(each.site.parent) && calledNameOf(each.site.parent) === 'subscribe'
      );
    // `source.on('data', sink.write)`. Code that we cannot see may be an `uncurry`, or a test for native functions.
    return (
      each.kind === 'dispatched' &&
      !isBorrowed &&
      isCall(each.site.parent) &&
      !isCalledAsMethod(each) &&
      !trail.isOwner(each.target)
    );
  });
  return fate && { fate, needs: undefined };
}
