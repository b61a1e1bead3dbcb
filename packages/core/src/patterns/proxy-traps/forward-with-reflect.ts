import { insertAfter, insertAt, insertBefore, type Edit } from '../../edits/edit.ts';
import { groupedRangeOf } from '../../edits/tokens.ts';
import { nativeTypeOf, type Value } from '../../flow/value.ts';
import { everyValue, nothingAt, type Obligation } from '../../proof/obligation.ts';
import { noRepair, type Offer } from '../../proof/repair.ts';
import { resultsOf } from '../../syntax/functions.ts';
import { matchMethodCall } from '../../syntax/keys.ts';
import { isLoop, statementsIn, type Node } from '../../syntax/nodes.ts';
import { parentOf, rewrap, unwrap } from '../../syntax/wrappers.ts';
import { isCaught, outcomesOf } from './conditions.ts';
import { throwsOnFailure, type Operation } from './forwards.ts';
import type { Trap } from './handlers.ts';
import { failureIsKept, proposeFor } from './obligations.ts';
import { argumentFor, callReflect, ifReflectIsGlobal, removeFollower } from './reflect-calls.ts';
import { isReassigned, roleOf } from './roles.ts';
import { mayTargetRefuse } from './targets.ts';
import { TRAPS, type Role } from './traps.ts';

export function statementAfter(statement: Node): Node | undefined {
  const siblings = statement.parent && statementsIn(statement.parent);
  return siblings?.[siblings.indexOf(statement) + 1];
}

/** True when the function ends once `statement` has run, but for a `finally`. */
export function isLast(statement: Node, trap: Trap): boolean {
  const { parent } = statement;
  if (statement === trap.fn.body) return true;
  if (!parent || isLoop(parent) || statementAfter(statement) || parent.type === 'SwitchCase')
    return false;
  return (
    !(parent.type === 'TryStatement' && parent.finalizer === statement) && isLast(parent, trap)
  );
}

function isTrue(node: Node | null | undefined): boolean {
  return node?.type === 'Literal' && node.value === true;
}

/** `call`, with what it takes to pass on a failure that `Reflect` reports where the old form threw. Nothing when that cannot be done. */
function keepingFailure(operation: Operation, call: Edit[], trap: Trap): Edit[] | undefined {
  const whole = rewrap(operation.node);
  const parent = parentOf(operation.node);
  // Sloppy code that ignores a refusal must go on doing so: strict callers would get a TypeError.
  const ignoresRefusal = !throwsOnFailure(operation) && mayTargetRefuse(trap);
  if (parent?.type === 'ExpressionStatement') {
    if (ignoresRefusal) return call;
    const [start, end] = groupedRangeOf(whole);
    const next = statementAfter(parent);
    const removal =
      next?.type === 'ReturnStatement' && isTrue(next.argument)
        ? removeFollower(parent, next)
        : undefined;
    if (removal) return [insertAt(start, 'return '), ...call, removal];
    if (isLast(parent, trap)) return [insertAt(start, 'return '), ...call];
    if (!throwsOnFailure(operation)) return call;
    const guarded = [insertAt(start, 'if (!'), ...call, insertAt(end, ') return false')];
    // Without braces, an `else` further on would attach itself to the new `if`.
    return statementsIn(parent.parent)
      ? guarded
      : [insertBefore(parent, '{ '), ...guarded, insertAfter(parent, ' }')];
  }
  const isReturned = (node: Node): boolean =>
    resultsOf(trap.fn).some((result) => outcomesOf(result).includes(unwrap(node)));
  if (isReturned(operation.node) || operation.node.type === 'UnaryExpression') return call;
  if (parent?.type !== 'SequenceExpression') return undefined;
  // `(target[key] = value, true)`
  const last = parent.expressions.at(-1);
  const isBeforeTrue =
    last &&
    isTrue(last) &&
    isReturned(last) &&
    parent.expressions.at(-2) === whole &&
    groupedRangeOf(whole)[1] === whole.range[1];
  const removal = isBeforeTrue && !ignoresRefusal ? removeFollower(whole, last) : undefined;
  if (removal) return [...call, removal];
  return last === whole || throwsOnFailure(operation) ? undefined : call;
}

/** Sends each of `operations` through `Reflect`, with the trap's own argument for `role` if one is named. */
export function forwardWithReflect(
  operations: readonly [Operation, ...Operation[]],
  trap: Trap,
  role?: Role,
): Offer {
  return ifReflectIsGlobal(operations[0].node, () => {
    const argument =
      role &&
      argumentFor(
        role,
        operations.map(({ node }) => node),
        trap,
      );
    if (role && !argument) return noRepair(`the trap's ${role} cannot be named here`);
    const changesFailure = ({ form }: Operation): boolean =>
      form !== 'reflect' && TRAPS[trap.name].result === 'success';
    const rewrites = operations.map((operation) => {
      const call = callReflect(operation, trap, argument?.text);
      return changesFailure(operation) ? keepingFailure(operation, call, trap) : call;
    });
    if (rewrites.includes(undefined))
      return noRepair(
        `\`Reflect.${trap.name}\` gives a boolean, which cannot stand in this expression`,
      );
    const title = argument
      ? `Pass \`${argument.text}\` to \`Reflect.${trap.name}\``
      : `Forward with \`Reflect.${trap.name}\``;
    const failing = operations.filter(changesFailure);
    const findCaught = (): Node | undefined =>
      failing.find((each) => throwsOnFailure(each) && isCaught(each.node, trap))?.node;
    // Where the target is seen to refuse, sloppy code keeps its own result.
    const passed = failing.filter((each) => throwsOnFailure(each) || !mayTargetRefuse(trap));
    return proposeFor(
      trap,
      title,
      [...(argument?.edits ?? []), ...rewrites.flatMap((edits) => edits ?? [])],
      nothingAt(findCaught, { claim: 'the `catch` need not run when the target refuses' }),
      ...operations.flatMap((each) => listIsGiven(each, trap)),
      ...passed.flatMap((each) => failureIsKept(each, trap)),
    );
  });
}

/** `f.apply(x, list)` takes `undefined` for no arguments, and `Reflect.apply` throws. */
function listIsGiven({ node, form }: Operation, trap: Trap): Obligation[] {
  const method = trap.name === 'apply' && form === 'syntax' ? matchMethodCall(node) : undefined;
  const list = method?.name === 'apply' ? method.call.arguments[1] : undefined;
  if (!list || (roleOf(list, trap) === 'args' && !isReassigned(list, trap))) return [];
  const isList = (value: Value): boolean => nativeTypeOf(value) === 'Array';
  return [
    everyValue(list, isList, {
      claim: 'the arguments are always a list, as `Reflect.apply` needs',
    }),
  ];
}
