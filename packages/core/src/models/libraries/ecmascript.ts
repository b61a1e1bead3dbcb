import {
  ALL,
  ANY,
  AWAITED,
  ENTRY,
  ITEM,
  parameter,
  RETURNED,
  within,
  type Callback,
  type Library,
  type Row,
  type Spot,
} from '../row.ts';
import { ARRAYS, COLLECTIONS, RESULT, RESULT_ITEMS } from './collections.ts';

const FULFILLED: Spot = ['result', AWAITED];
const HANDLER: Callback = {
  waitsFor: 'answer',
  at: [0],
  this: 'none',
  when: 'later',
  passes: 1,
  keepsResult: true,
};
const SETTLES = [
  [[ALL, RETURNED], FULFILLED],
  [[ALL, RETURNED, AWAITED], FULFILLED],
] as const;

const PROMISES: readonly Row[] = [
  { callee: 'Promise', calls: [{ at: [0], this: 'none', when: 'now', passes: 2 }] },
  { callee: 'Promise.try', calls: [{ ...HANDLER, when: 'now' }], isPartial: true },
  {
    callee: 'Promise.prototype.then',
    alsoByName: true,
    calls: [HANDLER, { ...HANDLER, at: [1] }],
    moves: [
      [
        ['this', AWAITED],
        [0, parameter(0)],
      ],
      ...SETTLES,
    ],
  },
  {
    callee: 'Promise.prototype.catch',
    alsoByName: true,
    calls: [HANDLER],
    moves: [[['this', AWAITED], FULFILLED], ...SETTLES],
  },
  {
    callee: 'Promise.prototype.finally',
    alsoByName: true,
    calls: [{ ...HANDLER, passes: 0, keepsResult: false }],
    moves: [[['this', AWAITED], FULFILLED]],
  },
  {
    callee: 'Promise.resolve',
    moves: [
      [[0], FULFILLED],
      [[0, AWAITED], FULFILLED],
    ],
  },
  {
    callee: 'Promise.all',
    uses: [{ kind: 'iterate', at: [0] }],
    moves: [
      [
        [0, ITEM],
        [...FULFILLED, ITEM],
      ],
      [
        [0, ITEM, AWAITED],
        [...FULFILLED, ITEM],
      ],
    ],
    gives: [[FULFILLED, 'Array']],
  },
  { callee: 'Promise.allSettled', gives: [[FULFILLED, 'Array']], isPartial: true },
];

const RETURNS_FIRST = [[0], RESULT] as const;

