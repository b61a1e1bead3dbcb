import { expect, test } from 'vitest';
import { percent } from '../src/markdown.ts';
import { mutantsOf, mutated } from '../src/mutants/mutations.ts';
import { missesOf } from '../src/mutants/trial.ts';

const inClass = (code) => `class A { uses() { this.n; } ignores() {} start() { ${code} } }`;
const mutantsIn = (text) => mutantsOf([{ package: 'a@1', root: '/', file: 'a.js', text }]);

test.each([
  ['bind', true, 'later(this.uses.bind(this));', 'later(this.uses);'],
  ['bind', false, 'later(this.ignores.bind(this));', 'later(this.ignores);'],
  ['bind', false, 'this.uses.bind(this)();', 'this.uses();'],
  ['bind', false, "this.on('x', this.uses.bind(this));", "this.on('x', this.uses);"],
  ['thisArg', true, 'list.forEach(this.uses, this);', 'list.forEach(this.uses);'],
  ['context', true, 'signal.connect(this.uses, this);', 'signal.connect(this.uses);'],
  ['context', false, 'signal.disconnect(this.uses, this);', 'signal.disconnect(this.uses);'],
  ['arrow', true, 'later((x) => this.n);', 'later(function (x) { return ( this.n); });'],
  [
    'receiver',
    true,
    'h = { get: (t, k, r) => Reflect.get(t, k, r) };',
    'h = { get: (t, k, r) => Reflect.get(t, k) };',
  ],
])('a %s mutant that is a bug (%s): %s', (kind, isBug, before, after) => {
  const found = mutantsIn(inClass(before)).map((mutant) => [
    mutant.kind,
    mutant.isBug,
    mutated(mutant).text,
  ]);
  expect(found).toEqual([[kind, isBug, inClass(after)]]);
});

test('a mutant is found only by a report that was not there before', () => {
  const mutants = mutantsIn(inClass('later(this.uses.bind(this));'));
  const report = { package: 'a@1', file: 'a.js', line: 1, rule: 'r' };
  expect(missesOf(mutants, ({ text }) => (text.includes('bind') ? [] : [report]))).toEqual([]);
  expect(missesOf(mutants, () => [report])).toEqual(mutants);
});

test('a share is rounded down', () => {
  expect([percent(9499, 10_000), percent(0, 0)]).toEqual(['94.9%', '–']);
});
