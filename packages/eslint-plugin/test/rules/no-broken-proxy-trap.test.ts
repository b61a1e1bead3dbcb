import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-broken-proxy-trap');

const proxyOf = (target, traps, use = '') =>
  `'use strict';\nconst p = new Proxy(${target}, { ${traps} });\n${use}`;
const repairs = (title, traps, at, fixed, { target = '{}', use, ...more } = {}) =>
  reports(title, proxyOf(target, traps, use), { at, fixed: proxyOf(target, fixed, use), ...more });
const quiet = (traps, target = '{}', use = '') =>
  silent(`${traps} on ${target}`, proxyOf(target, traps, use));
const WRITE = { use: 'p.a = 0; console.log(p.a);', before: 'throws TypeError', after: '0' };

describe('a missing result', () => {
  repairs(
    'the write is last',
    'set(t, k, v) { t[k] = v; }',
    'set',
    'set(t, k, v) { return Reflect.set(t, k, v); }',
    { ...WRITE, message: 'strict mode' },
  );
  repairs(
    'statements follow a write that throws',
    'set(t, k, v) { t[k] = v; log(k); }',
    'set',
    'set(t, k, v) { t[k] = v; log(k); return true; }',
  );
  repairs(
    'statements follow a Reflect call',
    'set(t, k, v, r) { Reflect.set(t, k, v, r); void k; }',
    'set',
    'set(t, k, v, r) { const ok = Reflect.set(t, k, v, r); void k; return ok; }',
    WRITE,
  );
  repairs(
    'writes in branches',
    'set(t, k, v) { if (v) Reflect.set(t, k, 1); else Reflect.set(t, k, v); void k; }',
    'set',
    'set(t, k, v) { let ok = true; if (v) ok = Reflect.set(t, k, 1); else ok = Reflect.set(t, k, v); void k; return ok; }',
    WRITE,
  );
  repairs(
    'a stored result',
    'set(t, k, v) { const done = Reflect.set(t, k, v); log(done); }',
    'set',
    'set(t, k, v) { const done = Reflect.set(t, k, v); log(done); return done; }',
  );
  repairs(
    'an unchanged value',
    'set(t, k, v) { if (t[k] === v) return; return Reflect.set(t, k, v); }',
    'return;',
    'set(t, k, v) { if (t[k] === v) return true; return Reflect.set(t, k, v); }',
  );
  repairs(
    'a switch',
    "set(t, k, v) { switch (k) { case 'a': t[k] = v; break; default: return false; }\n}",
    'set',
    "set(t, k, v) { switch (k) { case 'a': t[k] = v; break; default: return false; }\nreturn true;\n}",
    WRITE,
  );
  repairs(
    'a virtual object',
    'set(_, k, v) { store.set(k, v); }',
    'set',
    'set(_, k, v) { store.set(k, v); return true; }',
  );
  repairs(
    'a call that gives nothing',
    'set: (_, k, v) => localStorage.setItem(k, v)',
    'localStorage.setItem(k, v)',
    'set: (_, k, v) => (localStorage.setItem(k, v), true)',
  );
  repairs(
    'a path that may be a refusal',
    'set(t, k, v) { if (v > 0) { return Reflect.set(t, k, v); }\n}',
    'set',
    'set(t, k, v) { if (v > 0) { return Reflect.set(t, k, v); }\nreturn true;\n}',
    { assumes: 'meant to succeed' },
  );
  repairs(
    'defineProperty',
    'defineProperty(t, k, d) { Object.defineProperty(t, k, d); }',
    'defineProperty',
    'defineProperty(t, k, d) { return Reflect.defineProperty(t, k, d); }',
    WRITE,
  );
  repairs(
    'get',
    'get(t, k, r) { Reflect.get(t, k, r); }',
    'get',
    'get(t, k, r) { return Reflect.get(t, k, r); }',
    { message: 'discards' },
  );
  repairs(
    'apply',
    'apply(f, self, a) { f.apply(self, a); void a; }',
    'apply',
    'apply(f, self, a) { const result = f.apply(self, a); void a; return result; }',
    { target: '() => 4', use: 'console.log(p());', before: 'undefined', after: '4' },
  );
  repairs(
    'construct',
    'construct(C, a) { new C(...a); }',
    'construct',
    'construct(C, a) { return new C(...a); }',
    { target: 'class {}' },
  );
  reports('ownKeys', proxyOf('{}', 'ownKeys() { log(); console.log(1); }'), {
    at: 'ownKeys',
    refuses: 'no answer',
  });
  reports(
    'sloppy code keeps the real result',
    'var p = new Proxy(Object.freeze({}), { set: function (t, k, v) { t[k] = v; void k; } });\nconsole.log(Reflect.set(p, 1, 1));',
    {
      at: 'set',
      fixed:
        'var p = new Proxy(Object.freeze({}), { set: function (t, k, v) { var ok = Reflect.set(t, k, v); void k; return ok; } });\nconsole.log(Reflect.set(p, 1, 1));',
      after: 'false',
    },
  );

  repairs(
    'a call that gives nothing, after a forward',
    'set: (t, k, v) => Reflect.set(t, k, v) && console.log(k)',
    'console.log(k)',
    'set: (t, k, v) => Reflect.set(t, k, v) && (console.log(k), true)',
  );
  repairs(
    'one branch of an expression',
    'set: (t, k, v) => (t[k] === v ? undefined : Reflect.set(t, k, v))',
    'undefined',
    'set: (t, k, v) => (t[k] === v ? true : Reflect.set(t, k, v))',
  );
  repairs(
    'a target that the trap names from outside',
    'has(_, k) { k in store; }',
    'has',
    'has(_, k) { return k in store; }',
    { target: 'store', use: 'var store;' },
  );
  repairs(
    'void',
    'set: (t, k, v) => void (t[k] = v)',
    'void (t[k] = v)',
    'set: (t, k, v) => Reflect.set(t, k, v)',
  );
  repairs(
    'an answer from elsewhere',
    'get(t, k) { store[k]; }',
    'get',
    'get(t, k) { return store[k]; }',
  );
  repairs(
    'a list of keys',
    'ownKeys(t) { Object.keys(t); }',
    'ownKeys',
    'ownKeys(t) { return Object.keys(t); }',
  );
  repairs(
    'an awaited call',
    'async apply(f) { await f(); log(); }',
    'apply',
    'async apply(f) { const result = await f(); log(); return result; }',
    { target: 'async () => 1' },
  );
  reports(
    'the old value',
    proxyOf('{}', 'set(t, k, v) { const old = t[k]; t[k] = v; return old; }'),
    { at: 'old', message: 'old value' },
  );
  quiet('async apply(f) { await f(); }', 'async () => { log(); }');
  reports('a read that is only logged', proxyOf('{}', 'get(t, k) { console.log(t[k]); }'), {
    at: 'get',
    message: 'discards',
  });
  quiet('set: (t, k, v) => (Reflect.set(t, k, v) ? true : console.warn(k))');
  quiet('set() { return false; }, deleteProperty() { throw new Error(); }');
  reports(
    'a path that only notes the value',
    proxyOf(
      '{}',
      'set(t, k, v) { if (v < 0) { bad.push(v); return; } return Reflect.set(t, k, v); }',
    ),
    { at: 'return;', assumes: 'meant to succeed' },
  );
  quiet('set() { process.exit(1); }');
  quiet('set(t, k, v) { if (Reflect.set(t, k, v)) return true; }');
  quiet('setPrototypeOf() { if (isDevelopment) throw new Error(); }');
  quiet("has(t, k) { if (k !== 'secret') return k in t; }");
  quiet('get(t, k) { if (k in t) return t[k]; }');
  quiet('set(t, k, v, r) { Reflect.set(t, k, v, r); return true; }');
  quiet('set(t, k, v) { try { t[k] = v; return true; } catch { return false; } }');
  quiet('apply(f, self, a) { f.apply(self, a); }', 'function () { log(); }');
  silent('an imported call that never returns', {
    'stop.mjs': 'export function stop(why) { throw new Error(why); }',
    'main.mjs':
      "import { stop } from './stop.mjs'; import { deny } from 'guards';\nnew Proxy({}, { set(t, k, v) { stop(v); }, deleteProperty() { deny(); } });",
  });
});

