import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-stale-reveal');

const game = (body) => `function game() {\n  var score = 0;\n${body}\n}\n`;
const PLAY = 'var g = game();\ng.hit();\nconsole.log(g.score);\n';

reports(
  'a copied number',
  `
  function game() {
    let score = 0;
    return {
      score, // points
      hit() { score += 1; },
    };
  }
  const g = game();
  g.score = 5;
  g.hit();
  console.log(g.score);
`,
  {
    at: 'score',
    message: 'when `hit` reassigns',
    fixed: `
    function game() {
      let score = 0;
      return {
        get score() { return score; },
        set score(value) { score = value; }, // points
        hit() { score += 1; },
      };
    }
    const g = game();
    g.score = 5;
    g.hit();
    console.log(g.score);
  `,
    before: '5',
    after: '6',
  },
);

reports(
  'a member that is assigned',
  game(
    '  var api = {};\n  api.score = score;\n  api.hit = function () { score++; };\n  return api;',
  ) + PLAY,
  {
    at: 'api.score',
    fixed:
      game(`  var api = {};
  Object.defineProperty(api, 'score', {
    get: function () { return score; },
    set: function (value) { score = value; },
    enumerable: true,
    configurable: true
  });
  api.hit = function () { score++; };
  return api;`) + PLAY,
    before: '0',
    after: '1',
  },
);

reports(
  'a frozen object gets no setter',
  game('  return Object.freeze({ score, hit: () => score++ });') + PLAY,
  {
    at: 'score',
    fixed:
      game('  return Object.freeze({ get score() { return score; }, hit: () => score++ });') + PLAY,
    after: '1',
  },
);

reports(
  'a parameter named like that of the setter',
  'function box(value) { return { value, set(v) { [value] = [v]; } }; }\nconst b = box(1);\nb.value = 3;\nb.set(b.value + 1);\nconsole.log(b.value);',
  { at: 'value', before: '3', after: '4' },
);

reports(
  'a private writer behind a public one',
  game(
    '  function add() { score++; }\n  add();\n  return { score: score, hit: function () { add(); } };',
  ) + PLAY,
  { at: 'score: score', before: '1', after: '2' },
);
reports(
  'a timer',
  `${game('  setTimeout(() => { score = 9; });\n  return { score };')}const g = game();\nsetTimeout(() => console.log(g.score), 5);`,
  { at: 'score', after: '9' },
);
reports('a pending promise', game('  load().then((n) => { score = n; });\n  return { score };'), {
  at: 'score',
});
const pending = {
  'a request': '$.ajax({ success(n) { score = n; } });\n  draw();',
  'a file that is being read': "fs.readFile('score', (error, n) => { score = n; });",
  'a promise, whatever follows': 'load().then((n) => { score = n; });\n  draw();',
  'an async function that is not awaited':
    'async function load() { score = await ask(); }\n  load();',
  'one listener of several': "socket.on('hit', () => { score++; });\n  socket.on('end', stop);",
  'a timer after a starting value': 'score = 1;\n  setInterval(() => score++);',
};
for (const [title, body] of Object.entries(pending))
  reports(title, game(`  ${body}\n  return { score };`), { at: 'score' });
reports(
  'a nested literal',
  `${game('  return { state: { score }, hit() { score++; } };')}var g = game();\ng.hit();\nconsole.log(g.state.score);`,
  { at: 'score', before: '0', after: '1' },
);
reports(
  'a name that only looks like a snapshot',
  'function user(_firstName) { return { firstName: _firstName, rename(n) { _firstName = n; } }; }',
  { at: 'firstName: _firstName' },
);
reports(
  'a global',
  '(function () { var on = false; window.Lamp = { on, flip() { on = !on; } }; start(); })();',
  { at: 'on' },
);
reports(
  'a literal that is copied',
  game('  return Object.assign({}, { score, hit() { score++; } });'),
  { at: 'score', refuses: 'copy' },
);

reports(
  'TypeScript',
  {
    'main.ts':
      "function s() {\n  let user: string | null = null;\n  return { user, login(n: string) { user = n; } };\n}\nconst a = s();\na.login('x');\nconsole.log(a.user);\n",
  },
  { at: 'user', before: 'null', after: 'x' },
);
reports(
  'a narrowed type',
  {
    'main.ts':
      "export function s() {\n  let user: string | null = 'a';\n  return { user, logout() { user = null; } };\n}\n",
  },
  { at: 'user', assumes: 'declared type' },
);

