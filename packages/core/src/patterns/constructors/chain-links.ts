import { builtinMember } from '../../builtins/platform.ts';
import { previousTokenEnd } from '../../edits/tokens.ts';
import { canFallOffEnd } from '../../syntax/completion.ts';
import { resultsOf, returnsOf } from '../../syntax/functions.ts';
import { accessOn, keyOf, matchMethodCall, type MethodCall } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import { decoratorsOf, type FunctionNode, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { mixinsOf, writesTo } from '../../values/members.ts';
import type { Value } from '../../values/value.ts';
import type { Values } from '../../values/values.ts';
import { isOverridden, methodsByName } from './overrides.ts';

/** `owner.name(…).next` */
export interface ChainLink extends MethodCall {
  readonly next: TSESTree.MemberExpression;
}

export function matchChainLink(call: TSESTree.CallExpression): ChainLink | undefined {
  const next = accessOn(call);
  // `a.x()?.y()` expects that there may be nothing.
  const method = next && !next.optional && !next.computed ? matchMethodCall(call) : undefined;
  return method && next && { ...method, next };
}

const RELATIVE_IMPORT = /(?:from|require\s*\()\s*['"]\./;
const importsOwnCode = memo((source: SourceFile): boolean => RELATIVE_IMPORT.test(source.text));

function returnsObject(method: FunctionNode): boolean {
  const isObject = (result: Node): boolean => /^(?:This|New|Object|Array|Function|ArrowFunction)Expression$/.test(unwrap(result).type);
  return method.async || method.generator || resultsOf(method).some(isObject);
}

const mayYieldPrimitive = memo((methods: readonly FunctionNode[]): boolean => !methods.every(returnsObject));

/** The keys that are given a function by its name, as in `{ lower: down }`. */
const renamedMethodsIn = memo((source: SourceFile): ReadonlySet<string | undefined> => {
  const isMethod = (value: Node): boolean => value.type === 'Identifier' && methodsByName(source).has(value.name);
  const properties = source.nodes('Property').filter(({ value }) => isMethod(value));
  const assignments = source.nodes('AssignmentExpression').filter(({ right }) => isMethod(right));
  return new Set([...properties, ...assignments.map(({ left }) => left)].map(keyOf));
});

/** Tells from the names alone that most links are not worth resolving: those of promises, strings, arrays and libraries. */
export function mayBreak({ name }: ChainLink, source: SourceFile): boolean {
  const methods = methodsByName(source).get(name);
  if (renamedMethodsIn(source).has(name)) return true;
  if (methods) return mayYieldPrimitive(methods);
  if (name === 'push' || name === 'unshift') return true;
  return importsOwnCode(source) && !isStandardMethod(name);
}

export function isStandardMethod(name: string): boolean {
  return ['String', 'Number', 'Array', 'Promise'].some((type) => builtinMember(`${type}.prototype`, name)?.kind === 'method');
}

/** True when the class of `receiver` is the one that the code names, and not perhaps one derived from it. */
function isExact(receiver: Node, steps = 0): boolean {
  const inner = unwrap(receiver);
  if (inner.type === 'NewExpression' || inner.type === 'ObjectExpression') return true;
  const earlier = inner.type === 'CallExpression' ? matchMethodCall(inner)?.object : initialValueOf(inner);
  return !!earlier && steps < MOST_STEPS && isExact(earlier, steps + 1);
}

/** `var a = b, b = a` leads nowhere. */
const MOST_STEPS = 100;

/** True for a body that is empty, only throws or only complains, and so waits for an override. */
function isPlaceholder(method: FunctionNode): boolean {
  if (method.body.type !== 'BlockStatement') return false;
  const complains = (statement: Node): boolean =>
    statement.type === 'ExpressionStatement' &&
    (typeof statement.directive === 'string' || /^(?:warn|error|assert)$/.test(matchMethodCall(statement.expression)?.name ?? ''));
  const returnsNothing = (statement: Node): boolean => statement.type === 'ReturnStatement' && !statement.argument;
  return (
    method.body.body.every((each) => complains(each) || returnsNothing(each)) || (!canFallOffEnd(method) && returnsOf(method).length === 0)
  );
}

/** True when the method in view may not be the one that runs. */
export function mayBeReplaced({ object, name }: ChainLink, owner: Value, method: FunctionNode, values: Values): boolean {
  if (isPlaceholder(method) || decoratorsOf(method.parent).length > 0) return true;
  const holders = values.members(owner, name).map(({ holder }) => holder);
  // `for (const key in api) api[key] = chainable(api[key])`, also inside a helper that is given the object.
  const isRefilled = (holder: Value): boolean =>
    writesTo(holder, undefined, values.throughCallers).length > 0 ||
    mixinsOf(holder, values).some(({ source }) => values.of(source).kind === 'unknown');
  if ([owner, ...holders].some(isRefilled)) return true;
  if (owner.kind === 'instance' && owner.of.kind === 'class' && decoratorsOf(owner.of.node).length > 0) return true;
  if (isExact(object)) return false;
  return isOverridden(owner.kind === 'instance' ? owner.of : owner, name, values) || isMeantForOverride(method);
}

/** True when the method or the comment above it says that it is there to be overridden. */
function isMeantForOverride(method: FunctionNode): boolean {
  const source = sourceOf(method);
  const [start] = (method.parent.type === 'AssignmentExpression' || 'key' in method.parent ? method.parent : method).range;
  return /abstract|overrid|subclass|implement/i.test(source.text.slice(previousTokenEnd(source, start), method.range[1]));
}
