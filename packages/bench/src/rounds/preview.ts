// What the built command reports on a commit, as its users run it: with no option and no config.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { cached } from '../corpus/cache.ts';
import type { Report } from '../lint.ts';
import { CLI } from '../product.ts';

const TIME_LIMIT_SECONDS = 300;

interface Finding {
  readonly rule: string;
  readonly severity: Report['level'];
  readonly basis: string;
  readonly message: string;
  readonly line: number;
  readonly status: string;
}

/** The part of the command's JSON that is read here, and how long the run took. */
interface Run {
  readonly files: readonly { readonly path: string; readonly findings: readonly Finding[] }[];
  readonly errors: readonly { readonly path: string; readonly cause: string }[];
  readonly summary: { readonly files: { readonly checked: number } };
  readonly seconds: number;
}

export interface PreviewReport extends Report {
  readonly basis: string;
  readonly isRepairedSafely: boolean;
}

export interface Preview {
  readonly reports: readonly PreviewReport[];
  readonly checked: number;
  /** The files that the command could not handle, each with the cause. */
  readonly unread: readonly string[];
  readonly seconds: number;
}

/** A run is kept until the build changes, so that new labels can be scored without another. */
function keyOfRun(target: string): string {
  const build = dirname(CLI);
  const hash = createHash('sha256').update(target);
  for (const entry of readdirSync(build, { recursive: true, withFileTypes: true }))
    if (entry.isFile()) hash.update(readFileSync(join(entry.parentPath, entry.name)));
  return hash.digest('hex').slice(0, 12);
}

function runCommand(cwd: string, target: string): Run {
  const start = performance.now();
  const { stdout, stderr, error } = spawnSync(process.execPath, [CLI, '--format=json', target], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: TIME_LIMIT_SECONDS * 1000,
    killSignal: 'SIGKILL',
  });
  if (error) throw new Error(`The command did not finish: ${error.message}`);
  if (!stdout) throw new Error(`The command printed no report: ${stderr.trim()}`);
  return { ...(JSON.parse(stdout) as Run), seconds: (performance.now() - start) / 1000 };
}

/** Throws if the command crashes or runs out of time. */
export function preview(repo: string, root: string, target: string): Preview {
  const folder = cached('runs', `${basename(root)}@${keyOfRun(target)}`, (draft) => {
    writeFileSync(join(draft, 'run.json'), JSON.stringify(runCommand(root, target)));
  });
  const run = JSON.parse(readFileSync(join(folder, 'run.json'), 'utf8')) as Run;
  const reports = run.files.flatMap(({ path, findings }) =>
    findings.map(({ rule, severity, basis, message, line, status }) => ({
      package: repo,
      file: path,
      line,
      rule,
      level: severity,
      basis,
      message,
      isRepairedSafely: status === 'fixable',
    })),
  );
  const unread = run.errors.map(({ path, cause }) => `${repo}/${path}: ${cause}`);
  return { reports, checked: run.summary.files.checked, unread, seconds: run.seconds };
}
