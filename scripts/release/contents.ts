// What is in the tarballs.
import assert from 'node:assert/strict';
import { isBuiltin } from 'node:module';
import { ROOT } from '../bundle.ts';
import type { Check, Project, Tarballs } from './project.ts';

const PAPERS = ['LICENSE', 'README.md', 'THIRD-PARTY-NOTICES.md', 'package.json'];
const BUILD_OR_PAGE = /^(?:dist\/[\w/-]+\.(?:c?js|d\.c?ts|schema\.json)|docs\/rules\/[\w-]+\.md)$/;
/** esbuild writes its specifiers in double quotes. */
const LOADED_PACKAGE = /(?:^(?:import|\}).* from |\brequire\d*\()"([^".][^"]*)"/gm;
/** esbuild names each bundled file in a comment. */
const BUNDLED_PACKAGE = /^\/\/ .*node_modules\/((?:@[^/]+\/)?[^/]+)\//gm;

/** Unpacks a tarball as `package`, checks it, and returns its paths. */
async function assertSelfContained(project: Project, tarball: string): Promise<string[]> {
  await project.run('tar', ['-xzf', tarball]);
  const paths = (await project.run('tar', ['-tzf', tarball])).stdout
    .trim()
    .split('\n')
    .map((path) => path.replace('package/', ''));
  assert.deepEqual(paths.filter((path) => !BUILD_OR_PAGE.test(path)).sort(), PAPERS);

  const { dependencies } = JSON.parse(project.read('package/package.json')) as {
    dependencies: Record<string, string>;
  };
  const notices = project.read('package/THIRD-PARTY-NOTICES.md');
  for (const path of paths) {
    const text = project.read(`package/${path}`);
    assert.ok(!text.includes(ROOT), `${path} names the folder that it was built in`);
    if (!path.endsWith('js')) continue;
    for (const [, name = ''] of text.matchAll(LOADED_PACKAGE))
      assert.ok(isBuiltin(name) || name in dependencies, `${path} loads ${name}`);
    for (const [, name = ''] of text.matchAll(BUNDLED_PACKAGE))
      assert.ok(notices.includes(`### ${name} `), `${name} has no notice`);
  }
  return paths;
}

export const CONTENT_CHECKS: readonly Check[] = [
  {
    name: 'each package holds its build, docs, licence and notices, and nothing else',
    isQuick: true,
    run: async (project: Project, { plugin, codemod }: Tarballs): Promise<void> => {
      await assertSelfContained(project, codemod);
      const paths = await assertSelfContained(project, plugin);
      const { stdout } = await project.run('node', [
        '--print',
        "Object.keys(require('./package').rules).join()",
      ]);
      for (const rule of stdout.trim().split(','))
        assert.ok(paths.includes(`docs/rules/${rule}.md`), `${rule} ships without its page`);
    },
  },
  {
    name: 'publint and attw find nothing',
    run: async (project: Project, { plugin, codemod }: Tarballs): Promise<void> => {
      await project.install('publint@0.3', '@arethetypeswrong/cli@0.18');
      for (const tarball of [plugin, codemod]) {
        assert.match(
          (await project.bin('publint', ['run', '--strict', tarball])).stdout,
          /All good/,
        );
        // The codemod is a command, and has no types to get wrong.
        await project.bin('attw', ['--no-definitely-typed', tarball]);
      }
    },
  },
];
