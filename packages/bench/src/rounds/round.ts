// A round is code that was chosen before the rules were run on it.
import { existsSync, readFileSync } from 'node:fs';

export interface Application {
  /** `owner/name` on GitHub. */
  readonly repo: string;
  readonly commit: string;
}

/** A commit in which people fixed a bug. It is found if, in `parent`, one of `lines` is reported. */
export interface Fix {
  readonly repo: string;
  readonly parent: string;
  readonly fix: string;
  readonly file: string;
  readonly lines: readonly number[];
  readonly kind: string;
}

interface Round {
  readonly applications: readonly Application[];
  readonly fixes: readonly Fix[];
}

/** The round, or the part of it in the repositories that `names` lists. */
export function readRound(round: string, names: readonly string[]): Round {
  const file = new URL(`../../data/rounds/${round}.json`, import.meta.url);
  if (!existsSync(file)) throw new Error(`packages/bench/data/rounds has no round ${round}.`);
  const { applications, fixes } = JSON.parse(readFileSync(file, 'utf8')) as Round;
  const repos = new Set([...applications, ...fixes].map(({ repo }) => repo));
  const stranger = names.find((name) => !repos.has(name));
  if (stranger) throw new Error(`Round ${round} has no repository ${stranger}.`);
  const isWanted = ({ repo }: Application | Fix): boolean =>
    names.length === 0 || names.includes(repo);
  return { applications: applications.filter(isWanted), fixes: fixes.filter(isWanted) };
}
