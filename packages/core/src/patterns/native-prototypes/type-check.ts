import type { Obligation } from '../../proof/obligation.ts';
import { isEsModule, isTypeScript } from '../../syntax/dialect.ts';
import { parametersOf } from '../../syntax/functions.ts';
import { closest, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { isKey } from '../../syntax/receivers.ts';
import { typeNamed } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { expectsTypeError } from '../../syntax/type-directives.ts';
import { refusedAt, unsafeAt, type Move } from './move.ts';
import type { Signature } from './signatures.ts';
import type { Use } from './uses.ts';

/** TypeScript accepts the function and its calls, as it did the method. */
export function typesStillCheck(
  uses: readonly Use[],
  signatures: readonly Signature[],
  move: Move,
): Obligation[] {
  const { fn, statement } = move.extension;
  const typed = uses.filter(({ access }) => isTypeScript(sourceOf(access)));
  // A call through `any`, or under `@ts-expect-error`, went unchecked, and the call of a function does not.
  const unchecked = signatures.length === 0 ? typed.find((use) => !fits(use, fn)) : undefined;
  const excused = [statement, ...uses.map(({ access }) => access)].find(expectsTypeError);
  const isGeneric = signatures.some(({ owner }) => owner.typeParameters);
  return [
    unsafeAt(unchecked?.access, 'the call passes the type check once it is checked'),
    unsafeAt(excused, 'no `@ts-expect-error` is left without its error'),
    refusedAt(
      isGeneric && typed.find(({ call }) => call?.typeArguments)?.access,
      'a call gives type arguments, and the function would take one more',
    ),
    ...(isTypeScript(move.source) ? signatures.flatMap((each) => signatureMoves(each, move)) : []),
  ];
}

function fits({ call, isBorrowed }: Use, fn: FunctionNode): boolean {
  const parameters = parametersOf(fn);
  const isNeeded = (each: Node): boolean =>
    each.type !== 'AssignmentPattern' &&
    each.type !== 'RestElement' &&
    !('optional' in each && each.optional);
  const given = (call?.arguments.length ?? 0) - (isBorrowed ? 1 : 0);
  const most = parameters.at(-1)?.type === 'RestElement' ? Infinity : parameters.length;
  return given > parameters.findLastIndex(isNeeded) && given <= most;
}

function signatureMoves({ member, params, result }: Signature, move: Move): Obligation[] {
  const { extension, source, project } = move;
  // A signature from another module may name types that the function's file does not have.
  const isElsewhere = sourceOf(member) !== source && isEsModule(sourceOf(member));
  const local = isElsewhere ? nodesWithin(member, 'Identifier').find(isLocalType) : undefined;
  return [
    refusedAt(
      !result && params.length === 0 && member,
      `the type of \`${extension.name}\` is no signature`,
    ),
    refusedAt(result?.type === 'TSTypePredicate' && member, 'the signature narrows a type'),
    refusedAt(
      local,
      `the signature needs the type \`${local?.name ?? ''}\`, which ${project.nameOf(source.path)} does not import`,
    ),
  ];
}

function isLocalType(name: Node): boolean {
  if (name.type !== 'Identifier' || !name.parent.type.startsWith('TS') || isKey(name)) return false;
  return !!typeNamed(name)?.defs.some(
    ({ node }) =>
      node.type !== 'TSTypeParameter' && !closest(node, ({ type }) => type === 'TSModuleBlock'),
  );
}
