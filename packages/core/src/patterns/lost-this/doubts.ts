// Signs that a function which has lost its owner may be working all the same. Each makes a repair unsafe.
import { builtinMember } from '../../models/platform.ts';
import { isStrict } from '../../syntax/dialect.ts';
import { freeNamesIn } from '../../syntax/free-names.ts';
import { accessesOfKey } from '../../syntax/reads.ts';
import { contains, type Node } from '../../syntax/nodes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import { accessesNamed } from '../../flow/accesses.ts';
import { GLOBAL } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { accessOn, callOf } from '../../syntax/keys.ts';
import type { Call } from './call.ts';
import { accessesIn, isOwnersMethod, isTelling, isWrittenBy, type Needy } from './ownership.ts';

/** What giving the function its owner takes for granted. It completes "This assumes that …". */
export function doubtAbout(
  call: Call,
  owned: readonly string[],
  needy: Needy,
  values: Values,
): string | undefined {
  if (call.kind !== 'bare') return doubtAboutReceiver(owned, needy, values);
  const name = globalSharedBy(needy.fn, needy.needs.members, values);
  return name === undefined
    ? undefined
    : `the global \`${name}\` is not meant to be set through \`this\``;
}

/** The function gets some receiver, so it may be working, unless it uses only its owner's members or throws without one of them. */
function doubtAboutReceiver(
  owned: readonly string[],
  needy: Needy,
  values: Values,
): string | undefined {
  const { fn, needs, isMethod } = needy;
  const stranger = [...needs.members].find(
    (name) => !owned.includes(name) && !isWrittenBy(fn, name),
  );
  if (stranger === undefined && (isMethod || !needs.isEssential)) return undefined;
  const throwsWithout = (name: string): boolean =>
    accessesIn(fn, name).some((each) => (accessOn(each) ?? callOf(each))?.optional === false);
  const isRequired = (name: string): boolean =>
    isMethod || isOwnersMethod(name, needy, values) || throwsWithout(name);
  if (owned.some((name) => isTelling(name, needy, values) && isRequired(name))) return undefined;
  const uses = stranger === undefined ? 'its other uses of `this` are' : `\`this.${stranger}\` is`;
  return `${uses} not meant for the receiver that the function gets now`;
}

/** Called bare, a sloppy function writes to the global object. Gives the first such member that its file also uses as a global. */
function globalSharedBy(fn: Node, members: Iterable<string>, values: Values): string | undefined {
  if (isStrict(fn)) return undefined;
  const source = sourceOf(fn);
  const isWritten = (name: string): boolean =>
    accessesOfKey(source, name).some((access) => contains(fn, access) && isWriteTarget(access));
  const isUsedAsGlobal = (name: string): boolean =>
    accessesNamed(source, name).some(
      ({ object, kind }) =>
        kind === 'read' && object.type === 'Identifier' && values.of(object) === GLOBAL,
    ) || freeNamesIn(source, name).length > 0;
  return [...members].find(
    (name) => isWritten(name) && !builtinMember('globalThis', name) && isUsedAsGlobal(name),
  );
}
