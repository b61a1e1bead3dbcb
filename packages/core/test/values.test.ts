import { join } from 'node:path';
import { expect, test } from 'vitest';
import { layOut } from '../../eslint-plugin/test/programs.ts';
import { parse } from '../src/project/parse.ts';
import { Project } from '../src/project/project.ts';
import { nameOf } from '../src/syntax/functions.ts';
import { Flow } from '../src/flow/flow.ts';

function describe(value) {
  if (value.of) return `${value.kind} of ${describe(value.of)}`;
  const detail =
    value.path ??
    value.type ??
    (value.kind === 'function' || value.kind === 'class' ? nameOf(value.node) : undefined);
  return detail ? `${value.kind} ${detail}` : value.kind;
}

/** What the argument of `probe(…)` in the last file holds. */
function probe(program, { followsCallers = false } = {}) {
  const files = typeof program === 'string' ? { 'main.js': program } : program;
  const [name, text] = Object.entries(files).at(-1);
  const { source } = parse(join(layOut(files), name), text);
  const call = source.nodes('CallExpression').find(({ callee }) => callee.name === 'probe');
  return describe(
    new Flow(source, new Project(source))
      .at(followsCallers ? 'callers' : 'imports')
      .of(call.arguments[0]),
  );
}

test.each([
  ['const a = [], b = a; probe(b)', 'native Array'],
  ['let a = 1; a = "x"; probe(a)', 'primitive string'],
  ['let a = 1; if (c) a = "x"; probe(a)', 'unknown'],
  ['let a = "x"; while (c) { probe(a); a = []; }', 'unknown'],
  ['let a = "x"; probe(a); a = [];', 'primitive string'],
  ['let a = "x"; function f() { a = []; } probe(a);', 'unknown'],
  ['var a = b, b = a; probe(a)', 'unknown'],
  ['probe("a,b".split(",").join("").length)', 'primitive number'],
  ['const { prototype: p } = window.Array; probe(p)', 'builtin Array.prototype'],
  ['(function (P) { probe(P); })(String.prototype)', 'builtin String.prototype'],
  ['probe([].__proto__)', 'builtin Array.prototype'],
  ['probe(Object.getPrototypeOf(""))', 'builtin String.prototype'],
  [
    'function Mine() {} Mine.prototype = Object.prototype; probe(Mine.prototype)',
    'builtin Object.prototype',
  ],
  ['function f(Array) { probe(Array); }', 'unknown'],
  ['const o = { a: 1 }; probe(o.constructor)', 'builtin Object'],
  ['probe(Function("return this")().Array)', 'builtin Array'],
  ['Object.values({ Array }).forEach((type) => probe(type))', 'builtin Array'],
  ['async function f() { probe(await Promise.all(jobs)); }', 'native Array'],
  ['probe($.fn.each)', 'external $.fn.each'],
  ['var App = App || {}; App.go = function () {}; probe(App.go)', 'function go'],
  ['window.App = window.App || {}; App.go = function () {}; probe(App.go)', 'function go'],
  [
    'class A { m() { return this; } } class B extends A {} probe(new B().m())',
    'instance of class B',
  ],
  ['class A { constructor() { this.s = new Set(); } m() { probe(this.s); } }', 'native Set'],
  ['class A { constructor() { this.s = null; } m() { probe(this.s); } }', 'unknown'],
  ['class A { static m() { probe(this); } }', 'class A'],
  ['class A { m() {} } class B extends A { m() { probe(super.m); } }', 'function m'],
  ['class A { get s() { return ""; } } probe(new A().s)', 'primitive string'],
  ['function A() {} A.prototype = { m: function () { probe(this); } };', 'instance of function A'],
  [
    'function A() {} var p = A.prototype; p.m = function () { probe(this); };',
    'instance of function A',
  ],
  [
    'function A() {} Object.assign(A.prototype, { m() { probe(this); } });',
    'instance of function A',
  ],
  [
    'function A() {} A.prototype.m = function () {}; function B() {} B.prototype = Object.create(A.prototype); probe(new B().m)',
    'function m',
  ],
  [
    'function B() {} require("util").inherits(B, require("events")); probe(new B().emit)',
    'builtin node:events.EventEmitter.prototype.emit',
  ],
  ['var V = Base.extend({ m: function () { probe(this.n); }, n: function () {} });', 'function n'],
  ['function A() { return []; } probe(new A())', 'native Array'],
  ['const o = { ...{ a: 1 }, b: "" }; probe(o.a)', 'primitive number'],
  ['const o = { b: "", ...rest }; probe(o.b)', 'unknown'],
  ['[new Map()].forEach((each) => probe(each))', 'native Map'],
  [
    `var A = (function () { function A() {} A.prototype.m = function () {}; return A; })();
     var B = (function (_super) { __extends(B, _super); function B() { var _this = _super.call(this) || this; return _this; } return B; })(A);
     probe(new B().m)`,
    'function m',
  ],
  [
    'var A = (function () { function A() {} return _createClass(A, [{ key: "m", value: function m() { probe(this); } }]); })();',
    'instance of function A',
  ],
])('%s', (code, expected) => {
  expect(probe(code)).toBe(expected);
});

