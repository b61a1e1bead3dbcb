// One-file programs in many layouts, for the properties of the text that a repair leaves.
import fc from 'fast-check';

const name = fc.constantFrom('receiver', 'self', 'target', 'value', 'key', 'api', 'ñandú', '$');

/** Each piece is a function's body that logs something. Those that are `correct` do what their author meant. */
const PIECES = {
  correct: [
    (a) =>
      `class Counter {\n  n = 1;\n  add(${a}) {\n    return this.n + ${a};\n  }\n  all() {\n    return [1, 2].map(this.add, this);\n  }\n}\nlog(new Counter().all());`,
    (a) =>
      `var ${a} = {\n  twice: function (n) {\n    return n * 2;\n  }\n};\nlog([1, 2].map(${a}.twice));`,
    (a) =>
      `var proxy = new Proxy({ n: 1 }, {\n  get: function (inner, ${a}) {\n    return inner[${a}]; // forward\n  }\n});\nlog(proxy.n, proxy.none);`,
    (a) =>
      `var proxy = new Proxy(new Map([[1, 2]]), {\n  get(inner, ${a}) {\n    return inner[${a}];\n  }\n});\nlog(proxy.size);`,
    (a) =>
      `var proxy = new Proxy({}, {\n  set: function (inner, prop, ${a}) {\n    inner[prop] = ${a};\n    log('set');\n  }\n});\nproxy.n = 3;\nlog(proxy.n);`,
    (a) =>
      `var shop = (function () {\n  var ${a} = 2;\n  function tax() {\n    return ${a};\n  }\n  function total() {\n    return tax() + 1;\n  }\n  return { tax: tax, total: total };\n})();\nlog(shop.total());`,
    (a) =>
      `function Bag(${a}) {\n  this.label = ${a};\n}\nBag.prototype.items = [];\nBag.prototype.add = function (item) {\n  this.items.push(item);\n};\nvar bag = new Bag('a');\nbag.add(1);\nlog(bag.items);`,
    (a, index) =>
      `String.prototype.loud${index} = function (${a}) {\n  'use strict';\n  return this.toUpperCase() + ${a};\n};\nlog('a'.loud${index}('!'));`,
  ],
  buggy: [
    (a) =>
      `class Counter {\n  n = 1;\n  add(${a}) {\n    return this.n + ${a};\n  }\n  all() {\n    return [1, 2].map(/* each */ this.add);\n  }\n}\nlog(new Counter().all());`,
    (a) =>
      `function Sum(${a}) {\n  this.n = ${a};\n}\nSum.prototype.over = function (rows) {\n  rows.forEach(function (row) {\n    this.n += 1;\n    row.forEach(function (cell) {\n      this.n += cell;\n    });\n  });\n  return this.n;\n};\nlog(new Sum(1).over([[1]]));`,
    (a) =>
      `var proxy = new Proxy({}, {\n  has: function (inner, ${a}) {\n    Reflect.has(inner, ${a});\n  },\n  get: function (inner, ${a}) {\n    return inner[${a}];\n  }\n});\nlog('toString' in proxy);`,
    (a) =>
      `var tally = (function () {\n  var ${a} = 0;\n  function bump() {\n    ${a} += 1;\n  }\n  return { count: ${a}, bump: bump };\n})();\ntally.bump();\nlog(tally.count);`,
    (a) =>
      `function Chain() {}\nChain.prototype.step = function (${a}) {\n  this.last = ${a};\n};\nChain.prototype.end = function () {\n  return this.last;\n};\nlog(new Chain().step(1).end());`,
  ],
};

const layout = fc.record({
  lineEnd: fc.constantFrom('\n', '\r\n'),
  indent: fc.constantFrom('  ', '    ', '\t'),
  quote: fc.constantFrom("'", '"'),
  hasSemicolons: fc.boolean(),
  hasFinalNewline: fc.boolean(),
  heading: fc.constantFrom('', '// 🎉 déjà vu\n', '#!/usr/bin/env node\n'),
});

/** Each piece but an extension stands in a function of its own, between comments that no repair has reason to touch. */
function assemble(pieces, { lineEnd, indent, quote, hasSemicolons, hasFinalNewline, heading }) {
  const functions = pieces.map(([piece, word], index) => {
    const code = piece(word, index);
    const wrapped = `function piece${index}() {\n${code.replace(/^/gm, '  ')}\n}\npiece${index}();`;
    return `// before ${index} 😀  \n${code.startsWith('String.prototype') ? code : wrapped}\n`;
  });
  const text = (heading + functions.join('\n') + '// the end\n')
    .replace(/^(?: {2})+/gm, (spaces) => indent.repeat(spaces.length / 2))
    .replace(/;$/gm, hasSemicolons ? ';' : '')
    .replaceAll("'", quote);
  return {
    text: (hasFinalNewline ? text : text.trimEnd()).replaceAll('\n', lineEnd),
    lineEnd,
    indent,
  };
}

const programOf = (pieces) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.constantFrom(...pieces), name), { minLength: 1, maxLength: 4 }),
      layout,
    )
    .map(([chosen, how]) => assemble(chosen, how));

export const correctProgram = programOf(PIECES.correct);
export const anyProgram = programOf([...PIECES.correct, ...PIECES.buggy]);
