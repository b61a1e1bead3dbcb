import type { Pattern } from '../pattern.ts';

export const nativePrototypes: readonly Pattern[] = [];
