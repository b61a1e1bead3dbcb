import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename, join, relative } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { layOut } from '../../eslint-plugin/test/programs.ts';
import { setClock } from '../src/project/clock.ts';
import { projectAt } from './projects.ts';

const json = JSON.stringify;

function namesIn(folder, { sources, unread }) {
  const nameOf = (path) => relative(folder, path).replaceAll('\\', '/');
  return [
    ...sources.map(({ path }) => nameOf(path)),
    ...unread.map(({ path, why }) => `${why} ${nameOf(path)}`),
  ];
}

function mentioning(files, name = 'main.js') {
  const folder = layOut(files);
  return namesIn(folder, projectAt(folder, name).project.filesMentioning('ring'));
}

/** Gives the function that lets all expire. */
function ownClock() {
  let time = 0;
  setClock(() => time);
  onTestFinished(() => setClock());
  return () => (time += 60_000);
}

test('only code mentions a word, and code that cannot be read is named', () => {
  expect(
    mentioning({
      'main.js': 'ring()',
      'part.js': 'string; ring$; _ring',
      'vendor/a.min.js': 'a.ring',
      'bin/tool': '#!/usr/bin/env node\nring()',
      'bin/shell': '#!/bin/sh\nring',
      'broken.js': 'ring(',
      'old.coffee': 'ring 1',
      'types.d.ts': 'declare function ring(): void',
      'notes.md': 'ring()',
      'style.css': '.ring {}',
      'node_modules/a/index.js': 'ring()',
      '.pattern-hygiene-0.tmp': 'ring()',
    }),
  ).toEqual([
    'bin/tool',
    'main.js',
    'vendor/a.min.js',
    'unparsed broken.js',
    'unparsed old.coffee',
  ]);
});

test.each([
  ['a.html', '<p class="ring" onclick="ring()">ring<script>ring()</script>', false],
  ['a.php', '<?php ring($labels["ring"]); /* ring */ ?>', false],
  ['a.php', '<?php $label = "Bells that ring are (mostly) loud"; ?>', false],
  ['a.html', '<input value="ring">', false],
  ['a.html', '<my-bell callback="ring">', true],
  ['a.php', '<?php echo "<a onclick=ring()>" ?>', true],
  ['a.html', '<p ng-click="ring()">', true],
  ['a.html', '<p>{{ bell.ring() }}', true],
  ['a.html', '<script type="text/template"><%= ring() %></script>', true],
  ['a.html', '<script>ring(</script>', true],
  ['a.ts', "@Component({ template: '<p (click)=ring()>' }) class A {}", true],
])('%s with %j may hide a use: %s', (name, text, hides) => {
  expect(mentioning({ 'main.js': '', [name]: text })).toEqual([
    name,
    ...(hides ? [`template ${name}`] : []),
  ]);
});

test.each([
  [{ 'package.json': json({ workspaces: ['libs/*'] }) }, true],
  [{ 'pnpm-workspace.yaml': "packages:\r\n  # ours\r\n  - 'libs/*'\r\nother: 1" }, true],
  [{ 'package.json': json({ workspaces: ['tools/*'] }) }, false],
])('with %j, a sibling is part of the project: %s', (root, isPart) => {
  const files = {
    ...root,
    'libs/a/package.json': '{}',
    'libs/a/main.js': '',
    'libs/b/b.js': 'ring',
  };
  expect(mentioning(files, 'libs/a/main.js')).toEqual(isPart ? ['libs/b/b.js'] : []);
});

test('a clone is a project, whatever package lies around it', () => {
  const files = { 'a/main.js': '', 'a/a.js': 'ring', 'b/b.js': 'ring' };
  expect(mentioning({ ...files, 'a/.git/HEAD': '' }, 'a/main.js')).toEqual(['a/a.js']);
  expect(mentioning({ ...files, 'a/.git': 'gitdir: x' }, 'a/main.js')).toEqual([
    'a/a.js',
    'b/b.js',
  ]);
});

