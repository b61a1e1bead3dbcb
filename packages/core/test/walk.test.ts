import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { layOut } from '../../eslint-plugin/test/programs.ts';
import { GitIgnore, walk } from '../src/index.ts';

afterEach(() => vi.unstubAllEnvs());

const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
    cwd,
    encoding: 'utf8',
  });

function walked(folder) {
  const names = [];
  walk(new GitIgnore(folder), {
    visit({ path, kind, isIgnored }) {
      if (kind === 'file' && !isIgnored) names.push(relative(folder, path));
      return !isIgnored;
    },
  });
  return names.sort();
}

test.each([
  ['core.excludesFile', '[include]\npath = more', ['b.js', 'c.js', 'd.js']],
  ["git's default list", '', ['B.js', 'b.js', 'd.js']],
  ['core.ignoreCase', '[include]\npath = more\n[core]\nignoreCase = true', ['c.js', 'd.js']],
])('a linked worktree has info/exclude and %s, as in git', (_, config, wanted) => {
  const home = layOut({
    '.gitconfig': config,
    more: '[core]\nexcludesFile = ~/my ignores',
    'my ignores': 'B.js\nd.js\n',
    '.config/git/ignore': 'c.js\n',
  });
  vi.stubEnv('HOME', home);
  vi.stubEnv('XDG_CONFIG_HOME', '');
  vi.stubEnv('GIT_CONFIG_GLOBAL', join(home, '.gitconfig'));
  const [main, linked] = [join(home, 'main'), join(home, 'linked')];
  mkdirSync(join(main, '.git/info'), { recursive: true });
  git(main, 'init', '--quiet');
  git(main, 'commit', '--quiet', '--allow-empty', '--message', 'Start');
  git(main, 'worktree', 'add', '--quiet', linked);
  writeFileSync(join(main, '.git/info/exclude'), 'a.js\n!d.js\n');
  for (const name of 'aBbcd') writeFileSync(join(linked, `${name}.js`), '');

  expect(git(linked, 'ls-files', '--others', '--exclude-standard').trim().split('\n')).toEqual(
    wanted,
  );
  expect(walked(linked)).toEqual(wanted);
});

test('what a killed run left behind is not visited', () => {
  const folder = layOut({ 'a.js': '', '.pattern-hygiene-0123456789ab.tmp': '' });
  expect(walked(folder)).toEqual(['a.js', 'package.json']);
});
