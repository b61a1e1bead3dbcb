// What the user chose to run, in a form that can be sent to another thread.
import {
  FAMILIES,
  patternNamed,
  PATTERNS,
  type Config,
  type Family,
  type Level,
  type Options,
  type OptionValue,
  type Settings,
} from '@pattern-hygiene/core';
import { describe } from './failure.ts';
import { hiderOf, type Known } from './gate/fingerprint.ts';

export type TransformName = Family | 'all';

export const TRANSFORMS = [...Object.keys(FAMILIES), 'all'] as readonly TransformName[];

export interface Choices {
  /** Those that are `off` too: a comment in a file may turn one on. */
  readonly rules: readonly string[];
  readonly levels: Readonly<Record<string, Level>>;
  readonly options: Readonly<Record<string, Options>>;
  readonly allowsUnsafe: boolean;
  /** The findings to hide. */
  readonly known?: Known | undefined;
}

/** What the flags say of the rules. With no transform and no rule, all run. */
export interface Wishes {
  readonly transforms: readonly TransformName[];
  readonly rules: readonly string[];
  readonly options: Choices['options'];
  readonly allowsUnsafe: boolean;
}

/** A mistake in what the user typed. Its message is all that they need to see. */
export class UsageError extends Error {}

/** The flags win over the file. */
export function choicesFrom(wishes: Wishes, config: Config): Choices {
  const { transforms, allowsUnsafe } = wishes;
  const isOpen = transforms.includes('all') || transforms.length + wishes.rules.length === 0;
  const inFamilies = transforms.flatMap((name) => (name === 'all' ? [] : FAMILIES[name]));
  const rules = PATTERNS.filter(
    (pattern) => isOpen || inFamilies.includes(pattern) || wishes.rules.includes(pattern.name),
  ).map(({ name }) => name);
  const levels: Record<string, Level> = {};
  const options = { ...wishes.options };
  for (const [rule, setting] of Object.entries(config.rules)) {
    if (setting.level !== 'off' || !wishes.rules.includes(rule)) levels[rule] = setting.level;
    options[rule] = { ...setting.options, ...options[rule] };
  }
  return { rules, levels, options, allowsUnsafe };
}

export function settingsFor({ rules, known, ...rest }: Choices): Settings {
  return {
    ...rest,
    patterns: PATTERNS.filter(({ name }) => rules.includes(name)),
    hiderFor: known && ((path) => hiderOf(known, path)),
  };
}

export function ruleNamed(name: string): string {
  if (Object.hasOwn(FAMILIES, name))
    throw new UsageError(`${name} is a family of rules: use --transform ${name}`);
  try {
    return patternNamed(name).name;
  } catch (error) {
    throw new UsageError(describe(error));
  }
}

export function transformNamed(name: string): TransformName {
  const found = TRANSFORMS.find((each) => each === name);
  if (found) return found;
  const [family] =
    Object.entries(FAMILIES).find(([, patterns]) =>
      patterns.some((pattern) => pattern.name === name),
    ) ?? [];
  const hint = family === undefined ? '' : ` That rule is a part of ${family}.`;
  throw new UsageError(
    `there is no transform '${name}'.${hint} The transforms are: ${TRANSFORMS.join(', ')}`,
  );
}

export const RULE_OPTIONS = PATTERNS.flatMap(({ name: rule, options }) =>
  Object.entries(options).map(([name, definition]) => ({
    key: `${rule}.${name}`,
    rule,
    name,
    definition,
  })),
);

/** Reads each `rule.option=value`. `isStrict` starts from the values of the `strict` config. */
export function optionsFrom(assignments: readonly string[], isStrict: boolean): Choices['options'] {
  const given = new Map<string, OptionValue>();
  for (const assignment of assignments) {
    const [, key = '', value] = /^(?:pattern-hygiene\/)?([^=]*)(?:=(.*))?$/s.exec(assignment) ?? [];
    const option = RULE_OPTIONS.find((each) => each.key === key);
    if (!option)
      throw new UsageError(
        `there is no option '${key}'. The options are: ${RULE_OPTIONS.map((each) => each.key).join(', ')}`,
      );
    given.set(
      key,
      typeof option.definition.default === 'boolean'
        ? switchFrom(key, value)
        : listFrom(key, value, given.get(key)),
    );
  }
  const options: Record<string, Options> = {};
  for (const { key, rule, name, definition } of RULE_OPTIONS) {
    const value = given.get(key) ?? (isStrict ? definition.strict : undefined);
    if (value !== undefined) options[rule] = { ...options[rule], [name]: value };
  }
  return options;
}

function switchFrom(key: string, value = 'true'): boolean {
  if (value !== 'true' && value !== 'false')
    throw new UsageError(`${key} takes true or false, not '${value}'`);
  return value === 'true';
}

function listFrom(
  key: string,
  value: string | undefined,
  earlier: OptionValue | undefined,
): string[] {
  if (value === undefined || /^\s*[["]/.test(value))
    throw new UsageError(`${key} takes names with commas between them: ${key}=first,second`);
  const names = value.split(',').map((name) => name.trim());
  return [...(typeof earlier === 'object' ? earlier : []), ...names.filter((name) => name !== '')];
}