test('the budget is the same for trees that are at hand', () => {
  const files = Array.from({ length: 302 }, (_, index) => [`a${1000 + index}.js`, 'ring']);
  const folder = layOut({ 'main.js': 'ring', ...Object.fromEntries(files) });
  const ask = () => namesIn(folder, projectAt(folder, 'main.js').project.filesMentioning('ring'));
  const cold = ask();
  expect(cold.slice(-3)).toEqual(['a1299.js', 'main.js', 'budget a1300.js']);
  expect(ask()).toEqual(cold);
});

test('a text that stands in for a file is the one that counts', () => {
  const folder = layOut({ 'main.js': '', 'a.js': 'ring', 'b.js': '' });
  const overlay = new Map([
    [join(folder, 'a.js'), ''],
    [join(folder, 'b.js'), "ring(require('./main'))"],
  ]);
  const { project, source } = projectAt(folder, 'main.js', overlay);
  expect(namesIn(folder, project.filesMentioning('ring'))).toEqual(['b.js']);
  expect(project.loadsOf(source).loads.map(({ node }) => project.placeOf(node))).toEqual([
    'b.js:1',
  ]);
});

test.each([
  ["require('./lib/' + name)", true],
  ['import(`./lib/${name}.js`)', true],
  ["require.context('./lib')", true],
  ["import 'widgets/list'", true],
  ["require('./other/' + name)", false],
])('%s may load lib/list.js unseen: %s', (code, may) => {
  const { project, source } = projectAt(
    layOut({ 'main.js': code, 'lib/list.js': '' }),
    'lib/list.js',
  );
  expect(project.loadsOf(source).unread).toHaveLength(Number(may));
});

test.each([
  [{ name: 'app' }, false],
  [{ main: 'index.js' }, true],
  [{ main: 'index.js', private: true }, false],
  [{ exports: './index.js' }, false],
  [{ exports: { './list': { import: './dist/list.mjs' } } }, true],
  [{ exports: { './*': './src/*.js' } }, true],
])('with %j, src/list.js is public: %s', (manifest, isPublic) => {
  const folder = layOut({ 'package.json': json(manifest), 'src/list.js': '' });
  const { project, source } = projectAt(folder, 'src/list.js');
  expect(project.isPublic(source)).toBe(isPublic);
});

test('pages and manifests list their scripts in the order in which they run', () => {
  const folder = layOut({
    'web/index.html': `<script defer src="js/c.js"></script><script src="https://example.test/a.js"></script>
      <script src="js/a.js?v=1"></script><script>inline()</script><script src="/js/b%20b.js"></script>`,
    'views/list.twig': `<script src="{{ asset('js/a.js') }}"></script>`,
    'web/module.html':
      '<script type="module" src="js/a.js"></script><script src="other/a.js"></script>',
    'web/manifest.json': json({
      manifest_version: 2,
      content_scripts: [{ js: ['js/c.js', 'js/a.js'] }],
    }),
    'web/js/a.js': '',
    'web/js/b b.js': '',
    'web/js/c.js': '',
  });
  const { project, source } = projectAt(folder, 'web/js/a.js');
  const pages = project
    .pagesOf(source)
    .map(({ path, scripts, unread }) => [
      basename(path),
      scripts.map((each) => basename(each.source.path)).join(),
      unread.length,
    ]);
  expect(pages).toEqual([
    ['list.twig', 'a.js', 1],
    ['index.html', 'a.js,index.html,b b.js,c.js', 0],
    ['manifest.json', 'c.js,a.js', 0],
  ]);
});

