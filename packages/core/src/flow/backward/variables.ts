import { isGlobalName } from '../../syntax/globals.ts';
import { isFunction, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { reachingWritesOf } from '../../syntax/reaching-writes.ts';
import {
  definitionsOf,
  variableOf,
  writesOf,
  type Definition,
  type Variable,
} from '../../syntax/scopes.ts';
import { rewrap } from '../../syntax/wrappers.ts';
import { edgesOnto } from '../edges.ts';
import { valuesOfDeclaredType } from './declared-types.ts';
import { valuesOfGlobal } from './globals.ts';
import { valuesOfImport } from './modules.ts';
import { valuesOfParameter } from './parameters.ts';
import { valuesOfReplacement } from './narrowing.ts';
import { valuesOfSharedGlobal } from './shared-globals.ts';
import { valuesAcross } from './steps.ts';
import { ANYTHING, native, orElse, primitive, scopeValue, union, type Possible } from '../value.ts';
import type { Values } from './values.ts';

/** A variable that is written more often than this holds anything. */
const MOST_WRITES = 40;

export function valuesOfName(name: TSESTree.Identifier, values: Values): Possible {
  const variable = variableOf(name);
  if (!variable) return valuesOfGlobal(name, values);
  // `var app;` leaves it to another script.
  if (isOnlyDeclared(variable) && isGlobalName(name))
    return valuesOfSharedGlobal(name.name, values) ?? ANYTHING;
  const definitions = definitionsOf(variable);
  const reaching = reachingWritesOf(variable, name, MOST_WRITES);
  const declared = reaching?.isOverwritten
    ? []
    : definitions.map((each, index) => valuesOfDefinition(each, index, values));
  const held = reaching ? union([...declared, ...reaching.writes.map(values.written)]) : ANYTHING;
  const [first] = definitions;
  const type = first?.name.type === 'Identifier' ? first.name.typeAnnotation : undefined;
  return orElse(held.length > 0 ? held : ANYTHING, () =>
    type ? values.annotated(type) : ANYTHING,
  );
}

function isOnlyDeclared(variable: Variable): boolean {
  const isBare = ({ type, name }: Definition): boolean =>
    type === 'Variable' && !('typeAnnotation' in name && name.typeAnnotation);
  return variable.defs.every(isBare) && writesOf(variable).length === 0;
}

/** What a declaration gives by itself. An initialiser counts as a write. */
function valuesOfDefinition(definition: Definition, index: number, values: Values): Possible {
  switch (definition.node.type) {
    case 'VariableDeclarator':
    case 'TSDeclareFunction':
      return [];
    case 'TSModuleDeclaration':
      // A later block only adds to what has the name already.
      return index === 0 ? [scopeValue(definition.node)] : [];
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
    case 'TSImportEqualsDeclaration':
      return valuesOfImport(definition.node, values);
    default:
      return definition.type === 'Parameter'
        ? values.written(definition.name)
        : values.possible(definition.node);
  }
}

/** What lands in `target`, a name or a pattern that is being declared or assigned. */
export function valuesOfWrite(target: Node, values: Values): Possible {
  const given = orElse(valuesGivenTo(rewrap(target), values), () =>
    valuesOfDeclaredType(target, values),
  );
  return values.reach === 'project'
    ? orElse(given, () => valuesOfReplacement(target, values))
    : given;
}

function valuesGivenTo(target: Node, values: Values): Possible {
  const { parent } = target;
  if (isFunction(parent)) return valuesOfParameter(parent, target, values);
  if (parent?.type === 'RestElement' && isFunction(parent.parent)) return [native('Array')];
  if (parent?.type === 'UpdateExpression') return [primitive('number')];
  const loop =
    parent?.type === 'VariableDeclarator' && !parent.init ? parent.parent.parent : parent;
  if (loop?.type === 'ForInStatement') return [primitive('string')];
  return loop?.type === 'ForOfStatement' && loop.await
    ? ANYTHING
    : valuesAcross(edgesOnto(target), values);
}
