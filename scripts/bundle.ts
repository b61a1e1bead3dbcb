import { readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, type BuildOptions, type BuildResult } from 'esbuild';

export function folderOf(name: string): string {
  return fileURLToPath(new URL(`../packages/${name}/`, import.meta.url));
}

export function clean(name: string): void {
  rmSync(`${folderOf(name)}dist`, { recursive: true, force: true });
}

/** Bundles files of one package into its `dist`. What the package lists as dependencies stays outside. */
export function bundle(name: string, options: BuildOptions): Promise<BuildResult> {
  const manifest = JSON.parse(readFileSync(`${folderOf(name)}package.json`, 'utf8')) as { dependencies: Record<string, string> };
  return build({
    absWorkingDir: folderOf(name),
    tsconfig: fileURLToPath(new URL('../tsconfig.base.json', import.meta.url)),
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'esm',
    external: Object.keys(manifest.dependencies),
    // Bundled CommonJS code calls `require`, which an ES module lacks.
    banner: { js: "import { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);" },
    logLevel: 'warning',
    ...options,
  });
}
