// The ways to get the codemod, and the repository itself as a package.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../bundle.ts';
import type { Check, Project, Tarballs } from './project.ts';
import { assertLints, assertRepaired, ESLINTRC, writeSample } from './sample.ts';

async function assertTransforms(project: Project, transform: string): Promise<void> {
  writeSample(project);
  const { stdout } = await project.bin('jscodeshift', [
    '--fail-on-error',
    '--transform',
    `node_modules/${transform}`,
    'src',
  ]);
  assert.match(stdout, /\b1 ok\b/);
  assertRepaired(project);
}

async function gitUrl(project: Project): Promise<string> {
  const { stdout: commit } = await project.run('git', ['-C', ROOT, 'rev-parse', 'HEAD']);
  return `git+${pathToFileURL(resolve(ROOT)).href}#${commit.trim()}`;
}

export const INSTALL_CHECKS: readonly Check[] = [
  {
    name: 'the codemod through npx --package',
    isQuick: true,
    run: async (project: Project, { codemod }: Tarballs): Promise<void> => {
      // With a cache of its own, npx cannot pick up an earlier tarball.
      const npx = [
        '--yes',
        '--cache',
        join(project.folder, '.npm'),
        '--package',
        codemod,
        'pattern-hygiene-codemod',
      ];
      writeSample(project);
      const { stdout } = await project.run('npx', [...npx, '--check', 'src'], 1);
      assert.match(stdout, /^\+setTimeout\(kettle\.heat\.bind\(kettle\), 100\);$/m);
      await project.run('npx', [...npx, '--write', 'src']);
      assertRepaired(project);
    },
  },
  {
    name: 'the transforms under jscodeshift',
    run: async (project: Project, { codemod }: Tarballs): Promise<void> => {
      await project.install('jscodeshift@17', codemod);
      for (const name of ['lost-this', 'all'])
        await assertTransforms(project, `pattern-hygiene-codemod/dist/transforms/${name}.cjs`);
    },
  },
  {
    name: 'the git URL of the last commit gives the plugin as pattern-hygiene, and the bin',
    run: async (project: Project): Promise<void> => {
      await project.install('eslint@10', await gitUrl(project));
      project.write({
        'eslint.config.mjs':
          "import patternHygiene from 'pattern-hygiene'; export default [patternHygiene.configs.recommended];",
        'eslint.config.cjs': "module.exports = [require('pattern-hygiene').configs.recommended];",
      });
      for (const config of ['eslint.config.mjs', 'eslint.config.cjs'])
        await assertLints(project, ['eslint', '--config', config]);
      writeSample(project);
      await project.bin('pattern-hygiene-codemod', ['--write', 'src']);
      assertRepaired(project);
      for (const shipped of ['docs/rules/no-lost-this.md', 'THIRD-PARTY-NOTICES.md']) {
        assert.ok(
          existsSync(
            join(project.folder, 'node_modules/pattern-hygiene/packages/eslint-plugin', shipped),
          ),
          `${shipped} is missing`,
        );
      }
    },
  },
  {
    name: 'the git URL under the alias that .eslintrc needs',
    run: async (project: Project): Promise<void> => {
      await project.install(
        'eslint@8.57',
        `eslint-plugin-pattern-hygiene@${await gitUrl(project)}`,
      );
      project.write({ '.eslintrc.json': ESLINTRC });
      await assertLints(project, ['eslint']);
    },
  },
];
