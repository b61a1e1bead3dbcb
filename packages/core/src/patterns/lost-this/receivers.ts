// The receiver that one use gives a function.
import { usesOfKind, type Use, type UseOf } from '../../flow/use.ts';
import type { Value } from '../../flow/value.ts';
import {
  collectionMadeBy,
  hasNamesakeInJquery,
  isNameOfElementSet,
} from '../../models/libraries/jquery.ts';
import {
  addsListener,
  adoptsLiteral,
  isContextKey,
  isHandlerSlot,
  isProtocolKey,
} from '../../models/vocabulary.ts';
import { isEsModule } from '../../syntax/dialect.ts';
import { isExpectedToThrow } from '../../syntax/expected-errors.ts';
import { invocationOf, parameterAt, type Invocation } from '../../syntax/functions.ts';
import { calledNameOf, keyOf, matchMethodCall, stringOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import {
  enclosingFunction,
  isCall,
  isFunction,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { isDiscarded, isNothing } from '../../syntax/reads.ts';
import { argumentsUsesOf } from '../../syntax/receivers.ts';
import { readsOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { SUPPLIED, type Receiving } from './call.ts';
import {
  isContextCarried,
  isInheritedManager,
  isOwnerPassed,
  mayKnowOwner,
  type Owner,
} from './owner.ts';

export function receivingOfUse(use: Use, owner: Owner): Receiving | undefined {
  switch (use.kind) {
    case 'call':
      return receivingOfCall(use, owner);
    case 'bind':
      return receivingOfBind(use, owner);
    case 'construct':
    case 'inherit':
      return SUPPLIED;
    case 'store':
      return receivingOfStore(use, owner);
    case 'export':
      return receivingOfExport(use);
    case 'return':
      return receivingOfResult(use);
    default:
      return undefined;
  }
}

function receivingOfCall(use: UseOf<'call'>, owner: Owner): Receiving | undefined {
  const { at, site, receiver, callback, invocation } = use;
  if (receiver.kind === 'unknown') return SUPPLIED;
  if (callback && isCall(site)) return receivingOfCallback(use, invocationOf(site), owner);
  if (receiver.kind === 'chosen') return { kind: 'chosen' };
  if (receiver.kind === 'given') {
    const isExplicit = invocation && invocation.callee !== unwrap(invocation.call.callee);
    const isOnAdopted = owner.values.possible(receiver.node).some(isAdoptedLiteral);
    if (isOnAdopted) return undefined;
    return isExplicit ? SUPPLIED : { kind: 'dispatched', target: receiver.node };
  }
  if (isExpectedToThrow(site) || isExpectedToThrow(at)) return SUPPLIED;
  return { kind: 'bare', isCertain: use.basis !== 'guess', keepsResult: use.keepsResult };
}

/** In `derive(Base).extend({ a() { this.b(); }, b })` the `this` is whatever adopts the literal. */
function isAdoptedLiteral(value: Value): boolean {
  const taker = value.kind === 'object' ? value.node.parent : undefined;
  return isCall(taker) && adoptsLiteral(calledNameOf(taker));
}

function receivingOfCallback(
  use: UseOf<'call'>,
  invocation: Invocation,
  owner: Owner,
): Receiving | undefined {
  const { at, receiver, callback: by } = use;
  const { call } = invocation;
  const isByName = owner.flow.calleesOf(invocation).rows.some(({ basis }) => basis === 'guess');
  if (isByName && isInheritedManager(invocation, owner)) return SUPPLIED;
  if (by?.this === 'receiver') {
    const takesNoContext = !isByName || calledNameOf(call) === 'addEventListener';
    return takesNoContext && use.row?.isPartial !== true
      ? { kind: 'dispatched', target: dispatcherOf(invocation) }
      : receivingOfListener(at, invocation, owner);
  }
  if (receiver.kind === 'chosen')
    return mayKnowOwner(at, invocation, owner)
      ? SUPPLIED
      : { kind: by?.isOnRecord ? 'handed' : 'chosen' };
  if (receiver.kind === 'given')
    return by && by.at.length > 1 ? { kind: 'dispatched', target: receiver.node } : SUPPLIED;
  if (isExpectedToThrow(call)) return SUPPLIED;

  const name = calledNameOf(call) ?? '';
  const keepsResult = use.keepsResult && (by?.when === 'now' || !isDiscarded(call));
  const mayBeOther = isByName && use.row?.alsoByName === true;
  const other = mayBeOther ? receivingOfNamesake(at, invocation, owner) : undefined;
  const isCertain = !mayBeOther || !hasNamesakeInJquery(name);
  return other ?? { kind: 'bare', isCertain, keepsResult, by };
}

/** What shows that a method which is named like one of arrays or promises is a library's. */
function receivingOfNamesake(
  site: Node,
  invocation: Invocation,
  owner: Owner,
): Receiving | undefined {
  const { call, receiver, args } = invocation;
  const name = calledNameOf(call) ?? '';
  if (!receiver) return undefined;
  // The second argument of `reduce` is the first sum.
  const hasContext = args.slice(name.startsWith('reduce') ? 2 : 1).some(owner.isAt);
  if (hasContext || owner.isAt(receiver) || isContextCarried(invocation, owner)) return SUPPLIED;
  if (takesItemAsThis(site, name, receiver)) return SUPPLIED;
  if (hasNamesakeInJquery(name) && isElementSet(receiver)) return { kind: 'chosen' };
  // `traverse(tree).forEach(f)`
  const maker = unwrap(receiver);
  const isOfPackage =
    name === 'forEach' &&
    isCall(maker) &&
    maker.callee.type === 'Identifier' &&
    owner.values.of(maker.callee).kind === 'external';
  return isOfPackage && !isCallOfLodash(maker) ? { kind: 'handed' } : undefined;
}

function isCallOfLodash(call: Node): boolean {
  return isCall(call) && calledNameOf(call) === '_';
}

/** `table.rows().every(function () { … })`: a test that reads no parameter gets its item in another way. */
function takesItemAsThis(fn: Node, name: string, receiver: Node): boolean {
  if (fn.type !== 'FunctionExpression' || (name !== 'every' && name !== 'some')) return false;
  const isUnread = (_: Node, index: number): boolean => {
    const parameter = parameterAt(fn, index);
    return !!parameter && readsOf(parameter).length === 0;
  };
  return isCall(receiver) && argumentsUsesOf(fn).length === 0 && fn.params.every(isUnread);
}

/** True for what looks like a selection of jQuery, Cheerio or D3. */
function isElementSet(node: Node, followsNames = true): boolean {
  const inner = unwrap(node);
  const made = isCall(inner) ? collectionMadeBy(calledNameOf(inner) ?? '') : undefined;
  if (made) return made === 'elements';
  const method = matchMethodCall(inner);
  if (method) {
    const isBySelector = method.name === 'find' && stringOf(method.call.arguments[0]) !== undefined;
    return isBySelector || isElementSet(method.object, followsNames);
  }
  const content = followsNames ? initialValueOf(inner) : undefined;
  const name = inner.type === 'Identifier' ? inner.name : (keyOf(inner) ?? '');
  return isNameOfElementSet(name) || (!!content && isElementSet(content, false));
}

/** A library's `on(name, f, context)` takes a receiver, unlike Node's and the DOM's. */
export function receivingOfListener(site: Node, invocation: Invocation, owner: Owner): Receiving {
  const { call, args } = invocation;
  const last = unwrap(args.findLast((each) => !isNothing(each)) ?? site);
  const hasContext =
    last !== unwrap(site) && last.type !== 'Literal' && last.type !== 'ObjectExpression';
  return hasContext || isOwnerPassed(site, call, owner)
    ? SUPPLIED
    : { kind: 'dispatched', target: dispatcherOf(invocation) };
}

/** The `a` of `a.on('x', f).on('y', g)`. A bare `addEventListener` stands for its own target. */
function dispatcherOf({ call, callee, receiver }: Invocation): Node {
  let dispatcher = receiver ?? callee;
  for (let link = matchMethodCall(dispatcher); link; link = matchMethodCall(dispatcher)) {
    if (!addsListener(link.name) && link.name !== 'off' && link.name !== calledNameOf(call)) break;
    dispatcher = link.object;
  }
  return dispatcher;
}

function receivingOfBind(
  { site, receiver, frames }: UseOf<'bind'>,
  owner: Owner,
): Receiving | undefined {
  if (receiver.kind !== 'none' || isExpectedToThrow(site)) return SUPPLIED;
  // `if (context) f = f.bind(context)` does not run without a context.
  if (frames.length > 0) return undefined;
  // `new (f.bind(null, a))()` makes its own receiver.
  const isConstructed = usesOfKind(owner.flow.usesOf(site, 'file'), 'construct').length > 0;
  return isConstructed ? SUPPLIED : { kind: 'bare', isCertain: true, keepsResult: true };
}

function receivingOfStore(use: UseOf<'store'>, owner: Owner): Receiving | undefined {
  const { holder, key, path, frames } = use;
  if (holder.type === 'ArrayExpression')
    return holder.elements.some((each) => each && owner.isAt(each)) ? SUPPLIED : undefined;
  // A record such as `{ target, listener }` cannot hold an owner that its maker never got.
  if (holder.type === 'ObjectExpression')
    return frames.length === 0 && hasContext(holder, use, owner) ? SUPPLIED : undefined;
  // Flow knows the platform's `onclick`. This is a library's `onMessage`.
  const isSlot = path.length === 0 && isHandlerSlot(key) && key !== key.toLowerCase();
  if (!isSlot || use.site.type !== 'AssignmentExpression' || owner.isAt(holder)) return undefined;
  const isOnPrototype = owner.values.possible(holder).some(({ kind }) => kind === 'prototype');
  return isOnPrototype ? undefined : { kind: 'dispatched', target: holder };
}

/** In a long table, asking about every entry for every other would take quadratic time. */
const MOST_ENTRIES = 50;

/** The values of a literal that may be a context, those of `{ defaults: { scope: x } }` included. */
const contextsIn = memo((literal: TSESTree.ObjectExpression) =>
  nodesWithin(literal, 'Property').filter((each) => {
    if (each.parent !== literal)
      return isContextKey(keyOf(each)) && enclosingFunction(each) === enclosingFunction(literal);
    const isEarly = literal.properties.slice(0, MOST_ENTRIES).some((one) => one === each);
    return isEarly || each.value.type === 'ThisExpression' || isContextKey(keyOf(each));
  }),
);

function hasContext(
  literal: TSESTree.ObjectExpression,
  { site, key }: UseOf<'store'>,
  owner: Owner,
): boolean {
  // The properties of a component have no context.
  const isProp = key === 'ref' || (isHandlerSlot(key) && key !== key.toLowerCase());
  if (!isProp && literal.properties.some(({ type }) => type === 'SpreadElement')) return true;
  const isNamedContext = (each: TSESTree.Property): boolean =>
    each.parent === literal &&
    isContextKey(keyOf(each)) &&
    each.value.type !== 'Literal' &&
    !isNothing(each.value);
  const isGivenLater = (): boolean =>
    literal.parent.type === 'VariableDeclarator' &&
    usesOfKind(owner.flow.usesOf(literal, 'file'), 'write').some(
      ({ content }) => content && owner.isAt(content),
    );
  return (
    contextsIn(literal).some(
      (each) => each !== site && (isNamedContext(each) || owner.isAt(each.value)),
    ) || isGivenLater()
  );
}

function receivingOfExport({ at, path }: Use): Receiving | undefined {
  const isNamed = isEsModule(sourceOf(at));
  // An import is called by its name, so with no receiver.
  if (path.length === (isNamed ? 1 : 0))
    return { kind: 'bare', isCertain: false, keepsResult: false };
  if (isNamed) {
    const isDefaultLiteral = path[0] === 'default' && at.type === 'ObjectExpression';
    return isDefaultLiteral ? { kind: 'offered' } : undefined;
  }
  if (path.length > 1 || at.type !== 'MemberExpression') return undefined;
  return { kind: 'dispatched', target: keyOf(at) === 'exports' ? at : at.object };
}

function receivingOfResult({ at, site, path, frames, previous }: Use): Receiving | undefined {
  const isLiteral = at.type === 'ObjectExpression';
  if (frames.length > 0) return undefined;
  // A table of the owner's own methods may have a `remove` too.
  const isProtocol = isProtocolKey(path[0]) || (path[0] === 'remove' && isFunction(previous?.at));
  if (isLiteral && path.length === 1 && isProtocol) return { kind: 'dispatched', target: at };
  // What a factory returns stands alone. What a method returns may be run on its object, as Backbone's `events` are.
  return isLiteral && site.type === 'FunctionDeclaration' ? { kind: 'offered' } : undefined;
}
