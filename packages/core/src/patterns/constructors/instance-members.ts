import { isFillingMethod } from '../../models/construction.ts';
import { targetOf } from '../../syntax/functions.ts';
import { accessOn, callOf, keyOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import {
  closest,
  enclosingFunction,
  isClass,
  isField,
  isFunction,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';

import { receiverUsesOf } from '../../syntax/receivers.ts';
import { readsOf, variableOf } from '../../syntax/scopes.ts';

import { isWriteTarget } from '../../syntax/targets.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';

import { prototypeMembersOf } from './prototype-members.ts';
import type { Values } from '../../flow/backward/values.ts';
import type { Constructor } from './constructors.ts';

/** `this` in a constructor, and the reads of a local name for it. */
export const usesOfThis = memo((fn: FunctionNode): Node[] =>
  receiverUsesOf(fn).flatMap((use): readonly Node[] => {
    const target = targetOf(use);
    const alias = variableOf(target);
    return alias?.scope.variableScope.block === fn ? readsOf(alias) : [use];
  }),
);

/** The `key` of `this.key = function () { … }`, for a place inside that function. */
function ownMethodAround(use: Node, fn: FunctionNode): string | undefined {
  const method = closest(use, (around) => isFunction(around) && enclosingFunction(around) === fn);
  const target = method && targetOf(method);
  const isOnThis =
    target?.type === 'MemberExpression' && usesOfThis(fn).includes(unwrap(target.object));
  return isOnThis && target.parent.parent?.type === 'ExpressionStatement'
    ? keyOf(target)
    : undefined;
}

/** The keys that the constructor fills on `this` and never reads. Nothing when it puts `this` to any use that may outlast it. */
export function keysFilledBy(
  { fn, node }: Constructor,
  methods: readonly string[],
): string[] | undefined {
  const keys: string[] = [];
  const read = new Set<string | undefined>();
  const closures = new Set<string | undefined>(methods);
  for (const use of usesOfThis(fn)) {
    if (parentOf(use)?.type === 'BinaryExpression' || (use.type === 'Super' && callOf(use)))
      continue;
    if (enclosingFunction(use) !== fn) {
      const method = ownMethodAround(use, fn);
      if (method === undefined) return undefined;
      closures.add(method);
      continue;
    }
    const access = accessOn(use);
    if (!access || callOf(access)) return undefined;
    if (!isWriteTarget(access) && !isFilledFurther(access)) read.add(keyOf(access));
    // In `var run = this.run = function () {}` the value lives on under another name.
    else if (isWriteTarget(access) && parentOf(access)?.parent?.type === 'ExpressionStatement')
      keys.push(keyOf(access) ?? '');
  }
  if ([...read].some((key) => key === undefined || closures.has(key))) return undefined;
  const fields = isClass(node)
    ? node.body.body.filter((member) => isField(member) && !member.static && member.value)
    : [];
  const parameters = fn.params.flatMap((each) =>
    each.type === 'TSParameterProperty' && each.parameter.type === 'Identifier'
      ? each.parameter.name
      : [],
  );
  return [...keys, ...fields.map((field) => keyOf(field) ?? ''), ...parameters].filter(
    (key) => key !== '' && !read.has(key),
  );
}

/** `this.options.size = 1` and `this.items.push(1);` */
function isFilledFurther(access: Node): boolean {
  const next = accessOn(access);
  if (!next) return false;
  return (
    isWriteTarget(next) ||
    (isFillingMethod(keyOf(next)) && callOf(next)?.parent.type === 'ExpressionStatement')
  );
}

/** The names of the methods that the file gives the prototype of a constructor. */
export function methodsOf({ node, value }: Constructor, values: Values): string[] {
  const declared = isClass(node)
    ? node.body.body.filter(
        (member) =>
          member.type === 'MethodDefinition' && member.kind !== 'constructor' && !member.static,
      )
    : [];
  const written = prototypeMembersOf(value, values).filter(
    ({ content }) => content && values.of(content).kind === 'function',
  );
  const names = [...declared.map(keyOf), ...written.map(({ name }) => name)];
  return names.filter((name) => name !== undefined).filter((name) => name !== 'constructor');
}

/** The accesses on `this` that run with the constructor itself. */
export function ownAccessesOf(fn: FunctionNode): TSESTree.MemberExpression[] {
  return usesOfThis(fn).flatMap((use) => (enclosingFunction(use) === fn && accessOn(use)) || []);
}

export function keysSetBy(fn: FunctionNode): string[] {
  return ownAccessesOf(fn).flatMap((access) =>
    isWriteTarget(access) ? (keyOf(access) ?? []) : [],
  );
}
