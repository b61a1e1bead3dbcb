// The result of a run, as `--format json` prints it. Its shape is a promise to users: see docs/codemod.md.
import { lineStartsOf, type Budget, type Outcome, type Severity } from '@pattern-hygiene/core';
import type { Failure } from '../failure.ts';
import type { SkipReason } from '../files/kinds.ts';
import { nameOf } from '../files/paths.ts';
import type { Tally } from '../gate/baseline.ts';
import { fingerprintOf } from '../gate/fingerprint.ts';
import type { Draft, Span, Tracked } from '../run/draft.ts';
import type { Plan } from '../run/plan.ts';
import { readablePatch } from './patch.ts';

export type Status = 'fixed' | 'fixable' | 'unsafe' | 'manual';
type Counts = Record<Status, number>;

export interface RelatedReport {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly label: string;
}

export interface FindingReport {
  readonly rule: string;
  readonly severity: Severity;
  readonly basis: Outcome['basis'];
  readonly message: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly related: readonly RelatedReport[];
  readonly fingerprint: string;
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
  readonly skipped: readonly {
    path: string;
    type: 'file' | 'folder';
    reason: SkipReason;
    evidence: string | null;
  }[];
  readonly unreadScripts: readonly { path: string; line: number; reason: string }[];
  readonly cutShort: readonly { path: string; budgets: readonly Budget[] }[];
  readonly summary: {
    readonly files: Record<'checked' | 'changed' | 'written' | 'skipped' | 'failed', number>;
    readonly findings: Counts;
    readonly rules: Record<string, Counts>;
    readonly baseline: Tally | null;
  };
}

function statusOf({ outcome: { repair } }: Tracked, isGone: boolean, isWritten: boolean): Status {
  if (isGone) return isWritten ? 'fixed' : 'fixable';
  return ({ none: 'manual', safe: 'fixable', unsafe: 'unsafe' } as const)[repair.kind];
}

function findingsOf(
  draft: Draft,
  written: ReadonlySet<string>,
  allowsUnsafe: boolean,
): FindingReport[] {
  const isWritten = written.has(draft.path);
  const starts = isWritten && draft.left.length > 0 ? lineStartsOf(draft.text) : [];
  const spanNow = ({ outcome: { line, column, range } }: Tracked): Span => {
    const index = starts.findLastIndex((start) => start <= range[1]);
    return { line, column, end: { line: index + 1, column: range[1] - (starts[index] ?? 0) + 1 } };
  };
  const report = (tracked: Tracked, isGone: boolean): FindingReport => {
    const { rule, severity, basis, message, repair } = tracked.outcome;
    // Another finding's repair can take a finding away.
    const change =
      repair.kind === 'none' || (isGone && repair.kind === 'unsafe' && !allowsUnsafe)
        ? undefined
        : repair;
    // What is left to do is shown where the user will now find it.
    const { line, column, end } = isWritten && !isGone ? spanNow(tracked) : tracked.origin;
    const hasMoved = isWritten || tracked.outcome.related.some(({ path }) => written.has(path));
    const shown = hasMoved && !isGone ? tracked.outcome : tracked.first;
    return {
      rule,
      severity,
      basis,
      message,
      line,
      column,
      endLine: end.line,
      endColumn: end.column,
      related: shown.related.map((each) => ({
        path: nameOf(each.path),
        line: each.line,
        column: each.column,
        label: each.label,
      })),
      fingerprint: fingerprintOf(shown),
      status: statusOf(tracked, isGone, isWritten),
      repair: change?.title ?? null,
      assumption: change?.kind === 'unsafe' ? change.assumption : null,
      reason: !isGone && repair.kind === 'none' ? repair.reason : null,
    };
  };
  const findings = [
    ...draft.gone.map((each) => report(each, true)),
    ...draft.left.map((each) => report(each, false)),
  ];
  return findings.sort((a, b) => a.line - b.line || a.column - b.column);
}

/** The findings that the files still have, each with the path of its file. */
export function findingsLeft({ files }: Report): (FindingReport & { readonly path: string })[] {
  return files.flatMap(({ path, findings }) =>
    findings.flatMap((finding) => (finding.status === 'fixed' ? [] : { ...finding, path })),
  );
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
  wants: { allowsUnsafe: boolean; diffs: boolean; baseline: Tally | undefined },
): Report {
  const files = [...plan.drafts.values()]
    .map((draft): FileReport => {
      const path = nameOf(draft.path);
      const changed = draft.isChanged && !plan.failures.has(draft.path);
      const findings = findingsOf(draft, written, wants.allowsUnsafe);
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
    ([path, { isFolder, reason, evidence = null }]) =>
      ({ path: nameOf(path), type: isFolder ? 'folder' : 'file', reason, evidence }) as const,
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
    cutShort: Array.from(plan.spent, ([path, budgets]) => ({
      path: nameOf(path),
      budgets: [...budgets].sort(),
    })).sort(byPath),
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
      baseline: wants.baseline ?? null,
    },
  };
}
