import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-lost-this', { unseenCalls: true });

describe('an arrow that reads a `this` which it cannot have', () => {
  const lamp = (member) =>
    `function Lamp() { this.watts = 40; }\nLamp.prototype.label = ${member};\nconsole.log(new Lamp().label(1));\n`;
  reports('on a prototype', lamp('n => this.watts + n'), {
    at: 'this',
    message: 'not read from the instance',
    fixed: lamp('function (n) { return this.watts + n; }'),
    before: 'NaN',
    after: '41',
  });
  const basket = (size) =>
    `const basket = { fruit: ['fig'], size: ${size} };\nbasket.size().then(console.log, () => console.log('failed'));\n`;
  reports('in a literal', basket('async () => ({ n: this.fruit.length })'), {
    at: 'this',
    fixed: basket('async function () { return ({ n: this.fruit.length }); }'),
    before: 'failed',
    after: '{ n: 1 }',
  });
  reports(
    'in a factory',
    'function make() { return { n: 1, read: () => { return this.n; } }; }\nconsole.log(make().read());\n',
    { at: 'this', before: 'undefined', after: '1' },
  );
  reports(
    "inside a wrapper in Vue's methods",
    'export default { data: () => ({ term: "" }), methods: { find: debounce(() => load(this.term), 9) } };',
    { at: 'this', assumes: 'its caller gives it' },
  );
  reports('as a test', "it('waits', () => { this.timeout(9); });", { at: 'this' });
  reports("as jQuery's listener", "$('a').on('click', () => $(this).hide());", { at: 'this' });
  reports('that also takes `arguments`', lamp('() => this.watts + arguments.length'), {
    at: 'this',
    refuses: '`arguments`',
  });
  reports(
    'that another file calls bare',
    {
      'box.mjs': 'export const box = { n: 1, read: () => this.n };',
      'main.mjs': 'import { box } from "./box.mjs"; const { read } = box; read();',
    },
    { at: 'this', refuses: 'without a receiver' },
  );
  silent(
    'unless it means the enclosing instance',
    'class Store { rows = []; view() { return { rows: 1, size: () => this.rows.length }; } }',
  );
  silent('or the exports', 'exports.one = () => 1;\nmodule.exports.two = () => this.one() + 1;');
});

describe('a function that never gets a receiver', () => {
  const rows = (call) =>
    `'use strict';\nfunction row(text) { return this.prefix + text; }\n${call}`;
  reports('called bare', rows('row(1);'), { at: 'function row', before: 'throws TypeError' });
  reports('as a visitor', rows('[1].map(row);'), { at: 'function row', refuses: 'every caller' });
  reports(
    'behind a wrapper of another file',
    {
      'calm.js': 'export const calm = (f) => (...all) => setTimeout(() => f(...all));',
      'main.js':
        'import { calm } from "./calm.js"; export default { methods: { find: calm(function () { load(this.term); }) } };',
    },
    { at: 'function' },
  );
  silent('unless one call gives it one', rows('row(1); row.call(table, 1);'));
  silent('or it escapes', rows('row(1); register(row);'));
  silent(
    'or it is a script that means the window',
    'function row() { return this.prefix; } row();',
  );
});

describe('the wrong receiver', () => {
  const METER = 'class Meter { ticks = []; mark() { return this.ticks.push(1); } }';
  const shell = (body, members = '') =>
    `class Shell { meter = new Meter(); ${members} run() { return ${body}; } }\nconsole.log(new Shell().run());\n`;
  reports('by `bind`', `${METER}\n${shell('this.meter.mark.bind(this)()')}`, {
    at: 'this',
    message: 'has no `ticks`',
    assumes: 'slip',
    before: 'throws TypeError',
    after: '1',
  });
  reports(
    'by `call`, for a class of another file',
    {
      'meter.js': `export ${METER}`,
      'main.js': `import { Meter } from './meter.js';\n${shell('this.meter.mark.call(this)')}`,
    },
    { at: 'this' },
  );
  reports(
    'for a saved built-in',
    'const write = process.stdout.write; process.stdout.write = (text) => write.call(process, text); process.stdout.write = write;',
    { at: 'process', message: 'another kind of object' },
  );
  silent(
    'unless it has the members',
    `${METER}\n${shell('this.meter.mark.call(this)', 'ticks = [];')}`,
  );
  silent(
    'or a subclass has',
    `${METER}\n${shell('this.meter.mark.call(this)')} class Full extends Shell { ticks = []; }`,
  );
});

