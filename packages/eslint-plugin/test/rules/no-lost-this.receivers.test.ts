import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-lost-this', { unseenCalls: true });

describe('a method is left to the receiver that it is written for', () => {
  for (const [title, program] of Object.entries({
    'when it keeps its state on an element':
      'class Pane { wire(el) { el.on("scroll", this.note); } note() { this.lastTop = this.scrollTop; } }',
    'when only other lent methods use its members': `class Signer {
      wire(job) { job.on('a', this.sign); job.on('b', this.check); }
      sign() { return this.payload.body; }
      check() { return this.payload.hash; } }`,
    'in a table of helpers': `const helpers = { day() { return this.locale.day; }, stamp() { return this.day(); } };
      views.register('stamp', helpers.stamp);`,
    'when it takes a function of its owner for data': `const is = { post() { return this.post.draft; } }; views.register('post', is.post);`,
    'when the subject of the call has its members': `const log = { seen: 0, note() { this.seen += 1; } };
      listen(door, 'open', log.note); console.log(door.seen);`,
    'when it passes this to its owner':
      'const tabs = { name: 1, drop(tab) {}, onClose() { tabs.drop(this); return this.name; } }; events.add(tab, tabs.onClose);',
    'as a constructor with a small letter':
      'var ns = {}; ns.dot = function () { this.x = 1; }; ns.dot.prototype = {}; function Pin() { this.base = ns.dot; this.base(); }',
    'as a static whose state another lent static makes': `class Shim { static attach(k) { this.keys = k; } static onKey() { this.keys.use(); } }
      Media.prototype.attach = Shim.attach; events.listen(media, 'key', Shim.onKey);`,
    'as a built-in that a polyfill exports': 'module.exports = [].fill || function fill() {};',
    'as a result':
      'class A { n = 1; size() { return this.n; } pick(done) { done(null, this.size); } }',
    'in a chain that stays on its owner':
      'import { View } from "ui"; class A extends View { m() { this.go(); } go() { this.watch(a, this.m).watch(b, this.m); } }',
  })) {
    silent(title, program);
  }
});

describe('a method works without its owner', () => {
  const finder =
    'class Finder { rules = []; test(item, rules) { return (rules || this.rules).includes(item); } }';
  silent(
    'when it gets the argument that this stands in for',
    `${finder} const { test } = new Finder(); test(1, [1]);`,
  );
  reports(
    'but not when that is left out',
    `${finder} const finder = new Finder(); const test = finder.test; test(1);`,
    { at: 'finder.test' },
  );
  silent('when sloppy code reads what the owner lacks too', {
    'main.cjs':
      'var api = { edit: function (a) { return [a, this.user]; } }; var edit = api.edit; edit(1);',
  });
  silent(
    'when data has taken its place',
    `const defaults = { step: 1, box() { return this.step; } };
    function resolve(options) { options.box = result(options, 'box'); draw(options.box); }
    resolve(defaults);`,
  );
  silent('when the class that completes a mixin binds it', {
    'main.js':
      'export default (Base) => class extends Base { n = 1; move() { this.n++; } start() { setTimeout(this.move); } };',
    'table.js':
      'import mix from "./main.js"; class T extends mix(Object) { constructor() { super(); this.move = this.move.bind(this); } }',
  });
  silent(
    "in a mixin of React's",
    'export const timer = { play() { this.setState({ n: this.props.n }); }, start() { setTimeout(this.play, this.props.delay); } };',
  );
  silent(
    "in a mixin of React's that sets no state",
    'export const shim = { drop() { this.el.remove(); }, add() { this.el = findDOMNode(this); setTimeout(this.drop, this.props.delay); } };',
  );
  silent(
    'in a Vue component that is made inside a function with a `this` of its own',
    `(function () {
      this.slider = { data: () => ({ index: 0 }),
        watch: { index: { handler: function () { this.next(); } } },
        methods: { next: function () { this.index++; }, start: function () { setInterval(this.next, 9); } } };
    }).call(exports);`,
  );
  silent(
    'when a compiled listener keeps its state on the element',
    `var Panel = function () { function Panel() {}
      _createClass(Panel, [
        { key: 'track', value: function track() { var el = this; el.canRise = el.scrollTop > 0; } },
        { key: 'open', value: function open() { this.box.on('touchstart', this.track); } }]);
      return Panel; }();`,
  );
  silent('when a loader binds all that it loads', {
    'main.js':
      'export default { n: 1, count() { this.n++; }, start(app) { app.on("go", this.count); } };',
    'loader.js': 'export function load(hook) { _.bindAll(hook); }',
  });
});