silent(
  'writes before the return',
  game('  function add() { score++; }\n  add();\n  rows.forEach(add);\n  return { score };'),
);
silent(
  'a callback of unknown code',
  game('  const tree = visit(root, () => { score++; });\n  return { score, tree };'),
);
silent(
  'a listener that has done its work',
  game("  parser.on('tag', () => { score++; });\n  parser.write(text);\n  return { score };"),
);
silent(
  'an awaited timer',
  `async ${game('  await new Promise((done) => setTimeout(() => { score++; done(); }));\n  return { score };')}`,
);
silent(
  'a result that a timer cannot change',
  game('  setTimeout(() => { score = -1; });\n  score = play();\n  return { score };'),
);
silent(
  'a value that is only mutated',
  'function list() { let items = []; return { items, add(x) { items.push(x); } }; }',
);
silent(
  'a snapshot of an outer variable',
  game('  return { hit() { score++; }, stats() { return { score }; } };'),
);
silent(
  'a property that is kept in step',
  game('  return { score, hit() { this.score = ++score; } };'),
);
silent(
  'a closure of the other branch',
  game('  if (isShort) { return { end() { score = 0; } }; } else { return { score }; }'),
);
silent(
  'a key that says it is a copy',
  game('  return { initialScore: score, hit() { score++; } };'),
);
silent(
  'a synchronous request',
  game('  $.ajax({ async: false, success(n) { score = n; } });\n  return { score };'),
);
silent(
  'an async function that is awaited',
  `async ${game('  async function load() { score = await ask(); }\n  await load();\n  return { score };')}`,
);
silent(
  'a property that is kept in step by its outer name',
  'var Game = (function () { var score = 0; return { score, hit() { Game.score = ++score; } }; })();',
);
silent(
  'a variable that remembers the property',
  'function file(bytes) { return { bytes, get text() { if (this.bytes !== bytes) bytes = this.bytes; } }; }',
);
silent(
  'a default that the set-up has filled in',
  'function list(size) { function reset() { if (!size) size = 5; } reset(); return { size, reset }; }',
);
silent(
  'a value that a visitor has collected',
  'function lint() { let tree; const rules = [(node) => { tree = node; }]; verify(rules); return { tree, rules }; }',
);
silent(
  'a scratch variable',
  'function read() { var tmp; tmp = parse(); return { tree: tmp, swap() { tmp = 1; } }; }',
);

silent(
  'a teardown that lets go',
  'function view(node) { return { node, destroy() { node = null; } }; }',
);
silent(
  'a cancelled timer',
  `
  function later(task) {
    let timer = setTimeout(task);
    return { timer, cancel() { clearTimeout(timer); timer = null; } };
  }
`,
);
silent(
  'a write to both at once',
  'function hold(task, all) { return { task, drop(i) { task = all[i].task = null; } }; }',
);
reports(
  'a flag that a teardown sets',
  'function view() { let isGone = false; return { isGone, destroy() { isGone = true; } }; }',
  {
    at: 'isGone',
    fixed:
      'function view() { let isGone = false; return { get isGone() { return isGone; }, set isGone(value) { isGone = value; }, destroy() { isGone = true; } }; }',
  },
);

reports(
  'a write two functions down',
  game('return { score: score, hit: function () { [1].forEach(function () { score += 1; }); } };'),
  { at: 'score: score' },
);

silent(
  'a writer that also sets the property, by its public path',
  game('setTimeout(function () { score = 5; app.game.score = 5; });\nreturn { score: score };'),
);

for (const [write, at] of [
  ['Object.assign(options, more)', undefined],
  ['lib.extend(options || {}, more)', undefined],
  ['step({ options }) || options', undefined],
  ['more() || options', 'options'],
  ['Object.assign({}, options, more)', 'options'],
]) {
  const program = `function dialog(options) { return { options, update(more) { options = ${write}; } }; }`;
  if (at) reports(`\`${write}\` makes another object`, program, { at });
  else silent(`\`${write}\` fills the same object`, program);
}

silent(
  'an outcome that a `catch` records',
  `function attempt(step) {
    var failed = false;
    setTimeout(function () { failed = true; }, 5000);
    try { step(); } catch (error) { failed = true; }
    return { failed: failed };
  }`,
);

silent(
  'a value that is revealed only if it has come already',
  'function peek(thenable) { let found; thenable.then((value) => { found = value; }); if (found !== undefined) return { found }; }',
);

