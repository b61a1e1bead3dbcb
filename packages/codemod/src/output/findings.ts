// The findings for people, each with its code.
import { excerpt, groupBy, printable } from '@pattern-hygiene/core';
import { frameOf } from './frame.ts';
import type { Paint } from './paint.ts';
import type { FindingReport, RelatedReport, Report } from './report.ts';
import { STATUSES } from './text.ts';

/** The lines of a file, as it was read or as it is now. */
export type LinesOf = (name: string, isAsRead: boolean) => readonly string[];

/** One way of writing a module makes a warning for each of its functions. */
const FOLDED = new Set(['no-unpatchable-module']);

/** A finding, and those that are folded into it. */
interface Entry {
  readonly path: string;
  readonly finding: FindingReport;
  readonly folded: readonly FindingReport[];
}

function entriesOf({ files }: Report): Entry[] {
  return files.flatMap(({ path, findings }) => {
    const groups = groupBy(findings, (each) =>
      FOLDED.has(each.rule) && each.severity === 'warning' ? each.rule : each,
    );
    return [...groups.values()].flatMap(([finding, ...folded]) =>
      finding ? { path, finding, folded } : [],
    );
  });
}

/** What is done about a finding, or what stands in the way. */
function verdictOf({ status, repair, assumption, reason }: FindingReport): string {
  if (status === 'manual') return `no repair, because ${reason ?? ''}`;
  return `${repair ?? 'another repair takes it away'}${assumption === null ? '' : ` (assumes that ${assumption})`}`;
}

function placeOf(path: string, { line, column }: FindingReport | RelatedReport): string {
  return [printable(path), line, column].join(':');
}

function relatedLines(place: RelatedReport, lines: readonly string[], paint: Paint): string[] {
  // A related place may be a whole function. Its first word is enough to find it by.
  const word =
    /^[\p{ID_Continue}$#.]*/u.exec(lines[place.line - 1]?.slice(place.column - 1) ?? '')?.[0] ?? '';
  const mark = { ...place, endColumn: place.column + word.length };
  return [
    `  ${paint('dim', placeOf(place.path, place))} ${place.label}`,
    ...frameOf(lines, mark, '-', (text) => paint('cyan', text)),
  ];
}

/** The names of the folded findings, a line for each verdict that they share. */
function foldedLines({ path, folded }: Entry, linesOf: LinesOf, paint: Paint): string[] {
  const nameOf = ({ line, column, endLine, endColumn, status }: FindingReport): string => {
    const code = linesOf(path, status === 'fixed')[line - 1]?.slice(
      column - 1,
      endLine === line ? endColumn - 1 : undefined,
    );
    return `\`${excerpt(code ?? '')}\` (line ${String(line)})`;
  };
  const doubtOf = ({ assumption, reason }: FindingReport): string =>
    assumption === null
      ? reason === null
        ? ''
        : `; no repair, because ${reason}`
      : `; assumes that ${assumption}`;
  const groups = groupBy(folded, (each) => each.status + doubtOf(each));
  const lines = [...groups.values()].flatMap((group) => {
    const [first] = group;
    if (!first) return [];
    const { label, style } = STATUSES[first.status];
    return `    ${paint(style, `${label}:`)} ${group.map(nameOf).join(', ')}${doubtOf(first)}`;
  });
  return folded.length > 0
    ? [`  and ${String(folded.length)} more like it in this file`, ...lines]
    : [];
}

function entryLines(entry: Entry, linesOf: LinesOf, paint: Paint): string[] {
  const { path, finding } = entry;
  const { rule, severity, message, status, related } = finding;
  const { label, style } = STATUSES[status];
  const alarm = severity === 'error' ? 'red' : 'yellow';
  const isAsRead = status === 'fixed';
  const mark = {
    ...finding,
    endColumn: finding.endLine === finding.line ? finding.endColumn : undefined,
  };
  return [
    `${paint('bold', placeOf(path, finding))} ${paint('cyan', rule)} ${severity === 'warning' ? `${paint(alarm, '(warning)')} ` : ''}${message}`,
    ...frameOf(linesOf(path, isAsRead), mark, '^', (text) => paint(alarm, text)),
    ...related.flatMap((place) => relatedLines(place, linesOf(place.path, isAsRead), paint)),
    `  ${paint(style, `${label}:`)} ${verdictOf(finding)}`,
    ...foldedLines(entry, linesOf, paint),
  ];
}

/** A log is read from its start, and a terminal from its end. The errors go where the reader looks first. */
export function findingLines(
  report: Report,
  linesOf: LinesOf,
  paint: Paint,
  isReadFromEnd: boolean,
): string[] {
  const bySeverity = groupBy(entriesOf(report), ({ finding }) => finding.severity);
  const order = isReadFromEnd ? (['warning', 'error'] as const) : (['error', 'warning'] as const);
  return order
    .flatMap((severity) => bySeverity.get(severity) ?? [])
    .flatMap((entry) => entryLines(entry, linesOf, paint));
}
