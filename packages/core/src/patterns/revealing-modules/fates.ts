import { invocationThrough } from '../../syntax/functions.ts';
import { callOf, dottedNameOf, keyOf, matchMethodCall } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import {
  contains,
  isFunction,
  type CallNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { isCopyingCall } from '../../syntax/property-writes.ts';
import { isConstant, variableOf, type Variable } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { parentOf, rewrap, unwrap } from '../../syntax/wrappers.ts';
import { functionWrappedBy, timingOfArgument, timingOfListener, type Timing } from './callbacks.ts';
import { ownerOf, type Owner } from './owners.ts';

/** One thing that happens to a function, or to an object that holds it. */
export type Fate =
  /** It lands in a variable of the module, or under `key` of the object in there. */
  | { readonly kind: 'held'; readonly variable: Variable; readonly key: string | undefined }
  | { readonly kind: Timing; readonly at: Node };

const KEEPING_BUILTINS = /^Object\.(?:freeze|seal|preventExtensions|create)$/;
const DEFINING_BUILTINS = /^Object\.definePropert(?:y|ies)$/;
const COLLECTING = /^(?:push|unshift|add|set)$/;
export const CONVERTING = /^(?:toString|valueOf|then)$/;
const FRESH = /^(?:Object|Array|Function|ArrowFunction|Class)(?:Expression|Declaration)$/;

/** Where the value of `node` goes. `key` is the property of that value which matters, if only one does. */
export function fatesOf(node: Node, owner: Owner, key?: string): Fate[] {
  if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') {
    return [...(node.id ? fatesOfStore(node.id, node, owner, key) : []), ...fatesOfExport(node)];
  }
  const value = rewrap(node);
  const { parent } = value;
  switch (parent?.type) {
    case 'Property':
      return parent.value === value ? fatesOf(parent.parent, owner, keyOf(parent)) : [];
    case 'MethodDefinition':
    case 'PropertyDefinition':
    case 'AccessorProperty':
      return fatesOf(parent.parent.parent, owner);
    case 'ConditionalExpression':
      return parent.test === value ? [] : fatesOf(parent, owner, key);
    case 'SequenceExpression':
      return parent.expressions.at(-1) === value ? fatesOf(parent, owner, key) : [];
    case 'LogicalExpression':
      return fatesOf(parent, owner, key);
    case 'AwaitExpression':
      return [...fatesOfConversion(parent, key), ...fatesOf(parent, owner, key)];
    case 'BinaryExpression':
    case 'UnaryExpression':
      return fatesOfConversion(parent, key);
    case 'ArrayExpression':
    case 'ObjectExpression':
    case 'SpreadElement':
    case 'ClassDeclaration':
    case 'ClassExpression':
      return fatesOf(parent, owner);
    case 'MemberExpression':
      return parent.object === value ? fatesOfAccess(parent, owner) : [];
    case 'CallExpression':
      return parent.callee === value
        ? [{ kind: 'called', at: parent }]
        : fatesOfArgument(value, parent, owner, key);
    case 'NewExpression':
      // The instance carries the methods of its constructor.
      return parent.callee === value
        ? [{ kind: 'called', at: parent }, ...fatesOf(parent, owner)]
        : fatesOfArgument(value, parent, owner, key);
    case 'TaggedTemplateExpression':
      return [{ kind: 'called', at: parent }];
    case 'VariableDeclarator':
      return [...fatesOfStore(parent.id, parent, owner, key), ...fatesOfExport(parent.parent)];
    case 'AssignmentExpression':
      return parent.right === value
        ? [...fatesOfStore(parent.left, parent, owner, key), ...fatesOf(parent, owner, key)]
        : [];
    case 'ReturnStatement':
    case 'ArrowFunctionExpression': {
      const fn = ownerOf(value);
      const call =
        fn !== owner && isFunction(fn) && !fn.async && !fn.generator
          ? invocationThrough(fn)?.call
          : undefined;
      return call ? fatesOf(call, owner, key) : [{ kind: 'stored', at: value }];
    }
    case 'ExportDefaultDeclaration':
    case 'ExportSpecifier':
    case 'TSExportAssignment':
    case 'JSXExpressionContainer':
    case 'YieldExpression':
      return [{ kind: 'stored', at: value }];
    case 'ExpressionStatement':
    case 'IfStatement':
    case 'TSTypeQuery':
    case 'TSTypeReference':
      return [];
    default:
      return [{ kind: 'handed', at: value }];
  }
}

