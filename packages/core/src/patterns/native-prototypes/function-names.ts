import { ownBuiltinMember } from '../../models/platform.ts';
import { firstFreeName, isVariableName } from '../../edits/names.ts';
import { moduleStyleOf } from '../../project/module-style.ts';
import { exportsOf } from '../../syntax/exports.ts';
import { dottedNameOf, keyOf } from '../../syntax/keys.ts';
import type { Node } from '../../syntax/nodes.ts';
import { isKey } from '../../syntax/receivers.ts';
import { variableOf } from '../../syntax/scopes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { isWithin, type Move } from './move.ts';

const OF_COMMONJS = /^(?:require|module|exports|__dirname|__filename)$/;

/** The extension's own name where that is free, and else `arrayLast`. `sources` are the files that hold the name. */
export function nameForFunction(sources: readonly SourceFile[], move: Move): string {
  const { extension, source, pkg } = move;
  // A script's function is a global, and must not replace the page's or another script's.
  const isGlobal = moduleStyleOf(source, pkg) === 'script';
  const neighbours = isGlobal
    ? sources.filter((each) => moduleStyleOf(each, pkg) === 'script')
    : [];
  const isFreeGlobally = (name: string): boolean =>
    !ownBuiltinMember('globalThis', name) &&
    (name === extension.name
      ? neighbours.every((each) => isFreeIn(each, name, move))
      : pkg.pathsContaining(name).length === 0);
  return firstFreeName(
    wishesFor(move),
    (name) =>
      isFreeIn(source, name, move) &&
      !isExported(name, source) &&
      (!isGlobal || isFreeGlobally(name)),
  );
}

/** What a file that imports the function calls it. */
export function localNameIn(user: SourceFile, name: string, move: Move): string {
  return firstFreeName([name, ...wishesFor(move)], (each) => isFreeIn(user, each, move));
}

function wishesFor({ extension: { type, name } }: Move): [string, ...string[]] {
  const prefix = type
    .replace(/^.*\./, '')
    .replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase());
  return [name, prefix + name.charAt(0).toUpperCase() + name.slice(1)];
}

function isFreeIn(
  source: SourceFile,
  name: string,
  { extension: { fn, declaration, write } }: Move,
): boolean {
  if (!isVariableName(name) || OF_COMMONJS.test(name)) return false;
  // The names that the function has now go away with it.
  const held =
    declaration && write.value?.type === 'Identifier' ? variableOf(write.value) : undefined;
  const isOwn = (each: Node): boolean =>
    each === fn.id ||
    (each.type === 'Identifier' &&
      !!declaration &&
      (isWithin(write.site, each) || each === held?.identifiers[0]));
  const clashes = source
    .nodes('Identifier')
    .some((each) => each.name === name && !isKey(each) && !isOwn(each));
  return (
    !clashes &&
    !source
      .nodes('JSXIdentifier')
      .some((each) => each.name === name && each.parent.type !== 'JSXAttribute')
  );
}

function isExported(name: string, source: SourceFile): boolean {
  const isOnExports = source
    .nodes('MemberExpression')
    .some(
      (each) => keyOf(each) === name && /(?:^|\.)exports$/.test(dottedNameOf(each.object) ?? ''),
    );
  const isListed = source.nodes('Property').some((each) => {
    const holder = each.parent.parent;
    return (
      keyOf(each) === name &&
      holder.type === 'AssignmentExpression' &&
      dottedNameOf(holder.left) === 'module.exports'
    );
  });
  return exportsOf(source).named.has(name) || isOnExports || isListed;
}
