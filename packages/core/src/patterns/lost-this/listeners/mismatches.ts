// A removal that names the right function, and differs from its addition in something else that the target compares.
import { insertAt, replace, type Edit } from '../../../edits/edit.ts';
import { groupedRangeOf } from '../../../edits/tokens.ts';
import type { Basis } from '../../../flow/answer.ts';
import type { Values } from '../../../flow/backward/values.ts';
import type { Flow } from '../../../flow/flow.ts';
import { usesOfKind } from '../../../flow/use.ts';
import {
  isGlobalTarget,
  isKeyOfElement,
  isOfDom,
  listenerMethodNamed,
} from '../../../models/listeners.ts';
import { curesNoExpectedError } from '../../../proof/expected-errors.ts';
import { noneIn, unprovable, type Obligation } from '../../../proof/obligation.ts';
import { noRepair, propose, type Offer } from '../../../proof/repair.ts';
import { parametersOf } from '../../../syntax/functions.ts';
import { calledNameOf, keyOf, propertyOf } from '../../../syntax/keys.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { initialValueOf, isThisOrAlias } from '../../../syntax/origins.ts';
import { isNothing, mayTravel } from '../../../syntax/reads.ts';
import { isSameCode } from '../../../syntax/same-code.ts';
import { readsOf, variableNamed, variableOf } from '../../../syntax/scopes.ts';
import { nodesWithin, sourceOf, textOf } from '../../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../../syntax/wrappers.ts';
import { isSameObject, mentionsOf, type Mention } from '../repairs/same-function.ts';
import { callsForEventOf, matchListenerCall, type ListenerCall } from './listener-calls.ts';
import { isInReach } from './share-listener.ts';
import { isOnSameTarget, isSameFunction, wellKnownTargetOf } from './targets.ts';

export interface Mismatch {
  readonly addition: ListenerCall;
  readonly part: 'capture flag' | 'context' | 'target';
  readonly basis: Basis;
}

/** Every addition of the function differs from `removal`, and no other removal makes up for that. */
export function matchMismatch(removal: ListenerCall, flow: Flow): Mismatch | undefined {
  const callsOf = (kind: ListenerCall['kind']): ListenerCall[] =>
    callsForEventOf(removal, kind).filter(({ listener }) =>
      isSameFunction(listener, removal.listener, flow.values),
    );
  const mismatches = callsOf('addition').map((each) => differenceOf(each, removal, flow));
  if (mismatches.includes(undefined)) return undefined;
  const removals = callsOf('removal');
  const isLeft = (mismatch: Mismatch | undefined): boolean =>
    !!mismatch && removals.every((each) => differenceOf(mismatch.addition, each, flow));
  return mismatches.find(isLeft);
}

function differenceOf(
  addition: ListenerCall,
  removal: ListenerCall,
  flow: Flow,
): Mismatch | undefined {
  const { values } = flow;
  const [one, two] = [wellKnownTargetOf(addition, values), wellKnownTargetOf(removal, values)];
  if (one !== undefined && two !== undefined && one !== two)
    return { addition, part: 'target', basis: 'code' };
  if (!isOnSameTarget(addition, removal, values)) {
    const hasElement = [addition, removal].some(({ target }) => target && isElement(target));
    const differs =
      (hasElement && isGlobalTarget(one ?? two)) ||
      isOnPartOf(addition, removal, values) ||
      isOnPartOf(removal, addition, values);
    return differs ? { addition, part: 'target', basis: 'guess' } : undefined;
  }
  const isOfPlatform = isOfDom(removal.name) && values.of(removal.call.callee).kind !== 'function';
  if (isOfPlatform && isOfDom(addition.name)) {
    const [added, removed] = [captureIn(addition.extra), captureIn(removal.extra)];
    const differs = added !== undefined && removed !== undefined && added !== removed;
    return differs ? { addition, part: 'capture flag', basis: 'model' } : undefined;
  }
  const basis = basisOfOtherContext(addition, removal, flow);
  return basis && { addition, part: 'context', basis };
}

/** `this.loop.off(…)` and `this.on(…)`, unless the method of `this` may pass the call on to `this.loop`. */
function isOnPartOf(part: ListenerCall, whole: ListenerCall, values: Values): boolean {
  const { target } = part;
  if (target?.type !== 'MemberExpression' || !isThisOrAlias(target.object)) return false;
  if (!whole.target || !isThisOrAlias(whole.target)) return false;
  if (isOfDom(part.name) !== isOfDom(whole.name) || isElement(target)) return false;
  if (!isSameObject(target.object, whole.target, values)) return false;
  const method = values.of(whole.call.callee);
  return method.kind === 'function'
    ? nodesWithin(method.node, 'CallExpression').every(
        (call) => !listenerMethodNamed(calledNameOf(call) ?? ''),
      )
    : method.kind !== 'bound';
}

/** `this.element`. A variable of that name may be given the window. */
function isElement(target: Node): boolean {
  return target.type === 'MemberExpression' && isKeyOfElement(keyOf(target));
}

