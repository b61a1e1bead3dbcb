import type { Pattern } from '../pattern.ts';

export const proxyTraps: readonly Pattern[] = [];
