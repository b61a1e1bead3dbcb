// The program that every host must find fault with, and repair. The fault shows only if the import is followed.
import assert from 'node:assert/strict';
import type { Project } from './project.ts';

const KETTLE = `export class Kettle {
  degrees = 20;
  heat() {
    this.degrees += 1;
  }
}
`;

export const KITCHEN = `import { Kettle } from './kettle.js';
const kettle = new Kettle();
setTimeout(kettle.heat, 100);
`;

export const ESLINTRC = JSON.stringify({
  root: true,
  extends: ['plugin:pattern-hygiene/legacy-recommended'],
  parserOptions: { ecmaVersion: 'latest', sourceType: 'module' },
});

type Files = Readonly<Record<string, string>>;

const PLAIN: Files = { 'src/kitchen.js': KITCHEN };

export function writeSample(project: Project, files = PLAIN): void {
  project.write({ 'src/kettle.js': KETTLE, ...files });
}

export function assertRepaired(project: Project, files = PLAIN): void {
  for (const [name, text] of Object.entries(files))
    assert.equal(project.read(name), text.replace('kettle.heat', 'kettle.heat.bind(kettle)'));
}

/** The linter reports each of `files` once, repairs them with `--fix`, and then finds nothing. */
export async function assertLints(
  project: Project,
  [linter = '', ...flags]: readonly string[],
  files = PLAIN,
): Promise<void> {
  writeSample(project, files);
  const { stdout } = await project.bin(linter, [...flags, 'src'], 1);
  assert.equal(
    stdout.match(/pattern-hygiene[/(]no-lost-this/g)?.length,
    Object.keys(files).length,
    stdout,
  );
  await project.bin(linter, [...flags, '--fix', 'src']);
  assertRepaired(project, files);
  await project.bin(linter, [...flags, '--max-warnings', '0', 'src']);
}
