import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-native-prototype-mutation');

describe('every kind of write', () => {
  for (const [code, at] of [
    ['Number.prototype.hits += 1;', 'Number.prototype.hits'],
    ['Number.prototype.hits++;', 'Number.prototype.hits'],
    ['Array.prototype.fill &&= wrap;', 'Array.prototype.fill'],
    ['[Array.prototype.odd] = pair;', 'Array.prototype.odd'],
    ['({ odd: Array.prototype.odd } = library);', 'Array.prototype.odd'],
    ['Object.assign(Array.prototype, { odd, even });', ['odd', 'even']],
    ['Object.assign(Array.prototype, mixin);', 'mixin'],
    ['Object.assign(Array.prototype, ...mixins);', 'Object.assign'],
    ['Object.defineProperties(Set.prototype, { odd: descriptor });', 'odd'],
    [
      "const { defineProperty: define } = Object; define(Set.prototype, 'odd', descriptor);",
      "'odd'",
    ],
    ["Reflect.defineProperty(Set.prototype, 'odd', descriptor);", "'odd'"],
    ["Reflect.set(Set.prototype, 'odd', odd);", "'odd'"],
    ["Reflect.deleteProperty(Set.prototype, 'add');", "'add'"],
    ['Array.prototype.__proto__ = base;', 'Array.prototype.__proto__'],
    ["Date.prototype.__defineSetter__('year', setYear);", 'Date.prototype.__defineSetter__'],
    ['for (const name in library) Array.prototype[name] = library[name];', 'Array.prototype[name]'],
    ['_.extend(String.prototype, { odd });', 'odd'],
  ]) {
    reports(code, code, { at });
  }
});

describe('every way to the prototype', () => {
  for (const [code, at] of [
    ['const D = Date, P = D.prototype, Q = P; Q.odd = 1;', 'Q.odd'],
    ['const { Map: { prototype: maps } } = globalThis; maps.odd = 1;', 'maps.odd'],
    ['(function (root) { root.Array.prototype.odd = 1; })(window);', 'root.Array.prototype.odd'],
    ['function extend(target = Number.prototype) { target.odd = 1; }', 'target.odd'],
    [
      "const kit = { add(proto, name) { proto[name] = 1; } }; kit.add(Array.prototype, 'odd');",
      "'odd'",
    ],
    [
      "function put(o, k) { o[k] = 1; } function add(type, k) { put(type.prototype, k); } add(Date, 'odd'); add(Mine, 'odd');",
      "'odd'",
    ],
    [
      'function extend(type) { const proto = type.prototype; proto.odd = 1; } extend(Map); extend(Set);',
      'proto.odd',
    ],
    ['[Map, Mine].forEach((type) => { type.prototype.odd = 1; });', 'type.prototype.odd'],
    ['function add({ to }) { to.odd = 1; } add({ to: Map.prototype });', 'to.odd'],
    ['function add({ prototype }) { prototype.odd = 1; } add(Map);', 'prototype.odd'],
    [
      'function add(type) { type.prototype.odd = 1; } [Map, Mine].forEach(add);',
      'type.prototype.odd',
    ],
    [
      'class Kit { constructor(to) { this.to = to; } add() { this.to.odd = 1; } } new Kit(Map.prototype);',
      'this.to.odd',
    ],
    ["const P = 'prototype'; Array[P].odd = 1;", 'Array[P].odd'],
    ["self['Array'].prototype.odd = 1;", "self['Array'].prototype.odd"],
    ['global.Buffer.prototype.odd = 1;', 'global.Buffer.prototype.odd'],
    ['this.Date.prototype.odd = 1;', 'this.Date.prototype.odd'],
    ["Object.getPrototypeOf('').odd = 1;", "Object.getPrototypeOf('').odd"],
    ['({}).__proto__.odd = 1;', '({}).__proto__.odd'],
    [
      'function Mine() {} Mine.prototype = Array.prototype; Mine.prototype.odd = 1;',
      'Mine.prototype.odd',
    ],
    ['HTMLElement.prototype.odd = 1;', 'HTMLElement.prototype.odd'],
    ['Intl.Collator.prototype.odd = 1;', 'Intl.Collator.prototype.odd'],
  ]) {
    reports(code, code, { at, message: '`odd`' });
  }
  reports(
    'a cast',
    { 'main.ts': '(<any>Array.prototype)!.odd = 1;' },
    { at: '(<any>Array.prototype)!.odd' },
  );
  reports(
    'a helper from another file',
    {
      'kit.js': 'export function add(proto, name) { proto[name] = 1; }',
      'main.js': "import { add } from './kit.js'; add(Array.prototype, 'odd');",
    },
    { at: "'odd'" },
  );
});

