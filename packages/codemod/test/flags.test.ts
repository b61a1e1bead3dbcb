import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FAMILIES } from '@pattern-hygiene/core';
import { expect, test } from 'vitest';
import {
  BUGGY,
  CLI,
  codemod,
  contentsOf,
  FIXED,
  gitApply,
  layOut,
  MANUAL,
  report,
  UNSAFE,
} from './command.ts';

test('previews the current folder, and writes nothing', () => {
  const folder = layOut({ 'src/clock.js': BUGGY });
  const { status, stdout, stderr } = codemod(folder, [], { env: { FORCE_COLOR: '1' } });
  expect(stdout).toBe(`--- a/src/clock.js
+++ b/src/clock.js
@@ -1,4 +1,4 @@
 class Clock {
   tick() { this.ticks += 1; }
-  start() { setTimeout(this.tick, 1); }
+  start() { setTimeout(this.tick.bind(this), 1); }
 }
`);
  expect(stderr).toMatch(/^src\/clock\.js:3:24 no-lost-this `tick`/);
  expect(status).toBe(0);
  expect(codemod(folder, ['--dry']).stdout).toBe(stdout);
  expect(contentsOf(folder)).toEqual({ 'src/clock.js': BUGGY });
});

test('--check exits with 1 only while a file would change', () => {
  const folder = layOut({ 'clock.js': BUGGY, 'proxy.js': UNSAFE, 'flat.js': MANUAL });
  expect(codemod(folder, ['--check']).status).toBe(1);
  expect(codemod(folder, ['--write'])).toMatchObject({ status: 0, stdout: '' });
  expect(contentsOf(folder)).toEqual({ 'clock.js': FIXED, 'proxy.js': UNSAFE, 'flat.js': MANUAL });
  expect(codemod(folder, ['--check']).status).toBe(0);
  expect(codemod(folder, ['--check', '--unsafe']).status).toBe(1);
});

test('the summary counts by rule, with the reasons', () => {
  const { stderr } = codemod(
    layOut({ 'a.js': BUGGY, 'b.js': BUGGY, 'proxy.js': UNSAFE, 'flat.js': MANUAL }),
    ['--write'],
  );
  expect(stderr.split('\n\n')[1].replace(/(because|assumes that) .+/g, '$1 …')).toBe(`no-lost-this
  fixed: 2
no-native-prototype-mutation
  needs a person: 1
    1 × because …
require-proxy-reflect
  needs --unsafe: 1
    1 × assumes that …
Checked 4 files: 4 findings (3 errors, 1 warning). Changed 2 files.
Next, to preview the unsafe repairs:
  pattern-hygiene-codemod --unsafe
`);
});

test('--format json', () => {
  const text = expect.any(String);
  const folder = layOut({
    'clock.js': BUGGY,
    'proxy.js': UNSAFE,
    'flat.js': MANUAL,
    'bad.js': '\nlet = = 1',
    'a.min.js': BUGGY,
  });
  const finding = {
    severity: 'error',
    basis: expect.stringMatching(/^(?:code|model)$/),
    message: text,
    endLine: expect.any(Number),
    endColumn: expect.any(Number),
    related: expect.any(Array),
    fingerprint: expect.stringMatching(/^[\da-f]{16}$/),
    repair: null,
    assumption: null,
    reason: null,
  };
  const file = { changed: false, written: false, diff: null };
  const none = { fixed: 0, fixable: 0, unsafe: 0, manual: 0 };
  expect(report(folder)).toEqual({
    status: 2,
    version: 1,
    files: [
      {
        ...file,
        path: 'clock.js',
        changed: true,
        diff: codemod(folder).stdout,
        findings: [
          {
            ...finding,
            rule: 'no-lost-this',
            line: 3,
            column: 24,
            status: 'fixable',
            repair: text,
          },
        ],
      },
      {
        ...file,
        path: 'flat.js',
        findings: [
          {
            ...finding,
            rule: 'no-native-prototype-mutation',
            line: 1,
            column: 8,
            status: 'manual',
            reason: text,
          },
        ],
      },
      {
        ...file,
        path: 'proxy.js',
        findings: [
          {
            ...finding,
            rule: 'require-proxy-reflect',
            severity: 'warning',
            line: 1,
            column: 75,
            status: 'unsafe',
            repair: text,
            assumption: text,
          },
        ],
      },
    ],
    errors: [{ path: 'bad.js', line: 2, cause: 'syntax', message: text }],
    skipped: [{ path: 'a.min.js', type: 'file', reason: 'minified', evidence: text }],
    unreadScripts: [],
    cutShort: [],
    summary: {
      files: { checked: 4, changed: 1, written: 0, skipped: 1, failed: 1 },
      findings: { fixed: 0, fixable: 1, unsafe: 1, manual: 1 },
      rules: {
        'no-lost-this': { ...none, fixable: 1 },
        'no-native-prototype-mutation': { ...none, manual: 1 },
        'require-proxy-reflect': { ...none, unsafe: 1 },
      },
      baseline: null,
    },
  });
});

