// The gate of no-missing-new, which meets every call. It rules out nearly all of them by name.
import { isCapitalised, worksWithoutNew } from '../../models/construction.ts';
import { mayExportConstructor, mayImportConstructorNamed } from '../../project/outlines.ts';
import { specifierOfRequire } from '../../syntax/exports.ts';
import { nameOf } from '../../syntax/functions.ts';
import { importedNamesIn } from '../../syntax/imported-names.ts';
import { keyOf } from '../../syntax/keys.ts';
import { cached, memo } from '../../syntax/memo.ts';
import { isCall, isFunction, type Node } from '../../syntax/nodes.ts';
import { accessesOfKey } from '../../syntax/reads.ts';

import { hasWithin, type SourceFile } from '../../syntax/source-file.ts';

function lastNameOf(node: Node): string | undefined {
  return node.type === 'Identifier' ? node.name : keyOf(node);
}

/** The names of classes, of what has a prototype, of plain functions that use `this`, and their aliases. */
function ownNamesIn(source: SourceFile): Set<string | undefined> {
  const receivers = source.nodes('ThisExpression');
  const functions = [
    ...source.nodes('FunctionDeclaration'),
    ...source
      .nodes('FunctionExpression')
      .filter(({ parent }) => parent.type === 'VariableDeclarator'),
  ];
  const names = new Set([
    ...[...source.nodes('ClassDeclaration'), ...source.nodes('ClassExpression')].map(nameOf),
    ...functions.filter((fn) => hasWithin(fn, receivers)).map(nameOf),
    ...accessesOfKey(source, 'prototype').map(({ object }) => lastNameOf(object)),
  ]);
  for (const { id, init } of source.nodes('VariableDeclarator')) {
    const name = init?.type === 'Identifier' ? init.name : undefined;
    if (name !== undefined && (names.has(name) || isCapitalised(name))) names.add(lastNameOf(id));
  }
  names.delete(undefined);
  return names;
}

/** False for an expression that, by its name, is no constructor. */
export const constructorTestIn = memo((source: SourceFile): ((node: Node) => boolean) => {
  const own = ownNamesIn(source);
  const imports = importedNamesIn(source);
  // Functions that are not among `own`, and what an imported function makes of one.
  const plainNames = (): Set<string | undefined> =>
    new Set([
      ...source.nodes('FunctionDeclaration').map(nameOf),
      ...source.nodes('VariableDeclarator').flatMap(({ id, init }) => {
        const isWrapped =
          isCall(init) &&
          isFunction(init.arguments[0]) &&
          imports.has(lastNameOf(init.callee) ?? '');
        return isWrapped || isFunction(init) ? lastNameOf(id) : [];
      }),
    ]);
  let plain: Set<string | undefined> | undefined;
  const isImported = cached((local: string): boolean => {
    const imported = imports.get(local);
    if (!imported)
      return (
        isCapitalised(local) && !worksWithoutNew(local) && !(plain ??= plainNames()).has(local)
      );
    return (
      mayExportConstructor(source, imported.specifier, imported.name) ||
      (isCapitalised(imported.name) && mayImportConstructorNamed(source, imported.name))
    );
  });
  const isInNamespace = (object: Node, key: string): boolean => {
    if (object.type === 'CallExpression') return specifierOfRequire(object) !== undefined;
    const isImport = object.type === 'Identifier' && imports.has(object.name);
    return !isImport || mayImportConstructorNamed(source, key);
  };
  return (node) => {
    if (node.type === 'Identifier') return own.has(node.name) || isImported(node.name);
    if (node.type !== 'MemberExpression') return specifierOfRequire(node) !== undefined;
    const key = keyOf(node);
    if (key === undefined) return false;
    return own.has(key) || (isCapitalised(key) && isInNamespace(node.object, key));
  };
});
