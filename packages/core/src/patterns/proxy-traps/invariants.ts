import { isAssigned } from '../../syntax/reads.ts';
import { resultsOf } from '../../syntax/functions.ts';
import {
  accessOn,
  calledNameOf,
  dottedNameOf,
  keyOf,
  matchMethodCall,
  propertyOf,
  stringOf,
} from '../../syntax/keys.ts';
import { isCall, type CallNode, type Node } from '../../syntax/nodes.ts';
import { readsOf, variableOf } from '../../syntax/scopes.ts';
import { nodesWithin, textOf } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { primitive, type Value } from '../../flow/value.ts';
import { assuming, noRepair, safe, type Repair } from '../repair.ts';
import { conditionsOf, outcomesOf, type Condition } from './conditions.ts';
import { builtinCalledBy, forwardsOf } from './forwards.ts';
import { headOf, siblingsOf, sitesOf, type Trap } from './handlers.ts';
import { argumentFor, ifReflectIsGlobal, rewrite } from './reflect-calls.ts';
import { initialiserOf, isTargetMember, mentions, ownNodes, resolved, roleOf } from './roles.ts';
import {
  builtinTypeOf,
  isLocked,
  lockedPropertiesOf,
  passedTargetsOf,
  targetsOf,
} from './targets.ts';
import { TRAPS, type TrapName } from './traps.ts';

/** A result that the engine will reject, or misread. */
export interface Violation {
  readonly at: Node;
  /** It completes "This trap …". */
  readonly fault: string;
  readonly effect: string;
  readonly repair: () => Repair;
}

type Check = (result: Node, trap: Trap) => Omit<Violation, 'at'> | undefined;

const BY_HAND = (): Repair => noRepair('only the author knows what the trap should answer');

/** Puts the target's own answer in the place of `result`. */
function askTarget(result: Node, trap: Trap): Repair {
  return ifReflectIsGlobal(result, () => {
    const target = argumentFor('target', [result], trap);
    if (!target) return noRepair("the trap's target cannot be named here");
    const call = `Reflect.${trap.name}(${target.text})`;
    return safe(`Return \`${call}\``, [...target.edits, ...rewrite(result, [call])]);
  });
}

/** The key that `value` has for good and that `Object.keys` leaves out. */
function fixedHiddenKeyOf(value: Value, trap: Trap): string | undefined {
  if (value.kind === 'class') return 'prototype';
  if (value.kind === 'function')
    return value.node.type === 'ArrowFunctionExpression' || value.node.async
      ? undefined
      : 'prototype';
  return value.kind !== 'object' && builtinTypeOf(value, trap.values) === 'Array'
    ? 'length'
    : undefined;
}

/** The list that a chain such as `list.filter(…).sort()` only takes from. */
function sourceListOf(list: Node, trap: Trap): Node {
  const method = matchMethodCall(list);
  return method && /^(?:filter|sort|toSorted|reverse|slice)$/.test(method.name)
    ? sourceListOf(resolved(method.object, trap), trap)
    : list;
}

/** A list in a variable may be filled in any way, and the `[]` of `keys || []` only stands in for a list that is missing. */
function mayGetMoreKeys(result: Node, trap: Trap): boolean {
  if (result.type === 'ArrayExpression')
    return result.elements.length === 0 && result.parent.type === 'LogicalExpression';
  const isPush = (call: CallNode): boolean =>
    /^(?:push|unshift|splice)$/.test(calledNameOf(call) ?? '');
  const isFilled = (read: Node): boolean => {
    const [access, parent] = [accessOn(read), parentOf(read)];
    return access
      ? isAssigned(access)
      : isCall(parent) && !dottedNameOf(parent.callee)?.startsWith('console.');
  };
  const variable = result.type === 'Identifier' ? variableOf(result) : undefined;
  return (
    nodesWithin(trap.fn, 'CallExpression').some(isPush) ||
    (!!variable && readsOf(variable).some(isFilled))
  );
}

const omitsFixedKey: Check = (result, trap) => {
  const list = sourceListOf(resolved(result, trap), trap);
  const isEnumerated =
    list.type === 'CallExpression' && builtinCalledBy(list, trap) === 'Object.keys';
  const isSpreadKeys = (item: Node | null): boolean =>
    item?.type === 'SpreadElement' &&
    builtinCalledBy(resolved(item.argument, trap), trap) === 'Object.keys';
  const names =
    list.type === 'ArrayExpression'
      ? list.elements.filter((item) => !isSpreadKeys(item)).map(stringOf)
      : undefined;
  if (!isEnumerated && (!names || names.includes(undefined))) return undefined;
  if (mayGetMoreKeys(result, trap)) return undefined;
  const key = passedTargetsOf(trap)
    .map((value) => fixedHiddenKeyOf(value, trap))
    .find(Boolean);
  if (key === undefined || names?.includes(key)) return undefined;
  const isOfTarget =
    isEnumerated && list === result && roleOf(list.arguments[0], trap) === 'target';
  const failsAlways = targetsOf(trap).every((value) => fixedHiddenKeyOf(value, trap));
  return {
    fault: `leaves out the target's non-configurable \`${key}\``,
    effect: TRAPS.ownKeys.withoutResult,
    repair: isOfTarget
      ? () =>
          assuming(
            failsAlways ? undefined : 'other targets may show their symbols too',
            askTarget(result, trap),
          )
      : BY_HAND,
  };
};

const repeatsKey: Check = (result, trap) => {
  const list = resolved(result, trap);
  const names = list.type === 'ArrayExpression' ? list.elements.map(stringOf) : [];
  const name = names.find((each, index) => each !== undefined && names.indexOf(each) < index);
  return name === undefined
    ? undefined
    : { fault: `lists \`${name}\` twice`, effect: TRAPS.ownKeys.withoutResult, repair: BY_HAND };
};

