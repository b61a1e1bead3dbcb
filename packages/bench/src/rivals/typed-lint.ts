// Other people's rules, with their default options and with type information.
import { join } from 'node:path';
import { Linter } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import type { Source } from '../corpus/sources.ts';
import { EVERY_SOURCE, reportOf, type Report } from '../lint.ts';

export const RIVALS = {
  'unbound-method': '@typescript-eslint/unbound-method',
  'no-extend-native': 'no-extend-native',
};

const COMPILER: ts.CompilerOptions = {
  allowJs: true,
  jsx: ts.JsxEmit.Preserve,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  experimentalDecorators: true,
  types: [],
};

/** Lints one package's files, or mutants of them. Like ours, the rules see the package without its dependencies. */
export class TypedLinter {
  readonly #paths: readonly string[];
  readonly #rules: readonly string[];
  readonly #host = ts.createCompilerHost(COMPILER, true);
  readonly #trees = new Map<string, ts.SourceFile | undefined>();
  #program: ts.Program;

  constructor(sources: readonly Source[], rules: Record<string, string> = RIVALS) {
    this.#rules = Object.values(rules);
    this.#paths = sources.map(({ root, file }) => join(root, file));
    this.#program = this.#compile();
  }

  lint(source: Source): Report[] {
    const filename = join(source.root, source.file);
    if (this.#program.getSourceFile(filename)?.text !== source.text)
      this.#program = this.#compile(filename, source.text, this.#program);
    const config = {
      files: EVERY_SOURCE,
      plugins: { '@typescript-eslint': tseslint.plugin },
      languageOptions: { parser: tseslint.parser, parserOptions: { programs: [this.#program] } },
      rules: Object.fromEntries(this.#rules.map((rule) => [rule, 'error' as const])),
    };
    const messages = new Linter({ cwd: source.root }).verify(source.text, config, {
      filename,
      allowInlineConfig: false,
    });
    const failure = messages.find(({ ruleId }) => ruleId === null);
    // TypeScript's parser refuses some sloppy scripts. Its rules then report nothing.
    if (failure) console.error(`Skipped ${source.package}/${source.file}: ${failure.message}`);
    return (failure ? [] : messages).map((message) => reportOf(message, source));
  }

  /** The package as it is on disk, but for the one file that has `text`. */
  #compile(changed?: string, text = '', previous?: ts.Program): ts.Program {
    const getSourceFile: ts.CompilerHost['getSourceFile'] = (path, language) => {
      if (path === changed) return ts.createSourceFile(path, text, language, true);
      if (!this.#trees.has(path)) this.#trees.set(path, this.#host.getSourceFile(path, language));
      return this.#trees.get(path);
    };
    return ts.createProgram(this.#paths, COMPILER, { ...this.#host, getSourceFile }, previous);
  }
}
