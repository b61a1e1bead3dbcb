import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { Linter } from 'eslint';
import { describe, expect, test } from 'vitest';
import plugin from '../../eslint-plugin/src/index.ts';
import { answer } from '../src/jscodeshift/answer.ts';
import { BUGGY, contentsOf, DIST, FIXED, layOut, MANUAL, UNSAFE } from './command.ts';
import { command, json, reported } from './in-process.ts';

const BANNER = '/*! Spinner v1.2.3 | (c) 2013 Gadget Guild | MIT */\n';
const MINIFIED = `${'var a=function(b){return b+1};'.repeat(40)}${BUGGY.replaceAll('\n', '')}`;
const APP = {
  'js/app.js': BUGGY,
  'js/jquery.js': MINIFIED,
  'js/spinner.js': BANNER + BUGGY,
  'old/a.js': BUGGY,
  'vendor/fork/a.js': BUGGY,
  'vendor/spinner/a.js': BANNER + BUGGY,
};
const withConfig = (config, files = APP) =>
  layOut({
    ...files,
    'pattern-hygiene.json': typeof config === 'string' ? config : JSON.stringify(config),
  });

function linted(folder, files = APP) {
  const linter = new Linter({ cwd: folder });
  return Object.keys(files).filter(
    (name) =>
      linter.verify(files[name], [plugin.configs.recommended], join(folder, name)).length > 0,
  );
}

describe('third-party code', () => {
  test('gets no report and no edit, in either host', async () => {
    const folder = layOut(APP);
    expect(linted(folder)).toEqual(['js/app.js', 'old/a.js']);
    const { stderr } = await command(folder, '--write');
    expect(stderr).toContain(
      'Skipped 4 files (minified: 1, third-party: 3). --list-skipped says why.',
    );
    expect(contentsOf(folder)).toEqual({ ...APP, 'js/app.js': FIXED, 'old/a.js': FIXED });
  });

  test('nor under jscodeshift', () => {
    const path = join(layOut(APP), 'js/spinner.js');
    expect(answer({ transform: 'all', path, source: APP['js/spinner.js'], flags: {} })).toEqual({
      kind: 'skipped',
      notes: [expect.stringContaining('it is third-party')],
    });
  });

  test('is listed with the evidence', async () => {
    const { stderr } = await command(layOut(APP), '--list-skipped');
    expect(stderr.match(/.* skipped: .*/g)).toEqual([
      'js/jquery.js skipped: minified, because most of it is in very long lines of code',
      "js/spinner.js skipped: third-party, because its banner is another project's: Spinner v1.2.3 | (c) 2013 Gadget Guild | MIT",
      'vendor/fork/a.js skipped: third-party, because it is in vendor/',
      'vendor/spinner/a.js skipped: third-party, because it is in vendor/',
    ]);
  });

  test('is checked when it is itself named', async () => {
    const folder = layOut(APP);
    expect(await reported(folder, 'js')).toEqual(['js/app.js']);
    expect(await reported(folder, 'js js/spinner.js')).toEqual(['js/app.js', 'js/spinner.js']);
    expect(await reported(folder, 'vendor')).toEqual(['vendor/fork/a.js', 'vendor/spinner/a.js']);
    expect(await reported(folder, '. vendor/spinner')).toEqual([
      'js/app.js',
      'old/a.js',
      'vendor/spinner/a.js',
    ]);
    expect(await reported(join(folder, 'js'), '../vendor/spinner')).toEqual([
      join(folder, 'vendor/spinner/a.js'),
    ]);
  });

  test('so is the folder of a build', async () => {
    const folder = layOut({ 'dist/a.js': `// @generated\n${BUGGY}` });
    expect([await reported(folder), await reported(folder, 'dist')]).toEqual([[], ['dist/a.js']]);
  });

  test('is read to understand the code that uses it', async () => {
    const folder = layOut({
      'vendor/clock.js': 'export class Clock {\n  tick() { this.ticks += 1; }\n}\n',
      'main.js':
        "import { Clock } from './vendor/clock.js';\nconst clock = new Clock();\nsetTimeout(clock.tick, 1);\n",
    });
    expect(await reported(folder)).toEqual(['main.js']);
  });

  test.each([
    ['vendor/use.js', '', 'it is in vendor/'],
    ['js/use.js', BANNER, 'its banner'],
  ])('refuses a repair that would edit %s', async (name, banner, sign) => {
    const files = {
      'lib/shout.js':
        "'use strict';\nString.prototype.shout = function () {\n  return this.toUpperCase();\n};\n",
      [name]: `${banner}require('../lib/shout.js');\nconsole.log('hey'.shout());\n`,
    };
    const folder = layOut(files);
    const [{ findings }] = (await json(folder, '--write --unsafe lib')).files;
    expect(findings[0].reason).toContain(`change ${name}, which is third-party (${sign}`);
    expect(contentsOf(folder)).toEqual(files);
  });
});

