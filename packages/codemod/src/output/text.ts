// The report for people, line by line.
import { groupBy, printable } from '@pattern-hygiene/core';
import type { SkipReason } from '../files/kinds.ts';
import type { Paint, Style } from './paint.ts';
import type { FindingReport, Report, Status } from './report.ts';

const STATUSES: Record<Status, { label: string; style: Style }> = {
  fixed: { label: 'fixed', style: 'green' },
  fixable: { label: 'would fix', style: 'green' },
  unsafe: { label: 'needs --unsafe', style: 'yellow' },
  manual: { label: 'needs a person', style: 'red' },
};

const SKIPS: Record<SkipReason, string> = {
  dependencies: 'installed dependencies',
  ignored: 'ignored',
  minified: 'minified',
  declarations: 'type declarations',
  link: 'linked from outside',
  unsupported: 'not JavaScript or TypeScript',
};

/** Every finding is listed above the summary with its own reason, so the summary keeps to the commonest. */
const MOST_REASONS = 5;

function counted(count: number, noun: string): string {
  return `${String(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** What is done about a finding, or what stands in the way. */
function verdictOf({ status, repair, assumption, reason }: FindingReport): string {
  if (status === 'manual') return `no repair, because ${reason ?? ''}`;
  return `${repair ?? 'another repair takes it away'}${assumption === null ? '' : ` (assumes that ${assumption})`}`;
}

export function findingLines({ files }: Report, paint: Paint): string[] {
  return files.flatMap(({ path, findings }) =>
    findings.flatMap((finding) => {
      const { label, style } = STATUSES[finding.status];
      const place = [printable(path), finding.line, finding.column].join(':');
      return [
        `${paint('bold', place)} ${paint('cyan', finding.rule)} ${finding.message}`,
        `  ${paint(style, `${label}:`)} ${verdictOf(finding)}`,
      ];
    }),
  );
}

export function errorLines({ errors }: Report, paint: Paint): string[] {
  return errors.map(({ path, line, message }) => {
    const place = printable(line === null ? path : `${path}:${String(line)}`);
    return `${paint('bold', place)} ${paint('red', 'left alone:')} ${printable(message)}`;
  });
}

export function skipLine(name: string, reason: SkipReason): string {
  return `${printable(name)} skipped: ${SKIPS[reason]}`;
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

function skippedLines({ skipped }: Report): string[] {
  const parts = (['file', 'folder'] as const).flatMap((type) => {
    const entries = skipped.filter((entry) => entry.type === type);
    const reasons = [...groupBy(entries, ({ reason }) => reason)].map(
      ([reason, { length }]) => `${SKIPS[reason]}: ${String(length)}`,
    );
    return entries.length > 0 ? [`${counted(entries.length, type)} (${reasons.join(', ')})`] : [];
  });
  return parts.length > 0 ? [`Skipped ${parts.join(' and ')}.`] : [];
}

function unreadLines({ unreadScripts }: Report): string[] {
  if (unreadScripts.length === 0) return [];
  const pages = counted(new Set(unreadScripts.map(({ path }) => path)).size, 'file');
  const scripts = counted(unreadScripts.length, 'script');
  return [`Could not read ${scripts} in ${pages}; --format json lists them.`];
}

export function summaryLines(report: Report, paint: Paint): string[] {
  const { checked, changed, written, failed } = report.summary.files;
  const { fixed, fixable, unsafe, manual } = report.summary.findings;
  const total = fixed + fixable + unsafe + manual;
  const sentences = [
    `Checked ${counted(checked, 'file')}: ${total === 0 ? 'no findings' : counted(total, 'finding')}.`,
    ...(written > 0 ? [`Changed ${counted(written, 'file')}.`] : []),
    ...(changed > written ? [`--write would change ${counted(changed - written, 'file')}.`] : []),
    ...(failed > 0 ? [`Could not handle ${counted(failed, 'file')}.`] : []),
  ];
  return [
    ...ruleLines(report, paint),
    ...skippedLines(report),
    ...unreadLines(report),
    paint('bold', sentences.join(' ')),
  ];
}
