import { describe, expect, test } from 'vitest';
import { TRAPS } from '../../../core/src/patterns/proxy-traps/traps.ts';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('require-proxy-reflect');

const CART = '{ net: 10, get gross() { return this.net * 2; } }';
const BOX = '{ n: 1, get size() { return this.n; }, set size(n) { this.n = n; } }';
const READ = 'get(t, k) { return t[k]; }';
const proxyOf = (target, traps) => `const p = new Proxy(${target}, { ${traps} });`;

describe('the table of traps', () => {
  test('has the names of Reflect, and the arguments that the engine passes', () => {
    expect(Object.keys(TRAPS).sort()).toEqual(Object.getOwnPropertyNames(Reflect).sort());
    function target() {}
    const samples = {
      target,
      key: 'k',
      value: 1,
      receiver: {},
      descriptor: { value: 1 },
      prototype: {},
      thisArg: {},
      args: [1],
      newTarget: Date,
    };
    for (const [name, { roles }] of Object.entries(TRAPS)) {
      const expected = roles.map((role) => samples[role]);
      const proxy = new Proxy(target, {
        [name]: (...given) => {
          throw given;
        },
      });
      expect(
        attempt(() => Reflect[name](proxy, ...expected.slice(1))),
        name,
      ).toEqual(expected);
    }
  });

  test('says what the engine makes of a trap that returns nothing', () => {
    const outcomes = {
      success: false,
      answer: false,
      object: TypeError,
      objectOrNull: TypeError,
      objectOrUndefined: undefined,
      any: undefined,
    };
    const samples = { key: 'k', descriptor: {}, prototype: {}, args: [], newTarget: Date };
    for (const [name, { roles, result }] of Object.entries(TRAPS)) {
      const proxy = new Proxy(function () {}, { [name]() {} });
      const outcome = attempt(() =>
        Reflect[name](proxy, ...roles.slice(1).map((role) => samples[role])),
      );
      expect(outcome instanceof Error ? outcome.constructor : outcome, name).toBe(
        name === 'isExtensible' ? TypeError : outcomes[result],
      );
    }
  });

  function attempt(action) {
    try {
      return action();
    } catch (thrown) {
      return thrown;
    }
  }
});

describe('finding the handler', () => {
  for (const [title, program] of Object.entries({
    variable: `const h = { ${READ} }; new Proxy(${BOX}, h);`,
    IIFE: `new Proxy(${BOX}, (function () { return { ${READ} }; })());`,
    'base class': `class A { ${READ} } class B extends A {} new Proxy(${BOX}, new B());`,
    prototype: `function H() {} H.prototype.get = function (t, k) { return t[k]; }; new Proxy(${BOX}, new H());`,
    'this in a constructor': `class A { constructor(o) { return new Proxy(o, this); } ${READ} }`,
    revocable: `Proxy.revocable(${BOX}, { ${READ} });`,
    'alias of Proxy': `const P = globalThis.Proxy; new P(${BOX}, { ${READ} });`,
    spread: `const base = { ${READ} }; new Proxy(${BOX}, { ...base });`,
    'later assignment': `const h = {}; h.get = (t, k) => t[k]; new Proxy(${BOX}, h);`,
    'bound function': `function read(t, k) { return t[k]; } new Proxy(${BOX}, { get: read.bind(null) });`,
    argument: `function make(o, h) { return new Proxy(o, h); } make(${BOX}, { ${READ} });`,
    JSDoc: `/** @type {ProxyHandler<object>} */\nexport const h = { ${READ} };`,
    'destructured rest': `new Proxy(${BOX}, { get(...all) { const [t, k] = all; return t[k]; } });`,
  })) {
    reports(title, program, { at: 't[k]' });
  }
  for (const [title, program] of Object.entries({
    annotation: `export const h: ProxyHandler<any> = { ${READ} };`,
    satisfies: `export const h = { ${READ} } satisfies ProxyHandler<any>;`,
    'aliased result type': `type H = ProxyHandler<any>; export function make(): H { return { ${READ} }; }`,
    implements:
      'export class H implements ProxyHandler<any> { get(t: any, k: string) { return t[k]; } }',
  })) {
    reports(title, { 'main.ts': program }, { at: 't[k]', assumes: 'internal slots' });
  }

  const exported = `export const h = { get(t, k) { return k === 'net' ? 1 : t[k]; } };`;
  const user = (target) =>
    `import { h } from './h.mjs';\nconsole.log(new Proxy(${target}, h).gross);`;
  reports(
    'imported',
    { 'h.mjs': exported, 'main.mjs': user(CART) },
    { at: 't[k]', before: '20', after: '2' },
  );
  reports(
    'exported by a published package',
    {
      'package.json': '{ "name": "h", "main": "h.mjs" }',
      'h.mjs': exported,
      'main.mjs': user(CART),
    },
    { at: 't[k]', assumes: 'slots' },
  );
  reports(
    'passed to an imported method',
    {
      'maker.mjs': 'export class Maker { wrap(o, h) { return new Proxy(o, h); } }',
      'main.mjs': `import { Maker } from './maker.mjs';\nnew Maker().wrap(${BOX}, { ${READ} });`,
    },
    { at: 't[k]', assumes: 'slots' },
  );
  silent('imported for a Map', { 'h.mjs': exported, 'main.mjs': user('new Map()') });
  silent('never given to a proxy', `export const store = { ${READ} };`);
  silent('a local Proxy', `function Proxy() {} new Proxy(${BOX}, { ${READ} });`);
  silent('a local ProxyHandler', {
    'main.ts': `interface ProxyHandler<T> { get(t: T, k: string): T } const h: ProxyHandler<any> = { ${READ} };`,
  });
});

