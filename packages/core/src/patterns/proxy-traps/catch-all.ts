import { quoted } from '../../edits/layout.ts';
import { insertStatementBefore } from '../../edits/statements.ts';
import { invocationThrough, resultsOf, targetOf } from '../../syntax/functions.ts';
import { accessOn, calledNameOf, dottedNameOf, keyOf, stringOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import { isField, isFunction, statementOf, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { readsOf, variableOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf, textOf, type SourceFile } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { nodeOf, type Value } from '../../flow/value.ts';
import { noRepair, unsafe, type Repair } from '../repair.ts';
import {
  conditionsOf,
  isExceptionForNames,
  matchKeyComparison,
  outcomesOf,
  type Condition,
} from './conditions.ts';
import { builtinCalledBy, forwardsOf } from './forwards.ts';
import { siblingsOf, sitesOf, type Trap } from './handlers.ts';
import { isExported, otherFilesMatching } from './other-files.ts';
import { argumentFor, rewrite } from './reflect-calls.ts';
import { isTargetMember, resolved, roleOf } from './roles.ts';
import { passedTargetsOf, targetsOf } from './targets.ts';

/** True for `target[key]` and `Reflect.get(target, key)`, in the trap or in a function that it makes. */
function isMember(node: Node, trap: Trap): boolean {
  const inner = resolved(node, trap);
  return isTargetMember(inner, trap) || forwardsOf(trap).some((forward) => forward.node === inner);
}

/** What `test` gives when the key is `then`, which the target lacks. Nothing when that cannot be told. */
function outcomeForThen(test: Node, trap: Trap): boolean | undefined {
  const inner = resolved(test, trap);
  if (isMember(inner, trap)) return false;
  if (inner.type === 'CallExpression') {
    const isLookUp = /(?:^Reflect\.has|\.hasOwn(?:Property(?:\.call)?)?)$/.test(
      dottedNameOf(inner.callee) ?? '',
    );
    return isLookUp ? false : undefined;
  }
  if (inner.type !== 'BinaryExpression') return undefined;
  if (inner.operator === 'in') return roleOf(inner.right, trap) === 'target' ? false : undefined;
  if (!/^[=!]==?$/.test(inner.operator)) return undefined;
  const isEquality = inner.operator.startsWith('=');
  const left = unwrap(inner.left);
  if (isMember(left, trap) && textOf(inner.right) === 'undefined') return isEquality;
  if (left.type !== 'UnaryExpression' || left.operator !== 'typeof') return undefined;
  const type =
    roleOf(left.argument, trap) === 'key'
      ? 'string'
      : isMember(left.argument, trap)
        ? 'undefined'
        : undefined;
  return type && (stringOf(inner.right) === type) === isEquality;
}

function admitsThen(condition: Condition, trap: Trap): boolean {
  const comparison = matchKeyComparison(condition, trap);
  if (!comparison)
    return (
      condition.isTrue !== undefined &&
      !condition.cases &&
      outcomeForThen(condition.test, trap) === condition.isTrue
    );
  const isOtherKey = (other: Node): boolean => {
    const value = trap.values.of(other);
    return (
      /^Symbol\./.test(textOf(other)) ||
      (value.kind === 'primitive' && (value.type === 'symbol' || (value.text ?? 'then') !== 'then'))
    );
  };
  return !comparison.isEqual && comparison.others.every(isOtherKey);
}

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

/** The expressions of a file that a promise is resolved with: awaited, given to `resolve`, or returned to a promise. */
const resolutionsIn = memo((source: SourceFile): Node[] => {
  const isThenCallback = ({ parent }: Node): boolean =>
    parent?.type === 'CallExpression' && calledNameOf(parent) === 'then';
  const functions = [
    ...source.nodes('FunctionDeclaration'),
    ...source.nodes('FunctionExpression'),
    ...source.nodes('ArrowFunctionExpression'),
  ];
  const given = source
    .nodes('CallExpression')
    .filter((call) => /^(?:resolve|all|allSettled|race|any)$/.test(calledNameOf(call) ?? ''));
  return [
    ...source.nodes('AwaitExpression').map(({ argument }) => argument),
    ...functions
      .filter((fn) => (fn.async && !fn.generator) || isThenCallback(fn))
      .flatMap(resultsOf),
    ...given.flatMap(({ arguments: [first] }): readonly (Node | null | undefined)[] =>
      first?.type === 'ArrayExpression' ? first.elements : [first],
    ),
  ].filter((node) => node !== null && node !== undefined);
});

/** The uses of `proxy` in `const { proxy } = Proxy.revocable(…)` and in `pair.proxy`. */
function revocableProxiesOf(call: Node): Node[] {
  const holder = call.type === 'CallExpression' ? targetOf(call) : undefined;
  const name =
    holder?.type === 'ObjectPattern'
      ? holder.properties.find((each) => keyOf(each) === 'proxy')?.value
      : holder;
  const variable = name?.type === 'Identifier' ? variableOf(name) : undefined;
  const reads = variable ? readsOf(variable) : [];
  return name === holder
    ? reads.flatMap((read) => accessOn(read) ?? []).filter((access) => keyOf(access) === 'proxy')
    : reads;
}

const USES_PROMISES = /\b(?:await|async|Promise)\b/;

/** True when some code of the package resolves a promise with a proxy of the trap. */
function isAwaited(trap: Trap): boolean {
  const { values } = trap;
  const calls = sitesOf(trap).flatMap(({ call }) => call ?? []);
  const isProxy = (value: Value): boolean => value.kind === 'proxy' && calls.includes(value.node);
  const revocable = calls.flatMap(revocableProxiesOf);
  const awaits = (source: SourceFile): boolean =>
    resolutionsIn(source).some(
      (node) => revocable.includes(node) || values.throughCallers.possible(node).some(isProxy),
    );
  if ([values.entry, ...calls.map(sourceOf)].some(awaits)) return true;
  return (
    calls.some((call) => isExported(call)) && otherFilesMatching(USES_PROMISES, values).some(awaits)
  );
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
    .find(
      (result) =>
        isCallable(result, trap) &&
        conditionsOf(result, trap).every((each) => admitsThen(each, trap)),
    );
  if (
    !answer ||
    passedTargetsOf(trap).some((target) => trap.values.members(target, 'then').length > 0)
  )
    return undefined;
  if (mayActAsThen(answer, trap)) return undefined;
  return assumesAwait || isAwaited(trap) ? answer : undefined;
}

export function stepAsideForThen(trap: Trap): Repair {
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
  return unsafe('Give `undefined` for `then`', 'no code calls `then` on the proxy', [
    ...key.edits,
    ...edits,
  ]);
}

export interface BlindWrapper {
  readonly at: Node;
  /** A data property of the target. */
  readonly property: string;
  readonly repair: () => Repair;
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
  const isData = ({ kind }: Value): boolean =>
    kind === 'primitive' || kind === 'object' || kind === 'native' || kind === 'instance';
  const names = [...declared, ...assigned]
    .flatMap((each) => keyOf(each) ?? [])
    .filter((name) => !name.startsWith('#'));
  return names.find((name) => trap.values.member([target], name).every(isData));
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
    ].find((use) => isMember(use, trap) && isCalled(use));
    const property =
      member &&
      passedTargetsOf(trap)
        .map((target) => dataPropertyOf(target, trap))
        .find(Boolean);
    if (
      !member ||
      property === undefined ||
      textOf(trap.fn).includes(quoted(property, sourceOf(member)))
    )
      continue;
    if (!conditionsOf(result, trap).every((each) => isExceptionForNames(each, trap))) continue;
    return { at: result, property, repair: () => wrapOnlyFunctions(result, member) };
  }
  return undefined;
}

function wrapOnlyFunctions(result: Node, member: Node): Repair {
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
  return unsafe('Wrap only functions', 'no code relies on getting a function for every key', [
    insertStatementBefore(statement, guard),
  ]);
}
