import { nativeTypeOf, primitive } from '../../flow/value.ts';
import { canComplete } from '../../syntax/completion.ts';
import { invocationThrough, resultsOf, returnsOf, targetOf } from '../../syntax/functions.ts';
import { matchMethodCall } from '../../syntax/keys.ts';
import { isNamed, type Node } from '../../syntax/nodes.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { conditionsOf, outcomesOf } from './conditions.ts';
import { emptyExitsOf, yieldsNothing, type EmptyExit } from './exits.ts';
import { answerOf, builtinCalledBy, forwardsOf, operationsOf, type Operation } from './forwards.ts';
import type { Trap } from './handlers.ts';
import { initialiserOf, isTargetMember, mentions, ownNodes, resolved, roleOf } from './roles.ts';
import { targetsOf } from './targets.ts';
import { TRAPS } from './traps.ts';

/** The forward on the way to `exit` whose answer the trap throws away. */
export function discardedBefore({ pasts }: EmptyExit, trap: Trap): Operation | undefined {
  const givesNoAnswer = resultsOf(trap.fn).length === 0;
  // `target[key]()` makes a read into a command, which needs no answer.
  const isOnlyKept = (node: Node): boolean =>
    targetOf(node) !== undefined || (trap.name === 'get' && !invocationThrough(node));
  return [...pasts]
    .filter((past) => typeof past !== 'string')
    .find(
      (each) =>
        parentOf(answerOf(each))?.type === 'ExpressionStatement' ||
        (givesNoAnswer && isOnlyKept(answerOf(each))),
    );
}

/** The last statement of a trap that returns nothing, when that is an answer from elsewhere: `key in store;`, `Object.keys(target);`. */
export function unreturnedAnswerOf(trap: Trap): Node | undefined {
  const { fn, name, values } = trap;
  const last =
    fn.body.type === 'BlockStatement' && !fn.async && returnsOf(fn).length === 0
      ? fn.body.body.at(-1)
      : undefined;
  if (last?.type !== 'ExpressionStatement' || TRAPS[name].result === 'success' || name === 'apply')
    return undefined;
  const answer = unwrap(last.expression);
  if (forwardsOf(trap).some(({ node }) => node === answer)) return undefined;
  if (operationsOf(trap).some(({ node }) => node === answer)) return last;
  const isAnswer =
    (name === 'get' && builtinCalledBy(answer, trap) === 'Map.prototype.get') ||
    (name === 'has' &&
      ['has', 'hasOwn', 'hasOwnProperty', 'includes'].includes(
        matchMethodCall(answer)?.name ?? '',
      )) ||
    (name === 'ownKeys' && nativeTypeOf(values.of(answer)) === 'Array');
  return isAnswer ? last : undefined;
}

/** The exits that give `undefined` where that is not a fair answer. */
export function brokenExitsOf(trap: Trap): EmptyExit[] {
  const { result } = TRAPS[trap.name];
  if (isIdleTrap(trap)) return [];
  return emptyExitsOf(trap).filter((exit) => {
    if (unreturnedAnswerOf(trap)) return true;
    if (result === 'success') return !followsFailure(exit, trap);
    if (result === 'object' || result === 'objectOrNull' || trap.name === 'isExtensible')
      return true;
    // `has` may well say no by saying nothing, as long as it can also say yes.
    if (
      trap.name === 'has' &&
      resultsOf(trap.fn).every((each) => yieldsNothing(unwrap(each), trap))
    )
      return true;
    return (
      discardedBefore(exit, trap) !== undefined && !(trap.name === 'apply' && callsProcedure(trap))
    );
  });
}

/** After `if (Reflect.set(…)) return true;` only failure is left, and `undefined` says so. */
function followsFailure(exit: EmptyExit, trap: Trap): boolean {
  const leaving = ownNodes(trap, 'IfStatement').filter(
    ({ consequent }) =>
      !canComplete(consequent) && consequent.range[1] <= (exit.node?.range[0] ?? Infinity),
  );
  const isTested = ({ node }: Operation): boolean =>
    node.type !== 'AssignmentExpression' &&
    leaving.some(({ test }) => resolved(test, trap) === node);
  return [...exit.pasts].every((past) => typeof past !== 'string' && isTested(past));
}