describe('the repair', () => {
  const repairs = (title, target, traps, at, fixed, more = {}) =>
    reports(title, proxyOf(target, traps), { at, fixed: proxyOf(target, fixed), ...more });

  reports(
    'get',
    `${proxyOf(CART, "get: (t, k) => (k === 'net' ? 1 : t[k])")} console.log(p.gross);`,
    {
      at: 't[k]',
      message: 'a getter will run against the raw target',
      fixed: `${proxyOf(CART, "get: (t, k, receiver) => (k === 'net' ? 1 : Reflect.get(t, k, receiver))")} console.log(p.gross);`,
      before: '20',
      after: '2',
    },
  );
  repairs(
    'captures no name',
    BOX,
    'get(t, k) { log(receiver); return Reflect.get(t, k,); }',
    'Reflect.get(t, k,)',
    'get(t, k, receiver2) { log(receiver); return Reflect.get(t, k, receiver2,); }',
  );
  repairs(
    'keeps comments',
    BOX,
    'get(t, k, r) { return(t)[/* why */ k]; }',
    '(t)[/* why */ k]',
    'get(t, k, r) { return Reflect.get(t, /* why */ k, r); }',
  );
  repairs(
    'rewrites tests too',
    '{ list: [], get all() { return this.list; } }',
    'get(t, k) { return t[k] ? t[k] : 0; }',
    't[k]',
    'get(t, k, receiver) { return Reflect.get(t, k, receiver) ? Reflect.get(t, k, receiver) : 0; }',
  );
  repairs(
    'the handler as the receiver',
    BOX,
    'get(t, k, r) { return Reflect.get(t, k, this); }',
    'Reflect.get(t, k, this)',
    'get(t, k, r) { return Reflect.get(t, k, r); }',
  );
  reports(
    'a method that its proxy replaces',
    `const o = { n: 1, f() { return this.n; } };
    o.f = new Proxy(o.f, { apply: (f) => f() }); console.log(o.f());`,
    { at: 'f()', after: '1' },
  );
  repairs(
    'rest',
    BOX,
    'get: (t, ...a) => t[a[0]]',
    't[a[0]]',
    'get: (t, ...a) => Reflect.get(t, a[0], a[1])',
  );
  repairs(
    'arguments',
    BOX,
    'get: function () { return arguments[0][arguments[1]]; }',
    'arguments[0][arguments[1]]',
    'get: function (target, key, receiver) { return Reflect.get(arguments[0], arguments[1], receiver); }',
  );
  repairs(
    'set',
    BOX,
    'set(t, k, v) { t[k] = v; return true; }',
    't[k]',
    'set(t, k, v, receiver) { return Reflect.set(t, k, v, receiver); }',
  );
  repairs(
    'set in a sequence',
    BOX,
    'set: (t, k, v) => (t[k] = v, true)',
    't[k]',
    'set: (t, k, v, receiver) => (Reflect.set(t, k, v, receiver))',
  );
  reports(
    'a refused write still skips what follows it',
    `'use strict'; ${proxyOf('Object.freeze({})', "set(t, k, v) { if (v) t[k] = v; else return true; console.log('wrote'); return true; }")} Object.create(p); p.a = 1;`,
    { at: 't[k]', before: 'throws TypeError', after: 'throws TypeError' },
  );
  reports(
    'apply',
    `${proxyOf('function (by) { return this.n + by; }', 'apply: (f, _, a) => f(...a)')} console.log({ n: 1, p }.p(2));`,
    { at: 'f(...a)', message: '`this`', before: 'NaN', after: '3' },
  );
  repairs(
    'apply on null',
    'function () { return this; }',
    'apply: (f, self, a) => f.apply(null, a)',
    'f.apply(null, a)',
    'apply: (f, self, a) => Reflect.apply(f, self, a)',
  );
  repairs(
    'apply on the handler',
    'function () { return this; }',
    'apply(f, self, a) { return f.call(this, 1, ...a); }',
    'f.call(this, 1, ...a)',
    'apply(f, self, a) { return Reflect.apply(f, self, [1, ...a]); }',
  );
  repairs(
    'a bare parameter',
    'class Base { static derive() { return class extends p {}; } }',
    'construct: C => new C',
    'new C',
    'construct: (C, args, newTarget) => Reflect.construct(C, [], newTarget)',
  );
  reports(
    'construct',
    `${proxyOf('class {}', 'construct: (C, a) => new C(...a)')} class Sub extends p {} console.log(new Sub() instanceof Sub);`,
    { at: 'new C(...a)', before: 'false', after: 'true' },
  );
  reports(
    'types',
    {
      'main.ts': `class H { set(t: object, k: string, v: number): boolean { (t as any)[k] = v; return true; } }\nnew Proxy(${BOX}, new H());`,
    },
    {
      at: '(t as any)[k]',
      fixed: `class H { set(t: object, k: string, v: number, receiver: unknown): boolean { return Reflect.set(t as any, k, v, receiver); } }\nnew Proxy(${BOX}, new H());`,
    },
  );
});

