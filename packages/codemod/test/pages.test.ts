import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { layOut } from '../../eslint-plugin/test/programs.ts';
import { command, json, reported } from './in-process.ts';

const BELL = "var bell = { note: 'C', ring: function () { return this.note; } };";

test('a page in an 8-bit encoding is repaired, and its unread scripts are counted', async () => {
  const page = (callback) =>
    Buffer.from(
      `<p>caf\xe9\r\n<?php echo '<script>go()</script>' ?>\r\n<script src="bell.js"></script><script>setTimeout(${callback});</script>`,
      'latin1',
    );
  const folder = layOut({ 'bell.js': BELL });
  writeFileSync(join(folder, 'index.php'), page('bell.ring'));
  expect((await json(folder)).unreadScripts).toEqual([
    { path: 'index.php', line: 2, reason: "the server's code prints it" },
  ]);
  const { status, stderr } = await command(folder, '--write');
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining('Could not read 1 script in 1 file'),
  ]);
  expect(readFileSync(join(folder, 'index.php'))).toEqual(page('bell.ring.bind(bell)'));
});

test('without a package or a repository, the files of the run are the project', async () => {
  const folder = layOut({ 'bell.js': BELL, 'main.js': 'setTimeout(bell.ring);' });
  rmSync(join(folder, 'package.json'));
  expect(await reported(folder)).toEqual(['main.js']);
  expect(await reported(folder, 'main.js')).toEqual([]);
});
