import { describe, expect, test } from 'vitest';
import { examine, testsOf } from '../kit.ts';

const RULE = 'no-native-prototype-mutation';
const { reports } = testsOf(RULE);

const LOUD = 'String.prototype.loud = function () { return this.toUpperCase(); };';
const tierOf = (code, name = 'main.js') =>
  examine(RULE, { [name]: `${LOUD}\n${code}` }).findings[0].repair.kind;

describe('a receiver that is known to be the native', () => {
  test.each([
    "const all = ['a']; all.push('b'); for (const one of all) one.loud();",
    "const people = [{ name: 'a' }]; people.map((person) => person.name.loud());",
    "const [first] = 'a b'.split(' '); first.loud(); 'a b'.split(' ').pop().loud();",
    "'a'.replace(/a/, (found) => found.loud());",
    'for (const [key] of Object.entries(table)) key.loud();',
    "export const show = (x) => (typeof x === 'string' ? x.loud() : x);",
    "class Page { show(title) { return title.loud(); } } new Page().show('a');",
    "function show(x) { return x.loud(); } ['a'].map(show);",
    "let text = 'a'; while (more()) text = text.loud();",
    "const last = (list) => list[list.length - 1]; const all = ['a']; last(all).loud(); last([1]);",
  ])('%s', (code) => expect(tierOf(code)).toBe('safe'));

  test.each([
    'interface Person { tags: string[] } export const show = (all: Person[]) => all.map(({ tags }) => tags[0].loud());',
    'export const show = (names: Map<number, string>) => names.get(1)?.loud();',
  ])('%s', (code) => expect(tierOf(code, 'main.ts')).toBe('safe'));
});

describe('a receiver that may be something else', () => {
  test.each([
    "const all = ['a']; all.push(thing); all[0].loud();",
    "const all = ['a']; fill(all); all[0].loud();",
    "const all = ['a']; all.sort().unshift(thing); all[0].loud();",
    "const all = ['a']; all.forEach((one, i, same) => { same[i] = thing; }); all[0].loud();",
    "export const all = ['a']; all[0].loud();",
    "export function show(x) { if (typeof x !== 'string') return x.loud(); }",
    "class Page extends View { show(title) { return title.loud(); } } new Page().show('a');",
    "const page = { show(title) { return title.loud(); } }; page.show('a'); mount(page);",
    "class Page { show(title) { return title.loud(); } } const page = new Page(); page.show('a'); on(page.show);",
  ])('%s', (code) => expect(tierOf(code)).toBe('unsafe'));
});

reports(
  'sloppy extensions of a primitive that call each other, and an alias of `arguments`',
  `${LOUD}
  String.prototype.fill = function () { var given = arguments; return this.loud().replace(/\\d/, function (i) { return given[i]; }); };
  console.log('a0'.fill('b'));`,
  { at: ['String.prototype.loud', 'String.prototype.fill'], before: 'Ab', after: 'Ab' },
);

reports(
  'extensions in two modules that call each other',
  {
    'even.mjs':
      'Number.prototype.isEven = function () { return this === 0 || (this - 1).isOdd(); };',
    'odd.mjs':
      'Number.prototype.isOdd = function () { return this !== 0 && (this - 1).isEven(); };',
    'main.mjs':
      "import './even.mjs';\nimport './odd.mjs';\nconsole.log((4).isEven(), (4).isOdd());",
  },
  {
    at: ['Number.prototype.isEven', 'Number.prototype.isOdd'],
    before: 'true false',
    after: 'true false',
  },
);