describe('a function is left to the receiver that it gets', () => {
  const inClass = (body) =>
    `import walk from 'walk';\nclass Mill { rowCount = 1; grind() {} read() {} run(list) { ${body} } }`;
  for (const [title, body] of Object.entries({
    "in the forEach of a package's wrapper":
      'walk(list).forEach(function () { if (this.isLeaf) this.remove(); });',
    'in a chain whose methods it uses': 'list.read(1).loop(function () { this.read(2); });',
    'on a prototype':
      'Row.prototype.turn = function () { this.grind(); }; each(Row.prototype, list); function Row() {}',
    'in the definition of a component': 'kinds.c("wheel", { init() { this.grind(); } });',
    'by something that was given a context':
      'let all; all = new Parallel({ context: this }); all.done(function () { this.grind(); });',
    'in a list of the owner, behind a chain':
      'this.read().steps.push(function () { this.grind(); });',
    'that a helper leaves to a later receiver':
      'function many(f) { return function () { return this.repeat(f); }; } return many(function () { this.grind(); });',
    'inside a listener of the same kind':
      'hub.on("a", function () { this.to.next(); list.on("b", function () { this.to.next(); }); });',
    'that only gives this to an arrow':
      'list.forEach(function (row) { row.forEach((cell) => cell, this); });',
  })) {
    silent(title, inClass(body));
  }

  silent(
    "by the owner's own then",
    'class Job { n = 1; then(f) {} run() { this.start().then(function () { this.n++; }); } }',
  );
  reports(
    'but not because the file makes the same mistake four times',
    inClass('list.step(function () { this.grind(); });'.repeat(4)),
    { at: ['function', 'function', 'function', 'function'] },
  );
  reports(
    'nor when the file binds for that callee elsewhere',
    inClass(
      `list.step(() => this.read()); ${'list.step(function () { this.grind(); });'.repeat(4)}`,
    ),
    { at: ['function', 'function', 'function', 'function'] },
  );
  reports(
    'or is repaired on an assumption, when it also reads what the owner lacks',
    'class A { size = 1; run(el) { el.on("x", this.show); } show() { return this.size + this.margin; } }',
    { at: 'this.show', assumes: '`this.margin`' },
  );
});

reports(
  'a call through a comma becomes a method call',
  'const pen = { ink: 2, left() { return this.ink; } };\nconsole.log(typeof(0, pen.left)());',
  {
    at: 'pen.left',
    fixed: 'const pen = { ink: 2, left() { return this.ink; } };\nconsole.log(typeof pen.left());',
    after: 'number',
  },
);

describe('a class on a namespace that a module is handed', () => {
  const bell = (setUp = '') => `Lib.Bell = function () { this.rings = 0; ${setUp} };
    Lib.Bell.prototype = { ring: function () { this.rings++; }, set: function () { setTimeout(this.ring, 9); } };`;
  reports('by AMD', `define(['lib'], function (Lib) { ${bell()} });`, { at: 'this.ring' });
  reports(
    'by UMD',
    `(function (root, make) { make(load()); })(this, function (Lib) { ${bell()} });`,
    { at: 'this.ring' },
  );
  reports('by its user', `module.exports = function (Lib) { ${bell()} };`, { at: 'this.ring' });
  silent(
    'that binds',
    `define(['lib'], function (Lib) { ${bell('this.ring = this.ring.bind(this);')} });`,
  );
});

