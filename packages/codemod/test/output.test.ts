import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { frameOf } from '../src/output/frame.ts';
import { BUGGY, codemod, contentsOf, FIXED, layOut, MANUAL, UNSAFE } from './command.ts';
import { command, git, json, write } from './in-process.ts';

const require = createRequire(import.meta.url);

const MODULE = `var pen = (function () {
  function cap() {}
  function dip() {}
  function wipe() {}
  function close() { wipe(); dip(); cap(); }
  return {
    cap: cap,
    dip: dip,
    wipe: wipe,
    close: close,
  };
})();
`;
const headsIn = (text) => text.match(/^\S+:\d+:\d+ \S+/gm);

describe('the text', () => {
  test('shows the code of each finding, as it was read once it is fixed', async () => {
    const folder = layOut({ 'a.js': BUGGY.replaceAll('\n', '\r\n').replaceAll('  ', '\t') });
    const frame =
      '    3 | start() { setTimeout(this.tick, 1); }\n      |                      ^^^^^^^^^\n';
    expect((await command(folder)).stderr).toContain(frame);
    expect((await command(folder, '--write')).stderr).toContain(frame);
  });

  test('a frame keeps to a part of a long line, counts cells, and lets no escape through', () => {
    const frame = (code, column) =>
      frameOf([code], { line: 1, column, endColumn: column + 3 }, '^', String);
    expect(frame('/* 時計\x1b */ bug;', 11)).toEqual([
      '    1 | /* 時計\\u001b */ bug;',
      `      | ${' '.repeat(17)}^^^`,
    ]);
    const [code, marks] = frame(`${'a'.repeat(500)}bug${'b'.repeat(500)}`, 501);
    expect([code.length, code.indexOf('bug')]).toEqual([120, marks.indexOf('^^^')]);
  });

  test("folds a module's warnings, and puts the errors where they are seen first", async () => {
    const folder = layOut({ 'a.js': MODULE, 'b.js': MANUAL });
    const heads = ['b.js:1:8 no-native-prototype-mutation', 'a.js:7:5 no-unpatchable-module'];
    const { stderr } = await command(folder);
    expect(headsIn(stderr)).toEqual(heads);
    expect(stderr).toMatch(
      /and 2 more like it in this file\n.*`dip: dip` \(line 8\), `wipe: wipe` \(line 9\)/,
    );
    expect((await json(folder)).files[0].findings).toHaveLength(3);
    const onTerminal = {
      preload: 'process.stderr.isTTY = true;',
      env: { TERM: 'xterm', NO_COLOR: '1' },
    };
    expect(headsIn(codemod(folder, [], onTerminal).stderr)).toEqual(heads.toReversed());
  });

  test('ends with the next command, which leads to a gate that passes', async () => {
    const folder = layOut({ "it's/a.js": BUGGY, "it's/b.js": MANUAL, "it's/c.js": UNSAFE });
    const path = String.raw` 'it'\''s'`;
    const steps = [];
    for (let args = []; steps.length < 9;) {
      const { stderr } = await command(folder, [...args, "it's"]);
      const next = /\nNext, .*:\n {2}pattern-hygiene-codemod (.*)\n$/.exec(stderr)?.[1];
      if (next === undefined) break;
      expect(next.slice(-path.length)).toBe(path);
      args = next.slice(0, -path.length).split(' ');
      steps.push(args.join(' '));
    }
    expect(steps).toEqual([
      '--write',
      '--unsafe',
      '--unsafe --write',
      '--baseline pattern-hygiene-baseline.json --update-baseline',
      '--baseline pattern-hygiene-baseline.json --fail-on error',
    ]);
  });

  test('counts the files of kinds that it cannot read', async () => {
    const folder = layOut({
      'a.js': FIXED,
      'b.coffee': '',
      'c.coffee': '',
      'd.pug': '',
      'e.css': '',
      'vendor/f.coffee': '',
    });
    expect((await command(folder)).stderr).toContain(
      'Not checked: 3 files of kinds that the command cannot read (.coffee: 2, .pug: 1).',
    );
  });
});

test("JSON or HTML under a script's name is a skip with a reason, and broken code is not", async () => {
  const folder = layOut({
    'a.js': '\uFEFF{\r\n  "a": 1,\r\n  "b": [2]\r\n}\r\n',
    'b.js': '<!-- saved -->\n<!DOCTYPE html>\n<html><body>Not found<br></body></html>',
    'c.js': '{ "a": 1, "b": go() }',
  });
  expect(await json(folder)).toMatchObject({
    errors: [{ path: 'c.js', cause: 'syntax' }],
    skipped: [
      { path: 'a.js', reason: 'data', evidence: expect.stringContaining('JSON') },
      { path: 'b.js', reason: 'data', evidence: expect.stringContaining('HTML') },
    ],
  });
});

const ODD_NAME = 'a b,c:100%#é\n.js';
const ODD_CODE = "Array.prototype['50% {a} [b](1)'] = 1;\n";

