import { describe, expect, test } from 'vitest';
import { examine, testsOf } from '../kit.ts';

const RULE = 'no-native-prototype-mutation';
const { reports } = testsOf(RULE);

const LAST = 'Array.prototype.last = function () { return this[this.length - 1]; };\n';
const PLAIN = 'function last(list) { return list[list.length - 1]; }\n';
const USED = `${LAST}console.log([1].last());\n`;
const MODULES = '{ "private": true, "type": "module" }';
const at = 'Array.prototype.last';
const prints = (output) => ({ before: output, after: output });

describe('a use that no edit can reach', () => {
  for (const [title, files, place] of [
    [
      'an ignored file',
      { '.gitignore': '*.local.js', 'a.local.js': '[2].last();' },
      'a.local.js:1',
    ],
    [
      'an ignored folder',
      { '.gitignore': 'gen/', 'gen/a/b.js': 'run();\n[2].last();' },
      'gen/a/b.js:2',
    ],
    ['what a server prints', { 'a.php': "<?php\necho '<script>rows.last()</script>';" }, 'a.php:2'],
    ['another language', { 'a.coffee': 'rows.last()' }, 'a.coffee:1'],
  ]) {
    reports(title, { ...files, 'main.js': USED }, { at, refuses: `${place} uses \`last\`` });
  }

  const client = { 'client/package.json': '{ "private": true }' };
  for (const [title, files] of Object.entries({
    'a page around the package': { 'views/a.html': '<script>[2].last()</script>' },
    'a script around the package that loads it': {
      'a.js': "require('./client/ext');\n[2].last();",
    },
  })) {
    reports(
      title,
      { ...client, ...files, 'client/ext.js': USED },
      { at, refuses: 'no edit can reach' },
    );
  }
  reports(
    'but not in a neighbour that does not load it',
    { ...client, 'server.js': 'query().last();', 'client/ext.js': USED },
    { at, fixed: `${PLAIN}console.log(last([1]));\n` },
  );
});

describe('the name in data', () => {
  for (const [file, text] of [
    ['columns.json', '[{ "path": "orders.last" }]'],
    ['steps.yml', 'steps:\n  - last'],
  ]) {
    reports(file, { [file]: text, 'main.js': USED }, { at, assumes: `${file} is data` });
  }
  reports(
    'means nothing in a sentence, or in prose',
    { 'en.json': '{ "a": "the last one" }', 'README.md': '`[1].last()`', 'main.js': USED },
    { at, ...prints('1') },
  );
});

describe('an installed package', () => {
  const tierWith = (code) =>
    examine(RULE, {
      'node_modules/show/index.js': "module.exports = require('./show');",
      'node_modules/show/show.js': code,
      'main.js': `${USED}require('show')([1]);`,
    }).findings[0].repair.kind;
  test.each([
    ["module.exports = (v) => (typeof v.last === 'function' ? 1 : 0);", 'unsafe'],
    ["module.exports = (v) => 'last' in v || { last: 1 };", 'unsafe'],
    ['module.exports = (v) => v.last();', 'unsafe'],
    ['const own = { last() {} }; module.exports = () => own.last();', 'safe'],
  ])('%s is %s', (code, tier) => expect(tierWith(code)).toBe(tier));
});

describe('an unknown receiver', () => {
  for (const read of ['text.replace(/a/g, text.last)', 'text.last.bind(text)', 'run(text.last)']) {
    reports(read, `${LAST}exports.f = (text) => ${read};`, { at, refuses: 'without being called' });
  }
  reports('of data', `${LAST}exports.f = (range) => range.last - 1;`, {
    at,
    assumes: '`range` has a `last` of its own',
  });
  reports('with a guessed type', `${LAST}require('money')(10).split(2).last();`, {
    at,
    assumes: 'is an Array',
  });
});

