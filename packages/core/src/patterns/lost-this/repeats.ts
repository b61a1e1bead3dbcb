// Each `.bind` makes a new function. That shows where one place runs again and again, and its taker compares what it gets.
import { callersOf } from '../../syntax/callers.ts';
import { readsOfKey } from '../../syntax/flow.ts';
import { invocationThrough, nameOf } from '../../syntax/functions.ts';
import { calledNameOf, matchMethodCall } from '../../syntax/keys.ts';
import { closest, contains, enclosingFunction, isFunction, isLoop, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { isConstructorFunction } from '../../values/this-values.ts';
import { nativeTypeOf } from '../../values/value.ts';
import type { Values } from '../../values/values.ts';

/** `'likely'` rests on a loop or on several callers in view, and `'possible'` on nothing but the place. */
export type Repetition = 'likely' | 'possible' | undefined;

/** The methods that run once in the life of an object. */
const SET_UP = /^_*(?:constructor|init(?:ialize|ialise)?|set[uU]p|main|component(?:Will|Did)Mount|ng(?:On|AfterView)Init|created|mounted)$/;

/** Whether the method `at`, which goes to `places`, may come a second time to a taker that would notice a new function. */
export function repetitionOf(at: Node, owner: Node, places: readonly Node[], values: Values): Repetition {
  const round = closest(at, (around) => isLoop(around) || (isFunction(around) && !invocationThrough(around)));
  if (!round || isNewIn(round, owner)) return undefined;
  if (places.some(isPropOfComponent)) return 'possible';
  const takers = places.flatMap((place) => takerDroppingRepeats(place, values) ?? []);
  if (takers.every((taker) => contains(round, taker) && isNewIn(round, taker))) return undefined;
  if (!isFunction(round)) return 'likely';
  if (isConstructorFunction(round) || SET_UP.test(nameOf(round) ?? '')) return undefined;
  return isCalledOften(round) ? 'likely' : 'possible';
}

/** A component may compare its props, or run an effect whenever one has changed. */
function isPropOfComponent({ parent }: Node): boolean {
  const tag = parent?.parent?.type === 'JSXAttribute' ? parent.parent.parent.name : undefined;
  return !!tag && !(tag.type === 'JSXIdentifier' && /^[a-z]/.test(tag.name));
}

/** The `a` of `a.addEventListener(name, site)`, and of `a.add(site)` on a set. */
function takerDroppingRepeats(site: Node, values: Values): Node | undefined {
  const call = parentOf(site);
  if (call?.type !== 'CallExpression' || call.callee === site) return undefined;
  const object = matchMethodCall(call)?.object;
  if (calledNameOf(call) === 'addEventListener') return object ?? call.callee;
  return object && calledNameOf(call) === 'add' && nativeTypeOf(values.of(object)) === 'Set' ? object : undefined;
}

/** True when each run of `round` may have another object for `node`: it is made there, or is a parameter or an item. */
function isNewIn(round: Node, node: Node): boolean {
  const inner = unwrap(node);
  if (inner.type === 'MemberExpression') return isNewIn(round, inner.object) || (inner.computed && isNewIn(round, inner.property));
  if (inner.type === 'CallExpression') return !/^(?:querySelector|getElementById)$/.test(calledNameOf(inner) ?? '');
  if (inner.type !== 'Identifier') return inner.type === 'NewExpression';
  const declared = variableOf(inner)?.defs[0]?.name;
  if (!declared || !contains(round, declared)) return false;
  const given = initialValueOf(inner);
  return !given || given.range[1] > inner.range[0] || isNewIn(round, given);
}

function isCalledOften(fn: FunctionNode): boolean {
  const uses = [...callersOf(fn).invocations.map(({ call }) => call), ...readsOfKey(sourceOf(fn), nameOf(fn) ?? '')];
  const isInLoop = (use: Node): boolean => {
    const loop = closest(use, isLoop);
    return !!loop && enclosingFunction(loop) === enclosingFunction(use);
  };
  return uses.length > 1 || uses.some(isInLoop);
}
