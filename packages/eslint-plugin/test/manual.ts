// Reads the pages of the manual, and the programs in them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import tsParser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { onTestFinished } from 'vitest';
import plugin from '../src/index.ts';
import { layOut } from './programs.ts';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

const inDocs = readdirSync(join(ROOT, 'docs'), { recursive: true }).filter((name) =>
  name.endsWith('.md'),
);

/** Paths from the root, with forward slashes. */
export const PAGES = [
  'README.md',
  'packages/codemod/README.md',
  'packages/eslint-plugin/README.md',
  ...inDocs.map((name) => `docs/${name.replaceAll('\\', '/')}`),
];

export const FENCE = /^( *)(`{3,})(.*)\n([^]*?)^\1\2$/gm;

export function readPage(page: string) {
  return readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');
}

/** The JavaScript and TypeScript blocks of a page. `output` is the `text output` block that comes next, if one does. */
export function examplesIn(page: string) {
  const text = readPage(page);
  const blocks = [...text.matchAll(FENCE)].map(({ 1: indent, 3: info, 4: body, index }) => {
    const [language, ...tags] = info.trim().split(/\s+/);
    return {
      language,
      tags,
      code: body.replace(new RegExp(`^${indent}`, 'gm'), ''),
      place: `${page}:${text.slice(0, index).split('\n').length}`,
    };
  });
  const isProgram = (block) =>
    /^(?:[jt]sx?|javascript|typescript|[cm][jt]s)$/.test(block?.language);
  return blocks.flatMap((block, index) => {
    if (block.tags.includes('output') && !isProgram(blocks[index - 1]))
      throw new Error(`${block.place}: this output follows no program`);
    const next = blocks[index + 1];
    return isProgram(block)
      ? [{ ...block, output: next?.tags.includes('output') ? next.code.trim() : undefined }]
      : [];
  });
}

/** The examples of all rule pages that are meant to be linted. */
export const RULE_EXAMPLES = PAGES.filter((page) => page.startsWith('docs/rules/')).flatMap(
  (page) => examplesIn(page).filter(({ tags }) => !tags.includes('config')),
);

let emptyFolder;

/** An empty package for the running test. In this repository, each proof would read all of our source. */
function folderOfTest() {
  if (!emptyFolder) onTestFinished(() => void (emptyFolder = undefined));
  return (emptyFolder ??= layOut({}));
}

/** Lints one text as a user's ESLint would: TypeScript with its parser, and JavaScript as a script unless it imports or exports. */
export function lint(code: string, language: string, config: Linter.Config) {
  const languageOptions = {
    ...(language.startsWith('ts') && { parser: tsParser }),
    sourceType: /^\s*(?:import|export)\b/m.test(code) ? 'module' : 'commonjs',
    parserOptions: { ecmaFeatures: { jsx: language.endsWith('x') } },
  };
  const base = {
    files: [`**/*.${language}`],
    languageOptions,
    plugins: { 'pattern-hygiene': plugin },
  };
  const cwd = folderOfTest();
  return new Linter({ cwd }).verify(code, [base, config], join(cwd, `example.${language}`));
}
