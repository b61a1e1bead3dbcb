import { join } from 'node:path';
import { PATTERNS, settle } from '@pattern-hygiene/core';
import { describe, expect, test } from 'vitest';
import { testsOf } from '../kit.ts';
import { layOut, run } from '../programs.ts';

const { reports } = testsOf('no-native-prototype-mutation');

const LAST = 'Array.prototype.last = function () { return this[this.length - 1]; };';
const at = 'Array.prototype.last';

/** The program prints `output` before the repair and after it. */
const prints = (output) => ({ before: output, after: output });

describe('in one file', () => {
  reports(
    'chained calls, `arguments`, a nested `this` and comments, without semicolons',
    `
      /** Moves each item. */
      Array.prototype.plus = function () {
        return this.map(function (n) { return n + this.step }, { step: arguments[0] })
      }

      ;[1].plus(1).plus(/* more */ 10).forEach((n) => console.log(n))
    `,
    {
      at: 'Array.prototype.plus',
      fixed: `
        /** Moves each item. */
        function plus(list, ...args) {
          return list.map(function (n) { return n + this.step }, { step: args[0] })
        }

        ;plus(plus([1], 1), /* more */ 10).forEach((n) => console.log(n))
      `,
      ...prints('12'),
    },
  );

  reports(
    'an ES5 file, whose alias goes with the last extension',
    `
      var proto = Array.prototype;
      proto.drop = function (n) {
        return this.slice(arguments.length ? n : 1);
      };
      function rest() { return[1, 2].drop(); }
      console.log(rest(), Array.prototype.drop.call('abc', 2));
    `,
    {
      at: 'proto.drop',
      fixed: `
        function drop(list, n) {
          var args = Array.prototype.slice.call(arguments, 1);
          return list.slice(args.length ? n : 1);
        }
        function rest() { return drop([1, 2]); }
        console.log(rest(), drop('abc', 2));
      `,
      ...prints('[ 2 ] c'),
    },
  );

  reports(
    '`?.` still skips the arguments and the rest of the chain',
    `
      Array.prototype.take = function (n) { return this.slice(0, n); };
      let asked = 0;
      const show = (list) => list?.take(++asked).join();
      const digits = (text) => text.match(/\\d/g)?.take(2).length;
      console.log(show(null), show([5, 6]), asked, digits('x'), digits(\`\${123}\`));
    `,
    {
      at: 'Array.prototype.take',
      fixed: `
        function take(list, n) { return list.slice(0, n); }
        let asked = 0;
        const show = (list) => list == null ? undefined : take(list, ++asked).join();
        const digits = (text) => ((value) => value == null ? undefined : take(value, 2).length)(text.match(/\\d/g));
        console.log(show(null), show([5, 6]), asked, digits('x'), digits(\`\${123}\`));
      `,
      ...prints('undefined 5 1 undefined 2'),
    },
  );

  reports(
    'extensions that call each other, one of them under a name that is taken',
    `
      'use strict';
      Object.assign(String.prototype, {
        // Loudly.
        shout() {
          return this.toUpperCase().bang();
        },
        bang(n = 1) {
          return this + '!'.repeat(n);
        },
      });
      const shout = 'a'.shout();
      console.log(shout);
    `,
    {
      at: ['shout', 'bang'],
      fixed: `
        'use strict';
        // Loudly.
        function stringShout(text) {
          return bang(text.toUpperCase());
        }
        function bang(text, n = 1) {
          return text + '!'.repeat(n);
        }
        const shout = stringShout('a');
        console.log(shout);
      `,
      ...prints('A!'),
    },
  );

  reports(
    'one name on two prototypes, and on an object of its own',
    `
      ${LAST}
      String.prototype.last = function () { return this.slice(-1); };
      class Stack extends Array {}
      const race = { last: () => 'Bo' };
      console.log(new Stack(1, 2).last(), 'ab'.last(), race.last());
    `,
    {
      at: [at, 'String.prototype.last'],
      fixed: `
        function last(list) { return list[list.length - 1]; }
        function stringLast(text) { return text.slice(-1); }
        class Stack extends Array {}
        const race = { last: () => 'Bo' };
        console.log(last(new Stack(1, 2)), stringLast('ab'), race.last());
      `,
      ...prints('2 b Bo'),
    },
  );

  reports(
    'a getter, and a function that was declared by itself',
    `
      Object.defineProperty(Array.prototype, 'tail', { get() { return this.slice(1); } });
      function half() { return this / 2; }
      Number.prototype.half = half;
      console.log([1, 2, 3].tail.tail, (8).half());
    `,
    {
      at: ["'tail'", 'Number.prototype.half'],
      fixed: `
        function tail(list) { return list.slice(1); }
        function half(number) { return number / 2; }
        console.log(tail(tail([1, 2, 3])), half(8));
      `,
      ...prints('[ 3 ] 4'),
    },
  );

  reports(
    'a closure stays in its IIFE',
    `
      (function () {
        var count = 0;
        String.prototype.numbered = function () { return ++count + this; };
      })();
      console.log('a'.numbered(), 'b'.numbered());
    `,
    {
      at: 'String.prototype.numbered',
      fixed: `
        var numbered;
        (function () {
          var count = 0;
          numbered = function (text) { return ++count + text; };
        })();
        console.log(numbered('a'), numbered('b'));
      `,
      ...prints('1a 2b'),
    },
  );

  reports(
    'a documented parameter',
    `${LAST}\n/** @param {string[]} rows */\nexports.end = (rows) => rows.last();\n`,
    {
      at,
      fixed:
        'function last(list) { return list[list.length - 1]; }\n/** @param {string[]} rows */\nexports.end = (rows) => last(rows);\n',
    },
  );
});

