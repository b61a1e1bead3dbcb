// The last line of the summary: the command to run next.
import { printable } from '@pattern-hygiene/core';
import { COMMAND_NAME, type Flags } from '../flags.ts';
import { findingsLeft, type Report } from './report.ts';

const BASELINE = 'pattern-hygiene-baseline.json';

function quoted(argument: string): string {
  if (/^[\w@+=:,./-]+$/.test(argument)) return argument;
  if (process.platform === 'win32') return `"${argument}"`;
  return `'${argument.replaceAll("'", String.raw`'\''`)}'`;
}

interface Step {
  /** It completes "Next, to …". */
  readonly purpose: string;
  readonly args: readonly string[];
}

function stepAfter(report: Report, flags: Flags): Step | undefined {
  const { files, findings, baseline: tally } = report.summary;
  const { allowsUnsafe } = flags.wishes;
  const baseline = flags.baseline === undefined ? [] : ['--baseline', flags.baseline];
  const unsafe = allowsUnsafe ? ['--unsafe'] : [];
  const gate = [...baseline, '--fail-on', flags.failOn ?? 'error'];
  const update = ['--baseline', flags.baseline ?? BASELINE, '--update-baseline'];

  if (report.errors.some(({ cause }) => cause === 'interrupted'))
    return { purpose: 'settle the interrupted repair', args: [...baseline, ...unsafe, '--write'] };
  if (flags.updatesBaseline) return { purpose: 'fail only on new errors', args: gate };
  if (files.changed > 0 && !flags.writes)
    return { purpose: 'make these repairs', args: [...baseline, ...unsafe, '--write'] };
  if (findings.unsafe > 0 && !allowsUnsafe)
    return { purpose: 'preview the unsafe repairs', args: [...baseline, '--unsafe'] };
  if (findingsLeft(report).length > 0)
    return flags.failOn === undefined && flags.baseline === undefined
      ? { purpose: 'accept for now what you do not mend', args: update }
      : { purpose: 'check again once these are mended', args: gate };
  if (files.failed > 0)
    return { purpose: 'check again once those files are mended or ignored', args: gate };
  if (tally && tally.stale > 0) return { purpose: 'drop the stale entries', args: update };
  if (files.checked === 0 && files.skipped > 0 && !flags.listsSkipped)
    return { purpose: 'see why no file was checked', args: ['--list-skipped'] };
  return flags.failOn === undefined && files.checked > 0
    ? { purpose: 'keep it so in CI', args: gate }
    : undefined;
}

/** Nothing once the gate is passed. */
export function nextStepLines(report: Report, flags: Flags): string[] {
  const step = flags.stdinFilename === undefined ? stepAfter(report, flags) : undefined;
  if (!step) return [];
  const command = [COMMAND_NAME, ...[...step.args, ...flags.scope].map(quoted)].join(' ');
  return [`Next, to ${step.purpose}:`, `  ${printable(command)}`];
}
