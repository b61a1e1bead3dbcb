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
    // No test uses the network, and reading certificates doubles the time that Node takes to start.
    env: { NODE_EXTRA_CA_CERTS: '' },
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
