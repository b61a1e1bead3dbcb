// Members that code in view uses on a proxy, and that fail there.
import type { Values } from '../../flow/backward/values.ts';
import type { Flow } from '../../flow/flow.ts';
import { usesOfKind, type Use } from '../../flow/use.ts';
import { isBuiltin, isNullish, type Possible, type Value } from '../../flow/value.ts';
import { isCheckedMethod } from '../../models/internal-slots.ts';
import { resultsOf } from '../../syntax/functions.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { accessOn, callOf, matchMethodCall } from '../../syntax/keys.ts';
import { cached } from '../../syntax/memo.ts';
import { contains, isCall, type Node } from '../../syntax/nodes.ts';
import { readsOf, variableOf } from '../../syntax/scopes.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { outcomesOf } from './conditions.ts';
import { isForwarded } from './forwards.ts';
import { sitesOf, type Trap } from './handlers.ts';
import { failingAccessorsOf, failsOnProxy, mayFailOnProxy } from './hidden-state.ts';
import { isUncallable, isReachedFor, probeOf } from './probes.ts';
import { certainUsesOf, resolvesPromise, targetsBehind, targetsBehindAny } from './proxy-uses.ts';
import type { Site } from './sites.ts';

export interface FailingUse {
  readonly at: Node;
  readonly fault: 'unboundMethod' | 'boundData' | 'missingTrap';
  readonly name: string;
  readonly use: Use;
}

/** One member of the target that a use reaches through the proxy. */
interface UsedMember {
  readonly use: Use;
  readonly name: string;
  readonly targets: Possible;
  readonly held: Possible;
  readonly isCalled: boolean;
}

function membersUsedOn(site: Site, values: Values): UsedMember[] {
  return certainUsesOf(site, values.flow).flatMap((use) => {
    const isAccess = use.kind === 'read' || use.kind === 'write';
    const name = isAccess ? use.key : resolvesPromise(use) ? 'then' : undefined;
    if (name === undefined || isUnderTypeTest(use)) return [];
    const targets = targetsBehind(use, site, values).filter((each) => !isNullish(each));
    const isCalled = !isAccess || (use.site.type === 'MemberExpression' && !!callOf(use.site));
    return targets.length > 0
      ? { use, name, targets, held: values.member(targets, name), isCalled }
      : [];
  });
}

function hasFailingTarget(site: Site, values: Values): boolean {
  return targetsBehindAny(site, values).some((target) => mayFailOnProxy(target, site, values));
}

/** Code that sorts what it is given, as in `if (isProxy(x)) … else x.size`, may keep the proxy away. */
function isUnderTypeTest({ at, site }: Use): boolean {
  const variable = variableOf(at);
  const isSorted = (read: Node): boolean => isCall(parentOf(read)) || !!accessOn(read);
  return (
    !!variable &&
    guardsOf(site).some(({ test }) =>
      readsOf(variable).some((read) => contains(test, read) && isSorted(read)),
    )
  );
}

function callsFailingMethod(
  { isCalled, held, targets }: UsedMember,
  site: Site,
  values: Values,
): boolean {
  const fails = (method: Value): boolean =>
    method.kind === 'builtin'
      ? isCheckedMethod(method.path)
      : method.kind === 'function' &&
        targets.every((target) => failsOnProxy(method.node, target, site, values));
  return isCalled && held.length > 0 && held.every(fails);
}

function runsFailingAccessor(
  { use, name, targets }: UsedMember,
  site: Site,
  values: Values,
): boolean {
  const kind = use.kind === 'write' ? 'set' : 'get';
  return targets.every((target) => failingAccessorsOf(target, kind, site, values).includes(name));
}

/** A result of a `get` trap that hands on a method which needs the real object, or binds what is no method. */
export function matchFailingUse(trap: Trap): FailingUse | undefined {
  if (trap.name !== 'get') return undefined;
  const { values } = trap;
  const results = resultsOf(trap.fn).flatMap(outcomesOf);
  const faultOf = (at: Node, member: UsedMember, site: Site): FailingUse['fault'] | undefined => {
    if (isForwarded(at, trap))
      return callsFailingMethod(member, site, values) ? 'unboundMethod' : undefined;
    const bind = matchMethodCall(at);
    const bindsMember =
      bind?.name === 'bind' && !bind.call.optional && isForwarded(bind.object, trap);
    return bindsMember && member.held.length > 0 && member.held.every(isUncallable)
      ? 'boundData'
      : undefined;
  };
  const binds = results.some((at) => matchMethodCall(at)?.name === 'bind');
  if (!binds && !results.some((at) => isForwarded(at, trap))) return undefined;
  for (const site of sitesOf(trap).filter(({ handlers }) => handlers.length === 1)) {
    if (!binds && !hasFailingTarget(site, values)) continue;
    for (const member of membersUsedOn(site, values).filter(({ use }) => use.kind !== 'write')) {
      const { name, targets, use } = member;
      const at = results.find((each) => isReachedFor(each, probeOf(name, targets, values), trap));
      const fault = at && faultOf(at, member, site);
      if (fault) return { at, fault, name, use };
    }
  }
  return undefined;
}

/** True when the engine does the operation itself, with the proxy as the receiver. */
function lacksTrap({ handlers }: Site, name: 'get' | 'set', flow: Flow): boolean {
  return handlers.every((handler) => {
    if (handler.kind !== 'object' && handler.kind !== 'instance') return false;
    const { found, gaps } = flow.membersOf(handler, name);
    if (found.length > 0)
      return flow.values
        .member([handler], name)
        .every((held) => isBuiltin(held, `Reflect.${name}`));
    // A handler that is filled later, or elsewhere, may get the trap yet.
    const uses = flow.usesOf(handler, 'project');
    return (
      gaps.every(({ why }) => why === 'reach') &&
      uses.gaps.length === 0 &&
      !usesOfKind(uses, 'write').some(({ key = name }) => key === name)
    );
  });
}

/** A member that needs the real object, used on a proxy that has no trap to give it that. */
export function matchMissingTrap(site: Site, values: Values): FailingUse | undefined {
  const { call } = site;
  const lacks = cached((name: 'get' | 'set') => lacksTrap(site, name, values.flow));
  if (!call || !(lacks('get') || lacks('set')) || !hasFailingTarget(site, values)) return undefined;
  const member = membersUsedOn(site, values).find(
    (each) =>
      lacks(each.use.kind === 'write' ? 'set' : 'get') &&
      (callsFailingMethod(each, site, values) || runsFailingAccessor(each, site, values)),
  );
  return member && { at: call.callee, fault: 'missingTrap', name: member.name, use: member.use };
}
