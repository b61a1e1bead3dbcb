// Model-labelled verdicts on reports. A report is true if the code misbehaves as its message says.
import { readFileSync } from 'node:fs';
import { placeText, type Place, type Report } from './lint.ts';

export interface Label extends Place {
  readonly rule: string;
  readonly verdict: boolean;
  readonly reason: string;
  /** A change of a native that its author means, and that does no harm in view. */
  readonly isDeliberate?: boolean;
}

export interface Score {
  readonly right: readonly Report[];
  readonly wrong: readonly Report[];
  readonly unlabelled: readonly Report[];
}

export function readLabels(name: string): Label[] {
  return JSON.parse(
    readFileSync(new URL(`../data/${name}.json`, import.meta.url), 'utf8'),
  ) as Label[];
}

export function keyOf(subject: Label | Report): string {
  return `${placeText(subject)} ${subject.rule}`;
}

export function score(reports: readonly Report[], labels: readonly Label[]): Score {
  const verdicts = new Map(labels.map((label) => [keyOf(label), label.verdict]));
  const judged = (verdict: boolean | undefined): Report[] =>
    reports.filter((report) => verdicts.get(keyOf(report)) === verdict);
  return { right: judged(true), wrong: judged(false), unlabelled: judged(undefined) };
}

/** Labels that no report matches: a false alarm that was mended, or a true report that was lost. */
export function staleLabels(reports: readonly Report[], labels: readonly Label[]): Label[] {
  const reported = new Set(reports.map(keyOf));
  return labels.filter((label) => !reported.has(keyOf(label)));
}
