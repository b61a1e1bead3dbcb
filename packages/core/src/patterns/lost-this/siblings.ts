// Where we cannot tell which object `this` is, the way that its methods are written still shows which belong together.
import { isDescriptor } from '../../flow/backward/this-values.ts';
import { isTestBlock } from '../../models/libraries/test-runners.ts';
import { isTableOfMethods } from '../../models/vocabulary.ts';
import { accessesOfKey, readsOfKey } from '../../syntax/reads.ts';
import { nameOf, targetOf } from '../../syntax/functions.ts';
import { callOf, dottedNameOf, keyOf, methodCallOn, propertyOf } from '../../syntax/keys.ts';
import { contains, isCall, isFunction, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { receiverUsesOf, thisOwnerOf } from '../../syntax/receivers.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';

/** The name of a prototype, a literal that is one or describes one, or a function that gives its `this` methods. */
type Home = string | Node;

function isGivenThis(fn: Node): boolean {
  const call = methodCallOn(fn)?.call ?? parentOf(fn);
  return isCall(call) && call.arguments.at(-1)?.type === 'ThisExpression';
}

function homeOfObject(object: Node): Home | undefined {
  const self = unwrap(initialValueOf(object) ?? object);
  if (self.type === 'ThisExpression') return homeAround(self) ?? thisOwnerOf(self);
  const name = dottedNameOf(object) ?? '';
  return isTableOfMethods(name) ? name : undefined;
}

/** `fn`, or the outermost of the callbacks around it that have no use for a `this` of their own. */
export function outermostCallbackOf(fn: Node): Node {
  const around = thisOwnerOf(fn);
  const taker = parentOf(around);
  const isCallback =
    around.type === 'FunctionExpression' &&
    isCall(taker) &&
    taker.arguments.some((each) => each === around);
  return isCallback && receiverUsesOf(around).length === 0 ? outermostCallbackOf(around) : fn;
}

/** What the method around `node` is a method of. */
export function homeAround(node: Node): Home | undefined {
  let method = thisOwnerOf(node);
  while (isFunction(method) && isGivenThis(method)) method = thisOwnerOf(method);
  const target = targetOf(method);
  if (target?.type === 'MemberExpression') return homeOfObject(target.object);
  const literal = method.parent?.type === 'Property' ? method.parent.parent : undefined;
  if (!literal) return undefined;
  // `Object.create(base, { draw: { value: function () {} } })`
  if (literal.parent.type === 'Property' && isDescriptor(literal)) return literal.parent.parent;
  return keyOf(targetOf(literal) ?? literal) === 'prototype' ? literal : undefined;
}

/** Past this many accesses under one key, only the first are looked at. */
export const MOST_ACCESSES = 200;

/** The accesses of `name`, up to that many, in the file that `node` is in. */
export function accessesBeside(node: Node, name: string): TSESTree.MemberExpression[] {
  return accessesOfKey(sourceOf(node), name).slice(0, MOST_ACCESSES);
}

/** True for a method that its file and `user` only ever hand to others, with no `this`. What it uses says nothing about its owner. */
export function isOnlyLent(method: Node, user: SourceFile = sourceOf(method)): boolean {
  const name =
    isFunction(method) && method.type !== 'FunctionDeclaration' ? nameOf(method) : undefined;
  if (name === undefined || name === 'constructor') return false;
  // In `hooks.before(shared.before)` the callee only shares the name.
  const isTestHook = isTestBlock(name);
  const files = [...new Set([sourceOf(method), user])];
  const reads = files
    .flatMap((source) => readsOfKey(source, name))
    .filter((read) => !isTestHook || !callOf(read));
  const isLent = (read: Node): boolean => {
    const parent = parentOf(read);
    if (isCall(parent))
      return (
        parent.arguments.at(-1) === read &&
        !parent.arguments.some(({ type }) => type === 'ThisExpression')
      );
    const target = targetOf(read);
    return target?.type === 'MemberExpression' && target.object.type !== 'ThisExpression';
  };
  return reads.length > 0 && reads.every(isLent);
}

/** True when the methods beside the one around `fn` give their object the member `name`, or use it. */
export function isKnownToSiblings(name: string, fn: Node): boolean {
  const home = homeAround(outermostCallbackOf(fn));
  if (home === undefined) return false;
  if (typeof home !== 'string' && propertyOf(home, name)) return true;
  return accessesBeside(fn, name).some(
    (access) => !contains(fn, access) && homeOfObject(access.object) === home,
  );
}
