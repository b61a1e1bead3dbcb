import type { Pattern } from '../pattern.ts';

export const lostThis: readonly Pattern[] = [];
