import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-broken-prototype');

const BOTH =
  "function Bird() {}\nBird.prototype.sound = function () { return 'tweet'; };\nfunction Crow() {}\n";
const FLY = "Crow.prototype.fly = function () { return 'up'; };\n";
const LINK = 'Crow.prototype = Object.create(Bird.prototype);\n';
const USE = 'console.log(new Crow().fly());\n';

describe('a replaced prototype', () => {
  const at = 'Crow.prototype';
  const CURED = { assumes: 'meant to stay', before: 'throws TypeError', after: 'up' };
  reports('after a method', BOTH + FLY + LINK + USE, {
    at,
    fixed: BOTH + LINK + FLY + USE,
    ...CURED,
  });
  reports('by an instance', `${BOTH}${FLY}Crow.prototype = new Bird();\n${USE}`, { at, ...CURED });
  reports(
    'after a copy',
    `${BOTH}Object.assign(Crow.prototype, { fly() { return 'up'; } });\n${LINK}${USE}`,
    { at, ...CURED },
  );
  reports(
    'after a write through an alias',
    `${BOTH}var proto = Crow.prototype;\nproto.fly = function () {};\n${LINK}`,
    { at, refuses: 'alias' },
  );
  reports('by a literal', `${BOTH}${FLY}Crow.prototype = { land: function () {} };\n`, {
    at,
    message: 'the `fly`',
  });
  reports('after a literal', `${BOTH}Crow.prototype = { fly: function () {} };\n${LINK}`, {
    at,
    refuses: 'of its own',
  });
  reports(
    'by a helper',
    `function derive(child, parent) { child.prototype = Object.create(parent.prototype); }\n${BOTH}${FLY}derive(Crow, Bird);\n${USE}`,
    { at: 'Crow', ...CURED },
  );
  reports(
    'in another file',
    {
      'crow.js': `function Crow() {}\n${FLY}module.exports = Crow;`,
      'main.js': `const Crow = require('./crow');\nfunction Bird() {}\n${LINK}`,
    },
    { at, refuses: 'another' },
  );
  reports(
    'that loses its parent',
    `${BOTH}${LINK}Crow.prototype = { fly: function () {} };\nnew Crow().sound();`,
    { at, message: 'inherits `sound`', before: 'throws TypeError' },
  );
  reports(
    'after an instance was made',
    `function Crow() {}\nvar crow = new Crow();\nCrow.prototype = { fly: function () {} };\ncrow.fly();`,
    { at, message: 'keeps the old one', before: 'throws TypeError' },
  );

  reports(
    'in its own constructor',
    'function Crow() { Crow.prototype = { fly() {} }; }\nnew Crow().fly();',
    { at, message: 'keeps the old one', before: 'throws TypeError' },
  );

  silent('before its methods', BOTH + LINK + FLY);
  silent('whose method is written again', BOTH + FLY + LINK + FLY);
  silent(
    'that is copied',
    `${BOTH}${FLY}Crow.prototype = Object.assign(Object.create(Bird.prototype), Crow.prototype);`,
  );
  silent(
    'that is saved',
    `${BOTH}${FLY}var old = Crow.prototype;\n${LINK}Object.assign(Crow.prototype, old);`,
  );
  silent('in another branch', `${BOTH}if (flag) { ${FLY} } else { ${LINK} }`);
  silent("by Node's `inherits`", `${BOTH}${FLY}require('util').inherits(Crow, Bird);`);
  silent(
    'by a helper that keeps the members',
    `function derive(child, parent) { var old = child.prototype; child.prototype = Object.assign(Object.create(parent.prototype), old); }\n${BOTH}${FLY}derive(Crow, Bird);`,
  );
});

describe('a shared prototype', () => {
  const at = 'Bird.prototype';
  const SHARE = 'Crow.prototype = Bird.prototype;\n';
  const CAW =
    "Crow.prototype.sound = function () { return 'caw'; };\nconsole.log(new Bird().sound(), new Crow().sound());\n";
  const CURED = { before: 'caw caw', after: 'tweet caw' };
  reports('with an override', BOTH + SHARE + CAW, { at, fixed: BOTH + LINK + CAW, ...CURED });
  reports('through an alias', `${BOTH}var base = Bird.prototype;\nCrow.prototype = base;\n${CAW}`, {
    at: 'base',
    ...CURED,
  });
  reports('with an addition', BOTH + SHARE + FLY + USE, { at, after: 'up' });
  reports(
    'from another file',
    {
      'bird.js': `${BOTH}module.exports = Bird;`,
      'main.js': `const Bird = require('./bird');\nfunction Crow() {}\n${SHARE}${CAW}`,
    },
    { at, ...CURED },
  );
  reports('whose addition the parent uses', `${BOTH}${SHARE}${FLY}new Bird().fly();`, {
    at,
    assumes: 'only the child',
  });
  reports('that is tested for', `${BOTH}${SHARE}${FLY}console.log(new Bird() instanceof Crow);`, {
    at,
    assumes: 'instanceof',
  });
  reports('that is listed', `${BOTH}${SHARE}${FLY}console.log(Object.keys(Crow.prototype));`, {
    at,
    assumes: 'lists',
  });

  silent(
    'of a temporary constructor',
    `${BOTH}function F() {}\nF.prototype = Bird.prototype;\nCrow.prototype = new F();\n${FLY}`,
  );
  silent(
    'behind a front',
    `function Bird() { return new Crow(); }\nfunction Crow() {}\n${SHARE}${FLY}`,
  );
});

