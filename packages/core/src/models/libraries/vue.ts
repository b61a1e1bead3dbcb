import { oneOf } from '../names.ts';
import { ANY, namesIn, type Library } from '../row.ts';

export const vue: Library = {
  name: 'vue',
  title: 'Vue',
  packages: ['vue'],
  globals: ['Vue'],
  rows: [
    {
      callee: '. extend component mixin createApp defineComponent',
      binds: [{ at: ['last', 'methods', ANY], to: 'chosen' }],
      isPartial: true,
    },
    { method: '$nextTick', calls: [{ at: [0], this: 'receiver', when: 'later', passes: 0 }] },
  ],
};

// Most components are literals that are only exported, so their shape has to tell. Pinia's stores have the same.

/** The options that mark a literal as a component. */
export const isVueHook = oneOf('mounted beforeMount beforeDestroy beforeUnmount unmounted');
/** The options whose functions run on the component. */
export const BOUND_SECTIONS = new Set(namesIn('methods actions computed getters watch'));
/** A watcher may be `{ handler() {} }`, and a computed value `{ get() {}, set() {} }`. */
export const PARTS_OF_ENTRIES = new Set(namesIn('handler get set'));
/** The options whose keys become members of the component. */
export const MEMBER_SECTIONS = namesIn('data props methods computed state actions');
/** What each component has. A mini program's page has `setData`. */
export const GIVEN_MEMBERS = new Set(
  namesIn('$emit $refs $router $route $store $nextTick $set $forceUpdate setData'),
);
/** The promises of vue-resource call their handlers on the component. */
export const BOUND_CLIENTS = new Set(namesIn('$http $resource'));
