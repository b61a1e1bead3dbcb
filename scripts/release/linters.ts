// The plugin's tarball under each linter, parser and compiler. Versions are ranges, so a run tries what a user gets today.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Check, Project, Tarballs } from './project.ts';
import { assertLints, ESLINTRC, KITCHEN } from './sample.ts';

const IMPORT = "import patternHygiene from 'eslint-plugin-pattern-hygiene';";
const REQUIRE = "const patternHygiene = require('eslint-plugin-pattern-hygiene');";

const FLAT_CONFIGS = {
  'array.config.mjs': `${IMPORT} export default [patternHygiene.configs.recommended];`,
  'array.config.cjs': `${REQUIRE} module.exports = [patternHygiene.configs.strict];`,
  'extends.config.mjs': `${IMPORT} import { defineConfig } from 'eslint/config';
    export default defineConfig({ plugins: { 'pattern-hygiene': patternHygiene }, extends: ['pattern-hygiene/recommended'] });`,
};

/** Every way to name the configs, with no cast. */
const TYPED_USES = `
  const { recommended, strict } = patternHygiene.configs;
  const plugins = { 'pattern-hygiene': patternHygiene };
  const plugin: import('eslint').ESLint.Plugin = patternHygiene;
  const array: import('eslint').Linter.Config[] = [recommended, strict];
  const legacy: import('eslint').Linter.LegacyConfig = patternHygiene.configs['legacy-recommended'];
  defineConfig(recommended, { extends: [strict] }, { plugins, extends: ['pattern-hygiene/recommended'] });
  // @ts-expect-error The types know which configs there are.
  patternHygiene.configs.misspelt;`;
const TSESLINT_USES = 'tseslint.config(recommended, { extends: [strict] }, { plugins });';

async function assertTypeChecks(project: Project, withTseslint: boolean): Promise<void> {
  const uses = TYPED_USES + (withTseslint ? `\n${TSESLINT_USES}` : '');
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    module: 'nodenext',
    noEmit: true,
    skipLibCheck: true,
    types: [],
  };
  const imports = `import { defineConfig } from 'eslint/config'; ${withTseslint ? "import tseslint from 'typescript-eslint';" : ''}`;
  project.write({
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['typed.*'] }),
    'typed.mts': `${IMPORT} ${imports} ${uses}`,
    'typed.cts': `import patternHygiene = require('eslint-plugin-pattern-hygiene'); ${imports} ${uses}`,
  });
  await project.bin('tsc', []);
}

function flatCheck(major: string): Check {
  return {
    name: `ESLint ${major} with flat config, ESM and CommonJS, and no TypeScript`,
    ...(major === '10' && { isQuick: true }),
    run: async (project: Project, { plugin }: Tarballs): Promise<void> => {
      await project.install(`eslint@${major}`, plugin);
      assert.ok(
        !existsSync(join(project.folder, 'node_modules/typescript')),
        'the plugin pulled in TypeScript',
      );
      project.write(FLAT_CONFIGS);
      for (const config of Object.keys(FLAT_CONFIGS))
        await assertLints(project, ['eslint', '--config', config]);
    },
  };
}

function typedCheck(major: string): Check {
  return {
    name: `ESLint ${major} with typescript-eslint: the configs type-check, and lint with and without types`,
    run: async (project: Project, { plugin }: Tarballs): Promise<void> => {
      await project.install(`eslint@${major}`, 'typescript@~6.0', 'typescript-eslint@8', plugin);
      await assertTypeChecks(project, true);
      project.write({
        'src/tsconfig.json': '{ "compilerOptions": { "allowJs": true, "noEmit": true } }',
      });
      for (const projectService of ['false', 'true']) {
        project.write({
          'eslint.config.mjs': `${IMPORT} import tseslint from 'typescript-eslint';
            export default tseslint.config(tseslint.configs.base, {
              files: ['**/*.ts'],
              extends: [patternHygiene.configs.recommended],
              languageOptions: { parserOptions: { projectService: ${projectService} } },
            });`,
        });
        await assertLints(project, ['eslint'], {
          'src/kitchen.ts': KITCHEN.replace('const kettle', 'const kettle: Kettle'),
        });
      }
    },
  };
}

export const LINTER_CHECKS: readonly Check[] = [
  flatCheck('10'),
  flatCheck('9'),
  {
    name: 'ESLint 8.57 with .eslintrc',
    isQuick: true,
    run: async (project: Project, { plugin }: Tarballs): Promise<void> => {
      await project.install('eslint@8.57', plugin);
      project.write({ '.eslintrc.json': ESLINTRC });
      await assertLints(project, ['eslint']);
      project.write({ 'legacy.cjs': `module.exports = ${ESLINTRC};` });
      await assertLints(project, ['eslint', '--no-eslintrc', '--config', 'legacy.cjs']);
    },
  },
  typedCheck('10'),
  typedCheck('9'),
  {
    name: 'beside TypeScript 7: both packages install, and the configs type-check',
    run: async (project: Project, { plugin, codemod }: Tarballs): Promise<void> => {
      await project.install('typescript@7', 'eslint@10', plugin, codemod);
      await assertTypeChecks(project, false);
      project.write(FLAT_CONFIGS);
      await assertLints(project, ['eslint', '--config', 'array.config.mjs']);
    },
  },
  {
    name: "oxlint's JS plugins, with no ESLint installed",
    run: async (project: Project, { plugin }: Tarballs): Promise<void> => {
      await project.install('oxlint@1', plugin);
      assert.ok(
        !existsSync(join(project.folder, 'node_modules/eslint')),
        'the plugin pulled in ESLint',
      );
      const rules = { 'pattern-hygiene/no-lost-this': 'error' };
      project.write({
        '.oxlintrc.json': JSON.stringify({ jsPlugins: ['eslint-plugin-pattern-hygiene'], rules }),
      });
      await assertLints(project, ['oxlint']);
    },
  },
  {
    name: 'the script blocks of .vue and .svelte files',
    run: async (project: Project, { plugin }: Tarballs): Promise<void> => {
      await project.install(
        'eslint@10',
        'vue-eslint-parser@10',
        'svelte-eslint-parser@1',
        'svelte@5',
        plugin,
      );
      project.write({
        'eslint.config.mjs': `${IMPORT} import vueParser from 'vue-eslint-parser'; import svelteParser from 'svelte-eslint-parser';
          export default [
            patternHygiene.configs.recommended,
            { files: ['**/*.vue'], languageOptions: { parser: vueParser } },
            { files: ['**/*.svelte'], languageOptions: { parser: svelteParser } },
          ];`,
      });
      await assertLints(project, ['eslint'], {
        'src/Kitchen.vue': `<template>\n  <p>{{ kettle.degrees }} °C</p>\n</template>\n\n<script setup>\n${KITCHEN}</script>\n`,
        'src/Kitchen.svelte': `<script>\n${KITCHEN}</script>\n\n<p>{kettle.degrees} °C</p>\n`,
      });
    },
  },
];
