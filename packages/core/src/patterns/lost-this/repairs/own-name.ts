// What must hold for an instance to keep a bound function under the name of its method.
import { itemsOf } from '../../../flow/answer.ts';
import { usesOfKind, type Uses } from '../../../flow/use.ts';
import { classValue, instanceOf, prototypeFor } from '../../../flow/value.ts';
import { noneIn, nothingAt, worstOf, type Obligation } from '../../../proof/obligation.ts';
import { groupBy, memo } from '../../../syntax/memo.ts';
import type { ClassNode, Node } from '../../../syntax/nodes.ts';
import { isThisOrAlias } from '../../../syntax/origins.ts';
import { isSameCode } from '../../../syntax/same-code.ts';
import { matchListenerCall } from '../listeners/listener-calls.ts';
import { everyMemberOf } from './binding-time.ts';
import { isTakenFromPrototype, mentionsOfMember, type Mention } from './same-function.ts';

/** A bound copy under the name `m` changes every `object.m`, and not only the `uses` that are meant. */
export function isNeverLent(node: ClassNode, method: string, uses: readonly Node[]): Obligation {
  const instance = instanceOf(classValue(node));
  const faultIn = (mention: Mention): Node | undefined =>
    uses.includes(mention.at) || isTakenFromPrototype(mention.at)
      ? undefined
      : useThatMinds(mention);
  return {
    claim: `\`${method}\` is never given another receiver, compared or looked into`,
    check(flow) {
      const [test] = testedKeysIn(flow.usesOf(instance, 'project')).get(method) ?? [];
      if (test) return { kind: 'fails', at: test.site };
      return noneIn(mentionsOfMember([instance], method, node, flow), faultIn);
    },
  };
}

/** `door.hasOwnProperty('hit')` */
const testedKeysIn = memo((uses: Uses) => groupBy(usesOfKind(uses, 'test'), ({ key }) => key));

/** A use that can tell a method from its bound copy. A removal is meant to find the copy. */
function useThatMinds({ at, uses }: Mention): Node | undefined {
  const owner = at.type === 'MemberExpression' ? at.object : at;
  const isOwner = (given: Node): boolean =>
    isSameCode(given, owner) || (isThisOrAlias(given) && isThisOrAlias(owner));
  const lending = usesOfKind(uses, 'call', 'bind').find(
    ({ receiver }) => receiver.kind === 'given' && !isOwner(receiver.node),
  );
  const isRemoved = usesOfKind(uses, 'pass').some(
    ({ site }) => matchListenerCall(site)?.kind === 'removal',
  );
  const [comparison] = isRemoved ? [] : usesOfKind(uses, 'compare');
  const [access] = usesOfKind(uses, 'read', 'write', 'convert', 'construct');
  return (lending ?? comparison ?? access)?.site;
}

/** A field is on no prototype: it hides the method of an heir, and `super` does not find it. */
export function isNeverInherited(node: ClassNode, method: string, isOwn: Obligation): Obligation {
  const instance = instanceOf(classValue(node));
  const rival = nothingAt(
    (flow) => {
      const others = itemsOf(everyMemberOf(instance, method, flow)).flatMap(
        ({ site }) => site ?? [],
      );
      const accesses = itemsOf(flow.accessesOf(prototypeFor(classValue(node)), method, 'project'));
      return (
        others.find((site) => site.parent !== node.body) ??
        accesses.find(({ at }) => isTakenFromPrototype(at))?.at
      );
    },
    { claim: `\`${method}\` is not overridden, nor taken from the prototype` },
  );
  return { ...rival, check: (flow) => worstOf([isOwn.check(flow), rival.check(flow)]) };
}
