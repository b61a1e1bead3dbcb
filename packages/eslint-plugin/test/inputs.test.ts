import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import plugin from '../src/index.ts';
import { layOut } from './programs.ts';

const BELL = "export const bell = { note: 'C', ring() { return this.note; } };";

function lint(files, name, config) {
  const folder = layOut(files);
  return new Linter({ cwd: folder }).verifyAndFix(
    files[name],
    [plugin.configs.recommended, config],
    { filename: join(folder, name), filterCodeBlock: () => true },
  );
}

test('a component is read whatever tree its parser for ESLint makes', () => {
  const parse = (text) => {
    const loc = { start: { line: 1, column: 0 }, end: { line: 1, column: text.length } };
    return { type: 'Program', body: [], tokens: [], comments: [], range: [0, text.length], loc };
  };
  const text = "<script>import { bell } from './Bell.vue'; setTimeout(bell.ring);</script>";
  const files = { 'Bell.vue': `<script>${BELL}</script>`, 'A.svelte': text };
  const { output } = lint(files, 'A.svelte', {
    files: ['**/*.svelte'],
    languageOptions: { parser: { parse } },
  });
  expect(output).toBe(text.replace('bell.ring', 'bell.ring.bind(bell)'));
});

test("a processor's block imports from the folder of the real file", () => {
  const processor = {
    preprocess: (text) => [{ text, filename: '0.js' }],
    postprocess: (messages) => messages.flat(),
  };
  const files = {
    'bell.js': BELL,
    'a.md': "import { bell } from './bell.js'; setTimeout(bell.ring);",
  };
  const { messages } = lint(files, 'a.md', { files: ['**/*.md'], processor });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(['pattern-hygiene/no-lost-this']);
});

test('a parser is loaded only when a file needs it', () => {
  const cli = fileURLToPath(new URL('../../codemod/dist/cli.js', import.meta.url));
  const parsersFor = (files) => {
    const probe = "process.on('exit', () => console.log(Object.keys(require.cache).join()));";
    const cwd = layOut({ ...files, 'probe.cjs': probe });
    const { stdout } = spawnSync(process.execPath, ['-r', './probe.cjs', cli], {
      cwd,
      encoding: 'utf8',
    });
    return [
      ...new Set(
        stdout.match(
          /(?<=node_modules.)(?:parse5|svelte|hermes-parser|@vue|@astrojs|@angular)(?=[\\/])/g,
        ),
      ),
    ];
  };
  expect(parsersFor({ 'a.js': `${BELL} setTimeout(bell.ring);` })).toEqual([]);
  expect(parsersFor({ 'a.js': 'let a: ?string;' })).toEqual(['hermes-parser']);
});
