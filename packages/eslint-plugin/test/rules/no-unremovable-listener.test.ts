import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-unremovable-listener');
const lostThis = testsOf('no-lost-this');

const BUS = 'const bus = new (require("events"))();';
// Prints how often the listener ran: once, if it has its receiver and is removed.
const DRIVE =
  'const a = new A(); a.start(); bus.emit("x"); a.stop(); bus.emit("x"); console.log(a.n);';
const program = (code) => `${BUS}\n${code}\n${DRIVE}\n`;

describe('a removal that cannot match', () => {
  const methods = (add, remove) =>
    `  hit() { this.n++; }\n  start() { bus.on("x", ${add}); }\n  stop() { bus.off("x", ${remove}); }\n}`;
  const BIND = 'this.hit.bind(this)';

  reports(
    'binds once in the constructor',
    program(`class A {\n  constructor() {\n    this.n = 0;\n  }\n${methods(BIND, BIND)}`),
    {
      at: BIND,
      message: '`bind` makes a new function',
      fixed: program(
        `class A {\n  constructor() {\n    this.hit = this.hit.bind(this);\n    this.n = 0;\n  }\n${methods('this.hit', 'this.hit')}`,
      ),
      before: '2',
      after: '1',
    },
  );
  reports('binds once in a field', program(`class A {\n  n = 0;\n${methods(BIND, 'this.hit')}`), {
    at: 'this.hit',
    message: 'a bound copy of `this.hit`',
    fixed: program(
      `class A {\n  boundHit = this.hit.bind(this);\n  n = 0;\n${methods('this.boundHit', 'this.boundHit')}`,
    ),
    before: '2',
    after: '1',
  });
  reports(
    'writes a constructor',
    program(
      `class Base { constructor() { this.n = 0; } }\nclass A extends Base {\n${methods(BIND, BIND)}`,
    ),
    {
      at: BIND,
      fixed: program(
        `class Base { constructor() { this.n = 0; } }\nclass A extends Base {\n  constructor(...args) {\n    super(...args);\n    this.hit = this.hit.bind(this);\n  }\n${methods('this.hit', 'this.hit')}`,
      ),
      after: '1',
    },
  );
  reports(
    'shares an arrow',
    program(`class A {\n  n = 0;\n${methods('() => this.hit()', '() => this.hit()')}`),
    {
      at: '() =>',
      fixed: program(
        `class A {\n  hitOnX = () => this.hit();\n  n = 0;\n${methods('this.hitOnX', 'this.hitOnX')}`,
      ),
      before: '2',
      after: '1',
    },
  );
  reports(
    'binds once in a constructor function',
    program(`function A() { this.n = 0; }
A.prototype.hit = function () { this.n++; };
A.prototype.start = function () { bus.on("x", ${BIND}); };
A.prototype.stop = function () { bus.removeListener("x", ${BIND}); };`),
    { at: BIND, before: '2', after: '1' },
  );
  reports(
    'binds on first use in a literal',
    program(
      `function A() { return { n: 0, hit() { this.n++; }, start() { bus.on("x", ${BIND}); }, stop() { bus.off("x", ${BIND}); } }; }`,
    ),
    { at: BIND, before: '2', after: '1' },
  );
  reports(
    'keeps the types',
    {
      'main.ts': `
        const bus = new EventTarget();
        class A {
          n = 0;
          #hit() { this.n++; }
          start() { bus.addEventListener("x", this.#hit.bind(this)); }
          stop() { bus.removeEventListener("x", this.#hit.bind(this)); }
        }
        const a = new A(); a.start(); a.stop(); bus.dispatchEvent(new Event("x")); console.log(a.n);`,
    },
    { at: 'this.#hit.bind(this)', before: '1', after: '0' },
  );
  reports(
    'is found through a wrapper',
    program(`class A {\n  n = 0;\n${methods('() => this.hit()', 'this.hit')}`),
    { at: 'this.hit', message: 'a wrapper around', before: '2', after: '1' },
  );
  reports(
    'is found through a variable',
    'function stop(a) { const f = a.m.bind(a); el.removeEventListener("x", f); }',
    { at: 'f', refuses: 'anew' },
  );
  reports(
    'has no repair with fixed arguments',
    program(`class A {\n${methods('this.hit.bind(this, 1)', 'this.hit.bind(this, 1)')}`),
    { at: 'this.hit.bind(this, 1)', refuses: 'arguments' },
  );
  reports(
    'has no repair where the arrow closes over a parameter',
    'function on(k) { el.on("x", () => f(k)); } function off(k) { el.off("x", () => f(k)); }',
    { at: '() =>', refuses: 'no one place' },
  );
});

