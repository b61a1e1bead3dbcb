import { contains, enclosingFunction, type Node } from '../../../syntax/nodes.ts';
import { isKey } from '../../../syntax/receivers.ts';
import { variableNamed, variableOf } from '../../../syntax/scopes.ts';
import { nodesWithin } from '../../../syntax/source-file.ts';

/** A function that is to be made in one place, for several uses. */
export interface Shared {
  /** The expression that makes the function, and a use at which it means what it should. */
  readonly code: string;
  readonly sample: readonly Node[];
  /** What that expression reads when it is evaluated. */
  readonly parts: readonly Node[];
  readonly name: string;
  readonly uses: readonly Node[];
}

export const TITLE = 'Add and remove one and the same function';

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