describe('the message', () => {
  for (const [code, at, message] of [
    ['Array.prototype.odd = 1;', 'Array.prototype.odd', 'it leaks into `for…in`'],
    [
      "Object.defineProperty(Array.prototype, 'odd', { value: 1, enumerable: true });",
      "'odd'",
      'it leaks into `for…in`',
    ],
    [
      "Object.defineProperty(Array.prototype, 'odd', { value: 1 });",
      "'odd'",
      'in the program, where it can clash',
    ],
    [
      'Array.prototype.sort = sort;',
      'Array.prototype.sort',
      'Overriding the standard `sort` of `Array.prototype`',
    ],
    [
      'delete Array.prototype.sort;',
      'Array.prototype.sort',
      'Deleting `sort` from `Array.prototype`',
    ],
    [
      'Object.setPrototypeOf(Array.prototype, null);',
      'Object.setPrototypeOf',
      'Giving `Array.prototype` another prototype',
    ],
    ['Array.prototype[pick()] = 1;', 'Array.prototype[pick()]', 'computed names'],
    [
      'Object.entries({ odd, even }).forEach(([k, f]) => { Set.prototype[k] = f; });',
      'Set.prototype[k]',
      '`odd`, `even`',
    ],
  ]) {
    reports(code, code, { at, message });
  }
});

describe('polyfills', () => {
  for (const code of [
    "if (!('flat' in [])) Array.prototype.flat = flat;",
    'if (![].at) Object.assign(Array.prototype, { at });',
    'String.prototype.padEnd = String.prototype.padEnd || padEnd;',
    'Element.prototype.matches || (Element.prototype.matches = matches);',
    "function install() { if (typeof Array.prototype.find === 'function') return; Array.prototype.find = find; }",
    'function install() { Array.prototype.at = at; } if (!Array.prototype.at) install();',
    'const lacks = !String.prototype.repeat; if (lacks) String.prototype.repeat = repeat;',
    "if ('ab'.split(/(?:ab)*/).length !== 2) String.prototype.split = split;",
    "if (String(new Date(NaN)) !== 'Invalid Date') Date.prototype.toString = show;",
    'try { [].slice.call(document.all); } catch { Array.prototype.slice = slice; }',
    'if (!String.prototype.trimStart) { String.prototype.trimStart = start; String.prototype.trimEnd = end; }',
    'if (!NodeList.prototype[Symbol.iterator]) NodeList.prototype[Symbol.iterator] = values;',
    "function shim(proto, name, f) { if (!proto[name]) proto[name] = f; } shim(Array.prototype, 'some', some);",
    'for (const name in shims) if (!(name in Array.prototype)) Array.prototype[name] = shims[name];',
  ]) {
    silent(code, code);
  }
  for (const [code, at] of [
    ['if (!Array.prototype.odd) Array.prototype.odd = odd;', 'Array.prototype.odd'],
    [
      "function shim(name) { if (!Date.prototype[name]) Date.prototype[name] = f; } shim('toJSON'); shim('odd');",
      'Date.prototype[name]',
    ],
    ['if (Array.prototype.push) Array.prototype.push = spy;', 'Array.prototype.push'],
    ['if (!Array.prototype.flat) Array.prototype.includes = includes;', 'Array.prototype.includes'],
    ['if (!Array.includes) Array.prototype.includes = includes;', 'Array.prototype.includes'],
    [
      'if (!String.prototype.includes) Array.prototype.includes = includes;',
      'Array.prototype.includes',
    ],
    ['Number.prototype[Symbol.iterator] ??= count;', 'Number.prototype[Symbol.iterator]'],
    ['if (debug) Promise.prototype.then = then;', 'Promise.prototype.then'],
  ]) {
    reports(code, code, { at });
  }
});

