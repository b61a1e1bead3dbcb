import { expect, test } from 'vitest';
import { tagsIn, tagsOf } from '../src/syntax/jsdoc.ts';
import { ask } from './questions.ts';

test.each([
  ['/** @this {A} */ export const f = /*!*/function () {};', ['A']],
  [
    'const o = {\r\n  /**\r\n   * Text.\r\n   * @this {A<B>}\r\n   */\r\n  f: /*!*/function () {} };',
    ['A<B>'],
  ],
  ['run(/* @this {A} */ (/*!*/function () {}));', ['A']],
  ['// @this {A}\n// More.\na.b = /*!*/function () {};', ['A']],
  ['/** @this {A} */ g(); const f = /*!*/function () {};', []],
  ['/** @this {A} */ function g() { run(/*!*/function () {}); }', []],
  ['/** Mail to@this.example */ const f = /*!*/function () {};', []],
])('the tags of the function in %j', (code, types) => {
  expect(tagsOf(ask(code).node, 'this').map(({ type }) => type)).toEqual(types);
});

test('the tags of a file', () => {
  const { source } = ask('/** @externs */ a(); /** No @externs here. */ /** @param {T} x */');
  expect(tagsIn(source, 'externs')).toHaveLength(1);
  expect(tagsIn(source, 'param')).toMatchObject([{ type: 'T', name: 'x' }]);
});
