import { isCheckedMethod } from '../../models/internal-slots.ts';
import { resultsOf, variableHolding } from '../../syntax/functions.ts';
import { accessOn, callOf, dottedNameOf, keyOf, matchMethodCall } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import type { Node, TSESTree } from '../../syntax/nodes.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import { isConstant, readsOf } from '../../syntax/scopes.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import type { Value } from '../../flow/value.ts';
import { conditionsOf, outcomesOf } from './conditions.ts';
import { forwardsOf } from './forwards.ts';
import { sitesOf, type Trap } from './handlers.ts';
import { resolved } from './roles.ts';
import type { Site } from './sites.ts';
import { targetsAt } from './targets.ts';

/** The expressions that are plainly the proxy of `site`: the `new` itself, and the constant that holds it. */
function usesAt({ call }: Site): Node[] {
  if (call?.type !== 'NewExpression') return [];
  const variable = variableHolding(call);
  return variable && isConstant(variable) ? readsOf(variable) : [call];
}

/** True when code in view makes the engine ask the proxy for a symbol: it iterates it, or turns it into a string. */
export const meetsSymbols = memo((trap: Trap): boolean =>
  sitesOf(trap)
    .flatMap(usesAt)
    .some((use) => {
      const parent = parentOf(use);
      if (parent?.type === 'SpreadElement') return parent.parent.type !== 'ObjectExpression';
      if (parent?.type === 'VariableDeclarator') return parent.id.type === 'ArrayPattern';
      if (parent?.type === 'CallExpression')
        return /^(?:String|Array\.from)$/.test(dottedNameOf(parent.callee) ?? '');
      return parent?.type === 'ForOfStatement' || parent?.type === 'TemplateLiteral';
    }),
);

/** A result of a `get` trap that fails for a member which code in view uses. */
export interface FailingUse {
  readonly at: Node;
  readonly fault: 'unboundMethod' | 'boundData';
  readonly name: string;
}

function needsRealThis(method: Value): boolean {
  if (method.kind === 'builtin') return isCheckedMethod(method.path);
  return (
    method.kind === 'function' &&
    receiverUsesOf(method.node).some((use) => accessOn(use)?.property.type === 'PrivateIdentifier')
  );
}

/** The first member that is read from a proxy of the trap, and all of whose values pass `test`. */
function findUsedMember(
  trap: Trap,
  test: (held: Value, access: TSESTree.MemberExpression) => boolean,
): string | undefined {
  for (const site of sitesOf(trap)) {
    for (const access of usesAt(site).flatMap((use) => accessOn(use) ?? [])) {
      const name = isWriteTarget(access) ? undefined : keyOf(access);
      const held = name === undefined ? [] : trap.values.member(targetsAt(site, trap.values), name);
      if (held.length > 0 && held.every((each) => test(each, access))) return name;
    }
  }
  return undefined;
}

/** Looks at a trap that treats all keys alike: it hands a method on as it is, or binds what is no method. */
export function matchFailingUse(trap: Trap): FailingUse | undefined {
  const [at, ...others] = trap.name === 'get' ? resultsOf(trap.fn).flatMap(outcomesOf) : [];
  if (!at || others.length > 0 || conditionsOf(at, trap).length > 0) return undefined;
  const isRead = (node: Node): boolean =>
    forwardsOf(trap).some((forward) => forward.node === resolved(node, trap));
  if (isRead(at)) {
    const name = findUsedMember(
      trap,
      (held, access) => callOf(access) !== undefined && needsRealThis(held),
    );
    return name === undefined ? undefined : { at, fault: 'unboundMethod', name };
  }
  const bind = matchMethodCall(at);
  if (bind?.name !== 'bind' || bind.call.optional || !isRead(bind.object)) return undefined;
  const name = findUsedMember(
    trap,
    ({ kind }) => kind === 'primitive' || kind === 'object' || kind === 'native',
  );
  return name === undefined ? undefined : { at, fault: 'boundData', name };
}
