import { PATTERNS } from '@pattern-hygiene/core';
import manifest from '../package.json' with { type: 'json' };
import { ruleFor } from './rule.ts';

const plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: 'pattern-hygiene' },
  rules: Object.fromEntries(PATTERNS.map((pattern) => [pattern.name, ruleFor(pattern)])),
  configs: {},
};

const recommended = {
  name: 'pattern-hygiene/recommended',
  plugins: { 'pattern-hygiene': plugin },
  rules: Object.fromEntries(PATTERNS.map(({ name, recommended: severity }) => [`pattern-hygiene/${name}`, severity])),
};

export default Object.assign(plugin, { configs: { recommended } });
