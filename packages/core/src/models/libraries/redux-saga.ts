import type { Library } from '../row.ts';

export const reduxSaga: Library = {
  name: 'saga',
  title: 'Redux-Saga',
  packages: ['redux-saga/effects', 'typed-redux-saga'],
  rows: [
    {
      callee: 'call fork spawn cps',
      calls: [{ at: [0], this: 'none', when: 'later', keepsResult: true }],
      isPartial: true,
    },
  ],
};
