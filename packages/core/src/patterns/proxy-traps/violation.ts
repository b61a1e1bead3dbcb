import { noRepair, type Offer } from '../../proof/repair.ts';
import type { Node } from '../../syntax/nodes.ts';
import type { Trap } from './handlers.ts';
import { proposeFor } from './obligations.ts';
import { argumentFor, ifReflectIsGlobal, rewrite } from './reflect-calls.ts';

/** A result that the engine will reject, or misread. */
export interface Violation {
  readonly at: Node;
  /** It completes "This trap …". */
  readonly fault: string;
  readonly effect: string;
  readonly repair: () => Offer;
}

export type Invariant = (result: Node, trap: Trap) => Omit<Violation, 'at'> | undefined;

export const BY_HAND = (): Offer => noRepair('only the author knows what the trap should answer');

/** Puts the target's own answer in the place of `result`. */
export function askTarget(result: Node, trap: Trap): Offer {
  return ifReflectIsGlobal(result, () => {
    const target = argumentFor('target', [result], trap);
    if (!target) return noRepair("the trap's target cannot be named here");
    const call = `Reflect.${trap.name}(${target.text})`;
    return proposeFor(trap, `Return \`${call}\``, [...target.edits, ...rewrite(result, [call])]);
  });
}

export function booleanOf(node: Node): boolean | undefined {
  return node.type === 'Literal' && typeof node.value === 'boolean' ? node.value : undefined;
}
