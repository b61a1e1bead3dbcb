import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-shared-instance-state');

const TWO = "var a = new Tag('a'), b = new Tag('b');\nconsole.log(a.text(), b.text());\n";
const tag = (body, rest = '') => `function Tag(label) {\n  ${body}\n}\n${rest}${TWO}`;
const METHOD = 'Tag.prototype.text = function () { return label; };';
const APART = { before: 'b b', after: 'a b' };

describe('a prototype method', () => {
  const at = 'Tag.prototype.text';
  reports('over a parameter', tag(METHOD), {
    at,
    message: 'closes over the `label`',
    fixed: tag('this.text = function () { return label; };'),
    ...APART,
  });
  reports('over `this`', tag('this.label = label;\n  Tag.prototype.text = () => this.label;'), {
    at,
    ...APART,
  });
  reports(
    'through a local function',
    tag('function read() { return label; }\n  Tag.prototype.text = read;'),
    { at, ...APART },
  );
  reports('through an alias', tag('var proto = Tag.prototype;\n  proto.text = () => label;'), {
    at: 'proto.text',
    ...APART,
  });
  reports(
    'in a class',
    `class Tag { constructor(label) { Object.getPrototypeOf(this).text = () => label; } }\n${TWO}`,
    { at: 'Object.getPrototypeOf(this).text', ...APART },
  );
  reports('under a guard', tag(`if (!Tag.ready) { ${METHOD} Tag.ready = true; }`), {
    at,
    refuses: 'every instance',
  });
  reports(
    'that is copied there',
    tag('Object.assign(Tag.prototype, { text() { return label; } });'),
    { at: 'text', refuses: 'plain assignment' },
  );
  reports(
    'that a subclass overrides',
    tag(METHOD, "class Bold extends Tag { text() { return '*'; } }\n"),
    { at, refuses: 'hide' },
  );
  reports(
    'that is borrowed from the prototype',
    tag(METHOD, 'function peek() { return Tag.prototype.text(); }\n'),
    { at, refuses: 'on the prototype' },
  );
  const exported = tag(METHOD, 'module.exports = Tag;\n');
  const assumes = 'no subclass elsewhere';
  reports('of a constructor that stays in a private package', exported, { at, ...APART });
  reports(
    'of a published constructor',
    { 'package.json': '{ "main": "main.js" }', 'main.js': exported },
    { at, assumes, ...APART },
  );
  reports(
    'that another file overrides',
    { 'bold.js': "class Bold extends require('./main') { text() {} }", 'main.js': exported },
    { at, refuses: 'hide' },
  );
  reports('that is wrapped', tag('Tag.prototype.text = _.debounce(() => label);'), { at });
  reports(
    'in a method that the constructor calls',
    tag('this.setUp(label);', `Tag.prototype.setUp = function (label) { ${METHOD} };\n`),
    { at, assumes: 'is set up before', ...APART },
  );
  reports(
    'with one instance and a subclass',
    `class Tag { constructor(label) { ${METHOD} } }\nclass Bold extends Tag {}\nnew Tag();`,
    { at },
  );

  silent(
    'that reads its own `this`',
    tag('this.label = label;\n  Tag.prototype.text = function () { return this.label; };'),
  );
  silent(
    'over constants and pure helpers',
    tag(
      "var MARK = '#';\n  function mark(s) { return MARK + s; }\n  Tag.prototype.text = function () { return mark(this.id); };",
    ),
  );
  const stateless = {
    'a pattern': "var word = new RegExp('a');\n  Tag.prototype.text = (s) => word.test(s);",
    'an import': "const { join } = require('path');\n  Tag.prototype.text = () => join('a');",
    'a key from a fixed list': "for (const key of ['a', 'b']) Tag.prototype[key] = () => key;",
    'a counter that is made once':
      'if (!Tag.ready) { Tag.ready = true; var id = 0; Tag.prototype.next = () => id++; }',
  };
  for (const [title, body] of Object.entries(stateless)) silent(`over ${title}`, tag(body));
  silent(
    'of another constructor',
    tag('function Inner() {}\n  Inner.prototype.text = () => label;\n  this.inner = new Inner();'),
  );
  silent(
    'of a guarded singleton',
    tag(`if (Tag.only) return Tag.only;\n  Tag.only = this;\n  ${METHOD}`),
  );
  silent(
    'of the only instance',
    `function Tag(label) { ${METHOD} }\nmodule.exports = new Tag('a');`,
  );
});

