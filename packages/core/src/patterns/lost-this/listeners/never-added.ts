// A removal of something that no code can have added, beside an addition that nothing undoes.
import { accessesNamed } from '../../../flow/accesses.ts';
import type { Values } from '../../../flow/backward/values.ts';
import type { Flow } from '../../../flow/flow.ts';
import { resultsOf, targetOf, variableHolding } from '../../../syntax/functions.ts';
import { callOf, keyOf } from '../../../syntax/keys.ts';
import { enclosingFunction, isFunction, isNamed, type Node } from '../../../syntax/nodes.ts';
import { isThisOrAlias } from '../../../syntax/origins.ts';
import { isDiscarded, mayTravel } from '../../../syntax/reads.ts';
import { sourceOf } from '../../../syntax/source-file.ts';
import { parentOf } from '../../../syntax/wrappers.ts';
import { nodeOf } from '../../../flow/value.ts';
import { mentionsOf } from '../repairs/same-function.ts';
import { isRemoved, makersOf } from './added-copies.ts';
import { makesFunction } from './fresh-functions.ts';
import {
  callsForEventOf,
  listenerCallsIn,
  nameOfListener,
  type ListenerCall,
} from './listener-calls.ts';
import { isOnSameTarget, isSameFunction } from './targets.ts';

/** For a removal whose listener no addition in the file names. */
export function additionMeantBy(removal: ListenerCall, flow: Flow): ListenerCall | undefined {
  const { values } = flow;
  const { call, listener } = removal;
  const left = callsForEventOf(removal, 'addition').filter(
    (each) =>
      !each.isOnce &&
      // `off(name, theirs); on(name, ours)` is a swap.
      enclosingFunction(each.call) !== enclosingFunction(call) &&
      isOnSameTarget(each, removal, values) &&
      callsForEventOf(each, 'removal').every(
        (other) =>
          other === removal ||
          !isOnSameTarget(other, each, values) ||
          areOtherFunctions(other, each, values),
      ),
  );
  // `off('x', this.run())`
  if (listener.type === 'CallExpression') {
    const fn = nodeOf(values.of(listener.callee));
    return isFunction(fn) && resultsOf(fn).every(({ type }) => type !== 'Identifier')
      ? left.find((each) => isSameFunction(each.listener, listener.callee, values))
      : undefined;
  }
  const [first] = left;
  if (first && staysPut(listener, flow)) return first;
  const meant =
    first ?? listenerCallsIn(sourceOf(call)).find((each) => isMisspeltBy(removal, each));
  return meant && isNowhereElse(listener, flow) ? meant : undefined;
}

/** Two methods may each have an `onClose` of their own, for a `request` of their own. */
function areOtherFunctions(a: ListenerCall, b: ListenerCall, values: Values): boolean {
  const [one, two] = [a, b].map(({ listener }) =>
    listener.type === 'Identifier' ? nodeOf(values.of(listener)) : undefined,
  );
  return (
    isFunction(one) && isFunction(two) && one !== two && nameOfListener(a) === nameOfListener(b)
  );
}

/** True for a function that is made under this name, and goes nowhere but into removals. */
function staysPut(listener: Node, flow: Flow): boolean {
  const { values } = flow;
  const isOfThis = listener.type === 'MemberExpression' && isThisOrAlias(listener.object);
  if (!isOfThis && listener.type !== 'Identifier') return false;
  const fn = nodeOf(values.of(listener));
  const makers = isFunction(fn) ? [fn] : makersOf(listener, values);
  // `on('x', (this.run = () => {}))`, `const run = (this.run = () => {})` and `export function run() {}`
  const isKeptAlone = (maker: Node): boolean => {
    const place = parentOf(maker);
    if (!makesFunction(maker) || sourceOf(maker) !== flow.entry) return false;
    if (place?.type === 'AssignmentExpression' && !isDiscarded(place)) return false;
    const variable = isFunction(maker) ? variableHolding(maker) : undefined;
    return variable ? isNamed(listener, variable.name) && !isShared(maker, flow) : isOfThis;
  };
  if (makers.length === 0 || !makers.every(isKeptAlone)) return false;
  const mentions = mentionsOf(listener, flow).found.map(({ item }) => item.at);
  return mentions.every(
    (at) => at.type !== 'Property' && (!mayTravel(at) || isRemoved(at) || isOnlyOffered(at)),
  );
}

/** `request.abort = cleanUp`, where this file never takes it from there. */
function isOnlyOffered(mention: Node): boolean {
  const target = targetOf(mention);
  const key = target?.type === 'MemberExpression' ? keyOf(target) : undefined;
  return (
    key !== undefined &&
    isDiscarded(parentOf(mention) ?? mention) &&
    accessesNamed(sourceOf(mention), key).every(({ at, kind }) => kind !== 'read' || callOf(at))
  );
}

function isShared(fn: Node, flow: Flow): boolean {
  const { found, gaps } = flow.usesOf(fn, 'file');
  return (
    found.some(({ item }) => item.kind === 'export') || gaps.some(({ why }) => why === 'global')
  );
}

/** `this.onAdd` for `this.onAdded` */
function isMisspeltBy(removal: ListenerCall, addition: ListenerCall): boolean {
  const [one, two] = [removal, addition].map((each) => nameOfListener(each)?.toLowerCase());
  if (addition.kind !== 'addition' || one === undefined || two === undefined) return false;
  return Math.abs(one.length - two.length) <= 2 && (one.includes(two) || two.includes(one));
}

/** True for a member of `this` that nothing defines, and that only removals name, in the whole project. */
function isNowhereElse(listener: Node, { entry, project, values }: Flow): boolean {
  const key = keyOf(listener);
  if (listener.type !== 'MemberExpression' || key === undefined) return false;
  if (!isThisOrAlias(listener.object)) return false;
  const isDefined =
    values.possible(listener.object).some((each) => values.members(each, key).length > 0) ||
    [...entry.nodes('Property'), ...entry.nodes('MethodDefinition')].some(
      (each) => keyOf(each) === key,
    );
  if (isDefined || !accessesNamed(entry, key).every(({ at }) => isRemoved(at))) return false;
  return project.filesMentioning(key).sources.every((source) => source === entry);
}
