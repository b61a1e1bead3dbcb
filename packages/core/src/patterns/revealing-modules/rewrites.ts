// Signs that a module keeps the property and the variable apart, or in step, by hand.
import { accessesNamed } from '../../flow/accesses.ts';
import { usesOfKind } from '../../flow/use.ts';
import { keyOf, stringOf } from '../../syntax/keys.ts';
import { closest, contains, isCall, isFunction, isNamed, type Node } from '../../syntax/nodes.ts';
import { isThisOrAlias } from '../../syntax/origins.ts';
import { isNothing } from '../../syntax/reads.ts';
import { readsOf, variableOf, writesOf } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { pathOf } from './origins.ts';
import type { Reveal } from './reveals.ts';

/** The places in the module that name the revealed property, other than the reveal. */
export function accessesInModule(
  reveal: Reveal,
  ...kinds: ('read' | 'write' | 'delete')[]
): Node[] {
  const { key, at, object, holder, isNested } = reveal;
  const path = holder && pathOf(holder);
  const isOnObject = (node: Node): boolean =>
    !!isNested || isThisOrAlias(node) || (path !== undefined && pathOf(node) === path);
  const named = accessesNamed(sourceOf(at), key)
    .filter((access) => kinds.includes(access.kind) && isOnObject(access.object))
    .map((access) => access.at);
  const followed = usesOfKind(object.uses, ...kinds).filter((use) => use.key === key);
  return [...named, ...followed.map(({ site }) => site)].filter(
    (site) => site !== at && contains(object.owner, site),
  );
}

/** True when the module itself changes the revealed property elsewhere, so that it is meant to differ from the variable. */
export function isRewritten(reveal: Reveal): boolean {
  const { at, object, variable } = reveal;
  return accessesInModule(reveal, 'write', 'delete').some((access) => {
    let value = keyOf(access) === undefined ? undefined : parentOf(access);
    while (value?.type === 'AssignmentExpression') value = value.right;
    if (!value) return true;
    if (access.range[1] <= at.range[0] && isNothing(value)) return false;
    // `exports.a = a` may stand twice.
    if (isNamed(value, variable.name)) return variable.defs[0]?.type !== 'FunctionName';
    // A script that publishes an object may go on to patch it like any other user.
    const isScript = object.owner.type === 'Program' && object.kind === 'module';
    const isPatch = isScript && access.range[0] > at.range[1] && isFunction(value);
    return !isPatch || readsOf(variable).some((read) => contains(value, read));
  });
}

/** `changed('count', count = next)`, where whoever takes the object has passed `changed` in order to keep it in step. */
export function isAnnounced({ key, variable, object: { owner } }: Reveal): boolean {
  return [...writesOf(variable), ...readsOf(variable)].some((mention) => {
    const call = closest(mention, isCall);
    if (call?.callee.type !== 'Identifier' || stringOf(call.arguments[0]) !== key) return false;
    const definition = variableOf(call.callee)?.defs[0];
    return definition?.type === 'Parameter' && definition.node === owner;
  });
}