const OBJECTS: readonly Row[] = [
  {
    callee: within('Object', 'freeze seal preventExtensions'),
    uses: [{ kind: 'lock', at: [0] }],
    moves: [RETURNS_FIRST],
  },
  { callee: 'Reflect.preventExtensions', uses: [{ kind: 'lock', at: [0] }] },
  {
    callee: 'Object.assign',
    uses: [
      { kind: 'copy', at: [{ from: 1 }] },
      { kind: 'write', at: [0], other: [{ from: 1 }] },
    ],
    moves: [
      RETURNS_FIRST,
      [
        [{ from: 1 }, ANY],
        [0, ANY],
      ],
    ],
  },
  {
    callee: 'Object.create',
    uses: [{ kind: 'inherit', at: [0], other: RESULT }],
    moves: [
      [
        [0, ANY],
        ['result', ANY],
      ],
      [
        [1, ANY, 'value'],
        ['result', ANY],
      ],
    ],
  },
  {
    callee: 'Object.setPrototypeOf',
    uses: [{ kind: 'inherit', at: [1], other: [0] }],
    moves: [
      RETURNS_FIRST,
      [
        [1, ANY],
        [0, ANY],
      ],
    ],
  },
  {
    callee: 'Reflect.setPrototypeOf',
    uses: [{ kind: 'inherit', at: [1], other: [0] }],
    moves: [
      [
        [1, ANY],
        [0, ANY],
      ],
    ],
  },
  {
    callee: within('Object Reflect', 'getPrototypeOf'),
    uses: [{ kind: 'test', at: [0] }],
    moves: [[[0, '__proto__'], RESULT]],
  },
  {
    callee: 'Object.defineProperty',
    uses: [{ kind: 'write', at: [0], key: 1, other: [2] }],
    moves: [
      RETURNS_FIRST,
      [
        [2, 'value'],
        [0, ANY],
      ],
    ],
  },
  {
    callee: 'Reflect.defineProperty',
    uses: [{ kind: 'write', at: [0], key: 1, other: [2] }],
    moves: [
      [
        [2, 'value'],
        [0, ANY],
      ],
    ],
  },
  {
    callee: 'Object.defineProperties',
    uses: [{ kind: 'write', at: [0], other: [1] }],
    moves: [
      RETURNS_FIRST,
      [
        [1, ANY, 'value'],
        [0, ANY],
      ],
    ],
  },
  {
    callee: 'Object.keys Object.getOwnPropertyNames Reflect.ownKeys',
    uses: [{ kind: 'enumerate', at: [0] }],
    gives: [[RESULT_ITEMS, 'string']],
  },
  {
    callee: 'Object.values',
    uses: [{ kind: 'enumerate', at: [0] }],
    moves: [[[0, ANY], RESULT_ITEMS]],
  },
  {
    callee: 'Object.entries',
    uses: [{ kind: 'enumerate', at: [0] }],
    moves: [
      [
        [0, ANY],
        [...RESULT_ITEMS, '1'],
      ],
    ],
    gives: [
      [RESULT_ITEMS, 'Array'],
      [[...RESULT_ITEMS, '0'], 'string'],
    ],
  },
  {
    callee: 'Object.fromEntries',
    uses: [{ kind: 'iterate', at: [0] }],
    moves: [
      [
        [0, ITEM, '1'],
        ['result', ANY],
      ],
      [
        [0, ENTRY],
        ['result', ANY],
      ],
    ],
  },
  {
    callee: 'Object.getOwnPropertyDescriptors',
    uses: [{ kind: 'copy', at: [0] }],
    moves: [
      [
        [0, ANY],
        ['result', ANY, 'value'],
      ],
    ],
  },
  {
    callee: within('Object Reflect', 'getOwnPropertyDescriptor'),
    uses: [{ kind: 'copy', at: [0], key: 1 }],
    moves: [
      [
        [0, ANY],
        ['result', 'value'],
      ],
    ],
  },
  { callee: 'Object.hasOwn Reflect.has', uses: [{ kind: 'test', at: [0], key: 1 }] },
  {
    callee: within('Object.prototype', 'hasOwnProperty propertyIsEnumerable'),
    uses: [{ kind: 'test', at: ['this'], key: 0 }],
  },
  { callee: 'Object.is', uses: [{ kind: 'compare', at: [ALL] }] },
  { callee: 'Reflect.get', uses: [{ kind: 'read', at: [0], key: 1 }], moves: [[[0, ANY], RESULT]] },
  {
    callee: 'Reflect.set',
    uses: [{ kind: 'write', at: [0], key: 1, other: [2] }],
    moves: [[[2], [0, ANY]]],
  },
  { callee: 'Reflect.deleteProperty', uses: [{ kind: 'delete', at: [0], key: 1 }] },
  {
    callee: 'Proxy',
    uses: [{ kind: 'proxy', at: [0] }],
    calls: [{ at: [1, ANY], this: [1], when: 'later', keepsResult: true }],
    moves: [
      [[0], [1, ANY, parameter(0)]],
      [
        [0, ANY],
        ['result', ANY],
      ],
    ],
  },
  { callee: 'Proxy.revocable', uses: [{ kind: 'proxy', at: [0] }], isPartial: true },
];

const OTHERS: readonly Row[] = [
  {
    callee: 'Reflect.apply',
    calls: [{ at: [0], this: [1], when: 'now', keepsResult: true }],
    moves: [
      [[0, RETURNED], RESULT],
      [
        [2, '0'],
        [0, parameter(0)],
      ],
      [
        [2, '1'],
        [0, parameter(1)],
      ],
      [
        [2, '2'],
        [0, parameter(2)],
      ],
      [
        [2, '3'],
        [0, parameter(3)],
      ],
    ],
  },
  {
    callee: 'JSON.stringify',
    uses: [{ kind: 'serialize', at: [0], isDeep: true }],
    calls: [{ at: [1], this: 'chosen', when: 'now', passes: 2, keepsResult: true }],
  },
  { callee: 'JSON.parse', calls: [{ at: [1], this: 'chosen', when: 'now', keepsResult: true }] },
  {
    callee: within('String.prototype', 'replace replaceAll'),
    alsoByName: true,
    calls: [{ at: [1], this: 'none', when: 'now', keepsResult: true }],
    gives: [[[1, parameter(0)], 'string']],
  },
  { callee: within('String.prototype', 'split match'), gives: [[RESULT_ITEMS, 'string']] },
  {
    callee: 'String Number parseInt parseFloat isNaN encodeURIComponent',
    uses: [{ kind: 'convert', at: [0] }],
  },
  { callee: 'Function.prototype.toString', uses: [{ kind: 'convert', at: ['this'] }] },
  {
    callee: `Boolean Array.isArray ${within('Object', 'isFrozen isSealed isExtensible prototype.toString prototype.isPrototypeOf')}`,
    uses: [{ kind: 'test', at: [ALL] }],
  },
  { callee: 'FinalizationRegistry', calls: [{ at: [0], this: 'none', when: 'later', passes: 1 }] },
];

export const ecmascript: Library = {
  name: '',
  title: 'ECMAScript',
  rows: [...ARRAYS, ...COLLECTIONS, ...PROMISES, ...OBJECTS, ...OTHERS],
};
