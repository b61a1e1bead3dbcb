import { afterEach, expect, test, vi } from 'vitest';
import { readRound } from '../src/rounds/round.ts';
import { surviving } from '../src/rounds/survive.ts';

afterEach(() => {
  vi.restoreAllMocks();
  process.exitCode = undefined;
});

test('no repository is in both rounds', () => {
  const [first, second] = ['1', '2'].map((name) => {
    const { applications, fixes } = readRound(name, []);
    return [...applications, ...fixes].map(({ repo }) => repo);
  });
  expect(first.length).toBeGreaterThan(60);
  expect(second.filter((repo) => first.includes(repo))).toEqual([]);
});

test('a round or a repository that is not there is named', () => {
  expect(() => readRound('0', [])).toThrow('no round 0');
  expect(() => readRound('1', ['no/such'])).toThrow('no repository no/such');
});

test('a crash on one application is told, fails the command, and stops no other', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  const results = surviving([{ repo: 'a/bad' }, { repo: 'a/good' }], ({ repo }) => {
    if (repo === 'a/bad') throw new Error('out of memory');
    return repo;
  });
  expect(results).toEqual(['a/good']);
  expect(log).toHaveBeenCalledWith('FAILED a/bad: out of memory\n');
  expect(process.exitCode).toBe(1);
});
