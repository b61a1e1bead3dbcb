import { scoreApplications } from '../rounds/applications.ts';
import { scoreFixes } from '../rounds/fixes.ts';
import { readRound } from '../rounds/round.ts';
import type { Settings } from '../settings.ts';

const PARTS = ['applications', 'fixes'];

/** Repeats a round: the reports on whole applications, then the bugs that people fixed. */
export function firstSight(settings: Settings): void {
  const parts = settings.names.filter((name) => PARTS.includes(name));
  const repos = settings.names.filter((name) => !PARTS.includes(name));
  const { applications, fixes } = readRound(settings.round, repos);
  const isWanted = (part: string): boolean => parts.length === 0 || parts.includes(part);
  if (isWanted('applications') && applications.length > 0)
    scoreApplications(applications, settings);
  if (isWanted('fixes') && fixes.length > 0) scoreFixes(fixes, settings);
}
