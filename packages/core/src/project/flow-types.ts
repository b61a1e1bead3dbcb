// Flow is parsed by Meta's own parser. Its nodes are then renamed to those of TypeScript that mean
// the same, so that nothing else has to know Flow. A type without a twin becomes `any`.
import { createRequire } from 'node:module';
import type { Range, TSESTree } from '../syntax/nodes.ts';
import type { Tree } from '../syntax/source-file.ts';
import { TOO_DEEP } from './limits.ts';
import { childrenOf, isRawNode, type RawNode } from './raw-nodes.ts';
import type { Refusal, Script } from './script.ts';

interface Hermes {
  readonly parse: (text: string, options: object) => RawNode & Pick<Tree, 'comments'>;
  readonly FlowVisitorKeys: Tree['visitorKeys'];
}

let loaded: { hermes: Hermes; visitorKeys: Tree['visitorKeys'] } | undefined;

export function hasFlowPragma(text: string): boolean {
  const head = text.slice(0, 4000);
  return head.includes('flow') && /^[ \t]*(?:\/\/|\/?\*).*@(?:no)?flow\b/m.test(head);
}

const KEYWORDS: Partial<Record<string, string>> = {
  StringTypeAnnotation: 'TSStringKeyword',
  NumberTypeAnnotation: 'TSNumberKeyword',
  BooleanTypeAnnotation: 'TSBooleanKeyword',
  BigIntTypeAnnotation: 'TSBigIntKeyword',
  SymbolTypeAnnotation: 'TSSymbolKeyword',
  VoidTypeAnnotation: 'TSVoidKeyword',
  NullLiteralTypeAnnotation: 'TSNullKeyword',
  MixedTypeAnnotation: 'TSUnknownKeyword',
};

type Fields = { readonly type: string } & Record<string, unknown>;

const anyAt = (range: Range): RawNode => ({ type: 'TSAnyKeyword', range });

function typeReferenceFor({ id, typeParameters }: RawNode): Fields {
  if (!isRawNode(id) || id.type !== 'Identifier') return { type: 'TSAnyKeyword' };
  return id.name === 'this'
    ? { type: 'TSThisType' }
    : { type: 'TSTypeReference', typeName: id, typeArguments: typeParameters };
}

function typeFor(node: RawNode): Fields | undefined {
  const { type, range } = node;
  switch (type) {
    case 'TypeAnnotation':
      return { type: 'TSTypeAnnotation' };
    case 'GenericTypeAnnotation':
      return typeReferenceFor(node);
    case 'ThisTypeAnnotation':
      return { type: 'TSThisType' };
    case 'NullableTypeAnnotation':
      return {
        type: 'TSUnionType',
        types: [node.typeAnnotation, { type: 'TSNullKeyword', range }],
      };
    case 'UnionTypeAnnotation':
      return { type: 'TSUnionType' };
    case 'ArrayTypeAnnotation':
      return { type: 'TSArrayType' };
    case 'TypeParameterDeclaration':
    case 'TypeParameterInstantiation':
      return { type: `TS${type}` };
    case 'TypeParameter':
      return { type: 'TSTypeParameter', name: { type: 'Identifier', name: node.name, range } };
    default:
      return /Type(?:Annotation|Operator|Predicate)$|AccessType$/.test(type)
        ? { type: KEYWORDS[type] ?? 'TSAnyKeyword' }
        : undefined;
  }
}

function localOf(parameter: unknown): unknown {
  return isRawNode(parameter) && parameter.type === 'ComponentParameter'
    ? parameter.local
    : parameter;
}

/** The fields to overwrite, when `node` is one of Flow's own. */
function twinOf(node: RawNode): Fields | undefined {
  const { type, range } = node;
  switch (type) {
    case 'TypeCastExpression':
    case 'AsExpression':
      return { type: 'TSAsExpression' };
    case 'AsConstExpression':
      return { type: 'TSAsExpression', typeAnnotation: anyAt([range[1], range[1]]) };
    case 'TypeAlias':
    case 'OpaqueType':
    case 'InterfaceDeclaration':
      return { type: 'TSTypeAliasDeclaration', typeAnnotation: node.right ?? anyAt(range) };
    case 'EnumDeclaration':
      return { type: 'TSEnumDeclaration', body: { type: 'TSEnumBody', members: [], range } };
    case 'ComponentDeclaration':
    case 'HookDeclaration':
      return { type: 'FunctionDeclaration', params: [node.params].flat().map(localOf) };
    case 'ClassImplements':
      return { type: 'TSClassImplements', expression: node.id };
    case 'PropertyDefinition':
      // `count: number;` only gives a type.
      return !node.value && node.typeAnnotation ? { type, declare: true } : undefined;
    case 'ImportDeclaration':
    case 'ImportSpecifier':
      return /^type/.test(String(node.importKind)) ? { type, importKind: 'type' } : undefined;
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      return node.exportKind === 'type' ? { type } : undefined;
    default:
      return type.startsWith('Declare') ? { type: 'EmptyStatement' } : typeFor(node);
  }
}

/** True when the tree had anything of Flow in it. */
function rename(program: RawNode, visitorKeys: Tree['visitorKeys']): boolean {
  let isFlow = false;
  const pending = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const twin = twinOf(node);
    isFlow ||= twin !== undefined;
    Object.assign(node, twin);
    for (const child of childrenOf(node, visitorKeys)) pending.push(child);
  }
  return isFlow;
}

function refusalFor(error: unknown): Refusal {
  const message = error instanceof Error ? error.message : String(error);
  if (/call stack|too many nested|out of bounds/i.test(message))
    return { kind: 'refused', cause: 'limit', reason: TOO_DEEP };
  const [, words = message, line = '1'] = /^(.*) \((\d+):\d+\)/.exec(message) ?? [];
  return { kind: 'refused', cause: 'flow', reason: `syntax error: ${words}`, line: Number(line) };
}

/** Nothing when `text` shows no sign of Flow. `standard` are the visitor keys of the other trees. */
export function parseFlow(
  text: string,
  standard: Tree['visitorKeys'],
): Script | Refusal | undefined {
  if (!loaded) {
    const hermes = createRequire(import.meta.url)('hermes-parser') as Hermes;
    loaded = { hermes, visitorKeys: { ...hermes.FlowVisitorKeys, ...standard } };
  }
  const { hermes, visitorKeys } = loaded;
  try {
    const program = hermes.parse(text, { flow: 'all', allowReturnOutsideFunction: true });
    if (!rename(program, visitorKeys) && !hasFlowPragma(text)) return undefined;
    const { comments } = program;
    program.parent = undefined;
    return {
      kind: 'script',
      program: program as unknown as TSESTree.Program,
      comments,
      visitorKeys,
    };
  } catch (error) {
    return refusalFor(error);
  }
}
