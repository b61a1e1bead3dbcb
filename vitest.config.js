import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    alias: {
      '@pattern-hygiene/core': fileURLToPath(
        new URL('packages/core/src/index.ts', import.meta.url),
      ),
    },
  },
  // One process for each core loads ESLint and TypeScript once, not once for each file.
  test: {
    include: ['packages/*/test/**/*.test.ts'],
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
