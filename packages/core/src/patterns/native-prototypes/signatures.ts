import type { Edit } from '../../edits/edit.ts';
import { removeRange, startWithComments } from '../../edits/removal.ts';
import { commentLinesIn } from '../../edits/spacing.ts';
import { isEsModule } from '../../syntax/dialect.ts';
import { keyOf } from '../../syntax/keys.ts';
import { closest, isNamed, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import type { Extension } from './extension.ts';

/** What a global `interface Array<T> { last(): T }` tells TypeScript about an extension. */
export interface Signature {
  readonly member: Node;
  readonly owner: TSESTree.TSInterfaceDeclaration;
  /** The method's own. */
  readonly typeParameters: readonly TSESTree.TSTypeParameter[];
  readonly thisType: Node | undefined;
  readonly params: readonly TSESTree.Parameter[];
  readonly result: Node | undefined;
}

export function signaturesOf(
  { type, name, isGetter }: Extension,
  sources: readonly SourceFile[],
): Signature[] {
  const owners = sources
    .flatMap((source) => source.nodes('TSInterfaceDeclaration'))
    .filter(
      (owner) =>
        (owner.id.name === type || owner.id.name === `Readonly${type}`) && isGlobalInterface(owner),
    );
  return owners.flatMap((owner) =>
    owner.body.body
      .filter((member) => keyOf(member) === name)
      .map((member): Signature => {
        const declared =
          member.type === 'TSPropertySignature' ? member.typeAnnotation?.typeAnnotation : member;
        const isCallable =
          declared?.type === 'TSMethodSignature' ||
          (declared?.type === 'TSFunctionType' && !isGetter);
        if (!isCallable)
          return {
            member,
            owner,
            typeParameters: [],
            thisType: undefined,
            params: [],
            result: isGetter ? declared : undefined,
          };
        const [first] = declared.params;
        const thisType =
          first?.type === 'Identifier' && first.name === 'this'
            ? first.typeAnnotation?.typeAnnotation
            : undefined;
        const params = declared.params.filter((each) => !isNamed(each, 'this'));
        return {
          member,
          owner,
          typeParameters: declared.typeParameters?.params ?? [],
          thisType,
          params,
          result: declared.returnType?.typeAnnotation,
        };
      }),
  );
}

function isGlobalInterface(owner: Node): boolean {
  const block = closest(owner, (around) => around.type === 'TSModuleDeclaration');
  return block ? block.kind === 'global' : !isEsModule(sourceOf(owner));
}

/** The comments above the members. They move to the function. */
export function commentsOf(signatures: readonly Signature[]): string[] {
  return signatures.flatMap(({ member }) =>
    commentLinesIn(sourceOf(member), [startWithComments(member), member.range[0]]),
  );
}

/** Removes the members from their interfaces, and each interface and `declare global` that this leaves empty. */
export function removeSignatures(signatures: readonly Signature[], source: SourceFile): Edit[] {
  const gone = new Set<Node>(
    signatures.map(({ member }) => member).filter((member) => sourceOf(member) === source),
  );
  const emptyInto = (container: Node, parts: readonly Node[]): void => {
    if (parts.length === 0 || !parts.every((part) => gone.has(part))) return;
    for (const part of parts) gone.delete(part);
    gone.add(container);
  };
  for (const { owner } of signatures)
    if (owner.extends.length === 0) emptyInto(owner, owner.body.body);
  for (const block of source.nodes('TSModuleBlock')) emptyInto(block.parent, block.body);
  const startOf = (node: Node): number =>
    node.type.endsWith('Signature') ? startWithComments(node) : node.range[0];
  return [...gone].map((node) => removeRange(source.text, [startOf(node), node.range[1]]));
}
