import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../eslint-plugin/test/programs.ts';
import { BUGGY, codemod, contentsOf, FIXED, gitApply, layOut, report } from './command.ts';

const PROJECT = {
  'app/main.js': "require('../lib/shout.js');\nconsole.log('hey'.shout());\n",
  'lib/shout.js':
    "'use strict';\nString.prototype.shout = function () {\n  return this.toUpperCase();\n};\n",
  'other.js': BUGGY,
};

/** Code that does `action` just before the command's `nth` call of a function of `fs`. */
const at = (name, nth, action) => `import fs from 'node:fs';
  let calls = 0;
  const real = fs.${name};
  fs.${name} = (...rest) => { if (++calls === ${nth}) { ${action} } return real(...rest); };`;
const FULL_DISK = "throw Object.assign(new Error(), { errno: -28, code: 'ENOSPC' });";

function expectMoved(folder) {
  const { 'app/main.js': main, ...rest } = contentsOf(folder);
  expect(rest['lib/shout.js']).not.toContain('prototype');
  expect(run({ ...rest, 'app/main.js': main })).toBe('HEY');
}

test('a repair that spans files reaches outside the named folder, in the patch and on disk alike', () => {
  const [patched, written] = [layOut(PROJECT), layOut(PROJECT)];
  gitApply(patched, codemod(patched, ['lib']).bytes);
  expect(codemod(written, ['--write', 'lib']).status).toBe(0);
  expectMoved(written);
  expect(contentsOf(written)).toEqual({ ...contentsOf(patched), 'other.js': BUGGY });
});

test('it settles with the repairs within each file, on threads too', () => {
  const folder = layOut({
    ...PROJECT,
    'app/main.js': BUGGY + PROJECT['app/main.js'],
    'lib/shout.js': PROJECT['lib/shout.js'] + BUGGY,
  });
  const { summary } = report(folder, ['--write'], { env: { PATTERN_HYGIENE_THREADS: '3' } });
  expect(summary.findings).toEqual({ fixed: 4, fixable: 0, unsafe: 0, manual: 0 });
  expectMoved(folder);
  expect(report(folder).files).toEqual([]);
});

test('it is refused when it would change an ignored file', () => {
  const folder = layOut(PROJECT);
  const [{ findings }] = report(folder, ['--write', '--ignore-pattern', 'app', 'lib']).files;
  expect(findings).toMatchObject([
    { status: 'manual', reason: 'it would have to change app/main.js, which is ignored' },
  ]);
  expect(contentsOf(folder)).toEqual(PROJECT);
});

test('one read-only file holds back all of it', () => {
  const folder = layOut(PROJECT);
  chmodSync(join(folder, 'app/main.js'), 0o444);
  const { status, errors } = report(folder, ['--write']);
  expect([status, errors.map(({ message }) => message)]).toEqual([
    2,
    [
      'cannot write it: it is read-only',
      'it shares a repair with app/main.js, which could not be changed',
    ],
  ]);
  expect(contentsOf(folder)).toEqual({ ...PROJECT, 'other.js': FIXED });
});

test.each(['fsyncSync', 'renameSync'])(
  'a failure in its second %s leaves every file old, and no scrap',
  (name) => {
    const folder = layOut(PROJECT);
    const { status, summary } = report(folder, ['--write', 'lib'], {
      preload: at(name, 2, FULL_DISK),
    });
    expect([status, summary.findings.fixed, summary.files.written]).toEqual([2, 0, 0]);
    expect(contentsOf(folder)).toEqual(PROJECT);
  },
);

test('Ctrl-C in the middle of it takes effect when it is whole', () => {
  const folder = layOut(PROJECT);
  const { status, stderr } = codemod(folder, ['--write'], {
    preload: at('renameSync', 2, "process.kill(process.pid, 'SIGINT');"),
  });
  expect(status).toBe(130);
  expect(stderr).toContain('Changed 2 files. --write would change 1 file.');
  expectMoved(folder);
  expect(contentsOf(folder)['other.js']).toBe(BUGGY);
});

test('a file that changed since it was read is left alone', () => {
  const folder = layOut({ 'a.js': BUGGY, 'b.js': BUGGY });
  const { status, errors } = report(folder, ['--write'], {
    preload: at('fsyncSync', 1, "fs.appendFileSync('a.js', '// typed');"),
  });
  expect([status, errors]).toMatchObject([2, [{ path: 'a.js', cause: 'modified' }]]);
  expect(contentsOf(folder)).toEqual({ 'a.js': `${BUGGY}// typed`, 'b.js': FIXED });
});
