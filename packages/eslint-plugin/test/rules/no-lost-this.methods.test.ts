import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-lost-this', { unseenCalls: true });

const LAMP = `class Lamp { watts = 40; glow() { return this.watts; } } const lamp = new Lamp();`;
const withLamp = (code) => `${LAMP}\n${code}\n`;

describe('a detached method is found', () => {
  for (const [title, code] of Object.entries({
    'as a promise handler': 'Promise.resolve().then(lamp.glow);',
    'on a promise that we cannot see': 'load().catch(lamp.glow);',
    'in a branch': 'setTimeout(late ? lamp.glow : () => {});',
    'handed to a library': 'import { route } from "router"; route("/", lamp.glow);',
    'as a callback option': '$.ajax({ url, success: lamp.glow });',
    'in a handler slot': 'document.body.onclick = lamp.glow;',
    'as a listener of the window': 'window.addEventListener("resize", lamp.glow);',
    'stored and called bare': 'const f = lamp.glow, g = f; g();',
    'as a default value': 'function run(f = lamp.glow) { return f(); }',
    'in a list that is run': 'const steps = [lamp.glow]; steps.forEach((step) => step());',
    'through a wrapper': 'import debounce from "debounce"; setTimeout(debounce(lamp.glow, 5));',
    'through two helpers':
      'const inner = (f) => f(); const outer = (f) => inner(f); outer(lamp.glow);',
    'when a helper gets no context':
      'function each(f, context) { f.call(context); } each(lamp.glow);',
    'as the initial value of reduce is no context': '[1].reduce(lamp.glow, lamp);',
    "as Node's emitter takes no context":
      'import { EventEmitter } from "events"; new EventEmitter().on("x", lamp.glow, lamp);',
    'in a table that is indexed': 'const table = { on: lamp.glow }; table[key]();',
    'in a list for a library': 'async.series([lamp.glow], done);',
    'kept and called by another object':
      'class Timer { constructor(f) { this.f = f; } fire() { this.f(); } } new Timer(lamp.glow);',
    'exported alone': 'export const glow = lamp.glow;',
    'exported from CommonJS': 'module.exports = { glow: lamp.glow };',
    'returned and then called': 'const pick = () => lamp.glow; pick()();',
    'by an operator whose name ends in Error': 'source.pipe(catchError(lamp.glow));',
    'as a listener of the process': 'process.on("exit", lamp.glow);',
    'in a JSX handler': 'export const view = <button onClick={lamp.glow} />;',
  })) {
    reports(title, withLamp(code), { at: 'lamp.glow', message: '`glow` uses `this.watts`' });
  }

  for (const [title, code] of Object.entries({
    'an alias of this': 'm() { const self = this; return () => self.n; }',
    'a destructured this': 'm() { const { n } = this; return n; }',
    super: 'm() { return super.toString(); }',
    'a computed key': 'm(key) { return this[key]; }',
    'a helper that it passes this to': 'm() { return read(this); }',
    'a compiled async body':
      'm() { return __awaiter(this, void 0, void 0, function* () { return this.n; }); }',
    'a WeakMap': 'm() { return state.get(this); }',
  })) {
    const helpers = 'const state = new WeakMap(); function read(a) { return a.n; }';
    reports(`that needs ${title}`, `${helpers} class A { n = 1; ${code} } setTimeout(new A().m);`, {
      at: 'm',
    });
  }

  reports(
    'in a React class',
    'class A extends React.Component { hit() { this.setState({}); } render() { return <Row onHit={this.hit} />; } }',
    { at: 'this.hit' },
  );
  reports(
    'in a class compiled by Babel',
    `var A = (function () { function A() { _classCallCheck(this, A); this.n = 1; }
       _createClass(A, [{ key: "m", value: function m() { return this.n; } }, { key: "go", value: function go() { setTimeout(this.m); } }]);
       return A; })();`,
    { at: 'this.m' },
  );
  reports(
    'in a literal handed to a class helper',
    'Backbone.View.extend({ initialize() { this.model.on("change", this.render); }, render() { this.draw(); }, draw() {} });',
    { at: 'this.render' },
  );
  reports(
    'that a binding helper leaves out',
    'class A { n = 1; constructor() { _.bindAll(this, "a"); } a() {} m() { this.n++; } go() { setTimeout(this.m); } }',
    { at: 'this.m' },
  );
  reports(
    'that MobX does not bind',
    'class A { n = 1; constructor() { makeAutoObservable(this); } m() { this.n++; } go() { setTimeout(this.m); } }',
    { at: 'this.m' },
  );
  reports(
    'before the constructor binds it',
    'class A { n = 1; constructor() { setTimeout(this.m); this.m = this.m.bind(this); } m() { this.n++; } }',
    { at: 'this.m' },
  );
  reports(
    'that only a subclass implements',
    'class A { m() {} go() { setTimeout(this.m); } } class B extends A { n = 1; m() { this.n++; } }',
    { at: 'this.m' },
  );
  reports(
    'of an awaited object',
    `${LAMP} async function make() { return lamp; } const made = await make(); setTimeout(made.glow);`,
    { at: 'made.glow' },
  );
  reports(
    'of an injected object',
    `${LAMP} class Room { constructor(light) { setTimeout(light.glow); } } new Room(lamp);`,
    { at: 'light.glow' },
  );
  reports(
    'whose returned this is kept',
    'const a = { self() { return this; } }; console.log([1].map(a.self));',
    { at: 'a.self' },
  );
  reports(
    'inherited from another file, through a re-export',
    {
      'base.js': 'export default class Base { n = 1; m() { return this.n; } }',
      'index.js': 'export { default as Base } from "./base.js";',
      'main.js':
        'import { Base } from "./index.js"; class A extends Base { go() { setTimeout(this.m); } }',
    },
    { at: 'this.m' },
  );
  reports(
    "in a service under Angular's decorator",
    {
      'main.ts':
        'import { Injectable } from "@angular/core"; @Injectable() class A { n = 1; m() { this.n++; } go(s: Source) { s.subscribe(this.m); } }',
    },
    { at: 'this.m' },
  );
});

