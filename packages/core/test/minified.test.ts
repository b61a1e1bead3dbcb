import { expect, test } from 'vitest';
import { isMinified } from '../src/project/third-party/minified.ts';

const functions = 'a(function(e,t){return e+"x"+t}),'.repeat(40);

test('a quote in a regular expression does not hide minified code', () => {
  expect(isMinified(`var q=/"/;${functions}0`)).toBe(true);
});

test('a long line of data is not minified', () => {
  expect(isMinified(`var all = [${'"one; two", '.repeat(200)}];\nrun(all);\n`)).toBe(false);
  expect(isMinified(`// ${functions}\nrun();\n`)).toBe(false);
});
