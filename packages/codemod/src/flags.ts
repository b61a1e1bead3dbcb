import { Command, Option } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { optionsFrom, RULE_OPTIONS, transformNamed, TRANSFORMS, type Choices } from './choices.ts';

export interface Flags {
  readonly paths: readonly string[];
  readonly ignorePatterns: readonly string[];
  readonly choices: Choices;
  readonly writes: boolean;
  readonly checks: boolean;
  readonly format: 'text' | 'json';
}

interface Typed {
  write?: true;
  unsafe?: true;
  check?: true;
  strict?: true;
  transform?: string[];
  ignorePattern?: string[];
  option?: string[];
  format: Flags['format'];
}

const NAME = manifest.name;

function epilogue(): string {
  const options = RULE_OPTIONS.map(({ key, definition }) => {
    return `  ${key}=${typeof definition.default === 'boolean' ? 'true|false' : 'name,name'}\n      ${definition.description}`;
  });
  return `
Transforms:
  ${TRANSFORMS.join(', ')}

Rule options:
${options.join('\n')}

Examples:
  ${NAME}                            preview the current folder
  ${NAME} src > fix.patch            keep the patch for git apply
  ${NAME} --write src test           apply the safe repairs
  ${NAME} --write --unsafe src       apply the unsafe ones too
  ${NAME} -t lost-this src           run one family of rules
  ${NAME} --ignore-pattern vendor/   leave a folder alone
  ${NAME} --check --format json      fail a CI job, with a report

Exit codes:
  0  it ran
  1  with --check: it would change a file
  2  bad usage, a missing path, or a file that it could not handle`;
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Throws a `UsageError`, or a `CommanderError` once commander has printed the help, the version or its complaint. */
export function readFlags(argv: readonly string[]): Flags {
  const command = new Command(NAME)
    .description(
      'Finds and repairs classic object bugs in JavaScript and TypeScript. Without --write it changes nothing: a patch goes to stdout, and the findings to stderr.',
    )
    .argument('[paths...]', 'files and folders (default: the current folder)')
    .option('--write', 'change the files')
    .addOption(new Option('--dry', 'only preview, as by default').conflicts('write'))
    .addOption(
      new Option('--check', 'preview, and exit with 1 if a file would change').conflicts('write'),
    )
    .option('--unsafe', 'also make the repairs that rest on an assumption')
    .option('-t, --transform <name>', 'run only this family of rules (repeatable)', collect)
    .option(
      '--ignore-pattern <pattern>',
      'leave out what this .gitignore pattern matches (repeatable)',
      collect,
    )
    .option('--option <rule.name=value>', 'set an option of a rule (repeatable)', collect)
    .option('--strict', "turn on the checks that the plugin's strict config adds")
    .addOption(
      new Option('--format <format>', 'what stdout holds')
        .choices(['text', 'json'])
        .default('text'),
    )
    .version(manifest.version)
    .addHelpText('after', epilogue)
    .showHelpAfterError(`See ${NAME} --help.`)
    .exitOverride()
    .parse(argv, { from: 'user' });

  const typed = command.opts<Typed>();
  return {
    paths: command.args.length > 0 ? command.args : ['.'],
    ignorePatterns: typed.ignorePattern ?? [],
    choices: {
      transforms: (typed.transform ?? ['all'])
        .flatMap((names) => names.split(','))
        .map(transformNamed),
      options: optionsFrom(typed.option ?? [], typed.strict ?? false),
      allowsUnsafe: typed.unsafe ?? false,
    },
    writes: typed.write ?? false,
    checks: typed.check ?? false,
    format: typed.format,
  };
}
