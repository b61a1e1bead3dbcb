import { dottedNameOf, helperNameOf, keyOf, stringOf } from '../../syntax/keys.ts';
import { closest, isClass, isField, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { valuesAwaited, valuesOfCall, valuesOfNew } from './calls.ts';
import { elementsOf } from './elements.ts';
import { defaultExportOf } from './modules.ts';
import { valuesOfSharedLiteral } from './shared-globals.ts';
import { valuesOfTypedPart } from './typed-parts.ts';
import {
  agreed,
  ANYTHING,
  classValue,
  functionValue,
  isNullish,
  native,
  objectValue,
  orElse,
  primitive,
  prototypeFor,
  union,
  UNKNOWN,
  type Possible,
} from '../value.ts';
import type { Values } from './values.ts';
import { valuesOfName } from './variables.ts';

/** Everything that `node` may hold. Callers go through `Values.possible`, which remembers the answer. */
export function evaluate(node: Node, values: Values): Possible {
  switch (node.type) {
    case 'Identifier':
      return valuesOfName(node, values);
    case 'ThisExpression':
      return values.receiverIn(thisOwnerOf(node));
    case 'Super':
      return valuesOfSuper(node, values);
    case 'MemberExpression':
      return orElse(valuesOfAccess(node, values), () =>
        valuesOfTypedPart(node.object, keyOf(node), values),
      );
    case 'CallExpression':
      return valuesOfCall(node, values);
    case 'NewExpression':
      return valuesOfNew(node, values);
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return [functionValue(node)];
    case 'ClassDeclaration':
    case 'ClassExpression':
      return [classValue(node)];
    case 'ObjectExpression':
      return valuesOfSharedLiteral(node, values) ?? [objectValue(node)];
    case 'ArrayExpression':
      return [native('Array', node)];
    case 'Literal':
    case 'TemplateLiteral':
      return valuesOfLiteral(node);
    case 'ChainExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSInstantiationExpression':
      return values.possible(node.expression);
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return orElse(values.possible(node.expression), () => values.annotated(node.typeAnnotation));
    case 'SequenceExpression':
      return values.possible(node.expressions.at(-1) ?? node);
    case 'ConditionalExpression':
      return union([values.possible(node.consequent), values.possible(node.alternate)]);
    case 'LogicalExpression':
      return valuesOfLogical(node, values);
    case 'AssignmentExpression':
      return valuesOfAssignment(node, values);
    case 'BinaryExpression':
      return valuesOfOperation(node.operator, node, values);
    case 'UnaryExpression':
      return valuesOfUnary(node);
    case 'UpdateExpression':
      return [primitive('number')];
    case 'ImportExpression':
      return [native('Promise', node)];
    case 'AwaitExpression':
      return union(values.possible(node.argument).map((value) => valuesAwaited(value, values)));
    default:
      return ANYTHING;
  }
}

function valuesOfLiteral(node: TSESTree.Literal | TSESTree.TemplateLiteral): Possible {
  const text = stringOf(node);
  if (text !== undefined) return [{ kind: 'primitive', type: 'string', text }];
  if (node.type === 'TemplateLiteral') return [primitive('string')];
  if ('regex' in node) return [native('RegExp', node)];
  if ('bigint' in node) return [primitive('bigint')];
  return [
    primitive(node.value === null ? 'null' : typeof node.value === 'number' ? 'number' : 'boolean'),
  ];
}

function valuesOfAccess(node: TSESTree.MemberExpression, values: Values): Possible {
  const wrapped = keyOf(node) === 'default' ? moduleWrappedBy(node.object) : undefined;
  if (wrapped) return defaultExportOf(values.possible(wrapped), values);
  const present = values.possible(node.object).filter((value) => !isNullish(value));
  if (present.every((value) => value === UNKNOWN)) return ANYTHING;
  const key = keyOf(node);
  if (key !== undefined && !/^\d/.test(key)) return values.member(present, key);
  const keys = key === undefined ? values.stringsOf(node.property) : undefined;
  if (keys) return union(keys.map((each) => values.member(present, each)));
  return agreed(values.possible(node.property)) === primitive('number')
    ? elementsOf(node.object, values)
    : ANYTHING;
}

/** The `require('x')` of `var x = __importDefault(require('x'))`. */
function moduleWrappedBy(name: Node): Node | undefined {
  const declarator = name.type === 'Identifier' ? variableOf(name)?.defs[0]?.node : undefined;
  const call = declarator?.type === 'VariableDeclarator' ? declarator.init : undefined;
  if (call?.type !== 'CallExpression') return undefined;
  return /^(?:importDefault|interopRequireDefault|toESM)$/.test(helperNameOf(call) ?? '')
    ? call.arguments[0]
    : undefined;
}

function valuesOfSuper(node: TSESTree.Super, values: Values): Possible {
  const owner = thisOwnerOf(node);
  const member = isField(owner) || owner.type === 'StaticBlock' ? owner : owner.parent;
  if (member?.type === 'Property')
    return union(values.possible(member.parent).map(values.parentsOf));
  const home = member && closest(member, isClass);
  if (!home) return ANYTHING;
  const isCalled = node.parent.type === 'CallExpression';
  const isStatic = member.type === 'StaticBlock' || ('static' in member && member.static);
  return values.parentsOf(isCalled || isStatic ? classValue(home) : prototypeFor(classValue(home)));
}

function valuesOfLogical(node: TSESTree.LogicalExpression, values: Values): Possible {
  if (node.operator === '&&') {
    // The left side comes through only when it is falsy, which no object is.
    const left = values
      .possible(node.left)
      .filter((value) => value.kind === 'primitive' && value.type !== 'boolean');
    return union([left, values.possible(node.right)]);
  }
  // `_super.call(this) || this` is how TypeScript compiles a call of `super`.
  if (node.right.type === 'ThisExpression' && node.left.type !== 'Identifier') {
    const call = node.left.type === 'LogicalExpression' ? node.left.right : node.left;
    if (call.type === 'CallExpression' && call.arguments[0]?.type === 'ThisExpression')
      return values.possible(node.right);
  }
  if (isDefaultingItself(node)) return values.possible(node.right);
  return union([
    values.possible(node.left).filter((value) => !isNullish(value)),
    values.possible(node.right),
  ]);
}

/** `App = App || {}`: whatever `App` held before comes from its other writes, which count by themselves. */
function isDefaultingItself({ parent, left }: TSESTree.LogicalExpression): boolean {
  if (parent.type === 'VariableDeclarator')
    return parent.id.type === 'Identifier' && parent.id.name === dottedNameOf(left);
  if (parent.type !== 'AssignmentExpression' || unwrap(left).type !== 'MemberExpression')
    return false;
  const name = dottedNameOf(parent.left);
  return name !== undefined && name === dottedNameOf(left);
}

function valuesOfAssignment(node: TSESTree.AssignmentExpression, values: Values): Possible {
  // In `var proto = F.prototype = {}`, `proto` is the prototype.
  if (node.operator === '=')
    return values.possible(keyOf(unwrap(node.left)) === 'prototype' ? node.left : node.right);
  if (node.operator === '||=' || node.operator === '??=' || node.operator === '&&=') {
    return union([
      values.possible(node.left).filter((value) => !isNullish(value)),
      values.possible(node.right),
    ]);
  }
  return valuesOfOperation(node.operator.slice(0, -1), node, values);
}

function valuesOfOperation(
  operator: string,
  { left, right }: { left: Node; right: Node },
  values: Values,
): Possible {
  if (/^(?:[=!]==?|[<>]=?|in|instanceof)$/.test(operator)) return [primitive('boolean')];
  const typeOf = (side: Node): string | undefined => {
    const value = values.of(side);
    return value.kind === 'primitive' ? value.type : undefined;
  };
  const rightType = typeOf(right);
  if (operator !== '+') return [primitive(rightType === 'bigint' ? 'bigint' : 'number')];
  if (rightType === 'string') return [primitive('string')];
  const leftType = typeOf(left);
  if (leftType === 'string') return [primitive('string')];
  return leftType === 'number' && rightType === 'number'
    ? [primitive('number')]
    : [primitive('string'), primitive('number')];
}

function valuesOfUnary({ operator, argument }: TSESTree.UnaryExpression): Possible {
  if (operator === 'void') return [primitive('undefined')];
  if (operator === 'typeof') return [primitive('string')];
  if (operator === '!' || operator === 'delete') return [primitive('boolean')];
  return [primitive('bigint' in argument && argument.bigint ? 'bigint' : 'number')];
}
