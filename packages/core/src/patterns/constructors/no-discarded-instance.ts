import { isWriteTarget } from '../../syntax/targets.ts';
import { itemsOf } from '../../flow/answer.ts';
import { accessesOfKey } from '../../syntax/reads.ts';
import { canFallOffEnd } from '../../syntax/completion.ts';
import { nameOf, returnsOf } from '../../syntax/functions.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { accessOn, calledNameOf, dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import {
  contains,
  isFunction,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { propertyWritesIn } from '../../syntax/property-writes.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import {
  hasWithin,
  isWithin,
  nodesWithin,
  sourceOf,
  type SourceFile,
} from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { assignedPrototypesOf } from '../../flow/backward/inheritance.ts';
import { isFullyKnown } from '../../flow/backward/members.ts';
import { instanceOf, nodeOf, prototypeFor, type Value } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { usesOfKind } from '../../flow/use.ts';
import { isCapitalised } from '../../models/construction.ts';
import { definePattern, type FileContext, type Report } from '../pattern.ts';
import { noRepair } from '../../proof/repair.ts';
import { matchConstructor, type Constructor } from './constructors.ts';
import { keysFilledBy, methodsOf } from './instance-members.ts';
import { keysReadByMethodsOf, methodsCalledOn } from './needed-members.ts';

/** `function Channel() { this.readers = []; return { … }; }`, where `new` yields the literal and drops the instance. */
export const noDiscardedInstance = definePattern({
  name: 'no-discarded-instance',
  description: 'Disallow constructors that set up an instance and then return another object',
  recommended: 'error',
  offers: [],
  messages: {
    lostState:
      '`new {{constructor}}()` yields this object in place of the instance, so `this.{{name}}` is lost. Put the members on one of the two, and return only that.',
    lostMethod:
      '`new {{constructor}}()` yields this object, which does not inherit from `{{constructor}}.prototype` and has no `{{name}}`. Fill `this` and drop the `return`.',
  },
  visitors: { FunctionDeclaration: matchDiscard, FunctionExpression: matchDiscard },
});

function matchDiscard(
  fn: FunctionNode,
  { source, values }: FileContext,
): Report<'lostState' | 'lostMethod'> | undefined {
  const isNamedLikeOne =
    fn.parent.type === 'MethodDefinition'
      ? fn.parent.kind === 'constructor'
      : fn.parent.type !== 'CallExpression';
  if (!isNamedLikeOne || !hasWithin(fn, source.nodes('ReturnStatement'))) return undefined;
  if (
    fn.parent.type !== 'MethodDefinition' &&
    accessesOfKey(source, 'prototype').length === 0 &&
    receiverUsesOf(fn).length === 0
  )
    return undefined;
  const constructor = returnsOf(fn).some(({ argument }) => argument)
    ? matchConstructor(fn)
    : undefined;
  if (!constructor) return undefined;
  const returns = returnsOf(fn).filter((each) => !isGuardForNew(each, fn));
  const given = returns.flatMap(({ argument }) =>
    argument && !isInstanceItself(unwrap(argument)) ? argument : [],
  );
  const last = returns.at(-1);
  // A constructor that ends by keeping its instance chooses between the two on purpose.
  if (!last?.argument || !given.includes(last.argument) || canFallOffEnd(fn)) return undefined;
  if (worksOnPrototypes(fn, values)) return undefined;

  const results = given.flatMap((result) => values.possible(result));
  if (!results.every((result) => isAnotherObject(result, constructor, values))) return undefined;
  const isLost = (name: string): boolean =>
    !name.startsWith('#') && results.every((result) => values.members(result, name).length === 0);
  const isAlways = given.length === returns.length;
  const needed = [
    ...keysReadByMethodsOf(results, fn, values),
    ...(isAlways ? methodsCalledOn(constructor, values) : []),
  ];
  const instance = instanceOf(constructor.value);
  const name =
    (isAlways ? unreachableMembersOf(constructor, values) : []).find(isLost) ??
    needed.find((key) => isLost(key) && values.members(instance, key).length > 0);
  if (name === undefined || isPlainFunction(constructor, values)) return undefined;
  if (results.some((result) => mayBeDecorated(result, fn, values))) return undefined;
  if (
    results.some(
      (result) =>
        result.kind === 'instance' && arePassedTogether([result.of, constructor.value], values),
    )
  )
    return undefined;
  const isState = values.members(instance, name).some(({ holder }) => holder === instance);
  return {
    at: last,
    range: [last.range[0], last.range[0] + 'return'.length],
    message: isState ? 'lostState' : 'lostMethod',
    data: { constructor: constructor.name, name },
    repair: () => noRepair('only the author knows which of the two objects is meant'),
  };
}

/** `lib.selection = function () { return root; }` may have a prototype only for plugins to add to. */
function isPlainFunction({ fn, name, value }: Constructor, { flow }: Values): boolean {
  return (
    !isCapitalised(name) &&
    receiverUsesOf(fn).length === 0 &&
    usesOfKind(flow.usesOf(value, 'project'), 'construct').length === 0
  );
}

