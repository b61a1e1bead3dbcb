// Programs that would notice a bound copy in the place of the method.
import { describe, expect, test } from 'vitest';
import { examine, testsOf } from '../kit.ts';

const { reports } = testsOf('no-lost-this', { unseenCalls: true });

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
  for (const adding of [
    "page.addEventListener('click', this.hide);",
    'waiting.add(this.hide);',
    'wait(this.hide);',
  ]) {
    reports(`still gets one function from ${adding}`, tip(adding), { at: 'this.hide', after: '1' });
  }
  reports(
    'also where the first addition is in the set-up',
    tip("page.addEventListener('click', this.hide);", 'tip.show();').replace(
      '= 0;',
      "= 0; page.addEventListener('click', this.hide);",
    ),
    { at: ['this.hide', 'this.hide'], after: '1' },
  );
  reports(
    'also from the callback of a visit',
    tip("[1, 2].forEach(() => page.addEventListener('click', this.hide));", 'tip.show();'),
    { at: 'this.hide', after: '1' },
  );
  for (const again of ['open(); open();', 'while (more()) open();']) {
    reports(
      `makes the repair for another object's method unsafe, in ${again}`,
      `const menu = { closed: 0, close() { this.closed += 1; } };\nfunction open() { document.addEventListener('click', menu.close); }\n${again}`,
      { at: 'menu.close', assumes: 'added only once' },
    );
  }
  for (const [title, method] of [
    ['in the constructor', "constructor() { document.addEventListener('click', this.hide); }"],
    [
      'for a new target',
      "add() { const row = document.createElement('li'); row.addEventListener('click', this.hide); }",
    ],
    [
      'for each item',
      "add() { for (const row of this.rows) row.addEventListener('click', this.hide); }",
    ],
    ['for an emitter, which keeps repeats', "add() { process.on('exit', this.hide); }"],
  ]) {
    const program = `class Tip { ${method} hide() { this.count += 1; } }\nconst tip = new Tip(); tip.add(); tip.add();`;
    reports(`is bound in place ${title}`, program, {
      at: 'this.hide',
      fixed: program.replace('this.hide', 'this.hide.bind(this)'),
    });
  }
  const twoTips = tip(
    "page.addEventListener('click', this.hide);",
    'const other = new Tip(); tip.show(); other.show();',
  );
  reports('is bound in place for one call on each object', twoTips, {
    at: 'this.hide',
    fixed: twoTips.replace('this.hide', 'this.hide.bind(this)'),
  });
});

