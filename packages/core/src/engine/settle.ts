import { applyEdits, mergeEdits, type Edit } from '../edits/edit.ts';
import type { Options, Pattern } from '../patterns/pattern.ts';
import { noRepair, type Repair } from '../proof/repair.ts';
import type { Budget } from '../project/budgets.ts';
import { isEmbedding } from '../project/file-kinds.ts';
import { checkSyntax, earlyErrorsIn, type Refusal } from '../project/parse.ts';
import type { Overlay } from '../project/project.ts';
import { readText } from '../project/read.ts';
import { parseShared, unreadScriptsIn, type ScriptNote } from '../project/trees.ts';
import { withoutDisabled } from '../syntax/disabled.ts';
import type { Position } from '../syntax/source-file.ts';
import { Analysis, mayOccur, type Finding } from './analysis.ts';
import { editsOfBatch } from './batch.ts';
import type { Identity } from './identity.ts';
import { inlineSettingOf, mayConfigure } from './inline-settings.ts';
import { joinRepairs } from './join.ts';
import { defaultSeverityOf, type Level, type Severity } from './rule-setting.ts';

export interface Settings {
  readonly patterns: readonly Pattern[];
  /** By the name of the rule. */
  readonly options?: Readonly<Record<string, Options>>;
  /** By the name of the rule. A comment in the file overrules it. */
  readonly levels?: Readonly<Record<string, Level>>;
  /** Makes the test for one pass over a file. A finding that it hides gets no report and no repair. */
  readonly hiderFor?: ((path: string) => (found: Sighting) => boolean) | undefined;
  readonly allowsUnsafe?: boolean;
  readonly overlay?: Overlay;
  /** Why a repair may not edit these other files, if it may not. The answer completes "No repair, because …". */
  readonly obstacleTo?: (others: readonly string[]) => string | undefined;
}

/** As much of a finding as it takes to know it again. */
export interface Sighting {
  readonly rule: string;
  readonly messageId: string;
  readonly identity: Identity;
}

export interface Outcome extends Position, Sighting, Omit<Finding, 'repair' | 'identity'> {
  readonly severity: Severity;
  readonly offset: number;
  readonly repair: Repair;
}

/** One analysis of the file, and the edits that came of it, by path. The last pass makes none. */
interface Pass {
  readonly outcomes: readonly Outcome[];
  readonly edits: ReadonlyMap<string, readonly Edit[]>;
}

export interface Settlement {
  readonly kind: 'settled';
  /** The findings in the text as it was given. */
  readonly outcomes: readonly Outcome[];
  /** Those in that text that `hiderFor` hid. */
  readonly hidden: readonly Sighting[];
  readonly passes: readonly Pass[];
  /** The new text of each file that a repair touched. */
  readonly changed: ReadonlyMap<string, string>;
  /** The other files that the findings rest on. When one of them changes, so may the findings. */
  readonly consulted: ReadonlySet<string>;
  /** Those of a page that cannot be made sense of. */
  readonly unreadScripts: readonly ScriptNote[];
  /** The budgets that ran out in some pass. */
  readonly spent: ReadonlySet<Budget>;
}

export type Settled = Settlement | Refusal;

type Change = Exclude<Repair, { kind: 'none' }>;

/** Repairs one file until nothing more changes. Every text in the result has been parsed. */
export function settle(path: string, original: string, settings: Settings): Settled {
  const changed = new Map<string, string>();
  const consulted = new Set<string>();
  const passes: Pass[] = [];
  const unreadScripts = unreadScriptsIn(path, original);
  const hidden: Sighting[] = [];
  const spent = new Set<Budget>();
  const given = (file: string): string =>
    file === path ? original : (settings.overlay?.get(file) ?? readText(file));
  const overlay: Overlay = {
    get(file) {
      consulted.add(file);
      return changed.get(file) ?? settings.overlay?.get(file);
    },
    keys: () => [...changed.keys(), ...(settings.overlay?.keys() ?? [])],
  };

  // Repairs that all touch one place take a pass each, and each may bring another to light.
  while (passes.length < 20 + 3 * (passes[0]?.outcomes.length ?? 0)) {
    const text = changed.get(path) ?? original;
    const hider = settings.hiderFor?.(path);
    const hides = (found: Sighting): boolean => {
      if (!hider?.(found)) return false;
      if (passes.length === 0) hidden.push(found);
      return true;
    };
    const outcomes = examine(path, text, { ...settings, overlay }, hides, spent);
    if ('kind' in outcomes) return passes.length === 0 ? outcomes : broken(outcomes.reason);
    const edits = chooseEdits(path, text, outcomes, settings);
    passes.push({ outcomes, edits });
    for (const [file, each] of edits)
      changed.set(file, applyEdits(changed.get(file) ?? given(file), each));
    if (edits.size > 0) continue;

    for (const [file, repaired] of changed) {
      const fault =
        (file === path ? undefined : checkSyntax(file, repaired)?.reason) ??
        newEarlyError(file, given(file), repaired);
      if (fault !== undefined) return broken(fault);
    }
    return {
      kind: 'settled',
      outcomes: passes[0]?.outcomes ?? [],
      hidden,
      passes,
      changed,
      consulted,
      unreadScripts,
      spent,
    };
  }
  return { kind: 'refused', cause: 'repair', reason: 'its repairs do not settle' };
}