describe('a built-in is found', () => {
  reports('Set#has', 'const seen = new Set([1]);\nconsole.log([1, 2].filter(seen.has));\n', {
    at: 'seen.has',
    fixed: 'const seen = new Set([1]);\nconsole.log([1, 2].filter(seen.has.bind(seen)));\n',
    before: 'throws TypeError',
    after: '[ 1 ]',
  });
  reports('querySelector', 'const $ = document.querySelector;\n$("a");\n', {
    at: 'document.querySelector',
    fixed: 'const $ = document.querySelector.bind(document);\n$("a");\n',
  });
  reports('Web Crypto', 'const { randomUUID } = crypto;\nconsole.log(randomUUID().length);\n', {
    at: 'randomUUID',
    fixed:
      'const randomUUID = crypto.randomUUID.bind(crypto);\nconsole.log(randomUUID().length);\n',
    before: 'throws TypeError',
    after: '36',
  });
  reports('one that may be missing', 'const ask = document.exitFullscreen || fallback; ask();', {
    at: 'document.exitFullscreen',
    assumes: 'exists',
  });
  silent(
    'fetch that is bound for a browser, and bare for Node',
    'class Api { constructor(isNode) { if (isNode) this.send = fetch; else this.send = fetch.bind(self); } get() { this.send("/"); } }',
  );
  reports(
    'fetch as a method',
    'class Api { constructor() { this.send = fetch; } get() { return this.send("/"); } }\n',
    {
      at: 'fetch',
      message: 'Illegal invocation',
      fixed:
        'class Api { constructor() { this.send = fetch.bind(globalThis); } get() { return this.send("/"); } }\n',
    },
  );
  reports('one from a prototype', 'names.forEach(String.prototype.trim);', {
    at: 'String.prototype.trim',
    refuses: 'prototype',
  });
});

