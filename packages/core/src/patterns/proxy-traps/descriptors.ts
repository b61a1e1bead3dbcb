// The invariants of `getOwnPropertyDescriptor`.
import { replace } from '../../edits/edit.ts';
import { styleOf } from '../../edits/layout.ts';
import { freshName } from '../../edits/names.ts';
import { insertStatementBefore } from '../../edits/statements.ts';
import { itemsOf } from '../../flow/answer.ts';
import type { Use } from '../../flow/use.ts';
import { allocationOf, GLOBAL, isBuiltin, UNKNOWN, type Value } from '../../flow/value.ts';
import { nothingAt } from '../../proof/obligation.ts';
import { noRepair, type Offer } from '../../proof/repair.ts';
import { accessOn, keyOf, matchMethodCall, propertyOf } from '../../syntax/keys.ts';
import { isCall, isEmptyLiteral, type Node } from '../../syntax/nodes.ts';
import { readsOf, variableOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf, textOf } from '../../syntax/source-file.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { conditionsOf, matchKeyComparison } from './conditions.ts';
import { statementAfter } from './forward-with-reflect.ts';
import { forwardsOf, operationsOf } from './forwards.ts';
import { sitesOf, type Trap } from './handlers.ts';
import { fixedHiddenKeyOf } from './key-lists.ts';
import { isPropertyDefinition, proposeFor } from './obligations.ts';
import { argumentFor, ifReflectIsGlobal } from './reflect-calls.ts';
import { mentions, resolved } from './roles.ts';
import { isLocked, passedTargetsOf, targetsOf } from './targets.ts';
import { booleanOf, type Invariant } from './violation.ts';

function isEmptyObject(value: Value): boolean {
  return value.kind === 'object' && isEmptyLiteral(value.node);
}

export const inventsFixedProperty: Invariant = (result, trap) => {
  const descriptor = resolved(result, trap);
  if (
    descriptor.type !== 'ObjectExpression' ||
    descriptor.properties.some((each) => keyOf(each) === undefined)
  )
    return undefined;
  const flag = propertyOf(descriptor, 'configurable');
  if ((flag && booleanOf(flag.value) !== false) || descriptor !== result) return undefined;
  // The property may be put on the target first.
  const isInline = sitesOf(trap).every(({ target }) => target?.type === 'ObjectExpression');
  if (
    !isInline ||
    !targetsOf(trap).every(isEmptyObject) ||
    mentions('target', trap.fn.body, trap) ||
    forwardsOf(trap).length > 0
  )
    return undefined;
  return {
    fault: 'describes a property that the target lacks as non-configurable',
    effect: '`Object.keys` and `Object.getOwnPropertyDescriptor` will throw',
    repair: () =>
      noRepair('the descriptor needs `configurable: true`, or the target needs the property'),
  };
};

const LOCK_WORDS = new Set(['isFrozen', 'isExtensible', 'configurable', 'writable']);

/** True when the trap shows that it knows of locked properties. */
export function mindsLocks({ fn }: Trap): boolean {
  return nodesWithin(fn, 'Identifier').some(({ name }) => LOCK_WORDS.has(name));
}

/** True for an object that is seen to have a non-configurable property which `target` lacks. */
function hasMoreFixedKeys(other: Value, target: Value, trap: Trap): boolean {
  if (other === target) return false;
  if (other === GLOBAL || isBuiltin(other, 'Math')) return true;
  const key = fixedHiddenKeyOf(other, trap);
  if (key !== undefined) return target !== UNKNOWN && key !== fixedHiddenKeyOf(target, trap);
  const fixesKey = (use: Use): boolean =>
    use.kind === 'lock'
      ? matchMethodCall(use.site)?.name !== 'preventExtensions'
      : isPropertyDefinition(use) &&
        use.key !== undefined &&
        use.content?.type === 'ObjectExpression' &&
        !propertyOf(use.content, 'configurable');
  return (
    isEmptyObject(target) &&
    !!allocationOf(other) &&
    itemsOf(trap.values.flow.usesOf(other)).some((use) => use.basis !== 'guess' && fixesKey(use))
  );
}

export const borrowsDescriptor: Invariant = (result, trap) => {
  const descriptor = resolved(result, trap);
  const read = operationsOf(trap).find(({ node }) => node === descriptor);
  if (!read || forwardsOf(trap).includes(read)) return undefined;
  // The descriptor may be made configurable, or be put on the target first.
  const variable = variableOf(result);
  const isAdapted =
    variable && readsOf(variable).some((each) => !!accessOn(each) || isCall(parentOf(each)));
  const isFiltered = conditionsOf(result, trap).some((each) => matchKeyComparison(each, trap));
  if (isAdapted || isFiltered || mindsLocks(trap)) return undefined;
  const others = trap.values.throughCallers.possible(read.object);
  if (
    !others.some((other) =>
      passedTargetsOf(trap).every((target) => hasMoreFixedKeys(other, target, trap)),
    )
  )
    return undefined;
  return {
    fault: `gives the descriptors of \`${textOf(read.object)}\`, which has non-configurable properties that the target may lack`,
    effect: '`Object.keys` and `Object.getOwnPropertyDescriptor` will throw for those',
    repair: () => makeConfigurable(result, trap),
  };
};

/** Only a descriptor that the engine would have rejected is changed: one of a property that the target lacks. */
function makeConfigurable(result: Node, trap: Trap): Offer {
  const statement = result.parent;
  const [target, key] = (['target', 'key'] as const).map((role) =>
    argumentFor(role, [result], trap),
  );
  const isStatement =
    statement?.type === 'ReturnStatement' && statement.parent.type === 'BlockStatement';
  if (!isStatement || !target || !key || key.edits.length > 0 || statementAfter(statement))
    return noRepair('the descriptor needs `configurable: true`, or the target needs the property');
  const name = result.type === 'Identifier' ? result.name : freshName(trap.fn, 'descriptor');
  const guard = `if (${name} && !Reflect.getOwnPropertyDescriptor(${target.text}, ${key.text})) ${name}.configurable = true`;
  const edits =
    result.type === 'Identifier'
      ? [insertStatementBefore(statement, guard)]
      : [
          insertStatementBefore(
            statement,
            `${styleOf(sourceOf(result)).constant} ${name} = ${textOf(result)}`,
          ),
          insertStatementBefore(statement, guard),
          replace(result, name),
        ];
  const findLock = (): Node | undefined =>
    sitesOf(trap).find((site) => isLocked(site, trap))?.target;
  return ifReflectIsGlobal(result, () =>
    proposeFor(
      trap,
      'Make the descriptor configurable',
      edits,
      nothingAt(findLock, {
        claim: 'the target is extensible',
        refusal: 'a locked target cannot be given other properties',
      }),
    ),
  );
}
