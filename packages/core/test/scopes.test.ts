import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { bindingsBy } from './bindings.ts';

const PROGRAMS = {
  'hoisting.js':
    'a; { var a = 1; let b = a; { let a = b; a++; } } function f() { if (a) { var a; function g() { return g; } } return a; }',
  'patterns.js':
    'let a, b, k; ({ a, [k]: [b = a, ...k], c: a.b } = { a, b: k }); const { x: { y = a }, ...z } = y; for ([a] of z) for (b in a);',
  'parameters.js':
    'var b, e; function f(a = b, { c, d: [g] = c }, ...h) { var b = a; return [b, g, h]; } try {} catch ({ e = b }) { e; } e += 1;',
  'own-names.js':
    'var f, C; f = function f(g) { return f; }; C = class C { m() { return C; } static { var f = C; f; } [f] = f; }; class D extends C { d = D; }',
  'loops.js':
    'let i; for (let i = 0; i < 1; i++) i; for (const i of [0]) i; for (var j in i) j; switch (i) { case 0: let i = j; i; } i: for (;;) break i;',
  'modules.js':
    "import a, { b as c } from 'a' with { a: 'a' }; import * as b from 'b'; export { a as b, c }; export { a } from 'a'; export * as c2 from 'c'; export default b; import.meta; let meta;",
  'types.ts': `
    import type { T } from 't'; import N = require('n'); const v = 1; type v = T; interface I<T> extends N.I<T> { v: v; m(v: T): typeof v; [v: string]: T }
    function f<U>(this: I<U>, T: T): T is U; function f(T: any) { return (T as v)!; }
    class C<V> implements I<V> { constructor(private v: V, readonly w = v) {} } enum E { A = v, B = A } namespace M { export var v: [v: E.A]; v; }
    type R<X> = X extends (infer Y)[] ? { [K in keyof Y]: Y[K] } : (X: X) => X; let n = 0; (n as any) = 1; n!++; export = C;`,
};

test.each(Object.entries(PROGRAMS))(
  'each name in %s has the variable that typescript-eslint gives it',
  (path, text) => {
    const { ours, theirs } = bindingsBy(path, text);
    expect(ours.length).toBeGreaterThan(3);
    expect(ours).toEqual(theirs);
  },
);

test('so has each name in our own source', () => {
  const folder = fileURLToPath(new URL('../src/', import.meta.url));
  for (const name of readdirSync(folder, { recursive: true }).filter((each) =>
    each.endsWith('.ts'),
  )) {
    const { ours, theirs } = bindingsBy(name, readFileSync(folder + name, 'utf8'));
    expect(ours, name).toEqual(theirs);
  }
});