describe('the tier', () => {
  const unsafe = (title, program, assumes) => reports(title, program, { at: 't[k]', assumes });
  unsafe('a parameter', `function f(o) { ${proxyOf('o', READ)} } f(${CART});`, 'internal slots');
  unsafe(
    'a typed parameter',
    {
      'main.ts': `class A { get n() { return this.m; } } function f(a: A) { const o = a; ${proxyOf('o', 'get(t: any, k) { return t[k]; }')} }`,
    },
    'slots',
  );
  unsafe(
    'an unknown base',
    `class A extends Base {} ${proxyOf('new A()', READ)}`,
    'internal slots',
  );
  unsafe(
    'hidden keys',
    proxyOf(CART, "get: (t, k) => (k === 'net' ? undefined : t[k])"),
    'refuses or hides',
  );
  unsafe(
    'a masked key',
    proxyOf(CART, "get: (t, k) => (k === 'net' ? '***' : t[k])"),
    'refuses or hides',
  );
  unsafe(
    'a list of allowed keys',
    proxyOf(CART, 'get: (t, k) => allowed.has(k) && t[k]'),
    'refuses or hides',
  );
  unsafe(
    'a change that a getter would get twice',
    proxyOf(CART, 'get: (t, k) => t[k] * 2'),
    'has changed',
  );
  unsafe(
    'a call that takes every value',
    proxyOf(CART, 'get: (t, k) => Promise.resolve(t[k])'),
    'has changed',
  );
  unsafe(
    'a part of the value',
    proxyOf(CART, 'get(t, k) { const box = t[k]; return isBox(box) ? box.value : box; }'),
    'has changed',
  );
  unsafe(
    'a key that is changed',
    proxyOf(CART, 'get(t, k) { k = String(k).toLowerCase(); return t[k]; }'),
    'has changed',
  );
  unsafe(
    'a proxy around a set',
    proxyOf(
      '{ tags: new Set(), get count() { return this.tags.size; } }',
      'get: (t, k) => new Proxy(t[k], {})',
    ),
    'has changed',
  );
  const USER = (more) => `{ ${more} name: 'Al', get label() { return this.nick || this.name; } }`;
  unsafe(
    'a fallback for a key that a getter tests',
    proxyOf(USER(''), "get: (t, k) => (k in t ? t[k] : 'none')"),
    'fallback',
  );
  unsafe(
    'a fallback for a value that a getter tests',
    proxyOf(USER('nick: null,'), "get: (t, k) => t[k] ?? 'none'"),
    'fallback',
  );
  reports('a fallback that no getter meets', proxyOf(CART, "get: (t, k) => t[k] ?? 'none'"), {
    at: 't[k]',
    fixed: proxyOf(CART, "get: (t, k, receiver) => Reflect.get(t, k, receiver) ?? 'none'"),
  });
  reports('`null` for what is missing', proxyOf(CART, 'get: (t, k) => t[k] ?? null'), {
    at: 't[k]',
    fixed: proxyOf(CART, 'get: (t, k, receiver) => Reflect.get(t, k, receiver) ?? null'),
  });
  const CACHED = '{ get total() { return (this.last = 1); } }';
  unsafe(
    'a getter that stores',
    proxyOf(CACHED, `${READ}, set(t, k, v, r) { render(); return Reflect.set(t, k, v, r); }`),
    'whenever a getter',
  );
  const NAMED = '{ set name(v) { this.first = v[0]; this.last = v[1]; } }';
  unsafe(
    'a trap that sees half of a write',
    proxyOf(NAMED, 'set(t, k, v) { t[k] = v; show(t.first, t.last); return true; }'),
    'halfway',
  );
  reports(
    'a sloppy write that the target may refuse',
    `${proxyOf(CART, 'set(t, k, v) { t[k] = v; return true; }')} Object.create(p); Object.assign(p, { gross: 1 }); console.log(p.gross);`,
    { at: 't[k]', before: '20', after: '20' },
  );
  for (const store of ['t[k] = v * 2;', 'v = clean(v); t[k] = v;', 'const w = v + 1; t[k] = w;']) {
    unsafe(
      `a change that a setter would get twice: ${store}`,
      proxyOf('{ set a(v) { this.b = v; } }', `set(t, k, v) { ${store} return true; }`),
      'again',
    );
  }
  unsafe(
    'keys that fall off the end',
    proxyOf(CART, 'get(t, k) { if (isPublic(k)) return t[k]; }'),
    'refuses or hides',
  );
  unsafe(
    'a getter that writes, beside a refusing set',
    proxyOf('{ get a() { return (this.b ??= 1); } }', `${READ}, set: () => false`),
    'refuses',
  );
  unsafe(
    'a getter that gives `this` away',
    proxyOf('{ get a() { return stateOf(this).a; } }', READ),
    'accepts a proxy',
  );
  reports(
    'new.target',
    `${proxyOf('class A { constructor() { log(new.target === A); } }', 'construct: (C) => new C()')} class B extends p {}`,
    { at: 'new C()', assumes: 'new.target' },
  );
  const refuses = (title, program, reason) =>
    reports(title, program, { at: 't[k]', refuses: reason });
  refuses(
    'a caller passes a Map',
    `function f(o) { ${proxyOf('o', READ)} } f(${CART}); f(new Map());`,
    'a caller passes',
  );
  refuses('a local Reflect', `const Reflect = {}; ${proxyOf(CART, READ)}`, 'local name');
  refuses(
    'a short call',
    `class A { ${READ} } class B extends A { get(a, b) { return super.get(a, b); } } new Proxy(${CART}, new A());`,
    'fewer arguments',
  );
});

