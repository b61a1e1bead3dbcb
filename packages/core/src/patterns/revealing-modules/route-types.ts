import { isSameCode } from '../../syntax/same-code.ts';
import { isTypeScript } from '../../syntax/dialect.ts';
import { invocationThrough, parametersOf, resultsOf } from '../../syntax/functions.ts';
import { dottedNameOf, keyOf } from '../../syntax/keys.ts';
import {
  enclosingFunction,
  isFunction,
  type FunctionNode,
  type Node,
  type NodeType,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { typeNamed, variableOf } from '../../syntax/scopes.ts';
import { sourceOf, textOf } from '../../syntax/source-file.ts';
import { parentOf, rewrap, unwrap } from '../../syntax/wrappers.ts';
import type { Bypass, DirectCall } from './bypasses.ts';
import { expressionAround } from './naming.ts';
import { soleValueOf, passageOf } from './origins.ts';
import type { Owner } from './owners.ts';
import type { PublicObject } from './public-objects.ts';

/** What TypeScript takes the name of a public object to be. */
export interface Typing {
  /** The type to write on a new name, so that the literal keeps its context. */
  readonly annotation?: string;
  /** The type that stands between the name and its functions; `true` when there is one that we cannot see. */
  readonly declared?: Node | true;
  /** The literal is checked against a type where it is made, so its own type must not depend on itself. */
  readonly isChecked?: boolean;
  /** The literal needs no context, and gets a statement of its own to keep it from such a check. */
  readonly standsAlone?: boolean;
  readonly assumption?: string;
}

export function typingOf(object: PublicObject): Typing {
  const { owner, origin, variable } = object;
  if (!isTypeScript(sourceOf(owner))) return {};
  const name = variable?.defs[0]?.name;
  const written =
    (name?.type === 'Identifier' ? name.typeAnnotation?.typeAnnotation : undefined) ??
    (origin && castOn(origin));
  if (written) return { declared: written };
  if (origin?.type !== 'ObjectExpression') return isFunction(origin) ? {} : { declared: true };
  const value = expressionAround(origin);
  const passage = passageOf(origin);
  if (
    passage.some(
      (step) =>
        step.type === 'AssignmentExpression' || rewrap(step).type === 'TSSatisfiesExpression',
    )
  ) {
    const isPlain =
      !variable && !needsContext(origin) && passage.every((step) => step.type !== 'CallExpression');
    return isPlain ? { standsAlone: true } : { isChecked: true };
  }
  if (variable || value.parent?.type !== 'ReturnStatement' || !needsContext(origin)) return {};

  const context = contextOfResult(owner);
  if (context === 'none') return {};
  if (context === 'unknown')
    return {
      assumption: 'the literal does not take its types from the place that it is returned to',
    };
  return { annotation: textOf(context), declared: context };
}

/** The `T` of `{ … } as T`. */
function castOn(origin: Node): Node | undefined {
  let cast: Node | undefined;
  for (let outer = origin.parent; outer && unwrap(outer) === origin; outer = outer.parent) {
    const isCast = outer.type === 'TSAsExpression' || outer.type === 'TSTypeAssertion';
    if (
      isCast &&
      'typeAnnotation' in outer &&
      outer.typeAnnotation &&
      !isTypeNamed(outer.typeAnnotation, 'const')
    )
      cast = outer.typeAnnotation;
  }
  return cast;
}

/** False when the literal only names functions, whose types are the same anywhere. */
function needsContext(literal: TSESTree.ObjectExpression): boolean {
  return !literal.properties.every((property) => {
    const variable = property.type === 'Property' && variableOf(property.value);
    return variable && isFunction(soleValueOf(variable));
  });
}

const EMPTY_TYPES: ReadonlySet<string> = new Set<NodeType>([
  'TSNullKeyword',
  'TSUndefinedKeyword',
  'TSVoidKeyword',
]);

/** The type that is expected of what `owner` returns. */
function contextOfResult(owner: Owner): Node | 'none' | 'unknown' {
  if (owner.type === 'Program') return 'none';
  if (owner.generator) return 'unknown';
  const expected = owner.returnType?.typeAnnotation ?? expectedResultOf(owner);
  if (typeof expected === 'string') return expected;
  const isPromise =
    expected.type === 'TSTypeReference' && dottedNameOf(expected.typeName) === 'Promise';
  const awaited = owner.async
    ? isPromise
      ? expected.typeArguments?.params[0]
      : undefined
    : expected;
  const [present, ...others] =
    awaited?.type === 'TSUnionType'
      ? awaited.types.filter((each) => !EMPTY_TYPES.has(each.type))
      : [awaited];
  return present && others.length === 0 ? present : 'unknown';
}

function expectedResultOf(fn: FunctionNode): Node | 'none' | 'unknown' {
  if (fn.type === 'FunctionDeclaration' || fn.parent.type === 'MethodDefinition') return 'none';
  const call = invocationThrough(fn)?.call;
  const place = (call ?? fn).parent;
  if (place.type === 'ExportDefaultDeclaration' || place.type === 'ExpressionStatement')
    return 'none';
  if (place.type !== 'VariableDeclarator') return 'unknown';
  const type = place.id.typeAnnotation?.typeAnnotation;
  if (!type) return 'none';
  if (call) return type;
  // The type parameters of a signature mean nothing outside it.
  const signature = typeBehind(type);
  return signature.type === 'TSFunctionType' &&
    !signature.typeParameters &&
    (signature === type || !('typeArguments' in type && type.typeArguments))
    ? (signature.returnType?.typeAnnotation ?? 'unknown')
    : 'unknown';
}

/** The interface or the aliased type that a plain name stands for in this file. */
function typeBehind(type: Node): Node {
  const [definition, ...merged] =
    (type.type === 'TSTypeReference' && type.typeName.type === 'Identifier'
      ? typeNamed(type.typeName)?.defs
      : []) ?? [];
  if (merged.length > 0) return type;
  if (definition?.node.type === 'TSInterfaceDeclaration') return definition.node.body;
  return definition?.node.type === 'TSTypeAliasDeclaration' ? definition.node.typeAnnotation : type;
}

interface Signature {
  readonly params: readonly Node[];
  readonly returnType?: TSESTree.TSTypeAnnotation | undefined;
  readonly typeParameters?: Node | undefined;
}

function isTypeNamed(type: Node, name: string): boolean {
  return type.type === 'TSTypeReference' && dottedNameOf(type.typeName) === name;
}

/** How a parameter takes its argument, and the type that is written for it. */
function shapeOf(parameter: Node): { manner: 'one' | 'optional' | 'rest'; type: Node | undefined } {
  if (parameter.type === 'AssignmentPattern')
    return { ...shapeOf(parameter.left), manner: 'optional' };
  const type = ('typeAnnotation' in parameter ? parameter.typeAnnotation : undefined) ?? undefined;
  if (parameter.type === 'RestElement') return { manner: 'rest', type };
  return { manner: 'optional' in parameter && parameter.optional ? 'optional' : 'one', type };
}

function haveSameTypes(left: readonly Node[], right: readonly Node[]): boolean {
  const others = right.map(shapeOf);
  return (
    left.length === right.length &&
    left.map(shapeOf).every(({ manner, type }, index) => {
      const other = others[index];
      return manner === other?.manner && !!type && !!other.type && isSameCode(type, other.type);
    })
  );
}

function signatureIn(type: Node, key: string): Signature | undefined {
  const body = typeBehind(type);
  const members: readonly Node[] =
    body.type === 'TSInterfaceBody' ? body.body : body.type === 'TSTypeLiteral' ? body.members : [];
  const [member, ...overloads] = members.filter((each) => keyOf(each) === key);
  if (overloads.length > 0) return undefined;
  if (member?.type === 'TSMethodSignature') return member.optional ? undefined : member;
  const held =
    member?.type === 'TSPropertySignature' && !member.optional
      ? member.typeAnnotation?.typeAnnotation
      : undefined;
  return held?.type === 'TSFunctionType' ? held : undefined;
}

const PRIMITIVE_MAKERS: ReadonlySet<string | undefined> = new Set<NodeType>([
  'BinaryExpression',
  'Literal',
  'TemplateLiteral',
]);

/** True when the declared type of the object may say less about the function than the function does. */
export function needsCast({ declared }: Typing, { fn, reveal, calls }: Bypass): boolean {
  if (!declared) return false;
  const signature = declared === true ? undefined : signatureIn(declared, reveal.key);
  if (
    !signature ||
    !fn ||
    fn.typeParameters ||
    signature.typeParameters ||
    reveal.variable.defs.length > 1
  )
    return true;
  if (!haveSameTypes(signature.params, parametersOf(fn))) return true;
  if (
    calls.every(
      ({ invocation }) => invocation && parentOf(invocation.call)?.type === 'ExpressionStatement',
    )
  )
    return false;
  const promised = signature.returnType?.typeAnnotation;
  if (!promised) return true;
  if (fn.returnType) return !isSameCode(fn.returnType.typeAnnotation, promised);
  // Several results may make a union of literals, which is narrower than its primitive.
  const [result, ...more] = resultsOf(fn);
  const isPrimitive = promised.type === 'TSStringKeyword' || promised.type === 'TSNumberKeyword';
  return !isPrimitive || more.length > 0 || !PRIMITIVE_MAKERS.has(result?.type);
}

/** True when the result of the call may decide what its caller is inferred to return. */
export function feedsInferredType({ name, invocation }: DirectCall): boolean {
  return (
    !enclosingFunction(name)?.returnType &&
    (!invocation || parentOf(invocation.call)?.type !== 'ExpressionStatement')
  );
}

/** TypeScript follows `asserts` and `never` only through names with a written type. */
export function steersControlFlow({ fn }: Bypass): boolean {
  const type = fn?.returnType?.typeAnnotation;
  return type?.type === 'TSNeverKeyword' || (type?.type === 'TSTypePredicate' && type.asserts);
}
