import { CANCELLERS, isTeardownName } from '../../models/module-idioms.ts';
import { isCopyingCall } from '../../syntax/property-writes.ts';
import { isNothing } from '../../syntax/reads.ts';
import { nameOf } from '../../syntax/functions.ts';
import { guardsOf, type Guard } from '../../syntax/guards.ts';
import { accessOn, calledNameOf, keyOf, stringOf } from '../../syntax/keys.ts';
import {
  ancestorsOf,
  closest,
  contains,
  enclosingFunction,
  isCall,
  isEmptyLiteral,
  isFunction,
  isLoop,
  isNamed,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import { writesOf, type Variable } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { ownerOf } from './owners.ts';
import type { Reveal } from './reveals.ts';
import { scheduleOf } from './schedule.ts';

type Write = TSESTree.Identifier;

/** True for a write in a closure that leaves nothing stale, whenever it runs. */
export function isHarmlessWrite(write: Write, reveal: Reveal): boolean {
  return [
    isSelfReplacement,
    isFilledInPlace,
    isRelease,
    isMirrored,
    isOnOtherBranch,
    isBehindReturn,
    isMemoOfProperty,
    isDoneInSetUp,
  ].some((test) => test(write, reveal));
}

/** The assignments of `a = b = c` that `write` is a part of, outermost first. */
function chainAround({ parent }: Write): TSESTree.AssignmentExpression[] {
  let link: Node = parent;
  while (link.parent?.type === 'AssignmentExpression') link = link.parent;
  const chain: TSESTree.AssignmentExpression[] = [];
  for (; link.type === 'AssignmentExpression' && link.operator === '='; link = link.right)
    chain.push(link);
  return chain;
}

/** `advice = handle.advice = null`, or a later `lib.state.advice = null`, keeps the two in step under whatever name the object goes. */
function isMirrored(write: Write, { key }: Reveal): boolean {
  const chain = chainAround(write);
  const fn = enclosingFunction(write);
  const isEcho = ({ left }: TSESTree.AssignmentExpression): boolean =>
    left.type === 'MemberExpression' &&
    left.object.type === 'MemberExpression' &&
    keyOf(left) === key;
  return (
    chain.some(({ left }) => keyOf(left) === key) ||
    (!!fn && nodesWithin(fn, 'AssignmentExpression').some(isEcho))
  );
}

/** `if (found !== undefined) return { found }` reveals the variable only once a closure has given it a value. */
export function isAwaitedByTest({ at, object, variable }: Reveal): boolean {
  const isSet = ({ test, isTrue }: Guard): boolean =>
    test.type === 'BinaryExpression'
      ? isNamed(test.left, variable.name) &&
        isNothing(test.right) &&
        test.operator.startsWith('!') === isTrue
      : isTrue && isNamed(test, variable.name);
  return isUnsetByOwner(variable, object.owner) && guardsOf(at, object.owner).some(isSet);
}

function isUnsetByOwner(variable: Variable, owner: Node): boolean {
  return (
    variable.defs[0]?.type === 'Variable' &&
    writesOf(variable).every((each) => ownerOf(each) !== owner)
  );
}

/** A closure that is made in one branch of an `if` does not exist in a call that reveals the variable in the other. */
function isOnOtherBranch(write: Write, { at, object }: Reveal): boolean {
  const around = [...ancestorsOf(write)];
  const fork = around.findIndex((node) => contains(node, at));
  const within = around.slice(fork, around.indexOf(object.owner));
  const [choice] = within;
  if (choice?.type !== 'IfStatement' || contains(choice.test, write) || contains(choice.test, at))
    return false;
  // A loop, or a second call of an inner function, may take both branches.
  return within.every(
    ({ type }) => type === 'IfStatement' || type === 'BlockStatement' || type === 'TryStatement',
  );
}

/** Nor does one that is made behind the `return` which takes the object away. */
function isBehindReturn(write: Write, { at, object }: Reveal): boolean {
  const exit = closest(at, ({ type }) => type === 'ReturnStatement');
  if (!exit || enclosingFunction(exit) !== object.owner) return false;
  const closure = [...ancestorsOf(write)].find(
    (around) => isFunction(around) && enclosingFunction(around) === object.owner,
  );
  // A declaration is hoisted, a loop may have made the closure on an earlier turn, and `finally` runs after the `return`.
  const mayRunBoth = (around: Node): boolean =>
    (isLoop(around) || around.type === 'TryStatement') &&
    contains(around, write) &&
    contains(object.owner, around);
  const isLater =
    !!closure && closure.type !== 'FunctionDeclaration' && closure.range[0] >= exit.range[1];
  return isLater && ![...ancestorsOf(exit)].some(mayRunBoth);
}

/** `destroy() { view = null; }` and `clearTimeout(timer); timer = null;` let go of something that nobody will ask for again. */
function isRelease(write: Write): boolean {
  const fn = enclosingFunction(write);
  const value = chainAround(write).at(-1)?.right;
  if (!fn || !value) return false;
  // A listener goes by its event: `on('destroy', …)` and `attachEvent('onDestroy', …)`.
  const event = isCall(fn.parent) ? stringOf(fn.parent.arguments[0]) : undefined;
  if ([event, nameOf(fn)].some(isTeardownName)) return isNothing(value) || isEmptyLiteral(value);
  const cancels = (call: TSESTree.CallExpression): boolean =>
    CANCELLERS.has(calledNameOf(call)) && isNamed(call.arguments[0], write.name);
  return isNothing(value) && nodesWithin(fn, 'CallExpression').some(cancels);
}

/** `x = Object.assign(x, more)`, `x = extend(x || {}, more)` and `x = step(x) || x` are written to change the object that is there. */
function isFilledInPlace(write: Write): boolean {
  const value = chainAround(write).at(-1)?.right;
  if (
    value?.type === 'LogicalExpression' &&
    value.left.type === 'CallExpression' &&
    isNamed(value.right, write.name)
  )
    return nodesWithin(value.left, 'Identifier').some(({ name }) => name === write.name);
  const first =
    value?.type === 'CallExpression' && isCopyingCall(value) ? value.arguments[0] : undefined;
  return isNamed(
    first?.type === 'LogicalExpression' && first.operator !== '&&' ? first.left : first,
    write.name,
  );
}

/** `function load() { load = cached; … }` still works through the old reference. */
function isSelfReplacement(write: Write): boolean {
  const fn = enclosingFunction(write);
  return (
    !!fn &&
    nameOf(fn) === write.name &&
    (fn.type === 'FunctionDeclaration' || fn.parent.type === 'VariableDeclarator')
  );
}

/** `if (this.size !== size) size = this.size` follows the property, and needs the two to be apart. */
function isMemoOfProperty(write: Write, { key }: Reveal): boolean {
  const fn = enclosingFunction(write);
  if (!fn || !receiverUsesOf(fn).some((use) => keyOf(accessOn(use) ?? use) === key)) return false;
  const isVariable = (node: Node): boolean => isNamed(node, write.name);
  const compares = (test: Node): boolean =>
    test.type === 'LogicalExpression'
      ? compares(test.left) || compares(test.right)
      : test.type === 'BinaryExpression' &&
        test.operator.startsWith('!') &&
        [test.left, test.right].some(isVariable);
  return guardsOf(write, fn).some(({ test }) => compares(test));
}

/** `if (!cache) cache = {}` and `if (typeof size === 'string') size = +size` act once, and the set-up has run them. */
function isDoneInSetUp(write: Write, { object, site }: Reveal): boolean {
  const isUnmet = ({ test, isTrue }: Guard): boolean => {
    if (test.type !== 'BinaryExpression') return !isTrue && isNamed(test, write.name);
    const { left, right, operator } = test;
    const isKindTest =
      left.type === 'UnaryExpression'
        ? isNamed(left.argument, write.name)
        : isNamed(left, write.name) && isNothing(right);
    return isKindTest && operator.startsWith('=') === isTrue;
  };
  // A flag such as `if (!isOpen) isOpen = true` has a writer that turns it back, which is judged by itself.
  const isOnce = guardsOf(write, enclosingFunction(write)).some(isUnmet);
  return isOnce && scheduleOf(object).runsBefore(write, site.range[0]) === 'yes';
}

/** True when the variable has no value but the one that unknown code lets `write` collect before the reveal. */
export function isCollecting(write: Write, { object, site, variable }: Reveal): boolean {
  return (
    isUnsetByOwner(variable, object.owner) &&
    scheduleOf(object).runsBefore(write, site.range[0]) === 'perhaps'
  );
}
