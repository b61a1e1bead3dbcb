// The expression that makes an object, and the expressions around it that yield the same one.
import { models } from '../../models/lookup.ts';
import { FREEZERS, GLOBAL_NAMES } from '../../models/module-idioms.ts';
import { targetOf } from '../../syntax/functions.ts';
import { calledNameOf, dottedNameOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import { isFunction, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { isCopyingCall } from '../../syntax/property-writes.ts';
import { definitionsOf, variableOf, writesOf, type Variable } from '../../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { valueWrittenBy } from '../../syntax/targets.ts';
import { rewrap, unwrap } from '../../syntax/wrappers.ts';
import { ownerOf } from './owners.ts';

function returnsFirstArgument(call: TSESTree.CallExpression): boolean {
  if (isCopyingCall(call) || FREEZERS.has(calledNameOf(call))) return true;
  return models()
    .byPath.get(dottedNameOf(call.callee) ?? '')
    .flatMap(({ moves = [] }) => moves)
    .some(([from, to]) => from[0] === 0 && to[0] === 'result' && from.length + to.length === 2);
}

/** The expression around `node` that surely yields the same object: `x = node`, `Object.seal(node)`. */
export function passedOnBy(node: Node): Node | undefined {
  const value = rewrap(node);
  const { parent } = value;
  if (parent?.type === 'AssignmentExpression')
    return parent.operator === '=' && parent.right === value ? parent : undefined;
  const isFirstArgument = parent?.type === 'CallExpression' && parent.arguments[0] === value;
  return isFirstArgument && returnsFirstArgument(parent) ? parent : undefined;
}

/** `node` and each expression around it that passes it on, innermost first. */
export function passageOf(node: Node): Node[] {
  const next = passedOnBy(node);
  return next ? [node, ...passageOf(next)] : [node];
}

function innermostOf(node: Node): Node {
  const outer = unwrap(node);
  const [argument] = outer.type === 'CallExpression' ? outer.arguments : [];
  const inner = outer.type === 'AssignmentExpression' ? outer.right : argument;
  return inner && passedOnBy(inner) === outer ? innermostOf(inner) : outer;
}

/** The variables that the statement around `node` puts its value in. */
export function variablesGiven(node: Node): Variable[] {
  return passageOf(node)
    .map(targetOf)
    .flatMap((target) => variableOf(target) ?? []);
}

/** The one thing that a variable is ever given, past the assignments and calls that pass it on. */
export function soleValueOf(variable: Variable): Node | undefined {
  const declared = definitionsOf(variable).filter(
    ({ node }) => node.type !== 'VariableDeclarator' && node.type !== 'TSDeclareFunction',
  );
  const writes = writesOf(variable);
  const [write] = writes;
  if (declared.length + writes.length !== 1) return undefined;
  if (!write) return declared[0]?.type === 'FunctionName' ? declared[0].node : undefined;
  const given = valueWrittenBy(write);
  const isInSetUp = ownerOf(write) === variable.scope.variableScope.block;
  return given && isInSetUp ? innermostOf(given) : undefined;
}

/** True for `{}`, a function and `Object.create(…)`, also as in `App || (App = {})`. */
export function mayMakeObject(node: Node): boolean {
  const inner = innermostOf(node);
  if (inner.type === 'LogicalExpression') return mayMakeObject(inner.right);
  if (inner.type === 'ConditionalExpression')
    return mayMakeObject(inner.consequent) || mayMakeObject(inner.alternate);
  if (inner.type === 'CallExpression') return dottedNameOf(inner.callee) === 'Object.create';
  return inner.type === 'ObjectExpression' || isFunction(inner);
}

/** `App.util` for that, `window.App.util` and `root.App.util` alike. */
export function pathOf(node: Node): string | undefined {
  const keys = dottedNameOf(node)?.split('.');
  return keys?.slice(keys.length > 1 && GLOBAL_NAMES.has(keys[0]) ? 1 : 0).join('.');
}

const assignmentsByPath = memo((source: SourceFile) =>
  groupBy(source.nodes('AssignmentExpression'), ({ left }) => pathOf(left)),
);

/** The assignments in its file to the same name or path as `holder`. */
export function assignmentsTo(holder: Node): readonly TSESTree.AssignmentExpression[] {
  return assignmentsByPath(sourceOf(holder)).get(pathOf(holder) ?? '') ?? [];
}
