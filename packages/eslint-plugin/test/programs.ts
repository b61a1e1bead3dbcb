// Lays out, runs and type-checks the small programs that the tests are made of.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { onTestFinished } from 'vitest';

export type Files = Record<string, string>;

const COMPILER = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  types: [],
  skipLibCheck: true,
};

/** Takes the common indentation off a template that starts with a line break. */
export function dedent(text: string) {
  if (!text.startsWith('\n')) return text;
  const indent = Math.min(...[...text.matchAll(/^ *(?=[^\s])/gm)].map(([spaces]) => spaces.length));
  return `${text
    .slice(1)
    .replace(new RegExp(`^ {1,${Math.max(indent, 1)}}`, 'gm'), indent > 0 ? '' : '$&')
    .trimEnd()}\n`;
}

/** Writes the files to a new private package, which is removed when the test ends. */
export function layOut(files: Files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pattern-hygiene-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries({ 'package.json': '{ "private": true }', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** What the last of the files prints when it is run, then `throws` and the error's name if it fails. */
export function run(files: Files) {
  const compiled = Object.entries(files).map(([name, text]) =>
    name.endsWith('.ts')
      ? [
          name.replace(/ts$/, 'js'),
          ts.transpileModule(text, { compilerOptions: COMPILER }).outputText,
        ]
      : [name, text],
  );
  const [entry] = compiled.at(-1);
  const { status, stdout, stderr } = spawnSync(process.execPath, [entry], {
    cwd: layOut(Object.fromEntries(compiled)),
    encoding: 'utf8',
  });
  return (
    status === 0
      ? stdout
      : `${stdout}throws ${/\b\w*Error\b(?=[:\s[])/.exec(stderr.split('^\n').at(-1))?.[0]}`
  ).trim();
}

const libraries = new Map();

/** The type errors in the TypeScript files, under `strict`. */
export function typeErrors(files: Files) {
  const names = Object.keys(files).filter((name) => /\.ts$/.test(name));
  if (names.length === 0) return [];
  const folder = layOut(files);
  const host = ts.createCompilerHost(COMPILER);
  const getSourceFile = (path, ...rest) => {
    if (path.startsWith(folder) || !libraries.has(path))
      libraries.set(path, host.getSourceFile(path, ...rest));
    return libraries.get(path);
  };
  const program = ts.createProgram(
    names.map((name) => join(folder, name)),
    COMPILER,
    { ...host, getSourceFile },
  );
  const sources = program.getRootFileNames().map((path) => program.getSourceFile(path));
  return sources
    .flatMap((source) => program.getSemanticDiagnostics(source))
    .map((each) => ts.flattenDiagnosticMessageText(each.messageText, ' '));
}
