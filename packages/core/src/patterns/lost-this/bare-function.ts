// A function that reads `this`, and is called by its name with none.
import type { Flow } from '../../flow/flow.ts';
import { usesOfKind } from '../../flow/use.ts';
import { GLOBAL } from '../../flow/value.ts';
import { isTimeoutMember } from '../../models/receivers.ts';
import { isClassicScript, isStrict } from '../../syntax/dialect.ts';
import { targetOf, variableHolding } from '../../syntax/functions.ts';
import { isExpectedToThrow } from '../../syntax/expected-errors.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { accessOn, callOf, methodCallOn, type MethodCall } from '../../syntax/keys.ts';
import { isThisOrAlias } from '../../syntax/origins.ts';
import { isConstant, readsOf } from '../../syntax/scopes.ts';
import { closest, contains, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { accessesOfKey, isAssigned } from '../../syntax/reads.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { isCertainlyBare } from './call.ts';
import { callsAmong } from './calls.ts';
import { ownerOf } from './owner.ts';
import { isWrittenBy } from './ownership.ts';
import { isSparedBy, needsOf } from './receiver-needs.ts';
import {
  isLoose,
  namesOtherReceiver,
  type PlainFunction,
  type StrayFunction,
} from './stray-function.ts';

export function matchBareFunction(fn: PlainFunction, flow: Flow): StrayFunction | undefined {
  const isMethod = fn.parent.type === 'Property' || targetOf(fn)?.type === 'MemberExpression';
  // In a sloppy script `this` is the window, where any other script may have put the member.
  const mayMeanWindow = !isStrict(fn) && isClassicScript(sourceOf(fn));
  if (isMethod || mayMeanWindow || !isLoose(fn) || namesOtherReceiver(fn)) return undefined;
  const uses = flow.usesOf(fn);
  // Another script may use a global function too, but it is still called bare here.
  const isShared =
    uses.gaps.some(({ why }) => why !== 'reach' && why !== 'global') ||
    usesOfKind(uses, 'export', 'store').length > 0;
  const calls = isShared ? [] : callsAmong(uses, ownerOf(undefined, [], flow));
  if (!calls.every(isCertainlyBare) || receiverUsesOf(fn).some(isTried)) return undefined;
  const call = calls.find(({ site }) => {
    const plainCall = callOf(site);
    return !plainCall || !isSparedBy(plainCall, fn);
  });
  if (!call) return undefined;

  const needs = needsOf(fn, flow);
  // A timer passes the window or a `Timeout`, even to strict code.
  const getsNothing = isStrict(fn) && call.by?.when !== 'later';
  const mayBeGlobal = (name: string): boolean =>
    isTimeoutMember(name) ||
    flow.values.members(GLOBAL, name).length > 0 ||
    accessesOfKey(sourceOf(fn), name).some(
      (each) => isAssigned(each) && isOnLooseThis(each.object, flow),
    );
  // A function that only sets `this` up lacks a `new`, which is another rule's finding.
  const member = [...needs.members].find(
    (name) => !isWrittenBy(fn, name) && (getsNothing || !mayBeGlobal(name)),
  );
  return member === undefined || needs.isTolerant ? undefined : { call, member, needs };
}

function isOnLooseThis(object: Node, { values }: Flow): boolean {
  return object.type === 'ThisExpression' && values.of(object).kind === 'unknown';
}

/** A test of the engine catches what it throws. */
function isTried(mention: Node): boolean {
  const attempt = closest(mention, (around) => around.type === 'TryStatement');
  return attempt?.type === 'TryStatement' && contains(attempt.block, mention);
}

export interface ForgottenReceiver extends StrayFunction {
  readonly use: TSESTree.Identifier;
  /** A call that does give it one. */
  readonly lender: Node;
}

/** `load(next)` beside `load.call(this, first)`, where `load` throws without a receiver. */
export function matchForgottenReceivers(fn: PlainFunction, flow: Flow): ForgottenReceiver[] {
  const variable = isLoose(fn) ? variableHolding(fn) : undefined;
  const reads = variable && isConstant(variable) ? readsOf(variable) : [];
  const lender = reads.map(methodCallOn).find(givesReceiver)?.call;
  const bare = reads.filter((use) => {
    const call = callOf(use);
    return !!call && !isSparedBy(call, fn) && !isExpectedToThrow(call);
  });
  if (!lender || bare.length === 0 || receiverUsesOf(fn).some(isTried)) return [];
  const needs = needsOf(fn, flow);
  const member = [...needs.members].find((name) => throwsWithout(name, fn, flow));
  if (member === undefined || needs.isTolerant) return [];
  return bare.map((use) => {
    const call = {
      kind: 'bare',
      site: use,
      isCertain: true,
      keepsResult: false,
      basis: 'code',
    } as const;
    return { call, member, needs, use, lender };
  });
}

function givesReceiver(method: MethodCall | undefined): boolean {
  const [receiver] = method?.call.arguments ?? [];
  const isLending = method?.name === 'call' || method?.name === 'apply' || method?.name === 'bind';
  return isLending && !!receiver && isThisOrAlias(receiver);
}

/** In sloppy code the global object stands in, so it takes a call of a member that it lacks. */
function throwsWithout(name: string, fn: PlainFunction, { values }: Flow): boolean {
  const accesses = accessesOfKey(sourceOf(fn), name).filter(
    (each) => contains(fn, each) && isThisOrAlias(each.object),
  );
  if (
    accesses.some((each) =>
      guardsOf(each, fn).some(({ test }) => accesses.some((other) => contains(test, other))),
    )
  )
    return false;
  const isLookedInto = accesses.some((each) => callOf(each) ?? accessOn(each));
  return (
    isStrict(fn) ||
    (isLookedInto && !isWrittenBy(fn, name) && values.members(GLOBAL, name).length === 0)
  );
}
