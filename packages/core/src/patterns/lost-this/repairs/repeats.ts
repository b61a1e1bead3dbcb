// Each `.bind` makes a new function. That shows where one place runs again and again, and its taker compares what it gets.
import { isSameCode } from '../../../syntax/same-code.ts';
import type { Flow } from '../../../flow/flow.ts';
import { expressionBehind } from '../../../flow/frames.ts';
import { usesOfKind, type Uses } from '../../../flow/use.ts';
import { dropsRepeats, isLookup } from '../../../models/listeners.ts';
import { invocationThrough } from '../../../syntax/functions.ts';
import { calledNameOf, matchMethodCall } from '../../../syntax/keys.ts';
import { groupBy } from '../../../syntax/memo.ts';
import {
  closest,
  contains,
  enclosingFunction,
  isCall,
  isFunction,
  isLoop,
  type FunctionNode,
  type Node,
} from '../../../syntax/nodes.ts';
import { initialValueOf } from '../../../syntax/origins.ts';
import { variableOf } from '../../../syntax/scopes.ts';
import { sourceOf, textOf } from '../../../syntax/source-file.ts';
import { unwrap } from '../../../syntax/wrappers.ts';
import { isConstructor } from './binding-time.ts';

/** What compares a function as it takes it: the `a` of `a.addEventListener(name, f)` and of `a.add(f)`. */
function takersIn(uses: Uses): Node[] {
  const additions = usesOfKind(uses, 'pass').filter(
    ({ site, path }) => path.length === 0 && dropsRepeats(calledNameOf(site) ?? ''),
  );
  // A comparison in the callee that got it runs with each addition. One elsewhere is a removal.
  const comparisons = usesOfKind(uses, 'compare').filter(
    ({ site, frames }) => frames.length > 0 || isCall(site),
  );
  return [...additions, ...comparisons].map(({ site, frames }) => {
    const taker = matchMethodCall(site)?.object ?? (isCall(site) ? site.callee : site);
    return expressionBehind(taker, frames) ?? taker;
  });
}

/** True when a function comes again to a taker that drops repeats. `mentions` are those that pass it on. */
export function isAddedAgain(mentions: readonly Node[], owner: Node, flow: Flow): boolean {
  const additions = mentions
    .map((at) => ({ at, takers: takersIn(usesAt(at, flow)) }))
    .filter(({ takers }) => takers.length > 0);
  const sites = additions.map(({ at }) => at.parent ?? at);
  return (
    sites.some((site, index) => sites.slice(0, index).some((other) => isSameCode(site, other))) ||
    additions.some(({ at, takers }) => runsAgain(at, takers, owner, flow))
  );
}

/** The uses of what an expression yields, or of what the key of a pattern takes. */
export function usesAt(at: Node, flow: Flow): Uses {
  const { parent } = at;
  return parent?.type === 'Property' && parent.parent.type === 'ObjectPattern'
    ? flow.usesOfTarget(parent.value, 'project')
    : flow.usesOf(at, 'project');
}

function runsAgain(at: Node, takers: readonly Node[], owner: Node, flow: Flow): boolean {
  const round = closest(
    at,
    (around) => isLoop(around) || (isFunction(around) && !invocationThrough(around)),
  );
  if (!round || isNewIn(round, owner)) return false;
  const isNewTaker = (taker: Node): boolean =>
    sourceOf(taker) === sourceOf(round) && contains(round, taker) && isNewIn(round, taker);
  if (takers.every(isNewTaker)) return false;
  return !isFunction(round) || isCalledOften(round, flow, new Set());
}

/** True when each run of `round` may have another object for `node`: it is made there, or is a parameter or an item. */
function isNewIn(round: Node, node: Node): boolean {
  const inner = unwrap(node);
  if (inner.type === 'MemberExpression')
    return isNewIn(round, inner.object) || (inner.computed && isNewIn(round, inner.property));
  if (inner.type === 'CallExpression') return !isLookup(calledNameOf(inner) ?? '');
  if (inner.type !== 'Identifier') return inner.type === 'NewExpression';
  const declared = variableOf(inner)?.defs[0]?.name;
  if (!declared || !contains(round, declared)) return false;
  const given = initialValueOf(inner);
  return !given || given.range[1] > inner.range[0] || isNewIn(round, given);
}

/** `a.show()` and `b.show()` are not for the same object. */
function isCalledOften(fn: FunctionNode, flow: Flow, seen: Set<Node>): boolean {
  if (isConstructor(fn) || seen.has(fn)) return false;
  seen.add(fn);
  const calls = flow
    .callersOf(fn, 'project')
    .found.filter(({ basis, item }) => basis !== 'guess' || !item.invocation)
    .map(({ item }) => item.invocation);
  // A visit, a timer or an emitter calls it as often as it likes.
  if (calls.includes(undefined)) return true;
  const callees = [...new Set(calls.flatMap((each) => each?.callee ?? []))];
  const isRepeated = (callee: Node): boolean => {
    const [loop, caller] = [closest(callee, isLoop), enclosingFunction(callee)];
    if (loop && enclosingFunction(loop) === caller) return !isNewIn(loop, callee);
    return !!caller && !isNewIn(caller, callee) && isCalledOften(caller, flow, seen);
  };
  return (
    [...groupBy(callees, textOf).values()].some(({ length }) => length > 1) ||
    callees.some(isRepeated)
  );
}
