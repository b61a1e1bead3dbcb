import { expect, test } from 'vitest';
import { Evaluation } from '../src/flow/backward/evaluation.ts';
import { EvidenceLog } from '../src/flow/backward/evidence.ts';

function questionFor(compute, onTooDeep = () => undefined) {
  const ask = new Evaluation(new EvidenceLog(), onTooDeep).remembered({
    fallback: () => ['unknown'],
    gapsOf: () => [],
    isOpen: (answer) => answer.includes('unknown'),
    compute: (key) => compute(key, ask),
  });
  return ask;
}

/** Every key holds what all the others do. Gives the number of answers that were worked out for so many questions. */
function workFor(size, questions, answerFrom = (held) => [...held]) {
  const keys = Array.from({ length: size }, (_, index) => index);
  let work = 0;
  const ask = questionFor((key, ask) => {
    work += 1;
    return answerFrom(new Set(keys.flatMap(ask)), key);
  });
  for (const key of keys.slice(0, questions)) ask(key);
  return work;
}

test('a cycle is worked out anew from each member that is asked about', () => {
  expect(workFor(50, 2)).toBe(2 * 50);
});

test('but not without end', () => {
  expect(workFor(150, 150)).toBeLessThan(21_000);
});

test('unless its answers claim to be complete', () => {
  expect(workFor(150, 150, (_, key) => [key])).toBeGreaterThan(workFor(150, 150));
});

test('an answer does not depend on the questions before it', () => {
  const next = { a: ['b'], b: ['c', 'a'], c: ['a', 'd'], d: [], e: ['c'] };
  const start = () => questionFor((key, ask) => [key, ...next[key].flatMap(ask)]);
  for (const order of ['abcde', 'edcba', 'cadeb']) {
    const ask = start();
    for (const key of order) expect(ask(key), `${key} in ${order}`).toEqual(start()(key));
  }
});

test('a chain that is too deep says so', () => {
  let isCut = false;
  const ask = questionFor(
    (key, ask) => ask(key + 1),
    () => (isCut = true),
  );
  expect([ask(0), isCut]).toEqual([['unknown'], true]);
});
