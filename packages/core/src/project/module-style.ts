import { dirname, extname, relative, sep } from 'node:path';
import { isEsModule, isTypeScript } from '../syntax/dialect.ts';
import { dottedNameOf } from '../syntax/keys.ts';
import { loadsIn } from '../syntax/loads.ts';
import { memo } from '../syntax/memo.ts';
import { sourceOf, type SourceFile } from '../syntax/source-file.ts';
import { manifestFor } from './manifest.ts';
import type { Project } from './project.ts';
import { isRelative } from './specifiers.ts';

export type ModuleStyle = 'esm' | 'commonjs' | 'script';

/** How `source` shares names with other files. One that shows no style takes it from its package, or from what loads it. */
export function moduleStyleOf(source: SourceFile, project: Project): ModuleStyle {
  if (isEsModule(source)) return 'esm';
  if (project.pagesOf(source).length > 0) return 'script';
  if (/\.cjs$/i.test(source.path) || usesCommonJs(source)) return 'commonjs';
  if (manifestFor(source.path)?.isModule) return 'esm';
  const { loads } = project.loadsOf(source);
  if (loads.length === 0) return 'script';
  // Node reads a `.js` file as CommonJS even for an `.mjs`; an `import` in a `.js` file is a bundler's.
  const isBundled = loads.every(
    ({ node }) => node.type === 'ImportDeclaration' && !/\.mjs$/i.test(sourceOf(node).path),
  );
  return isBundled || isTypeScript(source) ? 'esm' : 'commonjs';
}

const usesCommonJs = memo((source: SourceFile): boolean => {
  return (
    source.nodes('TSExportAssignment').length > 0 ||
    loadsIn(source).some(({ node }) => node.type !== 'ImportExpression') ||
    source
      .nodes('MemberExpression')
      .some((access) => /^(?:module\.exports$|exports\.)/.test(dottedNameOf(access) ?? ''))
  );
});

/** How `importer` would name the file at `path`: with the kind of ending that its other imports have, or that Node needs. */
export function specifierFor(
  path: string,
  importer: SourceFile,
  style: ModuleStyle,
  project: Project,
): string {
  const plain = relative(dirname(importer.path), path)
    .replaceAll(sep, '/')
    .replace(/^(?!\.\.\/)/, './');
  const isNodeEsm =
    style === 'esm' &&
    (/\.m[jt]s$/.test(importer.path) || manifestFor(importer.path)?.isModule === true);
  // To Node, what is imported is a URL.
  const full = isNodeEsm ? plain.replace(/[%#?\\\t\n\r]/g, encodeURIComponent) : plain;
  // Only an import of code shows whether code needs its ending.
  const endings = loadsIn(importer)
    .filter(({ specifier }) => isRelative(specifier))
    .filter(({ specifier }) => /\.[cm]?[jt]sx?$/.test(project.resolve(importer, specifier) ?? ''))
    .map(({ specifier }) => extname(specifier.replace(/[?#].*/s, '')));
  if (endings.some((each) => /^\.[cm]?tsx?$/.test(each))) return full;
  const compiled = full.replace(/\.([cm]?)tsx?$/, '.$1js');
  const showsEndings =
    endings.length > 0 ? endings.some((each) => /^\.[cm]?jsx?$/.test(each)) : isNodeEsm;
  const short = compiled.replace(/\.jsx?$/, '');
  const way = style === 'esm' ? 'import' : 'require';
  return showsEndings || project.resolve(importer, short, way) !== path ? compiled : short;
}
