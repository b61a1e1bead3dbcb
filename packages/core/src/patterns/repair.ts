import type { Edit } from '../edits/edit.ts';

interface Change {
  /** What it will do, as an editor's menu shows it: "Bind `tick` to `clock`". */
  readonly title: string;
  /** In the file of the finding. They must not overlap. */
  readonly edits: readonly Edit[];
  /** Edits to other files, by absolute path. Only the command applies such a repair, whole or not at all. */
  readonly otherFiles?: ReadonlyMap<string, readonly Edit[]>;
}

export type Repair =
  /** Code that worked does the same, and the bug is gone. */
  | (Change & { readonly kind: 'safe' })
  /** Right as long as the assumption holds. It completes "This assumes that …". */
  | (Change & { readonly kind: 'unsafe'; readonly assumption: string })
  /** The reason completes "No repair, because …". */
  | { readonly kind: 'none'; readonly reason: string };

export function safe(title: string, edits: readonly Edit[]): Repair {
  return { kind: 'safe', title, edits };
}

export function unsafe(title: string, assumption: string, edits: readonly Edit[]): Repair {
  return { kind: 'unsafe', title, assumption, edits };
}

export function noRepair(reason: string): Repair {
  return { kind: 'none', reason };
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
