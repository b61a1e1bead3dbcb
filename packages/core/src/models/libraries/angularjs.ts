import type { Library } from '../row.ts';

export const angularJs: Library = {
  name: 'angular',
  title: 'AngularJS',
  packages: ['angular'],
  globals: ['angular'],
  rows: [
    { callee: 'forEach', calls: [{ at: [1], this: [2], when: 'now', passes: 3 }], isPartial: true },
    { callee: 'bind', binds: [{ at: [1], to: [0] }], isPartial: true },
    // Services are injected, so only their names are in view.
    { named: '$timeout $interval', calls: [{ at: [0], this: 'none', when: 'later' }] },
    { method: '$on', calls: [{ at: [1], this: 'none', when: 'later', waitsFor: 'event' }] },
    {
      method: '$watch $watchCollection $watchGroup',
      calls: [{ at: [1], this: 'none', when: 'later' }],
    },
  ],
};
