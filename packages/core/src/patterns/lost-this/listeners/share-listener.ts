// Repairs that give an addition and its removal one and the same function.
import { replace } from '../../../edits/edit.ts';
import { isIdentifierName } from '../../../edits/names.ts';
import type { Flow } from '../../../flow/flow.ts';
import { isOfDom } from '../../../models/listeners.ts';
import { curesNoExpectedError } from '../../../proof/expected-errors.ts';
import { nothingAt } from '../../../proof/obligation.ts';
import { noRepair, propose, type Offer } from '../../../proof/repair.ts';
import { methodCallOn } from '../../../syntax/keys.ts';
import { isFunction, type Node } from '../../../syntax/nodes.ts';
import { isSameCode } from '../../../syntax/same-code.ts';
import { variableNamed, variableOf } from '../../../syntax/scopes.ts';
import { nodesWithin, textOf } from '../../../syntax/source-file.ts';
import { thisOwnerOf } from '../../../syntax/receivers.ts';
import { UNKNOWN } from '../../../flow/value.ts';
import { parentOf, unwrap } from '../../../syntax/wrappers.ts';
import type { Values } from '../../../flow/backward/values.ts';
import { initialValueOf, isThisOrAlias } from '../../../syntax/origins.ts';
import { isSetFromStart } from '../repairs/binding-time.ts';
import { isSameObject, mentionsOf } from '../repairs/same-function.ts';
import { capitalized, withoutPrefix } from '../repairs/shared-function.ts';
import { shareBoundFunction, shareFunctionLiteral } from '../repairs/stable-function.ts';
import { copiesOf, isProp, matchBind, type Copy } from './added-copies.ts';
import { callsForEventOf, matchListenerCall, type ListenerCall } from './listener-calls.ts';
import { isOnSameTarget, isSameFunction } from './targets.ts';

/** Makes `removal` name the function that was added. */
export function removeCopy(
  removal: ListenerCall,
  { addition, listener: copy, maker }: Copy,
  flow: Flow,
): Offer {
  const { values } = flow;
  const { listener } = removal;
  if (!isOnSameTarget(addition, removal, values))
    return noRepair('the copy may have been added to another target');
  if (copy === maker) {
    if (matchBind(copy)) return shareListener(removal, flow);
    if (!isFunction(copy)) return noRepair('the wrapper has no name to remove it by');
    return copiesOf(listener, removal, values).length === 1
      ? shareFunctionLiteral([copy, listener], nameFor(copy, removal), flow)
      : noRepair('several wrappers are added');
  }
  if (!isInReach(copy, listener, values))
    return noRepair('the copy that was added is out of reach here');
  // Given `undefined`, the DOM does nothing, but Node's emitters throw and jQuery removes every listener.
  const isSet =
    copy.type === 'MemberExpression'
      ? isSetFromStart(copy, values)
      : initialValueOf(copy) !== undefined;
  return propose(
    `Remove \`${textOf(copy)}\``,
    [replace(listener, textOf(copy))],
    [
      curesNoExpectedError(listener),
      nothingAt(() => (isSet || isOfDom(removal.name) ? undefined : maker), {
        claim: `\`${textOf(copy)}\` is set before each removal`,
      }),
      nothingAt(
        () => mentionsOf(listener, flow).found.find(({ item }) => isProp(item.at))?.item.at,
        { claim: `what is given \`${textOf(listener)}\` does not add it` },
      ),
    ],
  );
}

/** True when `copy`, a name or a member of `this`, means the same at `place`. */
export function isInReach(copy: Node, place: Node, values: Values): boolean {
  if (copy.type === 'ThisExpression') return areSiblings(copy, place, values);
  if (copy.type === 'MemberExpression')
    return !copy.computed && isInReach(unwrap(copy.object), place, values);
  const variable = copy.type === 'Identifier' ? variableOf(copy) : undefined;
  return (
    !!variable &&
    variableNamed(variable.name, place) === variable &&
    variable.defs.every(({ node, type }) => type === 'Parameter' || node.range[1] <= place.range[0])
  );
}

