import { ALL, type Library } from '../row.ts';

/** Each step gets, as `this`, the callback that starts the next. */
export const step: Library = {
  name: 'step',
  title: 'Step',
  packages: ['step'],
  rows: [{ callee: '.', calls: [{ at: [ALL], this: 'unknown', when: 'either' }] }],
};
