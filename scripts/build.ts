// Builds both published packages. `core` is bundled into each.
import { buildCodemod } from './build-codemod.ts';
import { buildPlugin } from './build-plugin.ts';

await Promise.all([buildPlugin(), buildCodemod()]);
