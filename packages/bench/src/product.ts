// The product is measured as it ships: built, and from outside.
import { fileURLToPath } from 'node:url';
import type { Linter } from 'eslint';

export const PLUGIN = new URL('../../eslint-plugin/dist/index.js', import.meta.url).href;
export const CLI = fileURLToPath(new URL('../../codemod/dist/cli.js', import.meta.url));

export async function recommendedConfig(): Promise<Linter.Config> {
  const plugin = (await import(PLUGIN)) as { default: { configs: { recommended: Linter.Config } } };
  return plugin.default.configs.recommended;
}
