// Parses one text of JavaScript, TypeScript or Flow, within the limits.
import { createRequire } from 'node:module';
import type * as Oxc from 'oxc-parser';
import type { TSESTree } from '../syntax/nodes.ts';
import { lineStartsOf, type Tree } from '../syntax/source-file.ts';
import { hasFlowPragma, parseFlow } from './flow-types.ts';
import { LIMITS, TOO_LARGE } from './limits.ts';
import { findExcess, type Language } from './nesting.ts';

export interface Refusal {
  readonly kind: 'refused';
  readonly cause: 'syntax' | 'flow' | 'limit' | 'repair';
  readonly reason: string;
  readonly line?: number;
}

/** `program` and `comments` are built when they are first read, which is most of the cost. */
export interface Script extends Pick<Tree, 'program' | 'comments' | 'visitorKeys'> {
  readonly kind: 'script';
}

export interface Reading {
  readonly language: Language;
  readonly mayBeFlow?: boolean;
  /** It is the body of a function that may also import, as Astro's frontmatter is. */
  readonly mayReturn?: boolean;
  readonly rawTransfer?: boolean;
}

let oxc: typeof Oxc | undefined;
let mayTransferRaw = true;

/** Loaded on first use: most runs of the plugin read no second file. */
function parser(): typeof Oxc {
  return (oxc ??= createRequire(import.meta.url)('oxc-parser') as typeof Oxc);
}

export function visitorKeys(): Tree['visitorKeys'] {
  return parser().visitorKeys;
}

export function lineAt(text: string, offset: number): number {
  return lineStartsOf(text.slice(0, offset)).length;
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}

function parseOnce(text: string, options: Oxc.ParserOptions): Oxc.ParseResult {
  const { parseSync, rawTransferSupported } = parser();
  if (options.rawTransfer && mayTransferRaw && rawTransferSupported()) {
    try {
      return parseSync('script', text, options);
    } catch (error) {
      // Its reader recurses, and overflows on a long chain. It also reserves gigabytes of addresses, which a system may refuse.
      mayTransferRaw = isStackOverflow(error);
    }
  }
  return parseSync('script', text, { ...options, rawTransfer: false });
}

function scriptOf(result: Oxc.ParseResult): Script {
  return {
    kind: 'script',
    visitorKeys: visitorKeys(),
    get program() {
      return result.program as unknown as TSESTree.Program;
    },
    get comments() {
      return result.comments.map(({ type, value, start, end }) => ({
        type,
        value,
        range: [start, end] as const,
      }));
    },
  };
}

function offsetOf(error: Oxc.OxcError | undefined): number {
  return error?.labels.at(-1)?.start ?? 0;
}

function excessIn(text: string, language: Language): Refusal | undefined {
  if (text.length > LIMITS.bytes) return { kind: 'refused', cause: 'limit', reason: TOO_LARGE };
  const excess = findExcess(text, language);
  if (!excess) return undefined;
  const line = lineAt(text, excess.offset);
  return { kind: 'refused', cause: 'limit', reason: excess.reason, line };
}

function parseStandard(text: string, reading: Reading): Script | Refusal {
  const { language: lang, rawTransfer = false, mayReturn } = reading;
  const options = { astType: 'ts', range: true, preserveParens: false, lang, rawTransfer } as const;
  const first = parseOnce(text, { ...options, sourceType: 'unambiguous' });
  if (first.errors.every(({ message }) => mayReturn && message.includes("'return' statement")))
    return scriptOf(first);
  // Only CommonJS allows a top-level `return`.
  const second = parseOnce(text, { ...options, sourceType: 'commonjs' });
  if (second.errors.length === 0) return scriptOf(second);
  // The reading that gets further is the one that the author meant.
  const [error] = (offsetOf(second.errors[0]) > offsetOf(first.errors[0]) ? second : first).errors;
  const reason = `syntax error: ${error?.message ?? 'unknown'}`;
  return { kind: 'refused', cause: 'syntax', reason, line: lineAt(text, offsetOf(error)) };
}

/** `f<T>(x)` is a call in Flow, and two comparisons in JavaScript. */
const TYPE_ARGUMENTS = /\w<[^\n]{0,200}>\(/;

export function parseScript(text: string, reading: Reading): Script | Refusal {
  const excess = excessIn(text, reading.language);
  if (excess) return excess;
  const standard = parseStandard(text, reading);
  if (!reading.mayBeFlow || reading.language !== 'jsx') return standard;
  const isDeclared = hasFlowPragma(text);
  if (standard.kind === 'script' && !(isDeclared && TYPE_ARGUMENTS.test(text))) return standard;

  const flow = excessIn(text, 'tsx') ?? parseFlow(text, visitorKeys());
  if (flow?.kind === 'script') return flow;
  if (!flow || standard.kind === 'script') return standard;
  return isDeclared || (flow.line ?? 0) > (standard.line ?? 0) ? flow : standard;
}

/** The errors that an engine raises beyond the grammar, such as a name that is declared twice. `text` must have parsed. */
export function semanticErrorsIn(text: string, lang: Language): string[] {
  const { errors } = parseOnce(text, { lang, sourceType: 'unambiguous', showSemanticErrors: true });
  return errors.map((each) => each.message);
}
