// How the other files get the function: by an import, a `require`, or as a global of their page.
import type { Edit } from '../../edits/edit.ts';
import { addToExports, exportStatementFor, replacementsOfExports } from '../../edits/exports.ts';
import { addImport, addRequire, insertFirstStatement, isInTimeFor } from '../../edits/imports.ts';
import { insertStatementAfter, insertStatementBefore } from '../../edits/statements.ts';
import { usesOfKind } from '../../flow/use.ts';
import { loadsBetween } from '../../project/load-order.ts';
import { manifestFor } from '../../project/manifest.ts';
import { moduleStyleOf, specifierFor, type ModuleStyle } from '../../project/module-style.ts';
import { nothingAt, type Obligation } from '../../proof/obligation.ts';
import { isEs5, isEsModule, isTypeScript } from '../../syntax/dialect.ts';
import { isScript, pieceAround } from '../../syntax/embedding.ts';
import { closest, type Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import type { Binding } from './definition.ts';
import { cycleWith, loadsInTime, mayBecomeModule, mayLoad } from './loading.ts';
import { refusedAt, unsafeAt, type Move } from './move.ts';

interface Sharing {
  readonly edits: readonly Edit[];
  readonly obligations: readonly Obligation[];
}

type Offering = Sharing & { readonly binding: Binding };

/** How the file that holds the function gives it to `users`, the other files that call it. */
export function offerFunction(
  name: string,
  users: readonly SourceFile[],
  leavesWrapper: boolean,
  move: Move,
): Offering {
  const { extension, source, project } = move;
  const { at } = extension.write;
  const style = users.length > 0 ? moduleStyleOf(source, project) : undefined;
  const prefix = style === 'esm' ? 'export ' : '';
  const declaration = `${prefix}${isEs5(source) && !prefix ? 'var' : 'let'} ${name}`;
  const becomesModule =
    style === 'esm' && !isEsModule(source) && !manifestFor(source.path)?.isModule;
  const offering: Offering = {
    binding: {
      name,
      isAssigned: leavesWrapper,
      prefix: leavesWrapper ? '' : prefix,
      sequel: undefined,
    },
    edits: leavesWrapper ? [insertStatementBefore(outermostOf(move), declaration)] : [],
    obligations: [
      refusedAt(
        leavesWrapper && isTypeScript(source) && at,
        `\`${extension.name}\` is called outside the function that adds it`,
      ),
      refusedAt(style === 'esm' && !!source.embedding && at, 'a component would have to export it'),
      unsafeAt(
        becomesModule && !mayBecomeModule(source) && at,
        `${project.nameOf(source.path)} does the same as a module, where it is strict and its variables are its own`,
      ),
      ...(style === 'esm' || style === 'commonjs' ? [exportsAreNotListed(move)] : []),
    ],
  };
  return style === 'commonjs' ? withExportsProperty(offering, users, move) : offering;
}

function outermostOf({ extension: { statement }, source }: Move): Node {
  return closest(statement, ({ parent }) => parent === source.program) ?? statement;
}

/** `Object.keys(require('./lists'))` would show the new name. */
function exportsAreNotListed({ source, project }: Move): Obligation {
  const wholeOf = (load: Node): Node[] => {
    if (load.type !== 'ImportDeclaration') return load.type.endsWith('Expression') ? [load] : [];
    return load.specifiers.flatMap((each) => (each.type === 'ImportSpecifier' ? [] : each.local));
  };
  return nothingAt(
    (flow) =>
      project
        .loadsOf(source)
        .loads.flatMap(({ node }) => wholeOf(node))
        .map((whole) =>
          whole.type === 'Identifier' ? flow.usesOfTarget(whole) : flow.usesOf(whole),
        )
        .flatMap((uses) => usesOfKind(uses, 'enumerate', 'copy'))[0]?.site,
    { claim: `nothing minds one more export of ${project.nameOf(source.path)}` },
  );
}

function withExportsProperty(
  offering: Offering,
  users: readonly SourceFile[],
  move: Move,
): Offering {
  const { binding, edits } = offering;
  const { extension, source, project } = move;
  const { at } = extension.write;
  const file = project.nameOf(source.path);
  const inCycle = users.find((user) => mayLoad(user, move));
  const replacesExports = replacementsOfExports(source).length > 0;
  const added = replacesExports ? addToExports(source, binding.name) : undefined;
  const isTooEarly = binding.isAssigned && !!added && added.range[0] < outermostOf(move).range[1];
  const obligations = [
    ...offering.obligations,
    refusedAt(
      isTypeScript(source) && at,
      `${file} exports in the way of CommonJS, where TypeScript would lose the function's type`,
    ),
    refusedAt(
      !!inCycle && (replacesExports || binding.isAssigned) && at,
      cycleWith(inCycle ?? source, move),
    ),
    refusedAt(
      replacesExports && (!added || isTooEarly) && at,
      `the \`module.exports\` of ${file} cannot take another name`,
    ),
  ];
  const statement = exportStatementFor(binding.name, source);
  if (replacesExports) return { binding, edits: added ? [...edits, added] : edits, obligations };
  // A file that is required back while this one loads sees only what is exported by then. The function is hoisted.
  if (inCycle) return { binding, edits: [insertFirstStatement(source, statement)], obligations };
  return binding.isAssigned
    ? {
        binding,
        edits: [...edits, insertStatementAfter(outermostOf(move), statement)],
        obligations,
      }
    : { binding: { ...binding, sequel: statement }, edits, obligations };
}

/** What gives `user` the function under the name `local`. */
export function takeFunction(
  user: SourceFile,
  uses: readonly Node[],
  names: { name: string; local: string },
  move: Move,
): Sharing {
  const { source, project } = move;
  const [home, file] = [project.nameOf(source.path), project.nameOf(user.path)];
  const [at = user.program] = uses;
  const given = moduleStyleOf(source, project);
  const style = styleOfUser(user, given, move);
  if (given === 'script')
    return { edits: [], obligations: obligationsOfScript(user, at, style, move) };

  const mayTake =
    style === 'esm' || (style === 'commonjs' && given === 'commonjs' && !isTypeScript(user));
  const loads = loadsBetween(user, source);
  const existing = loads.find(
    (load) =>
      isInTimeFor(load, uses, user) &&
      (load.node.type === 'CallExpression') === (style === 'commonjs'),
  );
  const specifier = loads[0]?.specifier ?? specifierFor(source.path, user, style, project);
  const edit = (style === 'esm' ? addImport : addRequire)(user, { ...names, existing, specifier });
  const script = user.embedding && pieceAround(user.embedding, edit.range);
  const seesImport = ({ range }: Node): boolean =>
    !user.embedding ||
    (!!script && isScript(script) && pieceAround(user.embedding, range) === script);
  const obligations = [
    refusedAt(
      !mayTake && at,
      `${file} is no ${given === 'esm' ? 'ES ' : ''}module, and cannot import ${home}`,
    ),
    refusedAt(
      uses.find((use) => !seesImport(use)),
      `a call in ${file} would not see an import`,
    ),
    unsafeAt(
      isTypeScript(user) !== isTypeScript(source) && at,
      `the build lets ${file} import ${home}, though only one of them is TypeScript`,
    ),
    unsafeAt(
      manifestFor(user.path)?.root !== manifestFor(source.path)?.root && at,
      `${file}, which has a package.json of its own, may import ${home}`,
    ),
    ...(existing ? [] : loadsInTime(user, at, move)),
  ];
  return { edits: [edit], obligations };
}

/** A script's function is a global, and so is there wherever the script has run as one. */
function obligationsOfScript(
  user: SourceFile,
  at: Node,
  style: ModuleStyle,
  move: Move,
): Obligation[] {
  const { source, project } = move;
  const [home, file] = [project.nameOf(source.path), project.nameOf(user.path)];
  return [
    refusedAt(
      style !== 'script' && at,
      `${file} is a module, and nothing shows how it could import ${home}`,
    ),
    refusedAt(
      project.loadsOf(source).loads[0]?.node,
      `${home} is loaded both as a script and as a module`,
    ),
    unsafeAt(at, `${home} and ${file} are scripts that share one global scope`),
  ];
}

/** A file with no sign of a module that something imports follows the file that it takes from. */
function styleOfUser(user: SourceFile, given: ModuleStyle, { project }: Move): ModuleStyle {
  const style = moduleStyleOf(user, project);
  const isUndecided = !isEsModule(user) && !isTypeScript(user) && !manifestFor(user.path)?.isModule;
  return style === 'esm' && isUndecided && given === 'commonjs' ? given : style;
}
