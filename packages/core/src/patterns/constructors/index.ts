import type { Pattern } from '../pattern.ts';
import { noBrokenChain } from './no-broken-chain.ts';
import { noDiscardedInstance } from './no-discarded-instance.ts';
import { noSharedInstanceState } from './no-shared-instance-state.ts';

export const constructors: readonly Pattern[] = [
  noSharedInstanceState,
  noDiscardedInstance,
  noBrokenChain,
];