test('a finding that is left is placed in the file as it is on disk', () => {
  const folder = layOut({ 'main.js': BUGGY.replace('1); }', `1); ${MANUAL.trim()} }`) });
  const columns = (args) =>
    report(folder, args).files[0].findings.map(({ status, column }) => [status, column]);
  expect(columns([])).toEqual([
    ['fixable', 24],
    ['manual', 46],
  ]);
  expect(columns(['--write'])).toEqual([
    ['fixed', 24],
    ['manual', 46 + '.bind(this)'.length],
  ]);
});

test('--transform is repeatable', () => {
  const folder = layOut({ 'clock.js': BUGGY, 'proxy.js': UNSAFE, 'flat.js': MANUAL });
  const { summary } = report(folder, ['--transform', 'proxy-traps', '--transform', 'lost-this']);
  expect(Object.keys(summary.rules)).toEqual(['no-lost-this', 'require-proxy-reflect']);
});

test('--option and --strict set the options of rules', () => {
  const folder = layOut({
    'a.js':
      'Array.prototype.one = 1;\nArray.prototype.two = 2;\nif (!Array.prototype.at) Array.prototype.at = function () {};\n',
  });
  const lines = (...args) =>
    report(folder, args).files.flatMap(({ findings }) => findings.map(({ line }) => line));
  const rule = 'no-native-prototype-mutation';
  expect(lines('--option', `${rule}.allow=one`, '--strict')).toEqual([2, 3]);
  expect(
    lines(
      '--option',
      `${rule}.allow=one`,
      '--option',
      `${rule}.allow=two,three`,
      '--strict',
      '--option',
      `${rule}.reportPolyfills=false`,
    ),
  ).toEqual([]);
});

test.each([
  [['--transform', 'lost-thsi'], [...Object.keys(FAMILIES), 'all'].join(', ')],
  [['--wirte'], "unknown option '--wirte'"],
  [['--write', '--dry'], 'cannot be used with'],
  [['--format', 'xml'], 'text, json'],
  [['--option', 'allow=last'], 'no-native-prototype-mutation.allow'],
  [['--option', 'no-native-prototype-mutation.reportPolyfills=yes'], 'true or false'],
  [['--write', '.', 'nowhere'], 'nowhere: no such file or directory'],
])('%j is bad usage', (args, words) => {
  const folder = layOut({ 'clock.js': BUGGY });
  expect(codemod(folder, args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(words),
  });
  expect(contentsOf(folder)).toEqual({ 'clock.js': BUGGY });
});

test('--help has examples, and the manual has each of its flags', () => {
  const { status, stdout } = codemod('.', ['--help']);
  expect(status).toBe(0);
  expect(stdout).toContain('Examples:');
  const manual = readFileSync(new URL('../../../docs/codemod.md', import.meta.url), 'utf8');
  for (const flag of stdout.match(/--[a-z-]+/g)) expect(manual).toContain(flag);
});

