// The summary for people, and what stands beside the findings.
import { extname } from 'node:path';
import { groupBy, printable } from '@pattern-hygiene/core';
import { mayHoldCode, type SkipReason } from '../files/kinds.ts';
import type { Paint, Style } from './paint.ts';
import type { FindingReport, Report, Status } from './report.ts';

export const STATUSES: Record<Status, { label: string; style: Style }> = {
  fixed: { label: 'fixed', style: 'green' },
  fixable: { label: 'would fix', style: 'green' },
  unsafe: { label: 'needs --unsafe', style: 'yellow' },
  manual: { label: 'needs a person', style: 'red' },
};

const SKIPS: Record<SkipReason, string> = {
  dependencies: 'installed dependencies',
  ignored: 'ignored',
  'third-party': 'third-party',
  generated: 'generated',
  minified: 'minified',
  data: 'not code',
  declarations: 'type declarations',
  link: 'linked from outside',
  unsupported: 'not JavaScript or TypeScript',
};

/** Every finding is listed above the summary with its own reason, so the summary keeps to the commonest. */
const MOST_REASONS = 5;

export function counted(count: number, noun: string): string {
  return `${String(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function errorLines({ errors }: Report, paint: Paint): string[] {
  return errors.map(({ path, line, message }) => {
    const place = printable(line === null ? path : `${path}:${String(line)}`);
    return `${paint('bold', place)} ${paint('red', 'left alone:')} ${printable(message)}`;
  });
}

export function skipLine({ path, type, reason, evidence }: Report['skipped'][number]): string {
  const name = type === 'folder' ? `${path}/` : path;
  return printable(
    `${name} skipped: ${SKIPS[reason]}${evidence === null ? '' : `, because ${evidence}`}`,
  );
}

function reasonLines(findings: readonly FindingReport[]): string[] {
  const reasonOf = ({ assumption, reason }: FindingReport): string =>
    assumption === null ? `because ${reason ?? ''}` : `assumes that ${assumption}`;
  const reasons = [...groupBy(findings, reasonOf)].sort(([, a], [, b]) => b.length - a.length);
  const lines = reasons
    .slice(0, MOST_REASONS)
    .map(([reason, { length }]) => `${String(length)} × ${reason}`);
  return reasons.length > MOST_REASONS
    ? [...lines, `and ${counted(reasons.length - MOST_REASONS, 'more reason')}, listed above`]
    : lines;
}

function ruleLines({ files, summary }: Report, paint: Paint): string[] {
  const byRule = groupBy(
    files.flatMap(({ findings }) => findings),
    ({ rule }) => rule,
  );
  return Object.keys(summary.rules).flatMap((rule) => {
    const byStatus = groupBy<FindingReport, string>(byRule.get(rule) ?? [], ({ status }) => status);
    const rows = Object.entries(STATUSES).flatMap(([status, { label, style }]) => {
      const findings = byStatus.get(status);
      if (!findings) return [];
      const reasons = status === 'unsafe' || status === 'manual' ? reasonLines(findings) : [];
      return [
        `  ${paint(style, `${label}: ${String(findings.length)}`)}`,
        ...reasons.map((line) => `    ${paint('dim', line)}`),
      ];
    });
    return [paint('cyan', rule), ...rows];
  });
}

function tallied<Item>(items: readonly Item[], nameOf: (item: Item) => string): string {
  return [...groupBy(items, nameOf)]
    .map(([name, { length }]) => `${name}: ${String(length)}`)
    .join(', ');
}

function skippedLines({ skipped }: Report, isListed: boolean): string[] {
  const parts = (['file', 'folder'] as const).flatMap((type) => {
    const entries = skipped.filter((entry) => entry.type === type);
    return entries.length > 0
      ? `${counted(entries.length, type)} (${tallied(entries, ({ reason }) => SKIPS[reason])})`
      : [];
  });
  const hasEvidence = skipped.some(({ evidence }) => evidence !== null);
  const hint = hasEvidence && !isListed ? ' --list-skipped says why.' : '';
  return parts.length > 0 ? [`Skipped ${parts.join(' and ')}.${hint}`] : [];
}

/** So that "no findings" is no false comfort. */
function unreadLines({ skipped }: Report): string[] {
  const unread = skipped.filter(
    ({ path, reason }) => reason === 'unsupported' && mayHoldCode(path),
  );
  const kinds = tallied(unread, ({ path }) => extname(path).toLowerCase());
  return unread.length > 0
    ? [
        `Not checked: ${counted(unread.length, 'file')} of kinds that the command cannot read (${kinds}).`,
      ]
    : [];
}

function unreadScriptLines({ unreadScripts }: Report): string[] {
  if (unreadScripts.length === 0) return [];
  const pages = counted(new Set(unreadScripts.map(({ path }) => path)).size, 'file');
  const scripts = counted(unreadScripts.length, 'script');
  return [`Could not read ${scripts} in ${pages}; --format json lists them.`];
}

function cutShortLines({ cutShort }: Report): string[] {
  if (cutShort.length === 0) return [];
  const files = counted(cutShort.length, 'file');
  const budgets = tallied(
    cutShort.flatMap((each) => each.budgets),
    (budget) => budget,
  );
  return [
    `In ${files} a search ran out of budget (${budgets}) and may have missed a bug; --format json lists them.`,
  ];
}

export function summaryLines(report: Report, listsSkipped: boolean, paint: Paint): string[] {
  const { checked, changed, written } = report.summary.files;
  const failed = report.errors.filter(({ cause }) => cause !== 'interrupted').length;
  const { fixed, fixable, unsafe, manual } = report.summary.findings;
  const total = fixed + fixable + unsafe + manual;
  const errors = report.files.flatMap(({ findings }) =>
    findings.filter(({ severity }) => severity === 'error'),
  ).length;
  const split =
    errors < total ? ` (${counted(errors, 'error')}, ${counted(total - errors, 'warning')})` : '';
  const sentences = [
    `Checked ${counted(checked, 'file')}: ${total === 0 ? 'no findings' : counted(total, 'finding')}${split}.`,
    ...(written > 0 ? [`Changed ${counted(written, 'file')}.`] : []),
    ...(changed > written ? [`--write would change ${counted(changed - written, 'file')}.`] : []),
    ...(failed < report.errors.length ? ['A repair is half made, and may hide findings.'] : []),
    ...(failed > 0 ? [`Could not handle ${counted(failed, 'file')}.`] : []),
  ];
  return [
    ...ruleLines(report, paint),
    ...skippedLines(report, listsSkipped),
    ...unreadLines(report),
    ...unreadScriptLines(report),
    ...cutShortLines(report),
    paint('bold', sentences.join(' ')),
  ];
}