test('--format github escapes, and names files from the top of the repository', async () => {
  const folder = layOut({
    'app/a.js': UNSAFE,
    [`app/${ODD_NAME}`]: ODD_CODE,
    'app/bad.js': '\nlet = = 1',
  });
  git(folder, 'init', '--quiet');
  const { stdout } = await command(join(folder, 'app'), '--format github');
  expect(stdout.split('\n')).toEqual([
    expect.stringMatching(/^::error file=app\/bad\.js,line=2,title=pattern-hygiene::syntax error/),
    expect.stringMatching(
      /^::error file=app\/a b%2Cc%3A100%25#é%0A\.js,line=1,endLine=1,col=1,endColumn=\d+,title=no-native-prototype-mutation::.*50%25 /,
    ),
    expect.stringMatching(/^::warning file=app\/a\.js,/),
    '',
  ]);
});

describe('--format sarif', () => {
  const sarifIn = async (folder, args = '') =>
    JSON.parse((await command(folder, `--format sarif ${args}`.trim())).stdout);

  test('fits the schema, with help for each rule and escapes in paths and messages', async () => {
    const ajv = new Ajv({ schemaId: 'auto', format: 'full', allErrors: true });
    ajv.addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json'));
    const schema = require.resolve('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
    const validate = ajv.compile(JSON.parse(readFileSync(schema, 'utf8')));
    const log = await sarifIn(
      layOut({ [ODD_NAME]: ODD_CODE, 'b.js': BUGGY, 'c.js': UNSAFE, 'bad.js': 'let = = 1' }),
    );
    validate(log);
    expect(validate.errors).toBeNull();
    expect(validate({ ...log, runs: [{}] })).toBe(false);

    const [{ tool, results, invocations }] = log.runs;
    expect(results.map(({ ruleIndex, level }) => [tool.driver.rules[ruleIndex].id, level])).toEqual(
      [
        ['no-native-prototype-mutation', 'error'],
        ['no-lost-this', 'error'],
        ['require-proxy-reflect', 'warning'],
      ],
    );
    for (const { id, help } of tool.driver.rules) expect(help.text).toContain(`--rule ${id}`);
    expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe(
      'a%20b%2Cc%3A100%25%23%C3%A9%0A.js',
    );
    expect(results[0].message.text).toContain(String.raw`50% {{a}} \[b\](1)`);
    expect(invocations).toMatchObject([
      { executionSuccessful: false, toolExecutionNotifications: [{ level: 'error' }] },
    ]);
  });

  test('its fingerprints differ from each other, and survive moved lines', async () => {
    const twice = BUGGY.replace('1); }', '1); setTimeout(this.tick, 1); }');
    const folder = layOut({ 'a.js': twice, 'b.js': twice });
    const prints = async () =>
      (await sarifIn(folder)).runs[0].results.map(
        (each) => each.partialFingerprints['patternHygiene/v1'],
      );
    const before = await prints();
    expect(new Set(before).size).toBe(4);
    write(folder, { 'a.js': `\n\n${twice.replaceAll('\n', '\r\n\t')}` });
    expect(await prints()).toEqual(before);
    expect((await sarifIn(folder, '--write')).runs[0].results, 'fixed ones').toEqual([]);
  });
});

describe('the other place of a bug', () => {
  const CLOCK = `export class Clock {
  tick() { this.ticks += 1; }
}
export function repeat(step) {
  step();
}
`;
  const MAIN =
    "import { Clock, repeat } from './clock.js';\nconst clock = new Clock();\nrepeat(clock.tick);\n";

  test('is shown with its code, and is in each format', async () => {
    const folder = layOut({ 'clock.js': CLOCK, 'main.js': MAIN });
    const { stderr } = await command(folder);
    expect(stderr).toMatch(
      /\n {2}clock\.js:2:3 .+\n {4}2 \| tick\(\) \{ this\.ticks \+= 1; \}\n {6}\| +-+\n/,
    );
    expect(stderr).toMatch(/\n {2}clock\.js:5:3 .+\n {4}5 \| step\(\);\n {6}\| ----\n/);

    const [{ related }] = (await json(folder)).files[0].findings;
    expect(related.map(({ path, line }) => `${path}:${line}`).sort()).toEqual([
      'clock.js:2',
      'clock.js:5',
    ]);
    const [result] = JSON.parse((await command(folder, '--format sarif')).stdout).runs[0].results;
    expect(result.relatedLocations).toMatchObject(
      related.map(({ path, line, column, label }) => ({
        physicalLocation: {
          artifactLocation: { uri: path },
          region: { startLine: line, startColumn: column },
        },
        message: { text: label },
      })),
    );
    expect((await command(folder, '--format github')).stdout).toContain('%0Aclock.js:5: ');
  });

  test('is placed in the file as it is on disk, though a repair moves it', async () => {
    // The repair of the first line pushes the method and its finding to the right.
    const text = `${BUGGY.replaceAll('\n', ' ')} class Bell { ring() { this.rings += 1; } }
let { ring } = new Bell();
ring();
`;
    const folder = layOut({ 'a.js': text });
    const wordsAt = async (args) => {
      const { findings } = (await json(folder, args)).files[0];
      const { status, related } = findings.at(-1);
      const lines = contentsOf(folder)['a.js'].split('\n');
      expect(status).toMatch(/unsafe|manual/);
      return related.map(({ line, column }) => lines[line - 1].slice(column - 1, column + 9));
    };
    const before = await wordsAt();
    expect(before).toHaveLength(2);
    expect(await wordsAt('--write')).toEqual(before);
    expect(contentsOf(folder)['a.js']).toContain('this.tick.bind(this)');
  });
});
