import { isBuiltinConstructor } from '../../models/platform.ts';
import { guardsOf, type Guard } from '../../syntax/guards.ts';
import { stringOf } from '../../syntax/keys.ts';
import type { Node, TSESTree } from '../../syntax/nodes.ts';
import { isConstant, variableOf } from '../../syntax/scopes.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { isBuiltin, native, UNKNOWN, valueOfType, type Value } from '../value.ts';
import type { Values } from './values.ts';

/** The built-in type that `Array.isArray`, `typeof` or `instanceof` has shown a constant to have where `name` reads it. */
export function testedValueOf(name: TSESTree.Identifier, values: Values): Value | undefined {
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
