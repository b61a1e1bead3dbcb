// With a receiver, what a target's accessors read and write passes through the traps too.
import type { Values } from '../../flow/backward/values.ts';
import { usesOfKind, type Use } from '../../flow/use.ts';
import { ANYTHING, isNullish, union, type Value } from '../../flow/value.ts';
import { isConsumingName, isLoggingName } from '../../models/call-names.ts';
import { isMask } from '../../models/masks.ts';
import { isBuiltinMethodName } from '../../models/platform.ts';
import { HOLDS, noneIn, worstOf, type Obligation } from '../../proof/obligation.ts';
import { canFallOffEnd } from '../../syntax/completion.ts';
import { resultsOf } from '../../syntax/functions.ts';
import { accessOn, dottedNameOf, matchMethodCall } from '../../syntax/keys.ts';
import {
  contains,
  enclosingFunction,
  isCall,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { isDiscarded } from '../../syntax/reads.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { isDeleted, isWriteTarget } from '../../syntax/targets.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { conditionsOf, keyChecksOf, matchKeyComparison, outcomesOf } from './conditions.ts';
import { emptyExitsOf, haltsFor } from './exits.ts';
import { forwardsOf, isForwarded } from './forwards.ts';
import { hasSibling, siblingsOf, type Trap } from './handlers.ts';
import { accessorsOf, usesOfReceiver } from './hidden-state.ts';
import { noUseAround } from './obligations.ts';
import { isReachedFor, probeOf, type Probe } from './probes.ts';
import {
  isReassigned,
  isTargetMember,
  mentions,
  mentionsOfRole,
  ownNodes,
  roleOf,
} from './roles.ts';
import { targetsOf, usesAround } from './targets.ts';
import type { TrapName } from './traps.ts';

const REPEATS = 'what the trap calls may run once more for each member that an accessor uses';

export function trapsNamed(name: TrapName, trap: Trap): Trap[] {
  return siblingsOf(trap).filter((each) => each.name === name);
}

function resultsFor(probe: Probe, trap: Trap): Node[] {
  return resultsOf(trap.fn)
    .flatMap(outcomesOf)
    .filter((result) => isReachedFor(result, probe, trap) !== false);
}

/** A place where the trap may throw for the key, say no, or give something in the place of the member. */
export function refusalOfKey(probe: Probe, trap: Trap): Node | undefined {
  const mayRun = (node: Node): boolean => isReachedFor(node, probe, trap) !== false;
  const isBlank = (result: Node): boolean => {
    const value = trap.values.of(result);
    if (isForwarded(result, trap) || value.kind !== 'primitive') return false;
    if (trap.name === 'set') return !(result.type === 'Literal' && result.value === true);
    return isNullish(value) || isMask(value.text ?? '');
  };
  const exits = [
    ...ownNodes(trap, 'ThrowStatement'),
    ...ownNodes(trap, 'CallExpression').filter(haltsFor(trap)),
    ...keyChecksOf(trap),
    ...emptyExitsOf(trap).flatMap(({ node }) => node ?? []),
  ];
  const refusal = exits.find(mayRun) ?? resultsFor(probe, trap).find(isBlank);
  const isAnswered =
    forwardsOf(trap).some(({ node }) => isReachedFor(node, probe, trap) === true) ||
    (trap.name === 'get' &&
      !canFallOffEnd(trap.fn) &&
      resultsFor(probe, trap).every(
        (result) =>
          parentOf(result)?.type !== 'LogicalExpression' ||
          isReachedFor(result, probe, trap) === true,
      ));
  return refusal ?? (isAnswered ? undefined : trap.fn);
}

/** A place where a `get` trap may make something else of the member, which a getter's result would then get twice. */
export function changeFor(probe: Probe, trap: Trap): Node | undefined {
  // `key === 'side' ? 5 : target[key]` is what the getter is meant to see.
  const isOverride = (result: Node): boolean =>
    !mentions('target', result, trap) &&
    isReachedFor(result, probe, trap) === true &&
    conditionsOf(result, trap).some((each) => matchKeyComparison(each, trap)?.isEqual);
  const changesTarget = (access: TSESTree.MemberExpression): boolean =>
    (roleOf(access.object, trap) === 'target' || isForwarded(access.object, trap)) &&
    (isWriteTarget(access) || isDeleted(access));
  return (
    mentionsOfRole('key', trap.fn.body, trap).find((key) => isReassigned(key, trap)) ??
    ownNodes(trap, 'MemberExpression').find(changesTarget) ??
    resultsFor(probe, trap).find((result) => !isForwarded(result, trap) && !isOverride(result))
  );
}

/** `target[key] = value * 2` would be done twice to a setter: to what it gets, and to what it stores. */
function findChangedValue(trap: Trap): Node | undefined {
  return forwardsOf(trap)
    .flatMap(({ node }) =>
      node.type === 'AssignmentExpression'
        ? node.right
        : isCall(node)
          ? (node.arguments[2] ?? [])
          : [],
    )
    .find((value) => roleOf(value, trap) !== 'value' || isReassigned(value, trap));
}

/** `target[key] = value; show(target.first, target.last);` */
function findLookAtTarget(trap: Trap): Node | undefined {
  return mentionsOfRole('target', trap.fn.body, trap).find(
    (use) =>
      !isTargetMember(accessOn(use) ?? use, trap) &&
      !forwardsOf(trap).some(({ node }) => contains(node, use)),
  );
}

/** True when `place` starts with a name from outside the function that `at` stands in. */
function outlives(place: Node, at: Node): boolean {
  let root = place;
  while (root.type === 'MemberExpression') root = root.object;
  const definition = variableOf(root)?.defs[0];
  if (definition?.type !== 'Variable') return root.type !== 'CallExpression';
  return enclosingFunction(definition.name) !== enclosingFunction(at);
}

/** `credits--` and `credits -= cost` use something up, where `reads++` only takes note. */
function spendingsIn(fn: Node): Node[] {
  return [
    ...nodesWithin(fn, 'UpdateExpression').filter(
      (each) => each.operator === '--' && outlives(each.argument, each),
    ),
    ...nodesWithin(fn, 'AssignmentExpression').filter(
      (each) => each.operator === '-=' && outlives(each.left, each),
    ),
  ];
}

/** True for a call that only takes note, or works something out. Code in view is followed into. */
function isHarmlessCall(call: TSESTree.CallExpression, values: Values, seen: Set<Node>): boolean {
  const name = dottedNameOf(call.callee) ?? '';
  if (isConsumingName(matchMethodCall(call)?.name ?? '') && outlives(call.callee, call))
    return false;
  return values.throughCallers.possible(call.callee).every((callee) => {
    if (callee.kind === 'builtin') return true;
    if (callee.kind !== 'function')
      return (
        isLoggingName(name) ||
        (name !== '' && isBuiltinMethodName(matchMethodCall(call)?.name ?? ''))
      );
    if (seen.has(callee.node)) return true;
    seen.add(callee.node);
    return (
      nodesWithin(callee.node, 'ThrowStatement').length === 0 &&
      spendingsIn(callee.node).length === 0 &&
      nodesWithin(callee.node, 'CallExpression').every((inner) =>
        isHarmlessCall(inner, values, seen),
      )
    );
  });
}

/** What may fail or be used up for one more key, or a call that a `set` trap would make twice for one assignment. */
function findRepeatedCall(probe: Probe, trap: Trap): Node | undefined {
  const isUnkeyed = (call: Node): boolean =>
    trap.name === 'set' && isDiscarded(call) && !mentions('key', call, trap);
  // `undo.push([key, target[key]])` would get two entries for one change.
  const keepsOldValue = (call: TSESTree.CallExpression): boolean =>
    trap.name === 'set' &&
    isDiscarded(call) &&
    !isLoggingName(dottedNameOf(call.callee) ?? '') &&
    nodesWithin(call, 'MemberExpression').some((each) => isTargetMember(each, trap));
  const mayRun = (node: Node): boolean => isReachedFor(node, probe, trap) !== false;
  return (
    spendingsIn(trap.fn).find(mayRun) ??
    ownNodes(trap, 'CallExpression')
      .filter(mayRun)
      .find(
        (call) =>
          isUnkeyed(call) || keepsOldValue(call) || !isHarmlessCall(call, trap.values, new Set()),
      )
  );
}

/** True for a use of `this` that a proxy passes on to its target: an access, or a call of code in view. */
function isOrdinary(use: Use): boolean {
  return use.kind === 'pass' ? use.rows.length === 0 : use.kind === 'read' || use.kind === 'write';
}

/** The key, with what code anywhere writes under it. */
function probeAfterWrites(name: string | undefined, target: Value, trap: Trap): Probe {
  const probe = probeOf(name, [target], trap.values);
  const changes = usesOfKind(usesAround(trap), 'write', 'delete').filter(
    ({ key = name }) => key === name,
  );
  const written = changes.map(({ content, row }) =>
    content && !row ? trap.values.possible(content) : ANYTHING,
  );
  const isSettled = probe.isPresent
    ? changes.every(({ kind }) => kind === 'write')
    : changes.length === 0;
  return {
    name,
    held: union([probe.held, ...written]),
    isPresent: isSettled ? probe.isPresent : undefined,
  };
}

export function obligationsOfAccessors(trap: Trap): Obligation[] {
  const { values } = trap;
  const runs = targetsOf(trap).flatMap((target) =>
    accessorsOf(target, values)
      .filter(({ kind }) => kind === trap.name)
      .map(({ fn }) => ({ target, uses: usesOfReceiver(fn, target, values) })),
  );
  const probesOf = (kind: 'read' | 'write'): Probe[] =>
    runs.flatMap(({ target, uses }) =>
      usesOfKind(uses, kind).map(({ key }) => probeAfterWrites(key, target, trap)),
    );
  const none = (
    name: 'get' | 'set',
    find: (probe: Probe, trap: Trap) => Node | undefined,
    claim: string,
  ): Obligation => ({
    claim,
    check() {
      const probes = probesOf(name === 'get' ? 'read' : 'write');
      const traps = trapsNamed(name, trap);
      const isUnseen = probes.length > 0 && traps.length === 0 && hasSibling(trap, name);
      const at = isUnseen
        ? trap.fn
        : probes.flatMap((probe) => traps.map((each) => find(probe, each))).find(Boolean);
      return at ? { kind: 'fails', at } : HOLDS;
    },
  });
  const isOverridden = (): boolean =>
    trapsNamed('get', trap).some((each) =>
      probesOf('read').some((probe) =>
        resultsFor(probe, each).some((result) => !isForwarded(result, each)),
      ),
    );
  const unrefused = "the target's own accessors use no key that the handler refuses or hides";
  return [
    {
      claim: "the code that the target's accessors give `this` to accepts a proxy",
      check: () =>
        worstOf(
          runs.map(({ uses }) => noneIn(uses, (use) => (isOrdinary(use) ? undefined : use.site))),
        ),
    },
    none('get', refusalOfKey, unrefused),
    none(
      'get',
      changeFor,
      "the target's accessors can work with the trap's fallback, and with values that it has changed",
    ),
    none('set', refusalOfKey, unrefused),
    ...(isOverridden()
      ? [
          noUseAround(
            trap,
            ({ kind }) => kind === 'lock',
            'the target is not frozen, which forbids the trap to override a key',
          ),
        ]
      : []),
    ...(trap.name === 'get'
      ? [
          none(
            'set',
            (_, { fn }) => fn,
            'the `set` trap may run whenever a getter stores something',
          ),
        ]
      : [
          none(
            'set',
            (_, each) => findChangedValue(each),
            "what the target's setters store may be changed by the trap again",
          ),
          none(
            'set',
            (_, each) => findLookAtTarget(each),
            'the trap may run while a setter is halfway through its writes',
          ),
        ]),
    none('get', findRepeatedCall, REPEATS),
    none('set', findRepeatedCall, REPEATS),
  ];
}
