import { expect, test, vi } from 'vitest';
import { memo } from '../src/syntax/memo.ts';

test.each([
  ['plain', {}],
  ['frozen', Object.freeze({})],
])('each answer about a %s object is computed once, and leaves no trace on it', (_, key) => {
  const [nothing, one] = [vi.fn(() => undefined), vi.fn(() => 1)];
  const asks = [memo(nothing), memo(one)];
  expect([...asks, ...asks].map((ask) => ask(key))).toEqual([undefined, 1, undefined, 1]);
  expect([nothing, one].map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
  expect(Reflect.ownKeys(key)).toEqual([]);
});
