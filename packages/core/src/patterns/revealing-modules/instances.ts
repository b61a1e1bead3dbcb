import type { Flow } from '../../flow/flow.ts';
import { usesOfKind } from '../../flow/use.ts';
import { closed, noneIn, worstOf, type Check } from '../../proof/obligation.ts';
import { isFunction, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import type { DirectCall } from './bypasses.ts';
import { ASSUMING, constructorsOf } from './changes.ts';
import { soleValueOf } from './origins.ts';
import type { PublicObject } from './public-objects.ts';
import { isRevealedOn, type Reveal } from './reveals.ts';

/** The instance that a call inside a revealed prototype works on. */
export interface Instance {
  /** `this`, or a name for it. */
  readonly text: string;
  /** The function whose `this` it is. */
  readonly method: FunctionNode;
}

/** The `this` of `speed.call(this)`, or of the method in which `speed()` stands. */
export function instanceAt(
  { name, invocation }: DirectCall,
  prototype: PublicObject,
): Instance | undefined {
  if (!invocation) return undefined;
  if (invocation.receiver) return matchThis(invocation.receiver, prototype);
  const method = thisOwnerOf(name);
  return isFunction(method) && isRevealedOn(method, prototype)
    ? { text: 'this', method }
    : undefined;
}

function matchThis(receiver: Node, { owner }: PublicObject): Instance | undefined {
  const given = unwrap(receiver);
  const variable = variableOf(given);
  const origin = variable ? soleValueOf(variable) : given;
  const method = origin?.type === 'ThisExpression' ? thisOwnerOf(origin) : undefined;
  return isFunction(method) && method !== owner
    ? { text: variable?.name ?? 'this', method }
    : undefined;
}

/** Holds when the project only ever runs `method` on an object that has the prototype's members. */
export function checkReceiversOf(method: FunctionNode, reveal: Reveal, flow: Flow): Check {
  const { values } = flow;
  const bases = constructorsOf(reveal);
  const isInstance = (node: Node): boolean =>
    values
      .holdersAt(node)
      .every((each) =>
        values.chainOf(each).some((link) => link.kind === 'prototype' && bases.includes(link.of)),
      );
  const uses = flow.usesOf(method, 'project');
  const calls = noneIn(
    uses,
    (use) => {
      if (use.kind !== 'call' && use.kind !== 'bind') return undefined;
      if (use.receiver.kind !== 'given') return use.site;
      // What `object.method()` takes it from has its siblings too.
      const isOwn = use.at.type === 'MemberExpression' && use.at.object === use.receiver.node;
      return isOwn || isInstance(use.receiver.node) ? undefined : use.site;
    },
    [...ASSUMING, 'gentleCallees'],
  );
  const [lent] = usesOfKind(uses, 'store').filter(
    ({ previous, path }) => path.length === 0 && previous?.at.type === 'MemberExpression',
  );
  const detached = uses.gaps.filter(({ why, path }) => why === 'callee' && path.length === 0);
  return worstOf([
    calls,
    closed(detached),
    ...(lent ? [{ kind: 'fails', at: lent.site } as const] : []),
  ]);
}
