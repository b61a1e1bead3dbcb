import type { Edit } from '../../edits/edit.ts';
import { addToExports, exportStatementFor, replacementsOfExports } from '../../edits/exports.ts';
import { addImport, addRequire, insertFirstStatement, isInTimeFor } from '../../edits/imports.ts';
import { insertStatementAfter, insertStatementBefore } from '../../edits/statements.ts';
import {
  filesReachedFrom,
  isLoadedAfter,
  loadsBetween,
  loadsOf,
} from '../../project/import-graph.ts';
import { moduleStyleOf, specifierFor, type ModuleStyle } from '../../project/module-style.ts';
import { manifestFor } from '../../project/package.ts';
import { isEs5, isEsModule, isStrict, isTypeScript } from '../../syntax/dialect.ts';
import { closest, enclosingFunction, type Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import type { Binding } from './definition.ts';
import { holdsOnlyFunctions, isInert } from './inert-files.ts';
import type { Move } from './move.ts';

/** How the file that holds the function gives it to `users`, the other files that call it. */
export function offerFunction(
  name: string,
  users: readonly SourceFile[],
  leavesWrapper: boolean,
  move: Move,
): { binding: Binding; edits: Edit[] } {
  const { extension, source, pkg, obstacles } = move;
  const style = users.length > 0 ? moduleStyleOf(source, pkg) : undefined;
  const file = pkg.nameOf(source.path);
  const outermost =
    closest(extension.statement, ({ parent }) => parent === source.program) ?? extension.statement;
  const binding = { name, isAssigned: leavesWrapper, prefix: '', sequel: undefined };
  const prefix = style === 'esm' ? 'export ' : '';
  const edits = leavesWrapper
    ? [
        insertStatementBefore(
          outermost,
          `${prefix}${isEs5(source) && !prefix ? 'var' : 'let'} ${name}`,
        ),
      ]
    : [];
  if (leavesWrapper && isTypeScript(source))
    obstacles.refuse(`\`${extension.name}\` is called outside the function that adds it`);
  if (
    style === 'esm' &&
    !isEsModule(source) &&
    !pkg.manifest?.isModule &&
    !mayBecomeModule(source)
  ) {
    obstacles.assume(
      `${file} does the same as a module, where it is strict and its variables are its own`,
    );
  }
  if (style !== 'commonjs')
    return { binding: { ...binding, prefix: leavesWrapper ? '' : prefix }, edits };

  if (isTypeScript(source))
    obstacles.refuse(
      `${file} exports in the way of CommonJS, where TypeScript would lose the function's type`,
    );
  const reached = filesReachedFrom(source, pkg);
  const inCycle = users.find((user) => reached?.has(user) ?? true);
  const replacesExports = replacementsOfExports(source).length > 0;
  if (inCycle && (replacesExports || leavesWrapper)) obstacles.refuse(cycleWith(inCycle, move));
  const statement = exportStatementFor(name, source);
  if (replacesExports) {
    const added = addToExports(source, name);
    const isTooEarly = leavesWrapper && added && added.range[0] < outermost.range[1];
    if (!added || isTooEarly)
      obstacles.refuse(`the \`module.exports\` of ${file} cannot take another name`);
    return { binding, edits: added ? [...edits, added] : edits };
  }
  // A file that is required back while this one loads sees only what is exported by then. The function is hoisted.
  if (inCycle) return { binding, edits: [insertFirstStatement(source, statement)] };
  return leavesWrapper
    ? { binding, edits: [...edits, insertStatementAfter(outermost, statement)] }
    : { binding: { ...binding, sequel: statement }, edits };
}

function cycleWith(user: SourceFile, { source, pkg }: Move): string {
  return `${pkg.nameOf(user.path)} would import ${pkg.nameOf(source.path)} in a cycle that changes how they load`;
}

function mayBecomeModule(source: SourceFile): boolean {
  const declaresGlobals = source.program.body.some(({ type }) =>
    /^(?:Variable|Function|Class|TSEnum|TSTypeAlias)Declaration$/.test(type),
  );
  const declaresTypes = source.program.body.some(
    (each) => each.type === 'TSInterfaceDeclaration' && each.body.body.length > 1,
  );
  // A bundler and Node keep a file's variables to it in any case; TypeScript does not.
  return isTypeScript(source)
    ? !declaresGlobals && !declaresTypes
    : isStrict(source.program) || isInert(source);
}

/** The edit that gives `user` the function under the name `local`. Scripts need none. */
export function takeFunction(
  user: SourceFile,
  uses: readonly Node[],
  names: { name: string; local: string },
  move: Move,
): Edit[] {
  const { source, pkg, obstacles } = move;
  const [home, file] = [pkg.nameOf(source.path), pkg.nameOf(user.path)];
  const given = moduleStyleOf(source, pkg);
  const style = styleOfUser(user, given, move);
  if (given === 'script') {
    if (style !== 'script')
      obstacles.refuse(`${file} is a module, and nothing shows how it could import ${home}`);
    obstacles.assume(`${home} and ${file} are scripts that share one global scope`);
    return [];
  }
  const mayTake =
    style === 'esm' || (style === 'commonjs' && given === 'commonjs' && !isTypeScript(user));
  if (!mayTake)
    obstacles.refuse(
      `${file} is no ${given === 'esm' ? 'ES ' : ''}module, and cannot import ${home}`,
    );
  if (isTypeScript(user) !== isTypeScript(source))
    obstacles.assume(
      `the build lets ${file} import ${home}, though only one of them is TypeScript`,
    );
  if (manifestFor(user.path)?.root !== pkg.manifest?.root)
    obstacles.assume(`${file}, which has a package.json of its own, may import ${home}`);

  const loads = loadsBetween(user, source.path, pkg);
  const existing = loads.find(
    (load) =>
      isInTimeFor(load, uses, user) &&
      (load.node.type === 'CallExpression') === (style === 'commonjs'),
  );
  if (!existing) weighNewImport(user, move);
  const wanted = {
    ...names,
    existing,
    specifier: loads[0]?.specifier ?? specifierFor(source.path, user, style),
  };
  return [style === 'esm' ? addImport(user, wanted) : addRequire(user, wanted)];
}

/** A file with no sign of a module that something imports follows the file that it takes from. */
function styleOfUser(user: SourceFile, given: ModuleStyle, { pkg }: Move): ModuleStyle {
  const style = moduleStyleOf(user, pkg);
  return style === 'esm' &&
    !isEsModule(user) &&
    !isTypeScript(user) &&
    !pkg.manifest?.isModule &&
    given === 'commonjs'
    ? given
    : style;
}

/** A new import must not run the file earlier than it ran, unless that cannot show. */
function weighNewImport(user: SourceFile, move: Move): void {
  const { source, pkg, obstacles } = move;
  const [home, file] = [pkg.nameOf(source.path), pkg.nameOf(user.path)];
  const reached = filesReachedFrom(source, pkg);
  const isCyclic = reached?.has(user) ?? true;
  // `if (isBrowser) require('./dom')` may keep the file from where it cannot load.
  const isAlwaysLoaded = loadsOf(source, pkg)?.every(({ isCertain }) => isCertain) ?? false;
  const files = [...(reached ?? [])];
  const isHoisted =
    !!reached && moduleStyleOf(source, pkg) === 'esm' && files.every(holdsOnlyFunctions);
  if ((!isCyclic || isHoisted) && isAlwaysLoaded && files.every(isInert)) return;
  const waits = source.nodes('AwaitExpression').some((each) => !enclosingFunction(each));
  const isLater = isLoadedAfter(user, source, pkg);
  if (isCyclic && (waits || !isLater)) obstacles.refuse(cycleWith(user, move));
  if (!isLater || waits) obstacles.assume(`loading ${home} before ${file} changes nothing`);
}
