// The ways in which a bound copy differs from its method, apart from the receiver.
import { isAssigned, readsOfKey } from '../../../syntax/reads.ts';
import { accessOn, calledNameOf } from '../../../syntax/keys.ts';
import { isCall, type Node } from '../../../syntax/nodes.ts';
import { sourceOf, textOf } from '../../../syntax/source-file.ts';
import { becomesText } from '../../../syntax/stringified.ts';
import { parentOf, rewrap } from '../../../syntax/wrappers.ts';
import type { Value } from '../../../flow/value.ts';
import type { Values } from '../../../flow/backward/values.ts';
import type { LostMethod, Settings } from '../detached-method.ts';
import { isNameRead } from '../fate.ts';
import { placesOf } from './same-function.ts';

/** What putting a bound copy in the place of the method takes for granted. */
export function assumptionOnBinding(
  lost: LostMethod,
  values: Values,
  settings: Settings,
): string | undefined {
  const { at, name, method, fates, mayBeMissing } = lost;
  // `a.m || fallback` asks whether it exists, and `bind` throws where it does not.
  const parent = parentOf(at);
  const isProbed =
    fates.some(({ kind }) => kind === 'tested') ||
    (parent?.type === 'LogicalExpression' && parent.left === rewrap(at));
  if (mayBeMissing || (method.kind === 'builtin' && isProbed))
    return `\`${name}\` exists whenever this runs`;
  const hasProperties = readsOfKey(sourceOf(at), name).some((read) =>
    isAssigned(accessOn(read) ?? read),
  );
  if (hasProperties) return `nothing reads a property of \`${name}\` from the bound copy`;
  if (fates.some(isNameRead))
    return `nothing depends on the \`name\` of the function, which becomes "bound ${name}"`;
  if (placesOf(at, values, settings).some(isExamined))
    return `nothing depends on the text of \`${name}\`, or on its being async`;
  if (fates.some(({ site }) => isDependency(site) || isRefThatRenders(site, method)))
    return 'React may get a new function on each render';
  // A function that is kept in a property may be compared in another file.
  const isComparedThroughAlias = fates.some(
    ({ kind, site }) => kind === 'compared' && site.parent?.type === 'BinaryExpression',
  );
  return isComparedThroughAlias
    ? 'the bound copy is never compared with the method itself'
    : undefined;
}

/** A bound copy has no source text, and Node's `util.types` takes it for a plain function. */
function isExamined(place: Node): boolean {
  const parent = parentOf(place);
  const isAsked =
    isCall(parent) && /^is(?:Async|Generator)Function$/.test(calledNameOf(parent) ?? '');
  return isAsked || becomesText(place);
}

/** The `load` of `useEffect(…, [load])`. */
function isDependency(site: Node): boolean {
  const list = site.type === 'ArrayExpression' ? site : site.parent;
  const hook = list?.type === 'ArrayExpression' ? list.parent : undefined;
  return isCall(hook) && /^use[A-Z]/.test(calledNameOf(hook) ?? '') && hook.arguments[0] !== list;
}

/** React calls a `ref` that has changed, so one that sets state would render for ever. */
function isRefThatRenders(site: Node, method: Value): boolean {
  const isRef = site.type === 'JSXAttribute' && site.name.name === 'ref';
  return (
    isRef && method.kind === 'function' && /\b(?:setState|forceUpdate)\(/.test(textOf(method.node))
  );
}
