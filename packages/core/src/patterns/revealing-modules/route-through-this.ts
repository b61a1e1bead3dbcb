import { replace, type Edit } from '../../edits/edit.ts';
import { findToken, hasCommentIn, isGrouped, nextTokenAt } from '../../edits/tokens.ts';
import { isTypeScript } from '../../syntax/dialect.ts';
import { readsOfKey } from '../../syntax/reads.ts';
import { invocationThrough, nameOf, thisParameterOf } from '../../syntax/functions.ts';
import { keyOf, methodCallOn } from '../../syntax/keys.ts';
import type { FunctionNode } from '../../syntax/nodes.ts';
import { propertyWritesIn } from '../../syntax/property-writes.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import type { Bypass, DirectCall } from './bypasses.ts';
import { alwaysGetsInstance, instanceAt } from './instances.ts';
import { memberText, mayReadThis } from './routes.ts';

/** What it takes to route one call: no assumption, one, or nothing will do. */
export type Verdict =
  | { readonly assumption?: string | undefined; readonly reason?: undefined }
  | { readonly reason: string };

export function verdictOnThis(call: DirectCall, bypass: Bypass): Verdict {
  const { key, object } = bypass.reveal;
  const instance = instanceAt(call, object);
  if (!instance) return { reason: 'no instance is at hand' };
  if (!call.invocation?.receiver && mayReadThis(bypass))
    return { reason: `\`${call.name.name}\` reads \`this\`, and would gain a receiver` };
  const source = sourceOf(call.name);
  if (
    propertyWritesIn(source)
      .byName.get(key)
      ?.some((write) => write.object.type === 'ThisExpression')
  ) {
    return { reason: `an instance may have its own \`${key}\`` };
  }
  if (isTypeScript(source) && !thisParameterOf(instance.method))
    return { reason: 'the caller declares no type for `this`' };
  if (isTypeScript(source)) return { assumption: `the type of \`this\` has \`${key}\`` };
  // A method that has not needed its `this` so far may be passed around without it.
  const isOnInstance =
    receiverUsesOf(instance.method).length > 0 &&
    alwaysGetsInstance(instance.method, object) &&
    !isBorrowed(instance.method);
  return {
    assumption: isOnInstance ? undefined : 'the caller always runs with an instance as its `this`',
  };
}

/** `Base.prototype.show.call(other)` and `Other.prototype.show = Base.prototype.show`, unlike a subclass's `….call(this)`. */
function isBorrowed(method: FunctionNode): boolean {
  return readsOfKey(sourceOf(method), nameOf(method) ?? '').some(
    (read) =>
      keyOf(read.object) === 'prototype' &&
      invocationThrough(read)?.receiver?.type !== 'ThisExpression',
  );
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