test('a parameter holds what its callers pass only when that is asked for', () => {
  const code = 'function f(a) { probe(a); } f([]); f([1]);';
  expect(probe(code)).toBe('unknown');
  expect(probe(code, { followsCallers: true })).toBe('native Array');
  expect(probe(`${code} run(f);`, { followsCallers: true })).toBe('unknown');
});

test.each([
  [
    'a named import',
    { 'a.js': 'export class A {}', 'main.js': 'import { A as B } from "./a.js"; probe(B)' },
  ],
  [
    'a star export',
    {
      'a.js': 'export class A {}',
      'b.js': 'export * from "./b.js"; export * from "./a.js"',
      'main.js': 'import * as b from "./b.js"; probe(b.A)',
    },
  ],
  [
    'a default import of CommonJS',
    { 'a.cjs': 'module.exports = class A {}', 'main.js': 'import A from "./a.cjs"; probe(A)' },
  ],
  [
    'a destructured require',
    { 'a.js': 'class A {} exports.A = A', 'main.js': 'const { A } = require("./a"); probe(A)' },
  ],
  [
    'a compiled default import',
    {
      'a.js':
        'Object.defineProperty(exports, "__esModule", { value: true }); class A {} exports.default = A',
      'main.js': 'const a_1 = __importDefault(require("./a")); probe(a_1.default)',
    },
  ],
  [
    'a tsconfig path',
    {
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'src/a.ts': 'export default class A {}',
      'main.ts': 'import A from "@/a"; probe(A)',
    },
  ],
])('follows %s', (_, files) => {
  expect(probe(files)).toBe('class A');
});

test.each([
  ['class A {} function f(a?: A | null) { probe(a); }', 'instance of class A'],
  [
    'class A {} class B { constructor(private all: A[]) {} m() { for (const a of this.all) probe(a); } }',
    'instance of class A',
  ],
  ['class B { declare seen: ReadonlySet<string>; m() { probe(this.seen); } }', 'native Set'],
  ['interface A {} function f(a: A) { probe(a); }', 'unknown'],
  ['type Names = readonly string[]; function f(this: Names) { probe(this); }', 'native Array'],
])('annotation: %s', (code, expected) => {
  expect(probe({ 'main.ts': code })).toBe(expected);
});

test.each([
  ['namespace App { export class A {} } probe(new App.A())', 'instance of class A'],
  ['class A {} namespace A { export const all = new Set(); } probe(A.all)', 'native Set'],
  ['class A {} namespace A { export const n = 1; } probe(A)', 'class A'],
  [
    'class A {} interface Props { a: A } function f({ a }: Props) { probe(a); }',
    'instance of class A',
  ],
  [
    'class A {} function f(all: Record<string, A>, key: string) { probe(all[key]); }',
    'instance of class A',
  ],
  ['class A {} probe(new Map<string, A>().get("a"))', 'instance of class A'],
  ['type P = Q; type Q = P; function f(p: P) { probe(p.a); }', 'unknown'],
  [
    'import { useState } from "react"; class A {} const [a] = useState(() => new A()); probe(a)',
    'instance of class A',
  ],
  ['import { useState } from "react"; const [a] = useState([]); probe(a)', 'unknown'],
  ['fetch("/").then((response) => probe(response))', 'native Response'],
  ['class A { constructor() { this.m = this.m; probe(this.m); } m() {} }', 'function m'],
])('in TypeScript, %s holds %s', (text, expected) => {
  expect(probe({ 'main.ts': text })).toBe(expected);
});

