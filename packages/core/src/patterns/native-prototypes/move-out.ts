import { insertAt, type Edit } from '../../edits/edit.ts';
import { flatten } from '../../edits/rewrites.ts';
import { isStrict, isTypeScript } from '../../syntax/dialect.ts';
import { parametersOf } from '../../syntax/functions.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import type { FileContext } from '../pattern.ts';
import { assuming, noRepair, type Repair } from '../repair.ts';
import { BOXED_TYPES, findSeenBox } from './boxing.ts';
import { rewriteUses } from './calls.ts';
import { weighComputedKeys } from './computed-keys.ts';
import { removeSpentAliases, replaceDefinition } from './definition.ts';
import { matchExtension } from './extension.ts';
import { localNameIn, nameForFunction } from './function-names.ts';
import { weighBody } from './method-features.ts';
import { isWithin, type Move } from './move.ts';
import type { Mutation } from './mutations.ts';
import { Obstacles } from './obstacles.ts';
import { plainFunction } from './plain-function.ts';
import { offerFunction, takeFunction } from './sharing.ts';
import { removeSignatures, signaturesOf, type Signature } from './signatures.ts';
import { findUses, type Mentions, type Use } from './uses.ts';

export const packageAround = memo(({ flow }: FileContext) => ({
  pkg: flow.values.package,
  values: flow.at('project'),
}));

/** Turns an extension into a plain function, and every call of it in the package into a call of that. */
export function moveOut(mutation: Mutation, file: FileContext): Repair {
  const extension = matchExtension(mutation);
  if (typeof extension === 'string') return noRepair(extension);
  const obstacles = new Obstacles();
  const move: Move = { extension, source: file.source, obstacles, ...packageAround(file) };

  weighBody(move);
  weighPackage(move);
  const mentions = findUses(move);
  weighBoxing(move);
  const changes = obstacles.refusal === undefined ? editsFor(mentions, move) : undefined;
  if (obstacles.isClear) weighComputedKeys(move);
  if (!changes || obstacles.refusal !== undefined) return noRepair(obstacles.refusal ?? '');

  const { name, edits, otherFiles } = changes;
  const reach =
    otherFiles.size === 0
      ? ''
      : `, here and in ${String(otherFiles.size)} more file${otherFiles.size === 1 ? '' : 's'}`;
  const title = `Replace \`${extension.type}.prototype.${extension.name}\` with the function \`${name}\`${reach}`;
  // Two moves in one file may choose one name or edit one import. The empty edit makes them overlap, so hosts take them in turn.
  return assuming(obstacles.assumption, {
    kind: 'safe',
    title,
    edits: [insertAt(0, ''), ...edits],
    otherFiles,
  });
}

function weighPackage({ extension: { name, isGuarded }, pkg, obstacles }: Move): void {
  if (!pkg.isComplete)
    obstacles.refuse(
      'the package is too large to search for every use, or a part of it cannot be read',
    );
  if (!pkg.manifest)
    obstacles.assume(
      `no other file calls \`${name}\`: there is no package.json to show where the project ends`,
    );
  else if (!pkg.manifest.isPrivate)
    obstacles.assume(`no other package calls \`${name}\`: package.json lacks \`"private": true\``);
  for (const link of pkg.exits)
    obstacles.assume(`nothing behind the link ${pkg.nameOf(link)} calls \`${name}\``);
  if (isGuarded)
    obstacles.assume(`no library adds a \`${name}\` of its own first, which the guard would keep`);
}

function weighBoxing({ extension: { fn, type }, source, pkg, values, obstacles }: Move): void {
  const isModule = pkg.manifest?.isModule === true && !/\.c[jt]s$/.test(source.path);
  const seen =
    BOXED_TYPES.has(type) && !isStrict(fn) && !isModule ? findSeenBox(fn, values) : undefined;
  if (seen)
    obstacles.assume(
      `nothing needs \`this\` at ${pkg.placeOf(seen)} to be an object, as sloppy mode makes it, and not a primitive`,
    );
}

function editsFor(
  { sources, uses }: Mentions,
  move: Move,
): { name: string; edits: Edit[]; otherFiles: Map<string, Edit[]> } {
  const { extension, source } = move;
  const name = nameForFunction(sources, move);
  const signatures = signaturesOf(extension, sources);
  const usesByFile = groupBy(uses, ({ access }) => sourceOf(access));
  const users = [...usesByFile.keys()].filter((each) => each !== source);
  const { wrapper } = extension;
  const { binding, edits: offer } = offerFunction(
    name,
    users,
    !!wrapper && uses.some(({ access }) => !isWithin(wrapper, access)),
    move,
  );
  const plain = plainFunction(signatures, uses, name, move);
  for (const use of uses) weighTypes(use, signatures, move);

  const rewrites = [
    ...replaceDefinition(plain, binding, move),
    ...plain.rewrites,
    ...rewriteUses(usesByFile.get(source) ?? [], name, move),
    ...removeSpentAliases(move),
  ];
  const editsIn = (other: SourceFile): Edit[] => {
    const own = usesByFile.get(other);
    const local = localNameIn(other, name, move);
    const taking = own
      ? takeFunction(
          other,
          own.map(({ access }) => access),
          { name, local },
          move,
        )
      : [];
    return [
      ...taking,
      ...flatten(other.text, rewriteUses(own ?? [], local, move)),
      ...removeSignatures(signatures, other),
    ];
  };
  const others = sources
    .filter((each) => each !== source)
    .map((other) => [other.path, editsIn(other)] as const);
  const edits = [
    ...offer,
    ...flatten(source.text, rewrites),
    ...removeSignatures(signatures, source),
  ];
  return { name, edits, otherFiles: new Map(others.filter(([, each]) => each.length > 0)) };
}

/** A call through `any`, or under `@ts-expect-error`, went unchecked, and the call of a function does not. */
function weighTypes(
  { access, call, isBorrowed }: Use,
  signatures: readonly Signature[],
  { extension, pkg, obstacles }: Move,
): void {
  const user = sourceOf(access);
  if (!isTypeScript(user)) return;
  const parameters = parametersOf(extension.fn);
  const needed =
    parameters.findLastIndex(
      (each) =>
        each.type !== 'AssignmentPattern' &&
        each.type !== 'RestElement' &&
        !('optional' in each && each.optional),
    ) + 1;
  const given = (call?.arguments.length ?? 0) - (isBorrowed ? 1 : 0);
  const fits =
    given >= needed && (given <= parameters.length || parameters.at(-1)?.type === 'RestElement');
  const expectsError = [user, sourceOf(extension.fn)].some(({ comments }) =>
    comments.some(({ value }) => value.includes('@ts-expect-error')),
  );
  if (signatures.length === 0 && (!fits || expectsError))
    obstacles.assume(`the call at ${pkg.placeOf(access)} passes the type check once it is checked`);
  if (call?.typeArguments && signatures.some(({ owner }) => owner.typeParameters)) {
    obstacles.refuse(
      `the call at ${pkg.placeOf(access)} gives type arguments, and the function would take one more`,
    );
  }
}
