import { dottedNameOf, helperNameOf, keyOf, stringOf } from '../../syntax/keys.ts';
import { closest, isClass, isField, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { valuesOfCall, valuesOfNew } from './calls.ts';
import { edgesInto } from '../edges.ts';
import { valuesOfDeclaredType } from './declared-types.ts';
import { defaultExportOf } from './modules.ts';
import { narrowed } from './narrowing.ts';
import { valuesOfSharedLiteral } from './shared-globals.ts';
import { valuesAcross } from './steps.ts';
import {
  ANYTHING,
  classValue,
  functionValue,
  native,
  objectValue,
  orElse,
  primitive,
  prototypeFor,
  union,
  type Possible,
} from '../value.ts';
import type { Values } from './values.ts';
import { valuesOfName } from './variables.ts';

/** Everything that `node` may hold. Callers go through `Values.possible`, which remembers the answer. */
export function evaluate(node: Node, values: Values): Possible {
  switch (node.type) {
    case 'Identifier': {
      const held = valuesOfName(node, values);
      return values.reach === 'project' ? narrowed(held, node, values) : held;
    }
    case 'ThisExpression':
      return values.receiverIn(thisOwnerOf(node));
    case 'Super':
      return valuesOfSuper(node, values);
    case 'CallExpression':
      return orElse(valuesOfCall(node, values), () => valuesOfDeclaredType(node, values));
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
    case 'ImportExpression':
      return [native('Promise', node)];
    case 'Literal':
    case 'TemplateLiteral':
      return valuesOfLiteral(node);
    case 'BinaryExpression':
      return valuesOfOperation(node.operator, node, values);
    case 'UnaryExpression':
      return valuesOfUnary(node);
    case 'UpdateExpression':
      return [primitive('number')];
    default: {
      const held = valuesOfIdiom(node, values) ?? valuesAcross(edgesInto(node), values);
      return orElse(held, () => valuesOfDeclaredType(node, values));
    }
  }
}

/** Where an expression means something more exact than its edges say. */
function valuesOfIdiom(node: Node, values: Values): Possible | undefined {
  switch (node.type) {
    case 'MemberExpression': {
      const wrapped = keyOf(node) === 'default' ? moduleWrappedBy(node.object) : undefined;
      return wrapped && defaultExportOf(values.possible(wrapped), values);
    }
    case 'LogicalExpression':
      return isCompiledSuperCall(node) || isDefaultingItself(node)
        ? values.possible(node.right)
        : undefined;
    case 'AssignmentExpression':
      if (edgesInto(node).length === 0)
        return valuesOfOperation(node.operator.slice(0, -1), node, values);
      // In `var proto = F.prototype = {}`, `proto` is the prototype.
      return node.operator === '=' && keyOf(unwrap(node.left)) === 'prototype'
        ? values.possible(node.left)
        : undefined;
    default:
      return undefined;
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

/** `_super.call(this) || this` is how TypeScript compiles a call of `super`. */
function isCompiledSuperCall({ left, operator, right }: TSESTree.LogicalExpression): boolean {
  const call = left.type === 'LogicalExpression' ? left.right : left;
  const passesThis = call.type === 'CallExpression' && call.arguments[0]?.type === 'ThisExpression';
  return operator === '||' && right.type === 'ThisExpression' && passesThis;
}

/** `App = App || {}`: whatever `App` held before comes from its other writes, which count by themselves. */
function isDefaultingItself({ parent, left, operator }: TSESTree.LogicalExpression): boolean {
  if (operator === '&&') return false;
  if (parent.type === 'VariableDeclarator')
    return parent.id.type === 'Identifier' && parent.id.name === dottedNameOf(left);
  if (parent.type !== 'AssignmentExpression' || unwrap(left).type !== 'MemberExpression')
    return false;
  const name = dottedNameOf(parent.left);
  return name !== undefined && name === dottedNameOf(left);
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
