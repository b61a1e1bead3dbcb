// A constructor where its prototype is meant, and the reverse.
import { insertAfter, replace } from '../../edits/edit.ts';
import type { Values } from '../../flow/backward/values.ts';
import { prototypeFor, type Value } from '../../flow/value.ts';
import { isBuiltinConstructor } from '../../models/platform.ts';
import { unprovable } from '../../proof/obligation.ts';
import { propose } from '../../proof/repair.ts';
import { targetOf } from '../../syntax/functions.ts';
import { dottedNameOf, keyOf, matchMethodCall } from '../../syntax/keys.ts';
import type { Node, TSESTree } from '../../syntax/nodes.ts';
import { isThisOrAlias } from '../../syntax/origins.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import type { FileContext, Report } from '../pattern.ts';
import { prototypeMembersOf } from './prototype-members.ts';

/** `Crow.prototype = Object.create(Bird)` */
export function matchConstructorAsParent(
  parent: Node,
  heir: Node,
  { values }: FileContext,
): Report<'constructorAsParent'> | undefined {
  const name = dottedNameOf(parent);
  if (name === undefined || keyOf(targetOf(heir) ?? heir) !== 'prototype') return undefined;
  if (!hasOnlyInstanceMethods(values.of(parent), values)) return undefined;
  const isAssigned = keyOf(heir) === 'prototype' && parentOf(heir) === parentOf(parent);
  const edit =
    isAssigned && parentOf(heir)?.type === 'AssignmentExpression'
      ? replace(parent, `Object.create(${name}.prototype)`)
      : insertAfter(parent, '.prototype');
  return {
    at: parent,
    message: 'constructorAsParent',
    data: { parent: name },
    repair: () =>
      propose(
        `Inherit from \`${name}.prototype\``,
        [edit],
        [unprovable(parent, `no instance needs the static members of \`${name}\``)],
      ),
  };
}

/** A function that also has the methods itself serves as a prototype. So do `Object` and `Function`, whose methods every function has. */
function hasOnlyInstanceMethods(parent: Value, values: Values): boolean {
  if (parent.kind === 'builtin')
    return isBuiltinConstructor(parent.path) && !['Object', 'Function'].includes(parent.path);
  if (parent.kind !== 'function') return false;
  return prototypeMembersOf(parent, values).some(
    ({ name }) => values.members(parent, name).length === 0,
  );
}

/** `Bird.prototype.call(this)` */
export function matchCalledPrototype(
  call: TSESTree.CallExpression,
  { values }: FileContext,
): Report<'calledPrototype'> | undefined {
  const method = matchMethodCall(call);
  const [receiver] = call.arguments;
  if (method?.object.type !== 'MemberExpression' || keyOf(method.object) !== 'prototype')
    return undefined;
  const { object, name } = method;
  const parent = dottedNameOf(object.object);
  if (parent === undefined || !receiver || !isThisOrAlias(receiver)) return undefined;
  if (values.members(prototypeFor(values.of(object.object)), name).length > 0) return undefined;
  return {
    at: object,
    message: 'calledPrototype',
    data: { parent, name },
    repair: () =>
      propose(
        `Run \`${parent}\` itself`,
        [replace(object, parent)],
        [unprovable(call, 'the constructor is meant, and not one of its methods')],
      ),
  };
}
