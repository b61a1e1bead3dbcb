// What a file seems to load, by its text. It chooses which files to parse, so it errs towards too many.

const SPECIFIERS =
  /\b(?:from|import|(?:require|import)\s*\()\s*(?:\/\*.{0,200}?\*\/\s*)*['"`]([^'"`\n]+)['"`]/g;

export function specifiersIn(text: string): string[] {
  return Array.from(text.matchAll(SPECIFIERS), (match) => match[1] ?? '');
}

/** Those that are loaded otherwise than by a list of names, as in `import { a } from`. */
export function wholeSpecifiersIn(text: string): string[] {
  const isListed = ({ 0: load, index }: RegExpExecArray): boolean =>
    load.startsWith('from') && /\}\s*$/.test(text.slice(Math.max(0, index - 20), index));
  return [...text.matchAll(SPECIFIERS)].flatMap((match) =>
    isListed(match) ? [] : (match[1] ?? []),
  );
}

/** `require('./plugins/' + name)`, `` import(`./pages/${id}.js`) ``, and the bundlers' globs. */
const COMPUTED = [
  /\b(?:require|import)\s*\(\s*['"`](\.\.?\/(?:[\w.-]+\/)*)[\w.-]*(?:['"]\s*\+|\$\{)/g,
  /\b(?:require\.context|import\.meta\.glob\w*)\s*\(\s*\[?\s*['"`](\.[\w./-]*)/g,
];

/** The folders, as relative paths, from which `text` loads files whose names it works out. */
export function loadedFoldersIn(text: string): string[] {
  return COMPUTED.flatMap((pattern) =>
    Array.from(text.matchAll(pattern), (match) => match[1] ?? ''),
  );
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

/** `@scope/name` for `@scope/name/sub/path`. */
export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}
