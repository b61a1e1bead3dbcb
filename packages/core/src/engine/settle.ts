import { applyEdits, mergeEdits, type Edit } from '../edits/edit.ts';
import type { Options, Pattern } from '../patterns/pattern.ts';
import type { Repair } from '../patterns/repair.ts';
import { parse } from '../project/parse.ts';
import type { Overlay } from '../project/project.ts';
import { readText } from '../project/read.ts';
import type { Position } from '../syntax/source-file.ts';
import { Analysis } from './analysis.ts';

export interface Settings {
  readonly patterns: readonly Pattern[];
  /** By the name of the rule. */
  readonly options?: Readonly<Record<string, Options>>;
  readonly allowsUnsafe?: boolean;
  readonly overlay?: Overlay;
}

export interface Outcome extends Position {
  readonly rule: string;
  readonly message: string;
  readonly repair: Repair;
}

export type Settled =
  | { readonly kind: 'settled'; readonly outcomes: readonly Outcome[]; readonly changed: ReadonlyMap<string, string> }
  | { readonly kind: 'refused'; readonly reason: string; readonly line?: number };

const MOST_PASSES = 50;

/** Repairs one file until nothing more changes. `changed` holds the new text of each file that a repair touched. */
export function settle(path: string, original: string, { patterns, options, allowsUnsafe, overlay }: Settings): Settled {
  const changed = new Map<string, string>();
  let outcomes: Outcome[] | undefined;
  for (let pass = 0; pass < MOST_PASSES; pass += 1) {
    const text = changed.get(path) ?? original;
    const parsed = parse(path, text);
    if (parsed.kind === 'refused') return pass === 0 ? parsed : { ...parsed, reason: `the repair does not parse: ${parsed.reason}` };
    const texts = new Map([...(overlay ?? []), ...changed]);
    const analysis = new Analysis(parsed.source, { overlay: texts });
    const findings = patterns.flatMap((pattern) => analysis.find(pattern, options?.[pattern.name])).sort((a, b) => a.range[0] - b.range[0]);
    outcomes ??= findings.map(({ rule, message, range, repair }) => ({ rule, message, repair: repair(), ...parsed.source.positionOf(range[0]) }));

    const repairs = findings.map((finding) => finding.repair()).filter((repair) => repair.kind !== 'none').filter((repair) => repair.kind === 'safe' || allowsUnsafe);
    const local = repairs.filter((repair) => !repair.otherFiles?.size);
    const [spanning] = repairs;
    if (local.length > 0) {
      changed.set(path, applyEdits(text, withoutOverlaps(local.map((repair) => mergeEdits(text, repair.edits)))));
    } else if (spanning) {
      changed.set(path, applyEdits(text, spanning.edits));
      for (const [other, edits] of spanning.otherFiles ?? []) changed.set(other, applyEdits(texts.get(other) ?? readText(other), edits));
    } else {
      return { kind: 'settled', outcomes, changed };
    }
  }
  return { kind: 'refused', reason: 'its repairs do not settle' };
}

/** As ESLint does it: of two edits that touch, the first wins, and the other waits for the next pass. */
function withoutOverlaps(edits: readonly Edit[]): Edit[] {
  const kept: Edit[] = [];
  for (const edit of edits.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1])) {
    if (edit.range[0] > (kept.at(-1)?.range[1] ?? -1)) kept.push(edit);
  }
  return kept;
}
