import { checkedAccessorOf } from '../../models/internal-slots.ts';
import { guardsOf } from '../../syntax/guards.ts';
import type { Node } from '../../syntax/nodes.ts';
import { sourceOf, textOf } from '../../syntax/source-file.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import type { Value } from '../../flow/value.ts';
import { assuming, noRepair, safe, type Repair } from '../repair.ts';
import { conditionsOf, isCaught, isExceptionForNames } from './conditions.ts';
import { builtinCalledBy, forwardsOf, operationsOf, type Operation } from './forwards.ts';
import { hasSibling, sitesOf, type Trap } from './handlers.ts';
import { accessorsOf, readsHiddenState } from './hidden-state.ts';
import { argumentFor, rewrite } from './reflect-calls.ts';
import { isReassigned, mentions, ownNodes, roleOf } from './roles.ts';
import { builtinTypeOf, isEnvironment, isTargetKnown, targetsAt, targetsOf } from './targets.ts';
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
const RUNS_TRAP: Partial<Record<TrapName, RegExp>> = {
  get: /^(?:JSON\.stringify|String)$/,
  ownKeys: /^(?:JSON\.stringify|Object\.(?:keys|values|entries|getOwnPropertyNames))$/,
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
    return object && RUNS_TRAP[trap.name]?.test(builtinCalledBy(node, trap) ?? '')
      ? { node, object }
      : [];
  });
  const templates = (trap.name === 'get' ? ownNodes(trap, 'TemplateLiteral') : [])
    .filter(({ parent }) => parent.type !== 'TaggedTemplateExpression')
    .flatMap((node) => node.expressions.map((object) => ({ node, object })));
  return [...accesses, ...calls, ...templates];
}

/** Puts the target in the place of `operand`. */
export function useTarget(operand: Node, trap: Trap): Repair {
  const target = argumentFor('target', [operand], trap);
  if (!target || operand.type === 'SpreadElement')
    return noRepair("the trap's target cannot be named here");
  return safe(`Use \`${target.text}\` in the place of \`${textOf(operand)}\``, [
    ...target.edits,
    ...rewrite(operand, [target.text]),
  ]);
}

export interface Rejection {
  /** The receiver, where it is passed. */
  readonly at: Node;
  /** An accessor that will fail. */
  readonly accessor: string;
  readonly repair: () => Repair;
}

function failingAccessorOf(
  target: Value,
  kind: 'get' | 'set',
  { values }: Trap,
): string | undefined {
  const type = target.kind === 'object' ? undefined : builtinTypeOf(target, values);
  const own = accessorsOf(target, values).find(
    (accessor) => accessor.kind === kind && readsHiddenState(accessor, target, values),
  );
  return own?.name ?? (type === undefined ? undefined : checkedAccessorOf(type, kind));
}

/** The forwards that give the receiver to a target whose accessors reject it. */
export function rejectionsOf(trap: Trap): Rejection[] {
  const kind = trap.name;
  if (kind !== 'get' && kind !== 'set') return [];
  const passing = forwardsOf(trap).filter(
    ({ context }) => context?.type === 'SpreadElement' || roleOf(context, trap) === 'receiver',
  );
  if (passing.length === 0) return [];
  const [accessor] = sitesOf(trap).flatMap((site) => {
    // Node's `process.env` refuses the partial descriptor that a write through a receiver ends in.
    if (kind === 'set' && isEnvironment(site.target, trap.values))
      return hasSibling(trap, 'defineProperty') ? [] : 'process.env';
    // A class that returns its proxy from the constructor may keep its state under the proxy.
    if (site.target?.type === 'ThisExpression' && !/#\w/.test(trap.values.entry.text)) return [];
    // What a caller passes counts only where no test can have turned it away.
    const isUnfiltered =
      site.call &&
      guardsOf(site.call).length === 0 &&
      site.handlers.length === 1 &&
      sitesOf(trap).every(({ call }) => !call || sourceOf(call) === sourceOf(trap.fn));
    return targetsAt(site, isUnfiltered ? trap.values.throughCallers : trap.values).flatMap(
      (each) => failingAccessorOf(each, kind, trap) ?? [],
    );
  });
  if (accessor === undefined) return [];
  const isExposed = ({ node, context }: Operation): boolean =>
    !isCaught(node, trap) &&
    !(context && isReassigned(context, trap)) &&
    // Any other test may be what keeps the accessors away.
    conditionsOf(node, trap).every(
      (each) =>
        isExceptionForNames(each, trap) && !textOf(each.test).includes(accessor) && !each.cases,
    );
  const allFail = isTargetKnown(trap) && targetsOf(trap).every((each) => each.kind === 'native');
  return passing.filter(isExposed).flatMap(({ context: at }) => {
    const assumption = allFail ? undefined : 'no accessor of the target needs to see the proxy';
    return at ? [{ at, accessor, repair: () => assuming(assumption, useTarget(at, trap)) }] : [];
  });
}
