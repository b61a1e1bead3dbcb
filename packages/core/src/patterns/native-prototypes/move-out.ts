import type { Edit } from '../../edits/edit.ts';
import { flatten } from '../../edits/rewrites.ts';
import { packageOf } from '../../project/manifest.ts';
import { declarationsMentioning, strayMentionsOf } from '../../project/stray-mentions.ts';
import { refusalAmong } from '../../proof/judge.ts';
import type { Obligation } from '../../proof/obligation.ts';
import { noRepair, obliged, propose, type Footprint, type Offer } from '../../proof/repair.ts';
import { groupBy } from '../../syntax/memo.ts';
import { isWithin, sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import type { FileContext } from '../pattern.ts';
import { boxIsUnseen } from './boxing.ts';
import { callsAreRewritable, rewriteUses } from './calls.ts';
import { removeSpentAliases, replaceDefinition } from './definition.ts';
import { matchExtension } from './extension.ts';
import { localNameIn, nameForFunction } from './function-names.ts';
import {
  nameIsOnlyAccessed,
  noPackageAsks,
  refusalForStrays,
  strayIsHarmless,
} from './mentions.ts';
import { bodyFitsFunction } from './method-features.ts';
import { unsafeAt, type Move } from './move.ts';
import type { Mutation } from './mutations.ts';
import { plainFunction } from './plain-function.ts';
import { rivalsAreApart, rivalsIn } from './rivals.ts';
import { offerFunction, takeFunction } from './sharing.ts';
import { removeSignatures, signaturesOf, type Signature } from './signatures.ts';
import { typesStillCheck } from './type-check.ts';
import { nothingReachesUnnamed } from './unnamed-uses.ts';
import { sitesIn, type Use } from './uses.ts';

/** Turns an extension into a plain function, and every call of it in the project into a call of that. */
export function moveOut(mutation: Mutation, { source, flow, project }: FileContext): Offer {
  const extension = matchExtension(mutation);
  if (typeof extension === 'string') return noRepair(extension);
  const move: Move = { extension, source, flow, project, values: flow.at('project') };
  const strays = strayMentionsOf(extension.name, source.path, project);
  const stranding = refusalForStrays(strays, move);
  if (stranding) return stranding;

  const { sources: code } = project.allFilesMentioning(extension.name);
  const sources = [
    ...new Set([...code, ...declarationsMentioning(extension.name, source.path, project)]),
  ];
  const rivals = code.flatMap((each) => rivalsIn(each, move));
  const sites = code.flatMap((each) => sitesIn(each, rivals[0]?.at, move));
  const uses = sites.flatMap(({ use }) => use ?? []);
  const signatures = signaturesOf(extension, sources);
  const ofUses = [
    ...bodyFitsFunction(move),
    ...rivalsAreApart(rivals, code, move),
    ...strays.map((stray) => strayIsHarmless(stray, move)),
    ...code.flatMap((each) => nameIsOnlyAccessed(each, move)),
    ...sites.flatMap(({ obligations }) => obligations),
    ...callsAreRewritable(uses, move),
    ...typesStillCheck(uses, signatures, move),
    ...boxIsUnseen(move),
  ];
  const refusal = refusalAmong(ofUses, flow);
  if (refusal) return refusal;

  const { name, edits, otherFiles, ofSharing, footprint } = changesFor(
    sources,
    uses,
    signatures,
    move,
  );
  const obligations = [...usersAreInProject(move), ...ofUses, ...ofSharing] as const;
  const proposal = {
    ...propose(titleFor(name, otherFiles.size, move), edits, obligations),
    otherFiles,
    footprint,
  };
  // These read much of the project, and cannot make an unsafe repair any worse.
  const isSafeSoFar = obligations.every(({ check }) => check(flow).kind === 'holds');
  return isSafeSoFar
    ? obliged(proposal, ...nothingReachesUnnamed(move), noPackageAsks(move))
    : proposal;
}

function titleFor(name: string, others: number, { extension }: Move): string {
  const reach =
    others === 0 ? '' : `, here and in ${String(others)} more file${others === 1 ? '' : 's'}`;
  return `Replace \`${extension.type}.prototype.${extension.name}\` with the function \`${name}\`${reach}`;
}

function usersAreInProject({ extension, source }: Move): [Obligation, Obligation] {
  const { name, isGuarded, write } = extension;
  const manifest = packageOf(source.path);
  return [
    unsafeAt(
      !manifest?.isPrivate && write.at,
      manifest
        ? `no other package calls \`${name}\`: package.json lacks \`"private": true\``
        : `no other file calls \`${name}\`: there is no package.json to show where the project ends`,
    ),
    unsafeAt(
      isGuarded && write.at,
      `no library adds a \`${name}\` of its own first, which the guard would keep`,
    ),
  ];
}

interface Changes {
  readonly name: string;
  readonly edits: readonly Edit[];
  readonly otherFiles: ReadonlyMap<string, readonly Edit[]>;
  /** What must be true for the other files to get the function. */
  readonly ofSharing: readonly Obligation[];
  readonly footprint: Footprint;
}

function changesFor(
  sources: readonly SourceFile[],
  uses: readonly Use[],
  signatures: readonly Signature[],
  move: Move,
): Changes {
  const {
    extension: { wrapper, type, statement },
    source,
  } = move;
  const name = nameForFunction(sources, uses, move);
  const usesByFile = groupBy(uses, ({ access }) => sourceOf(access));
  const users = [...usesByFile.keys()].filter((each) => each !== source);
  const leavesWrapper = !!wrapper && uses.some(({ access }) => !isWithin(wrapper, access));
  const offer = offerFunction(name, users, leavesWrapper, move);
  const ofSharing = [...offer.obligations];
  const owns = [name, ...keysOfEdits(source, offer.edits)];
  const otherFiles = new Map<string, Edit[]>();
  for (const other of sources.filter((each) => each !== source)) {
    const edits = removeSignatures(signatures, other);
    const own = usesByFile.get(other);
    if (own) {
      const local = localNameIn(other, name, move);
      const taking = takeFunction(
        other,
        own.map(({ access }) => access),
        { name, local },
        move,
      );
      owns.push(local, ...keysOfEdits(other, taking.edits));
      ofSharing.push(...taking.obligations);
      edits.unshift(...taking.edits, ...flatten(other.text, rewriteUses(own, local)));
    }
    if (edits.length > 0) otherFiles.set(other.path, edits);
  }

  const plain = plainFunction(signatures, uses, name, move);
  const inner = [...plain.rewrites, ...rewriteUses(usesByFile.get(source) ?? [], name)];
  const rewrites = [
    ...replaceDefinition({ ...plain, rewrites: inner }, offer.binding, move),
    ...inner,
    ...removeSpentAliases(move),
  ];
  const edits = [
    ...offer.edits,
    ...flatten(source.text, rewrites),
    ...removeSignatures(signatures, source),
  ];
  // A type's aliases and interface, a table of methods, and `declare global` go with their last user.
  const shares = [type, String(statement.range[0]), 'declare global'];
  return { name, edits, otherFiles, ofSharing, footprint: { owns, shares } };
}

/** One move at a time adds an import or an export to a file. Any number may add to the list of one that is there. */
function keysOfEdits({ path }: SourceFile, edits: readonly Edit[]): string[] {
  return edits.every(({ text }) => text.startsWith(',') && !text.endsWith('}')) ? [] : [path];
}
