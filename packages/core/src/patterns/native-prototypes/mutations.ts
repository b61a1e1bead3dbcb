import { builtinMember, isBuiltinConstructor } from '../../models/platform.ts';
import { specifierOfRequire } from '../../syntax/exports.ts';
import { invocationOf, invocationThrough, type Invocation } from '../../syntax/functions.ts';
import { accessOn, calledNameOf, keyOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import {
  contains,
  enclosingFunction,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { initialValueOf, matchParameter, originOf } from '../../syntax/origins.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { isDeleted, isWriteTarget } from '../../syntax/targets.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { argumentBehind, type Frames, type KeyNames } from '../../flow/backward/key-names.ts';
import { writesTo } from '../../flow/backward/members.ts';
import {
  GLOBAL,
  isNullish,
  prototypeFor,
  UNKNOWN,
  type Possible,
  type Value,
} from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import type { FileContext } from '../pattern.ts';
import { isAccessorDefiner, namesWrittenBy, writesIn, type Write } from './writes.ts';

/** A write that lands on the prototype of a built-in. */
export interface Mutation {
  /** The constructor's name: `Array`, `Intl.Collator`. */
  readonly type: string;
  readonly names: KeyNames;
  readonly write: Write;
  /** The calls of helpers that bring the prototype to the write, outermost first. */
  readonly frames: Frames;
  readonly at: Node;
}

const NO_FRAMES: Frames = new Map();
const DEEPEST_HELPER = 3;

/** The global constructor whose prototype `value` is. The classes of Node's modules are imported, as a library's are. */
export function typeOfPrototype(value: Value): string | undefined {
  const type =
    value.kind === 'builtin' ? /^(?!node:)(.*)\.prototype$/.exec(value.path)?.[1] : undefined;
  return type !== undefined && isBuiltinConstructor(type) ? type : undefined;
}

/** The table has no symbols. These are the types that one might want to iterate, and that the standard does not let. */
const NOT_ITERABLE = /^(?:Object|Number|BigInt|Boolean|Function|Date|Promise|RegExp|Error)$/;

export function isStandard(type: string, name: string): boolean {
  if (!name.startsWith('Symbol.')) return builtinMember(`${type}.prototype`, name) !== undefined;
  return type !== 'Object' && !(/iterator$/i.test(name) && NOT_ITERABLE.test(type));
}

/** `extend(Array, …)` may reach a prototype from a file that does not name one. */
export const PASSES_CONSTRUCTOR =
  /\w\((?:Array|String|Number|Date|Function|Object|Map|Set|Promise),/;

export function mutationsIn({ source, values }: FileContext): Mutation[] {
  if (!mayHoldNativePrototype(source, values)) return [];
  // Every write and every argument is asked about, which would otherwise read all that the file imports.
  const near = importedPrototypesIn(source).length > 0 ? values : values.withinFile;
  const direct = writesIn(source, values).flatMap((write) =>
    nativeTypesHeldBy(write.object, near).map((type) => mutationOf(type, write, NO_FRAMES, values)),
  );
  const invocations = [...source.nodes('CallExpression'), ...source.nodes('NewExpression')]
    .map(invocationOf)
    .flatMap(withVisits);
  const indirect = invocations.flatMap((invocation) =>
    invocation.args.flatMap((argument, index) => {
      const given = builtinsHeldBy(argument, near);
      return given.length > 0 ? throughHelper(invocation, index, given, NO_FRAMES, values) : [];
    }),
  );
  const found = new Set([...direct, ...indirect].map(({ write }) => write));
  // The rest of the ways into a helper: a pattern, a literal around the prototype, a field that keeps it.
  const entered = new Set(
    invocations.flatMap((invocation) => localCalleeGivenBuiltin(invocation, near) ?? []),
  );
  const isFollowed = ({ object }: Write): boolean =>
    entered.has(matchParameter(originOf(object).root)?.fn ?? object);
  const unpacked = writesIn(source, values)
    .filter(
      (write) =>
        !found.has(write) &&
        !isFollowed(write) &&
        [...entered].some((callee) => contains(callee, write.site)),
    )
    .flatMap((write) =>
      nativeTypesHeldBy(write.object, values.throughCallers).map((type) =>
        mutationOf(type, write, NO_FRAMES, values),
      ),
    );
  return [...direct, ...indirect, ...unpacked];
}

function builtinsHeldBy(argument: Node, values: Values): Possible {
  const given = /Identifier|Member|This|Call|TS/.test(argument.type)
    ? values.possible(argument)
    : [];
  return given.every(({ kind }) => kind === 'builtin') && isStillShared(argument, values)
    ? given
    : [];
}

/** `[Array, String].forEach(extend)` calls `extend` with each. */
function withVisits(invocation: Invocation): Invocation[] {
  const { call, callee, receiver, args } = invocation;
  const [visitor] = args;
  const isVisit = receiver && visitor?.type === 'Identifier' && keyOf(callee) === 'forEach';
  const list = isVisit ? (initialValueOf(receiver) ?? receiver) : undefined;
  if (!visitor || list?.type !== 'ArrayExpression') return [invocation];
  return list.elements.flatMap((item) =>
    item ? { call, callee: visitor, receiver: undefined, args: [item], isOpenEnded: true } : [],
  );
}

function localCalleeGivenBuiltin({ callee, args }: Invocation, values: Values): Node | undefined {
  const parts = args.flatMap((argument): readonly (Node | null)[] => {
    if (argument.type === 'ObjectExpression')
      return argument.properties.map((each) => (each.type === 'Property' ? each.value : null));
    return argument.type === 'ArrayExpression' ? argument.elements : [argument];
  });
  const isNative = (value: Value): boolean =>
    typeOfPrototype(value) !== undefined || typeOfPrototype(prototypeFor(value)) !== undefined;
  const called = parts.some((part) => part && builtinsHeldBy(part, values).some(isNative))
    ? values.of(callee)
    : UNKNOWN;
  return (called.kind === 'function' || called.kind === 'class') &&
    sourceOf(called.node) === values.entry
    ? called.node
    : undefined;
}

/** Most files name only their own prototypes, or borrow a method. They need no closer look. */
function mayHoldNativePrototype(source: SourceFile, values: Values): boolean {
  const isOnlyRead = (prototype: Node): boolean => {
    const access = accessOn(prototype);
    if (!access) return isWriteTarget(prototype);
    return !isWriteTarget(access) && !isDeleted(access) && !isAccessorDefiner(keyOf(access));
  };
  const isPrototypeKey = (node: TSESTree.MemberExpression): boolean => {
    const isHeld =
      node.computed && node.object.type === 'Identifier' && isBuiltinConstructor(node.object.name);
    return isHeld || keyOf(node) === 'prototype' || keyOf(node) === '__proto__';
  };
  const mentions = [
    ...source.nodes('MemberExpression').filter(isPrototypeKey),
    ...source.nodes('CallExpression').filter((call) => /proto/i.test(calledNameOf(call) ?? '')),
    ...importedPrototypesIn(source),
  ];
  const mayBeNative = (node: Node): boolean => {
    const parameter = matchParameter(originOf(node).root);
    return (
      (parameter !== undefined && mayBeCalledHere(parameter.fn)) ||
      values.possible(node).some(typeOfPrototype)
    );
  };
  return (
    PASSES_CONSTRUCTOR.test(source.text) ||
    source
      .nodes('ObjectPattern')
      .some(({ properties }) => properties.some((each) => /proto/i.test(keyOf(each) ?? ''))) ||
    mentions.some((node) => !isOnlyRead(node) && mayBeNative(node))
  );
}

/** A method that its own file never names gets its arguments elsewhere, and is judged there. */
function mayBeCalledHere({ parent }: FunctionNode): boolean {
  const name =
    parent.type === 'MethodDefinition' && parent.kind === 'method' ? keyOf(parent) : undefined;
  return name === undefined || sourceOf(parent).text.split(name).length > 2;
}

function nativeTypesHeldBy(object: Node, values: Values): string[] {
  const possible = values.possible(object).filter((value) => !isNullish(value));
  const types = possible.flatMap((value) => typeOfPrototype(value) ?? []);
  if (types.length === 0) return [];
  const { root, path } = originOf(object);
  // The global object has a prototype of its own, whichever host made it.
  if (path.join() === '__proto__' && values.of(root) === GLOBAL) return [];
  // `this` may be an heir of the object that the method was written in, and then has another prototype.
  if (
    path.includes('__proto__') &&
    (root.type === 'ThisExpression' || types.length < possible.length)
  )
    return [];
  if (path.includes('__proto__') ? isRelinked(root, values) : !isStillShared(object, values))
    return [];
  // After `Map = function () {}` the name may mean either, while `[Array, Mine].forEach(…)` visits both.
  const isEither = possible.some((value) => value !== UNKNOWN && !typeOfPrototype(value));
  return isEither && !isVisitedInTurn(root) ? [] : types;
}

function isRelinked(made: Node, values: Values): boolean {
  return writesIn(sourceOf(made), values).some(
    ({ action, object }) =>
      action === 'relink' && originOf(object).root === made && originOf(object).path.length === 0,
  );
}

/** `Mine.prototype` is the native one only after `Mine.prototype = Array.prototype`, and until it is given another. */
function isStillShared(object: Node, values: Values): boolean {
  const access = unwrap(initialValueOf(object) ?? object);
  const owner =
    access.type === 'MemberExpression' && keyOf(access) === 'prototype'
      ? values.of(access.object)
      : UNKNOWN;
  if (owner.kind !== 'function' || sourceOf(owner.node) !== sourceOf(access)) return true;
  const assignments = writesTo(owner, 'prototype', values).filter(
    ({ object }) => values.of(object) === owner,
  );
  const inForce =
    assignments.findLast(({ site }) => site.range[0] < access.range[0]) ??
    (enclosingFunction(access) && assignments.at(-1));
  return !!inForce?.content.node && values.possible(inForce.content.node).some(typeOfPrototype);
}

function isVisitedInTurn(root: Node): boolean {
  const definition = root.type === 'Identifier' ? variableOf(root)?.defs[0] : undefined;
  if (definition?.type === 'Variable') return definition.parent.parent.type === 'ForOfStatement';
  const parameter = matchParameter(root);
  return parameter !== undefined && !invocationThrough(parameter.fn);
}

function mutationOf(type: string, write: Write, frames: Frames, values: Values): Mutation {
  const { key } = write;
  const names = namesWrittenBy(write, frames, values);
  const [outermost] = frames.values();
  // The place to show is the one that chooses the name.
  const isChosenInHelper =
    sourceOf(write.at) === values.entry && (key.kind === 'fixed' || key.node.type === 'Literal');
  if (!outermost || isChosenInHelper) return { type, names, write, frames, at: write.at };
  const given = key.kind === 'fixed' ? undefined : argumentBehind(key.node, frames);
  const at = given?.type === 'Literal' && outermost.args.includes(given) ? given : outermost.callee;
  return { type, names, write, frames, at };
}

const writesByOwner = memo((writes: readonly Write[]) =>
  groupBy(writes, (write) => matchParameter(originOf(write.object).root)?.fn),
);

/** The arguments in `fn` that start at one of its parameters. */
const handoversIn = memo((fn: FunctionNode) =>
  nodesWithin(fn, 'CallExpression')
    .map(invocationOf)
    .flatMap((invocation) =>
      invocation.args.map((argument, index) => ({ invocation, index, argument })),
    )
    .filter(({ argument }) => matchParameter(originOf(argument).root)?.fn === fn),
);

/** What the function that `invocation` calls does to `given`, its argument at `index`. */
function throughHelper(
  invocation: Invocation,
  index: number,
  given: Possible,
  outer: Frames,
  values: Values,
): Mutation[] {
  const helper = values.of(invocation.callee);
  // An IIFE's parameters hold its arguments in any case.
  if (
    helper.kind !== 'function' ||
    invocationThrough(helper.node) ||
    outer.has(helper.node) ||
    outer.size >= DEEPEST_HELPER
  )
    return [];
  const frames = new Map([...outer, [helper.node, invocation]]);
  const heldBy = (node: Node): Possible => {
    const { root, path } = originOf(node);
    return matchParameter(root)?.index === index
      ? path.reduce((holders, key) => values.member(holders, key), given)
      : [];
  };
  const writes = writesByOwner(writesIn(sourceOf(helper.node), values)).get(helper.node) ?? [];
  const own = writes.flatMap((write) =>
    heldBy(write.object)
      .flatMap((value) => typeOfPrototype(value) ?? [])
      .map((type) => mutationOf(type, write, frames, values)),
  );
  const deeper = handoversIn(helper.node).flatMap((handover) => {
    const passed = heldBy(handover.argument).filter(({ kind }) => kind === 'builtin');
    return passed.length > 0
      ? throughHelper(handover.invocation, handover.index, passed, frames, values)
      : [];
  });
  return [...own, ...deeper];
}

/** The names that say that they are a prototype, and that the file imports or requires. */
function importedPrototypesIn(source: SourceFile): Node[] {
  const declarators = source.text.includes('require') ? source.nodes('VariableDeclarator') : [];
  const required = declarators.filter(
    ({ init }) => init && specifierOfRequire(originOf(init).root) !== undefined,
  );
  const names = [
    ...source.nodes('ImportSpecifier').map(({ local }) => local),
    ...required.flatMap(({ id }) => nodesWithin(id, 'Identifier')),
  ];
  return names.filter(({ name }) => /proto/i.test(name));
}