describe('an outer alias', () => {
  const at = 'me = this';
  const wrapped = (keyword) =>
    `(function () {\nvar me;\n${tag(`${keyword}me = this;\n  this.label = label;\n  this.text = function () { return me.label; };`)}})();\n`;
  reports('in a closure', wrapped(''), { at, fixed: wrapped('var '), ...APART });
  reports(
    'that nothing declares',
    tag('me = this;\n  me.label = label;\n  me.text = () => me.label;'),
    { at, ...APART },
  );
  reports(
    'that another script mentions',
    { 'other.js': 'show(me);', 'main.js': tag('me = this;\n  this.text = () => me.label;') },
    { at, assumes: 'no other file' },
  );
  const METHODS = 'var me;\nTag.prototype.text = function () { return me.label; };\n';
  reports('in a prototype method', tag('me = this;\n  this.label = label;', METHODS), {
    at,
    assumes: 'on their instance',
    ...APART,
  });

  reports(
    'in an `init` method',
    tag(
      'this.init(label);',
      `${METHODS}Tag.prototype.init = function (label) { me = this; me.label = label; };\n`,
    ),
    { at, assumes: 'on their instance', ...APART },
  );
  reports(
    'in a class that a helper makes',
    'var me;\nexports.Tag = View.extend({ initialize() { me = this; }, text() { return me.label; } });',
    { at },
  );
  reports(
    'in a private helper',
    tag(
      'me = this;\n  this.text = () => read();',
      'var me;\nfunction read() { return me.label; }\n',
    ),
    { at, refuses: 'no `this`' },
  );
  reports(
    'that a method clears',
    tag('me = this;', `${METHODS}Tag.prototype.destroy = function () { me = null; };\n`),
    { at },
  );
  const own = (name) =>
    `function ${name}(label) { me = this; this.label = label; this.text = () => me.label; }\n`;
  reports(
    'that two constructors share',
    `${own('Tag')}${own('Pin')}${TWO.replace("Tag('b')", "Pin('b')")}`,
    { at: [at, at], ...APART },
  );

  const APP = 'let me;\nclass App { constructor() { me = this; } run() { me.go(); } }\n';
  for (const once of [
    '$(function () { new App(); });',
    'window.onload = () => new App();',
    'function main() { new App(); }\nmain();',
    'export { App };\nexport default new App();',
  ]) {
    silent(`of the only instance: ${once}`, APP + once);
  }
  silent('of an injected service', {
    'main.ts':
      'let me: App;\n@Injectable() export class App { constructor() { me = this; } run() { me.run(); } }',
  });
  silent(
    'that is named for the newest',
    tag('latest = this;\n  this.text = () => latest.label;', 'var latest;\n'),
  );
  silent(
    'that no method reads',
    tag('me = this;', 'var me;\nTag.newest = function () { return me.label; };\n'),
  );
  silent(
    'that the methods move on',
    tag('me = this;', `${METHODS}Tag.prototype.focus = function () { me = this; };\n`),
  );
  silent(
    'that is compared',
    tag('me = this;', `${METHODS}Tag.prototype.isNewest = function () { return me === this; };\n`),
  );
  silent(
    'of an instance made on demand',
    'let me, one;\nexport class Tag { constructor() { me = this; } text() { return me.label; } static get() { if (!one) one = new Tag(); return one; } }',
  );
});