describe('silent', () => {
  for (const target of [
    'new Date()',
    'new Float32Array(1)',
    'process.env',
    "document.createElement('p')",
    'document.body',
    "root.querySelector('p').style",
    'window',
    'new Proxy(new Set(), {})',
  ]) {
    silent(target, proxyOf(target, `${READ}, set(t, k, v) { t[k] = v; return true; }`));
  }
  silent('a subclass of Map', `class Bag extends Map {} ${proxyOf('new Bag()', READ)}`);
  silent(
    'inherited private state',
    `class A { #n; get n() { return this.#n; } } class B extends A {} ${proxyOf('new B()', READ)}`,
  );
  silent(
    'WeakMap state',
    `const s = new WeakMap(); function A() { s.set(this, 1); } ${proxyOf('new A()', READ)}`,
  );
  silent(
    'private state behind an alias',
    proxyOf('new (class { #n; get n() { const self = this; return self.#n; } })()', READ),
  );
  silent(
    'a brand check',
    proxyOf('new (class { #n; get isReal() { return #n in this; } })()', READ),
  );
  silent('an auto-accessor', {
    'main.ts': `class A { accessor n = 1; } ${proxyOf('new A()', READ)}`,
  });
  silent(
    'a response',
    `async function f(url) { const response = await fetch(url); ${proxyOf('response', READ)} }`,
  );
  silent('a tested Map', `function f(o) { if (o instanceof Map) { ${proxyOf('o', READ)} } }`);
  silent('a typed Map', {
    'main.ts': 'export const h: ProxyHandler<Map<string, string>> = { get: (t: any, k) => t[k] };',
  });
  for (const traps of [
    'set(t, k, v) { t[k] = v; return true; }, getOwnPropertyDescriptor: Reflect.getOwnPropertyDescriptor',
    'get: (t, k) => Reflect.get(t, k, t), set: (t, k, v) => Reflect.set(t, k, v)',
    "get(t, k) { const v = t[k]; return typeof v === 'function' ? (...a) => v.apply(t, a) : v; }",
    'get: (t, k, r) => (isCollection(t) ? t[k] : Reflect.get(t, k, r))',
    "get: (t, k, r) => (k === 'size' ? t[k] : Reflect.get(t, k, r))",
    'get(t, k) { log(t[k]); return Reflect.get(...arguments); }',
    'get(t, k) { const d = Object.getOwnPropertyDescriptor(t, k); return d.get ? d.get.call(p) : t[k]; }',
    'get: (t, k) => t.fields[k]',
    "get: (t, k) => (typeof k === 'symbol' ? t[k] : lookUp(k))",
    'get(t, k, r) { const raw = t[k]; if (raw) log(k); return Reflect.get(t, k, r); }',
    'construct: (C, a, made) => Object.setPrototypeOf(new C(...a), made.prototype)',
    'set(t, k, v, r) { const old = t[k]; return Reflect.set(t, k, v, r) && old !== v; }',
    'apply: (f, self, a) => f(self, ...a)',
    'has: (t, k) => k in t',
  ]) {
    silent(traps, proxyOf('subject', traps));
  }
  silent('a cache', proxyOf('{}', 'get(t, k) { t[k] ??= make(k); return t[k]; }'));
  silent(
    'a function that has no use for `this`',
    proxyOf('(a) => a', 'apply: (f, _, a) => f(...a)'),
  );
  silent('a host function', proxyOf('fetch', 'apply: (f, _, a) => f(...a)'));
});

