import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { layOut } from '../../eslint-plugin/test/programs.ts';
import { projectAt } from './projects.ts';

const SMALL = 'var ring = function () {};\n';
const LARGE = SMALL + '// filler\n'.repeat(2000);
const namesOf = (files) => files.map(({ path }) => basename(path));

function projectWith(texts, { folder = 'vendor', entry = 'main.js', more = {} } = {}) {
  const files = Object.fromEntries(texts.map((text, index) => [`${folder}/${index}.js`, text]));
  return projectAt(layOut({ [entry]: '', ...files, ...more }), entry).project;
}

const THREE = [LARGE, LARGE, LARGE];
const ALL = ['0.js', '1.js', '2.js'];

test.each([
  ['two large libraries', [LARGE, LARGE], {}, ['0.js', '1.js']],
  ['three large libraries', THREE, {}, []],
  ['a small one beside them', [...THREE, SMALL], {}, ['3.js']],
  ['three large files of its own', THREE, { folder: 'src' }, ALL],
  [
    'three that the config file calls its own',
    THREE,
    { more: { 'pattern-hygiene.json': '{ "own": ["vendor/"] }' } },
    ALL,
  ],
  ['three beside the file under analysis', THREE, { entry: 'vendor/main.js' }, ALL],
])('a search for a name that is in %s', (_, texts, layout, expected) => {
  const { sources, unread } = projectWith(texts, layout).filesMentioning('ring');
  expect([namesOf(sources), unread]).toEqual([expected, []]);
});

test('to a repair that has to edit every mention, many libraries are a gap', () => {
  const project = projectWith(THREE);
  const { sources, unread } = project.allFilesMentioning('ring');
  expect([sources, namesOf(unread), [...project.spent]]).toEqual([[], ALL, ['files']]);
});

test('a large library is not read for what a global holds, and a small one is', () => {
  const { sources } = projectWith([LARGE, SMALL]).filesDefining('ring', [], () => true);
  expect(namesOf(sources)).toEqual(['1.js']);
});
