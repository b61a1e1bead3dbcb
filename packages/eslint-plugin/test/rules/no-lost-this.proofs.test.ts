// The obligations of `bind` and of an arrow, where what breaks them is in another file.
import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports } = testsOf('no-lost-this', { unseenCalls: true });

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

describe('what tells a bound copy from its function', () => {
  reports(
    'a removal under a computed key, on an object that is not known',
    withUser(
      "export const drop = (view) => { for (const k of ['tick', 'tock']) bus.off('x', view[k]); };",
    ),
    {
      at,
      fixed: {
        'clock.js': withUser('')['clock.js'].replace(
          'n = 0',
          'constructor() { this.tick = this.tick.bind(this); } n = 0',
        ),
      },
    },
  );
  const listing = (event) => `
    import { EventEmitter } from 'node:events';
    const bus = new EventEmitter();
    class Clock { log = []; tick() { this.log.push(1); } start() { bus.on('x', this.tick); } }
    console.log(bus.listeners('${event}')[0].name);`;
  reports('the name of a listed listener', listing('x'), { at, assumes: '"bound tick"' });
  reports(
    'the same in another file, where the emitter is a parameter',
    withUser(`import { EventEmitter } from 'node:events';
    const names = (emitter, event) => emitter.listeners(event).map((f) => f.name);
    const bus = new EventEmitter(); clock.start(bus); names(bus, process.argv[2]);`),
    { at, assumes: '"bound tick"' },
  );
  reports('not that of another event', listing('y'), {
    at,
    fixed: listing('y').replace(at, `${at}.bind(this)`),
  });
  reports(
    'a property that a wrapper takes over',
    `import { promisify } from 'node:util';
    class Db { rows = []; all(done) { done(null, this.rows); } }
    Db.prototype.all[promisify.custom] = async () => [];
    const db = new Db();
    promisify(db.all)();`,
    { at: 'db.all', assumes: 'reads a property' },
  );
  reports(
    'a test for `prototype`',
    `const define = (f) => { console.log('prototype' in f); f(); };
    class App { log = []; start() { define(function () { this.log.push(1); }); } }`,
    { at: 'function', assumes: 'a constructor' },
  );
  const task = (value) => `
    class Task {
      constructor(options) { this.log = []; Object.assign(this, options); }
      tick() { this.log.push(1); }
      run(work) { return work.then(this.tick); }
    }
    new Task({ ${value} });`;
  reports('an option that switches the method off', task('tick: false'), { at, assumes: 'exists' });
  reports(
    'the same, copied by a loop',
    task('tick: null').replace(
      'Object.assign(this, options);',
      'for (const k in options) this[k] = options[k];',
    ),
    { at, assumes: 'exists' },
  );
  reports('not another option', task('loud: false'), {
    at,
    fixed: task('loud: false').replace(at, `${at}.bind(this)`),
  });
  for (const signature of [
    'tick(this: Clock, x: unknown): x is number',
    'tick<T>(this: Clock, x: T)',
  ]) {
    reports(
      signature,
      {
        'main.ts': `export class Clock { n = 0; ${signature} { return x === this.n; } all() { return [1].filter(this.tick); } }`,
      },
      { at, assumes: 'type parameters, overloads or type predicate' },
    );
  }
});

describe('a function that works on the receiver which it gets', () => {
  const assumes = 'not meant for the receiver';
  const emitter = "import { EventEmitter } from 'node:events';\nconst bus = new EventEmitter();";
  reports(
    'an override',
    withUser(
      `${emitter} class Once extends Clock { tick() { this.removeAllListeners(); } } new Once().start(bus);`,
    ),
    { at, assumes },
  );
  reports(
    'in part',
    `${emitter} bus.name = 'bus';
    class Clock { name = 'clock'; n = 0; start() { bus.on('x', function () { console.log(this.name); this.n++; }); } }`,
    { at: 'function', assumes },
  );
  const timed = (body, more = '') =>
    `class Clock { n = 0; tick() { ${body} } start() { const timer = setInterval(this.tick, 5); ${more} } }`;
  reports('a timer that stops itself', timed('this.n++; clearInterval(this);'), { at, assumes });
  reports('a timer that is marked', timed('this.n = 1;', 'return () => timer.n;'), { at, assumes });
  const unmarked = timed('this.n = 1;', 'timer.unref();');
  reports('not a timer that is only kept', unmarked, {
    at,
    fixed: unmarked.replace(at, `${at}.bind(this)`),
  });
});

describe('a function that would not work on its owner', () => {
  reports('a frozen one', withUser('Object.freeze(clock);'), { at, assumes: 'not frozen' });
  const marking = (members) =>
    `class Clock { n = 0; ${members} tick() { this.n++; this.last = 1; } start() { setTimeout(this.tick); } }`;
  for (const members of ['constructor() { Object.seal(this); }', 'get last() { return 0; }'])
    reports(members, marking(members), { at, assumes: 'sealed or read-only' });
  const sealed = marking('last = 0; constructor() { Object.seal(this); }');
  reports('not a sealed one that has the keys', sealed, {
    at,
    fixed: sealed.replace(at, `${at}.bind(this)`),
  });
  const early = (first, second) =>
    `class Clock { constructor(keys) { ${first} ${second} } tick(key) { this.log.push(key); } }`;
  const [visit, setUp] = ['keys.forEach(this.tick);', 'this.log = [];'];
  reports('one that is not set up yet', early(visit, setUp), {
    at,
    assumes: 'set before it is called',
  });
  reports('not one that is', early(setUp, visit), {
    at,
    fixed: early(setUp, visit).replace(at, `${at}.bind(this)`),
  });
});

describe('what is written to the wrong receiver', () => {
  const body = 'if (x) this.items.push(x); else this.last = 1;';
  const loader = (start, more = '') =>
    `function Loader() { this.items = []; }\n${more}\nLoader.prototype.load = function (xs) { ${start} };\nnew Loader().load([0]);`;
  const method = `Loader.prototype.add = function (x) { ${body} };`;
  const assumes = 'nothing reads what it writes';
  for (const [at, code] of [
    ['function', loader(`xs.forEach(function (x) { ${body} });`)],
    ['this.add', loader('xs.forEach(this.add);', method)],
    ['this.add', loader('(0, this.add)(xs[0]);', method)],
    ['add', loader('add(xs[0]);', `function add(x) { ${body} }`)],
  ]) {
    for (const read of ['globalThis.last', 'last']) {
      const files = { 'status.js': `module.exports = () => ${read};`, 'main.js': code };
      reports(`is read as \`${read}\`: ${code}`, files, { at, assumes });
    }
  }
  const listening = (code) => ({
    'bus.js': "import { EventEmitter } from 'node:events';\nexport const bus = new EventEmitter();",
    'status.js': `import { bus } from './bus.js';\nexport const status = () => ${code};`,
    'main.js': `import { bus } from './bus.js';\nclass Log { items = []; add(x) { ${body} } start() { bus.on('x', this.add); } }\nnew Log().start();`,
  });
  reports('is read from the emitter', listening('bus.last'), { at: 'this.add', assumes });
  const unread = listening('[bus.first, globalThis.last]');
  reports('is not read from the emitter', unread, {
    at: 'this.add',
    fixed: { 'main.js': unread['main.js'].replace('this.add', 'this.add.bind(this)') },
  });
  const plain = loader('xs.forEach(this.add);', method);
  reports(
    'is read only from the owner',
    { 'status.js': 'module.exports = (loader, last) => loader.last + last;', 'main.js': plain },
    { at: 'this.add', fixed: { 'main.js': plain.replace('this.add', 'this.add.bind(this)') } },
  );
});
