// Listeners that are made for one removal alone, so that no addition can have had the same function.
import { resultsOf } from '../../syntax/functions.ts';
import { calledNameOf, keyOf } from '../../syntax/keys.ts';
import { decoratorsOf, isCall, isFunction, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { isConstant, readsOf, variableOf } from '../../syntax/scopes.ts';
import { sourceOf, textOf } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import type { Values } from '../../values/values.ts';
import { isOnSameTarget, matchBind, matchDelayed } from './added-copies.ts';
import { callsForEventOf, type ListenerCall } from './listener-calls.ts';

function makesFunction(node: Node): boolean {
  return isFunction(node) || matchBind(node) !== undefined || matchDelayed(node) !== undefined;
}

/** The expression that makes a new function for `removal` alone. */
export function freshFunctionIn(removal: ListenerCall, values: Values): Node | undefined {
  const { listener } = removal;
  if (makesFunction(listener)) return isIdleInTest(listener) ? undefined : listener;
  const variable = listener.type === 'Identifier' ? variableOf(listener) : undefined;
  const declarator = variable && isConstant(variable) && readsOf(variable).length === 1 ? variable.defs[0]?.node : undefined;
  const isLocal = declarator?.type === 'VariableDeclarator' && !declarator.parent.parent.type.startsWith('Export');
  const given = isLocal ? declarator.init : undefined;
  if (given && matchBind(given)) return given;
  // Any other may be removed on purpose without having been added, unless an addition is spelled the same.
  const isTwin = (each: ListenerCall): boolean => textOf(each.listener) === textOf(listener) && isOnSameTarget(each, removal, values);
  if (!callsForEventOf(removal).additions.some(isTwin)) return undefined;
  if (given) return makesFunction(given) ? given : undefined;
  const maker = makerBehind(listener, values);
  const results = maker && !maker.async && !maker.generator ? resultsOf(maker).map(unwrap) : [];
  return results.length > 0 && results.every(makesFunction) ? listener : undefined;
}

/** The function that runs when `listener` is evaluated: its callee, or its getter. */
function makerBehind(listener: Node, values: Values): FunctionNode | undefined {
  if (listener.type === 'CallExpression') {
    const callee = values.of(listener.callee);
    return callee.kind === 'function' && !mayBeCached(callee.node) ? callee.node : undefined;
  }
  const [member, ...others] = listener.type === 'MemberExpression' ? values.members(values.of(listener.object), keyOf(listener) ?? '') : [];
  const getter = member?.content?.kind === 'getter' && others.length === 0 ? member.content.node : undefined;
  return isFunction(getter) && !mayBeCached(getter) ? getter : undefined;
}

/** A decorator may remember the result, and MobX does so for a getter. */
function mayBeCached(fn: FunctionNode): boolean {
  return decoratorsOf(fn.parent).length > 0 || /decorate|memoi[sz]e|observable/i.test(sourceOf(fn).text);
}

/** `it('ignores a stranger', () => { bus.off('x', () => {}); … })` is meant to remove nothing. */
function isIdleInTest(listener: Node): boolean {
  const isEmpty = isFunction(listener) && listener.body.type === 'BlockStatement' && listener.body.body.length === 0;
  const body = isEmpty ? listener.parent.parent?.parent?.parent : undefined;
  const test = isFunction(body) ? parentOf(body) : undefined;
  return isCall(test) && /^(?:it|test|specify)$/.test(calledNameOf(test) ?? '');
}
