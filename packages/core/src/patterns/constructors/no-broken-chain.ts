import { isExpectedToThrow } from '../../syntax/expected-errors.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { callOf } from '../../syntax/keys.ts';
import {
  contains,
  enclosingFunction,
  type FunctionNode,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { pastConstants } from '../../syntax/origins.ts';
import {
  agreed,
  functionValue,
  isBuiltin,
  isNullish,
  native,
  primitive,
  type Possible,
  type Value,
} from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { definePattern, type FileContext, type Report } from '../pattern.ts';
import { noRepair, type Offer } from '../../proof/repair.ts';
import {
  isStandardMethod,
  matchChainLink,
  mayBreak,
  methodsByName,
  type ChainLink,
} from './chain-links.ts';
import { matchVoidPlugin, pluginCalledBy } from './jquery-plugins.ts';
import { earlyExitOf, resultsOfLink } from './link-results.ts';
import { mayBeReplaced } from './replacements.ts';
import { returnThis } from './return-this.ts';

type Message = 'voidLink' | 'earlyExit' | 'primitiveLink';

/** `a.fold().count()`, where `fold` returns nothing, or a primitive that has no `count`. */
export const noBrokenChain = definePattern({
  name: 'no-broken-chain',
  description:
    'Disallow chaining onto a method that returns nothing, or a primitive without the next method',
  recommended: 'error',
  offers: ['suggestion'],
  messages: {
    voidLink:
      '`{{name}}` returns nothing, so `.{{next}}` throws a TypeError. Return `this` from `{{name}}`, or end the chain there.',
    earlyExit:
      '`{{name}}` returns nothing when it leaves early, and then `.{{next}}` throws a TypeError. Return `this` there too.',
    primitiveLink:
      '`{{name}}` returns a {{type}}, which has no `{{next}}`, so the call throws a TypeError. End the chain at `{{name}}`.',
  },
  visitors: { CallExpression: matchBrokenLink, AssignmentExpression: matchVoidPlugin },
});

function matchBrokenLink(
  call: TSESTree.CallExpression,
  { source, values }: FileContext,
): Report<Message> | undefined {
  const link = matchChainLink(call);
  if (!link || !mayBreak(link, source)) return undefined;
  const { name, next } = link;
  const plugin = pluginCalledBy(link, source);
  // Only a method of this file is worth asking the callers for.
  const owner = agreed(
    methodsByName(source).has(name) ? values.holdersAt(link.object) : values.possible(link.object),
  );
  const method = plugin ? functionValue(plugin) : agreed(values.member([owner], name));
  if (method.kind !== 'function' && method.kind !== 'builtin') return undefined;
  // In `a.m.apply(a, list).next`, `m` is out of reach of the tests for overrides below.
  if (isBuiltin(method, 'Function.prototype.call', 'Function.prototype.apply')) return undefined;
  // An exported function that calls its namesake on `this` is meant to be run on some other object.
  if (owner.kind === 'exports' && method.kind === 'function' && contains(method.node, call))
    return undefined;
  const namesakes = values.members(owner, next);
  // `degrees() { return this.angle().degrees(); }` does not mean itself, but a method that some file gives to numbers.
  const isFluent =
    plugin !== undefined ||
    namesakes.some(({ content }) => !content?.node || content.node !== enclosingFunction(call));
  // A function may be written for other objects than those that its callers in view pass.
  if (!isFluent && values.of(link.object) !== owner) return undefined;
  const early = method.kind === 'function' && matchEarlyExit(link, owner, method.node, values);
  if (early) return early;
  const isAsync = method.kind === 'function' && method.node.async && !method.node.generator;
  const results =
    isAsync && isFluent && !plugin
      ? [native('Promise')]
      : resultsOfLink(call, method, isFluent, values);
  // A method that also returns `null` may be a placeholder, or be meant to be tested first.
  if (results.length === 0 || results.includes(primitive('null'))) return undefined;
  if (
    results.some((result) => result.kind !== 'primitive' && !(isAsync && result.kind === 'native'))
  )
    return undefined;
  const present = results.filter((result) => !isNullish(result));
  if (
    (present.length > 0 && !lacksNext(link, present, isFluent, values)) ||
    isExpectedToThrow(call)
  )
    return undefined;
  if (method.kind === 'function' && !plugin && mayBeReplaced(link, owner, method.node, values))
    return undefined;

  const at = link.access.property;
  if (present.length > 0) {
    const type = [
      ...new Set(present.map((result) => (result.kind === 'primitive' ? result.type : 'promise'))),
    ].join(' or ');
    const repair = (): Offer => noRepair(`callers may need the ${type} that \`${name}\` returns`);
    return { at, message: 'primitiveLink', data: { name, next, type }, repair };
  }
  const repair = (): Offer => {
    if (method.kind !== 'function') return noRepair(`\`${name}\` is built in`);
    return isFluent
      ? returnThis(method.node, name, values)
      : noRepair(`the object has no \`${next}\` either`);
  };
  return { at, message: 'voidLink', data: { name, next }, repair };
}

/** `if (this.isOpen) return;` in a method that ends with `return this`. */
function matchEarlyExit(
  link: ChainLink,
  owner: Value,
  method: FunctionNode,
  values: Values,
): Report<Message> | undefined {
  const { object, name, next, access } = link;
  const exit = earlyExitOf(method);
  // A new object is in a known state, and a guarded call may rule the exit out.
  if (!exit || pastConstants(object).type === 'NewExpression') return undefined;
  if (guardsOf(access, enclosingFunction(access)).length > 0) return undefined;
  if (isExpectedToThrow(access) || mayBeReplaced(link, owner, method, values)) return undefined;
  return {
    at: access.property,
    message: 'earlyExit',
    data: { name, next },
    related: [{ at: exit, label: `\`${name}\` returns nothing here` }],
    repair: () => returnThis(method, name, values),
  };
}

function lacksNext(
  { access, next }: ChainLink,
  results: Possible,
  isFluent: boolean,
  values: Values,
): boolean {
  // Another file may add any method to strings, but hardly one of this object or of another built-in.
  if (!callOf(access) || !(isFluent || isStandardMethod(next))) return false;
  // `total += n` may be a string for all we know, but `add(1).sub(2)` does not ask for a `<sub>` tag.
  const meant =
    isFluent && next === 'sub' && results.includes(primitive('number'))
      ? [primitive('number')]
      : results;
  return meant.every((result) => values.members(result, next).length === 0);
}
