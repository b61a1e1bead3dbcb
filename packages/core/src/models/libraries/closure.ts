import { ANY, ITEM, parameter, within, type Library } from '../row.ts';

export const closure: Library = {
  name: 'goog',
  title: 'Closure Library',
  globals: ['goog'],
  rows: [
    { callee: 'bind', binds: [{ at: [0], to: [1] }], isPartial: true },
    { callee: 'partial', wraps: [0], isPartial: true },
    { callee: 'inherits', uses: [{ kind: 'inherit', at: [1], other: [0] }] },
    {
      callee: within('array', 'forEach map filter find some every'),
      calls: [{ at: [1], this: [2], when: 'now', passes: 3, keepsResult: true }],
      moves: [
        [
          [0, ITEM],
          [1, parameter(0)],
        ],
      ],
      isPartial: true,
    },
    {
      callee: 'object.forEach',
      calls: [{ at: [1], this: [2], when: 'now', passes: 3 }],
      uses: [{ kind: 'enumerate', at: [0] }],
      moves: [
        [
          [0, ANY],
          [1, parameter(0)],
        ],
      ],
    },
  ],
};
