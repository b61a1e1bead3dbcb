import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-broken-chain');

const assumes = 'meant to be chained';
const pen = (down, use = 'new Pen().down().draw();') =>
  `class Pen {\n  ${down}\n  draw() { console.log('line'); }\n}\n${use}\n`;
const DOWN = 'down() { this.isDown = true; }';

reports(
  'a method that returns nothing',
  `
  function Pen() {}
  Pen.prototype.down = function () {
    if (this.isDown) return;
    this.isDown = true;
  };
  Pen.prototype.draw = function () { console.log('line'); };
  new Pen().down().down().draw();
`,
  {
    at: 'down',
    message: '`down` returns nothing',
    assumes,
    fixed: `
    function Pen() {}
    Pen.prototype.down = function () {
      if (this.isDown) return this;
      this.isDown = true;
      return this;
    };
    Pen.prototype.draw = function () { console.log('line'); };
    new Pen().down().down().draw();
  `,
    before: 'throws TypeError',
    after: 'line',
  },
);

reports(
  'in the middle of a chain',
  pen(`${DOWN}\n  up() { return this; }`, 'const p = new Pen();\np.up().down().draw();'),
  { at: 'draw', assumes, after: 'line' },
);
reports(
  'a declared `void`',
  { 'main.ts': pen('down(): void { console.log(1); }') },
  {
    at: 'draw',
    assumes,
    fixed: pen('down(): this { console.log(1); return this; }'),
    after: '1\nline',
  },
);
reports(
  'a class in another file',
  {
    'pen.js': pen(DOWN, 'module.exports = Pen;'),
    'main.js': "const Pen = require('./pen');\nnew Pen().down().draw();",
  },
  { at: 'draw', assumes, after: 'line' },
);
reports('a primitive', pen('down() { return true; }'), {
  at: 'draw',
  message: 'returns a boolean',
  refuses: 'callers may need',
  before: 'throws TypeError',
});
reports('one of two primitives', pen('down(a, b) { return a + b; }'), {
  at: 'draw',
  message: 'a string or number',
});
reports(
  'a renamed function',
  'function down() { go(); }\nconst pen = { lower: down, draw() {} };\npen.lower().draw();',
  { at: 'draw' },
);
reports('a built-in', 'const list = [];\nlist.push(1).push(2);', {
  at: 'push',
  message: 'returns a number',
  before: 'throws TypeError',
});
reports('a next link that the object lacks', pen(DOWN, 'new Pen().down().then(go);'), {
  at: 'then',
  refuses: 'no `then` either',
});
reports(
  'an arrow on the instance',
  pen('constructor() { this.down = () => { this.isDown = true; }; }'),
  { at: 'draw', assumes, after: 'line' },
);
for (const test of [
  '!arguments.length',
  'arguments.length === 0',
  'to === undefined',
  "typeof to === 'undefined'",
]) {
  const both = `down(to) { if (${test}) return this.to; this.to = to; }`;
  reports(`a setter behind ${test}`, pen(both, 'new Pen().down(1).draw();'), {
    at: 'draw',
    assumes,
    after: 'line',
  });
  silent(`a getter behind ${test}`, pen(both, 'new Pen().down().draw();'));
}
reports(
  'a jQuery plugin',
  "$.fn.mark = function () { this.addClass('on'); };\n$('li').first().mark().show();",
  { at: 'show', assumes },
);

const broken = {
  'a method that only logs': pen('down(text) { console.error(text); }'),
  'a method that stores under a computed key': pen('down(key, value) { this[key] = value; }'),
  'an instance that takes options': pen(
    `constructor(options) { Object.assign(this, options); }\n  ${DOWN}`,
  ),
  'a parameter': pen(DOWN, 'function use(p) { p.down().draw(); }\nuse(new Pen());'),
  'an object that inherits':
    'var pen = { down() { go(); }, draw() {} };\nObject.create(pen).down().draw();',
  'the result of a built-in that has none': pen('down() { return console.log(1); }'),
  'a promise': pen('async down() { return this; }'),
};
for (const [title, program] of Object.entries(broken)) reports(title, program, { at: 'draw' });
reports('a built-in that returns nothing', '[1].forEach(go).map(go);', {
  at: 'map',
  refuses: 'built in',
});

