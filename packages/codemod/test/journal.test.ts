import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUGGY, codemod, contentsOf, FIXED, layOut } from './command.ts';
import { command, json, write } from './in-process.ts';

const use = "require('../lib/shout.js');\nconsole.log('hey'.shout());\n";
const PROJECT = {
  'lib/shout.js':
    "'use strict';\nString.prototype.shout = function () {\n  return this.toUpperCase();\n};\n",
  'app/a.js': use,
  'app/b.js': use,
};
const JOURNAL = '.pattern-hygiene-write.journal';
const EDIT = '// typed\n';

/** Runs `--write`, which kills itself just before its `nth` call of a function of `fs`. */
function killedAt(name, nth, folder = layOut(PROJECT)) {
  const preload = `import fs from 'node:fs';
    let calls = 0;
    const real = fs.${name};
    fs.${name} = (...rest) => { if (++calls === ${nth}) process.kill(process.pid, 'SIGKILL'); return real(...rest); };`;
  expect(codemod(folder, ['--write'], { preload }).status).toBeNull();
  return folder;
}

/** The project as a run that is not killed leaves it. */
async function repairedWhole() {
  const folder = layOut(PROJECT);
  await command(folder, '--write');
  expect(contentsOf(folder)['lib/shout.js']).not.toContain('prototype');
  return contentsOf(folder);
}

function copyOf(folder) {
  const copy = layOut({});
  cpSync(folder, copy, { recursive: true });
  return copy;
}

const halvesOf = (folder) => {
  const names = Object.keys(PROJECT);
  const isOld = (name) => readFileSync(join(folder, name), 'utf8') === PROJECT[name];
  return { replaced: names.filter((name) => !isOld(name)), waiting: names.filter(isOld) };
};

test.each([
  ['as it writes the journal', 'writeFileSync', 1, 'Undid'],
  ['as it makes the copies', 'fsyncSync', 4, 'Undid'],
  ['between two renames', 'renameSync', 2, 'Finished'],
  ['as it cleans up', 'unlinkSync', 2, 'Finished'],
])('killed %s, a preview says so and the next --write settles it', async (_, name, nth, word) => {
  const folder = killedAt(name, nth);
  const left = contentsOf(folder);
  const { status, stderr } = await command(folder);
  expect([status, contentsOf(folder)]).toEqual([2, left]);
  expect(stderr).toMatch(/is pending[^]*pattern-hygiene-codemod --write\n$/);
  expect(await command(folder, '--write')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(`${word} an interrupted repair`),
  });
  expect(contentsOf(folder)).toEqual(await repairedWhole());
});

test('a file that was edited in between is never overwritten', async () => {
  const killed = killedAt('renameSync', 2);
  const whole = await repairedWhole();
  const {
    replaced: [replaced],
    waiting: [waiting],
  } = halvesOf(killed);
  const edited = (...names) => {
    const folder = copyOf(killed);
    for (const name of names) appendFileSync(join(folder, name), EDIT);
    return folder;
  };

  const finished = edited(replaced);
  await command(join(finished, 'app'), '--write');
  expect(contentsOf(finished)).toEqual({ ...whole, [replaced]: whole[replaced] + EDIT });

  const undone = edited(waiting);
  expect((await command(undone, '--write --rule no-lost-this')).stderr).toContain('Undid');
  expect(contentsOf(undone)).toEqual({ ...PROJECT, [waiting]: PROJECT[waiting] + EDIT });

  const stuck = edited(replaced, waiting);
  write(stuck, { 'other.js': BUGGY });
  await command(stuck, '--write');
  const { status, errors } = await json(stuck, '--write');
  expect([status, errors]).toMatchObject([2, [{ path: waiting, cause: 'interrupted' }]]);
  const edits = { [replaced]: whole[replaced] + EDIT, [waiting]: PROJECT[waiting] + EDIT };
  expect(contentsOf(stuck)).toMatchObject({ ...whole, ...edits, 'other.js': BUGGY });
  const [, copy] = /over from (\S+),/.exec(errors[0].message);
  expect(contentsOf(stuck)[copy]).toBe(whole[waiting]);
  rmSync(join(stuck, copy));
  expect((await command(stuck, '--write')).status).toBe(0);
  expect(contentsOf(stuck)).toEqual({ ...whole, ...edits, 'other.js': FIXED });
});

test('a recovery that is killed in its turn is taken up again', async () => {
  const folder = killedAt('renameSync', 2, killedAt('renameSync', 2));
  expect(halvesOf(folder).waiting).toHaveLength(1);
  await command(folder, '--write');
  expect(contentsOf(folder)).toEqual(await repairedWhole());
});

test('the copy that a repair of one file leaves is announced, never read, and removed', async () => {
  const folder = killedAt('renameSync', 1, layOut({ 'src/a.js': BUGGY }));
  expect(readdirSync(join(folder, 'src'))).toHaveLength(2);
  expect((await command(folder)).stderr).toMatch(
    /removal of 1 temporary file is pending[^]*Checked 1 file:/,
  );
  await command(folder, '--write src/a.js');
  expect(contentsOf(folder)).toEqual({ 'src/a.js': FIXED });
});

const journalOf = (path, fresh) =>
  JSON.stringify({ version: 1, files: [{ path, before: '', after: '', fresh, spare: fresh }] });

test.each([
  ['is cut short', '{"version":1,"files":[', 'cannot be read'],
  ['is newer', '{"version":2}', 'no journal of version 1'],
  ['names a file elsewhere', journalOf('../a.js', '.pattern-hygiene-1.tmp'), 'outside its folder'],
  ['names a source file as a copy', journalOf('a.js', 'a.js'), 'no copy of ours'],
  [
    'is of a run that is alive',
    journalOf('a.js', `.pattern-hygiene-${process.ppid}-0.tmp`),
    'another run',
  ],
])('a journal that %s stops all writing', async (_, text, words) => {
  const files = { 'a.js': BUGGY, [JOURNAL]: text };
  const folder = layOut(files);
  expect(await json(folder, '--write')).toMatchObject({
    status: 2,
    errors: [{ path: JOURNAL, message: expect.stringContaining(words) }],
  });
  expect(contentsOf(folder)).toEqual(files);
});
