// The places other than an access where the name of an extension turns up. None can be rewritten.
import { isWithin } from '../../syntax/source-file.ts';
import { TYPES_OF_GLOBAL } from '../../models/natives.ts';
import { gapsOfUnread } from '../../flow/answer.ts';
import { accessesNamed } from '../../flow/accesses.ts';
import { installedFilesAsking } from '../../project/installed-files.ts';
import type { StrayMention } from '../../project/stray-mentions.ts';
import { closed, type Obligation } from '../../proof/obligation.ts';
import { noRepair, type NoRepair } from '../../proof/repair.ts';
import { dottedNameOf } from '../../syntax/keys.ts';
import { loadsIn } from '../../syntax/loads.ts';
import { closest, isCall, type Node } from '../../syntax/nodes.ts';
import { isInsideWith, variableOf } from '../../syntax/scopes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { namesSpelled, stringsWithWord } from '../../syntax/spellings.ts';
import { unsafeAt, type Move } from './move.ts';
import { kindOfReceiver } from './receivers.ts';

function placeOfMention({ path, line }: StrayMention, { project }: Move): string {
  return project.nameOf(path) + (line === undefined ? '' : `:${String(line)}`);
}

/** A use that no edit can reach would be left without its member. */
export function refusalForStrays(
  strays: readonly StrayMention[],
  move: Move,
): NoRepair | undefined {
  const { name, isGetter } = move.extension;
  if (strays.some(({ why }) => why === 'budget'))
    return noRepair(
      'the project is too large to search for every use, or a part of it cannot be read',
    );
  const stranded = strays.find(
    ({ form, why }) => form === 'call' || (form === 'member' && isGetter && why !== 'data'),
  );
  return (
    stranded &&
    noRepair(`${placeOfMention(stranded, move)} uses \`${name}\` where no edit can reach it`)
  );
}

export function strayIsHarmless(stray: StrayMention, move: Move): Obligation {
  const { name, write } = move.extension;
  return {
    claim: `nothing at ${placeOfMention(stray, move)} reaches \`${name}\``,
    check: () => closed(gapsOfUnread(write.at, [stray])),
  };
}

/** `typeof value.toDisplay === 'function'` in a package would get another answer. */
export function noPackageAsks({ extension: { name, write }, source }: Move): Obligation {
  return {
    claim: `no installed package looks for \`${name}\``,
    check: () => closed(gapsOfUnread(write.at, installedFilesAsking(name, source.path))),
    assuming: ['standardMembers'],
  };
}

/** No string, pattern or bare name in `source` stands for the extension. */
export function nameIsOnlyAccessed(source: SourceFile, move: Move): Obligation[] {
  const { name, type } = move.extension;
  const patterns = accessesNamed(source, name).filter(
    ({ at, object }) =>
      at.type === 'Property' && kindOfReceiver(move.values.written(object), move) !== 'other',
  );
  // The global object inherits too, and `with` turns members into names.
  const isMember = (bare: Node): boolean =>
    bare.type === 'Identifier' &&
    (isInsideWith(bare) || (TYPES_OF_GLOBAL.has(type) && !variableOf(bare)));
  const claimFor = (what: string): string => `the ${what} \`${name}\` never reaches the extension`;
  return [
    unsafeAt(
      stringsWithWord(source, name).find((text) => !isHarmlessString(text, source, move)),
      claimFor('string with'),
    ),
    unsafeAt(patterns[0]?.at, claimFor('destructured')),
    unsafeAt(namesSpelled(source, name).find(isMember), claimFor('name')),
  ];
}

/** A string that is a key in its own right, names a module, or is only printed. */
function isHarmlessString(text: Node, source: SourceFile, { extension }: Move): boolean {
  const { parent } = text;
  const isOfWrite =
    extension.isAlone && isWithin(extension.statement, text) && !isWithin(extension.fn, text);
  if (!parent || text === extension.write.at || isOfWrite) return true;
  if (parent.type === 'MemberExpression' && parent.property === text) return true;
  if (('key' in parent && parent.key === text) || parent.type === 'TSLiteralType') return true;
  if (loadsIn(source).some(({ node }) => node === parent)) return true;
  if (parent.type === 'BinaryExpression' && parent.operator === 'in') return false;
  const taker = closest(
    text,
    ({ type }) => type !== 'TemplateLiteral' && type !== 'BinaryExpression',
  );
  const callee = isCall(taker) ? dottedNameOf(taker.callee) : undefined;
  return !!callee && (callee.startsWith('console.') || callee.endsWith('Error'));
}