describe('a function that is written for the receiver it gets', () => {
  const drawer = (alias) => `class Drawer {
    open() { this.$root.on('down', this.start); this.$root.on('move', this.drag); }
    start(event) { const el = this; el.fromX = event.x - el.scrollLeft; }
    drag(event) { const ${alias} = this; ${alias}.shift = event.x - ${alias}.fromX; }
  }`;
  silent('a listener that calls its `this` an element', drawer('el'));

  const box = (dot) => `Shapes.Box = function () {};
    Shapes.Box.prototype = {
      draw: function () { this.getLayer().paint(); },
      addDot: function () { var dot = new ${dot}(); dot.on('enter', function () { this.getLayer().paint(); }); },
    };`;
  silent('a listener on a new object that may inherit what the owner does', box('Shapes.Dot'));
  reports(
    'but not one on a built-in object',
    `var EventEmitter = require('events');\n${box('EventEmitter')}`,
    { at: 'function' },
  );
  silent(
    'a callback of a new object that is given the member',
    `function Path() { this.stepSize = 1; }
    Path.prototype.plan = function () { this.queue = new Queue(function (at) { return at * this.stepSize; }); this.queue.stepSize = this.stepSize; };`,
  );
  silent(
    "a callback of the test framework's own",
    "it('waits', function () { this.mainView.load(); waitsFor(function () { return this.mainView.isReady; }); });",
  );
  silent(
    'the global branch of a module wrapper',
    'var all = { load: function () { (isAmd && define || function (make) { this.lib = make(); })(build); } };',
  );
  silent(
    "a bundled file's own function",
    'load({ index: function (module, exports) { module.exports = { draw: function () { return this.index; } }; module.exports.draw(); } });',
  );
  silent(
    'a callback of a promise that is bound further up',
    `function Job() { this.mainDb = open(); }
    Job.prototype.prepare = function () { return this.mainDb.list().bind(this).then(check); };
    Job.prototype.commit = function () { return this.prepare().spread(function (rows) { return this.mainDb.send(rows); }); };`,
  );
  silent(
    'a method that a helper in view binds with `proxy`',
    `function bindAll(object) { for (var key in object) object[key] = $.proxy(object[key], object); }
    function Menu() { bindAll(this); this.count = 0; setTimeout(this.open); }
    Menu.prototype.open = function () { this.count += 1; };`,
  );
  silent('a method of a compiled mixin that its user binds', {
    'package.json': '{}',
    'table.js':
      "import resizing from './resizing.js';\nfunction Table() { var _this = this; _this.onDrag = _this.onDrag.bind(_this); }",
    'resizing.js': `export default function (Base) {
      return (function (_Base) {
        function Mixed() { this.width = 0; }
        Mixed.prototype.onDrag = function () { this.width += 1; };
        Mixed.prototype.start = function () { var _this = this; setTimeout(_this.onDrag); };
        return Mixed;
      })(Base);
    }`,
  });

  silent(
    'a method put on the prototype of a parameter',
    `var kit = {};
    kit.link = function () { this.soundNode.start(); };
    kit.wrap = function (type) {
      type.prototype.onChange = function () { this.soundNode.stop(); };
      type.prototype.onChange();
    };`,
  );
  silent(
    'the definition of a property, under the name `value`',
    'define({ total: { value: function (slot) { slot.resolve(this.value); } } });',
  );
  silent(
    'the last resort for the global object',
    "'use strict'; var lib = { load: function () { (function () { var root = host || this || {}; root.lib = this.load; })(); } };",
  );
  silent(
    'a global that is bound where it must be',
    'var f; f = window.cancelAnimationFrame; var util = { cancel: inBrowser ? f.bind(window) : f }; util.cancel(1);',
  );
});

describe('`this` behind a flag', () => {
  const patcher = (args) =>
    `var patcher = { check() {}, apply(tree, isChecked) { if (isChecked) this.check(tree); } };\nvar apply = patcher.apply;\napply(${args});`;
  silent('that the call leaves out', patcher('{}'));
  reports('that the call passes', patcher('{}, true'), { at: 'patcher.apply' });
  reports('that a spread may pass', patcher('...list'), { at: 'patcher.apply' });
});

describe('a helper that may return its argument', () => {
  const program = (
    name,
  ) => `function orWrapped(found) { return found && found.isModule ? found : { main: found }; }
    var plain = orWrapped({ isModule: true, run() { return 1; } });
    var needy = orWrapped({ isModule: true, count: 1, run() { return this.count; } });
    (0, ${name}.run)();`;
  silent('does not mix up its callers', program('plain'));
  reports('gives each its own', program('needy'), { at: 'needy.run' });
});

