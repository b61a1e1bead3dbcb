import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-broken-proxy-trap');

const READ = '{ get: (t, k) => t[k] }';
const PASS = '{ get: (t, k, r) => Reflect.get(t, k, r) }';
const VAULT = 'class Vault { #n = 1; open() { return this.#n; } get n() { return this.#n; } }';
const THROWS = { before: 'throws TypeError' };

describe('a proxy is followed', () => {
  const MAP = `new Proxy(new Map(), ${READ})`;
  for (const [title, program] of Object.entries({
    'through an alias': `const p = ${MAP}; const q = p; q.clear();`,
    'through a return': `function make() { return ${MAP}; } make().clear();`,
    'through a property': `class A { cache = ${MAP}; reset() { this.cache.clear(); } } new A().reset();`,
    'through a parameter': `function reset(map) { map.clear(); } reset(${MAP});`,
    'out of a revocable pair': `const pair = Proxy.revocable(new Map(), ${READ}); pair.proxy.clear();`,
    'into another file': {
      'cache.mjs': `export default ${MAP};`,
      'main.mjs': "import cache from './cache.mjs';\ncache.clear();",
    },
    'out of a factory that another file gives a target': {
      'wrap.cjs': `exports.wrap = (o) => new Proxy(o, ${READ});`,
      'main.cjs':
        "const { wrap } = require('./wrap.cjs');\nwrap({ clear() {} }).clear();\nwrap(new Map()).clear();",
    },
  }))
    reports(title, program, { at: 't[k]', message: '`clear` unbound', ...THROWS });
  silent(
    'each call of a factory has its own target',
    `const wrap = (o) => new Proxy(o, ${READ}); wrap(new Map()); wrap({ clear() {} }).clear();`,
  );
  silent('a use that a test expects to throw', `const p = ${MAP}; assert.throws(() => p.clear());`);
});

describe('behind a guard or a helper', () => {
  const onDate = (result) =>
    `const p = new Proxy(new Date(), { get: (t, k) => ${result} }); p.getTime();`;
  for (const result of [
    "(k in t ? t[k] : 'none')",
    "t[k] ?? 'none'",
    "(String(k).startsWith('_') ? 0 : t[k])",
  ])
    reports(result, onDate(result), { at: 't[k]', ...THROWS });
  for (const result of [
    "(k === 'getTime' ? () => 0 : t[k])",
    "(typeof t[k] === 'function' ? t[k].bind(t) : t[k])",
    '(isMethod(k) ? bound(k) : t[k])',
  ])
    silent(result, onDate(result));
  reports('a helper', `const read = (o, name) => o[name];\n${onDate('read(t, k)')}`, {
    at: 'o[name]',
    ...THROWS,
  });
  reports(
    'a helper that passes the receiver',
    `${VAULT} function read(a, b, c) { return Reflect.get(a, b, c); }
    new Proxy(new Vault(), { get: (t, k, r) => read(t, k, r) }).n;`,
    { at: 'c', message: '`n`', ...THROWS },
  );
  reports(
    'an awaited promise',
    { 'main.mjs': `await new Proxy(Promise.resolve(), ${READ});` },
    { at: 't[k]', ...THROWS },
  );
  reports(
    'a constructor that returns its proxy',
    `class A { #n; get n() { return this.#n; } constructor() {
    return new Proxy(this, { get(t, k, r) { if (Reflect.has(t, k)) return Reflect.get(t, k, r); } }); } } new A().n;`,
    { at: 'r', ...THROWS },
  );
  silent(
    'a subclass has its fields on that proxy',
    `class A { constructor() { return new Proxy(this, ${PASS}); } }
    class B extends A { #n; get n() { return this.#n; } m() { return this.#n; } } new B().n; new B().m();`,
  );
  silent(
    'a class that unwraps itself',
    `class A { #n; m() { return (this.raw ?? this).#n; } } new Proxy(new A(), ${READ}).m();`,
  );
  silent(
    'a table that knows the proxy',
    `const s = new WeakMap(); class A { m() { return s.get(this).n; } }
    const p = new Proxy(new A(), ${READ}); s.set(p, {}); p.m();`,
  );
});

