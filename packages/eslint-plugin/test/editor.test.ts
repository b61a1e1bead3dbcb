// The built plugin, in the real ESLint language server.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startEditor } from './editor.ts';
import { dedent, layOut } from './programs.ts';

const CONFIG = `
  import patternHygiene from '${new URL('../dist/index.js', import.meta.url).href}';
  export default [patternHygiene.configs.recommended];`;

const KETTLE = dedent(`
  export class Kettle {
    degrees = 20;
    heat() {
      this.degrees += 1;
    }
  }`);

const KITCHEN = dedent(`
  import { Kettle } from './kettle.js';
  const kettle = new Kettle();
  setTimeout(kettle.heat, 100);`);

async function openIn(files, name) {
  const folder = layOut({ 'eslint.config.mjs': CONFIG, ...files });
  const editor = await startEditor(folder);
  return { folder, editor, document: await editor.open(name) };
}

test('a squiggle appears, and its quick fix clears it', async () => {
  const { editor, document } = await openIn(
    { 'kettle.js': KETTLE, 'kitchen.js': KITCHEN },
    'kitchen.js',
  );
  const [diagnostic, ...others] = await document.diagnostics();
  expect(others).toEqual([]);
  expect(diagnostic).toMatchObject({
    code: 'pattern-hygiene/no-lost-this',
    severity: 1,
    message: expect.stringContaining('`heat`'),
  });
  expect(document.textUnder(diagnostic)).toBe('kettle.heat');
  expect(
    existsSync(new URL(diagnostic.codeDescription.href)),
    'the link opens the page of the rule',
  ).toBe(true);

  const [fix] = await document.quickFixes(diagnostic);
  await document.apply(fix);
  expect(document.text).toBe(KITCHEN.replace('kettle.heat', 'kettle.heat.bind(kettle)'));
  expect(await document.diagnostics()).toEqual([]);
  expect(editor.errors).toEqual([]);
});

test('the verdict follows an imported file on disk', async () => {
  const { folder, editor, document } = await openIn(
    { 'kettle.js': KETTLE, 'kitchen.js': KITCHEN },
    'kitchen.js',
  );
  const countWith = async (kettle) => {
    writeFileSync(join(folder, 'kettle.js'), kettle);
    return (await document.diagnostics()).length;
  };
  expect(await document.diagnostics()).toHaveLength(1);
  expect(
    await countWith(KETTLE.replace('heat() {', 'heat = () => {')),
    'an arrow function keeps its `this`',
  ).toBe(0);
  expect(await countWith(KETTLE), 'a method again').toBe(1);
  expect(
    await countWith(KETTLE.slice(0, KETTLE.indexOf('+='))),
    'saved half-typed, so unknown',
  ).toBe(0);
  expect(await countWith(KETTLE)).toBe(1);
  expect(editor.errors).toEqual([]);
});

test('a suggestion says what it will do and what it assumes', async () => {
  const program = dedent(`
    export class Menu {
      prefix = '- ';
      line(dish, width = 20) {
        return (this.prefix + dish).padEnd(width);
      }
      lines(dishes) {
        return [...dishes].map(this.line);
      }
    }`);
  const { editor, document } = await openIn({ 'main.js': program }, 'main.js');
  const [diagnostic] = await document.diagnostics();
  const [suggestion] = await document.quickFixes(diagnostic);
  expect(suggestion.title).toMatch(/^Call `line` with each item alone \(assumes that .+\)/);
  await document.apply(suggestion);
  expect(document.text).toBe(program.replace('this.line)', '(item) => this.line(item))'));
  expect(await document.diagnostics()).toEqual([]);
  expect(editor.errors).toEqual([]);
});

test('typing a line key by key ends in its squiggle, with no error on the way', async () => {
  const { editor, document } = await openIn(
    { 'kettle.js': KETTLE, 'kitchen.js': '' },
    'kitchen.js',
  );
  for (let length = KITCHEN.indexOf('const'); length <= KITCHEN.length; length += 1) {
    await document.type(KITCHEN.slice(0, length));
    await document.diagnostics();
  }
  expect((await document.diagnostics()).map(document.textUnder)).toEqual(['kettle.heat']);
  expect(editor.errors).toEqual([]);
});