silent(
  'a hoisted loop index',
  tag('var i; Tag.prototype.text = function () { for (i = 0; i < 2; i++) log(i); };'),
);
silent(
  'defaults that are only copied',
  tag(
    'var base = { a: 1 }; Tag.prototype.text = function () { return [Object.assign({}, base), { ...base }]; };',
  ),
);
reports(
  'an index that outlives its loop',
  tag('var i; Tag.prototype.text = function () { log(i); for (i = 0; i < 2; i++); };'),
  { at: 'Tag.prototype.text' },
);

describe('a moved method is noticed', () => {
  const at = 'Tag.prototype.text';
  const uses = {
    'Object.keys(a);': 'lists, copies or clones',
    'for (var key in a);': 'lists, copies or clones',
    'structuredClone({ a });': 'lists, copies or clones',
    "a.hasOwnProperty('text');": 'lists, copies or clones',
    'Object.assign(a, JSON.parse(text));': 'writes or deletes',
    'delete a.text;': 'writes or deletes',
    'Object.create(Object.getPrototypeOf(a));': 'comes from the constructor',
    'Object.create(Tag.prototype);': 'comes from the constructor',
    'database.insert(a);': 'not in view',
  };
  for (const [use, assumes] of Object.entries(uses))
    reports(`by ${use}`, tag(METHOD) + use, { at, assumes });
  reports(
    'by another file',
    {
      'tag.js': `function Tag(label) { ${METHOD} }\nmodule.exports = Tag;`,
      'main.js': `const Tag = require('./tag');\n${TWO}console.log({ ...a });`,
    },
    { at, assumes: 'lists, copies or clones' },
  );
});

reports(
  'an alias that a parameter reads',
  `let me;\nfunction Tag(label, read = () => me.label) { me = this; this.text = () => me.label; }\n${TWO}`,
  { at: 'me = this', refuses: 'a parameter reads' },
);
silent('an alias of a class that the project makes once', {
  'app.js':
    'let me;\nmodule.exports = class App { constructor() { me = this; } run() { me.go(); } };',
  'main.js': "const App = require('./app');\nnew App().run();",
});

describe('a container', () => {
  const TEAM = 'function Team() {}\n';
  const LIST = 'Team.prototype.players = [];\n';
  const join = (change = 'this.players.push(name);') =>
    `Team.prototype.join = function (name) { ${change} };\n`;
  const USE =
    "var a = new Team(), b = new Team();\na.join('Mo');\nconsole.log(Object.keys(b.players).length);\n";
  const at = 'Team.prototype.players';
  const CURED = { assumes: 'no instance is meant', before: '1', after: '0' };
  reports('on a prototype', TEAM + LIST + join() + USE, {
    at,
    fixed: `function Team() { this.players = []; }\n${join()}${USE}`,
    ...CURED,
  });
  for (const change of [
    'var all = this.players; all.push(name);',
    'this.players[0] = name;',
    'Object.assign(this.players, [name]);',
    'add(this.players); function add(list) { list.unshift(name); }',
  ])
    reports(`that is changed by ${change}`, TEAM + LIST + join(change) + USE, { at, ...CURED });
  reports(
    'in a prototype literal',
    `${TEAM}Team.prototype = { players: {}, join(name) { this.players[name] = 1; } };\n${USE}`,
    { at: 'players', ...CURED },
  );
  reports('of a class', `class Team {}\n${LIST}${join()}${USE}`, { at, before: '1' });
  reports(
    'with a nested list',
    `${TEAM}Team.prototype.players = { names: [] };\n${join('this.players.names.push(name);')}${USE}`,
    { at },
  );
  reports(
    'of a class helper',
    `var Team = View.extend({ players: [], join(name) { this.players.push(name); } });\n${USE}`,
    { at: 'players', refuses: 'no constructor' },
  );
  reports(
    'that another file changes',
    {
      'team.js': `${TEAM}${LIST}module.exports = Team;`,
      'main.js':
        "const Team = require('./team');\nfor (const name of names) new Team().players.push(name);",
    },
    { at },
  );
  reports(
    'of a base class',
    `${TEAM}${LIST}${join()}class Club extends Team {}\nnew Club();\nnew Club();`,
    { at },
  );
  silent(
    'of an instance that is made in one of two branches',
    `${TEAM}${LIST}${join()}if (flag) new Team(); else new Team();`,
  );
  silent('of which only tests make a second', {
    'team.test.js': "const Team = require('./main');\nnew Team();",
    'main.js': `${TEAM}${LIST}${join()}new Team();\nmodule.exports = Team;`,
  });
  reports(
    'of instances that a listener makes',
    `${TEAM}${LIST}${join()}document.addEventListener('click', () => new Team());`,
    { at },
  );
  silent(
    'of an instance that a callback makes once',
    `${TEAM}${LIST}${join()}function load(done) { setTimeout(() => done()); }\nload(() => load(() => new Team()));`,
  );
  silent(
    'that only gets a default',
    TEAM + LIST + join('this.players.all = this.players.all || [];') + USE,
  );
  silent('that is only read', TEAM + LIST + join('return this.players.includes(name);') + USE);
  silent('that is replaced', `function Team() { this.players = []; }\n${LIST}${join()}${USE}`);
  silent('of the only instance', `${TEAM}${LIST}${join()}new Team().join('Mo');`);
  silent('that lists the instances', TEAM + LIST + join('this.players.push(this);') + USE);
  silent(
    'that is a cache',
    TEAM + LIST + join('if (!this.players[name]) this.players[name] = load(name);') + USE,
  );
});

