import { keyOf, matchMethodCall } from '../../syntax/keys.ts';
import { isNamed, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { typeNamed, variableOf } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { listBehind, listHolding } from './list-items.ts';
import type { Values } from './values.ts';

const DEEPEST = 12;

/** The type that TypeScript's annotations give `node`, through properties, the items of lists and the values of maps. */
export function declaredTypeOf(node: Node, values: Values, depth = 0): Node | undefined {
  if (depth > DEEPEST) return undefined;
  const typeOf = (each: Node | null | undefined): Node | undefined => {
    const type = each ? declaredTypeOf(each, values, depth + 1) : undefined;
    return type && definitionOf(type, values, depth + 1);
  };
  if (node.type === 'ChainExpression' || node.type === 'TSNonNullExpression')
    return typeOf(node.expression);
  if ((node.type === 'Identifier' || node.type === 'ObjectPattern') && node.typeAnnotation)
    return node.typeAnnotation.typeAnnotation;
  const binding = node.type === 'Identifier' ? variableOf(node)?.defs[0]?.name : undefined;
  if (binding && binding !== node) return typeOf(binding);
  const list = listHolding(node, values);
  if (list) return itemTypeOf(typeOf(list));

  switch (node.type) {
    case 'Identifier':
      if (node.parent.type !== 'Property') return typeOf(initialValueOf(node));
      return node.parent.parent.type === 'ObjectPattern'
        ? propertyTypeOf(typeOf(node.parent.parent), keyOf(node.parent))
        : undefined;
    case 'ObjectPattern':
      return node.parent.type === 'VariableDeclarator' ? typeOf(node.parent.init) : undefined;
    case 'MemberExpression': {
      const name = keyOf(node);
      const fields = name === undefined ? [] : values.members(values.of(node.object), name);
      return propertyTypeOf(typeOf(node.object), name) ?? fields.find(({ type }) => type)?.type;
    }
    case 'CallExpression': {
      const callee = values.of(node.callee);
      if (callee.kind === 'function') return callee.node.returnType?.typeAnnotation;
      const method = matchMethodCall(node);
      return method?.name === 'get'
        ? argumentOf(typeOf(method.object), /^(?:Readonly|Weak)?Map$/, 1)
        : typeOf(listBehind(node));
    }
    default:
      return undefined;
  }
}

/** `type` past its aliases, `readonly` and `| undefined`; for an interface, its body. */
function definitionOf(type: Node, values: Values, depth: number): Node | undefined {
  const next = (each: Node | undefined): Node | undefined =>
    each && depth < DEEPEST ? definitionOf(each, values, depth + 1) : undefined;
  if (type.type === 'TSTypeAnnotation') return next(type.typeAnnotation);
  if (type.type === 'TSTypeOperator' && type.operator === 'readonly')
    return next(type.typeAnnotation);
  if (type.type === 'TSUnionType') {
    const [only, ...others] = type.types.filter(
      (each) => each.type !== 'TSUndefinedKeyword' && each.type !== 'TSNullKeyword',
    );
    return others.length === 0 ? next(only) : type;
  }
  if (type.type !== 'TSTypeReference' || type.typeName.type !== 'Identifier') return type;
  const local = typeNamed(type.typeName)?.defs[0]?.node;
  const declaration = local?.type === 'ImportSpecifier' ? exportedTypeFor(local, values) : local;
  if (declaration?.type === 'TSInterfaceDeclaration') return declaration.body;
  return declaration?.type === 'TSTypeAliasDeclaration' ? next(declaration.typeAnnotation) : type;
}

function exportedTypeFor(
  { imported, parent }: TSESTree.ImportSpecifier,
  { project }: Values,
): Node | undefined {
  const home = parent.source ? project.import(sourceOf(parent), parent.source.value) : undefined;
  const declarations = home
    ? [...home.nodes('TSInterfaceDeclaration'), ...home.nodes('TSTypeAliasDeclaration')]
    : [];
  return declarations.find(
    (each) => each.parent.type === 'ExportNamedDeclaration' && isNamed(imported, each.id.name),
  );
}

function argumentOf(type: Node | undefined, names: RegExp, index: number): Node | undefined {
  if (
    type?.type !== 'TSTypeReference' ||
    type.typeName.type !== 'Identifier' ||
    typeNamed(type.typeName)
  )
    return undefined;
  return names.test(type.typeName.name) ? type.typeArguments?.params[index] : undefined;
}

export function itemTypeOf(list: Node | undefined): Node | undefined {
  return list?.type === 'TSArrayType'
    ? list.elementType
    : argumentOf(list, /^(?:Readonly)?(?:Array|Set)$/, 0);
}

function propertyTypeOf(holder: Node | undefined, name: string | undefined): Node | undefined {
  const members =
    holder?.type === 'TSInterfaceBody'
      ? holder.body
      : holder?.type === 'TSTypeLiteral'
        ? holder.members
        : [];
  const member = members.find((each) => name !== undefined && keyOf(each) === name);
  return member?.type === 'TSPropertySignature'
    ? member.typeAnnotation?.typeAnnotation
    : argumentOf(holder, /^Record$/, 1);
}
