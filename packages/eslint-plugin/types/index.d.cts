// These types import nothing, so they hold with any version of ESLint, and with none.

declare namespace plugin {
  type Severity = 'warn' | 'error';
  type Options = Readonly<Record<string, boolean | readonly string[]>>;
  type RuleSettings = Record<string, Severity | [Severity, Options]>;

  interface Rule {
    meta: { docs?: { description: string; url?: string } };
    /** Each host has its own type for the listeners, and this one fits them all. */
    create(context: object): Record<never, never>;
  }

  interface Rules {
    meta: { name: string; version: string; namespace: string };
    rules: Record<string, Rule>;
  }

  interface FlatConfig {
    name: string;
    plugins: { 'pattern-hygiene': Rules };
    rules: RuleSettings;
  }

  interface LegacyConfig {
    plugins: string[];
    rules: RuleSettings;
  }

  interface Plugin extends Rules {
    configs: {
      /** Every rule. Those that report a hazard rather than a failure only warn. */
      recommended: FlatConfig;
      /** Every rule as an error, with the opt-in checks on. */
      strict: FlatConfig;
      /** `recommended` for `.eslintrc`: `extends: ['plugin:pattern-hygiene/legacy-recommended']`. */
      'legacy-recommended': LegacyConfig;
    };
  }
}

declare const plugin: plugin.Plugin;
export = plugin;
