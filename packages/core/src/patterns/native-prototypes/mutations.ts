import { writesTo } from '../../flow/backward/members.ts';
import type { Values } from '../../flow/backward/values.ts';
import type { Flow } from '../../flow/flow.ts';
import { expressionBehind, type Frames } from '../../flow/frames.ts';
import type { KeyNames } from '../../flow/key-names.ts';
import { routeOf, type Trace, type Uses } from '../../flow/use.ts';
import { GLOBAL, isNullish, prototypeFor, UNKNOWN, type Value } from '../../flow/value.ts';
import { namesPrototype } from '../../models/natives.ts';
import { isBuiltinConstructor } from '../../models/platform.ts';
import { specifierOfRequire } from '../../syntax/exports.ts';
import { invocationThrough } from '../../syntax/functions.ts';
import { accessOn, calledNameOf, keyOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import { enclosingFunction, type Node, type NodeType, type TSESTree } from '../../syntax/nodes.ts';
import { matchParameter, originOf, pastConstants } from '../../syntax/origins.ts';
import { isConstant, variableOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { isDeleted, isWriteTarget } from '../../syntax/targets.ts';
import { unwrap } from '../../syntax/wrappers.ts';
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
  /** The call of `if (!Array.prototype.at) install();`, where the function around the write has no other. */
  readonly onlyCall: () => readonly Node[];
}

/** The global constructor whose prototype `value` is. The classes of Node's modules are imported, as a library's are. */
export function typeOfPrototype(value: Value): string | undefined {
  if (value.kind !== 'builtin' || !value.path.endsWith('.prototype')) return undefined;
  const type = value.path.slice(0, -'.prototype'.length);
  return isBuiltinConstructor(type) && !type.startsWith('node:') ? type : undefined;
}

export function mutationsIn({ source, values, flow }: FileContext): Mutation[] {
  const imported = importedPrototypesIn(source);
  // Every write and every argument is asked about, which would otherwise read all that the file imports.
  const near = imported.length > 0 ? values : values.withinFile;
  const prototypes = [...prototypesNamedIn(source), ...imported].filter((node) =>
    values.possible(node).some(typeOfPrototype),
  );
  const isInView = prototypes.length > 0 || destructuresPrototype(source);
  const direct = (isInView ? writesIn(source, values) : []).flatMap((write) =>
    nativeTypesHeldBy(write.object, near).map((type) => mutationOf(type, write, [], values)),
  );
  const known = new Set(direct.map(({ write }) => write));
  const indirect = argumentsIn(source, isInView).flatMap((argument) => {
    const given = near.possible(argument);
    const isNative = given.every(({ kind }) => kind === 'builtin') && isStillShared(argument, near);
    return (isNative ? given : []).flatMap((each) => mutationsOfGiven(argument, each, flow));
  });
  return [...direct, ...indirect.filter(({ write }) => !known.has(write))];
}

const NAMING: ReadonlySet<NodeType> = new Set([
  'Identifier',
  'MemberExpression',
  'ThisExpression',
  'CallExpression',
] as const);

/** What calls are given, also inside a literal or as the items of a list that is visited. */
function argumentsIn(source: SourceFile, isPrototypeInView: boolean): Node[] {
  const partsOf = (node: Node | null): Node[] => {
    const inner = node && unwrap(node);
    if (inner?.type === 'ObjectExpression')
      return inner.properties.flatMap((each) =>
        each.type === 'Property' ? unwrap(each.value) : [],
      );
    return inner ? [inner] : [];
  };
  const all = [
    ...[...source.nodes('CallExpression'), ...source.nodes('NewExpression')].flatMap((call) =>
      call.arguments.flatMap(partsOf),
    ),
    ...source.nodes('ArrayExpression').flatMap(({ elements }) => elements.flatMap(partsOf)),
  ];
  return all.filter((node) =>
    isPrototypeInView
      ? NAMING.has(node.type)
      : isBuiltinConstructor(node.type === 'Identifier' ? node.name : (keyOf(node) ?? '')),
  );
}

const writesByObject = memo((writes: readonly Write[]) =>
  groupBy(writes, ({ object }) => unwrap(object)),
);

/** What helpers do to a native prototype, or to that of a constructor, that `argument` holds. */
function mutationsOfGiven(argument: Node, given: Value, flow: Flow): Mutation[] {
  const isPrototype = typeOfPrototype(given) !== undefined;
  const type = typeOfPrototype(isPrototype ? given : prototypeFor(given));
  if (type === undefined) return [];
  const mutationsAmong = (uses: Uses, outer: Frames): Mutation[] =>
    placesOf(uses).flatMap(({ at, frames }) =>
      (writesByObject(writesIn(sourceOf(at), flow.values)).get(unwrap(at)) ?? [])
        .filter(() => outer.length + frames.length > 0 || sourceOf(at) === flow.entry)
        .map((write) => mutationOf(type, write, [...outer, ...frames], flow.values)),
    );
  const uses = flow.usesOf(argument);
  if (isPrototype) return mutationsAmong(uses, []);
  return uses.found.flatMap(({ item: use }) => {
    if (use.kind !== 'read' || use.key !== 'prototype' || !isSureRoute(use)) return [];
    const { site } = use;
    const onward = site.type === 'Property' ? flow.usesOfTarget(site.value) : flow.usesOf(site);
    return mutationsAmong(onward, use.frames);
  });
}

/** The expressions that hold a followed value, each once for each call that brings it there. */
function placesOf({ found, gaps }: Uses): Trace[] {
  const traces = [...found.map(({ item }) => item), ...gaps].filter(isSureRoute);
  return [...groupBy(traces, ({ at }) => at).values()].flatMap((here) =>
    [...groupBy(here, ({ at, frames }) => frames.at(-1)?.invocation.call ?? at).values()].flatMap(
      (same) => same.slice(0, 1),
    ),
  );
}

/** A variable or a `prototype` that is assigned may be given another value before the write. */
function isSureRoute(trace: Trace): boolean {
  const isReplaceable = ({ at }: Trace): boolean => {
    if (at.type === 'MemberExpression')
      return isWriteTarget(at) && namesPrototype(keyOf(at) ?? 'prototype');
    const variable = variableOf(at);
    return !!variable && !isConstant(variable) && variable.defs[0]?.type !== 'Parameter';
  };
  return trace.path.length === 0 && trace.basis !== 'guess' && !routeOf(trace).some(isReplaceable);
}

/** Most files name only their own prototypes, or borrow a method. They need no closer look. */
function prototypesNamedIn(source: SourceFile): Node[] {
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
  return [
    ...source.nodes('MemberExpression').filter(isPrototypeKey),
    ...source.nodes('CallExpression').filter((call) => namesPrototype(calledNameOf(call))),
  ].filter((node) => !isOnlyRead(node));
}

function destructuresPrototype(source: SourceFile): boolean {
  return source
    .nodes('ObjectPattern')
    .some(({ properties }) => properties.some((each) => namesPrototype(keyOf(each))));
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
  const access = pastConstants(object);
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
  const definition = variableOf(root)?.defs[0];
  if (definition?.type === 'Variable') return definition.parent.parent.type === 'ForOfStatement';
  const parameter = matchParameter(root);
  return parameter !== undefined && !invocationThrough(parameter.fn);
}

function mutationOf(type: string, write: Write, frames: Frames, values: Values): Mutation {
  const { key } = write;
  const names = namesWrittenBy(write, frames, values);
  const outermost = frames[0]?.invocation;
  // The place to show is the one that chooses the name.
  const isChosenInHelper =
    sourceOf(write.at) === values.entry && (key.kind === 'fixed' || key.node.type === 'Literal');
  const onlyCall = (): Node[] => {
    const installer = enclosingFunction(outermost?.call ?? write.site);
    const { found = [], gaps = [] } = installer ? values.flow.callersOf(installer, 'file') : {};
    // A script's function is a global, which its own file is taken to be alone in calling.
    const isOnly =
      found.length === 1 && gaps.every(({ why }) => why === 'global' || why === 'reach');
    return isOnly ? found.map(({ item }) => item.use.site) : [];
  };
  if (!outermost || isChosenInHelper) return { type, names, write, frames, at: write.at, onlyCall };
  const given = key.kind === 'fixed' ? undefined : expressionBehind(key.node, frames);
  const at = given?.type === 'Literal' && outermost.args.includes(given) ? given : outermost.callee;
  return { type, names, write, frames, at, onlyCall };
}

/** The names that say that they are a prototype, and that the file imports or requires. */
function importedPrototypesIn(source: SourceFile): Node[] {
  const required = source
    .nodes('VariableDeclarator')
    .filter(
      ({ id, init }) =>
        init &&
        (id.type !== 'Identifier' || namesPrototype(id.name)) &&
        specifierOfRequire(originOf(init).root) !== undefined,
    );
  const names = [
    ...source.nodes('ImportSpecifier').map(({ local }) => local),
    ...required.flatMap(({ id }) => nodesWithin(id, 'Identifier')),
  ];
  return names.filter(({ name }) => namesPrototype(name));
}
