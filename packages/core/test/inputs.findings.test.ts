import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { layOut } from '../../eslint-plugin/test/programs.ts';
import { PATTERNS } from '../src/engine/families.ts';
import { settle } from '../src/engine/settle.ts';

/** The findings in the first file, each with the tier of its repair. */
function findingsIn(files, rule = 'no-lost-this', options = {}) {
  const [name, text] = Object.entries(files)[0];
  const patterns = PATTERNS.filter((each) => each.name === rule);
  const settings = { patterns, options: { [rule]: options } };
  const { outcomes } = settle(join(layOut(files), name), text, settings);
  return outcomes.map(({ message, repair }) => `${repair.kind}: ${message}`);
}

const reported = (tier, words) => [expect.stringMatching(new RegExp(`^${tier}: .*${words}`))];
const BELL = 'class Bell { constructor() { this.note = 1; } ring() { return this.note; } }';
const BOUND = BELL.replace('= 1;', '= 1; this.ring = this.ring.bind(this);');

describe('an installed package', () => {
  const kit = (text) => ({ 'node_modules/kit/index.js': text });
  test.each([
    ["const { Bell } = require('kit'); setTimeout(new Bell().ring);", 'exports.Bell = CLASS;'],
    ["import bell from 'kit'; [1].map(bell.ring);", 'export default new (CLASS)();'],
    [
      "const bell = require('kit')(); const { ring } = bell; ring();",
      'CLASS module.exports = () => new Bell();',
    ],
    [
      "import { Bell } from 'kit'; class A extends Bell { go() { setTimeout(this.ring); } }",
      'export CLASS',
    ],
  ])('shows whether the method of %s needs its object', (main, source) => {
    const findingsWith = (text) =>
      findingsIn({ 'main.js': main, ...kit(source.replace('CLASS', text)) });
    expect(findingsWith(BELL)).toEqual(reported('safe', '`ring` uses `this.note`'));
    expect(findingsWith(BOUND)).toEqual([]);
    expect(findingsIn({ 'main.js': main })).toEqual([]);
  });

  test('may bind the methods of its heirs', () => {
    const main =
      "const Base = require('kit'); class A extends Base { ring() { return this.note; } go() { setTimeout(this.ring); } }";
    const base = (code) => kit(`module.exports = class { constructor() { ${code} } };`);
    expect(findingsIn({ 'main.js': main, ...base('') })).toHaveLength(1);
    expect(findingsIn({ 'main.js': main, ...base('this.ring = this.ring.bind(this);') })).toEqual(
      [],
    );
  });

  test("is read beside the user's own rows", () => {
    const files = {
      'main.js':
        "const Bell = require('kit'); const bell = new Bell(); later(bell.ring); setTimeout(bell.ring);",
      ...kit(`module.exports = ${BELL}`),
    };
    expect(findingsIn(files, 'no-lost-this', { receiverSettingCallers: ['later'] })).toEqual(
      reported('safe', '`setTimeout`'),
    );
  });
});

test.each([
  ['<li *ngFor="let row of rows; trackBy: same"></li>', '`ngForTrackBy` alone .a.html:1'],
  ['\n<x-y [onRing]="bell.ring" />', '`ring` uses .* `onRing` alone .a.html:2'],
  ['<x-y [a]="pure" [b]="arrow" [c]="bound" (d)="same()" />', undefined],
])('the Angular template %j', (template, words) => {
  const main = `import { Component } from '@angular/core'; ${BELL}
    @Component({ templateUrl: 'a.html' }) export class A {
      key = 'id'; bell = new Bell(); arrow = () => this.key;
      constructor() { this.bound = this.bound.bind(this); }
      same(row) { return row[this.key]; } pure(row) { return row; } bound() { return this.key; }
    }`;
  expect(findingsIn({ 'a.ts': main, 'a.html': template })).toEqual(
    words ? reported('none', words) : [],
  );
});

test.each([
  ['a.svelte', '<p on:click={bell.ring} />', '`click` calls it on another object'],
  ['a.svelte', '<Child onring={bell.ring} />', '`onring` calls it on another object'],
  [
    'a.svelte',
    '<p onclick={() => bell.ring()} oninput={function () { this.value; }} />',
    undefined,
  ],
  ['a.svelte', '{#each bells as bell}<p onclick={bell.ring} />{/each}', undefined],
  ['a.vue', '<template><p @click="bell.ring" /></template>', undefined],
])('in %s, the markup %s', (name, markup, words) => {
  const text = `<script setup>import { bell } from './bell.js';</script>${markup}`;
  const files = { [name]: text, 'bell.js': `${BELL} export const bell = new Bell();` };
  expect(findingsIn(files)).toEqual(words ? reported('safe', words) : []);
});

test.each([
  ['render(html`<p @click=${bell.ring}>`, box);', true],
  ['render(html`<p @click=${bell.ring}>`, box, { host: bell });', false],
  [
    'class A extends LitElement { go() { this.n; } render() { return html`<p @click=${this.go}>`; } }',
    false,
  ],
  [
    'class A extends LitElement { bell = new Bell(); render() { return html`<p @click=${this.bell.ring}>`; } }',
    true,
  ],
])('with Lit, %s is reported: %s', (code, isReported) => {
  const main = `import { html, render, LitElement } from 'lit'; ${BELL} const bell = new Bell(); ${code}`;
  expect(findingsIn({ 'a.js': main })).toHaveLength(Number(isReported));
});

test("a callback in a Vue component gets the component's members", () => {
  const text =
    '<script>export default { methods: { go() { setTimeout(function () { this.$store.commit(this.n); }); } }, data: () => ({ n: 0 }) };</script>';
  expect(findingsIn({ 'a.vue': text })).toEqual(reported('safe', 'enclosing'));
});

test.each([
  ['this.volume = 0;', true],
  ['this.volume = this.duration;', false],
])(
  "a method of another script's constructor with %s is meant for its instance: %s",
  (body, isMeant) => {
    const files = {
      'main.js':
        "var player = new Player(); document.querySelector('a').addEventListener('click', player.mute);",
      'player.js': `function Player() { this.volume = 1; } Player.prototype.mute = function () { ${body} };`,
    };
    expect(findingsIn(files)).toHaveLength(Number(isMeant));
  },
);

test.each([
  [
    'no-missing-new',
    'var p = Point(1);',
    'function Point(x) { this.x = x; } Point.prototype.a = function () {};',
  ],
  [
    'no-broken-chain',
    'new List().add(1).add(2);',
    'function List() {}\nList.prototype.add = function (x) {\n  this.x = x;\n};',
  ],
])('%s sees another script of the page', (rule, main, other) => {
  const page = (name) => `<script src="${name}"></script><script>${main}</script>`;
  const files = { 'a.js': other, 'b.js': '', 'b.html': '<script src="a.js"></script>' };
  expect(findingsIn({ 'a.html': page('a.js'), ...files }, rule)).toHaveLength(1);
  expect(findingsIn({ 'a.html': page('b.js'), ...files }, rule)).toEqual([]);
});
