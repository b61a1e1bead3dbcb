import { chmodSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUGGY, codemod, contentsOf, gitApply, layOut, repaired, report } from './command.ts';

const utf16le = (text) => Buffer.from(text, 'utf16le');
const around =
  (...bytes) =>
  (text) =>
    Buffer.concat([Buffer.from('// '), Buffer.from(bytes), Buffer.from(`\n${text}`)]);

/** Each saves a text in its own way. */
const SAVED = {
  'crlf.js': (text) => text.replaceAll('\n', '\r\n'),
  'mixed.js': (text) => text.replace('\n', '\r\n'),
  'cr.js': (text) => text.replaceAll('\n', '\r'),
  'tabs.js': (text) => text.replaceAll('  ', '\t'),
  'bom.js': (text) => `\uFEFF${text}`,
  'no-final-newline.js': (text) => text.replace('\n}\n', '}'),
  'shebang.js': (text) => `#!/usr/bin/env node\n${text}`,
  'emoji.js': (text) => text.replace('start()', '/* 👩‍👩‍👧 é */ start()'),
  'utf16le.js': (text) => utf16le(`\uFEFF// \u010a\u0a05 😀\r\n${text}`),
  'utf16be.js': (text) => utf16le(`\uFEFF// \u010a\u0a05 😀\r\n${text}`).swap16(),
  'utf16-no-bom.js': utf16le,
  'every-byte.js': around(...Array.from({ length: 128 }, (_, index) => index + 128)),
  'bom-then-latin1.js': (text) => Buffer.concat([Buffer.from('\uFEFF'), around(0xe9)(text)]),
  'a folder (old)/[id] é "x".js': (text) => text,
  'with a space.js': (text) => text,
  'sloppy.js': (text) => `with (Math) var mode = 0755 + '\\01';\nif (!mode) return;\n${text}`,
  'html-comment.js': (text) => `<!-- hide from old browsers\n${text}`,
  'view.js': (text) => `${text}const view = <p>it's {1}</p>;\n`,
  'decorated.js': (text) => `@sealed export class Form { @field accessor name; }\n${text}`,
  'module.mjs': (text) => `await 1;\n${text}`,
  'script.cjs': (text) => `${text}return;\n`,
  'module.mts': (text) => `export const n = <number>1;\n${text}`,
  'script.cts': (text) => `import fs = require('fs');\n${text}`,
  'view.tsx': (text) => `const same = <T,>(x: T) => <b>{x}</b>;\n${text}`,
};

/** The same bug under other names, of which no proof about `BUGGY` needs to know. */
const renamed = (suffix) => BUGGY.replace(/Clock|tick/g, `$&${suffix}`);

const filesOf = (text) =>
  Object.fromEntries(Object.entries(SAVED).map(([name, save]) => [name, Buffer.from(save(text))]));
const expected = Object.fromEntries(
  Object.entries(filesOf(repaired(BUGGY))).map(([name, bytes]) => [name, bytes.toString('latin1')]),
);

test('--write changes nothing but the fix', () => {
  const folder = layOut(filesOf(BUGGY));
  chmodSync(join(folder, 'shebang.js'), 0o751);
  expect(codemod(folder, ['--write']).status).toBe(0);
  expect(contentsOf(folder, 'latin1')).toEqual(expected);
  expect(statSync(join(folder, 'shebang.js')).mode & 0o777).toBe(0o751);
  expect(codemod(folder, ['--check']).status).toBe(0);
});

test('git applies the patch to the same bytes', () => {
  const folder = layOut(filesOf(BUGGY));
  gitApply(folder, codemod(folder).bytes);
  expect(contentsOf(folder, 'latin1')).toEqual(expected);
});

test('threads change nothing in the result', () => {
  const copies = Array.from({ length: 12 }, (_, copy) =>
    Object.entries(SAVED).map(([name, save], index) => [
      `${copy}/${name}`,
      Buffer.from(save(renamed(`${copy}_${index}`))),
    ]),
  );
  const folder = layOut({ ...Object.fromEntries(copies.flat()), 'z.js': '(' });
  // The main thread waits at its first file until the other has taken some.
  const preload = `import { isMainThread } from 'node:worker_threads';
    const { add } = Atomics;
    if (isMainThread) Atomics.add = (cells, count, step) => { while (Atomics.load(cells, count) < 50); return add(cells, count, step); };`;
  expect(report(folder, [], { env: { PATTERN_HYGIENE_THREADS: '2' }, preload })).toEqual(
    report(folder),
  );
});

test('a file that cannot be handled gets one line, and the others are done', () => {
  const untouched = {
    'broken.js': `${renamed(1)}\nfunction (`,
    'deep.js': `${'['.repeat(20_000)}${']'.repeat(20_000)}`,
    'flow.js': `// @flow\nfunction f(a: ?string?) {}\n${renamed(2)}`,
    'locked.js': BUGGY,
    'no-candidate.js': 'var = 1',
  };
  const folder = layOut({ ...untouched, 'good.js': BUGGY });
  chmodSync(join(folder, 'locked.js'), 0o444);
  const { status, stderr } = codemod(folder, ['--write']);
  expect(stderr.split('\n').filter((line) => line.includes('left alone'))).toEqual([
    'broken.js:6 left alone: syntax error: Expected function name',
    'deep.js:1 left alone: it nests too deeply: the limit is 1,000 levels, or a chain of 10,000 operators',
    expect.stringMatching(/^flow\.js:2 left alone: syntax error/),
    'locked.js left alone: cannot write it: it is read-only',
    expect.stringMatching(/^no-candidate\.js:1 left alone: syntax error/),
  ]);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(2);
  expect(contentsOf(folder)).toEqual({ ...untouched, 'good.js': repaired(BUGGY) });
});
