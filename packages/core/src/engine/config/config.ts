import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Ignore } from 'ignore';
import type { Options, OptionValue, Pattern } from '../../patterns/pattern.ts';
import { expiring } from '../../project/clock.ts';
import { foldersUpFrom, isWithin, pathFrom } from '../../project/folders.ts';
import { rulesOf } from '../../project/gitignore.ts';
import { isRecord } from '../../project/manifest.ts';
import { readText } from '../../project/read.ts';
import { PATTERNS } from '../families.ts';
import { printable } from '../printable.ts';
import { fitsOption, LEVELS, type RuleSetting } from '../rule-setting.ts';
import { parseJsonc } from './jsonc.ts';
import { didYouMean } from './nearest.ts';

export const CONFIG_NAME = 'pattern-hygiene.json';
const KEYS = ['$schema', 'ignore', 'own', 'rules'];

/** Patterns as in a `.gitignore` that lies in `folder`. */
class PathList {
  readonly patterns: readonly string[];
  readonly #folder: string;
  readonly #rules: Ignore;

  constructor(folder: string, patterns: readonly string[]) {
    this.patterns = patterns;
    this.#folder = folder;
    this.#rules = rulesOf(patterns.map(withoutDotSlash));
  }

  has(path: string, isFolder = false): boolean {
    if (this.patterns.length === 0 || path === this.#folder || !isWithin(this.#folder, path))
      return false;
    return this.#rules.ignores(pathFrom(this.#folder, path) + (isFolder ? '/' : ''));
  }
}

/** To git, `./old` matches nothing. Whoever writes it means `/old`. */
export function withoutDotSlash(pattern: string): string {
  return pattern.replace(/^(!?)\.\//, '$1/');
}

export interface Config {
  readonly ignore: PathList;
  readonly own: PathList;
  /** By the name of the rule. */
  readonly rules: Readonly<Record<string, RuleSetting>>;
}

/** The nearest config file in `folder` or above it. Without one, an empty config. Its errors name the file and the cause. */
export const configAround = expiring((folder): Config => {
  const path = foldersUpFrom(folder)
    .map((each) => join(each, CONFIG_NAME))
    .find((each) => existsSync(each));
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
