import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-lost-this', { unseenCalls: true });

const inClass = (body) =>
  `class Scale {\n  factor = 3;\n  grow() {}\n  run(list) {\n    ${body}\n  }\n}\nconsole.log(new Scale().run([1]));\n`;

describe('a function that means the enclosing this is found', () => {
  for (const [title, body] of Object.entries({
    'in a timer': 'setTimeout(function () { this.ready = true; });',
    'in an executor': 'new Promise(function (done) { done(this.factor); });',
    'in a callback of a library': 'request(url, function () { this.grow(); });',
    'in a listener': 'list.on("data", function () { this.grow(); });',
    'in a handler slot':
      'const xhr = new XMLHttpRequest(); xhr.onload = function () { this.grow(); };',
    'in a callback option': '$.ajax({ success: function () { this.grow(); } });',
    "in jQuery's each, by a method of the owner": '$.each(list, function () { this.grow(); });',
    "in jQuery's grep": 'this.kept = $.grep(list, function (n) { return n > this.factor; });',
    "in jQuery's map": 'this.kept = jQuery.map(list, function (n) { return n * this.factor; });',
    "in Underscore's each": '_.each(list, function (n) { this.total += n; });',
    'in a variable': 'const f = function () { return this.factor; }; f();',
  })) {
    reports(title, inClass(body), { at: 'function', message: 'means the enclosing `this`' });
  }

  reports(
    'in a component of Vue',
    'export default { data: () => ({ rows: [] }), methods: { load() { get().then(function (r) { this.rows = r; }); } } };',
    { at: 'function' },
  );
  reports(
    'in an object of unknown kind',
    '$.fn.fade = function () { this.show(); setTimeout(function () { this.hide(); }); };',
    { at: 'function' },
  );
  reports(
    'in a namespace on a prototype',
    'function Farm() { this.cows = 2; } Farm.prototype.count = { legs: function () { return this.cows * 4; } }; new Farm().count.legs();',
    { at: 'function', message: '`this` is `count`', refuses: 'caller' },
  );
});

describe('the repair', () => {
  for (const [title, body, fixed, at = 'function', after = '[ 3 ]'] of [
    [
      'is an arrow',
      'return list.map(function (n) { return n * this.factor; });',
      'return list.map((n) => { return n * this.factor; });',
    ],
    [
      'drops an unused name',
      'return list.map(function times(n){ return this.factor; });',
      'return list.map((n) => { return this.factor; });',
      'function times',
    ],
    [
      'groups an IIFE',
      'return [+function () { return this.factor; }()];',
      'return [+(() => { return this.factor; })()];',
    ],
    [
      'binds where arguments is used',
      'return list.map(function () { return arguments.length * this.factor / 3; });',
      'return list.map(function () { return arguments.length * this.factor / 3; }.bind(this));',
    ],
    [
      'binds a generator',
      'return [...list.map(function* () { yield this.factor; })[0]];',
      'return [...list.map(function* () { yield this.factor; }.bind(this))[0]];',
    ],
    [
      'keeps a comment',
      'return list.map(function /* each */ () { return this.factor; });',
      'return list.map(function /* each */ () { return this.factor; }.bind(this));',
    ],
    [
      'reaches through two callbacks',
      'return list.flatMap(function () { return list.map(function () { return this.factor; }); });',
      'return list.flatMap(() => { return list.map(() => { return this.factor; }); });',
    ],
    [
      'is an alias for a declaration',
      'return [size()];\n    function size() { return this.factor; }',
      'const self = this;\n    return [size()];\n    function size() { return self.factor; }',
      'function size',
    ],
    [
      'is an alias where the function calls itself',
      'return list.map(function down(n) { return n ? down(n - 1) : this.factor; });',
      'const self = this;\n    return list.map(function down(n) { return n ? down(n - 1) : self.factor; });',
      'function down',
    ],
  ]) {
    reports(title, inClass(body), { at, fixed: inClass(fixed), before: 'throws TypeError', after });
  }

  reports(
    'binds in ES5',
    'function A() {\n  this.n = 2;\n  console.log([1].map(function () { return this.n; }));\n}\nnew A();\n',
    {
      at: 'function',
      fixed:
        'function A() {\n  this.n = 2;\n  console.log([1].map(function () { return this.n; }.bind(this)));\n}\nnew A();\n',
      before: '[ undefined ]',
      after: '[ 2 ]',
    },
  );
  reports(
    'binds where this is declared',
    {
      'main.ts':
        'class A { n = 2; m() { return [1].map(function (this: A) { return this.n; }); } }\nconsole.log(new A().m());\n',
    },
    {
      at: 'function',
      fixed:
        'class A { n = 2; m() { return [1].map(function (this: A) { return this.n; }.bind(this)); } }\nconsole.log(new A().m());\n',
      after: '[ 2 ]',
    },
  );
  reports(
    'keeps a return type',
    {
      'main.ts':
        'class A { n = 2; m() { return [1].map(async function <T>(_: T): Promise<number> { return this.n; }); } }\n',
    },
    {
      at: 'async function',
      fixed:
        'class A { n = 2; m() { return [1].map(async <T>(_: T): Promise<number> => { return this.n; }); } }\n',
    },
  );
  reports(
    'makes its alias after super()',
    `
    class A extends Object {
      constructor() {
        super();
        this.n = 2;
        function show() { console.log(this.n); }
        show();
      }
    }
    new A();`,
    { at: 'function show', before: 'throws TypeError', after: '2' },
  );
  reports(
    'is none before super()',
    'class A extends B { n = 1; constructor() { super([1].map(function () { return this.n; })); } }',
    { at: 'function', refuses: 'super()' },
  );
  reports(
    'calls a shared function on this',
    `function size(n) { return n * this.factor; }\n${inClass('return [size(1), ...list.map(size)];')}`,
    {
      at: ['size', 'size'],
      fixed: `function size(n) { return n * this.factor; }\n${inClass('return [size.call(this, 1), ...list.map(size.bind(this))];')}`,
      before: '[ NaN, NaN ]',
      after: '[ 3, 3 ]',
    },
  );
});

