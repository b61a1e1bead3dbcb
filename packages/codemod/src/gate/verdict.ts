import type { Flags } from '../flags.ts';
import { findingsLeft, type Report } from '../output/report.ts';
import { counted } from '../output/text.ts';

export const EXIT = { ran: 0, failed: 1, trouble: 2 } as const;

export interface Verdict {
  readonly code: number;
  /** Why the gate is shut, where the rest of the output does not say. */
  readonly complaint?: string;
}

/** `unchanged` counts the files that `--since` left out. */
export function verdictOn(report: Report, { failOn, checks }: Flags, unchanged: number): Verdict {
  const { checked, changed } = report.summary.files;
  if (report.errors.length > 0) return { code: EXIT.trouble };
  if (failOn !== undefined) {
    // A change to the README alone is no fault, but a path without code is.
    if (checked + unchanged === 0)
      return { code: EXIT.trouble, complaint: `--fail-on ${failOn} fails: no file was checked.` };
    const { length } = findingsLeft(report).filter(
      ({ severity }) => failOn === 'warning' || severity === 'error',
    );
    const left = counted(length, failOn === 'error' ? 'error' : 'finding');
    if (length > 0)
      return { code: EXIT.failed, complaint: `--fail-on ${failOn} fails: ${left} left.` };
  }
  return { code: checks && changed > 0 ? EXIT.failed : EXIT.ran };
}
