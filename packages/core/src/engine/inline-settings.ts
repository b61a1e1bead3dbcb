import type { Options, OptionValue, Pattern } from '../patterns/pattern.ts';
import { isRecord, type Fields } from '../project/manifest.ts';
import { directiveParser, directivesIn, isIdOf } from '../syntax/directives.ts';
import type { SourceFile } from '../syntax/source-file.ts';
import { fitsOption, LEVELS, type RuleSetting } from './rule-setting.ts';

export function mayConfigure(pattern: Pattern, text: string): boolean {
  return text.includes(`/${pattern.name}`);
}

/** What a comment such as `eslint pattern-hygiene/rule: ["error", { allow: ["a"] }]` sets for the whole file. The first one counts. */
export function inlineSettingOf(pattern: Pattern, source: SourceFile): RuleSetting | undefined {
  if (!mayConfigure(pattern, source.text)) return undefined;
  for (const { comment, label, value } of directivesIn(source)) {
    if (label !== '' || comment.type !== 'Block') continue;
    const parsed = directiveParser().parseJSONLikeConfig(value);
    if (!parsed.ok) continue;
    const setting: unknown = Object.entries(parsed.config).find(([id]) =>
      isIdOf(pattern.name, id),
    )?.[1];
    const [written, options] = [setting].flat();
    const level = LEVELS.get(written);
    if (level) return { level, options: isRecord(options) ? fitting(options, pattern) : undefined };
  }
  return undefined;
}

function fitting(given: Fields, pattern: Pattern): Options {
  const options: Record<string, OptionValue> = {};
  for (const [name, definition] of Object.entries(pattern.options)) {
    const value = given[name];
    if (fitsOption(definition, value)) options[name] = value;
  }
  return options;
}
