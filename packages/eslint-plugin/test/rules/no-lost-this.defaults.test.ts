// The other tests of this rule have `unseenCalls` on, so that their silence does not come from the default.
import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-lost-this');

const inMethod = (code) =>
  `class Panel { rowCount = 0; draw() { this.rowCount += 1; } open() { ${code} } }`;
const options = { unseenCalls: true };

describe.each([
  ['db.load(this.draw);', 'this.draw'],
  ['db.load({ done: this.draw });', 'this.draw'],
  ['db.load(function () { show(this.rowCount); });', 'function'],
])('%s', (code, at) => {
  silent('by default', inMethod(code));
  reports('with `unseenCalls`', inMethod(code), { at, options });
});

describe('by default', () => {
  for (const [code, at] of [
    ['db.load(function () { this.draw(); });', 'function'],
    [
      'const self = this; db.load(function () { self.draw(); show(this.rowCount); });',
      'this.rowCount',
    ],
    ['db.load().then(this.draw);', 'this.draw'],
    ['db.on("load", this.draw);', 'this.draw'],
    ['const run = this.draw; db.load(run); run();', 'this.draw'],
  ])
    reports(code, inMethod(code), { at });
});

describe('by default, where the callee is in view', () => {
  const at = 'this.draw';
  reports(
    'and calls it on another object',
    `function load(job) { job.done(); }\n${inMethod('load({ done: this.draw });')}`,
    { at },
  );
  reports(
    'and has a parameter for the receiver',
    `function load(done, context) { db.keep(done, context); }\n${inMethod('load(this.draw);')}`,
    { at },
  );
});
