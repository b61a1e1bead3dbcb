import { targetOf } from '../../syntax/functions.ts';
import { accessOn, keyOf } from '../../syntax/keys.ts';
import { isCall, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import { readsOf, variableOf, type Variable } from '../../syntax/scopes.ts';
import { isDeleted, isWriteTarget } from '../../syntax/targets.ts';
import { parentOf, rewrap } from '../../syntax/wrappers.ts';
import { parameterTaking } from '../../flow/backward/handovers.ts';
import type { Values } from '../../flow/backward/values.ts';

/** The types whose methods can be called on a primitive. */
export const BOXED_TYPES: ReadonlySet<string> = new Set([
  'String',
  'Number',
  'Boolean',
  'BigInt',
  'Symbol',
  'Object',
]);

/** Built-ins that convert their arguments, and so treat `new String('a')` as `'a'`. */
const CONVERTS = [
  /^(?:String|Number|BigInt|RegExp|parse(?:Int|Float)|isNaN|isFinite|(?:en|de)codeURI(?:Component)?|btoa|atob)$/,
  /^(?:JSON\.(?:parse|stringify)|Object\.(?:keys|values|entries)|Array\.from|Math\.\w+|String\.\w+)$/,
  /^(?:(?:String|RegExp|Number)\.prototype\.\w+|Array\.prototype\.join)$/,
];

/** In sloppy code `this` is a box around the primitive, and a parameter is not. Finds a place that can tell them apart. */
export function findSeenBox(fn: FunctionNode, values: Values): Node | undefined {
  const followed = new Set<Variable>();
  const isSeen = (use: Node): boolean => {
    const target = targetOf(use);
    // `reversed(this)` is what `this.reversed()` has become, when that extension was moved first.
    const alias =
      target?.type === 'Identifier' && !isUsedOnward(use)
        ? variableOf(target)
        : parameterTaking(use, values);
    if (!alias) return !isBlindToBox(use, values);
    if (followed.has(alias)) return false;
    followed.add(alias);
    return readsOf(alias).some(isSeen);
  };
  return receiverUsesOf(fn).find(isSeen);
}

function isUsedOnward(value: Node): boolean {
  const parent = parentOf(value);
  return parent?.type === 'AssignmentExpression' && parent.parent.type !== 'ExpressionStatement';
}

function isBlindToBox(use: Node, values: Values): boolean {
  const access = accessOn(use);
  if (access) return !isWriteTarget(access) && !isDeleted(access) && keyOf(access) !== '__proto__';
  const parent = parentOf(use);
  if (isCall(parent)) {
    const callee = values.of(parent.callee);
    return callee.kind === 'builtin' && CONVERTS.some((paths) => paths.test(callee.path));
  }
  switch (parent?.type) {
    case 'BinaryExpression': {
      if (!/^[=!]=$/.test(parent.operator))
        return !/^(?:[=!]==|instanceof|in)$/.test(parent.operator);
      return (
        values.of(parent.left === rewrap(use) ? parent.right : parent.left).kind === 'primitive'
      );
    }
    case 'UnaryExpression':
      return /^[-+~]$/.test(parent.operator);
    case 'AssignmentExpression':
      return !/^(?:\|\||&&|\?\?)?=$/.test(parent.operator);
    case 'TemplateLiteral':
      return parent.parent.type !== 'TaggedTemplateExpression';
    case 'MemberExpression':
    case 'SpreadElement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'UpdateExpression':
      return true;
    default:
      return false;
  }
}
