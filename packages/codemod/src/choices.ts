// What the user chose to run, in a form that can be sent to another thread.
import {
  FAMILIES,
  PATTERNS,
  type Family,
  type Options,
  type OptionValue,
  type Settings,
} from '@pattern-hygiene/core';

export type TransformName = Family | 'all';

export const TRANSFORMS = [...Object.keys(FAMILIES), 'all'] as readonly TransformName[];

export interface Choices {
  readonly transforms: readonly TransformName[];
  readonly options: Readonly<Record<string, Options>>;
  readonly allowsUnsafe: boolean;
}

/** A mistake in what the user typed. Its message is all that they need to see. */
export class UsageError extends Error {}

export function settingsFor({ transforms, options, allowsUnsafe }: Choices): Settings {
  const chosen = new Set(
    transforms.flatMap((name) => (name === 'all' ? PATTERNS : FAMILIES[name])),
  );
  return { patterns: PATTERNS.filter((pattern) => chosen.has(pattern)), options, allowsUnsafe };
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
