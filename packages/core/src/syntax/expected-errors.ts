import { invocationThrough, variableHolding } from './functions.ts';
import { accessOn, callOf, calledNameOf, keyOf } from './keys.ts';
import { enclosingFunction, isCall, type Node } from './nodes.ts';
import { readsOf } from './scopes.ts';
import { parentOf } from './wrappers.ts';

const EXPECTS_THROW =
  /^(?:throws?(?:Error|Exception)?|(?:to|assert|should|expect)Throw\w*|raises|_?fails(?:\$\w+)?)$/;
/** These also take the promise that a call returns. */
const EXPECTS_REJECTION =
  /^(?:rejects|assertRejects|throwsAsync|rejected(?:With)?|toBeRejected\w*)$/;
/** A test stands a few calls away from its subject. The rest of a bundle's callers are not worth the walk. */
const MOST_PLACES = 100;

/** True in code that runs for `assert.throws(…)`, for `expect(…).toThrow()`, or for a feature test's `fails(…)`. */
export function isExpectedToThrow(node: Node): boolean {
  // A set meets what is added to it on the way, and each place once.
  const places = new Set(waysInto(node));
  for (const place of places) {
    if (isAsserted(place, EXPECTS_THROW) || isAsserted(callOf(place) ?? place, EXPECTS_REJECTION))
      return true;
    const mayRun = isCall(parentOf(place)) || invocationThrough(place) !== undefined;
    if (mayRun && places.size < MOST_PLACES) for (const way of waysInto(place)) places.add(way);
  }
  return false;
}

/** The function around `node`, and the places that name it. */
function waysInto(node: Node): Node[] {
  const fn = enclosingFunction(node);
  const holder = fn && variableHolding(fn);
  return fn ? [fn, ...(holder ? readsOf(holder) : [])] : [];
}

/** The subject of `assert.throws(subject)`, `expect(subject).to.throw()` and `subject.should.throw()`. */
function isAsserted(subject: Node, assertion: RegExp): boolean {
  const parent = parentOf(subject);
  const call = isCall(parent) && !callOf(subject) ? parent : undefined;
  const names = [call && calledNameOf(call)];
  for (let access = accessOn(call ?? subject); access; access = accessOn(access))
    names.push(keyOf(access));
  return (
    (!!call || names[1] === 'should') &&
    !names.includes('not') &&
    names.some((name) => assertion.test(name ?? ''))
  );
}
