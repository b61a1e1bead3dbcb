import { ALL, AWAITED, parameter, within, type Library } from '../row.ts';

export const web: Library = {
  name: '',
  title: 'Browsers',
  rows: [
    {
      // A browser passes `window`, and Node its `Timeout`: neither is anybody's owner.
      callee: within('node:timers', 'setTimeout setInterval') + ' setTimeout setInterval',
      calls: [{ at: [0], this: 'none', when: 'later' }],
      moves: [
        [[2], [0, parameter(0)]],
        [[3], [0, parameter(1)]],
        [[4], [0, parameter(2)]],
      ],
    },
    { callee: 'clearTimeout clearInterval cancelAnimationFrame' },
    { callee: 'queueMicrotask', calls: [{ at: [0], this: 'none', when: 'later', passes: 0 }] },
    {
      callee: 'requestAnimationFrame requestIdleCallback',
      calls: [{ at: [0], this: 'none', when: 'later', passes: 1 }],
    },
    {
      callee: 'EventTarget.prototype.addEventListener addEventListener',
      alsoByName: true,
      calls: [
        { at: [1], this: 'receiver', when: 'later', waitsFor: 'event', passes: 1 },
        { at: [1, 'handleEvent'], this: [1], when: 'later', passes: 1 },
      ],
      gives: [[[1, parameter(0)], 'Event']],
    },
    { method: 'attachEvent', calls: [{ at: [1], this: 'none', when: 'later', waitsFor: 'event' }] },
    {
      callee: 'EventTarget.prototype.removeEventListener removeEventListener',
      alsoByName: true,
      uses: [{ kind: 'compare', at: [1] }],
    },
    {
      callee: 'MutationObserver ResizeObserver IntersectionObserver PerformanceObserver',
      calls: [{ at: [0], this: 'chosen', when: 'later', waitsFor: 'answer' }],
    },
    {
      callee: within('Geolocation.prototype', 'getCurrentPosition watchPosition'),
      calls: [
        { at: [0], this: 'none', when: 'later', passes: 1 },
        { at: [1], this: 'none', when: 'later', passes: 1 },
      ],
    },
    {
      callee: within('NodeList.prototype DOMTokenList.prototype', 'forEach'),
      calls: [{ at: [0], this: [1], when: 'now', passes: 3 }],
    },
    {
      callee: `structuredClone postMessage ${within('Worker.prototype MessagePort.prototype', 'postMessage')}`,
      uses: [{ kind: 'serialize', at: [0], isDeep: true }],
    },
    { method: 'postMessage', uses: [{ kind: 'serialize', at: [0], isDeep: true }] },
    { callee: 'URLSearchParams', uses: [{ kind: 'enumerate', at: [0] }], isPartial: true },
    { callee: 'fetch', gives: [[['result', AWAITED], 'Response']] },
    {
      // What it prints for people is no behaviour that a repair must keep.
      callee: within(
        'console Console.prototype',
        'log info warn error debug trace dir table assert',
      ),
      uses: [{ kind: 'test', at: [ALL] }],
    },
  ],
};

/** True for `onclick` and its like, whose function the object that has them calls on itself. */
export function isHandlerKey(key: string): boolean {
  return /^on[a-z]+$/.test(key);
}
