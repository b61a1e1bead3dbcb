// Repairs and runs a generated program, in this process.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compileFunction, createContext, runInContext } from 'node:vm';
import { PATTERNS, settle, type Outcome, type Settings } from '@pattern-hygiene/core';
import ts from 'typescript';
import type { Files } from '../../../eslint-plugin/test/programs.ts';

export const THROWS = 'throws';

/** The files after the repairs, as one private package in a new folder of `parent`, and what was found. */
export function repair(files: Files, parent: string, settings: Partial<Settings> = {}) {
  const folder = mkdtempSync(join(parent, 'program-'));
  for (const [name, text] of Object.entries({ 'package.json': '{ "private": true }', ...files }))
    writeFileSync(join(folder, name), text);
  const overlay = new Map();
  const outcomes: Outcome[] = [];
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, name);
    const settled = settle(path, overlay.get(path) ?? text, {
      patterns: PATTERNS,
      overlay,
      ...settings,
    });
    if (settled.kind !== 'settled') throw new Error(`${name}: ${settled.reason}\n${text}`);
    outcomes.push(...settled.outcomes);
    for (const [changed, repaired] of settled.changed) overlay.set(changed, repaired);
  }
  rmSync(folder, { recursive: true });
  const changed = Object.fromEntries([...overlay].map(([path, text]) => [basename(path), text]));
  return { files: { ...files, ...changed }, outcomes, isChanged: overlay.size > 0 };
}

const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ESNext };

/** What the program shows, one line for each value or error. It gets built-ins of its own. */
export function run(files: Files): string[] {
  const lines = [];
  const console = {
    log: (value) => lines.push(JSON.stringify(value) ?? 'undefined'),
    error: () => lines.push(THROWS),
  };
  const parsingContext = createContext({ console, Event, EventTarget, structuredClone });
  const modules = new Map();
  function require(specifier) {
    const name = basename(specifier);
    if (!modules.has(name)) {
      const module = runInContext('({ exports: {} })', parsingContext);
      modules.set(name, module);
      const text = name.endsWith('.mjs')
        ? ts.transpileModule(files[name], { compilerOptions }).outputText
        : files[name];
      const load = compileFunction(text, ['module', 'exports', 'require'], { parsingContext });
      load.call(module.exports, module, module.exports, require);
    }
    return modules.get(name).exports;
  }

  const names = Object.keys(files);
  try {
    if (!files['index.html']) require(names.at(-1));
    else for (const name of names.slice(1)) runInContext(files[name], parsingContext);
  } catch (error) {
    return [`fails to load: ${error.message}`];
  }
  return lines;
}
