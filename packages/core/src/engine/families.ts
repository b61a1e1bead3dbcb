import { constructors } from '../patterns/constructors/index.ts';
import { lostThis } from '../patterns/lost-this/index.ts';
import { nativePrototypes } from '../patterns/native-prototypes/index.ts';
import type { Pattern } from '../patterns/pattern.ts';
import { proxyTraps } from '../patterns/proxy-traps/index.ts';
import { revealingModules } from '../patterns/revealing-modules/index.ts';

/** Each family is one transform of the codemod. */
export const FAMILIES = {
  'lost-this': lostThis,
  'proxy-traps': proxyTraps,
  'native-prototypes': nativePrototypes,
  'revealing-modules': revealingModules,
  constructors,
} as const satisfies Record<string, readonly Pattern[]>;

export type Family = keyof typeof FAMILIES;

export const PATTERNS: readonly Pattern[] = Object.values(FAMILIES).flat();
