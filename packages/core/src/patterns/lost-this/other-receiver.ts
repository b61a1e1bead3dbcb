// Signs that a function is written for the receiver which it gets, and not for the object that it is stored on or stands in.
import { COMPONENT_MEMBERS } from '../../models/libraries/react-components.ts';
import { isDispatcherMember } from '../../models/receivers.ts';
import { isNameOfElement } from '../../models/vocabulary.ts';
import { accessesOfKey, isAssigned } from '../../syntax/reads.ts';
import { nameOf, parametersOf, targetOf } from '../../syntax/functions.ts';
import {
  accessOn,
  calledNameOf,
  callOf,
  dottedNameOf,
  keyOf,
  matchMethodCall,
  propertyOf,
  stringOf,
} from '../../syntax/keys.ts';
import {
  closest,
  contains,
  isCall,
  type CallNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { initialValueOf, isThisOrAlias } from '../../syntax/origins.ts';
import { argumentsUsesOf, receiverUsesOf, thisOwnerOf } from '../../syntax/receivers.ts';
import { isSameCode } from '../../syntax/same-code.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { hasMemberInView, isFullyKnown } from '../../flow/backward/members.ts';
import { usesOfKind } from '../../flow/use.ts';
import { prototypeFor, UNKNOWN, type Value } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { isOfOtherReceiver } from './aliases.ts';
import type { Call } from './call.ts';
import { chainOf, type Owner } from './owner.ts';
import { matchListenerCall } from './listeners/listener-calls.ts';
import { accessesIn, isOwnersMethod, isTelling, ownedMembersOf, type Needy } from './ownership.ts';
import { isGivenTo } from './receiver-members.ts';
import { needsOf } from './receiver-needs.ts';
import { accessesBeside, homeAround, isOnlyLent, MOST_ACCESSES } from './siblings.ts';

/** For a call that gives the function some receiver, or may. `owned` are the members that its owner seems to have. */
export function isWrittenForOther(
  call: Call,
  owned: readonly string[],
  needy: Needy,
  values: Values,
): boolean {
  const isOthers = (name: string): boolean =>
    !isOwnersMethod(name, needy, values) && isOfOtherReceiver(name, needy, values);
  if (owned.length > 0 && owned.every(isOthers)) return true;
  if (isOfAdopter(call, needy, values)) return true;
  if (!needy.isMethod) {
    if (
      isLikeNeighbour(call, owned, needy, values) ||
      isOfSubject(call, owned) ||
      isRunByPart(call, needy) ||
      mayBeOfSameBase(call, owned, needy, values)
    )
      return true;
    return isLikeEnclosing(call, needy, values) || isForNewObject(call, owned, needy, values);
  }
  // In `{ value() { return read(this.value); } }` the literal more likely describes a `value` than is one.
  if (
    call.kind === 'handed' &&
    needy.owners.every(({ kind }) => kind === 'object') &&
    readsOnlyItsName(call, needy)
  )
    return true;
  const isWeak = (): boolean =>
    owned.length > 0 && !owned.some((name) => isFirm(name, needy, values));
  // A literal, a module and a constructor are also places to keep functions that are meant for others.
  if (
    needy.owners.every(
      ({ kind }) => kind === 'exports' || (kind !== 'instance' && !needy.isTakenFromThis),
    )
  )
    return (
      isWeak() ||
      isOfSubject(call, owned) ||
      isOfTarget(call, needy, values) ||
      needy.owners.some((owner) => isLibrary(owner, needy, values))
    );
  // `onScroll() { this.lastTop = this.scrollTop; }` keeps its state on the element.
  const isOfDispatcher = (name: string): boolean =>
    !owned.includes(name) && isDispatcherMember(name, 'usual');
  return (
    call.kind === 'dispatched' &&
    ([...needy.needs.members].some(isOfDispatcher) || takesThisForElement(needy)) &&
    isWeak()
  );
}

/** `new Step(this.run)`, where a `Step` calls it as its own method, and has all that it uses, or something that the owner lacks. */
function isOfAdopter(call: Call, needy: Needy, values: Values): boolean {
  if (!('adopters' in call) || !call.adopters?.length) return false;
  const { needs, owners } = needy;
  const has = (holder: Value, name: string): boolean => hasMemberInView(holder, name, values);
  const onlyOthers = [...needs.members].filter((name) => !owners.some((owner) => has(owner, name)));
  const adopters = call.adopters.flatMap((each) => values.possible(each));
  const lacksMethod = (adopter: Value): boolean =>
    [...needs.members].some((name) => isOwnersMethod(name, needy, values) && !has(adopter, name));
  const hasAll = (adopter: Value): boolean =>
    needs.members.size > 0 && [...needs.members].every((name) => hasElsewhere(adopter, name));
  const hasElsewhere = (adopter: Value, name: string): boolean =>
    values.members(adopter, name).some(({ site }) => site && !contains(needy.fn, site));
  return adopters.some(
    (adopter) =>
      hasAll(adopter) || (onlyOthers.some((name) => has(adopter, name)) && !lacksMethod(adopter)),
  );
}

/** Another listener of the same target uses the same data, together with some that the owner is not known to have. */
function isLikeNeighbour(
  call: Call,
  owned: readonly string[],
  needy: Needy,
  values: Values,
): boolean {
  if (call.kind !== 'dispatched' || owned.length === 0) return false;
  const isForTarget = (fn: Node): boolean => {
    const target = matchListenerCall(fn.parent)?.target;
    if (fn.type !== 'FunctionExpression' || !target || !isSameCode(target, call.target))
      return false;
    const other = { ...needy, fn, needs: needsOf(fn, values.flow) };
    const known = ownedMembersOf(other, values);
    const isTargets = (name: string): boolean =>
      !known.includes(name) &&
      !isDispatcherMember(name, 'usual') &&
      accessesIn(fn, name).some(accessOn);
    return fn !== needy.fn && [...other.needs.members].some(isTargets);
  };
  return owned.every(
    (name) =>
      !isOwnersMethod(name, needy, values) &&
      accessesBeside(needy.fn, name).some(
        ({ object }) => object.type === 'ThisExpression' && isForTarget(thisOwnerOf(object)),
      ),
  );
}

/** `const el = this` */
function takesThisForElement({ fn }: Needy): boolean {
  return receiverUsesOf(fn).some((use) => isNameOfElement(dottedNameOf(targetOf(use) ?? use)));
}

/** True for a member that the owner gets from code which surely runs on it. */
function isFirm(name: string, needy: Needy, values: Values): boolean {
  const sites = needy.owners
    .flatMap((owner) => values.members(owner, name))
    .map(({ site }) => site);
  if (sites.length === 0 || isOwnersMethod(name, needy, values))
    return sites.length > 0 || isTelling(name, needy, values);
  return sites.some(
    (site) => site?.type !== 'AssignmentExpression' || !isOnlyLent(thisOwnerOf(site), values.entry),
  );
}

/** `listen(series, 'show', f)`, where the file shows that `series` has what `f` uses. */
function isOfSubject({ kind, site }: Call, owned: readonly string[]): boolean {
  const [subject, event] = kind === 'handed' && isCall(site.parent) ? site.parent.arguments : [];
  if (!subject || stringOf(event) === undefined) return false;
  const isOnSubject = (name: string): boolean =>
    accessesBeside(site, name).some(({ object }) => isSameCode(object, subject));
  return owned.length > 0 && owned.every(isOnSubject);
}

/** `item.source = …; item.toString = helpers.print`, where `print` uses `this.source`, which `helpers` lacks. */
function isOfTarget(call: Call, { needs, owners }: Needy, values: Values): boolean {
  const isLacking = (name: string): boolean =>
    owners.every((owner) => values.members(owner, name).length === 0);
  return (
    call.kind === 'dispatched' &&
    [...needs.members].some((name) => isGivenTo(call.target, name) && isLacking(name))
  );
}

/** `this.core.events.subscribe('x', function () { this.core.write(); })`: the parts of a singleton often know it. */
function isRunByPart({ kind, site }: Call, { needs, owners }: Needy): boolean {
  const [member, ...others] = needs.members;
  if (
    kind !== 'handed' ||
    member === undefined ||
    others.length > 0 ||
    owners.some((owner) => owner.kind === 'instance')
  )
    return false;
  const part = matchMethodCall(site.parent)?.object;
  return part !== undefined && `${dottedNameOf(part) ?? ''}.`.startsWith(`this.${member}.`);
}

/** `this.child('a').on('x', function () { this.root(); })`, where the base that gives the owner `child` or `on` gives it `root` too. */
function mayBeOfSameBase(
  call: Call,
  owned: readonly string[],
  { owners }: Needy,
  values: Values,
): boolean {
  if (call.kind !== 'dispatched' || !isCall(call.site.parent) || values.of(call.target) !== UNKNOWN)
    return false;
  const getter = matchMethodCall(initialValueOf(call.target) ?? call.target);
  const links = [
    calledNameOf(call.site.parent) ?? '',
    ...(getter?.object.type === 'ThisExpression' ? [getter.name] : []),
  ];
  // Where a prototype is an instance, its fields take in those that subclasses write.
  const isMethodOf = (base: Value, name: string): boolean =>
    values.members(base, name).some(({ holder }) => holder.kind === 'prototype');
  return owners.some((owner) => {
    const holders = links.flatMap((name) =>
      values.members(owner, name).flatMap(({ site, holder }) => (site ? holder : [])),
    );
    const bases = holders.filter(
      (each) =>
        each.kind === 'prototype' && owner.kind === 'instance' && each !== prototypeFor(owner.of),
    );
    return bases.some((base) => owned.every((name) => isMethodOf(base, name)));
  });
}

/** In `a.on('x', function () { this.next(); b.on('y', function () { this.next(); }); })` each gets its own such receiver. */
function isLikeEnclosing({ kind, site }: Call, { fn, owners }: Needy, values: Values): boolean {
  const outer = thisOwnerOf(fn).parent;
  if (!owners.includes(UNKNOWN) || !isCall(outer) || !isCall(site.parent)) return false;
  // So it does where both callees are globals of one framework, as `it` and `waitsFor` are.
  const isOfFramework = ({ callee }: CallNode): boolean =>
    callee.type === 'Identifier' && !variableOf(callee) && values.of(callee).kind !== 'builtin';
  // And where both are methods of one object, as the commands of a browser's driver are.
  const [first, second] = [outer, site.parent].map((each) => chainOf(each).at(-1)?.object);
  const isOfOneObject = first?.type === 'Identifier' && !!second && isSameCode(first, second);
  return (
    calledNameOf(outer) === calledNameOf(site.parent) ||
    (kind === 'handed' && (isOfOneObject || [outer, site.parent].every(isOfFramework)))
  );
}

function readsOnlyItsName({ site }: Call, { fn, needs }: Needy): boolean {
  return (
    !needs.isDemanding &&
    needs.members.size === 1 &&
    needs.members.has(nameOf(fn) ?? '') &&
    contains(fn, site)
  );
}

/** The function is for an object made on the spot, which is given the members that it uses, or may inherit them as the owner does. */
function isForNewObject(
  call: Call,
  owned: readonly string[],
  { fn, owners }: Needy,
  values: Values,
): boolean {
  const made = call.kind === 'chosen' ? undefined : makerAround(call);
  if (!made || values.of(made.callee).kind === 'builtin') return false;
  const writesOf = (name: string): TSESTree.MemberExpression[] =>
    accessesOfKey(sourceOf(fn), name).filter(isAssigned);
  const isGiven = (name: string): boolean =>
    writesOf(name).some(({ object }) => isSameCode(object, targetOf(made) ?? made));
  const home = homeAround(fn);
  const isOwnersOwn = (name: string): boolean =>
    COMPONENT_MEMBERS.has(name) ||
    owners.some((owner) => values.members(owner, name).length > 0) ||
    (typeof home === 'object' && propertyOf(home, name) !== undefined) ||
    writesOf(name).some((write) => homeAround(write) === home);
  return owned.every((name) => isGiven(name) || !isOwnersOwn(name));
}

/** The `new` that makes the object which the function is dispatched on, or is an option of. */
function makerAround(call: Call): TSESTree.NewExpression | undefined {
  const made =
    call.kind === 'dispatched'
      ? (initialValueOf(call.target) ?? call.target)
      : closest(call.site, isCall);
  return made?.type === 'NewExpression' ? made : undefined;
}

/** True for an object whose functions use members that it lacks: a table of helpers, or a mixin. */
function isLibrary(owner: Value, { fn }: Needy, values: Values): boolean {
  const source = sourceOf(fn);
  if ((owner.kind !== 'object' && owner.kind !== 'exports') || !isFullyKnown(owner, values))
    return false;
  const siblings = [...new Set<Node>([fn, ...source.nodes('ThisExpression').map(thisOwnerOf)])]
    .filter((each) => each.type === 'FunctionExpression' || each.type === 'FunctionDeclaration')
    .slice(0, MOST_ACCESSES)
    .filter((each) => each === fn || values.receiverIn(each).includes(owner));
  const isMissing = (name: string): boolean =>
    values.members(owner, name).length === 0 && !accessesOfKey(source, name).some(isAssigned);
  // In `this.page.title`, `page` is not the owner's function of that name.
  const isTakenForData = (use: Node): boolean => {
    const access = accessOn(use);
    const inner = access && accessOn(access);
    return (
      !!access &&
      !!inner &&
      !callOf(inner) &&
      values.of(access).kind === 'function' &&
      keyOf(inner) !== 'prototype'
    );
  };
  return siblings.some(
    (each) =>
      [...needsOf(each, values.flow).members].some(isMissing) ||
      receiverUsesOf(each).some(isTakenForData),
  );
}

/** `query.where(function () { this.where(…); })`, and `child.walk(function () { … })` on another of the owner's kind. */
export function isBuilderCallback({ kind, site }: Call, needy: Needy, owner: Owner): boolean {
  const { needs, owners } = needy;
  const { values } = owner;
  const name = isCall(site.parent) && kind !== 'dispatched' ? calledNameOf(site.parent) : undefined;
  if (name === undefined) return false;
  const taker = matchMethodCall(site.parent)?.object;
  const isOwners = (key: string): boolean =>
    owners.some((each) => hasMemberInView(each, key, values));
  // `tasks.addGroup(function () { this.addTask(…); })`, beside `tasks.addTask(…)`
  const isOfTaker = (key: string): boolean =>
    !!taker &&
    taker.type !== 'ThisExpression' &&
    !isOwners(key) &&
    accessesBeside(site, key).some((each) => callOf(each) && isSameCode(each.object, taker));
  const isInChain = chainOf(taker).some(
    (link) => needs.members.has(link.name) && !owner.isAt(link.object),
  );
  const mayBeOwnersKind =
    !!taker &&
    isOwners(name) &&
    values.of(taker) === UNKNOWN &&
    values.member(owners, name).some((method) => mayGiveReceiver(method, owner));
  const callsTaker = accessesBeside(site, name).some(
    (each) => contains(needy.fn, each) && callOf(each) && isThisOrAlias(each.object),
  );
  return callsTaker || isInChain || mayBeOwnersKind || [...needs.members].some(isOfTaker);
}

/** False for a method that only calls its callbacks bare, or hands them on: `save(done) { this.db.save(done); }`. */
function mayGiveReceiver(method: Value, { flow }: Owner): boolean {
  if (method.kind !== 'function' || argumentsUsesOf(method.node).length > 0) return true;
  return parametersOf(method.node).some((parameter) =>
    usesOfKind(flow.usesOfTarget(parameter), 'call', 'bind').some(
      ({ receiver }) => receiver.kind === 'given',
    ),
  );
}
