// Each `.bind` makes a new function. That shows where one place runs again and again, and its taker compares what it gets.
import { callersOf } from '../../../syntax/callers.ts';
import { readsOfKey } from '../../../syntax/reads.ts';
import { invocationThrough, nameOf } from '../../../syntax/functions.ts';
import { calledNameOf, matchMethodCall } from '../../../syntax/keys.ts';
import { groupBy } from '../../../syntax/memo.ts';
import {
  closest,
  contains,
  enclosingFunction,
  isFunction,
  isLoop,
  type FunctionNode,
  type Node,
} from '../../../syntax/nodes.ts';
import { initialValueOf } from '../../../syntax/origins.ts';
import { variableOf } from '../../../syntax/scopes.ts';
import { sourceOf, textOf } from '../../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../../syntax/wrappers.ts';
import { matchVisit } from '../../../flow/backward/list-items.ts';
import { functionValue, nativeTypeOf } from '../../../flow/value.ts';
import type { Values } from '../../../flow/backward/values.ts';
import { isConstructor } from './binding-time.ts';
import type { Settings } from '../detached-method.ts';
import { placesOf } from './same-function.ts';

/** True when the file shows that a method comes again to a taker that drops repeats. `uses` are those that pass it on. */
export function isAddedAgain(
  uses: readonly Node[],
  owner: Node,
  values: Values,
  settings: Settings,
): boolean {
  const additions = uses
    .filter((use) => takerDroppingRepeats(use, values))
    .map((use) => textOf(use.parent ?? use));
  return (
    new Set(additions).size < additions.length ||
    uses.some((use) => runsAgain(use, owner, values, settings))
  );
}

function runsAgain(at: Node, owner: Node, values: Values, settings: Settings): boolean {
  const round = closest(
    at,
    (around) => isLoop(around) || (isFunction(around) && !invocationThrough(around)),
  );
  if (!round || isNewIn(round, owner)) return false;
  const takers = placesOf(at, values, settings).flatMap(
    (place) => takerDroppingRepeats(place, values) ?? [],
  );
  if (takers.every((taker) => contains(round, taker) && isNewIn(round, taker))) return false;
  if (!isFunction(round) || matchVisit(round)) return true;
  return !isConstructor(round) && isCalledOften(round, values);
}

/** The `a` of `a.addEventListener(name, site)`, and of `a.add(site)` on a set. */
function takerDroppingRepeats(site: Node, values: Values): Node | undefined {
  const call = parentOf(site);
  if (call?.type !== 'CallExpression' || call.callee === site) return undefined;
  const object = matchMethodCall(call)?.object;
  if (calledNameOf(call) === 'addEventListener') return object ?? call.callee;
  return object && calledNameOf(call) === 'add' && nativeTypeOf(values.of(object)) === 'Set'
    ? object
    : undefined;
}

/** True when each run of `round` may have another object for `node`: it is made there, or is a parameter or an item. */
function isNewIn(round: Node, node: Node): boolean {
  const inner = unwrap(node);
  if (inner.type === 'MemberExpression')
    return isNewIn(round, inner.object) || (inner.computed && isNewIn(round, inner.property));
  if (inner.type === 'CallExpression')
    return !/^(?:querySelector|getElementById)$/.test(calledNameOf(inner) ?? '');
  if (inner.type !== 'Identifier') return inner.type === 'NewExpression';
  const declared = variableOf(inner)?.defs[0]?.name;
  if (!declared || !contains(round, declared)) return false;
  const given = initialValueOf(inner);
  return !given || given.range[1] > inner.range[0] || isNewIn(round, given);
}

/** `a.show()` and `b.show()` are not for the same object. */
function isCalledOften(fn: FunctionNode, values: Values): boolean {
  const reads = readsOfKey(sourceOf(fn), nameOf(fn) ?? '').filter((read) =>
    values.possible(read).includes(functionValue(fn)),
  );
  const calls = callersOf(fn).invocations.map(({ call }) => call);
  const isInLoop = (use: Node): boolean => {
    const loop = closest(use, isLoop);
    const callee = use.type === 'CallExpression' ? use.callee : use;
    return !!loop && enclosingFunction(loop) === enclosingFunction(use) && !isNewIn(loop, callee);
  };
  const isRepeated = (uses: readonly Node[]): boolean => uses.length > 1 || uses.some(isInLoop);
  return [calls, ...groupBy(reads, textOf).values()].some(isRepeated);
}