reports(
  'everyTrap',
  `
    const p = new Proxy(function () { return this.n; }, {
      has: (t, k) => k in t,
      deleteProperty: (t, k) => delete t[k],
      getPrototypeOf: (t) => Object.getPrototypeOf(t),
      defineProperty(t, k, d) { Object.defineProperty(t, k, d); return true; },
      apply: (t, self, a) => t.apply(self, a),
    });
    p.a = 1;
    console.log('a' in p, delete p.a, p instanceof Function, p.call({ n: 2 }));
  `,
  {
    options: { everyTrap: true },
    at: [
      'k in t',
      'delete t[k]',
      'Object.getPrototypeOf(t)',
      'Object.defineProperty(t, k, d)',
      't.apply(self, a)',
    ],
    fixed: `
      const p = new Proxy(function () { return this.n; }, {
        has: (t, k) => Reflect.has(t, k),
        deleteProperty: (t, k) => Reflect.deleteProperty(t, k),
        getPrototypeOf: (t) => Reflect.getPrototypeOf(t),
        defineProperty(t, k, d) { return Reflect.defineProperty(t, k, d); },
        apply: (t, self, a) => Reflect.apply(t, self, a),
      });
      p.a = 1;
      console.log('a' in p, delete p.a, p instanceof Function, p.call({ n: 2 }));
    `,
    before: 'true true true 2',
    after: 'true true true 2',
  },
);

const onPlain = (trap) =>
  `export const view = new Proxy({ inner: {}, get pin() { return this.inner; } }, { ${trap} });`;

