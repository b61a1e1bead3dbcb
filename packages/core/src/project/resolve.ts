import { createRequire, isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import type * as Oxc from 'oxc-resolver';
import { expiring } from './clock.ts';
import { kindOf } from './file-kinds.ts';
import { packageOf } from './manifest.ts';
import { ownTargetsOf } from './own-packages.ts';
import { isRelative } from './specifiers.ts';
import { compilesToCommonJs, configAround, originsOf } from './tsconfig.ts';

export { specifiersIn } from './specifiers.ts';

/** How a module is loaded. It decides the conditions of `exports`, and the endings that are tried. */
export type Way = 'import' | 'require';

/** Whose rules apply: Node's own for `require`, TypeScript's, or those that bundlers agree on. */
type Rules = 'node' | 'typescript' | 'bundler';

const ENDINGS: Record<Rules, Pick<Oxc.NapiResolveOptions, 'extensions' | 'extensionAlias'>> = {
  node: { extensions: ['.js', '.json', '.node'], extensionAlias: {} },
  typescript: {
    extensions: ['.ts', '.tsx', '.js', '.jsx', '.vue'],
    extensionAlias: {
      '.js': ['.ts', '.tsx', '.js', '.jsx'],
      '.jsx': ['.tsx', '.jsx'],
      '.mjs': ['.mts', '.mjs'],
      '.cjs': ['.cts', '.cjs'],
    },
  },
  bundler: {
    extensions: ['.js', '.mjs', '.jsx', '.ts', '.tsx', '.vue'],
    extensionAlias: {
      '.js': ['.js', '.ts', '.tsx', '.jsx'],
      '.jsx': ['.jsx', '.tsx'],
      '.mjs': ['.mjs', '.mts'],
      '.cjs': ['.cjs', '.cts'],
    },
  },
};

/** The resolvers of one period share its cache of the disk, and go with it. */
const firstResolver = expiring((): Oxc.ResolverFactory => {
  const { ResolverFactory } = createRequire(import.meta.url)('oxc-resolver') as typeof Oxc;
  return new ResolverFactory({});
});

const resolverFor = expiring((key): Oxc.ResolverFactory => {
  const [rules, way, config] = key.split('\0') as [Rules, Way, string];
  const { extensions = [], extensionAlias = {} } = ENDINGS[rules];
  return firstResolver('').cloneWithOptions({
    extensions: extensions.filter((ending) => way === 'import' || ending !== '.mjs'),
    extensionAlias,
    conditionNames: ['node', way, 'module-sync'],
    mainFields: ['main', 'module'],
    ...(config !== '' && { tsconfig: config === 'auto' ? 'auto' : { configFile: config } }),
  });
});

function rulesFor(importer: string, way: Way): Rules[] {
  if (/\.[cm]?tsx?$/i.test(importer)) return ['typescript'];
  return way === 'require' ? ['node', 'bundler'] : ['bundler'];
}

/** The last one, which is none, serves where a config is broken or extends one that is not installed. */
function configsFor(importer: string, specifier: string): string[] {
  if (isRelative(specifier)) return [''];
  const path = configAround(dirname(importer))?.path;
  return path === undefined ? [''] : [path.endsWith('jsconfig.json') ? path : 'auto', ''];
}

function ask(importer: string, specifier: string, way: Way): string | undefined {
  for (const config of configsFor(importer, specifier)) {
    for (const rules of rulesFor(importer, way)) {
      const resolver = resolverFor([rules, way, config].join('\0'));
      const { path } = resolver.resolveFileSync(importer, specifier);
      if (path !== undefined) return path;
    }
  }
  return undefined;
}

/** The first of `paths` that is a file, with the endings that TypeScript tries. */
function firstFileOf(paths: readonly string[]): string | undefined {
  const resolver = resolverFor(['typescript', 'import', ''].join('\0'));
  for (const each of paths) {
    const { path } = resolver.sync(dirname(each), each);
    if (path !== undefined) return path;
  }
  return undefined;
}

/** The aliases that Vue, Nuxt and SvelteKit set up in a bundler's config, which is code and so is not read. */
function aliasTargetsOf(importer: string, specifier: string): string[] {
  const [, alias, rest = ''] = /^(@@?|~~?|\$lib)(?:\/(.*))?$/.exec(specifier) ?? [];
  const root = packageOf(importer)?.root;
  if (alias === undefined || root === undefined) return [];
  return (alias === '$lib' ? ['src/lib'] : ['src', '.']).map((folder) => join(root, folder, rest));
}

/** An `import` names a URL. Nothing where the query makes a bundler give something else than the module. */
export function withoutUrlSyntax(specifier: string): string | undefined {
  const [, path = '', query = ''] = /^(.[^?#]*)(.*)$/s.exec(specifier) ?? [];
  if (/[?&](?:raw|url|inline|worker|sharedworker)\b/.test(query)) return undefined;
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function locate(importer: string, written: string, way: Way): string | undefined {
  const specifier = way === 'import' ? withoutUrlSyntax(written) : written;
  if (!specifier || specifier.startsWith('node:')) return undefined;
  if (isRelative(specifier)) return ask(importer, specifier, way);
  const loadedBy = compilesToCommonJs(importer) ? 'require' : way;
  const path = ask(importer, specifier, loadedBy);
  if (path !== undefined && installedPackageOf(path) === undefined)
    return firstFileOf(originsOf(path)) ?? path;
  // Node's own `events` comes before a package of that name.
  if (isBuiltin(specifier)) return undefined;
  if (path !== undefined) return path;
  return firstFileOf([
    ...ownTargetsOf(importer, specifier, loadedBy === 'require'),
    ...aliasTargetsOf(importer, specifier),
  ]);
}

const answersIn = expiring(() => new Map<string, string | undefined>());

/** The real path of whatever file `specifier` names. */
export function resolveAny(importer: string, specifier: string, way: Way): string | undefined {
  // Which tsconfig.json applies can differ within a folder, but a relative path does not depend on it.
  const answers = answersIn(isRelative(specifier) ? dirname(importer) : importer);
  const question = [rulesFor(importer, way)[0], way, specifier].join('\0');
  if (!answers.has(question)) answers.set(question, locate(importer, specifier, way));
  return answers.get(question);
}

/** The folder of the package in `node_modules` that `path` lies in. */
export function installedPackageOf(path: string): string | undefined {
  if (!path.includes('node_modules')) return undefined;
  return /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0];
}

/** The file of the importer's own project that `specifier` names. Installed packages are not the project's. */
export function resolveImport(
  importer: string,
  specifier: string,
  way: Way = 'import',
): string | undefined {
  const path = resolveAny(importer, specifier, way);
  if (path === undefined || !holdsCode(path)) return undefined;
  return installedPackageOf(path) === installedPackageOf(importer) ? path : undefined;
}

/** The file of an installed package that `specifier` names. */
export function resolveInstalled(
  importer: string,
  specifier: string,
  way: Way,
): string | undefined {
  const path = resolveAny(importer, specifier, way);
  const isInstalled = path !== undefined && installedPackageOf(path) !== undefined;
  return isInstalled && holdsCode(path) ? path : undefined;
}

/** True for a file that can be imported, and does more than declare types. */
function holdsCode(path: string): boolean {
  const kind = kindOf(path);
  return kind === 'script' || kind === 'component';
}

/** The project's files that `specifiers` may name, where the way of loading is not known. */
export function resolveImports(importer: string, specifiers: readonly string[]): string[] {
  const pathsOf = (specifier: string): string[] => {
    const imported = resolveImport(importer, specifier, 'import');
    // A relative path with its ending means one file either way.
    const isPlain = imported !== undefined && isRelative(specifier) && /\.[cm]?js$/.test(specifier);
    const required = isPlain ? imported : resolveImport(importer, specifier, 'require');
    return [imported, required].filter((path) => path !== undefined);
  };
  return [...new Set([...new Set(specifiers)].flatMap(pathsOf))];
}
