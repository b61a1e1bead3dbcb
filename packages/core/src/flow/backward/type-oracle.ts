import { isBuiltinConstructor } from '../../models/platform.ts';
import { dottedNameOf } from '../../syntax/keys.ts';
import type { ClassNode, Node } from '../../syntax/nodes.ts';
import { typeNamed } from '../../syntax/scopes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import {
  ANYTHING,
  classValue,
  instanceOf,
  native,
  objectValue,
  union,
  type Possible,
} from '../value.ts';
import type { Values } from './values.ts';

/** One part of a union, as a type checker sees it. `offset` is where the declaration's last token ends. */
export type TypePart =
  | {
      readonly kind: 'class' | 'static' | 'literal';
      readonly path: string;
      readonly offset: number;
    }
  | { readonly kind: 'interface'; readonly path: string; readonly name: string }
  | { readonly kind: 'library'; readonly name: string }
  | { readonly kind: 'other' };

/** The parts of the type of a node in the file under analysis, without `null` and `undefined`. */
export type TypeOracle = (node: Node) => readonly TypePart[];

export function instancesOfType(parts: readonly TypePart[], values: Values): Possible {
  const all = union(parts.map((part) => valuesOfPart(part, values)));
  return all.length > 0 ? all : ANYTHING;
}

function classesIn(source: SourceFile | undefined): ClassNode[] {
  return source ? [...source.nodes('ClassDeclaration'), ...source.nodes('ClassExpression')] : [];
}

function valuesOfPart(part: TypePart, values: Values): Possible {
  if (part.kind === 'other') return ANYTHING;
  if (part.kind === 'library')
    return isBuiltinConstructor(part.name) && !/^(?:Object|Function)$/.test(part.name)
      ? [native(part.name)]
      : ANYTHING;
  const source = values.project.load(part.path);
  if (part.kind === 'interface') {
    const classes = [...new Set([...classesIn(source), ...classesIn(values.entry)])];
    const implementations = classes.filter((node) => implementsInterface(node, part.name));
    return implementations.length > 0
      ? implementations.map((node) => instanceOf(classValue(node)))
      : ANYTHING;
  }
  if (part.kind === 'literal') {
    const literal = source?.nodes('ObjectExpression').find(({ range }) => range[1] === part.offset);
    return literal ? [objectValue(literal)] : ANYTHING;
  }
  const node = classesIn(source).find(({ range }) => range[1] === part.offset);
  if (!node) return ANYTHING;
  return [part.kind === 'static' ? classValue(node) : instanceOf(classValue(node))];
}

function implementsInterface(node: ClassNode, name: string): boolean {
  // The default parser leaves `implements` out, whatever the types say.
  const clauses = 'implements' in node ? node.implements : [];
  return clauses.some(
    ({ expression }) =>
      dottedNameOf(expression) === name &&
      expression.type === 'Identifier' &&
      typeNamed(expression),
  );
}
