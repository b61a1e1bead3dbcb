import { bugsOf } from '../bug.ts';

const BOX =
  '{ n: 1, get size() { return this.n; }, set size(n) { this.n = n; }, run() { return 0; } }';
const proxy = (target, traps, symptom, cured, more = {}) => ({
  setup: `const seen = []; const subject = new Proxy(${target}, { ${traps} });`,
  symptom,
  cured,
  ...more,
});
const WRITE = "Reflect.set(subject, 'n', 0)";

export const proxyTraps = {
  ...bugsOf('require-proxy-reflect', {
    'get without a receiver': proxy(
      '{ side: 1, get area() { return seen.ready ? this.side : 0; }, run() { seen.ready = true; } }',
      "get: (t, k) => (k === 'side' ? 5 : t[k])",
      '(subject.run(), subject.area)',
      5,
    ),
    'set without a receiver': proxy(
      BOX,
      'set(t, k, v) { t[k] = v; return true; }',
      '(Object.create(subject).n = 7, subject.n)',
      1,
    ),
    'apply without this': {
      setup:
        'const subject = { n: 2, run: new Proxy(function () { return this.n; }, { apply: (f, _, a) => f(...a) }) };',
      symptom: 'subject.run()',
      cured: 2,
    },
    'construct without newTarget': {
      setup: `const Base = new Proxy(class {}, { construct: (C, a) => new C(...a) });
        class Heir extends Base {}
        const subject = { run: () => new Heir() instanceof Heir };`,
      symptom: 'subject.run()',
      cured: true,
    },
    'plain form': proxy(BOX, 'has: (t, k) => k in t', "'n' in subject", true, {
      options: { everyTrap: true },
    }),
  }),
  ...bugsOf('no-broken-proxy-trap', {
    'set without a result': proxy(BOX, 'set(t, k, v, r) { Reflect.set(t, k, v, r); }', WRITE, true),
    'virtual set without a result': proxy(
      '{ run() {} }',
      'set(t, k, v) { seen.push(v); }',
      WRITE,
      true,
    ),
    'assigned value as the result': proxy(
      '{ n: 1, run() {} }',
      'set: (t, k, v) => (t[k] = v)',
      WRITE,
      true,
    ),
    'old value as the result': proxy(
      '{ n: 0, run() {} }',
      'set(t, k, v) { const old = t[k]; t[k] = v; return old; }',
      WRITE,
      true,
    ),
    'discarded answer': proxy(BOX, 'has(t, k) { Reflect.has(t, k); }', "'n' in subject", true),
    'keys of an array': proxy(
      '[7]',
      'ownKeys: (t) => Object.keys(t)',
      'Object.keys(subject)[0]',
      '0',
      { member: 'join' },
    ),
    'keys as an iterator': proxy(
      '{}',
      "ownKeys: () => ['a'].values()",
      'Reflect.ownKeys(subject)',
      ['a'],
    ),
    'descriptor of another object': proxy(
      '{}',
      'getOwnPropertyDescriptor(t, k) { return Reflect.getOwnPropertyDescriptor(seen, k); }',
      "Object.hasOwn(subject, 'length')",
      true,
    ),
    'endless recursion': proxy('{ n: 1, run() {} }', 'get: (t, k, r) => r[k]', 'subject.n', 1),
    'rejected receiver': proxy(
      'new Map()',
      'get: (t, k, r) => Reflect.get(t, k, r)',
      'subject.size',
      0,
      { member: 'toString' },
    ),
    'symbol in a string': proxy(
      '[7]',
      'get(t, k, r) { seen.push(`${k}`); return Reflect.get(t, k, r); }',
      '[...subject]',
      [7],
      { member: 'join' },
    ),
    thenable: proxy(
      '{}',
      'get: () => () => 1',
      '(Promise.resolve(subject), typeof subject.then)',
      'undefined',
    ),
    'wrapped data': proxy(
      '{ port: 80, run() {} }',
      'get(t, k) { const m = t[k]; return (...a) => m(...a); }',
      'subject.port',
      80,
    ),
  }),
};
