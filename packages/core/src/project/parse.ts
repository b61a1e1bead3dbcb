import { createRequire } from 'node:module';
import { analyze } from '@typescript-eslint/scope-manager';
import type * as Oxc from 'oxc-parser';
import type { TSESTree } from '../syntax/nodes.ts';
import { lineStartsOf, SourceFile } from '../syntax/source-file.ts';

export type Parsed =
  | { readonly kind: 'parsed'; readonly source: SourceFile }
  | { readonly kind: 'refused'; readonly reason: string; readonly line?: number };

export const SOURCE_EXTENSIONS: readonly string[] = ['.js', '.jsx', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts'];

let oxc: typeof Oxc | undefined;

function languageOf(path: string): 'jsx' | 'ts' | 'tsx' {
  if (/\.tsx$/i.test(path)) return 'tsx';
  return /\.[cm]?ts$/i.test(path) ? 'ts' : 'jsx';
}

/** Parses `text`, which has no byte-order mark. */
export function parse(path: string, text: string): Parsed {
  // Loaded on first use: most runs of the plugin read no second file.
  const { parseSync, visitorKeys } = (oxc ??= createRequire(import.meta.url)('oxc-parser') as typeof Oxc);
  const attempt = (sourceType: 'unambiguous' | 'commonjs'): Oxc.ParseResult =>
    parseSync(path, text, { lang: languageOf(path), sourceType, astType: 'ts', range: true, preserveParens: false });

  const first = attempt('unambiguous');
  const [error] = first.errors;
  // Only CommonJS allows a top-level `return`.
  const result = error ? attempt('commonjs') : first;
  if (error && result.errors.length > 0) {
    const offset = error.labels[0]?.start ?? 0;
    return { kind: 'refused', reason: error.message, line: lineStartsOf(text).filter((start) => start <= offset).length };
  }

  const program = result.program as unknown as TSESTree.Program;
  const comments = result.comments.map(({ type, value, start, end }) => ({ type, value, range: [start, end] as const }));
  // As a module, so that references to top-level variables are resolved in scripts too.
  const scopes = (): ReturnType<typeof analyze> =>
    analyze(program, { sourceType: 'module', lib: [], childVisitorKeys: visitorKeys, jsxPragma: null });
  return { kind: 'parsed', source: new SourceFile({ path, text, program, comments, visitorKeys, scopes }) };
}