silent(
  'a placeholder that returns `undefined`',
  pen('down() { return undefined; }\n  go() { this.down().draw(); }', ''),
);
silent(
  'a literal that a copy overrides',
  'const pen = { down() { go(); }, draw() { this.down().draw(); } };\nuse({ ...pen, down() { return this; } });',
);
silent(
  'a stubbed method',
  pen(DOWN, "const p = new Pen();\nsinon.stub(p, 'down').returnsThis();\np.down().draw();"),
);
silent('a mocked module', {
  'pen.js': pen(DOWN, 'module.exports = Pen;'),
  'main.js': "jest.mock('./pen');\nconst Pen = require('./pen');\nnew Pen().down().draw();",
});
silent(
  'an error that a test expects',
  pen(DOWN, 'expect(() => new Pen().down().draw()).toThrow();'),
);
silent(
  'a field that other code fills',
  pen(
    'next = false;\n  down() { return this.next; }',
    'export function link(a, b) { a.next = b; }\nnew Pen().down().draw();',
  ),
);
silent('a method that returns `this`', pen('down() { return this; }'));
silent(
  'a getter and setter in one',
  pen('down(value) { if (value === undefined) return 1; return this; }'),
);
silent('an optional link', pen(DOWN, 'new Pen().down()?.draw();'));
silent('a method of the primitive', pen("down() { return 'a'; }", 'new Pen().down().trim();'));
silent(
  'a method that a library may add to strings',
  pen("down() { return 'a'; }", 'new Pen().down().capitalize();'),
);
silent(
  'a placeholder that throws',
  pen("down() { throw new Error('todo'); }\n  go() { this.down().draw(); }", ''),
);
silent('an empty placeholder', pen('down() {}\n  go() { this.down().draw(); }', ''));
silent(
  'a method that a subclass overrides',
  pen(
    `${DOWN}\n  go() { this.down().draw(); }`,
    'class Quill extends Pen { down() { return this; } }',
  ),
);
silent(
  'a method that is documented as a hook',
  pen(`/** @abstract */\n  ${DOWN}\n  go() { this.down().draw(); }`, ''),
);
silent('an async method', pen(`async ${DOWN}`, 'new Pen().down().then(go);'));
silent(
  'methods that a helper wraps',
  'const pen = { down() { go(); }, draw() {} };\nfunction fluent(o) { for (const k in o) o[k] = wrap(o[k]); }\nfluent(pen);\npen.down().draw();',
);

silent(
  'a table of functions that a runner calls',
  'suite({ wait() { work(); }, quick() { this.wait().resolve(); } });',
);

silent(
  'a placeholder that is run through `apply`',
  `function Shape() {}
Shape.prototype.bounds = function () {};
Shape.prototype.box = function () { return this.bounds.apply(this, arguments).clone(); };
var mixer = { apply: function () {} };`,
);

silent(
  'an exported function that calls its namesake on `this`',
  'exports.clear = clear;\nfunction clear() { this.clear().then(done); }',
);

silent(
  'a method that hands its work to a namesake on numbers',
  'class Ray { angle() { return this.turns * 2; } degrees() { return this.angle().degrees(); } }',
);

silent(
  'a subclass of Array, after a method that copies it',
  'class Stack extends Array { push(item) { super.push(item); return this; } }\nStack.of(1).push(2).push(3);\nnew Stack().filter(Boolean).push(1).push(2);',
);

describe('a method that an heir overrides', () => {
  const BASE =
    'function Base() {}\nBase.prototype.open = function () { log(); };\nBase.prototype.close = function () {};\nBase.prototype.run = function () { this.open().close(); };\n';
  const OPEN = 'Child.prototype.open = function () { return this; };';
  reports('nowhere', BASE, { at: 'close' });
  const heirs = [
    `function Child() {}\nChild.prototype = new Base();\n${OPEN}`,
    `function Child() {}\nrequire('util').inherits(Child, Base);\n${OPEN}`,
    'var child = Object.create(Base.prototype);\nchild.open = function () { return this; };',
    'var Child = Base.extend({ open() { return this; } });',
  ];
  for (const heir of heirs) silent(`in ${heir}`, BASE + heir);
});

describe('a method that leaves early', () => {
  const USE =
    'function sign(pen) { pen.down(1).draw(); }\nconst one = new Pen();\nsign(one);\nsign(one);';
  const down = (test) => `down(force) { if (${test}) return; this.isDown = true; return this; }`;
  reports('in some state', pen(down('this.isDown'), USE), {
    at: 'draw',
    message: 'leaves early',
    assumes,
    before: 'line\nthrows TypeError',
    after: 'line\nline',
  });
  silent('for some argument', pen(down('this.isDown && !force'), USE));
  silent('on a new object', pen(down('this.isDown')));
  silent(
    'behind a test',
    pen(down('this.isDown'), USE.replace('pen.down', 'if (!pen.isDown) pen.down')),
  );
});

describe('a jQuery plugin', () => {
  const plugin = (end = '') => `$.fn.mark = function () { this.addClass('on');${end} };\n`;
  for (const selection of ['$list', 'this.$el', "this.$('li')"])
    reports(`on ${selection}`, `${plugin()}${selection}.mark().show();`, { at: 'show', assumes });
  silent('on another object', `${plugin()}list.mark().show();`);
  const files = (end, more = '') => ({
    'list.js': `${more}$('ul').find('li').mark().end();`,
    'main.js': plugin(end),
  });
  reports('onto which another file chains', files(''), { at: 'mark', assumes });
  silent('that stands in for a saved one', {
    ...files(''),
    'main.js': `var mark = $.fn.mark;\n${plugin()}`,
  });
  silent('that returns the selection', files(' return this;'));
  silent('that the other file defines too', files('', plugin(' return this;')));
});
