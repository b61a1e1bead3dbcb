import { existsSync } from 'node:fs';
import { isWithin } from '@pattern-hygiene/core';
import type { Choices } from '../choices.ts';
import type { Selection } from '../files/selection.ts';
import type { Plan } from '../run/plan.ts';
import type { Coverage } from './baseline.ts';

/** A run speaks for its rules in the files that it checked, and in those under its paths that are gone or are skipped now. */
export function coverageOf(plan: Plan, selection: Selection, { rules }: Choices): Coverage {
  const isNamed = (path: string): boolean =>
    selection.roots.some((root) => isWithin(root.path, path));
  const hasFailed = (path: string): boolean =>
    [...plan.failures.keys()].some((each) => isWithin(each, path));
  const coversFile = (path: string): boolean => {
    if (plan.hidden.has(path)) return true;
    if (!isNamed(path) || hasFailed(path)) return false;
    // `--ignore-pattern` is for this run alone.
    return (
      !existsSync(path) || (!selection.unchanged.has(path) && !selection.isExcludedByFlag(path))
    );
  };
  return { hidden: plan.hidden, covers: (path, rule) => rules.includes(rule) && coversFile(path) };
}
