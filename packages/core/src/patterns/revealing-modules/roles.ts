// What a public object is for.
import { usesOfKind } from '../../flow/use.ts';
import {
  FREEZERS,
  HOOK_CALLS,
  isStateMakerName,
  isHookPath,
  REACTIVE_CALLS,
  RECORD_KEYS,
} from '../../models/module-idioms.ts';
import { nameOf, targetOf } from '../../syntax/functions.ts';
import { calledNameOf, dottedNameOf, propertyOf } from '../../syntax/keys.ts';
import { loadsIn } from '../../syntax/loads.ts';
import { memo } from '../../syntax/memo.ts';
import { contains, isCall, isNamed, type FunctionNode } from '../../syntax/nodes.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { ownerOf } from './owners.ts';
import type { PublicObject } from './public-objects.ts';

export const isFrozen = memo(({ uses }: PublicObject): boolean =>
  usesOfKind(uses, 'pass').some(
    ({ site, path, position }) =>
      path.length === 0 && position === 0 && FREEZERS.has(calledNameOf(site)),
  ),
);

/** Also true for `Boat.prototype = (function () { return { … }; })()`. */
export const servesAsPrototype = memo(
  ({ kind, uses }: PublicObject): boolean =>
    kind === 'prototype' ||
    usesOfKind(uses, 'store').some(
      ({ key, path, frames }) => key === 'prototype' && path.length + frames.length === 0,
    ),
);

/** True when the object only carries its members to a framework or a pattern, so that nobody holds it to patch it. */
export const isTakenApart = memo(({ owner, exits, origin, uses }: PublicObject): boolean => {
  if (RECORD_KEYS.some((key) => propertyOf(origin, key))) return true;
  const isOnlyReturned = exits.length > 0 && exits.every(({ kind }) => kind === 'returned');
  if (owner.type === 'Program' || !isOnlyReturned) return false;
  if (isHook(owner) || isReadByFramework(owner)) return true;
  const outside = uses.found.filter(({ item }) => !contains(owner, item.site));
  const isDestructured = outside.every(
    ({ item }) => item.kind === 'read' && item.site.type === 'Property',
  );
  return uses.gaps.length === 0 && outside.length > 0 && isDestructured;
});

function isHook(fn: FunctionNode): boolean {
  const source = sourceOf(fn);
  if (fn.parent.type === 'ExportDefaultDeclaration' && isHookPath(source.path)) return true;
  // `useMemo(() => …)` and `const useCart = defineStore('cart', () => …)`
  const call = parentOf(fn);
  const target = isCall(call) ? targetOf(call) : undefined;
  const names = [
    nameOf(fn),
    target && dottedNameOf(target),
    isCall(call) ? calledNameOf(call) : '',
  ];
  if (names.some(isStateMakerName)) return true;
  const loadsVue = loadsIn(source).some(({ specifier }) => specifier === 'vue');
  return nodesWithin(fn, 'CallExpression')
    .filter((each) => ownerOf(each) === fn)
    .map(calledNameOf)
    .some((name) => HOOK_CALLS.has(name) || (loadsVue && REACTIVE_CALLS.has(name)));
}

/** Vue's `setup()` returns bindings, and an ESLint rule's `create(context)` a table of visitors. */
function isReadByFramework(fn: FunctionNode): boolean {
  const name = nameOf(fn);
  if (name === 'setup') return fn.parent.type === 'Property';
  return name === 'create' && isNamed(fn.params[0], 'context');
}
