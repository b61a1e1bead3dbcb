// What the project does with a proxy.
import { itemsOf } from '../../flow/answer.ts';
import type { Values } from '../../flow/backward/values.ts';
import type { Flow } from '../../flow/flow.ts';
import { routeOf, usesOfKind, type Use, type Uses } from '../../flow/use.ts';
import type { Possible } from '../../flow/value.ts';
import { isResolvingName } from '../../models/call-names.ts';
import { isExpectedToThrow } from '../../syntax/expected-errors.ts';
import { invocationOf } from '../../syntax/functions.ts';
import { calledNameOf, callOf, matchMethodCall } from '../../syntax/keys.ts';
import { isCall, isFunction, type CallNode, type FunctionNode } from '../../syntax/nodes.ts';
import { matchParameter } from '../../syntax/origins.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { sitesOf, type Trap } from './handlers.ts';
import type { Site } from './sites.ts';
import { targetsAt } from './targets.ts';

/** The uses of the proxy that `site` makes, in every file. */
export function usesOfProxy({ call }: Site, flow: Flow): Uses {
  if (!call) return { found: [], gaps: [] };
  const uses = flow.usesOf(call, 'project');
  if (call.type === 'NewExpression') return uses;
  // `Proxy.revocable(…).proxy`
  const parts = usesOfKind(uses, 'read')
    .filter(({ key }) => key === 'proxy')
    .map(({ site }) =>
      site.type === 'Property'
        ? flow.usesOfTarget(site.value, 'project')
        : flow.usesOf(site, 'project'),
    );
  return {
    found: parts.flatMap(({ found }) => found),
    gaps: [uses, ...parts].flatMap(({ gaps }) => gaps),
  };
}

/** Those that are evidence of a bug: no guess leads to them, and no test expects them to throw. */
export function certainUsesOf(site: Site, flow: Flow): Use[] {
  return itemsOf(usesOfProxy(site, flow)).filter(
    (use) => use.basis !== 'guess' && !isExpectedToThrow(use.site),
  );
}

/** The first use of a proxy of the trap that passes `test`. */
export function findUse(trap: Trap, test: (use: Use) => boolean): Use | undefined {
  return sitesOf(trap)
    .flatMap((site) => certainUsesOf(site, trap.values.flow))
    .find(test);
}

/** True where the engine asks for a symbol: the proxy is iterated, or turned into a string. */
export function asksForSymbol({ kind }: Use): boolean {
  return kind === 'iterate' || kind === 'convert';
}

/** True when all uses of the trap's proxies are in view, and each only reads or writes a member that it names. */
export function isOnlyUsedByName(trap: Trap): boolean {
  const isNamed = (use: Use): boolean =>
    (use.kind === 'read' || use.kind === 'write') &&
    use.site.type === 'MemberExpression' &&
    !use.site.computed &&
    // A method that is called on the proxy may do anything with it.
    !callOf(use.site);
  const isByName = (site: Site): boolean => {
    const uses = usesOfProxy(site, trap.values.flow);
    const own = itemsOf(uses).filter(({ kind }) => kind !== 'export' && kind !== 'return');
    return uses.gaps.length === 0 && own.length > 0 && own.every(isNamed);
  };
  const sites = sitesOf(trap);
  return sites.length > 0 && sites.every(isByName);
}

/** True where a promise is resolved with the proxy, so that the engine calls its `then`. */
export function resolvesPromise(use: Use): boolean {
  if (use.kind === 'pass') {
    const name = calledNameOf(use.site) ?? '';
    return (
      use.position === 0 &&
      isResolvingName(name) &&
      use.path.length === (name === 'resolve' ? 0 : 1)
    );
  }
  if (use.kind !== 'return' || use.path.length > 0 || !isFunction(use.site))
    return use.kind === 'await';
  return (
    (use.site.async && !use.site.generator) || matchMethodCall(use.site.parent)?.name === 'then'
  );
}

/** What the target of `site` is at one use. Out of a factory, it is what that call was given. */
export function targetsBehind(use: Use, site: Site, values: Values): Possible {
  const parameter = site.target && matchParameter(unwrap(site.target));
  const call =
    parameter &&
    routeOf(use)
      .slice(1)
      .map(({ at }) => at)
      .filter(isCall)
      .find((each) => bodiesRunBy(each, values).includes(parameter.fn));
  const argument = call && invocationOf(call).args[parameter.index];
  return argument
    ? values.throughCallers.possible(argument)
    : targetsAt(site, values.throughCallers);
}

/** All that `targetsBehind` can give. A proxy may spread over a whole project, so ask this before its uses. */
export function targetsBehindAny(site: Site, values: Values): Possible {
  const parameter = site.target && matchParameter(unwrap(site.target));
  const calls = parameter ? itemsOf(values.flow.callersOf(parameter.fn, 'project')) : [];
  const given = calls.flatMap(({ invocation }) => invocation?.args[parameter?.index ?? 0] ?? []);
  return [
    ...new Set([
      ...targetsAt(site, values.throughCallers),
      ...given.flatMap((argument) => values.throughCallers.possible(argument)),
    ]),
  ];
}

function bodiesRunBy(call: CallNode, { flow }: Values): FunctionNode[] {
  return flow.calleesOf(invocationOf(call)).bodies.map(({ item }) => item);
}
