import { parseArgs } from 'node:util';
import { accuracy } from './commands/accuracy.ts';
import { compare } from './commands/compare.ts';
import { firstSight } from './commands/first-sight.ts';
import { recall } from './commands/recall.ts';
import { repairs } from './commands/repairs.ts';
import { speed } from './commands/speed.ts';
import type { Settings } from './settings.ts';

const COMMANDS = new Map<string, (settings: Settings) => Promise<void> | void>(
  Object.entries({ 'first-sight': firstSight, accuracy, recall, repairs, compare, speed }),
);

const USAGE = `Usage: pnpm bench <command> [options] [package...]

  first-sight  score the reports on pinned applications, and on the commits before real fixes;
               "applications", "fixes" or OWNER/NAME in place of packages pick a part
  accuracy     lint the pinned packages, and score the reports against the labels
  recall       plant bugs in them, and count how many are reported
  repairs      apply the safe repairs to copies, parse the result, and run the packages' own tests
  compare      score unbound-method and no-extend-native on the same code and the same planted bugs
  speed        time the plugin and the codemod; words in place of packages pick the rows

  --list         print every report, or every miss
  --planted      repairs: plant bugs first, and count the repairs that each suite runs
  --size <n>     mutants of each kind (default: 100)
  --rounds <n>   runs of each timed program (default: 7)
  --round <n>    first-sight: the round to repeat (default: 4)
  --clones <dir> first-sight, speed: a folder of clones, each named OWNER+NAME; the rest is fetched
  --seed <text>  draw other samples (default: 1)

Packages and commits are kept in $PATTERN_HYGIENE_CACHE, or else in the system's folder for temporary files.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    list: { type: 'boolean', default: false },
    planted: { type: 'boolean', default: false },
    size: { type: 'string', default: '100' },
    rounds: { type: 'string', default: '7' },
    round: { type: 'string', default: '4' },
    clones: { type: 'string' },
    seed: { type: 'string', default: '1' },
    help: { type: 'boolean' },
  },
});
const [name = '', ...names] = positionals;
const command = COMMANDS.get(name);
if (command && !values.help) {
  await command({
    names,
    lists: values.list,
    plants: values.planted,
    seed: values.seed,
    round: values.round,
    clones: values.clones,
    size: Number(values.size),
    rounds: Number(values.rounds),
  });
} else {
  console.log(USAGE);
  process.exitCode = values.help ? 0 : 2;
}
