import { models } from '../../models/lookup.ts';
import { builtinModuleOf } from '../../models/platform.ts';
import { manifestFor } from '../../project/manifest.ts';
import { isEsModule } from '../../syntax/dialect.ts';
import { exportsOf, moduleNameOf } from '../../syntax/exports.ts';
import type { NodeOf } from '../../syntax/nodes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import {
  ANYTHING,
  builtin,
  external,
  moduleValue,
  namespaceValue,
  union,
  type Possible,
} from '../value.ts';
import { freeNamesIn } from '../../syntax/free-names.ts';
import { accessesOfKey } from '../../syntax/reads.ts';
import type { Values } from './values.ts';

export type ImportNode = NodeOf<
  | 'ImportSpecifier'
  | 'ImportDefaultSpecifier'
  | 'ImportNamespaceSpecifier'
  | 'TSImportEqualsDeclaration'
>;

/** What `require(specifier)` or `import * as` gives to `importer`. */
export function valuesOfModule(importer: SourceFile, specifier: string, values: Values): Possible {
  const path = builtinModuleOf(specifier);
  if (path !== undefined) return [builtin(path)];
  const isRead = values.flow.readsInstalled && !models().isLibrary(`module:${specifier}`);
  const source =
    values.project.import(importer, specifier) ??
    (isRead && values.reach !== 'file'
      ? values.project.importInstalled(importer, specifier)
      : undefined);
  if (!source) return specifier.startsWith('.') ? ANYTHING : [external(`module:${specifier}`)];
  const [assignment] = source.nodes('TSExportAssignment');
  if (assignment) return values.possible(assignment.expression);
  return isEsModule(source) && !isHalfConverted(source)
    ? [namespaceValue(source)]
    : exportsOfCommonJs(source, values);
}

/** A compiler lets a file have `import` statements and still assign to `exports`. */
function isHalfConverted(source: SourceFile): boolean {
  const { named, stars } = exportsOf(source);
  return (
    named.size + stars.length === 0 &&
    (accessesOfKey(source, 'exports').length > 0 || freeNamesIn(source, 'exports').length > 0)
  );
}

export function exportsOfCommonJs(source: SourceFile, values: Values): Possible {
  return values.member([moduleValue(source)], 'exports');
}

export function valuesOfImport(node: ImportNode, values: Values): Possible {
  if (node.type === 'TSImportEqualsDeclaration') {
    const reference = node.moduleReference;
    return reference.type === 'TSExternalModuleReference'
      ? valuesOfModule(sourceOf(node), reference.expression.value, values)
      : ANYTHING;
  }
  if (node.parent.type !== 'ImportDeclaration') return ANYTHING;
  const name =
    node.type === 'ImportSpecifier'
      ? moduleNameOf(node.imported)
      : node.type === 'ImportDefaultSpecifier'
        ? 'default'
        : '*';
  return imported(sourceOf(node), node.parent.source.value, name, values);
}

function imported(importer: SourceFile, specifier: string, name: string, values: Values): Possible {
  const modules = valuesOfModule(importer, specifier, values);
  if (name === '*') return modules;
  if (name !== 'default') return values.member(modules, name);
  // Node takes no notice of `__esModule`, and for such an importer neither do the bundlers.
  const isCommonJs = modules.every(({ kind }) => kind === 'exports');
  return isCommonJs && isModuleToNode(importer) ? modules : defaultExportOf(modules, values);
}

function isModuleToNode({ path }: SourceFile): boolean {
  return /\.m[jt]s$/i.test(path) || manifestFor(path)?.isModule === true;
}

/** A CommonJS module is its own default export, unless it was compiled from an ES module. */
export function defaultExportOf(modules: Possible, values: Values): Possible {
  return union(
    modules.map((each) => {
      const hasOwn =
        each.kind === 'namespace' ||
        (each.kind === 'exports' && values.members(each, '__esModule').length > 0);
      return hasOwn ? values.member([each], 'default') : [each];
    }),
  );
}

/** What `export` statements, compiled or not, give under `name`. Nothing when they give no such name. */
export function valuesOfExport(
  source: SourceFile,
  name: string,
  values: Values,
): Possible | undefined {
  const found = exportsOf(source).named.get(name);
  if (found)
    return found.kind === 'local'
      ? values.possible(found.node)
      : imported(source, found.specifier, found.name, values);
  for (const specifier of name === 'default' ? [] : values.project.starsExporting(source, name)) {
    const holder = valuesOfModule(source, specifier, values).find(
      (each) => values.members(each, name).length > 0,
    );
    if (holder) return values.member([holder], name);
  }
  return undefined;
}
