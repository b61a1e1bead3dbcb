import { describe, expect, test } from 'vitest';
import { examine, testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-unpatchable-module');

const PAIR = "function unit() { return 'm'; }\nfunction show() { return 3 + unit(); }";
const PATCH = "Ruler.unit = function () { return 'ft'; };\nconsole.log(Ruler.show());";
const PATCHED = { before: '3m', after: '3ft' };
const iife = (body) => `var Ruler = (function () {\n${body}\n})();\n${PATCH}\n`;

describe('shapes', () => {
  reports(
    'a returned literal gets a name',
    `
    var Ruler = (function () {
      function unit() { return 'm'; }
      function show() { return 3 + unit(); }
      // The public face.
      return {
        unit: unit,
        show: show
      };
    })();
    Ruler.unit = function () { return 'ft'; };
    console.log(Ruler.show());
  `,
    {
      at: 'unit: unit',
      message: 'changes nothing for `show`',
      fixed: `
      var Ruler = (function () {
        function unit() { return 'm'; }
        function show() { return 3 + api.unit(); }
        // The public face.
        var api = {
          unit: unit,
          show: show
        };
        return api;
      })();
      Ruler.unit = function () { return 'ft'; };
      console.log(Ruler.show());
    `,
      ...PATCHED,
    },
  );

  const shapes = {
    'an object in a variable': [
      iife(`var ruler = { unit: unit, show: show };\nreturn ruler;\n${PAIR}`),
      'unit: unit',
    ],
    'members one by one': [
      iife(`var ruler = {};\n${PAIR}\nruler.show = show;\nruler.unit = unit;\nreturn ruler;`),
      'ruler.unit',
    ],
    'a function as the object': [
      iife(`function ruler() {}\n${PAIR}\nruler.unit = unit;\nruler.show = show;\nreturn ruler;`),
      'ruler.unit',
    ],
    'a sealed literal': [iife(`${PAIR}\nreturn Object.seal({ unit, show });`), 'unit'],
    'a literal copied onto a function': [
      iife(`${PAIR}\nreturn Object.assign(() => {}, { unit, show });`),
      'unit',
    ],
    'a literal copied onto a variable': [
      iife(`const ruler = {};\n${PAIR}\nObject.assign(ruler, { unit, show });\nreturn ruler;`),
      'unit',
    ],
    'a global': [
      `(function (root) {\n${PAIR}\nroot.Ruler = { unit, show };\n})(globalThis);\n${PATCH}`,
      'unit',
    ],
    'a global that is filled later': [
      `(function () {\n${PAIR}\nglobalThis.Ruler = {};\nRuler.unit = unit;\nRuler.show = show;\n})();\n${PATCH}`,
      'Ruler.unit',
    ],
    'a namespace parameter': [
      `var Ruler;\n(function (ns) {\n${PAIR}\nns.unit = unit;\nns.show = show;\n})(Ruler || (Ruler = {}));\n${PATCH}`,
      'ns.unit',
    ],
    'a UMD factory': [
      `(function (root, make) { root.Ruler = make(); })(globalThis, function () {\n${PAIR}\nreturn { unit, show };\n});\n${PATCH}`,
      'unit',
    ],
    'a UMD parameter': [
      `(function (root, fill) { fill(root.amd ? exports : (root.Ruler = {})); })(globalThis, function (lib) {\n${PAIR}\nlib.unit = unit;\nlib.show = show;\n});\n${PATCH}`,
      'lib.unit',
    ],
    'a name that a caller hides': [
      iife(
        "function unit() { return 'm'; }\nfunction show(ruler) { return 3 + unit(); }\nvar ruler = { unit, show };\nreturn ruler;",
      ),
      'unit',
    ],
  };
  for (const [title, [program, at]] of Object.entries(shapes))
    reports(title, program, { at, ...PATCHED });

  reports(
    'a quoted, renamed key',
    `
    const shop = (() => {
      const vat = () => 1
      const total = () => 10 + vat()
      return { 'sales-tax': vat, total }
    })()
    shop['sales-tax'] = () => 5
    const { total } = shop
    console.log(total())
  `,
    {
      at: "'sales-tax': vat",
      fixed: `
      const shop = (() => {
        const vat = () => 1
        const total = () => 10 + api['sales-tax']()
        const api = { 'sales-tax': vat, total }
        return api
      })()
      shop['sales-tax'] = () => 5
      const { total } = shop
      console.log(total())
    `,
      before: '11',
      after: '15',
    },
  );

  reports(
    'each call of a factory keeps its object',
    `function make() {\n${PAIR}\nreturn { unit, show };\n}\nvar Ruler = make(), other = make();\n${PATCH}\nconsole.log(other.show());`,
    { at: 'unit', after: '3ft\n3m' },
  );

  reports(
    'a script that patches its own global',
    `${PAIR}\nglobalThis.Ruler = { unit, show };\n${PATCH}`,
    { at: 'unit', assumes: 'top-level name', ...PATCHED },
  );

  const commonJs = (exporting) => ({
    'ruler.js': `${PAIR}\n${exporting}\n`,
    'main.js': `var Ruler = require('./ruler');\n${PATCH}\n`,
  });
  const options = { exports: true };
  silent('CommonJS exports by default', commonJs('module.exports = { unit, show };'));
  silent(
    "a bundler's exports by default",
    `(function (f) { f(exports); })(function (exports) {\n${PAIR}\nexports.unit = unit;\nexports.show = show;\n});`,
  );
  const namespace = (given) =>
    `(function (R) {\n${PAIR}\nR.unit = unit;\nR.show = show;\n})(${given});`;
  const compiled = {
    'a namespace that is exported in place': `export var R;\n${namespace('R || (R = {})')}`,
    'a namespace that is exported later': `var R;\n${namespace('R || (R = {})')}\nexport { R };`,
    'a namespace that is merged with a function': `function R() {}\n${namespace('R || (R = {})')}\nexports.R = R;`,
    'a namespace within another': `var A;\n(function (A) { var R;\n${namespace('R = A.R || (A.R = {})')}\n})(A = exports.A || (exports.A = {}));`,
  };
  for (const [title, program] of Object.entries(compiled)) {
    silent(`${title}, by default`, program);
    reports(title, program, { at: 'R.unit', options: { exports: true } });
  }
  const aliased = `var lib = module.exports = {};\n${PAIR}\nlib.ruler = { unit, show };`;
  silent('an object on an alias of the exports, by default', aliased);
  reports('an object on an alias of the exports', aliased, {
    at: 'unit',
    options: { exports: true },
  });
  reports('module.exports on request', commonJs('module.exports = { unit, show };'), {
    options,
    at: 'unit',
    ...PATCHED,
  });
  reports('exports on request', commonJs('exports.unit = unit;\nexports.show = show;'), {
    options,
    at: 'exports.unit',
    ...PATCHED,
  });
});

describe('prototypes', () => {
  const car = (
    body,
  ) => `function Car() {}\nCar.prototype = (function () {\nfunction wheels() { return 4; }\n${body}\nreturn { wheels: wheels, tyres: tyres };\n})();
var trike = new Car();\ntrike.wheels = function () { return 3; };\nconsole.log(trike.tyres(), new Car().tyres());\n`;
  const overridden = {
    at: 'wheels: wheels',
    message: 'through `this`',
    before: '4 4',
    after: '3 4',
  };
  reports('a call with `this`', car('function tyres() { return wheels.call(this, 1); }'), {
    ...overridden,
    fixed: car('function tyres() { return this.wheels(1); }'),
  });
  reports('a method that has not needed `this`', car('function tyres() { return wheels(); }'), {
    ...overridden,
    assumes: 'an instance as its `this`',
  });
  silent(
    'a helper with no instance at hand',
    car('function count() { return wheels(); }\nfunction tyres() { return count(); }'),
  );
});

describe('timing', () => {
  reports(
    'a call in the set-up stays direct',
    iife(`${PAIR}\nfunction init() { console.log(unit()); }\ninit();\nreturn { unit, show };`),
    { at: 'unit', after: 'm\n3ft' },
  );
  for (const early of [
    'show();',
    '[1].forEach(show);',
    'var all = { go: show }; all.go();',
    'var again = show; again();',
  ]) {
    reports(
      `a caller that also runs early: ${early}`,
      iife(`${PAIR}\n${early}\nreturn { unit, show };`),
      { at: 'unit', refuses: 'can also run before' },
    );
  }
  for (const early of [
    'register(show);',
    'JSON.stringify({ toJSON: show });',
    '[...{ [Symbol.iterator]: show }];',
    'new Proxy({}, { get: show }).x;',
    "new EventTarget().addEventListener('ready', show); start();",
    'var o = { get text() { return show(); } }; o.text;',
    "var o = { toString: show }; '' + o;",
    "'' + { toString: show };",
    '-{ valueOf() { return show(); } };',
    'var text = `${{ toString: show }}`;',
  ]) {
    reports(
      `a caller that may run early: ${early}`,
      iife(`${PAIR}\n${early}\nreturn { unit, show };`),
      { at: 'unit', assumes: 'nothing runs `show`' },
    );
  }
  reports(
    'a timer waits for the set-up',
    iife(
      `${PAIR}\nsetTimeout(function () { console.log(unit()); });\nString(1);\nreturn { unit, show };`,
    ),
    { at: 'unit', after: '3ft\nft' },
  );
  reports(
    'but not for an await',
    `async function make() {\n${PAIR}\nsetTimeout(show);\nawait load();\nreturn { unit, show };\n}`,
    { at: 'unit', assumes: 'nothing runs' },
  );
  reports(
    'a timer before a throw',
    `function make(ok) {\n${PAIR}\nsetTimeout(show);\nif (!ok) throw new Error();\nreturn { unit, show };\n}`,
    { at: 'unit', assumes: 'nothing runs' },
  );
  for (const text of [
    'unit + show',
    '`${unit};${show}`',
    'show.toString()',
    '[unit, show].join()',
    '[unit, show].map(String)',
  ]) {
    reports(
      `a caller whose text is taken: ${text}`,
      iife(`${PAIR}\nfunction source() { return ${text}; }\nreturn { unit, show, source };`),
      { at: 'unit', assumes: 'text of' },
    );
  }
  reports(
    'an early return',
    `function make(bare) {\n${PAIR}\nif (bare) return show;\nreturn { unit, show };\n}`,
    { at: 'unit', assumes: 'nothing runs' },
  );
  reports(
    'a conditional reveal',
    iife(`var r = { show };\n${PAIR}\nif (debug) r.unit = unit;\nreturn r;`),
    { at: 'r.unit', refuses: 'every path' },
  );
  silent(
    'calls in the set-up alone',
    iife(
      'function unit() {}\nfunction init() { unit(); }\ninit();\n[1].forEach(() => unit());\nreturn { unit };',
    ),
  );
});

silent(
  'a function that is revealed on itself',
  iife(
    'function stop() {}\nstop.cancel = stop;\nstop.soon = function () { stop(); };\nreturn stop;',
  ),
);
silent('a table by media type', iife(`${PAIR}\nreturn { 'text/plain': unit, 'text/html': show };`));

describe('members that the calls cannot rely on', () => {
  for (const use of [
    'delete Ruler.unit;',
    'Ruler.unit = Ruler.unit();',
    'Ruler.unit = () => Ruler.show();',
    "Ruler.unit = { name: 'ft' };",
    "Ruler.unit += '';",
    "var feet = 'ft'; Ruler.unit = feet;",
    "Object.assign(Ruler, { unit: 'ft' });",
    'var settings = { unit: false }; $.extend(Ruler, settings);',
    "Object.defineProperty(Ruler, 'unit', { value: null });",
    'Object.assign(Ruler, { unit: () => Ruler.show() });',
  ]) {
    reports(use, iife(`${PAIR}\nreturn { unit, show };`) + use, {
      at: 'unit',
      assumes: 'in place of `unit`',
    });
  }
  reports(
    'a module that empties itself',
    iife(`${PAIR}\nvar r = { unit, show, end() { for (var k in r) delete r[k]; } };\nreturn r;`),
    { at: 'unit', assumes: 'in place of `unit`' },
  );
  reports(
    'the name of a function',
    iife('function name() {}\nfunction show() { name(); }\nshow.name = name;\nreturn show;'),
    { at: 'show.name', refuses: 'cannot be assigned' },
  );
  reports(
    'a home-made emitter',
    iife(
      `${PAIR}\nvar bus = { on(type, f) { f(); } };\nbus.on('click', show);\nreturn { unit, show };`,
    ),
    { at: 'unit', refuses: 'can also run before' },
  );
});

describe('receivers', () => {
  reports(
    'a callee that reads `this` gains none',
    `
    const desk = (() => {
      function who() { 'use strict'; console.log(typeof this) }
      function ask() {
        const id = 1
        who()
        who.call(id)
      }
      return { who, ask }
    })()
    desk.ask()
  `,
    {
      at: 'who',
      fixed: `
      const desk = (() => {
        function who() { 'use strict'; console.log(typeof this) }
        function ask() {
          const id = 1
          ;(0, api.who)()
          api.who.call(id)
        }
        const api = { who, ask }
        return api
      })()
      desk.ask()
    `,
      before: 'undefined\nnumber',
      after: 'undefined\nnumber',
    },
  );
});

describe('TypeScript', () => {
  const typed = (text) => ({
    'main.ts': `${text}\nconst ruler = make();\nruler.unit = () => 'ft';\nconsole.log(ruler.show(3));\n`,
  });
  const RULER = 'interface Ruler { unit(): string; show(n: number): string }';
  const UNIT = "function unit(): string { return 'm'; }";
  reports(
    'the literal keeps its context',
    typed(
      `${RULER}\nfunction make(): Ruler {\n${UNIT}\nreturn { unit, show: (n) => n.toFixed() + unit() };\n}`,
    ),
    {
      at: 'unit',
      fixed: typed(
        `${RULER}\nfunction make(): Ruler {\n${UNIT}\nconst api: Ruler = { unit, show: (n) => n.toFixed() + api.unit() };\nreturn api;\n}`,
      ),
      ...PATCHED,
    },
  );
  const programs = {
    'inferred types':
      "function make() {\nconst unit = () => String('m');\nconst show = (n: number) => n + unit();\nreturn { unit, show };\n}",
    'a type that hides a parameter': `${RULER}\nfunction make() {\nfunction unit(long?: boolean) { return long ? 'metre' : 'm'; }\nconst self: Ruler = { unit, show: (n) => n + unit(false) };\nreturn self;\n}`,
    'the type of the factory': `${RULER}\nconst make: () => Ruler = () => {\n${UNIT}\nreturn { unit, show: (n) => n + unit() };\n};`,
    satisfies: `${RULER}\nfunction make() {\n${UNIT}\nconst show = (n: number) => n + unit();\nreturn { unit, show } satisfies Ruler;\n}`,
    'a sealed literal': `function make() {\n${UNIT}\nreturn Object.seal({ unit, show: (n: number) => n + unit() });\n}`,
    'a function with members': `function make() {\n${UNIT}\nreturn Object.assign(() => 1, { unit, show: (n: number) => n + unit() });\n}`,
    'a cast': `${RULER}\nfunction make() {\n${UNIT}\nreturn { unit, show: (n) => n + unit() } as Ruler;\n}`,
    'an assignment': `${RULER}\nlet last: Ruler;\nfunction make() {\n${UNIT}\nconst show = (n: number) => n + unit();\nreturn last = { unit, show };\n}`,
  };
  for (const [title, text] of Object.entries(programs))
    reports(title, typed(text), { at: 'unit', after: '3ft' });
  const checked = (arrow) =>
    typed(
      `${RULER}\nfunction make() {\n${UNIT}\nreturn { unit, show: ${arrow} => n + unit() } satisfies Ruler;\n}`,
    );
  reports('a type that would depend on itself', checked('(n)'), {
    at: 'unit',
    refuses: 'no written return type',
  });
  reports('a return type breaks that circle', checked('(n): string'), { at: 'unit', after: '3ft' });
  reports(
    'an assertion function',
    {
      'main.ts':
        'export function make() {\nfunction check(x: unknown): asserts x {}\nreturn { check, run(x?: string) { check(x); } };\n}',
    },
    { at: 'check', refuses: 'direct call' },
  );
});

describe('many functions', () => {
  const chain = (size, mark = () => '') => {
    const names = Array.from({ length: size }, (_, index) => `f${index}`);
    const functions = names.map(
      (name, index) => `function ${name}() { return ${index > 0 ? `f${index - 1}()` : 0}; }`,
    );
    return `var M = (function () {\n${functions.join('\n')}\nreturn {\n${names.map((name) => `${name}, ${mark(name)}`).join('\n')}\n};\n})();\n`;
  };
  reports(
    'forty settle within the passes of ESLint',
    `${chain(41)}M.f7 = () => 7;\nconsole.log(M.f40());\n`,
    { at: Array.from({ length: 40 }, (_, index) => `f${index}`), before: '0', after: '7' },
  );
  test('a function whose report is switched off keeps its calls', () => {
    const mark = (name) =>
      name === 'f0' ? '// eslint-disable-line pattern-hygiene/no-unpatchable-module' : '';
    const { changed } = examine('no-unpatchable-module', { 'main.js': chain(3, mark) });
    expect(changed['main.js']).toContain(
      'function f1() { return f0(); }\nfunction f2() { return api.f1(); }',
    );
  });
});

describe('correct code', () => {
  const programs = {
    'a frozen literal': iife(`${PAIR}\nreturn Object.freeze({ unit, show });`),
    'a result that is frozen later': `${iife(`${PAIR}\nreturn { unit, show };`)}Object.freeze(Ruler);`,
    'a hook': `export const useRuler = () => {\n${PAIR}\nreturn { unit, show };\n};`,
    'a store': `export const useRuler = defineStore('ruler', () => {\n${PAIR}\nreturn { unit, show };\n});`,
    'bindings for a template': `export default { setup() {\n${PAIR}\nreturn { unit, show };\n} };`,
    'a result that is only destructured': `const { show } = (() => {\n${PAIR}\nreturn { unit, show };\n})();`,
    recursion: iife(
      'function walk(n) { n.kids.forEach(function (k) { walk(k); }); }\nreturn { walk };',
    ),
    'recursion through a helper': iife(
      'function walk(n) { kids(n); }\nfunction kids(n) { n.kids.forEach((k) => walk(k)); }\nreturn { walk };',
    ),
    'a composable without the prefix': `import { ref } from 'vue';\nexport default function () {\nconst n = ref(0);\n${PAIR}\nreturn { n, unit, show };\n}`,
    'a descriptor':
      'function lazy() {\nfunction get() {}\nreturn { get, set() { get(); }, configurable: true };\n}',
    'exports under a symbol': `${PAIR}\nmodule.exports[Symbol.for('internals')] = { unit, show };`,
    'a shadowed name': iife(
      'function unit() {}\nfunction show(unit) { return unit(); }\nreturn { unit, show };',
    ),
    'a private helper': iife(`${PAIR}\nreturn { show };`),
    'a function that is passed around': iife(
      'function tick() {}\nfunction stop() { bus.off(tick); }\nreturn { tick, stop };',
    ),
    'a private table': iife(`${PAIR}\nvar table = { unit };\nreturn { show, size: table.length };`),
    'a property that the module rewrites': iife(
      `${PAIR}\nvar r = { unit, show };\nr.unit = logged(unit);\nreturn r;`,
    ),
    'a handler on a foreign object':
      'function send() {\nvar r = new Request();\nfunction done() {}\nr.onload = done;\nr.onerror = function () { done(); };\nreturn r;\n}',
  };
  for (const [title, program] of Object.entries(programs)) silent(title, program);
});

reports(
  'options that are copied onto the object',
  `
  function logger(options) {
    function stamp() { return 1; }
    const api = { stamp, write() { return stamp(); } };
    return Object.assign(api, options);
  }
`,
  {
    at: 'stamp',
    assumes: 'in place of `stamp`',
    fixed: `
    function logger(options) {
      function stamp() { return 1; }
      const api = { stamp, write() { return api.stamp(); } };
      return Object.assign(api, options);
    }
  `,
  },
);

describe('what the file does with the result of a factory', () => {
  const FACTORY =
    "function make() { function label() { return 'OK'; } function html() { return label(); } return { label, html }; }";
  for (const use of [
    "Object.assign(make(), { label: 'Save' });",
    '[make()].forEach((each) => { each.label = null; });',
    "const made = make(); Object.defineProperty(made, 'label', { get: () => 0 });",
    'const made = make(); made.label = callbackify(made.label);',
    "const made = make(); const inner = made.html; made.label = () => inner() + '!';",
    'function other() { function label() {} return { label }; } Object.assign(make(), other());',
  ]) {
    reports(use, `${FACTORY}\n${use}`, { at: 'label', assumes: 'is put in place' });
  }
  reports(
    'a plain patch',
    `${FACTORY}\nconst data = {}; data.label = 1; const made = make(); made.label = () => 'Go'; console.log(made.html());`,
    { at: 'label', before: 'OK', after: 'Go' },
  );
});

reports(
  'two wrappers with an `init` each on one namespace',
  `var app = {};
  (function (app) { function init() {} app.init = init; app.cart = function () { init(); }; })(app);
  (function (app) { function init() {} app.init = init; })(app);`,
  { at: 'app.init', assumes: 'is put in place' },
);

reports(
  'a method of a revealed prototype that is borrowed',
  `function Base() {}
  Base.prototype = (function () { function pad(n) {} function show() { return pad(this.n); } return { pad: pad, show: show }; })();
  Base.prototype.show.call({ n: 2 });`,
  { at: 'pad: pad', assumes: 'always runs with an instance' },
);

describe('a user that wraps the members', () => {
  const module =
    'const sums = (function () { function one() { return 1; } function two() { return one() + 1; } return { one, two }; })();';
  const wrapAll = (object, wrapper) =>
    `for (const key in ${object}) { const inner = ${object}[key]; ${object}[key] = ${wrapper}; }`;
  const use = 'Promise.resolve(sums.two()).then(console.log);';
  for (const [title, wrapping] of [
    ['in a loop', wrapAll('sums', 'async () => inner()')],
    [
      'in a helper',
      `function defer(all) { ${wrapAll('all', '() => Promise.resolve(inner())')} }\ndefer(sums);`,
    ],
    ['by name', 'const { one } = sums;\nsums.one = async () => one();'],
  ]) {
    reports(`to give promises ${title} makes the repair unsafe`, `${module}\n${wrapping}\n${use}`, {
      at: 'one',
      before: '2',
      assumes: 'in place of `one`',
    });
  }
  reports(
    'to change their results would apply the wrapper twice',
    `${module}\n${wrapAll('sums', '() => inner() * 10')}\n${use}`,
    { at: 'one', assumes: 'in place of `one`', before: '20', after: '110' },
  );
  reports(
    'of another object does not count',
    `${module}\nconst rest = {};\n${wrapAll('rest', 'async () => inner()')}\n${use}`,
    { at: 'one', after: '2' },
  );
});

describe('what another file does with the object', () => {
  const project = (use, manifest = '{ "private": true }') => ({
    'package.json': manifest,
    'ruler.js': `module.exports = function make() {\n${PAIR}\nreturn { unit, show };\n};`,
    'main.js': `const Ruler = require('./ruler')();\n${use}\n`,
  });
  reports('a plain patch', project(PATCH), { at: 'unit', ...PATCHED });
  for (const use of [
    'delete Ruler.unit;',
    "Reflect.deleteProperty(Ruler, 'unit');",
    'const omit = (o, key) => { delete o[key]; }; omit(Ruler, process.argv[2]);',
    'class Box { constructor(r) { this.r = r; } hide() { this.r.unit = null; } } new Box(Ruler).hide();',
    'const { unit } = Ruler; Ruler.unit = () => `[${unit()}]`;',
    "Ruler.unit = function () { throw new Error('gone'); };",
    'Ruler.unit = () => 5;',
    'Ruler.unit = (long) => long.name;',
    'Ruler.unit = function () { return this.name; };',
    'Object.assign(Ruler, JSON.parse(process.argv[2]));',
    'new Proxy(Ruler, {}).unit = 1;',
    'new Promise((done) => done(Ruler)).then((r) => Object.assign(r, { unit: 5 }));',
    "jest.spyOn(Ruler, 'unit');",
  ]) {
    reports(use, project(use), { at: 'unit', assumes: 'in place of `unit`' });
  }
  reports('its caller is sent to a worker', project('new Worker(`(${Ruler.show})()`);'), {
    at: 'unit',
    assumes: 'text of',
  });
  reports('a published package', project('', '{ "name": "ruler", "main": "ruler.js" }'), {
    at: 'unit',
    assumes: 'published package',
  });

  const money = (use) => ({
    'money.js': `function Money(n) { this.n = n; }
Money.prototype = (function () {
  function format(n) { return n.toFixed(2); }
  function text() { return format(this.n); }
  return { format: format, text: text };
})();
module.exports = Money;`,
    'main.js': `const Money = require('./money');\n${use}`,
  });
  const at = 'format: format';
  reports('an instance', money('console.log(new Money(3).text());'), { at, after: '3.00' });
  for (const heir of [
    'class Euro extends Money { format() { return this.text(); } }',
    'function Euro() {} Euro.prototype = Object.create(Money.prototype); Euro.prototype.format = 1;',
    "const price = new Money(1); price.format = 'long';",
  ]) {
    reports(heir, money(heir), { at, assumes: 'in place of `format`' });
  }
  reports(
    'a borrowed method',
    money('const row = { n: 1, text: Money.prototype.text }; row.text();'),
    { at, assumes: 'an instance as its `this`' },
  );
});

describe('a call that asks whether the member has been replaced', () => {
  const module = (test) =>
    iife(
      `function unit() {}\nfunction show() { ${test} unit(); }\nvar r = { unit, show };\nreturn r;`,
    );
  for (const test of ['if (r.unit !== unit)', 'unit != r.unit &&', 'if (r.unit === unit) return;'])
    silent(test, module(test));
  reports('asks something else', module('if (r.show !== show)'), { at: 'unit' });
});

reports(
  'an expected type error at a call may go away',
  {
    'main.ts': `
      const lib = (() => {
        function one(): number { return 1; }
        function two(): number {
          // @ts-expect-error It takes no argument.
          return one(0) + 1;
        }
        return { one, two };
      })();
      lib.one = () => 5;`,
  },
  { at: 'one', assumes: '@ts-expect-error' },
);
