import { isCapitalised } from '../../models/construction.ts';
import { builtinMember, isBuiltinConstructor } from '../../models/platform.ts';
import { isWithdrawn } from '../../models/withdrawn-members.ts';
import { isStandard, isVerdictOn, withoutSymbol } from '../../models/natives.ts';
import { accessesOfKey, isAssigned, isNothing } from '../../syntax/reads.ts';
import { canComplete } from '../../syntax/completion.ts';
import { resultsOf } from '../../syntax/functions.ts';
import { guardsOf, type Guard } from '../../syntax/guards.ts';
import {
  calledNameOf,
  dottedNameOf,
  keyOf,
  matchMethodCall,
  propertyOf,
  stringOf,
} from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import {
  EQUALITIES,
  closest,
  contains,
  enclosingFunction,
  isFunction,
  runsBefore,
  statementOf,
  statementsIn,
  type Node,
} from '../../syntax/nodes.ts';
import { initialValueOf, listGiving, originOf, pastConstants } from '../../syntax/origins.ts';
import { isKey } from '../../syntax/receivers.ts';
import { isSameCode } from '../../syntax/same-code.ts';
import { variableOf, writesOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { expressionBehind } from '../../flow/frames.ts';
import type { Mutation } from './mutations.ts';

/** How many variables may stand between a condition and the feature test: `if (!works)`, `works = check(native)`. */
const DEEPEST_FLAG = 3;

const OWNERSHIP_TESTS = new Set<string | undefined>(['has', 'hasOwn', 'hasOwnProperty']);

/** True when `mutation` supplies the standard member `name` only where a test found it missing or broken. */
export function isPolyfill(
  mutation: Mutation,
  name: string | undefined,
  all: readonly Mutation[],
): boolean {
  if (mutation.write.action === 'relink') return false;
  const { type } = mutation;
  if (name !== undefined && isWithdrawn(type, name)) {
    const lacking = guardsAround(mutation).flatMap((guard) => matchPresenceTest(guard) ?? []);
    return (
      isGuarded(mutation, name) ||
      lacking.some(({ key, isPresent }) => !isPresent && isWithdrawn(type, key))
    );
  }
  // `(window.Node || window.Element).prototype.children`
  const namesakes =
    mutationsByName(all)
      .get(name ?? '')
      ?.map((each) => each.mutation) ?? [];
  const isStandardHere =
    name === undefined ||
    namesakes.some((other) => other.at === mutation.at && isStandard(other.type, name));
  if (isStandardHere)
    return (
      isGuarded(mutation, name) || (name !== undefined && ridesOnPolyfill(mutation, name, all))
    );
  // A polyfill of `JSON` that gives dates their `toJSON` gives strings and numbers one too.
  return ridesOnPolyfill(mutation, name, keepsOriginal(mutation) ? all : namesakes);
}

/** `proto.nativeFocus = proto.focus`, for the shim to call. */
function keepsOriginal({ type, write: { object, value } }: Mutation): boolean {
  const kept = value && unwrap(value);
  return (
    kept?.type === 'MemberExpression' &&
    isStandard(type, keyOf(kept) ?? '') &&
    isSameCode(kept.object, object)
  );
}

const mutationsByName = memo((all: readonly Mutation[]) =>
  groupBy(
    all.flatMap((mutation) => mutation.names.map((name) => ({ mutation, name }))),
    ({ name }) => name,
  ),
);

/** True for a condition that holds exactly when the member `name` is missing. */
export function isPresenceTestOf(condition: Node, name: string): boolean {
  const presence = matchPresenceTest(guardOf(condition));
  return presence?.key === name && !presence.isPresent;
}

function guardOf(condition: Node): Guard {
  const test = unwrap(condition);
  const isNegated = test.type === 'UnaryExpression' && test.operator === '!';
  return { test: isNegated ? unwrap(test.argument) : test, isTrue: !isNegated };
}

/** `if (!proto.trimStart) { proto.trimStart = …; proto.trimEnd = …; }` */
function ridesOnPolyfill(
  mutation: Mutation,
  rider: string | undefined,
  all: readonly Mutation[],
): boolean {
  const tests = guardsAround(mutation).map(({ test }) => test);
  const probe = failedProbeOf(mutation);
  const leads = (other: Mutation, name: string | undefined): boolean => {
    if (name === undefined || !isStandard(other.type, name)) return false;
    if (probe && probe === failedProbeOf(other) && wordsBehind(probe).has(name)) return true;
    const shared = guardsAround(other).filter(({ test }) => tests.includes(test));
    return shared.some((guard) => findsLacking(guard, [name]) || followsProbe(guard.test, name));
  };
  if (tests.length === 0 && !probe) return false;
  return all.some((other) =>
    other.names.some((name) => (other !== mutation || name !== rider) && leads(other, name)),
  );
}

/** The first block of `try { probe(); } catch (error) { proto.slice = … }`, or of an earlier `try { probe(); return; }`. */
function failedProbeOf({ write: { site } }: Mutation): Node | undefined {
  const handler = closest(site, (around) => around.type === 'CatchClause');
  if (handler) return handler.parent.block;
  const fn = enclosingFunction(site);
  return ((fn && statementsIn(fn.body)) ?? [])
    .flatMap((each) => (each.type === 'TryStatement' && runsBefore(each, site) ? each.block : []))
    .findLast((block) => !canComplete(block));
}

const guardsAround = memo(({ write, frames, onlyCall }: Mutation): Guard[] => {
  const sites = [...frames.map(({ invocation }) => invocation.call), write.site];
  return [
    ...[...sites, ...onlyCall()].flatMap((site) => guardsOf(site)),
    ...(write.key.kind === 'computed' ? filtersOf(write.key.node) : []),
  ];
});

/** The test of `names.filter((name) => !(name in proto))`, where `key` comes from a loop over that. */
function filtersOf(key: Node): Guard[] {
  const list = listGiving(key);
  const filter = matchMethodCall(list && pastConstants(list));
  const [picker] = filter?.name === 'filter' ? filter.call.arguments : [];
  return (isFunction(picker) ? resultsOf(picker) : []).map(guardOf);
}

/** `if (!Array.includes)` and `if (!String.prototype.includes)` say nothing about what arrays have. */
function looksElsewhere({ test }: Guard, type: string, name: string | undefined): boolean {
  const { root, path } = originOf(
    test.type === 'BinaryExpression' && test.left.type === 'UnaryExpression'
      ? test.left.argument
      : test,
  );
  if (
    root.type !== 'Identifier' ||
    variableOf(root) ||
    !isBuiltinConstructor(root.name) ||
    path.at(-1) !== name
  )
    return false;
  if (path.length === 1) return !builtinMember(root.name, name ?? '');
  return (
    root.name !== type && [root.name, type].every((each) => each === 'Array' || each === 'String')
  );
}

function isGuarded(mutation: Mutation, name: string | undefined): boolean {
  const { write, frames, type } = mutation;
  const { site, key, value } = write;
  if (site.type === 'AssignmentExpression' && (site.operator === '||=' || site.operator === '??='))
    return true;
  const keys =
    key.kind === 'computed'
      ? [unwrap(key.node), expressionBehind(key.node, frames) ?? key.node]
      : [];
  const spellings = [...(name === undefined ? [] : [withoutSymbol(name)]), ...keys.map(spellingOf)];
  // `proto.at = proto.at || function () {}`
  const given = write.action === 'define' ? (propertyOf(value, 'value')?.value ?? value) : value;
  const kept = given && firstChoiceOf(pastConstants(given));
  if (kept && spellings.includes(testedKeyOf(kept) ?? '')) return true;
  const probe = failedProbeOf(mutation);
  if (probe && spellings.some((each) => wordsBehind(probe).has(each))) return true;
  const finds = (guard: Guard): boolean =>
    findsLacking(guard, spellings) ||
    findsOldEngine(guard, mutation) ||
    findsBroken(guard, type, name);
  return guardsAround(mutation).some((guard) => finds(guard) && !looksElsewhere(guard, type, name));
}

/** A test need not name the member: `String(new Date(NaN)) !== 'Invalid Date'` tries `toString`, and `hasSortBug` says what it found. */
function findsBroken({ test, isTrue }: Guard, type: string, name: string | undefined): boolean {
  if (name === undefined) return false;
  const words = [...wordsBehind(test)];
  const isTried =
    name === 'toString' &&
    words.includes('String') &&
    words.some((word) => word.endsWith(type) || (type === 'RegExp' && word.startsWith('/')));
  return (
    isTried || followsProbe(test, name) || words.some((word) => isVerdictOn(name, word, isTrue))
  );
}

/** `list.toggle('a', false); if (list.contains('a'))` tries the member in one statement, and looks at the outcome in the next. */
function followsProbe(test: Node, name: string): boolean {
  const statement = statementOf(test);
  const siblings = (statement.parent && statementsIn(statement.parent)) ?? [];
  const before = siblings[siblings.findIndex((each) => each === statement) - 1];
  const probe =
    before?.type === 'ExpressionStatement' ? matchMethodCall(before.expression) : undefined;
  return probe?.name === name && dottedNamesIn(test).includes(dottedNameOf(probe.object) ?? '');
}

/** The `a` of `a || b || c`, `a ?? b` and `a ? a : b`. */
function firstChoiceOf(value: Node): Node | undefined {
  const choice = unwrap(value);
  if (choice.type === 'ConditionalExpression') return choice.consequent;
  return choice.type === 'LogicalExpression' && choice.operator !== '&&'
    ? (firstChoiceOf(choice.left) ?? choice.left)
    : undefined;
}

function findsLacking(guard: Guard, spellings: readonly string[]): boolean {
  const presence = matchPresenceTest(guard);
  // `if (proto.push) proto.push = wrap(proto.push)` patches what is there.
  if (presence && spellings.includes(presence.key)) return !presence.isPresent;
  return spellings.some((each) => wordsBehind(guard.test).has(each)) && !presence?.isPresent;
}

/** Every `a` and `a.b` in a condition. */
function dottedNamesIn(test: Node): string[] {
  const names = [...nodesWithin(test, 'Identifier'), ...nodesWithin(test, 'MemberExpression')];
  return names.flatMap((each) => dottedNameOf(each) ?? []);
}

/** `if (!window.WeakMap)` and `if (!document.createEvent)` miss a standard; `if (style.setAttribute)` finds what none has. */
function findsOldEngine(guard: Guard, { type, write }: Mutation): boolean {
  const names = dottedNamesIn(guard.test);
  if (names.includes('process.version') || names.includes('process.versions')) return true;
  if (missesStyle(guard) && type.endsWith('Element')) return true;
  const { key = '', isPresent } = matchPresenceTest(guard) ?? {};
  if (!isPresent && names.includes('document'))
    return builtinMember('Document.prototype', key)?.kind === 'method';
  if (!isPresent)
    return key === type || (isCapitalised(key) && builtinMember('globalThis', key) !== undefined);
  const isOfPrototype = names.includes(`${dottedNameOf(write.object) ?? ''}.${key}`);
  return (
    isOfPrototype &&
    !isStandard(type, key) &&
    !accessesOfKey(sourceOf(write.site), key).some(isAssigned)
  );
}

/** Elements gain a method together with its CSS: past `if ('scrollBehavior' in root.style && !isForced) return;` they lack both. */
function missesStyle({ test, isTrue }: Guard): boolean {
  let first = test;
  while (first.type === 'LogicalExpression') first = unwrap(first.left);
  if (first.type === 'BinaryExpression')
    return !isTrue && first.operator === 'in' && keyOf(first.right) === 'style';
  const called = first.type === 'CallExpression' ? dottedNameOf(first.callee) : undefined;
  return !isTrue && (called === 'CSS.supports' || called === 'window.CSS.supports');
}

function testedKeyOf(node: Node): string | undefined {
  const tested = unwrap(node);
  if (tested.type === 'MemberExpression') return keyOf(tested) ?? spellingOf(tested.property);
  if (tested.type !== 'Identifier') return undefined;
  const initial = initialValueOf(tested);
  if (initial)
    return unwrap(initial).type === 'MemberExpression' ? testedKeyOf(initial) : undefined;
  return variableOf(tested) ? undefined : tested.name;
}

/** What tells one key from another, whatever its layout: `names[i]` is `names i`. */
function spellingOf(key: Node): string {
  const parts = (): string[] => [
    ...nodesWithin(key, 'Identifier').map(({ name }) => name),
    ...nodesWithin(key, 'Literal').map(({ value }) => String(value)),
  ];
  return stringOf(key) ?? withoutSymbol(dottedNameOf(key) ?? parts().join(' '));
}

/** A condition that says no more than whether something is there. */
function matchPresenceTest({
  test,
  isTrue,
}: Guard): { key: string; isPresent: boolean } | undefined {
  const found = (
    key: string | undefined,
    isPresent: boolean,
  ): ReturnType<typeof matchPresenceTest> => (key === undefined ? key : { key, isPresent });
  if (test.type === 'CallExpression') {
    const key = OWNERSHIP_TESTS.has(calledNameOf(test)) ? test.arguments.at(-1) : undefined;
    return found(key && spellingOf(key), isTrue);
  }
  if (test.type !== 'BinaryExpression') return found(testedKeyOf(test), isTrue);
  if (test.operator === 'in') return found(spellingOf(test.left), isTrue);
  if (!EQUALITIES.has(test.operator)) return undefined;
  const isEqual = test.operator.startsWith('=') === isTrue;
  for (const [subject, other] of [
    [test.left, test.right],
    [test.right, test.left],
  ] as const) {
    if (subject.type === 'UnaryExpression' && subject.operator === 'typeof') {
      return found(testedKeyOf(subject.argument), isEqual !== (stringOf(other) === 'undefined'));
    }
    if (isNothing(other)) return found(testedKeyOf(subject), !isEqual);
  }
  return undefined;
}

/** The names and strings in a condition, and in what its variables were computed from. */
const wordsBehind = memo((test: Node): ReadonlySet<string> => {
  const words = new Set<string>();
  const seen = new Set<Node>();
  const collect = (region: Node, depth: number): void => {
    if (seen.has(region)) return;
    seen.add(region);
    for (const literal of nodesWithin(region, 'Literal')) words.add(String(literal.value));
    for (const access of depth === 0 ? nodesWithin(region, 'MemberExpression') : [])
      words.add(spellingOf(access));
    for (const name of nodesWithin(region, 'Identifier')) {
      if (depth === 0 || isKey(name) || isCapitalised(name.name)) words.add(name.name);
      const variable = depth < DEEPEST_FLAG && !isKey(name) ? variableOf(name) : undefined;
      const declared =
        variable?.defs.flatMap(({ type, node }) =>
          type === 'FunctionName' && !contains(node, test) ? node : [],
        ) ?? [];
      // A flag may be set in a `try`, next to the probe.
      const stores = variable
        ? writesOf(variable).map(
            (write) => closest(write, (around) => around.type === 'TryStatement') ?? write.parent,
          )
        : [];
      for (const source of [...declared, ...stores])
        if (!contains(source, test)) collect(source, depth + 1);
    }
  };
  collect(test, 0);
  return words;
});