for (const [title, body] of Object.entries({
  'a parameter under another name': 'return { duration: left, tick() { left -= 1; } };',
  'a copy that is set against the variable':
    'return { left, tick() { left -= 1; }, spent() { return this.left - left; } };',
  'a copy that refills the variable':
    'return { left, tick() { left -= 1; }, reset() { left = this.left; } };',
  'a variable that `close` lets go of': 'return { left, close() { left = null; } };',
})) {
  silent(title, `function timer(left) { ${body} }`);
}

for (const [title, at, body] of [
  ['a parameter that is used up', 'tries', 'return { tries, again() { return tries-- > 0; } };'],
  [
    'a length that is counted down',
    'size',
    'let size = tries.length; return { size, next: () => tries[--size] };',
  ],
  [
    'a worked-out start under another name',
    'total: left',
    'let left = tries.length; return { total: left, done() { left -= 1; } };',
  ],
]) {
  reports(title, `function retry(tries) { ${body} }`, { at, assumes: 'first value' });
}

reports(
  'a parameter that is the state',
  'function till(sum) { return { sum, add() { return ++sum; } }; }\nconst t = till(1); t.add(); console.log(t.sum);',
  { at: 'sum', before: '1', after: '2' },
);

reports(
  'a parameter that is named as the start',
  'function till(initial) { return { sum: initial, add() { initial += 1; } }; }\nconst t = till(1); t.add(); console.log(t.sum);',
  { at: 'sum: initial', before: '1', after: '2' },
);

reports(
  'an object that is returned in a promise',
  'function open() { let n = 0; return Promise.resolve({ n, add() { n += 1; } }); }\nopen().then((t) => { t.add(); console.log(t.n); });',
  { at: 'n', before: '0', after: '1' },
);

describe('a writer that is made behind an early return', () => {
  const search = (rest) => `function search(query, hook) { if (!hook) return { query }; ${rest} }`;
  silent(
    'does not exist in that call',
    search('return hook().then((next) => { query = next; return run(query); });'),
  );
  reports(
    'does when it is hoisted',
    'function search(query, hook) { if (!hook) return { query, refine }; function refine(next) { query = next; } }',
    { at: 'query' },
  );
});

describe('a write inside a call that names the key', () => {
  const counter = (parameter) =>
    `function counter(${parameter}) { let n = 0; return { n, add() { changed('n', (n += 1)); } }; }`;
  silent('tells the caller that keeps the object', counter('changed'));
  silent(
    'may follow it',
    counter('changed').replace("changed('n', (n += 1))", "n += 1; changed('n', n)"),
  );
  reports('tells nobody when the callee is not theirs', counter(''), { at: 'n' });
});

reports(
  'an object that has heirs, which a setter would tie together',
  'function bag() { let size = 1; return { size, grow() { size += 1; } }; }\nconst base = bag();\nconst [a, b] = [Object.create(base), Object.create(base)];\na.size = 5; b.size = 7; console.log(a.size, b.size);',
  { at: 'size', before: '5 7', assumes: 'of its own' },
);

describe('a parameter that a method normalises', () => {
  const command = (write) =>
    `function command(name = '') { return { name, run() { name = ${write}; return name; } }; }\nconst c = command('Go'); c.run(); console.log(c.name);`;
  reports('may be meant to show as it was given', command('name.toLowerCase()'), {
    at: 'name',
    before: 'Go',
    assumes: 'first value',
  });
  reports('may be scratch space where it is replaced and read', command("'Stop'.trim()"), {
    at: 'name',
    assumes: 'first value',
    before: 'Go',
    after: 'Stop',
  });
});

describe('a listener that empties the variable', () => {
  const box = (event) =>
    `function make(app) { let box = create(); app.on('${event}', function () { box = null; }); return { box }; }`;
  for (const event of ['destroy', 'onDestroy', '$destroy'])
    silent(`only frees memory on ${event}`, box(event));
  silent('may say so by its own name', box('end').replace('function ()', 'function destroy()'));
  reports('leaves a stale copy on another event', box('reset'), { at: 'box' });
});

for (const heir of ['Object.setPrototypeOf({}, base)', '{ __proto__: base }']) {
  reports(
    `an object that has heirs by ${heir}`,
    `function bag() { let size = 1; return { size, grow() { size += 1; } }; }\nconst base = bag();\nconst [a, b] = [${heir}, ${heir}];\na.size = 5; b.size = 7; console.log(a.size, b.size);`,
    { at: 'size', before: '5 7', assumes: 'of its own' },
  );
}

