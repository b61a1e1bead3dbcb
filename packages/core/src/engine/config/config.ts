import { dirname } from 'node:path';
import type { Options, OptionValue, Pattern } from '../../patterns/pattern.ts';
import { expiring } from '../../project/clock.ts';
import { configPathAround, PathList } from '../../project/config-file.ts';
import { parseJsonc } from '../../project/jsonc.ts';
import { isRecord } from '../../project/manifest.ts';
import { readText } from '../../project/read.ts';
import { PATTERNS } from '../families.ts';
import { printable } from '../../project/printable.ts';
import { fitsOption, LEVELS, type RuleSetting } from '../rule-setting.ts';
import { didYouMean } from './nearest.ts';

const KEYS = ['$schema', 'ignore', 'own', 'rules'];

export interface Config {
  readonly ignore: PathList;
  readonly own: PathList;
  /** By the name of the rule. */
  readonly rules: Readonly<Record<string, RuleSetting>>;
}

/** The nearest config file in `folder` or above it. Without one, an empty config. Its errors name the file and the cause. */
export const configAround = expiring((folder): Config => {
  const path = configPathAround(folder);
  if (path === undefined) return configFrom({}, folder);
  try {
    return configFrom(parseJsonc(readText(path)), dirname(path));
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const fault = error instanceof SyntaxError ? `it is not valid JSON: ${cause}` : cause;
    throw new Error(printable(`${path}: ${fault}`), { cause: error });
  }
});

function configFrom(fields: unknown, folder: string): Config {
  if (!isRecord(fields)) throw new Error('it must hold an object, such as { "ignore": ["old/"] }');
  for (const key of Object.keys(fields))
    if (!KEYS.includes(key)) throw new Error(`there is no key "${key}".${didYouMean(key, KEYS)}`);
  const listAt = (key: string): PathList => {
    const { [key]: patterns = [] } = fields;
    if (Array.isArray(patterns) && patterns.every((each) => typeof each === 'string'))
      return new PathList(folder, patterns);
    throw new Error(`"${key}" takes a list of patterns, such as ["old/"]`);
  };
  const { rules = {} } = fields;
  if (!isRecord(rules))
    throw new Error('"rules" takes an object, such as { "no-lost-this": "off" }');
  const settings = Object.entries(rules).map(([name, setting]) => {
    const pattern = patternNamed(name);
    return [pattern.name, settingFrom(setting, pattern)] as const;
  });
  return { ignore: listAt('ignore'), own: listAt('own'), rules: Object.fromEntries(settings) };
}

/** Takes a rule's name with or without the plugin's prefix. Throws when there is no such rule. */
export function patternNamed(typed: string): Pattern {
  const name = typed.replace(/^pattern-hygiene\//, '');
  const pattern = PATTERNS.find((each) => each.name === name);
  if (pattern) return pattern;
  const names = PATTERNS.map((each) => each.name);
  throw new Error(`there is no rule "${typed}".${didYouMean(name, names)}`);
}

function settingFrom(setting: unknown, pattern: Pattern): RuleSetting {
  const [written, options = {}, ...rest] = [setting].flat();
  const level = LEVELS.get(written);
  if (level && isRecord(options) && rest.length === 0)
    return { level, options: optionsFrom(Object.entries(options), pattern) };
  const hint =
    !level && typeof written === 'string' ? didYouMean(written, ['off', 'warn', 'error']) : '';
  throw new Error(
    `"${pattern.name}" takes "off", "warn" or "error", or a list of that and an object of options, not ${JSON.stringify(setting)}.${hint}`,
  );
}

function optionsFrom(given: readonly [string, unknown][], pattern: Pattern): Options {
  const names = Object.keys(pattern.options);
  const entries = given.map(([name, value]): [string, OptionValue] => {
    const definition = names.includes(name) ? pattern.options[name] : undefined;
    if (!definition)
      throw new Error(`"${pattern.name}" has no option "${name}".${didYouMean(name, names)}`);
    if (fitsOption(definition, value)) return [name, value];
    const kind = typeof definition.default === 'boolean' ? 'true or false' : 'a list of names';
    throw new Error(`the option "${name}" of "${pattern.name}" takes ${kind}`);
  });
  return Object.fromEntries(entries);
}