describe('a method that a compiler or its author has put elsewhere', () => {
  silent(
    'a member of a class whose helper a bundler has renamed',
    "load({ 0: function () {}, 1: function () { Object(helpers_1.default)(Pair, [{ key: 'x', get: function () { return this[0]; } }]); } });",
  );
  silent(
    'a computed key',
    `function _defineProperty(object, key, value) { object[key] = value; return object; }
    exports.isOpen = false;
    exports.make = function (name) { return component({ watch: _defineProperty({}, name, function (value) { this.isOpen = value; }) }); };`,
  );
  const cipher = (use) => `function Cipher(mode) { this.mode = mode; this.blockSize = 16; }
    Cipher.prototype.rewind = function () {};
    Cipher.prototype.finish = function () { this.mode.pad = function () { return ${use}; }; this.mode.pad(); };`;
  silent('a method of a part that may have the same data', cipher('this.blockSize'));
  reports("but not one that calls its owner's method", cipher('this.rewind()'), { at: 'function' });
});

silent(
  'a compiled class with a small letter binds in its constructor',
  `function tracker() { _classCallCheck(this, tracker); this.measure = this.measure.bind(this); }
  _createClass(tracker, [
    { key: 'measure', value: function () { this.width = this.box.width; } },
    { key: 'start', value: function (box) { this.box = box; setTimeout(this.measure); } },
  ]);`,
);

for (const [key, shown] of [
  ['0', 'this[0]'],
  ["'row-id'", 'this["row-id"]'],
]) {
  reports(
    `a message writes ${shown}`,
    `class Row { first() { return this[${key}].id; } }\nsetTimeout(new Row().first);`,
    { at: 'first', message: `\`${shown}\`` },
  );
}

describe('a constructor binds, however it is written', () => {
  silent(
    'as the export',
    `var Reader = module.exports = function () { this.count = 0; this.onLine = this.onLine.bind(this); };
    Reader.prototype.onLine = function () { this.count += 1; };
    Reader.prototype.start = function () { setTimeout(this.onLine); };`,
  );
  const control = (setUp) =>
    `var Control = Base.extend(function () { ${setUp} }, { count: 0, onKey: function () { this.count += 1; }, start: function () { setTimeout(this.onKey); } });`;
  silent('as an argument of a class helper', control('this.onKey = this.onKey.bind(this);'));
  reports('unless it does not', control(''), { at: 'this.onKey' });
});

silent(
  'a table that a compiled import extends',
  'class Shape { setSize(n) { this.size = n; this.draw(); } draw() {} init(more) { keep((0, _extend2.default)({ size: this.setSize }, more)); } }',
);
silent(
  "a context behind the callback of a library's `each`",
  'class Pad { bindKey() {} load(keys) { Q._each(keys, function (key) { this.bindKey(key); }, Q.pad); } }',
);

describe('a call that is meant to throw', () => {
  const probe = (run) =>
    `function isStrict(method) { return ${run}(function () { method.call(null); }); }\nvar works = isStrict([].map);`;
  silent('in a feature test', probe('fails'));
  reports('unlike one that is only put off', probe('setTimeout'), { at: 'map' });
  const check = (code) =>
    `class Till { total() { return this.sum; } }\nconst till = new Till();\nconst total = till.total;\n${code}`;
  for (const code of [
    'expect(() => total()).toThrow();',
    'const run = () => total(); expect(run).toThrowError(TypeError);',
    'function run() { total(); } assert.throws(run);',
    'function run() { total(); } assert.throws(() => run());',
    'expect(() => [1].forEach(() => total())).to.throwException();',
    '(function () { total(); }).should.throw();',
    'await assert.rejects(async () => total());',
    'const run = async () => total(); await expect(run()).rejects.toThrow();',
    'expect(total).toThrow();',
    'assert.throws(total, TypeError);',
    'assert.throws(till.total, TypeError);',
  ]) {
    silent(code, check(code));
  }
  for (const code of [
    'expect(() => total()).not.toThrow();',
    'const run = () => total(); expect(run).not.toThrow();',
    'function run() { total(); run(); } assert.doesNotThrow(run);',
    'function run() { total(); } assert.throws(() => { list = [run]; });',
    'function run() { return total(); } steps.throw(run());',
  ]) {
    reports(code, check(code), { at: 'till.total' });
  }
});

silent(
  'a test of its type',
  'class Job { run() { this.step(); } step() {} check() { if (is.fn(this.run)) this.run(); } }',
);

describe('a method that is saved and then wrapped', () => {
  const link = (body) =>
    `function Link() {}\nLink.prototype.flush = function () {};\nLink.prototype.open = function () { ${body} };`;
  const wrap = 'this.close = this.stop = function () { this.flush(); close(); };';
  silent('is not the wrapper', link(`var close = this.close; ${wrap}`));
  reports('unless it is read afterwards', link(`${wrap} var close = this.close;`), {
    at: 'function',
  });
});

