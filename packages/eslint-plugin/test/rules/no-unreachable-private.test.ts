import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-unreachable-private');

const SHOW = 'console.log(new Safe(12).peek());\n';
const safe = (body, result) =>
  `function Safe(code) {\n  ${body}\n}\nSafe.prototype.peek = function () { return ${result}; };\n${SHOW}`;
const PUBLIC = { assumes: 'public', after: '12' };

describe('a variable of the constructor', () => {
  const at = 'secret';
  const SECRET = 'var secret = code;';
  reports('in a prototype method', safe(SECRET, 'secret'), {
    at,
    message: 'main.js:2',
    before: 'throws ReferenceError',
    fixed: safe(`${SECRET}\n  this.secret = secret;`, 'this.secret'),
    ...PUBLIC,
  });
  reports('that is a parameter', safe('this.code = code;', 'code'), {
    at: 'code',
    fixed: safe('this.code = code;', 'this.code'),
    ...PUBLIC,
  });
  reports('that is a function', safe('function read() { return code; }', 'read()'), {
    at: 'read',
    ...PUBLIC,
  });
  reports(
    'that is an alias of `this`',
    safe('var self = this;\n  self.code = code;', 'self.code'),
    { at: 'self', assumes: 'on their instance', after: '12' },
  );
  reports(
    'in a class',
    `class Safe { constructor(code) { const secret = code; } peek() { return secret; } }\n${SHOW}`,
    { at, ...PUBLIC },
  );
  reports(
    'in a prototype literal',
    'function Pet(name) {}\nPet.prototype = { call() { return name; } };',
    { at: 'name' },
  );
  reports('that changes', safe('var secret = 0;\n  secret += code;', 'secret'), {
    at,
    refuses: 'stale',
  });
  reports(
    'in another file',
    {
      'safe.js': `function Safe(code) { ${SECRET} }\nmodule.exports = Safe;`,
      'main.js':
        "const Safe = require('./safe');\nSafe.prototype.peek = function () { return secret; };",
    },
    { at, refuses: 'another file' },
  );

  silent('beside an outer one', `var secret = 1;\n${safe(SECRET, 'secret')}`);
  silent('beside a global of another script', {
    'other.js': 'var secret = 1;',
    'main.js': safe(SECRET, 'secret'),
  });
  silent(
    'named like a global',
    safe('var document = code, $ = code, self = this;', '[document.body, $(), self.location]'),
  );
});

describe('`this.name`', () => {
  const meter = (body, rest = '') =>
    `function Meter(options) {\n  var limit = 10;\n  ${body}\n}\n${rest}console.log(new Meter({}).read());\n`;
  const READ = 'this.read = function () { return this.limit; };';
  const at = 'limit';
  const CURED = { before: 'undefined', after: '10' };
  reports('in a closure', meter(READ), {
    at,
    assumes: 'what is meant',
    fixed: meter('this.read = function () { return limit; };'),
    ...CURED,
  });
  reports('through an alias', meter('var self = this;\n  this.read = () => self.limit;'), {
    at,
    assumes: 'what is meant',
    ...CURED,
  });
  reports(
    'in a prototype method',
    meter('', 'Meter.prototype.read = function () { return this.limit; };\n'),
    { at, assumes: 'public', ...CURED },
  );
  reports(
    'for a parameter of a class',
    'class Meter { constructor(limit) {} read() { return this.limit; } }\nconsole.log(new Meter(10).read());',
    { at, assumes: 'public', ...CURED },
  );
  reports(
    'in a module',
    'var meter = (function () { function limit() { return 10; } return { read: function () { return this.limit(); } }; })();\nconsole.log(meter.read());',
    { at, assumes: 'what is meant', after: '10' },
  );

  silent('that is copied in', meter(`Object.assign(this, options);\n  ${READ}`));
  silent('that unseen code may set', meter(`configure(this);\n  ${READ}`));
  silent('that another file sets', {
    'other.js': 'exports.raise = (meter) => { meter.limit = 20; };',
    'main.js': meter(READ),
  });
  silent(
    'that a subclass has',
    meter(READ, 'class Big extends Meter { get limit() { return 1; } }\n'),
  );
  silent(
    'of an unseen base',
    'class Meter extends Base { constructor(limit) { super(limit); } read() { return this.limit; } }',
  );
});