describe('in TypeScript', () => {
  reports(
    'the signatures move from `declare global` to the functions',
    {
      'lists.ts': `
        declare global {
          interface Array<T> {
            /** The end. */
            last(): T | undefined;
            chunks(size: number): T[][];
          }
          interface String {
            twice(gap?: string): string;
          }
        }
        Array.prototype.last = function <T>(this: T[]): T | undefined { return this[this.length - 1]; };
        Array.prototype.chunks = function (size) { return this.length ? [this.slice(0, size), ...this.slice(size).chunks(size)] : []; };
        String.prototype.twice = function (gap) { return this + (gap ?? '') + this; };
        export const version = 1;
      `,
      'main.ts': `
        import './lists';
        export const end = (rows: number[]): string | undefined => rows.chunks(2).last()?.map((n) => n.toFixed(1)).join();
        console.log(end([1, 2, 3]), 'a'.twice());
      `,
    },
    {
      at: [at, 'Array.prototype.chunks', 'String.prototype.twice'],
      fixed: {
        'lists.ts': `
          /** The end. */
          export function last<T>(list: T[]): T | undefined { return list[list.length - 1]; }
          export function chunks<T>(list: T[], size: number): T[][];
          export function chunks(list: any[], size: number) { return list.length ? [list.slice(0, size), ...chunks(list.slice(size), size)] : []; }
          export function twice(text: string, gap?: string): string { return text + (gap ?? '') + text; }
          export const version = 1;
        `,
        'main.ts': `
          import { last, chunks, twice } from './lists';
          export const end = (rows: number[]): string | undefined => last(chunks(rows, 2))?.map((n) => n.toFixed(1)).join();
          console.log(end([1, 2, 3]), twice('a'));
        `,
      },
      ...prints('3.0 aa'),
    },
  );

  reports(
    'a result that was `any` stays so',
    {
      'main.ts':
        "(String.prototype as any).head = function (this: string) { return this[0]; };\nconst n: number = ('1' as any).head();\n",
    },
    {
      at: '(String.prototype as any).head',
      fixed:
        "function head(text: string): any { return text[0]; }\nconst n: number = head('1' as any);\n",
    },
  );
});

describe('many extensions', () => {
  const ids = [...Array(40).keys()];
  const calls = `console.log(${ids.map((id) => `[1].plus${id}()`).join(' + ')});\n`;
  const body = (id) => `function () { return this[0] + ${id}; }`;
  const assigned = ids.map((id) => `proto.plus${id} = ${body(id)};\n`).join('');
  const listed = ids.map((id) => `  plus${id}: ${body(id)},\n`).join('');
  test.each([
    ['an alias', `const proto = Array.prototype;\n${assigned}`],
    ['a table', `Object.assign(Array.prototype, {\n${listed}});\n`],
  ])('behind %s take a few passes, and leave nothing of it', (_, text) => {
    const files = { 'ext.mjs': text, 'main.mjs': `import './ext.mjs';\n${calls}` };
    const folder = layOut(files);
    const { passes, changed } = settle(join(folder, 'ext.mjs'), text, { patterns: PATTERNS });
    const repaired = Object.fromEntries(
      Object.keys(files).map((name) => [name, changed.get(join(folder, name))]),
    );
    expect(passes.length).toBeLessThan(10);
    expect(repaired['ext.mjs']).not.toContain('prototype');
    expect(repaired['main.mjs'].match(/import/g)).toHaveLength(1);
    expect(run(repaired)).toBe('820');
  });
});
