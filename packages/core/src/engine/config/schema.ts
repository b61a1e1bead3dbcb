import type { OptionDefinition, Pattern } from '../../patterns/pattern.ts';
import { PATTERNS } from '../families.ts';
import { LEVELS } from '../rule-setting.ts';

type OptionSchema =
  | { type: 'boolean'; description: string }
  | { type: 'array'; items: { type: 'string' }; uniqueItems: true; description: string };

interface OptionsSchema {
  type: 'object';
  properties: Record<string, OptionSchema>;
  additionalProperties: false;
}

function optionSchemaOf({ description, default: value }: OptionDefinition): OptionSchema {
  return typeof value === 'boolean'
    ? { type: 'boolean', description }
    : { type: 'array', items: { type: 'string' }, uniqueItems: true, description };
}

/** The JSON schema of a rule's options, in ESLint and in the config file alike. */
export function optionsSchemaOf({ options }: Pattern): OptionsSchema {
  const properties = Object.entries(options).map(
    ([name, each]) => [name, optionSchemaOf(each)] as const,
  );
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    additionalProperties: false,
  };
}

function ruleSchemaOf(pattern: Pattern): object {
  const level = { $ref: '#/definitions/level' };
  const items = [level, optionsSchemaOf(pattern)];
  return {
    description: pattern.description,
    anyOf: [level, { type: 'array', items, minItems: 1, maxItems: 2 }],
  };
}

/** The JSON schema of `pattern-hygiene.json`. The build writes it into both packages. */
export function configSchema(): object {
  const patterns = { type: 'array', items: { type: 'string' } };
  const rules = PATTERNS.flatMap((pattern) => [
    [pattern.name, ruleSchemaOf(pattern)] as const,
    [
      `pattern-hygiene/${pattern.name}`,
      { $ref: `#/properties/rules/properties/${pattern.name}` },
    ] as const,
  ]);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'pattern-hygiene.json',
    // VS Code reads these two.
    allowComments: true,
    allowTrailingCommas: true,
    type: 'object',
    properties: {
      $schema: { type: 'string' },
      ignore: {
        ...patterns,
        description: 'Files that get no report and no edit, as in .gitignore.',
      },
      own: {
        ...patterns,
        description: 'Files that are yours though they look third-party, as in .gitignore.',
      },
      rules: {
        description: "The command's level and options for each rule. The plugin takes ESLint's.",
        type: 'object',
        properties: Object.fromEntries(rules),
        additionalProperties: false,
      },
    },
    additionalProperties: false,
    definitions: { level: { enum: [...LEVELS.keys()] } },
  };
}