for (const [title, trap, at] of [
  [
    'in a callback',
    'set: (t, k, v, r) => batch(() => Reflect.set(t, k, v))',
    'Reflect.set(t, k, v)',
  ],
  [
    'under a derived key',
    'get(t, k, r) { const name = tidy(k); return Reflect.get(t, name); }',
    'Reflect.get(t, name)',
  ],
  [
    'to a part of the target',
    'get: ({ inner }, k, r) => Reflect.get(inner, k)',
    'Reflect.get(inner, k)',
  ],
]) {
  const fixed = onPlain(trap.replace(at, `${at.slice(0, -1)}, r)`));
  reports(`a forward ${title}`, onPlain(trap), { at, assumes: 'accept the proxy', fixed });
}
silent(
  'a write to a part of the target',
  onPlain('set: (t, k, v, r) => Reflect.set(t.inner, k, v)'),
);
silent(
  'a derived key where no receiver is asked for',
  onPlain('get: (t, k) => Reflect.get(t, tidy(k))'),
);
reports(
  'a forward in a helper',
  `const read = (from, name) => from[name];\n${onPlain('get: (t, k) => read(t, k)')}`,
  { at: 'from[name]', refuses: 'in a helper' },
);
reports(
  'a key that leaves a local unassigned',
  onPlain("get(t, k) { let v; if (k !== 'pin') v = t[k]; return v; }"),
  {
    at: 't[k]',
    assumes: 'has changed',
    fixed: onPlain(
      "get(t, k, receiver) { let v; if (k !== 'pin') v = Reflect.get(t, k, receiver); return v; }",
    ),
  },
);

reports(
  'a Proxy that is imported under another name',
  {
    'natives.js': 'export const NativeProxy = Proxy;',
    'main.js': `import { NativeProxy } from './natives.js';\nnew NativeProxy(${CART}, { ${READ} });`,
  },
  { at: 't[k]' },
);

describe('only where something is lost', () => {
  const WRITE = 'set(t, k, v) { t[k] = v; return true; }';
  for (const target of ['{ n: 1 }', '[]', 'JSON.parse(text)', 'new (class { run() {} })()'])
    silent(`no accessor in ${target}`, proxyOf(target, `${READ}, ${WRITE}`));
  silent('no subclass', proxyOf('class {}', 'construct: (C, a) => new C(...a)'));
  reports('but always on request', proxyOf('{}', READ), {
    at: 't[k]',
    options: { everyTrap: true },
  });
  reports(
    'an heir in another file',
    {
      'base.mjs': `export ${proxyOf('{ n: 1 }', WRITE)}`,
      'main.mjs':
        "import { p } from './base.mjs';\nconst own = Object.create(p); own.n = 2; console.log(p.n);",
    },
    { at: 't[k]', before: '2', after: '1' },
  );
  reports(
    'a getter that another file adds',
    {
      'base.mjs': `export const raw = {}; export ${proxyOf('raw', READ)}`,
      'main.mjs':
        "import { raw } from './base.mjs';\nObject.defineProperty(raw, 'n', { get() { return states.get(this); } });",
    },
    { at: 't[k]', assumes: 'no other accessors' },
  );
  for (const [title, program] of Object.entries({
    'a handler property': `request.onblocked = function (e) { ${proxyOf('e', READ)} };`,
    'a listener': `node.addEventListener('click', (e) => { ${proxyOf('e.detail', READ)} });`,
    "a library's callback": `require('http').createServer((request) => { ${proxyOf('request', READ)} });`,
    "a library's object": `import { connect } from 'db'; const db = connect(); ${proxyOf('db', READ)}`,
    'a view of two objects': `export const merge = (a, b) => { ${proxyOf('a', 'get: (t, k) => t[k] ?? b[k]')} };`,
    'only ordinary objects are passed': `function watch(o) { ${proxyOf('o', READ)} } watch({});`,
    'an error': `class Failure extends Error { get text() { return this.message; } } ${proxyOf('new Failure()', READ)}`,
  }))
    silent(title, program);
});

