import { nameOf } from '../../syntax/functions.ts';
import { isFunction, type ClassNode, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { isConstructorFunction } from '../../values/this-values.ts';
import { classValue, functionValue, type Value } from '../../values/value.ts';

/** A function that is meant for `new`, or a class with its `constructor`. */
export interface Constructor {
  /** The code that runs for each instance. */
  readonly fn: FunctionNode;
  /** What follows `new`. */
  readonly node: FunctionNode | ClassNode;
  readonly value: Value;
  readonly name: string;
}

export function matchConstructor(fn: Node | undefined): Constructor | undefined {
  if (!isFunction(fn)) return undefined;
  if (fn.parent.type === 'MethodDefinition' && fn.parent.kind === 'constructor') {
    const node = fn.parent.parent.parent;
    return { fn, node, value: classValue(node), name: nameOf(node) ?? 'the class' };
  }
  return isConstructorFunction(fn) ? { fn, node: fn, value: functionValue(fn), name: nameOf(fn) ?? 'the constructor' } : undefined;
}
