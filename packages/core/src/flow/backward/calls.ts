import { models } from '../../models/lookup.ts';
import { resultTypeByName } from '../../models/member-names.ts';
import { builtinAt, isBuiltinConstructor } from '../../models/platform.ts';
import { ITEM } from '../../models/row.ts';
import { matchClassHelper } from '../../syntax/class-helpers.ts';
import { canFallOffEnd } from '../../syntax/completion.ts';
import { specifierOfRequire } from '../../syntax/exports.ts';
import {
  constructorOf,
  parametersOf,
  resultsOf,
  returnsOf,
  type Invocation,
} from '../../syntax/functions.ts';
import { calleeOf, helperNameOf, keyOf, matchMethodCall, stringOf } from '../../syntax/keys.ts';
import {
  isCall,
  isNamed,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { isCopyingCall, propertyWritesIn } from '../../syntax/property-writes.ts';
import { isConstant, variableOf } from '../../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { invocationAt, isBindCall, rowsOfValue } from '../callees.ts';
import { valuesOfResult } from './rows.ts';
import { valuesOfModule } from './modules.ts';
import {
  ANYTHING,
  assembledValue,
  boundValue,
  GLOBAL,
  instanceOf,
  isBuiltin,
  isNullish,
  native,
  objectValue,
  orElse,
  primitive,
  proxyValue,
  union,
  UNKNOWN,
  valueOfType,
  type Possible,
  type Value,
} from '../value.ts';
import type { Values } from './values.ts';

const CONVERSIONS: Readonly<Record<string, Value>> = {
  String: primitive('string'),
  Number: primitive('number'),
  Boolean: primitive('boolean'),
  BigInt: primitive('bigint'),
  Symbol: primitive('symbol'),
  Date: primitive('string'),
  Array: native('Array'),
  RegExp: native('RegExp'),
};

export function valuesOfCall(call: TSESTree.CallExpression, values: Values): Possible {
  const specifier = specifierOfRequire(call);
  if (specifier !== undefined) return valuesOfModule(sourceOf(call), specifier, values);
  if (matchClassHelper(call)) return [assembledValue(call)];
  if (returnsGlobal(unwrap(call.callee))) return [GLOBAL];
  if (isBindCall(call)) return [boundValue(call)];
  const passed = argumentPassedThrough(call, values);
  if (passed) return values.possible(passed);

  const invocation = invocationAt(call, values);
  const ofHelper = valuesOfResult(
    models().byHelper.get(helperNameOf(call) ?? ''),
    invocation,
    values,
  );
  return ofHelper ?? valuesReturnedByAny(values.possible(invocation.callee), invocation, values);
}

export function valuesReturnedByAny(
  callees: Possible,
  invocation: Invocation,
  values: Values,
): Possible {
  const present = callees.filter((value) => !isNullish(value));
  const all = union(present.map((callee) => valuesReturnedBy(callee, invocation, values)));
  return all.length > 0 ? all : ANYTHING;
}

/** `Function('return this')` */
function returnsGlobal(fn: Node): boolean {
  return (
    isCall(fn) &&
    isNamed(fn.callee, 'Function') &&
    /^return this;?$/.test(stringOf(fn.arguments[0]) ?? '')
  );
}

function argumentPassedThrough(call: TSESTree.CallExpression, values: Values): Node | undefined {
  const [first, second] = call.arguments;
  const helper = helperNameOf(call) ?? '';
  if (helper === 'decorate' && call.arguments.length === 2 && first?.type === 'ArrayExpression')
    return second;
  // jQuery's `extend(true, a, b)` starts with a flag.
  if (isCopyingCall(call) && values.of(calleeOf(call)).kind !== 'function')
    return first?.type === 'Literal' ? second : first;
  // Babel's `_this = _super.call(this)`
  const method = matchMethodCall(call);
  const isSuperCall =
    method?.object.type === 'Identifier' &&
    /^_super\d*$/.test(method.object.name) &&
    /^(?:call|apply)$/.test(method.name);
  return isSuperCall ? first : undefined;
}

function valuesReturnedBy(callee: Value, invocation: Invocation, values: Values): Possible {
  if (callee.kind === 'function') return valuesOfResults(callee.node, values, invocation);
  const own =
    callee.kind === 'builtin' ? valuesBeyondRows(callee.path, invocation, values) : undefined;
  const modelled =
    own ?? valuesOfResult(rowsOfValue(callee, invocation.callee, values), invocation, values);
  if (modelled) return modelled;
  if (callee.kind === 'builtin') return valuesByTable(callee.path, invocation, values);
  return callee === UNKNOWN && values.reach === 'project'
    ? valuesByName(invocation.callee, values)
    : ANYTHING;
}

/** `x.split()` gives an array whatever `x` is, unless the project has a `split` of its own. */
function valuesByName(callee: Node, values: Values): Possible {
  const name = keyOf(callee);
  const type = name === undefined ? undefined : resultTypeByName(name);
  if (name === undefined || type === undefined) return ANYTHING;
  const defines = (source: SourceFile): boolean =>
    propertyWritesIn(source).byName.has(name) ||
    [...source.nodes('MethodDefinition'), ...source.nodes('Property')].some(
      (each) => keyOf(each) === name,
    );
  // Whatever has a `toString` gives a string.
  if (name === 'toString') return values.restingOn('model', [valueOfType(type)]);
  return values.project.filesMentioning(name).sources.some(defines)
    ? ANYTHING
    : values.restingOn('guess', [valueOfType(type)]);
}

/** What `fn` returns: to one call, or else to any. */
export function valuesOfResults(
  fn: FunctionNode,
  values: Values,
  invocation?: Partial<Invocation>,
): Possible {
  if (fn.generator) return ANYTHING;
  return fn.async ? [native('Promise', fn)] : valuesReturnedIn(fn, values, invocation);
}

export function valuesReturnedIn(
  fn: FunctionNode,
  values: Values,
  invocation?: Partial<Invocation>,
): Possible {
  const results = resultsOf(fn).map((result) =>
    invocation ? valuesOfReturned(result, fn, invocation, values) : values.possible(result),
  );
  const mayReturnNothing = canFallOffEnd(fn) || returnsOf(fn).some((each) => !each.argument);
  const all = union(mayReturnNothing ? [...results, [primitive('undefined')]] : results);
  return orElse(all.length > 0 ? all : ANYTHING, () =>
    fn.returnType ? values.annotated(fn.returnType) : ANYTHING,
  );
}

/** In `return flag ? a : b` and `return a || b`, a parameter stands for the argument of this call, and not of all. */
function valuesOfReturned(
  result: Node,
  fn: FunctionNode,
  invocation: Partial<Invocation>,
  values: Values,
): Possible {
  const inner = unwrap(result);
  const valuesOf = (part: Node): Possible => valuesOfReturned(part, fn, invocation, values);
  if (inner.type === 'ConditionalExpression')
    return union([valuesOf(inner.consequent), valuesOf(inner.alternate)]);
  if (
    inner.type === 'LogicalExpression' &&
    inner.operator !== '&&' &&
    inner.left.type === 'Identifier'
  )
    return union([
      valuesOf(inner.left).filter((value) => !isNullish(value)),
      valuesOf(inner.right),
    ]);
  // `return list[list.length - 1]`
  const list =
    inner.type === 'MemberExpression' && inner.computed
      ? givenAs(inner.object, fn, invocation)
      : undefined;
  if (
    list &&
    inner.type === 'MemberExpression' &&
    values.of(inner.property) === primitive('number')
  ) {
    const items = values.member(values.possible(list), ITEM);
    return items.length > 0 ? items : ANYTHING;
  }
  return values.possible(givenAs(inner, fn, invocation) ?? result);
}

/** The caller's expression for a result that is just `this` or a parameter. */
function givenAs(
  result: Node,
  fn: FunctionNode,
  { receiver, args }: Partial<Invocation>,
): Node | undefined {
  if (result.type === 'ThisExpression')
    return fn.type === 'ArrowFunctionExpression' || receiver?.type === 'Super'
      ? undefined
      : receiver;
  const variable = result.type === 'Identifier' ? variableOf(result) : undefined;
  if (!variable || !isConstant(variable)) return undefined;
  return args?.[parametersOf(fn).findIndex((parameter) => parameter === variable.defs[0]?.name)];
}

/** The built-ins whose result no row can describe. */
function valuesBeyondRows(
  path: string,
  { call, receiver }: Invocation,
  values: Values,
): Possible | undefined {
  if (path === 'Object.create' && call.type === 'CallExpression') return [objectValue(call)];
  // On a subclass, `filter` and `from` make another instance of that subclass.
  const mayBeOfSubclass =
    receiver && path.startsWith('Array.') && builtinAt(path)?.type === 'Array';
  const isOfSubclass =
    mayBeOfSubclass &&
    values.possible(receiver).some(({ kind }) => kind === 'instance' || kind === 'class');
  const conversion = CONVERSIONS[path];
  return isOfSubclass ? ANYTHING : conversion && [conversion];
}

function valuesByTable(path: string, { receiver }: Invocation, values: Values): Possible {
  const type = builtinAt(path)?.type ?? '';
  // The table gives a method that returns `this` the type of its own class.
  const returnsThis =
    type === 'this' || (type.startsWith('node:') && path.startsWith(`${type}.prototype.`));
  if (returnsThis) return receiver ? values.possible(receiver) : ANYTHING;
  return [builtinAt(path)?.kind === 'method' ? valueOfType(type) : UNKNOWN];
}

/** What `Object.getPrototypeOf` gives for any of `objects`. */
export function prototypesOfAny(objects: Possible, values: Values): Possible {
  // Each host puts prototypes of its own behind the global object.
  const parents = union(
    objects.map((object) => (object === GLOBAL ? ANYTHING : values.parentsOf(object))),
  );
  return parents.length > 0 ? parents : ANYTHING;
}

export function valuesOfNew(node: TSESTree.NewExpression, values: Values): Possible {
  if (matchClassHelper(node)) return [assembledValue(node)];
  const callees = values.possible(node.callee).filter((value) => !isNullish(value));
  return callees.length > 0
    ? union(callees.map((callee) => valuesConstructedBy(callee, node, values)))
    : ANYTHING;
}

function valuesConstructedBy(
  callee: Value,
  node: TSESTree.NewExpression,
  values: Values,
): Possible {
  if (isBuiltin(callee, 'Proxy')) return [proxyValue(node)];
  if (callee.kind === 'builtin')
    return isBuiltinConstructor(callee.path) ? [native(callee.path, node)] : ANYTHING;
  const body =
    callee.kind === 'class'
      ? constructorOf(callee.node)
      : callee.kind === 'function'
        ? callee.node
        : undefined;
  if (!body || resultsOf(body).length === 0) return [instanceOf(callee)];
  // A constructor that returns an object gives that one.
  return union([
    valuesOfResults(body, values).map((result) =>
      result.kind === 'primitive' ? instanceOf(callee) : result,
    ),
  ]);
}
