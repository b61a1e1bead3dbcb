import { isGlobalName } from '../../syntax/globals.ts';
import { keyOf } from '../../syntax/keys.ts';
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
import { elementsOf } from './elements.ts';
import { valuesOfGlobal } from './globals.ts';
import { valuesOfState } from './hooks.ts';
import { valuesOfImport } from './modules.ts';
import { valuesOfParameter } from './parameters.ts';
import { valuesOfSharedGlobal } from './shared-globals.ts';
import { valuesOfTypedPart } from './typed-parts.ts';
import {
  ANYTHING,
  isNullish,
  native,
  orElse,
  primitive,
  scopeValue,
  union,
  type Possible,
} from '../value.ts';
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
  const type =
    'typeAnnotation' in target && !target.type.startsWith('TS') ? target.typeAnnotation : undefined;
  return orElse(valuesGivenTo(rewrap(target), values), () =>
    type ? values.annotated(type) : ANYTHING,
  );
}

function valuesGivenTo(target: Node, values: Values): Possible {
  const { parent } = target;
  if (isFunction(parent)) return valuesOfParameter(parent, target, values);
  switch (parent?.type) {
    case 'VariableDeclarator':
      return parent.init
        ? values.possible(parent.init)
        : valuesOfLoopVariable(parent.parent.parent, values);
    case 'AssignmentExpression':
      return values.possible(/^(?:\|\||\?\?|&&)?=$/.test(parent.operator) ? parent.right : parent);
    case 'UpdateExpression':
      return [primitive('number')];
    case 'AssignmentPattern':
      return union([
        values.written(parent).filter((value) => value !== primitive('undefined')),
        values.possible(parent.right),
      ]);
    case 'TSParameterProperty':
      return values.written(parent);
    case 'Property': {
      const key = keyOf(parent);
      const holders = values.written(parent.parent).filter((value) => !isNullish(value));
      if (key === undefined) return ANYTHING;
      return orElse(holders.length > 0 ? values.member(holders, key) : ANYTHING, () =>
        valuesOfTypedPart(parent.parent, key, values),
      );
    }
    case 'ArrayPattern':
      return valuesOfItem(parent, target, values);
    case 'RestElement':
      return parent.parent.type === 'ObjectPattern' ? ANYTHING : [native('Array')];
    default:
      return valuesOfLoopVariable(parent, values);
  }
}

/** `const [a, b] = [x, y]` */
function valuesOfItem(pattern: TSESTree.ArrayPattern, target: Node, values: Values): Possible {
  const list = pattern.parent.type === 'VariableDeclarator' ? pattern.parent.init : undefined;
  if (list?.type === 'CallExpression' && pattern.elements[0] === target)
    return valuesOfState(list, values);
  if (
    list?.type !== 'ArrayExpression' ||
    list.elements.some((item) => item?.type === 'SpreadElement')
  )
    return ANYTHING;
  const item = list.elements[pattern.elements.findIndex((each) => each === target)];
  return item ? values.possible(item) : ANYTHING;
}

function valuesOfLoopVariable(loop: Node | undefined, values: Values): Possible {
  if (loop?.type === 'ForInStatement') return [primitive('string')];
  return loop?.type === 'ForOfStatement' && !loop.await ? elementsOf(loop.right, values) : ANYTHING;
}
