import type { Use, UseOf } from '../../flow/use.ts';
import { ANYTHING, type Value } from '../../flow/value.ts';
import { nothingAt } from '../../proof/obligation.ts';
import { noRepair, obliged, type Offer } from '../../proof/repair.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { contains, type Node } from '../../syntax/nodes.ts';
import { sourceOf, textOf } from '../../syntax/source-file.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import { conditionsOf, isCaught } from './conditions.ts';
import { addsUnseenAccessor } from './context-obligations.ts';
import { builtinCalledBy, forwardsOf, operationsOf, type Operation } from './forwards.ts';
import { hasSibling, sitesOf, type Trap } from './handlers.ts';
import { failingAccessorsOf } from './hidden-state.ts';
import { isPropertyDefinition, noUseAround, noUseOfProxy, proposeFor } from './obligations.ts';
import { isReachedFor, probeOf, type Probe } from './probes.ts';
import { certainUsesOf, targetsBehind, targetsBehindAny } from './proxy-uses.ts';
import { argumentFor, rewrite } from './reflect-calls.ts';
import { isReassigned, mentions, ownNodes, roleOf } from './roles.ts';
import type { Site } from './sites.ts';
import { isEnvironment, isTargetKnown, targetsAt, targetsOf } from './targets.ts';
import { TRAPS, type TrapName } from './traps.ts';

/** True for the receiver, and for the variable that holds the proxy. */
function isProxyItself(object: Node, trap: Trap): boolean {
  if (roleOf(object, trap) === 'receiver') return !isReassigned(object, trap);
  const value =
    object.type === 'Identifier' && !roleOf(object, trap) ? trap.values.of(object) : undefined;
  // A site in a function makes many proxies, and the name may hold another of them.
  return (
    value?.kind === 'proxy' &&
    sitesOf(trap).some(
      ({ call }) => call === value.node && call.parent.type === 'VariableDeclarator',
    )
  );
}

/** True when nothing can differ the second time that the trap gets to `node`. */
function repeatsItself(node: Node, trap: Trap): boolean {
  const isEarlier = (each: Node): boolean => each.range[1] <= node.range[0];
  const calls = ownNodes(trap, 'CallExpression').filter(isEarlier);
  // A property that is defined on an heir of the proxy is found before the proxy is asked.
  if (calls.some((call) => builtinCalledBy(call, trap)?.endsWith('.defineProperty'))) return false;
  const tests = conditionsOf(node, trap).map(({ test }) => test);
  if (tests.length === 0) return true;
  const changes = [
    ...ownNodes(trap, 'AssignmentExpression'),
    ...ownNodes(trap, 'UpdateExpression'),
  ].filter(isEarlier);
  const acts =
    changes.length > 0 || calls.some((call) => call.parent.type === 'ExpressionStatement');
  return (
    !acts &&
    !tests.some((test) => mentions('receiver', test, trap) || mentions('value', test, trap))
  );
}

/** The places where the trap does its own operation on the proxy, and so calls itself without end. */
export function recursionsOf(trap: Trap): Pick<Operation, 'node' | 'object'>[] {
  // A call may end its recursion by its arguments.
  if (trap.name === 'apply' || trap.name === 'construct') return [];
  const hasKey = TRAPS[trap.name].roles[1] === 'key';
  const sameKey = operationsOf(trap).filter(
    ({ node, object, key }) =>
      isProxyItself(object, trap) &&
      (!hasKey || (key && !isReassigned(key, trap))) &&
      repeatsItself(node, trap),
  );
  // `receiver.debug` comes back under another key, and recurses only when no test stands in its way.
  const otherKey = reentriesOf(trap).filter(
    ({ node, object }) =>
      isProxyItself(object, trap) &&
      conditionsOf(node, trap).length === 0 &&
      repeatsItself(node, trap),
  );
  return [...sameKey, ...otherKey];
}

/** The built-ins that run a trap of the object that they are given. */
const RUNS_TRAP: Partial<Record<TrapName, readonly string[]>> = {
  get: ['JSON.stringify', 'String'],
  ownKeys: [
    'JSON.stringify',
    'Object.keys',
    'Object.values',
    'Object.entries',
    'Object.getOwnPropertyNames',
  ],
};

