import type { Pattern } from '../pattern.ts';
import { noIneffectivePatch } from './no-ineffective-patch.ts';
import { noStaleReveal } from './no-stale-reveal.ts';
import { noUnpatchableModule } from './no-unpatchable-module.ts';

export const revealingModules: readonly Pattern[] = [
  noUnpatchableModule,
  noStaleReveal,
  noIneffectivePatch,
];