describe('one `this` among uses of an alias', () => {
  const ledger = (code) =>
    `class Ledger { rows = []; lastRow = null; load(api) { const self = this; ${code} } }`;
  for (const taker of ['api.total().then(', 'api.fetch(1, ', 'api.on("row", ']) {
    reports(
      taker,
      ledger(`${taker}function (row) { self.rows.push(row); show(this.lastRow); });`),
      { at: 'this.lastRow' },
    );
  }
  silent(
    'unless the two are set against each other',
    ledger('api.fetch(function () { self.lastRow = this.lastRow; });'),
  );
});

describe('a method of the platform or a library', () => {
  for (const [at, program] of Object.entries({
    'box.classList.add': 'function mark(box) { const add = box.classList.add; add("on"); }',
    'storage.getStore':
      'import { AsyncLocalStorage } from "node:async_hooks"; const storage = new AsyncLocalStorage(); setTimeout(storage.getStore);',
    'res.json': 'export const list = (req, res) => load().then(res.json);',
    'reply.send':
      'import express from "express"; express().get("/", (_, reply) => load().then(reply.send));',
    'sink.next':
      'import { Observable } from "rxjs"; new Observable((sink) => { radio.on("song", sink.next); });',
    'this.setState': 'class A extends React.Component { load() { get().then(this.setState); } }',
  })) {
    reports(at, program, { at });
  }
  silent(
    '`toString`, which takes `null`',
    'const tag = Object.prototype.toString; tag.call(null);',
  );
});

describe('a name decides nothing that it does not say', () => {
  const notes = (code) =>
    `class Notes { rows = []; wipe() { this.rows.length = 0; } wire(app) { ${code} } }`;
  reports("a router's `delete`", notes('app.delete("/", this.wipe);'), { at: 'this.wipe' });
  silent("a set's `delete`", notes('app.delete(this.wipe);'));
  reports('key bindings', notes('app.addKeyBindings(this); setTimeout(this.wipe);'), {
    at: 'this.wipe',
  });
  reports(
    'the options of `addEventListener`',
    notes('app.addEventListener("x", this.wipe, this);'),
    { at: 'this.wipe' },
  );
  reports(
    '`bindAll` in a comment and a changelog',
    {
      'CHANGELOG.md': 'No more bindAll(view).',
      'other.js': '// bindAll(view)',
      'main.js':
        'export const clock = { n: 0, tick() { this.n++; }, start() { setTimeout(this.tick); } };',
    },
    { at: 'this.tick' },
  );
});

describe('the receiver that a callee gives may be the one meant', () => {
  const poller = (more) =>
    `class Poller { close() {} start() { setTimeout(function () { this.close(); }); ${more} } }`;
  silent('a `Timeout`', poller(''));
  reports('but not in a browser', poller('document.title = 1;'), { at: 'function' });
  const checker = (use) =>
    `var checker = { field: function () {}, bad: function (rows) { return $(rows).map(function () { return ${use}; }); } };`;
  silent("an item of jQuery's", checker('this.field'));
  reports("but not for a call of the owner's method", checker('this.field()'), { at: 'function' });
  const field = (from) =>
    `import { ref } from '${from}'; class Field { hint = 1; prepare(input) { input.title = this.hint; } render() { return html\`<input \${ref(this.prepare)}>\`; } }`;
  silent("the host of Lit's `ref`", field('lit/directives/ref.js'));
  reports('but not that of another', field('other'), { at: 'this.prepare' });
});