/** `super()` yields `this`. */
function isInstanceItself(node: Node): boolean {
  return (
    node.type === 'ThisExpression' ||
    (node.type === 'CallExpression' && node.callee.type === 'Super')
  );
}

/** The members of an instance that nothing holds on to. */
function unreachableMembersOf(constructor: Constructor, values: Values): string[] {
  const methods = methodsOf(constructor, values);
  const filled = keysFilledBy(constructor, methods);
  return !filled || (methods.length === 0 && isOnlyBorrowed(constructor.fn, values))
    ? []
    : [...filled, ...methods];
}

/** `decorate(result); return result;` may give the result any member. */
function mayBeDecorated(result: Value, fn: FunctionNode, values: Values): boolean {
  return usesOfKind(values.flow.usesOf(result, 'file'), 'pass').some(
    ({ site, path, position }) =>
      path.length === 0 &&
      position !== 'this' &&
      isWithin(fn, site) &&
      values.of(site.callee).kind !== 'builtin',
  );
}

/** A constructor that works on prototypes may well link its result to its own. */
function worksOnPrototypes({ body }: FunctionNode, values: Values): boolean {
  const mayLink = (access: TSESTree.MemberExpression): boolean => {
    const key = keyOf(access) ?? '';
    const member = accessOn(access);
    // `Array.prototype.slice` and the definition of a method link nothing.
    if (key === 'prototype')
      return !member || !(isWriteTarget(member) || values.of(access).kind === 'builtin');
    return (
      ['__proto__', 'constructor', 'getPrototypeOf', 'setPrototypeOf'].includes(key) ||
      dottedNameOf(access) === 'arguments.callee'
    );
  };
  return (
    nodesWithin(body, 'MemberExpression').some(mayLink) ||
    nodesWithin(body, 'MetaProperty').some(({ parent }) => parent.type !== 'UnaryExpression')
  );
}

/** `if (!(this instanceof Point)) return new Point(x);` */
function isGuardForNew(statement: TSESTree.ReturnStatement, fn: FunctionNode): boolean {
  const asksForInstance = (test: Node): boolean =>
    test.type === 'MetaProperty' ||
    (test.type === 'BinaryExpression' &&
      test.operator === 'instanceof' &&
      unwrap(test.left).type === 'ThisExpression');
  return guardsOf(statement, fn).some(({ test, isTrue }) => !isTrue && asksForInstance(test));
}

/** `Mixin.call(target)` fills an object that its caller keeps. */
function isOnlyBorrowed(fn: FunctionNode, { flow }: Values): boolean {
  const callers = itemsOf(flow.callersOf(fn, 'project'));
  return callers.length > 0 && callers.every(({ receiver }) => receiver.kind === 'given');
}

/** All that the file makes the prototype of an existing object. */
const adoptedPrototypesIn = memo((source: SourceFile): Node[] => [
  ...(propertyWritesIn(source).byName.get('__proto__') ?? []).flatMap(
    ({ content }) => content.node ?? [],
  ),
  ...source
    .nodes('CallExpression')
    .flatMap((call) => (calledNameOf(call) === 'setPrototypeOf' ? (call.arguments[1] ?? []) : [])),
]);

/** `derive(Child, Parent)` may link the two in any way. */
function arePassedTogether(constructors: readonly Value[], values: Values): boolean {
  const calls = values.entry
    .nodes('CallExpression')
    .map((call) => call.arguments.filter(({ type }) => type === 'Identifier'));
  return calls.some(
    (names) =>
      names.length > 1 &&
      constructors.every((wanted) => names.some((name) => values.of(name) === wanted)),
  );
}

function isAnotherObject(result: Value, { fn, value }: Constructor, values: Values): boolean {
  const isObject =
    result.kind === 'object' ||
    result.kind === 'function' ||
    result.kind === 'instance' ||
    result.kind === 'native';
  // A singleton replaces its constructor with one that returns the first instance.
  const maker = result.kind === 'instance' ? nodeOf(result) : undefined;
  if (!isObject || (maker && sourceOf(maker) === sourceOf(fn) && contains(maker, fn))) return false;
  // `Query.fn.init.prototype = Query.fn` goes through the very object that it links, and is not always resolved.
  const name = isFunction(maker) ? nameOf(maker) : undefined;
  const relinked = propertyWritesIn(sourceOf(fn)).byName.get('prototype') ?? [];
  if (name !== undefined && relinked.some(({ object }) => keyOf(object) === name)) return false;
  // `buffer.__proto__ = Bytes.prototype` makes an instance of a built-in object.
  if (
    result.kind === 'native' &&
    adoptedPrototypesIn(sourceOf(fn)).some((link) => values.of(link) === prototypeFor(value))
  )
    return false;
  const own = [
    prototypeFor(value),
    ...assignedPrototypesOf(value, values).filter(({ kind }) => kind === 'prototype'),
  ];
  return isFullyKnown(result, values) && !values.chainOf(result).some((link) => own.includes(link));
}
