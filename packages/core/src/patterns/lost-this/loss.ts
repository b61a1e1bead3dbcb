import { builtinMember } from '../../builtins/platform.ts';
import { isDispatcherMember, isTimeoutMember } from '../../builtins/receivers.ts';
import { calledNameOf, dottedNameOf, keyOf, matchMethodCall } from '../../syntax/keys.ts';
import { closest, isCall, statementOf } from '../../syntax/nodes.ts';
import { textOf } from '../../syntax/source-file.ts';
import { isFullyKnown } from '../../values/members.ts';
import { isNullish, UNKNOWN, type Possible, type Value } from '../../values/value.ts';
import type { Fate, Trail } from './fate.ts';
import { ownedMembersOf, type Needy } from './ownership.ts';

/** A fate that takes the receiver away, and the member that shows it, where one does. */
export interface Loss {
  readonly fate: Fate;
  readonly member?: string | undefined;
}

/** The first of `fates` that leaves the function without the receiver that it needs. */
export function lossAmong(fates: readonly Fate[], needy: Needy, trail: Trail): Loss | undefined {
  const { needs } = needy;
  if (needs.isTolerant) return undefined;
  if (needs.members.size === 0 && !needs.isEssential) {
    // `return this` matters only to a caller that looks at the result.
    const fate = needs.isReturned && needy.isMethod ? fates.find((each) => each.kind === 'bare' && each.isCertain && each.keepsResult) : undefined;
    return fate && { fate };
  }
  let owned: string[] | undefined;
  for (const fate of fates) {
    if (fate.kind !== 'bare' && fate.kind !== 'dispatched' && fate.kind !== 'chosen' && fate.kind !== 'handed') continue;
    owned ??= ownedMembersOf(needy, trail);
    const loss = fate.kind === 'bare' ? lossByBareCall(fate, owned, needy) : lossToOtherReceiver(fate, owned, needy, trail);
    if (loss) return loss;
  }
  return undefined;
}

function isOfClass({ fn, isMethod }: Needy): boolean {
  return isMethod && fn.parent.type === 'MethodDefinition';
}

function lossByBareCall(fate: Fate & { kind: 'bare' }, owned: readonly string[], needy: Needy): Loss | undefined {
  if (owned.length > 0 || isOfClass(needy)) return { fate, member: owned[0] };
  if (!fate.isCertain) return undefined;
  // Sloppy code gets the global object, and a timer in Node gets its Timeout: the function may mean those.
  const isMeant = (name: string): boolean => builtinMember('globalThis', name) !== undefined || (!!fate.by?.isTimer && isTimeoutMember(name));
  const member = [...needy.needs.members].find((name) => !isMeant(name));
  return member === undefined ? undefined : { fate, member };
}

function lossToOtherReceiver(fate: Fate, owned: readonly string[], needy: Needy, trail: Trail): Loss | undefined {
  const { needs, isMethod } = needy;
  if (fate.kind === 'dispatched' && trail.isOwner(fate.target)) return undefined;
  // `query.where(function () { this.where(…); })`, and `child.walk(function () { … })` on another of the owner's kind
  const callee = isCall(fate.site.parent) && fate.kind !== 'dispatched' ? calledNameOf(fate.site.parent) : undefined;
  const isOwnersMethod = (name: string): boolean => needy.owners.some((owner) => trail.values.members(owner, name).some(({ site }) => site));
  if (!isMethod && callee !== undefined && (needs.members.has(callee) || (isOwnersMethod(callee) && mayBeOwnersKind(fate, trail)))) return undefined;
  if (fate.kind === 'handed' && isOfClass(needy) && owned.length === 0) return needs.members.size === 0 ? { fate } : undefined;
  // A function that also uses members which its owner lacks, or does `$(this)`, may well be written for that other receiver.
  if (!isMethod && (needs.isPassedOn || owned.length < needs.members.size) && !isKnownToLack(fate, owned, needy, trail)) return undefined;
  const member = owned.find((name) => !mayHave(fate, name, needy, trail));
  return member === undefined ? undefined : { fate, member };
}

function mayBeOwnersKind({ site }: Fate, { values }: Trail): boolean {
  const object = matchMethodCall(site.parent)?.object;
  return object !== undefined && values.of(object) === UNKNOWN;
}

function receiversOf(fate: Fate, { values }: Trail): Possible {
  return fate.kind === 'dispatched' ? values.throughCallers.possible(fate.target).filter((value) => !isNullish(value)) : [UNKNOWN];
}

/** True when the receiver is in view, and has none of the members that the function uses. */
function isKnownToLack(fate: Fate, owned: readonly string[], { needs }: Needy, trail: Trail): boolean {
  if (needs.isPassedOn || owned.length === 0) return false;
  const lacksAll = (receiver: Value): boolean => [...needs.members].every((name) => trail.values.members(receiver, name).length === 0);
  return receiversOf(fate, trail).every((receiver) => isFullyKnown(receiver, trail.values) && lacksAll(receiver));
}

/** True when the receiver that the function really gets may have a member of this name. */
function mayHave(fate: Fate, name: string, needy: Needy, trail: Trail): boolean {
  const { values } = trail;
  if (name.startsWith('#')) return false;
  if (fate.kind === 'handed' && needy.isMethod) return false;
  // The items of `each` may be anything, but hardly have the owner's methods.
  const isOwnersMethod = needy.owners.some((owner) => values.member([owner], name).some(({ kind }) => kind === 'function'));
  if (fate.kind === 'chosen' && !needy.isMethod && !isOwnersMethod) return true;
  const receivers = receiversOf(fate, trail);
  return (
    receivers.length === 0 ||
    receivers.some((receiver) => {
      if (values.members(receiver, name).length > 0) return true;
      // An element that is known only as an `Element` may be an input.
      const isVague = receiver.kind === 'native' && /Element$|^(?:Node|EventTarget)$/.test(receiver.type) && receiver.origin?.type !== 'NewExpression';
      return (isVague || !isFullyKnown(receiver, values)) && isDispatcherMember(name, !isOfClass(needy));
    })
  );
}

/** How a message says what happens to the function. */
export function describeFate(fate: Fate): string {
  const { site } = fate;
  if (site.type === 'JSXAttribute') return `\`${textOf(site.name)}\` calls it without one`;
  if (site.type === 'Identifier' && statementOf(site).type === 'ExportNamedDeclaration' && fate.kind === 'bare' && !fate.isCertain && !isCall(site.parent)) return 'it is exported alone';
  const call = closest(site, isCall);
  const caller = call && call.arguments.some((each) => each === site) ? `\`${calledNameOf(call) ?? 'the callee'}\`` : undefined;
  switch (fate.kind) {
    case 'bare':
      if (caller) return `${caller} calls it without one`;
      return /^(?:call|apply|bind)$/.test(keyOf(site) ?? '') ? `\`${keyOf(site) ?? ''}\` gives it none` : 'it is called without one';
    case 'dispatched': {
      const target = fate.target.type === 'ObjectExpression' ? 'module.exports' : dottedNameOf(fate.target);
      return `it is called on ${target === undefined || target.endsWith('EventListener') ? "the event's target" : `\`${target}\``}`;
    }
    case 'chosen':
      return `${caller ?? 'its caller'} calls it on another object`;
    default:
      return `${caller ?? 'its caller'} gets the function alone`;
  }
}
