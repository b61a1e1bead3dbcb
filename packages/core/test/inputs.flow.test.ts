import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { templateInputsOf } from '../src/flow/template-inputs.ts';
import { usesOfKind } from '../src/flow/use.ts';
import { nodeOf } from '../src/flow/value.ts';
import { sourceOf } from '../src/syntax/source-file.ts';
import { ask } from './questions.ts';

const page = (...names) => names.map((name) => `<script src="${name}"></script>`).join('');

function described({ found, gaps }) {
  const items = found.map(({ item, basis }) => {
    const node = nodeOf(item);
    const where = node ? ` in ${basename(sourceOf(node).path)}` : '';
    return `${item.kind}${where}${basis === 'code' ? '' : ` (${basis})`}`;
  });
  return [...items, ...(gaps.length > 0 ? ['?'] : [])].join(', ');
}

function valuesIn(files) {
  const { flow, node } = ask(files);
  return described(flow.valuesOf(node));
}

function callsIn(files, reach = 'project') {
  const { flow, node } = ask(files);
  const uses = flow.usesOf(node, reach);
  const calls = usesOfKind(uses, 'call').map(
    ({ site, receiver }) => `${receiver.kind} in ${basename(sourceOf(site).path)}`,
  );
  return [...new Set([...calls, ...uses.gaps.map(({ why }) => `?${why}`)])].sort().join(', ');
}

describe('the scripts of a page share', () => {
  const RING = 'function () {}';
  // prettier-ignore
  test.each([
    ['/*!*/ring', 'function ring() {}', ''],
    ['/*!*/ring', `var a, ring = ${RING}`, ''],
    ['/*!*/ring', `const ring = ${RING}`, ''],
    ['/*!*/ring', `(function () { ring = ${RING}; })()`, ''],
    ['/*!*/ring', `(function (root) { root.ring = ${RING}; })(window)`, ''],
    ['/*!*/window.ring', 'function ring() {}', ''],
    ['var ring; /*!*/ring', 'function ring() {}', ''],
    ['/*!*/App.ring', `App.ring = ${RING}`, 'var App = { version: 1 };'],
    ['var App = App || {}; /*!*/App.ring', `var App = App || {}; App.ring = ${RING}`, 'var App = App || {};'],
    ['/*!*/App.ui.ring', `App.ui = App.ui || {}; App.ui.ring = ${RING}`, 'if (!window.App) window.App = {}; App.ui = App.ui || {};'],
    ['/*!*/App.ring', `(function (ns) { ns.ring = ${RING}; })(window.App = window.App || {})`, 'window.App = window.App || {};'],
    ['/*!*/App.ring', `(function () { var App = window.App || {}; App.ring = ${RING}; window.App = App; })()`, 'window.App = window.App || {};'],
    ['/*!*/App.ring', `$.extend(App, { ring: ${RING} })`, 'var App = (function () { var api = { a: 1 }; return api; })();'],
    ['/*!*/kit.bells.ring', `kit.bells.ring = ${RING}`, "declare('kit.bells')"],
    ['var bell = new Bell(); /*!*/bell.ring', `Bell.prototype.ring = ${RING}`, 'function Bell() {}'],
  ])('%s with %s', (main, defining, other) => {
    const files = { 'main.js': main, 'b.js': defining, 'a.js': other };
    expect(valuesIn({ ...files, 'index.html': page('a.js', 'b.js', 'main.js') })).toBe('function in b.js');
    expect(valuesIn(files)).toMatch(/^function in b\.js/);
  });

  test('its inline scripts, and the lists of a manifest', () => {
    const main = { 'main.js': '/*!*/ring', 'other.js': 'function ring() {}' };
    const inline = `<script>function ring() {}</script>${page('main.js')}`;
    expect(valuesIn({ ...main, 'a.html': inline })).toBe('function in a.html');
    const manifest = JSON.stringify({ background: { scripts: ['b.js', 'main.js'] } });
    expect(valuesIn({ ...main, 'b.js': 'class ring {}', 'manifest.json': manifest })).toBe(
      'class in b.js',
    );
  });
});

describe('a global', () => {
  const files = { 'main.js': '/*!*/ring', 'a.js': 'function ring() {}', 'b.js': 'class ring {}' };
  test.each([
    [{}, 'external'],
    [{ 'b.js': '' }, 'function in a.js (model)'],
    [{ 'b.js': '', 'a.min.js': 'function ring(){}' }, 'function in a.js (model)'],
    [{ 'b.js': 'export class ring {}' }, 'function in a.js (model)'],
    [{ 'b.js': '', 'main.js': "import 'x'; /*!*/ring" }, 'external'],
    [{ 'x.html': page('a.js', 'main.js'), 'y.html': page('b.js') }, 'function in a.js'],
    [
      { 'x.html': page('a.js', 'main.js'), 'y.html': page('b.js', 'main.js') },
      'function in a.js, class in b.js',
    ],
    [{ 'x.html': page('main.js'), 'y.html': page('a.js', 'b.js') }, 'external'],
    [{ 'x.html': page('a.js', 'b.js', 'main.js'), 'b.js': 'ring = (' }, 'function in a.js, ?'],
  ])('with %j holds %s', (more, expected) => {
    expect(valuesIn({ ...files, ...more })).toBe(expected);
  });

  test.each([
    [{}, '?global, none in b.js'],
    [{ 'x.html': page('main.js', 'b.js') }, 'none in b.js'],
    [
      { 'x.html': `${page('main.js')}<p onclick="ring()">`, 'y.html': page('b.js') },
      'none in x.html',
    ],
    [{ 'x.php': `${page('main.js', 'b.js')}<?= "ring()" ?>` }, '?template, none in b.js'],
  ])('with %j is called: %s', (more, expected) => {
    expect(callsIn({ 'main.js': '/*!*/function ring() {}', 'b.js': 'ring()', ...more })).toBe(
      expected,
    );
  });
});

