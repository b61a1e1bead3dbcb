// Removals that name the right function and still fail, and clean-up that adds.
import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-unremovable-listener');

const pair = (add, remove, more = '') =>
  `class Menu { ${more}hide = () => log(this); open() { ${add}; } close() { ${remove}; } }`;
const dom = (added, removed, from = 'document') =>
  pair(
    `document.addEventListener('x', this.hide${added})`,
    `${from}.removeEventListener('x', this.hide${removed})`,
  );
const at = 'this.hide';

describe('the capture flag', () => {
  for (const [added, removed, fixed] of [
    [', true', '', ', true'],
    [', { capture: true, passive: true }', ', false', ', { capture: true }'],
    ['', ', true', ', false'],
  ]) {
    reports(`differs in (${added}) and (${removed})`, dom(added, removed), {
      at,
      message: 'another capture flag',
      fixed: dom(added, fixed),
    });
  }
  reports('is in a constant', `const EARLY = { capture: true };\n${dom(', EARLY', '')}`, { at });
  reports(
    'differs beside a fresh copy, and both are repaired',
    `const page = new EventTarget();
    class Spy {
      seen = 0;
      note() { this.seen += 1; }
      start() { page.addEventListener('x', this.note.bind(this), { capture: true }); }
      stop() { page.removeEventListener('x', this.note.bind(this)); }
    }
    const spy = new Spy(); spy.start(); spy.stop(); page.dispatchEvent(new Event('x')); console.log(spy.seen);`,
    { at: 'this.note.bind(this)', before: '1', after: '0' },
  );
  reports(
    'may be right for an addition in another file',
    {
      'menu.js': `export ${dom(', true', '')}`,
      'main.js':
        "import { Menu } from './menu.js'; document.addEventListener('x', new Menu().hide);",
    },
    { at, assumes: 'is not also added' },
  );
  silent('is spelled in two ways', dom(', true', ', { capture: true }'));
  silent('is no other option', dom(', { passive: true }', ', false'));
  silent('cannot be told', dom(', supportsPassive ? { passive: true } : false', ''));
  silent('may be in a spread', dom(', { ...options }', ', true'));
  silent(
    'is tried both ways',
    dom(', true', "); document.removeEventListener('x', this.hide, true"),
  );
});

describe('the target', () => {
  reports('is another one', dom('', '', 'window'), {
    at,
    message: 'another target',
    fixed: dom('', ''),
  });
  silent('is the same under a longer name', dom('', '', 'window.document'));
  silent('may be the same', dom('', '', 'this.root'));
  for (const [one, two] of [
    ['$(window)', 'jQuery( window )'],
    ["document.querySelector('a')", 'document.querySelector("a")'],
    ['this.bus', 'this.bus?'],
  ]) {
    const program = (added, removed, more) =>
      `class A { ${more}run() { log(this); } a() { ${one}.on('x', ${added}); } b() { ${two}.off('x', ${removed}); } }`;
    reports(`is spelled ${one} and ${two}`, program('this.run.bind(this)', 'this.run', 'n = 1; '), {
      at: 'this.run',
      fixed: program('this.boundRun', 'this.boundRun', 'boundRun = this.run.bind(this); n = 1; '),
    });
  }
  reports(
    'does not matter for a method that is only ever added as a copy',
    "class A { run() {} a(hub) { hub.on('x', this.run.bind(this)); } b() { findHub().off('x', this.run); } }",
    { at: 'this.run', refuses: 'another target' },
  );
  silent('does where another file adds the method itself', {
    'a.js':
      "export class A { run() {} a(hub) { hub.on('x', this.run.bind(this)); } b() { findHub().off('x', this.run); } }",
    'main.js': "import { A } from './a.js'; findHub().on('x', new A().run);",
  });
});

describe('the context', () => {
  const signal = (removed) =>
    pair('s.connect(this.hide, this)', `s.disconnect(this.hide${removed})`);
  reports('is left out for a signal', signal(''), {
    at,
    assumes: 'compares contexts',
    fixed: signal(', this'),
  });
  reports(
    'is another object',
    pair("m.on('x', this.hide, this)", "m.off('x', this.hide, this.m)"),
    { at },
  );
  silent('is left out for an emitter', pair("m.on('x', this.hide, this)", "m.off('x', this.hide)"));
  silent(
    'is the output of an audio node',
    pair('a.connect(this.hide, 0)', 'a.disconnect(this.hide)'),
  );

  const inView = (test, removed = '') => ({
    'hub.js': `export const hub = { all: [], on(e, f, c) { this.all.push({ f, c }); }, off(e, f, c) { this.all = this.all.filter((x) => !(x.f === f && ${test})); } };`,
    'main.js': `import { hub } from './hub.js';\n${pair("hub.on('x', this.hide, this)", `hub.off('x', this.hide${removed})`)}`,
  });
  reports('is compared by a remover in another file', inView('x.c === c'), {
    at,
    fixed: inView('x.c === c', ', this')['main.js'],
  });
  silent('is optional for that remover', inView('(!c || x.c === c)'));
});

