import { namesIn, within, type Library } from '../row.ts';

const CLASSES = within('Model Collection View Router', 'prototype');

export const backbone: Library = {
  name: 'Backbone',
  title: 'Backbone',
  packages: ['backbone'],
  globals: ['Backbone'],
  rows: [
    {
      callee: within(CLASSES, 'listenTo listenToOnce'),
      alsoByName: true,
      calls: [{ at: [2], this: 'receiver', when: 'later', waitsFor: 'event' }],
      moves: [[['this'], ['result']]],
      isPartial: true,
    },
  ],
};

/** What every view inherits, and no element or model has. */
export const VIEW_MEMBERS = namesIn('$el $ model delegateEvents undelegateEvents');

/** What `extend` makes of one of these runs its constructor on whatever `this` it gets. */
export const BASE_CLASSES = new Set(namesIn(within('Backbone', 'Model Collection View Router')));
