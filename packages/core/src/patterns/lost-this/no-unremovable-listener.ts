import { isKnownToCall } from '../../builtins/callbacks.ts';
import { replace } from '../../edits/edit.ts';
import { isIdentifierName } from '../../edits/names.ts';
import { findToken } from '../../edits/tokens.ts';
import { isExpectedToThrow } from '../../syntax/expected-errors.ts';
import { mayTravel } from '../../syntax/flow.ts';
import { parameterAt, parametersOf, resultsOf } from '../../syntax/functions.ts';
import { calledNameOf, callOf, matchMethodCall, methodCallOn, type MethodCall } from '../../syntax/keys.ts';
import { closest, contains, isCall, isClass, isFunction, type Node, type Range, type TSESTree } from '../../syntax/nodes.ts';
import { argumentsUsesOf } from '../../syntax/receivers.ts';
import { isConstant, readsOf, variableOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf, textOf } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import type { Values } from '../../values/values.ts';
import { definePattern } from '../pattern.ts';
import { noRepair, safe, type Repair } from '../repair.ts';
import { callsForEventOf, matchRemoval, type ListenerCall } from './listener-calls.ts';
import { isSameObject, mentionsOf } from './same-function.ts';
import { shareBoundFunction, shareFunctionLiteral } from './stable-function.ts';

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
      if (!removal || callsItsArgument(removal, values) || isExpectedToThrow(call)) return undefined;
      const { listener } = removal;
      const fresh = freshFunctionIn(listener);
      if (fresh) {
        const data = { maker: isCall(fresh) ? `\`${calledNameOf(fresh) ?? ''}\`` : 'A function expression', remover: removal.name };
        const repair = (): Repair =>
          fresh === listener && !matchDelayed(fresh) ? shareListener(removal, values) : noRepair('the function is made anew on each call');
        return { at: listener, range: squiggleOf(listener), message: 'fresh', data, repair };
      }
      const copy = copyAddedOf(removal, values);
      if (!copy) return undefined;
      const data = { name: textOf(listener), copy: values.of(copy).kind === 'bound' ? 'a bound copy of' : 'a wrapper around' };
      const repair = (): Repair => (copy.type === 'MemberExpression' ? removeKeptCopy(listener, copy) : shareListener(removal, values));
      return { at: listener, message: 'original', data, repair };
    },
  },
});

function matchBind(node: Node): MethodCall | undefined {
  const method = matchMethodCall(node);
  // `_.bind(f, a)` binds `f`, and jQuery's `proxy` marks its copies as equal.
  return method?.name === 'bind' && !/^(?:_|goog|Util|L|angular|Ext)$/.test(textOf(method.object)) ? method : undefined;
}

/** The `f` of `debounce(f, 100)` and `throttle(f, 100)`. */
function matchDelayed(node: Node): Node | undefined {
  return isCall(node) && /^(?:debounce|throttle)$/.test(calledNameOf(node) ?? '') ? node.arguments[0] : undefined;
}

/** The expression that makes a new function for this removal alone. */
function freshFunctionIn(listener: Node): Node | undefined {
  if (isFunction(listener) || matchBind(listener) || matchDelayed(listener)) return listener;
  const variable = listener.type === 'Identifier' ? variableOf(listener) : undefined;
  const declarator = variable && isConstant(variable) && readsOf(variable).length === 1 ? variable.defs[0]?.node : undefined;
  const isLocal = declarator?.type === 'VariableDeclarator' && !declarator.parent.parent.type.startsWith('Export');
  return isLocal && declarator.init && matchBind(declarator.init) ? declarator.init : undefined;
}

