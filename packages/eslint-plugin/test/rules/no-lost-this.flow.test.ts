import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-lost-this', { unseenCalls: true });

/** A class whose method `go` holds `code`. */
const inKiln = (code, before = '') =>
  `${before}\nclass Kiln { heat = 1; maxHeat = 9; fire() { return this.heat; } go(key) { ${code} } }\n`;

const DEBOUNCE =
  'function calm(f) { return function (...all) { setTimeout(() => f.apply(this, all)); }; }';
const LISTEN =
  'function listen(target, f, context) { if (context) f = f.bind(context); target.addEventListener("x", f); }';

describe('a method is followed', () => {
  for (const [title, [code, before]] of Object.entries({
    'into a map': ['new Map([["a", this.fire]]).get(key)();'],
    'into a map that is filled later': [
      'this.table = new Map(); this.table.set("a", this.fire); this.table.get(key)();',
    ],
    'into a queue': ['this.jobs = []; this.jobs.push(this.fire); this.jobs.shift()();'],
    'through the entries of a table': [
      'for (const [type, f] of Object.entries({ click: this.fire })) door.on(type, f);',
    ],
    'into a map of events': ['const events = { click: this.fire }; $(door).on(events);'],
    'into options that are destructured': [
      'retry({ task: this.fire });',
      'function retry({ task }) { return task(); }',
    ],
    'into the options of a library': ['query({ load: this.fire });'],
    'into a rest parameter': [
      'all(this.fire);',
      'function all(...steps) { steps.forEach((step) => step()); }',
    ],
    'through a wrapper that passes its receiver on': ['setTimeout(calm(this.fire));', DEBOUNCE],
    'into a helper whose context is left out': ['listen(door, this.fire);', LISTEN],
    'through a proxy that has no context': ['$(door).on("x", $.proxy(this.fire));'],
    'into a subscription that is kept': ['this.unsubscribe = store.watch(this.fire);'],
    'into an effect of a saga': ['call(this.fire);', 'import { call } from "redux-saga/effects";'],
  })) {
    reports(title, inKiln(code, before), { at: 'this.fire' });
  }

  reports('out of a method', `${inKiln('return this.fire;')} new Kiln().go()();`, {
    at: 'this.fire',
  });
  reports('under a computed key', inKiln('const f = this[`fi${key}`]; f();'), {
    at: 'this[`fi${key}`]',
    assumes: 'exists',
  });
  reports(
    'past a mixin',
    'const Warm = (Base) => class extends Base { m() { return this.n; } }; class A extends Warm(Object) {} setTimeout(new A().m);',
    { at: 'm' },
  );
  reports(
    'past an unreadable base, in a class that binds by hand',
    'import B from "./gone.js"; class A extends B { a = () => 1; m() { this.a(); } go() { setTimeout(this.m); } }',
    { at: 'this.m' },
  );
  reports(
    'out of a factory',
    `${inKiln('')} export function make() { const kiln = new Kiln(); return { fire: kiln.fire }; }`,
    { at: 'kiln.fire' },
  );
  reports('into a default export', `${inKiln('')} export default new Kiln().fire;`, {
    at: 'fire',
    message: 'exported alone',
  });
  reports(
    'into a destructured parameter',
    `${inKiln('')} function use({ fire }) { fire(); } use(new Kiln());`,
    { at: 'fire' },
  );
  reports(
    'of a subject',
    'import { Subject } from "rxjs"; const news = new Subject(); feed.subscribe(news.next);',
    { at: 'news.next' },
  );

  for (const [title, [code, before]] of Object.entries({
    'a map whose entries are given a receiver': [
      'new Map([["a", this.fire]]).get(key).call(this);',
    ],
    'a key of a cache': ['cache.get(this.fire);'],
    'a key of a map': ['new Map().set(this.fire, 1);'],
    'another item of the list': ['const pair = [key, this.fire]; pair[0](); pair[1].call(this);'],
    'a table that is bound in place': [
      'const t = { a: this.fire }; t[key] = t[key].bind(this); const f = t[key]; f();',
    ],
    'options that get their scope later': [
      'const options = { callback: this.fire }; options.scope = this; request(options);',
    ],
    'options with a scope further in': [
      'panel({ items: [{ handler: this.fire }], defaults: { scope: this } });',
    ],
    'a wrapper that is called on the owner': ['calm(this.fire).call(this); calm(key)();', DEBOUNCE],
    'a helper that gets its context': ['listen(door, this.fire, this);', LISTEN],
    'a helper that listens to the owner': ['listen(this, this.fire);', LISTEN],
    'an object that has the members too': ['draw({ heat: 2, fire: this.fire });'],
  })) {
    silent(title, inKiln(code, before));
  }
  silent(
    'a mixin over a base that binds',
    `class Base { constructor() { for (const key of keys) this[key] = this[key].bind(this); } }
     const Warm = (B) => class extends B {}; class A extends Warm(Base) { m() { return this.n; } } setTimeout(new A().m);`,
  );
});