describe('obligations', () => {
  const unsafe = (title, program, assumes, at = 't[k]') => reports(title, program, { at, assumes });
  const WORDS = '{ words: [], get count() { return this.words.length; } }';
  for (const result of [
    'Array.isArray(v) ? v.join() : v',
    "typeof v === 'object' ? show(v) : v",
    'v && [v]',
  ])
    unsafe(
      result,
      proxyOf(WORDS, `get(t, k) { const v = t[k]; return ${result}; }`),
      'has changed',
    );
  reports(
    'a change that no getter meets',
    `${proxyOf(WORDS, "get(t, k) { const v = t[k]; return typeof v === 'string' ? v.trim() : v; }")} console.log(p.count);`,
    { at: 't[k]', after: '0' },
  );
  unsafe(
    'a fallback for what another file stores',
    {
      'cart.mjs': `export ${proxyOf(CART, "get: (t, k) => t[k] ?? 'none'")}`,
      'main.mjs': "import { p } from './cart.mjs';\np.net = null;",
    },
    'fallback',
  );
  unsafe(
    'a subclass in another file',
    {
      'base.mjs': `export class A { get self() { return this.view; } constructor() { this.view = new Proxy(this, { ${READ} }); } }`,
      'main.mjs':
        "import { A } from './base.mjs';\nclass B extends A { #n; get n() { return this.#n; } }",
    },
    'no subclass',
  );
  unsafe(
    'a captured stack',
    `const e = ${CART}; Error.captureStackTrace(e); ${proxyOf('e', READ)}`,
    'no other accessors',
  );
  unsafe(
    'an override on a frozen target',
    `${proxyOf(CART, "get: (t, k) => (k === 'net' ? 1 : t[k])")} Object.freeze(p);`,
    'not frozen',
  );
  unsafe(
    'a call that may fail for another key',
    proxyOf(CART, 'get(t, k) { labels[k].hit(); return t[k]; }'),
    'once more',
  );
  unsafe(
    'an effect that a setter would cause twice',
    proxyOf(BOX, 'set(t, k, v) { t[k] = v; undo.push(v); return true; }'),
    'once more',
  );
  unsafe(
    'a hidden symbol',
    proxyOf(
      '{ get n() { return this[slot]; } }',
      "get: (t, k) => (typeof k === 'symbol' ? null : t[k])",
    ),
    'refuses or hides',
  );
  unsafe(
    'a frozen heir',
    `${proxyOf('{}', 'set(t, k, v) { t[k] = v; return true; }')} Object.freeze(Object.create(p));`,
    'a new property',
  );
  unsafe(
    'a sloppy function that writes a global',
    proxyOf('function () { this.n = 1; }', 'apply: (f, _, a) => f(...a)'),
    'without a `this`',
    'f(...a)',
  );
  unsafe('a proxy of the proxy', `${proxyOf(CART, READ)} new Proxy(p, guard);`, 'around this one');
  unsafe(
    'a getter that lists its keys',
    proxyOf('{ get size() { return Object.keys(this).length; } }', READ),
    'accepts a proxy',
  );
  unsafe(
    'a list that may be missing',
    proxyOf('function () { return this.n; }', 'apply: (f, _, [a]) => f.apply(null, a)'),
    'always a list',
    'f.apply(null, a)',
  );
  unsafe(
    'a function that tests its `this`',
    proxyOf('function () { return this ? 1 : 2; }', 'apply: (f, _, a) => f(...a)'),
    'without a `this`',
    'f(...a)',
  );
  unsafe(
    'an expected type error',
    { 'main.ts': proxyOf(CART, 'get(t, k) {\n// @ts-expect-error\nreturn t[k]; }') },
    '@ts-expect-error',
  );
});

describe('a trap that would run once more', () => {
  const assumes = 'may run once more';
  const reading = (effect) => `
    let credits = 9;
    const tickets = [1, 2, 3];
    const pay = () => { credits -= 1; };
    const p = new Proxy({ a: 1, get twice() { return this.a * 2; } }, {
      get(target, key) { ${effect} return target[key]; },
    });
    console.log(p.twice);`;
  for (const effect of ['credits--;', 'pay();', 'console.log(tickets.shift());'])
    reports(effect, reading(effect), { at: 'target[key]', assumes });
  reports('only counts', reading('credits++;'), { at: 'target[key]', after: '2' });
  reports(
    'keeps the old values',
    `const undo = [];
    const p = new Proxy({ _n: 0, set n(value) { this._n = value; } }, {
      set(target, key, value) { undo.push([key, target[key]]); target[key] = value; return true; },
    });
    p.n = 1;`,
    { at: 'target[key]', assumes },
  );
});