describe('a built-in parent', () => {
  const before = 'throws TypeError';
  reports(
    'of a literal',
    "const url = new URL('a:b');\nconst copy = { __proto__: url };\ncopy.pathname;",
    { at: 'url', message: '`pathname`', before },
  );
  reports('of `Object.create`', 'Object.create(new Date()).getTime();', {
    at: 'new Date()',
    before,
  });
  reports(
    'that is set later',
    'const bag = {};\nObject.setPrototypeOf(bag, new Set());\nbag.size;',
    { at: 'new Set()', before },
  );
  reports(
    'of a constructor',
    "function Table() {}\nTable.prototype = new Map();\nnew Table().set('a', 1);",
    { at: 'new Map()', before },
  );
  reports(
    'of an object that another file reads',
    {
      'show.js': 'module.exports = (event) => event.type;',
      'main.js': "const show = require('./show');\nshow(Object.create(new Event('a')));",
    },
    { at: "new Event('a')" },
  );
  reports(
    'whose prototype is inherited',
    "function Table() {}\nTable.prototype = Object.create(Map.prototype);\nnew Table().set('a', 1);",
    { at: 'Map.prototype', before },
  );
  silent(
    'that works on any object',
    'function List() {}\nList.prototype = new Array();\nnew List().push(1);\nObject.create(new Error()).message;',
  );
  silent(
    'whose getter is hidden',
    "const copy = { __proto__: new URL('a:b'), pathname: 'c' };\ncopy.pathname;",
  );
});

describe('the prototype of a base', () => {
  const wrap = (body) =>
    `function Base() {}\nfunction Wrapper() {}\nWrapper.prototype = Object.create(Base.prototype);\nfunction wrap() { ${body} }\nwrap.prototype = Base.prototype;\nwrap.prototype.chain = function () {};`;
  silent('that a factory shares', wrap('return new Wrapper();'));
  reports('that a constructor shares', wrap('this.value = 1;'), { at: 'Base.prototype' });
});

describe('a prototype that is taken', () => {
  const EMITTER = "var Emitter = require('events');\nfunction Crow() {}\n";
  reports('from a built-in', `${EMITTER}Crow.prototype = Emitter.prototype;\n${FLY}${USE}`, {
    at: 'Emitter.prototype',
    after: 'up',
  });
  silent('and left as it is', `${EMITTER}Crow.prototype = Emitter.prototype;`);
  const copy = (onto) =>
    `${BOTH}Crow.prototype = Object.assign(${onto}, { sound() { return 'caw'; } });\nconsole.log(new Bird().sound());`;
  reports('as the target of a copy', copy('Bird.prototype'), {
    at: 'Bird.prototype',
    fixed: copy('Object.create(Bird.prototype)'),
    before: 'caw',
    after: 'tweet',
  });
  silent('as the source of a copy', copy('{}, Bird.prototype'));
});

describe('a literal after `inherits`', () => {
  const LITERAL = "Crow.prototype = { fly() { this.emit('up'); } };\n";
  const inherits = (parent) => `require('util').inherits(Crow, ${parent});\n`;
  reports('loses the parent', BOTH + inherits('Bird') + LITERAL, {
    at: 'Crow.prototype',
    message: 'inherits `sound`',
  });
  reports('loses a built-in', BOTH + inherits("require('events')") + LITERAL, {
    at: 'Crow.prototype',
    message: 'inherits `emit`',
  });
  silent('but not before it', BOTH + LITERAL + inherits('Bird'));
});

describe('a constructor and its prototype are mixed up', () => {
  const SOUND = 'console.log(new Crow().sound());\n';
  const CURED = { at: 'Bird', assumes: 'static', before: 'throws TypeError', after: 'tweet' };
  for (const link of [
    'Crow.prototype = Bird;',
    'Crow.prototype = Object.create(Bird);',
    'Crow.prototype.__proto__ = Bird;',
    'Object.setPrototypeOf(Crow.prototype, Bird);',
  ])
    reports(`in ${link}`, `${BOTH}${link}\n${SOUND}`, CURED);
  reports('for a built-in', 'function Oops() {}\nOops.prototype = Object.create(Error);', {
    at: 'Error',
    assumes: 'static',
  });
  silent('not for the statics', `${BOTH}Object.setPrototypeOf(Crow, Bird);`);
  silent(
    'not where the function has the methods too',
    `${BOTH}Bird.sound = Bird.prototype.sound;\nCrow.prototype = Object.create(Bird);`,
  );
  const child = (parent) =>
    `${BOTH}function Rook() { ${parent}.apply(this, arguments); }\nnew Rook();\nconsole.log('made');`;
  reports('in the call of the parent', child('Bird.prototype'), {
    at: 'Bird.prototype',
    fixed: child('Bird'),
    assumes: 'constructor is meant',
    before: 'throws TypeError',
    after: 'made',
  });
  silent('not where the prototype is a function', child('Function.prototype'));
});