describe('a lost listener that is also removed', () => {
  lostThis.reports(
    'gets one bound function in a class',
    program(
      'class A {\n  n = 0;\n  hit() { this.n++; }\n  start() { bus.on("x", this.hit); }\n  stop() { bus.off("x", this.hit); }\n}',
    ),
    { at: 'this.hit', before: '0', after: '1' },
  );
  lostThis.reports(
    'gets one in a variable, before any function that uses it can run',
    `${BUS}\nconst a = { n: 0, hit() { this.n++; } };\nstart(); bus.emit("x"); stop(); bus.emit("x"); console.log(a.n);\nfunction start() { bus.on("x", a.hit); }\nfunction stop() { bus.off("x", a.hit); }\n`,
    {
      at: 'a.hit',
      fixed: `${BUS}\nconst a = { n: 0, hit() { this.n++; } };\nconst boundHit = a.hit.bind(a);\nstart(); bus.emit("x"); stop(); bus.emit("x"); console.log(a.n);\nfunction start() { bus.on("x", boundHit); }\nfunction stop() { bus.off("x", boundHit); }\n`,
      before: '0',
      after: '1',
    },
  );
  lostThis.reports(
    'is not bound where the removal could not find it',
    'class A { n = 0; hit() { this.n++; } start() { bus.on("x", this.hit); } } export function stop(a) { bus.off("x", a.hit); }',
    { at: 'this.hit', refuses: 'no one place' },
  );
});

describe('a removal is left alone', () => {
  silent(
    'of a stored copy',
    'class A { start() { this.f = this.m.bind(this); el.on("x", this.f); } stop() { el.off("x", this.f); } }',
  );
  silent(
    'of a method bound under its own name',
    'class A { constructor() { this.m = this.m.bind(this); el.on("x", this.m); } stop() { el.off("x", this.m); } }',
  );
  silent('when the original is added too', 'el.on("x", f.bind(a)); el.on("x", f); el.off("x", f);');
  silent('for another event', 'el.on("x", f.bind(a)); el.off("y", f);');
  silent('when off switches something off', 'lamp.off(() => console.log("dark"));');
  silent(
    'when off takes a callback',
    'const radio = { off(band, done) { done(); } }; radio.off("fm", () => {});',
  );
  silent("through jQuery's proxy", '$(el).off("click", $.proxy(this.m, this));');
});

describe('other spellings', () => {
  const pair = (add, remove, more = '') =>
    `class A { ${more} m() { this.n = 1; } on() { ${add}; } off() { ${remove}; } }`;

  reports(
    'an event in the name',
    pair(
      'store.addChangeListener(this.m.bind(this))',
      'store.removeChangeListener(this.m.bind(this))',
    ),
    { at: 'this.m.bind(this)' },
  );
  reports(
    "jQuery's unbind",
    pair('$(w).bind("x", this.m.bind(this))', '$(w).unbind("x", this.m.bind(this))'),
    { at: 'this.m.bind(this)' },
  );
  reports('a fresh debounce', pair('w.on("x", debounce(f))', 'w.off("x", debounce(f))'), {
    at: 'debounce(f)',
    refuses: 'anew',
  });
  reports('a throttled copy', pair('w.on("x", throttle(f))', 'w.off("x", f)'), {
    at: 'f',
    message: 'a wrapper around',
  });
  reports(
    'a copy in a property',
    pair('w.on("x", this.h)', 'w.off("x", this.m)', 'h = this.m.bind(this);'),
    {
      at: 'this.m',
      fixed: pair('w.on("x", this.h)', 'w.off("x", this.h)', 'h = this.m.bind(this);'),
    },
  );
  reports(
    'an arrow whose parameter has its type from the call',
    { 'main.ts': 'addEventListener("x", (e) => f(e)); removeEventListener("x", (e) => f(e));' },
    { at: '(e) =>', refuses: 'types' },
  );
  silent(
    'a copy under both names',
    pair(
      'w.on("x", this.h)',
      'w.off("x", this.m)',
      'constructor() { this.h = this.m = this.m.bind(this); }',
    ),
  );
  silent(
    'an unbind that takes a callback',
    'queue.unbind("jobs", "#", function () {}); client.unbind(function () {});',
  );
});

