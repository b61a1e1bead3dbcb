import { isKnownToCall } from '../../../models/callbacks.ts';
import { replace } from '../../../edits/edit.ts';
import { isIdentifierName } from '../../../edits/names.ts';
import { findToken } from '../../../edits/tokens.ts';
import { isExpectedToThrow } from '../../../syntax/expected-errors.ts';
import { parameterAt, parametersOf } from '../../../syntax/functions.ts';
import { calledNameOf, callOf, keyOf, methodCallOn } from '../../../syntax/keys.ts';
import {
  closest,
  isCall,
  isClass,
  isFunction,
  type Node,
  type Range,
} from '../../../syntax/nodes.ts';
import { argumentsUsesOf } from '../../../syntax/receivers.ts';
import { readsOf, variableNamed, variableOf } from '../../../syntax/scopes.ts';
import { nodesWithin, sourceOf, textOf } from '../../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../../syntax/wrappers.ts';
import type { Values } from '../../../flow/backward/values.ts';
import { definePattern } from '../../pattern.ts';
import { assuming, noRepair, safe, type Repair } from '../../repair.ts';
import { copiesOf, copyAddedFor, isOnSameTarget, matchBind, type Copy } from './added-copies.ts';
import { isSetFromStart } from '../repairs/binding-time.ts';
import { freshFunctionIn } from './fresh-functions.ts';
import { callsForEventOf, matchRemoval, type ListenerCall } from './listener-calls.ts';
import { isSameObject } from '../repairs/same-function.ts';
import { shareBoundFunction, shareFunctionLiteral } from '../repairs/stable-function.ts';

const ADVICE = 'Keep one function for both calls.';

/** A removal that can never match the listener that was added. */
export const noUnremovableListener = definePattern({
  name: 'no-unremovable-listener',
  description: 'Disallow removing a listener with a function that was never added',
  recommended: 'error',
  offers: ['fix', 'suggestion'],
  mayOccurIn: /remove\w*Listener|\b(?:off|unbind)\b/,
  messages: {
    fresh: `{{maker}} makes a new function each time, so \`{{remover}}\` removes nothing and the listener stays. ${ADVICE}`,
    original: `What was added is {{copy}} \`{{name}}\`, so removing \`{{name}}\` itself does nothing and the listener stays. ${ADVICE}`,
  },
  visitors: {
    CallExpression(call, { values }) {
      const removal = matchRemoval(call);
      if (!removal || isExpectedToThrow(call)) return undefined;
      const { listener } = removal;
      const fresh = freshFunctionIn(removal, values);
      if (fresh) {
        if (callsItsArgument(removal, values)) return undefined;
        const name = isCall(fresh) ? calledNameOf(fresh) : keyOf(fresh);
        const data = {
          maker: name === undefined ? 'A function expression' : `\`${name}\``,
          remover: removal.name,
        };
        const canShare = fresh === listener && (isFunction(fresh) || matchBind(fresh));
        const repair = (): Repair =>
          canShare
            ? shareListener(removal, values)
            : noRepair('the function is made anew on each call');
        return { at: listener, range: squiggleOf(listener), message: 'fresh', data, repair };
      }
      const copy = copyAddedFor(removal, values);
      if (!copy) return undefined;
      const data = {
        name: textOf(listener),
        copy: matchBind(copy.maker) ? 'a bound copy of' : 'a wrapper around',
      };
      return {
        at: listener,
        message: 'original',
        data,
        repair: () => removeCopy(removal, copy, values),
      };
    },
  },
});

