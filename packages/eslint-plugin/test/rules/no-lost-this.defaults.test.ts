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

describe('a coroutine', () => {
  const queue = (call) =>
    `class Queue { countJob() {} run() { return Bluebird.coroutine(function* () { yield 1; this.countJob(); })${call}; } }`;
  reports('that is called bare', queue('()'), { at: 'function' });
  silent('that is given its receiver', queue('.call(this)'));
  const method = (wrapper) =>
    `function Queue() {}\nQueue.prototype.countJob = function () {};
Queue.prototype.run = ${wrapper}(function* (jobs) { jobs.forEach(function () { this.countJob(); }); });`;
  reports('is a method where it is stored as one', method('Bluebird.coroutine'), {
    at: 'function',
  });
  silent('an unknown wrapper may give it any receiver', method('route'));
});

describe("a key's listener that sets a member through `self`", () => {
  const search = (event, test) =>
    `function Search(input) { var self = this; this.pending = null;
input.on('${event}', function () { if (${test}) return; self.pending = later(); }); }`;
  reports('and tests it on `this`', search('keyup', 'this.pending'), { at: 'this.pending' });
  silent('where the element gets its own', search('keyup', 'this.pending = !this.pending'));
  silent('where the target may be any emitter', search('data', 'this.pending'));
});
