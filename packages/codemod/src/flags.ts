import { CONFIG_NAME, type Severity } from '@pattern-hygiene/core';
import { Command, Option } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import {
  optionsFrom,
  ruleNamed,
  RULE_OPTIONS,
  transformNamed,
  TRANSFORMS,
  UsageError,
  type Wishes,
} from './choices.ts';

const FORMATS = ['text', 'json', 'sarif', 'github'] as const;

export interface Flags {
  readonly paths: readonly string[];
  readonly stdinFilename: string | undefined;
  readonly ignorePatterns: readonly string[];
  readonly since: string | undefined;
  readonly wishes: Wishes;
  readonly writes: boolean;
  readonly checks: boolean;
  readonly failOn: Severity | undefined;
  readonly baseline: string | undefined;
  readonly updatesBaseline: boolean;
  readonly format: (typeof FORMATS)[number];
  readonly listsSkipped: boolean;
  /** The arguments that choose the files and the rules, for another run over the same. */
  readonly scope: readonly string[];
}

interface Typed {
  write?: true;
  unsafe?: true;
  check?: true;
  strict?: true;
  transform?: string[];
  rule?: string[];
  ignorePattern?: string[];
  option?: string[];
  since?: string;
  stdinFilename?: string;
  failOn?: Severity;
  baseline?: string;
  updateBaseline?: true;
  listSkipped?: true;
  format: Flags['format'];
}

export const COMMAND_NAME = manifest.name;

function epilogue(): string {
  const options = RULE_OPTIONS.map(({ key, definition }) => {
    return `  ${key}=${typeof definition.default === 'boolean' ? 'true|false' : 'name,name'}\n      ${definition.description}`;
  });
  return `
Transforms:
  ${TRANSFORMS.join(', ')}

Rule options:
${options.join('\n')}

Config:
  ${CONFIG_NAME}, in the current folder or above it, may set "ignore", "own" and "rules".

Examples:
  ${COMMAND_NAME}                            preview the current folder
  ${COMMAND_NAME} src > fix.patch            keep the patch for git apply
  ${COMMAND_NAME} --write src test           apply the safe repairs
  ${COMMAND_NAME} --write --unsafe src       apply the unsafe ones too
  ${COMMAND_NAME} --rule no-lost-this src    run one rule
  ${COMMAND_NAME} --ignore-pattern old/      leave a folder alone
  ${COMMAND_NAME} --baseline known.json --update-baseline
                                                     accept today's findings
  ${COMMAND_NAME} --baseline known.json --fail-on error
                                                     fail a CI job on a new error

Exit codes:
  0  it ran
  1  with --check: it would change a file. With --fail-on: such a finding is left
  2  bad usage, a missing path, or a file that it could not handle. With --fail-on: no file to check`;
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function newCommand(): Command {
  return new Command(COMMAND_NAME)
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
    .option('--rule <name>', 'run only this rule (repeatable)', collect)
    .option(
      '--ignore-pattern <pattern>',
      'leave out what this .gitignore pattern matches (repeatable)',
      collect,
    )
    .option('--option <rule.name=value>', 'set an option of a rule (repeatable)', collect)
    .option('--strict', "turn on the checks that the plugin's strict config adds")
    .option('--since <ref>', 'report only on the files changed since this git ref')
    .addOption(
      new Option(
        '--stdin-filename <path>',
        'check the text on stdin as this file; --write prints it repaired',
      ).conflicts('since'),
    )
    .addOption(
      new Option('--fail-on <severity>', 'exit with 1 if a finding this grave is left').choices([
        'error',
        'warning',
      ]),
    )
    .option('--baseline <file>', 'hide the findings that this file records')
    .addOption(
      new Option('--update-baseline', 'record the findings in that file').conflicts([
        'write',
        'check',
        'stdinFilename',
      ]),
    )
    .option('--list-skipped', 'list the skipped files, each with the evidence')
    .addOption(
      new Option('--format <format>', 'what stdout holds').choices(FORMATS).default('text'),
    )
    .version(manifest.version)
    .addHelpText('after', epilogue)
    .showHelpAfterError(`See ${COMMAND_NAME} --help.`)
    .exitOverride();
}

function checkTogether(
  { updateBaseline, baseline, stdinFilename, write, format }: Typed,
  paths: readonly string[],
): void {
  if (updateBaseline && baseline === undefined)
    throw new UsageError('--update-baseline needs --baseline, with the file to write');
  if (stdinFilename === undefined) return;
  // Editors pass `-` for stdin.
  if (paths.some((path) => path !== '-'))
    throw new UsageError('--stdin-filename takes the place of the paths');
  if (write && format !== 'text')
    throw new UsageError(
      `with --stdin-filename, --write prints the code, which leaves no room for --format ${format}`,
    );
}

function scopeOf(typed: Typed, paths: readonly string[]): string[] {
  const valued = {
    '--transform': typed.transform,
    '--rule': typed.rule,
    '--option': typed.option,
    '--ignore-pattern': typed.ignorePattern,
    '--since': typed.since,
  };
  return [
    ...Object.entries(valued).flatMap(([flag, values]) =>
      [values ?? []].flat().flatMap((value) => [flag, value]),
    ),
    ...(typed.strict ? ['--strict'] : []),
    ...paths.map((path) => (path.startsWith('-') ? `./${path}` : path)),
  ];
}

/** Throws a `UsageError`, or a `CommanderError` once commander has printed the help, the version or its complaint. */
export function readFlags(argv: readonly string[]): Flags {
  const command = newCommand().parse(argv, { from: 'user' });
  const typed = command.opts<Typed>();
  checkTogether(typed, command.args);
  const { stdinFilename, since, failOn, baseline, format } = typed;
  const named = stdinFilename === undefined ? command.args : [stdinFilename];
  const namesIn = (lists: string[] = []): string[] => lists.flatMap((names) => names.split(','));
  return {
    paths: named.length > 0 ? named : ['.'],
    stdinFilename,
    ignorePatterns: typed.ignorePattern ?? [],
    since,
    wishes: {
      transforms: namesIn(typed.transform).map(transformNamed),
      rules: namesIn(typed.rule).map(ruleNamed),
      options: optionsFrom(typed.option ?? [], typed.strict ?? false),
      allowsUnsafe: typed.unsafe ?? false,
    },
    writes: typed.write ?? false,
    checks: typed.check ?? false,
    failOn,
    baseline,
    updatesBaseline: typed.updateBaseline ?? false,
    format,
    listsSkipped: typed.listSkipped ?? false,
    scope: scopeOf(typed, command.args),
  };
}
