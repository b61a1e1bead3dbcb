import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-broken-chain');

const assumes = 'meant to be chained';
const pen = (down, use = 'new Pen().down().draw();') => `class Pen {\n  ${down}\n  draw() { console.log('line'); }\n}\n${use}\n`;
const DOWN = 'down() { this.isDown = true; }';

reports('a method that returns nothing', `
  function Pen() {}
  Pen.prototype.down = function () {
    if (this.isDown) return;
    this.isDown = true;
  };
  Pen.prototype.draw = function () { console.log('line'); };
  new Pen().down().down().draw();
`, {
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
});

reports('in the middle of a chain', pen(`${DOWN}\n  up() { return this; }`, 'const p = new Pen();\np.up().down().draw();'), { at: 'draw', assumes, after: 'line' });
reports('a declared `void`', { 'main.ts': pen('down(): void { console.log(1); }') }, {
  at: 'draw',
  assumes,
  fixed: pen('down(): this { console.log(1); return this; }'),
  after: '1\nline',
});
reports('a class in another file', { 'pen.js': pen(DOWN, 'module.exports = Pen;'), 'main.js': "const Pen = require('./pen');\nnew Pen().down().draw();" }, {
  at: 'draw',
  refuses: 'another file',
});
reports('a primitive', pen('down() { return true; }'), { at: 'draw', message: 'returns a boolean', refuses: 'callers may need', before: 'throws TypeError' });
reports('one of two primitives', pen('down(a, b) { return a + b; }'), { at: 'draw', message: 'a string or number' });
reports('a renamed function', 'function down() { go(); }\nconst pen = { lower: down, draw() {} };\npen.lower().draw();', { at: 'draw' });
reports('a built-in', 'const list = [];\nlist.push(1).push(2);', { at: 'push', message: 'returns a number', before: 'throws TypeError' });
reports('a next link that the object lacks', pen(DOWN, 'new Pen().down().then(go);'), { at: 'then', refuses: 'no `then` either' });

silent('a method that returns `this`', pen('down() { return this; }'));
silent('a getter and setter in one', pen('down(value) { if (value === undefined) return 1; return this; }'));
silent('an optional link', pen(DOWN, 'new Pen().down()?.draw();'));
silent('a method of the primitive', pen("down() { return 'a'; }", 'new Pen().down().trim();'));
silent('a method that a library may add to strings', pen("down() { return 'a'; }", 'new Pen().down().capitalize();'));
silent('a placeholder that throws', pen("down() { throw new Error('todo'); }\n  go() { this.down().draw(); }", ''));
silent('an empty placeholder', pen('down() {}\n  go() { this.down().draw(); }', ''));
silent('a method that a subclass overrides', pen(`${DOWN}\n  go() { this.down().draw(); }`, 'class Quill extends Pen { down() { return this; } }'));
silent('a method that is documented as a hook', pen(`/** @abstract */\n  ${DOWN}\n  go() { this.down().draw(); }`, ''));
silent('an async method', pen(`async ${DOWN}`, 'new Pen().down().then(go);'));
silent('methods that a helper wraps', 'const pen = { down() { go(); }, draw() {} };\nfunction fluent(o) { for (const k in o) o[k] = wrap(o[k]); }\nfluent(pen);\npen.down().draw();');
