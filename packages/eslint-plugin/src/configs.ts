import { PATTERNS, type Pattern } from '@pattern-hygiene/core';
import type { Plugin, Rules, RuleSettings } from '../types/index.cjs';

export const NAMESPACE = 'pattern-hygiene';

function settingsBy(settingOf: (pattern: Pattern) => RuleSettings[string]): RuleSettings {
  return Object.fromEntries(
    PATTERNS.map((pattern) => [`${NAMESPACE}/${pattern.name}`, settingOf(pattern)]),
  );
}

function strictSettingOf({ options }: Pattern): RuleSettings[string] {
  const optIns = Object.entries(options).flatMap(([name, { strict }]) =>
    strict === undefined ? [] : [[name, strict] as const],
  );
  return optIns.length > 0 ? ['error', Object.fromEntries(optIns)] : 'error';
}

/** None sets a parser or `files`: which files are linted, and how they are parsed, is the project's choice. */
export function configsOf(plugin: Rules): Plugin['configs'] {
  const plugins = { [NAMESPACE]: plugin };
  const recommended = settingsBy((pattern) => pattern.recommended);
  return {
    recommended: { name: `${NAMESPACE}/recommended`, plugins, rules: recommended },
    strict: { name: `${NAMESPACE}/strict`, plugins, rules: settingsBy(strictSettingOf) },
    'legacy-recommended': { plugins: [NAMESPACE], rules: recommended },
  };
}
