import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PATTERNS } from '@pattern-hygiene/core';
import { Linter } from 'eslint';
import { defineConfig } from 'eslint/config';
import { describe, expect, test } from 'vitest';
import plugin from '../src/index.ts';
import { layOut } from './programs.ts';

const { recommended, strict, 'legacy-recommended': legacy } = plugin.configs;
const RULE_IDS = PATTERNS.map(({ name }) => `pattern-hygiene/${name}`);
const EXTENSION = 'Array.prototype.second = function () { return this[1]; };';
const POLYFILL =
  'if (!Array.prototype.at) Array.prototype.at = function (index) { return this[index]; };';

function rulesThatReport(code, config) {
  const cwd = layOut({});
  return new Linter({ cwd }).verify(code, config, join(cwd, 'main.js')).map(({ ruleId }) => ruleId);
}

describe('configs', () => {
  test('each names every rule, and sets nothing else', () => {
    for (const config of [recommended, strict, legacy])
      expect(Object.keys(config.rules)).toEqual(RULE_IDS);
    for (const config of [recommended, strict])
      expect(Object.keys(config)).toEqual(['name', 'plugins', 'rules']);
    expect(legacy).toEqual({ plugins: ['pattern-hygiene'], rules: recommended.rules });
  });

  test('strict makes every rule an error, and turns on the opt-in checks', () => {
    expect(new Set(Object.values(strict.rules).map((setting) => [setting].flat()[0]))).toEqual(
      new Set(['error']),
    );
    expect(rulesThatReport(POLYFILL, [recommended])).toEqual([]);
    expect(rulesThatReport(POLYFILL, [strict])).toEqual([
      'pattern-hygiene/no-native-prototype-mutation',
    ]);
  });

  test.each([
    ['as an item', [recommended]],
    ['in extends', [{ extends: [recommended] }]],
    [
      'by name in extends',
      [{ plugins: { 'pattern-hygiene': plugin }, extends: ['pattern-hygiene/recommended'] }],
    ],
    ['beside strict', [recommended, strict]],
  ])('recommended works %s', (_, config) => {
    expect(rulesThatReport(EXTENSION, defineConfig(config))).toEqual([
      'pattern-hygiene/no-native-prototype-mutation',
    ]);
  });
});

test.each(Object.entries(plugin.rules))(
  '%s describes itself, and refuses an unknown option',
  (name, { meta }) => {
    expect(meta.docs.description).toMatch(/^(?:Disallow|Require) .*[^.]$/);
    expect(meta.docs.url).toMatch(new RegExp(`/docs/rules/${name}\\.md$`));
    const withOptions = (...options) => [
      {
        plugins: { 'pattern-hygiene': plugin },
        rules: { [`pattern-hygiene/${name}`]: ['error', ...options] },
      },
    ];
    expect(meta.defaultOptions.map(Object.keys)).toEqual(
      meta.schema.map(({ properties }) => Object.keys(properties)),
    );
    expect(rulesThatReport('', withOptions(...meta.defaultOptions))).toEqual([]);
    expect(() => rulesThatReport('', withOptions({ misspelt: true }))).toThrow(/should NOT have/);
  },
);

test('import and require give one object, and load no parser, resolver, ESLint or TypeScript', () => {
  const script = `
    const required = require('./index.cjs');
    import('./index.js').then((imported) => {
      const loaded = Object.keys(require.cache).map((path) => require('node:path').basename(path));
      console.log(JSON.stringify({ same: imported.default === required && imported.configs === required.configs, loaded }));
    });`;
  const { stdout } = spawnSync(process.execPath, ['-e', script], {
    cwd: fileURLToPath(new URL('../dist', import.meta.url)),
    encoding: 'utf8',
  });
  expect(JSON.parse(stdout)).toEqual({ same: true, loaded: ['index.cjs'] });
});
