// Built as dist/index.js. ESLint refuses two objects under one plugin name, so `import` and `require` must get the same one.
import { createRequire } from 'node:module';
import type { Plugin } from '../types/index.cjs';

// With `import`, Node would first scan the whole bundle for the names of its exports.
const plugin = createRequire(import.meta.url)('./index.cjs') as Plugin;

export default plugin;
export const { meta, rules, configs } = plugin;