silent(
  'a removal that a test expects to fail',
  "expect(function () { bus.off('done', function () {}); }).toThrow();",
);

silent('an `off` that takes a duration', 'lamp.off(500, function (error) { log(error); });');

silent(
  'an `off` that hands its callback to a timer',
  "class Lamp { off(room, done) { setTimeout(done, 0); } }\nnew Lamp().off('hall', () => log());",
);
silent(
  'an `off` that goes by the event alone',
  "class Bus { off(event) { delete this.all[event]; } }\nnew Bus().off('x', run.bind(job));",
);

describe('the copy that was added', () => {
  const job = (setUp, start, stop) => `
    const bus = new (require('events'))();
    class Job {
      constructor(source) { this.runs = 0; ${setUp} }
      run() { this.runs += 1; }
      start() { ${start} }
      stop() { ${stop} }
    }
    const job = new Job(bus); job.start(); bus.emit('x'); job.stop(); bus.emit('x'); console.log(job.runs);
  `;
  const STOP = "bus.off('x', this.run);";
  for (const [title, program, at = 'this.run'] of [
    ['is a wrapper in place', job('', "bus.on('x', (event) => this.run(event));", STOP)],
    [
      'does more than call it',
      job('', "bus.on('x', (event) => { if (!event) this.run(); });", STOP),
    ],
    [
      'is a wrapper in a property',
      job('this.later = () => this.run();', "bus.on('x', this.later);", STOP),
    ],
    [
      'went to the target by its parameter',
      job(
        "this.bus = source; source.on('x', this.run.bind(this));",
        '',
        "this.bus.off('x', this.run);",
      ),
    ],
    [
      'is removed from a destructured target',
      job(
        'this.bus = source;',
        "this.bus.on('x', this.run.bind(this));",
        `const { bus } = this; ${STOP}`,
      ),
    ],
    [
      'is bound again',
      job(
        'this.run = this.run.bind(this);',
        "bus.on('x', this.run);",
        "bus.off('x', this.run.bind(this));",
      ),
      'this.run.bind(this)',
    ],
    [
      'is kept and not used',
      job(
        'this.kept = this.run.bind(this);',
        "bus.on('x', this.kept);",
        "bus.off('x', this.run.bind(this));",
      ),
      'this.run.bind(this)',
    ],
  ]) {
    reports(title, program, { at, before: '2', after: '1' });
  }
  reports(
    'is debounced in a variable',
    "const slow = debounce(save, 9); bus.on('x', slow); later(() => bus.off('x', save)); function save() {}",
    {
      at: 'save',
      fixed:
        "const slow = debounce(save, 9); bus.on('x', slow); later(() => bus.off('x', slow)); function save() {}",
    },
  );
  reports(
    'is made only at the start',
    job('', "this.later = () => this.run(); bus.on('x', this.later);", STOP),
    { at: 'this.run', assumes: 'is set before each removal', before: '2', after: '1' },
  );
  const KEEP = 'this.later = () => this.run();';
  const ADD = "bus.on('x', this.later);";
  for (const [title, program] of [
    ['is made under a condition', job(`if (source) ${KEEP}`, ADD, STOP)],
    ['is made behind an early return', job(`if (!source) return; ${KEEP}`, ADD, STOP)],
    ['is made in a loop', job(`for (const each of [source]) { ${KEEP} }`, ADD, STOP)],
    [
      'is made by an `init` that may not run',
      job('', `this.init(); ${ADD} } init() { ${KEEP}`, STOP),
    ],
    ['is cleared again', job(KEEP, ADD, `${STOP} this.later = null;`)],
  ]) {
    reports(title, program, {
      at: 'this.run',
      assumes: 'is set before each removal',
      before: '2',
      after: '1',
    });
  }
  reports(
    'reaches it through an alias',
    job('', "var self = this; bus.on('x', function () { self.run(); });", STOP),
    { at: 'this.run' },
  );
  silent(
    'is removed too',
    job(
      'this.later = () => this.run();',
      "bus.on('x', this.later);",
      `bus.off('x', this.later); ${STOP}`,
    ),
  );
  silent(
    'stands beside the original',
    job('', "bus.on('x', () => { this.run(); }); bus.on('x', this.run);", STOP),
  );
});

