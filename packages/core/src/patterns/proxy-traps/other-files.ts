import { isSourcePath } from '../../project/package.ts';
import { resolveImports, specifiersIn } from '../../project/resolve.ts';
import {
  functionsIn,
  nameOf,
  parameterAt,
  parametersOf,
  variableHolding,
} from '../../syntax/functions.ts';
import { accessOn, keyOf } from '../../syntax/keys.ts';
import { closest, isFunction, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { readsOf } from '../../syntax/scopes.ts';
import { textOf, type SourceFile } from '../../syntax/source-file.ts';
import type { Values } from '../../flow/backward/values.ts';
import { isTrapName, TRAPS } from './traps.ts';

/** No question parses more files than this. */
const MOST_FILES = 40;

const EXPORTS = /\bexports?\b/;

/** The other files of the package that match `pattern` and may use what the file under analysis exports. */
export function otherFilesMatching(pattern: RegExp, values: Values): SourceFile[] {
  if (!EXPORTS.test(values.entry.text)) return [];
  const pkg = values.package;
  // A bundle of the package holds a copy of the file, and loads nothing.
  const loadsOwnCode = (path: string): boolean =>
    resolveImports(path, specifiersIn(pkg.textOf(path))).length > 0;
  const paths = pkg
    .pathsMatching(pattern)
    .filter((path) => path !== values.entry.path && isSourcePath(path) && loadsOwnCode(path));
  return paths.slice(0, MOST_FILES).flatMap((path) => values.project.load(path) ?? []);
}

/** True when code that we cannot see may import from the package. */
export function isPublished(values: Values): boolean {
  return values.package.manifest?.isPrivate !== true;
}

/** A cheap test that spares a file of `set(x, y, z)` methods the search of its package. */
function looksLikeTrap(fn: FunctionNode): boolean {
  const name = nameOf(fn);
  if (!isTrapName(name)) return !!name?.endsWith('Trap') && parametersOf(fn).length > 1;
  const holder = fn.parent.type === 'Property' ? fn.parent.parent : undefined;
  if (holder && !isExported(holder)) return false;
  const isAllTraps =
    holder?.type === 'ObjectExpression' &&
    holder.properties.every((each) => each.type === 'SpreadElement' || isTrapName(keyOf(each)));
  const { roles, context } = TRAPS[name];
  if (isAllTraps && parametersOf(fn).length >= roles.length - (context ? 1 : 0)) return true;
  const [target, key] = [parameterAt(fn, 0), parameterAt(fn, 1)];
  const isIndexedByKey = (use: Node): boolean =>
    !!key && readsOf(key).some((read) => read === accessOn(use)?.property);
  return (
    textOf(fn).includes(`Reflect.${name}`) ||
    (textOf(fn).includes('[') && !!target && readsOf(target).some(isIndexedByKey))
  );
}

/** True when the file may hold a handler that another file gives to a proxy. */
export function mayExportHandler(source: SourceFile): boolean {
  return EXPORTS.test(source.text) && functionsIn(source).some(looksLikeTrap);
}

/** True when `node`, the variable that holds it, or a factory that returns it, is exported. */
export function isExported(node: Node, seen = new Set<Node>()): boolean {
  if (seen.has(node)) return false;
  seen.add(node);
  const isInExport = (use: Node): boolean => {
    const holder = closest(
      use,
      (each) =>
        !/^(?:VariableDeclarat\w+|Property|ObjectExpression|ExportSpecifier|TS\w+Expression)$/.test(
          each.type,
        ),
    );
    if (holder?.type === 'AssignmentExpression') return EXPORTS.test(textOf(holder.left));
    const factory = holder?.type === 'ReturnStatement' ? closest(holder, isFunction) : holder;
    return isFunction(factory) ? isExported(factory, seen) : !!holder?.type.startsWith('Export');
  };
  const variable = variableHolding(node);
  return [node, ...(variable ? readsOf(variable) : [])].some(isInExport);
}
