import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-missing-new');

const COUNT = 'Purse.prototype.count = function () { return this.coins; };\n';
const PURSE = `function Purse(coins) { this.coins = coins; }\n${COUNT}`;
const CLASS =
  'class Purse { constructor(coins) { this.coins = coins; } count() { return this.coins; } }\n';
const use = (callee = 'Purse') => `console.log(${callee}(4).count());\n`;
const CURED = { before: 'throws TypeError', after: '4' };

describe('a call', () => {
  reports('of a function', PURSE + use(), {
    at: 'Purse',
    fixed: PURSE + use('new Purse'),
    ...CURED,
  });
  reports('of a class', CLASS + use(), { at: 'Purse', message: 'is a class', ...CURED });
  reports('through an alias', `${PURSE}var make = Purse;\n${use('make')}`, {
    at: 'make',
    ...CURED,
  });
  reports('through a namespace', `${PURSE}var shop = { Purse: Purse };\n${use('shop.Purse')}`, {
    at: 'shop.Purse',
    ...CURED,
  });
  reports('in lower case', (PURSE + use()).replaceAll('Purse', 'purse'), { at: 'purse', ...CURED });
  reports(
    'of a function that is never constructed',
    "function pet(name) { this.title = name; }\nvar cat = pet('Mo');\nconsole.log(cat.title);",
    { at: 'pet', before: 'throws TypeError', after: 'Mo' },
  );
  reports(
    'of a function that fills an alias',
    `function Purse(coins) { var self = this; self.count = function () { return coins; }; }\n${use()}`,
    { at: 'Purse' },
  );
  reports(
    'of a function that insists',
    `function Purse(coins) { if (!new.target) throw new TypeError(); this.coins = coins; }\n${COUNT}${use()}`,
    { at: 'Purse', ...CURED },
  );
  reports('of a built-in', 'console.log(Map().size);', {
    at: 'Map',
    before: 'throws TypeError',
    after: '0',
  });
  reports('of a built-in on `window`', 'window.MutationObserver(update).observe(document);', {
    at: 'window.MutationObserver',
  });
  reports('of a class by `call`', `${CLASS}function Bag() { Purse.call(this, 1); }\nnew Bag();`, {
    at: 'Purse',
    refuses: '`extends`',
    before: 'throws TypeError',
  });

  const imports = {
    'the whole module': ['module.exports = Purse;', "const purse = require('./purse');", 'purse'],
    'a renamed export': [
      'exports.wallet = Purse;',
      "const { wallet } = require('./purse');",
      'wallet',
    ],
    'a member': ['module.exports = { Purse };', "const lib = require('./purse');", 'lib.Purse'],
    'a `require` in place': ['module.exports = { Purse };', '', "require('./purse').Purse"],
  };
  for (const [title, [exported, imported, at]] of Object.entries(imports))
    reports(
      `of ${title}`,
      { 'purse.js': PURSE + exported, 'main.js': `${imported}\n${use(at)}` },
      { at, ...CURED },
    );
  reports(
    'through an index',
    {
      'purse.mjs': `export default ${CLASS}`,
      'index.mjs': "export { default as Purse } from './purse.mjs';",
      'main.mjs': `import { Purse } from './index.mjs';\n${use()}`,
    },
    { at: 'Purse', ...CURED },
  );

  reports(
    'whose result is only kept',
    'function Pet(name) { this.title = name; return this; }\nvar pets = [Pet(1)];',
    { at: 'Pet' },
  );
  reports(
    'of a child that only runs its parent',
    `${PURSE}function Bag(n) { Purse.call(this, n); }\nvar bag = Bag(1);`,
    { at: 'Bag' },
  );
  reports('of a parameter', `${CLASS}function make(Kind) { return Kind(); }\nmake(Purse);`, {
    at: 'Kind',
    before: 'throws TypeError',
  });
  reports(
    'of a global of another script',
    { 'purse.js': PURSE, 'main.js': use() },
    { at: 'Purse' },
  );

  silent(
    'that the function guards',
    `function Purse(coins) { if (!(this instanceof Purse)) return new Purse(coins); this.coins = coins; }\n${COUNT}${use()}`,
  );
  silent(
    'of a factory',
    `function Purse(coins) { return { count() { return this.coins; }, coins }; }\n${use()}`,
  );
  silent(
    'of built-ins that need no `new`',
    "Error('a'); Array(2); Symbol(); Date(); [1].map(Number); Intl.NumberFormat();",
  );
  silent('of a global that a script defines', {
    'range.js': 'function Range(a) { return [a]; }',
    'main.js': 'Range(1);',
  });
  silent(
    'that fills its namespace',
    'var app = {};\napp.Setup = function () { this.ready = true; };\napp.Setup();',
  );
  silent('that a test expects to throw', `${CLASS}assert.throws(() => Purse(1));`);
  silent(
    'of a parent on `this`',
    `${PURSE}function Bag() { Purse.call(this, 1); this.base = Purse; this.base(1); }`,
  );
});

