// The invariants of `ownKeys`.
import { nativeTypeOf, primitive, type Value } from '../../flow/value.ts';
import { namesIn, within } from '../../models/row.ts';
import { nothingAt, unprovable } from '../../proof/obligation.ts';
import { obliged } from '../../proof/repair.ts';
import {
  accessOn,
  calledNameOf,
  dottedNameOf,
  keyOf,
  matchMethodCall,
  stringOf,
} from '../../syntax/keys.ts';
import { isCall, type CallNode, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { isAssigned } from '../../syntax/reads.ts';
import { readsOf, variableOf } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { builtinCalledBy } from './forwards.ts';
import type { Trap } from './handlers.ts';
import { proposeFor } from './obligations.ts';
import { rewrite } from './reflect-calls.ts';
import { resolved, roleOf } from './roles.ts';
import { builtinTypeOf, lockedPropertiesOf, passedTargetsOf, targetsOf } from './targets.ts';
import { TRAPS } from './traps.ts';
import { askTarget, BY_HAND, type Invariant } from './violation.ts';

function hasPrototype({ type, async, generator, parent }: FunctionNode): boolean {
  const isMethod =
    parent.type === 'MethodDefinition' ||
    (parent.type === 'Property' && (parent.method || parent.kind !== 'init'));
  return generator || !(type === 'ArrowFunctionExpression' || async || isMethod);
}

/** The key that `value` has for good and that `Object.keys` leaves out. */
export function fixedHiddenKeyOf(value: Value, trap: Trap): string | undefined {
  if (value.kind === 'class') return 'prototype';
  if (value.kind === 'function') return hasPrototype(value.node) ? 'prototype' : undefined;
  return value.kind !== 'object' && builtinTypeOf(value, trap.values) === 'Array'
    ? 'length'
    : undefined;
}

/** The list that a chain such as `list.filter(…).sort()` only takes from. */
function sourceListOf(list: Node, trap: Trap): Node {
  const method = matchMethodCall(list);
  return method && ['filter', 'sort', 'toSorted', 'reverse', 'slice'].includes(method.name)
    ? sourceListOf(resolved(method.object, trap), trap)
    : list;
}

/** A list in a variable may be filled in any way, and the `[]` of `keys || []` only stands in for a list that is missing. */
function mayGetMoreKeys(result: Node, trap: Trap): boolean {
  if (result.type === 'ArrayExpression')
    return result.elements.length === 0 && result.parent.type === 'LogicalExpression';
  const isPush = (call: CallNode): boolean =>
    ['push', 'unshift', 'splice'].includes(calledNameOf(call) ?? '');
  const isFilled = (read: Node): boolean => {
    const [access, parent] = [accessOn(read), parentOf(read)];
    return access
      ? isAssigned(access)
      : isCall(parent) && !dottedNameOf(parent.callee)?.startsWith('console.');
  };
  const variable = variableOf(result);
  return (
    nodesWithin(trap.fn, 'CallExpression').some(isPush) ||
    (!!variable && readsOf(variable).some(isFilled))
  );
}

export const omitsFixedKey: Invariant = (result, trap) => {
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
          obliged(
            askTarget(result, trap),
            nothingAt(() => (failsAlways ? undefined : result), {
              claim: 'other targets may show their symbols too',
            }),
          )
      : BY_HAND,
  };
};

export const repeatsKey: Invariant = (result, trap) => {
  const list = resolved(result, trap);
  const names = list.type === 'ArrayExpression' ? list.elements.map(stringOf) : [];
  const name = names.find((each, index) => each !== undefined && names.indexOf(each) < index);
  return name === undefined
    ? undefined
    : { fault: `lists \`${name}\` twice`, effect: TRAPS.ownKeys.withoutResult, repair: BY_HAND };
};

export const listsNumber: Invariant = (result, trap) => {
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
export const misreportsLockedKeys: Invariant = (result, trap) => {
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

const ITERATOR_MAKERS = new Set(
  namesIn(within('Array.prototype Map.prototype Set.prototype', 'keys values entries')),
);

export const givesIterator: Invariant = (result, trap) => {
  const list = resolved(result, trap);
  const isGenerator = (callee: Value): boolean =>
    callee.kind === 'function' && callee.node.generator;
  const isIterator =
    list.type === 'CallExpression' &&
    (ITERATOR_MAKERS.has(builtinCalledBy(list, trap) ?? '') ||
      isGenerator(trap.values.of(list.callee)) ||
      (list.callee.type === 'MemberExpression' &&
        dottedNameOf(list.callee.property) === 'Symbol.iterator'));
  if (!isIterator && nativeTypeOf(trap.values.of(list)) !== 'Set') return undefined;
  return {
    fault: 'returns an iterable that has no `length`',
    effect: 'the proxy will seem to have no keys',
    repair: () =>
      proposeFor(
        trap,
        'Turn the keys into an array',
        rewrite(result, ['Array.from(', result, ')']),
        unprovable(result, 'every key is a string or a symbol'),
      ),
  };
};
