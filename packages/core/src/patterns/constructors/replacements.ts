import { itemsOf } from '../../flow/answer.ts';
import { instanceOf } from '../../flow/value.ts';
import { isChainHelperName, isComplaint, isModuleMock } from '../../models/construction.ts';
import { tagsOf } from '../../syntax/jsdoc.ts';
import { isNothing } from '../../syntax/reads.ts';
import { calledNameOf, dottedNameOf, matchMethodCall, stringOf } from '../../syntax/keys.ts';
import { decoratorsOf, isFunction, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { initialValueOf, pastConstants } from '../../syntax/origins.ts';
import { isCopyingCall, type PropertyWrite } from '../../syntax/property-writes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { mixinsOf, writesTo } from '../../flow/backward/members.ts';
import type { Value } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { methodsByName, type ChainLink } from './chain-links.ts';

/** True when the method in view may not be the one that runs. */
export function mayBeReplaced(
  { object, name, next }: ChainLink,
  owner: Value,
  method: FunctionNode,
  values: Values,
): boolean {
  const isDecorated =
    owner.kind === 'instance' &&
    owner.of.kind === 'class' &&
    decoratorsOf(owner.of.node).length > 0;
  if (isDecorated || decoratorsOf(method.parent).length > 0) return true;
  const calls = values.entry.nodes('CallExpression');
  const isMocked = calls.some(({ callee }) => isModuleMock(dottedNameOf(callee)));
  if (isMocked && sourceOf(method) !== values.entry) return true;
  const holders = [owner, ...values.members(owner, name).map(({ holder }) => holder)];
  const isHolder = (node: Node): boolean =>
    values.possible(node).some((each) => holders.includes(each));
  // `stub(object, 'name')`, whatever the library calls it.
  const stubbed = calls.flatMap(({ arguments: [first, key] }) =>
    first && stringOf(key) === name ? first : [],
  );
  if ([...stubbed, ...objectsGivenToWrappers(values)].some(isHolder)) return true;

  // A chain that goes on with a member of the same object expects no hook to supply another.
  const isFluent = values.members(owner, next).length > 0;
  const hasRival = (methodsByName(values.entry).get(name) ?? []).some(
    (other) => other !== method && other.parent.type === 'Property',
  );
  // `{ ...base, down() {} }` derives from a literal without inheriting from it.
  if (hasRival && owner.kind === 'object' && unwrap(object).type === 'ThisExpression') return true;
  if (
    !isFluent &&
    owner.kind === 'object' &&
    unwrap(object).type === 'ThisExpression' &&
    isRegistered(owner.node)
  )
    return true;
  if (
    holders.some((holder) =>
      isRefilled(holder, isFluent && !hasRival && holder.kind !== 'prototype', values),
    )
  )
    return true;
  if (isExact(object, owner)) return !isFluent && isPlaceholder(method);
  return isPlaceholder(method) || hasOverride(owner, name, values) || isMeantForOverride(method);
}

/** `suite({ … });` hands over a table of functions, which may be run with any `this`. */
function isRegistered(literal: Node): boolean {
  const call = parentOf(literal);
  return (
    call?.type === 'CallExpression' &&
    call.parent.type === 'ExpressionStatement' &&
    !isCopyingCall(call)
  );
}

/** The `api` of `makeChainable(api);`, where the helper is out of view. */
function objectsGivenToWrappers(values: Values): Node[] {
  return values.entry.nodes('ExpressionStatement').flatMap(({ expression }) => {
    const isWrapper =
      expression.type === 'CallExpression' && isChainHelperName(calledNameOf(expression));
    return isWrapper && values.of(expression.callee).kind !== 'function'
      ? expression.arguments
      : [];
  });
}

/** `for (const key in api) api[key] = chainable(api[key])`, also in a helper. With `onlyWrapped`, `this[key] = value` stores data. */
function isRefilled(holder: Value, onlyWrapped: boolean, values: Values): boolean {
  const makesFunction = ({ content: { node } }: PropertyWrite): boolean => {
    const value = node && pastConstants(node);
    return (
      !value ||
      isFunction(value) ||
      value.type === 'CallExpression' ||
      values.of(value).kind === 'function'
    );
  };
  const writes = writesTo(holder, undefined, values.throughCallers);
  if (writes.some((write) => !onlyWrapped || makesFunction(write))) return true;
  // `Object.assign(this, options)` stores data too.
  if (onlyWrapped && holder.kind === 'instance') return false;
  return mixinsOf(holder, values).some(({ source }) => values.of(source).kind === 'unknown');
}

/** `var a = b, b = a` leads nowhere. */
const MOST_STEPS = 100;

/** True when `receiver` is the object that the code names, and not perhaps one derived from it. */
function isExact(receiver: Node, owner: Value, steps = 0): boolean {
  const inner = unwrap(receiver);
  if (inner.type === 'NewExpression' || inner.type === 'ObjectExpression') return true;
  if (inner.type === 'CallExpression' && !matchMethodCall(inner)) return owner.kind === 'object';
  const earlier =
    inner.type === 'CallExpression' ? matchMethodCall(inner)?.object : initialValueOf(inner);
  return !!earlier && steps < MOST_STEPS && isExact(earlier, owner, steps + 1);
}

/** True for a body that is empty or only complains, and so waits for an override. */
function isPlaceholder({ body }: FunctionNode): boolean {
  const complains = (expression: Node): boolean => isComplaint(matchMethodCall(expression)?.name);
  const doesNothing = (statement: Node): boolean =>
    (statement.type === 'ReturnStatement' &&
      (!statement.argument || isNothing(statement.argument))) ||
    (statement.type === 'ExpressionStatement' &&
      (typeof statement.directive === 'string' || complains(statement.expression)));
  return body.type === 'BlockStatement' && body.body.every(doesNothing);
}

function isMeantForOverride(method: FunctionNode): boolean {
  return ['abstract', 'virtual'].some((tag) => tagsOf(method, tag).length > 0);
}

/** True when an heir in view has its own `name`. */
function hasOverride(owner: Value, name: string, values: Values): boolean {
  const inherited = values.members(owner, name).map(({ holder }) => holder);
  return itemsOf(values.flow.heirsOf(owner.kind === 'instance' ? owner.of : owner, 'imports'))
    .flatMap((heir) => values.members(heir.kind === 'object' ? heir : instanceOf(heir), name))
    .some(({ holder }) => !inherited.includes(holder));
}