describe('several events', () => {
  const tip = (added, one, two, more = '') =>
    `class Tip { ${more}n = 0; show() { this.n++; } a() { $(el).on('focus keyup', ${added}); } b() { $(el).off('focus', ${one}); $(el).off('keyup', ${two}); } }`;
  reports('share one copy', tip('this.show.bind(this)', 'this.show', 'this.show'), {
    at: ['this.show', 'this.show'],
    fixed: tip(...Array(3).fill('this.boundShow'), 'boundShow = this.show.bind(this); '),
  });
});

describe('a debounced function', () => {
  const view = (removed) =>
    `export default { mounted() { this.slow = debounce(this.fit, 9); window.addEventListener('resize', this.slow); }, beforeDestroy() { window.removeEventListener('resize', ${removed}); }, methods: { fit() {} } };`;
  reports('is kept on a component, and the plain one is removed', view('this.fit'), {
    at: 'this.fit',
    fixed: view('this.slow'),
  });
  silent('is removed', view('this.slow'));
});

describe('clean-up that adds', () => {
  const view = (name, verb, more = '') =>
    `class View { run = () => log(this); start() { window.addEventListener('x', this.run); } ${name}() { window.${verb}EventListener('x', this.run); } ${more}}`;
  reports('in a final hook', view('componentWillUnmount', 'add'), {
    at: 'window.addEventListener',
    fixed: view('componentWillUnmount', 'remove'),
  });
  reports('in a method that is named so', view('unbindEvents', 'add'), {
    at: 'window.addEventListener',
    assumes: 'meant to be removed',
  });
  const effect = (verb) =>
    `useEffect(() => { const run = () => 1; bus.on('x', run); return () => { bus.${verb}('x', run); }; });`;
  reports('in an effect', effect('on'), {
    at: 'bus.on',
    assumes: 'has a `off`',
    fixed: effect('off'),
  });
  silent('is no clean-up', view('refresh', 'add'));
  silent(
    'puts back what was removed',
    view('detach', 'add', "pause() { removeEventListener('x', this.run); }"),
  );
  silent(
    'puts back what was cleared',
    "class A { a() { bus.on('x', this.run); } destroy() { bus.removeAllListeners(); bus.on('x', this.run); } }",
  );
  silent(
    'waits for one more event',
    "class A { a() { bus.once('x', this.run); } destroy() { bus.once('x', this.run); } }",
  );
});

describe('an event and a function that no addition pairs', () => {
  const player = (removals, more = '') => `
    function seek() {} function tick() {}
    function start() { bus.on('seeked', seek); bus.on('time', tick); ${more} }
    function stop() { ${removals} }`;
  const copied = "bus.off('time', tick); bus.off('seeked', tick);";
  reports('the function of the line above', player(copied), {
    at: 'tick',
    message:
      '`tick` is never added for `seeked`, so `off` removes nothing, and `seek` stays on `seeked`',
    refuses: 'only you know',
  });
  reports('a misspelt event', player("bus.off('time', tick); bus.off('seek', seek);"), {
    at: "'seek'",
  });
  reports(
    'constants',
    'function go() {} function start() { bus.on(E.OPEN, go); } function stop() { bus.off(E.OPENED, go); }',
    { at: 'E.OPENED' },
  );
  silent('everything is undone besides', player(`${copied} bus.off('seeked', seek);`));
  silent('a helper may add it', player(copied, 'watch(tick);'));
  silent(
    'it is added for events from a list',
    player(copied, 'for (const name of all) bus.on(name, tick);'),
  );
  silent(
    'a constant may hold that name',
    "function go() {} function start() { bus.on(E.OPEN, go); } function stop() { bus.off('open', go); }",
  );
  const mixin = (event) => `export default {
    mounted() { this.views.on('reset', this.clear); },
    unmounted() { this.views.off('reset', this.clear); this.data.off('${event}', this.clear); },
    methods: { clear() {}, fill() {}, load() { this.data.on('clear', this.clear); this.data.on('add', this.fill); } },
  };`;
  silent('a hook and a method of a component name one function', mixin('clear'));
  reports('but not two', mixin('add'), { at: 'this.clear' });
  silent('another target', player("other.off('seeked', tick);"));
});