describe('what another file does with the object', () => {
  const project = (use, manifest = '{ "private": true }') => ({
    'package.json': manifest,
    'door.js':
      'module.exports = () => { let open = false; return { open, unlock() { open = true; }, pass: () => open }; };',
    'main.js': `const door = require('./door')();\n${use}\n`,
  });
  reports(
    'reads it, and adds other members',
    project("Object.assign(door, { name: 'front' }); door.unlock(); console.log(door.open);"),
    { at: 'open', before: 'false', after: 'true' },
  );
  for (const [use, assumes] of [
    ['door.open = true;', 'whatever else is stored'],
    ['Object.assign(door, JSON.parse(process.argv[2]));', 'whatever else is stored'],
    ['for (const key in saved) door[key] = saved[key];', 'whatever else is stored'],
    ["bus.on('x', (d) => Object.assign(d, saved)); bus.emit('x', door);", 'not in view'],
    ['const child = Object.create(door);', 'of its own'],
    ['function Gate() {} Gate.prototype = door;', 'of its own'],
    ['Object.create(null, Object.getOwnPropertyDescriptors(door));', 'of its own'],
  ]) {
    reports(use, project(use), { at: 'open', assumes });
  }
  reports('a published package', project('', '{ "name": "door", "main": "door.js" }'), {
    at: 'open',
    assumes: 'published package',
  });
});

describe('a variable that has another job than the property', () => {
  for (const [at, body] of [
    ['head: node', 'return { head: node, add(next) { node = next; } };'],
    ['node', 'return { node, step() { node = node.next; } };'],
    ['node', 'return { node, add(next) { node.next = next; node = next; } };'],
  ]) {
    reports(body, `function list() { let node = {}; ${body} }`, { at, assumes: 'first value' });
  }
  const page = (body) => `function page(model) { const api = { model, ${body} }; return api; }`;
  silent('scratch space', page('print() { model = draw(); model = model.trim(); return model; }'));
  silent(
    'beside a use of the property',
    page('print() { model = api.model.draw(); send(model); }'),
  );
  reports('a setter', page('use(next) { model = next; draw(model); }'), { at: 'model' });
});

reports(
  'a user that needs a value which the module drops',
  'function pool() { let link = connect(); return { link, reset() { link = null; } }; }\nconst p = pool(); p.reset(); p.link.end();',
  { at: 'link', assumes: 'without a value' },
);

for (const type of ['string | number', 'unknown', 'Field']) {
  reports(
    `a \`${type}\` that its first value narrows`,
    {
      'main.ts': `type Field = string | number;\nfunction field() { let text: ${type} = ''; return { text, clear() { text = 0; } }; }`,
    },
    { at: 'text', assumes: 'declared type' },
  );
}

reports(
  'a write that a frozen object has refused so far',
  {
    'count.js': 'module.exports = () => { let n = 0; return { n, add() { n++; } }; };',
    'main.js': "const count = Object.freeze(require('./count')());\ncount.n = 3;",
  },
  { at: 'n', assumes: 'whatever else is stored' },
);

reports(
  'an expected type error at the reveal would go away',
  {
    'main.ts': `
      function make() {
        let count: number;
        function set() { count = 1; }
        // @ts-expect-error It is not assigned yet.
        return { count, set };
      }
      const counter = make();
      counter.set();
      console.log(counter.count);`,
  },
  { at: 'count', assumes: '@ts-expect-error' },
);

describe('a callback of an unknown object', () => {
  const check = (method) =>
    `function check(rows) {\n  let isValid = true;\n  rows.${method}(() => { isValid = false; });\n  return { isValid };\n}\n`;
  silent('that loops', check('each'));
  reports('that subscribes', check('subscribe'), { at: 'isValid' });
});

describe('a member that nothing reads', () => {
  const project = (use) => ({
    'main.js':
      'export function game() {\n  let score = 0;\n  return { score, hit() { score += 1; } };\n}\n',
    'package.json': '{ "private": true, "type": "module" }',
    'play.js': `import { game } from './main.js';\nconst g = game();\ng.hit();\n${use}`,
  });
  silent('though another file uses the object', project(''));
  for (const use of [
    'g.score;',
    'JSON.stringify(g);',
    'show(g);',
    'show(g[pick()]);',
    'show({ ...g });',
  ])
    reports(`unlike after ${use}`, project(use), { at: 'score' });
});
