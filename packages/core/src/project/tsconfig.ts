import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { parseTsconfig, type TsConfigJsonResolved } from 'get-tsconfig';
import { expiring } from './clock.ts';
import { manifestFor } from './manifest.ts';
import { isWithin } from './folders.ts';

interface Config {
  readonly path: string;
  readonly options: NonNullable<TsConfigJsonResolved['compilerOptions']>;
}

function optionsIn(path: string): Config['options'] {
  try {
    return parseTsconfig(path).compilerOptions ?? {};
  } catch {
    // It is broken, or extends one that is not installed.
    return {};
  }
}

/** The nearest `tsconfig.json` or `jsconfig.json` in `folder` or above it. */
export const configAround = expiring((folder): Config | undefined => {
  const path = ['tsconfig.json', 'jsconfig.json']
    .map((name) => join(folder, name))
    .find((each) => existsSync(each));
  if (path !== undefined) return { path, options: optionsIn(path) };
  return dirname(folder) === folder ? undefined : configAround(dirname(folder));
});

/** True when TypeScript compiles the `import` declarations of this file to `require`. */
export function compilesToCommonJs(path: string): boolean {
  if (!/\.tsx?$/.test(path)) return path.endsWith('.cts');
  const format = configAround(dirname(path))?.options.module?.toLowerCase() ?? '';
  return format === 'commonjs' || (format.startsWith('node') && !manifestFor(path)?.isModule);
}

/** For a path inside `outDir`, the paths that TypeScript may have built it from, with its own ending still. */
export function originsOf(built: string): string[] {
  const config = configAround(dirname(built));
  const { outDir, rootDir } = config?.options ?? {};
  if (!config || outDir === undefined) return [];
  const [base, out] = [dirname(config.path), resolve(dirname(config.path), outDir)];
  if (!isWithin(out, built)) return [];
  return (rootDir === undefined ? ['src', '.'] : [rootDir]).map((folder) =>
    resolve(base, folder, relative(out, built)),
  );
}