describe('the repair is unsafe', () => {
  reports(
    'where a script reads the global',
    { 'other.js': 'show(coins);', 'main.js': PURSE + use() },
    { at: 'Purse', assumes: 'where they land' },
  );
  reports(
    'where code reads the namespace',
    `${PURSE}var shop = { Purse };\nvar p = shop.Purse(1);\nconsole.log(shop.coins);`,
    { at: 'shop.Purse', assumes: 'where they land' },
  );
  reports('where the result is tested', `${PURSE}console.log(Purse(1) || 'none');`, {
    at: 'Purse',
    assumes: 'missing result',
  });
  reports('where the result is dropped', `${PURSE}Purse(1);`, { at: 'Purse', assumes: 'dropped' });
  reports(
    'where the error is caught',
    `${CLASS}try { Purse(1); } catch { console.log('class'); }`,
    { at: 'Purse', assumes: '`catch`' },
  );
  reports(
    'where the function uses the global object',
    `function Purse() { this.coins = this.parseInt('4'); }\n${COUNT}${use()}`,
    { at: 'Purse', assumes: 'needs nothing' },
  );
  reports(
    'where a type error is expected',
    { 'main.ts': 'class Purse {}\n// @ts-expect-error\nPurse();' },
    { at: 'Purse', assumes: 'types' },
  );
});

describe('a callback', () => {
  const mapped = (callback) => `console.log([4].map(${callback})[0].count());\n`;
  reports('in ES5', PURSE + mapped('Purse'), {
    at: 'Purse',
    fixed: PURSE + mapped('function (value) { return new Purse(value); }'),
    ...CURED,
  });
  reports('that is a class', CLASS + mapped('Purse'), {
    at: 'Purse',
    fixed: CLASS + mapped('(value) => new Purse(value)'),
    ...CURED,
  });
  reports('of a promise', `${CLASS}Promise.resolve(4).then(Purse);`, {
    at: 'Purse',
    message: '`then` calls',
  });
  reports(
    'with two parameters',
    'function Pair(a, b) { this.a = a; this.b = b; }\n[1].map(Pair);',
    { at: 'Pair', assumes: 'first argument' },
  );
  silent('that is only looked for', `${CLASS}wrapper.find(Purse);`);
});

describe('a parent', () => {
  const bag = (call, link) =>
    `${PURSE}function Bag(coins) { ${call}; }\n${link}console.log(new Bag(4).coins);\n`;
  const LINK = 'Bag.prototype = Object.create(Purse.prototype);\n';
  reports('that is called bare', bag('Purse(coins)', LINK), {
    at: 'Purse',
    fixed: bag('Purse.call(this, coins)', LINK),
    before: 'undefined',
    after: '4',
  });
  reports('that is not linked', bag('Purse(coins)', ''), {
    at: 'Purse',
    assumes: 'meant for `Bag`',
    after: '4',
  });
});

describe('a parent that is run after `super()`', () => {
  const signal = (guard) =>
    `class Emitter { constructor() { this.listeners = {}; } }\nclass Signal extends Emitter { constructor() { super(); ${guard}Emitter.call(this); } }`;
  silent('only if that did nothing', signal('if (!this.listeners) '));
  reports('always', signal(''), { at: 'Emitter' });
});

describe('a class that `extend` makes', () => {
  const song = (base, members = '') =>
    `var Track = ${base}.extend({ ${members} });\nvar Song = Track.extend({ play() {} });\nvar song = Song({ title: 'a' });`;
  reports("of Backbone's", song('Backbone.Model'), { at: 'Song' });
  silent('with a constructor of its own', song('Backbone.Model', 'constructor: guarded'));
  silent('of a library that may make factories', song('Ractive'));
});
