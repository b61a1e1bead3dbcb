// What other files do with an object decides where its listener may be kept.
import { describe, expect, test } from 'vitest';
import { examine, testsOf } from '../kit.ts';

const RULE = 'no-unremovable-listener';
const { reports } = testsOf(RULE);

const at = 'this.hit.bind(this)';
const pair = (listener = at) =>
  `start() { bus.on('x', ${listener}); } stop() { bus.off('x', ${listener}); }`;
const DOOR = `export class Door { constructor() { this.id = 1; } hit() { log(this.id); } ${pair()} }`;
const withUser = (code, door = DOOR) => ({
  'package.json': '{ "private": true }',
  'door.js': door,
  'main.js': `import { Door } from './door.js';\n${code}`,
});

describe('another file', () => {
  for (const [code, assumes] of [
    ['const list = [new Door()]; structuredClone({ list });', 'lists or copies'],
    ['const show = (o) => Object.values(o); show(new Door());', 'lists or copies'],
    ['const watch = (o) => new Proxy(o, {}); watch(new Door());', 'proxy'],
    ["bus.on('made', (o) => Object.keys(o)); bus.emit('made', new Door());", 'lists or copies'],
    ['Object.assign(Door.prototype, plugin);', 'onto the prototype'],
    ['Object.setPrototypeOf(new Door(), other);', 'does not replace'],
    ['const door = new Door(); door.hit = spy;', 'not replaced'],
    ['const { prototype } = Door; prototype.hit = spy;', 'not replaced'],
  ]) {
    reports(code, withUser(code), { at, assumes });
  }
  const bound = DOOR.replaceAll(at, 'this.hit').replace('this.id = 1', `this.hit = ${at}; $&`);
  for (const code of [
    'JSON.stringify(new Door());',
    'Object.freeze(new Door());',
    'class Gate extends Door { hit() { super.hit(); } } new Gate();',
  ]) {
    reports(`does no harm by ${code}`, withUser(code), { at, fixed: { 'door.js': bound } });
  }
  const renamed = DOOR.replaceAll(at, 'this.boundHit').replace(
    'this.id = 1',
    `this.boundHit = ${at}; $&`,
  );
  for (const code of [
    'const twin = { id: 2, hit: new Door().hit }; twin.hit();',
    'const door = new Door(); [1].forEach(door.hit, other);',
    "new Door().hasOwnProperty('hit');",
  ]) {
    reports(`needs the method unbound for ${code}`, withUser(code), {
      at,
      fixed: { 'door.js': renamed },
    });
  }
  const lazy = DOOR.replaceAll(at, `this.boundHit || (this.boundHit = ${at})`);
  for (const code of [
    'class Gate extends Door { hit = () => 1; }',
    'Object.freeze(Door.prototype);',
    'Card.prototype.start = Door.prototype.start;',
  ]) {
    reports(`has it made on first use by ${code}`, withUser(code), {
      at,
      fixed: { 'door.js': lazy },
    });
  }
});

reports(
  'an object that imitates the class would lack the field',
  {
    'door.ts': `export class Door { id = 1; hit() { log(this.id); } ${pair()} }`,
    'main.ts': `import { Door } from './door';\nuse<Door>({ id: 1, hit() {}, start() {}, stop() {} });`,
  },
  { at, assumes: 'type of this class' },
);

describe('a method that is bound already loses its `bind`', () => {
  const vue = (listener) =>
    `export default { methods: { hit() { log(this.id); } }, mounted() { bus.on('x', ${listener}); }, beforeDestroy() { bus.off('x', ${listener}); } };`;
  reports('in a Vue component', vue(at), { at, fixed: vue('this.hit') });
  reports(
    'perhaps, in other options',
    vue(at).replace('mounted', 'a').replace('beforeDestroy', 'b'),
    { at, assumes: 'is bound to its object' },
  );
  for (const member of ['hit = () => 1;', `constructor() { this.hit = ${at}; } hit() {}`]) {
    const door = (listener) => `class Door { ${member} ${pair(listener)} }`;
    reports(`by ${member}`, door(), { at, fixed: door('this.hit') });
  }
});