/** What would run a trap of this kind, under keys of its own choice, if its object were a proxy. */
function reentriesOf(trap: Trap): Pick<Operation, 'node' | 'object'>[] {
  const accesses = ownNodes(trap, 'MemberExpression')
    .filter(
      (node) =>
        !node.computed &&
        node.property.type === 'Identifier' &&
        trap.name === (isWriteTarget(node) ? 'set' : 'get'),
    )
    .map((node) => ({ node, object: node.object }));
  const calls = ownNodes(trap, 'CallExpression').flatMap((node) => {
    const [object] = node.arguments;
    return object && RUNS_TRAP[trap.name]?.includes(builtinCalledBy(node, trap) ?? '')
      ? { node, object }
      : [];
  });
  const templates = (trap.name === 'get' ? ownNodes(trap, 'TemplateLiteral') : [])
    .filter(({ parent }) => parent.type !== 'TaggedTemplateExpression')
    .flatMap((node) => node.expressions.map((object) => ({ node, object })));
  return [...accesses, ...calls, ...templates];
}

/** Puts the target in the place of `operand`. */
export function useTarget(operand: Node, trap: Trap): Offer {
  const target = argumentFor('target', [operand], trap);
  if (!target || operand.type === 'SpreadElement')
    return noRepair("the trap's target cannot be named here");
  const givesReceiver = (use: Use): boolean =>
    use.kind === 'pass' &&
    builtinCalledBy(use.site, trap) === `Reflect.${trap.name}` &&
    use.position === 0 &&
    use.site.arguments.length === TRAPS[trap.name].roles.length &&
    !contains(trap.fn, use.site);
  return proposeFor(
    trap,
    `Use \`${target.text}\` in the place of \`${textOf(operand)}\``,
    [...target.edits, ...rewrite(operand, [target.text])],
    noUseOfProxy(trap, givesReceiver, 'no code gives the proxy a receiver of its own choice'),
  );
}

export interface Rejection {
  /** The receiver, where it is passed. */
  readonly at: Node;
  /** An accessor that will fail. */
  readonly accessor: string;
  readonly repair: () => Offer;
}

/** The accessors that fail behind the proxy of `site`, each with its key. */
function failingProbesAt(site: Site, kind: 'get' | 'set', trap: Trap): Probe[] {
  const { values } = trap;
  // Node's `process.env` refuses the partial descriptor that a write through a receiver ends in.
  if (kind === 'set' && isEnvironment(site.target, values))
    return hasSibling(trap, 'defineProperty')
      ? []
      : [{ name: 'process.env', held: ANYTHING, isPresent: undefined }];
  // What a caller passes counts only where no test can have turned it away.
  const isUnfiltered = site.call && guardsOf(site.call).length === 0 && site.handlers.length === 1;
  const isLocal = sitesOf(trap).every(({ call }) => !call || sourceOf(call) === sourceOf(trap.fn));
  const near = targetsAt(site, isUnfiltered && isLocal ? values.throughCallers : values);
  const probesFor = (target: Value): Probe[] =>
    failingAccessorsOf(target, kind, site, values).map((name) => probeOf(name, [target], values));
  const mayFail =
    isUnfiltered && targetsBehindAny(site, values).some((each) => probesFor(each).length > 0);
  const used = (mayFail ? certainUsesOf(site, values.flow) : [])
    .filter(
      (use): use is UseOf<'read' | 'write'> => use.kind === (kind === 'get' ? 'read' : 'write'),
    )
    .flatMap((use) =>
      targetsBehind(use, site, values)
        .flatMap(probesFor)
        .filter(({ name }) => name === use.key),
    );
  return [...used, ...near.flatMap(probesFor)];
}

/** The forwards that give the receiver to a target whose accessors reject it. */
export function rejectionsOf(trap: Trap): Rejection[] {
  const kind = trap.name;
  if (kind !== 'get' && kind !== 'set') return [];
  const findOther = (): Node | undefined => {
    const isNative = targetsOf(trap).every((each) => each.kind === 'native');
    return isNative && isTargetKnown(trap) ? undefined : trap.fn;
  };
  const claim = 'no accessor of the target needs to see the proxy';
  const needsReceiver = (use: Use): boolean =>
    addsUnseenAccessor(use, trap) || isPropertyDefinition(use) || use.kind === 'inherit';
  return forwardsOf(trap).flatMap(({ node, context: at }) => {
    const isPassed = at && (at.type === 'SpreadElement' || roleOf(at, trap) === 'receiver');
    if (!isPassed || isCaught(node, trap) || isReassigned(at, trap)) return [];
    const accessor = sitesOf(trap)
      .flatMap((site) => failingProbesAt(site, kind, trap))
      .find((probe) => isReachedFor(node, probe, trap))?.name;
    const repair = (): Offer =>
      trap.caller
        ? noRepair('the call is in a helper, which other code may use')
        : obliged(
            useTarget(at, trap),
            nothingAt(findOther, { claim }),
            noUseAround(trap, needsReceiver, claim),
          );
    return accessor === undefined ? [] : { at, accessor, repair };
  });
}
