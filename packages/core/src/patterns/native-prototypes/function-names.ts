import { firstFreeName, isVariableName, prefixedName } from '../../edits/names.ts';
import { isHiddenInHandlers } from '../../models/natives.ts';
import { ownBuiltinMember } from '../../models/platform.ts';
import { moduleStyleOf } from '../../project/module-style.ts';
import { pieceAround } from '../../syntax/embedding.ts';
import { exportsOf } from '../../syntax/exports.ts';
import { dottedNameOf, propertyOf } from '../../syntax/keys.ts';
import type { Node } from '../../syntax/nodes.ts';
import { accessesOfKey } from '../../syntax/reads.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { isWithin, sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { namesSpelled } from '../../syntax/spellings.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { type Move } from './move.ts';
import type { Use } from './uses.ts';

const OF_COMMONJS = new Set(['require', 'module', 'exports', '__dirname', '__filename']);
const GLOBAL_OBJECTS = new Set<string | undefined>([
  'window',
  'self',
  'globalThis',
  'top',
  'parent',
]);

/** The extension's own name where that is free, and else `arrayLast`. `sources` are the files that hold the name. */
export function nameForFunction(
  sources: readonly SourceFile[],
  uses: readonly Use[],
  move: Move,
): string {
  const { extension, source, project } = move;
  const isGlobal = moduleStyleOf(source, project) === 'script';
  const isInHandler = uses.some(({ access }) => {
    const { embedding } = sourceOf(access);
    return embedding && pieceAround(embedding, access.range)?.kind === 'handler';
  });
  const isUnheardOf = (name: string): boolean => {
    const { sources: others, unread } = project.filesMentioning(name);
    return others.length === 0 && unread.every(({ why }) => why === 'budget');
  };
  // A script's function is a global, and must not replace the page's or another script's.
  const isFreeGlobally = (name: string): boolean => {
    if (ownBuiltinMember('globalThis', name) || (isInHandler && isHiddenInHandlers(name)))
      return false;
    if (name !== extension.name) return isUnheardOf(name);
    return sources
      .filter((each) => moduleStyleOf(each, project) === 'script')
      .every((each) => isFreeIn(each, name, move) && !isOnGlobalObject(name, each));
  };
  // Two `export *` that bring one name cancel each other.
  const isPassedOn =
    uses.some(({ access }) => sourceOf(access) !== source) &&
    project.loadsOf(source).loads.some(({ node }) => node.type === 'ExportAllDeclaration');
  return firstFreeName(
    wishesFor(move),
    (name) =>
      isFreeIn(source, name, move) &&
      !isTakenInExports(name, source) &&
      (isGlobal ? isFreeGlobally(name) : !isPassedOn || isUnheardOf(name)),
  );
}

/** What a file that imports the function calls it. */
export function localNameIn(user: SourceFile, name: string, move: Move): string {
  return firstFreeName([name, ...wishesFor(move)], (each) => isFreeIn(user, each, move));
}

function wishesFor({ extension: { type, name } }: Move): [string, ...string[]] {
  return [name, prefixedName(type, name)];
}

function isFreeIn(
  source: SourceFile,
  name: string,
  { extension: { fn, declaration, write } }: Move,
): boolean {
  // The names that the function has now go away with it.
  const held = declaration && variableOf(write.value);
  const isOwn = (each: Node): boolean =>
    each === fn.id ||
    (!!declaration && (isWithin(write.site, each) || each === held?.identifiers[0]));
  return isVariableName(name) && !OF_COMMONJS.has(name) && namesSpelled(source, name).every(isOwn);
}

function isOnGlobalObject(name: string, source: SourceFile): boolean {
  return accessesOfKey(source, name).some(({ object }) => GLOBAL_OBJECTS.has(dottedNameOf(object)));
}

function isTakenInExports(name: string, source: SourceFile): boolean {
  const isOnExports = accessesOfKey(source, name).some(
    ({ object }) => dottedNameOf(object)?.split('.').at(-1) === 'exports',
  );
  const isListed = accessesOfKey(source, 'exports')
    .map(parentOf)
    .some((each) => each?.type === 'AssignmentExpression' && propertyOf(each.right, name));
  return exportsOf(source).named.has(name) || isOnExports || isListed;
}
