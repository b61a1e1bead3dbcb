import { isCapitalised } from '../../models/construction.ts';
import { INERT_CALLS } from '../../models/natives.ts';
import { isDescribed } from '../../models/platform.ts';
import { specifierOfRequire } from '../../syntax/exports.ts';
import { invocationThrough } from '../../syntax/functions.ts';
import { dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { loadsIn } from '../../syntax/loads.ts';
import { memo } from '../../syntax/memo.ts';
import {
  closest,
  isFunction,
  type CallNode,
  type Node,
  type NodeType,
} from '../../syntax/nodes.ts';
import { originOf } from '../../syntax/origins.ts';
import { variableOf } from '../../syntax/scopes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';

const GLOBAL_OBJECTS = new Set(['globalThis', 'window', 'self', 'global']);
const HOISTED = new Set<NodeType>([
  'ImportDeclaration',
  'FunctionDeclaration',
  'ExportNamedDeclaration',
]);

/** True when loading `source` only declares things and fills in prototypes, so that it does not matter when it loads. */
export const isInertFile = memo((source: SourceFile): boolean => {
  const runsOnLoad = (node: Node): boolean =>
    !closest(node, (around) => isFunction(around) && !invocationThrough(around));
  const calls = [...source.nodes('CallExpression'), ...source.nodes('NewExpression')].filter(
    runsOnLoad,
  );
  const targets = source
    .nodes('AssignmentExpression')
    .filter(runsOnLoad)
    .map(({ left }) => unwrap(left));
  // What it reads while it loads may not be set up yet: `process.env.LOCALE`, `window.config`.
  const readsWorld = source
    .nodes('MemberExpression')
    .some((access) => readsOthersState(access) && runsOnLoad(access));
  const loadsForEffect = loadsIn(source).some(
    ({ node, specifier }) => !specifier.startsWith('.') && isUnused(node),
  );
  return (
    !readsWorld &&
    !loadsForEffect &&
    calls.every(onlyDefines) &&
    targets.every(isOwnOrPrototype) &&
    !source.nodes('AwaitExpression').some(runsOnLoad)
  );
});

/** True for an ES module that holds nothing but functions. They are hoisted, and so are there in whatever order a cycle loads. */
export function holdsOnlyFunctions(source: SourceFile): boolean {
  return source.program.body.every((statement) => {
    const inner =
      statement.type === 'ExportNamedDeclaration'
        ? (statement.declaration ?? statement)
        : statement;
    if (inner.type !== 'ExpressionStatement') return HOISTED.has(inner.type);
    const { expression } = inner;
    if (expression.type !== 'AssignmentExpression' || !isFunction(expression.right)) return false;
    const { root, path } = originOf(expression.left);
    return root.type === 'Identifier' && !variableOf(root) && path[0] === 'prototype';
  });
}

function readsOthersState(access: Node): boolean {
  const { root, path } = originOf(access);
  if (root.type === 'CallExpression')
    return access.type === 'MemberExpression' && access.object !== root;
  if (root.type !== 'Identifier' || path.includes('prototype')) return false;
  const definition = variableOf(root)?.defs[0];
  if (definition) return definition.type === 'ImportBinding';
  const [global = ''] = [root.name, ...path].filter((name) => !GLOBAL_OBJECTS.has(name));
  return (
    global !== 'module' && global !== 'exports' && !(isCapitalised(global) && isDescribed(global))
  );
}

function isUnused(load: Node): boolean {
  return load.type === 'ImportDeclaration'
    ? load.specifiers.length === 0
    : load.parent?.type === 'ExpressionStatement';
}

function onlyDefines(call: CallNode): boolean {
  const callee = unwrap(call.callee);
  const isIife =
    isFunction(callee) || (callee.type === 'MemberExpression' && isFunction(unwrap(callee.object)));
  return (
    isIife ||
    specifierOfRequire(call) !== undefined ||
    keyOf(callee) === '__defineGetter__' ||
    INERT_CALLS.has(dottedNameOf(callee))
  );
}

function isOwnOrPrototype(target: Node): boolean {
  const { root, path } = originOf(target);
  if (path.includes('prototype') || root.type === 'ObjectExpression') return true;
  if (root.type !== 'Identifier') return false;
  const definition = variableOf(root)?.defs[0];
  return definition
    ? definition.type !== 'ImportBinding'
    : root.name === 'exports' || root.name === 'module';
}
