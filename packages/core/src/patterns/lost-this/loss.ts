import { builtinMember } from '../../models/platform.ts';
import { isDispatcherMember, isGivenToLiterals, isTimeoutMember } from '../../models/receivers.ts';
import { isStrict } from '../../syntax/dialect.ts';
import { accessesOfKey, isAssigned } from '../../syntax/reads.ts';
import { parameterAt } from '../../syntax/functions.ts';
import {
  accessOn,
  calledNameOf,
  callOf,
  keyOf,
  matchMethodCall,
  propertyOf,
} from '../../syntax/keys.ts';
import {
  contains,
  isCall,
  statementOf,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { readsOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf, textOf } from '../../syntax/source-file.ts';
import { hasMemberInView, isFullyKnown } from '../../flow/backward/members.ts';
import { isNullish, UNKNOWN, type Possible, type Value } from '../../flow/value.ts';
import { chainOf } from './context.ts';
import type { Fate, Trail } from './fate.ts';
import { isHabit } from './habits.ts';
import { isGivenTo, isWrittenForOther } from './other-receiver.ts';
import { isOwnersMethod, isTelling, ownedMembersOf, type Needy } from './ownership.ts';
import { isSparedBy } from './receiver-needs.ts';
import { globalSharedBy } from './shared-globals.ts';

/** A fate that takes the receiver away, and the member that shows it, where one does. */
export interface Loss {
  readonly fate: Fate;
  readonly member?: string | undefined;
  /** Some uses of `this` may mean the receiver that it does get, as in `this.show($(this))`. */
  readonly usesBoth?: boolean;
  /** What giving it its owner takes for granted, where it may be working with the receiver that it gets now. */
  readonly assumption?: string | undefined;
}

/** The first of `fates` that leaves the function without the receiver that it needs. */
export function lossAmong(fates: readonly Fate[], needy: Needy, trail: Trail): Loss | undefined {
  const { needs } = needy;
  if (needs.isTolerant) return undefined;
  const passesItsObject = isOfClass(needy) && needs.isPassedOn && !needs.isOfElement;
  if (needs.members.size === 0 && !needs.isEssential && !passesItsObject) {
    // `return this` matters only to a caller that looks at the result. A timer in Node has a `this` to pass on.
    const matters = (fate: Fate & { kind: 'bare' }): boolean =>
      needy.isMethod
        ? needs.isReturned && fate.keepsResult
        : needs.isPassedOn && !!fate.by && !fate.by.isTimer && isForInstances(needy);
    const fate = fates.find((each) => each.kind === 'bare' && each.isCertain && matters(each));
    return fate && { fate };
  }
  let owned: string[] | undefined;
  for (const fate of fates) {
    if (!/^(?:bare|dispatched|chosen|handed|offered)$/.test(fate.kind)) continue;
    if (isHabit(fate)) continue;
    owned ??= ownedMembersOf(needy, trail);
    const loss =
      fate.kind === 'bare'
        ? lossByBareCall(fate, owned, needy)
        : lossToOtherReceiver(fate, owned, needy, trail);
    if (loss && fate.kind === 'bare')
      return { ...loss, assumption: doubtAboutGlobals(needy, trail) };
    if (loss && !isWrittenForOther(fate, owned, needy, trail.values))
      return { ...loss, assumption: doubtAbout(owned, needy, trail) };
  }
  return undefined;
}

function doubtAboutGlobals({ fn, needs }: Needy, { values }: Trail): string | undefined {
  const name = globalSharedBy(fn, needs.members, values);
  return name === undefined
    ? undefined
    : `the global \`${name}\` is not meant to be set through \`this\``;
}

/** The function gets some receiver, so it may be working, unless it uses only its owner's members or throws without one of them. */
function doubtAbout(owned: readonly string[], needy: Needy, { values }: Trail): string | undefined {
  const { fn, needs, isMethod } = needy;
  const stranger = [...needs.members].find(
    (name) => !owned.includes(name) && !isWrittenBy(fn, name),
  );
  const isUnnamed = !isMethod && needs.isEssential;
  if (stranger === undefined && !isUnnamed) return undefined;
  const isRequired = (name: string): boolean =>
    isMethod ||
    name.startsWith('#') ||
    isOwnersMethod(name, needy, values) ||
    accessesIn(fn, name).some(throwsOnUndefined);
  if (owned.some((name) => isTelling(name, needy, values) && isRequired(name))) return undefined;
  const uses = stranger === undefined ? 'its other uses of `this` are' : `\`this.${stranger}\` is`;
  return `${uses} not meant for the receiver that the function gets now`;
}

function accessesIn(fn: FunctionNode, name: string): TSESTree.MemberExpression[] {
  return accessesOfKey(sourceOf(fn), name).filter((access) => contains(fn, access));
}

function throwsOnUndefined(access: Node): boolean {
  return (accessOn(access) ?? callOf(access))?.optional === false;
}

function isWrittenBy(fn: FunctionNode, name: string): boolean {
  return accessesIn(fn, name).some(isAssigned);
}

function isOfClass({ fn, isMethod }: Needy): boolean {
  return (
    isMethod && (fn.parent.type === 'MethodDefinition' || fn.parent.type === 'PropertyDefinition')
  );
}

function isForInstances({ owners }: Needy): boolean {
  return owners.every(({ kind }) => kind === 'instance');
}

function memberGivenToOwner({ needs, owners, isMethod }: Needy): string | undefined {
  return !isMethod && owners.every(({ kind }) => kind === 'object')
    ? [...needs.members].find(isGivenToLiterals)
    : undefined;
}

function lossByBareCall(
  fate: Fate & { kind: 'bare' },
  owned: readonly string[],
  needy: Needy,
): Loss | undefined {
  const call = callOf(fate.site);
  if (call && isSparedBy(call, needy.fn)) return undefined;
  if (
    fate.by?.isTimer &&
    !needy.isMethod &&
    /\bclear(?:Interval|Timeout)\(\s*this\s*\)/.test(textOf(needy.fn))
  )
    return undefined;
  if (owned.length > 0 || isOfClass(needy)) return { fate, member: owned[0] };
  const given = memberGivenToOwner(needy);
  if (given !== undefined) return { fate, member: given };
  if (!fate.isCertain || needy.isStored) return undefined;
  if (needy.needs.members.size === 0)
    return fate.by && !needy.owners.includes(UNKNOWN) ? { fate } : undefined;
  // What neither the global object nor the owner has is `undefined` on both.
  const isOptional = !needy.needs.isDemanding && !needy.needs.isEssential && !isStrict(needy.fn);
  if (isOptional && needy.owners.every(({ kind }) => kind === 'object' || kind === 'exports'))
    return undefined;
  // Sloppy code gets the global object, and a timer in Node gets its Timeout: the function may mean those.
  const isMeant = (name: string): boolean =>
    builtinMember('globalThis', name) !== undefined ||
    (!!fate.by?.isTimer && isTimeoutMember(name));
  const member = [...needy.needs.members].find((name) => !isMeant(name));
  return member === undefined ? undefined : { fate, member };
}

function lossToOtherReceiver(
  fate: Fate,
  owned: readonly string[],
  needy: Needy,
  trail: Trail,
): Loss | undefined {
  const { needs, isMethod } = needy;
  if (fate.kind === 'dispatched' && trail.isOwner(fate.target)) return undefined;
  const lacking = owned.filter((name) => !mayHave(fate, name, needy, trail));
  const [first] = lacking;
  if (isMethod) {
    // The methods of a literal, and statics, are often lent to other objects.
    if (fate.kind === 'offered' && !isForInstances(needy) && !needy.isTakenFromThis)
      return undefined;
    if (fate.kind === 'handed' && isOfClass(needy) && needs.members.size === 0) return { fate };
    return first === undefined ? undefined : { fate, member: first };
  }
  const given =
    fate.kind === 'handed' && fate.site.type === 'ObjectExpression'
      ? memberGivenToOwner(needy)
      : undefined;
  if (given !== undefined) return { fate, member: given };
  if (first === undefined || isBuilderCallback(fate, needy, trail)) return undefined;
  if (isKnownToLack(fate, needy, trail)) return { fate, member: first };
  // A function that also uses members which its owner lacks, or does `$(this)`, may well be written for that other receiver.
  const others = [...needs.members].filter((name) => !owned.includes(name));
  if (others.some((name) => isOfStranger(name, needy, trail))) return undefined;
  // A method of an object that we cannot see may mean that object's data, whatever the name.
  const isMethodOfOther = !!needy.isStored && isCalledAsMethod(fate);
  if (
    isMethodOfOther &&
    receiversOf(fate, trail).includes(UNKNOWN) &&
    !lacking.some((name) => isOwnersMethod(name, needy, trail.values))
  )
    return undefined;
  const isInDoubt =
    needs.isPassedOn || others.length > 0 || fate.kind === 'offered' || isMethodOfOther;
  const member = isInDoubt ? lacking.find((name) => isTelling(name, needy, trail.values)) : first;
  const usesBoth = needs.isPassedOn || others.some((name) => isDispatcherMember(name, true));
  return member === undefined ? undefined : { fate, member, usesBoth };
}

/** True when the function only reads `name`, and neither its owner nor any dispatcher has it: it knows a third kind of object. */
function isOfStranger(name: string, { fn, owners }: Needy, { values }: Trail): boolean {
  return (
    !isWrittenBy(fn, name) &&
    !isDispatcherMember(name, true) &&
    owners.every((owner) => isFullyKnown(owner, values))
  );
}

export function isCalledAsMethod({ kind, site }: Fate): boolean {
  return (
    kind === 'dispatched' && site.parent?.type === 'CallExpression' && site.parent.callee === site
  );
}

/** `query.where(function () { this.where(…); })`, and `child.walk(function () { … })` on another of the owner's kind. */
function isBuilderCallback(fate: Fate, { needs, owners }: Needy, trail: Trail): boolean {
  const callee =
    isCall(fate.site.parent) && fate.kind !== 'dispatched'
      ? calledNameOf(fate.site.parent)
      : undefined;
  if (callee === undefined) return false;
  // `tasks.addGroup(function () { this.addTask(…); })`, beside `tasks.addTask(…)`
  const taker = textOf(matchMethodCall(fate.site.parent)?.object ?? fate.site);
  const isOfTaker = (name: string): boolean =>
    owners.every((owner) => !hasMemberInView(owner, name, trail.values)) &&
    accessesOfKey(sourceOf(fate.site), name).some(
      (access) => callOf(access) && taker !== 'this' && textOf(access.object) === taker,
    );
  return (
    needs.members.has(callee) ||
    [...needs.members].some(isOfTaker) ||
    chainOf(matchMethodCall(fate.site.parent)?.object).some(
      ({ name, object }) => needs.members.has(name) && !trail.isOwner(object),
    ) ||
    (owners.some((owner) => hasMemberInView(owner, callee, trail.values)) &&
      mayBeOwnersKind(fate, trail))
  );
}

function mayBeOwnersKind({ site }: Fate, { values }: Trail): boolean {
  const object = matchMethodCall(site.parent)?.object;
  return object !== undefined && values.of(object) === UNKNOWN;
}

function receiversOf(fate: Fate, { values }: Trail): Possible {
  return fate.kind === 'dispatched'
    ? values.throughCallers.possible(fate.target).filter((value) => !isNullish(value))
    : [UNKNOWN];
}

/** What the function itself writes to a receiver does not show that it is meant for it. */
function hasMember(receiver: Value, name: string, { fn }: Needy, { values }: Trail): boolean {
  return values
    .members(receiver, name)
    .some(
      ({ site }) =>
        !site ||
        receiver.kind !== 'native' ||
        sourceOf(site) !== sourceOf(fn) ||
        !contains(fn, site),
    );
}

/** True when the receiver is in view, and has none of the members that the function uses. */
function isKnownToLack(fate: Fate, needy: Needy, trail: Trail): boolean {
  const lacksAll = (receiver: Value): boolean =>
    [...needy.needs.members].every((name) => !hasMember(receiver, name, needy, trail));
  return (
    !needy.needs.isPassedOn &&
    receiversOf(fate, trail).every(
      (receiver) => isFullyKnown(receiver, trail.values) && lacksAll(receiver),
    )
  );
}

/** True when a literal that holds the function, or one beside it, has this key: `{ data: { n: 1 }, methods: { f } }`. */
function isKeyBeside(name: string, start: Node, fn: Node): boolean {
  let outermost = start;
  while (outermost.parent?.type === 'Property') outermost = outermost.parent.parent;
  return nodesWithin(outermost, 'Property').some(
    (each) =>
      each.parent.type === 'ObjectExpression' && keyOf(each) === name && !contains(fn, each),
  );
}

/** `tween({ x: 0 }).onUpdate(function () { this.x; })` is called on the object that the chain starts with. */
function isKeyOfSubject(name: string, { site }: Fate): boolean {
  let call = isCall(site.parent) ? site.parent : undefined;
  for (let method = matchMethodCall(call); method; method = matchMethodCall(call))
    call = isCall(method.object) ? method.object : undefined;
  const subject = call && call !== site.parent ? propertyOf(call.arguments[0], name) : undefined;
  return subject !== undefined && nodesWithin(subject, 'ThisExpression').length === 0;
}

/** A callback of `each` that uses the item as a parameter has no need of it as `this`. jQuery passes the index first. */
function takesItem({ site }: Fate, fn: FunctionNode): boolean {
  if (matchMethodCall(site.parent)?.name !== 'each') return false;
  const [first, second] = [parameterAt(fn, 0), parameterAt(fn, 1)];
  return (!!second && readsOf(second).length > 0) || (!!first && readsOf(first).some(accessOn));
}

/** A callback of `each` reads `item.name`, and nowhere sets that against `this.name`: the two may be one. */
function isOfItem(name: string, { site }: Fate, fn: FunctionNode): boolean {
  const item = matchMethodCall(site.parent)?.name === 'each' ? parameterAt(fn, 1) : undefined;
  const onItem = (item ? readsOf(item) : [])
    .flatMap((read) => accessOn(read) ?? [])
    .filter((access) => keyOf(access) === name);
  const onThis = accessesIn(fn, name).filter((access) => access.object.type === 'ThisExpression');
  const isBeside = (access: Node): boolean =>
    onThis.some((other) => statementOf(other) === statementOf(access));
  return onItem.length > 0 && !onItem.some(isBeside);
}

/** True when the receiver that the function really gets may have a member of this name. */
function mayHave(fate: Fate, name: string, needy: Needy, trail: Trail): boolean {
  const { values } = trail;
  if (name.startsWith('#')) return false;
  if (fate.kind === 'handed' && needy.isMethod) return false;
  // `{ state: this.state, read: this.read }` is a whole object of its own.
  if (fate.kind === 'offered' && isKeyBeside(name, needy.isMethod ? fate.site : needy.fn, needy.fn))
    return true;
  // The items of `each` may be anything, but hardly have the owner's methods.
  if (
    fate.kind === 'chosen' &&
    !needy.isMethod &&
    !isOwnersMethod(name, needy, values) &&
    !takesItem(fate, needy.fn)
  )
    return true;
  if (fate.kind === 'chosen' && !needy.isMethod && isOfItem(name, fate, needy.fn)) return true;
  if (!needy.isMethod && fate.kind !== 'dispatched' && isKeyOfSubject(name, fate)) return true;
  if (fate.kind === 'dispatched' && isGivenTo(fate.target, name)) return true;
  const receivers = receiversOf(fate, trail);
  return (
    receivers.length === 0 ||
    receivers.some((receiver) => {
      if (hasMember(receiver, name, needy, trail)) return true;
      // An element that is known only as an `Element` may be an input.
      const isVague =
        receiver.kind === 'native' &&
        /Element$|^(?:Node|EventTarget)$/.test(receiver.type) &&
        receiver.origin?.type !== 'NewExpression';
      return (
        (isVague || !isFullyKnown(receiver, values)) && isDispatcherMember(name, !isOfClass(needy))
      );
    })
  );
}
