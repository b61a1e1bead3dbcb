import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const FIXTURE = fileURLToPath(new URL('../../../fixtures/extensions', import.meta.url));

/** Runs the application, and prints last what it added to the prototypes. */
const PROBE = `
  const names = () => [Array, String].flatMap((type) => Object.getOwnPropertyNames(type.prototype));
  const standard = names();
  require('./main.js');
  console.log('added:', names().filter((name) => !standard.includes(name)).join() || 'nothing');
`;

test('an application of several files runs the same without its extensions', () => {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'pattern-hygiene-')));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  cpSync(FIXTURE, cwd, { recursive: true });
  const run = () => execFileSync(process.execPath, ['-e', PROBE], { cwd, encoding: 'utf8' }).trim().split('\n');
  const codemod = (...args) => spawnSync(process.execPath, [CLI, '--transform', 'native-prototypes', ...args], { cwd, encoding: 'utf8' });
  const output = ['Ada Van Dyke (dyke): 80 points, 2.67 a game, 4 today', 'final For the cup', '5 none'];

  expect(run()).toEqual([...output, 'added: last,sum,mean,scaledBy,capitalized,titled,surname']);
  // Only the folder with the extensions is named. Their callers are found in the rest of the package.
  expect(codemod('--write', 'lib').status).toBe(0);
  expect(run()).toEqual([...output, 'added: nothing']);
  expect(codemod('--check', '--unsafe', '.')).toMatchObject({ status: 0, stdout: '' });
});
