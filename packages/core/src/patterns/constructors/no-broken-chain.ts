import { callOf, keyOf } from '../../syntax/keys.ts';
import type { TSESTree } from '../../syntax/nodes.ts';
import { isNullish, primitive } from '../../values/value.ts';
import { definePattern, type FileContext, type Report } from '../pattern.ts';
import { noRepair, type Repair } from '../repair.ts';
import { isStandardMethod, matchChainLink, mayBeReplaced, mayBreak } from './chain-links.ts';
import { returnThis } from './return-this.ts';

/** `a.fold().count()`, where `fold` returns nothing, or a primitive that has no `count`. */
export const noBrokenChain = definePattern({
  name: 'no-broken-chain',
  description: 'Disallow chaining onto a method that returns nothing, or a primitive without the next method',
  recommended: 'error',
  offers: ['suggestion'],
  messages: {
    voidLink: '`{{name}}` returns nothing, so `.{{next}}` throws a TypeError. Return `this` from `{{name}}`, or end the chain there.',
    primitiveLink: '`{{name}}` returns a {{type}}, which has no `{{next}}`, so the call throws a TypeError. End the chain at `{{name}}`.',
  },
  visitors: { CallExpression: matchBrokenLink },
});

function matchBrokenLink(call: TSESTree.CallExpression, { source, values }: FileContext): Report<'voidLink' | 'primitiveLink'> | undefined {
  const link = matchChainLink(call);
  const next = link && keyOf(link.next);
  if (!link || next === undefined || !mayBreak(link, source)) return undefined;
  const method = values.of(link.callee);
  if (method.kind !== 'function' && method.kind !== 'builtin') return undefined;
  const results = values.possible(call);
  // A method that also returns `null` may be a placeholder, or be meant to be tested first.
  if (results.length === 0 || results.some(({ kind }) => kind !== 'primitive') || results.includes(primitive('null'))) return undefined;
  const present = results.filter((result) => !isNullish(result));

  const owner = values.of(link.object);
  const isMeantForOwner = values.members(owner, next).length > 0;
  // Another file may add any method to strings, but hardly one of this object or of another built-in.
  const isMissing = (isMeantForOwner || isStandardMethod(next)) && present.every((result) => values.members(result, next).length === 0);
  const throws = present.length === 0 || (isMissing && callOf(link.next) !== undefined);
  if (!throws || (method.kind === 'function' && mayBeReplaced(link, owner, method.node, values))) return undefined;

  const { name } = link;
  const at = link.next.property;
  if (present.length > 0) {
    const type = [...new Set(present.flatMap((result) => (result.kind === 'primitive' ? result.type : [])))].join(' or ');
    const repair = (): Repair => noRepair(`callers may need the ${type} that \`${name}\` returns`);
    return { at, message: 'primitiveLink', data: { name, next, type }, repair };
  }
  const repair = (): Repair =>
    method.kind === 'function' && isMeantForOwner
      ? returnThis(method.node, name, source)
      : noRepair(`the object has no \`${next}\` either`);
  return { at, message: 'voidLink', data: { name, next }, repair };
}