describe('sloppy code that reaches a global through `this`', () => {
  const packer = (name) =>
    `var packer = { pack: function (text) { this.${name}.parse(text); return [1].map(function (n) { return this.${name}.stringify(n); }); } };`;
  silent('`JSON`', packer('JSON'));
  reports('unlike a member of its owner', packer('codec'), { at: 'function' });
});

describe('a callback inside another, where both use the same member', () => {
  const steps = (taker) =>
    `driver.read('a', function () { this.check.ok(1); ${taker}.count('b', function () { this.check.ok(2); }); });`;
  silent('gets the same receiver from the same object', steps('driver'));
  reports('but hardly from another', steps('store'), { at: 'function' });
});

describe('a function that one call lends a receiver and another does not', () => {
  const model = (retry, body = 'self.notify(n);') => `
    function Model() {
      var request = function (n) { var self = this; ${body} ask().catch(function () { ${retry}; }); };
      return { start: function () { request.call(this, 0); } };
    }`;
  reports('the bare call', model('request(n + 1)'), {
    at: 'request',
    message: 'is given a receiver elsewhere',
  });
  silent('both lend one', model('request.call(self, n + 1)'));
  silent('it tests for the member', model('request(n + 1)', 'if (self.notify) self.notify(n);'));
  silent('it only passes it on', model('request(n + 1)', 'done.call(self);'));
});

describe('a callback for a client of some package', () => {
  const trader = (client, call) => `
    const Client = require('exchange');
    function Trader() { this.client = ${client}; }
    Trader.prototype.retry = function () {};
    Trader.prototype.buy = function () { this.client.${call}(1, function () { this.retry(this.buy); }); };`;
  reports("that has the name of the owner's method", trader('new Client()', 'buy'), {
    at: 'function',
  });
  reports("that has the name of a set's method", trader('new Client()', 'add'), { at: 'function' });
  silent('but not for what may be a list of its own', trader('makeSteps()', 'add'));
});

reports(
  'a function of the window that a factory picks',
  'var Util = {}; Util.frame = (function () { return window.requestAnimationFrame || fallback; })(); Util.frame(draw);',
  { at: 'window.requestAnimationFrame', message: 'Illegal invocation' },
);

reports(
  'a function behind a partial application',
  'function Tiles() { this.all = []; } Tiles.prototype.load = function () { function done(key) { this.all.push(key); } setTimeout(goog.partial(done, 1)); };',
  { at: 'function done' },
);

describe('a method that another, returned by an IIFE, binds', () => {
  const component = (setUp) => `
    const hud = {
      init: (() => { const scratch = []; return function () { ${setUp} }; })(),
      play() { setTimeout(this.thaw); },
      thaw() { this.play(); },
    };`;
  silent('is bound', component('this.thaw = this.thaw.bind(this);'));
  reports('is lost without that', component('this.play();'), { at: 'this.thaw' });
});

describe('a function that a method returns', () => {
  const maker = (parameter) => ({
    'form.ts': `
      export class Form {
        validationErrors = [];
        check = 1;
        validator() { return function (${parameter}) { this.validationErrors = [1]; return this.check; }; }
      }`,
  });
  silent('may declare its receiver', maker('this: Form'));
  reports('else means the enclosing one', maker(''), { at: 'function' });
});

describe('a method that is kept on its own object', () => {
  const view = (argument) => `
    import { Mesh } from 'scene';
    export class View {
      start() { this.onEase = this.ease; }
      ease() { this.start(); }
      build(name) { return new Mesh(${argument}); }
    }`;
  silent('is not what a computed key hands on', view('this[name]'));
  reports('is lost where its key is named', view('this.onEase'), { at: 'this.ease' });
});

describe('a method among props', () => {
  const list = (more) => ({
    'list.jsx': `
      import Row from 'row';
      export class List {
        show = () => {};
        open() { this.show(); }
        render() { return <Row open={this.open} ${more} />; }
      }`,
  });
  silent('finds what it needs beside it', list('show={this.show}'));
  reports('is lost alone', list(''), { at: 'this.open' });
});

