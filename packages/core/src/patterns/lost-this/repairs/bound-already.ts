// `this.save.bind(this)`, where `this.save` needs no binding.
import type { Flow } from '../../../flow/flow.ts';
import { nothingAt, type Obligation } from '../../../proof/obligation.ts';
import { keyOf, propertyOf } from '../../../syntax/keys.ts';
import { closest, contains, isFunction, statementOf, type Node } from '../../../syntax/nodes.ts';
import { isSurelyBoundIn } from '../auto-binding.ts';
import { everyMemberOf, isConstructor, isRebinding } from './binding-time.ts';

/** What must hold for `fn`, a member of `this`, to be bound for good. Nothing when it is not. */
export function matchBoundAlready(fn: Node, flow: Flow): Obligation | undefined {
  const key = keyOf(fn);
  if (fn.type !== 'MemberExpression' || key === undefined) return undefined;
  const claim = `\`${key}\` is bound to its object throughout`;
  const options = closest(fn, (around) => methodIn(around, key) !== undefined);
  const method = options && methodIn(options, key);
  if (options?.type === 'ObjectExpression' && method) {
    return nothingAt(() => (isSurelyBoundIn(options, method, flow) ? undefined : method), {
      claim,
    });
  }

  const holder = flow.values.of(fn.object);
  const binding = flow.values.members(holder, key).find((member) => {
    const { site, content } = member;
    if (site?.type === 'PropertyDefinition')
      return content?.node?.type === 'ArrowFunctionExpression';
    const writer = site && statementOf(site).parent?.parent;
    if (!site || !isFunction(writer) || !isConstructor(writer)) return false;
    return isRebinding(member) && (!contains(writer, fn) || site.range[1] <= fn.range[0]);
  });
  const replacement = (): Node | undefined =>
    everyMemberOf(holder, key, flow).found.find(
      ({ item }) => item.site !== binding?.site && item.holder.kind !== 'prototype',
    )?.item.site;
  return binding && nothingAt(replacement, { claim });
}

/** The `save` of `{ methods: { save() {} } }`. */
function methodIn(options: Node, key: string): Node | undefined {
  return propertyOf(propertyOf(options, 'methods')?.value, key)?.value;
}
