import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import tsParser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import plugin from '../../src/index.ts';
import { layOut } from '../programs.ts';

function linesReported(folder, text, parserOptions = {}) {
  const config = [
    plugin.configs.recommended,
    { files: ['**/*.ts'], languageOptions: { parser: tsParser, parserOptions } },
  ];
  return new Linter({ cwd: folder })
    .verify(text, config, join(folder, 'main.ts'))
    .map(({ line, fatal, message }) => (fatal ? message : line));
}

test('a type checker finds what only types can show', () => {
  const main = `import type { Cat, Pet, Rock } from './pets';
    declare function pick<T>(): T;
    setTimeout(pick<Cat | Rock>().speak);
    setTimeout(pick<Pet>().speak);
    setTimeout(pick<Rock>().speak);
    setTimeout(pick<{ speak(): void }>().speak);
    [1].filter(pick<Set<number>>().has);`;
  const folder = layOut({
    'tsconfig.json': '{ "compilerOptions": { "strict": true, "types": [], "lib": ["es2022"] } }',
    'pets.ts': `export interface Pet { speak(): void }
      export class Cat implements Pet { sound = 'purr'; speak() { return this.sound; } }
      export class Rock { speak() {} }`,
    'main.ts': main,
  });
  expect(linesReported(folder, main)).toEqual([]);
  expect(
    linesReported(folder, main, { project: './tsconfig.json', tsconfigRootDir: folder }),
  ).toEqual([3, 4, 7]);
});

test('an import is read again once it has been edited, and is unknown while it is broken', () => {
  const main = 'import { cat } from "./cat";\nsetTimeout(cat.speak);';
  const folder = layOut({
    'cat.ts': 'export const cat = { sound: 1, speak() { return this.sound; } };',
  });
  expect(linesReported(folder, main)).toEqual([2]);
  writeFileSync(join(folder, 'cat.ts'), 'export const cat = { speak() {} };');
  expect(linesReported(folder, main)).toEqual([]);
  writeFileSync(
    join(folder, 'cat.ts'),
    'export const cat = { sound: 1, speak() { return this.sound;',
  );
  expect(linesReported(folder, main)).toEqual([]);
});
