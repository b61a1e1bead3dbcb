import { describe, expect, test } from 'vitest';
import { itemsOf } from '../src/flow/answer.ts';
import { classValue, instanceOf } from '../src/flow/value.ts';
import { nameOf } from '../src/syntax/functions.ts';
import { textOf } from '../src/syntax/source-file.ts';
import { ask } from './questions.ts';

const STEPS = ['pass', 'store', 'return', 'export', 'attribute'];

function describeUse({ kind, key, receiver, basis }) {
  const on = receiver && `on ${receiver.node ? textOf(receiver.node) : receiver.kind}`;
  return [kind, key, on, basis === 'code' ? '' : `(${basis})`].filter(Boolean).join(' ');
}

function summary({ found, gaps }) {
  const uses = found.map(({ item }) => item).filter(({ kind }) => !STEPS.includes(kind));
  return [...new Set([...uses.map(describeUse), ...gaps.map(({ why }) => `?${why}`)])]
    .sort()
    .join(', ');
}

function usesIn(program, reach = 'imports') {
  const { flow, node } = ask(program);
  return summary(flow.usesOf(node, reach));
}

describe('a function', () => {
  test.each([
    ['f()', 'call on none'],
    ['const g = f, h = c ? g : null; (0, h)()', 'call on none'],
    ['f.call(a); f.apply(null, b); f.bind(c)', 'bind on c, call on a, call on none'],
    ['new f(); f.name; f === g; typeof f; `${f}`', 'compare, construct, convert, read name, test'],
    ['const o = { f }; o.f(); o.g', 'call on o'],
    ['const o = { f, run() { this.f(); } }', 'call on this'],
    ['const { a: [, g] } = { a: [0, f] }; g()', 'call on none'],
    ['const [g] = [0, f]; g()', ''],
    ['const o = { ...{ f } }; const { x, ...rest } = o; rest.f()', 'call on rest'],
    ['const list = []; list.push(f); for (const g of list) g()', 'call on none (model)'],
    ['[f].filter(Boolean).forEach((g) => g.call(a))', 'call on a (model), ?callee'],
    ['const m = new Map(); m.set(1, f); for (const [, g] of m) g()', 'call on none (model)'],
    ['new Set().add(f)', 'compare (model)'],
    ['const id = (x) => x; id(f)(); id(g).name', 'call on none'],
    ['function get() { return f; } get()()', 'call on none'],
    [
      'async function get() { return f; } (await get()).name; get().then((g) => g())',
      'call on none (model), read name',
    ],
    ['function run(g, on) { g.call(on); } run(f, a); run(f)', 'call on a, call on none'],
    ['function run(...all) { all[1](); } run(0, f)', 'call on all'],
    ['function run() { const g = arguments[0]; g(); } run(f)', 'call on none'],
    [
      'const wrap = (g) => function () { g.apply(this, arguments); }; const o = { m: wrap(f) }; o.m(); o.m.name',
      'call on o',
    ],
    ['setTimeout(f); [].map(f, a)', 'call on a (model), call on none (model)'],
    ['new EventTarget().addEventListener("x", f)', 'call on new EventTarget() (model)'],
    ['document.body.onclick = f', 'call on document.body (model), ?holder'],
    ['import debounce from "lodash/debounce"; debounce(f)()', 'call on none (model)'],
    ['thing.forEach(f)', 'call on none (guess), ?callee'],
    ['[f].map(String)', '?callee, convert (model)'],
    ['unseen(f)', '?callee'],
    ['unseen({ options: [f] })', '?callee'],
    ['throw f', '?syntax'],
    ['function* all() { yield f; }', '?syntax'],
    ['export { f }', '?reach'],
    [
      'class A { #g; constructor(g) { this.#g = g; } run() { this.#g(); } } new A(f)',
      'call on this',
    ],
    [
      'class A { on(g) { this.all.push(g); } all = []; run() { this.all.forEach((g) => g()); } } new A().on(f)',
      'call on none (model), ?member, ?reach',
    ],
  ])('%s', (code, expected) => {
    const sorted = expected.split(', ').sort().join(', ');
    expect(usesIn(`const f = /*!*/function () {}; ${code}`)).toBe(sorted);
  });

  test('in JSX', () => {
    const start = 'export {}; const f = /*!*/function () {};';
    expect(usesIn({ 'a.jsx': `${start} <a onClick={f} />` })).toBe('call on none (model)');
    expect(usesIn({ 'a.jsx': `${start} const A = (props) => props.go(); <A go={f} />` })).toBe(
      'call on props (model)',
    );
    expect(usesIn({ 'a.jsx': `${start} <Unseen go={f} />` })).toBe('?callee');
  });

  test('that goes on for too long meets the budget', () => {
    const aliases = Array.from(
      { length: 400 },
      (_, index) => `const f${index + 1} = f${index};`,
    ).join('');
    const program = `const f0 = /*!*/function () {}; ${aliases} f400();`;
    expect(usesIn(program)).toBe('?budget');
    expect(usesIn(program, 'project')).toBe('call on none');
  });
});

