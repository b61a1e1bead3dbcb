// One step forward: from a place that has the value to the next ones.
import { isBuiltinMethodName } from '../../models/platform.ts';
import { ANY, AWAITED, ITEM, RETURNED } from '../../models/row.ts';
import { callOf } from '../../syntax/keys.ts';
import { decoratorsOf, isCall, isClass, isFunction, type Node } from '../../syntax/nodes.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { accessAt, isLoad } from '../accesses.ts';
import { edgesFrom, edgesWithin, keyAt, type Edge, type Key } from '../edges.ts';
import { isPropertyKey, mayBeSameKey, pathIterated, type Path } from '../paths.ts';
import type { Trace, Uses } from '../use.ts';
import { followArgument, followReceiver } from './arguments.ts';
import { followCallee, followFunctionMethod, followResult } from './invocations.ts';
import { followName } from './names.ts';
import { followOperand } from './operands.ts';
import { followDefinition, followParameterProperty, storeInLiteral, storeInto } from './slots.ts';
import type { Walk } from './walk.ts';

export function follow(walk: Walk): Uses {
  return walk.run(({ trace, isWrite }) => {
    if (isWrite) followTarget(walk, trace);
    else followExpression(walk, trace);
  });
}

function followExpression(walk: Walk, trace: Trace): void {
  const { at } = trace;
  const { parent } = at;
  if (isFunction(at) || isClass(at)) {
    if (at.id) walk.receives(at.id, trace);
    if (decoratorsOf(at).length > 0) walk.escape(trace, 'callee');
    const isStatement = at.type === 'FunctionDeclaration' || at.type === 'ClassDeclaration';
    if (isStatement && parent?.type !== 'ExportDefaultDeclaration') return;
  }
  if (followDefinition(walk, trace)) return;
  if (isCall(parent)) {
    if (parent.callee === at) followCallee(walk, parent, trace);
    else followArgument(walk, parent, trace);
    return;
  }
  const edges = edgesFrom(at);
  for (const edge of edges) cross(walk, edge, trace);
  if (edges.length === 0) followOperand(walk, trace);
}

function followTarget(walk: Walk, trace: Trace): void {
  const target = unwrap(trace.at);
  if (target.type === 'Identifier') {
    followName(walk, target, trace);
  } else if (target.type === 'MemberExpression') {
    for (const key of namesOf(keyAt(target), walk)) storeInto(walk, target.object, key, trace);
  } else {
    if (target.type === 'TSParameterProperty') followParameterProperty(walk, target, trace);
    for (const edge of edgesWithin(target)) cross(walk, edge, trace);
  }
}

/** What a key may be called. One that cannot be told is `ANY`. */
function namesOf(key: Key, { values }: Walk): readonly string[] {
  return typeof key === 'string' ? [key] : (values.stringsOf(key) ?? [ANY]);
}

function cross(walk: Walk, edge: Edge, trace: Trace): void {
  const { step, to } = edge;
  const { path } = trace;
  const arrive = (next: Path | undefined): void => {
    if (next && edge.isWrite) walk.receives(to, trace, { path: next });
    else if (next) walk.yields(to, trace, { path: next });
  };
  switch (step.kind) {
    case 'copy':
      if (step.only) walk.useOfWhole(trace, { kind: 'test', site: to });
      // What is followed is an object or a function, and so is never falsy.
      arrive(step.only === 'falsy' ? undefined : path);
      break;
    case 'await':
      walk.useOfWhole(trace, { kind: 'await', site: to });
      arrive(path[0] === AWAITED ? path.slice(1) : path);
      break;
    case 'iterate':
      walk.useOfWhole(trace, { kind: 'iterate', site: to });
      arrive(pathIterated(path, step.key));
      break;
    case 'spread': {
      walk.useOfWhole(trace, { kind: step.of === 'items' ? 'iterate' : 'copy', site: to });
      const item = pathIterated(path, ITEM);
      if (step.of === 'items') arrive(item && [ITEM, ...item]);
      else arrive(path[0] !== undefined && isPropertyKey(path[0]) ? path : undefined);
      break;
    }
    case 'store':
      if (step.key === RETURNED && isFunction(to)) followResult(walk, to, trace);
      else for (const key of namesOf(step.key, walk)) storeInLiteral(walk, to, key, trace);
      break;
    case 'load':
      followLoad(walk, edge.isWrite ? to.parent : to, namesOf(step.key, walk), trace);
  }
}

/** `value.key`, and `const { key } = value`. */
function followLoad(walk: Walk, at: Node | undefined, keys: readonly string[], trace: Trace): void {
  if (at?.type !== 'MemberExpression' && at?.type !== 'Property') return;
  if (at.type === 'MemberExpression' && followFunctionMethod(walk, at, trace)) return;
  const access = accessAt(at);
  const assignment = access.kind === 'write' ? parentOf(at) : undefined;
  const content = assignment?.type === 'AssignmentExpression' ? assignment.right : undefined;
  for (const key of keys)
    walk.useOfWhole(trace, {
      kind: access.kind,
      site: at,
      key: key === ANY ? undefined : key,
      content,
    });

  const [head, ...path] = trace.path;
  const call = callOf(at);
  const isTaken =
    head !== undefined && isLoad(access) && keys.some((key) => mayTake(key, head, !!call));
  if (isTaken) {
    // A name is seldom the key that was computed where the value was stored.
    const basis =
      head === ANY && !keys.includes(ANY) && !/^\d/.test(keys[0] ?? '') ? 'guess' : trace.basis;
    if (at.type === 'Property') walk.receives(at.value, trace, { path, basis });
    else walk.yields(at, trace, { path, basis });
  }
  if (call) followReceiver(walk, call, trace, isTaken);
}

function mayTake(key: string, held: string, isCalled: boolean): boolean {
  // After `list[i] = f`, neither `list.forEach(…)` nor `list.length` is `f`.
  if (held === ANY && (key === 'length' || (isCalled && isBuiltinMethodName(key)))) return false;
  return mayBeSameKey(key, held);
}
