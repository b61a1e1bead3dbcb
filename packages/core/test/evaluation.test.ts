import { expect, test } from 'vitest';
import { Evaluation } from '../src/flow/backward/evaluation.ts';

/** Every key holds what all the others do. Gives the number of answers that were worked out for so many questions. */
function workFor(questions, answerFrom) {
  const keys = Array.from({ length: 50 }, (_, index) => index);
  let work = 0;
  const ask = new Evaluation().remembered({
    fallback: ['unknown'],
    gapsOf: () => [],
    compute(key) {
      work += 1;
      return answerFrom(new Set(keys.flatMap(ask)), key);
    },
  });
  for (let index = 0; index < questions; index += 1) ask(`question ${index}`);
  return work;
}

const open = (held) => [...held];

test('an answer that rests on a cycle is worked out anew for the next question', () => {
  expect(workFor(2, open)).toBe(2 * 51);
});

test('but not without end', () => {
  expect(workFor(1000, open) - workFor(900, open)).toBe(100);
});

test('unless it claims to be complete', () => {
  expect(workFor(500, (_, key) => [key])).toBe(500 * 51);
});
