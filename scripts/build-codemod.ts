import { chmodSync } from 'node:fs';
import type { BuildOptions } from 'esbuild';
import { buildPackage, folderOf } from './bundle.ts';

/** The names of `FAMILIES`, and `all`. A test holds the two lists together. */
const TRANSFORMS = [
  'lost-this',
  'proxy-traps',
  'native-prototypes',
  'revealing-modules',
  'constructors',
  'all',
];

function transformBundle(name: string): BuildOptions {
  const contents = `module.exports = require('./src/jscodeshift/transform.ts').transformFor('${name}');`;
  const stdin = { contents, resolveDir: folderOf('codemod') };
  return {
    stdin,
    outdir: undefined,
    outfile: `dist/transforms/${name}.cjs`,
    format: 'cjs',
    banner: {},
  };
}

export async function buildCodemod(): Promise<void> {
  const command: BuildOptions = {
    entryPoints: ['src/cli.ts', 'src/worker.ts', 'src/transform-worker.ts'],
    splitting: true,
  };
  await buildPackage('codemod', [command, ...TRANSFORMS.map(transformBundle)]);
  chmodSync(`${folderOf('codemod')}dist/cli.js`, 0o755);
}