describe('stubs', () => {
  for (const code of [
    'let real; before(() => { real = Date.prototype.getTime; Date.prototype.getTime = fake; }); after(() => { Date.prototype.getTime = real; });',
    'const { toFixed } = Number.prototype; Number.prototype.toFixed = fake; Number.prototype.toFixed = toFixed;',
    "const P = Element.prototype, real = Object.getOwnPropertyDescriptor(P, 'id'); Object.defineProperty(P, 'id', fake); Object.defineProperty(P, 'id', real);",
    'afterEach(() => { delete Object.prototype.polluted; });',
    'const saved = { getDay: Date.prototype.getDay }; Date.prototype.getDay = fake; Object.assign(Date.prototype, saved);',
    'const P = Date.prototype, all = Object.getOwnPropertyDescriptors(P); P.getDay = fake; Object.defineProperties(P, all);',
    "const P = Set.prototype, old = new Map(); old.set('add', P.add); P.add = fake; for (const [k, f] of old) P[k] = f;",
    'Object.prototype.polluted = 1; try { check(); } finally { delete Object.prototype.polluted; }',
    "function stub(o, k) { const real = o[k]; o[k] = fake; return () => { o[k] = real; }; } stub(Date.prototype, 'getDay');",
  ]) {
    silent(code, code);
  }
  reports("another type's method", 'NodeList.prototype.forEach = Array.prototype.forEach;', {
    at: 'NodeList.prototype.forEach',
  });
  reports('in a loop', "['map'].forEach((k) => { NodeList.prototype[k] = Array.prototype[k]; });", {
    at: 'NodeList.prototype[k]',
  });
  reports(
    'a wrapper that keeps the original and stays',
    'const map = Array.prototype.map; Array.prototype.map = wrap(map);',
    { at: 'Array.prototype.map' },
  );
  reports(
    'deleting does not bring a standard member back',
    'Array.prototype.map = fake; delete Array.prototype.map;',
    { at: ['Array.prototype.map', 'Array.prototype.map'] },
  );
});

describe('what is not a native prototype, or no change', () => {
  for (const code of [
    "import Promise from 'bluebird'; Promise.prototype.odd = 1;",
    "const { EventEmitter } = require('events'); EventEmitter.prototype.odd = 1;",
    'function extend(Array) { Array.prototype.odd = 1; }',
    'window.Range = function () {}; Range.prototype.odd = 1;',
    'class Stack extends Array {} Object.assign(Stack.prototype, { odd });',
    'function Fault() {} Fault.prototype = Object.create(Error.prototype); Fault.prototype.name = "Fault";',
    'function Link() {} Link.prototype = Array.prototype; function Heir() {} Heir.prototype = new Link(); Heir.prototype.odd = 1;',
    'function Mine() {} Mine.prototype = Error.prototype; Mine.prototype = Object.create(Mine.prototype); Mine.prototype.odd = 1;',
    'function link(C, p) { if (can) C.prototype.__proto__ = p; else C.prototype = p; } function A() {} link(A, Array.prototype);',
    'const list = []; Object.setPrototypeOf(list, mine); list.__proto__.odd = 1;',
    'function copy(to, from) { for (const k in from) to[k] = from[k]; } copy({}, Array.prototype);',
    "Reflect.set(Array.prototype, 'odd', 1, {});",
    'Object.freeze(Object.prototype); Object.seal(Array.prototype);',
    'Math.clamp = clamp; Array.prototype.push.apply(a, b);',
  ]) {
    silent(code, code);
  }
});

silent("another script's global", {
  'tree.js': 'function Node() {}',
  'main.js': 'Node.prototype.odd = 1;',
});

describe('options', () => {
  const code = 'Array.prototype.odd = 1; String.prototype.odd = 1; Array.prototype.even = 1;';
  reports('allow a name', code, { options: { allow: ['odd'] }, at: 'Array.prototype.even' });
  reports('allow one member', code, {
    options: { allow: ['Array.prototype.odd'] },
    at: ['String.prototype.odd', 'Array.prototype.even'],
  });
  reports('allow a prototype', code, {
    options: { allow: ['Array.prototype'] },
    at: 'String.prototype.odd',
  });
  reports('report polyfills', 'Array.prototype.at ??= at;', {
    options: { reportPolyfills: true },
    at: 'Array.prototype.at',
    message: 'This polyfill',
  });
});

silent(
  'a member that is taken off and handed back',
  `
  const { describe, define } = require('descriptors');
  exports.force = (object, key, wanted) => {
    const saved = describe(Object.prototype, key);
    delete Object.prototype[key];
    define(object, key, wanted);
    if (saved) define(Object.prototype, key, saved);
  };
`,
);
silent(
  'a polyfill of a dropped standard',
  "if (!('SVGPathSeg' in window)) SVGPathElement.prototype.createSVGPathSegArcAbs = make;",
);
silent(
  'a repair after a probe',
  'const pair = [1, 2];\npair.reverse();\nif (pair[0] === 1) Array.prototype.reverse = mended;',
);
silent(
  'the prototype of the global object',
  'const above = Object.getPrototypeOf(globalThis);\nabove.mark = 1;',
);

