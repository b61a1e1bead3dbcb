import type { Library } from '../row.ts';

export const angular: Library = {
  name: 'Angular',
  title: 'Angular',
  packages: ['@angular/core'],
  rows: [
    { callee: 'inject', instantiates: [0], uses: [{ kind: 'test', at: [0] }], isPartial: true },
  ],
  needReceiver: 'EventEmitter.prototype.emit EventEmitter.prototype.next',
};
