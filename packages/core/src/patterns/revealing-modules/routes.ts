import { followsOpenStatement } from '../../edits/spacing.ts';
import { insertBefore, replace, type Edit } from '../../edits/edit.ts';
import { quoted } from '../../edits/layout.ts';
import { isIdentifierName } from '../../edits/names.ts';
import { accessOn } from '../../syntax/keys.ts';
import { type Node } from '../../syntax/nodes.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import type { Bypass, DirectCall } from './bypasses.ts';

/** `object.key`, or `object['the key']`. */
export function memberText(object: string, key: string, near: Node): string {
  return isIdentifierName(key) ? `${object}.${key}` : `${object}[${quoted(key, sourceOf(near))}]`;
}

export function mayReadThis({ fn }: Bypass): boolean {
  return !fn || receiverUsesOf(fn).length > 0;
}

/** Makes one call go through `object`. `isCast` keeps the function's own type where the object declares another. */
export function routeCall(
  { name }: DirectCall,
  bypass: Bypass,
  object: string,
  isCast: boolean,
): Edit[] {
  const member = memberText(object, bypass.reveal.key, name);
  // `who()` has no receiver, and `api.who()` would give it one.
  const detached = mayReadThis(bypass) && !accessOn(name) ? `(0, ${member})` : member;
  const callee = isCast ? `(${detached} as typeof ${name.name})` : detached;
  return [
    ...(callee.startsWith('(') && followsOpenStatement(name) ? [insertBefore(name, ';')] : []),
    replace(name, callee),
  ];
}
