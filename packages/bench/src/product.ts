// The product is measured as it ships: built, and from outside.
import type { Linter } from 'eslint';

const PLUGIN = new URL('../../eslint-plugin/dist/index.js', import.meta.url);

export async function recommendedConfig(): Promise<Linter.Config> {
  const plugin = (await import(PLUGIN.href)) as { default: { configs: { recommended: Linter.Config } } };
  return plugin.default.configs.recommended;
}
