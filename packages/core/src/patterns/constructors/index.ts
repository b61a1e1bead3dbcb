import type { Pattern } from '../pattern.ts';
import { noBrokenChain } from './no-broken-chain.ts';
import { noDiscardedInstance } from './no-discarded-instance.ts';
import { noBrokenPrototype } from './no-broken-prototype.ts';
import { noMissingNew } from './no-missing-new.ts';
import { noUnreachablePrivate } from './no-unreachable-private.ts';
import { noSharedInstanceState } from './no-shared-instance-state.ts';

export const constructors: readonly Pattern[] = [
  noSharedInstanceState,
  noDiscardedInstance,
  noBrokenChain,
  noMissingNew,
  noBrokenPrototype,
  noUnreachablePrivate,
];
