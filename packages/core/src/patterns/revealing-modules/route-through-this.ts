import { replace, type Edit } from '../../edits/edit.ts';
import { findToken, hasCommentIn, isGrouped, nextTokenAt } from '../../edits/tokens.ts';
import { isTypeScript } from '../../syntax/dialect.ts';
import { nothingAt, unprovable, type Obligation } from '../../proof/obligation.ts';
import { thisParameterOf } from '../../syntax/functions.ts';
import { methodCallOn } from '../../syntax/keys.ts';
import { propertyWritesIn } from '../../syntax/property-writes.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import type { Bypass, DirectCall } from './bypasses.ts';
import { checkReceiversOf, instanceAt } from './instances.ts';
import { memberText, mayReadThis } from './routes.ts';

/** What must be true to route one call through `this`, or the reason why it cannot be. */
export function obligationsOnThis(call: DirectCall, bypass: Bypass): Obligation[] | string {
  const { key, object } = bypass.reveal;
  const method = instanceAt(call, object)?.method;
  if (!method) return 'no instance is at hand';
  if (!call.invocation?.receiver && mayReadThis(bypass))
    return `\`${call.name.name}\` reads \`this\`, and would gain a receiver`;
  const source = sourceOf(call.name);
  const writes = propertyWritesIn(source).byName.get(key) ?? [];
  if (writes.some((write) => write.object.type === 'ThisExpression'))
    return `an instance may have its own \`${key}\``;
  if (isTypeScript(source)) {
    return thisParameterOf(method)
      ? [unprovable(call.name, `the type of \`this\` has \`${key}\``)]
      : 'the caller declares no type for `this`';
  }
  const claim = 'the caller always runs with an instance as its `this`';
  // A method that has not needed its `this` so far may be passed around without it.
  return receiverUsesOf(method).length === 0
    ? [nothingAt(() => method, { claim })]
    : [{ claim, check: (flow) => checkReceiversOf(method, bypass.reveal, flow) }];
}

/** `speed.call(this, a)` and `speed(a)` become `this.speed(a)`. */
export function routeThroughThis(call: DirectCall, { reveal }: Bypass): Edit[] {
  const { name, invocation } = call;
  const member = memberText(instanceAt(call, reveal.object)?.text ?? 'this', reveal.key, name);
  const method = methodCallOn(name);
  const receiver = invocation?.receiver;
  if (
    method?.name !== 'call' ||
    !receiver ||
    isGrouped(name) ||
    isGrouped(receiver) ||
    isGrouped(method.callee)
  )
    return [replace(name, member)];
  const source = sourceOf(name);
  const isLast = method.call.arguments.length === 1;
  const end = isLast
    ? method.call.range[1] - 1
    : nextTokenAt(source, findToken(source, receiver.range[1], ',') + 1);
  const range = [name.range[0], end] as const;
  return hasCommentIn(source, range) ? [replace(name, member)] : [{ range, text: `${member}(` }];
}