describe('the assigned value as the result', () => {
  repairs(
    'of a forward',
    'set: (t, k, v) => t[k] = v',
    't[k] = v',
    'set: (t, k, v) => Reflect.set(t, k, v)',
    { ...WRITE, message: 'assigning 0 will throw' },
  );
  repairs(
    'of a virtual write',
    'set(_, k, v) { return (current()[k] = v); }',
    'current()[k] = v',
    'set(_, k, v) { current()[k] = v; return true; }',
  );
  repairs(
    'of an arrow',
    'set: (_, k, v) => store[k] = v',
    'store[k] = v',
    'set: (_, k, v) => (store[k] = v, true)',
  );
  repairs(
    'by name',
    'set(t, k, v) { t[k] = v; return v; }',
    'v',
    'set(t, k, v) { t[k] = v; return true; }',
    WRITE,
  );
  repairs(
    'coerced',
    'set: (_, k, v) => Boolean(store[k] = v)',
    'store[k] = v',
    'set: (_, k, v) => Boolean((store[k] = v, true))',
  );
  quiet('set: (t, k, v) => (t[k] = v) || true');
  quiet('set: (t, k, v) => (t[k] = [v])');
  quiet('set(t, k, v) { if (!v) return false; return (t[k] = v); }');
});

describe('invariants', () => {
  repairs(
    'Object.keys of an array',
    'ownKeys: (t) => Object.keys(t)',
    'Object.keys(t)',
    'ownKeys: (t) => Reflect.ownKeys(t)',
    {
      target: '[7]',
      use: 'console.log(Object.keys(p).join());',
      before: 'throws TypeError',
      after: '0',
      message: '`length`',
    },
  );
  repairs(
    'a constant isExtensible',
    'isExtensible: () => false',
    'false',
    'isExtensible: (target) => Reflect.isExtensible(target)',
    { use: 'console.log(Object.isExtensible(p));', before: 'throws TypeError', after: 'true' },
  );
  const throws = (target, traps, use, at) =>
    reports(traps, proxyOf(target, traps, use), { at, before: 'throws TypeError' });
  throws('{}', "ownKeys: () => ['a', 'a']", 'Object.keys(p);', "['a', 'a']");
  throws('{}', 'preventExtensions: () => true', 'Object.freeze(p);', 'true');
  throws(
    '{}',
    'getOwnPropertyDescriptor: () => ({ value: 1 })',
    "Object.hasOwn(p, 'a');",
    '{ value: 1 }',
  );
  throws('class {}', 'construct: () => 1', 'new p();', '1');
  throws('Object.freeze({ a: 1 })', 'get: () => 2', 'p.a;', '2');
  throws('{}', 'ownKeys: () => [0]', 'Object.keys(p);', '[0]');
  throws(
    '[]',
    "ownKeys: (t) => [...Object.keys(t), 'a']",
    'Object.keys(p);',
    "[...Object.keys(t), 'a']",
  );
  throws('Object.seal({ a: 1 })', 'ownKeys: () => []', 'Object.keys(p);', '[]');
  throws(
    'Object.freeze({ a: {} })',
    'get: (t, k) => new Proxy(t[k], {})',
    'p.a;',
    'new Proxy(t[k], {})',
  );
  reports('async', proxyOf('{}', 'async has(t, k) { return k in t; }', "console.log('a' in p);"), {
    at: 'has',
    before: 'true',
  });
  quiet('ownKeys(t) { const keys = []; collect(t, keys); return keys; }', '[]');
  quiet(
    'ownKeys(t) { const keys = []; for (const key of Reflect.ownKeys(t)) keys[keys.length] = key; return keys; }',
    '[]',
  );
  quiet(
    'ownKeys(t) { const keys = []; Reflect.ownKeys(t).forEach((key) => keys.push(key)); return keys; }',
    '[]',
  );
  quiet(
    'ownKeys(t) { const keys = []; for (const key in t) keys.push(key); return keys; }',
    'Object.seal({ a: 1 })',
  );
  quiet('ownKeys: () => remoteKeys() || []', '[]');
  throws(
    '[]',
    'ownKeys(t) { const keys = Object.keys(t); keys.sort(); return (keys); }',
    'Object.keys(p);',
    'keys',
  );
  quiet("ownKeys(t) { const keys = Object.keys(t); keys.push('length'); return keys; }", '[]');
  reports(
    'an iterator of keys',
    `const m = new Map([['a', 1]]); ${proxyOf('{}', 'ownKeys: () => m.keys()', 'console.log(Reflect.ownKeys(p).length);')}`,
    { at: 'm.keys()', assumes: 'string', before: '0', after: '1' },
  );
  quiet('ownKeys: (t) => Object.keys(t)');
  quiet("ownKeys: (t) => [...Object.keys(t), 'length']", '[]');
  quiet('isExtensible: () => true, preventExtensions: () => false');
  quiet('isExtensible: () => false, preventExtensions: () => true', 'Object.freeze({})');
  quiet(
    'getOwnPropertyDescriptor: () => ({ value: 1, configurable: true }), getPrototypeOf: () => null',
  );
});

