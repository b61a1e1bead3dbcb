// A property holds all that is ever written to it. These tests use the order within one function to rule a write out.
import { isAssigned } from '../../syntax/reads.ts';
import { targetOf } from '../../syntax/functions.ts';
import { keyOf } from '../../syntax/keys.ts';
import { contains, isFunction, runsBefore, type Node } from '../../syntax/nodes.ts';
import { textOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { accessesBeside } from './siblings.ts';

/** `const old = a.m; a.m = function () {}` keeps what was there before. */
export function isSavedBefore(read: Node, write: Node): boolean {
  let content = write;
  while (content.type === 'AssignmentExpression') content = unwrap(content.right);
  return (
    content !== write &&
    isFunction(content) &&
    runsBefore(read, write) &&
    targetOf(read)?.type === 'Identifier'
  );
}

/** In `a.m = fresh; use(a.m)`, the read finds nothing that some other `store` has put there. */
export function isReplacedFor(read: Node, store: Node): boolean {
  const targets = accessesBeside(read, keyOf(read) ?? '').filter(isAssigned);
  return targets.some((target) => {
    const write = target.parent;
    const block = write.parent?.type === 'ExpressionStatement' ? write.parent.parent : undefined;
    if (
      !block ||
      contains(write, store) ||
      contains(write, read) ||
      textOf(target) !== textOf(read)
    )
      return false;
    return (
      contains(block, read) &&
      runsBefore(write, read) &&
      !(runsBefore(write, store) && runsBefore(store, read))
    );
  });
}
