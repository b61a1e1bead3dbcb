// Runs the built command on the fixture application, and draws what a terminal would show as docs/run.svg.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildCodemod } from './build-codemod.ts';
import { folderOf, ROOT } from './bundle.ts';

const COLUMNS = 112;
const CELL = { width: 7.8, height: 17 };
const MARGIN = 16;

/** The attributes for each colour code that the command uses. */
const STYLES: Readonly<Record<string, string>> = {
  1: 'font-weight="bold" fill="#ffffff"',
  2: 'fill="#9198a1"',
  31: 'fill="#ff7b72"',
  32: 'fill="#56d364"',
  33: 'fill="#e3b341"',
  36: 'fill="#56d4dd"',
};

interface Cell {
  readonly character: string;
  readonly style: string | undefined;
}

/** Both streams in one text, in the order in which they were written. */
function record(): string {
  const folder = mkdtempSync(join(tmpdir(), 'pattern-hygiene-'));
  const path = join(folder, 'screen');
  const screen = openSync(path, 'w');
  // The command colours only what goes to a terminal.
  const asTerminal = 'data:text/javascript,process.stdout.isTTY=process.stderr.isTTY=true';
  const { status } = spawnSync(
    process.execPath,
    ['--import', asTerminal, `${folderOf('codemod')}dist/cli.js`],
    {
      cwd: join(ROOT, 'fixtures/legacy-app'),
      env: { ...process.env, TERM: 'xterm', NO_COLOR: '' },
      stdio: ['ignore', screen, screen],
    },
  );
  closeSync(screen);
  const text = readFileSync(path, 'utf8');
  rmSync(folder, { recursive: true });
  if (status !== 0) throw new Error(`The command failed:\n${text}`);
  return text;
}

function cellsOf(line: string): Cell[] {
  // Progress is drawn, and wiped, after a carriage return.
  const [plain = '', ...escaped] = line.slice(line.lastIndexOf('\r') + 1).split('\x1b[');
  const runs = [`0m${plain}`, ...escaped].map((run) => /^(\d*)[a-zA-Z](.*)$/.exec(run) ?? []);
  return runs.flatMap(([, code = '', text = '']) =>
    Array.from(text, (character) => ({ character, style: STYLES[code] })),
  );
}

/** Breaks a long line between words. */
function wrap(cells: readonly Cell[]): (readonly Cell[])[] {
  if (cells.length <= COLUMNS) return [cells];
  const space = cells.slice(0, COLUMNS).findLastIndex(({ character }) => character === ' ');
  const end = space > 0 ? space + 1 : COLUMNS;
  return [cells.slice(0, end), ...wrap(cells.slice(end))];
}

function drawRow(cells: readonly Cell[], index: number): string {
  const starts = cells.flatMap(({ style }, column) =>
    column === 0 || style !== cells[column - 1]?.style ? [column] : [],
  );
  const spans = starts.map((start, nth) => {
    const text = cells
      .slice(start, starts[nth + 1])
      .map(({ character }) => character)
      .join('');
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    const style = cells[start]?.style;
    return style === undefined ? escaped : `<tspan ${style}>${escaped}</tspan>`;
  });
  return `<text x="${String(MARGIN)}" y="${String(MARGIN + (index + 0.75) * CELL.height)}" xml:space="preserve">${spans.join('')}</text>`;
}

await buildCodemod();
const rows = `\x1b[2mlegacy-app $\x1b[0m npx pattern-hygiene-codemod\n${record()}`
  .trimEnd()
  .split('\n')
  .map(cellsOf)
  .flatMap(wrap);
const [width, height] = [COLUMNS * CELL.width, rows.length * CELL.height].map((size) =>
  String(Math.ceil(size + 2 * MARGIN)),
) as [string, string];
writeFileSync(
  join(ROOT, 'docs/run.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>pattern-hygiene-codemod previews its repairs of the fixture application</title>
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
<g font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="13" fill="#d1d7e0">
${rows.map(drawRow).join('\n')}
</g>
</svg>
`,
);
