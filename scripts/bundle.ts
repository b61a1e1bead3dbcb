import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type BuildOptions, type BuildResult } from 'esbuild';
import { configSchema } from '../packages/core/src/engine/config/schema.ts';
import { noticesFor } from './notices.ts';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export function folderOf(name: string): string {
  return fileURLToPath(new URL(`../packages/${name}/`, import.meta.url));
}

/** Bundles files of one package. What the package lists as dependencies stays outside. */
function bundle(name: string, options: BuildOptions): Promise<BuildResult> {
  const manifest = JSON.parse(readFileSync(`${folderOf(name)}package.json`, 'utf8')) as {
    dependencies: Record<string, string>;
  };
  return build({
    absWorkingDir: folderOf(name),
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'esm',
    external: Object.keys(manifest.dependencies),
    // Bundled CommonJS code calls `require`, which an ES module lacks.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);",
    },
    logLevel: 'warning',
    metafile: true,
    write: false,
    ...options,
  });
}

/** Builds all that a package ships. `copies` names folders of the package, each with the repository's folder that fills it. */
export async function buildPackage(
  name: string,
  bundles: readonly BuildOptions[],
  copies: Record<string, string> = {},
): Promise<void> {
  const folder = folderOf(name);
  const results = await Promise.all(bundles.map((options) => bundle(name, options)));
  const inputs = results.flatMap(({ metafile }) =>
    Object.keys(metafile?.inputs ?? {}).map((input) => join(folder, input)),
  );
  const texts = new Map(
    results.flatMap(({ outputFiles = [] }) => outputFiles.map(({ path, text }) => [path, text])),
  );
  texts.set(
    join(folder, 'dist/pattern-hygiene.schema.json'),
    `${JSON.stringify(configSchema(), null, 2)}\n`,
  );
  texts.set(join(folder, 'LICENSE'), readFileSync(join(ROOT, 'LICENSE'), 'utf8'));
  texts.set(join(folder, 'THIRD-PARTY-NOTICES.md'), noticesFor(inputs));
  for (const [target, source] of Object.entries(copies)) {
    for (const path of filesIn(join(ROOT, source)))
      texts.set(join(folder, target, path), readFileSync(join(ROOT, source, path), 'utf8'));
  }

  for (const [path, text] of texts) writeIfChanged(path, text);
  for (const built of new Set(['dist', ...Object.keys(copies)])) {
    const paths = filesIn(join(folder, built)).map((path) => join(folder, built, path));
    for (const stale of paths.filter((path) => !texts.has(path))) rmSync(stale);
  }
}

/** Relative paths, at any depth. */
function filesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory()
      ? filesIn(join(folder, entry.name)).map((path) => join(entry.name, path))
      : [entry.name],
  );
}

/** A build that changes nothing touches nothing, so it cannot disturb an editor or a test that is loading the last one. */
function writeIfChanged(path: string, text: string): void {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
