import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BUGGY, CLI, codemod, contentsOf, FIXED, layOut, MANUAL, UNSAFE } from './command.ts';
import { command, commitAll, git, json, reported, write } from './in-process.ts';

const statusOf = async (folder, args) => (await command(folder, args)).status;

describe('--fail-on', () => {
  test.each([
    ['an error with no repair', MANUAL, '--fail-on error', 1],
    ['an error with a repair', BUGGY, '--fail-on error', 1],
    ['an error that is repaired', BUGGY, '--fail-on warning --write', 0],
    ['an error that --write leaves', BUGGY + MANUAL, '--fail-on error --write', 1],
    ['a warning, for errors', UNSAFE, '--fail-on error', 0],
    ['a warning', UNSAFE, '--fail-on warning', 1],
    ['an error, for warnings', MANUAL, '--fail-on warning', 1],
    ['a file that does not parse', 'let = = 1', '--fail-on error', 2],
    ['no file', MANUAL, '--fail-on error --ignore-pattern a.js', 2],
    ['no file, under --check', MANUAL, '--check --ignore-pattern a.js', 0],
  ])('%s', async (_, text, args, status) => {
    expect(await statusOf(layOut({ 'a.js': text }), args)).toBe(status);
  });
});

test('--rule repairs one kind at a time, and names the nearest rule', async () => {
  const folder = layOut({ 'a.js': BUGGY, 'b.js': UNSAFE, 'c.js': MANUAL });
  expect(await reported(folder, '--rule no-lost-this --rule require-proxy-reflect')).toEqual([
    'a.js',
    'b.js',
  ]);
  await command(folder, '--write --unsafe --rule no-lost-this');
  expect(contentsOf(folder)).toEqual({ 'a.js': FIXED, 'b.js': UNSAFE, 'c.js': MANUAL });
  expect((await command(folder, '--rule lost-thiss')).stderr).toContain(
    'Did you mean "no-lost-this"?',
  );
});

