// Called bare, a sloppy function writes to the global object. The rest of the file may have come to read it there.
import { builtinMember } from '../../models/platform.ts';
import { isStrict } from '../../syntax/dialect.ts';
import { accessesOfKey, readsOfKey } from '../../syntax/reads.ts';
import { contains, type FunctionNode } from '../../syntax/nodes.ts';
import { isKey } from '../../syntax/receivers.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import { GLOBAL } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';

/** The first of `members` that `fn` writes, and that its file also uses as a global. */
export function globalSharedBy(
  fn: FunctionNode,
  members: Iterable<string>,
  values: Values,
): string | undefined {
  if (isStrict(fn)) return undefined;
  const source = sourceOf(fn);
  const isWritten = (name: string): boolean =>
    accessesOfKey(source, name).some((access) => contains(fn, access) && isWriteTarget(access));
  const isUsedAsGlobal = (name: string): boolean =>
    readsOfKey(source, name).some(
      ({ object }) => object.type === 'Identifier' && values.of(object) === GLOBAL,
    ) ||
    source
      .nodes('Identifier')
      .some((each) => each.name === name && !isKey(each) && !variableOf(each));
  return [...members].find(
    (name) => isWritten(name) && !builtinMember('globalThis', name) && isUsedAsGlobal(name),
  );
}
