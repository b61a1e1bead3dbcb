// Repairs that name no obligations. This file goes when the last of them does.
import type { Edit } from '../edits/edit.ts';
import type { Repair } from '../proof/repair.ts';

export { noRepair, type Repair } from '../proof/repair.ts';

export function safe(title: string, edits: readonly Edit[]): Repair {
  return { kind: 'safe', title, edits };
}

export function unsafe(title: string, assumption: string, edits: readonly Edit[]): Repair {
  return { kind: 'unsafe', title, assumption, edits };
}

/** `repair`, made unsafe when there is an assumption. */
export function assuming(assumption: string | undefined, repair: Repair): Repair {
  if (assumption === undefined || repair.kind === 'none') return repair;
  return {
    ...repair,
    kind: 'unsafe',
    assumption:
      repair.kind === 'unsafe' ? `${repair.assumption}, and that ${assumption}` : assumption,
  };
}
