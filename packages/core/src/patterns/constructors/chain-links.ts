import { builtinMember } from '../../builtins/platform.ts';
import { resultsOf, returnsOf } from '../../syntax/functions.ts';
import { accessOn, callOf, keyOf, matchMethodCall, type MethodCall } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import type { FunctionNode, Node, TSESTree } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { methodsByName } from './overrides.ts';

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
  return access && method && next !== undefined ? { ...method, access, next } : undefined;
}

const RELATIVE_IMPORT = /(?:from|require\s*\()\s*['"]\./;
const importsOwnCode = memo((source: SourceFile): boolean => RELATIVE_IMPORT.test(source.text));

function alwaysReturnsObject(method: FunctionNode): boolean {
  const isObject = (result: Node): boolean => /^(?:This|New|Object|Array|Function|ArrowFunction)Expression$/.test(unwrap(result).type);
  const { body } = method;
  if (method.async || method.generator) return method.generator;
  if (body.type !== 'BlockStatement') return isObject(body);
  return body.body.at(-1)?.type === 'ReturnStatement' && resultsOf(method).filter(isObject).length === returnsOf(method).length;
}

const mayEndChain = memo((methods: readonly FunctionNode[]): boolean => !methods.every(alwaysReturnsObject));

/** The keys that are given a function by its name, as in `{ lower: down }`. */
const renamedMethodsIn = memo((source: SourceFile): ReadonlySet<string | undefined> => {
  const isMethod = (value: Node): boolean => value.type === 'Identifier' && methodsByName(source).has(value.name);
  const properties = source.nodes('Property').filter(({ value }) => isMethod(value));
  const assignments = source.nodes('AssignmentExpression').filter(({ right }) => isMethod(right));
  return new Set([...properties, ...assignments.map(({ left }) => left)].map(keyOf));
});

/** The built-in methods that are often taken for chainable. */
const MISTAKEN = /^(?:push|unshift|forEach|clear|delete|setAttribute|addEventListener)$/;

/** Tells from the names alone that most links are not worth resolving: those of promises, strings, arrays and libraries. */
export function mayBreak({ name, next, access }: ChainLink, source: SourceFile): boolean {
  const methods = methodsByName(source).get(name);
  if (MISTAKEN.test(name) || renamedMethodsIn(source).has(name) || (methods && mayEndChain(methods))) return true;
  return importsOwnCode(source) && (!isStandardMethod(name) || (!isStandardMethod(next) && callOf(access) !== undefined));
}

export function isStandardMethod(name: string): boolean {
  return ['String', 'Number', 'Array', 'Promise'].some((type) => builtinMember(`${type}.prototype`, name)?.kind === 'method');
}
