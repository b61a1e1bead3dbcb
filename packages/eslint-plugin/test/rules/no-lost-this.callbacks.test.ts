// Callbacks whose callee is not in view, where the code around them has to tell.
import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-lost-this', { unseenCalls: true });

const shop = (body, more = '') =>
  `function Shop() { this.rows = []; this.log = make(); }\nShop.prototype.redraw = function () {};\nShop.prototype.close = function () {};\nShop.prototype.save = function (done) { ${body} };\n${more}`;
const stray = 'function () { this.redraw(); }';
const at = 'function';

describe('a callback inside a callback', () => {
  const nested = (use) => `db.open(function () { setTimeout(function () { ${use}; }); });`;
  reports('means the method around both', shop(nested('this.redraw()')), {
    at,
    fixed: shop(`var self = this; ${nested('self.redraw()')}`),
  });
  silent(
    'the member is not its',
    shop('db.open(function () { db.read(function () { this.seek(); }); });'),
  );
});

describe('a name that does not excuse it', () => {
  for (const [wrong, right] of [
    [`this.db.save(${stray})`, `this.db.save(${stray}, this)`],
    [`this.db.add('k', 1, ${stray})`, `this.steps.add(${stray})`],
    [`db.isReady(${stray})`, `isFunction(${stray})`],
    [`rpc.invoke('name', ${stray})`, `tools.invoke(${stray})`],
    [`db.read(${stray}).bind(this)`, `this.later = wrap(${stray}).bind(this)`],
    [`this.job = db.read(${stray}); this.job.abort()`, `this.job = db.read(${stray}); this.job()`],
    [`Dialog.create({ onOk: ${stray} })`, `Flux.createStore({ onOk: ${stray} })`],
    ['this.load(function (err) { this.redraw(); })', `this.load(${stray})`],
    ['db.read(function () { this.close(); })', "db.on('x', function () { this.close(); })"],
  ]) {
    reports(wrong, shop(wrong), { at });
    silent(right, shop(right));
  }
  silent(
    'the namesake lends its callback a receiver',
    shop(`done.call(this); this.child.save(${stray})`),
  );
});

describe('one `this` among uses of `self`', () => {
  const slip = (call, use) =>
    shop(`var self = this; ${call}function () { self.redraw(); ${use}; });`);
  reports('is looked into', slip('db.read(', 'this.log.info()'), { at: 'this.log' });
  reports('is set', slip('db.read(', 'this.rows = []'), { at: 'this.rows' });
  silent('a listener keeps state on its target', slip("db.on('x', ", 'this.rows = []'));
  const schema = (key) =>
    `schema.methods.ping = function () { var self = this; self.isUp = false; find(function (err, up) { this.${key} = up; }); };`;
  reports('is known through the alias alone', schema('isUp'), { at });
  silent('the alias never names it', schema('wasUp'));
});

describe('listeners of one target', () => {
  const listeners = (other) =>
    shop(
      `pen.on('a', function () { this.rows.pop(); }); ${other}.on('b', function () { this.tip.dip(this.rows); });`,
    );
  silent('one shows that the target has the member', listeners('pen'));
  reports('the other has another target', listeners('ink'), { at });
  const flag = (second) =>
    shop(
      `me = this; this.wasFull = false; bus.on('a', function () { me.redraw(); this.wasFull = true; }); ${second}`,
      'var me;',
    );
  silent(
    'they share a flag there',
    flag("bus.on('b', function () { me.redraw(); log(this.wasFull); });"),
  );
  reports('one sets it alone', flag(''), { at: 'this.wasFull' });
});

