// An interface does not say which object fits it, but it may name the class of each of its properties.
import { keyOf } from '../../syntax/keys.ts';
import { closest, isClass, type Node } from '../../syntax/nodes.ts';
import { typeNamed, variableOf } from '../../syntax/scopes.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { ANYTHING, type Possible } from '../value.ts';
import type { Values } from './values.ts';

/** `type A = B; type B = A` leads nowhere. */
const DEEPEST = 8;

/** What the type of `holder`, an expression or a pattern, says of its property `key`; without a key, of any of its entries. */
export function valuesOfTypedPart(holder: Node, key: string | undefined, values: Values): Possible {
  const type = typeOfPart(declaredTypeOf(holder, 0), key, 0);
  return type ? values.annotated(type) : ANYTHING;
}

function declaredTypeOf(holder: Node, depth: number): Node | undefined {
  const node = unwrap(holder);
  if (depth > DEEPEST) return undefined;
  if (node.type === 'ObjectPattern') {
    const init = node.parent.type === 'VariableDeclarator' ? node.parent.init : undefined;
    return node.typeAnnotation ?? (init ? declaredTypeOf(init, depth + 1) : undefined);
  }
  if (node.type === 'Identifier') {
    const name = variableOf(node)?.defs[0]?.name;
    return name?.type === 'Identifier' ? name.typeAnnotation : undefined;
  }
  const key = node.type === 'MemberExpression' ? keyOf(node) : undefined;
  if (node.type !== 'MemberExpression' || key === undefined) return undefined;
  if (node.object.type !== 'ThisExpression')
    return typeOfPart(declaredTypeOf(node.object, depth + 1), key, 0);
  const home = closest(node, isClass);
  const field = home?.body.body.find((member) => keyOf(member) === key);
  if (field?.type === 'PropertyDefinition') return field.typeAnnotation;
  // `class View extends Component<Props>`
  return key === 'props' ? home?.superTypeArguments?.params[0] : undefined;
}

function typeOfPart(
  type: Node | undefined,
  key: string | undefined,
  depth: number,
): Node | undefined {
  if (!type || depth > DEEPEST) return undefined;
  const inFirstOf = (types: readonly Node[]): Node | undefined =>
    types.map((each) => typeOfPart(each, key, depth + 1)).find(Boolean);
  switch (type.type) {
    case 'TSTypeAnnotation':
    case 'TSTypeAliasDeclaration':
      return inFirstOf([type.typeAnnotation]);
    case 'TSIntersectionType':
      return inFirstOf(type.types);
    case 'TSTypeLiteral':
      return inFirstOf(type.members);
    case 'TSInterfaceDeclaration':
      return inFirstOf(type.body.body);
    case 'TSPropertySignature':
      return key !== undefined && keyOf(type) === key ? type.typeAnnotation : undefined;
    case 'TSIndexSignature':
      return key === undefined ? type.typeAnnotation : undefined;
    case 'TSTypeReference': {
      if (type.typeName.type !== 'Identifier') return undefined;
      const declarations = typeNamed(type.typeName)?.defs.map(({ node }) => node);
      const given = type.typeArguments?.params ?? [];
      if (declarations) return inFirstOf(declarations);
      if (type.typeName.name === 'Record') return given[1];
      return /^(?:Readonly|Required|Partial)$/.test(type.typeName.name)
        ? inFirstOf(given)
        : undefined;
    }
    default:
      return undefined;
  }
}
