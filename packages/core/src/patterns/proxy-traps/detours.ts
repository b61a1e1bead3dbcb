import { parametersOf, resultsOf } from '../../syntax/functions.ts';
import { keyOf } from '../../syntax/keys.ts';
import { contains, enclosingFunction, isCall, type Node } from '../../syntax/nodes.ts';
import { isKey } from '../../syntax/receivers.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { outcomesOf } from './conditions.ts';
import { forwardsOf, matchLibraryCall, type Operation } from './forwards.ts';
import { siblingsOf, type Trap } from './handlers.ts';
import { initialiserOf, mentions, resolved, roleOf } from './roles.ts';
import { needsItselfAsReceiver } from './targets.ts';
import { TRAPS } from './traps.ts';

/**
 * The `Reflect` calls of a `get` or `set` trap that forward in a roundabout way: in a callback, under a key that is worked out
 * from the trapped one, or to an object that is found through the target. Only a trap that asks for its receiver is held to these.
 */
export function detoursOf(trap: Trap): Operation[] {
  const [target] = parametersOf(trap.fn);
  const receiver = parametersOf(trap.fn)[TRAPS[trap.name].roles.indexOf('receiver')];
  if (!target || receiver?.type !== 'Identifier' || receiver.name.startsWith('_')) return [];
  const calls = nodesWithin(trap.fn.body, 'CallExpression').filter(
    (call) =>
      keyOf(call.callee) === trap.name &&
      runsWithTrap(call, trap) &&
      !forwardsOf(trap).some(({ node }) => node === call),
  );
  return calls
    .flatMap((call) => matchLibraryCall(call, trap) ?? [])
    .filter(({ object, key }) => {
      if (!key || !mentions('key', key, trap)) return false;
      if (roleOf(object, trap) === 'target') return true;
      // With a receiver, a write to another object would land on the target.
      if (
        trap.name === 'set' ||
        mentions('receiver', trap.fn.body, trap) ||
        !comesFrom(target, object, trap)
      )
        return false;
      return !trap.values.throughCallers
        .possible(object)
        .some((value) => needsItselfAsReceiver(value, trap.values));
    });
}

/** True in the trap itself, and in `batch(() => …)`. */
function runsWithTrap(node: Node, trap: Trap): boolean {
  const fn = enclosingFunction(node);
  return fn === trap.fn || (!!fn && isCall(parentOf(fn)) && enclosingFunction(fn) === trap.fn);
}

function comesFrom(parameter: Node, node: Node, trap: Trap): boolean {
  return nodesWithin(node, 'Identifier').some((name) => {
    const declared = isKey(name) ? undefined : variableOf(name)?.defs[0]?.name;
    const initialiser = declared && initialiserOf(name, trap);
    return initialiser
      ? comesFrom(parameter, initialiser, trap)
      : !!declared && contains(parameter, declared);
  });
}

/** The function of this file to which a trap leaves all its forwarding, as in `get: (target, key) => read(target, key)`. */
export function delegateOf(trap: Trap): Trap | undefined {
  if (TRAPS[trap.name].context !== 'receiver' || forwardsOf(trap).length > 0) return undefined;
  const operands = TRAPS[trap.name].roles.slice(0, -1);
  const results = resultsOf(trap.fn).flatMap((result) => outcomesOf(resolved(result, trap)));
  for (const call of results.filter((result) => result.type === 'CallExpression')) {
    if (!operands.every((role, index) => roleOf(call.arguments[index], trap) === role)) continue;
    const helper = trap.values.of(call.callee);
    if (helper.kind !== 'function' || sourceOf(helper.node) !== sourceOf(call)) continue;
    // A further parameter stands where the receiver would, and may mean anything.
    const isAligned =
      helper.node.params.length === operands.length ||
      roleOf(call.arguments[operands.length], trap) === 'receiver';
    if (isAligned && siblingsOf(trap).every(({ fn }) => fn !== helper.node))
      return { ...trap, fn: helper.node, caller: { trap, call } };
  }
  return undefined;
}