describe('receivers', () => {
  repairs('a read from the receiver', 'get: (t, k, r) => r[k]', 'r[k]', 'get: (t, k, r) => t[k]', {
    target: '{ a: 1 }',
    use: 'console.log(p.a);',
    before: 'throws RangeError',
    after: '1',
  });
  reports('a write to the proxy', proxyOf('{}', 'set(t, k, v) { p[k] = v; return true; }'), {
    at: 'p[k] = v',
    message: 'stack overflows',
  });
  reports('a fixed key', proxyOf('{}', 'get: (t, k, r) => (r.isOpen ? 1 : 0)'), { at: 'r.isOpen' });
  quiet("get: (t, k, r) => (k === 'name' ? r.title : Reflect.get(t, k, r))");
  quiet('get(t, k, r) { if (k in t) return t[k]; t[k] = 1; return r[k]; }');
  quiet('get: (t, k, r) => () => r[k]');

  repairs(
    'a Map',
    'get: (t, k, r) => Reflect.get(t, k, r)',
    'r',
    'get: (t, k, r) => Reflect.get(t, k, t)',
    {
      target: 'new Map()',
      use: 'console.log(p.size);',
      before: 'throws TypeError',
      after: '0',
      message: '`size`',
    },
  );
  repairs(
    'process.env',
    'set: (t, k, v, r) => Reflect.set(t, k, v, r)',
    'r',
    'set: (t, k, v, r) => Reflect.set(t, k, v, t)',
    {
      target: 'process.env',
      use: "p.SAMPLE = 'a'; p.SAMPLE = 'b'; console.log(p.SAMPLE);",
      before: 'throws TypeError',
      after: 'b',
      assumes: 'accessor',
    },
  );
  const PASS = 'get: (t, k, r) => Reflect.get(t, k, r)';
  reports(
    'private state behind a method',
    proxyOf(
      'new (class { #n = 1; n() { return this.#n; } get twice() { return this.n() * 2; } })()',
      PASS,
    ),
    { at: 'r', message: '`twice`' },
  );
  const fails = (target, traps, use, at, message) =>
    reports(`${traps} ${use}`, proxyOf(target, traps, use), { at, message });
  fails('new Date()', PASS, 'p.getTime();', 'Reflect.get(t, k, r)', '`getTime` unbound');
  fails(
    'new (class { #n; n() { return this.#n; } })()',
    'get: (t, k) => t[k]',
    'p.n();',
    't[k]',
    '`n` unbound',
  );
  fails('new Map()', 'get: (t, k) => t[k].bind(t)', 'p.size;', 't[k].bind(t)', 'reading `size`');
  fails('{}', 'ownKeys: () => Object.keys(p)', '', 'Object.keys(p)', 'stack overflows');
  fails(
    '{}',
    'get(t, k, r) { log(JSON.stringify(r)); return 1; }',
    '',
    'JSON.stringify(r)',
    'stack overflows',
  );
  fails(
    '{}',
    'set(t, k, v, r) { r.touched = true; return true; }',
    '',
    'r.touched',
    'stack overflows',
  );
  quiet("set(t, k, v, r) { if (k !== 'touched') r.touched = true; return true; }");
  quiet('get: (t, k) => t[k].bind(t)', 'new Map()', 'p.get(1);');
  quiet(PASS, 'new Date()');
  quiet(PASS, 'new (class { #n; n() { return this.#n; } })()');
  quiet("get: (t, k, r) => (k === 'size' ? t.size : Reflect.get(t, k, r))", 'new Map()');
  quiet('set: (t, k, v, r) => Reflect.set(t, k, v, r)', 'new Map()');
});