describe('a function is found', () => {
  for (const [title, code] of Object.entries({
    'in options': 'chart({ label: function () { return this.maxHeat; } });',
    'in an iterator': 'return { next: function () { return this.heat; } };',
    'in a table that is called through': 'const t = { a: function () { this.fire(); } }; t[key]();',
    'as a result': 'return function () { return this.maxHeat; };',
    'in a loop that names its item': '$.each(key, function (index, item) { this.heat += item; });',
    'that only passes this on': 'key.forEach(function (item) { cache.set(item, this); });',
  })) {
    reports(title, inKiln(code), { at: 'function' });
  }

  reports(
    'that uses what Vue provides',
    'export default { mounted() { load().then(function () { this.$emit("done"); }); } };',
    { at: 'function' },
  );
  reports(
    'that uses both receivers',
    inKiln('$(door).on("x", function () { this.fire($(this)); });'),
    { at: 'function', refuses: 'also use' },
  );
  reports(
    'on the prototype of a class that is out of view',
    `module.exports = function (Shell) {
       Shell.prototype.quit = function () {};
       Shell.prototype.run = function () { ask(function () { this.quit(); }); };
     };`,
    { at: 'function' },
  );

  for (const [title, code] of Object.entries({
    'an option that reads a common name': 'chart({ label: function () { return this.heat; } });',
    'a literal with members of its own':
      'use({ data: { maxHeat: 1 }, methods: { f() { return this.maxHeat; } } });',
    'a callback of the object that a chain starts with':
      'tween({ maxHeat: 0 }).onUpdate(function () { draw(this.maxHeat); });',
    'a handler that reads what its target was given':
      'key.heat = 2; key.onclick = function () { draw(this.heat); };',
    'a callback that reads a member of some third object':
      'addCheck(function () { this.fire(this._subject); });',
    'a loop that takes only the index': '$.each(key, function (index) { this.heat = index; });',
  })) {
    silent(title, inKiln(code));
  }
});

describe('the repair leaks no listener', () => {
  const BELL =
    'const door = new EventTarget(); const knock = () => door.dispatchEvent(new Event("x"));';
  const RING = 'ring() { console.log(this.tone); }';

  reports(
    'that one expression adds and removes',
    `${BELL} class Bell { tone = 'a'; ${RING} set(on) { door[on ? 'addEventListener' : 'removeEventListener']('x', this.ring); } }
     const bell = new Bell(); bell.set(true); knock(); bell.set(false); knock();`,
    { at: 'this.ring', before: 'undefined', after: 'a' },
  );
  reports(
    'that one call adds and the next removes',
    `${BELL} const bell = { tone: 'a', ${RING} };
     function set(on) { if (on) door.addEventListener('x', bell.ring); else door.removeEventListener('x', bell.ring); }
     set(true); knock(); set(false); knock();`,
    { at: 'bell.ring', after: 'a' },
  );
  reports(
    'that is added while the base class is constructed',
    `${BELL} class Base { constructor() { this.open(); } }
     class Bell extends Base {
       tone = 'a'; ${RING} open() { door.addEventListener('x', this.ring); } close() { door.removeEventListener('x', this.ring); }
     }
     const bell = new Bell(); knock(); bell.close(); knock();`,
    { at: 'this.ring', after: 'a' },
  );
  reports(
    'that a subclass in another file removes',
    {
      'bell.cjs': `module.exports = class { constructor() { this.tone = 'a'; } ${RING}
        open(door) { door.addEventListener('x', this.ring); } };`,
      'main.cjs': `${BELL} class Gong extends require('./bell.cjs') { close() { door.removeEventListener('x', this.ring); } }
        const gong = new Gong(); gong.open(door); knock(); gong.close(); knock();`,
    },
    { at: 'this.ring', after: 'a' },
  );
  reports(
    'that another file removes from a shared object',
    {
      'bell.js': `export const bell = { tone: 'a', ${RING} }; addEventListener('x', bell.ring);`,
      'main.js': `import { bell } from './bell.js'; removeEventListener('x', bell.ring);`,
    },
    { at: 'bell.ring', refuses: 'main.js:1' },
  );
});

silent(
  'a returned wrapper that a list also keeps',
  `function cache(render, parent) {
    function cached() { render.apply(this, arguments); }
    parent.children.push(cached);
    return cached;
  }
  class Bar { constructor(parent) { this.el = make(); this.draw = cache(this.paint, parent); this.draw(); } paint() { this.el.show(); } }`,
);

