// Where a name of one of the project's own packages leads, also before an install or a build.
import { existsSync, readdirSync } from 'node:fs';
import { join, relative, resolve as resolvePath, sep } from 'node:path';
import { resolve as resolveMapped } from 'resolve.exports';
import { expiring } from './clock.ts';
import { manifestAround, packageOf, stringsIn, type Manifest } from './manifest.ts';
import { rootOf, workspaceGlobsIn } from './roots.ts';
import { packageNameOf } from './specifiers.ts';
import { originsOf } from './tsconfig.ts';

function foldersIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name))
      .map(({ name }) => join(folder, name));
  } catch {
    return [];
  }
}

/** Any part with a star stands for every folder: a package too many does no harm, since it is picked by its name. */
function expand(folder: string, [part, ...rest]: readonly string[]): string[] {
  if (part === undefined) return [folder];
  if (!/[*{]/.test(part)) return expand(join(folder, part), rest);
  const goesDeeper = (each: string): boolean =>
    part === '**' && !existsSync(join(each, 'package.json'));
  return foldersIn(folder).flatMap((each) =>
    expand(each, goesDeeper(each) ? [part, ...rest] : rest),
  );
}

const workspacesIn = expiring((root): ReadonlyMap<unknown, Manifest> => {
  const manifests = workspaceGlobsIn(root)
    .flatMap((glob) => expand(root, glob.split('/')))
    .flatMap((folder) => manifestAround(folder) ?? []);
  return new Map(manifests.map((manifest) => [manifest.fields.name, manifest]));
});

/** The importer's own package, or another of its monorepo, when `specifier` names that. */
function ownPackageFor(importer: string, specifier: string): Manifest | undefined {
  const own = packageOf(importer);
  const name = packageNameOf(specifier);
  if (specifier.startsWith('#') || (own?.fields.name === name && own.fields.exports)) return own;
  const root = rootOf(importer);
  return root === undefined ? undefined : workspacesIn(root).get(name);
}

function targetsIn({ fields }: Manifest, specifier: string, isRequire: boolean): string[] {
  if (specifier.startsWith('#') || fields.exports) {
    try {
      const options = { require: isRequire, conditions: ['module-sync'] };
      return resolveMapped({ name: '', ...fields }, specifier, options) ?? [];
    } catch {
      // The package does not offer that path.
      return [];
    }
  }
  const subpath = specifier.slice(packageNameOf(specifier).length);
  if (subpath !== '') return [`.${subpath}`];
  return [...stringsIn([fields.source, fields.main, fields.module]), 'index'];
}

/** The paths that `specifier` may mean, sources before what is built from them. They need not exist. */
export function ownTargetsOf(importer: string, specifier: string, isRequire: boolean): string[] {
  const manifest = ownPackageFor(importer, specifier);
  if (!manifest) return [];
  return targetsIn(manifest, specifier, isRequire).flatMap((target) => {
    const path = resolvePath(manifest.root, target);
    const name = relative(manifest.root, path).replaceAll(sep, '/');
    const usual = name.replace(/^(?:dist|lib|build|out)\/(?:(?:esm?|cjs)\/)?/, 'src/');
    return [...originsOf(path), path, join(manifest.root, usual.replace(/\.[cm]?js$/, ''))];
  });
}
