import { basename, extname } from 'node:path';

/**
 * - `page`: HTML, or a server's template that makes HTML.
 * - `foreign`: code in a language that we do not parse.
 * - `extension`: the manifest of a browser's extension, which holds no code but lists scripts.
 * - `executable`: a file without an ending, which is code when its first line says so.
 */
export type FileKind = 'script' | 'component' | 'page' | 'foreign' | 'extension' | 'executable';

const ENDINGS: Record<Exclude<FileKind, 'extension' | 'executable'>, string> = {
  script: 'js jsx mjs cjs ts tsx mts cts',
  component: 'vue svelte astro',
  page:
    'html htm xhtml shtml hta php phtml ctp inc erb rhtml ejs ect eta jinja jinja2 j2 njk nunjucks ' +
    'twig liquid hbs handlebars mustache tpl tmpl gohtml jsp jspf gsp ftl vm asp aspx ascx ' +
    'master cshtml vbhtml razor eex heex leex cfm',
  foreign: 'coffee litcoffee cjsx es6 jsm gjs gts marko riot pug jade haml slim',
};

const KINDS = new Map(
  Object.entries(ENDINGS).flatMap(([kind, endings]) =>
    endings.split(' ').map((ending) => [`.${ending}`, kind as FileKind]),
  ),
);

export const SOURCE_EXTENSIONS: readonly string[] = ENDINGS.script
  .split(' ')
  .map((ending) => `.${ending}`);

/** Nothing for a file that holds no code: prose, styles, data, declarations of types. */
export function kindOf(path: string): FileKind | undefined {
  const name = basename(path);
  // macOS keeps the attributes of `a.js` in a binary `._a.js`.
  if (name.startsWith('._') || isDeclarationFile(name)) return undefined;
  if (/^manifest(?:[.-]\w+)?\.json$/.test(name)) return 'extension';
  return name.includes('.') ? KINDS.get(extname(name).toLowerCase()) : 'executable';
}

export function isDeclarationFile(path: string): boolean {
  return /\.d\.(?:[cm]?ts|\w+\.ts)$/i.test(path);
}

/** A file that a program may read at run time. The tools' own settings are none. */
export function isData(path: string): boolean {
  const name = basename(path);
  return (
    /\.(?:json[5c]?|ya?ml|toml|ini|csv|xml|xul|svg|properties)$/i.test(name) &&
    !/^(?:\.|(?:package|bower|composer|[jt]sconfig|pattern-hygiene)\b)/.test(name)
  );
}

export function isNodeExecutable(text: string): boolean {
  return /^#!.*\b(?:node|nodejs|bun|deno)\b/.test(text);
}

/** True for a file whose code lies between markup. */
export function isEmbedding(path: string): boolean {
  const kind = kindOf(path);
  return kind === 'page' || kind === 'component';
}