function broken(fault: string): Refusal {
  return {
    kind: 'refused',
    cause: 'repair',
    reason: `the repaired code would not parse (${fault})`,
  };
}

function newEarlyError(path: string, before: string, after: string): string | undefined {
  const errors = earlyErrorsIn(path, after);
  const known = new Set(errors.length > 0 ? earlyErrorsIn(path, before) : []);
  return errors.find((error) => !known.has(error));
}

function examine(
  path: string,
  text: string,
  settings: Settings,
  hides: (found: Sighting) => boolean,
  spent: Set<Budget>,
): Outcome[] | Refusal {
  const { patterns, options, levels, overlay } = settings;
  const possible = patterns.filter(
    (pattern) =>
      (levels?.[pattern.name] !== 'off' || mayConfigure(pattern, text)) && mayOccur(pattern, text),
  );
  if (possible.length === 0 && !isEmbedding(path)) return checkSyntax(path, text) ?? [];
  const parsed = parseShared(path, text);
  if (parsed.kind === 'refused') return parsed;

  const { source } = parsed;
  const analysis = new Analysis(source, { overlay });
  const outcomes = possible.flatMap((pattern) => {
    const inline = inlineSettingOf(pattern, source);
    const severity = inline?.level ?? levels?.[pattern.name] ?? defaultSeverityOf(pattern);
    if (severity === 'off') return [];
    const findings = withoutDisabled(
      analysis.find(pattern, inline?.options ?? options?.[pattern.name]),
      pattern.name,
      source,
    );
    return findings.flatMap((finding): Outcome | [] => {
      const identity = finding.identity();
      if (hides({ rule: finding.rule, messageId: finding.messageId, identity })) return [];
      const [offset] = finding.range;
      const repair = repairWithin(finding, settings);
      return { ...finding, identity, severity, offset, repair, ...source.positionOf(offset) };
    });
  });
  for (const budget of analysis.spent) spent.add(budget);
  return outcomes.sort((a, b) => a.offset - b.offset);
}

function repairWithin(finding: Finding, { obstacleTo }: Settings): Repair {
  const repair = finding.repair();
  const obstacle =
    repair.kind !== 'none' && repair.otherFiles?.size
      ? obstacleTo?.([...repair.otherFiles.keys()])
      : undefined;
  return obstacle === undefined ? repair : noRepair(obstacle);
}

function isWanted(repair: Repair, { allowsUnsafe = false }: Settings): repair is Change {
  return repair.kind === 'safe' || (repair.kind === 'unsafe' && allowsUnsafe);
}

/**
 * First all that `eslint --fix` does, in its order, so that the two agree. Then the other repairs within the file, safe
 * before unsafe. Last, those that span files.
 */
function chooseEdits(
  path: string,
  text: string,
  outcomes: readonly Outcome[],
  settings: Settings,
): Pass['edits'] {
  const fixable = new Set(
    settings.patterns.filter(({ offers }) => offers.includes('fix')).map(({ name }) => name),
  );
  const turns: [Change[], Change[], Change[], Change[]] = [[], [], [], []];
  for (const { rule, repair } of outcomes) {
    if (!isWanted(repair, settings)) continue;
    turns[
      repair.otherFiles?.size ? 3 : repair.kind === 'unsafe' ? 2 : fixable.has(rule) ? 0 : 1
    ].push(repair);
  }
  const repairs = turns.find((turn) => turn.length > 0) ?? [];
  const [first] = repairs;
  if (!first) return new Map();
  const batchable = repairs.filter(({ footprint }) => footprint);
  if (batchable.length > 0) return editsOfBatch(path, batchable);
  if (first.otherFiles?.size)
    return new Map(
      [[path, first.edits] as const, ...first.otherFiles].filter(([, each]) => each.length > 0),
    );
  return new Map([[path, withoutOverlaps(text, repairs)]]);
}

/** As ESLint does it: of two repairs whose spans touch, the first wins, and the other waits for the next pass. */
function withoutOverlaps(text: string, repairs: readonly Change[]): Edit[] {
  const lists = new Set(joinRepairs(repairs).values());
  const spans = Array.from(lists, (edits) => ({ edits, range: mergeEdits(text, edits).range }));
  const kept: (readonly Edit[])[] = [];
  let end = -1;
  for (const { edits, range } of spans.sort(
    (a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1],
  )) {
    if (range[0] <= end) continue;
    kept.push(edits);
    end = range[1];
  }
  return kept.flat();
}
