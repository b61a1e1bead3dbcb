import { join } from 'node:path';
import * as typescriptParser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import type { Source } from './corpus/sources.ts';

export interface Place {
  readonly package: string;
  readonly file: string;
  readonly line: number;
}

export interface Report extends Place {
  /** Without its plugin's prefix. */
  readonly rule: string;
  readonly level: 'error' | 'warning';
  readonly message: string;
}

export function placeText(place: Place): string {
  return `${place.package}/${place.file}:${String(place.line)}`;
}

/** What a project might have set up for the file, the likeliest first. Old packages do not say which syntax they use. */
function languagesFor({ file, text }: Source): Linter.LanguageOptions[] {
  const sourceType =
    /^\s*(?:import\s*[{*'"]|import\s+\w|export\s)/m.test(text) || file.endsWith('.mjs')
      ? 'module'
      : 'commonjs';
  const parserOptions = { ecmaFeatures: { jsx: true } };
  if (/\.[cm]?tsx?$/.test(file)) return [{ parser: typescriptParser }];
  return [
    { sourceType, parserOptions },
    { sourceType: sourceType === 'module' ? 'commonjs' : 'module', parserOptions },
    { sourceType, parser: typescriptParser },
  ];
}

export function reportOf(
  { line, ruleId, severity, message }: Linter.LintMessage,
  source: Source,
): Report {
  const rule = ruleId?.replace(/^.*\//, '') ?? '';
  return {
    package: source.package,
    file: source.file,
    line,
    rule,
    level: severity === 2 ? 'error' : 'warning',
    message,
  };
}

export const EVERY_SOURCE = ['**/*.{js,jsx,cjs,mjs,ts,tsx,cts,mts}'];

/** Throws if a rule crashes, or if the file does not parse. */
export function lint(source: Source, config: Linter.Config): Report[] {
  const linter = new Linter({ cwd: source.root });
  const options = { filename: join(source.root, source.file), allowInlineConfig: false };
  let failure: Linter.LintMessage | undefined;
  for (const languageOptions of languagesFor(source)) {
    const messages = linter.verify(
      source.text,
      [{ files: EVERY_SOURCE, languageOptions }, config],
      options,
    );
    failure = messages.find(({ ruleId }) => ruleId === null);
    if (failure) continue;
    return messages.map((message) => reportOf(message, source));
  }
  throw new Error(`Does not parse at line ${String(failure?.line)}: ${String(failure?.message)}`);
}

/** Lints on after a failure, which it prints and which fails the command. */
export function lintAll(
  sources: readonly Source[],
  config: Linter.Config,
): { reports: Report[]; failures: number } {
  let failures = 0;
  const reports = sources.flatMap((source) => {
    try {
      return lint(source, config);
    } catch (error) {
      console.error(`FAILED ${source.package}/${source.file}:`, error);
      process.exitCode = 1;
      failures += 1;
      return [];
    }
  });
  return { reports, failures };
}