const listsNumber: Check = (result, trap) => {
  const list = resolved(result, trap);
  const items = list.type === 'ArrayExpression' ? list.elements : [];
  const hasNumber = items.some((each) => each && trap.values.of(each) === primitive('number'));
  return hasNumber
    ? {
        fault: 'lists a number, which is no key',
        effect: TRAPS.ownKeys.withoutResult,
        repair: BY_HAND,
      }
    : undefined;
};

/** The keys of a target that is locked must be listed as they are. */
const misreportsLockedKeys: Check = (result, trap) => {
  const list = resolved(result, trap);
  const names = list.type === 'ArrayExpression' ? list.elements.map(stringOf) : [undefined];
  if (names.includes(undefined) || mayGetMoreKeys(result, trap)) return undefined;
  const keys = lockedPropertiesOf(trap).flatMap((each) => keyOf(each) ?? []);
  const missing = keys.find((key) => !names.includes(key));
  if (missing === undefined) return undefined;
  return {
    fault: `leaves out \`${missing}\` of a target that is not extensible`,
    effect: TRAPS.ownKeys.withoutResult,
    repair: BY_HAND,
  };
};

const givesIterator: Check = (result, trap) => {
  const list = resolved(result, trap);
  const value = trap.values.of(list);
  const isIterable =
    (value.kind === 'native' && value.type === 'Set') ||
    /^(?:Map|Set)\.prototype\.keys$/.test(builtinCalledBy(list, trap) ?? '');
  if (!isIterable) return undefined;
  return {
    fault: 'returns an iterable that has no `length`',
    effect: 'the proxy will seem to have no keys',
    repair: () =>
      assuming(
        'every key is a string or a symbol',
        safe('Turn the keys into an array', rewrite(result, ['Array.from(', result, ')'])),
      ),
  };
};

function booleanOf(node: Node): boolean | undefined {
  return node.type === 'Literal' && typeof node.value === 'boolean' ? node.value : undefined;
}

const isConstantlyExtensible: Check = (result, trap) => {
  const answer = booleanOf(result);
  if (
    answer === undefined ||
    resultsOf(trap.fn).flatMap(outcomesOf).length > 1 ||
    ownNodes(trap, 'CallExpression').some((call) => mentions('target', call, trap))
  ) {
    return undefined;
  }
  const locked = sitesOf(trap).map((site) => isLocked(site));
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

const claimsLock: Check = (result, trap) => {
  if (
    booleanOf(result) !== true ||
    mentions('target', trap.fn.body, trap) ||
    sitesOf(trap).some((site) => isLocked(site))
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
      assuming('the target may be locked; to refuse, return `false`', askTarget(result, trap)),
  };
};

const readsProtoAccessor: Check = (result, trap) => {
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

function isEmptyLiteral(value: Value): boolean {
  return (
    value.kind === 'object' &&
    value.node.type === 'ObjectExpression' &&
    value.node.properties.length === 0
  );
}

const inventsFixedProperty: Check = (result, trap) => {
  const descriptor = resolved(result, trap);
  if (
    descriptor.type !== 'ObjectExpression' ||
    descriptor.properties.some((each) => keyOf(each) === undefined)
  )
    return undefined;
  const flag = propertyOf(descriptor, 'configurable');
  if ((flag && booleanOf(flag.value) !== false) || descriptor !== result) return undefined;
  // The property may be put on the target first.
  const isInline = sitesOf(trap).every(({ target }) => target?.type === 'ObjectExpression');
  if (
    !isInline ||
    !targetsOf(trap).every(isEmptyLiteral) ||
    mentions('target', trap.fn.body, trap) ||
    forwardsOf(trap).length > 0
  )
    return undefined;
  return {
    fault: 'describes a property that the target lacks as non-configurable',
    effect: '`Object.keys` and `Object.getOwnPropertyDescriptor` will throw',
    repair: () =>
      noRepair('the descriptor needs `configurable: true`, or the target needs the property'),
  };
};

const givesPrimitive: Check = (result, trap) => {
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
const misreportsFrozen: Check = (result, trap) => {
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

const givesOldValue: Check = (result, trap) => {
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
      assuming('the target never refuses', safe('Return `true`', rewrite(result, ['true']))),
  };
};

/** `typeof value === 'object' ? new Proxy(value, handler) : value` gives another object than the frozen target holds. */
function matchWrappedFrozen(at: Node, trap: Trap): Violation | undefined {
  const isWrapped =
    (at.type === 'NewExpression' || at.type === 'CallExpression') && mentions('target', at, trap);
  if (
    trap.name !== 'get' ||
    !isWrapped ||
    /isFrozen|isExtensible|configurable|writable/.test(textOf(trap.fn))
  )
    return undefined;
  const property = lockedPropertiesOf(trap, 'freeze').find(({ value }) =>
    /^(?:Object|Array)Expression$/.test(value.type),
  );
  if (!property || trap.values.of(at).kind !== 'proxy') return undefined;
  const isOfKind = ({ test }: Condition): boolean =>
    /^typeof |null/.test(textOf(test)) || unwrap(test).type === 'Identifier';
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

const CHECKS: Partial<Record<TrapName, readonly Check[]>> = {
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
  getOwnPropertyDescriptor: [givesPrimitive, inventsFixedProperty],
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
        at: headOf(trap),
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
      return violation && isForAnyTarget(at)
        ? { at, ...violation }
        : (matchWrappedFrozen(at, trap) ?? []);
    });
}