reports(
  'a method that is handed the prototype in its own file',
  'class Kit { add(type) { type.prototype.odd = 1; } }\nnew Kit().add(String);',
  { at: 'type.prototype.odd' },
);

silent(
  'declarations for the Closure Compiler',
  '/**\n * @externs\n */\nDocument.prototype.oldExit = function () {};',
);

silent(
  'a polyfill behind a named test',
  'if (!browser.hasArraySlice()) Uint8Array.prototype.slice = function () {};',
);
reports(
  'a patch behind the same test',
  'if (browser.hasArraySlice()) Uint8Array.prototype.slice = function () {};',
  { at: 'Uint8Array.prototype.slice' },
);

for (const [title, program] of Object.entries({
  'the same name on other types, beside a polyfill': `if (typeof Date.prototype.toJSON !== 'function') {
    Date.prototype.toJSON = dateText; String.prototype.toJSON = Number.prototype.toJSON = unbox; }`,
  'a standard member, where a standard global is missing':
    'if (!window.JSON) Date.prototype.toJSON = dateText;',
  'a standard member, where the prototype has one of an old engine': `var style = CSSStyleDeclaration.prototype;
    if (typeof style.setAttribute !== 'undefined') style.setProperty = setOld;`,
  'a guard inside a `try`': `(function () {
    try { if (Boolean(SVGElement.prototype.innerHTML)) return; } catch (error) { return; }
    Object.defineProperty(SVGElement.prototype, 'innerHTML', { get: serialise }); })();`,
  'the neighbour of a polyfill in a `catch`': `try { probe.style.setProperty('top', 0); } catch (error) {
    Element.prototype.setAttribute = setText; CSSStyleDeclaration.prototype.setProperty = setText; }`,
  'the neighbour of a polyfill behind a probe': `list.add('a', 'b');
    if (!list.contains('b')) { DOMTokenList.prototype.add = addAll; DOMTokenList.prototype.remove = removeAll; }`,
  'two members that one helper mends behind a probe': `list.add('a', 'b');
    if (!list.contains('b')) { var mend = function (name) { DOMTokenList.prototype[name] = all(name); }; mend('add'); mend('remove'); }`,
  'a standard member, where the document lacks one':
    "if (!('createEvent' in document)) Element.prototype.addEventListener = attach;",
  "the global object's prototype, which is the host's":
    'Object.getPrototypeOf(globalThis).setImmediate = schedule;',
})) {
  silent(title, program);
}

reports(
  'another name beside a polyfill',
  'if (!Array.prototype.at) { Array.prototype.at = at; Array.prototype.last = last; }',
  { at: 'Array.prototype.last' },
);
reports(
  'an override where a global of its own is missing',
  'if (!window.Tracer) Array.prototype.push = traced;',
  { at: 'Array.prototype.push' },
);
reports(
  'a guard inside a `try` whose `catch` goes on',
  '(function () { try { if (Array.prototype.at) return; } catch (error) {} Array.prototype.at = at; })();',
  { at: 'Array.prototype.at' },
);

for (const [title, program] of Object.entries({
  'a fallback in a variable':
    'var trim = String.prototype.trim || function () {}; String.prototype.trim = trim;',
  'a fallback in a descriptor':
    "Object.defineProperty(Array.prototype, 'flat', { value: Array.prototype.flat || flatten });",
  'names that are filtered':
    "const missing = ['at'].filter((n) => !(n in Array.prototype)); for (const n of missing) Array.prototype[n] = shims[n];",
  'entries that are filtered':
    'Object.entries(shims).filter(([n]) => !Array.prototype[n]).forEach(([n, f]) => { Array.prototype[n] = f; });',
  'an old Node': 'if (parseInt(process.versions.node) < 16) Array.prototype.at = at;',
  'an original in a field':
    'class Clock { #real = Date.prototype.getDay; on() { Date.prototype.getDay = fake; } off() { Date.prototype.getDay = this.#real; } }',
  'an original that is saved once':
    'let real; function on() { real = real || Date.prototype.getDay; Date.prototype.getDay = fake; } function off() { Date.prototype.getDay = real; }',
  'originals in a list':
    'const [day] = [Date.prototype.getDay]; Date.prototype.getDay = fake; Date.prototype.getDay = day;',
  'a copy of the descriptor': `const real = Object.getOwnPropertyDescriptor(URL.prototype, 'href');
    Object.defineProperty(URL.prototype, 'href', { get: fake }); Object.defineProperty(URL.prototype, 'href', { ...real });`,
})) {
  silent(title, program);
}

