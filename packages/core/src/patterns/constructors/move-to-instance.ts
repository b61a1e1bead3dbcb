import { replace } from '../../edits/edit.ts';
import { groupedRangeOf, hasCommentIn } from '../../edits/tokens.ts';
import { isTypeScript } from '../../syntax/dialect.ts';
import { accessesOfKey } from '../../syntax/reads.ts';
import {
  invocationThrough,
  resultsOf,
  returnsOf,
  thisParameterOf,
  variableHolding,
} from '../../syntax/functions.ts';
import { dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { contains, isClass, type Node } from '../../syntax/nodes.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { readsOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { prototypeFor } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { assuming, noRepair, safe, type Repair } from '../repair.ts';
import type { Constructor } from './constructors.ts';
import { mayBeUsedElsewhere } from './other-files.ts';
import { isOverridden } from './overrides.ts';
import type { SharedMethod } from './shared-methods.ts';
import { leavesFile } from './singletons.ts';

const INHERITANCE = /extend|inherit|[pP]rototype|__proto__|Object\.create/;

/** `Ticket.prototype.take = …` becomes `this.take = …`. */
export function moveToInstance({ constructor, site, name }: SharedMethod, values: Values): Repair {
  const { fn } = constructor;
  const target =
    site.type === 'AssignmentExpression' && site.operator === '=' ? unwrap(site.left) : undefined;
  if (target?.type !== 'MemberExpression' || name === undefined)
    return noRepair('the method is not written by a plain assignment');
  if (site.parent?.parent !== fn.body || hasEarlyExit(site, constructor))
    return noRepair('the constructor does not write the method for every instance');
  if (resultsOf(fn).some((result) => !/^(?:This|New)Expression$/.test(unwrap(result).type)))
    return noRepair('the constructor may return another object');
  if (
    nodesWithin(fn, 'Super').some(
      (each) => each.parent.type === 'CallExpression' && each.range[0] > site.range[0],
    )
  ) {
    return noRepair('`this` does not exist before the call of `super`');
  }
  if (isLockedBefore(site, constructor))
    return noRepair('the instance takes no new properties by then');
  if (isOverridden(constructor.value, name, values))
    return noRepair(`a method on the instance would hide a subclass's \`${name}\``);
  const source = sourceOf(site);
  const prototype = prototypeFor(constructor.value);
  const others = accessesOfKey(source, name).filter((access) => access !== target);
  if (
    others.some(
      ({ object }) =>
        values.possible(object).includes(prototype) ||
        (object.type === 'Super' &&
          values.possible(object).some((each) => values.chainOf(each).includes(prototype))),
    )
  ) {
    return noRepair(`other code uses \`${name}\` on the prototype`);
  }
  if (hasCommentIn(source, groupedRangeOf(target.object)))
    return noRepair('a comment stands inside the assignment');

  // In `(Ticket.prototype as any).take` the cast stays.
  const repair = safe(`Put \`${name}\` on the instance`, [replace(unwrap(target.object), 'this')]);
  if (
    isTypeScript(source) &&
    !isClass(constructor.node) &&
    (!thisParameterOf(fn) || unwrap(target.object) === target.object)
  ) {
    return assuming(`the type of \`this\` has \`${name}\``, repair);
  }
  return assuming(doubtAbout(constructor, name, values), repair);
}

function doubtAbout(constructor: Constructor, name: string, values: Values): string | undefined {
  if (constructor.isDelegated) return `every instance is set up before it needs \`${name}\``;
  if (leavesFile(constructor) && mayBeUsedElsewhere(name, values, INHERITANCE))
    return `no subclass elsewhere overrides \`${name}\``;
  const variable = variableHolding(constructor.node);
  const reads = variable ? readsOf(variable) : [];
  const isBareCall = (read: Node): boolean => {
    const invocation = invocationThrough(read);
    return invocation?.call.type === 'CallExpression' && !invocation.receiver;
  };
  if (reads.some(isBareCall) && resultsOf(constructor.fn).length === 0)
    return `\`${constructor.name}\` is always called with \`new\``;
  // `Object.create(Ticket.prototype)` makes an object that the constructor may never see.
  const isShared = (read: Node): boolean =>
    keyOf(read.parent ?? read) === 'prototype' &&
    read.parent?.parent?.type === 'CallExpression' &&
    !contains(constructor.fn, read);
  const isCalledByHeir = reads.some((read) => invocationThrough(read)?.receiver);
  const isInherited = values
    .parentsOf(prototypeFor(constructor.value))
    .some((parent) =>
      values.members(parent, name).some(({ content }) => content?.kind === 'getter'),
    );
  return (reads.some(isShared) && !isCalledByHeir) || isInherited
    ? `every object that needs \`${name}\` comes from the constructor`
    : undefined;
}

/** A `return` above, other than that of a guard for a forgotten `new`. */
function hasEarlyExit(site: Node, { fn }: Constructor): boolean {
  return returnsOf(fn).some(
    (each) => each.range[0] < site.range[0] && each.argument?.type !== 'NewExpression',
  );
}

function isLockedBefore(site: Node, { fn }: Constructor): boolean {
  return nodesWithin(fn, 'CallExpression').some(
    (call) =>
      call.range[0] < site.range[0] &&
      thisOwnerOf(call) === fn &&
      /^Object\.(?:freeze|seal|preventExtensions)$/.test(dottedNameOf(call.callee) ?? ''),
  );
}
