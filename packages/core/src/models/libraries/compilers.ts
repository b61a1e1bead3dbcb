import { ALL, ANY, AWAITED, RETURNED, type Library } from '../row.ts';

const RETURNS_FIRST = [[0], ['result']] as const;

/** The helpers that Babel, TypeScript, SWC and esbuild write into their output. */
export const compilers: Library = {
  name: '',
  title: 'Compiled code',
  rows: [
    { helper: 'classCallCheck class_call_check', uses: [{ kind: 'test', at: [ALL] }] },
    {
      helper: 'assertThisInitialized assert_this_initialized importStar interopRequireWildcard',
      moves: [RETURNS_FIRST],
    },
    { helper: 'possibleConstructorReturn createClass', moves: [RETURNS_FIRST] },
    { helper: 'callSuper', moves: [RETURNS_FIRST], isPartial: true },
    {
      helper: 'importDefault interopRequireDefault toESM',
      moves: [RETURNS_FIRST, [[0], ['result', 'default']]],
    },
    { helper: 'inheritsLoose', uses: [{ kind: 'inherit', at: [1], other: [0] }] },
    {
      helper: 'awaiter',
      calls: [{ at: ['last'], this: [0], when: 'now', passes: 0, keepsResult: true }],
      moves: [
        [
          ['last', RETURNED],
          ['result', AWAITED],
        ],
      ],
    },
    {
      helper: 'generator',
      calls: [{ at: [1], this: [0], when: 'either', passes: 1, keepsResult: true }],
      isPartial: true,
    },
    { helper: 'asyncToGenerator', wraps: [0] },
    {
      helper: 'objectSpread',
      uses: [{ kind: 'copy', at: [{ from: 1 }] }],
      moves: [
        RETURNS_FIRST,
        [
          [{ from: 1 }, ANY],
          [0, ANY],
        ],
      ],
    },
    { callee: 'regeneratorRuntime.mark', moves: [RETURNS_FIRST] },
  ],
};

/** True for a helper that reads or writes a compiled `#private` member of its first argument. */
export function isPrivateAccessHelper(name: string): boolean {
  return /^(?:classPrivate\w+|private(?:Get|Set|Method)|assertClassBrand)$/.test(name);
}

/** True for a helper that sets a class or an instance up, and binds nothing. */
export function isCompilerHelper(name: string): boolean {
  return (
    /^(?:classCallCheck|createClass|inherits\w*|extends|defineProperty|publicField|callSuper)$/.test(
      name,
    ) || /^(?:possibleConstructorReturn|awaiter|generator|(?:classP|p)rivate\w+)$/.test(name)
  );
}

/** True for any name that a bundler gives the runtime of compiled generators. */
export function isRegenerator(name: string): boolean {
  return /regenerator/i.test(name);
}