describe('inherited state', () => {
  const log = (state, child = '') =>
    `function Log() { ${state} }\nfunction Job() {${child}}\nJob.prototype = new Log();\nvar a = new Job(), b = new Job();\na.add(1);\nconsole.log(b.size());\n`;
  const LINES =
    'this.lines = []; this.add = function (line) { this.lines.push(line); }; this.size = function () { return this.lines.length; };';
  const COUNT =
    'var n = 0; this.add = function () { n++; }; this.size = function () { return n; };';
  const CURED = { at: 'new Log()', assumes: 'for each instance', before: '1', after: '0' };
  reports('in a list of the parent', log(LINES), {
    fixed: log(LINES, ' Log.call(this); '),
    ...CURED,
  });
  reports('in a variable of the parent', log(COUNT), CURED);
  silent('of a parent that each child runs', log(LINES, 'Log.apply(this, arguments);'));
  silent('that each child replaces', log(LINES, 'this.lines = [];'));

  const GAUGE =
    'var gauge = (function () { var level = 0; return { fill(n) { level = n; }, read() { return level; } }; })();\n';
  const HEIRS =
    'var a = Object.create(gauge), b = Object.create(gauge);\na.fill(7);\nconsole.log(b.read());\n';
  const SHARED = { at: 'Object.create(gauge)', refuses: 'factory', before: '7' };
  reports('in a closure', GAUGE + HEIRS, SHARED);
  reports(
    'in a closure of another file',
    {
      'gauge.js': `${GAUGE}module.exports = gauge;`,
      'main.js': `const gauge = require('./gauge');\n${HEIRS}`,
    },
    SHARED,
  );
  reports(
    'in a list of a literal',
    `var gauge = { levels: [], fill(n) { this.levels.push(n); }, read() { return this.levels[0]; } };\n${HEIRS}`,
    SHARED,
  );
  silent('with one heir', `${GAUGE}Object.create(gauge).fill(7);`);
  silent(
    'that numbers the objects',
    `var gauge = (function () { var next = 0; return { fill() { this.id = next++; } }; })();\n${HEIRS}`,
  );
});

