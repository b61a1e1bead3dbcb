// The obligations of `bind` and of an arrow, where what breaks them is in another file.
import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports } = testsOf('no-lost-this');

const at = 'this.tick';
const withUser = (code, start = "bus.on('x', this.tick);") => ({
  'clock.js': `export class Clock { n = 0; tick() { this.n += 1; } start(bus) { ${start} } }`,
  'main.js': `import { Clock } from './clock.js';\nconst clock = new Clock();\n${code}`,
});

describe('another file', () => {
  for (const [code, assumes] of [
    ['clock.tick = null;', 'exists'],
    ['class Still extends Clock { tick = undefined; }', 'exists'],
    ["const clear = (o, k) => { o[k] = null; }; clear(clock, 'tick');", 'exists'],
    ['delete Clock.prototype.tick;', 'exists'],
    ['Clock.prototype.tick.priority = 1;', 'reads a property'],
  ]) {
    reports(code, withUser(code), { at, assumes });
  }
  reports('removes the method of the prototype', withUser("bus.off('x', Clock.prototype.tick);"), {
    at,
    refuses: 'would not find a bound copy',
  });
  const removing = withUser("const drop = (f) => bus.off('x', f); drop(clock.tick);");
  reports('removes it, and finds it bound under its own name', removing, {
    at,
    fixed: {
      'clock.js': removing['clock.js'].replace(
        'n = 0',
        'constructor() { this.tick = this.tick.bind(this); } n = 0',
      ),
    },
  });
  reports(
    'passes an emitter that has the member',
    withUser(
      "import { EventEmitter } from 'node:events';\nconst bus = new EventEmitter(); bus.n = 5; clock.start(bus);",
    ),
    { at, assumes: 'not meant for the receiver' },
  );
});

describe('an object that lacks the members', () => {
  const routes = (body) => ({
    'users.js': `export const users = { size: 1, list() { ${body} } };`,
    'main.js': "import { users } from './users.js'; setTimeout(users.list);",
  });
  reports('is not bound to', routes('return this.db.all(this.size);'), {
    at: 'users.list',
    refuses: 'lacks a member',
  });
  reports(
    'is doubted where the member may be left out',
    routes('return this.db?.all(this.size);'),
    { at: 'users.list', assumes: 'has the members' },
  );
});

describe('in a render, a class binds once', () => {
  const view = (members, hit = 'hit() { this.setState({}); }') =>
    `class View extends React.Component { ${members}${hit} render() { return <a onClick={this.hit} />; } }`;
  const start = (more) =>
    `constructor(p) { super(p); this.state = {}; ${more}this.a = this.a.bind(this); } a() {} `;
  reports('beside its other bindings', view(start('')), {
    at: 'this.hit',
    fixed: view(start('this.hit = this.hit.bind(this); ')),
  });
  reports('with an arrow, like its other methods', view('a = () => 1; '), {
    at: 'this.hit',
    fixed: view('a = () => 1; ', 'hit = () => { this.setState({}); };'),
  });
  const heir = '\nclass Wide extends View { hit() { super.hit(); } }';
  reports('in a constructor, where an heir needs the method', view('a = () => 1; ') + heir, {
    at: 'this.hit',
    fixed:
      view(
        'constructor(...args) { super(...args); this.hit = this.hit.bind(this); } a = () => 1; ',
      ) + heir,
  });
});

describe('the index and the list', () => {
  reports(
    'are kept from a method that takes a value too',
    "const query = new URLSearchParams('a=1');\nconsole.log(['a', 'b'].filter(query.has));",
    { at: 'query.has', after: "[ 'a' ]" },
  );
  reports(
    'are kept from a reducer that takes any number',
    'const till = { base: 0, sum(...all) { return all.reduce((a, b) => a + b, this.base); } };\nconsole.log([1, 2].reduce(till.sum));',
    { at: 'till.sum', assumes: 'index', after: '3' },
  );
});

describe('TypeScript', () => {
  const form = (callback) => ({
    'main.ts': `class Form { n = 1; go(all: number[]) { return all.map(${callback}); } }`,
  });
  reports('may expect the error', form('function () {\n// @ts-expect-error\nreturn this.n; }'), {
    at: 'function',
    assumes: '@ts-expect-error',
  });
  reports('may type the parameters by the call', form('function* (x) { yield this.n + x; }'), {
    at: 'function',
    assumes: 'types',
  });
});

describe('a function that has `self` at hand', () => {
  const list = (receiver) =>
    `function List() { this.n = 0; } List.prototype.sum = function (all) { log(all); var self = this; all.forEach(function (x) { ${receiver}.n += x; }); };`;
  reports('uses it', list('this'), { at: 'function', fixed: list('self') });
});

reports(
  'one caller passes an object without the method',
  'class A { n = 1; m() { this.n++; } }\nconst go = (a) => Promise.resolve().then(a.m);\ngo(new A()); go({});',
  { at: 'a.m', assumes: 'exists' },
);
