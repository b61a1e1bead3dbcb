import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import patternHygiene from './packages/eslint-plugin/dist/index.js';
import { noTextVerdict } from './scripts/no-text-verdict.js';

const CORE = 'packages/core/src';
const LAYERS = ['syntax', 'models', 'edits', 'project', 'flow', 'proof', 'patterns', 'engine'];
const FAMILIES = [
  'lost-this',
  'proxy-traps',
  'native-prototypes',
  'revealing-modules',
  'constructors',
];
const MAY_IMPORT = {
  syntax: [],
  models: [],
  edits: ['syntax'],
  project: ['syntax'],
  flow: ['syntax', 'models', 'project'],
  proof: ['syntax', 'edits', 'project', 'flow'],
  patterns: ['syntax', 'models', 'edits', 'project', 'flow', 'proof'],
  engine: LAYERS,
};

const MEMO_IN_FUNCTION = {
  selector: ':matches(:function, PropertyDefinition) CallExpression[callee.name="memo"]',
  message: 'Its keys would keep every result. Use `cached`.',
};
const CLAIM_OF_SAFETY = {
  selector:
    'ObjectExpression > Property[key.name="kind"]:matches([value.value="safe"], [value.expression.value="safe"])',
  message: 'Only `judge` calls a repair safe. Use `propose`, with the obligations.',
};

/** Keeps the files in a folder of `core` from importing the other folders, and either host. */
function forbid(folder, others) {
  const patterns = [
    {
      regex: '^(eslint|jscodeshift|@typescript-eslint/utils)(/|$)',
      message: 'core knows neither of its hosts.',
    },
    ...others.map((other) => ({
      regex: `^\\.\\./(.*/)?${other}/`,
      message: `${folder} may not import ${other}: see docs/architecture.md.`,
    })),
  ];
  return {
    files: [`${CORE}/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/']),
  js.configs.recommended,
  tseslint.configs.strict,
  patternHygiene.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['packages/*/src/**/*.ts', 'scripts/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // Node types are compared as strings, so that the enum need not be loaded at run time.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
      'no-restricted-syntax': ['error', MEMO_IN_FUNCTION, CLAIM_OF_SAFETY],
      // pattern-hygiene/no-lost-this does this job.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  {
    files: [`${CORE}/patterns/**`],
    plugins: { own: { rules: { 'no-text-verdict': noTextVerdict } } },
    rules: { 'own/no-text-verdict': 'error' },
  },
  {
    files: [`${CORE}/proof/judge.ts`],
    rules: { 'no-restricted-syntax': ['error', MEMO_IN_FUNCTION] },
  },
  {
    // The rule calls a cast needless where `tsc` finds the union of all nodes too large without it.
    files: [`${CORE}/syntax/source-file.ts`],
    rules: { '@typescript-eslint/no-unnecessary-type-assertion': 'off' },
  },
  LAYERS.map((layer) =>
    forbid(
      layer,
      LAYERS.filter((other) => other !== layer && !MAY_IMPORT[layer].includes(other)),
    ),
  ),
  FAMILIES.map((family) =>
    forbid(`patterns/${family}`, ['engine', ...FAMILIES.filter((other) => other !== family)]),
  ),
  {
    // The fixtures hold the bugs on purpose, in the style of their day.
    files: ['fixtures/**'],
    languageOptions: { sourceType: 'commonjs' },
    rules: {
      ...Object.fromEntries(
        Object.keys(patternHygiene.configs.recommended.rules).map((rule) => [rule, 'off']),
      ),
      '@typescript-eslint/no-require-imports': 'off',
      '@typescript-eslint/no-this-alias': 'off',
    },
  },
);
