import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from '../../eslint-plugin/test/programs.ts';
import { obstacleInMarkup } from '../src/edits/embedded.ts';
import { PATTERNS } from '../src/engine/families.ts';
import { settle } from '../src/engine/settle.ts';
import { parse } from '../src/project/parse.ts';
import { isStrict } from '../src/syntax/dialect.ts';
import { variableOf } from '../src/syntax/scopes.ts';

const BELL = "var bell = { note: 'C', ring: function () { return this.note; } };";
const BUG = `${BELL}\nsetTimeout(bell.ring, 0);`;
const patterns = PATTERNS.filter(({ name }) => name === 'no-lost-this');

function settled(name, text) {
  const path = join(layOut({ [name]: text }), name);
  const result = settle(path, text, { patterns });
  return { ...result, text: result.changed?.get(path) };
}

// prettier-ignore
const HOLDERS = [
  ['a.html', `<!doctype html>\n<p>é 😀 1 < 2 &amp;\n<SCRIPT>\n${BUG}\n</SCRIPT >`],
  ['a.html', `<script>${BELL}</script><table><script type="text/javascript"><!--\nsetTimeout(bell.ring, 0);\n//--></script>`],
  ['a.html', `<script type="module">import './x.js'; ${BUG}</script>`],
  ['a.html', `<script>${BELL}</script>\n<td onclick="setTimeout(bell.ring, 0); return false">`],
  ['a.html', `<script>not code at all</script><script>${BUG}</script>`],
  ['a.html', `<script>if (a) {{ b(); }} var t = '<%= x %>';\n${BUG}</script>`],
  ['a.xhtml', `<script src="x.js"/><script><![CDATA[\n${BUG}\n]]></script>`],
  ['a.php', `<?php $a = '?> <!--'; // it's ?>\n<script <?= $n ?>>\nvar n = <?php echo $n; ?>, s = "<?= "a" ?>";\n${BUG}\n<?php if ($a): ?> go(); <?php endif ?></script>`],
  ['a.html.erb', `<script>\n<% rows.each do |row| %>\nadd(<%= row.to_json %>);\n<% end %>\n${BUG}</script>`],
  ['a.ejs', `<script>var rows = <%- JSON.stringify(rows) %>;\n${BUG}</script>`],
  ['a.j2', `{# <script> #}<script>var a = {{ a|tojson }}; {% if b %} b(); {% endif %}\n${BUG}</script>`],
  ['a.jsp', `<script>var a = \${user.id};\n${BUG}</script>`],
  ['a.vue', `<template><p :a="b | c">{{ 'é' }}</p></template>\n<script>\n${BUG}\nexport default {};\n</script>\n<style>p {}</style>`],
  ['a.vue', `<script lang="ts">export type A = 1;</script>\n<script setup lang="ts">\nconst n = <number>m;\n${BUG}\n</script>`],
  ['a.vue', `<template lang="pug">\np(@click="go") <a\n</template>\n<script>\n${BUG}\n</script>`],
  ['a.svelte', `<script module>let a;</script>\n<script lang="ts">\n${BUG}\n</script>\n<p>é {a as number}</p>\n<style lang="scss">\n$a: 1; p { &:hover { // no\n } }\n</style>`],
  ['a.astro', `---\nimport A from './A.astro'; // é 😀\n${BUG}\nif (a) return Astro.redirect('/');\n---\n<A b={c} />`],
  ['a.astro', `<p>é 😀 {list.map((each) => <b>{each}</b>)}</p>\n<script>\n${BUG}\n</script>`],
  ['a.js', `// @flow\ntype A = {| +a: ?string |}; // 😀\nconst b = (c: any);\n${BUG}`],
  ['a.js', `export type * from './b';\n${BUG}`],
  ['a.js', `import typeof A from 'a';\nopaque type B = string;\ndeclare function f(): void;\nenum E { A }\n${BUG}`],
];

test.each(HOLDERS)('%s is repaired, and no other byte changes (case %#)', (name, lf) => {
  for (const text of [lf, lf.replaceAll('\n', '\r\n')]) {
    const { outcomes, text: repaired } = settled(name, text);
    const before = text.slice(0, text.indexOf('bell.ring,')).split('\n');
    expect(outcomes).toMatchObject([{ line: before.length, column: before.at(-1).length + 1 }]);
    expect(repaired).toBe(text.replace('bell.ring,', 'bell.ring.bind(bell),'));
  }
});

test.each([
  `<!-- <script>${BUG}</script> -->`,
  `<script type="text/template">${BUG}</script>`,
  `<script src="a.js">${BUG}</script>`,
  `<textarea><script>${BUG}</script></textarea>`,
  `<script>${BELL}\nsetTimeout(bell.<?= $name ?>); setTimeout(bell['ring<?= $n ?>']);</script>`,
  `<script>${BELL}</script>\n<!-- eslint-disable-next-line -->\n<a onclick="setTimeout(bell.ring)">`,
])('nothing is reported in %j', (text) => {
  expect(settled('a.php', text).outcomes).toEqual([]);
});

