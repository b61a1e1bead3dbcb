// `pnpm check:release [--quick] [word]`: packs both packages, and tries them as a user would, in folders outside the checkout.
// It needs the npm registry, git, tar and a POSIX system. `word` picks the checks that have it in their name.
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildCodemod } from './build-codemod.ts';
import { buildPlugin } from './build-plugin.ts';
import { folderOf } from './bundle.ts';
import { CONTENT_CHECKS } from './release/contents.ts';
import { INSTALL_CHECKS } from './release/installs.ts';
import { LINTER_CHECKS } from './release/linters.ts';
import { Project } from './release/project.ts';

const { values, positionals } = parseArgs({
  options: { quick: { type: 'boolean' } },
  allowPositionals: true,
});
const checks = [...CONTENT_CHECKS, ...LINTER_CHECKS, ...INSTALL_CHECKS].filter(
  ({ name, isQuick }) => (isQuick ?? !values.quick) && name.includes(positionals.join(' ')),
);
if (checks.length === 0) throw new Error(`No check has "${positionals.join(' ')}" in its name`);

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'pattern-hygiene-release-')));

async function pack(name: string): Promise<string> {
  const { stdout } = await new Project(folderOf(name)).run('npm', [
    'pack',
    '--pack-destination',
    scratch,
  ]);
  return join(scratch, stdout.trim());
}

await Promise.all([buildPlugin(), buildCodemod()]);
const [plugin, codemod] = await Promise.all([pack('eslint-plugin'), pack('codemod')]);

let failed = 0;
for (const [index, { name, run }] of checks.entries()) {
  const folder = join(scratch, String(index));
  mkdirSync(folder);
  try {
    await run(new Project(folder), { plugin, codemod });
    console.log(`ok      ${name}`);
    rmSync(folder, { recursive: true });
  } catch (error) {
    failed += 1;
    console.log(
      `FAILED  ${name}\n        in ${folder}\n${error instanceof Error ? error.message : String(error)}`,
    );
  }
}

if (failed === 0) rmSync(scratch, { recursive: true });
console.log(`release: ${String(checks.length - failed)} passed, ${String(failed)} failed`);
process.exitCode = failed === 0 ? 0 : 1;
