// Which members the receiver that a function really gets may have.
import { isFullyKnown } from '../../flow/backward/members.ts';
import type { Values } from '../../flow/backward/values.ts';
import { isNullish, nodeOf, UNKNOWN, type Possible, type Value } from '../../flow/value.ts';
import { isKindOf } from '../../models/platform.ts';
import { isDispatcherMember, isEmitterMember } from '../../models/receivers.ts';
import { takesOutcome } from '../../models/vocabulary.ts';
import { parameterAt } from '../../syntax/functions.ts';
import { accessOn, callOf, keyOf, matchMethodCall, propertyOf } from '../../syntax/keys.ts';
import {
  closest,
  contains,
  isClass,
  enclosingFunction,
  isCall,
  statementOf,
  type FunctionNode,
  type Node,
} from '../../syntax/nodes.ts';
import { accessesOfKey, isAssigned } from '../../syntax/reads.ts';
import { isSameCode } from '../../syntax/same-code.ts';
import { readsOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { isForEventOfElement, type Call } from './call.ts';
import { chainOf } from './owner.ts';
import {
  accessesIn,
  isErrorFirst,
  isOfClass,
  isOwnersMethod,
  isWrittenBy,
  type Needy,
} from './ownership.ts';

export function receiversOf(call: Call, values: Values): Possible {
  return call.kind === 'dispatched'
    ? values.throughCallers.possible(call.target).filter((value) => !isNullish(value))
    : [UNKNOWN];
}

/** What the function itself writes to a receiver does not show that it is meant for it. */
export function hasMember(receiver: Value, name: string, { fn }: Needy, values: Values): boolean {
  const isOwnWrite = (site: Node): boolean =>
    receiver.kind === 'native' && sourceOf(site) === sourceOf(fn) && contains(fn, site);
  return values.members(receiver, name).some(({ site }) => !site || !isOwnWrite(site));
}

export function mayHave(call: Call, name: string, needy: Needy, values: Values): boolean {
  const { fn, isMethod } = needy;
  if (name.startsWith('#') || (call.kind === 'handed' && isMethod)) return false;
  // `{ state: this.state, read: this.read }` is a whole object of its own.
  // `$.ajax({ tries: 0, error: function () { this.tries++; } })`
  const isInLiteral =
    call.kind === 'offered' || (call.kind === 'handed' && call.site.type === 'ObjectExpression');
  if (isInLiteral && isKeyBeside(name, isMethod ? call.site : fn, fn)) return true;
  if (call.kind === 'chosen' && !isMethod && mayBeOfItem(call, name, needy, values)) return true;
  if (call.kind === 'dispatched' ? isGivenTo(call.target, name) : isKeyOfSubject(name, call, needy))
    return true;
  const isOfDom = matchMethodCall(call.site.parent)?.name === 'addEventListener';
  const receivers = receiversOf(call, values);
  return (
    receivers.length === 0 ||
    receivers.some((receiver) => {
      if (hasMember(receiver, name, needy, values)) return true;
      if (!isVague(receiver) && isFullyKnown(receiver, values)) return false;
      if ((isOfDom || isVague(receiver)) && isEmitterMember(name)) return false;
      if (isSurelyOfOwner(call, name, needy, values)) return false;
      const isOwn = isOfClass(needy) || isStateOfInstance(name, needy, values);
      if (isOwn) return isDispatcherMember(name, 'every');
      return isDispatcherMember(name, isForEventOfElement(call) ? 'ofPages' : 'usual');
    })
  );
}

/** True where `name` means the owner's member, though elements or emitters have one too. */
function isSurelyOfOwner(
  { kind, site }: Call,
  name: string,
  needy: Needy,
  values: Values,
): boolean {
  const { fn, needs, owners } = needy;
  const isCalled = accessesIn(fn, name).some(callOf);
  // `socket.on('data', this.relay)`, where `relay` calls `this.emit` and uses nothing that its object lacks.
  if (needy.isMethod) {
    const hasAll = (owner: Value): boolean =>
      owner.kind === 'instance' &&
      [...needs.members].every((each) => values.members(owner, each).length > 0);
    return isCalled && !!needy.isTakenFromThis && !needs.isPassedOn && owners.every(hasAll);
  }
  if (kind === 'dispatched' || kind === 'offered' || needs.isOfElement) return false;
  // What is told an outcome is no listener.
  const role =
    fn.parent.type === 'Property' ? keyOf(fn.parent) : matchMethodCall(site.parent)?.name;
  return (
    isErrorFirst(fn) || (isCalled && (takesOutcome(role) || isOwnersMethod(name, needy, values)))
  );
}

/** A method that changes `name`, and uses only what its constructor sets up, is no listener for an element. */
function isStateOfInstance(
  name: string,
  { fn, needs, owners, isMethod }: Needy,
  values: Values,
): boolean {
  const isSetUp = (owner: Value, key: string): boolean =>
    owner.kind === 'instance' &&
    values
      .members(owner, key)
      .some(({ site }) => site && enclosingFunction(site) === nodeOf(owner));
  return (
    isMethod &&
    !needs.isPassedOn &&
    isWrittenBy(fn, name) &&
    owners.every((owner) => [...needs.members].every((key) => isSetUp(owner, key)))
  );
}

/** An element that is known only as an `Element` may be an input. */
function isVague(receiver: Value): boolean {
  if (receiver.kind !== 'native' || receiver.origin?.type === 'NewExpression') return false;
  return isKindOf('Element', receiver.type) || isKindOf(receiver.type, 'Element');
}

/** `cells[i].index = i; cells[i].onclick = …` */
export function isGivenTo(target: Node, name: string): boolean {
  const isOfOtherClass = (object: Node): boolean =>
    object.type === 'ThisExpression' && closest(object, isClass) !== closest(target, isClass);
  return accessesOfKey(sourceOf(target), name).some(
    (access) =>
      isAssigned(access) && isSameCode(access.object, target) && !isOfOtherClass(access.object),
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
function isKeyOfSubject(name: string, { site }: Call, { isMethod }: Needy): boolean {
  const start = chainOf(site.parent).at(-1)?.object;
  const subject = !isMethod && isCall(start) ? propertyOf(start.arguments[0], name) : undefined;
  return subject !== undefined && nodesWithin(subject, 'ThisExpression').length === 0;
}

/** The items of `each` may be anything, but hardly have the owner's methods. */
function mayBeOfItem({ site }: Call, name: string, needy: Needy, values: Values): boolean {
  const { fn } = needy;
  const isEach = matchMethodCall(site.parent)?.name === 'each';
  const isCalled = accessesIn(fn, name).some(
    ({ parent }) => isCall(parent) || parent.type === 'MemberExpression',
  );
  if (isEach && isAlsoOnItem(name, fn)) return true;
  return !(isCalled && isOwnersMethod(name, needy, values)) && !(isEach && takesItem(fn));
}

/** A callback that uses the item as a parameter has no need of it as `this`. jQuery passes the index first. */
function takesItem(fn: FunctionNode): boolean {
  const [first, second] = [parameterAt(fn, 0), parameterAt(fn, 1)];
  return (!!second && readsOf(second).length > 0) || (!!first && readsOf(first).some(accessOn));
}

/** It reads `item.name`, and nowhere sets that against `this.name`: the two may be one. */
function isAlsoOnItem(name: string, fn: FunctionNode): boolean {
  const item = parameterAt(fn, 1);
  const onItem = (item ? readsOf(item) : [])
    .flatMap((read) => accessOn(read) ?? [])
    .filter((access) => keyOf(access) === name);
  const onThis = accessesIn(fn, name).filter((access) => access.object.type === 'ThisExpression');
  const isBeside = (access: Node): boolean =>
    onThis.some((other) => statementOf(other) === statementOf(access));
  return onItem.length > 0 && !onItem.some(isBeside);
}
