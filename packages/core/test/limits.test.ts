import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { layOut } from '../../eslint-plugin/test/programs.ts';
import { PATTERNS, readDecoded, settle } from '../src/index.ts';
import { findExcess } from '../src/project/nesting.ts';
import { parse } from '../src/project/parse.ts';

const BUG = '\n;class Clock { tick() { this.ticks += 1; } start() { setTimeout(this.tick, 1); } }';

/** What opens a level, what stands in the middle, and what closes a level. */
const NESTINGS = {
  'parentheses.js': ['(', 'a', ')'],
  'unclosed.js': ['[', '', ''],
  'callbacks.js': ['f(function () {', '', '})'],
  'decoys.js': ['[")]", /[)\\]]/, `]`, /* ] */ ', '', ']'],
  'templates.js': ['`${', 'a', '}`'],
  'else-if.js': ['if (a) b, c;\nelse ', ';', ''],
  'else-try.js': ['if (a) try {} catch {} else ', ';', ''],
  'else-do.js': ['if (a) do {} while (b); else ', ';', ''],
  'loops.js': ['for (;;)\n', ';', ''],
  'sum.js': ['a +\n', 'a', ''],
  'calls.js': ['', 'a', '\n.if()'],
  'conditions.js': ['a ? b : ', 'c', ''],
  'assignments.js': ['a <<= ', '1', ''],
  'arrows.js': ['a =>\n', 'a', ''],
  'negations.js': ['!', 'a', ''],
  'voids.ts': ['void\n', 'a', ''],
  'news.js': ['new ', 'A', ''],
  'heirs.js': ['class\nA extends ', 'B', '{}'],
  'labels.js': ['a: ', ';', ''],
  'elements.jsx': ["<a>it's `", '', '</a>'],
  'generics.ts': ['A<B, ', 'C', '>'],
  'decorators.ts': ['@', 'a', ''],
};

describe.each(Object.entries(NESTINGS))('%s', (name, [open, middle, close]) => {
  test('is refused when it is deep enough to kill the parser', () => {
    expect(parse(name, open.repeat(100_000) + middle + close.repeat(100_000))).toMatchObject({
      kind: 'refused',
      cause: 'limit',
    });
  });

  test('is let through at 300 levels', () => {
    expect(parse(name, open.repeat(300) + middle + close.repeat(300)).cause).not.toBe('limit');
  });
});

test('chains add up through brackets', () => {
  expect(
    findExcess(`${'('.repeat(200)}a${`${' + a'.repeat(500)})`.repeat(200)}`, 'jsx'),
  ).toBeDefined();
});

test.each([
  ['a list', 'jsx', '[', 'a < b ? -1 : c.d, ', ']'],
  ['statements without semicolons', 'jsx', '', 'a.b = c(1)\ni++\n', ''],
  ['branches in a row', 'jsx', '', 'if (a) { b } else if (c) d\nwhile (e) {}', ''],
  ['cases', 'jsx', 'switch (a) {', 'case 1: ', '}'],
  ['brackets in a string', 'jsx', '"', '(\\"', '"'],
  [
    'brackets in comments and regular expressions',
    'jsx',
    '',
    '// (\n/* [ */ if (a) /[(/]/.test(b / 2);',
    '',
  ],
  ['elements in a row', 'jsx', '<ul>', '<li a="{" b={1}>:( it\'s</li><br/>', '</ul>'],
  ['members without separators', 'ts', 'interface A {', 'b?: Map<C, D>\ne(): void\n', '}'],
  ['decorated methods', 'ts', 'class A {', '@b() c() {} ', '}'],
  [
    'generic functions beside JSX',
    'tsx',
    '',
    'type F = <T>(a: T) => T;\nconst g = <U,>(u: U) => <b />;',
    '',
  ],
])('%s is flat however long', (_, language, start, item, end) => {
  expect(findExcess(start + item.repeat(20_000) + end, language)).toBeUndefined();
});

test.each([
  ['levels', `${'['.repeat(1000)}${']'.repeat(1000)}`],
  ['branches', `${'if (a) {} else '.repeat(1000)};`],
  ['terms', `a${' + a'.repeat(10_000)}`],
])('a bug is still found beside as many %s as the limit allows', (_, code) => {
  expect(settle('/main.js', code + BUG, { patterns: PATTERNS }).outcomes).toHaveLength(1);
});

test('a file past the limits on size is refused', () => {
  const path = join(layOut({ 'huge.js': '' }), 'huge.js');
  truncateSync(path, 17 * 1024 * 1024);
  expect(() => readDecoded(path)).toThrow('16 MiB');
  expect(parse('dense.js', 'a;'.repeat(1_300_000)).reason).toContain('2,500,000 tokens');
});

test('an import is read in its own encoding, and is unknown past the limits', () => {
  const base = 'export class Base { tick() { this.ticks += 1; } }\n';
  const folder = layOut({
    'wide.js': Buffer.from(`\uFEFF${base}`, 'utf16le'),
    'deep.js': base + '('.repeat(100_000),
  });
  const findingsWith = (name) => {
    const heir = `import { Base } from './${name}';\nclass Heir extends Base { start() { setTimeout(this.tick, 1); } }`;
    return settle(join(folder, 'heir.js'), heir, { patterns: PATTERNS }).outcomes.length;
  };
  expect([findingsWith('wide.js'), findingsWith('deep.js')]).toEqual([1, 0]);
});
