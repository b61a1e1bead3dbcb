import type { Pattern } from '../pattern.ts';

export const constructors: readonly Pattern[] = [];
