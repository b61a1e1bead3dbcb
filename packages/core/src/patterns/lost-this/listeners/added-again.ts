// Clean-up that calls `on` where it means `off`.
import { replace } from '../../../edits/edit.ts';
import type { Values } from '../../../flow/backward/values.ts';
import {
  isCleanUpName,
  isEffect,
  isFinalHook,
  isOfDom,
  removerFor,
  removesMany,
} from '../../../models/listeners.ts';
import { curesNoExpectedError } from '../../../proof/expected-errors.ts';
import { nothingAt } from '../../../proof/obligation.ts';
import { noRepair, propose, type Offer } from '../../../proof/repair.ts';
import { nameOf, resultsOf } from '../../../syntax/functions.ts';
import { calledNameOf, calleeOf, matchMethodCall, propertyOf } from '../../../syntax/keys.ts';
import {
  enclosingFunction,
  isCall,
  isFunction,
  type FunctionNode,
  type Node,
} from '../../../syntax/nodes.ts';
import { isTypeScript } from '../../../syntax/dialect.ts';
import { isSameCode } from '../../../syntax/same-code.ts';
import { sourceOf } from '../../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../../syntax/wrappers.ts';
import { isNeverReplaced } from '../repairs/binding-time.ts';
import {
  callsForEventOf,
  callsForListenerOf,
  listenerCallsIn,
  type ListenerCall,
} from './listener-calls.ts';
import { isOnSameTarget, isSameFunction } from './targets.ts';

export interface Repeat {
  /** The addition that the clean-up is meant to undo. */
  readonly first: ListenerCall;
  /** Nothing is meant to listen after this clean-up, whatever the author had in mind. */
  readonly isFinal: boolean;
}

/** The kind of clean-up that `fn` is, by its name or by what takes it. */
function cleanUpOf(fn: FunctionNode | undefined): 'final' | 'named' | undefined {
  if (!fn) return undefined;
  const [taker, around] = [parentOf(fn), enclosingFunction(fn)];
  const name = (isCall(taker) ? calledNameOf(taker) : nameOf(fn)) ?? '';
  const effect = around && parentOf(around);
  const isOfEffect = isCall(effect) && isEffect(calledNameOf(effect) ?? '');
  if (isFinalHook(name) || (isOfEffect && around && resultsOf(around).map(unwrap).includes(fn)))
    return 'final';
  return !isCall(taker) && isCleanUpName(name) ? 'named' : undefined;
}

function isMade(listener: Node): boolean {
  return listener.type === 'CallExpression' || isFunction(listener);
}

/** Such a listener is gone after one event, and may well be added again. */
function isOnce({ isOnce, extra }: ListenerCall): boolean {
  return isOnce === true || propertyOf(extra, 'once') !== undefined;
}

export function matchRepeat(again: ListenerCall, values: Values): Repeat | undefined {
  const fn = enclosingFunction(again.call);
  const cleanUp = again.form === 'signal' || isOnce(again) ? undefined : cleanUpOf(fn);
  if (!fn || !cleanUp) return undefined;
  const isTwin = (other: ListenerCall): boolean =>
    (isSameFunction(other.listener, again.listener, values) ||
      (isMade(other.listener) && isSameCode(other.listener, again.listener))) &&
    isOnSameTarget(other, again, values);
  // Among removals, the event may have been mistaken too.
  const isAmongRemovals = listenerCallsIn(sourceOf(fn)).some(
    (each) =>
      each.kind === 'removal' &&
      enclosingFunction(each.call) === fn &&
      isOnSameTarget(each, again, values),
  );
  const callsOf = (kind: ListenerCall['kind']): ListenerCall[] => [
    ...callsForEventOf(again, kind),
    ...(isAmongRemovals ? callsForListenerOf(again, kind) : []),
  ];
  const first = callsOf('addition').find(
    (each) => !cleanUpOf(enclosingFunction(each.call)) && !isOnce(each) && isTwin(each),
  );
  const removals = first && [
    ...callsForEventOf(again, 'removal'),
    ...callsForEventOf(first, 'removal'),
  ];
  // What is removed somewhere may be put back by a clean-up.
  if (!first || removals?.some(isTwin) || mayBeCleared(again)) return undefined;
  return { first, isFinal: cleanUp === 'final' };
}

/** `bus.off('x')` and `bus.removeAllListeners()` */
function mayBeCleared({ call, target }: ListenerCall): boolean {
  return sourceOf(call)
    .nodes('CallExpression')
    .some((each) => {
      const method = each.arguments.length < 2 ? matchMethodCall(each) : undefined;
      return !!method && !!target && removesMany(method.name) && isSameCode(method.object, target);
    });
}

export function removeInstead(
  again: ListenerCall,
  { first, isFinal }: Repeat,
  values: Values,
): Offer {
  if (!callsForEventOf(again, 'addition').includes(first))
    return noRepair('it was first added for another event');
  const { call, name, target, extra } = again;
  const callee = calleeOf(call);
  const key = callee.type === 'MemberExpression' && !callee.computed ? callee.property : callee;
  const usual = listenerCallsIn(sourceOf(call)).find(
    (each) => name === 'on' && each.kind === 'removal' && isOnSameTarget(each, again, values),
  );
  const remover = usual?.name ?? removerFor(name);
  if (remover === undefined || key.type !== 'Identifier')
    return noRepair('its counterpart is not known');
  const isThere =
    !target ||
    usual !== undefined ||
    isOfDom(name) ||
    values.members(values.of(target), remover).length > 0;
  // TypeScript's `removeEventListener` does not know `passive`.
  const hasOptions = isTypeScript(sourceOf(call)) && extra?.type === 'ObjectExpression';
  return propose(
    `Call \`${remover}\` instead`,
    [replace(key, remover)],
    [
      nothingAt(() => (isFinal ? undefined : call), {
        claim: 'the listener is meant to be removed here',
      }),
      nothingAt(() => (isThere && !hasOptions ? undefined : call), {
        claim: `the target has a \`${remover}\` that takes these arguments`,
      }),
      curesNoExpectedError(call),
      isNeverReplaced([again.listener], 'first use'),
    ],
  );
}
