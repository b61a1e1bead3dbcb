import type { BuildOptions, Plugin } from 'esbuild';
import { buildPackage, folderOf } from './bundle.ts';

/** The host supplies the scopes of the file that it lints, so the analyser is loaded only when an import is followed. */
const scopesOnDemand: Plugin = {
  name: 'scopes-on-demand',
  setup(bundler) {
    bundler.onResolve({ filter: /^@typescript-eslint\/scope-manager$/ }, () => ({ path: 'scopes', namespace: 'on-demand' }));
    bundler.onResolve({ filter: /./, namespace: 'on-demand' }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /./, namespace: 'on-demand' }, () => ({
      contents: "export const analyze = (tree, options) => require('./scopes.cjs').analyze(tree, options);",
    }));
  },
};

const COMMONJS: BuildOptions = { format: 'cjs', outdir: undefined, banner: {} };

/** The plugin is CommonJS, which every host can load, and `index.js` hands the same object to `import`. */
export function buildPlugin(): Promise<void> {
  const bundles: BuildOptions[] = [
    {
      ...COMMONJS,
      entryPoints: ['src/index.ts'],
      outfile: 'dist/index.cjs',
      define: { 'import.meta.url': 'moduleUrl' },
      banner: { js: "'use strict';\nconst moduleUrl = require('node:url').pathToFileURL(__filename).href;" },
      footer: { js: 'module.exports = module.exports.default;' },
      plugins: [scopesOnDemand],
    },
    {
      ...COMMONJS,
      stdin: { contents: "exports.analyze = require('@typescript-eslint/scope-manager').analyze;", resolveDir: folderOf('core') },
      outfile: 'dist/scopes.cjs',
    },
    { entryPoints: { index: 'src/esm-entry.ts' }, banner: {} },
  ];
  return buildPackage('eslint-plugin', bundles, { dist: 'packages/eslint-plugin/types', 'docs/rules': 'docs/rules' });
}