/** `socket.off('topic', done)` may take a callback, where its code shows that. */
function callsItsArgument({ call, listener }: ListenerCall, values: Values): boolean {
  const remover = isFunction(listener) || matchBind(listener) ? values.of(call.callee) : undefined;
  if (remover?.kind !== 'function') return false;
  const parameter = parameterAt(
    remover.node,
    call.arguments.findIndex((each) => unwrap(each) === listener),
  );
  // `off(event) { delete this.listeners[event]; }` has no use for the function.
  if (!parameter)
    return parametersOf(remover.node).every(({ type }) => type === 'Identifier') && argumentsUsesOf(remover.node).length === 0;
  const reads = readsOf(parameter);
  if (reads.some(({ parent }) => isCall(parent) && isKnownToCall(calledNameOf(parent) ?? ''))) return true;
  // One that compares by name or source can match a copy.
  return reads.some((read) => callOf(read) ?? parentOf(read)?.type === 'MemberExpression') || /\bString\(/.test(textOf(remover.node));
}

function isOnSameTarget(a: ListenerCall, b: ListenerCall, values: Values): boolean {
  if (!a.target || !b.target) return a.target === b.target;
  return textOf(a.target) === textOf(b.target) || isSameObject(a.target, b.target, values);
}

/** The function that a listener binds, or only calls. */
function originalOf(listener: Node, values: Values): Node | undefined {
  if (!isFunction(listener)) {
    const value = values.of(listener);
    const original = value.kind === 'bound' ? matchBind(value.node)?.object : matchDelayed(listener);
    return original && unwrap(original);
  }
  const [only, ...more] = listener.body.type === 'BlockStatement' ? listener.body.body : [];
  const [result] = only?.type === 'ExpressionStatement' ? [only.expression] : resultsOf(listener);
  return more.length === 0 && result?.type === 'CallExpression' ? unwrap(result.callee) : undefined;
}

/** The bound copy or wrapper that was added in the place of the function which `removal` names. */
function copyAddedOf(removal: ListenerCall, values: Values): Node | undefined {
  const { listener } = removal;
  const { additions, removals } = callsForEventOf(removal);
  const copies = additions.filter((each) => {
    const original = originalOf(each.listener, values);
    return original?.type === listener.type && textOf(original) === textOf(listener) && isSameObject(original, listener, values);
  });
  const copy = copies.find((each) => isOnSameTarget(each, removal, values));
  if (!copy) return undefined;
  // A copy that has a name may be removed as well, or be what the method's own name now holds.
  const isNamed = !isFunction(copy.listener) && !isCall(copy.listener);
  const isRemovedToo = removals.some((each) => textOf(each.listener) === textOf(copy.listener));
  if (isNamed && (isRemovedToo || values.possible(listener).includes(values.of(copy.listener)))) return undefined;
  // The function itself may be added too, here or by whatever it is handed to.
  const isAccountedFor = (mention: Node): boolean => !mayTravel(mention) || isRemovedElsewhere(mention) || contains(copy.listener, mention);
  return mentionsOf(listener, values).every(isAccountedFor) ? copy.listener : undefined;
}

function isRemovedElsewhere(mention: Node): boolean {
  const call = parentOf(mention);
  return call?.type === 'CallExpression' && matchRemoval(call)?.listener === mention;
}

/** `add(this.bound)` and `remove(this.method)` */
function removeKeptCopy(listener: Node, copy: TSESTree.MemberExpression): Repair {
  const isBeside =
    listener.type === 'MemberExpression' && listener.object.type === 'ThisExpression' && copy.object.type === 'ThisExpression';
  const isInReach = isBeside && closest(listener, isClass) === closest(copy, isClass);
  return isInReach
    ? safe(`Remove \`${textOf(copy)}\``, [replace(listener, textOf(copy))])
    : noRepair('the copy that was added is out of reach here');
}

function shareListener(removal: ListenerCall, values: Values): Repair {
  const { listener } = removal;
  const { additions, removals } = callsForEventOf(removal);
  const onTarget = (calls: readonly ListenerCall[]): Node[] =>
    calls.filter((each) => isOnSameTarget(each, removal, values)).map((each) => each.listener);
  if (isFunction(listener)) {
    const withoutIndentation = (node: Node): string => textOf(node).replace(/^[ \t]+/gm, '');
    const isTwin = (each: Node): boolean => withoutIndentation(each) === withoutIndentation(listener);
    const added = onTarget(additions).filter(isTwin);
    if (added.length === 0) return noRepair('the call that adds this listener is not in view');
    return shareFunctionLiteral(
      [listener, ...added, ...onTarget(removals).filter((each) => each !== listener && isTwin(each))],
      nameFor(listener, removal.event),
      values,
    );
  }

  const fn = unwrap(matchBind(listener)?.object ?? listener);
  const isOfFn = (node: Node): boolean => textOf(node) === textOf(fn) && isSameObject(node, fn, values);
  const binds = onTarget(additions)
    .flatMap((each) => matchBind(each) ?? [])
    .filter(({ object }) => isOfFn(unwrap(object)));
  const removed = onTarget(removals).filter((each) => isOfFn(unwrap(matchBind(each)?.object ?? each)));
  const receiver = binds[0]?.call.arguments[0];
  if (!receiver) return noRepair('no call in view adds a bound copy of it');
  const all = [...binds, ...removed.flatMap((each) => matchBind(each) ?? [])];
  if (!all.every(({ call }) => call.arguments.length === 1 && textOf(call.arguments[0] ?? call) === textOf(receiver))) {
    return noRepair('`bind` also fixes arguments, or differs from call to call');
  }
  return shareBoundFunction({ fn, receiver, uses: [...binds.map(({ call }) => call), ...removed] }, values);
}

/** `layoutOnResize`. On an instance, a plain `handleResize` may be a subclass's too. */
function nameFor(listener: Node, event: string): string {
  const called = nodesWithin(listener, 'ThisExpression').flatMap((self) => methodCallOn(self)?.name.replace(/^[#_]+/, '') ?? []);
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
  return [listener.range[0], findToken(sourceOf(listener), from ?? listener.range[0], token) + token.length];
}
