import { parseArgs } from 'node:util';
import { accuracy } from './commands/accuracy.ts';
import { recall } from './commands/recall.ts';
import { packagesNamed } from './corpus/packages.ts';
import type { Settings } from './settings.ts';

const COMMANDS = new Map<string, (settings: Settings) => Promise<void> | void>(Object.entries({ accuracy, recall }));

const USAGE = `Usage: pnpm bench <command> [options] [package...]

  accuracy   lint the pinned packages, and score the reports against the labels
  recall     plant bugs in them, and count how many are reported

  --list         print every report, or every miss
  --size <n>     mutants of each kind (default: 100)
  --seed <text>  draw other samples (default: 1)

Packages are kept in $PATTERN_HYGIENE_CACHE, or else in the system's folder for temporary files.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    list: { type: 'boolean', default: false },
    size: { type: 'string', default: '100' },
    seed: { type: 'string', default: '1' },
    help: { type: 'boolean' },
  },
});
const [name = '', ...names] = positionals;
const command = COMMANDS.get(name);
if (command && !values.help) {
  await command({ packages: packagesNamed(names), lists: values.list, seed: values.seed, size: Number(values.size) });
} else {
  console.log(USAGE);
  process.exitCode = values.help ? 0 : 2;
}