describe('a method that moves to a new object', () => {
  const input = (copy) =>
    `var input = { make: function (raw) { var made = { kind: 'tap' }; ${copy} made.mute = this.mute; return made; },
      tap: function (raw) { bus.send(this.make(raw)); }, raw: null };
    input.mute = function () { this.raw.muted = this.kind; };`;
  silent('with all that it uses', input('made.raw = raw;'));
  reports('without it', input(''), { at: 'this.mute' });
});

describe('a callback that has both an alias and `this`', () => {
  silent(
    'and only passes the alias on',
    `function Upload() { this.result = null; }
    Upload.prototype.read = function () { var that = this; var reader = open(); reader.onload = function () { finish(that, this.result); }; };`,
  );
  const grid = (move) =>
    `function Grid(root) {
      var that = this;
      this.isDragging = false;
      root.addEventListener('mouseup', function () { this.isDragging = false; });
      root.addEventListener('mousemove', ${move});
    }
    Grid.prototype.draw = function () {};`;
  silent(
    'shows whose member its neighbour uses',
    grid('function () { if (this.isDragging) that.draw(); }'),
  );
  reports(
    'unless it takes the member from the alias',
    grid('function () { if (that.isDragging) that.draw(); }'),
    { at: 'function' },
  );
});

silent("test hooks of another file, which share the runner's context", {
  'hooks.js':
    'export const hooks = { beforeEach() { this.clock = install(); }, afterEach() { this.clock.restore(); } };',
  'main.js': `import { hooks as shared } from './hooks.js';
    QUnit.module('timer', (hooks) => { hooks.beforeEach(shared.beforeEach); hooks.afterEach(shared.afterEach); hooks.beforeEach(reset); });`,
});

silent(
  'a method of a literal that a helper adopts',
  `function Store(name) {
    this.name = name;
    function Shelf() {}
    derive(Shelf).extend({ fill: function () { var shelf = this; return shelf.label(); }, label: function () { return this.name; } });
  }`,
);

describe('a function with a `@this` tag', () => {
  const themes = (member) =>
    `var themes = { dark: 1, apply: function () { setTimeout(/** @this {Tile} */ function () { this.${member}.x = 1; }); } };`;
  silent('means the receiver that it names', themes('shape'));
  reports('unless it uses members of the enclosing one', themes('dark'), { at: 'function' });
});

describe('a parameter that falls back on `this` in an `if`', () => {
  const mail = (args) =>
    `function Mail() { this.fields = {}; }
    Mail.prototype.field = function (name, fields) { if (!fields) fields = this.fields; return fields[name]; };
    var field = Mail.prototype.field;
    field(${args});`;
  silent('and is passed', mail("'to', {}"));
  reports('and is left out', mail("'to'"), { at: 'Mail.prototype.field' });
});

describe('a listener that may also mean its emitter', () => {
  const link = (body) => `
    const { EventEmitter } = require('node:events');
    const OWNER = Symbol();
    function onPing() { ${body} }
    class Link {
      constructor(wire) { this.isServer = true; this.sentItems = []; wire[OWNER] = this; wire.on('ping', onPing); }
      reply(flag) { console.log(flag); }
    }
    new Link(new EventEmitter());
  `;
  const at = 'onPing';
  reports('under a symbol', link('this[OWNER].reply(!this.isServer);'), {
    at,
    assumes: 'other uses of `this`',
  });
  reports(
    'beside data of the owner that it only reads',
    link('log(this.isServer, this.channel);'),
    { at, assumes: '`this.channel`' },
  );
  reports('by passing it on', link('this.reply(wrap(this));'), {
    at,
    refuses: 'the receiver that it is given',
  });
  reports('but not when it throws as it is', link('this.sentItems.push(this[OWNER]);'), {
    at,
    fixed: link('this.sentItems.push(this[OWNER]);').replace(
      "'ping', onPing",
      "'ping', onPing.bind(this)",
    ),
  });
});

describe('a constructor with a small letter', () => {
  const codecs = (link) => `
    const { base, inherits, util } = require('codec-base');
    module.exports.latin = function () { this.table = function () {}; this.match = matcher(this.table()); };
    module.exports.table = [];
    ${link}
  `;
  silent('that `inherits` derives', codecs('util.inherits(module.exports.latin, base);'));
  silent('that `inherits` derives from', codecs('inherits(function () {}, module.exports.latin);'));
});