describe('a removal of what was never added', () => {
  const add = "bus.on('x', this.hide)";
  const show = 'show = () => log(this); ';
  reports('names another function', pair(add, "bus.off('x', this.show)", show), {
    at: 'this.show',
    message: '`this.hide` stays',
  });
  silent('that one is handed on', pair(`${add}; wire(this.show)`, "bus.off('x', this.show)", show));
  silent('a swap', pair(`bus.off('x', this.show); ${add}`, '', show));
  silent('both are removed', pair(add, "bus.off('x', this.show); bus.off('x', this.hide)", show));
  silent(
    'it is named where it is added',
    "let end; bus.on('x', end = () => {}); export function stop() { bus.off('x', end); }",
  );
  const typo = pair(add, "bus.off('x', this.conceal)");
  reports('names a member that nothing defines', typo, { at: 'this.conceal' });
  silent('another file may define it', { 'more.js': 'menu.conceal = f;', 'main.js': typo });
  const keyed = (name) => pair("bus.on('x' + a, this.hide)", `bus.off('x' + b, this.${name})`);
  reports('misspells it for a computed event', keyed('hid'), { at: 'this.hid' });
  silent('an unlike name for another event', keyed('conceal'));
  reports('calls the listener', pair(add, "bus.off('x', this.hide())"), { at: 'this.hide()' });

  const omitting = (target) => `${target}.removeEventListener('x')`;
  reports('gives the DOM no listener', omitting('window'), { at: omitting('window') });
  silent("a library's remover needs none", omitting('map'));
});

describe('removers of other names', () => {
  const both = (adder, remover, listener, run = 'run() {} ') =>
    pair(`bus.${adder}('x', ${listener})`, `bus.${remover}('x', ${listener})`, run);
  const bound = 'this.run.bind(this)';
  for (const [adder, remover] of [
    ['subscribe', 'unsubscribe'],
    ['on', 'un'],
    ['addObserver', 'removeObserver'],
    ['onChange', 'offChange'],
  ])
    reports(remover, both(adder, remover, bound), { at: bound });
  silent('a callback for the end', both('subscribe', 'unsubscribe', '() => log()'));
  silent('a bound one', both('subscribe', 'unsubscribe', bound, 'run(error) {} '));
  reports("Lodash's `bind`", both('on', 'off', '_.bind(this.run, this)'), {
    at: '_.bind(this.run, this)',
  });
  silent("jQuery's `proxy`", both('on', 'off', '$.proxy(this.run, this)'));
});

describe('clean-up that adds for another event', () => {
  const code = (more) =>
    `class Menu { a = () => {}; b = () => {}; open() { bus.on('a', this.a); bus.on('b', this.b); } destroy() { ${more}bus.on('c', this.b); } }`;
  reports('among removals', code("bus.off('a', this.a); "), {
    at: 'bus.on',
    refuses: 'another event',
  });
  silent('alone', code(''));
});

describe('an element and the window', () => {
  const from = (target) =>
    pair(
      `${target}.addEventListener('x', this.hide)`,
      "window.removeEventListener('x', this.hide)",
    );
  reports('are two targets', from('this.el'), { at, message: 'another target', refuses: 'target' });
  silent('a member of another name may hold the window', from('this.scroller'));
});

describe('an object and a part of it', () => {
  const view = (method) =>
    `class View extends Base { ${method} start() { const done = () => this.loop.off('x', done); this.on('x', done); } }`;
  reports('are two targets', view(''), { at: 'done', message: 'another target' });
  silent('unless one forwards to the other', view('on(name, f) { this.loop.on(name, f); }'));
});

describe('a function that is offered on an object', () => {
  const serve = (more) =>
    `function poll(req) { function onClose() { req.off('close', onClose); } req.on('close', onClose); }
function read(req) {
  function stop() { req.off('close', stop); }
  function onClose() { stop(); }
  req.abort = stop;
  req.on('close', onClose);
  ${more}
}`;
  reports('and never added', serve(''), { at: 'stop', message: 'never added' });
  silent('and taken from there', serve('watch(req, req.abort);'));
});

describe('a listener of one operation', () => {
  const join = (failure) =>
    `function ban(bus) { const done = () => bus.off('ban', done); bus.on('ban', done); }
function join(bus, request) {
  const done = () => bus.off('join', done);
  bus.on('join', done);
  request.catch(() => { ${failure} });
}`;
  reports('stays on one way out', join("bus.off( 'ban', done);"), {
    at: "'ban'",
    message: 'stays on `join`',
  });
  silent('is removed there too', join("bus.off('ban', done); bus.off('join', done);"));
});

describe('a throttled copy on the window', () => {
  const panel = (key) =>
    `class Panel {
  constructor() { this.fitWidth = this.fitWidth.bind(this); this.slow = throttle(this.fitWidth, 9); }
  fitWidth() { this.width = 1; }
  open() { window.addEventListener('resize', this.slow); }
  close() { window.removeEventListener('resize', this.fitWidth); }
  render() { return draw({ ${key}: this.fitWidth }); }
}`;
  reports('stays, though the original is a prop', panel('fitWidth'), {
    at: 'this.fitWidth',
    assumes: 'does not add it',
  });
  silent('the original may be added from a table of events', panel('resize'));
});
