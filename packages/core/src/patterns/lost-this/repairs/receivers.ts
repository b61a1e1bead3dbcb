// Binding takes one receiver from a function and gives it another. Both must be what they seem.
import { accessesNamed } from '../../../flow/accesses.ts';
import type { Flow } from '../../../flow/flow.ts';
import { usesOfKind, type Escape, type UseOf, type Uses } from '../../../flow/use.ts';
import {
  instanceOf,
  isNullish,
  native,
  UNKNOWN,
  type Possible,
  type Value,
} from '../../../flow/value.ts';
import { GIVEN_MEMBERS } from '../../../models/libraries/vue.ts';
import { startsTimer, stopsTimer } from '../../../models/listeners.ts';
import { closed, HOLDS, worstOf, type Check, type Obligation } from '../../../proof/obligation.ts';
import { isTypeScript } from '../../../syntax/dialect.ts';
import { guardsOf } from '../../../syntax/guards.ts';
import { accessOn, calledNameOf, callOf } from '../../../syntax/keys.ts';
import { contains, isCall, type FunctionNode, type Node } from '../../../syntax/nodes.ts';
import { receiverUsesOf } from '../../../syntax/receivers.ts';
import { sourceOf } from '../../../syntax/source-file.ts';
import { parentOf } from '../../../syntax/wrappers.ts';
import { isOfVueComponent } from '../ownership.ts';
import { isSameObject } from './same-function.ts';

/** A member of `this` that a function names in its own body. */
export interface Need {
  readonly key: string;
  readonly site: Node;
  /** It is only assigned, which works on any object. */
  readonly isSet: boolean;
  readonly isWritten: boolean;
}

export function needsOf(fn: FunctionNode, flow: Flow): Need[] {
  return receiverUsesOf(fn)
    .filter(({ type }) => type === 'ThisExpression')
    .flatMap((self) => usesOfKind(flow.usesOf(self, 'file'), 'read', 'write'))
    .flatMap(({ key, site, kind }) => {
      const write = kind === 'write' ? parentOf(site) : undefined;
      const isSet = write?.type === 'AssignmentExpression' && write.operator === '=';
      return key !== undefined && contains(fn, site)
        ? { key, site, isSet, isWritten: kind === 'write' }
        : [];
    });
}

/** `stray` is for a function that is no method, of which only its taker says whose it is. */
export function wantsNoOtherReceiver(
  fn: FunctionNode,
  owners: Possible,
  usesOf: (flow: Flow) => Uses,
  kind: 'method' | 'stray',
): Obligation {
  return {
    claim: 'the function is not meant for the receiver that its caller gives it',
    assuming: ['plainCallees', 'noOtherLoaders', 'usualReceivers'],
    check(flow) {
      const uses = usesOf(flow);
      const calls = usesOfKind(uses, 'call', 'bind');
      const isUnexplained = ({ why, invocation }: Escape): boolean =>
        why === 'callee' && !calls.some(({ site }) => site === invocation?.call);
      const gap = kind === 'stray' ? uses.gaps.find(isUnexplained) : undefined;
      const needs = needsOf(fn, flow);
      return worstOf([
        ...calls.map((call): Check => {
          const fits =
            worksOnTimer(fn, call, needs, flow) ||
            mayFit(fn, call, needs, owners, kind === 'stray', flow);
          return fits ? { kind: 'fails', at: call.site } : HOLDS;
        }),
        gap ? { kind: 'open', gap } : closed(uses.gaps, this.assuming),
      ]);
    },
  };
}

/** Node calls a timer's callback on the timer: `clearInterval(this)`, or `this.fired = true` for a `timer.fired`. */
function worksOnTimer(
  fn: FunctionNode,
  { site }: UseOf<'call' | 'bind'>,
  needs: readonly Need[],
  flow: Flow,
): boolean {
  if (!isCall(site) || !startsTimer(calledNameOf(site) ?? '')) return false;
  const stopsItself = receiverUsesOf(fn)
    .filter(({ type }) => type === 'ThisExpression')
    .flatMap((self) => usesOfKind(flow.usesOf(self, 'file'), 'pass'))
    .some(
      (use) =>
        use.position === 0 && use.path.length === 0 && stopsTimer(calledNameOf(use.site) ?? ''),
    );
  return (
    stopsItself ||
    usesOfKind(flow.usesOf(site, 'project'), 'read', 'write').some(
      ({ key, basis }) => basis !== 'guess' && needs.some((need) => need.key === key),
    )
  );
}

