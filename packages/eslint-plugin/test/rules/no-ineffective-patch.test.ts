import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-ineffective-patch');

const PAIR = 'function rate() { return 1; }\nfunction total(n) { return n * rate(); }';
const PRICES = `${PAIR}\nmodule.exports = { rate, total };\n`;
const PATCH = 'prices.rate = () => 2;';
const USE = 'console.log(prices.total(10));';
const withPrices = (main, prices = PRICES, more = {}) => ({
  'prices.js': prices,
  ...more,
  'main.js': `const prices = require('./prices');\n${main}\n`,
});
const at = 'prices.rate';
const assumes = 'is meant to follow every patch';

describe('a module that calls the private function', () => {
  reports('CommonJS', withPrices(`${PATCH}\n${USE}`), {
    at,
    message: 'for `total`, which calls the private `rate` directly (prices.js:2)',
    assumes,
    fixed: {
      'prices.js':
        'function rate() { return 1; }\nfunction total(n) { return n * api.rate(); }\nconst api = module.exports = { rate, total };\n',
    },
    before: '10',
    after: '20',
  });
  reports(
    'a closure',
    `var prices = (function () {\n${PAIR}\nreturn { rate, total };\n})();\n${PATCH}\n${USE}`,
    { at, assumes, before: '10', after: '20' },
  );
  for (const [title, prices] of Object.entries({
    'exports one by one': `${PAIR}\nexports.rate = rate;\nexports.total = total;`,
    'a factory': `function make() {\n${PAIR}\nreturn { rate, total };\n}\nmodule.exports = make();`,
    'another private name':
      'const get = () => 1;\nmodule.exports = { rate: get, total: () => get() };',
    'a private helper': `${PAIR}\nmodule.exports = { rate, total: (n) => total(n) };`,
    'a callback': 'function rate() {}\nmodule.exports = { rate, total: () => [1].map(rate) };',
    'an instance': `function Prices() {\n${PAIR}\nthis.rate = rate;\nthis.total = total;\n}\nmodule.exports = new Prices();`,
  })) {
    reports(title, withPrices(`${PATCH}\n${USE}`, prices), { at });
  }
  reports(
    'a patch that is undone',
    withPrices(`const saved = prices.rate;\n${PATCH}\n${USE}\nprices.rate = saved;`),
    { at },
  );
  reports(
    'a wrapper',
    withPrices(`const old = prices.rate;\nprices.rate = () => old() + 1;\n${USE}`),
    { at },
  );
});

describe('doubles', () => {
  for (const [setUp, double] of [
    ['', "jest.spyOn(prices, 'rate')"],
    ["const sinon = require('sinon');", "sinon.stub(prices, 'rate')"],
    ["const box = require('sinon').createSandbox();", "box.stub(prices, 'rate')"],
    ["const { mock } = require('node:test');", "mock.method(prices, 'rate', () => 2)"],
    ['', "t.mock.method(prices, 'rate')"],
    ['', "spyOn(prices, 'rate')"],
  ]) {
    reports(
      double,
      withPrices(
        `${setUp}\ntest('total', (t) => { ${double}; ${USE} expect(prices.rate).toHaveBeenCalled(); });`,
      ),
      { at: double },
    );
  }
  const spy = "jest.spyOn(prices, 'rate')";
  reports(
    'in a hook',
    withPrices(
      `beforeEach(() => { ${spy}; });\nafterEach(() => prices.rate.mockRestore());\nit('adds', () => { ${USE} });`,
    ),
    { at: spy },
  );
  reports(
    'beside a test of the function itself',
    withPrices(`it('is 1', () => prices.rate());\nit('adds', () => { ${spy}; ${USE} });`),
    { at: spy },
  );
  reports(
    'with a caller that the test does not load',
    withPrices(`${spy};\n${USE}`, PRICES, {
      'cart.js': "exports.sum = () => require('./prices').rate();",
    }),
    { at: spy },
  );
  silent(
    'a test that never gets to the call',
    withPrices(`it('idles', () => { ${spy}; });\nit('adds', () => { ${USE} });`),
  );
  silent('a module that is mocked', withPrices(`jest.mock('./prices');\n${spy};\n${USE}`));

  const esm = (tax, tool, more = '') => ({
    'tax.ts': tax,
    'cart.ts': "import { rate } from './tax';\nexport const sum = () => rate();",
    'tax.test.ts': `import * as tax from './tax';\n${more}\n${tool}.spyOn(tax, 'rate');\ntax.gross(1);`,
  });
  const GROSS = 'export function gross(n) { return n * rate(); }';
  const declared = `export function rate() { return 1; }\n${GROSS}`;
  const constant = `export const rate = () => 1;\n${GROSS}`;
  reports('an ES module', esm(declared, 'vi', "import { vi } from 'vitest';"), {
    at: "vi.spyOn(tax, 'rate')",
    refuses: 'ES module',
  });
  reports('a constant under Vitest', esm(constant, 'vi'), { at: "vi.spyOn(tax, 'rate')" });
  silent('a constant that TypeScript compiles to `exports.rate`', esm(constant, 'jest'));
  silent('an import, which is live', esm(declared, 'vi', "import './cart';"));
});

