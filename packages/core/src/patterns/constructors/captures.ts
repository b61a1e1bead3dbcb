import { specifierOfRequire } from '../../syntax/exports.ts';
import { accessOn, callOf, matchMethodCall } from '../../syntax/keys.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { contains, isFunction, type FunctionNode, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { isKey, receiverUsesOf } from '../../syntax/receivers.ts';
import { isConstant, readsOf, variableOf, type Variable } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import { unwrap } from '../../syntax/wrappers.ts';

/** True for a function in place, a bound one, or a name for either. */
export function isMethodValue(value: Node): boolean {
  const inner = unwrap(initialValueOf(unwrap(value)) ?? value);
  if (inner.type === 'Identifier') return variableOf(inner)?.defs[0]?.type === 'FunctionName';
  return isFunction(inner) || matchMethodCall(inner)?.name === 'bind';
}

/** The name of something in `code` that each run of `constructor` has its own copy of. */
export function stateCapturedBy(code: Node, constructor: FunctionNode, seen = new Set<Variable>()): string | undefined {
  if (receiverUsesOf(constructor).some((use) => use.type === 'ThisExpression' && contains(code, use))) return 'this';
  for (const name of nodesWithin(code, 'Identifier')) {
    const variable = isKey(name) ? undefined : variableOf(name);
    const declaration = variable?.defs[0]?.name;
    const isLocal = variable?.scope.variableScope.block === constructor && variable.scope.type !== 'function-expression-name';
    if (!variable || !declaration || !isLocal || contains(code, declaration) || seen.has(variable)) continue;
    seen.add(variable);
    const state = stateIn(name, variable, constructor, seen);
    if (state !== undefined) return state;
  }
  return undefined;
}

function stateIn(name: TSESTree.Identifier, variable: Variable, constructor: FunctionNode, seen: Set<Variable>): string | undefined {
  const [definition] = variable.defs;
  const isDeclared = definition?.type === 'FunctionName' || definition?.type === 'ClassName';
  const value = isDeclared && isConstant(variable) ? definition.node : initialValueOf(name);
  if (!value) return variable.name;
  const inner = stateCapturedBy(value, constructor, seen);
  if (isDeclared || isFunction(unwrap(value))) return inner;
  return inner !== undefined || !isSameEachTime(unwrap(value), variable) ? variable.name : undefined;
}

/** `var LIMIT = 60 * 60`, `var slice = [].slice`, and a table that is only looked into. */
function isSameEachTime(value: Node, variable: Variable): boolean {
  if (specifierOfRequire(value) !== undefined) return true;
  const effects = [
    ...nodesWithin(value, 'CallExpression'),
    ...nodesWithin(value, 'NewExpression'),
    ...nodesWithin(value, 'UpdateExpression'),
  ];
  // `var id = count` and `var name = arguments[0]` copy what changes between instances.
  const varies = (name: TSESTree.Identifier): boolean => {
    const outer = isKey(name) ? undefined : variableOf(name);
    return name.name === 'arguments' || (!!outer && !isConstant(outer));
  };
  if (effects.length > 0 || nodesWithin(value, 'Identifier').some(varies)) return false;
  return (value.type !== 'ObjectExpression' && value.type !== 'ArrayExpression') || readsOf(variable).every(isLookUp);
}

function isLookUp(read: Node): boolean {
  const access = accessOn(read);
  if (!access || isWriteTarget(access)) return false;
  if (accessOn(access)) return isLookUp(access);
  return !callOf(access) || /^(?:indexOf|includes|hasOwnProperty|join|slice)$/.test(matchMethodCall(callOf(access))?.name ?? '');
}
