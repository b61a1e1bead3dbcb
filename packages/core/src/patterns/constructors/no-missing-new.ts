import { definitionOf } from '../related.ts';
import { itemsOf, weakest } from '../../flow/answer.ts';
import { isConstructorFunction } from '../../flow/backward/this-values.ts';
import type { Flow } from '../../flow/flow.ts';
import { mentionsOfGlobal } from '../../flow/globals.ts';
import { usesOfKind } from '../../flow/use.ts';
import { agreed, functionValue, type Value } from '../../flow/value.ts';
import { isCapitalised, isMapperName, worksWithoutNew } from '../../models/construction.ts';
import { BASE_CLASSES } from '../../models/libraries/backbone.ts';
import { isBuiltinConstructor } from '../../models/platform.ts';
import { noRepair, type Offer } from '../../proof/repair.ts';
import { matchClassHelper } from '../../syntax/class-helpers.ts';
import { isStrict } from '../../syntax/dialect.ts';
import { isExpectedToThrow } from '../../syntax/expected-errors.ts';
import { invocationOf, resultsOf, variableHolding } from '../../syntax/functions.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { calledNameOf, calleeOf, dottedNameOf, keyOf } from '../../syntax/keys.ts';
import {
  enclosingFunction,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { isThisOrAlias } from '../../syntax/origins.ts';
import { isCopyingCall } from '../../syntax/property-writes.ts';
import { isDiscarded } from '../../syntax/reads.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { definePattern, type FileContext, type Report } from '../pattern.ts';
import { addNew, callParentOnThis, constructEach } from './add-new.ts';
import { constructorTestIn } from './constructor-names.ts';
import { matchConstructor } from './constructors.ts';
import { keysSetBy, usesOfThis } from './instance-members.ts';
import { prototypeMembersOf } from './prototype-members.ts';

type Message = 'calledClass' | 'calledFunction' | 'asCallback' | 'bareParent' | 'borrowedClass';

/** `Point(1, 2)` where `Point` sets up a `this` that the call does not give it. */
export const noMissingNew = definePattern({
  name: 'no-missing-new',
  description: 'Disallow calling a constructor without `new`',
  recommended: 'error',
  offers: ['fix', 'suggestion'],
  messages: {
    calledClass: '`{{name}}` is a class, and throws a TypeError when it is called without `new`.',
    calledFunction:
      '`{{name}}` sets up `this`, but without `new` it gets no new object, and this call yields no instance. Add `new`.',
    asCallback:
      '`{{caller}}` calls `{{name}}` without `new`, so it makes no instance. Pass a function that uses `new {{name}}`.',
    bareParent:
      'Called like this, `{{name}}` does not get the `this` of `{{child}}`, which stays without its members. Use `{{name}}.call(this)`.',
    borrowedClass:
      '`{{name}}` is a class, and throws a TypeError when it is run by `call` or `apply`. Derive from it with `extends`.',
  },
  visitors: { CallExpression: (call, file) => matchCall(call, file) ?? matchCallback(call, file) },
});

function matchCall(call: TSESTree.CallExpression, file: FileContext): Report<Message> | undefined {
  const { source, flow, values } = file;
  const direct = calleeOf(call);
  const isBorrowed = keyOf(direct) === 'call' || keyOf(direct) === 'apply';
  const callee = isBorrowed ? invocationOf(call).callee : direct;
  if (!constructorTestIn(source)(callee)) return undefined;
  const { possible, basis } = values.explained(() => values.passedTo(callee));
  const value = agreed(possible);
  const name = dottedNameOf(callee) ?? 'the constructor';
  const report = { at: callee, basis, data: { name }, related: definitionOf(value, name) };

  if (isClassLike(value, flow)) {
    if (isExpectedToThrow(call) || (isBorrowed && isFallbackForSuper(call))) return undefined;
    const reason = 'only `extends` and `super` can run a class on another object';
    return isBorrowed
      ? { ...report, message: 'borrowedClass', repair: () => noRepair(reason) }
      : { ...report, message: 'calledClass', repair: () => addNew(call, value, name) };
  }
  // `this.base = Shape; this.base()` gives the parent its `this`.
  const isOnThis = callee.type === 'MemberExpression' && isThisOrAlias(callee.object);
  if (isBorrowed || isOnThis) return undefined;
  if (extendsBackbone(value, flow) && !isExpectedToThrow(call)) {
    const repair = (): Offer => addNew(call, value, name);
    return { ...report, basis: weakest(basis, 'model'), message: 'calledFunction', repair };
  }
  if (value.kind !== 'function') return undefined;
  const fn = value.node;
  if (!needsNew(fn, flow) || isExpectedToThrow(call)) return undefined;

  const child = isDiscarded(call) ? matchConstructor(thisOwnerOf(call)) : undefined;
  if (child && child.fn !== fn && isConstructorFunction(fn) && callee.type === 'Identifier') {
    const data = { name, child: child.name };
    return {
      ...report,
      data,
      message: 'bareParent',
      repair: () => callParentOnThis(call, fn, child),
    };
  }
  // `app.Setup()` and a sloppy `Setup()` may well mean to fill `app` or the global object.
  const isMeant =
    callee.type === 'Identifier' &&
    isConstructorFunction(fn) &&
    (isStrict(fn) || !isDiscarded(call));
  const expectsObject = (): boolean => resultsOf(fn).length === 0 && isDereferenced(call, flow);
  return isMeant || isKnownConstructor(fn, flow) || expectsObject()
    ? { ...report, message: 'calledFunction', repair: () => addNew(call, value, name) }
    : undefined;
}

/** `super(); if (!this.listeners) Emitter.call(this);` is for a build in which the classes are functions. */
function isFallbackForSuper(call: Node): boolean {
  const fn = enclosingFunction(call);
  return (
    !!fn &&
    nodesWithin(fn, 'CallExpression').some(({ callee }) => callee.type === 'Super') &&
    guardsOf(call, fn).some(
      ({ test, isTrue }) =>
        !isTrue && test.type === 'MemberExpression' && isThisOrAlias(test.object),
    )
  );
}

/** `names.map(Tag)` */
function matchCallback(
  call: TSESTree.CallExpression,
  { source, flow, values }: FileContext,
): Report<Message> | undefined {
  const callback = call.arguments.at(-1);
  const caller = callback && calledNameOf(call);
  if (!callback || !isMapperName(caller) || !constructorTestIn(source)(callback)) return undefined;
  const value = values.of(callback);
  const isConstructor =
    value.kind === 'function'
      ? isConstructorFunction(value.node) && needsNew(value.node, flow)
      : isClassLike(value, flow);
  const calls = isConstructor ? usesOfKind(flow.usesOf(callback), 'call') : [];
  const bare = calls.find(({ receiver }) => receiver.kind === 'none');
  if (!bare || isExpectedToThrow(call)) return undefined;
  const name = dottedNameOf(callback) ?? 'the constructor';
  return {
    at: callback,
    message: 'asCallback',
    data: { name, caller: caller ?? '' },
    basis: bare.basis,
    related: definitionOf(value, name),
    repair: () => constructEach(callback, value, name),
  };
}

/** A class, or a built-in that insists on `new` and that no script replaces with a `Range` or `Text` of its own. */
function isClassLike(value: Value, flow: Flow): boolean {
  if (value.kind !== 'builtin') return value.kind === 'class';
  if (!isBuiltinConstructor(value.path) || worksWithoutNew(value.path)) return false;
  return !itemsOf(mentionsOfGlobal(value.path, flow)).some(({ isWrite }) => isWrite);
}

const DEEPEST_HEIR = 8;

/** Other libraries' `extend` may make a factory, and a `constructor` among the members may supply its own `new`. */
function extendsBackbone(value: Value, flow: Flow, depth = 0): boolean {
  const helper = value.kind === 'assembled' ? matchClassHelper(value.node) : undefined;
  if (!helper?.base || depth > DEEPEST_HEIR) return false;
  if (helper.members.properties.some((each) => [undefined, 'constructor'].includes(keyOf(each))))
    return false;
  return (
    BASE_CLASSES.has(dottedNameOf(helper.base) ?? '') ||
    extendsBackbone(flow.values.of(helper.base), flow, depth + 1)
  );
}

/** It has members for its instances, and neither returns another object nor supplies its own `new`. */
function needsNew(fn: FunctionNode, { values }: Flow): boolean {
  if (fn.type === 'ArrowFunctionExpression' || fn.async || fn.generator) return false;
  const own = variableHolding(fn)?.name;
  const guardsItself = nodesWithin(fn, 'NewExpression').some(
    (each) => calledNameOf(each) === own && isDiscarded(each),
  );
  if (guardsItself || !resultsOf(fn).every(isThisOrAlias)) return false;
  // `Object.assign(this, options)` and `Parent.call(this)`
  const isFilled = ({ parent }: Node): boolean =>
    parent?.type === 'CallExpression' &&
    enclosingFunction(parent) === fn &&
    (isCopyingCall(parent) || isCapitalised(dottedNameOf(invocationOf(parent).callee))) &&
    isThisOrAlias(parent.arguments[0] ?? parent);
  return (
    keysSetBy(fn).length > 0 ||
    usesOfThis(fn).some(isFilled) ||
    prototypeMembersOf(functionValue(fn), values).length > 0
  );
}

/** It has a prototype with members, or other code uses `new` on it. */
function isKnownConstructor(fn: FunctionNode, flow: Flow): boolean {
  return (
    prototypeMembersOf(functionValue(fn), flow.values).length > 0 ||
    usesOfKind(flow.usesOf(fn), 'construct').length > 0
  );
}

function isDereferenced(call: Node, flow: Flow): boolean {
  return usesOfKind(flow.usesOf(call), 'read', 'write').some(({ basis }) => basis !== 'guess');
}
