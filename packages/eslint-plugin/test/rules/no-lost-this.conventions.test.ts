import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-lost-this', { unseenCalls: true });

describe('a base class that is out of view', () => {
  const button = (base) => `define(['ui', 'backbone'], function (ui, Backbone) {
  return ${base}.extend({
    start: function () { setTimeout(this.press, 1); },
    press: function () { this.draw(); },
    draw: function () {},
  });
});`;
  const widget = (body) =>
    `define(['ui'], function (ui) { ui.Widget = ui.Base.extend({ init: function () { ${body} } }); });`;
  const LOOP = 'for (var key in this) this[key] = this[key].bind(this);';
  const program = (body, base = 'ui.Widget') => ({
    'widget.js': widget(body),
    'button.js': button(base),
  });
  const at = 'this.press';

  silent('may be the one that binds in a loop', program(LOOP));
  silent('or with `bindAll`', program('_.bindAll(this);'));
  reports('but none binds', program('for (var key in this) this[key] = bind(key);'), { at });
  reports(
    'but it is a package’s',
    {
      'widget.js': widget(LOOP),
      'button.js': `class Button extends require('base') {
  start() { setTimeout(this.press, 1); }
  press() { this.start(); }
}`,
    },
    { at },
  );
  reports(
    'but the class binds by hand',
    {
      'widget.js': widget(LOOP),
      'button.js': `define(['base'], (Base) => class extends Base {
  constructor() { super(); this.start = this.start.bind(this); }
  start() { setTimeout(this.press, 1); }
  press() { this.start(); }
});`,
    },
    { at },
  );
  reports('but it is a library’s', program(LOOP, 'Backbone.View'), { at });
});

describe('a callee', () => {
  const inMethod = (code, head = '') =>
    `${head}\nclass Panel { update() { this.n = 1; } open() { ${code} } }`;
  const STRAY = 'function () { this.update(); }';

  silent('that passes its receiver on', inMethod(`connect(link, this, tools.partial(${STRAY}));`));
  reports('that may not', inMethod(`connect(link, 1, tools.later(${STRAY}));`), { at: 'function' });

  silent('that only removes a listener', inMethod('browser.onClosed.removeListener(this.update);'));
  reports('that adds it', inMethod('browser.onClosed.addListener(this.update);'), {
    at: 'this.update',
  });

  silent('of Step', inMethod(`run(${STRAY});`, "const run = require('step');"));
  reports('of another package', inMethod(`run(${STRAY});`, "const run = require('other');"), {
    at: 'function',
  });
});

describe('a sloppy script', () => {
  const tab = (start) => ({
    'start.js': start,
    'tab.js': `function Tab(game) { this.game = game; }
Tab.prototype.draw = function () { [1].forEach(function () { this.game.tick(); }); };`,
  });
  silent('that finds its member among the globals', tab('var game = new Game();'));
  reports('where that global is a flag', tab('var game = true;'), { at: 'function' });
});

describe('fetch', () => {
  const client = (given) => ({
    'client.ts': `export class Client {
  send: typeof fetch;
  constructor(options: { fetch: typeof fetch }) { this.send = ${given}; }
  get() { return this.send('/'); }
}`,
  });
  silent('that is known by its type alone', client('options.fetch'));
  reports('itself', client('fetch'), { at: 'fetch' });
});
