import { isInitialiserName } from '../../models/vocabulary.ts';
import { isSetUpName } from '../../models/construction.ts';
import { constructorOf, nameOf, targetOf } from '../../syntax/functions.ts';
import { dottedNameOf, methodCallOn } from '../../syntax/keys.ts';
import {
  enclosingFunction,
  isFunction,
  type CallNode,
  type ClassNode,
  type FunctionNode,
  type Node,
} from '../../syntax/nodes.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import { isConstructorFunction } from '../../flow/backward/this-values.ts';
import { classValue, functionValue, type Value } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';

/** A function that is meant for `new`, or a class with its `constructor`. */
export interface Constructor {
  /** The code that runs for each instance. */
  readonly fn: FunctionNode;
  /** What follows `new`. */
  readonly node: FunctionNode | ClassNode | CallNode;
  readonly value: Value;
  readonly name: string;
  /** `fn` is a method that does the constructor's work. */
  readonly isDelegated?: boolean;
}

export function matchConstructor(fn: Node | undefined): Constructor | undefined {
  if (!isFunction(fn)) return undefined;
  if (fn.parent.type === 'MethodDefinition' && fn.parent.kind === 'constructor') {
    const node = fn.parent.parent.parent;
    return { fn, node, value: classValue(node), name: nameOf(node) ?? 'the class' };
  }
  return isConstructorFunction(fn)
    ? { fn, node: fn, value: functionValue(fn), name: nameOf(fn) ?? 'the constructor' }
    : undefined;
}

/** A constructor, or a method that sets up each instance: one that the constructor calls, or the `initialize` of a class helper. */
export function matchInitialiser(
  fn: FunctionNode | undefined,
  values: Values,
): Constructor | undefined {
  const constructor = matchConstructor(fn);
  if (constructor || !fn || fn.type === 'ArrowFunctionExpression') return constructor;
  const method = nameOf(fn);
  if (method === undefined || !isSetUpName(method)) return undefined;
  const [receiver, ...others] = values.receiverIn(fn);
  if (receiver?.kind !== 'instance' || others.length > 0) return undefined;
  const value = receiver.of;
  if (value.kind === 'assembled') {
    const name = dottedNameOf(targetOf(value.node) ?? value.node) ?? 'the class';
    return isInitialiserName(method)
      ? { fn, node: value.node, value, name, isDelegated: true }
      : undefined;
  }
  const own = matchConstructor(
    value.kind === 'class'
      ? constructorOf(value.node)
      : value.kind === 'function'
        ? value.node
        : undefined,
  );
  const isCalled =
    own &&
    receiverUsesOf(own.fn).some(
      (use) => methodCallOn(use)?.name === method && enclosingFunction(use) === own.fn,
    );
  return isCalled ? { ...own, fn, isDelegated: true } : undefined;
}
