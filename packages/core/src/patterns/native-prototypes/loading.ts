// What a new import may change about how files load.
import { filesLoadedBy, isLoadedAfter } from '../../project/load-order.ts';
import { moduleStyleOf } from '../../project/module-style.ts';
import type { Obligation } from '../../proof/obligation.ts';
import { isStrict, isTypeScript } from '../../syntax/dialect.ts';
import { enclosingFunction, type Node, type NodeType } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { holdsOnlyFunctions, isInertFile } from './inert-files.ts';
import { refusedAt, unsafeAt, type Move } from './move.ts';

const DECLARATIONS: ReadonlySet<NodeType> = new Set([
  'VariableDeclaration',
  'FunctionDeclaration',
  'ClassDeclaration',
  'TSEnumDeclaration',
  'TSTypeAliasDeclaration',
] as const);

export function mayBecomeModule(source: SourceFile): boolean {
  const declaresGlobal = (each: Node): boolean =>
    DECLARATIONS.has(each.type) ||
    (each.type === 'TSInterfaceDeclaration' && each.body.body.length > 1);
  // A bundler and Node keep a file's variables to it in any case; TypeScript does not.
  return isTypeScript(source)
    ? !source.program.body.some(declaresGlobal)
    : isStrict(source.program) || isInertFile(source);
}

/** True unless the extension's file is known not to load `user`. */
export function mayLoad(user: SourceFile, { source, project }: Move): boolean {
  return filesLoadedBy(source, project)?.has(user) ?? true;
}

export function cycleWith(user: SourceFile, { source, project }: Move): string {
  return `${project.nameOf(user.path)} would import ${project.nameOf(source.path)} in a cycle that changes how they load`;
}

/** A new import in `user` does not run the extension's file earlier than it ran, or that cannot show. */
export function loadsInTime(user: SourceFile, at: Node, move: Move): Obligation[] {
  const { source, project } = move;
  const reached = filesLoadedBy(source, project);
  const files = [...(reached ?? [])];
  const isCyclic = mayLoad(user, move);
  // `if (isBrowser) require('./dom')` may keep the file from where it cannot load.
  const { loads, unread } = project.loadsOf(source);
  const isAlwaysLoaded = unread.length === 0 && loads.every(({ isCertain }) => isCertain);
  const isHoisted =
    !!reached && moduleStyleOf(source, project) === 'esm' && files.every(holdsOnlyFunctions);
  if ((!isCyclic || isHoisted) && isAlwaysLoaded && files.every(isInertFile)) return [];
  const waits = source.nodes('AwaitExpression').some((each) => !enclosingFunction(each));
  const isEarlier = waits || !isLoadedAfter(user, source, project);
  return [
    refusedAt(isCyclic && isEarlier && at, cycleWith(user, move)),
    unsafeAt(
      isEarlier && at,
      `loading ${project.nameOf(source.path)} before ${project.nameOf(user.path)} changes nothing`,
    ),
  ];
}
