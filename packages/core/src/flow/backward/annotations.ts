import { isBuiltinConstructor } from '../../models/platform.ts';
import type { Node, TSESTree } from '../../syntax/nodes.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { typeNamed } from '../../syntax/scopes.ts';
import { valuesOfImport } from './modules.ts';
import {
  ANYTHING,
  instanceOf,
  native,
  primitive,
  union,
  type Possible,
  type PrimitiveType,
} from '../value.ts';
import type { Values } from './values.ts';

const KEYWORDS: Readonly<Record<string, PrimitiveType>> = {
  TSStringKeyword: 'string',
  TSNumberKeyword: 'number',
  TSBooleanKeyword: 'boolean',
  TSBigIntKeyword: 'bigint',
  TSSymbolKeyword: 'symbol',
  TSUndefinedKeyword: 'undefined',
  TSVoidKeyword: 'undefined',
  TSNullKeyword: 'null',
};

/** What a type says that a value is. An interface says nothing: any object may fit it. */
export function valuesOfAnnotation(type: Node, values: Values): Possible {
  switch (type.type) {
    case 'TSTypeAnnotation':
      return values.annotated(type.typeAnnotation);
    case 'TSUnionType':
      return union(type.types.map(values.annotated));
    case 'TSArrayType':
    case 'TSTupleType':
      return [native('Array', type)];
    case 'TSTypeOperator':
      return type.operator === 'readonly' && type.typeAnnotation
        ? values.annotated(type.typeAnnotation)
        : ANYTHING;
    case 'TSLiteralType':
      return values.possible(type.literal);
    case 'TSThisType':
      return values.receiverIn(thisOwnerOf(type));
    case 'TSTypeQuery':
      return type.exprName.type === 'Identifier' ? values.possible(type.exprName) : ANYTHING;
    case 'TSTypeReference':
      return valuesOfReference(type, values);
    default: {
      const keyword = KEYWORDS[type.type];
      return keyword ? [primitive(keyword)] : ANYTHING;
    }
  }
}

function valuesOfReference(type: TSESTree.TSTypeReference, values: Values): Possible {
  const { typeName } = type;
  if (typeName.type === 'TSQualifiedName' && typeName.left.type === 'Identifier') {
    return instancesOf(values.member(values.possible(typeName.left), typeName.right.name));
  }
  if (typeName.type !== 'Identifier') return ANYTHING;
  const definitions = typeNamed(typeName)?.defs.map((each) => each.node);
  if (!definitions) return valuesOfGlobalType(typeName.name, type, values);
  // An interface of a class's name only adds to the class.
  const definition = definitions.find((each) => each.type !== 'TSInterfaceDeclaration');
  switch (definition?.type) {
    case 'ClassDeclaration':
    case 'ClassExpression':
      return instancesOf(values.possible(definition));
    case 'TSTypeAliasDeclaration':
      return values.annotated(definition.typeAnnotation);
    case 'TSTypeParameter':
      return definition.constraint ? values.annotated(definition.constraint) : ANYTHING;
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'TSImportEqualsDeclaration':
      return instancesOf(valuesOfImport(definition, values));
    default:
      return ANYTHING;
  }
}

/** A function or a constant may share its name with an unrelated type, so only a class counts. */
function instancesOf(constructors: Possible): Possible {
  return constructors.every(({ kind }) => kind === 'class' || kind === 'builtin')
    ? constructors.map(instanceOf)
    : ANYTHING;
}

function valuesOfGlobalType(
  name: string,
  type: TSESTree.TSTypeReference,
  values: Values,
): Possible {
  const [argument] = type.typeArguments?.params ?? [];
  if (argument && /^(?:Readonly|Required|NonNullable)$/.test(name))
    return values.annotated(argument);
  const constructor = name.replace(/^Readonly(?=Array|Map|Set)/, '');
  // `Object` and `Function` fit nearly anything.
  return isBuiltinConstructor(constructor) && name !== 'Object' && name !== 'Function'
    ? [native(constructor, type)]
    : ANYTHING;
}
