import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports } = testsOf('no-native-prototype-mutation');

const LAST = 'Array.prototype.last = function () { return this[this.length - 1]; };';
const at = 'Array.prototype.last';

/** The program prints `output` before the repair and after it. */
const prints = (output) => ({ before: output, after: output });

describe('across files', () => {
  const PLAIN = 'function last(list) { return list[list.length - 1]; }';

  reports(
    'each user imports in its own style, and a parameter holds what other files pass',
    {
      'lib/lists.js': `${LAST}\n`,
      'old.js': 'exports.end = function (rows) { var last = rows.last(); return last; };\n',
      'main.mjs':
        "import './lib/lists.js';\nimport { end } from './old.js';\nconsole.log(end([1, 2]), [3].last());\n",
    },
    {
      at,
      fixed: {
        'lib/lists.js': `${PLAIN}\nexports.last = last;\n`,
        'old.js':
          "var arrayLast = require('./lib/lists').last;\nexports.end = function (rows) { var last = arrayLast(rows); return last; };\n",
        'main.mjs':
          "import { last } from './lib/lists.js';\nimport { end } from './old.js';\nconsole.log(end([1, 2]), last([3]));\n",
      },
      ...prints('2 3'),
    },
  );

  reports(
    'a file that replaces its exports',
    {
      'lists.js': `const size = 1;\n${LAST}\nmodule.exports = { size };\n`,
      'main.js': "const { size } = require('./lists');\nconsole.log([size].last());\n",
    },
    {
      at,
      fixed: {
        'lists.js': `const size = 1;\n${PLAIN}\nmodule.exports = { size, last };\n`,
        'main.js': "const { size, last } = require('./lists');\nconsole.log(last([size]));\n",
      },
      ...prints('1'),
    },
  );

  reports(
    'in a cycle the export comes first',
    {
      'end.js': 'exports.end = () => [1, 2].last();\n',
      'main.js': `const { end } = require('./end');\n${LAST}\nconsole.log(end());\n`,
    },
    {
      at,
      fixed: {
        'end.js': "const { last } = require('./main');\nexports.end = () => last([1, 2]);\n",
        'main.js': `exports.last = last;\nconst { end } = require('./end');\n${PLAIN}\nconsole.log(end());\n`,
      },
      ...prints('2'),
    },
  );

  reports(
    'the result of an extension from a third file',
    {
      'lists.js': `${LAST}\n`,
      'texts.js': "String.prototype.words = function () { return this.split(' '); };\n",
      'main.js': "require('./lists');\nrequire('./texts');\nconsole.log('a b'.words().last());\n",
    },
    { at: [at, 'String.prototype.words'], ...prints('b') },
  );

  reports(
    'an ignored build has a copy of its own',
    {
      '.gitignore': 'dist/\n',
      'dist/page.html': '<script>[].last()</script>',
      'dist/index.html': `<script>${LAST}</script>`,
      'main.js': `${LAST}\n[1].last();\n`,
    },
    { at, fixed: `${PLAIN}\nlast([1]);\n` },
  );
});

