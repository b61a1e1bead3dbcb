// Inputs of a usual size, and ten times that.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Input } from './programs.ts';

const TIMES = 10;

export function tenTimesTheFiles({ cwd, path }: Input, scratch: string): Input {
  for (let copy = 0; copy < TIMES; copy += 1)
    cpSync(join(cwd, path), join(scratch, 'copies', String(copy)), { recursive: true });
  return { cwd: scratch, path: 'copies' };
}

/** A bundle of a module, ten times over and once. Each copy stands in a block, so that their names do not clash. */
export function tenTimesAsLong({ cwd, path }: Input, scratch: string): [Input, Input] {
  const block = `{\n${readFileSync(join(cwd, path), 'utf8')}\n}\n`;
  const inputOf = (times: number): Input => {
    const name = `${String(times)}.cjs`;
    mkdirSync(scratch, { recursive: true });
    writeFileSync(join(scratch, name), block.repeat(times));
    return { cwd: scratch, path: name };
  };
  return [inputOf(TIMES), inputOf(1)];
}