reports(
  'an override for one browser',
  'if (/Trident/.test(navigator.userAgent)) Node.prototype.removeChild = remove;',
  { at: 'Node.prototype.removeChild' },
);
reports(
  'names that are filtered for being there',
  "['at'].filter((n) => n in Array.prototype).forEach((n) => { Array.prototype[n] = traced; });",
  { at: 'Array.prototype[n]' },
);

describe('a test for the CSS that comes with a method', () => {
  const install = (test, type) =>
    `function install(isForced) { if (${test}) return; ${type} = function () {}; }`;
  const hasStyle = "'scrollBehavior' in document.documentElement.style";
  for (const test of [
    hasStyle,
    `${hasStyle} && !isForced`,
    "CSS.supports('scroll-behavior', 'smooth')",
  ]) {
    silent(`${test} guards a polyfill`, install(test, 'Element.prototype.scrollBy'));
  }
  reports(
    'guards none where it is found',
    install(`!(${hasStyle})`, 'Element.prototype.scrollBy'),
    { at: 'Element.prototype.scrollBy' },
  );
  reports('says nothing of arrays', install(hasStyle, 'Array.prototype.at'), {
    at: 'Array.prototype.at',
  });
});

describe('a stand-in for a standard member that a hook deletes', () => {
  const stub = (member) => `beforeEach(() => { ${member} = function () {}; });`;
  const cleanUp = (member) => `afterEach(() => { delete ${member}; });`;
  const [scroll, at] = ['Element.prototype.scrollIntoView', 'Array.prototype.at'];
  silent("fills a gap in a test's DOM", stub(scroll) + cleanUp(scroll));
  reports('leaves an array without its method', stub(at) + cleanUp(at), { at: [at, at] });
  reports('must have been made', cleanUp(scroll), { at: scroll });
});

describe("a stand-in for a gap in a test's DOM", () => {
  const [play, at] = ['HTMLMediaElement.prototype.play', 'Array.prototype.at'];
  const stub = (member) => `${member} = function () {};`;
  for (const file of ['src/test/setup.js', 'jest.setup.js', 'src/setupTests.js', 'player.test.js'])
    silent(`needs no undoing in ${file}`, { [file]: stub(play) });
  reports('is a change in the application', { 'src/setup.js': stub(play) }, { at: play });
  reports('is no excuse for the language', { 'src/test/setup.js': stub(at) }, { at });
});

describe('a shim', () => {
  const probed = (exit) =>
    `(function () {\n  try { new Date(NaN).toJSON(); ${exit} } catch (error) {}\n  Date.prototype.toJSON = function () {};\n})();`;
  silent('past a probe that leaves when it works', probed('return;'));
  reports('past a probe that decides nothing', probed(''), { at: 'Date.prototype.toJSON' });
  const focus = (kept) =>
    `let works = false;\ntry { box.focus({ get preventScroll() { works = true; } }); } catch {}\nif (!works) {\n  HTMLElement.prototype.nativeFocus = ${kept};\n  HTMLElement.prototype.focus = function () {};\n}`;
  silent('that keeps the original', focus('HTMLElement.prototype.focus'));
  reports('that adds a member of its own', focus('function () {}'), {
    at: 'HTMLElement.prototype.nativeFocus',
  });
});

describe('a stub', () => {
  const at = 'WebGLRenderingContext.prototype.clear';
  const STUB = `${at} = () => 0;`;
  silent('in a driven page', `page.addInitScript(() => { ${STUB} });`);
  reports('in another callback', `page.on('load', () => { ${STUB} });`, { at });
  silent('in a test', { 'draw.test.js': STUB });
  reports(
    'that is an extension',
    { 'draw.test.js': 'WebGLRenderingContext.prototype.wipe = () => 0;' },
    { at: 'WebGLRenderingContext.prototype.wipe' },
  );
});

describe('a deletion', () => {
  const remove = (name) => `const key = '${name}';\ndelete Object.prototype[key];`;
  silent('of a name that is not standard', remove('polluted'));
  reports('of a standard member', remove('valueOf'), { at: 'Object.prototype[key]' });
});