/** Whether the DOM's options ask for the capture phase. Nothing when that cannot be told. */
function captureIn(options: Node | undefined): boolean | undefined {
  const node = options && unwrap(initialValueOf(options) ?? options);
  if (!node || isNothing(node)) return false;
  if (node.type === 'Literal') return Boolean(node.value);
  if (node.type !== 'ObjectExpression') return undefined;
  const isOpen = node.properties.some((each) => keyOf(each) === undefined);
  const variable = options.type === 'Identifier' ? variableOf(options) : undefined;
  // `options.capture = true`
  const mayChange =
    variable && readsOf(variable).some((read) => !matchListenerCall(parentOf(read)));
  return isOpen || mayChange ? undefined : captureIn(propertyOf(node, 'capture')?.value);
}

function basisOfOtherContext(
  { extra: added }: ListenerCall,
  removal: ListenerCall,
  flow: Flow,
): Basis | undefined {
  const { values } = flow;
  const { extra: removed } = removal;
  if (!added || !mayBeContext(added) || (removed && !areOtherObjects(added, removed, values)))
    return undefined;
  const remover = values.of(removal.call.callee);
  // Node's emitters take no context.
  if (remover.kind === 'builtin') return undefined;
  if (remover.kind !== 'function') {
    // To a signal, no context is one of its own. To an emitter, it is any.
    const isCompared = removed !== undefined || removal.form === 'signal';
    return isCompared && isThisOrAlias(added) ? 'guess' : undefined;
  }
  const index = removal.call.arguments.findIndex((each) => unwrap(each) === removal.listener);
  const parameter = parametersOf(remover.node)[index + 1];
  if (parameter?.type !== 'Identifier') return undefined;
  const uses = flow.usesOfTarget(parameter);
  const isOptional = !removed && (usesOfKind(uses, 'test').length > 0 || uses.gaps.length > 0);
  return usesOfKind(uses, 'compare').length > 0 && !isOptional ? 'code' : undefined;
}

function mayBeContext({ type }: Node): boolean {
  return type === 'ThisExpression' || type === 'Identifier' || type === 'MemberExpression';
}

/** `this` and `this.model`, or two objects that are both known. */
function areOtherObjects(a: Node, b: Node, values: Values): boolean {
  if (!mayBeContext(b) || isNothing(b) || isSameCode(a, b) || isSameObject(a, b, values))
    return false;
  const isPartOfThis = (node: Node): boolean =>
    node.type === 'MemberExpression' && isThisOrAlias(node.object);
  if (isThisOrAlias(a) && isPartOfThis(b)) return true;
  return [a, b].every((each) => values.of(each).kind !== 'unknown');
}

/** Gives `removal` what its addition has. */
export function matchAddition(
  removal: ListenerCall,
  { addition, part, basis }: Mismatch,
  flow: Flow,
): Offer {
  const edit = editFor(removal, addition, part, flow.values);
  if (!edit) return noRepair(`the ${part} of the addition is out of reach here`);
  return propose(
    `Give it the ${part} of the addition`,
    [edit],
    [
      curesNoExpectedError(removal.call),
      ...(basis === 'guess'
        ? [unprovable(removal.call, `\`${removal.name}\` compares contexts`)]
        : []),
      isAddedNowhereElse(removal),
    ],
  );
}

function editFor(
  removal: ListenerCall,
  addition: ListenerCall,
  part: Mismatch['part'],
  values: Values,
): Edit | undefined {
  const { call, extra, target } = removal;
  if (part === 'target') {
    const name = wellKnownTargetOf(addition, values);
    if (name === undefined || wellKnownTargetOf(removal, values) === undefined) return undefined;
    const isPlain = target && target.type !== 'CallExpression' && !initialValueOf(target);
    return isPlain && !variableNamed(name.split('.')[0] ?? '', call)?.defs.length
      ? replace(target, name)
      : undefined;
  }
  const given = addition.extra;
  if (part === 'context' && !(given && isInReach(given, call, values))) return undefined;
  const flag = captureIn(given)
    ? given?.type === 'Literal'
      ? 'true'
      : '{ capture: true }'
    : 'false';
  const text = part === 'context' && given ? textOf(given) : flag;
  const last = call.arguments.at(-1) ?? call;
  return extra ? replace(last, text) : insertAt(groupedRangeOf(last)[1], `, ${text}`);
}

/** The removal may be right for an addition that is elsewhere. */
function isAddedNowhereElse(removal: ListenerCall): Obligation {
  const { listener } = removal;
  const isStray = ({ at }: Mention): boolean => {
    const call = matchListenerCall(parentOf(at));
    if (!call) return mayTravel(at) || at.type === 'Property';
    return call.kind === 'addition' && sourceOf(at) !== sourceOf(listener);
  };
  return {
    claim: `\`${textOf(listener)}\` is not also added in the way in which it is removed`,
    check: (flow) =>
      noneIn(mentionsOf(listener, flow), (each) => (isStray(each) ? each.at : undefined)),
  };
}
