import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext, Script } from 'node:vm';
import { encode, FAMILIES, PATTERNS, settle } from '@pattern-hygiene/core';
import { applyPatch } from 'diff';
import { Linter } from 'eslint';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode } from '../../core/src/project/read.ts';
import plugin from '../../eslint-plugin/src/index.ts';
import { hunksBetween } from '../src/output/hunks.ts';
import { codemod, contentsOf, gitApply, layOut } from './command.ts';
import { anyProgram, correctProgram } from './generated/layouts.ts';

const RUNS = { seed: Number(process.env.SEED ?? 2024), numRuns: Number(process.env.RUNS ?? 80) };

/** A function that repairs a text as the one file of a private package. */
function repairer(folder = layOut({})) {
  const path = join(folder, 'main.js');
  return (text, settings = {}) => {
    writeFileSync(path, text);
    const settled = settle(path, text, { patterns: PATTERNS, ...settings });
    expect(settled).toMatchObject({ kind: 'settled' });
    return settled.changed.get(path) ?? text;
  };
}

function printedBy(text) {
  const lines = [];
  runInNewContext(text, { log: (...values) => lines.push(JSON.stringify(values)) });
  return lines;
}

test.each(Object.keys(FAMILIES))('the generated programs give %s something to repair', (family) => {
  const repair = repairer();
  expect(
    fc
      .sample(anyProgram, RUNS)
      .some(
        ({ text }) => repair(text, { patterns: FAMILIES[family], allowsUnsafe: true }) !== text,
      ),
  ).toBe(true);
});

test('the output parses, keeps its comments and its layout, and a second run changes nothing', () => {
  const repair = repairer();
  const commentsOf = (text) => text.match(/\/\/.*\r?\n?|\/\*.*?\*\/|^#!.*/g);
  const property = fc.property(
    anyProgram,
    fc.boolean(),
    ({ text, lineEnd, indent }, allowsUnsafe) => {
      const output = repair(text, { allowsUnsafe });
      expect(() => new Script(output)).not.toThrow();
      expect(commentsOf(output)).toEqual(commentsOf(text));
      expect(new Set(output.match(/\r?\n|\r/g))).toEqual(new Set([lineEnd]));
      expect(
        output.match(/^[ \t]+/gm).filter((each) => each.replaceAll(indent, '') !== ''),
      ).toEqual([]);
      expect(repair(output, { allowsUnsafe })).toBe(output);
    },
  );
  fc.assert(property, RUNS);
});

test('a correct program prints the same after the safe repairs', () => {
  const repair = repairer();
  fc.assert(
    fc.property(
      correctProgram,
      ({ text }) => void expect(printedBy(repair(text))).toEqual(printedBy(text)),
    ),
    RUNS,
  );
});

test('eslint --fix and the codemod agree wherever both repair', () => {
  const cwd = layOut({});
  const repair = repairer(cwd);
  const patterns = PATTERNS.filter(({ offers }) => offers.includes('fix'));
  const property = fc.property(anyProgram, ({ text }) => {
    expect(repair(text, { patterns })).toBe(
      new Linter({ cwd }).verifyAndFix(text, [plugin.configs.recommended], join(cwd, 'main.js'))
        .output,
    );
  });
  fc.assert(property, RUNS);
});

test('in any encoding, the command and its patch change the bytes of the edits and no others', () => {
  const repair = repairer();
  const encoding = fc.record({
    name: fc.constantFrom('utf8', 'utf16le', 'utf16be', 'latin1'),
    hasBom: fc.boolean(),
  });
  const [before, after] = [{}, {}];
  const settings = {
    patterns: PATTERNS.filter((pattern) => !FAMILIES['native-prototypes'].includes(pattern)),
  };
  for (const [index, [program, chosen]] of fc
    .sample(fc.tuple(anyProgram, encoding), RUNS)
    .entries()) {
    const text =
      chosen.name === 'latin1' ? program.text.replace(/[\u0100-\uffff]/g, '\xfe') : program.text;
    before[`${index}.js`] = encode({ text, encoding: chosen });
    after[`${index}.js`] = encode({ text: repair(text, settings), encoding: chosen }).toString(
      'latin1',
    );
  }
  // The files are one package here, and they extend String under the same names.
  const flags = ['--option', 'no-native-prototype-mutation.allow=String.prototype'];
  const [patched, written] = [layOut(before), layOut(before)];
  gitApply(patched, codemod(patched, flags).bytes);
  expect(codemod(written, ['--write', ...flags]).status).toBe(0);
  expect(contentsOf(written, 'latin1')).toEqual(after);
  expect(contentsOf(patched, 'latin1')).toEqual(after);
});

test('any bytes come back from being decoded', () => {
  const start = fc.constantFrom(
    [],
    [0xff, 0xfe],
    [0xfe, 0xff],
    [0xef, 0xbb, 0xbf],
    [0x61, 0],
    [0xef, 0xbb, 0xbf, 0xef, 0xbb, 0xbf],
  );
  const property = fc.property(start, fc.uint8Array(), (mark, rest) => {
    const bytes = Buffer.from([...mark, ...rest]);
    expect(encode(decode(Buffer.from(bytes)))).toEqual(bytes);
  });
  fc.assert(property, { ...RUNS, numRuns: 500 });
});

test('hunks turn any text into any other, however long', () => {
  const line = fc.constantFrom('a\n', 'b\n', '}\n', '\n', '-- c\n');
  const piece = fc.tuple(
    fc.array(line, { maxLength: 300, size: 'max' }),
    fc.constantFrom('both', 'both', 'old', 'new'),
  );
  const property = fc.property(
    fc.array(piece, { maxLength: 6 }),
    fc.constantFrom('', 'end'),
    fc.constantFrom('', 'end'),
    (pieces, oldEnd, newEnd) => {
      const without = (side) =>
        pieces.flatMap(([lines, where]) => (where === side ? [] : lines)).join('');
      const [before, after] = [without('new') + oldEnd, without('old') + newEnd];
      expect(applyPatch(before, `--- a\n+++ b\n${hunksBetween(before, after)}`)).toBe(after);
    },
  );
  fc.assert(property, { ...RUNS, numRuns: 40 });
});
