import { resolve } from 'node:path';
import type { TypeOracle, TypePart } from '@pattern-hygiene/core';
import type { TSESLint } from '@typescript-eslint/utils';
import type ts from 'typescript';

// Only TypeScript's types are imported, so the flags are written out. They are part of its public API.
const CLASS = 32;
const INTERFACE = 64;
const OBJECT_LITERAL = 4096;

/** Asks the parser's type checker, where it has one. */
export function typeOracleOf({
  parserServices,
}: Readonly<TSESLint.SourceCode>): TypeOracle | undefined {
  const { program, esTreeNodeToTSNodeMap: nodes } = parserServices ?? {};
  if (!program || !nodes) return undefined;
  return (node) => {
    if (!nodes.has(node)) return [];
    const checker = program.getTypeChecker();
    const declared = checker.getTypeAtLocation(nodes.get(node));
    const type = checker.getNonNullableType(checker.getBaseConstraintOfType(declared) ?? declared);
    return (type.isUnion() ? type.types : [type]).map((part) => partOf(part, program));
  };
}

function partOf(type: ts.Type, program: ts.Program): TypePart {
  const symbol = type.getSymbol();
  const declaration = symbol?.valueDeclaration ?? symbol?.declarations?.[0];
  if (!symbol || !declaration) return { kind: 'other' };
  const file = declaration.getSourceFile();
  const isConstructor = type.getConstructSignatures().length > 0;
  if (program.isSourceFileDefaultLibrary(file))
    return isConstructor ? { kind: 'other' } : { kind: 'library', name: symbol.name };
  if (file.isDeclarationFile) return { kind: 'other' };
  const place = { path: resolve(file.fileName), offset: declaration.end };
  const flags: number = symbol.flags;
  if (flags & CLASS) return { kind: isConstructor ? 'static' : 'class', ...place };
  if (flags & OBJECT_LITERAL) return { kind: 'literal', ...place };
  return flags & INTERFACE
    ? { kind: 'interface', path: place.path, name: symbol.name }
    : { kind: 'other' };
}