const line = (replace) =>
  `function Line(socket) {
    this.log = open();
    this.socket = socket;
    function idle() { this.log.warn('idle'); }
    this.onData = idle;
  }
  Line.prototype.start = function (quiet) { ${replace} this.socket.on('data', this.onData); };
  Line.prototype.poke = function () { this.onData(); };`;
silent('a placeholder that is replaced before it is handed on', line('this.onData = () => {};'));
reports(
  'a placeholder that is replaced on one path only',
  line('if (quiet) this.onData = () => {};'),
  { at: 'idle' },
);

const menu = (setUp) =>
  `import { Base } from 'widgets';
  class Menu extends Base { open() { ${setUp} this.events.on(window, 'blur', this.hide); } hide() { this.close(); } close() {} }`;
silent('an inherited manager of listeners', menu(''));
reports('a manager that is made without the owner', menu('this.events = new Events();'), {
  at: 'this.hide',
});

const model = (section) =>
  `const Cart = types.model({}).${section}((self) => ({ add() { this.save(); }, save() {}, start() { setTimeout(this.add); } }));`;
silent('an action of a state tree', model('actions'));
reports('a literal that any other callback returns', model('map'), { at: 'this.add' });

const sprite = (body) =>
  `class Sprite { frame = 0; next() { this.frame += 1; } start(scene) { ${body} } }`;
const onSignal = (args) =>
  sprite(`this.timer = new Timer(); this.timer.ticked.add(${args}); keep(this.timer);`);
const TIMER =
  'class Timer { constructor() { this.ticked = makeSignal(); } }\nfunction keep(timer) { track(timer); }\n';
silent('a signal that is given the owner too', TIMER + onSignal('this.next, this'));
reports('a signal that is given the method alone', TIMER + onSignal('this.next'), {
  at: 'this.next',
});
silent(
  'a composed function that is bound as a whole',
  sprite("this.onKey = compose(isActive, this.next).bindAs(this, 'onKey');"),
);

const compiled = (statement) =>
  `var Sprite = (function (_Base) {
    _inherits(Sprite, _Base);
    function Sprite() { var _this = _Base.call(this) || this; _this.frame = 0; ${statement} return _this; }
    Sprite.prototype.next = function () { this.frame += 1; };
    return Sprite;
  })(EventTarget);`;
const SELF = '_assertThisInitialized(_this)';
reports('a method that a compiled constructor hands on', compiled('watch(_this.next);'), {
  at: '_this.next',
});
silent(
  'a compiled constructor that hands on its instance too',
  compiled(`watch(_this.next, ${SELF}, 1);`),
);
silent(
  'a compiled constructor that has its methods bound',
  compiled(`(0, _autoBind.default)(${SELF}); watch(_this.next);`),
);
silent(
  'the same, as SWC writes it',
  compiled("bindAll(_assert_this_initialized(_this), 'next'); watch(_this.next);"),
);

describe('a bound copy is another function', () => {
  const view = (body) => ({
    'main.jsx': `class View extends React.Component { rows = []; load() { this.setState(this.rows); } ${body} }`,
  });
  const assumes = 'on each render';
  reports(
    'for a hook that depends on it',
    view('use() { const { load } = this; useEffect(() => { load(); }, [load]); }'),
    { at: 'load', assumes },
  );
  reports('for a ref that sets state', view('render() { return <div ref={this.load} />; }'), {
    at: 'this.load',
    fixed: view('render() { return <div ref={this.load} />; }')['main.jsx'].replace(
      'rows =',
      'constructor(...args) { super(...args); this.load = this.load.bind(this); } rows =',
    ),
  });
  const ADD = "on() { const { load } = this; bus.on('x', load); }";
  const refuses = 'would not find a bound copy';
  reports(
    'for a removal through a pattern',
    view(`${ADD} off() { const { load } = this; bus.off('x', load); }`),
    { at: 'load', refuses },
  );
  reports(
    'for a removal of what a pattern added',
    view(`${ADD} off() { bus.off('x', this.load); }`),
    { at: 'load', refuses },
  );
  silent("for Lodash's `pull`", view('forget(hooks) { _.pull(hooks, this.load); }'));
  reports(
    'for `unwatchFile`',
    `const fs = require('node:fs');
    class Config {
      changed() { this.reload(); }
      reload() {}
      start() { fs.watchFile(__filename, { persistent: false }, this.changed); return this; }
      stop() { const watcher = fs.watchFile(__filename, { persistent: false }, () => {}); fs.unwatchFile(__filename, this.changed); return watcher; }
    }
    console.log(new Config().start().stop().listenerCount('change'));`,
    { at: 'this.changed', before: '1', after: '1' },
  );
});

silent(
  'a timer that keeps its count on itself',
  'function Clock() { this.n = 0; setInterval(function () { this.n = (this.n || 0) + 1; if (this.n > 2) clearInterval(this); }, 1); }',
);