describe('the baseline', () => {
  const GATE = '--baseline known.json --fail-on warning';
  const UPDATE = '--baseline known.json --update-baseline';
  const CLOCK = `class Clock {
  tick() { this.ticks += 1; }
  tock() { this.tocks += 1; }
  start() {
    setTimeout(this.tick, 1);
  }
  resume() {
  }
}
`;
  const LINE = '    setTimeout(this.tick, 1);\n';
  const entriesIn = (folder) => JSON.parse(contentsOf(folder)['known.json']).findings;

  async function recorded(files) {
    const folder = layOut(files);
    expect(await statusOf(folder, UPDATE)).toBe(0);
    return folder;
  }

  test('is sorted, has an entry to a line, and its fingerprints last', async () => {
    const folder = await recorded({ 'z.js': MANUAL, 'src/a.js': CLOCK });
    // A change of these hashes would void every user's baseline.
    expect(contentsOf(folder)['known.json']).toMatchInlineSnapshot(`
      "{
        "version": 1,
        "findings": [
          {"path":"src/a.js","rule":"no-lost-this","fingerprint":"6d883dfe7d9d48b3","code":"setTimeout(this.tick, 1);"},
          {"path":"z.js","rule":"no-native-prototype-mutation","fingerprint":"60c58bec7072103d","code":"delete Array.prototype.flat;"}
        ]
      }
      "
    `);
  });

  test('hides what it records from the report, the patch and --write', async () => {
    const folder = await recorded({ 'src/a.js': CLOCK, 'b.js': MANUAL });
    expect(await command(folder, `${GATE} --check`)).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringContaining('The baseline hides 2 findings.'),
    });
    write(folder, { 'c.js': BUGGY });
    await command(folder, `${GATE} --write`);
    expect(contentsOf(folder)).toMatchObject({ 'src/a.js': CLOCK, 'c.js': FIXED });
    const onThreads = codemod(folder, GATE.split(' '), { env: { PATTERN_HYGIENE_THREADS: '2' } });
    expect(onThreads.status).toBe(0);
    expect(await statusOf(join(folder, 'src'), GATE.replace('known', '../known'))).toBe(0);
  });

  test.each([
    ['moved lines', `// one\n\nlet two;\n${CLOCK}`, 0, 0],
    ['CRLF and a byte-order mark', `\uFEFF${CLOCK.replaceAll('\n', '\r\n')}`, 0, 0],
    ['new indentation', CLOCK.replaceAll('  ', '\t').replace('tick, 1', 'tick,1'), 0, 0],
    ['a comment', CLOCK.replace('tick, 1);', 'tick, /* ms */ 1); // soon'), 0, 0],
    ['a repair', CLOCK.replace('this.tick,', '() => this.tick(),'), 0, 1],
    ['another bug in its place', CLOCK.replace('this.tick,', 'this.tock,'), 1, 1],
    [
      'the same line in another method',
      CLOCK.replace(LINE, '').replace('resume() {\n', `$&${LINE}`),
      1,
      1,
    ],
    ['a copy of its line', CLOCK.replace(LINE, LINE + LINE), 1, 0],
  ])('after %s', async (_, text, fresh, stale) => {
    const folder = await recorded({ 'a.js': CLOCK });
    write(folder, { 'a.js': text });
    const { status, summary, files } = await json(folder, GATE);
    expect([status, files.flatMap((file) => file.findings).length, summary.baseline.stale]).toEqual(
      [fresh, fresh, stale],
    );
  });

  test('a run on a part keeps the entries of the rest', async () => {
    const folder = await recorded({
      'a/a.js': CLOCK + MANUAL,
      'a/gone.js': CLOCK,
      'a/broken.js': CLOCK,
      'b/b.js': CLOCK,
    });
    write(folder, { 'a/a.js': '', 'a/broken.js': 'let = = 1', 'b/b.js': '' });
    rmSync(join(folder, 'a/gone.js'));
    const { stderr } = await command(folder, `${UPDATE} --rule no-lost-this a`);
    expect(stderr).toContain('Recorded 0 findings in known.json, and dropped 2 stale entries.');
    expect(entriesIn(folder).map(({ path, rule }) => `${path} ${rule}`)).toEqual([
      'a/a.js no-native-prototype-mutation',
      'a/broken.js no-lost-this',
      'b/b.js no-lost-this',
    ]);
  });

  test('is read and kept as an editor on Windows saved it', async () => {
    const folder = await recorded({ 'a.js': CLOCK });
    write(folder, {
      'known.json': `\uFEFF${contentsOf(folder)['known.json'].replaceAll('\n', '\r\n')}`,
    });
    expect(await statusOf(folder, GATE)).toBe(0);
    await command(folder, UPDATE);
    expect(contentsOf(folder)['known.json']).toContain('"version": 1,\r\n');
  });

  test.each([
    ['{ "version": 2, "findings": [] }', 'needs a newer pattern-hygiene'],
    ['{ "version": 1, "findings": [', 'is damaged'],
    ['', 'is damaged'],
    ['{ "name": "shop", "version": "1.0.0" }', 'is not a baseline'],
    ['{ "version": 1, "findings": [{ "path": "a.js" }] }', 'entry 1 lacks'],
    ['{\n<<<<<<< HEAD\n', 'merge conflict'],
  ])('%j is refused by name, and not overwritten', async (text, words) => {
    const folder = layOut({ 'a.js': CLOCK, 'known.json': text });
    for (const args of [GATE, UPDATE]) {
      const { status, stderr } = await command(folder, args);
      expect([status, stderr]).toEqual([2, expect.stringMatching(`^known.json .*${words}`)]);
    }
    expect(contentsOf(folder)['known.json']).toBe(text);
  });

  test('must be there, and must be named', async () => {
    const folder = layOut({ 'a.js': FIXED });
    expect((await command(folder, GATE)).stderr).toContain('known.json: there is no such baseline');
    expect((await command(folder, '--update-baseline')).stderr).toContain('needs --baseline');
  });
});

test('--since reports on what the branch changed, and reads the rest', async () => {
  const folder = layOut({
    'clock.js': `export ${BUGGY}`,
    ...Object.fromEntries(
      ['committed', 'edited', 'moved', 'theirs'].map((name) => [`src/${name}.js`, BUGGY]),
    ),
  });
  git(folder, 'init', '--quiet', '--initial-branch', 'main');
  commitAll(folder);
  expect(await statusOf(folder, '--since HEAD --fail-on error'), 'nothing has changed').toBe(0);
  git(folder, 'branch', 'work');
  write(folder, { 'src/theirs.js': `${BUGGY}//` });
  commitAll(folder);
  git(folder, 'checkout', '--quiet', 'work');
  write(folder, { 'src/committed.js': `${BUGGY}//` });
  commitAll(folder);
  git(folder, 'mv', 'src/moved.js', 'src/renamed.js');
  write(folder, {
    'src/edited.js': `${BUGGY}//`,
    'src/né w.js':
      "import { Clock } from '../clock.js';\nconst clock = new Clock();\nsetTimeout(clock.tick, 1);\n",
  });
  expect(await reported(join(folder, 'src'), '--since main')).toEqual([
    'committed.js',
    'edited.js',
    'né w.js',
    'renamed.js',
  ]);
  for (const ref of ['nowhere', '--output=x'])
    expect(await command(folder, ['--since', ref])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`--since ${ref}: `),
    });
  expect((await command(layOut({}), '--since HEAD')).stderr).toContain('not in a git repository');
});

