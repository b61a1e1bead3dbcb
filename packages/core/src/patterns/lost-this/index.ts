import type { Pattern } from '../pattern.ts';
import { noLostThis } from './no-lost-this.ts';
import { noUnremovableListener } from './listeners/no-unremovable-listener.ts';

export const lostThis: readonly Pattern[] = [noLostThis, noUnremovableListener];