describe("a library's `bind`", () => {
  const removal = (copy) => `class Bar { stop() { this.off('move', ${copy}); } }`;
  for (const library of ['Fn', 'player.utils', '_'])
    silent(
      `${library}.bind may mark its copies as equal`,
      removal(`${library}.bind(this, this.move)`),
    );
  reports('is not that of a function with a fixed argument', removal('this.move.bind(this, 1)'), {
    at: 'this.move.bind(this, 1)',
  });
});

describe('a function that is made anew out of sight', () => {
  const program = (members) => `
    const bus = new (require('node:events'))();
    class Feed { ${members} run() {} }
    const feed = new Feed();
    feed.start(); feed.stop();
    console.log(bus.listenerCount('x'));
  `;
  const pair = (listener, before = '') =>
    `start() { ${before}bus.on('x', ${listener}); } stop() { ${before}bus.off('x', ${listener}); }`;
  for (const [title, at, members] of [
    ['in a variable of each method', 'job', pair('job', 'const job = () => this.run(); ')],
    ['by a getter', 'this.job', `get job() { return this.run.bind(this); } ${pair('this.job')}`],
    ['by a method', 'this.job()', `job() { return () => this.run(); } ${pair('this.job()')}`],
  ]) {
    reports(title, program(members), { at, before: '1', refuses: 'made anew' });
  }
  silent(
    'is not one that a getter keeps',
    program(`get job() { return (this.kept ??= () => this.run()); } ${pair('this.job')}`),
  );
  silent(
    'is not one that a method makes only at first',
    program(
      `job() { if (this.kept) return this.kept; return (this.kept = () => 1); } ${pair('this.job()')}`,
    ),
  );
  silent('may be kept by a decorator', {
    'feed.ts': `class Feed { @once get job() { return () => 1; } ${pair('this.job')} }`,
  });
  silent(
    'may be kept by MobX',
    `class Feed { constructor() { makeAutoObservable(this); } get job() { return () => 1; } ${pair('this.job')} }`,
  );
  silent(
    'is not known to be meant where nothing adds it',
    "function stop() { const stranger = () => 1; bus.off('x', stranger); }",
  );
  reports(
    'a wrapper that uses `call`',
    program(
      "start() { bus.on('x', (event) => this.run.call(this, event)); } stop() { bus.off('x', this.run); }",
    ),
    { at: 'this.run', before: '1', after: '0' },
  );
});

describe('an empty function', () => {
  silent(
    'is meant to remove nothing in a test',
    "it('ignores a stranger', () => { bus.off('x', () => {}); expect(bus.size).toBe(1); });",
  );
  reports('is reported in its clean-up', "afterEach(() => { bus.off('x', () => {}); });", {
    at: '() =>',
  });
});

describe('an original that is removed beside a wrapper', () => {
  silent(
    'is swapped for it',
    "for (const old of server.listeners('request')) { server.off('request', old); server.on('request', function (...all) { old.apply(this, all); }); }",
  );
  silent(
    'carries a tag that leads to it',
    "function once(job) { const run = () => { bus.off('x', job); job.call(bus); }; job.guid = run.guid = next(); bus.on('x', run); }",
  );
});

describe('a pair that only looks alike', () => {
  silent(
    'has two callbacks of one name',
    "function a() { const done = () => log(1); relay.on('x', done); }\nfunction b() { const done = () => log(0); relay.off('x', done); }",
  );
  silent(
    'is in a test',
    "const idle = () => () => 1;\nit('keeps it', () => { bus.on('x', idle()); bus.off('x', idle()); });",
  );
  silent(
    'has a getter that a subclass replaces',
    "class A { get job() { return () => 1; } a() { bus.on('x', this.job); } b() { bus.off('x', this.job); } }\nclass B extends A { get job() { return kept; } }",
  );
});
