import { createRequire } from 'node:module';
import { dirname, sep } from 'node:path';
import type * as Oxc from 'oxc-resolver';
import { SOURCE_EXTENSIONS } from './parse.ts';

/** How long the resolver may trust what it has seen of the disk. An editor's process lives for days. */
const TRUST_MILLISECONDS = 2000;

let resolvers: readonly Oxc.ResolverFactory[] | undefined;
let lastCleared = 0;
const answers = new Map<string, string | undefined>();

function createResolvers(): Oxc.ResolverFactory[] {
  const { ResolverFactory } = createRequire(import.meta.url)('oxc-resolver') as typeof Oxc;
  const options: Oxc.NapiResolveOptions = {
    extensions: [...SOURCE_EXTENSIONS],
    extensionAlias: {
      '.js': ['.js', '.ts', '.tsx'],
      '.jsx': ['.jsx', '.tsx'],
      '.mjs': ['.mjs', '.mts'],
      '.cjs': ['.cjs', '.cts'],
    },
    conditionNames: ['node', 'import', 'require'],
    mainFields: ['main', 'module'],
  };
  // The second one serves where a tsconfig.json is broken, or extends one that is not installed.
  return [new ResolverFactory({ ...options, tsconfig: 'auto' }), new ResolverFactory(options)];
}

/** The real path of the project's own source file that `specifier` names. Installed packages are not the project's. */
export function resolveImport(importer: string, specifier: string): string | undefined {
  if (Date.now() - lastCleared > TRUST_MILLISECONDS) {
    for (const resolver of resolvers ?? []) resolver.clearCache();
    answers.clear();
    lastCleared = Date.now();
  }
  // Which tsconfig.json applies can differ within a folder, but a relative path does not depend on it.
  const question = `${specifier.startsWith('.') ? dirname(importer) : importer}\0${specifier}`;
  if (!answers.has(question))
    answers.set(question, ask((resolvers ??= createResolvers()), importer, specifier));
  return answers.get(question);
}

/** True for a source file that does more than declare types. */
export function holdsCode(path: string): boolean {
  return (
    SOURCE_EXTENSIONS.some((extension) => path.endsWith(extension)) && !/\.d\.[cm]?ts$/.test(path)
  );
}

function ask(
  candidates: readonly Oxc.ResolverFactory[],
  importer: string,
  specifier: string,
): string | undefined {
  for (const resolver of candidates) {
    const { path } = resolver.resolveFileSync(importer, specifier);
    if (path === undefined) continue;
    const isInstalled = path.includes(`${sep}node_modules${sep}`) && !specifier.startsWith('.');
    return holdsCode(path) && !isInstalled ? path : undefined;
  }
  return undefined;
}

/** The file of an installed package that `specifier` names. */
export function resolveInstalled(importer: string, specifier: string): string | undefined {
  const { path } = (resolvers ??= createResolvers())[1]?.resolveFileSync(importer, specifier) ?? {};
  return path?.includes(`${sep}node_modules${sep}`) && holdsCode(path) ? path : undefined;
}

export function resolveImports(importer: string, specifiers: readonly string[]): string[] {
  return [...new Set(specifiers)].flatMap((specifier) => resolveImport(importer, specifier) ?? []);
}

const SPECIFIERS =
  /\b(?:from|import|(?:require|import)\s*\()\s*(?:\/\*.{0,200}?\*\/\s*)*['"`]([^'"`\n]+)['"`]/g;

/** What a file seems to load, by its text. */
export function specifiersIn(text: string): string[] {
  return Array.from(text.matchAll(SPECIFIERS), (match) => match[1] ?? '');
}
