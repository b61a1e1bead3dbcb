import { ALL, ANY, ITEM, namesIn, type Callback, type Library } from '../row.ts';

const CALLBACK: Callback = { at: [ALL], this: 'none', when: 'either' };
const VISITORS = namesIn('each forEach eachOf forEachOf map mapValues filter reject detect concat')
  .flatMap((name) => [name, `${name}Series`, `${name}Limit`])
  .join(' ');

export const async: Library = {
  name: 'async',
  title: 'Async',
  packages: ['async', 'async-es', 'neo-async'],
  globals: ['async'],
  rows: [
    {
      callee: `${VISITORS} reduce times timesSeries whilst doWhilst until doUntil forever retry`,
      calls: [CALLBACK],
      isPartial: true,
    },
    {
      callee: 'series parallel parallelLimit waterfall auto race',
      calls: [
        { ...CALLBACK, at: [0, ITEM] },
        { ...CALLBACK, at: [0, ANY] },
        { ...CALLBACK, at: [{ from: 1 }] },
      ],
      isPartial: true,
    },
    {
      callee: 'queue priorityQueue cargo',
      calls: [{ at: [0], this: 'none', when: 'later', passes: 2 }],
      gives: [[['result'], 'async.Queue']],
      isPartial: true,
    },
    {
      // Its receiver is at most the record of a task, which is nobody's owner.
      callee: 'Queue.prototype.push Queue.prototype.unshift',
      calls: [{ at: ['last'], this: 'none', when: 'later' }],
      isPartial: true,
    },
  ],
};
