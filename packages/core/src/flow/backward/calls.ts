import { builtinAt, isBuiltinConstructor } from '../../models/platform.ts';
import { matchClassHelper, withoutAssertion } from '../../syntax/class-helpers.ts';
import { canFallOffEnd } from '../../syntax/completion.ts';
import { specifierOfRequire } from '../../syntax/exports.ts';
import {
  constructorOf,
  invocationOf,
  parametersOf,
  resultsOf,
  returnsOf,
  type Invocation,
} from '../../syntax/functions.ts';
import { calleeOf, helperNameOf, matchMethodCall, stringOf } from '../../syntax/keys.ts';
import {
  isCall,
  isFunction,
  isNamed,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { isCopyingCall } from '../../syntax/property-writes.ts';
import { isConstant, variableOf } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { valuesOfHook } from './hooks.ts';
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

/** Compilers' helpers that return their first argument, or the module that it is. */
const PASSING_HELPERS =
  /^(?:createClass|possibleConstructorReturn|callSuper|importStar|interopRequireWildcard|toESM)$/;
const PASSING_BUILTINS =
  /^Object\.(?:freeze|seal|preventExtensions|definePropert(?:y|ies)|setPrototypeOf|assign)$/;
/** What the promises of built-in functions are fulfilled with. */
const PROMISED_TYPES = new Map(
  Object.entries({ fetch: 'Response', 'Promise.all': 'Array', 'Promise.allSettled': 'Array' }),
);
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
  const method = matchMethodCall(call);
  if (method?.name === 'bind' && !bindsEvent(call)) return [boundValue(call)];
  const passed = argumentPassedThrough(call, values);
  if (passed) return values.possible(passed);

  const invocation = invocationOf(call);
  const callees = values.possible(invocation.callee).filter((value) => !isNullish(value));
  return callees.length > 0
    ? union(callees.map((callee) => valuesReturnedBy(callee, invocation, values)))
    : ANYTHING;
}

/** `Function('return this')` */
function returnsGlobal(fn: Node): boolean {
  return (
    isCall(fn) &&
    isNamed(fn.callee, 'Function') &&
    /^return this;?$/.test(stringOf(fn.arguments[0]) ?? '')
  );
}

/** jQuery's `$(el).bind('click', f)` binds nothing. */
function bindsEvent({ arguments: [first] }: TSESTree.CallExpression): boolean {
  return first?.type === 'Literal' && first.value !== null;
}

function argumentPassedThrough(call: TSESTree.CallExpression, values: Values): Node | undefined {
  const [first, second] = call.arguments;
  const helper = helperNameOf(call) ?? '';
  if (PASSING_HELPERS.test(helper) || withoutAssertion(call) !== call) return first;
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
  if (callee.kind === 'builtin') return valuesOfBuiltinCall(callee.path, invocation, values);
  if (callee.kind === 'external') return valuesOfHook(callee, invocation.call, values);
  return callee.kind === 'function' ? valuesOfResults(callee.node, values, invocation) : ANYTHING;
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

/** What `await` gives for `value`. */
export function valuesAwaited(value: Value, values: Values): Possible {
  if (value.kind !== 'native' || value.type !== 'Promise') return [value];
  const { origin } = value;
  const specifier = origin?.type === 'ImportExpression' ? stringOf(origin.source) : undefined;
  if (origin && specifier !== undefined) return valuesOfModule(sourceOf(origin), specifier, values);
  const maker = origin?.type === 'CallExpression' ? values.of(origin.callee) : UNKNOWN;
  const result = maker.kind === 'builtin' ? PROMISED_TYPES.get(maker.path) : undefined;
  if (result !== undefined) return [native(result)];
  const [type] = origin?.type === 'TSTypeReference' ? (origin.typeArguments?.params ?? []) : [];
  const inner = isFunction(origin)
    ? valuesReturnedIn(origin, values)
    : type
      ? values.annotated(type)
      : ANYTHING;
  // A promise of a promise is followed no further than its annotation.
  return union(
    inner.map((each) =>
      each.kind !== 'native' || each.type !== 'Promise'
        ? [each]
        : isFunction(each.origin)
          ? ANYTHING
          : valuesAwaited(each, values),
    ),
  );
}

function valuesReturnedIn(
  fn: FunctionNode,
  values: Values,
  invocation?: Partial<Invocation>,
): Possible {
  const results = resultsOf(fn).map((result) =>
    invocation ? valuesOfResult(result, fn, invocation, values) : values.possible(result),
  );
  const mayReturnNothing = canFallOffEnd(fn) || returnsOf(fn).some((each) => !each.argument);
  const all = union(mayReturnNothing ? [...results, [primitive('undefined')]] : results);
  return orElse(all.length > 0 ? all : ANYTHING, () =>
    fn.returnType ? values.annotated(fn.returnType) : ANYTHING,
  );
}

/** In `return flag ? a : b` and `return a || b`, a parameter stands for the argument of this call, and not of all. */
function valuesOfResult(
  result: Node,
  fn: FunctionNode,
  invocation: Partial<Invocation>,
  values: Values,
): Possible {
  const inner = unwrap(result);
  const valuesOf = (part: Node): Possible => valuesOfResult(part, fn, invocation, values);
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

function valuesOfBuiltinCall(
  path: string,
  { call, receiver, args }: Invocation,
  values: Values,
): Possible {
  const [first] = args;
  if (path === 'Object.create' && call.type === 'CallExpression') return [objectValue(call)];
  if (first && PASSING_BUILTINS.test(path)) return values.possible(first);
  if (first && /^(?:Object|Reflect)\.getPrototypeOf$/.test(path))
    return prototypesOfAny(values.possible(first), values);
  if (PROMISED_TYPES.has(path)) return [native('Promise', call)];
  if (receiver && /^(?:Weak)?Map\.prototype\.get$/.test(path))
    return union(values.possible(receiver).map((map) => entriesOf(map, values)));
  const conversion = CONVERSIONS[path];
  if (conversion) return [conversion];
  const type = builtinAt(path)?.type ?? '';
  // The table gives a method that returns `this` the type of its own class.
  const returnsThis =
    type === 'this' || (type.startsWith('node:') && path.startsWith(`${type}.prototype.`));
  if (returnsThis) return receiver ? values.possible(receiver) : ANYTHING;
  // On a subclass, `filter` and `from` make another instance of that subclass.
  const mayBeOfSubclass = type === 'Array' && path.startsWith('Array.') && receiver;
  if (
    mayBeOfSubclass &&
    values.possible(receiver).some(({ kind }) => kind === 'instance' || kind === 'class')
  )
    return ANYTHING;
  return [builtinAt(path)?.kind === 'method' ? valueOfType(type) : UNKNOWN];
}

/** The `V` of a `Map<K, V>`. */
function entriesOf(map: Value, values: Values): Possible {
  const origin = map.kind === 'native' ? map.origin : undefined;
  const type =
    origin?.type === 'TSTypeReference' || origin?.type === 'NewExpression'
      ? origin.typeArguments?.params[1]
      : undefined;
  return type ? values.annotated(type) : ANYTHING;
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
