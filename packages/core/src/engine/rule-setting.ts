import type { OptionDefinition, Options, OptionValue, Pattern } from '../patterns/pattern.ts';

export type Severity = 'error' | 'warning';
export type Level = Severity | 'off';

/** What `"warn"` or `["error", { … }]` says of a rule. */
export interface RuleSetting {
  readonly level: Level;
  readonly options?: Options | undefined;
}

/** As ESLint spells them. */
export const LEVELS = new Map<unknown, Level>([
  ['off', 'off'],
  ['warn', 'warning'],
  ['error', 'error'],
  [0, 'off'],
  [1, 'warning'],
  [2, 'error'],
]);

export function defaultSeverityOf({ recommended }: Pattern): Severity {
  return recommended === 'warn' ? 'warning' : 'error';
}

export function fitsOption(definition: OptionDefinition, value: unknown): value is OptionValue {
  if (typeof definition.default === 'boolean') return typeof value === 'boolean';
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}