describe('a listener that is kept for its removal', () => {
  const pane =
    'const page = new EventTarget();\nclass Pane { constructor(name) { this.name = name; } show() { console.log(this.name); } }\n';
  const pair = (listener, guard = '') =>
    `function start() { ${guard}page.addEventListener('x', ${listener}); }\nfunction stop() { ${guard}page.removeEventListener('x', ${listener}); }\n`;
  const fire = "page.dispatchEvent(new Event('x'));";
  reports(
    'does not stand in for that of another instance',
    `${pane}const left = new Pane('left');\nconst right = new Pane('right');\n${pair('left.show')}page.addEventListener('x', right.show);\nstart(); ${fire} stop(); ${fire}`,
    { at: ['left.show', 'right.show'], after: 'right\nleft\nright' },
  );
  reports(
    'may be of another instance than a removal that names it differently',
    `${pane}const left = new Pane('left');\n${pair('left.show').replace(/(remove.*)left/, '$1pick()')}`,
    { at: 'left.show', assumes: 'the same object' },
  );
  reports(
    'is not bound outside the test that guards it',
    `${pane}const left = process.env.NONE ? new Pane('left') : null;\n${pair('left.show', 'if (left) ')}`,
    { at: 'left.show', assumes: '`left` is set' },
  );
  reports(
    'is bound to a part of `this`, and not to `this`',
    {
      'store.cjs':
        "module.exports = class Store { name = 'store'; show() { console.log(this.name); } };",
      'main.cjs': `const Store = require('./store.cjs');\nconst page = new EventTarget();
        class View {
          store = new Store();
          show() { console.log('view'); }
          start() { const { store } = this; page.addEventListener('x', store.show); return () => page.removeEventListener('x', store.show); }
        }
        const stop = new View().start(); ${fire} stop(); ${fire}`,
    },
    { at: 'store.show', after: 'store' },
  );
  const store = (head) =>
    `${head}export const store = { size: 1, show() { console.log(this.size); } };`;
  const user = `import { store } from './store.mjs';\nconst page = new EventTarget();\n${pair('store.show')}start(); ${fire} stop(); ${fire}`;
  reports(
    'is bound to an import',
    { 'store.mjs': store(''), 'main.mjs': user },
    { at: 'store.show', after: '1' },
  );
  reports(
    'is not bound to an import of a cycle',
    { 'store.mjs': store("import './main.mjs';\n"), 'main.mjs': user },
    { at: 'store.show', assumes: '`store` is set' },
  );

  const methods = (name) =>
    `start${name}() { page.addEventListener('x', this.${name}); } stop${name}() { page.removeEventListener('x', this.${name}); } ${name}() { console.log('${name}', this.size); }`;
  reports(
    'has another name than its namesake with an underscore',
    `const page = new EventTarget();\nclass Log { size = 1; ${methods('log')} ${methods('_log')} }\nconst log = new Log(); log.startlog(); log.start_log(); ${fire}`,
    { at: ['this.log', 'this._log'], after: 'log 1\n_log 1' },
  );
  reports(
    'is there for a field that adds it',
    `const page = new EventTarget();\nclass Log { size = 1; ready = this.startlog(); constructor() {} ${methods('log')} }\nnew Log(); ${fire}`,
    { at: 'this.log', after: 'log 1' },
  );
  reports(
    'is there for a base that adds it through two methods',
    `const page = new EventTarget();\nclass View { constructor() { this.render(); } }\nclass Log extends View { size = 1; render() { this.startlog(); } ${methods('log')} }\nnew Log(); ${fire}`,
    { at: 'this.log', after: 'log 1' },
  );
});

describe('a callee that looks at the function', () => {
  for (const look of [
    '/^async/.test(job.toString())',
    '`${job}`.startsWith("async")',
    "require('node:util').types.isAsyncFunction(job)",
  ]) {
    reports(
      `by ${look}`,
      `const start = (job) => (${look} ? 'later' : job());\nclass Till { sum = 1; async read() { return this.sum; } }\nconsole.log(start(new Till().read));`,
      { at: 'read', before: 'later', assumes: 'being async' },
    );
  }
});

describe('a sloppy function that sets a global through `this`', () => {
  const program = (read) =>
    `function Till() { this.last = 0; }\nTill.prototype.scan = function (all) { all.forEach(function (each) { this.last = each; }); };\nnew Till().scan([4]);\nconsole.log(${read});`;
  for (const read of ['last', 'globalThis.last']) {
    reports(`is relied on by ${read}`, program(read), {
      at: 'function',
      before: '4',
      assumes: 'the global `last`',
    });
  }
  reports('is repaired where nothing reads it', program('typeof Till.last'), {
    at: 'function',
    after: 'undefined',
  });
});

describe('a field for a listener in TypeScript', () => {
  const pair = (event) =>
    `on${event}() { this.page.addEventListener('${event}', this.show); } off${event}() { this.page.removeEventListener('${event}', this.show); }`;
  const members = 'page = new EventTarget(); size = 1; show() { console.log(this.size); }';
  const repaired = (files) => examine('no-lost-this', files).changed;

  test('has another name than the one that its base is given', () => {
    const base = `export class Base { ${members} ${pair('a')} }`;
    const heir = `import { Base } from './base.ts';\nexport class Heir extends Base { _show() { this.size += 1; } ${pair('b').replaceAll('show', '_show')} }`;
    // The heir comes first, so its base has no such field yet.
    const changed = repaired({ 'heir.ts': heir, 'base.ts': base });
    expect(Object.values(changed).map((text) => /readonly (\w+)/.exec(text)[1])).toEqual([
      'boundShow2',
      'boundShow',
    ]);
  });

  test('is not private in a mixin, whose declaration could not hold it', () => {
    const mixin = `export const shown = (Base: new (...all: any[]) => object) => class extends Base { ${members} ${pair('a')} };`;
    expect(repaired({ 'mixin.ts': mixin })['mixin.ts']).toContain(
      '{ readonly boundShow = this.show.bind(this);',
    );
  });
});
