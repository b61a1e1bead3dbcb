import { findToken } from '../../../edits/tokens.ts';
import type { Basis } from '../../../flow/answer.ts';
import type { Flow } from '../../../flow/flow.ts';
import { usesOfKind } from '../../../flow/use.ts';
import { LISTENER_WORDS } from '../../../models/listeners.ts';
import { noRepair, type Offer } from '../../../proof/repair.ts';
import { isExpectedToThrow } from '../../../syntax/expected-errors.ts';
import { parametersOf } from '../../../syntax/functions.ts';
import { calledNameOf, keyOf } from '../../../syntax/keys.ts';
import {
  contains,
  isCall,
  isFunction,
  type Node,
  type Range,
  type TSESTree,
} from '../../../syntax/nodes.ts';
import { argumentsUsesOf } from '../../../syntax/receivers.ts';
import { sourceOf, textOf } from '../../../syntax/source-file.ts';
import { unwrap } from '../../../syntax/wrappers.ts';
import { definePattern, type Related, type Report } from '../../pattern.ts';
import { matchRepeat, removeInstead } from './added-again.ts';
import { copyAddedFor, matchBind } from './added-copies.ts';
import { freshFunctionIn, isInTest } from './fresh-functions.ts';
import { matchListenerCall, type ListenerCall } from './listener-calls.ts';
import { matchAddition, matchMismatch } from './mismatches.ts';
import { removeCopy, shareListener } from './share-listener.ts';
import { matchWrongPair } from './wrong-pairs.ts';

const ADVICE = 'Keep one function for both calls.';

const messages = {
  fresh: `{{maker}} makes a new function each time, so \`{{remover}}\` removes nothing and the listener stays. ${ADVICE}`,
  original: `What was added is {{copy}} \`{{name}}\`, so removing \`{{name}}\` itself does nothing and the listener stays. ${ADVICE}`,
  mismatch:
    '`{{name}}` was added with another {{part}}, so `{{remover}}` removes nothing and the listener stays. Give both calls the same {{part}}.',
  wrongPair:
    '`{{name}}` is never added for `{{event}}`, so `{{remover}}` removes nothing, and `{{left}}` stays on `{{leftEvent}}`. Remove what was added.',
  omitted:
    '`removeEventListener` needs both the event and the listener, so this throws and the listener stays. Pass both.',
  addedAgain:
    'This clean-up calls `{{adder}}` for `{{name}}` again, and nothing removes it, so the listener stays. Remove it here instead.',
};

type Unremovable = Report<keyof typeof messages>;

/** A removal that can never match the listener that was added. */
export const noUnremovableListener = definePattern<keyof typeof messages>({
  name: 'no-unremovable-listener',
  description: 'Disallow removing a listener with a function that was never added',
  recommended: 'error',
  offers: ['fix', 'suggestion'],
  mayOccurIn: LISTENER_WORDS,
  messages,
  visitors: {
    CallExpression(node, { flow }) {
      const call = matchListenerCall(node);
      if (!call) return checkOmitted(node, flow);
      if (call.kind === 'addition') return call.isAmbiguous ? undefined : checkRepeat(call, flow);
      if (isExpectedToThrow(node)) return undefined;
      const copy = checkFresh(call, flow) ?? checkOriginal(call, flow);
      if (copy || call.isAmbiguous || isInTest(call)) return copy;
      return checkMismatch(call, flow) ?? checkPair(call, flow);
    },
  },
});

function addedAt({ call }: ListenerCall): Related[] {
  return [{ at: call, label: 'The listener is added here' }];
}

/** `window.removeEventListener('resize')` */
function checkOmitted(call: TSESTree.CallExpression, { values }: Flow): Unremovable | undefined {
  const [only, second] = call.arguments;
  if (!only || second || calledNameOf(call) !== 'removeEventListener') return undefined;
  if (only.type === 'SpreadElement' || isExpectedToThrow(call)) return undefined;
  if (values.of(call.callee).kind !== 'builtin') return undefined;
  const repair = (): Offer => noRepair('only you know which listener is meant');
  return { at: call, message: 'omitted', basis: 'model', repair };
}

