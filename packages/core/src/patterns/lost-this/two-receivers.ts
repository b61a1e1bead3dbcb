// Whoever writes both `self` and `this` in one function knows that they differ.
import { memo } from '../../syntax/memo.ts';
import { isCall, isFunction, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { isKey, thisOwnerOf } from '../../syntax/receivers.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import type { Possible } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { accessesBeside, isOnlyLent } from './siblings.ts';

/** The names in `fn` that stand for the `this` of some other function. */
const outerAliasesIn = memo((fn: FunctionNode): Node[] =>
  nodesWithin(fn, 'Identifier').filter((name) => {
    const declarator = isKey(name) ? undefined : variableOf(name)?.defs[0]?.node;
    // A compiler writes `_this` for the arrows inside, and an alias made inside is of this function's own receiver.
    return (
      declarator?.type === 'VariableDeclarator' &&
      declarator.init?.type === 'ThisExpression' &&
      thisOwnerOf(declarator) !== fn
    );
  }),
);

export function usesAliasOf(fn: FunctionNode, owners: Possible, values: Values): boolean {
  return outerAliasesIn(fn).some((alias) =>
    values.possible(alias).some((value) => owners.includes(value)),
  );
}

/** True when a callback that reaches the owner through an alias takes `name` from its own `this`, which is another object. */
export function isOfOtherReceiver(
  name: string,
  beside: Node,
  owners: Possible,
  values: Values,
): boolean {
  return accessesBeside(beside, name).some(({ object }) => {
    const receiver = initialValueOf(object) ?? object;
    const user = receiver.type === 'ThisExpression' ? thisOwnerOf(receiver) : undefined;
    return (
      isFunction(user) &&
      (isLastArgument(user) || isOnlyLent(user)) &&
      usesAliasOf(user, owners, values)
    );
  });
}

function isLastArgument(fn: Node): boolean {
  const call = parentOf(fn);
  return isCall(call) && call.arguments.at(-1) === fn;
}