/** `'' + object` and `await object` call one of its methods. */
export function fatesOfConversion(operation: Node, key: string | undefined): Fate[] {
  const mayConvert =
    /^(?:Binary|Unary|Await)Expression$/.test(operation.type) && CONVERTING.test(key ?? '');
  return mayConvert ? [{ kind: 'handed', at: operation }] : [];
}

function fatesOfExport(declaration: Node): Fate[] {
  return declaration.parent?.type.startsWith('Export') ? [{ kind: 'stored', at: declaration }] : [];
}

function fatesOfAccess(access: TSESTree.MemberExpression, owner: Owner): Fate[] {
  const call = callOf(access);
  return call && keyOf(access) === 'bind' ? fatesOf(call, owner) : fatesOf(access, owner);
}

function fatesOfArgument(
  value: Node,
  call: CallNode,
  owner: Owner,
  key: string | undefined,
): Fate[] {
  const [first] = call.arguments;
  const name = dottedNameOf(call.callee) ?? '';
  if (functionWrappedBy(call) === value) return fatesOf(call, owner);
  if (KEEPING_BUILTINS.test(name)) return fatesOf(call, owner, key);
  const isCopy = call.type === 'CallExpression' && isCopyingCall(call);
  if (first && (isCopy || DEFINING_BUILTINS.test(name))) {
    const filled =
      first === value || FRESH.test(unwrap(first).type)
        ? []
        : fatesOfMember(first, isCopy ? key : undefined, call, owner);
    return [...filled, ...fatesOf(call, owner, isCopy ? key : undefined)];
  }
  const method = matchMethodCall(call);
  if (method && COLLECTING.test(method.name)) {
    const fates = fatesOfMember(method.object, undefined, call, owner);
    return fates.map((fate) => (fate.kind === 'held' ? fate : { kind: 'subscribed', at: call }));
  }
  return [{ kind: timingOfArgument(call, owner), at: call }];
}

function localVariableOf(name: Node, owner: Owner): Variable | undefined {
  const variable = name.type === 'Identifier' ? variableOf(name) : undefined;
  return variable && contains(owner, variable.scope.block) ? variable : undefined;
}

function fatesOfStore(left: Node, at: Node, owner: Owner, key: string | undefined): Fate[] {
  const target = unwrap(left);
  if (target.type === 'MemberExpression')
    return fatesOfMember(target.object, keyOf(target), at, owner);
  if (target.type !== 'Identifier')
    return nodesWithin(target, 'Identifier').flatMap((name) =>
      fatesOfStore(name, at, owner, undefined),
    );
  const variable = localVariableOf(target, owner);
  return [variable ? { kind: 'held', variable, key } : { kind: 'stored', at }];
}

/** The fates of what is put into `holder[key]`. */
function fatesOfMember(holder: Node, key: string | undefined, at: Node, owner: Owner): Fate[] {
  let [root, rootKey] = [unwrap(holder), key];
  while (root.type === 'MemberExpression') [root, rootKey] = [unwrap(root.object), keyOf(root)];
  const variable = localVariableOf(root, owner);
  const stored: Fate = {
    kind: key?.startsWith('on') ? timingOfListener(key, owner) : 'stored',
    at,
  };
  if (!variable) return [stored];
  const held: Fate = { kind: 'held', variable, key: rootKey };
  // Others can reach an object that the module did not make.
  return holdsFreshObject(variable) ? [held] : [held, stored];
}

const holdsFreshObject = memo((variable: Variable): boolean => {
  const [definition] = variable.defs;
  if (!definition || definition.type === 'Parameter' || !isConstant(variable)) return false;
  const made =
    definition.node.type === 'VariableDeclarator' ? definition.node.init : definition.node;
  return !!made && FRESH.test(unwrap(made).type) && parentOf(definition.name) === definition.node;
});
