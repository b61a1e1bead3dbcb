import type { BuildOptions } from 'esbuild';
import { buildPackage } from './bundle.ts';

/** The plugin is CommonJS, which every host can load, and `index.js` hands the same object to `import`. */
export function buildPlugin(): Promise<void> {
  const bundles: BuildOptions[] = [
    {
      entryPoints: ['src/index.ts'],
      format: 'cjs',
      // Every run of ESLint reads the whole bundle, and this takes a quarter off that.
      minifyWhitespace: true,
      outdir: undefined,
      outfile: 'dist/index.cjs',
      define: { 'import.meta.url': 'moduleUrl' },
      banner: {
        js: "'use strict';\nconst moduleUrl = require('node:url').pathToFileURL(__filename).href;",
      },
      footer: { js: 'module.exports = module.exports.default;' },
    },
    { entryPoints: { index: 'src/esm-entry.ts' }, banner: {} },
  ];
  return buildPackage('eslint-plugin', bundles, {
    dist: 'packages/eslint-plugin/types',
    'docs/rules': 'docs/rules',
  });
}
