import { invocationThrough, parameterAt, variableHolding, type Invocation } from './functions.ts';
import { accessOn, keyOf } from './keys.ts';
import { memo } from './memo.ts';
import { closest, isCall, isClass, isFunction, type FunctionNode, type Node } from './nodes.ts';
import { readsOf, variableOf, type Variable } from './scopes.ts';
import { parentOf, rewrap, unwrap } from './wrappers.ts';

export interface Callers {
  readonly invocations: readonly Invocation[];
  /** The function goes nowhere else, so no other call exists. */
  readonly isComplete: boolean;
}

/** The calls of `fn` in its own file: in place, by its name, or as the parameter of an IIFE. */
export const callersOf = memo((fn: FunctionNode): Callers => {
  const isConstructor = fn.parent.type === 'MethodDefinition' && fn.parent.kind === 'constructor';
  const made = (isConstructor ? closest(fn, isClass) : undefined) ?? fn;
  const holder = variableHolding(made) ?? iifeParameterFor(made);
  const ownName = made.type === 'FunctionExpression' && made.id ? variableOf(made.id) : undefined;
  const uses: Node[] = [
    ...(holder ? readsOf(holder) : [made]),
    ...(ownName ? readsOf(ownName) : []),
  ];
  const invocations = uses.flatMap((use) => invocationThrough(use) ?? []);
  const staysPut = (use: Node): boolean =>
    invocationThrough(use) !== undefined || keyOf(accessOn(use) ?? use) === 'prototype';
  return {
    invocations,
    isComplete: uses.every(staysPut) && !isExported(holder) && !isAssignedOnward(made),
  };
});

/** The `factory` of `(function (factory) { … })(node)`. */
function iifeParameterFor(node: Node): Variable | undefined {
  const call = parentOf(node);
  const callee = isCall(call) ? unwrap(call.callee) : undefined;
  if (!isCall(call) || !isFunction(callee)) return undefined;
  return parameterAt(
    callee,
    call.arguments.findIndex((each) => each === rewrap(node)),
  );
}

/** True when `export` stands before the declaration. */
export function isExported(variable: Variable | undefined): boolean {
  return !!variable?.defs.some((each) =>
    (each.type === 'Variable' ? each.parent : each.node).parent.type.startsWith('Export'),
  );
}

/** `a.b = f = function () {}` */
function isAssignedOnward(node: Node): boolean {
  const parent = parentOf(node);
  return parent?.type === 'AssignmentExpression' && parent.parent.type !== 'ExpressionStatement';
}
