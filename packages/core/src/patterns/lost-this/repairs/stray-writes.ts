// What a function writes to the wrong receiver stays there, and other code may have come to read it.
import { accessesNamed } from '../../../flow/accesses.ts';
import type { Flow } from '../../../flow/flow.ts';
import { mentionsOfGlobal } from '../../../flow/globals.ts';
import { usesOfKind, type Receiver, type Uses } from '../../../flow/use.ts';
import { isNullish, UNKNOWN, type Possible } from '../../../flow/value.ts';
import { HOLDS, noneIn, worstOf, type Check, type Obligation } from '../../../proof/obligation.ts';
import { isStrict } from '../../../syntax/dialect.ts';
import { accessOn } from '../../../syntax/keys.ts';
import type { FunctionNode, Node } from '../../../syntax/nodes.ts';
import { receiverUsesOf } from '../../../syntax/receivers.ts';
import { sourceOf } from '../../../syntax/source-file.ts';
import { needsOf } from './receivers.ts';
import { isSameObject } from './same-function.ts';

/** Without `usesOf`, the function is called in place, with no receiver. */
export function strandsNoReader(
  fn: FunctionNode,
  owners: Possible,
  usesOf?: () => Uses,
): Obligation {
  return {
    claim: 'nothing reads what it writes to the receiver that it gets today',
    assuming: ['noOtherLoaders'],
    check(flow) {
      const writes = needsOf(fn, flow).filter(
        ({ key, isWritten }) => isWritten && !key.startsWith('#'),
      );
      if (writes.length === 0) return HOLDS;
      const receivers: Receiver[] = usesOf
        ? usesOfKind(usesOf(), 'call').map(({ receiver }) => receiver)
        : [{ kind: 'none' }];
      const given = receivers.flatMap((each) => (each.kind === 'given' ? each.node : []));
      const mayGetGlobal = !isStrict(fn) && given.length < receivers.length;
      const own = new Set<Node | undefined>(receiverUsesOf(fn).map(accessOn));
      const checksOf = (key: string): Check[] => [
        mayGetGlobal
          ? noneIn(
              mentionsOfGlobal(key, flow),
              ({ at, isWrite }) => (isWrite || own.has(at) ? undefined : at),
              this.assuming,
            )
          : HOLDS,
        ...given.map((node): Check => {
          const at = readsOn(node, key, owners, flow).find((read) => !own.has(read));
          return at ? { kind: 'fails', at } : HOLDS;
        }),
      ];
      return worstOf([...new Set(writes.map(({ key }) => key))].flatMap(checksOf));
    },
  };
}

/** The reads of `key` on `receiver`, where that is not the owner. */
function readsOn(receiver: Node, key: string, owners: Possible, flow: Flow): Node[] {
  const near = flow.values.holdersAt(receiver);
  const holders = near.includes(UNKNOWN) ? flow.at('project').possible(receiver) : near;
  const known = holders.filter((each) => each !== UNKNOWN && !isNullish(each));
  const others = known.filter((each) => !owners.includes(each));
  if (known.length > 0 && others.length === 0) return [];
  const inFile = accessesNamed(sourceOf(receiver), key).filter(({ object }) =>
    isSameObject(object, receiver, flow.values),
  );
  const elsewhere = others.flatMap((holder) => flow.accessesOf(holder, key, 'project').found);
  return [...inFile, ...elsewhere.map(({ item }) => item)]
    .filter(({ kind }) => kind === 'read')
    .map(({ at }) => at);
}
