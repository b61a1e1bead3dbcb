// Programs that would notice a bound copy in the place of the method.
import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports } = testsOf('no-lost-this');

describe('a taker that drops repeats', () => {
  const tip = (adding, calls = 'tip.show(); tip.show();') => `
    const page = new EventTarget();
    const waiting = new Set();
    const wait = (job) => waiting.add(job);
    class Tip {
      constructor() {
        this.hidden = 0;
      }
      show() {
        ${adding}
      }
      hide() {
        this.hidden += 1;
      }
    }
    const tip = new Tip();
    ${calls}
    page.dispatchEvent(new Event('click'));
    waiting.forEach((job) => job());
    console.log(tip.hidden);
  `;
  for (const adding of ["page.addEventListener('click', this.hide);", 'waiting.add(this.hide);', 'wait(this.hide);']) {
    reports(`still gets one function from ${adding}`, tip(adding), { at: 'this.hide', after: '1' });
  }
  reports('also where the callers are out of view', tip("page.addEventListener('click', this.hide);", "for (const name of ['show', 'show']) tip[name]();"), {
    at: 'this.hide',
    after: '1',
  });
  reports(
    'also where the first addition is in the set-up',
    tip("page.addEventListener('click', this.hide);", 'tip.show();').replace('= 0;', "= 0; page.addEventListener('click', this.hide);"),
    { at: ['this.hide', 'this.hide'], after: '1' },
  );
  reports(
    'gets one variable for an object of the module',
    `
      const menu = { closed: 0, close() { this.closed += 1; } };
      function open() {
        document.addEventListener('click', menu.close);
      }
    `,
    {
      at: 'menu.close',
      fixed: `
        const menu = { closed: 0, close() { this.closed += 1; } };
        const boundClose = menu.close.bind(menu);
        function open() {
          document.addEventListener('click', boundClose);
        }
      `,
    },
  );
  reports(
    'makes the repair unsafe in a loop that has no place for one function',
    "const menu = { closed: 0, close() { this.closed += 1; } };\nlet open = menu;\nopen = menu;\nwhile (more()) document.addEventListener('click', open.close);",
    { at: 'open.close', assumes: 'added only once' },
  );
  for (const [title, method] of [
    ['in the set-up', "init() { document.addEventListener('click', this.hide); }"],
    ['for a new target', "add() { const row = document.createElement('li'); row.addEventListener('click', this.hide); }"],
    ['for each item', "add() { for (const row of this.rows) row.addEventListener('click', this.hide); }"],
    ['for an emitter, which keeps repeats', "add() { process.on('exit', this.hide); }"],
  ]) {
    const program = `class Tip { ${method} hide() { this.count += 1; } }`;
    reports(`is bound in place ${title}`, program, { at: 'this.hide', fixed: program.replace('this.hide', 'this.hide.bind(this)') });
  }
});

describe('a prop', () => {
  const list = (tag, handler, binding = '') => ({
    'list.jsx': `class List { constructor() { ${binding}this.rows = []; } add() { this.rows.push(1); } render() { return <${tag} onClick={${handler}} />; } }`,
  });
  reports('of a component stays the same between renders', list('Row', 'this.add'), {
    at: 'this.add',
    fixed: list('Row', 'this.add', 'this.add = this.add.bind(this); '),
  });
  reports('of an element is bound in place', list('li', 'this.add'), { at: 'this.add', fixed: list('li', 'this.add.bind(this)') });
});

describe('a callee that looks at the function', () => {
  for (const test of ['/^async/.test(job.toString())', '`${job}`.startsWith("async")', "require('node:util').types.isAsyncFunction(job)"]) {
    reports(
      `by ${test}`,
      `const start = (job) => (${test} ? 'later' : job());\nclass Till { sum = 1; async read() { return this.sum; } }\nconsole.log(start(new Till().read));`,
      { at: 'read', before: 'later', assumes: 'being async' },
    );
  }
});

describe('a sloppy function that sets a global through `this`', () => {
  const program = (read) =>
    `function Till() { this.last = 0; }\nTill.prototype.scan = function (all) { all.forEach(function (each) { this.last = each; }); };\nnew Till().scan([4]);\nconsole.log(${read});`;
  for (const read of ['last', 'globalThis.last']) {
    reports(`is relied on by ${read}`, program(read), { at: 'function', before: '4', assumes: 'the global `last`' });
  }
  reports('is repaired where nothing reads it', program('typeof Till.last'), { at: 'function', after: 'undefined' });
});