/** True for a trap that is there to refuse, or that the engine cannot reach. */
function isIdleTrap(trap: Trap): boolean {
  const { body } = trap.fn;
  // Only a proxy of a function can be constructed.
  if (trap.name === 'construct' && body.type === 'BlockStatement' && body.body.length === 0) {
    return !targetsOf(trap).some(({ kind }) => kind === 'function' || kind === 'class');
  }
  // `if (isDevelopment) throw …` refuses either way, once with a better message.
  const onlyThrows =
    ownNodes(trap, 'ThrowStatement').length > 0 &&
    resultsOf(trap.fn).length === 0 &&
    forwardsOf(trap).length === 0;
  return (
    onlyThrows &&
    TRAPS[trap.name].result === 'success' &&
    !mentions('value', body, trap) &&
    emptyExitsOf(trap).every(({ pasts }) => !pasts.has('elsewhere'))
  );
}

function callsProcedure(trap: Trap): boolean {
  return targetsOf(trap).every((callee) => {
    if (callee.kind === 'builtin') return callee.path.startsWith('console.');
    const isAwaited = callee.kind === 'function' && (!callee.node.async || trap.fn.async);
    return isAwaited && !callee.node.generator && resultsOf(callee.node).length === 0;
  });
}

/** The results of a `set` trap that are the assigned value, which is falsy for `0`, `''` and `null`. */
export function assignedResultsOf(trap: Trap): Node[] {
  if (trap.name !== 'set' || trap.fn.async) return [];
  const isFallback = (node: Node): boolean => {
    const parent = parentOf(node);
    return parent?.type === 'LogicalExpression' && unwrap(parent.left) === node;
  };
  return resultsOf(trap.fn)
    .flatMap(outcomesOf)
    .map(withoutCoercion)
    .filter(
      (result) =>
        !isFallback(result) && isAssignedValue(result, trap) && !isKnownTruthy(result, trap),
    );
}

/** The `x` of `!!x` and of `Boolean(x)`. */
function withoutCoercion(node: Node): Node {
  const negated = (each: Node): Node | undefined =>
    each.type === 'UnaryExpression' && each.operator === '!' ? unwrap(each.argument) : undefined;
  if (node.type === 'CallExpression' && isNamed(node.callee, 'Boolean'))
    return unwrap(node.arguments[0] ?? node);
  const once = negated(node);
  return (once && negated(once)) ?? node;
}

function mayBeFalsy(node: Node, trap: Trap): boolean {
  if (node.type === 'Literal') return !node.value;
  if (node.type === 'LogicalExpression' && node.operator === '||')
    return mayBeFalsy(unwrap(node.right), trap);
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].map(unwrap).some((branch) => mayBeFalsy(branch, trap));
  if (roleOf(node, trap) === 'value') return !isKnownTruthy(node, trap);
  // `JSON.stringify(value)` and its like are never empty.
  if (node.type === 'CallExpression' && trap.values.of(node) === primitive('string')) return false;
  return trap.values.possible(node).some(({ kind }) => kind === 'unknown' || kind === 'primitive');
}

function isAssignedValue(result: Node, trap: Trap): boolean {
  const inner = resolved(result, trap);
  if (roleOf(inner, trap) === 'value') return true;
  if (inner.type === 'AssignmentExpression') {
    return (
      inner.operator === '=' &&
      mayBeFalsy(unwrap(inner.right), trap) &&
      mentions('value', inner.right, trap)
    );
  }
  // `target[key] = value; return target[key];`
  return (
    isTargetMember(inner, trap) &&
    !initialiserOf(result, trap) &&
    forwardsOf(trap).some(({ node }) => node.range[1] <= inner.range[0])
  );
}

/** `if (!value) return false;` and `if (value instanceof Part)` leave only truthy values. */
function isKnownTruthy(result: Node, trap: Trap): boolean {
  const isReplaced = ownNodes(trap, 'AssignmentExpression').some(
    ({ left, operator }) => operator === '||=' && roleOf(left, trap) === 'value',
  );
  return (
    isReplaced ||
    conditionsOf(result, trap).some(({ test, isTrue }) => {
      const subject =
        test.type === 'CallExpression' && builtinCalledBy(test, trap) === 'Array.isArray'
          ? test.arguments[0]
          : test;
      if (test.type !== 'BinaryExpression')
        return isTrue === true && roleOf(subject, trap) === 'value';
      if (test.operator === 'instanceof')
        return isTrue === true && roleOf(test.left, trap) === 'value';
      const isTypeTest =
        test.left.type === 'UnaryExpression' && roleOf(test.left.argument, trap) === 'value';
      return (
        isTypeTest &&
        test.right.type === 'Literal' &&
        test.right.value === 'function' &&
        test.operator.startsWith('=') === isTrue
      );
    })
  );
}
