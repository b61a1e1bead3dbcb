import { isVoidMethod } from '../../models/void-methods.ts';
import { canFallOffEnd } from '../../syntax/completion.ts';
import { isNothing } from '../../syntax/reads.ts';
import { resultsOf, returnsOf } from '../../syntax/functions.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { dottedNameOf, keyOf, stringOf } from '../../syntax/keys.ts';
import type { FunctionNode, Node, TSESTree } from '../../syntax/nodes.ts';
import { isThisOrAlias, matchParameter } from '../../syntax/origins.ts';
import { propertyWritesIn } from '../../syntax/property-writes.ts';
import { isLocalTo } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { ANYTHING, primitive, UNKNOWN, type Possible, type Value } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';

const NOTHING: Possible = [primitive('undefined')];

/** What one call of `method` may return. `isFluent` says that the chain goes on with a member of the same object. */
export function resultsOfLink(
  call: TSESTree.CallExpression,
  method: Value,
  isFluent: boolean,
  values: Values,
): Possible {
  if (method.kind === 'builtin') return isVoidMethod(method.path) ? NOTHING : values.possible(call);
  if (method.kind !== 'function' || method.node.async || method.node.generator) return ANYTHING;
  const fn = method.node;
  const isReached = (result: Node): boolean =>
    guardsOf(result, fn).every(({ test, isTrue }) => outcomeOf(test, fn, call, values) !== !isTrue);
  const results = resultsOf(fn).filter(isReached).map(unwrap);
  const hasBareEnd = canFallOffEnd(fn) || returnsOf(fn).some(({ argument }) => !argument);
  if ((hasBareEnd || results.length > 0) && results.every((result) => isVoidCall(result, values)))
    return NOTHING;
  return results.some((result) => mayBeFilledUnseen(result, isFluent, values))
    ? ANYTHING
    : values.possible(call);
}

/** The bare `return` by which a method that otherwise returns `this` leaves, where its object's state decides and no argument does. */
export function earlyExitOf(fn: FunctionNode): Node | undefined {
  if (fn.async || fn.generator || !resultsOf(fn).some(isThisOrAlias)) return undefined;
  const isLocal = (name: Node): boolean => isLocalTo(fn, name) && !isThisOrAlias(name);
  const readsOnlyState = (test: Node): boolean =>
    nodesWithin(test, 'MemberExpression').some(({ object }) => isThisOrAlias(object)) &&
    !nodesWithin(test, 'Identifier').some(isLocal);
  return returnsOf(fn).find(({ argument, parent }) => {
    const branch = parent.type === 'BlockStatement' ? parent.parent : parent;
    return (
      !argument &&
      branch.type === 'IfStatement' &&
      branch.parent === fn.body &&
      readsOnlyState(branch.test)
    );
  });
}

function isVoidCall(node: Node, values: Values): boolean {
  const callee = node.type === 'CallExpression' ? values.of(node.callee) : UNKNOWN;
  return callee.kind === 'builtin' && isVoidMethod(callee.path);
}

/** `this.parent = false` may only stand in until other code stores an object there. */
function mayBeFilledUnseen(result: Node, isFluent: boolean, values: Values): boolean {
  const key = result.type === 'MemberExpression' ? keyOf(result) : undefined;
  if (key === undefined || key === 'length' || key === 'size') return false;
  const writes = [sourceOf(result), values.entry].flatMap(
    (source) => propertyWritesIn(source).byName.get(key) ?? [],
  );
  return !isFluent || writes.some((write) => values.holdersOf(write).includes(UNKNOWN));
}

/** How a test of `arguments.length`, or for a missing argument, comes out in `call`. A getter and setter in one has such a test. */
function outcomeOf(
  test: Node,
  fn: FunctionNode,
  call: TSESTree.CallExpression,
  values: Values,
): boolean | undefined {
  const count = call.arguments.length;
  if (call.arguments.some(({ type }) => type === 'SpreadElement')) return undefined;
  const isCount = (node: Node): boolean =>
    fn.type !== 'ArrowFunctionExpression' && dottedNameOf(node) === 'arguments.length';
  const isGiven = (node: Node): boolean | undefined => {
    const place = matchParameter(node);
    if (place?.fn !== fn || fn.params.some(({ type }) => type === 'AssignmentPattern'))
      return undefined;
    const given = call.arguments[place.index];
    if (!given) return false;
    const possible = values.possible(given);
    return possible.some(
      (each) => each === UNKNOWN || each === primitive('undefined') || each === primitive('null'),
    )
      ? undefined
      : true;
  };
  if (isCount(test)) return count > 0;
  if (test.type !== 'BinaryExpression') return isGiven(test) === false ? false : undefined;

  const { left, right, operator } = test;
  const isNegated = operator.startsWith('!');
  const isEquality = ['==', '!=', '===', '!=='].includes(operator);
  if (isCount(left) && right.type === 'Literal' && typeof right.value === 'number') {
    if (isEquality) return (count === right.value) !== isNegated;
    return operator === '<'
      ? count < right.value
      : operator === '>'
        ? count > right.value
        : undefined;
  }
  const isTypeTest =
    left.type === 'UnaryExpression' &&
    left.operator === 'typeof' &&
    stringOf(right) === 'undefined';
  const isValueTest = isNothing(right) && (right.type !== 'Literal' || operator.length === 2);
  const given =
    isEquality && (isTypeTest || isValueTest)
      ? isGiven(isTypeTest ? left.argument : left)
      : undefined;
  return given === undefined ? undefined : given === isNegated;
}
