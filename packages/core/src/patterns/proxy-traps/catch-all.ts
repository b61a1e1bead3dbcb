import { quoted } from '../../edits/layout.ts';
import { insertStatementBefore } from '../../edits/statements.ts';
import { nodeOf, primitive, type Value } from '../../flow/value.ts';
import { unprovable } from '../../proof/obligation.ts';
import { noRepair, type Offer } from '../../proof/repair.ts';
import { invocationThrough, resultsOf } from '../../syntax/functions.ts';
import { keyOf } from '../../syntax/keys.ts';
import { isField, isFunction, statementOf, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf, textOf } from '../../syntax/source-file.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { conditionsOf, isExceptionForNames, outcomesOf } from './conditions.ts';
import { builtinCalledBy, isForwarded } from './forwards.ts';
import { siblingsOf, type Trap } from './handlers.ts';
import { proposeFor } from './obligations.ts';
import { isUncallable, isReachedFor, type Probe } from './probes.ts';
import { findUse, resolvesPromise } from './proxy-uses.ts';
import { argumentFor, rewrite } from './reflect-calls.ts';
import { resolved, roleOf } from './roles.ts';
import { passedTargetsOf, targetsOf } from './targets.ts';

const THEN: Probe = { name: 'then', held: [primitive('undefined')], isPresent: false };

function isCallable(result: Node, trap: Trap): boolean {
  // `cache[key] ??= () => …` holds nothing but what it stores.
  if (result.type === 'AssignmentExpression') return isCallable(result.right, trap);
  const possible =
    roleOf(result, trap) === 'receiver' ? targetsOf(trap) : trap.values.possible(result);
  return possible.every((value) => {
    const target = value.kind === 'proxy' ? value.node.arguments[0] : undefined;
    return (target ? trap.values.of(target) : value).kind === 'function';
  });
}

/** `(...args) => (key === 'then' ? run().then(...args) : …)`, the same in the `apply` trap, and `(...args) => promise[key](...args)`. */
function mayActAsThen(answer: Node, trap: Trap): boolean {
  const bodies = [
    resolved(answer, trap),
    ...siblingsOf(trap).flatMap(({ name, fn }) => (name === 'apply' ? fn : [])),
  ];
  const isOfPromise = ({ computed, object }: TSESTree.MemberExpression): boolean =>
    computed &&
    trap.values.possible(object).some((value) => trap.values.members(value, 'then').length > 0);
  return bodies.some(
    (body) =>
      nodesWithin(body, 'Literal').some(({ value }) => value === 'then') ||
      nodesWithin(body, 'MemberExpression').some(isOfPromise),
  );
}

/** The function that a `get` trap gives for `then`, which makes `await proxy` wait for ever. */
export function answerForThen(trap: Trap, assumesAwait: boolean): Node | undefined {
  if (trap.name !== 'get' || trap.fn.async) return undefined;
  const answer = resultsOf(trap.fn)
    .flatMap(outcomesOf)
    .find((result) => isCallable(result, trap) && isReachedFor(result, THEN, trap));
  if (
    !answer ||
    passedTargetsOf(trap).some((target) => trap.values.members(target, 'then').length > 0)
  )
    return undefined;
  if (mayActAsThen(answer, trap)) return undefined;
  return assumesAwait || findUse(trap, resolvesPromise) ? answer : undefined;
}

export function stepAsideForThen(trap: Trap): Offer {
  const { body } = trap.fn;
  const first =
    body.type === 'BlockStatement'
      ? body.body.find((each) => !('directive' in each && each.directive))
      : body;
  const key = first && argumentFor('key', [first], trap);
  if (!key) return noRepair("the trap's key cannot be named here");
  const test = `${key.text} === ${quoted('then', sourceOf(body))}`;
  const edits =
    first === body
      ? rewrite(body, [`${test} ? undefined : `, body])
      : [insertStatementBefore(first, `if (${test}) return undefined`)];
  return proposeFor(
    trap,
    'Give `undefined` for `then`',
    [...key.edits, ...edits],
    unprovable(body, 'no code calls `then` on the proxy'),
  );
}

export interface BlindWrapper {
  readonly at: Node;
  /** A data property of the target. */
  readonly property: string;
  readonly repair: () => Offer;
}

function dataPropertyOf(target: Value, trap: Trap): string | undefined {
  if (target.kind === 'native') return target.type === 'Array' ? 'length' : undefined;
  const node = nodeOf(target);
  if (!node || (target.kind !== 'object' && target.kind !== 'instance')) return undefined;
  const assigned = nodesWithin(node, 'AssignmentExpression').map(({ left }) => left);
  const declared: readonly Node[] =
    node.type === 'ObjectExpression'
      ? node.properties
      : 'superClass' in node
        ? node.body.body.filter(isField)
        : [];

  const names = [...declared, ...assigned]
    .flatMap((each) => keyOf(each) ?? [])
    .filter((name) => !name.startsWith('#'));
  return names.find((name) => trap.values.member([target], name).every(isUncallable));
}

/** A function that the trap returns for every key, and that calls the target's member as if each were a method. */
export function matchBlindWrapper(trap: Trap): BlindWrapper | undefined {
  if (trap.name !== 'get') return undefined;
  for (const result of resultsOf(trap.fn).flatMap(outcomesOf)) {
    const wrapper = resolved(result, trap);
    if (!isFunction(wrapper)) continue;
    const isCalled = (use: Node): boolean => {
      const call = parentOf(use);
      const isApplied =
        call?.type === 'CallExpression' && builtinCalledBy(call, trap) === 'Reflect.apply';
      return (
        (isApplied || invocationThrough(use) !== undefined) &&
        conditionsOf(use, trap).every((each) => isExceptionForNames(each, trap))
      );
    };
    const member = [
      ...nodesWithin(wrapper, 'Identifier'),
      ...nodesWithin(wrapper, 'MemberExpression'),
    ].find((use) => isForwarded(use, trap) && isCalled(use));
    const property =
      member &&
      passedTargetsOf(trap)
        .map((target) => dataPropertyOf(target, trap))
        .find(Boolean);
    if (
      !member ||
      property === undefined ||
      nodesWithin(trap.fn, 'Literal').some(({ value }) => value === property)
    )
      continue;
    if (!conditionsOf(result, trap).every((each) => isExceptionForNames(each, trap))) continue;
    return { at: result, property, repair: () => wrapOnlyFunctions(result, member, trap) };
  }
  return undefined;
}

function wrapOnlyFunctions(result: Node, member: Node, trap: Trap): Offer {
  const statement = statementOf(result);
  const declarator = member.type === 'Identifier' ? variableOf(member)?.defs[0]?.node : undefined;
  if (
    !declarator ||
    statement.type !== 'ReturnStatement' ||
    declarator.range[1] > statement.range[0]
  ) {
    return noRepair('the trap must first read the member, and wrap it only when it is a function');
  }
  const guard = `if (typeof ${textOf(member)} !== ${quoted('function', sourceOf(result))}) return ${textOf(member)}`;
  return proposeFor(
    trap,
    'Wrap only functions',
    [insertStatementBefore(statement, guard)],
    unprovable(result, 'no code relies on getting a function for every key'),
  );
}