describe('options that another helper only reads', () => {
  const pool = (use) => `
    const { Group, pick } = require('engine');
    class Pool extends Group {
      bodies = [];
      adopt(body) { this.bodies.push(body); }
      setUp() { const options = { onCreate: this.adopt }; this.size = pick(options, 'size'); ${use} }
    }
  `;
  silent('go to the base class too', pool('super.setUp(options);'));
  silent('go to a function that is called on the owner', pool('Group.call(this, options);'));
  reports('go nowhere with the owner', pool('Group.make(options);'), { at: 'this.adopt' });
});

silent(
  'a subscription that takes its context first',
  `class Store {
    items = [];
    load() { this.feed = connect(); this.feed.subscribe('item', this, this.keep); const feed = this.feed; render(feed); }
    keep(item) { this.items.push(item); }
  }`,
);

silent(
  'a method in a table of descriptors',
  `exports.Field = Base.specialize({
    draw: { value: function () { this.element.setAttribute('now', this.value); } },
    value: { get: function () { return this._value; } },
  });`,
);

silent(
  'a helper that is stored beside the data that it reads',
  `var lib = {};
  lib.help = {
    print: function () { return this.parts ? this.parts.join() : this.source; },
    split: function () { this.parts = []; },
    mark: function (item) { item.source = String(item); item.onprint = lib.help.print; lib.help.split(); },
  };`,
);

describe('a method of the owner that has a helper bind its callback', () => {
  const widget = (bind) => `
    function bindTo(context, f) { const bound = f.bind(context); bound.id = f.id; return bound; }
    class Widget {
      size = 1;
      later(f, raw) { ${bind} setTimeout(function () { f(); }); }
      grow() { this.later(function () { this.size += 1; }); }
    }`;
  silent('always', widget('f = bindTo(this, f);'));
  silent('by the name of `bind`', widget('f = Fn.bind(this, f);'));
  silent("by Lodash's", widget('f = _.bind(f, this);'));
  silent('unless it is told not to', widget('if (!raw) f = bindTo(this, f);'));
  reports('but not one that only marks it', widget('f.id = 1;'), { at: 'function' });
});

describe('a listener on an object that may share the base of its owner', () => {
  const panel = (member) => `
    class Part { on(name, f) { listen(this, name, f); } app() { return this.root; } }
    class Panel extends Part {
      fold() {}
      wire(child) { child.on('enter', function () { this.${member}(); }); }
    }`;
  silent('may mean the members of that base', panel('app'));
  const bar = (member) => `
    class Part { child(name) { return find(name); } app() { return this.root; } }
    class Bar extends Part {
      fold() {}
      wire() { const menu = this.child('menu'); menu.on('enter', function () { this.${member}(); }); }
    }`;
  silent('when that base hands it out', bar('app'));
  reports("but then not the owner's own either", bar('fold'), { at: 'function' });
  reports(
    'cannot mean a field of the owner',
    `function Root() {}
    function Source() {}
    Source.prototype = new Root();
    Source.prototype.on = function (name, f) { listen(this, name, f); };
    function Folder() { this.namesByPath = {}; }
    Folder.prototype = new Source();
    Folder.prototype.wire = function (watcher) { watcher.on('all', function (path) { log(this.namesByPath[path]); }); };`,
    { at: 'function' },
  );
  reports("cannot mean the owner's own", panel('fold'), { at: 'function' });
});

describe('a table of built-ins behind a getter', () => {
  const TABLE =
    'const table = { tag: Object.prototype.toString, parse: parseInt }; class Id { toString() { return this.n; } }';
  silent(
    'gives each caller its own entry',
    `${TABLE} function take(name) { return table[name]; } const parse = take(wanted); parse('1');`,
  );
  reports(
    'is still followed where the entry is called in place',
    `${TABLE} const f = table[wanted]; f();`,
    { at: 'Object.prototype.toString' },
  );
});

