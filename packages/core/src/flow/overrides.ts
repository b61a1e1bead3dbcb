// An instance stands for those of its heirs too, so `this.run` may be any method that overrides `run`.
import { keyOf } from '../syntax/keys.ts';
import type { Node } from '../syntax/nodes.ts';
import { unwrap } from '../syntax/wrappers.ts';
import type { Access } from './accesses.ts';
import type { Answer, Reach } from './answer.ts';
import type { Values } from './backward/values.ts';
import type { Flow } from './flow.ts';
import { instanceOf, UNKNOWN, type Value } from './value.ts';

/** What the heirs of its object have under the key that `node` reads. */
export function findOverrides(node: Node, reach: Reach, flow: Flow): Answer<Value> {
  const access = unwrap(node);
  const key = keyOf(access);
  if (access.type !== 'MemberExpression' || key === undefined) return { found: [], gaps: [] };
  const values = flow.at(reach);
  const heirs = values
    .possible(access.object)
    .flatMap((holder) => (holder.kind === 'instance' ? flow.heirsOf(holder.of, reach) : []));
  const held = heirs
    .flatMap(({ found }) => found)
    .flatMap(({ item: heir, basis }) =>
      values
        .member([heir.kind === 'object' ? heir : instanceOf(heir)], key)
        .map((item) => ({ item, basis })),
    );
  const unread = heirs
    .flatMap(({ gaps }) => gaps)
    .filter(({ why }) => why === 'reach' || why === 'budget');
  const isOpen = held.some(({ item }) => item === UNKNOWN);
  return {
    found: held.filter(({ item }) => item !== UNKNOWN),
    gaps: isOpen ? [...unread, { at: node, why: 'member' }] : unread,
  };
}

/** True when the object of `access` inherits from `prototype`, but finds the key on a nearer one. */
export function isOverridden(
  access: Access,
  prototype: Value,
  key: string,
  values: Values,
): boolean {
  const findsNearer = (object: Value): boolean => {
    if (object.kind !== 'instance' || !values.chainOf(object).includes(prototype)) return false;
    const holders = values.members(object, key).map(({ holder }) => holder);
    return !holders.includes(prototype) && holders.some(({ kind }) => kind === 'prototype');
  };
  return prototype.kind === 'prototype' && values.holdersAt(access.object).every(findsNearer);
}
