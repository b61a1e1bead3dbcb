import { isAssigned, readsOfKey } from '../../syntax/reads.ts';
import { nameOf, targetOf } from '../../syntax/functions.ts';
import { accessOn, callOf, keyOf } from '../../syntax/keys.ts';
import type { Node } from '../../syntax/nodes.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { isFullyKnown } from '../../flow/backward/members.ts';
import { holdersOfMethod } from '../../flow/backward/this-values.ts';
import { agreed, instanceOf, type Value } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { needsOf } from './receiver-needs.ts';
import type { PlainFunction } from './stray-function.ts';

export interface NamespaceMethod {
  readonly namespace: string;
  readonly member: string;
}

/** `Town.prototype.stats = { size: function () { return this.people; } }`, where `this` is `stats` and not the town. */
export function matchNamespaceMethod(
  fn: PlainFunction,
  values: Values,
): NamespaceMethod | undefined {
  if (fn.parent.type === 'MethodDefinition' || receiverUsesOf(fn).length === 0) return undefined;
  const holder = agreed(holdersOfMethod(fn, values));
  const place = holder.kind === 'object' ? placeOnPrototype(holder.node, values) : undefined;
  if (!place || !isFullyKnown(holder, values)) return undefined;

  // A table of handlers is run with `call`, or rebound; a namespace is only ever called through.
  const members = readsOfKey(sourceOf(fn), place.name).map(accessOn);
  const isOnlyCalledThrough = members.every(
    (access) => access && !access.computed && (isAssigned(access) || callOf(access)),
  );
  if (
    !isOnlyCalledThrough ||
    !members.some((access) => access && keyOf(access) === nameOf(fn) && callOf(access))
  )
    return undefined;

  const needs = needsOf(fn, values.flow);
  const isInstancesOnly = (name: string): boolean =>
    values.members(holder, name).length === 0 && values.members(place.instance, name).length > 0;
  const member = needs.isTolerant ? undefined : [...needs.members].find(isInstancesOnly);
  return member === undefined ? undefined : { namespace: place.name, member };
}

function placeOnPrototype(
  literal: Node,
  values: Values,
): { name: string; instance: Value } | undefined {
  const target = targetOf(literal);
  const property = parentOf(literal);
  const outer = property?.type === 'Property' ? targetOf(property.parent) : undefined;
  const [named, prototype] =
    target?.type === 'MemberExpression' ? [target, target.object] : [property, outer];
  const name = named && keyOf(named);
  const holder = prototype && values.of(prototype);
  return name !== undefined && holder?.kind === 'prototype'
    ? { name, instance: instanceOf(holder.of) }
    : undefined;
}
