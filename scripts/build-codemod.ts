import { chmodSync } from 'node:fs';
import { bundle, clean, folderOf } from './bundle.ts';

/** The names of `FAMILIES`, and `all`. A test holds the two lists together. */
const TRANSFORMS = ['lost-this', 'proxy-traps', 'native-prototypes', 'revealing-modules', 'constructors', 'all'];

export async function buildCodemod(): Promise<void> {
  clean('codemod');
  await Promise.all([
    bundle('codemod', { entryPoints: ['src/cli.ts', 'src/worker.ts', 'src/transform-worker.ts'], splitting: true }),
    ...TRANSFORMS.map((name) =>
      bundle('codemod', {
        stdin: {
          contents: `module.exports = require('./src/jscodeshift/transform.ts').transformFor('${name}');`,
          resolveDir: folderOf('codemod'),
        },
        outdir: undefined,
        outfile: `dist/transforms/${name}.cjs`,
        format: 'cjs',
        banner: {},
      }),
    ),
  ]);
  chmodSync(`${folderOf('codemod')}dist/cli.js`, 0o755);
}
