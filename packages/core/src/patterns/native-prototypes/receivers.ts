import { isLibraryPath } from '../../models/natives.ts';
import { builtinMember, isKindOf } from '../../models/platform.ts';
import { isFullyKnown } from '../../flow/backward/members.ts';
import { builtin, isNullish, UNKNOWN, type Possible, type Value } from '../../flow/value.ts';
import type { Move } from './move.ts';

/**
 * Whether reading the extension's name on a value finds the extension. A `foreign` value comes from a library
 * or a global, and most likely has a member of its own. A `mixed` one is known to be now this and now that.
 */
export type ReceiverKind = 'native' | 'other' | 'foreign' | 'unknown' | 'mixed';

export function kindOfReceiver(possible: Possible, move: Move): ReceiverKind {
  const present = possible.filter((value) => !isNullish(value));
  const kinds = new Set(present.map((value) => kindOfValue(value, move)));
  const [only = 'unknown'] = kinds;
  if (kinds.size <= 1) return only;
  // `a + b` is a string or a number, for all we know.
  const arePrimitives = present.every(({ kind }) => kind === 'primitive' || kind === 'unknown');
  return kinds.has('other') && kinds.has('native') && !arePrimitives ? 'mixed' : 'unknown';
}

function kindOfValue(value: Value, { extension: { type, name }, values }: Move): ReceiverKind {
  if (value === UNKNOWN || value.kind === 'proxy') return 'unknown';
  if (value.kind === 'external') return isLibraryPath(value.path) ? 'foreign' : 'unknown';
  const prototype = builtin(`${type}.prototype`);
  const members = values.members(value, name);
  if (members.some(({ holder }) => holder.kind !== 'builtin')) return 'other';
  const chain = values.chainOf(value);
  if (!chain.includes(prototype))
    return chain.includes(UNKNOWN) ? 'foreign' : mayBeSubtype(value, type) ? 'unknown' : 'other';
  // `Object.prototype.keys` is not what `[].keys()` calls.
  if (chain.some((link) => link.kind === 'builtin' && builtinMember(link.path, name)))
    return 'other';
  return isFullyKnown(value, values) ? 'native' : 'unknown';
}

/** What is known as an `Element` may well be an `HTMLElement`. */
function mayBeSubtype(value: Value, type: string): boolean {
  return value.kind === 'native' && isKindOf(type, value.type);
}
