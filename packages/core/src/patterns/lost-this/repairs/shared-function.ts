import { contains, enclosingFunction, type Node } from '../../../syntax/nodes.ts';
import { isKey } from '../../../syntax/receivers.ts';
import { variableNamed, variableOf } from '../../../syntax/scopes.ts';
import { nodesWithin } from '../../../syntax/source-file.ts';

/**
 * Where a shared function may be kept. `own name`: in the place of its method, where other files
 * find it too. `ahead`: anywhere, so long as it is made before its uses.
 */
export type Manner = 'own name' | 'ahead' | 'any';

/** A function that is to be made in one place, for several uses. */
export interface Shared {
  /** The expression that makes the function, and a use at which it means what it should. */
  readonly code: string;
  readonly sample: readonly Node[];
  /** What that expression reads when it is evaluated. */
  readonly parts: readonly Node[];
  readonly name: string;
  readonly uses: readonly Node[];
  readonly manner: Manner;
  /** Its key, when it is a method of `this` that is bound to `this`. */
  readonly method?: string | undefined;
}

export const TITLE = 'Add and remove one and the same function';

export const NO_PLACE =
  'there is no one place for a function that both adding and removing can reach';

export function isRemovedByCallback(uses: readonly Node[]): boolean {
  return new Set(uses.map(enclosingFunction)).size > 1;
}

/** True when the names in the shared code mean at `place` what they mean where they stand, and never change. */
export function canMoveTo(place: Node, { sample }: Shared): boolean {
  return sample.every((node) =>
    nodesWithin(node, 'Identifier').every((name) => {
      const variable = isKey(name) ? undefined : variableOf(name);
      if (isKey(name) || variable?.defs.every((each) => contains(node, each.name))) return true;
      return name.name !== 'arguments' && variableNamed(name.name, place) === variable;
    }),
  );
}

/** `log` for `_log` and `#log`. */
export function withoutPrefix(key: string): string {
  return key.startsWith('_') || key.startsWith('#') ? withoutPrefix(key.slice(1)) : key;
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
