import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isMinified } from '../../core/src/project/third-party/minified.ts';
import { BUGGY, codemod, contentsOf, layOut, report } from './command.ts';

const buggy = (...names) => Object.fromEntries(names.map((name) => [name, BUGGY]));
const changedIn = (cwd, args = []) => report(cwd, args).files.map(({ path }) => path);
const MINIFIED = `${'var a=function(b){return b+1};'.repeat(40)}${BUGGY.replaceAll('\n', '')}`;

test("a walk skips what is not the project's own source, and says how much", () => {
  const folder = layOut({
    ...buggy(
      'a.js',
      'node_modules/b/c.js',
      'd.min.js',
      'e.d.ts',
      'f.d.mts',
      'notes.txt',
      '.git/h.js',
      '._a.js',
    ),
    'packed.js': MINIFIED,
  });
  expect(changedIn(folder)).toEqual(['a.js']);
  expect(codemod(folder).stderr).toContain(
    'Skipped 4 files (minified: 2, type declarations: 2) and 1 folder (installed dependencies: 1).',
  );
});

test('a long line of data does not make a file minified', () => {
  expect(isMinified(MINIFIED)).toBe(true);
  expect(isMinified(`const css = '${'a{b:c;d:e}'.repeat(900)}';\n${BUGGY}`)).toBe(false);
  expect(isMinified(`const table = [${'1,'.repeat(900)}];\n${BUGGY}`)).toBe(false);
  expect(isMinified(`${BUGGY}//# sourceMappingURL=data:text/json;base64,${'A'.repeat(9000)}`)).toBe(
    false,
  );
  expect(isMinified(BUGGY.repeat(50).replaceAll('\n', '\r'))).toBe(false);
});

test('a named file is done whatever a walk would say, and once', () => {
  const folder = layOut({
    ...buggy('a.min.js', 'out/b.js', 'node_modules/c/d.js', 'README.md'),
    '.gitignore': 'out',
    tool: `#!/usr/bin/env node\n${BUGGY}`,
  });
  const named = ['a.min.js', 'out/b.js', 'tool', 'README.md', 'node_modules', '.', './a.min.js'];
  expect(changedIn(folder, named)).toEqual(['a.min.js', 'out/b.js', 'tool']);
  expect(codemod(folder, ['README.md']).stderr).toContain(
    'README.md skipped: not JavaScript or TypeScript',
  );
});

test('.gitignore files count at every level, as in git', () => {
  const folder = layOut({
    ...buggy(
      'top.js',
      'build/a.js',
      'build/a.gen.js',
      'src/top.js',
      'src/b.gen.js',
      'src/keep.gen.js',
      'src/build/c.js',
      'src/Local.js',
      'src/local.js',
      'src/mine.js',
    ),
    '.git/info/exclude': 'mine.js\n',
    '.gitignore': '\uFEFF/top.js\r\nbuild/\r\n*.gen.js\r\n',
    'src/.gitignore': '!keep.gen.js\n!build/\nlocal.js\n',
  });
  const wanted = ['Local.js', 'build/c.js', 'keep.gen.js', 'top.js'];
  expect(changedIn(folder)).toEqual(wanted.map((name) => `src/${name}`));
  expect(changedIn(join(folder, 'src'))).toEqual(wanted);
  expect(changedIn(folder, ['build']), 'a folder that is named').toEqual(['build/a.js']);
});

test('--ignore-pattern also covers named files', () => {
  const folder = layOut(
    buggy('a.js', 'a.test.js', 'copied/b.js', 'src/copied/c.js', 'src/old/d.js'),
  );
  const patterns = ['./copied', '*.test.js', 'src/old/**'].flatMap((pattern) => [
    '--ignore-pattern',
    pattern,
  ]);
  expect(changedIn(folder, [...patterns, '.', 'a.test.js', 'copied/b.js'])).toEqual([
    'a.js',
    'src/copied/c.js',
  ]);
});

test('links lead neither out of the tree nor round in loops', () => {
  const outside = layOut(buggy('out.js'));
  const folder = layOut(buggy('src/a.js'));
  const links = {
    out: outside,
    'out.js': join(outside, 'out.js'),
    'src/loop': '..',
    'twin.js': 'src/a.js',
    'self.js': 'self.js',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name));
  const { status, files, skipped } = report(folder, ['--write']);
  expect([status, files.map(({ path }) => path), skipped.map(({ path }) => path)]).toEqual([
    0,
    ['src/a.js'],
    ['out', 'out.js', 'self.js'],
  ]);
  expect(contentsOf(outside)).toEqual(buggy('out.js'));
});
