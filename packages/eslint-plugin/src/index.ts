import { PATTERNS } from '@pattern-hygiene/core';
import { name, version } from '../package.json';
import type { Plugin, Rules } from '../types/index.cjs';
import { configsOf, NAMESPACE } from './configs.ts';
import { ruleFor } from './rule.ts';

const base: Rules = {
  meta: { name, version, namespace: NAMESPACE },
  rules: Object.fromEntries(PATTERNS.map((pattern) => [pattern.name, ruleFor(pattern)])),
};

// The configs name the very object that holds them.
const plugin: Plugin = Object.assign(base, { configs: configsOf(base) });

export default plugin;