describe('keys', () => {
  repairs(
    'a symbol in a string',
    "get(t, k) { void ('at ' + k); return t[k]; }",
    'k',
    "get(t, k) { void ('at ' + String(k)); return t[k]; }",
    { target: '[1]', use: 'console.log(...p);', before: 'throws TypeError', after: '1' },
  );
  repairs(
    'a method of strings',
    "get: (t, k) => (k.startsWith('_') ? 0 : t[k])",
    'k',
    "get: (t, k) => (String(k).startsWith('_') ? 0 : t[k])",
  );
  quiet("get(t, k) { if (typeof k !== 'string') return t[k]; return `${k}`; }");
  quiet("get(t, k) { const isName = typeof k === 'string'; return isName && k.startsWith('a'); }");
  quiet("get(t, k) { switch (typeof k) { case 'symbol': return 0; } return `${k}`; }");
  quiet('get(t, k) { k = String(k); return `${k}`; }');
  repairs(
    'a symbol as a number',
    'get: (t, k) => (Number(k) < 0 ? 0 : t[k])',
    'k',
    'get: (t, k) => (Number(String(k)) < 0 ? 0 : t[k])',
    { target: '[1]', use: 'console.log(...p);', before: 'throws TypeError', after: '1' },
  );
  quiet('get: (t, k) => (Number(k) < 0 ? 0 : t[k])', '[1]', 'p[0];');
  quiet(
    'get(t, k) { demandText(k); return `${k}`; }',
    '{}',
    "function demandText(k) { if (typeof k !== 'string') throw k; }",
  );
  quiet('set(t, k) { log(`${k}`); return true; }');
  reports('any trap, on request', proxyOf('{}', 'set(t, k) { log(`${k}`); return true; }'), {
    at: 'k',
    options: { assumeAnyUse: true },
  });

  const AWAIT = "(async () => { await p; console.log('ready'); })();";
  repairs(
    'a thenable',
    'get: () => () => 1',
    '() =>',
    "get: (target, key) => key === 'then' ? undefined : () => 1",
    { use: AWAIT, assumes: '`then`', before: '', after: 'ready' },
  );
  reports(
    'a fallback that is awaited in another file',
    {
      'api.mjs':
        'export const connect = () => new Proxy({}, { get(t, k) { if (k in t) return t[k]; return function () {}; } });',
      'main.mjs': "import { connect } from './api.mjs';\nawait connect();\nconsole.log('ready');",
    },
    { at: 'function ()', assumes: '`then`', after: 'ready' },
  );
  reports('a chain that returns itself', proxyOf('() => {}', 'get: (t, k, r) => r', AWAIT), {
    at: 'r',
    assumes: '`then`',
    after: 'ready',
  });
  reports(
    'a revocable thenable',
    `const { proxy: p } = Proxy.revocable({}, { get: () => () => 1 }); ${AWAIT}`,
    { at: '() =>', before: '' },
  );
  quiet('get: () => () => 1');
  quiet("get: (t, k) => (k === 'then' ? undefined : () => 1)", '{}', AWAIT);
  quiet("get: (t, k) => (typeof t[k] === 'function' ? () => 1 : 0)", '{}', AWAIT);

  repairs(
    'wrapped data',
    'get(t, k) { const m = t[k]; return (...a) => m(...a); }',
    '(...a) =>',
    "get(t, k) { const m = t[k]; if (typeof m !== 'function') return m; return (...a) => m(...a); }",
    {
      target: '{ port: 80 }',
      use: 'console.log(typeof p.port);',
      message: '`port`',
      assumes: 'function',
      before: 'function',
      after: 'number',
    },
  );
  quiet('get: (t, k) => (...a) => t[k](...a)', '{ run() {} }');
  quiet('get: (t, k) => () => t[k]', '{ port: 80 }');
});