describe('a function is left alone', () => {
  for (const [title, body] of Object.entries({
    'with a thisArg': 'list.forEach(function () { this.grow(); }, this);',
    'with a trailing context': '_.each(list, function () { this.grow(); }, this);',
    'when bound': 'setTimeout(function () { this.grow(); }.bind(this));',
    'when called on this': 'function f() { this.grow(); } f.call(this);',
    'as a constructor': 'function Row() { this.factor = 1; } return new Row();',
    'as a method of another object':
      'return { factor: 1, size: function () { return this.factor; } };',
    'that uses its emitter': 'list.on("end", function () { this.removeAllListeners(); });',
    'that uses its element': '$(list).map(function () { return this.factor; });',
    'that uses both self and this':
      'const self = this; visit(list, function () { self.factor += this.factor; });',
    'that uses members which the owner lacks':
      'visit(list, function () { return this.factor + this.depth; });',
    "that the owner's own method runs": 'this.visit(function () { this.grow(); });',
    'that uses the builder which runs it': 'list.grow(function () { this.grow(); });',
    'that uses its Timeout': 'setInterval(function () { this.unref(); });',
    'that fetches the global object': 'return (function () { return this; })();',
    'that forwards its receiver': 'return function () { return list.apply(this, arguments); };',
  })) {
    silent(title, inClass(body));
  }

  silent(
    'at the top of a script',
    '(function () { this.Library = {}; (function () { this.Other = {}; })(); })();',
  );
  silent(
    'that means the window',
    'function A() { setTimeout(function () { this.location.reload(); }); }',
  );
  silent(
    'whose socket has the same method',
    'class A { send() {} open(ws) { ws.on("open", function () { this.send(); }); } }',
  );
  silent(
    'in a table of handlers',
    'function A() { this.n = 1; } A.prototype.keys = { up: function () { this.n++; } }; A.prototype.go = function (k) { this.keys[k].call(this); };',
  );
});

describe('a function on `this`', () => {
  const timer = (use) =>
    `function Timer() {\n  this.ticks = 0;\n  this.tick = function () { this.ticks += 1; };\n  ${use}\n}\nnew Timer();\n`;
  silent('that is only called as a method', timer('this.tick();'));
  reports(
    'that is handed on is reported once',
    timer('setTimeout(this.tick); [1].forEach(this.tick);'),
    { at: 'function' },
  );
  reports(
    'that is also called as a method is reported where it is handed on',
    timer('this.tick(); setTimeout(this.tick);'),
    { at: 'this.tick' },
  );
});

reports(
  'a bound copy lacks the properties of its method',
  'function Job() { this.id = 1; }\nJob.prototype.run = function () { return this.id; };\nJob.prototype.run.label = "run";\nqueue.subscribe(new Job().run);',
  { at: 'run', assumes: 'nothing reads a property of `run`' },
);

describe('an async method that TypeScript and then Babel have compiled', () => {
  const compiled = (receiver) => `
    function _regeneratorRuntime() { return { mark: function (fn) { return register(fn), fn; } }; }
    function __awaiter(self, body) { return drive(body.apply(self)); }
    function Clock() { this.zone = ''; }
    Clock.prototype.load = function () {
      return __awaiter(${receiver}, _regeneratorRuntime().mark(function () { this.zone = 'UTC'; }));
    };
  `;
  silent('keeps its receiver', compiled('this'));
  reports('is followed through `mark`', compiled('void 0'), { at: 'function' });
});

describe('a callee that shows that it sets `this`', () => {
  const inMethod = (code) =>
    `const widget = { size: 1, init() {}, load(table, tasks, job) { ${code} } };`;
  silent(
    'a test without a parameter',
    inMethod('table.columns().every(function () { this.init(); });'),
  );
  silent(
    'a test that ignores its parameter',
    inMethod('table.columns().every(function (index) { this.init(); });'),
  );
  silent(
    "Bluebird's `bind`",
    inMethod(
      'Bluebird.bind(this).return(table).reduce(function (sum) { return sum + this.size; }, 0);',
    ),
  );
  silent(
    'its object once more, as the context',
    inMethod("job.trigger('save', function () { this.init(); }, job, 1);"),
  );
  silent(
    'a method of its object',
    'class Site { setConfig() {} load(tasks) { tasks.addTask(1); tasks.addGroup(function () { this.setConfig(); this.addTask(2); }); } }',
  );
  silent(
    'a result that is given the receiver',
    'class App { a() { this.ready = true; } load() { const picked = env.select({ on: this.a }); picked.call(this); } }',
  );
  reports(
    'is not a mapping, which may ignore its item',
    inMethod('table.slots().map(function () { return this.init(); });'),
    { at: 'function' },
  );
  reports(
    'is not a test with a parameter',
    inMethod('table.columns().every(function (each) { return each > this.size; });'),
    { at: 'function' },
  );
});