describe('across the project', () => {
  test.each([
    [
      'a named import',
      'export const o = /*!*/{};',
      'import { o } from "./a.js"; Object.freeze(o);',
      'lock (model)',
    ],
    [
      'a default import',
      'export default /*!*/{};',
      'import o from "./a.js"; delete o.x;',
      'delete x',
    ],
    [
      'a namespace',
      'export const o = /*!*/{};',
      'import * as a from "./a.js"; ({ ...a.o });',
      'copy',
    ],
    [
      'import()',
      'export const o = /*!*/{};',
      'const { o } = await import("./a.js"); o.x = 1; export {};',
      'write x',
    ],
    ['require', 'module.exports = /*!*/{};', 'Object.create(require("./a"));', 'inherit (model)'],
    ['exports', 'exports.o = /*!*/{};', 'for (const key in require("./a").o);', 'enumerate'],
    ['a global', 'var o = /*!*/{};', 'JSON.stringify({ all: [o] });', '?global, serialize (model)'],
    ['no importer', 'export const o = /*!*/{};', '', '?unimported'],
    [
      'a broken importer',
      'export const o = /*!*/{};',
      'import { o } from "./a.js"; (',
      '?unparsed',
    ],
  ])('%s', (_, a, b, expected) => {
    expect(usesIn({ 'a.js': a, 'b.js': b }, 'project')).toBe(expected);
  });

  test('through a barrel, and out of a published package', () => {
    const files = {
      'a.js': 'export const o = /*!*/{};',
      'index.js': 'export * from "./a.js"; export { o as p } from "./a.js";',
      'b.js': 'import { o, p } from "./index.js"; o.x; p.y;',
    };
    expect(usesIn(files, 'project')).toBe('read x, read y');
    const manifest = '{ "name": "lib", "version": "1.0.0", "main": "index.js" }';
    expect(usesIn({ ...files, 'package.json': manifest }, 'project')).toBe(
      '?public, read x, read y',
    );
  });

  const classes = {
    'a.js': 'export /*!*/class A { go(x) { this.n = x; } }',
    'b.js': `import { A } from './a.js';
      class B extends A { stop() { off(this.go); } }
      function C() {} C.prototype = Object.create(A.prototype);
      const b = new B(); structuredClone(b); b.go(1); other.thing().go(2);`,
  };

  test('an instance is followed from each new and each this, those of heirs included', () => {
    const { flow, node } = ask(classes);
    expect(summary(flow.usesOf(instanceOf(classValue(node)), 'project'))).toBe(
      'read go, serialize (model), write n',
    );
  });

  test('heirs', () => {
    const { flow, node } = ask(classes);
    expect(
      itemsOf(flow.heirsOf(classValue(node), 'project')).flatMap((each) =>
        each.kind === 'object' ? [] : nameOf(each.node),
      ),
    ).toEqual(['B', 'C']);
  });

  test('a call on an object that cannot be told is a guess', () => {
    const { flow, source } = ask(classes);
    const { found, gaps } = flow.callersOf(source.nodes('FunctionExpression')[0], 'project');
    expect(found.map(({ item, basis }) => `${textOf(item.use.site)} ${basis}`)).toEqual([
      'b.go(1) code',
      'other.thing().go(2) guess',
    ]);
    expect(gaps.map(({ at, why }) => `${textOf(at)} ${why}`)).toContain('this.go callee');
  });

  test('members that another file writes', () => {
    const { flow, node } = ask({
      'a.js': 'export const o = /*!*/{ go() {} };',
      'b.js': 'import { o } from "./a.js"; o.go = null; ({}).go = 1; get().go = 2;',
    });
    const [holder] = itemsOf(flow.valuesOf(node));
    const { found, gaps } = flow.membersOf(holder, 'go', 'project');
    expect(found.map(({ item, basis }) => `${textOf(item.site)} ${basis}`)).toEqual([
      'go() {} code',
      'o.go = null code',
      'get().go = 2 guess',
    ]);
    expect(gaps).toEqual([]);
  });
});