describe('`this` in the values of a literal', () => {
  const loader = (head, more = '') =>
    `class Loader ${head}{ ${more}plan() { return { size: 8, range: { end: this.size - 1 } }; } }`;
  reports('means a key beside it', loader(''), { at: 'this.size', refuses: 'only you' });
  silent('the instance has that member', loader('', 'size = 9; '));
  silent('its base may have it', loader('extends Base '));
  const component = (props) =>
    `export default { props: [${props}], data() { return { page: 1, first: this.page }; } };`;
  reports("in a component's data", component(''), { at: 'this.page' });
  silent('it is a prop too', component("'page'"));
});

describe("a browser's function that another file calls", () => {
  const files = (call) => ({
    'clock.mjs': 'export const clock = { frame: window.requestAnimationFrame };',
    'main.mjs': `import { clock } from './clock.mjs'; ${call};`,
  });
  reports('as a method', files('clock.frame(draw)'), { at: 'window.requestAnimationFrame' });
  silent('on the window', files('clock.frame.call(window, draw)'));
});

describe('a listener on the enclosing `this`', () => {
  const listen = (start) => `
    function guard($fields) {
      $fields.each(function () {
        var field = this;
        field.checkValue = function () {};
        ${start}function () { this.checkValue(); });
      });
    }`;
  silent('through jQuery', listen("$(field).on('blur', "));
  silent('directly', listen("field.addEventListener('blur', "));
  reports('unlike one on another element', listen("$(document).on('blur', "), { at: 'function' });
  reports('unlike one on its descendants', listen("$(field).on('blur', 'a', "), { at: 'function' });
});

describe('a method that is called bare', () => {
  silent(
    'of a window',
    "const other = window.open('a');\nconst { structuredClone } = other;\nstructuredClone(1);",
  );
  reports(
    'of a document',
    "const other = document;\nconst { querySelector } = other;\nquerySelector('b');",
    { at: 'querySelector' },
  );
});

describe('an undeclared alias', () => {
  const view = (body) => `
    var View = Backbone.View.extend({
      initialize: function () { this.model.on('change', this.play); },
      play: function () { self = this; ${body} },
      draw: function () { self = this; later(function () { self.model.save(); }); },
    });`;
  silent('that only other methods read', view('beep();'));
  reports('that the method reads', view('self.model.save();'), { at: 'this.play' });
});

describe('`this.$` in a sloppy callback', () => {
  const view = (selector, head = '') => `
    ${head}
    var View = Backbone.View.extend({
      draw: function (id) {
        $('body').show();
        this.$('p').show();
        setTimeout(function () { this.$(${selector}).hide(); }, 1);
      },
    });`;
  silent('that looks up an id', view("'#row-' + id"));
  reports('that looks up a class', view("'.row'"), { at: 'function' });
  reports('unlike a strict one', view("'#row'", "'use strict';"), { at: 'function' });
});

describe.each(['apply', 'call'])("a prototype's own method named `%s`", (name) => {
  const program = (use) => `
    function Rule() { this.count = 0; }
    Rule.prototype.${name} = function (done) { this.count += 1; return done; };
    var rule = new Rule();
    ${use}`;
  silent('called on its object', program(`rule.${name}(function () {})();`));
  reports('taken off it', program(`setTimeout(rule.${name}, 1);`), { at: `rule.${name}` });
});

describe('a method in a copy of its object', () => {
  const program = (data) => `
    class Wheel {
      constructor() { this.turns = 0; }
      turn() { this.turns += 1; }
      copy() { const clone = { ${data} turn: this.turn }; return clone; }
    }
    class Cart {
      constructor(wheel) { this.wheel = wheel; }
      roll() { this.wheel.turn(); }
    }
    new Cart(new Wheel().copy()).roll();`;
  silent('with all that it uses', program('turns: this.turns,'));
  reports('without it', program(''), { at: 'this.turn' });
});
