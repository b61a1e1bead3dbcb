// The config of a measured ESLint run. With PLUGIN set it is `recommended`, and otherwise one rule that does nothing.
const empty = {
  plugins: { bench: { rules: { empty: { create: () => ({ Program() {} }) } } } },
  rules: { 'bench/empty': 'error' },
};
const { PLUGIN, TYPESCRIPT } = process.env;

export default [
  { linterOptions: { noInlineConfig: true } },
  ...(TYPESCRIPT
    ? [
        {
          files: ['**/*.ts'],
          languageOptions: { parser: await import('@typescript-eslint/parser') },
        },
      ]
    : []),
  PLUGIN ? (await import(PLUGIN)).default.configs.recommended : empty,
];
