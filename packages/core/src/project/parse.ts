import { SourceFile, type Tree } from '../syntax/source-file.ts';
import { embeddedErrorsIn, parseEmbedded, type Embedded } from './embedded/assemble.ts';
import { isEmbedding } from './file-kinds.ts';
import type { Language } from './nesting.ts';
import { LazyScopes } from './scopes/lazy-scopes.ts';
import { parseScript, semanticErrorsIn, type Refusal, type Script } from './script.ts';

export { SOURCE_EXTENSIONS } from './file-kinds.ts';
export type { Refusal };

export type Parsed = { readonly kind: 'parsed'; readonly source: SourceFile } | Refusal;

/**
 * The fast transfer of trees has code of its own to load and warm up, which a few small files do not repay. A run that
 * parses only imports, as ESLint's does, is seldom at the start of many more.
 */
const RAW_TRANSFER_AFTER_CHARACTERS = 30_000;
const WEIGHT_OF_AN_IMPORT = 0.03;

let charactersParsed = 0;

function languageOf(path: string): Language {
  if (/\.tsx$/i.test(path)) return 'tsx';
  return /\.[cm]?ts$/i.test(path) ? 'ts' : 'jsx';
}

function run(path: string, text: string, rawTransfer: boolean): Script | Embedded | Refusal {
  return isEmbedding(path)
    ? parseEmbedded(path, text)
    : parseScript(text, { language: languageOf(path), mayBeFlow: true, rawTransfer });
}

/** Why `text` cannot be parsed, if it cannot. It builds no tree for a script, which is most of the cost of `parse`. */
export function checkSyntax(path: string, text: string): Refusal | undefined {
  const result = run(path, text, false);
  return result.kind === 'refused' ? result : undefined;
}

/** The errors that an engine raises beyond the grammar, such as a name that is declared twice. `text` must have parsed. */
export function earlyErrorsIn(path: string, text: string): string[] {
  return isEmbedding(path)
    ? embeddedErrorsIn(path, text)
    : semanticErrorsIn(text, languageOf(path));
}

/** Parses `text`, which has no byte-order mark. */
export function parse(path: string, text: string, isImport = false): Parsed {
  charactersParsed += text.length * (isImport ? WEIGHT_OF_AN_IMPORT : 1);
  const result = run(path, text, charactersParsed > RAW_TRANSFER_AFTER_CHARACTERS);
  if (result.kind === 'refused') return result;
  const source: SourceFile = new SourceFile({
    path,
    text,
    program: result.program,
    comments: result.comments,
    visitorKeys: result.visitorKeys,
    embedding: result.kind === 'embedded' ? result.embedding : undefined,
    scopes: () => new LazyScopes(source),
  });
  return { kind: 'parsed', source };
}

const FLOW_NODES = ['TypeAnnotation', 'TypeAlias', 'AsExpression', 'TypeParameterInstantiation'];

/**
 * The file for a host's tree. A component or a file of Flow is parsed again, since each of their
 * parsers for ESLint makes nodes of its own, and the command must find the same.
 */
export function sourceFor(tree: Tree): SourceFile {
  const given = new SourceFile(tree);
  const isFlow = FLOW_NODES.some((type) => given.has(type));
  // oxlint hands over a component's script alone.
  const isComponent =
    /\.(?:vue|svelte|astro)$/i.test(tree.path) && /^\s*(?:<|---)|\n<script\b/.test(tree.text);
  const parsed = isFlow || isComponent ? parse(tree.path, tree.text) : undefined;
  return parsed?.kind === 'parsed' ? parsed.source : given;
}