describe('an alias harms only instances that live together', () => {
  const VIEW =
    'var me;\nvar Page = View.extend({ initialize() { me = this; }, text() { return me.label; } });\n';
  const at = 'me = this';
  const open = (body) => `${VIEW}function open() { ${body} }\n`;
  const SHOW = 'region.show(new Page());';
  silent('a view that a listener shows', `${open(SHOW)}bus.on('open', open);`);
  silent(
    'a view that two commands show',
    `${open(SHOW)}exports.next = function () { open(); };\nexports.back = function () { open(); };`,
  );
  silent('a view that unknown code shows', `${VIEW}app.start({ open() { ${SHOW} } });`);
  reports(
    'views that a listener lists',
    `${open('pages.push(new Page());')}bus.on('open', open);`,
    { at },
  );
  reports(
    'views that a listener files',
    `${open('pages[id] = new Page();')}bus.on('open', open);`,
    { at },
  );
  reports('views that one function opens', `${open(SHOW)}open();\nopen();`, { at });
  reports('views that a loop opens', `${open(SHOW)}[1, 2].forEach(open);`, { at });
});

describe('an inner table', () => {
  const app = (more) =>
    `function App() {}\nApp.prototype.parts = { types: { text: [] }${more} };\nApp.prototype.load = function (text) { this.parts.types.text = text; };\nnew App();\nnew App();`;
  reports('of state', app(''), { at: 'App.prototype.parts' });
  silent('of a namespace', app(', blink() {}'));
});

describe('instances that code out of view makes', () => {
  const team = (method = 'join') =>
    `function Team() {}\nTeam.prototype.players = [];\nTeam.prototype.${method} = function (name) { this.players.push(name); };\n`;
  const at = 'Team.prototype.players';
  const EXPORT = 'module.exports = Team;';
  reports('of an exported constructor', team() + EXPORT, { at });
  reports('through a factory', `${team()}exports.make = function () { return new Team(); };`, {
    at,
  });
  silent('of one that nothing can reach', `(function () { ${team()} })();`);
  silent('all get what is registered', team('register') + EXPORT);

  const heir = (base) => `${base}.extend({ players: [], join(name) { this.players.push(name); } })`;
  reports('of a component', `export default ${heir('Component')};`, { at: 'players' });
  silent('not of a service', `export default ${heir('Service')};`);
  silent(
    'not of one that is shown once',
    `(function () { var Team = ${heir('Component')}; show(Team); })();`,
  );
  const listed = (key) =>
    `var Team = ${heir('Model')};\nnew Team();\nList.extend({ ${key}: Team });`;
  reports('for a collection', listed('model'), { at: 'players' });
  silent('not for any other holder', listed('owner'));

  const loaded = (use) => ({
    'list.js': `define(['./main'], function (main) { return ${use}; });`,
    'main.js': `define(function () { return ${heir('Model')}; });`,
  });
  reports('for a collection in another AMD module', loaded('List.extend({ model: main })'), {
    at: 'players',
    message: '`main',
  });
  silent('not where that makes one', loaded('new main()'));

  const widget = (key) =>
    `$.widget('ui.team', { ${key}: {}, join(name) { this.${key}[name] = 1; } });`;
  reports('of a widget', widget('players'), { at: 'players' });
  silent('each get a copy of its options', widget('options'));

  const job = (body) =>
    `var Emitter = require('events');\nfunction Job() {${body}}\nJob.prototype = new Emitter();\nmodule.exports = Job;`;
  reports('share the listeners of one emitter', job(''), {
    at: 'new Emitter()',
    fixed: job(' Emitter.call(this); '),
    assumes: 'for each instance',
  });
  silent('unless each runs it', job(' Emitter.call(this); '));
});

describe('a table of handlers', () => {
  const view = (key) =>
    `var Row = View.extend({ events: {}, initialize: function (id) { this.events[${key}] = 'open'; } });\nnew Row(1);\nnew Row(2);`;
  silent('whose keys are spelt out', view("'click .' + PREFIX"));
  reports('whose keys are data', view('id'), { at: 'events' });
});
