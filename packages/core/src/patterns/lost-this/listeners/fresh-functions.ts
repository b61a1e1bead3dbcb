// Listeners that are made for one removal alone, so that no addition can have had the same function.
import { isTestCase } from '../../../models/libraries/doubles.ts';
import { nameOf, resultsOf } from '../../../syntax/functions.ts';
import { calledNameOf, keyOf } from '../../../syntax/keys.ts';
import {
  decoratorsOf,
  enclosingFunction,
  isCall,
  isFunction,
  type FunctionNode,
  type Node,
} from '../../../syntax/nodes.ts';
import { firstVariableOf, readsPastAliases, initialValueOf } from '../../../syntax/origins.ts';
import { isConstant } from '../../../syntax/scopes.ts';
import { isSameCode } from '../../../syntax/same-code.ts';
import { isCachingName } from '../../../models/listeners.ts';
import { sourceOf } from '../../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../../syntax/wrappers.ts';
import type { Values } from '../../../flow/backward/values.ts';
import { nodeOf } from '../../../flow/value.ts';
import { isErrorFirst } from '../ownership.ts';
import { matchBind, matchWrapped } from './added-copies.ts';
import { callsForEventOf, type ListenerCall } from './listener-calls.ts';
import { isOnSameTarget } from './targets.ts';

export function makesFunction(node: Node): boolean {
  return isFunction(node) || matchBind(node) !== undefined || matchWrapped(node) !== undefined;
}

/** The expression that makes a new function for `removal` alone. */
export function freshFunctionIn(removal: ListenerCall, values: Values): Node | undefined {
  const { listener } = removal;
  // `client.disconnect(() => {})` takes a callback.
  if (removal.form === 'signal' && !isMeantToMatch(removal, values)) return undefined;
  if (removal.isAmbiguous) {
    const bound = matchBind(listener)?.object;
    const isListener = !!bound && !isErrorFirst(nodeOf(values.of(bound)) ?? bound);
    return isListener && isMeantToMatch(removal, values) ? listener : undefined;
  }
  if (makesFunction(listener)) return isEmpty(listener) && isInTest(removal) ? undefined : listener;
  const variable = firstVariableOf(listener);
  const declarator =
    variable && isConstant(variable) && readsPastAliases(variable).length === 1
      ? variable.defs[0]?.node
      : undefined;
  const isLocal =
    declarator?.type === 'VariableDeclarator' &&
    !declarator.parent.parent.type.startsWith('Export');
  const given = isLocal ? declarator.init : undefined;
  if (given)
    return matchBind(given) || (makesFunction(given) && isMeantToMatch(removal, values))
      ? given
      : undefined;
  if (listener.type === 'Identifier' || !isMeantToMatch(removal, values)) return undefined;
  const maker = makerBehind(listener, values);
  if (!maker || maker.async || maker.generator || mayBeCached(maker)) return undefined;
  const results = resultsOf(maker).map(unwrap);
  return results.length > 0 && results.every(makesFunction) ? listener : undefined;
}

/** A function may be removed on purpose without having been added, unless an addition is spelled the same. */
function isMeantToMatch(removal: ListenerCall, values: Values): boolean {
  const codeOf = ({ listener }: ListenerCall): Node => initialValueOf(listener) ?? listener;
  const code = codeOf(removal);
  const isTwin = (each: ListenerCall): boolean =>
    isSameCode(codeOf(each), code) && isOnSameTarget(each, removal, values);
  return !isInTest(removal) && callsForEventOf(removal, 'addition').some(isTwin);
}

/** The function that runs when `listener` is evaluated: its callee, or its getter. */
function makerBehind(listener: Node, values: Values): FunctionNode | undefined {
  if (listener.type === 'CallExpression') {
    const callee = values.of(listener.callee);
    return callee.kind === 'function' ? callee.node : undefined;
  }
  const [member, ...others] =
    listener.type === 'MemberExpression'
      ? values.members(values.of(listener.object), keyOf(listener) ?? '')
      : [];
  const getter =
    member?.content?.kind === 'getter' && others.length === 0 ? member.content.node : undefined;
  return isFunction(getter) ? getter : undefined;
}

/** A decorator may remember the result, MobX does so for a getter, and a subclass may give a function that it keeps. */
function mayBeCached(fn: FunctionNode): boolean {
  const namesakes = sourceOf(fn)
    .nodes('MethodDefinition')
    .filter((each) => keyOf(each) === nameOf(fn));
  return (
    namesakes.length > 1 ||
    decoratorsOf(fn.parent).length > 0 ||
    sourceOf(fn)
      .nodes('CallExpression')
      .some((call) => isCachingName(calledNameOf(call) ?? ''))
  );
}

function isEmpty(listener: Node): boolean {
  return (
    isFunction(listener) &&
    listener.body.type === 'BlockStatement' &&
    listener.body.body.length === 0
  );
}

/** `it('ignores a stranger', () => { bus.off('x', () => {}); … })` may be meant to remove nothing. */
export function isInTest({ call }: ListenerCall): boolean {
  const test = parentOf(enclosingFunction(call) ?? call);
  return isCall(test) && isTestCase(calledNameOf(test) ?? '');
}
