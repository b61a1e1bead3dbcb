import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { layOut } from '../../eslint-plugin/test/programs.ts';
import { functionHeadsIn, yieldAt } from '../src/project/function-heads.ts';
import { isFieldNear, mayImportFunctionNamed, namesakesNear } from '../src/project/outlines.ts';
import { parse } from '../src/project/parse.ts';

const importerOf = (folder, specifier) =>
  parse(join(folder, 'main.js'), `import a from '${specifier}';`).source;

test.each([
  'class A { run() {} }',
  'class A { private async run<T>(first = f(1), { second }): Promise<T> {} }',
  "var a = { 'run': function () {} };",
  'A.prototype.run = async function () {};',
  'function go() {}\nmodule.exports = { run: go };',
  "_createClass(A, [{ key: 'run', value: function () {} }]);",
])('the text of %j shows a function `run`', (text) => {
  expect(functionHeadsIn(text).has('run')).toBe(true);
});

test.each(['a.run(1);', 'class A { get run() { return 1; } }', 'var a = { run: speed };'])(
  'the text of %j shows none',
  (text) => {
    expect(functionHeadsIn(text).has('run')).toBe(false);
  },
);

test.each([
  ['object', 'run() {\n  go();\n  return this;\n}'],
  ['object', '\trun() {\r\n\r\n\t\treturn this.go( 1 );\r\n\r\n\t}'],
  ['value', 'run() {\n  return this.count;\n}'],
  ['value', 'async run() {\n  return this;\n}'],
  ['nothing', 'run() {\n  if (a) {\n    return this;\n  }\n}\nnext() {\n  return this;\n}'],
  ['nothing', 'run(a) {\n  if (a) return;\n  return this;\n}'],
  ['nothing', 'run() { go(); }\nnext() {\n  return this;\n}'],
])('the least that it returns is %s: %j', (least, text) => {
  expect(yieldAt(text, text.indexOf('run'))).toBe(least);
});

test('methods are sought three imports away, and an index is no step', () => {
  const link = (name, next) => `import x from './${next}';\nexport default class { ${name}() {} }`;
  const folder = layOut({
    'index.js': "export * from './a.js';",
    'a.js': link('first', 'b.js'),
    'b.js': link('second', 'c'),
    'c.js': `${link('third', 'd.js')}\nfunction Box() { this.first = 1; this.second = this.second.bind(this); }`,
    'd.js': link('fourth', 'a.js'),
  });
  const source = importerOf(folder, './index.js');
  expect(
    ['first', 'second', 'third', 'fourth'].map((name) => mayImportFunctionNamed(source, name)),
  ).toEqual([true, true, true, false]);
  expect(['first', 'second'].map((name) => namesakesNear(source, name)[0].isDirect)).toEqual([
    true,
    false,
  ]);
  expect(['first', 'second'].map((name) => isFieldNear(source, name))).toEqual([true, false]);
});

test('an import that is edited or removed is seen by the next analysis', () => {
  const folder = layOut({ 'a.js': 'export default { stop() {} };' });
  const hasRun = () => mayImportFunctionNamed(importerOf(folder, './a.js'), 'run');
  expect(hasRun()).toBe(false);
  writeFileSync(join(folder, 'a.js'), 'export default { run() {} };');
  expect(hasRun()).toBe(true);
  rmSync(join(folder, 'a.js'));
  expect(hasRun()).toBe(false);
});

test('a file is as near as its shortest way, whichever is met first', () => {
  const folder = layOut({
    'index.js': "export * from './a.js';\nexport * from './c.js';",
    'a.js': "import b from './b.js';\nexport class A {}",
    'b.js': "import c from './c.js';\nexport default class {}",
    'c.js': "import d from './d.js';\nexport default class { near() {} }",
    'd.js': 'export default class { far() {} }',
  });
  const source = importerOf(folder, './index.js');
  expect(
    ['near', 'far'].map((name) => namesakesNear(source, name).map(({ isDirect }) => isDirect)),
  ).toEqual([[true], [false]]);
});