describe('unsafe', () => {
  const USED = `${LAST}\nconsole.log([1].last());\n`;
  for (const [title, program, assumes] of [
    [
      'an unknown receiver',
      `${LAST}\nexports.end = (rows) => rows.last();`,
      '`rows` is an Array (see main.js:2)',
    ],
    ["a library's function", `${LAST}\nrequire('lodash').last([1]);`, 'has a `last` of its own'],
    [
      'a string',
      `${LAST}\ninvoke([1], 'last');`,
      'the string with `last` never reaches the extension (see main.js:2)',
    ],
    [
      'a template',
      { 'row.hbs': '<p>\n{{rows.last}}', 'main.js': USED },
      'nothing at row.hbs:2 reaches `last`',
    ],
    [
      'a computed call',
      { 'run.js': 'exports.run = (list, op) => list[op]();', 'main.js': USED },
      '`list[op]` is never `last` (see run.js:1)',
    ],
    [
      'a copy of the prototype',
      `${USED}names.forEach((k) => { mine[k] = Array.prototype[k]; });`,
      '`Array.prototype[k]` is never `last` (see main.js:3)',
    ],
    [
      'destructuring',
      `${LAST}\nconst { last: end } = [];`,
      'the destructured `last` never reaches the extension (see main.js:2)',
    ],
    ['a public package', { 'package.json': '{}', 'main.js': USED }, 'lacks `"private": true`'],
    ['a guard', `if (!Array.prototype.last) ${USED}`, 'no library adds a `last`'],
    [
      'a throw that is caught',
      `${LAST}\ntry { (a ? [] : null).last(); } catch {}`,
      'to throw when it is null',
    ],
    ['scripts', { 'a.js': LAST, 'b.js': '[1].last();' }, 'a.js and b.js are scripts'],
    [
      'a file with effects that would load earlier',
      {
        'lists.js': `start();\n${LAST}`,
        'end.js': 'exports.end = () => [1].last();',
        'main.js': "require('./end');\nrequire('./lists');",
      },
      'loading lists.js before end.js',
    ],
  ]) {
    reports(title, program, { at, assumes });
  }

  reports(
    'a box that can be seen',
    'String.prototype.kind = function () { return typeof this; };\nconsole.log("a".kind());\n',
    {
      at: 'String.prototype.kind',
      assumes: '`this` to be an object',
      before: 'object',
      after: 'string',
    },
  );
});

describe('refused', () => {
  for (const [title, program, refuses] of [
    [
      'a receiver of two kinds',
      `${LAST}\n(a ? [] : { last() {} }).last();`,
      'is sometimes an Array and sometimes not',
    ],
    [
      'an unknown receiver where the name has another owner',
      `${LAST}\nclass Race { last() {} }\nwinner().last();`,
      'main.js:2 has a `last` too',
    ],
    [
      'a property that a third file replaces',
      {
        'state.js': 'module.exports = { rows: [] };',
        'swap.js': "require('./state').rows = { last() {} };",
        'main.js': `${LAST}\nrequire('./state').rows.last();`,
      },
      'is sometimes an Array and sometimes not',
    ],
    [
      'an overriding subclass',
      `${LAST}\nclass Stack extends Array { last() {} }`,
      'also written for some of the same objects (main.js:2)',
    ],
    [
      'a read that is no call',
      `${LAST}\nrows.map([].last);`,
      'read without being called (main.js:2)',
    ],
    [
      'a call in the markup of a framework',
      { 'page.html': '<p ng-click="rows.last()">', 'main.js': LAST },
      'page.html:1 uses `last` where no edit can reach it',
    ],
    [
      'a file that does not parse',
      { 'flow.d.ts': 'rows.last(', 'main.js': LAST },
      'flow.d.ts:1 uses `last` where no edit can reach it',
    ],
    [
      'a write that may not run',
      `if (legacy) { ${LAST} }`,
      'only added when the code around it runs',
    ],
    [
      'CommonJS that would need an ES module',
      { 'lists.mjs': LAST, 'main.cjs': '[1].last();' },
      'main.cjs is no ES module',
    ],
    [
      'a cycle that would run the entry',
      {
        'end.js': 'exports.end = () => [1].last();',
        'main.js': `require('./end');\n${LAST}\nmodule.exports = {};`,
      },
      'in a cycle',
    ],
    [
      '`arguments` tied to a parameter',
      'Array.prototype.last = function (n) { n = 1; return arguments[0]; };',
      '`arguments` as a view of its parameters',
    ],
  ]) {
    reports(title, program, { at, refuses });
  }
  for (const [code, refuses] of [
    ['Map.prototype.toJSON = function () {};', '`JSON.stringify` calls `toJSON` by itself'],
    ['Array.prototype.sort = function () {};', 'calls the standard `sort` too'],
    ['Array.prototype.remove = function () {}; find().remove();', 'may be no Array: the built-in'],
    ['Array.prototype.odd = make();', 'is not a function or a getter that is written out here'],
  ]) {
    reports(code, code, { at: code.slice(0, code.indexOf(' ')), refuses });
  }
});
