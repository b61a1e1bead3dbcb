import { within, type Library } from '../row.ts';

const CLASSES = 'prototype EventEmitter.prototype EventEmitter2.prototype';

export const eventEmitters: Library = {
  name: 'eventemitter',
  title: 'EventEmitter2 and EventEmitter3',
  packages: ['eventemitter2', 'eventemitter3'],
  rows: [],
  needReceiver: within(CLASSES, 'emit on once off'),
};
