import { applyEdits, replace } from '../../edits/edit.ts';
import { BOXED_TYPES } from '../../models/natives.ts';
import { parametersOf, thisParameterOf } from '../../syntax/functions.ts';
import { dottedNameOf } from '../../syntax/keys.ts';
import { isNamed, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { nodesWithin, textOf } from '../../syntax/source-file.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import type { Move } from './move.ts';
import type { Signature } from './signatures.ts';
import type { Use } from './uses.ts';

/** The annotations that the plain function needs, now that no interface gives it any. */
export interface FunctionTypes {
  /** What callers see, each from the type parameters on: `<T>(list: T[]): T`. */
  readonly overloads: readonly string[];
  readonly receiver: string;
  /** What goes behind each parameter that has no type of its own. */
  readonly params: ReadonlyMap<Node, string>;
  readonly result: string | undefined;
}

/**
 * A generic method's body sees `any` where its callers see `T`. An overload keeps both views, so that
 * neither side gains an error. Any other signature is written into the function itself.
 */
export function typesFor(
  signatures: readonly Signature[],
  uses: readonly Use[],
  receiverName: string,
  move: Move,
): FunctionTypes {
  const { fn, type } = move.extension;
  const ownThis = thisParameterOf(fn)?.typeAnnotation?.typeAnnotation;
  const [first] = signatures;
  const bare = parametersOf(fn).filter((each) => !annotationOf(each));
  const ownReceiver = ownThis && textOf(ownThis);
  const isGeneric = !!first && overloadFor(first, receiverName, type).startsWith('<');
  const isPrecise = !hasAnyIn(fn) && (!isGeneric || !!fn.typeParameters);
  const standsAlone =
    !!ownThis &&
    bare.length === 0 &&
    isPrecise &&
    signatures.length === 1 &&
    parametersOf(fn).length >= (first?.params.length ?? 0);
  // Without a signature each call went through `any`, and its result fitted everywhere.
  const staysAny = !first && !fn.async && !fn.generator && !uses.every(isUnchecked);
  if (!first || standsAlone)
    return {
      overloads: [],
      receiver: ownReceiver ?? 'any',
      params: new Map(),
      result: staysAny ? 'any' : undefined,
    };

  const needsOverloads =
    isGeneric ||
    signatures.length > 1 ||
    parametersOf(fn).length < first.params.length ||
    hasAnyIn(fn);
  const erased = (node: Node | undefined): string =>
    node && signatures.length === 1 ? typeText(node, first, type, true) : 'any';
  const params = new Map(
    bare.map((parameter): [Node, string] => {
      const declared = first.params[parametersOf(fn).indexOf(parameter)];
      const isRest = parameter.type === 'RestElement';
      const annotation =
        declared && isRest === (declared.type === 'RestElement')
          ? erased(annotationOf(declared))
          : 'any';
      const isOptional =
        parameter.type === 'Identifier' &&
        (!declared || ('optional' in declared && declared.optional));
      return [
        parameter,
        `${isOptional ? '?' : ''}: ${isRest && annotation === 'any' ? 'any[]' : annotation}`,
      ];
    }),
  );
  return {
    overloads: needsOverloads
      ? signatures.map((each) => overloadFor(each, receiverName, type))
      : [],
    receiver:
      ownReceiver ?? (first.thisType ? erased(first.thisType) : instanceTypeOf(first, type, true)),
    params,
    result: needsOverloads || fn.returnType || !first.result ? undefined : erased(first.result),
  };
}

/** True when any type will do for the result: it is dropped, printed, or put into a text. */
function isUnchecked({ access, call }: Use): boolean {
  const user = parentOf(call ?? access);
  if (user?.type === 'CallExpression')
    return dottedNameOf(user.callee)?.startsWith('console.') ?? false;
  return user?.type === 'ExpressionStatement' || user?.type === 'TemplateLiteral';
}

function annotationOf(parameter: Node): Node | undefined {
  const named = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
  return 'typeAnnotation' in named && named.typeAnnotation?.type === 'TSTypeAnnotation'
    ? named.typeAnnotation.typeAnnotation
    : undefined;
}

function hasAnyIn(fn: FunctionNode): boolean {
  return [...fn.params, ...(fn.returnType ? [fn.returnType] : [])].some(
    (part) => nodesWithin(part, 'TSAnyKeyword').length > 0,
  );
}

/** The type of the receiver: `T[]`, `string`, `Map<K, V>`. */
function instanceTypeOf({ owner }: Signature, type: string, isErased: boolean): string {
  const names = (owner.typeParameters?.params ?? []).map(({ name }) =>
    isErased ? 'any' : name.name,
  );
  if (type === 'Array')
    return `${owner.id.name === type || isErased ? '' : 'readonly '}${names[0] ?? 'any'}[]`;
  if (BOXED_TYPES.has(type) && type !== 'Object') return type.toLowerCase();
  return names.length > 0 ? `${owner.id.name}<${names.join(', ')}>` : owner.id.name;
}

/** A part of a signature, without `this` types. Erased, it has `any` for each type parameter. */
function typeText(node: Node, signature: Signature, type: string, isErased: boolean): string {
  const parameters = [
    ...(signature.owner.typeParameters?.params ?? []),
    ...signature.typeParameters,
  ];
  const isParameter = (name: Node): boolean =>
    parameters.some((each) => isNamed(name, each.name.name));
  const edits = [
    ...nodesWithin(node, 'TSThisType').map((each) =>
      replace(each, instanceTypeOf(signature, type, isErased)),
    ),
    ...nodesWithin(node, 'TSTypeReference').flatMap((each) =>
      isErased && isParameter(each.typeName) ? replace(each, 'any') : [],
    ),
  ];
  const [start] = node.range;
  return applyEdits(
    textOf(node),
    edits.map(({ range, text }) => ({ range: [range[0] - start, range[1] - start], text })),
  );
}

function overloadFor(signature: Signature, receiverName: string, type: string): string {
  const { owner, thisType, params, result } = signature;
  const write = (node: Node): string => typeText(node, signature, type, false);
  const name = params.some((each) => isNamed(each, receiverName))
    ? `${receiverName}Self`
    : receiverName;
  const list = [
    `${name}: ${thisType ? write(thisType) : instanceTypeOf(signature, type, false)}`,
    ...params.map(write),
  ];
  const head = `(${list.join(', ')}): ${result ? write(result) : 'any'}`;
  const own = signature.typeParameters;
  const parts = [...params, ...own, ...(thisType ? [thisType] : []), ...(result ? [result] : [])];
  const isUsed = (each: string): boolean =>
    !thisType ||
    parts.some(
      (part) =>
        nodesWithin(part, 'TSThisType').length > 0 ||
        nodesWithin(part, 'TSTypeReference').some(({ typeName }) => isNamed(typeName, each)),
    );
  const inherited = (owner.typeParameters?.params ?? []).filter(
    ({ name }) => isUsed(name.name) && !own.some((each) => each.name.name === name.name),
  );
  const all = [
    ...inherited.map(
      ({ name, constraint }) => name.name + (constraint ? ` extends ${textOf(constraint)}` : ''),
    ),
    ...own.map(write),
  ];
  return (all.length > 0 ? `<${all.join(', ')}>` : '') + head;
}
