// `pnpm start [path]`: builds, then previews the path, or the fixture application.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildCodemod } from './build-codemod.ts';
import { buildPlugin } from './build-plugin.ts';
import { folderOf } from './bundle.ts';

await Promise.all([buildPlugin(), buildCodemod()]);

// pnpm runs a script at the root, and tells it where the user typed the command.
const cwd = process.env.INIT_CWD ?? process.cwd();
const typed = process.argv.slice(2).filter((argument, index) => index > 0 || argument !== '--');
const TAKES_VALUE = [
  '-t',
  '--transform',
  '--format',
  '--ignore-pattern',
  '--option',
  '--rule',
  '--since',
  '--fail-on',
  '--baseline',
];
const paths = typed.filter(
  (argument, index) => !argument.startsWith('-') && !TAKES_VALUE.includes(typed[index - 1] ?? ''),
);

const needsFixture = paths.length === 0 && !typed.includes('--stdin-filename');
if (needsFixture && typed.includes('--write')) {
  console.error('error: name a path to --write to. The fixture application keeps its bugs.');
  process.exit(2);
}
const fixture = needsFixture
  ? [fileURLToPath(new URL('../fixtures/legacy-app', import.meta.url))]
  : [];
const { status } = spawnSync(
  process.execPath,
  [`${folderOf('codemod')}dist/cli.js`, ...typed, ...fixture],
  { cwd, stdio: 'inherit' },
);
process.exitCode = status ?? 2;
