import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { codemod, layOut } from './command.ts';

function copyOf(fixture) {
  const folder = layOut({});
  cpSync(new URL(`../../../fixtures/${fixture}`, import.meta.url), folder, { recursive: true });
  return folder;
}

const linesOf = (cwd, ...args) =>
  execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }).trim().split('\n');

/** For each family, the line that the legacy application prints with its bug and without. */
const SYMPTOMS = {
  constructors: ['WRONG  books on the second card: 1', 'ok     books on the second card: 0'],
  'native-prototypes': [
    'WRONG  slots up to Star Charts: 0,1,newest',
    'ok     slots up to Star Charts: 0,1',
  ],
  'proxy-traps': ['WRONG  the branch lends for: 21 days', 'ok     the branch lends for: 7 days'],
  'revealing-modules': ['WRONG  patched listing: "Knots"', 'ok     patched listing: KNOTS'],
  'lost-this': ['WRONG  reminders sent: 0', 'ok     reminders sent: 1'],
};
const FAMILIES = Object.keys(SYMPTOMS);
const outputWithout = (repaired) =>
  FAMILIES.map((family) => SYMPTOMS[family][repaired.includes(family) ? 1 : 0]);

test('the legacy application misbehaves once for each family, until it is repaired', () => {
  const cwd = copyOf('legacy-app');
  expect(codemod(cwd, ['--check']).status).toBe(1);
  expect(linesOf(cwd, 'main.js')).toEqual(outputWithout([]));

  expect(codemod(cwd, ['--write', '--unsafe']).status).toBe(0);
  expect(linesOf(cwd, 'main.js')).toEqual(outputWithout(FAMILIES));
  expect(codemod(cwd, ['--check', '--unsafe'])).toMatchObject({ status: 0, stdout: '' });
});

test.each(FAMILIES)('the transform %s repairs its own bug in it, and no other', (family) => {
  const cwd = copyOf('legacy-app');
  expect(codemod(cwd, ['--write', '--unsafe', '--transform', family]).status).toBe(0);
  expect(linesOf(cwd, 'main.js')).toEqual(outputWithout([family]));
});

/** Runs the application, and prints last what it added to the prototypes. */
const PROBE = `
  const names = () => [Array, String].flatMap((type) => Object.getOwnPropertyNames(type.prototype));
  const standard = names();
  require('./main.js');
  console.log('added:', names().filter((name) => !standard.includes(name)).join() || 'nothing');
`;

test('an application of several files runs the same without its extensions', () => {
  const cwd = copyOf('extensions');
  const output = [
    'Ada Van Dyke (dyke): 80 points, 2.67 a game, 4 today',
    'final For the cup',
    '5 none',
  ];

  expect(linesOf(cwd, '-e', PROBE)).toEqual([
    ...output,
    'added: last,sum,mean,scaledBy,capitalized,titled,surname',
  ]);
  // Only the folder with the extensions is named. Their callers are found in the rest of the package.
  expect(codemod(cwd, ['--transform', 'native-prototypes', '--write', 'lib']).status).toBe(0);
  expect(linesOf(cwd, '-e', PROBE)).toEqual([...output, 'added: nothing']);
  expect(codemod(cwd, ['--transform', 'native-prototypes', '--check', '--unsafe'])).toMatchObject({
    status: 0,
    stdout: '',
  });
});