/** `socket.off('topic', done)` may take a callback, where its code shows that. */
function callsItsArgument({ call, listener }: ListenerCall, values: Values): boolean {
  const remover = values.of(call.callee);
  if (remover.kind !== 'function') return false;
  const parameter = parameterAt(
    remover.node,
    call.arguments.findIndex((each) => unwrap(each) === listener),
  );
  // `off(event) { delete this.listeners[event]; }` has no use for the function.
  if (!parameter)
    return (
      parametersOf(remover.node).every(({ type }) => type === 'Identifier') &&
      argumentsUsesOf(remover.node).length === 0
    );
  const reads = readsOf(parameter);
  if (reads.some(({ parent }) => isCall(parent) && isKnownToCall(calledNameOf(parent) ?? '')))
    return true;
  // One that compares by name or source can match a copy.
  return (
    reads.some((read) => callOf(read) ?? parentOf(read)?.type === 'MemberExpression') ||
    /\bString\(/.test(textOf(remover.node))
  );
}

/** Makes `removal` name the function that was added. */
function removeCopy(
  removal: ListenerCall,
  { listener: copy, maker }: Copy,
  values: Values,
): Repair {
  const { listener } = removal;
  if (copy === maker) {
    if (!isFunction(copy))
      return matchBind(copy)
        ? shareListener(removal, values)
        : noRepair('the wrapper has no name to remove it by');
    const isAlone = copiesOf(listener, removal, values).length === 1;
    return isAlone
      ? shareFunctionLiteral([copy, listener], nameFor(copy, removal.event), values)
      : noRepair('several wrappers are added');
  }
  if (!isInReach(copy, listener)) return noRepair('the copy that was added is out of reach here');
  // Given `undefined`, the DOM does nothing, but Node's emitters throw and jQuery removes every listener.
  const isTolerant = removal.name === 'removeEventListener';
  const mayBeUnset = copy.type === 'MemberExpression' && !isSetFromStart(copy, values);
  const repair = safe(`Remove \`${textOf(copy)}\``, [replace(listener, textOf(copy))]);
  return assuming(
    mayBeUnset && !isTolerant ? `\`${textOf(copy)}\` is set before each removal` : undefined,
    repair,
  );
}

/** True when `copy`, a name or a member of `this`, means the same at `place`. */
function isInReach(copy: Node, place: Node): boolean {
  if (copy.type === 'MemberExpression') {
    const isOnThis = copy.object.type === 'ThisExpression' && textOf(place).startsWith('this.');
    return isOnThis && closest(place, isClass) === closest(copy, isClass);
  }
  const variable = copy.type === 'Identifier' ? variableOf(copy) : undefined;
  return (
    !!variable &&
    variableNamed(variable.name, place) === variable &&
    variable.defs.every(({ node }) => node.range[1] <= place.range[0])
  );
}

function shareListener(removal: ListenerCall, values: Values): Repair {
  const { listener } = removal;
  const { additions, removals } = callsForEventOf(removal);
  const onTarget = (calls: readonly ListenerCall[]): Node[] =>
    calls.filter((each) => isOnSameTarget(each, removal, values)).map((each) => each.listener);
  if (isFunction(listener)) {
    const withoutIndentation = (node: Node): string => textOf(node).replace(/^[ \t]+/gm, '');
    const isTwin = (each: Node): boolean =>
      withoutIndentation(each) === withoutIndentation(listener);
    const added = onTarget(additions).filter(isTwin);
    if (added.length === 0) return noRepair('no call in view adds a function with the same text');
    return shareFunctionLiteral(
      [
        listener,
        ...added,
        ...onTarget(removals).filter((each) => each !== listener && isTwin(each)),
      ],
      nameFor(listener, removal.event),
      values,
    );
  }

  const fn = unwrap(matchBind(listener)?.object ?? listener);
  const isOfFn = (node: Node): boolean =>
    textOf(node) === textOf(fn) && isSameObject(node, fn, values);
  const binds = onTarget(additions)
    .flatMap((each) => matchBind(each) ?? [])
    .filter(({ object }) => isOfFn(unwrap(object)));
  const removed = onTarget(removals).filter((each) =>
    isOfFn(unwrap(matchBind(each)?.object ?? each)),
  );
  const receiver = binds[0]?.call.arguments[0];
  if (!receiver) {
    const [kept, ...others] = copiesOf(fn, removal, values).filter(
      (each) => each.listener !== each.maker && matchBind(each.maker),
    );
    return kept && others.length === 0
      ? removeCopy(removal, kept, values)
      : noRepair('no call in view adds a copy that is bound alike');
  }
  const all = [...binds, ...removed.flatMap((each) => matchBind(each) ?? [])];
  if (
    !all.every(
      ({ call }) =>
        call.arguments.length === 1 && textOf(call.arguments[0] ?? call) === textOf(receiver),
    )
  ) {
    return noRepair('`bind` also fixes arguments, or differs from call to call');
  }
  return shareBoundFunction(
    { fn, receiver, uses: [...binds.map(({ call }) => call), ...removed] },
    values,
  );
}

/** `layoutOnResize`. On an instance, a plain `handleResize` may be a subclass's too. */
function nameFor(listener: Node, event: string): string {
  const called = nodesWithin(listener, 'ThisExpression').flatMap(
    (self) => methodCallOn(self)?.name.replace(/^[#_]+/, '') ?? [],
  );
  const method = called.find(isIdentifierName);
  if (!/^[a-z]+$/.test(event)) return method === undefined ? 'listener' : `${method}Listener`;
  return `${method === undefined ? 'handle' : `${method}On`}${event.charAt(0).toUpperCase()}${event.slice(1)}`;
}

function squiggleOf(listener: Node): Range {
  if (!isFunction(listener))
    return isFunction(unwrap(matchBind(listener)?.object ?? listener))
      ? (matchBind(listener)?.callee.property ?? listener).range
      : listener.range;
  const isArrow = listener.type === 'ArrowFunctionExpression';
  const from = isArrow ? (listener.returnType ?? listener.params.at(-1))?.range[1] : undefined;
  const token = isArrow ? '=>' : 'function';
  return [
    listener.range[0],
    findToken(sourceOf(listener), from ?? listener.range[0], token) + token.length,
  ];
}