describe('a method', () => {
  const search = (wrapped) =>
    `class Box { constructor() { this.term = ''; this.find = debounce(${wrapped}, 9); } find() { log(this.term); } start() { setTimeout(this.find); } }`;
  reports('that is debounced in place', search('this.find'), {
    at: 'this.find',
    fixed: search('this.find.bind(this)'),
  });
  silent('it is bound first', search('this.find.bind(this)'));

  const signal = (context) =>
    `class Signal { add(run, scope) { this.all.push({ run, scope }); } fire() { for (const { run, scope } of this.all) run.call(scope); } }\nclass Box { n = 0; up() { this.n++; } start() { new Signal().add(this.up${context}); } }`;
  reports('whose taker has a parameter for the context', signal(''), { at: 'this.up' });
  silent('it is given', signal(', this'));

  const relay = (body) =>
    `import { EventEmitter } from 'node:events';\nexport class Box extends EventEmitter { relay(data) { ${body}; } start(socket) { socket.on('data', this.relay); } }`;
  reports('that calls what its own object has', relay("this.emit('line', data)"), {
    at: 'this.relay',
  });
  silent('it also calls what only the socket has', relay("this.emit('line', data); this.pause()"));

  const made = (result) =>
    `class Box { n = 0; constructor() { if (off) return ${result}; } up() { this.n++; } start() { setTimeout(this.up); } }`;
  reports('of a class whose constructor returns early', made('null'), { at: 'this.up' });
  silent('it returns another object', made('wrap()'));
});

describe('libraries', () => {
  const view = (member) =>
    `Backbone.View.extend({ start: function () { $(window).resize(this.fit); }, fit: function () { this.${member}.width(1); } });`;
  reports('what a Backbone view inherits', view('$el'), { at: 'this.fit' });
  silent('what a window has', view('location'));

  const system = (maker) =>
    `${maker}('nav', { init() { this.mesh = null; setTimeout(this.clear); }, clear() { this.mesh = 1; } });`;
  reports('A-Frame binds nothing', system('AFRAME.registerSystem'), { at: 'this.clear' });
  silent('another maker may', system('Flux.make'));

  const connected = (from) =>
    `import { connect } from '${from}';\n@connect() export class Box { n = 0; up() { this.n++; } start() { setTimeout(this.up); } }`;
  reports(
    "nor does React Redux's decorator",
    { 'main.ts': connected('react-redux') },
    { at: 'this.up' },
  );
  silent('another decorator may', { 'main.ts': connected('wiring') });

  const queue = (list) =>
    shop(`this.jobs = ${list}; this.jobs.push(${stray});`, "var async = require('async');");
  reports('a queue of Async', queue('async.queue(work)'), { at });
  silent('a list of its own steps', queue('[]'));

  const observer = (next) =>
    `const Rx = require('rx'); Rx.Observable.create((observer) => { bus.on('x', ${next}); });`;
  reports('an observer of RxJS 4', observer('observer.onNext'), { at: 'observer.onNext' });
  silent('it is bound', observer('observer.onNext.bind(observer)'));
});

describe('a constructor with a small letter, on `window`', () => {
  const finder = (more) =>
    `window.finder = function () { this.isOpen = false; (function () { this.isOpen = true; })(); };\n${more}`;
  reports('has a prototype', finder('finder.prototype = {};'), { at });
  silent('it has none', finder(''));
});

describe("a request of jQuery's", () => {
  const request = (settings) =>
    shop(`$.ajax({ ${settings}success: function (rows) { this.rows = rows; } });`);
  reports('runs its callback on the settings', request(''), { at });
  silent('they have the member', request('rows: [], '));
  silent('they name a context', request('context: this, '));
  reports('so does a short form', shop(`$.getJSON('/rows', ${stray});`), { at });
});

describe('more slips', () => {
  const kept = (method) => shop(`this.job = db.read().${method}(${stray});`);
  reports('a request that is kept', kept('fail'), { at });
  silent('what is kept may be a wrapper', kept('wrap'));

  const wheel = (more) =>
    shop(
      `var self = this; ${more}el.addEventListener('wheel', function () { self.redraw(); log(this.rows); });`,
    );
  reports('no element has the member', wheel(''), { at: 'this.rows' });
  silent('some element is given it', wheel('cell.rows = []; '));
});