describe('pattern-hygiene.json', () => {
  test('is found upward, and both hosts honour `ignore` and `own`', async () => {
    const folder = withConfig(
      '\uFEFF{\r\n  // why\r\n  "ignore": ["/old", /* too */ "a.js", "!fork/", "!vendor/fork/a.js",],\r\n  "own": ["vendor/fork/", "./js/*.js"],\r\n}\r\n',
    );
    const wanted = ['js/app.js', 'js/jquery.js', 'js/spinner.js', 'vendor/fork/a.js'];
    expect(await reported(folder)).toEqual(wanted);
    expect(linted(folder)).toEqual(wanted);
    expect(await reported(join(folder, 'js'))).toEqual(['app.js', 'jquery.js', 'spinner.js']);
    expect(await reported(folder, 'old/a.js')).toEqual([]);
    expect(await reported(folder, '--ignore-pattern !old/ old')).toEqual(['old/a.js']);
  });

  test('`own` reaches into bower_components', async () => {
    const files = { 'bower_components/ours/a.js': BUGGY, 'bower_components/theirs/a.js': BUGGY };
    const folder = withConfig({ own: ['bower_components/ours'] }, files);
    expect([await reported(folder), linted(folder, files)]).toEqual(
      Array(2).fill(['bower_components/ours/a.js']),
    );
  });

  test("sets the command's levels and options, and flags and comments win", async () => {
    const files = {
      'a.js': BUGGY,
      'b.js': UNSAFE,
      'c.js': 'Array.prototype.one = 1;\nArray.prototype.two = 2;\n',
      'd.js': `/* eslint pattern-hygiene/no-lost-this: "warn" */\n${BUGGY}`,
    };
    const rules = {
      'no-lost-this': 'off',
      'pattern-hygiene/require-proxy-reflect': 2,
      'no-native-prototype-mutation': ['warn', { allow: ['one'] }],
    };
    const folder = withConfig({ rules }, files);
    const found = async (args) =>
      (await json(folder, args)).files.flatMap(({ path, findings }) =>
        findings.map(({ line, severity }) => `${path}:${line} ${severity}`),
      );
    expect(await found()).toEqual(['b.js:1 error', 'c.js:2 warning', 'd.js:4 warning']);
    expect(await found('--rule no-lost-this')).toEqual(['a.js:3 error', 'd.js:4 warning']);
    expect(await found('--option no-native-prototype-mutation.allow=two c.js')).toEqual([
      'c.js:1 warning',
    ]);
    expect(linted(folder, files), "the plugin's levels stay ESLint's").toContain('a.js');
  });

  const schema = () =>
    new Ajv().compile(JSON.parse(readFileSync(join(DIST, 'pattern-hygiene.schema.json'), 'utf8')));

  test.each([
    [{ ignores: [] }, 'there is no key "ignores". Did you mean "ignore"?'],
    [
      { rules: { 'no-lost-thsi': 0 } },
      'there is no rule "no-lost-thsi". Did you mean "no-lost-this"?',
    ],
    [{ rules: { 'no-lost-this': 'warning' } }, 'not "warning". Did you mean "warn"?'],
    [
      { rules: { 'no-native-prototype-mutation': [2, { alow: [] }] } },
      'no option "alow". Did you mean "allow"?',
    ],
    [{ rules: { 'no-native-prototype-mutation': [2, { allow: 'a' }] } }, 'takes a list of names'],
    [{ rules: { 'no-lost-this': [2, { constructor: true }] } }, 'no option "constructor"'],
    [{ rules: [] }, '"rules" takes an object'],
    [{ own: 'vendor' }, '"own" takes a list'],
    [[], 'it must hold an object'],
  ])('%j is refused, and by the schema too', async (config, words) => {
    const folder = withConfig(config, { 'a.js': BUGGY });
    const { status, stderr } = await command(folder, '--write');
    expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
    expect(stderr).toContain(join(folder, 'pattern-hygiene.json'));
    expect(contentsOf(folder)['a.js']).toBe(BUGGY);
    expect(() => linted(folder, { 'a.js': BUGGY })).toThrow(words);
    expect(schema()(config)).toBe(false);
  });

  test('broken JSON is refused with its line', async () => {
    const { stderr } = await command(withConfig('{\n  "own": []\n  "ignore": []\n}'));
    expect(stderr).toMatch(/pattern-hygiene\.json: it is not valid JSON: .* line 3/);
  });

  test("the manual's example fits the schema and the command", async () => {
    const manual = readFileSync(new URL('../../../docs/config.md', import.meta.url), 'utf8');
    const [, example] = /```json\r?\n([^]*?)```/.exec(manual);
    expect(schema()(JSON.parse(example))).toBe(true);
    expect(await command(withConfig(example, { 'a.js': MANUAL }), '--fail-on error')).toMatchObject(
      { status: 0 },
    );
  });
});
