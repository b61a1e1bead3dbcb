// Puts a program through ESLint and through the codemod's engine, and fails wherever the two disagree.
import { join, relative } from 'node:path';
import { PATTERNS, settle } from '@pattern-hygiene/core';
import tsParser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import plugin from '../src/index.ts';
import { checkInvariants } from './invariants.ts';
import { dedent, layOut, run, typeErrors, type Files } from './programs.ts';

/** One JavaScript file, or several files by name, of which the last is the one to run. */
type Program = string | Files;

interface Setup {
  options?: Record<string, boolean | string[]>;
}

interface Reported extends Setup {
  /** The code under each squiggle, in order. */
  at: string | string[];
  /** A part of the first message. */
  message?: string;
  /** A part of the first finding's assumption, when its repair is unsafe. */
  assumes?: string;
  /** A part of the reason why the first finding has no repair. */
  refuses?: string;
  /** The whole of each file that the repairs change. */
  fixed?: Program;
  /** What the program prints before and after the repair. */
  before?: string;
  after?: string;
  /** Findings that have no repair are left when the others are repaired. */
  remaining?: number;
}

function filesOf(program: Program): Files {
  const files = typeof program === 'string' ? { 'main.js': program } : program;
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name, dedent(text)]));
}

const isSource = (name) => /\.[cm]?[jt]sx?$/.test(name) && !/\.d\.ts$|^node_modules/.test(name);

function configFor(rule, options) {
  return [
    {
      files: ['**/*.{js,jsx,cjs}'],
      languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    },
    { files: ['**/*.{ts,tsx,mts,cts}'], languageOptions: { parser: tsParser } },
    {
      plugins: { 'pattern-hygiene': plugin },
      rules: { [`pattern-hygiene/${rule}`]: options ? ['error', options] : 'error' },
    },
  ];
}

/** The findings in `files`, and the files after the repairs. */
export function examine(
  rule: string,
  files: Files,
  { options, allowsUnsafe = false }: Setup & { allowsUnsafe?: boolean } = {},
) {
  const folder = layOut(files);
  const linter = new Linter({ cwd: folder });
  const settings = {
    patterns: PATTERNS.filter(({ name }) => name === rule),
    options: { [rule]: options ?? {} },
  };
  const names = Object.keys(files).filter(isSource);
  const findings = names.flatMap((name) => {
    const [path, text] = [join(folder, name), files[name]];
    const messages = linter.verify(text, configFor(rule, options), path);
    const settled = settle(path, text, settings);
    expect(settled).toMatchObject({ kind: 'settled' });
    const place = ({ line, column, message }) => `${name}:${line}:${column} ${message}`;
    expect(messages.map(place), 'ESLint and the codemod find the same').toEqual(
      settled.outcomes.map(place),
    );
    if (messages.some(({ fix }) => fix)) {
      expect(
        linter.verifyAndFix(text, configFor(rule, options), path).output,
        'both repair alike',
      ).toBe(settled.changed.get(path));
    }
    const offsetOf = (line, column) =>
      text
        .split(/(?<=\n)/)
        .slice(0, line - 1)
        .join('').length +
      column -
      1;
    return messages.map(({ line, column, endLine, endColumn, message }, index) => ({
      at: text.slice(offsetOf(line, column), offsetOf(endLine, endColumn)),
      message,
      repair: settled.outcomes[index].repair,
    }));
  });

  const overlay = new Map();
  for (const path of findings.length > 0 ? names.map((name) => join(folder, name)) : []) {
    const settled = settle(path, overlay.get(path) ?? files[relative(folder, path)], {
      ...settings,
      allowsUnsafe,
      overlay,
    });
    expect(settled).toMatchObject({ kind: 'settled' });
    for (const [changed, text] of settled.changed) overlay.set(changed, text);
  }
  return {
    findings,
    changed: Object.fromEntries([...overlay].map(([path, text]) => [relative(folder, path), text])),
  };
}

/** Declares the tests of one rule. Each has the `common` options, under its own. */
export function testsOf(rule: string, common?: Setup['options']) {
  const optionsOf = ({ options }: Setup) => (common ? { ...common, ...options } : options);
  return {
    silent(title: string, program: Program, given: Setup = {}) {
      const setup = { ...given, options: optionsOf(given) };
      test(`silent: ${title}`, () => {
        expect(examine(rule, filesOf(program), setup).findings).toEqual([]);
        checkInvariants(rule, filesOf(program), setup.options);
      });
    },

    reports(title: string, program: Program, expected: Reported) {
      test(title, () => {
        const files = filesOf(program);
        const { assumes, refuses } = expected;
        const options = optionsOf(expected);
        const { findings, changed } = examine(rule, files, {
          options,
          allowsUnsafe: assumes !== undefined,
        });
        expect(findings.map(({ at }) => at)).toEqual([expected.at].flat());
        checkInvariants(rule, files, options);
        const [{ message, repair }] = findings;
        expect(message).not.toContain('{{');
        if (expected.message !== undefined) expect(message).toContain(expected.message);
        if (assumes !== undefined)
          expect(repair).toMatchObject({
            kind: 'unsafe',
            assumption: expect.stringContaining(assumes),
          });
        if (refuses !== undefined)
          expect(repair).toMatchObject({ kind: 'none', reason: expect.stringContaining(refuses) });
        if (expected.before !== undefined) expect(run(files), 'before').toBe(expected.before);
        if (expected.fixed === undefined && expected.after === undefined) return;

        if (assumes === undefined) expect(repair).toMatchObject({ kind: 'safe' });
        const only = Object.keys(files).at(-1);
        if (expected.fixed !== undefined)
          expect(changed).toEqual(
            filesOf(
              typeof expected.fixed === 'string' ? { [only]: expected.fixed } : expected.fixed,
            ),
          );
        const repaired = { ...files, ...changed };
        if (expected.after !== undefined) expect(run(repaired), 'after').toBe(expected.after);
        expect(examine(rule, repaired, { options }).findings, 'left after the repair').toHaveLength(
          expected.remaining ?? 0,
        );
        const errors = typeErrors(repaired);
        if (errors.length > 0) expect(errors, 'type errors').toEqual(typeErrors(files));
      });
    },
  };
}
