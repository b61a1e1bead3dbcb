import { EXTENDS_FIRST, ALL, type Library } from '../row.ts';

/** What functions of these names usually do, whoever wrote them. Each row is a guess. */
export const conventions: Library = {
  name: '',
  title: 'Common names',
  rows: [
    {
      named: 'promisify callbackify denodeify pify deprecate debounce throttle memoize coroutine',
      wraps: [0],
    },
    { named: 'partial partialRight curry', wraps: [0], isPartial: true },
    {
      // What is no list gives each item, or a command its program, as `this`.
      method: 'each action',
      calls: [
        { at: [0], this: 'chosen', when: 'either' },
        { at: [1], this: 'chosen', when: 'either' },
      ],
    },
    { named: 'inherits inherit', uses: [{ kind: 'inherit', at: [1], other: [0] }] },
    { named: 'extend assign mixin merge', ...EXTENDS_FIRST },
    { named: 'clone cloneDeep deepClone copy deepCopy', uses: [{ kind: 'copy', at: [0] }] },
    { named: 'freeze deepFreeze', uses: [{ kind: 'lock', at: [0] }] },
    {
      named:
        /^_*(?:remove|off|un|unsubscribe|unbind|unlisten|unregister|unwatch|unobserve|undelegate|unhook|detach|stopListening|cancel|deregister|disconnect)(?![a-z])/,
      uses: [{ kind: 'compare', at: [ALL] }],
    },
    {
      named: /^(?:toBe|toEqual|toHaveBeenCalledWith|calledWith|equal|strictEqual)$/,
      uses: [{ kind: 'compare', at: [ALL] }],
    },
  ],
};
