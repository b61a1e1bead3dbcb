// What docs/migrating.md says of the two other rules. docs.test.ts checks what it says of ours.
import { ESLint } from 'eslint';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { examplesIn } from './manual.ts';
import { layOut } from './programs.ts';

test('unbound-method and no-extend-native report what the page says', async () => {
  const examples = examplesIn('docs/migrating.md').filter(({ tags }) => tags[0] !== 'config');
  const files = Object.fromEntries(
    examples.map(({ code, language }, index) => [`${index + 100}.${language}`, code]),
  );
  const compilerOptions = { strict: true, target: 'es2022', moduleDetection: 'force', types: [] };
  const cwd = layOut({ ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  const overrideConfig = [
    {
      files: ['*.js'],
      languageOptions: { globals: globals.browser },
      rules: { 'no-extend-native': 'error' },
    },
    {
      ...tseslint.configs.base,
      files: ['*.ts'],
      languageOptions: {
        parser: tseslint.parser,
        parserOptions: { project: 'tsconfig.json', tsconfigRootDir: cwd },
      },
      rules: { '@typescript-eslint/unbound-method': 'error' },
    },
  ];

  const results = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles(
    Object.keys(files),
  );
  expect(results.filter(({ fatalErrorCount }) => fatalErrorCount > 0)).toEqual([]);
  const verdicts = results
    .toSorted((a, b) => a.filePath.localeCompare(b.filePath))
    .map(({ errorCount }) => (errorCount > 0 ? 'reported' : 'silent'));
  expect(examples.map(({ place }, index) => `${place} theirs-${verdicts[index]}`)).toEqual(
    examples.map(({ place, tags }) => `${place} ${tags[1]}`),
  );
});
