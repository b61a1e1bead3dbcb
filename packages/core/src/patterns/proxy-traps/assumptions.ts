import { callersOf } from '../../syntax/callers.ts';
import { invocationOf, resultsOf, returnsOf } from '../../syntax/functions.ts';
import { keyOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import { closest, contains, type Node } from '../../syntax/nodes.ts';
import { variableOf, writesOf } from '../../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { functionValue, isNullish, nodeOf, type Value } from '../../flow/value.ts';
import { assuming, noRepair, type Repair } from '../repair.ts';
import { accessorsBehind, assumptionOnAccessors, mayWrite } from './accessor-risks.ts';
import { conditionsOf, keyChecksOf, matchKeyComparison, outcomesOf } from './conditions.ts';
import { emptyExitsOf, haltsFor } from './exits.ts';
import { forwardsOf } from './forwards.ts';
import { siblingsOf, type Trap } from './handlers.ts';
import { accessorsOf, letsThisGo, type Accessor } from './hidden-state.ts';
import { mentions, ownNodes } from './roles.ts';
import {
  isTargetKnown,
  needsItselfAsReceiver,
  passedTargetsOf,
  targetsOf,
  usesNewTarget,
} from './targets.ts';
import { TRAPS } from './traps.ts';

/** `repair`, which passes the trap's receiver, `this` or `newTarget` on, at the tier that this deserves. */
export function weighed(repair: Repair, trap: Trap): Repair {
  if (isCalledShort(trap))
    return noRepair('other code calls this trap with fewer arguments than the engine passes');
  if (
    TRAPS[trap.name].context === 'receiver' &&
    passedTargetsOf(trap).some((value) => needsItselfAsReceiver(value, trap.values))
  ) {
    return noRepair(
      'a caller passes a target with internal slots or private state, which may reject any other receiver',
    );
  }
  return assuming(assumptionOf(trap), repair);
}

function assumptionOf(trap: Trap): string | undefined {
  const isKnown = isTargetKnown(trap);
  if (trap.name === 'apply')
    return isKnown
      ? undefined
      : 'the target accepts any `this`, which `fetch` and other host functions do not';
  if (trap.name === 'construct') {
    const nodes = targetsOf(trap).flatMap((value) =>
      trap.values.chainOf(value).flatMap((link) => nodeOf(link) ?? []),
    );
    if (!isKnown || nodes.some(usesNewTarget))
      return 'the constructor does not mind the proxy as `new.target`';
    const answersForPrototype = siblingsOf(trap).some(
      (each) => each.name === 'get' && (forwardsOf(each).length === 0 || refusesKeys(each)),
    );
    return answersForPrototype ? "the `get` trap gives the target's `prototype`" : undefined;
  }
  if (!isKnown)
    return 'the target has no internal slots or private state, as a `Map` or a class with `#fields` has';
  const accessorsIn = (target: Value): Accessor[] =>
    accessorsOf(target, trap.values).filter(({ kind }) => kind === trap.name);
  if (
    targetsOf(trap).some((target) =>
      accessorsIn(target).some((each) => letsThisGo(each, target, trap.values)),
    )
  ) {
    return "the code that the target's accessors give `this` to accepts a proxy";
  }
  const accessors = accessorsBehind(trap);
  const isRefused = (other: Trap): boolean => {
    // A trap for changes matters to a getter only when that makes some.
    if (TRAPS[other.name].result !== 'success')
      return refusesKeys(other) && (other === trap || accessors.length > 0);
    return (
      (other === trap && refusesKeys(other)) ||
      (accessors.some(mayWrite) && (refusalsOf(other).length > 0 || forwardsOf(other).length === 0))
    );
  };
  return siblingsOf(trap).some(isRefused)
    ? "the target's own accessors use no key that the handler refuses or hides"
    : assumptionOnAccessors(trap);
}

/** What is shown in the place of a secret. */
const MASK = /^\W{3,}$|^x{3,}$|redacted|hidden|masked|denied/i;

/** The places where the trap throws, gives nothing, or says no. */
function refusalsOf(trap: Trap): Node[] {
  const isNo = (node: Node): boolean =>
    isNullish(trap.values.of(node)) || (node.type === 'Literal' && node.value === false);
  return [
    ...ownNodes(trap, 'ThrowStatement'),
    ...ownNodes(trap, 'CallExpression').filter(haltsFor(trap)),
    ...returnsOf(trap.fn).filter(({ argument }) => !argument),
    ...resultsOf(trap.fn).flatMap(outcomesOf).filter(isNo),
  ];
}

/** True when the key decides whether the trap gets to the target. */
function refusesKeys(trap: Trap): boolean {
  if (trap.name === 'ownKeys')
    return forwardsOf(trap).every(({ node }) => !resultsOf(trap.fn).includes(node));
  const dependsOnKey = (node: Node): boolean => {
    const tests = conditionsOf(node, trap).map(({ test }) => test);
    // A check of the value refuses no key as such.
    return (
      tests.some((test) => mentions('key', test, trap)) &&
      !tests.some((test) => mentions('value', test, trap))
    );
  };
  // `target[key] ?? null` hides nothing.
  const isForMissing = ({ parent }: Node): boolean =>
    parent?.type === 'LogicalExpression' && parent.operator === '??';
  if (refusalsOf(trap).some((each) => dependsOnKey(each) && !isForMissing(each))) return true;
  if (trap.name === 'has')
    return resultsOf(trap.fn).some((result) => result.type === 'LogicalExpression');
  // `key.startsWith('_') ? '***' : target[key]` hides a class of keys without any refusal.
  const isOfKeyAlone = (test: Node): boolean =>
    mentions('key', test, trap) && !mentions('target', test, trap);
  const isMask = (node: Node): boolean => {
    const value =
      node.type === 'Literal' || node.type === 'Identifier' ? trap.values.of(node) : undefined;
    if (value?.kind !== 'primitive') return false;
    const looksMasked = MASK.test(value.text ?? '');
    return conditionsOf(node, trap).some(
      (each) => isOfKeyAlone(each.test) && (looksMasked || !matchKeyComparison(each, trap)),
    );
  };
  const isGate = (node: Node): boolean =>
    node.type === 'LogicalExpression' && node.operator === '&&' && isOfKeyAlone(node.left);
  if (
    trap.name === 'get' &&
    resultsOf(trap.fn).some((result) => isGate(unwrap(result)) || outcomesOf(result).some(isMask))
  )
    return true;
  const isBlank = (node: Node): boolean => isNullish(trap.values.of(node)) || isMask(node);
  if (
    trap.name === 'get' &&
    resultsOf(trap.fn).some((result) => mayStayBlank(unwrap(result), isBlank, dependsOnKey))
  )
    return true;
  if (keyChecksOf(trap).some((call) => !mentions('value', call, trap))) return true;
  return (
    emptyExitsOf(trap).some(({ pasts }) => pasts.has('idle')) &&
    forwardsOf(trap).some(({ node }) => dependsOnKey(node))
  );
}

/** `let value; if (isPublic(key)) value = target[key]; return value;`, and a local that is blanked again for some keys. */
function mayStayBlank(
  result: Node,
  isBlank: (value: Node) => boolean,
  dependsOnKey: (node: Node) => boolean,
): boolean {
  const variable = result.type === 'Identifier' ? variableOf(result) : undefined;
  const declarator = variable?.defs[0]?.node;
  if (!variable || declarator?.type !== 'VariableDeclarator') return false;
  const stores = writesOf(variable).flatMap(({ parent }) =>
    parent.type === 'AssignmentExpression' && dependsOnKey(parent) ? parent : [],
  );
  const isSkippable = (store: Node): boolean => {
    const choice = closest(store, (around) => around.type === 'IfStatement');
    return (
      !choice ||
      ![choice.consequent, choice.alternate].every(
        (branch) => branch && stores.some((each) => contains(branch, each)),
      )
    );
  };
  const startsBlank =
    !declarator.init || declarator.init.type === 'Literal' || isBlank(declarator.init);
  return stores.some((store) => isBlank(store.right) || (startsBlank && isSkippable(store)));
}

const callsByName = memo((source: SourceFile) =>
  groupBy(source.nodes('CallExpression').map(invocationOf), ({ callee }) => keyOf(callee)),
);

/** `super.get(target, key)` would make the new parameter `undefined`, and a getter's `this` with it. */
function isCalledShort(trap: Trap): boolean {
  const { roles, context = 'target' } = TRAPS[trap.name];
  const asMethod = (callsByName(sourceOf(trap.fn)).get(trap.name) ?? []).filter(
    ({ callee, args }) =>
      args.length > 1 && trap.values.possible(callee).includes(functionValue(trap.fn)),
  );
  return [...asMethod, ...callersOf(trap.fn).invocations].some(
    ({ args, isOpenEnded }) => !isOpenEnded && args.length <= roles.indexOf(context),
  );
}