/** True when the receiver of `call` is another object than the owner, on which the function may work today. */
function mayFit(
  fn: FunctionNode,
  { receiver }: UseOf<'call' | 'bind'>,
  needs: readonly Need[],
  owners: Possible,
  isStray: boolean,
  flow: Flow,
): boolean {
  if (receiver.kind === 'none' || needs.some(({ key }) => key.startsWith('#'))) return false;
  const read = needs.filter(({ isSet }) => !isSet);
  const keys = [...new Set((read.length > 0 ? read : needs).map(({ key }) => key))];
  if (receiver.kind !== 'given') {
    const type = receiver.kind === 'chosen' ? receiver.type : undefined;
    if (type === undefined) return isStray;
    return keys.every((key) => flow.values.members(native(type), key).length > 0);
  }
  const near = flow.values.holdersAt(receiver.node);
  const holders = near.includes(UNKNOWN) ? flow.at('project').possible(receiver.node) : near;
  const others = holders.filter((each) => each !== UNKNOWN && !isNullish(each));
  // All instances of a class are one value, so only `this` itself is surely the owner.
  if (receiver.node.type === 'ThisExpression' && others.every((each) => owners.includes(each)))
    return false;
  const isSetOnIt = (key: string): boolean =>
    accessesNamed(sourceOf(receiver.node), key).some(
      ({ kind, object }) => kind === 'write' && isSameObject(object, receiver.node, flow.values),
    );
  const has = (key: string): boolean =>
    isSetOnIt(key) || others.some((holder) => sightOf(holder, key, flow) === 'found');
  // A member that is missing need not stop it: `this.count++` only gives `NaN`.
  return keys.some(has) && read.every((need) => has(need.key) || !throwsWithout(need, fn));
}

/** Vue gathers a component's members from its options, its mixins and its plugins. */
function isGivenByVue(key: string, fn: Node): boolean {
  return sourceOf(fn).path.endsWith('.vue') || GIVEN_MEMBERS.has(key) || isOfVueComponent(key, fn);
}

/** Whether `holder`, or an heir of it, is anywhere given the member `key`. */
function sightOf(holder: Value, key: string, flow: Flow): 'found' | 'guessed' | 'unseen' | 'none' {
  if (flow.values.members(holder, key).length > 0) return 'found';
  const { found, gaps } = flow.membersOf(holder, key, 'project');
  if (found.some(({ basis }) => basis !== 'guess')) return 'found';
  const heirs = flow.heirsOf(holder.kind === 'instance' ? holder.of : holder, 'project');
  const hasIt = ({ item }: { item: Value }): boolean =>
    [item, instanceOf(item)].some((each) => flow.values.members(each, key).length > 0);
  if (heirs.found.some(hasIt)) return 'found';
  if (gaps.some(({ why }) => why !== 'budget')) return 'unseen';
  return found.length + gaps.length > 0 ? 'guessed' : 'none';
}

/** True for `this.db.find` and `this.find()`, which throw without the member, unless a test comes first. */
export function throwsWithout({ site }: Need, fn: FunctionNode): boolean {
  const next = accessOn(site) ?? callOf(site);
  return next?.optional === false && guardsOf(site, fn).length === 0;
}

/** The repair is a cure: the owner has the members that the function uses. */
export function hasItsMembers(fn: FunctionNode, owners: Possible): Obligation {
  return {
    claim: 'its object has the members that it uses',
    refusal: 'its object lacks a member that it uses, so it is meant for another one',
    check(flow) {
      const needs = needsOf(fn, flow);
      // TypeScript did not check the members of a `this` that had no type.
      const isNewlyChecked = isTypeScript(sourceOf(fn)) && fn.parent.type !== 'MethodDefinition';
      const set = new Set(needs.filter(({ isSet }) => isSet).map(({ key }) => key));
      const known = owners.filter((each) => each !== UNKNOWN && !isNullish(each));
      const checkOf = (need: Need): Check => {
        if (known.every(({ kind }) => kind === 'object') && isGivenByVue(need.key, fn))
          return HOLDS;
        const sights = known.map((owner) => sightOf(owner, need.key, flow));
        if (sights.length === 0 || sights.includes('found') || sights.includes('unseen'))
          return HOLDS;
        const isCertain = !sights.includes('guessed') && throwsWithout(need, fn);
        return { kind: isCertain ? 'fails' : 'doubted', at: need.site };
      };
      return worstOf(needs.filter(({ key }) => isNewlyChecked || !set.has(key)).map(checkOf));
    },
  };
}