describe('a catch-all that is a working thenable', () => {
  const AWAIT = 'async function main() { await p; }';
  quiet("get: (_, k) => (...args) => (k === 'then' ? run().then(...args) : p)", '{}', AWAIT);
  quiet('get: (_, k) => (...args) => Promise.resolve(1)[k](...args)', '{}', AWAIT);
  quiet(
    "get: () => p, apply(_, __, [done]) { if (path.at(-1) === 'then') done(); return p; }",
    '() => {}',
    AWAIT,
  );
});

describe('an assigned value that is never falsy', () => {
  for (const value of ["v || 'none'", "v ? 'on' : 'off'", 'Array.isArray(v) ? v : [v]'])
    quiet(`set: (t, k, v) => (t[k] = ${value})`);
  reports('but not with a falsy fallback', proxyOf('{}', 'set: (t, k, v) => (t[k] = v || 0)'), {
    at: 't[k] = v || 0',
  });
});

describe('a typed switch without a default', () => {
  const typed = (subject) => ({
    'main.ts': `declare const mode: 'a' | 'b';\n${proxyOf('{}', `set(t, k, v) { switch (${subject}) { case 'a': return false; case 'b': return true; } }`)}`,
  });
  silent('over a union', typed('mode'));
  reports('over the key', typed('k'), { at: 'set' });
});

describe('a key in a string, where every use of the proxy is in view', () => {
  const program = (use) => ({
    'main.mjs': `const p = new Proxy({}, { get: (t, k) => t['_' + k] });\nconsole.log(p.title);\n${use}`,
  });
  silent('and names its member', program(''));
  for (const use of ['String(p);', 'show(p);', 'p[pick()];'])
    reports(`unlike with ${use}`, program(use), { at: 'k' });
  reports('on request', program(''), { at: 'k', options: { assumeAnyUse: true } });
});
