// A property holds all that is ever written to it. These tests use the order within one function to rule a write out.
import { routeOf, type Trace } from '../../flow/use.ts';
import { targetOf } from '../../syntax/functions.ts';
import { dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { contains, isFunction, runsBefore, type Node } from '../../syntax/nodes.ts';
import { isAssigned } from '../../syntax/reads.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { accessesBeside } from './siblings.ts';

/** `const old = a.m; a.m = function () {}` keeps what was there before. */
export function isSavedBefore(read: Node, write: Node): boolean {
  let content = write;
  while (content.type === 'AssignmentExpression') content = unwrap(content.right);
  const isReplacement = content !== write && isFunction(content);
  return isReplacement && runsBefore(read, write) && targetOf(read)?.type === 'Identifier';
}

/** In `a.m = fresh; use(a.m)`, the read finds nothing that some other `store` has put there. */
function isReplacedFor(read: Node, store: Node): boolean {
  return accessesBeside(read, keyOf(read) ?? '').some((target) => {
    const write = target.parent;
    const block = write.parent?.type === 'ExpressionStatement' ? write.parent.parent : undefined;
    if (!block || !isAssigned(target) || dottedNameOf(target) !== dottedNameOf(read)) return false;
    if (contains(write, store) || contains(write, read)) return false;
    const isStoredBetween = runsBefore(write, store) && runsBefore(store, read);
    return contains(block, read) && runsBefore(write, read) && !isStoredBetween;
  });
}

/** True when the way to `trace` leads through a read of a property that cannot see the write before it. */
export function isOverwrittenOnTheWay(trace: Trace): boolean {
  return routeOf(trace).some(({ at, previous }) => {
    const store = previous?.at;
    if (at.type !== 'MemberExpression' || store?.type !== 'MemberExpression') return false;
    const isLoadOfStore = isAssigned(store) && !isAssigned(at) && sourceOf(at) === sourceOf(store);
    return isLoadOfStore && (isSavedBefore(at, store.parent) || isReplacedFor(at, store));
  });
}