test('a member that is copied along many ways is found once', () => {
  const layer = (index) => `const a${index + 1} = {}, b${index + 1} = {};
    Object.assign(a${index + 1}, a${index}, b${index}); Object.assign(b${index + 1}, a${index}, b${index});`;
  const layers = Array.from({ length: 12 }, (_, index) => layer(index)).join('\n');
  const { source } = parse('/main.js', `const a0 = { list: [] }, b0 = {};\n${layers}\na12;`);
  const values = new Flow(source, new Project(source)).values;
  expect(values.members(values.of(source.program.body.at(-1).expression), 'list')).toHaveLength(1);
});

test('the default import of compiled CommonJS is the whole of it where Node runs the importer', () => {
  const compiled = 'exports.__esModule = true; exports.default = class A {}';
  const main = 'import A from "./a.cjs"; probe(A)';
  expect(probe({ 'a.cjs': compiled, 'main.js': main })).toBe('class A');
  expect(probe({ 'a.cjs': compiled, 'main.mjs': main })).toBe('exports');
  expect(
    probe({ 'package.json': '{ "type": "module" }', 'a.cjs': compiled, 'main.js': main }),
  ).toBe('exports');
});

test.each([
  ['function f(a) { probe(a); } f([]); export {};', 'imports', '', 'caller'],
  ['function f(a) { probe(a); } f([]); export {};', 'callers', 'native code', ''],
  ['export function f(a) { probe(a); } f([]);', 'project', 'native code', 'unimported'],
  ['class A { m() {} n() { probe(this.m); } } export {};', 'imports', 'function code', ''],
  [
    'class A { m() {} n() { probe(this.m); } } class B extends A { m() {} } export {};',
    'imports',
    'function code,function code',
    '',
  ],
  ['export class A { m() {} n() { probe(this.m); } }', 'imports', 'function code', 'reach'],
  ['probe(c ? [] : unseen())', 'imports', 'native code', 'callee'],
  ['const o = {}; probe(o[key])', 'imports', '', 'computed'],
  ['function* f() { probe(yield); }', 'imports', '', 'syntax'],
  ['probe(Object.freeze([]))', 'imports', 'native model', ''],
  ['function f(a: string[]) { probe(a[0]); }', 'imports', 'primitive type', ''],
  ['probe(unseen().trim())', 'project', 'primitive guess', ''],
  ['const all = []; all.push(new Map()); probe(all[0]); export {};', 'imports', '', 'holder'],
  ['const all = []; all.push(new Map()); probe(all[0]); export {};', 'callers', 'native code', ''],
])('the evidence of %s at %s reach', (text, reach, found, gaps) => {
  const { source } = parse(join(layOut({ 'main.ts': text }), 'main.ts'), text);
  const call = source.nodes('CallExpression').find(({ callee }) => callee.name === 'probe');
  const answer = new Flow(source, new Project(source)).valuesOf(call.arguments[0], reach);
  expect(answer.found.map(({ item, basis }) => `${item.kind} ${basis}`).join()).toBe(found);
  expect(answer.gaps.map(({ why }) => why).join()).toBe(gaps);
});

test('the callers of a large file are followed only in its own analysis', () => {
  const padding = `/*${' '.repeat(12_000)}*/`;
  const keep = 'let kept; function keep(list) { kept = list; } keep([]);';
  const main = "import { kept } from './lib.js'; probe(kept);";
  const through = (lib) => probe({ 'lib.js': lib, 'main.js': main }, { followsCallers: true });
  expect(through(`${keep} export { kept };`)).toBe('native Array');
  expect(through(`${keep} export { kept }; ${padding}`)).toBe('unknown');
  expect(probe(`${keep} probe(kept); ${padding}`, { followsCallers: true })).toBe('native Array');
});
