import type { Options, OptionValue, Pattern } from '../patterns/pattern.ts';
import { bodyOf } from '../syntax/disabled.ts';
import type { SourceFile } from '../syntax/source-file.ts';

/** What a comment such as `eslint pattern-hygiene/rule: ["error", { allow: ["a"] }]` sets for the whole file. */
export function inlineSettingOf(pattern: Pattern, source: SourceFile): Options | 'off' | undefined {
  if (!source.text.includes(`/${pattern.name}`)) return undefined;
  const setting = new RegExp(
    String.raw`/${pattern.name}["']?\s*:\s*(?:\[\s*)?["']?(\w+)["']?(?:\s*,\s*\{([^}]*)\})?`,
  );
  for (const comment of source.comments) {
    const [, severity, options] =
      (comment.type === 'Block' &&
        /^\s*eslint\s/.test(comment.value) &&
        setting.exec(bodyOf(comment))) ||
      [];
    if (severity === 'off' || severity === '0') return 'off';
    if (severity !== undefined)
      return options === undefined ? undefined : optionsIn(options, pattern);
  }
  return undefined;
}

function optionsIn(members: string, pattern: Pattern): Options {
  const options: Record<string, OptionValue> = {};
  for (const [, name = '', flag, list = ''] of members.matchAll(
    /(\w+)["']?\s*:\s*(?:(true|false)|\[([^\]]*)\])/g,
  )) {
    const value = flag === undefined ? (list.match(/[^\s,"']+/g) ?? []) : flag === 'true';
    if (typeof value === typeof pattern.options[name]?.default) options[name] = value;
  }
  return options;
}
