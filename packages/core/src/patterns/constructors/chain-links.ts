import { isMistakenForChainable } from '../../models/construction.ts';
import { builtinMember } from '../../models/platform.ts';
import { isVoidMethodName } from '../../models/void-methods.ts';
import { leastOf, type Yield } from '../../project/function-heads.ts';
import { mayImportFunctionNamed, namesakesNear } from '../../project/outlines.ts';
import { canFallOffEnd } from '../../syntax/completion.ts';
import { isNothing } from '../../syntax/reads.ts';
import { functionsIn, nameOf, resultsOf, returnsOf, targetOf } from '../../syntax/functions.ts';
import {
  accessOn,
  calledNameOf,
  callOf,
  keyOf,
  matchMethodCall,
  type MethodCall,
} from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import type { FunctionNode, Node, NodeType, TSESTree } from '../../syntax/nodes.ts';
import { matchParameter } from '../../syntax/origins.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { keyFilledBy, storesOf } from '../../syntax/stores.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';

/** `owner.name(…).next` */
export interface ChainLink extends MethodCall {
  readonly access: TSESTree.MemberExpression;
  readonly next: string;
}

export function matchChainLink(call: TSESTree.CallExpression): ChainLink | undefined {
  const access = accessOn(call);
  // `a.x()?.y()` expects that there may be nothing.
  const next = access && !access.optional ? keyOf(access) : undefined;
  const method = next === undefined ? undefined : matchMethodCall(call);
  return access && method && next !== undefined
    ? Object.assign(method, { access, next })
    : undefined;
}

/** The functions in a file by the key that they are stored under, or else by their own name. */
export const methodsByName = memo(
  (source: SourceFile): ReadonlyMap<string, readonly FunctionNode[]> =>
    groupBy(functionsIn(source), (fn) => keyOf(targetOf(fn) ?? parentOf(fn) ?? fn) ?? nameOf(fn)),
);

const DEEPEST_DELEGATE = 2;
const OBJECTS: ReadonlySet<NodeType> = new Set([
  'ArrayExpression',
  'ArrowFunctionExpression',
  'FunctionExpression',
  'NewExpression',
  'ObjectExpression',
  'ThisExpression',
] as const);

/** What we could not tell from an object counts as one. */
function yieldOf(method: FunctionNode, depth = 0): Yield {
  if (method.async || method.generator) return method.generator ? 'object' : 'value';
  const results = resultsOf(method);
  if (
    method.body.type === 'BlockStatement' &&
    (canFallOffEnd(method) || results.length < returnsOf(method).length)
  )
    return 'nothing';
  return leastOf(results.map((result) => yieldOfResult(unwrap(result), depth)));
}

function yieldOfResult(result: Node, depth: number): Yield {
  // A method that may return `null` is never reported.
  if (isNothing(result)) return result.type === 'Literal' ? 'object' : 'nothing';
  if (result.type !== 'CallExpression')
    return OBJECTS.has(result.type) || matchParameter(result) ? 'object' : 'value';
  const name = calledNameOf(result) ?? '';
  const delegates =
    depth < DEEPEST_DELEGATE ? methodsByName(sourceOf(result)).get(name) : undefined;
  if (delegates) return leastOf(delegates.map((each) => yieldOf(each, depth + 1)));
  return isVoidMethodName(name) ? 'nothing' : isStandardMethod(name) ? 'value' : 'object';
}

const leastYieldOf = memo((methods: readonly FunctionNode[]): Yield =>
  leastOf(methods.map((method) => yieldOf(method))),
);

/** The keys that are given a function by its name, as in `{ lower: down }`. */
const renamedMethodsIn = memo(
  (source: SourceFile): ReadonlySet<string | undefined> =>
    new Set(
      [...methodsByName(source).keys()].flatMap((name) => storesOf(source, name)).map(keyFilledBy),
    ),
);

/** Tells from the names alone that most links are not worth resolving: those of promises, strings, arrays and libraries. */
export function mayBreak({ name, next, access }: ChainLink, source: SourceFile): boolean {
  if (isMistakenForChainable(name) || renamedMethodsIn(source).has(name)) return true;
  // A primitive fails only when `next` is called, and we say so only when that is a method of the object or of a built-in.
  const isCalled = callOf(access) !== undefined;
  const methods = methodsByName(source);
  const own = methods.get(name);
  const least = own && leastYieldOf(own);
  if (least === 'nothing') return true;
  if (
    least === 'value' &&
    isCalled &&
    (isStandardMethod(next) || methods.has(next) || mayImportFunctionNamed(source, next))
  )
    return true;
  if (isStandardMethod(name) && (isStandardMethod(next) || !isCalled)) return false;
  const expectsPromise = next === 'then' || next === 'catch';
  return namesakesNear(source, name).some(({ least, isDirect, defines }) =>
    // Far off, many a class has a method of the name. It counts beside the next one, or where a promise is expected.
    least === 'nothing'
      ? isDirect || expectsPromise || defines(next)
      : least === 'value' && isCalled && (defines(next) || (isDirect && isStandardMethod(next))),
  );
}

const EVERYDAY_PROTOTYPES = ['String', 'Number', 'Array', 'Promise'].map(
  (type) => `${type}.prototype`,
);

export function isStandardMethod(name: string): boolean {
  return EVERYDAY_PROTOTYPES.some((path) => builtinMember(path, name)?.kind === 'method');
}
