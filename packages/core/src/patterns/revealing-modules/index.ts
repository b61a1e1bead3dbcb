import type { Pattern } from '../pattern.ts';

export const revealingModules: readonly Pattern[] = [];
