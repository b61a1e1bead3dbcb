// Whether two calls are about the same target, and the same function.
import { isJQuery } from '../../../models/vocabulary.ts';
import type { Values } from '../../../flow/backward/values.ts';
import { GLOBAL } from '../../../flow/value.ts';
import { isWellKnownTarget } from '../../../models/listeners.ts';
import { targetOf } from '../../../syntax/functions.ts';
import { calledNameOf, dottedNameOf, keyOf } from '../../../syntax/keys.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { initialValueOf, isThisOrAlias, originOf } from '../../../syntax/origins.ts';
import { isSameCode } from '../../../syntax/same-code.ts';
import { readsOf, variableOf } from '../../../syntax/scopes.ts';
import { unwrap } from '../../../syntax/wrappers.ts';
import { isSameObject } from '../repairs/same-function.ts';
import { matchListenerCall, type ListenerCall } from './listener-calls.ts';

/** The `element` of `$(element)`, and the `bus` of `bus.on(…).on(…)`. */
function plainTargetOf(target: Node): Node {
  const node = unwrap(initialValueOf(unwrap(target)) ?? target);
  if (node.type !== 'CallExpression') return unwrap(target);
  const wrapped = isJQuery(calledNameOf(node) ?? '') ? node.arguments[0] : undefined;
  const inner = wrapped ?? matchListenerCall(node)?.target;
  return inner && inner.range[1] <= target.range[1] ? plainTargetOf(inner) : unwrap(target);
}

/** `window`, `document` or the like, however it is spelled. */
export function wellKnownTargetOf({ target }: ListenerCall, values: Values): string | undefined {
  if (!target) return 'window';
  const { root, path } = originOf(plainTargetOf(target));
  if (root.type !== 'Identifier' || variableOf(root)?.defs.length) return undefined;
  const name = (values.of(root) === GLOBAL ? path : [root.name, ...path]).join('.') || 'window';
  return isWellKnownTarget(name) ? name : undefined;
}

/** `bus` and `this.bus`, after `this.bus = bus` or `const { bus } = this`. */
function spellingsOf(target: Node): string[] {
  const variable = target.type === 'Identifier' ? variableOf(target) : undefined;
  const definition = variable?.defs[0];
  const { parent } = definition?.name ?? {};
  const taken =
    parent?.type === 'Property' && definition?.node.type === 'VariableDeclarator'
      ? definition.node.init
      : undefined;
  const own = dottedNameOf(target);
  const holder = taken ? dottedNameOf(taken) : undefined;
  const aliases = [initialValueOf(target), ...(variable ? readsOf(variable) : []).map(targetOf)];
  const { root, path } = originOf(target);
  return [
    ...(root.type === 'ThisExpression' ? [['this', ...path].join('.')] : []),
    ...(holder !== undefined && parent ? [`${holder}.${keyOf(parent) ?? ''}`] : []),
    ...(own === undefined ? [] : [own]),
    ...aliases.flatMap((each) =>
      each?.type === 'MemberExpression' ? (dottedNameOf(each) ?? []) : [],
    ),
  ];
}

export function isOnSameTarget(a: ListenerCall, b: ListenerCall, values: Values): boolean {
  const [one, two] = [wellKnownTargetOf(a, values), wellKnownTargetOf(b, values)];
  if (one !== undefined && two !== undefined) return one === two;
  if (!a.target || !b.target) return false;
  const [left, right] = [plainTargetOf(a.target), plainTargetOf(b.target)];
  const [first, second] = [initialValueOf(left) ?? left, initialValueOf(right) ?? right];
  if (isSameCode(left, right) || (first.type !== 'NewExpression' && isSameCode(first, second)))
    return true;
  const spellings = spellingsOf(right);
  return (
    spellingsOf(left).some((each) => spellings.includes(each)) || isSameObject(left, right, values)
  );
}

/** True for `this.run` and `self.run`. */
export function isSameFunction(a: Node, b: Node, values: Values): boolean {
  if (a.type !== b.type || keyOf(a) !== keyOf(b)) return false;
  if (a.type === 'MemberExpression' && b.type === 'MemberExpression') {
    const isOfThis = keyOf(a) !== undefined && isThisOrAlias(a.object) && isThisOrAlias(b.object);
    return (isOfThis || isSameCode(a, b)) && isSameObject(a.object, b.object, values);
  }
  return isSameCode(a, b) && isSameObject(a, b, values);
}