/** `off('x', this.run.bind(this))` */
function checkFresh(removal: ListenerCall, flow: Flow): Unremovable | undefined {
  const { listener } = removal;
  const fresh = freshFunctionIn(removal, flow.values);
  if (!fresh || !goesByIdentity(removal, flow)) return undefined;
  const name = isCall(fresh) ? calledNameOf(fresh) : keyOf(fresh);
  const maker = name === undefined ? 'A function expression' : `\`${name}\``;
  const canShare = fresh === listener && (isFunction(fresh) || matchBind(fresh));
  return {
    at: listener,
    range: squiggleOf(listener),
    message: 'fresh',
    data: { maker, remover: removal.name },
    basis: basisOf(removal, flow),
    repair: (): Offer =>
      canShare ? shareListener(removal, flow) : noRepair('the function is made anew on each call'),
  };
}

/** `on('x', this.run.bind(this))`, and then `off('x', this.run)` */
function checkOriginal(removal: ListenerCall, flow: Flow): Unremovable | undefined {
  const copy = copyAddedFor(removal, flow.values);
  if (!copy || !goesByIdentity(removal, flow)) return undefined;
  return {
    at: removal.listener,
    message: 'original',
    data: {
      name: textOf(removal.listener),
      copy: matchBind(copy.maker) ? 'a bound copy of' : 'a wrapper around',
    },
    basis: basisOf(removal, flow),
    related: addedAt(copy.addition),
    repair: () => removeCopy(removal, copy, flow),
  };
}

/** `addEventListener('x', run, true)`, and then `removeEventListener('x', run)` */
function checkMismatch(removal: ListenerCall, flow: Flow): Unremovable | undefined {
  const mismatch = matchMismatch(removal, flow);
  return (
    mismatch && {
      at: removal.listener,
      message: 'mismatch',
      data: { name: textOf(removal.listener), part: mismatch.part, remover: removal.name },
      basis: mismatch.basis,
      related: addedAt(mismatch.addition),
      repair: () => matchAddition(removal, mismatch, flow),
    }
  );
}

/** `on('open', run)`, and then `off('opened', run)` */
function checkPair(removal: ListenerCall, flow: Flow): Unremovable | undefined {
  const pair = matchWrongPair(removal, flow);
  if (!pair) return undefined;
  const { addition, part } = pair;
  return {
    at: part === 'event' ? (removal.call.arguments[0] ?? removal.call) : removal.listener,
    message: 'wrongPair',
    data: {
      name: textOf(removal.listener),
      event: removal.events.join(' '),
      remover: removal.name,
      left: isFunction(addition.listener) ? 'function' : textOf(addition.listener),
      leftEvent: addition.events.join(' '),
    },
    basis: basisOf(removal, flow),
    related: addedAt(addition),
    repair: () => noRepair('only you know whether the addition or the removal is right'),
  };
}

/** `destroy() { bus.on('x', this.run); }` */
function checkRepeat(addition: ListenerCall, flow: Flow): Unremovable | undefined {
  const repeat = matchRepeat(addition, flow.values);
  return (
    repeat && {
      at: addition.call.callee,
      message: 'addedAgain',
      data: { name: textOf(addition.listener), adder: addition.name },
      basis: repeat.isFinal ? 'model' : 'guess',
      related: addedAt(repeat.first),
      repair: () => removeInstead(addition, repeat, flow.values),
    }
  );
}

/** A remover that is not in view is known by its name alone. */
function basisOf({ call }: ListenerCall, { values }: Flow): Basis {
  const { kind } = values.of(call.callee);
  return kind === 'function' ? 'code' : kind === 'builtin' ? 'model' : 'guess';
}

/** False where the code of the remover shows that it calls the function, ignores it, or goes by its name or text. */
function goesByIdentity({ call, listener }: ListenerCall, flow: Flow): boolean {
  const remover = flow.values.of(call.callee);
  if (remover.kind !== 'function') return true;
  const parameters = parametersOf(remover.node);
  const parameter = parameters[call.arguments.findIndex((each) => unwrap(each) === listener)];
  // `off(event) { delete this.listeners[event]; }`
  if (!parameter) {
    const hasRest = parameters.some(({ type }) => type === 'RestElement');
    return hasRest || argumentsUsesOf(remover.node).length > 0;
  }
  const uses = usesOfKind(flow.usesOfTarget(parameter), 'call', 'read', 'convert');
  return !uses.some(
    ({ site }) => sourceOf(site) === sourceOf(remover.node) && contains(remover.node, site),
  );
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
