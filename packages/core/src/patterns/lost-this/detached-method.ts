// A method that is taken off its object, and then called without it.
import { weakest, type Basis } from '../../flow/answer.ts';
import type { Values } from '../../flow/backward/values.ts';
import type { Flow } from '../../flow/flow.ts';
import { usesOfKind, type Uses } from '../../flow/use.ts';
import { isBuiltin, UNKNOWN, type Possible, type Value } from '../../flow/value.ts';
import { targetOf } from '../../syntax/functions.ts';
import {
  calledNameOf,
  keyOf,
  matchMethodCall,
  methodCallOn,
  propertyOf,
} from '../../syntax/keys.ts';
import { isCall, isEmptyLiteral, type Node } from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { receiverUsesOf, thisOwnerOf } from '../../syntax/receivers.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { mayBeBound } from './bound-already.ts';
import { mayBeBoundElsewhere } from './bound-elsewhere.ts';
import { isCalledAsMethod, isCertainlyBare, isSupplied, type Call } from './call.ts';
import { callsAmong } from './calls.ts';
import { lossAmong, type Loss } from './loss.ts';
import { methodsTakenBy, type Detachment } from './methods.ts';
import { ownerOf, type Owner } from './owner.ts';
import { isGivenTo } from './receiver-members.ts';
import { needsOf, type Needs } from './receiver-needs.ts';

export interface LostMethod extends Detachment, Loss {
  /** A function of the project's, or one of the platform or a library. */
  readonly method: Value;
  readonly needs: Needs | undefined;
}

/** The method that `detachment` takes away from the receiver which it needs. */
export function matchLostMethod(detachment: Detachment, flow: Flow): LostMethod | undefined {
  const { name, owner: spelled, holders } = detachment;
  const { values } = flow;
  for (const { holder, methods } of methodsTakenBy(detachment, values)) {
    const [method] = methods;
    const meant = spelled?.type === 'Super' ? values.receiverIn(thisOwnerOf(spelled)) : undefined;
    const owner = ownerOf(spelled, meant ?? holders, flow);
    const uses = detachment.uses();
    if (isReboundInPlace(uses)) return undefined;
    // An item of a list may also be something that was added out of view.
    const calls = callsAmong(uses, owner).filter(
      (call) => !holders.includes(UNKNOWN) || call.kind === 'bare' || isSupplied(call),
    );
    if (calls.every(isSupplied)) return undefined;
    const loss =
      method.kind === 'function'
        ? lossOfFunctions(methods, meant ?? [holder], calls, detachment, owner)
        : lossOfBuiltin(method, isBorrowedFrom(holder, spelled), callsLosing(holder, calls), owner);
    if (!loss || mayBeBound(holder, name, flow) || mayBeBoundElsewhere(holder, detachment, flow))
      continue;
    const known: Basis = method.kind === 'function' ? 'code' : 'model';
    const basis = weakest(known, weakest(detachment.basis, loss.call.basis));
    return { ...detachment, ...loss, method, basis };
  }
  return undefined;
}

/** `table[key] = table[key].bind(this)` */
function isReboundInPlace(uses: Uses): boolean {
  return usesOfKind(uses, 'bind').some(({ site }) => {
    const target = targetOf(site);
    return target?.type === 'MemberExpression' && target.computed;
  });
}

function lossOfFunctions(
  methods: Possible,
  owners: Possible,
  calls: readonly Call[],
  { at, owner: spelled }: Detachment,
  owner: Owner,
): (Loss & { needs: Needs }) | undefined {
  // What is taken off a prototype, or is given a receiver somewhere, is lost only by a call that plainly gives none.
  const isHandledWithCare =
    owners.some(({ kind }) => kind === 'prototype') ||
    calls.some(isSupplied) ||
    methods.some((each) => namesOwner(each, owners, owner.values));
  const suspects = isHandledWithCare ? calls.filter(isCertainlyBare) : calls;
  const isTakenFromThis = spelled?.type === 'ThisExpression';
  const losses = methods.map((method) => {
    if (method.kind !== 'function' || suspects.length === 0) return undefined;
    const needs = needsOf(method.node, owner.flow);
    const loss = lossAmong(
      isMovedWithItsNeeds(at, needs) ? suspects.filter(({ kind }) => kind === 'bare') : suspects,
      { fn: method.node, needs, owners, isMethod: true, isTakenFromThis },
      owner,
    );
    return loss && { ...loss, needs };
  });
  return losses.includes(undefined) ? undefined : losses[0];
}

/** `app.forget(this)` in a method of `app` shows that its author takes the two for different objects. */
function namesOwner(method: Value, [holder]: Possible, values: Values): boolean {
  if (method.kind !== 'function' || holder?.kind !== 'object') return false;
  return receiverUsesOf(method.node).some((use) => {
    const call = matchMethodCall(use.parent);
    const isArgument =
      call?.object.type === 'Identifier' && call.call.arguments.some((each) => each === use);
    return isArgument && values.of(call.object) === holder;
  });
}

/** `event.source = …; event.cancel = this.cancel` builds an object that has all which `cancel` uses. */
function isMovedWithItsNeeds(at: Node, { members }: Needs): boolean {
  const literal = at.parent?.type === 'Property' ? at.parent.parent : undefined;
  // So does `{ position: this.position, step: this.step }`.
  const isCopied = (name: string): boolean => {
    const copy = propertyOf(literal, name)?.value;
    return copy?.type === 'MemberExpression' && keyOf(copy) === name;
  };
  if (members.size > 0 && [...members].every(isCopied)) return true;
  const target = targetOf(at);
  if (target?.type !== 'MemberExpression' || target.object.type !== 'Identifier') return false;
  const isThere = (name: string): boolean =>
    isGivenTo(target.object, name) || !!propertyOf(initialValueOf(target.object), name);
  return members.size > 0 && [...members].every(isThere);
}

/** `Array.prototype.slice`, `[].slice`, `''.trim` and `Function.toString` are taken to be used on something else. */
function isBorrowedFrom(holder: Value, spelled: Node | undefined): boolean {
  if (holder.kind === 'builtin')
    return holder.path.endsWith('.prototype') || isBuiltin(holder, 'Function', 'Object');
  return holder.kind === 'primitive' || isEmptyLiteral(spelled && unwrap(spelled));
}

/** A method of a window that gets no receiver uses the window that it comes from. */
function callsLosing(holder: Value, calls: readonly Call[]): readonly Call[] {
  const isWindow = holder.kind === 'native' && holder.type === 'Window';
  return isWindow ? calls.filter(({ kind }) => kind !== 'bare') : calls;
}

function lossOfBuiltin(
  method: Value,
  isBorrowed: boolean,
  calls: readonly Call[],
  owner: Owner,
): (Loss & { needs: undefined }) | undefined {
  const isLost = (call: Call): boolean => {
    const taker = call.site.parent;
    // `toString.call(null)` is a fair question.
    if (isBuiltin(method, 'Object.prototype.toString') && methodCallOn(call.site)) return false;
    if (call.kind === 'bare') return call.isCertain || !isBorrowed;
    if (isBorrowed || !isCall(taker)) return false;
    // Other code that we cannot see may be an `uncurry`, or a test for native functions.
    if (call.kind === 'handed') return calledNameOf(taker) === 'subscribe';
    // `source.on('data', sink.write)`
    return call.kind === 'dispatched' && !isCalledAsMethod(call) && !owner.isAt(call.target);
  };
  const call = calls.find(isLost);
  return call && { call, needs: undefined };
}