test('a script that cannot be made sense of is counted', () => {
  const page = [
    '<script>var a = <?php if ($a): ?>[1]<?php else: ?>{}<?php endif ?>;</script>',
    "<?php echo '<script>go(', $a, ');</script><script src=\"a.js\"></script>'; ?>",
    '<script type="text/coffeescript">go a</script><script type="application/json">{}</script>',
  ];
  expect(settled('a.php', page.join('\n')).unreadScripts).toEqual([
    { line: 1, reason: expect.stringContaining('syntax error') },
    { line: 2, reason: "the server's code prints it" },
    { line: 3, reason: 'it is not JavaScript' },
  ]);
});

const DEEP = '['.repeat(20_000) + ']'.repeat(20_000);

test.each([
  ['a.vue', '<template></template>\n<script>\nvar = 1</script>', 'syntax', 3],
  ['a.svelte', '<p>\n{#if a}', 'syntax', 2],
  ['a.js', '// @flow\nlet a: ?string;\nvar = 1', 'flow', 3],
  ['a.html', `\n<script>${DEEP}</script>`, 'limit', 2],
  ['a.vue', `\n<script>${DEEP}</script>`, 'limit', 2],
  ['a.svelte', `<p>{${DEEP}}</p>`, 'limit', undefined],
  ['a.js', `// @flow\nlet a: ${'Array<'.repeat(20_000)}`, 'limit', 2],
])('%s is refused with the cause and the line (case %#)', (name, text, cause, line) => {
  const refusal = parse(name, text);
  expect([refusal.cause, refusal.line]).toEqual([cause, line]);
});

test.each([
  [
    'a.vue',
    '<script setup>let a</script><template><p v-for="a in b">{{ a }}</p>{{ a }}</template>',
    1,
  ],
  ['a.vue', '<script setup>let a</script><template><p :a v-if="b &amp;&amp; a" /></template>', 2],
  ['a.vue', '<script setup>let a</script><template lang="pug">p(:b="a") x</template>', 1],
  ['a.vue', '<script>let a</script><template>{{ a }}</template>', 0],
  ['a.svelte', '<script>let a</script>{#each a as a}{a}{/each}<p {a} use:a>{@html a}</p>', 4],
  ['a.svelte', '<script>let a</script>{#if b}{@const a = 1}{a}{:else}{a}{/if}', 1],
  ['a.astro', '---\nlet a\n---\n<p b={a} {...a}>{a.map((x) => <b>{a}</b>)}</p>', 4],
  ['a.html', '<script>var a</script><p onclick="a &lt;= 1 &amp;&amp; a[&quot;b&quot;]">a</p>', 2],
])('the markup of %s uses the variables of its script (case %#)', (name, text, count) => {
  const { source } = parse(name, text);
  const variable = variableOf(source.nodes('VariableDeclarator')[0].id);
  expect(variable.references.map(({ identifier }) => source.textOf(identifier))).toEqual(
    Array(count).fill('a'),
  );
});

test('each script of a page is strict by itself', () => {
  const page =
    '<script>"use strict"; a()</script><script>b()</script><script type=module>c()</script>';
  expect(parse('a.html', page).source.nodes('CallExpression').map(isStrict)).toEqual([
    true,
    false,
    true,
  ]);
});

test.each([
  ['<script>a(|)</script>', 'b', undefined],
  ['<script>a()</script>|', 'b', 'change the markup'],
  ['<p onclick=a(|)>', 'b', 'change the markup'],
  ['<p onclick="a(|)">', "'b'", undefined],
  ['<p onclick="a(|)">', '"b"', 'would not fit'],
  ['<script>a(|)</script>', '"</script>"', 'would not fit'],
  ['<script>a({{ b| }})</script>', 'c', 'change a tag'],
  ['<script>if ({{ b }}) {|}</script>', '{ c() }', 'for a tag'],
  ['<script>a(); {% if b %} c(|) {% endif %}</script>', 'd', 'leave a part'],
])('in %s, inserting %s', (marked, code, obstacle) => {
  const { source } = parse('a.html', marked.replace('|', ''));
  const [at, [first]] = [marked.indexOf('|'), source.embedding.pieces];
  const found = obstacleInMarkup(
    source,
    [{ range: [at, at], text: code }],
    [first.range[0], first.range[0]],
  );
  expect(found).toEqual(obstacle && expect.stringContaining(obstacle));
});

test('a damaged page or component is parsed or refused, and never throws', () => {
  const damaged = fc
    .tuple(
      fc.constantFrom(...HOLDERS),
      fc.nat(300),
      fc.nat(12),
      fc.constantFrom(...'<>{}"\'%?\0\r'),
    )
    .map(([[name, text], at, length, sign]) => [
      name,
      text.slice(0, at) + sign + text.slice(at + length),
    ]);
  fc.assert(
    fc.property(damaged, ([name, text]) => ['parsed', 'refused'].includes(parse(name, text).kind)),
    { seed: 18, numRuns: Number(process.env.RUNS ?? 300) },
  );
});
