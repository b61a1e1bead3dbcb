import { createRequire } from 'node:module';
import type * as Oxc from 'oxc-parser';
import type { TSESTree } from '../syntax/nodes.ts';
import { lineStartsOf, SourceFile } from '../syntax/source-file.ts';
import { LIMITS, TOO_LARGE } from './limits.ts';
import { findExcess, type Language } from './nesting.ts';
import { LazyScopes } from './scopes/lazy-scopes.ts';

export interface Refusal {
  readonly kind: 'refused';
  readonly cause: 'syntax' | 'flow' | 'limit' | 'repair';
  readonly reason: string;
  readonly line?: number;
}

export type Parsed = { readonly kind: 'parsed'; readonly source: SourceFile } | Refusal;

export { SOURCE_EXTENSIONS } from './file-kinds.ts';

/**
 * The fast transfer of trees has code of its own to load and warm up, which a few small files do not repay. A run that
 * parses only imports, as ESLint's does, is seldom at the start of many more.
 */
const RAW_TRANSFER_AFTER_CHARACTERS = 30_000;
const WEIGHT_OF_AN_IMPORT = 0.03;

let oxc: typeof Oxc | undefined;
let charactersParsed = 0;
let mayTransferRaw = true;

/** Loaded on first use: most runs of the plugin read no second file. */
function parser(): typeof Oxc {
  return (oxc ??= createRequire(import.meta.url)('oxc-parser') as typeof Oxc);
}

function languageOf(path: string): Language {
  if (/\.tsx$/i.test(path)) return 'tsx';
  return /\.[cm]?ts$/i.test(path) ? 'ts' : 'jsx';
}

function lineAt(text: string, offset: number): number {
  return lineStartsOf(text.slice(0, offset)).length;
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}

function parseOnce(path: string, text: string, options: Oxc.ParserOptions): Oxc.ParseResult {
  const { parseSync, rawTransferSupported } = parser();
  if (options.rawTransfer && mayTransferRaw && rawTransferSupported()) {
    try {
      return parseSync(path, text, options);
    } catch (error) {
      // Its reader recurses, and overflows on a long chain. It also reserves gigabytes of addresses, which a system may refuse.
      mayTransferRaw = isStackOverflow(error);
    }
  }
  return parseSync(path, text, { ...options, rawTransfer: false });
}

function run(path: string, text: string, options: Oxc.ParserOptions): Oxc.ParseResult | Refusal {
  if (text.length > LIMITS.bytes) return { kind: 'refused', cause: 'limit', reason: TOO_LARGE };
  const lang = languageOf(path);
  const excess = findExcess(text, lang);
  if (excess)
    return {
      kind: 'refused',
      cause: 'limit',
      reason: excess.reason,
      line: lineAt(text, excess.offset),
    };

  const first = parseOnce(path, text, { ...options, lang, sourceType: 'unambiguous' });
  if (first.errors.length === 0) return first;
  // Only CommonJS allows a top-level `return`.
  const second = parseOnce(path, text, { ...options, lang, sourceType: 'commonjs' });
  if (second.errors.length === 0) return second;
  // The reading that gets further is the one that the author meant.
  const [error] = (offsetOf(second.errors[0]) > offsetOf(first.errors[0]) ? second : first).errors;
  const line = lineAt(text, offsetOf(error));
  if (lang === 'jsx' && isFlow(path, text))
    return {
      kind: 'refused',
      cause: 'flow',
      reason: 'it has Flow types, which are not supported',
      line,
    };
  return {
    kind: 'refused',
    cause: 'syntax',
    reason: `syntax error: ${error?.message ?? 'unknown'}`,
    line,
  };
}

function offsetOf(error: Oxc.OxcError | undefined): number {
  return error?.labels.at(-1)?.start ?? 0;
}

/** For a JavaScript file that does not parse. Flow without its pragma mostly reads as TypeScript. */
function isFlow(path: string, text: string): boolean {
  if (/^\s*(?:\/\/|\/?\*+).*@(?:no)?flow\b/m.test(text.slice(0, 4000))) return true;
  return !findExcess(text, 'tsx') && parseOnce(path, text, { lang: 'tsx' }).errors.length === 0;
}

/** Why `text` cannot be parsed, if it cannot. It builds no tree, which is most of the cost of `parse`. */
export function checkSyntax(path: string, text: string): Refusal | undefined {
  const result = run(path, text, {});
  return 'kind' in result ? result : undefined;
}

/** The errors that an engine raises beyond the grammar, such as a name that is declared twice. `text` must have parsed. */
export function earlyErrorsIn(path: string, text: string): string[] {
  return parseOnce(path, text, {
    lang: languageOf(path),
    sourceType: 'unambiguous',
    showSemanticErrors: true,
  }).errors.map((each) => each.message);
}

/** Parses `text`, which has no byte-order mark. */
export function parse(path: string, text: string, isImport = false): Parsed {
  charactersParsed += text.length * (isImport ? WEIGHT_OF_AN_IMPORT : 1);
  const rawTransfer = charactersParsed > RAW_TRANSFER_AFTER_CHARACTERS;
  const result = run(path, text, {
    astType: 'ts',
    range: true,
    preserveParens: false,
    rawTransfer,
  });
  if ('kind' in result) return result;

  const { visitorKeys } = parser();
  const program = result.program as unknown as TSESTree.Program;
  const comments = result.comments.map(({ type, value, start, end }) => ({
    type,
    value,
    range: [start, end] as const,
  }));
  const source: SourceFile = new SourceFile({
    path,
    text,
    program,
    comments,
    visitorKeys,
    scopes: () => new LazyScopes(source),
  });
  return { kind: 'parsed', source };
}
