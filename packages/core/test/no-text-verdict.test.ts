import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { noTextVerdict } from '../../../scripts/no-text-verdict.js';

const config = { plugins: { own: { rules: { text: noTextVerdict } } }, rules: { 'own/text': 2 } };
const rulesBrokenBy = (code) => new Linter().verify(code, config).map(({ ruleId }) => ruleId);

test.each([
  'source.text.includes(word)',
  'pattern.test(anything)',
  'name.replace(/^_/, "")',
  'textOf(a) === textOf(b)',
  'const code = textOf(node); code.startsWith("(")',
  'const { text } = source; text[0]',
  'const { text: all } = source; const head = all.slice(0, 9).trim(); head === "use strict"',
  'let code; code = name ?? `(${textOf(node)})`; code.endsWith(")")',
])('the project rejects %s in a pattern', (code) => {
  expect(rulesBrokenBy(code)).toEqual(['own/text']);
});

test.each([
  'const code = textOf(node); replace(node, `(${code})`)',
  'const { name } = node; name.startsWith("_")',
  'const code = node && textOf(node); code === undefined',
  'define({ mayOccurIn: /bind/ })',
])('the project allows %s in a pattern', (code) => {
  expect(rulesBrokenBy(code)).toEqual([]);
});
