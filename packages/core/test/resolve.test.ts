import { mkdirSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { layOut } from '../../eslint-plugin/test/programs.ts';
import { projectAt } from './projects.ts';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));
const json = JSON.stringify;
const BOTH = json({ imports: { '#k': { import: './esm.js', require: './cjs.js' } } });
const BUILT = {
  'package.json': json({ name: 'me', imports: { '#k': './out/k.js' }, exports: './out/k.js' }),
  'tsconfig.json': '{ /* note */ "compilerOptions": { "outDir": "out", "rootDir": "code" } }',
  'code/k.ts': '',
};
const MONOREPO = {
  'package.json': json({ private: true, workspaces: ['libs/*'] }),
  'libs/app/package.json': json({ name: 'app' }),
  'libs/kit/package.json': json({ name: '@me/kit', main: 'dist/index.js' }),
  'libs/kit/src/index.ts': '',
};
const withBoth = (files) => ({ 'package.json': BOTH, ...empty('esm.js', 'cjs.js'), ...files });

// prettier-ignore
test.each([
  ['a.js', "import '#k'", withBoth(), 'esm.js'],
  ['a.js', "require('#k')", withBoth(), 'cjs.js'],
  ['a.ts', "import '#k'", withBoth(), 'esm.js'],
  ['a.cts', "import '#k'", withBoth(), 'cjs.js'],
  ['a.ts', "import '#k'", withBoth({ 'tsconfig.json': json({ compilerOptions: { module: 'NodeNext' } }) }), 'cjs.js'],
  ['a.js', "require('#k')", withBoth({ 'package.json': json({ imports: { '#k': { 'module-sync': './esm.js', default: './cjs.js' } } }) }), 'esm.js'],
  ['a.ts', "import './k.js'", empty('k.js', 'k.ts'), 'k.ts'],
  ['a.ts', "import './k'", empty('k.js', 'k.ts'), 'k.ts'],
  ['a.js', "import './k.js'", empty('k.js', 'k.ts'), 'k.js'],
  ['a.js', "import './k.js'", empty('k.jsx'), 'k.jsx'],
  ['a.js', "require('./k')", empty('k.mjs'), undefined],
  ['a.js', "require('./k')", empty('k.mjs', 'k.ts', 'k/index.js'), 'k/index.js'],
  ['a.js', "require('./k')", empty('k.json', 'k/index.js'), undefined],
  ['a.js', "require('./k')", empty('k.jsx'), 'k.jsx'],
  ['a.js', "import './k.js?v=2'", empty('k.js'), 'k.js'],
  ['a.js', "import './k.js?raw'", empty('k.js'), undefined],
  ['a.js', "import './my%20k.js'", empty('my k.js'), 'my k.js'],
  ['a.js', "require('./my%20k.js')", empty('my k.js'), undefined],
  ['code/a.ts', "import '#k'", BUILT, 'code/k.ts'],
  ['code/a.ts', "import '#k'", { ...BUILT, 'out/k.js': '' }, 'code/k.ts'],
  ['code/a.ts', "import 'me'", BUILT, 'code/k.ts'],
  ['libs/app/a.js', "import '@me/kit'", MONOREPO, 'libs/kit/src/index.ts'],
  ['a.js', "import 'lib/k'", { 'jsconfig.json': json({ compilerOptions: { baseUrl: '.', paths: { 'lib/*': ['x/*'] } } }), 'x/k.js': '' }, 'x/k.js'],
  ['a.ts', "import 'lib/k'", { 'tsconfig.json': json({ compilerOptions: { paths: { 'lib/*': ['./x/*'] } } }), 'x/k.ts': '' }, 'x/k.ts'],
  ['src/x/a.js', "import '@/k'", empty('src/k.js'), 'src/k.js'],
  ['a.js', "require('k')", empty('node_modules/k/index.js'), undefined],
  ['a.js', "require('./node_modules/k')", empty('node_modules/k/index.js'), undefined],
])('in %s, %s (case %#)', (name, code, files, expected) => {
  const folder = layOut({ 'package.json': '{}', ...files, [name]: code });
  const { project, source } = projectAt(folder, name);
  const path = project.resolve(source, /'(.*)'/.exec(code)[1]);
  expect(path && relative(folder, path)).toBe(expected);
  if (expected === undefined) return;
  const { loads } = project.loadsOf(project.load(path));
  expect(loads.map(({ node }) => project.placeOf(node).split('/').at(-1))).toEqual([
    `${name.split('/').at(-1)}:1`,
  ]);
});

test("a package is read in pnpm's layout, with its own files and dependencies", () => {
  const store = 'node_modules/.pnpm';
  const folder = layOut({
    'package.json': '{}',
    'a.js': "require('k'); require('events'); require('absent');",
    'node_modules/events/index.js': '',
    [`${store}/k@1/node_modules/k/index.js`]: "require('./inner'); require('dep');",
    [`${store}/k@1/node_modules/k/inner.js`]: '',
    [`${store}/dep@1/node_modules/dep/index.js`]: '',
  });
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  const link = (from, to) => symlinkSync(join(folder, to), join(folder, from), 'junction');
  link('node_modules/k', `${store}/k@1/node_modules/k`);
  link(`${store}/k@1/node_modules/dep`, `${store}/dep@1/node_modules/dep`);

  const { project, source } = projectAt(folder, 'a.js');
  const installed = project.importInstalled(source, 'k');
  expect([source, installed].map((each) => project.isInstalled(each))).toEqual([false, true]);
  expect(project.import(installed, './inner').path).toMatch(/inner\.js$/);
  expect(project.importInstalled(installed, 'dep').path).toContain('dep@1');
  expect(project.importInstalled(source, 'events')).toBeUndefined();
  expect(project.importInstalled(source, 'absent')).toBeUndefined();
});
