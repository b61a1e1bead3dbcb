// An arrow function that reads the `this` which only a `function` in its place would get.
import type { Basis } from '../../flow/answer.ts';
import { hasMemberInView } from '../../flow/backward/members.ts';
import { holdersOfMethod } from '../../flow/backward/this-values.ts';
import type { Flow } from '../../flow/flow.ts';
import { exportsValue, isNullish, UNKNOWN, type Possible } from '../../flow/value.ts';
import { isTestBlock, isTestContextMember } from '../../models/libraries/test-runners.ts';
import { builtinMember } from '../../models/platform.ts';
import { isDispatcherMember } from '../../models/receivers.ts';
import { targetOf } from '../../syntax/functions.ts';
import { calledNameOf, keyOf } from '../../syntax/keys.ts';
import { cached, groupBy } from '../../syntax/memo.ts';
import {
  ancestorsOf,
  contains,
  enclosingFunction,
  isCall,
  isFunction,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { receiverUsesOf, thisOwnerOf } from '../../syntax/receivers.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { isInBoundSection } from './auto-binding.ts';
import type { Call } from './call.ts';
import { callsAmong } from './calls.ts';
import { ownerOf } from './owner.ts';
import { isOfVueComponent } from './ownership.ts';
import { needsOf, type Needs } from './receiver-needs.ts';
import { isOfUse } from './stray-function.ts';

type Arrow = TSESTree.ArrowFunctionExpression;

/** What would give a `function` in the arrow's place its `this`. */
type Place =
  | { readonly kind: 'prototype' }
  | { readonly kind: 'component' }
  | { readonly kind: 'object'; readonly holders: Possible }
  | { readonly kind: 'callback'; readonly call: Call };

export interface LostArrow {
  readonly arrow: Arrow;
  readonly place: Place;
  readonly mentions: readonly Node[];
  readonly needs: Needs;
  readonly basis: Basis;
}

export function findLostArrows(flow: Flow): LostArrow[] {
  const inArrows = flow.entry.nodes('ThisExpression').filter(isInArrowWithoutReceiver(flow));
  const asMember = cached((arrow: Arrow) => placeAsMember(arrow, flow));
  const asCallback = cached((arrow: Arrow) => placeAsCallback(arrow, flow));
  // A callback inside a method means the method's `this`.
  const byArrow = groupBy(inArrows, (mention) => {
    const arrows = arrowsAround(mention);
    return arrows.find((each) => asMember(each)) ?? arrows.find((each) => asCallback(each));
  });
  return [...byArrow].flatMap(([arrow, mentions]) => {
    const place = asMember(arrow) ?? asCallback(arrow);
    if (!place) return [];
    const needs = needsOf(arrow, flow, mentions);
    const basis =
      place.kind === 'callback' ? place.call.basis : place.kind === 'component' ? 'model' : 'code';
    const lost: LostArrow = { arrow, place, mentions, needs, basis };
    return meansOwnReceiver(lost, flow) ? lost : [];
  });
}

function isInArrowWithoutReceiver({ values }: Flow): (mention: Node) => boolean {
  return (mention) => {
    if (enclosingFunction(mention)?.type !== 'ArrowFunctionExpression') return false;
    const around = thisOwnerOf(mention);
    if (around.type === 'Program') return true;
    if (!isFunction(around) || around.parent.type === 'MethodDefinition') return false;
    // A function that uses its `this` itself, or is somebody's method, has one.
    const isMethod =
      around.parent.type === 'Property' || targetOf(around)?.type === 'MemberExpression';
    const usesIt = receiverUsesOf(around).some((each) => enclosingFunction(each) === around);
    return !isMethod && !usesIt && !values.receiverIn(around).some(isOfUse);
  };
}

/** Innermost first, up to the function whose `this` it is. */
function arrowsAround(mention: Node): Arrow[] {
  const around = thisOwnerOf(mention);
  return [...ancestorsOf(mention)].filter(
    (each): each is Arrow => each.type === 'ArrowFunctionExpression' && contains(around, each),
  );
}

function placeAsMember(arrow: Arrow, { values }: Flow): Place | undefined {
  // `search: debounce(() => …)`
  const taker = parentOf(arrow);
  const member = isCall(taker) && taker.arguments[0] === arrow ? taker : arrow;
  const target = targetOf(member);
  if (isInBoundSection(member)) return { kind: 'component' };
  if (target?.type === 'MemberExpression' && keyOf(target.object) === 'prototype')
    return { kind: 'prototype' };
  const literal = parentOf(member)?.type === 'Property' ? parentOf(member)?.parent : undefined;
  if (literal && keyOf(targetOf(literal) ?? literal) === 'prototype') return { kind: 'prototype' };
  const holders = (literal ? values.possible(literal) : holdersOfMethod(arrow, values)).filter(
    ({ kind }) => kind === 'object' || kind === 'prototype',
  );
  return holders.length > 0 ? { kind: 'object', holders } : undefined;
}

function placeAsCallback(arrow: Arrow, flow: Flow): Place | undefined {
  const calls = callsAmong(flow.usesOf(arrow), ownerOf(undefined, [], flow));
  const call = calls.find(({ kind }) => kind === 'dispatched' || kind === 'chosen');
  return call && { kind: 'callback', call };
}

function meansOwnReceiver(lost: LostArrow, flow: Flow): boolean {
  const { arrow, place, needs } = lost;
  const { values } = flow;
  const around = thisOwnerOf(arrow);
  const outer = values.receiverIn(around);
  const members = [...needs.members];
  const isNeeded = members.length > 0 || needs.isOfElement || needs.isEssential;
  if (needs.isTolerant || !isNeeded) return false;
  // In an ES module there is no other `this` that it could mean.
  if (outer.every(isNullish)) return true;
  // In CommonJS it is the exports. What all such arrows keep there, or on the global object, does work.
  const isKeptOutside = (name: string): boolean =>
    [...outer, exportsValue(flow.entry)].some((each) =>
      values.members(each, name).some(({ site }) => site && !contains(arrow, site)),
    );
  if (place.kind === 'prototype' || place.kind === 'component') return true;
  if (members.some(isKeptOutside)) return false;
  if (outer.includes(UNKNOWN) && !getsNoReceiver(around, place, flow)) return false;
  if (place.kind === 'object') {
    const isSibling = (name: string): boolean =>
      isOfVueComponent(name, arrow) ||
      place.holders.some((each) => hasMemberInView(each, name, values));
    return members.length > 0 && members.every(isSibling);
  }
  return isForCaller(place.call, needs, flow);
}

/** A factory that is only called bare. */
function getsNoReceiver(around: Node, place: Place, flow: Flow): boolean {
  if (place.kind === 'callback' || around.type !== 'FunctionDeclaration') return false;
  const calls = callsAmong(flow.usesOf(around), ownerOf(undefined, [], flow));
  return calls.length > 0 && calls.every(({ kind }) => kind === 'bare');
}

/** True when the receiver that the caller sets has what the arrow uses, and the global object has not. */
function isForCaller(call: Call, { members, isOfElement }: Needs, { values }: Flow): boolean {
  const { parent } = call.site;
  if (isCall(parent) && isTestBlock(calledNameOf(parent) ?? ''))
    return [...members].some(isTestContextMember);
  const targets = call.kind === 'dispatched' ? values.possible(call.target) : [];
  const isTargets = (name: string): boolean =>
    isDispatcherMember(name, 'usual') ||
    targets.some((each) => values.members(each, name).length > 0);
  const isOfWindow = (name: string): boolean => builtinMember('globalThis', name) !== undefined;
  return isOfElement || [...members].some((name) => isTargets(name) && !isOfWindow(name));
}
