import { callersOf } from '../../syntax/callers.ts';
import { readsOfKey } from '../../syntax/reads.ts';
import { nameOf, variableHolding } from '../../syntax/functions.ts';
import { calledNameOf, dottedNameOf, propertyOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import { isCall, isNamed, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { readsOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { becomesText } from '../../syntax/stringified.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { outletsOf, type Outlet } from './outlets.ts';
import { ownerOf } from './owners.ts';
import type { PublicObject } from './public-objects.ts';

const HOOK = /^use(?:[A-Z\d]|$)/;
const HOOK_FILE = /[\\/]use[A-Z-][^\\/]*(?:[\\/]index\.\w+)?$/;
/** Only a hook, a composable or a component calls these. */
const HOOK_CALL =
  /^(?:(?:React\.)?use(?:State|Ref|Effect|Callback|Memo|Reducer|Context)|(?:Vue\.)?on(?:Unm|M)ounted)$/;
const REACTIVE_CALL = /^(?:ref|shallowRef|reactive|computed)$/;
const IMPORTS_VUE = /from\s*['"]vue['"]/;
/** Keys that mark a literal as a record for the platform or a framework: a property descriptor, an AngularJS directive. */
const RECORD_KEYS = ['enumerable', 'configurable', 'restrict'];

/** Where the callers in this file put what `fn` returns. */
const outletsOfResult = memo((fn: FunctionNode): Outlet[] =>
  callersOf(fn).invocations.flatMap(({ call }) => outletsOf([call], ownerOf(call))),
);

function isReturned({ outlets }: PublicObject): boolean {
  return outlets.some(({ kind }) => kind === 'returned');
}

function endsUp(object: PublicObject, kind: Outlet['kind']): boolean {
  const { owner, outlets } = object;
  const later = owner.type !== 'Program' && isReturned(object) ? outletsOfResult(owner) : [];
  return [...outlets, ...later].some((outlet) => outlet.kind === kind);
}

export const isFrozen = memo((object: PublicObject): boolean => endsUp(object, 'frozen'));

/** Also true for `Boat.prototype = (function () { return { … }; })()`. */
export const isPrototype = memo(
  (object: PublicObject): boolean => object.kind === 'prototype' || endsUp(object, 'prototype'),
);

/** True when the object only carries its members to a framework or a pattern, so that nobody holds it to patch it. */
export const isTakenApart = memo((object: PublicObject): boolean => {
  const { owner, outlets, origin } = object;
  if (RECORD_KEYS.some((key) => propertyOf(origin, key))) return true;
  if (
    owner.type === 'Program' ||
    !outlets.every(({ kind }) => kind === 'returned') ||
    !isReturned(object)
  )
    return false;
  if (isHook(owner) || isReadByFramework(owner)) return true;
  const { invocations, isComplete } = callersOf(owner);
  return (
    isComplete && invocations.length > 0 && invocations.every(({ call }) => isDestructured(call))
  );
});

function isHook(fn: FunctionNode): boolean {
  const isWholeFile = fn.parent.type === 'ExportDefaultDeclaration';
  if (HOOK.test(nameOf(fn) ?? '') || (isWholeFile && HOOK_FILE.test(sourceOf(fn).path)))
    return true;
  // `useMemo(() => …)` and `const useCart = defineStore('cart', () => …)`
  const call = parentOf(fn);
  const declarator = call && parentOf(call);
  const names = [
    isCall(call) ? calledNameOf(call) : undefined,
    declarator?.type === 'VariableDeclarator' && 'name' in declarator.id
      ? declarator.id.name
      : undefined,
  ];
  if (isCall(call) && names.some((name) => HOOK.test(name ?? '') || name === 'defineStore'))
    return true;
  const isHookCall = (name = ''): boolean =>
    HOOK_CALL.test(name) || (REACTIVE_CALL.test(name) && IMPORTS_VUE.test(sourceOf(fn).text));
  return nodesWithin(fn, 'CallExpression').some(
    (each) => isHookCall(dottedNameOf(each.callee)) && ownerOf(each) === fn,
  );
}

/** Vue's `setup()` returns bindings, and an ESLint rule's `create(context)` a table of visitors. */
function isReadByFramework(fn: FunctionNode): boolean {
  const name = nameOf(fn);
  return (
    (name === 'setup' && fn.parent.type === 'Property') ||
    (name === 'create' && isNamed(fn.params[0], 'context'))
  );
}

/** True when the file takes the text of `fn`, as it does to run it in a worker, where the public object is out of reach. */
export function isTakenAsText(fn: FunctionNode): boolean {
  const variable = variableHolding(fn);
  return [
    fn,
    ...(variable ? readsOf(variable) : []),
    ...readsOfKey(sourceOf(fn), nameOf(fn) ?? ''),
  ].some(becomesText);
}

function isDestructured(result: Node): boolean {
  const parent = parentOf(result);
  if (parent?.type === 'AwaitExpression') return isDestructured(parent);
  return (
    parent?.type === 'VariableDeclarator' &&
    parent.id.type === 'ObjectPattern' &&
    parent.id.properties.every((each) => each.type === 'Property')
  );
}
