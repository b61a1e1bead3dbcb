import { functionsIn, nameOf, targetOf } from '../../syntax/functions.ts';
import { keyOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import type { FunctionNode, Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { classValue, prototypeFor, UNKNOWN, type Value } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';

/** The functions in a file by the key that they are stored under, or else by their own name. */
export const methodsByName = memo(
  (source: SourceFile): ReadonlyMap<string, readonly FunctionNode[]> =>
    groupBy(functionsIn(source), (fn) => keyOf(targetOf(fn) ?? parentOf(fn) ?? fn) ?? nameOf(fn)),
);

/** The constructor whose instances have `method`. */
function constructorsOf(method: FunctionNode, values: Values): Value[] {
  const member: Node = method.parent;
  if (member.parent?.type === 'ClassBody') return [classValue(member.parent.parent)];
  const target = targetOf(method);
  const isOwnReceiver = method.type !== 'ArrowFunctionExpression';
  const holders = isOwnReceiver
    ? values.receiverIn(method)
    : target?.type === 'MemberExpression'
      ? values.possible(target.object)
      : [];
  return holders.flatMap((holder) =>
    holder.kind === 'instance' || holder.kind === 'prototype' ? holder.of : holder,
  );
}

/** True when something in the file under analysis derives from `base`, a constructor or an object, and has its own `name`. */
export function isOverridden(base: Value, name: string, values: Values): boolean {
  const prototype = prototypeFor(base);
  const inherited = prototype === UNKNOWN ? [base] : [base, prototype];
  const derives = (other: Value): boolean =>
    other !== base &&
    [other, prototypeFor(other)]
      .flatMap((each) => values.chainOf(each))
      .some((link) => inherited.includes(link));
  const methods = methodsByName(values.entry).get(name) ?? [];
  return methods.some((method) =>
    constructorsOf(method, values).some((other) => other.kind !== 'unknown' && derives(other)),
  );
}
