// The copies that a run keeps beside a file while it replaces it.
import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** The name tells which process made it. */
export function scratchBeside(path: string): string {
  const mark = `${String(process.pid)}-${randomBytes(6).toString('hex')}`;
  return join(dirname(path), `.pattern-hygiene-${mark}.tmp`);
}

/** No run takes this long to write one set of files, and by then another process may have its number. */
const LONGEST_WRITE_MILLISECONDS = 120_000;

/** Whether the process that made a scratch file, at the time given, may still need it. */
export function isInUse(scratch: string, madeAt: number): boolean {
  const pid = Number(/^\.pattern-hygiene-(\d+)-/.exec(basename(scratch))?.[1]);
  // In a container, every run may have the same number.
  if (!(pid > 0) || pid === process.pid || Date.now() - madeAt > LONGEST_WRITE_MILLISECONDS)
    return false;
  try {
    process.kill(pid, 0);
    return !isZombie(pid);
  } catch (error) {
    return error instanceof Error && 'code' in error && error.code === 'EPERM';
  }
}

/** A killed process keeps its number until its parent asks after it, which a container's first process may never do. */
function isZombie(pid: number): boolean {
  const status = `/proc/${String(pid)}/status`;
  return existsSync(status) && /^State:\s+Z/m.test(readFileSync(status, 'utf8'));
}
