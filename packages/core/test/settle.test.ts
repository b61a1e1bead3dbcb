import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import plugin from '../../eslint-plugin/src/index.ts';
import { insertAt, replace } from '../src/edits/edit.ts';
import { PATTERNS, settle } from '../src/index.ts';
import { definePattern } from '../src/patterns/pattern.ts';
import { noRepair, propose } from '../src/proof/repair.ts';

const PROVEN = { claim: 'all is well', check: () => ({ kind: 'holds' }) };

/** Settles `text` under a rule that reports each `bug` and repairs it with `editsFor`. */
function settleWith(text, editsFor) {
  const visitors = {
    Identifier: (node) =>
      node.name === 'bug'
        ? { at: node, message: 'bug', repair: () => propose('Mend', editsFor(node), [PROVEN]) }
        : undefined,
  };
  return settle('/main.js', text, {
    patterns: [
      definePattern({ name: 'no-bug', messages: { bug: 'A bug' }, offers: ['fix'], visitors }),
    ],
  });
}

test('any number of repairs that overlap settle in one run', () => {
  const { changed } = settleWith('bug;'.repeat(120), (node) => [
    insertAt(0, ';'),
    replace(node, 'ok'),
  ]);
  expect(changed.get('/main.js')).toBe(';'.repeat(120) + 'ok;'.repeat(120));
});

test.each([
  ['does not parse', '(', 'would not parse'],
  ['declares a name twice', 'let taken', 'already been declared'],
  ['never ends', ' bug', 'do not settle'],
])('a repair that %s is refused', (_, text, reason) => {
  expect(settleWith('let taken; bug;', (node) => [replace(node, text)])).toMatchObject({
    kind: 'refused',
    reason: expect.stringContaining(reason),
  });
});

test('a finding says what it rests on, and names its other places', () => {
  const visitors = {
    CallExpression: ({ callee, arguments: [other] }) => ({
      at: callee,
      message: 'bug',
      ...(other && { basis: 'guess', related: [{ at: other, label: 'given\x1b here' }] }),
      repair: () => noRepair('none is known'),
    }),
  };
  const pattern = definePattern({ name: 'no-bug', messages: { bug: '' }, offers: [], visitors });
  expect(settle('/main.js', 'a();\nb(\n  c);', { patterns: [pattern] }).outcomes).toMatchObject([
    { basis: 'code', related: [] },
    {
      basis: 'guess',
      related: [{ path: '/main.js', line: 3, column: 3, label: 'given\\u001b here' }],
    },
  ]);
});

const RULE = 'pattern-hygiene/no-native-prototype-mutation';

test.each([
  [`A // eslint-disable-line ${RULE}\nB`, [2]],
  [`// eslint-disable-next-line no-var, "${RULE}" -- we need it\nA\nB`, [3]],
  [`/* eslint-disable-next-line\n ${RULE} */\nA\nB`, [4]],
  ['// eslint-disable-next-line\nA\nB', [3]],
  ['// eslint-disable-next-line -- no-var\nA', []],
  [`// eslint-disable-next-line no-var -- ${RULE}\nA`, [2]],
  ['A\n/* eslint-disable */\nB', [1]],
  [`/* eslint-disable */\nA\n/* eslint-enable ${RULE} */\nB`, [4]],
  [`/* eslint-disable ${RULE} */\nA\n/* eslint-enable no-var */\nB /* eslint-enable */ A`, [4]],
  ['// eslint-disable\nA', [2]],
  ['"/* eslint-disable */";\n/* eslint-disabled */\nA', [3]],
  [`A\n/* eslint no-var: 0, ${RULE}: "off" */`, []],
  [`/* eslint ${RULE}: ["error", { allow: ["a"] }] */\nA\nB`, [3]],
  [`/* eslint ${RULE}: ["error", { allow: ["x[0]", "x}", "a"] }] */\nA\nB`, [3]],
  [`/* eslint no-var: [0], "${RULE}": [2, { "allow": ["b"] }] -- why */\nA\nB`, [2]],
  [`/* eslint ${RULE}: 1 */ /* eslint no-var: 0 -- ${RULE}: 0 */\nA`, [2]],
  [`// eslint ${RULE}: 0\nA`, [2]],
])('%j is read as ESLint reads it', (program, lines) => {
  const text = program.replace(/\b[AB]\b/g, (name) => `Array.prototype.${name.toLowerCase()} = 1;`);
  const linted = new Linter({ cwd: '/' })
    .verify(text, [plugin.configs.recommended], '/main.js')
    .filter(({ ruleId }) => ruleId === RULE);
  const { outcomes } = settle('/main.js', text, { patterns: PATTERNS });
  expect([linted, outcomes].map((found) => found.map(({ line }) => line))).toEqual([lines, lines]);
});
