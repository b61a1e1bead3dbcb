import { usesOfKind } from '../../flow/use.ts';
import { isExpectedToThrow } from '../../syntax/expected-errors.ts';
import { isTested } from './conditions.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { accessOn, callOf, keyOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import { closest, enclosingFunction, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import type { Possible } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import type { Constructor } from './constructors.ts';

/** The keys that the methods of `results`, objects that `fn` makes, look for on their own `this`. */
export function keysReadByMethodsOf(results: Possible, fn: FunctionNode, values: Values): string[] {
  const inPlace = [
    ...nodesWithin(fn.body, 'FunctionExpression'),
    ...nodesWithin(fn.body, 'FunctionDeclaration'),
  ].filter((method) => {
    const receivers = values.receiverIn(method);
    return receivers.length > 0 && receivers.every((receiver) => results.includes(receiver));
  });
  // `return { size: this.size }` takes the method and leaves its state behind.
  const borrowed = results
    .flatMap((result) =>
      result.kind === 'object' && result.node.type === 'ObjectExpression'
        ? result.node.properties
        : [],
    )
    .flatMap((property) =>
      property.type === 'Property' && property.value.type === 'MemberExpression'
        ? values.of(property.value)
        : [],
    )
    .flatMap((method) => (method.kind === 'function' ? method.node : []));
  const accesses = [...inPlace, ...borrowed]
    .flatMap(receiverUsesOf)
    .flatMap((use) => accessOn(use) ?? []);
  // A method that tests for a key can do without it.
  const tested = new Set(accesses.filter(isTested).map(keyOf));
  return accesses.flatMap((access) =>
    isWriteTarget(access) || tested.has(keyOf(access)) ? [] : (keyOf(access) ?? []),
  );
}

const constructionsIn = memo((values: Values) =>
  groupBy(values.entry.nodes('NewExpression'), ({ callee }) => values.of(callee)),
);

/** The methods that the file counts on when it has used `new`. */
export function methodsCalledOn({ value }: Constructor, values: Values): string[] {
  const reads = (constructionsIn(values).get(value) ?? []).flatMap((made) =>
    usesOfKind(values.flow.usesOf(made, 'file'), 'read'),
  );
  // Code that tests first, or expects the error, shows that the facade hides the method on purpose.
  const isCountedOn = (call: Node): boolean =>
    guardsOf(call, enclosingFunction(call)).length === 0 &&
    !closest(call, ({ type }) => type === 'TryStatement' || type === 'ChainExpression') &&
    !isExpectedToThrow(call);
  return reads.flatMap(({ site, key, basis }) => {
    const call = basis === 'guess' ? undefined : callOf(site);
    return call && key !== undefined && isCountedOn(call) ? key : [];
  });
}
