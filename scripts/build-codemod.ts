import { bundle, clean } from './bundle.ts';

export async function buildCodemod(): Promise<void> {
  clean('codemod');
  await bundle('codemod', { entryPoints: ['src/cli.ts'] });
}