describe('--stdin-filename', () => {
  const piped = (cwd, input, ...args) => codemod(cwd, ['--stdin-filename', ...args], { input });

  test('stands in for a file that need not be there, beside its imports', () => {
    const folder = layOut({ 'clock.js': `export ${BUGGY}` });
    const text =
      "import { Clock } from '../clock.js';\nconst clock = new Clock();\nsetTimeout(clock.tick, 1);\n";
    const { status, stdout } = piped(
      folder,
      text,
      'new/a.js',
      '--format',
      'json',
      '--fail-on',
      'error',
    );
    expect([status, JSON.parse(stdout).files]).toMatchObject([
      1,
      [{ path: 'new/a.js', findings: [{ line: 3 }] }],
    ]);
  });

  test('--write prints the text, repaired or as it came, and leaves the disk alone', () => {
    const folder = layOut({ 'a.js': MANUAL });
    const saved = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    expect(piped(folder, saved(BUGGY), 'a.js', '--write')).toMatchObject({
      status: 0,
      stdout: saved(FIXED),
    });
    expect(piped(folder, BUGGY, 'vendor/a.js', '--write')).toMatchObject({
      status: 0,
      stdout: BUGGY,
    });
    expect(piped(folder, 'let = = 1', 'a.js', '--write')).toMatchObject({
      status: 2,
      stdout: 'let = = 1',
    });
    expect(contentsOf(folder)).toEqual({ 'a.js': MANUAL });
  });
});

test("the set-up page's commands, workflow and hook guard an old codebase", () => {
  const page = readFileSync(new URL('../../../docs/setup.md', import.meta.url), 'utf8');
  const blocks = (tag) =>
    [...page.matchAll(new RegExp(`\`\`\`\\w+ ${tag}\\r?\\n([^]*?)\`\`\``, 'g'))].map(
      ([, text]) => text,
    );
  const folder = layOut({ 'a.js': BUGGY, 'b.js': MANUAL, 'vendor/c.js': BUGGY });
  // This `npx` runs the built command, and asks no registry.
  const tools = layOut({
    npx: '#!/bin/sh\n[ "$1" = pattern-hygiene-codemod ] || exit 127\nshift\nexec "$NODE" "$CLI" "$@"\n',
  });
  chmodSync(join(tools, 'npx'), 0o755);
  const env = { ...process.env, PATH: `${tools}:${process.env.PATH}`, NODE: process.execPath, CLI };
  const sh = (script) => spawnSync('sh', ['-ec', script], { cwd: folder, env, encoding: 'utf8' });

  git(folder, 'init', '--quiet');
  expect(sh(blocks('adopt').join('\n')).status).toBe(0);
  expect(contentsOf(folder)).toMatchObject({ 'a.js': FIXED, 'vendor/c.js': BUGGY });
  commitAll(folder);

  const [, job] = /run: (npx .*)/.exec(blocks('workflow')[0]);
  write(folder, {
    '.git/hooks/pre-commit': blocks('hook')[0],
    'vendor/d.js': BUGGY,
    'b.js': `\n${MANUAL}`,
  });
  chmodSync(join(folder, '.git/hooks/pre-commit'), 0o755);
  const commit =
    'git add --all; git -c user.name=test -c user.email=test@example.com -c core.hooksPath=.git/hooks -c commit.gpgsign=false commit -m Change';
  expect([sh(job).status, sh(commit).status]).toEqual([0, 0]);
  write(folder, { 'e.js': 'Object.prototype.boom = 1;\n' });
  expect(sh(job)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^::error file=e\.js,line=1,/),
  });
  expect(sh(commit)).toMatchObject({ status: 1, stderr: expect.stringContaining('e.js:1:1') });
});