/** True when `this` is the same kind of object at two places. */
function areSiblings(a: Node, b: Node, values: Values): boolean {
  const [one, two] = [thisOwnerOf(a), thisOwnerOf(b)];
  const others = values.receiverIn(two);
  const isAlike = values.receiverIn(one).some((each) => each !== UNKNOWN && others.includes(each));
  return (
    isAlike ||
    one === two ||
    (one.parent?.type === 'Property' && one.parent.parent === two.parent?.parent)
  );
}

export function shareListener(removal: ListenerCall, flow: Flow): Offer {
  const { values } = flow;
  const { listener } = removal;
  const listenersOf = (kind: ListenerCall['kind'], isTwin: (listener: Node) => boolean): Node[] =>
    callsForEventOf(removal, kind)
      .filter((each) => isTwin(each.listener) && isOnSameTarget(each, removal, values))
      .map((each) => each.listener);
  if (isFunction(listener)) {
    const isTwin = (each: Node): boolean => each !== listener && isSameCode(each, listener);
    const added = listenersOf('addition', isTwin);
    if (added.length === 0) return noRepair('no call in view adds a function with the same text');
    const uses = [listener, ...added, ...listenersOf('removal', isTwin)] as const;
    return shareFunctionLiteral(uses, nameFor(listener, removal), flow);
  }

  const originalOf = (node: Node): Node => unwrap(matchBind(node)?.object ?? node);
  const fn = originalOf(listener);
  const isOfFn = (node: Node): boolean => isSameFunction(originalOf(node), fn, values);
  const binds = listenersOf('addition', isOfFn).flatMap((each) => matchBind(each)?.call ?? []);
  const receiver = binds[0]?.arguments[0];
  if (!receiver) {
    const [kept, ...others] = copiesOf(fn, removal, values).filter(
      (each) => each.listener !== each.maker && matchBind(each.maker),
    );
    return kept && others.length === 0
      ? removeCopy(removal, kept, flow)
      : noRepair('no call in view adds a copy that is bound alike');
  }
  const uses = [...binds, ...removalsOfCopy(binds, isOfFn, values)];
  const isAlike = (use: Node): boolean => {
    const [given, ...fixed] = matchBind(use)?.call.arguments ?? [receiver];
    if (!given || fixed.length > 0) return false;
    return (
      (isSameCode(given, receiver) || isThisOrAlias(given)) && isSameObject(given, receiver, values)
    );
  };
  return uses.every(isAlike)
    ? shareBoundFunction({ fn, receiver, uses, manner: 'any' }, flow)
    : noRepair('`bind` also fixes arguments, or differs from call to call');
}

/** The listeners of the removals that are meant for some additions, by any one of their events. */
function removalsOfCopy(
  binds: readonly Node[],
  isOfFn: (node: Node) => boolean,
  values: Values,
): Set<Node> {
  const additions = binds.flatMap((each) => matchListenerCall(parentOf(each)) ?? []);
  return new Set(
    additions.flatMap((addition) =>
      callsForEventOf(addition, 'removal')
        .filter((each) => isOfFn(each.listener) && isOnSameTarget(each, addition, values))
        .map(({ listener }) => listener),
    ),
  );
}

/** `layoutOnResize`. On an instance, a plain `handleResize` may be a subclass's too. */
function nameFor(listener: Node, { events: [event = ''] }: ListenerCall): string {
  const method = nodesWithin(listener, 'ThisExpression')
    .map((self) => withoutPrefix(methodCallOn(self)?.name ?? ''))
    .find(isIdentifierName);
  if (!isIdentifierName(event) || event !== event.toLowerCase())
    return method === undefined ? 'listener' : `${method}Listener`;
  return `${method === undefined ? 'handle' : `${method}On`}${capitalized(event)}`;
}