describe('a caller', () => {
  const BODY = "var n = 0;\nfunction add() { n += 1; }\nfunction reset() { return 'reset'; }\n";
  const TALLY = `var tally = (function () {\n${BODY}return { add: add };\n})();\n`;
  const CALL = 'console.log(tally.reset());\n';
  const at = 'reset';
  const before = 'throws TypeError';
  reports('of a module', TALLY + CALL, {
    at,
    assumes: 'public',
    before,
    after: 'reset',
    fixed: TALLY.replace('{ add', '{ reset: reset, add') + CALL,
  });
  reports('that reads a variable', `${TALLY}console.log(tally.n);`, {
    at: 'n',
    refuses: 'stale',
    before: 'undefined',
  });
  reports(
    'of a factory',
    `function makeTally() {\n${BODY}const api = { add };\nreturn api;\n}\nconst tally = makeTally();\n${CALL}`,
    { at, before },
  );
  reports(
    'of an instance',
    `function Tally() {\n${BODY}this.add = add;\n}\nvar tally = new Tally();\n${CALL}`,
    { at, assumes: 'public', after: 'reset' },
  );
  for (const exported of [
    'exports.add = add;',
    'module.exports = { add };',
    `${TALLY}module.exports = tally;`,
  ])
    reports(
      `in another file: ${exported.slice(-20)}`,
      { 'tally.js': BODY + exported, 'main.js': `const tally = require('./tally');\n${CALL}` },
      { at, before },
    );
  reports(
    'of a namespace',
    {
      'tally.mjs': `${BODY}export { add };`,
      'main.mjs': `import * as tally from './tally.mjs';\n${CALL}`,
    },
    { at, before },
  );

  reports('in another script', { 'tally.js': TALLY, 'main.js': CALL }, { at });

  silent('of a module that both imports and assigns to `exports`', {
    'tally.ts': `import 'fs';\n${BODY}module.exports = { reset };`,
    'main.ts': `const tally = require('./tally');\n${CALL}`,
  });
  silent('that tests first', `${TALLY}if (tally.reset) tally.reset();`);
  silent('that shows the privacy', `${TALLY}expect(tally.n).toBeUndefined();`);
  silent('of a module that is added to', `${TALLY}tally.reset = function () {};\n${CALL}`);
});

reports(
  'an exported function that takes a variable of its module for a member',
  'var all = [];\nexports.has = function (one) { return this.all.includes(one); };',
  { at: 'all', message: 'is only a private variable' },
);
silent(
  'the same, where the module exports it too',
  'var all = [];\nexports.all = all;\nexports.has = function (one) { return this.all.includes(one); };',
);

describe('an element', () => {
  const form = (value) =>
    `function Form() { var title = ${value}; }\nForm.prototype.read = function () { return title.value; };`;
  silent('whose id is its name', form("this.title = document.getElementById('title')"));
  silent('that a selector finds by that id', form("document.querySelector('#title')"));
  reports('with another id', form("document.getElementById('heading')"), { at: 'title' });
});

describe('a constructor that may run on another object', () => {
  const CLOCK = 'function Clock(zone) { this.now = () => this.zone; }\n';
  reports('is reported where it does not', `${CLOCK}new Clock(1).now();`, { at: 'zone' });
  silent('by `apply`', `${CLOCK}Clock.apply({ zone: 1 }, []);`);
  silent('in a factory out of view', `${CLOCK}require('factory').register(Clock);`);
  silent(
    'and copies the member into its variable',
    'function Clock() { const zone = this.zone; this.now = () => zone; }\nnew Clock().now();',
  );
});

describe('an alias that the method assigns itself', () => {
  const method = (body) =>
    `function Safe() { var that = this; that.code = 1; }\nSafe.prototype.peek = function () { ${body} };`;
  silent('before it reads it', method('that = this; return function () { return that.code; };'));
  reports('after it reads it', method('var code = that.code; that = this; return code;'), {
    at: 'that',
  });
  reports('in strict code', method("'use strict'; that = this; return that.code;"), { at: 'that' });
});
