// A followed value that is called, and one that is returned.
import { AWAITED, RETURNED } from '../../models/row.ts';
import { invocationOf, type Invocation } from '../../syntax/functions.ts';
import { callOf, keyOf } from '../../syntax/keys.ts';
import {
  contains,
  isFunction,
  type CallNode,
  type FunctionNode,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { isDiscarded } from '../../syntax/reads.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { invocationAt, isBindCall } from '../callees.ts';
import { receiverFrom, thisOwnerBehind } from '../frames.ts';
import type { Action, Receiver, Trace } from '../use.ts';
import type { Walk } from './walk.ts';

/** The receiver of a call whose callee is `trace.at`. */
export function receiverOfCallee({ at, frames }: Trace): Receiver {
  const callee = unwrap(at);
  return receiverFrom(callee.type === 'MemberExpression' ? callee.object : undefined, frames);
}

/** `value(…)` and `new value(…)` */
export function followCallee(walk: Walk, site: CallNode, trace: Trace): void {
  if (trace.path[0] === RETURNED) walk.yields(site, trace, { path: trace.path.slice(1) });
  if (site.type === 'NewExpression') walk.useOfWhole(trace, { kind: 'construct', site });
  else walk.useOfWhole(trace, callBy(invocationAt(site, walk.values), receiverOfCallee(trace)));
}

function callBy(invocation: Invocation, receiver: Receiver): Action {
  const site = invocation.call;
  return { kind: 'call', site, receiver, when: 'now', keepsResult: !isDiscarded(site), invocation };
}

/** `value.call(…)`, `value.apply(…)` and `value.bind(…)`. False for any other access. */
export function followFunctionMethod(
  walk: Walk,
  access: TSESTree.MemberExpression,
  trace: Trace,
): boolean {
  const name = keyOf(access);
  const site = callOf(access);
  const isResult = trace.path[0] === RETURNED;
  if (!site || !(isResult || (trace.path.length === 0 && walk.mayBeFunction))) return false;
  const [first] = site.arguments;
  const receiver: Receiver =
    first?.type === 'SpreadElement' ? { kind: 'unknown' } : receiverFrom(first, trace.frames);
  if (isBindCall(site)) {
    if (isResult) walk.yields(site, trace);
    else walk.use(trace, { kind: 'bind', site, receiver });
    return true;
  }
  if (name !== 'call' && name !== 'apply') return false;

  const wrapper = isResult ? undefined : wrapperGiving(receiver, trace);
  if (isResult) walk.yields(site, trace, { path: trace.path.slice(1) });
  else if (wrapper) walk.yields(wrapper, trace, { wrapper });
  else walk.use(trace, callBy(invocationOf(site), receiver));
  return true;
}

/** In `function wrap(f) { return function () { f.apply(this); }; }`, `f` gets what the inner function gets. */
function wrapperGiving(receiver: Receiver, { frames }: Trace): FunctionNode | undefined {
  const owner = receiver.kind === 'given' ? thisOwnerBehind(receiver.node) : undefined;
  const callee = frames.at(-1)?.fn;
  if (!callee || !isFunction(owner) || owner === callee) return undefined;
  return owner.parent.type !== 'MethodDefinition' && contains(callee, owner) ? owner : undefined;
}

/** A result goes back to the call that the value came in by; else to every call of `fn`. */
export function followResult(walk: Walk, fn: FunctionNode, trace: Trace): void {
  walk.use(trace, { kind: 'return', site: fn });
  const path = fn.async && trace.path[0] !== AWAITED ? [AWAITED, ...trace.path] : trace.path;
  const frame = trace.frames.at(-1);
  if (fn.generator) walk.escape(trace, 'syntax');
  else if (frame?.fn === fn)
    walk.yields(frame.invocation.call, trace, { path, frames: trace.frames.slice(0, -1) });
  else walk.yields(fn, trace, { path: [RETURNED, ...path] });
}