test('the patch applies from a folder inside a repository, and from a named folder elsewhere', () => {
  const folder = layOut({ 'one/clock.js': BUGGY, 'two/src/clock.js': BUGGY });
  spawnSync('git', ['init', '--quiet'], { cwd: folder });
  gitApply(join(folder, 'one'), codemod(join(folder, 'one')).bytes);
  const { bytes, stderr } = codemod(join(folder, 'one'), ['../two']);
  expect(stderr).toContain(`The names in the patch start from ${join(folder, 'two')}.`);
  gitApply(join(folder, 'two'), bytes);
  expect(contentsOf(folder)).toMatchObject({ 'one/clock.js': FIXED, 'two/src/clock.js': FIXED });
});

const TERMINAL = 'process.stdout.isTTY = process.stderr.isTTY = true;';
const ESCAPE = '\x1b';

test('a terminal gets colour unless NO_COLOR is set, and no escape from the file', () => {
  const folder = layOut({ [`${ESCAPE}[2J.js`]: `// ${ESCAPE}[2J\n${BUGGY}` });
  const coloured = codemod(folder, [], { preload: TERMINAL, env: { NO_COLOR: '', TERM: 'xterm' } });
  expect(coloured.stdout).toContain(`${ESCAPE}[32m+  start()`);
  const plain = codemod(folder, [], { preload: TERMINAL, env: { NO_COLOR: '1', TERM: 'dumb' } });
  expect(plain.stdout + plain.stderr).not.toContain(ESCAPE);
  expect(
    codemod(folder, [], { preload: TERMINAL, env: { NO_COLOR: '1', TERM: 'xterm' } }).stdout,
  ).toBe(plain.stdout);
});

test('a long run shows a bar, on a terminal only', () => {
  const folder = layOut({ 'a.js': BUGGY, 'b.js': BUGGY });
  const slowClock = 'let now = 0; performance.now = () => (now += 1000);';
  expect(
    codemod(folder, [], { preload: TERMINAL + slowClock, env: { TERM: 'xterm' } }).stderr,
  ).toContain('\rChecking [############------------] 1/2');
  expect(codemod(folder, [], { preload: slowClock }).stderr).not.toContain('Checking');
});

test('a reader that leaves early causes no error', () => {
  const folder = layOut({
    'long.js': BUGGY.replace('1); }', `1); } // ${'long '.repeat(50_000)}`),
  });
  const { stderr } = spawnSync('sh', ['-c', '"$0" "$1" long.js | head -1', process.execPath, CLI], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stderr).toMatch(/would change 1 file\.\nNext, .*\n.* --write long\.js\n$/);
});

test('`start` takes its path from where the user typed it', () => {
  const root = fileURLToPath(new URL('../../../', import.meta.url));
  const folder = layOut({ 'src/clock.js': BUGGY });
  const { status, stdout } = spawnSync(
    process.execPath,
    ['--import', 'tsx', 'scripts/start.ts', 'src'],
    { cwd: root, env: { ...process.env, INIT_CWD: folder } },
  );
  expect({ status, patch: stdout.toString() }).toEqual({
    status: 0,
    patch: codemod(folder).stdout,
  });
  expect(contentsOf(folder)).toEqual({ 'src/clock.js': BUGGY });
});

test('a finding that a repair brings to light keeps its own line', () => {
  const folder = layOut({
    'pen.js': `function pen() {
  function cap() {}
  function left() { return this.ink.level; }
  function close() { cap(); }
  function check() { return left(); }
  const api = { ink: { level: 1 }, cap, left, close, check };
  return api;
}
`,
  });
  const [{ findings, diff }] = report(folder).files;
  expect(findings.filter(({ rule }) => rule === 'no-lost-this')).toMatchObject([
    { line: 5, column: 29 },
  ]);
  expect(diff).toContain('+  function check() { return api.left(); }');
});
