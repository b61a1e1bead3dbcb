import type { Library } from '../row.ts';

const OBSERVERS = 'makeObservable makeAutoObservable extendObservable decorate';

export const mobx: Library = {
  name: 'mobx',
  title: 'MobX',
  packages: ['mobx'],
  globals: ['mobx'],
  rows: [
    {
      callee: OBSERVERS,
      named: OBSERVERS,
      bindsIf: { option: 'autoBind', mark: 'bound' },
      isPartial: true,
    },
    { callee: 'action', wraps: ['last'] },
    {
      callee: 'autorun runInAction',
      calls: [{ at: [0], this: 'none', when: 'either' }],
      isPartial: true,
    },
  ],
};

/** MobX-State-Tree binds what the callback of `model.actions((self) => ({ … }))` returns. */
export const STATE_TREE_SECTION = 'actions';
