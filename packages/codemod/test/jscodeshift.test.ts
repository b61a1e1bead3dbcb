import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { FAMILIES } from '@pattern-hygiene/core';
import { expect, test } from 'vitest';
import { BUGGY, codemod, contentsOf, DIST, FIXED, layOut, UNSAFE } from './command.ts';

const require = createRequire(import.meta.url);
const { applyTransform } = require('jscodeshift/dist/testUtils');
const pathOf = (name) => join(DIST, `transforms/${name}.cjs`);

function jscodeshift(cwd, name, ...args) {
  const command = [
    require.resolve('jscodeshift/bin/jscodeshift.js'),
    '-t',
    pathOf(name),
    'src',
    ...args,
  ];
  const { stdout } = spawnSync(process.execPath, command, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, BABEL_DISABLE_CACHE: '1' },
  });
  return stripVTControlCharacters(stdout);
}

test('there is a transform for each family, and one for all', () => {
  expect(readdirSync(join(DIST, 'transforms')).sort()).toEqual(
    [...Object.keys(FAMILIES), 'all'].map((name) => `${name}.cjs`).sort(),
  );
});

test('the real binary writes the same bytes as the command', () => {
  const files = {
    'src/windows.js': `\uFEFF${BUGGY.replaceAll('\n', '\r\n').replaceAll('  ', '\t')}`,
    'src/typed.ts': `enum Speed { Slow }\n${BUGGY}`,
    'src/replacement.js': `// \uFFFD\n${BUGGY}`,
    'src/disabled.js': `/* eslint-disable */\n${BUGGY}`,
    'src/base.js': 'exports.Base = class { tick() { this.ticks += 1; } };\n',
    'src/heir.js':
      "const { Base } = require('./base');\nclass Heir extends Base { start() { setTimeout(this.tick, 1); } }\n",
    'src/proxy.js': UNSAFE,
    'src/node_modules/a.js': BUGGY,
  };
  const [theirs, ours] = [layOut(files), layOut(files)];
  expect(jscodeshift(theirs, 'all', '--unsafe=true')).toMatch(
    /0 errors\s+2 unmodified\s+1 skipped\s+5 ok/,
  );
  codemod(ours, ['--write', '--unsafe']);
  expect(contentsOf(theirs, 'latin1')).toEqual(contentsOf(ours, 'latin1'));
});

test('it says what it leaves alone, and why', () => {
  const folder = layOut({
    'src/latin1.js': Buffer.from(`// é\n${BUGGY}`, 'latin1'),
    'src/utf16.js': Buffer.from(BUGGY, 'utf16le'),
    'src/broken.js': '\n(',
    'src/proxy.js': UNSAFE,
    'src/shout.js':
      "'use strict';\nString.prototype.shout = function () { return this.toUpperCase(); };\n",
    'src/main.js': "require('./shout.js');\n'hey'.shout();\n",
  });
  const before = contentsOf(folder, 'latin1');
  const output = jscodeshift(folder, 'all');
  expect(output).toContain('src/latin1.js left alone: it is not UTF-8');
  expect(output).toContain('src/utf16.js left alone: it is not UTF-8');
  expect(output).toContain('src/broken.js Transformation error (line 2: syntax error');
  expect(output).toMatch(/src\/proxy.js line 1: require-proxy-reflect .* --unsafe=true repairs it/);
  expect(output).toMatch(/src\/shout.js line 2: .* the repair spans files/);
  expect(output).not.toMatch(/^\s+at /m);
  expect(contentsOf(folder, 'latin1')).toEqual(before);
});

test('--dry --print shows the result and writes nothing', () => {
  const folder = layOut({ 'src/clock.js': BUGGY });
  expect(jscodeshift(folder, 'lost-this', '--dry', '--print')).toContain(FIXED);
  expect(contentsOf(folder)).toEqual({ 'src/clock.js': BUGGY });
});

test('testUtils get the text back at once, with or without a path', () => {
  const lostThis = require(pathOf('lost-this'));
  expect(applyTransform(lostThis, {}, { path: 'nowhere/clock.js', source: BUGGY })).toBe(
    FIXED.trim(),
  );
  expect(applyTransform(lostThis, null, { source: `let a: number;\n${BUGGY}` })).toBe(
    `let a: number;\n${FIXED.trim()}`,
  );
  expect(applyTransform(lostThis, { unsafe: true }, { source: UNSAFE })).toBe(UNSAFE.trim());
  expect(
    applyTransform(require(pathOf('proxy-traps')), { unsafe: true }, { source: UNSAFE }),
  ).toContain('Reflect.get(');
  expect(() => applyTransform(lostThis, { option: 'nothing=1' }, { source: BUGGY })).toThrow(
    "there is no option 'nothing'",
  );
});
