import { accessOn, calledNameOf, keyOf } from './keys.ts';
import { enclosingFunction, isCall, type Node } from './nodes.ts';
import { parentOf } from './wrappers.ts';

/** True inside the callback of `assert.throws(…)`, of `expect(…).toThrow()`, and of a feature test's `fails(…)`. */
export function isExpectedToThrow(node: Node): boolean {
  const fn = enclosingFunction(node);
  const call = fn && parentOf(fn);
  if (!isCall(call)) return false;
  const names = [calledNameOf(call)];
  for (let access = accessOn(call); access; access = accessOn(access)) names.push(keyOf(access));
  return !names.includes('not') && names.some((name) => /^(?:throws?|toThrow\w*|_?fails(?:\$\w+)?)$/.test(name ?? ''));
}
