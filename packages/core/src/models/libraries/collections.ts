// The arrays, maps and sets of ECMAScript.
import {
  ALL,
  ENTRY,
  ENTRY_KEY,
  ITEM,
  parameter,
  RETURNED,
  within,
  type Callback,
  type Row,
  type Spot,
} from '../row.ts';

const ITEMS: Spot = ['this', ITEM];
export const RESULT: Spot = ['result'];
export const RESULT_ITEMS: Spot = ['result', ITEM];
const VISITOR: Callback = { at: [0], this: [1], when: 'now', passes: 3, keepsResult: true };
const VISITS = [
  [ITEMS, [0, parameter(0)]],
  [['this'], [0, parameter(2)]],
] as const;

function ofArrays(names: string, row: Row): Row {
  return { callee: within('Array.prototype', names), alsoByName: true, ...row };
}

export const ARRAYS: readonly Row[] = [
  ofArrays('forEach', { calls: [{ ...VISITOR, keepsResult: false }], moves: VISITS }),
  ofArrays('some every findIndex findLastIndex', { calls: [VISITOR], moves: VISITS }),
  ofArrays('filter', { calls: [VISITOR], moves: [...VISITS, [ITEMS, RESULT_ITEMS]] }),
  ofArrays('find findLast', { calls: [VISITOR], moves: [...VISITS, [ITEMS, RESULT]] }),
  ofArrays('map', { calls: [VISITOR], moves: [...VISITS, [[0, RETURNED], RESULT_ITEMS]] }),
  ofArrays('flatMap', {
    calls: [VISITOR],
    moves: [...VISITS, [[0, RETURNED], RESULT_ITEMS], [[0, RETURNED, ITEM], RESULT_ITEMS]],
  }),
  ofArrays('reduce reduceRight', {
    calls: [{ at: [0], this: 'none', when: 'now', passes: 4, keepsResult: true }],
    moves: [
      [ITEMS, [0, parameter(1)]],
      [ITEMS, [0, parameter(0)]],
      [['this'], [0, parameter(3)]],
      [[1], [0, parameter(0)]],
      [
        [0, RETURNED],
        [0, parameter(0)],
      ],
      [[1], RESULT],
      [[0, RETURNED], RESULT],
    ],
  }),
  ofArrays('sort', {
    calls: [{ at: [0], this: 'none', when: 'now', passes: 2, keepsResult: true }],
    moves: [
      [ITEMS, [0, parameter(0)]],
      [ITEMS, [0, parameter(1)]],
      [['this'], RESULT],
    ],
  }),
  ofArrays('toSorted', {
    calls: [{ at: [0], this: 'none', when: 'now', passes: 2, keepsResult: true }],
    moves: [
      [ITEMS, [0, parameter(0)]],
      [ITEMS, [0, parameter(1)]],
      [ITEMS, RESULT_ITEMS],
    ],
  }),
  ofArrays('push unshift', { moves: [[[ALL], ITEMS]] }),
  ofArrays('fill', {
    moves: [
      [[0], ITEMS],
      [['this'], RESULT],
    ],
  }),
  ofArrays('splice', {
    moves: [
      [[{ from: 2 }], ITEMS],
      [ITEMS, RESULT_ITEMS],
    ],
  }),
  ofArrays('pop shift at', { moves: [[ITEMS, RESULT]] }),
  ofArrays('reverse', { moves: [[['this'], RESULT]] }),
  ofArrays('slice toReversed', { moves: [[ITEMS, RESULT_ITEMS]] }),
  ofArrays('flat', {
    moves: [
      [ITEMS, RESULT_ITEMS],
      [[...ITEMS, ITEM], RESULT_ITEMS],
    ],
  }),
  ofArrays('concat', {
    moves: [
      [ITEMS, RESULT_ITEMS],
      [[ALL], RESULT_ITEMS],
      [[ALL, ITEM], RESULT_ITEMS],
    ],
  }),
  ofArrays('indexOf lastIndexOf includes', {
    uses: [
      { kind: 'compare', at: [0] },
      { kind: 'compare', at: ITEMS },
    ],
  }),
  ofArrays('join', { uses: [{ kind: 'convert', at: ITEMS }] }),
  { callee: 'Array.prototype.values', moves: [[ITEMS, RESULT_ITEMS]] },
  { callee: 'Array.prototype.entries', moves: [[ITEMS, [...RESULT_ITEMS, '1']]] },
  { callee: 'Array.of', moves: [[[ALL], RESULT_ITEMS]] },
  {
    callee: 'Array.from',
    calls: [{ at: [1], this: [2], when: 'now', passes: 2, keepsResult: true }],
    uses: [{ kind: 'iterate', at: [0] }],
    moves: [
      [[0, ITEM], RESULT_ITEMS],
      [
        [0, ENTRY],
        [...RESULT_ITEMS, '1'],
      ],
      [
        [0, ENTRY_KEY],
        [...RESULT_ITEMS, '0'],
      ],
      [
        [0, ITEM],
        [1, parameter(0)],
      ],
      [[1, RETURNED], RESULT_ITEMS],
    ],
  },
];

