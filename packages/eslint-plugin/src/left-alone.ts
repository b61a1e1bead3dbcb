import { resolve } from 'node:path';
import { configAround, evidenceAgainst, slot } from '@pattern-hygiene/core';
import type { Context } from './analysis.ts';

const verdicts = slot<object, boolean>();

/** Whether the file is ignored in `pattern-hygiene.json`, or is not the project's own. It looks at the disk: ask only about a file with a finding. */
export function isLeftAlone(context: Context): boolean {
  const { ast } = context.sourceCode;
  return verdicts.get(ast) ?? verdicts.set(ast, judge(context));
}

function judge({ cwd, physicalFilename, sourceCode }: Context): boolean {
  const start = resolve(cwd);
  const path = resolve(start, physicalFilename);
  const { ignore, own } = configAround(start);
  if (ignore.has(path)) return true;
  return !own.has(path) && evidenceAgainst(path, sourceCode.text, start) !== undefined;
}