describe('the repair', () => {
  reports('binds at the use', withLamp('console.log([0].map(lamp.glow));'), {
    at: 'lamp.glow',
    fixed: withLamp('console.log([0].map(lamp.glow.bind(lamp)));'),
    before: 'throws TypeError',
    after: '[ 40 ]',
  });
  reports(
    'keeps an optional chain',
    withLamp('const room = { lamp };\nPromise.resolve().then(room?.lamp.glow).then(console.log);'),
    {
      at: 'room?.lamp.glow',
      fixed: withLamp(
        'const room = { lamp };\nPromise.resolve().then(room?.lamp.glow.bind(room?.lamp)).then(console.log);',
      ),
      before: 'throws TypeError',
      after: '40',
    },
  );
  reports(
    'binds super to this',
    withLamp(
      'class Spot extends Lamp { all() { return [0].map(super.glow); } }\nconsole.log(new Spot().all());',
    ),
    {
      at: 'super.glow',
      fixed: withLamp(
        'class Spot extends Lamp { all() { return [0].map(super.glow.bind(this)); } }\nconsole.log(new Spot().all());',
      ),
      before: 'throws TypeError',
      after: '[ 40 ]',
    },
  );
  reports(
    'runs a getter once',
    withLamp(
      'let reads = 0;\nconst room = { get lamp() { reads++; return lamp; } };\nconsole.log([0].map(room.lamp.glow), reads);',
    ),
    {
      at: 'room.lamp.glow',
      fixed: withLamp(
        'let reads = 0;\nconst room = { get lamp() { reads++; return lamp; } };\nconsole.log([0].map(((owner) => owner.glow.bind(owner))(room.lamp)), reads);',
      ),
      after: '[ 40 ] 1',
    },
  );
  reports(
    'evaluates a call once, in ES5',
    'function make() { return { n: 1, m: function () { return this.n; } }; }\nconsole.log([0].map(make().m));\n',
    {
      at: 'm',
      fixed:
        'function make() { return { n: 1, m: function () { return this.n; } }; }\nconsole.log([0].map((function (owner) { return owner.m.bind(owner); })(make())));\n',
      before: '[ undefined ]',
      after: '[ 1 ]',
    },
  );
  reports(
    'takes a method out of a pattern',
    withLamp('const { glow: shine, watts } = lamp;\nconsole.log(shine(), watts);'),
    {
      at: 'glow',
      fixed: withLamp(
        'const { watts } = lamp, shine = lamp.glow.bind(lamp);\nconsole.log(shine(), watts);',
      ),
      before: 'throws TypeError',
      after: '40 40',
    },
  );
  reports('replaces a null receiver', withLamp('console.log(lamp.glow.apply(null, []));'), {
    at: 'lamp.glow',
    fixed: withLamp('console.log(lamp.glow.apply(lamp, []));'),
    before: 'throws TypeError',
    after: '40',
  });
  reports(
    'forwards one argument to a variadic built-in',
    'const all = [];\n[7, 8].forEach(all.push);\nconsole.log(all);\n',
    {
      at: 'all.push',
      fixed: 'const all = [];\n[7, 8].forEach((item) => all.push(item));\nconsole.log(all);\n',
      before: 'throws TypeError',
      after: '[ 7, 8 ]',
    },
  );
  reports(
    'asks before it hides the index',
    'const till = { sum: 0, add(n, times = 1) { this.sum += n * times; } };\n[5].forEach(till.add);\nconsole.log(till.sum);\n',
    { at: 'till.add', assumes: 'index', before: '0', after: '5' },
  );
  reports(
    'keeps the types',
    {
      'main.ts':
        'class Box<T> { items: T[] = []; put(item: T) { return this.items.push(item); } }\nconst box = new Box<number>();\nconsole.log([4].map(box.put));\n',
    },
    { at: 'box.put', after: '[ 1 ]' },
  );
  reports(
    'is none for a parameter',
    { 'main.ts': `${LAMP} function show({ glow }: Lamp) { glow(); }` },
    { at: 'glow', refuses: 'no name' },
  );
  reports(
    'is none when another receiver is given too',
    withLamp('const f = lamp.glow; f.call(other); f();'),
    { at: 'lamp.glow', refuses: 'override' },
  );
});

