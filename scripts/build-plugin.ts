import { bundle, clean } from './bundle.ts';

export async function buildPlugin(): Promise<void> {
  clean('eslint-plugin');
  await bundle('eslint-plugin', { entryPoints: ['src/index.ts'] });
}
