import { isNullish, primitive, type Value } from '../../flow/value.ts';
import { unprovable } from '../../proof/obligation.ts';
import { obliged } from '../../proof/repair.ts';
import { resultsOf } from '../../syntax/functions.ts';
import { keyOf } from '../../syntax/keys.ts';
import type { Node } from '../../syntax/nodes.ts';
import { textOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { conditionsOf, outcomesOf, type Condition } from './conditions.ts';
import { borrowsDescriptor, inventsFixedProperty, mindsLocks } from './descriptors.ts';
import { builtinCalledBy, forwardsOf } from './forwards.ts';
import { headOfTrap, siblingsOf, sitesOf, type Trap } from './handlers.ts';
import {
  givesIterator,
  listsNumber,
  misreportsLockedKeys,
  omitsFixedKey,
  repeatsKey,
} from './key-lists.ts';
import { proposeFor, targetNeverRefuses } from './obligations.ts';
import { rewrite } from './reflect-calls.ts';
import { initialiserOf, isTargetMember, mentions, ownNodes, roleOf } from './roles.ts';
import { isLocked, lockedPropertiesOf, passedTargetsOf } from './targets.ts';
import { TRAPS, type TrapName } from './traps.ts';
import { askTarget, booleanOf, BY_HAND, type Invariant, type Violation } from './violation.ts';

const isConstantlyExtensible: Invariant = (result, trap) => {
  const answer = booleanOf(result);
  if (
    answer === undefined ||
    resultsOf(trap.fn).flatMap(outcomesOf).length > 1 ||
    ownNodes(trap, 'CallExpression').some((call) => mentions('target', call, trap))
  ) {
    return undefined;
  }
  const locked = sitesOf(trap).map((site) => isLocked(site, trap));
  // A handler that never lets its target be locked may rightly say `true` for good.
  const staysOpen =
    !locked.includes(true) &&
    siblingsOf(trap).some(
      (each) => each.name === 'preventExtensions' && !mentions('target', each.fn.body, each),
    );
  if (answer ? staysOpen : !locked.includes(false)) return undefined;
  return {
    fault: `always answers \`${String(answer)}\`, but must agree with the target`,
    effect: `\`Object.isExtensible\` will throw ${answer ? 'once the target is sealed or frozen' : 'while the target is extensible'}`,
    repair: () => askTarget(result, trap),
  };
};

const claimsLock: Invariant = (result, trap) => {
  if (
    booleanOf(result) !== true ||
    mentions('target', trap.fn.body, trap) ||
    sitesOf(trap).some((site) => isLocked(site, trap))
  )
    return undefined;
  if (
    ownNodes(trap, 'CallExpression').some(
      (call) => !builtinCalledBy(call, trap)?.startsWith('console.'),
    )
  )
    return undefined;
  return {
    fault: 'answers `true` but leaves the target extensible',
    effect: TRAPS.preventExtensions.withoutResult,
    repair: () =>
      obliged(
        askTarget(result, trap),
        unprovable(result, 'the target may be locked; to refuse, return `false`'),
      ),
  };
};

const readsProtoAccessor: Invariant = (result, trap) => {
  if (
    result.type !== 'MemberExpression' ||
    keyOf(result) !== '__proto__' ||
    roleOf(result.object, trap) !== 'target'
  )
    return undefined;
  const lacksAccessor = (value: Value): boolean =>
    trap.values.chainOf(value).every(({ kind }) => kind === 'object');
  if (result.parent.type === 'LogicalExpression' || !passedTargetsOf(trap).some(lacksAccessor))
    return undefined;
  return {
    fault: `returns \`${textOf(result)}\`, which is \`undefined\` for a target without a prototype`,
    effect: TRAPS.getPrototypeOf.withoutResult,
    repair: () => askTarget(result, trap),
  };
};

const givesPrimitive: Invariant = (result, trap) => {
  const value = trap.values.of(result);
  const allowed = TRAPS[trap.name].result === 'objectOrNull' ? primitive('null') : undefined;
  // `undefined` is the business of the empty exits, and the left of `||` may be dropped.
  if (
    value.kind !== 'primitive' ||
    value === allowed ||
    value === primitive('undefined') ||
    result.parent?.type === 'LogicalExpression'
  )
    return undefined;
  // A variable that starts as `null` is usually filled where we do not see.
  if (value.type === 'null' && result.type !== 'Literal') return undefined;
  const effect =
    trap.name === 'getOwnPropertyDescriptor'
      ? '`Object.getOwnPropertyDescriptor` will throw'
      : TRAPS[trap.name].withoutResult;
  return {
    fault: `returns ${value.type === 'null' ? '`null`' : `a ${value.type}`} where the engine needs an object`,
    effect,
    repair: BY_HAND,
  };
};

/** A frozen target's properties must be reported as they are. */
const misreportsFrozen: Invariant = (result, trap) => {
  const isFixedAnswer =
    trap.name === 'get'
      ? result.type === 'Literal' || result.type === 'TemplateLiteral'
      : booleanOf(result) === (trap.name !== 'has');
  if (
    !isFixedAnswer ||
    mentions('target', trap.fn.body, trap) ||
    conditionsOf(result, trap).length > 0
  )
    return undefined;
  const [property] = lockedPropertiesOf(trap, 'freeze');
  const key = property && keyOf(property);
  if (key === undefined) return undefined;
  return {
    fault: 'gives one answer for every key, but the target is frozen',
    effect: `the engine will throw for \`${key}\``,
    repair: BY_HAND,
  };
};

const givesOldValue: Invariant = (result, trap) => {
  const read = initialiserOf(result, trap);
  const isOld =
    read &&
    isTargetMember(read, trap) &&
    forwardsOf(trap).some(({ node }) => node.range[0] > read.range[0]);
  if (!isOld || result.parent?.type !== 'ReturnStatement') return undefined;
  return {
    fault: 'returns the old value, which may be falsy',
    effect: TRAPS[trap.name].withoutResult,
    repair: () =>
      proposeFor(
        trap,
        'Return `true`',
        rewrite(result, ['true']),
        unprovable(result, 'the result is not meant to say whether the key was there'),
        ...targetNeverRefuses(trap),
      ),
  };
};

/** `typeof value === 'object' ? new Proxy(value, handler) : value` gives another object than the frozen target holds. */
function matchWrappedFrozen(at: Node, trap: Trap): Violation | undefined {
  const isWrapped =
    (at.type === 'NewExpression' || at.type === 'CallExpression') && mentions('target', at, trap);
  if (trap.name !== 'get' || !isWrapped || mindsLocks(trap)) return undefined;
  const property = lockedPropertiesOf(trap, 'freeze').find(
    ({ value }) => value.type === 'ObjectExpression' || value.type === 'ArrayExpression',
  );
  if (!property || trap.values.of(at).kind !== 'proxy') return undefined;
  const isOfKind = ({ test }: Condition): boolean =>
    test.type === 'BinaryExpression'
      ? [test.left, test.right].some(
          (side) => side.type === 'UnaryExpression' || isNullish(trap.values.of(side)),
        )
      : unwrap(test).type === 'Identifier';
  if (!conditionsOf(at, trap).every(isOfKind)) return undefined;
  const effect = `the engine will throw for \`${keyOf(property) ?? '…'}\``;
  return {
    at,
    fault: 'wraps a property of a frozen target, which must be given as it is',
    effect,
    repair: BY_HAND,
  };
}

/** What the engine makes of the promise that an `async` trap returns. It takes it for success where it wants no more. */
const WITH_PROMISE: Partial<Record<TrapName, string>> = {
  has: '`in` will say that every key is there',
  ownKeys: 'the proxy will seem to have no keys',
  getOwnPropertyDescriptor: '`Object.keys` and `Object.getOwnPropertyDescriptor` will throw',
  getPrototypeOf: '`instanceof` will take the promise for the prototype',
};

const CHECKS: Partial<Record<TrapName, readonly Invariant[]>> = {
  ownKeys: [
    givesPrimitive,
    omitsFixedKey,
    repeatsKey,
    listsNumber,
    misreportsLockedKeys,
    givesIterator,
  ],
  isExtensible: [isConstantlyExtensible],
  preventExtensions: [claimsLock],
  getPrototypeOf: [givesPrimitive, readsProtoAccessor],
  getOwnPropertyDescriptor: [givesPrimitive, inventsFixedProperty, borrowsDescriptor],
  construct: [givesPrimitive],
  get: [misreportsFrozen],
  has: [misreportsFrozen],
  set: [misreportsFrozen, givesOldValue],
  deleteProperty: [misreportsFrozen, givesOldValue],
};

export function violationsOf(trap: Trap): Violation[] {
  const checks = CHECKS[trap.name];
  const effect = WITH_PROMISE[trap.name];
  if (trap.fn.async && effect)
    return [
      {
        at: headOfTrap(trap),
        fault: 'is `async`, but the engine does not wait',
        effect,
        repair: BY_HAND,
      },
    ];
  if (!checks || trap.fn.async) return [];
  // A branch that has looked at the target may be for the targets that it suits.
  const isForAnyTarget = (result: Node): boolean =>
    !conditionsOf(result, trap).some(({ test }) => mentions('target', test, trap));
  return resultsOf(trap.fn)
    .flatMap(outcomesOf)
    .flatMap((at) => {
      const [violation] = checks.flatMap((check) => check(at, trap) ?? []);
      return violation && (isForAnyTarget(at) || borrowsDescriptor(at, trap))
        ? { at, ...violation }
        : (matchWrappedFrozen(at, trap) ?? []);
    });
}
