import { isStartUpCall } from '../../models/vocabulary.ts';
import { invocationThrough } from '../../syntax/functions.ts';
import { calledNameOf } from '../../syntax/keys.ts';
import {
  enclosingFunction,
  isCall,
  isFunction,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import type { Variable } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';

/** The function or file that makes a module. The code that stands directly in it is the module's set-up. */
export type Owner = FunctionNode | TSESTree.Program;

export function ownerOf(node: Node): Owner {
  return enclosingFunction(node) ?? sourceOf(node).program;
}

export function belongsTo(variable: Variable, owner: Owner): boolean {
  return variable.scope.variableScope.block === owner;
}

/** True for code that runs once: a file, an IIFE, and the factory of a UMD or AMD wrapper. */
export function isModuleWrapper(owner: Owner): boolean {
  if (owner.type === 'Program' || invocationThrough(owner)) return true;
  const call = parentOf(owner);
  return isCall(call) && (isFunction(unwrap(call.callee)) || isStartUpCall(calledNameOf(call)));
}