test('a warm process equals a fresh one, after files are created, edited and deleted', () => {
  const expire = ownClock();
  const answersIn = (folder) => {
    const { project, source } = projectAt(folder, 'main.js');
    return {
      imported: project.import(source, './bell')?.text,
      aliased: project.import(source, '#bell')?.text,
      mentions: namesIn(folder, project.filesMentioning('ring')),
      loads: project.loadsOf(source).loads.map(({ node }) => project.placeOf(node)),
      pages: project.pagesOf(source).map(({ paths }) => [...paths].map((each) => basename(each))),
      isPublic: project.isPublic(source),
    };
  };
  const steps = [
    { 'bell.ts': 'ring(1)' },
    { 'bell.js': 'ring(2)' },
    { 'bell.js': "require('./main')" },
    { 'package.json': json({ main: 'main.js', imports: { '#bell': './bell.js' } }) },
    { 'a.html': '<script src="main.js"></script><script src="late.js"></script>' },
    { 'late.js': 'ring(' },
    { '.gitignore': 'late.js' },
    { 'bell.js': null, 'a.html': null },
  ];
  const files = { 'main.js': "import './bell';" };
  const warm = layOut(files);
  let last = answersIn(warm);
  for (const step of steps) {
    for (const [name, text] of Object.entries(step)) {
      if (text === null) fs.rmSync(join(warm, name));
      else fs.writeFileSync(join(warm, name), text);
      files[name] = text;
    }
    expire();
    const answers = answersIn(warm);
    // Nothing is known of a new folder.
    const present = Object.entries(files).filter(([, text]) => text !== null);
    expect(answers).toEqual(answersIn(layOut(Object.fromEntries(present))));
    expect(answers).not.toEqual(last);
    last = answers;
  }
});

test('a second analysis reads only what has changed', () => {
  const expire = ownClock();
  const folder = layOut({ 'main.js': '', 'a.js': 'ring', 'b.js': '', 'c.js': '' });
  const ask = () => projectAt(folder, 'main.js').project.filesMentioning('ring');
  const [tree] = ask().sources;
  fs.writeFileSync(join(folder, 'c.js'), 'other');
  expire();

  const spy = vi.spyOn(fs, 'readFileSync');
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
  expect(ask().sources[0]).toBe(tree);
  const read = spy.mock.calls
    .map(([path]) => basename(path))
    .filter((name) => name.endsWith('.js'));
  expect(read).toEqual(['main.js', 'c.js']);
});

test('through a large barrel, only the files that can have a name are parsed', () => {
  const files = { 'all.js': "import * as all from './index.js';" };
  const stars = [];
  for (let index = 0; index < 320; index += 1) {
    files[`m${index}.js`] = `export const value${index} = 1;`;
    files[`u${index}.js`] = `import { value${index} } from './index.js';`;
    stars.push(`export * from './m${index}.js';`);
  }
  const folder = layOut({ ...files, 'index.js': stars.join('\n') });
  const overlay = new Map([[join(folder, 'm2.js'), 'export const value300 = 2;']]);
  const { project, source } = projectAt(folder, 'index.js', overlay);
  expect(project.starsExporting(source, 'value300')).toEqual(['./m2.js', './m300.js']);
  const { loads, unread } = project.loadsOf(source, 'value300');
  expect([loads.map(({ node }) => project.placeOf(node)), unread]).toEqual([
    ['all.js:1', 'u300.js:1'],
    [],
  ]);
  expect(project.loadsOf(source).unread).toMatchObject([{ why: 'budget' }]);
});

test.each([
  ['one new file after another keeps what it has seen', 500, (step) => `${step}.js`, false],
  ['a pause between files ends that', 1500, (step) => `${step}.js`, true],
  ['and so does a file that comes again', 500, () => '0.js', true],
])('%s', (_, pause, nameAt, isSeen) => {
  let time = 0;
  setClock(() => time);
  onTestFinished(() => setClock());
  const steps = [0, 1, 2, 3, 4, 5, 6];
  const folder = layOut(Object.fromEntries(steps.map((step) => [`${step}.js`, ''])));
  const seen = steps.map((step) => {
    time += pause;
    const found = namesIn(folder, projectAt(folder, nameAt(step)).project.filesMentioning('ring'));
    fs.writeFileSync(join(folder, 'new.js'), 'ring()');
    return found;
  });
  expect(seen.at(-1)).toEqual(isSeen ? ['new.js'] : []);
});