describe('a method is left alone', () => {
  for (const [title, code] of Object.entries({
    'with a thisArg': '[1].map(lamp.glow, lamp); Array.from([1], lamp.glow, lamp);',
    'with a trailing context':
      'bus.on("x", lamp.glow, lamp); _.each(list, lamp.glow, lamp); later(lamp, lamp.glow);',
    'with a context option':
      '$.ajax({ context: lamp, success: lamp.glow }); $.ajax({ context: lamp }).then(lamp.glow);',
    'on a promise bound to it': 'load().bind(lamp).then(lamp.glow);',
    'when bound later': 'let f = lamp.glow; f = f.bind(lamp); setTimeout(f);',
    'when bound by a library': 'setTimeout($.proxy(lamp.glow, other));',
    'when wrapped and stored back':
      'import debounce from "debounce"; lamp.slow = debounce(lamp.glow); lamp.slow();',
    'when promisified and bound':
      'import { promisify } from "util"; promisify(lamp.glow).call(lamp);',
    'when its own object takes it': 'lamp.on("x", lamp.glow); lamp.defer(lamp.glow);',
    'by a helper made for it':
      'const events = new Handler(lamp); events.listen(el, "x", lamp.glow);',
    'when inspected':
      'console.log(lamp.glow); assert.equal(lamp.glow, f); isFunction(lamp.glow); Reflect.getMetadata("k", lamp.glow);',
    'as the start of a stack trace': 'throw new AssertionError(message, props, lamp.glow);',
    'as a dependency': 'useEffect(() => {}, [lamp.glow]);',
    'in a template': 'html`<a @click=${lamp.glow}></a>`;',
    'when borrowed':
      'const torch = { watts: 1, glow: lamp.glow }; torch.glow(); Torch.prototype.glow = Lamp.prototype.glow;',
    'when a helper only looks at it': 'function arity(f) { return f.length; } arity(lamp.glow);',
    'on another object of its class': 'const other = new Lamp(); other.on("x", lamp.glow);',
  })) {
    silent(title, withLamp(code));
  }

  for (const [title, members] of Object.entries({
    'that tests this': 'm() { return this ? this.n : 0; }',
    'that reads this optionally': 'm() { return this?.n; }',
    'that only returns this': 'm() { return this; }',
    'that only forwards this': 'm() { return f.apply(this, arguments); }',
    "that is a getter's bound result": 'get m() { return this.k.bind(this); } k() { this.n++; }',
    'bound by what the constructor calls':
      'constructor() { this.init(); } init() { this.m = this.m.bind(this); } m() { this.n++; }',
    'bound in a field': 'm = this.m.bind(this); m() { this.n++; }',
    'bound by bindAll': 'constructor() { _.bindAll(this, ["m"]); } m() { this.n++; }',
    'bound by autoBind': 'constructor() { autoBind(this); } m() { this.n++; }',
    'bound by an annotation of MobX':
      'constructor() { makeObservable(this, { m: action.bound }); } m() { this.n++; }',
    'given to something unknown by the constructor':
      'constructor() { prepare(this); } m() { this.n++; }',
  })) {
    silent(title, `class A { n = 1; ${members} go() { setTimeout(this.m); } }`);
  }

  silent('bound by a helper in another file', {
    'tie.js':
      'export function tie(self, names) { for (const name of names) self[name] = self[name].bind(self); }',
    'main.js':
      'import { tie } from "./tie.js"; class A { n = 1; constructor(names) { tie(this, names); } m() { this.n++; } go() { setTimeout(this.m); } }',
  });
  silent(
    'that a subclass replaces by an arrow',
    'class A { n = 1; m() { this.n++; } go() { setTimeout(this.m); } } class B extends A { m = () => {}; }',
  );
  silent('bound by its base class', {
    'base.js':
      'export class Base { constructor() { for (const key of methodsOf(this)) this[key] = this[key].bind(this); } }',
    'main.js':
      'import { Base } from "./base.js"; class A extends Base { n = 1; m() { this.n++; } go() { setTimeout(this.m); } }',
  });
  silent('in a file that does not parse', {
    'a.txt': '',
    'main.js':
      'import { a } from "./a.txt"; import { b } from "./gone.js"; setTimeout(a.m); setTimeout(b.m);',
  });
  silent(
    "in React's createClass",
    'React.createClass({ hit() { this.setState({}); }, render() { return <a onClick={this.hit} />; } });',
  );
  silent(
    'that is written for its element',
    'const tabs = { pick() { this.classList.add("on"); } }; el.addEventListener("click", tabs.pick);',
  );
  silent(
    'among its own steps',
    'class A { n = 1; m() { this.n++; } go() { this.steps.push(this.m); } }',
  );
  silent(
    'that the platform binds',
    'const { format } = new Intl.NumberFormat(); format(1); [1].sort(new Intl.Collator().compare);',
  );
  silent(
    'that is uncurried',
    'const slice = uncurry([].slice), has = callBound(Object.prototype.hasOwnProperty);',
  );
  silent(
    "among Node's timers",
    'require("fs"); const clock = { setTimeout, fetch }; clock.setTimeout(f); clock.fetch(url);',
  );
  silent(
    'named in bindingHelpers',
    'class A { n = 1; constructor() { kit.tie(this, 1); } m() { this.n++; } go() { setTimeout(this.m); } }',
    { options: { bindingHelpers: ['kit.tie'] } },
  );
  silent('named in receiverSettingCallers', withLamp('schedule(lamp.glow);'), {
    options: { receiverSettingCallers: ['schedule'] },
  });
});