describe('a use that does not spell the name', () => {
  for (const [code, assumes] of [
    ['const { [pick()]: end } = [];', 'the computed key'],
    ['Object.assign(Mine.prototype, Array.prototype);', 'no copy of the prototype'],
    ['for (const k in Array.prototype) mine[k] = Array.prototype[k];', 'the computed key'],
    ['new Function(read())();', 'made from a string'],
    ['[1].l\\u0061st();', 'an escape'],
  ]) {
    reports(code, { 'a.js': code, 'main.js': USED }, { at, assumes });
  }
  reports('or fails on purpose', `try { [1].last(); } catch {}\n${LAST}`, {
    at,
    assumes: 'to throw',
  });
});

reports(
  'a count of its keys shows only the leak',
  `${LAST}console.log(Object.keys(Array.prototype).length);`,
  { at, before: '1', after: '0' },
);

describe('`arguments`', () => {
  const tierOf = (code) =>
    examine(RULE, { 'main.js': `Array.prototype.odd = function () { return ${code}; };` })
      .findings[0].repair.kind;
  test.each([
    ['[].slice.call(arguments)', 'safe'],
    ['[].concat.call(arguments)', 'unsafe'],
    ['arguments.map', 'unsafe'],
  ])('in %s is %s', (code, tier) => expect(tierOf(code)).toBe(tier));
});

describe('a new export', () => {
  reports(
    'takes another name where `export *` passes it on',
    {
      'package.json': MODULES,
      'ext.js': `${LAST}export const version = 1;\n`,
      'other.js': "export const last = 'other';\n",
      'index.js': "export * from './ext.js';\nexport * from './other.js';\n",
      'main.js': "import { last } from './index.js';\nconsole.log(last, [1].last());\n",
    },
    { at, ...prints('other 1') },
  );
  reports(
    'shows where the exports are listed',
    {
      'ext.js': `${LAST}exports.version = 1;\n`,
      'main.js': "const all = require('./ext');\nconsole.log(Object.keys(all), [1].last());\n",
    },
    { at, assumes: 'nothing minds one more export of ext.js' },
  );
});

describe('a new import', () => {
  for (const [name, specifier, other] of [
    ['ext.js', './ext.js', './side.js?v=2'],
    ['ext.js', './ext.js', './side.js#a'],
    ['c# 100%.js', './c%23 100%25.js', './side.js'],
  ]) {
    reports(
      `of ${name} beside ${other}`,
      {
        'package.json': MODULES,
        [name]: LAST,
        'side.js': 'export {};\n',
        'use.js': `import '${other}';\nconsole.log([1, 2].last());\n`,
        'main.js': `import '${specifier}';\nimport './use.js';\n`,
      },
      { at, ...prints('2') },
    );
  }
});

describe('a page and its scripts', () => {
  const page = (inline, handler) =>
    `<script src="ext.js"></script>\n<script>${inline}</script>\n<p onclick="${handler}">a</p>\n`;
  reports(
    'an inline script and a handler call the function',
    { 'index.html': page('show([1].last());', 'show([2].last())'), 'ext.js': LAST },
    {
      at,
      assumes: 'ext.js and index.html are scripts that share one global scope',
      fixed: { 'index.html': page('show(last([1]));', 'show(last([2]))'), 'ext.js': PLAIN },
    },
  );
  reports(
    'a handler would take `remove` for a method of its element',
    {
      'index.html': page('', '[2].remove(0)'),
      'ext.js': 'Array.prototype.remove = function (i) { this.splice(i, 1); };\n',
    },
    {
      at: 'Array.prototype.remove',
      assumes: 'share one global scope',
      fixed: {
        'index.html': page('', 'arrayRemove([2], 0)'),
        'ext.js': 'function arrayRemove(list, i) { list.splice(i, 1); }\n',
      },
    },
  );
  reports(
    'a script that is a module too',
    { 'index.html': page('[1].last();', ''), 'a.js': "require('./ext');", 'ext.js': LAST },
    { at, refuses: 'ext.js is loaded both as a script and as a module' },
  );
  reports(
    "a component's markup",
    {
      'Row.vue': '<template>{{ [1].last() }}</template>\n<script>export default {};</script>',
      'ext.mjs': LAST,
    },
    { at, refuses: 'a call in Row.vue would not see an import' },
  );
});

reports('the message names the option', LAST, { at, message: '`allow` option' });
