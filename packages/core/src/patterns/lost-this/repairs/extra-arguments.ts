// `forEach(list.push)` would push the index and the array too.
import { insertAfter, insertBefore } from '../../../edits/edit.ts';
import { freshName } from '../../../edits/names.ts';
import type { Values } from '../../../flow/backward/values.ts';
import { usesOfKind, type Uses } from '../../../flow/use.ts';
import type { Value } from '../../../flow/value.ts';
import { takesOneArgument } from '../../../models/receivers.ts';
import { curesNoExpectedError } from '../../../proof/expected-errors.ts';
import { unprovable } from '../../../proof/obligation.ts';
import { noRepair, propose, type Offer } from '../../../proof/repair.ts';
import { isEs5 } from '../../../syntax/dialect.ts';
import { parametersOf } from '../../../syntax/functions.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { argumentsUsesOf } from '../../../syntax/receivers.ts';
import { nodesWithin, sourceOf } from '../../../syntax/source-file.ts';
import { isFixed } from './same-function.ts';

/** Behind what it is about, a visit passes the index and the list. */
const EXTRAS = 2;

/** Calls the method with the items alone, where a bound copy would take more. */
export function forwardItems(
  at: Node,
  name: string,
  method: Value,
  uses: Uses,
  values: Values,
): Offer | undefined {
  const visit = usesOfKind(uses, 'call').find(({ callback }) => (callback?.passes ?? 0) > EXTRAS);
  const count = (visit?.callback?.passes ?? 0) - EXTRAS;
  if (!visit || !takesMoreThan(count, method)) return undefined;
  const isDirect = at.type === 'MemberExpression' && at.parent === visit.site;
  // `pairs.forEach(map.set)` may be meant to pass the key.
  if (!isDirect || !isFixed(at.object, values) || name.startsWith('set'))
    return noRepair(`a bound \`${name}\` would also be given the index and the list`);

  const list = ['total', 'item']
    .slice(-count)
    .map((wish) => freshName(at, wish))
    .join(', ');
  const usesThis = nodesWithin(at, 'ThisExpression').length > 0;
  const [open, close] = isEs5(sourceOf(at))
    ? [`function (${list}) { return `, `; }${usesThis ? '.bind(this)' : ''}`]
    : [`(${list}) => `, ''];
  return propose(
    `Call \`${name}\` with each item alone`,
    [insertBefore(at, open), insertAfter(at, `(${list})${close}`)],
    [
      curesNoExpectedError(at),
      ...(method.kind === 'builtin'
        ? []
        : [unprovable(at, `\`${name}\` is not meant to get the index`)]),
    ],
  );
}

function takesMoreThan(count: number, method: Value): boolean {
  if (method.kind === 'builtin') return !takesOneArgument(method.path);
  if (method.kind !== 'function') return false;
  const parameters = parametersOf(method.node);
  const next = parameters[count];
  const isOptional =
    next?.type === 'AssignmentPattern' || (next?.type === 'Identifier' && next.optional);
  const hasRest = parameters.slice(0, count + 1).some(({ type }) => type === 'RestElement');
  return isOptional || hasRest || argumentsUsesOf(method.node).length > 0;
}