describe('a manager that the owner inherits from a package', () => {
  const view = (code) => ({
    'main.mjs': `import { Base } from 'kit';\nexport class View extends Base { shown = 0; show() { this.shown += 1; } wire(list) { ${code} } }`,
  });
  silent(
    'may take an event by a constant',
    view('this.events.on(list, Events.CHANGE, this.show);'),
  );
  silent('may keep timers', view('this.timers.setTimeout(this.show, 10);'));
  reports('is not a model that is listened to', view('this.model.on(CHANGE, this.show);'), {
    at: 'this.show',
  });
  reports('is not a window', view('this.window.setTimeout(this.show, 10);'), { at: 'this.show' });
});

silent(
  'a binder that is called on an alias of `this`',
  `function Menu() { var me = this; me.open = false; bindNamed.call(me, ['toggle']); }
  Menu.prototype.toggle = function () { this.open = !this.open; };
  Menu.prototype.wire = function () { setTimeout(this.toggle); };`,
);

describe('a callback of `each` that uses a member on both `this` and the item', () => {
  const tree = (code) =>
    `class Tree { parent = null; depth = 0; walk() { $.each(this.children, function (i, child) { ${code} }); } }`;
  silent('may mean the item twice', tree('child.parent.touch(); log(this.parent.options);'));
  reports('means two objects where it joins them', tree('this.depth += child.depth;'), {
    at: 'function',
  });
});

describe('a function that goes to a class which calls it as its own method', () => {
  const plan = (body) => `
    function write(value) { ${body} }
    class Step { constructor(node, key, run) { this.node = node; this.key = key; this.run = run; } go() { this.run(1); } }
    class Plan {
      constructor(key) { this.key = key; this.run = write; }
      check() {}
      stepFor(node) { return new Step(node, this.key, this.run); }
    }`;
  silent(
    'is written for that class when it uses what only that has',
    plan('this.node[this.key] = value;'),
  );
  reports(
    "is lost when it uses the owner's methods",
    plan('this.check(); this.node[this.key] = value;'),
    { at: 'this.run' },
  );
});

describe('a method that another file binds', () => {
  const field = (heritage, body = '') =>
    `export class Field ${heritage} { constructor() { ${heritage && 'super();'} this.open = this.open.bind(this); } open() {} wire(el) { el.addEventListener('change', this.change); } change() { this.touched = true; ${body} } }`;
  const binder = 'constructor() { super(); this.change = this.change.bind(this); }';

  const mixed = {
    'field.mjs': `import { Mixin } from 'mixins';\nimport { Base } from './base.mjs';\n${field('extends Mixin(Base)')}`,
  };
  silent('in a base behind a mixin', {
    'base.mjs': `export class Base extends HTMLElement { ${binder} }`,
    ...mixed,
  });
  reports(
    'is not one that no base binds',
    { 'base.mjs': 'export class Base extends HTMLElement {}', ...mixed },
    { at: 'this.change' },
  );
  silent('perhaps, in a base that cannot be read', {
    'field.mjs': `import { Base } from 'widgets';\n${field('extends Base', 'super.change();')}`,
  });

  const heir = (members, rest = '') =>
    `import { Field } from './field.mjs';\nexport class Input extends Field { ${members} }\n${rest}`;
  const base = { 'field.mjs': field('') };
  silent('in each subclass', { 'input.mjs': heir(binder), ...base });
  silent('in each subclass, by a decorator', {
    'input.ts': heir('@bound override change() {}'),
    ...base,
  });
  silent('in each subclass, by a compiled decorator', {
    'input.mjs': heir('change() {}', '__decorate([\n  bound\n], Input.prototype, "change", null);'),
    'input.d.ts': 'export declare class Input extends Field {}',
    ...base,
  });
  reports(
    'is not one that some subclass leaves',
    { 'input.mjs': heir(binder), 'area.mjs': heir(''), ...base },
    { at: 'this.change' },
  );
  reports(
    'is not one of a class that has instances',
    { 'input.mjs': heir(binder, 'new Field();'), ...base },
    { at: 'this.change' },
  );
});

describe('a function of a table that is lent elsewhere', () => {
  const table = (body, more = '') =>
    `const captions = { setup() { ${body} } };\n${more}captions.setup.call({ config: {} });\ncaptions.setup();`;
  const READ = 'return this.config.title;';
  reports('is called on the table', table(READ), {
    at: 'captions.setup',
    message: '`this.config`',
    before: 'throws TypeError',
  });
  silent('when the table has the member', table(READ, 'captions.config = {};\n'));
  silent('when it tests for the member', table(`if (this.config) ${READ}`));
});