reports(
  'a callee that files the function under its name',
  `const commands = {};
  function register(command) { commands[command.name] = () => command(); }
  class Editor { lines = []; clear() { this.lines.length = 0; } }
  const editor = new Editor();
  register(editor.clear);`,
  { at: 'editor.clear', assumes: '"bound clear"' },
);

const zoom = (setUp, after = '') =>
  `class Zoom { constructor() { this.level = 1; ${setUp} } step() { this.level += 1; } start() { setTimeout(this.step); } }\n${after}`;

silent('a binder that takes the names first', zoom("bindAll(['step'], this);"));
silent(
  'a binder in view that takes a list of any kind first',
  zoom(
    'bindMethods(NAMES, this);',
    'function bindMethods(names, owner) { for (const name of names) owner[name] = owner[name].bind(owner); }',
  ),
);
reports('a binder that takes other names first', zoom("bindAll(['start'], this);"), {
  at: 'this.step',
});

for (const [compiler, call] of Object.entries({
  Babel: '[_initProto] = helpers.applyDecs2305(Zoom, [[bound, 2, "step"]], []).e;',
  TypeScript:
    '__esDecorate(Zoom, null, _step_decorators, { kind: "method", name: "step" }, null, _extra);',
  esbuild: '__decorateElement(_init, 1, "step", _step_dec, Zoom);',
  SWC: '_ts_decorate([bound], Zoom.prototype, "step", null);',
})) {
  silent(`a decorator as ${compiler} compiles it`, zoom('', call));
  reports(
    `a decorator on another method, as ${compiler} compiles it`,
    zoom('', call.replace('"step"', '"start"')),
    { at: 'this.step' },
  );
}
