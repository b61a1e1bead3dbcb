// The result of a run, as `--format json` prints it. Its shape is a promise to users: see docs/codemod.md.
import type { Failure } from '../failure.ts';
import type { SkipReason } from '../files/kinds.ts';
import { nameOf } from '../files/paths.ts';
import type { Draft, Tracked } from '../run/draft.ts';
import type { Plan } from '../run/plan.ts';
import { readablePatch } from './patch.ts';

export type Status = 'fixed' | 'fixable' | 'unsafe' | 'manual';
type Counts = Record<Status, number>;

export interface FindingReport {
  readonly rule: string;
  readonly message: string;
  readonly line: number;
  readonly column: number;
  readonly status: Status;
  readonly repair: string | null;
  readonly assumption: string | null;
  readonly reason: string | null;
}

interface FileReport {
  readonly path: string;
  readonly changed: boolean;
  readonly written: boolean;
  readonly findings: readonly FindingReport[];
  readonly diff: string | null;
}

export interface Report {
  readonly version: 1;
  readonly files: readonly FileReport[];
  readonly errors: readonly {
    path: string;
    line: number | null;
    cause: Failure['cause'];
    message: string;
  }[];
  readonly skipped: readonly { path: string; type: 'file' | 'folder'; reason: SkipReason }[];
  readonly unreadScripts: readonly { path: string; line: number; reason: string }[];
  readonly summary: {
    readonly files: Record<'checked' | 'changed' | 'written' | 'skipped' | 'failed', number>;
    readonly findings: Counts;
    readonly rules: Record<string, Counts>;
  };
}

function findingsOf(
  { gone, left }: Draft,
  isWritten: boolean,
  allowsUnsafe: boolean,
): FindingReport[] {
  const report = ({ origin, outcome }: Tracked, isGone: boolean): FindingReport => {
    const { rule, message, repair } = outcome;
    // Another finding's repair can take a finding away.
    const change =
      repair.kind === 'none' || (isGone && repair.kind === 'unsafe' && !allowsUnsafe)
        ? undefined
        : repair;
    // What is left to do is shown where the user will now find it.
    const { line, column } = isWritten && !isGone ? outcome : origin;
    const status = isGone
      ? isWritten
        ? 'fixed'
        : 'fixable'
      : repair.kind === 'none'
        ? 'manual'
        : repair.kind === 'safe'
          ? 'fixable'
          : 'unsafe';
    const assumption = change?.kind === 'unsafe' ? change.assumption : null;
    const reason = !isGone && repair.kind === 'none' ? repair.reason : null;
    return {
      rule,
      message,
      line,
      column,
      status,
      repair: change?.title ?? null,
      assumption,
      reason,
    };
  };
  const findings = [
    ...gone.map((each) => report(each, true)),
    ...left.map((each) => report(each, false)),
  ];
  return findings.sort((a, b) => a.line - b.line || a.column - b.column);
}

function countsOf(findings: readonly FindingReport[]): Counts {
  const counts = { fixed: 0, fixable: 0, unsafe: 0, manual: 0 };
  for (const { status } of findings) counts[status] += 1;
  return counts;
}

/** By code unit, so that the order is the same on every machine. */
export function byPath(a: { path: string }, b: { path: string }): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}

export function reportOf(
  plan: Plan,
  written: ReadonlySet<string>,
  wants: { allowsUnsafe: boolean; diffs: boolean },
): Report {
  const files = [...plan.drafts.values()]
    .map((draft): FileReport => {
      const path = nameOf(draft.path);
      const changed = draft.isChanged && !plan.failures.has(draft.path);
      const findings = findingsOf(draft, written.has(draft.path), wants.allowsUnsafe);
      return {
        path,
        changed,
        written: written.has(draft.path),
        findings,
        diff: changed && wants.diffs ? readablePatch(path, draft) : null,
      };
    })
    .filter(({ changed, findings }) => changed || findings.length > 0)
    .sort(byPath);
  const errors = [...plan.failures].map(([path, { line, cause, reason }]) => ({
    path: nameOf(path),
    line: line ?? null,
    cause,
    message: reason,
  }));
  const skipped = [...plan.skipped].map(
    ([path, { isFolder, reason }]) =>
      ({ path: nameOf(path), type: isFolder ? 'folder' : 'file', reason }) as const,
  );
  const findings = files.flatMap((file) => file.findings);
  const rules = [...new Set(findings.map(({ rule }) => rule))].sort();
  return {
    version: 1,
    files,
    errors: errors.sort(byPath),
    skipped: skipped.sort(byPath),
    unreadScripts: [...plan.unreadScripts].flatMap(([path, notes]) =>
      notes.map((note) => ({ path: nameOf(path), ...note })),
    ),
    summary: {
      files: {
        checked: plan.checked,
        changed: files.filter(({ changed }) => changed).length,
        written: written.size,
        skipped: skipped.filter(({ type }) => type === 'file').length,
        failed: errors.length,
      },
      findings: countsOf(findings),
      rules: Object.fromEntries(
        rules.map((rule) => [rule, countsOf(findings.filter((finding) => finding.rule === rule))]),
      ),
    },
  };
}
