// With a receiver, what a target's accessors read and write passes through the traps too. These tell where that may do harm.
import { resultsOf } from '../../syntax/functions.ts';
import { accessOn, callOf, keyOf } from '../../syntax/keys.ts';
import { isCall, type Node } from '../../syntax/nodes.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import { isNullish, type Possible } from '../../flow/value.ts';
import { conditionsOf, outcomesOf } from './conditions.ts';
import { forwardsOf } from './forwards.ts';
import { siblingsOf, type Trap } from './handlers.ts';
import { accessorsOf, type Accessor } from './hidden-state.ts';
import { lossyForwardsOf } from './losses.ts';
import { isReassigned, mentions, mentionsOf, ownNodes, resolved, roleOf } from './roles.ts';
import { needsItselfAsReceiver, targetsOf } from './targets.ts';

/** The getters of the targets of a `get` trap, or the setters of those of a `set` trap. */
export function accessorsBehind(trap: Trap): Accessor[] {
  return targetsOf(trap).flatMap((target) =>
    accessorsOf(target, trap.values).filter(({ kind }) => kind === trap.name),
  );
}

export function mayWrite({ fn }: Accessor): boolean {
  return receiverUsesOf(fn).some((use) => {
    const access = accessOn(use);
    return !access || isWriteTarget(access) || callOf(access) !== undefined;
  });
}

/** What passing the receiver takes for granted about the accessors of a known target. */
export function assumptionOnAccessors(trap: Trap): string | undefined {
  const accessors = accessorsBehind(trap);
  if (accessors.length === 0) return undefined;
  if (trap.name === 'set') {
    if (!accessors.some(mayWrite)) return undefined;
    if (storesAnotherValue(trap))
      return "what the target's setters store may be changed by the trap again";
    return looksAtOtherMembers(trap)
      ? 'the trap may run while a setter is halfway through its writes'
      : undefined;
  }
  const accesses = accessors.flatMap(({ fn }) =>
    receiverUsesOf(fn).flatMap((use) => accessOn(use) ?? []),
  );
  const read = accesses.flatMap((access) => trap.values.possible(access));
  if (reshapesValues(trap, read))
    return "the target's getters can work with values that the trap has changed";
  const isMissing = (access: Node): boolean =>
    targetsOf(trap).some((target) => trap.values.members(target, keyOf(access) ?? '').length === 0);
  if (hasFallback(trap) && (read.some(isNullish) || accesses.some(isMissing)))
    return "the target's getters can work with the trap's fallback for what is missing";
  const reacts = (other: Trap): boolean =>
    other.name === 'set' &&
    ownNodes(other, 'CallExpression').some((call) => !isForward(call, other));
  return accesses.some(isWriteTarget) && siblingsOf(trap).some(reacts)
    ? 'the `set` trap may run whenever a getter stores something'
    : undefined;
}

function isForward(node: Node, trap: Trap): boolean {
  return forwardsOf(trap).some((forward) => forward.node === resolved(node, trap));
}

/** `target[key] * 2` and `copy(target[key])` would be done twice to a getter: to what it reads, and to what it gives. */
function reshapesValues(trap: Trap, read: Possible): boolean {
  const { values } = trap;
  const partsOf = (result: Node): readonly (Node | null)[] => {
    if (result.type === 'BinaryExpression') return [result.left, result.right];
    if (result.type === 'ObjectExpression')
      return result.properties.map((each) => (each.type === 'Property' ? each.value : null));
    if (result.type === 'MemberExpression') return [result.object];
    if (!isCall(result))
      return result.type === 'TemplateLiteral'
        ? result.expressions
        : result.type === 'ArrayExpression'
          ? result.elements
          : [];
    // A proxy around a plain object stands for it.
    const standsIn =
      values.possible(result).some(({ kind }) => kind === 'proxy') &&
      !read.some((each) => needsItselfAsReceiver(each, values));
    return standsIn ? [] : result.arguments;
  };
  const reads = lossyForwardsOf(trap).map(({ node }) => node);
  const results = resultsOf(trap.fn).flatMap(outcomesOf);
  return (
    results.flatMap(partsOf).some((part) => part && reads.includes(resolved(part, trap))) ||
    mentionsOf('key', trap.fn.body, trap).some((key) => isReassigned(key, trap))
  );
}

/** `target[key] ?? 'none'` and `key in target ? target[key] : 'none'` */
function hasFallback(trap: Trap): boolean {
  const isFallback = (result: Node): boolean =>
    !isNullish(trap.values.of(result)) &&
    !isForward(result, trap) &&
    (result.parent?.type === 'LogicalExpression' ||
      conditionsOf(result, trap).some(({ test }) => mentions('target', test, trap)));
  return resultsOf(trap.fn).flatMap(outcomesOf).some(isFallback);
}

/** `target[key] = value * 2` would be done twice to a setter: to what it gets, and to what it stores. */
function storesAnotherValue(trap: Trap): boolean {
  const storedBy = (node: Node): Node | undefined =>
    node.type === 'AssignmentExpression'
      ? node.right
      : node.type === 'CallExpression'
        ? node.arguments[2]
        : undefined;
  const stored = lossyForwardsOf(trap).flatMap(({ node }) => storedBy(node) ?? []);
  return stored.some((value) => roleOf(value, trap) !== 'value' || isReassigned(value, trap));
}

/** `target[key] = value; show(target.first, target.last);` */
function looksAtOtherMembers(trap: Trap): boolean {
  const end = Math.min(...forwardsOf(trap).map(({ node }) => node.range[1]));
  return mentionsOf('target', trap.fn.body, trap).some(
    (use) => use.range[0] >= end && keyOf(accessOn(use) ?? use) !== undefined,
  );
}