const MAPS = 'Map.prototype WeakMap.prototype';
const SETS = 'Set.prototype WeakSet.prototype';
const COMPARES_KEY = [{ kind: 'compare', at: [0] }] as const;

export const COLLECTIONS: readonly Row[] = [
  {
    callee: 'Map WeakMap',
    uses: [
      { kind: 'iterate', at: [0] },
      { kind: 'compare', at: [0, ITEM, '0'] },
    ],
    moves: [
      [
        [0, ITEM, '1'],
        ['result', ENTRY],
      ],
      [
        [0, ITEM, '0'],
        ['result', ENTRY_KEY],
      ],
      [
        [0, ENTRY],
        ['result', ENTRY],
      ],
      [
        [0, ENTRY_KEY],
        ['result', ENTRY_KEY],
      ],
    ],
  },
  {
    callee: 'Set WeakSet',
    uses: [
      { kind: 'iterate', at: [0] },
      { kind: 'compare', at: [0, ITEM] },
    ],
    moves: [[[0, ITEM], RESULT_ITEMS]],
  },
  {
    callee: within(MAPS, 'set'),
    alsoByName: true,
    uses: COMPARES_KEY,
    moves: [
      [[1], ['this', ENTRY]],
      [[0], ['this', ENTRY_KEY]],
      [['this'], RESULT],
    ],
  },
  { callee: within(MAPS, 'get'), uses: COMPARES_KEY, moves: [[['this', ENTRY], RESULT]] },
  { method: 'get', moves: [[['this', ENTRY], RESULT]] },
  {
    callee: within(SETS, 'add'),
    alsoByName: true,
    uses: COMPARES_KEY,
    moves: [
      [[0], ITEMS],
      [['this'], RESULT],
    ],
  },
  { callee: within(`${MAPS} ${SETS}`, 'has delete'), alsoByName: true, uses: COMPARES_KEY },
  { callee: within('Map.prototype Set.prototype', 'clear') },
  {
    callee: 'Map.prototype.forEach',
    calls: [{ ...VISITOR, keepsResult: false }],
    moves: [
      [
        ['this', ENTRY],
        [0, parameter(0)],
      ],
      [
        ['this', ENTRY_KEY],
        [0, parameter(1)],
      ],
      [['this'], [0, parameter(2)]],
    ],
  },
  { callee: 'Set.prototype.forEach', calls: [{ ...VISITOR, keepsResult: false }], moves: VISITS },
  { callee: 'Map.prototype.values', moves: [[['this', ENTRY], RESULT_ITEMS]] },
  { callee: 'Map.prototype.keys', moves: [[['this', ENTRY_KEY], RESULT_ITEMS]] },
  {
    callee: 'Map.prototype.entries',
    moves: [
      [
        ['this', ENTRY],
        [...RESULT_ITEMS, '1'],
      ],
      [
        ['this', ENTRY_KEY],
        [...RESULT_ITEMS, '0'],
      ],
    ],
  },
  { callee: within('Set.prototype', 'values keys'), moves: [[ITEMS, RESULT_ITEMS]] },
  {
    callee: 'Object.groupBy Map.groupBy',
    isPartial: true,
    calls: [{ at: [1], this: 'none', when: 'now', passes: 2, keepsResult: true }],
  },
];