describe('the listeners of one class', () => {
  const panel = (start, line = () => '') => {
    const each = (write) => Array.from({ length: 25 }, (_, index) => write(index)).join('\n');
    return `class Panel {\n${start}\n${each((n) => `hit${n}() { log(this); }`)}
start() {\n${each((n) => `bus.on('e${n}', this.hit${n}.bind(this));`)}\n}
stop() {\n${each((n) => `bus.off('e${n}', this.hit${n}.bind(this));${line(n)}`)}\n}\n}\n`;
  };
  // `examine` holds the output against that of ESLint, which makes ten passes at most.
  test.each(['', 'constructor() {}', 'id = 1;'])(
    'are all repaired in one run, after "%s"',
    (start) => {
      const { changed } = examine(RULE, { 'main.js': panel(start) });
      expect(changed['main.js'].match(/bus\.o\w+\('e\d+', this\.\w+\);/g)).toHaveLength(50);
    },
  );
  test('leave out one that a comment disables', () => {
    const text = panel('id = 1;', (n) => (n === 3 ? ' // eslint-disable-line' : ''));
    const { changed } = examine(RULE, { 'main.js': text });
    expect(changed['main.js'].match(/bus.*bind/g)).toEqual([
      "bus.on('e3', this.hit3.bind",
      "bus.off('e3', this.hit3.bind",
    ]);
  });
});

reports(
  'a method is there for an instance in a static field above it',
  `class Door { static one = new Door(); hit() { log(this); } ${pair()} }`,
  {
    at,
    fixed: `class Door { boundHit = ${at}; static one = new Door(); hit() { log(this); } ${pair('this.boundHit')} }`,
  },
);

describe('a base that starts the listener before the constructor', () => {
  for (const base of [
    'constructor() { launch(this); }',
    'constructor() { this.on = true; } set on(_) { this.start(); }',
  ]) {
    const program = (listener) =>
      `const launch = (part) => part.start();\nclass Part { ${base} }\nclass Door extends Part { hit() { log(this); } ${pair(listener)} }`;
    reports(`by ${base}`, program(), {
      at,
      fixed: program(`this.boundHit || (this.boundHit = ${at})`),
    });
  }
});

describe('an object that the constructor has not seen still listens', () => {
  const door = `
    import { EventEmitter } from 'node:events';
    const bus = new EventEmitter();
    class Door {
      constructor() { this.n = 0; }
      hit() { this.n += 1; }
      open() { bus.on('x', this.hit.bind(this)); }
      close() { bus.off('x', this.hit.bind(this)); }
    }`;
  const at = 'this.hit.bind(this)';
  for (const other of [
    `Object.setPrototypeOf(JSON.parse('{"n":0}'), Door.prototype)`,
    '{ n: 0, hit() { this.n += 1; }, open: new Door().open }',
  ]) {
    const program = `${door}
    const other = ${other};
    other.open(); bus.emit('x'); console.log(other.n);`;
    reports(other, program, { at, before: '1', after: '1' });
  }
  reports(
    'a copy by `v8.serialize` would throw',
    `${door}
    import v8 from 'node:v8';
    v8.serialize({ door: new Door() });`,
    { at, assumes: 'can do with one more' },
  );
});

describe('a query would list the kept listener', () => {
  for (const code of ['new URLSearchParams(this)', 'querystring.stringify(this)'])
    reports(
      code,
      `import querystring from 'node:querystring';
      class Door {
        hit() { this.n = 1; }
        open(bus) { bus.on('x', this.hit.bind(this)); }
        close(bus) { bus.off('x', this.hit.bind(this)); }
        query() { return ${code}; }
      }`,
      { at: 'this.hit.bind(this)', assumes: 'can do with one more' },
    );
});