describe('no trap at all', () => {
  for (const program of [
    'new Proxy(new Map(), {}).size;',
    'const p = new Proxy(new Set(), { set: () => true }); p.add(1);',
    `${VAULT} new Proxy(new Vault(), {}).open();`,
    `${VAULT} const { n } = new Proxy(new Vault(), { get: Reflect.get });`,
    "new Proxy(new URL('https://a.test'), {}).href = 'https://b.test';",
  ])
    reports(program, program, { at: 'Proxy', message: 'no trap', ...THROWS });
  reports(
    'used in another file',
    {
      'vault.mjs': `${VAULT} export const vault = new Proxy(new Vault(), {});`,
      'main.mjs': "import { vault } from './vault.mjs';\nvault.open();",
    },
    { at: 'Proxy', ...THROWS },
  );
  silent(
    'a trap that is added later',
    'const h = {}; for (const name of names) h[name] = traps[name]; new Proxy(new Map(), h).size;',
  );
  silent('a handler that is not in view', 'new Proxy(new Map(), { ...traps }).size;');
  silent(
    'a bound method',
    'class A { #n; constructor() { this.m = this.m.bind(this); } m() { return this.#n; } } new Proxy(new A(), {}).m();',
  );
  silent('an array', 'new Proxy([], {}).push(1);');
});

describe('invariants', () => {
  const describing = (other, target = '{}', result = 'Object.getOwnPropertyDescriptor(other, k)') =>
    `const other = ${other}; const p = new Proxy(${target}, { getOwnPropertyDescriptor: (t, k) => ${result} });`;
  const at = 'Object.getOwnPropertyDescriptor(other, k)';
  for (const [other, key] of [
    ['globalThis', 'NaN'],
    ['[]', 'length'],
    ['Object.freeze({ a: 1 })', 'a'],
  ])
    reports(`the descriptors of ${other}`, `${describing(other)} Object.hasOwn(p, '${key}');`, {
      at,
      ...THROWS,
    });
  for (const body of [`return ${at};`, `const found = ${at}; return found;`])
    reports(
      body,
      `const other = []; const p = new Proxy({}, { getOwnPropertyDescriptor(t, k) { ${body} } }); console.log(Object.hasOwn(p, 'length'));`,
      { at: body.endsWith('found;') ? 'found' : at, after: 'true', ...THROWS },
    );
  silent('the descriptors of an ordinary object', describing('{ a: 1 }'));
  silent('an array for an array', describing('[]', '[]'));
  silent(
    'a descriptor that is made configurable',
    describing('[]', '{}', `({ ...${at}, configurable: true })`),
  );

  for (const keys of [
    "['a'].values()",
    "new Set(['a']).values()",
    "(function* () { yield 'a'; })()",
  ])
    reports(
      keys,
      `console.log(Reflect.ownKeys(new Proxy({}, { ownKeys: () => ${keys} })).length);`,
      { at: keys, assumes: 'string', before: '0', after: '1' },
    );
  silent(
    'a method has no prototype',
    'class A { static run() {} } new Proxy(A.run, { ownKeys: (t) => Object.keys(t) });',
  );
});

describe('obligations', () => {
  reports(
    'a claim of success for a target that another file freezes',
    {
      'view.cjs':
        'const raw = { a: 1 }; exports.raw = raw; exports.p = new Proxy(raw, { set(t, k, v) { store[k] = v; } });',
      'main.cjs': "Object.freeze(require('./view.cjs').raw);",
    },
    { at: 'set', assumes: 'never refuses' },
  );
  reports(
    'a claim to have deleted from an array',
    'new Proxy([], { deleteProperty(t, k) { gone.push(k); } });',
    { at: 'deleteProperty', assumes: 'never refuses' },
  );
  reports(
    'a sloppy write to a getter',
    'new Proxy({ get a() { return 1; } }, { set: (t, k, v) => t[k] = v });',
    { at: 't[k] = v', assumes: 'never refuses' },
  );
  reports(
    'a falsy value that is refused',
    'new Proxy({}, { set(t, k, v) { if (v) t[k] = v; return v; } });',
    { at: 'v', assumes: 'falsy' },
  );
  reports(
    'a result that is typed as nothing',
    { 'main.ts': 'new Proxy({}, { get(t, k): void { Reflect.get(t, k); } });' },
    { at: 'get', assumes: 'declared types' },
  );
});

describe('code that expects the error of a change', () => {
  const program = (code) => `
    import assert from 'node:assert';
    const p = new Proxy({}, { set(target, key, value) { target[key] = value; } });
    ${code}`;
  for (const code of [
    'try { p.a = 1; } catch (error) { if (!(error instanceof TypeError)) throw error; }',
    'assert.throws(() => { p.a = 1; });',
    'expect(() => { p.a = 1; }).toThrow();',
  ])
    reports(code, program(code), { at: 'set', assumes: 'relies on the `TypeError`' });
  reports(
    'not a catch for any error',
    program("try { p.a = 1; console.log('set'); } catch { console.log('failed'); }"),
    { at: 'set', before: 'failed', after: 'set' },
  );
});
