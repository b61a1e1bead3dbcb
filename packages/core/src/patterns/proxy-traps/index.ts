import type { Pattern } from '../pattern.ts';
import { noBrokenProxyTrap } from './no-broken-proxy-trap.ts';
import { requireProxyReflect } from './require-proxy-reflect.ts';

export const proxyTraps: readonly Pattern[] = [requireProxyReflect, noBrokenProxyTrap];
