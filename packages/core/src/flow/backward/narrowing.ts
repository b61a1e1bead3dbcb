import { isBuiltinConstructor } from '../../models/platform.ts';
import { guardsOf, type Guard } from '../../syntax/guards.ts';
import { invocationOf } from '../../syntax/functions.ts';
import { matchMethodCall, stringOf } from '../../syntax/keys.ts';
import { isNamed, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { isConstant, variableOf, writesOf } from '../../syntax/scopes.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import {
  agreed,
  ANYTHING,
  builtin,
  isBuiltin,
  native,
  nativeTypeOf,
  union,
  UNKNOWN,
  valueOfType,
  type Possible,
  type Value,
} from '../value.ts';
import { valuesReturnedByAny } from './calls.ts';
import type { Values } from './values.ts';

/** The built-in type that `Array.isArray`, `typeof` or `instanceof` has shown a constant to have where `name` reads it. */
function testedValueOf(name: TSESTree.Identifier, values: Values): Value | undefined {
  const variable = variableOf(name);
  if (!variable || !isConstant(variable)) return undefined;
  const isSame = (node: Node | undefined): boolean => {
    const other = node && unwrap(node);
    return other?.type === 'Identifier' && variableOf(other) === variable;
  };
  const shownBy = ({ test, isTrue }: Guard): Value => {
    if (test.type === 'CallExpression') {
      return isTrue &&
        isSame(test.arguments[0]) &&
        isBuiltin(values.of(test.callee), 'Array.isArray')
        ? native('Array')
        : UNKNOWN;
    }
    if (test.type !== 'BinaryExpression') return UNKNOWN;
    const { left, operator, right } = test;
    if (operator === 'instanceof') {
      const type = isTrue && isSame(left) ? values.of(right) : UNKNOWN;
      return type.kind === 'builtin' && type.path !== 'Object' && isBuiltinConstructor(type.path)
        ? native(type.path)
        : UNKNOWN;
    }
    const isTypeTest =
      left.type === 'UnaryExpression' && left.operator === 'typeof' && isSame(left.argument);
    return isTypeTest && (isTrue ? /^===?$/ : /^!==?$/).test(operator)
      ? valueOfType(stringOf(right) ?? '')
      : UNKNOWN;
  };
  return guardsOf(name)
    .map(shownBy)
    .find((value) => value !== UNKNOWN);
}

/** `known`, without what a test around `name` has ruled out. */
export function narrowed(known: Possible, name: TSESTree.Identifier, values: Values): Possible {
  const tested =
    known.length > 1 || known.includes(UNKNOWN) ? testedValueOf(name, values) : undefined;
  if (!tested) return known;
  // A subclass passes the test too, and may have members of its own.
  const prototype = builtin(`${nativeTypeOf(tested) ?? ''}.prototype`);
  return [
    tested,
    ...known.filter(
      (value) => value.kind === 'instance' && values.chainOf(value).includes(prototype),
    ),
  ];
}

/** In a loop, `day = day.next()` leads back to itself. It keeps the type that the variable starts with, if the method does. */
export function valuesOfReplacement(target: Node, values: Values): Possible {
  const variable = target.type === 'Identifier' ? variableOf(target) : undefined;
  const assignment = parentOf(target);
  const isPlain = assignment?.type === 'AssignmentExpression' && assignment.operator === '=';
  const method = isPlain ? matchMethodCall(assignment.right) : undefined;
  if (!variable || !method || !isNamed(method.object, variable.name)) return ANYTHING;
  const parameters = variable.defs.flatMap(({ type, name }) => (type === 'Parameter' ? name : []));
  const starts = [...parameters, ...writesOf(variable)].filter((each) => each !== target);
  const start = agreed(union(starts.map(values.written)));
  const type = nativeTypeOf(start);
  if (type === undefined) return ANYTHING;
  const results = valuesReturnedByAny(
    values.member([start], method.name),
    { ...invocationOf(method.call), receiver: undefined },
    values,
  );
  return nativeTypeOf(agreed(results)) === type ? results : ANYTHING;
}
