// Which way a trap goes for one key.
import type { Values } from '../../flow/backward/values.ts';
import { mayBeFunction } from '../../flow/callees.ts';
import {
  ANYTHING,
  isNullish,
  primitive,
  UNKNOWN,
  type Possible,
  type Value,
} from '../../flow/value.ts';
import { builtinAt } from '../../models/platform.ts';
import { invocationOf } from '../../syntax/functions.ts';
import { keyOf, matchMethodCall, stringOf } from '../../syntax/keys.ts';
import { EQUALITIES, isNamed, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { originOf } from '../../syntax/origins.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { conditionsOf, type Condition } from './conditions.ts';
import { builtinCalledBy, isForwarded } from './forwards.ts';
import type { Trap } from './handlers.ts';
import { isReassigned, mentions, resolved, roleOf } from './roles.ts';
import { builtinTypeOf } from './targets.ts';

/** A string key, and what the target has under it. What is left out is not known. */
export interface Probe {
  readonly name: string | undefined;
  readonly held: Possible;
  readonly isPresent: boolean | undefined;
}

export function probeOf(name: string | undefined, targets: Possible, values: Values): Probe {
  if (name === undefined) return { name, held: ANYTHING, isPresent: undefined };
  const isPresent = verdictOn(targets, (target) => values.members(target, name).length > 0);
  return {
    name,
    isPresent,
    held: isPresent === false ? [primitive('undefined')] : values.member(targets, name),
  };
}

/** What `test` gives for all of `possible`, when they are known and agree. */
function verdictOn<Verdict>(
  possible: Possible,
  test: (value: Value) => Verdict,
): Verdict | undefined {
  const verdicts = new Set(possible.map((value) => (value === UNKNOWN ? undefined : test(value))));
  return verdicts.size === 1 ? [...verdicts][0] : undefined;
}

export function isUncallable({ kind }: Value): boolean {
  return kind === 'primitive' || kind === 'object' || kind === 'native' || kind === 'instance';
}

function typeOf(value: Value): string | undefined {
  if (value.kind === 'primitive') return value.type === 'null' ? 'object' : value.type;
  if (value.kind === 'builtin')
    return builtinAt(value.path)?.kind === 'method' ? 'function' : undefined;
  if (isUncallable(value)) return mayBeFunction(value) ? 'function' : 'object';
  return value.kind === 'function' || value.kind === 'class' || value.kind === 'bound'
    ? 'function'
    : undefined;
}

function isTruthy(value: Value): boolean | undefined {
  if (value.kind !== 'primitive') return true;
  return isNullish(value) ? false : undefined;
}

/** The string that `node` yields for the key. */
function stringFor(node: Node, probe: Probe, trap: Trap): string | undefined {
  const inner = resolved(node, trap);
  if (roleOf(inner, trap) === 'key') return isReassigned(inner, trap) ? undefined : probe.name;
  if (inner.type === 'UnaryExpression' && inner.operator === 'typeof') {
    if (roleOf(inner.argument, trap) === 'key')
      return probe.name === undefined ? undefined : 'string';
    return isForwarded(inner.argument, trap) ? verdictOn(probe.held, typeOf) : undefined;
  }
  if (inner.type === 'MemberExpression' && keyOf(inner) === '0')
    return stringFor(inner.object, probe, trap)?.[0];
  const converted =
    inner.type === 'CallExpression' &&
    builtinCalledBy(inner, trap) === 'String' &&
    inner.arguments[0];
  if (converted) return stringFor(converted, probe, trap);
  const texts = trap.values.stringsOf(inner);
  return texts?.length === 1 ? texts[0] : undefined;
}

function areEqual(left: Node, right: Node, probe: Probe, trap: Trap): boolean | undefined {
  const [a, b] = [left, right].map((side) => stringFor(side, probe, trap));
  if (a !== undefined && b !== undefined) return a === b;
  if (isForwarded(left, trap) && isNullish(trap.values.of(right)))
    return verdictOn(probe.held, (held) =>
      isNullish(held) ? held === trap.values.of(right) || undefined : false,
    );
  const isSymbol =
    isNamed(originOf(right).root, 'Symbol') || trap.values.of(right) === primitive('symbol');
  return roleOf(left, trap) === 'key' && isSymbol && probe.name !== undefined ? false : undefined;
}

const OWN_LOOK_UPS = new Set<string | undefined>(['hasOwn', 'hasOwnProperty']);

function truthOfCall(call: TSESTree.CallExpression, probe: Probe, trap: Trap): boolean | undefined {
  const [first] = call.arguments;
  const path = builtinCalledBy(call, trap);
  if (path === 'Reflect.has') return roleOf(first, trap) === 'target' ? probe.isPresent : undefined;
  if (OWN_LOOK_UPS.has(keyOf(invocationOf(call).callee)))
    return mentions('target', call, trap) && probe.isPresent === false ? false : undefined;
  if (path === 'Array.isArray' && first && isForwarded(first, trap))
    return verdictOn(probe.held, (held) => builtinTypeOf(held, trap.values) === 'Array');
  const method = matchMethodCall(call);
  const given = first && stringFor(first, probe, trap);
  if (!method || given === undefined) return undefined;
  if (method.name === 'startsWith' || method.name === 'endsWith')
    return stringFor(method.object, probe, trap)?.[method.name](given);
  const list = resolved(method.object, trap);
  const names = list.type === 'ArrayExpression' ? list.elements.map(stringOf) : [undefined];
  return method.name === 'includes' && !names.includes(undefined)
    ? names.includes(given)
    : undefined;
}

/** What `test` gives for the key. Nothing when that cannot be told. */
function truthOf(test: Node, probe: Probe, trap: Trap): boolean | undefined {
  if (isForwarded(test, trap)) {
    const parent = parentOf(test);
    const isDefaulted = parent?.type === 'LogicalExpression' && parent.operator === '??';
    return verdictOn(probe.held, isDefaulted ? (held) => !isNullish(held) : isTruthy);
  }
  const inner = resolved(test, trap);
  switch (inner.type) {
    case 'CallExpression':
      return truthOfCall(inner, probe, trap);
    case 'UnaryExpression':
      return inner.operator === '!'
        ? compared(truthOf(inner.argument, probe, trap), false)
        : undefined;
    case 'LogicalExpression': {
      const decisive = inner.operator !== '&&';
      const sides = [inner.left, inner.right].map((side) => truthOf(side, probe, trap));
      if (sides.includes(decisive)) return decisive;
      return sides.includes(undefined) ? undefined : !decisive;
    }
    case 'BinaryExpression': {
      const { left, operator, right } = inner;
      if (operator === 'in')
        return roleOf(right, trap) === 'target' && roleOf(left, trap) === 'key'
          ? probe.isPresent
          : undefined;
      if (operator === 'instanceof' && isForwarded(left, trap) && isNamed(right, 'Function'))
        return compared(verdictOn(probe.held, typeOf), 'function');
      if (!EQUALITIES.has(operator)) return undefined;
      return compared(
        areEqual(left, right, probe, trap) ?? areEqual(right, left, probe, trap),
        operator.startsWith('='),
      );
    }
    default:
      return undefined;
  }
}

function compared<Known>(known: Known | undefined, wanted: Known): boolean | undefined {
  return known === undefined ? undefined : known === wanted;
}

function isMet({ test, isTrue, cases }: Condition, probe: Probe, trap: Trap): boolean | undefined {
  if (cases) {
    const matches = cases.map((each) => areEqual(test, each, probe, trap));
    const isMatched = matches.includes(true) || (matches.includes(undefined) ? undefined : false);
    // A case may be fallen into from the one above.
    return compared(isMatched, isTrue) === true || undefined;
  }
  const truth = truthOf(test, probe, trap);
  if (isTrue !== undefined) return compared(truth, isTrue);
  // An earlier `if` that is not entered cannot have left the trap.
  const branch = parentOf(test);
  return (truth === false && branch?.type === 'IfStatement' && !branch.alternate) || undefined;
}

/** Whether the trap gets to `node` for the key. Nothing when that cannot be told. */
export function isReachedFor(node: Node, probe: Probe, trap: Trap): boolean | undefined {
  const verdicts = conditionsOf(node, trap).map((each) => isMet(each, probe, trap));
  if (trap.caller) verdicts.push(isReachedFor(trap.caller.call, probe, trap.caller.trap));
  if (verdicts.includes(false)) return false;
  return verdicts.includes(undefined) ? undefined : true;
}
