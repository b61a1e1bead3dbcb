// What a row of a model does with a followed value.
import {
  ANY,
  parameterIndexOf,
  RETURNED,
  type Callback,
  type Operation,
  type Row,
  type Spot,
} from '../../models/row.ts';
import type { Invocation } from '../../syntax/functions.ts';
import { stringOf } from '../../syntax/keys.ts';
import type { Node } from '../../syntax/nodes.ts';
import { isAtPosition, nodesAt } from '../callees.ts';
import { expressionBehind, receiverFrom } from '../frames.ts';
import { pathBehind, type Path } from '../paths.ts';
import type { Action, Position, Receiver, Trace } from '../use.ts';
import { isNullish } from '../value.ts';
import { enter } from './parameters.ts';
import { storeInto } from './slots.ts';
import { resting, type Walk } from './walk.ts';

/** One row, at one call that the value reaches. */
interface Match {
  readonly walk: Walk;
  readonly row: Row;
  readonly invocation: Invocation;
  readonly position: Position;
  readonly trace: Trace;
}

export function followRow(
  walk: Walk,
  row: Row,
  invocation: Invocation,
  position: Position,
  trace: Trace,
): void {
  const match: Match = { walk, row, invocation, position, trace };
  const { call: site } = invocation;
  const whole: Trace = { ...trace, path: [] };
  for (const callback of row.calls ?? []) followCallback(match, callback);
  for (const operation of row.uses ?? []) {
    const path = pathAt(operation.at, match);
    if (path && (path.length === 0 || operation.isDeep))
      walk.use(whole, actionOf(operation, match));
  }
  for (const { at, to } of row.binds ?? []) {
    if (pathAt(at, match)?.length === 0)
      walk.use(whole, { kind: 'bind', site, receiver: receiverAt(to, match) });
  }
  for (const [from, to] of row.moves ?? []) followMove(match, from, to);
  const wrapped = row.wraps && pathAt(row.wraps, match);
  if (wrapped?.length === 0) walk.yields(site, whole, { wrapper: site });
  else if (wrapped?.[0] === RETURNED) walk.yields(site, trace, { path: wrapped });
}

/** Where the value lies within what `spot` names, if it lies there at all. */
function pathAt([root, ...keys]: Spot, { invocation, position, trace }: Match): Path | undefined {
  if (root === 'result') return undefined;
  const isThere =
    root === 'this' || position === 'this'
      ? root === position
      : position === 'any' || isAtPosition(root, position, invocation);
  return isThere ? pathBehind(keys, trace.path) : undefined;
}

function receiverAt(
  given: Callback['this'],
  { invocation, trace }: Match,
  type?: string,
): Receiver {
  if (given === 'receiver') {
    // A bare `addEventListener(…)` is the global object's.
    return invocation.receiver
      ? receiverFrom(invocation.receiver, trace.frames)
      : { kind: 'chosen', type: 'Window' };
  }
  if (typeof given === 'string')
    return given === 'chosen' ? { kind: given, type } : { kind: given };
  const [node] = nodesAt(given, invocation);
  if (given.length > 1 || (!node && invocation.isOpenEnded)) return { kind: 'unknown' };
  return receiverFrom(node, trace.frames);
}

function followCallback(match: Match, callback: Callback): void {
  const { walk, row, invocation, trace } = match;
  if (pathAt(callback.at, match)?.length === 0) {
    const receiver = receiverAt(callback.this, match, callback.thisType);
    const { when, keepsResult = false } = callback;
    walk.use(
      { ...trace, path: [] },
      { kind: 'call', site: invocation.call, receiver, when, keepsResult, callback, row },
    );
  }
  const given = callback.this === 'receiver' ? (['this'] as const) : callback.this;
  const path =
    typeof given === 'string' || callback.at.length > 1 ? undefined : pathAt(given, match);
  if (path)
    for (const fn of nodesAt(callback.at, invocation))
      giveTo(match, fn, [], 'this', { ...trace, path });
}

function actionOf({ kind, key: index, other }: Operation, { row, invocation }: Match): Action {
  const site = invocation.call;
  const key = index === undefined ? undefined : stringOf(invocation.args[index]);
  const [node] = other ? nodesAt(other, invocation) : [];
  if (kind === 'inherit') return { kind, site, heir: node };
  const isAccess = kind === 'read' || kind === 'write' || kind === 'delete';
  return isAccess ? { kind, site, key, content: node, row } : { kind, site, key, row };
}

function followMove(match: Match, from: Spot, to: Spot): void {
  const { walk, invocation, trace } = match;
  noteFilling(match, from, to);
  const inner = pathAt(from, match);
  if (!inner) return;
  const [root, ...keys] = to;
  const sameKey = trace.path[from.indexOf(ANY) - 1] ?? ANY;
  const named = keys.map((key) => (key === ANY ? sameKey : key));
  if (root === 'result') {
    walk.yields(invocation.call, trace, { path: [...named, ...inner] });
    return;
  }
  const split = named.findIndex((key) => parameterIndexOf(key) !== undefined);
  const index = parameterIndexOf(named[split]);
  const [key, ...rest] = named;
  for (const node of nodesAt(to, invocation)) {
    if (index !== undefined)
      giveTo(match, node, named.slice(0, split), index, {
        ...trace,
        path: [...named.slice(split + 1), ...inner],
      });
    else if (key !== undefined) storeInto(walk, node, key, { ...trace, path: [...rest, ...inner] });
  }
}

/** `list.push(item)` is a write to the list. */
function noteFilling(match: Match, from: Spot, [root, key, ...more]: Spot): void {
  const { walk, row, invocation, trace } = match;
  const isFilled =
    key !== undefined && key !== ANY && more.length === 0 && parameterIndexOf(key) === undefined;
  if (!isFilled || pathAt([root], match)?.length !== 0) return;
  const site = invocation.call;
  const contents = [...nodesAt(from, invocation), ...(invocation.isOpenEnded ? [undefined] : [])];
  for (const content of contents) walk.use(trace, { kind: 'write', site, key, content, row });
}

/** The value goes to the callback at `keys` within `node`. */
function giveTo(
  { walk, invocation }: Match,
  node: Node,
  keys: Path,
  position: Position,
  trace: Trace,
): void {
  const { values } = walk;
  const holder = expressionBehind(node, trace.frames);
  if (!holder) return;
  const { possible, basis } = values.explained(() =>
    keys.reduce((held, key) => values.member(held, key), values.passedTo(holder)),
  );
  for (const callback of possible) {
    if (callback.kind === 'function') enter(walk, callback.node, position, resting(trace, basis));
    else if (callback.kind === 'builtin' && callback.path === 'String' && position === 0)
      walk.useOfWhole(trace, { kind: 'convert', site: invocation.call });
    else if (!isNullish(callback) && callback.kind !== 'primitive')
      walk.escape(trace, 'callee', { invocation });
  }
}
