// What the users of a module, in its own file, put in place of its members.
import { isNothing } from '../../syntax/reads.ts';
import { resultsOf } from '../../syntax/functions.ts';
import {
  calledNameOf,
  dottedNameOf,
  keyOf,
  matchMethodCall,
  propertyOf,
} from '../../syntax/keys.ts';
import { contains, isFunction, type CallNode, type Node } from '../../syntax/nodes.ts';
import { initialValueOf, matchParameter } from '../../syntax/origins.ts';
import {
  contentOfProperty,
  propertyWritesIn,
  type PropertyWrite,
} from '../../syntax/property-writes.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { nodeOf } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { ownerOf } from './owners.ts';
import { originOf, pathOf, type PublicObject } from './public-objects.ts';
import type { Reveal } from './reveals.ts';
import { changesByKey, namesOf } from './rewrites.ts';

/** True when a user in this file takes the member away, or puts something there that the module's own calls cannot work with. */
export function isMisusedOutside(
  { key, object, variable }: Reveal,
  callers: ReadonlySet<string | undefined>,
  values: Values,
): boolean {
  const source = sourceOf(object.owner);
  const isOutside = (node: Node): boolean =>
    object.owner.type === 'Program' || !contains(object.owner, node);
  // A factory's result goes by any name.
  const isByUser = (node: Node): boolean =>
    isOutside(node) && (namesOf(object).has(pathOf(node)) || !isPlainlyOther(node));
  const isCaller = (node: Node): boolean => {
    const named = initialValueOf(node) ?? node;
    return (
      named.type === 'MemberExpression' &&
      keyOf(named) !== key &&
      callers.has(keyOf(named)) &&
      isByUser(named.object)
    );
  };
  const isReshaped = (value: Node): boolean =>
    (value.type === 'CallExpression' && RESHAPING.test(calledNameOf(value) ?? '')) ||
    (givesPromise(value) && !givesPromise(originOf(variable)));
  // A patch that calls one of `callers` would never end.
  const isUnfit = (value: Node): boolean =>
    isData(value) ||
    matchMethodCall(value)?.name === key ||
    isReshaped(value) ||
    [...nodesWithin(value, 'MemberExpression'), ...nodesWithin(value, 'Identifier')].some(isCaller);

  const changes = changesByKey(source.program).get(key) ?? [];
  if (
    changes.some(
      (access) => isByUser(access.object) && parentOf(access)?.type !== 'AssignmentExpression',
    )
  )
    return true;
  const { byName, computed, mixins } = propertyWritesIn(source);
  // A loop that wraps every member, also in a helper.
  if (
    computed.some(
      (write) =>
        write.content.node &&
        isReshaped(write.content.node) &&
        mayHold(write.object, object, values),
    )
  )
    return true;
  const writes = (byName.get(key) ?? []).filter((write) => isByUser(write.object));
  if (writes.some((write) => write.content.kind === 'getter' || isRevealedByOther(write, object)))
    return true;
  const sources = mixins
    .filter((each) => isByUser(each.object))
    .map((each) => unwrap(initialValueOf(each.source) ?? each.source));
  if (sources.some((each) => isMadeWith(each, key))) return true;
  const mixed = sources.flatMap((each) => propertyOf(each, key) ?? []);
  return [...writes.map(({ content }) => content), ...mixed.map(contentOfProperty)].some(
    ({ node }) => !!node && isUnfit(node),
  );
}

/** These give a function that is called in another way. */
const RESHAPING = /^(?:promisify|callbackify|curry)$/;

function givesPromise(fn: Node | undefined): boolean {
  const isPromise = (result: Node): boolean =>
    'callee' in result && /^Promise\b/.test(dottedNameOf(result.callee) ?? '');
  return isFunction(fn) && (fn.async || resultsOf(fn).some(isPromise));
}

function mayHold(node: Node, { origin }: PublicObject, values: Values): boolean {
  return origin !== undefined && values.holdersAt(node).some((value) => nodeOf(value) === origin);
}

/** True when the file makes the object the prototype of others. */
export function hasHeirs(object: PublicObject, values: Values): boolean {
  const { entry } = values;
  const parents = [
    ...entry.nodes('CallExpression').map(parentGivenTo),
    ...entry.nodes('ObjectExpression').map((literal) => propertyOf(literal, '__proto__')?.value),
  ];
  return parents.some((parent) => parent && mayHold(parent, object, values));
}

function parentGivenTo(call: CallNode): Node | undefined {
  if (dottedNameOf(call.callee) === 'Object.create') return call.arguments[0];
  return calledNameOf(call) === 'setPrototypeOf' ? call.arguments[1] : undefined;
}

function isPlainlyOther(node: Node): boolean {
  const origin = unwrap(initialValueOf(node) ?? node);
  return /^(?:This|Object|Array)Expression$/.test(origin.type) || keyOf(origin) === 'prototype';
}

/** Two wrappers that each put their own `init` on one namespace do not mean to patch each other. */
function isRevealedByOther(
  { object: holder, content }: PropertyWrite,
  object: PublicObject,
): boolean {
  const owner = ownerOf(holder);
  const isOnNamespace =
    owner !== object.owner &&
    matchParameter(holder)?.fn === owner &&
    namesOf(object).has(pathOf(holder));
  return (
    isOnNamespace &&
    content.node?.type === 'Identifier' &&
    variableOf(content.node)?.scope.variableScope.block === owner
  );
}

/** The `swimmer()` of `Object.assign(walker(), swimmer())`, when that has a `key` of its own. */
function isMadeWith(source: Node, key: string): boolean {
  const name =
    source.type === 'CallExpression' && source.callee.type === 'Identifier'
      ? source.callee
      : undefined;
  const factory = name && variableOf(name)?.defs[0]?.node;
  return (
    !!factory &&
    nodesWithin(factory, 'Property').some(
      (each) => keyOf(each) === key && each.value.type === 'Identifier',
    )
  );
}

const DATA = /^(?:(?:Template)?Literal|(?:Object|Array|Binary|Unary)Expression)$/;

/** True when `node` plainly holds no function. */
function isData(node: Node): boolean {
  const value = unwrap(initialValueOf(unwrap(node)) ?? node);
  if (value.type === 'AssignmentExpression')
    return !/^(?:\|\||\?\?|&&)?=$/.test(value.operator) || isData(value.right);
  return DATA.test(value.type) || isNothing(value);
}
