import { dirname, relative, sep } from 'node:path';
import { isEsModule, isTypeScript } from '../syntax/dialect.ts';
import { dottedNameOf } from '../syntax/keys.ts';
import { loadsIn } from '../syntax/loads.ts';
import { sourceOf, type SourceFile } from '../syntax/source-file.ts';
import { loadsOf } from './import-graph.ts';
import { manifestFor, type Package } from './package.ts';

export type ModuleStyle = 'esm' | 'commonjs' | 'script';

/** How `source` shares names with other files. One that shows no style takes it from its package, or from what loads it. */
export function moduleStyleOf(source: SourceFile, pkg: Package): ModuleStyle {
  if (isEsModule(source)) return 'esm';
  if (/\.cjs$/i.test(source.path) || usesCommonJs(source)) return 'commonjs';
  const loads = loadsOf(source, pkg) ?? [];
  if (manifestFor(source.path)?.isModule) return 'esm';
  if (loads.length === 0) return 'script';
  // Node reads a `.js` file as CommonJS even for an `.mjs`; an `import` in a `.js` file is a bundler's.
  const isBundled = loads.every(
    ({ node }) => node.type === 'ImportDeclaration' && !/\.mjs$/i.test(sourceOf(node).path),
  );
  return isBundled || isTypeScript(source) ? 'esm' : 'commonjs';
}

function usesCommonJs(source: SourceFile): boolean {
  return (
    source.nodes('TSExportAssignment').length > 0 ||
    loadsIn(source).some(({ node }) => node.type !== 'ImportExpression') ||
    source
      .nodes('MemberExpression')
      .some((access) => /^(?:module\.exports$|exports\.)/.test(dottedNameOf(access) ?? ''))
  );
}

/** How `importer` would name the file at `path`: with the kind of ending that its other imports have, or that Node needs. */
export function specifierFor(path: string, importer: SourceFile, style: ModuleStyle): string {
  const full = relative(dirname(importer.path), path)
    .replaceAll(sep, '/')
    .replace(/^(?!\.\.\/)/, './');
  const others = loadsIn(importer).flatMap(({ specifier }) =>
    specifier.startsWith('.') && !/\.(?:json|s?css|svg|vue)$/.test(specifier) ? specifier : [],
  );
  if (others.some((each) => /\.[cm]?tsx?$/.test(each))) return full;
  const compiled = full.replace(/\.([cm]?)tsx?$/, '.$1js');
  const isNodeEsm =
    /\.m[jt]s$/.test(importer.path) || manifestFor(importer.path)?.isModule === true;
  const showsEndings =
    others.length > 0
      ? others.some((each) => /\.[cm]?jsx?$/.test(each))
      : style === 'esm' && isNodeEsm;
  return showsEndings ? compiled : compiled.replace(/\.jsx?$/, '');
}
