import { isPureFunction, isReadingMethod, isWrapperName } from '../../models/construction.ts';
import { specifierOfRequire } from '../../syntax/exports.ts';
import { guardsOf } from '../../syntax/guards.ts';
import {
  accessOn,
  calledNameOf,
  callOf,
  dottedNameOf,
  matchMethodCall,
} from '../../syntax/keys.ts';
import {
  firstVariableOf,
  initialValueOf,
  pastConstants,
  readsPastAliases,
} from '../../syntax/origins.ts';
import {
  contains,
  isFunction,
  type CallNode,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { isCopyingCall } from '../../syntax/property-writes.ts';
import { isKey, receiverUsesOf } from '../../syntax/receivers.ts';
import { isConstant, variableOf, writesOf, type Variable } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import { unwrap } from '../../syntax/wrappers.ts';

/** True for a function in place, a bound or wrapped one, or a name for either. */
export function isMethodValue(value: Node): boolean {
  const inner = pastConstants(value);
  if (inner.type === 'Identifier') return variableOf(inner)?.defs[0]?.type === 'FunctionName';
  if (inner.type === 'LogicalExpression') return isFunction(unwrap(inner.right));
  return (
    isFunction(inner) || (inner.type === 'CallExpression' && isWrapperName(calledNameOf(inner)))
  );
}

/** The name of something in `code` that each run of `constructor` has its own copy of. */
export function stateCapturedBy(
  code: Node,
  constructor: FunctionNode,
  seen = new Set<Variable>(),
): string | undefined {
  if (
    receiverUsesOf(constructor).some((use) => use.type === 'ThisExpression' && contains(code, use))
  )
    return 'this';
  for (const name of nodesWithin(code, 'Identifier')) {
    const variable = isKey(name) ? undefined : variableOf(name);
    const declaration = variable?.defs[0]?.name;
    const isLocal =
      variable?.scope.variableScope.block === constructor &&
      variable.scope.type !== 'function-expression-name';
    if (!variable || !declaration || !isLocal || contains(code, declaration) || seen.has(variable))
      continue;
    seen.add(variable);
    const state = stateIn(name, variable, constructor, seen);
    if (state !== undefined) return state;
  }
  return undefined;
}

function stateIn(
  name: TSESTree.Identifier,
  variable: Variable,
  constructor: FunctionNode,
  seen: Set<Variable>,
): string | undefined {
  const [definition] = variable.defs;
  const isDeclared = definition?.type === 'FunctionName' || definition?.type === 'ClassName';
  const value =
    isDeclared && isConstant(variable)
      ? definition.node
      : (initialValueOf(name) ?? sourceOfItem(variable));
  if (!value)
    return isMadeOnce(variable, constructor, seen) || isLoopIndex(variable)
      ? undefined
      : variable.name;
  if (value.type === 'CallExpression' && calledNameOf(value) === 'getPrototypeOf') return undefined;
  const inner = stateCapturedBy(value, constructor, seen);
  if (isDeclared || isFunction(unwrap(value))) return inner;
  return inner !== undefined || !isSameEachTime(unwrap(value), firstVariableOf(name) ?? variable)
    ? variable.name
    : undefined;
}

/** A hoisted `var i` that only loops use, each of which starts it anew. */
function isLoopIndex(variable: Variable): boolean {
  const loops = writesOf(variable).flatMap(({ parent }) =>
    parent.parent?.type === 'ForStatement' && parent.parent.init === parent ? parent.parent : [],
  );
  return (
    loops.length > 0 &&
    variable.references.every(({ identifier }) => loops.some((loop) => contains(loop, identifier)))
  );
}

/** What a destructured name or the variable of a `for…of` takes its value from. */
function sourceOfItem(variable: Variable): Node | undefined {
  const declarator = variable.defs[0]?.node;
  if (declarator?.type !== 'VariableDeclarator' || !isConstant(variable)) return undefined;
  const loop = declarator.parent.parent;
  return loop.type === 'ForOfStatement' && loop.left === declarator.parent
    ? loop.right
    : (declarator.init ?? undefined);
}

/** `if (!Ticket.ready) { var serial = 0; … }` makes one counter for the class. */
function isMadeOnce(variable: Variable, constructor: FunctionNode, seen: Set<Variable>): boolean {
  const declarator = variable.defs[0]?.node;
  if (
    declarator?.type !== 'VariableDeclarator' ||
    !declarator.init ||
    declarator.parent.parent === constructor.body
  )
    return false;
  const guards = guardsOf(declarator, constructor);
  const isAboutClass =
    guards.length > 0 &&
    guards.every(({ test }) => stateCapturedBy(test, constructor) === undefined);
  return isAboutClass && stateCapturedBy(declarator.init, constructor, seen) === undefined;
}

function isPure(call: CallNode): boolean {
  return specifierOfRequire(call) !== undefined || isPureFunction(dottedNameOf(call.callee));
}

/** `var LIMIT = 60 * 60`, `var slice = [].slice`, and a table that is only looked into. */
function isSameEachTime(value: Node, variable: Variable): boolean {
  const calls = [...nodesWithin(value, 'CallExpression'), ...nodesWithin(value, 'NewExpression')];
  // `var id = count` and `var name = arguments[0]` copy what changes between instances.
  const varies = (name: TSESTree.Identifier): boolean => {
    const outer = isKey(name) ? undefined : variableOf(name);
    return name.name === 'arguments' || (!!outer && !isConstant(outer));
  };
  if (!calls.every(isPure) || nodesWithin(value, 'UpdateExpression').length > 0) return false;
  if (nodesWithin(value, 'Identifier').some(varies)) return false;
  const isList =
    value.parent?.type === 'ForOfStatement' && nodesWithin(value, 'ObjectExpression').length === 0;
  return (
    isList ||
    (value.type !== 'ObjectExpression' && value.type !== 'ArrayExpression') ||
    readsPastAliases(variable).every(isLookUp)
  );
}

function isLookUp(read: Node): boolean {
  const { parent } = read;
  if (parent?.type === 'SpreadElement') return true;
  if (parent?.type === 'CallExpression' && isCopyingCall(parent))
    return parent.arguments[0] !== read;
  const access = accessOn(read);
  if (!access || isWriteTarget(access)) return false;
  if (accessOn(access)) return isLookUp(access);
  return !callOf(access) || isReadingMethod(matchMethodCall(callOf(access))?.name);
}
