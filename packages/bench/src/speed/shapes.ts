// Code that repeats one thing many times over. Each repetition holds one bug.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

type Files = Record<string, string>;

export interface Shape {
  readonly title: string;
  /** The usual number of repetitions. */
  readonly usual: number;
  readonly filesOf: (count: number) => Files;
  /** Every finding is recorded first, and so is hidden in the measured run. */
  readonly hasBaseline?: boolean;
}

function lines(count: number, lineOf: (id: string) => string): string {
  return Array.from({ length: count }, (_, index) => `${lineOf(String(index))}\n`).join('');
}

function files(count: number, fileOf: (id: string) => [name: string, text: string]): Files {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => fileOf(String(index))));
}

const COUNTER = '{ count: 0, tick() { this.count += 1; } }';

function lostMethods(count: number): string {
  return lines(count, (id) => `const counter${id} = ${COUNTER};\nsetTimeout(counter${id}.tick);`);
}

export function listeners(count: number): Files {
  const each = (verb: string): string =>
    lines(count, (id) => `    window.${verb}EventListener('e${id}', this.on${id}.bind(this));`);
  const methods = lines(count, (id) => `  on${id}() { this.last = ${id}; }`);
  return {
    'panel.js': `export class Panel {\n  open() {\n${each('add')}  }\n  close() {\n${each('remove')}  }\n${methods}}\n`,
  };
}

function barrel(count: number): Files {
  return {
    'index.js': lines(count, (id) => `export * from './m${id}.js';`),
    ...files(count, (id) => {
      const other = `counter${String((Number(id) + 1) % count)}`;
      return [
        `m${id}.js`,
        `import { ${other} } from './index.js';\nexport const counter${id} = ${COUNTER};\nexport function start${id}() { setTimeout(${other}.tick); }\n`,
      ];
    }),
  };
}

function methods(count: number): Files {
  const members = lines(
    count,
    (id) => `  step${id}() { this.last = ${id}; }\n  start${id}() { setTimeout(this.step${id}); }`,
  );
  return { 'machine.js': `export class Machine {\n${members}}\n` };
}

function scripts(count: number): Files {
  return {
    'index.html': lines(count, (id) => `<script src="s${id}.js"></script>`),
    ...files(count, (id) => [
      `s${id}.js`,
      `var counter${id} = ${COUNTER};\nsetTimeout(counter${String(Math.max(Number(id) - 1, 0))}.tick);\n`,
    ]),
  };
}

function extensions(count: number): Files {
  return {
    'strings.js': lines(
      count,
      (id) => `String.prototype.tag${id} = function () { return this.concat('${id}'); };`,
    ),
    ...files(count, (id) => [
      `caller${id}.js`,
      `import './strings.js';\nconsole.log('a'.tag${id}());\n`,
    ]),
  };
}

export const SHAPES: readonly Shape[] = [
  { title: 'Unremovable listeners of a class', usual: 50, filesOf: listeners },
  { title: 'Modules behind a barrel', usual: 300, filesOf: barrel },
  { title: 'Lost methods of a class', usual: 50, filesOf: methods },
  { title: 'Scripts on a page', usual: 50, filesOf: scripts },
  { title: 'Extensions, each with a caller', usual: 20, filesOf: extensions },
  { title: 'Findings in a file', usual: 200, filesOf: (count) => ({ 'a.js': lostMethods(count) }) },
  {
    title: 'Entries in a baseline',
    usual: 1000,
    filesOf: (count) => files(count / 20, (id) => [`m${id}.js`, `${lostMethods(20)}export {};\n`]),
    hasBaseline: true,
  },
];

/** A package of `count` files. The proof of the one repair in `open.js` has to search them all. */
export function editedPackage(count: number): Files {
  return {
    'open.js':
      'export class Clock {\n  ticks = 0;\n  advance() { this.ticks += 1; }\n  start() { setInterval(this.advance, 1000); }\n}\n',
    ...files(count - 1, (id) => [
      `part${id.slice(-1)}/m${id}.js`,
      lines(20, (line) => `export function add${line}(a, b) { return a + b + ${id}; }`),
    ]),
  };
}

/** Writes a private package, and gives its folder. */
export function layOut(folder: string, all: Files): string {
  for (const [name, text] of Object.entries({ 'package.json': '{ "private": true }', ...all })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
