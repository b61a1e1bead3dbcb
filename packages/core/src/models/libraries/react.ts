import { ITEM, RETURNED, within, type Callback, type Library } from '../row.ts';

const MAKER: Callback = { at: [0], this: 'none', when: 'now', passes: 0, keepsResult: true };

export const react: Library = {
  name: 'React',
  title: 'React and Preact',
  packages: ['react', 'preact', 'preact/hooks', 'preact/compat'],
  globals: ['React'],
  rows: [
    { callee: 'useMemo', calls: [MAKER], moves: [[[0, RETURNED], ['result']]], isState: true },
    {
      callee: 'useState',
      calls: [MAKER],
      moves: [
        [[0], ['result', '0']],
        [
          [0, RETURNED],
          ['result', '0'],
        ],
      ],
      isState: true,
    },
    {
      callee: 'createContext',
      gives: [[['result'], 'Object']],
      moves: [[[0], ['result', ITEM]]],
      isState: true,
    },
    { callee: 'useContext', moves: [[[0, ITEM], ['result']]], isState: true },
    { callee: 'useCallback', named: 'useCallback', wraps: [0] },
    {
      callee: 'useEffect useLayoutEffect',
      named: 'useEffect useLayoutEffect',
      calls: [{ ...MAKER, when: 'later' }],
      isPartial: true,
    },
  ],
  needReceiver: within('Component.prototype PureComponent.prototype', 'setState forceUpdate'),
};
