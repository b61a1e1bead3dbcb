import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The packages from which generate-builtins.ts takes the names in the table of built-ins. */
const TABLE_SOURCES = ['@types/node', 'globals', 'typescript'];

/** The licence of every package that has a part in the files `inputs`, as Markdown. */
export function noticesFor(inputs: readonly string[]): string {
  const bundled = new Set(
    inputs.flatMap((path) => /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path) ?? []),
  );
  const tableSources = TABLE_SOURCES.map((name) =>
    fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url)),
  );
  return (
    [
      '# Third-party notices',
      '## Code bundled in `dist`',
      ...[...new Set([...bundled].map(noticeOf))].sort(),
      '## Sources of the table of built-ins',
      'The names of the built-in objects and their members are generated from these packages. None of their code is bundled.',
      ...tableSources.map(noticeOf),
    ].join('\n\n') + '\n'
  );
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  ) as Record<string, string>;
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${folder} has no licence file, so it cannot be bundled`);
  const texts = files.map((file) =>
    readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trimEnd(),
  );
  return [
    `### ${[name, version].join(' ')} (${license ?? 'see below'})`,
    ...texts.map((text) => `\`\`\`text\n${text}\n\`\`\``),
  ].join('\n\n');
}
