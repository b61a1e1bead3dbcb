import { expect, test } from 'vitest';
import { layOut } from '../../eslint-plugin/test/programs.ts';
import { command, json } from './in-process.ts';

const BELL = "const bell = { note: 'C', ring() { return this.note; } };";
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const reExports = (count) => ({
  'm0.js': `export ${BELL}`,
  ...Object.fromEntries(
    times(count, (index) => [`m${index + 1}.js`, `export { bell } from './m${index}.js';`]),
  ),
  'main.js': `import { bell } from './m${count}.js';\nsetTimeout(bell.ring);`,
});

const aliases = (count) => ({
  'main.js': [
    `${BELL}\nconst a0 = bell.ring;`,
    ...times(count, (index) => `const a${index + 1} = a${index};`),
    `a${count}();`,
  ].join('\n'),
});

const importers = (count) => ({
  'main.js': 'export const sizes = new Proxy(new Map(), {});',
  ...Object.fromEntries(
    times(count, (index) => [`m${index}.js`, "import { sizes } from './main.js';"]),
  ),
  'z.js': "import { sizes } from './main.js';\nsizes.get('a');",
});

test.each([
  ['depth', reExports, 20, 80],
  ['depth', reExports, 20, 300],
  ['steps', aliases, 20, 700],
  ['files', importers, 3, 301],
])('a bug beyond the budget of %s is counted as a gap', async (budget, filesOf, few, many) => {
  const near = await json(layOut(filesOf(few)), 'main.js');
  expect([near.files.map(({ path }) => path), near.cutShort]).toEqual([['main.js'], []]);

  const folder = layOut(filesOf(many));
  const far = await json(folder, 'main.js');
  expect([far.files, far.cutShort]).toEqual([[], [{ path: 'main.js', budgets: [budget] }]]);
  const { status, stderr } = await command(folder, 'main.js');
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining(`In 1 file a search ran out of budget (${budget}: 1)`),
  ]);
});