describe('a consumer that has taken a copy', () => {
  const LOAD = "const signup = require('./signup');";
  const STUB = "mail.send = () => 'stubbed';";
  const project = (signup, main = `${LOAD}\n${STUB}`) => ({
    'mail.js': "exports.send = () => 'sent';\nexports.host = 'local';",
    'signup.js': signup,
    'main.js': `const mail = require('./mail');\n${main}\nconsole.log(signup.run());`,
  });
  const COPY = "const { send, host } = require('./mail');\nexports.run = () => send();";
  reports('by destructuring', project(COPY), {
    at: 'mail.send',
    message: 'signup.js:1 has already taken the copy that is used at signup.js:2',
    assumes,
    fixed: {
      'signup.js':
        "const mail = require('./mail'), { host } = mail;\nexports.run = () => mail.send();",
    },
    before: 'sent',
    after: 'stubbed',
  });
  reports(
    'in a variable',
    project("const go = require('./mail').send;\nexports.run = () => go();"),
    { at: 'mail.send', assumes, after: 'stubbed' },
  );
  reports(
    'for a router',
    project("const mail = require('./mail');\nrouter.post('/', mail.send);"),
    { at: 'mail.send', refuses: 'no variable' },
  );
  silent('after the patch', project(COPY, `${STUB}\n${LOAD}`));
  silent(
    'at each call',
    project("exports.run = () => { const { send } = require('./mail'); return send(); };"),
  );
});

describe('a patch that serves another caller', () => {
  silent('in its own file', withPrices(`${PATCH}\n${USE}\nprices.rate();`));
  silent(
    'in the module',
    withPrices(
      `${PATCH}\n${USE}`,
      `${PAIR}\nmodule.exports = { rate, total, show() { return this.rate(); } };`,
    ),
  );
  silent(
    'in another file',
    withPrices(`${PATCH}\n${USE}`, PRICES, {
      'cart.js': "exports.sum = () => require('./prices').rate();",
    }),
  );
  silent(
    'in code that is not in view',
    withPrices(`${PATCH}\n${USE}\nrequire('shop').use(prices);`),
  );
  silent('by a computed key', withPrices(`${PATCH}\n${USE}\nprices[process.argv[2]]();`));
  silent('in a published package', {
    'package.json': '{ "name": "prices", "main": "prices.js" }',
    ...withPrices(`${PATCH}\n${USE}`),
  });
});

silent('a new member', withPrices(`prices.vat = () => 2;\n${USE}`));
silent('a patch after the last call', withPrices(`${USE}\n${PATCH}`));

silent(
  'a setter that passes the patch on',
  withPrices(
    `${PATCH}\n${USE}`,
    `${PAIR}\nmodule.exports = { get rate() { return rate; }, set rate(f) { rate = f; }, total };`,
  ),
);
reports(
  'a plugin',
  withPrices(`require('./plugin');\n${USE}`, PRICES, {
    'plugin.js': `const prices = require('./prices');\n${PATCH}`,
  }),
  { at },
);

describe("a function of one of Node's modules", () => {
  const project = (reader) => ({
    'read.js': reader,
    'main.js':
      "const fs = require('fs');\nconst { read } = require('./read');\njest.spyOn(fs, 'readFileSync');\nread();",
  });
  reports(
    'that is copied',
    project("const { readFileSync } = require('fs');\nexports.read = () => readFileSync('a');"),
    { at: "jest.spyOn(fs, 'readFileSync')" },
  );
  silent(
    'that is called on the module',
    project("const fs = require('fs');\nexports.read = () => fs.readFileSync('a');"),
  );
});