test.each([
  ['a.svelte', '<p onclick={ring} on:keyup="{ring}" />', 'chosen in a.svelte'],
  ['a.svelte', '<Child onpick={ring} />', '?callee, chosen in a.svelte'],
  ['a.svelte', '<p onclick={() => ring()} />', 'none in a.svelte'],
  ['a.vue', '<template><p @click="ring" /></template>', '?callee'],
  ['a.vue', '<template lang="pug">p(@click="ring") x</template>', '?template'],
])('the markup of %s, %s, is a use', (name, markup, expected) => {
  expect(callsIn({ [name]: `<script setup>/*!*/function ring() {}</script>${markup}` })).toBe(
    expected,
  );
});

describe('an installed package', () => {
  const installed = (text, name = 'kit') => ({ [`node_modules/${name}/index.js`]: text });
  test.each([
    ['kit(f)', 'module.exports = (f) => f();', 'none in index.js'],
    ['kit.run(f)', 'exports.run = function (f) { f.call(this); };', 'given in index.js'],
    ['new kit().run(f)', 'module.exports = class { run(f) { f(); } };', 'none in index.js'],
    [
      'const made = kit(); made.run(f)',
      'module.exports = () => ({ run(f) { f(); } });',
      'none in index.js',
    ],
    ['kit(f)', 'module.exports = (f) => { unseen[key] = f; };', '?callee'],
    ['kit(f)', `module.exports = (f) => { ${'f.name;'.repeat(9000)} };`, '?callee'],
    ['kit(f)', `module.exports = (f) => f(); /* ${'x'.repeat(400_000)} */`, '?callee'],
  ])('is read for %s (case %#)', (code, source, expected) => {
    const main = { 'main.js': `const kit = require('kit'); /*!*/function f() {} ${code}` };
    expect(callsIn({ ...main, ...installed(source) })).toBe(expected);
    expect(callsIn(main)).toBe('?callee');
  });

  test('is read backward only when that is asked for, and never where it has rows', () => {
    const valuesOf = (name) => {
      const main = `/*!*/require('${name}').ring`;
      const { flow, source } = ask({
        'main.js': main,
        ...installed('exports.ring = () => {};', name),
      });
      const [node] = source.nodes('MemberExpression');
      return [flow, flow.withInstalled()].map((each) => described(each.valuesOf(node)));
    };
    expect(valuesOf('kit')).toEqual(['external', 'function in index.js']);
    expect(valuesOf('lodash')).toEqual(['external', 'external']);
  });
});

test.each([
  ['render(TEMPLATE, box)', 'chosen'],
  ['const view = () => TEMPLATE; render(view(), box, { creationScope })', 'chosen'],
  ['render(TEMPLATE, box, { host: owner })', 'given'],
  ['render(TEMPLATE, box, options)', 'unknown'],
  ['export const view = () => TEMPLATE', 'unknown'],
  ['class A extends LitElement { render() { this.a; return TEMPLATE; } }', 'given'],
])('a listener in a template of Lit, with %s, gets a receiver that is %s', (code, receiver) => {
  const main = `import { html, render, LitElement } from 'lit'; /*!*/function f() {} ${code}`;
  const callsWith = (template) => callsIn({ 'a.js': main.replace('TEMPLATE', () => template) });
  expect(callsWith('html`<p a=${1} @click="${f}">`')).toBe(`${receiver} in a.js`);
  expect(callsWith('html`<p .format=${f}>`')).toBe('?callee');
});

test.each([
  ['<li *ngFor="let row of rows; trackBy: same"></li>', ['ngForTrackBy same a.html:1']],
  ['@if (a) {\r\n<select [compareWith]="this.same"></select> }', ['compareWith same a.html:2']],
  ['<x-y [onSave]="store?.save" [label]="label" [f]="arrow" />', ['onSave store,save a.html:1']],
  ['<p (click)="same()" [a]="same()"></p> <!-- [a]="same" -->', []],
  ['<ng-template let-same><p [a]="same"></p></ng-template>', []],
])('the Angular template %j hands on %j', (template, expected) => {
  const inputsWith = (options) => {
    const { flow, source } = ask({
      'a.ts': `import { Component } from '@angular/core'; class Store { save() {} } @Component({ ${options} }) class A { label = ''; arrow = () => {}; constructor(public store: Store) {} same() {} }`,
      'a.html': template,
    });
    return templateInputsOf(source.nodes('ClassDeclaration')[1], flow.values).map(
      ({ input, path, place }) => `${input} ${path} ${place}`,
    );
  };
  expect(inputsWith("templateUrl: './a.html'")).toEqual(expected);
  expect(inputsWith(`template: \`${template}\``)).toEqual(
    expected.map((each) => each.replace('html', 'ts')),
  );
});

test('a namespace that more scripts start with than the budget holds is still one object', () => {
  const names = Array.from({ length: 320 }, (_, index) => `s${index}.js`);
  const start = 'var App = App || {}; App.ui = App.ui || {};';
  const files = Object.fromEntries(names.map((name) => [name, start]));
  expect(
    valuesIn({
      'main.js': '/*!*/App.ui.ring',
      ...files,
      's99.js': `${start} App.ui.ring = function () {};`,
      'index.html': page(...names, 'main.js'),
    }),
  ).toBe('function in s99.js');
});
