import {
  EXTENDS_FIRST,
  ALL,
  ANY,
  ITEM,
  parameter,
  RETURNED,
  type Callback,
  type Library,
} from '../row.ts';

/** Underscore, and Lodash up to version 3, take a context behind the callback. */
const VISITOR: Callback = { at: [1], this: [2], when: 'now', passes: 3, keepsResult: true };
const VISITS = [
  [0, ANY],
  [1, parameter(0)],
] as const;

export const lodash: Library = {
  name: 'lodash',
  title: 'Lodash and Underscore',
  packages: ['lodash', 'lodash-es', 'underscore'],
  globals: ['_'],
  rows: [
    {
      callee: 'each forEach forOwn forIn',
      calls: [{ ...VISITOR, keepsResult: false }],
      uses: [{ kind: 'enumerate', at: [0] }],
      moves: [VISITS, [[0], [1, parameter(2)]]],
    },
    {
      callee: 'map',
      calls: [VISITOR],
      uses: [{ kind: 'enumerate', at: [0] }],
      moves: [
        VISITS,
        [
          [1, RETURNED],
          ['result', ITEM],
        ],
      ],
    },
    {
      callee: `flatMap mapValues mapObject filter reject find findIndex some any every all sortBy
        groupBy countBy partition times`,
      calls: [VISITOR],
      uses: [{ kind: 'enumerate', at: [0] }],
      moves: [VISITS],
      isPartial: true,
    },
    {
      callee: 'reduce reduceRight inject',
      calls: [{ ...VISITOR, this: [3], passes: 4 }],
      isPartial: true,
    },
    { callee: 'defer delay', calls: [{ at: [0], this: 'none', when: 'later' }], isPartial: true },
    { callee: 'debounce throttle memoize once', wraps: [0] },
    { callee: 'partial partialRight', wraps: [0], isPartial: true },
    { callee: 'bind', binds: [{ at: [0], to: [1] }] },
    { callee: 'bindAll', binds: [{ at: [0, ANY], to: [0] }], moves: [[[0], ['result']]] },
    {
      callee: 'pull without indexOf includes contains',
      uses: [
        { kind: 'compare', at: [{ from: 1 }] },
        { kind: 'compare', at: [0, ITEM] },
      ],
      isPartial: true,
    },
    { callee: 'extend assign assignIn defaults merge', ...EXTENDS_FIRST },
    {
      callee: 'clone pick omit',
      uses: [{ kind: 'copy', at: [0] }],
      moves: [
        [
          [0, ANY],
          ['result', ANY],
        ],
      ],
    },
    { callee: 'cloneDeep', uses: [{ kind: 'copy', at: [0], isDeep: true }], isPartial: true },
    { callee: 'keys functions', uses: [{ kind: 'enumerate', at: [0] }] },
    { callee: 'isEqual', uses: [{ kind: 'compare', at: [ALL], isDeep: true }] },
    {
      callee: 'isFunction isObject isArray isString isUndefined isNil',
      uses: [{ kind: 'test', at: [0] }],
    },
  ],
};
