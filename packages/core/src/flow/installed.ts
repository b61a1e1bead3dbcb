// When the source of an installed package stands in for a row.
import { models } from '../models/lookup.ts';
import type { Invocation } from '../syntax/functions.ts';
import type { Node } from '../syntax/nodes.ts';
import type { Values } from './backward/values.ts';
import { calleesOf, type Callees } from './callees.ts';
import { UNKNOWN, type Value } from './value.ts';

function isOfUnmodelledPackage(value: Value): boolean {
  if (value.kind === 'instance' || value.kind === 'prototype')
    return isOfUnmodelledPackage(value.of);
  return (
    value.kind === 'external' && value.path.startsWith('module:') && !models().isLibrary(value.path)
  );
}

/**
 * True when reading installed packages may tell more of an expression: it is, or inherits from, or is a
 * member of, or is returned by, something that a package without rows exports.
 */
export function mayComeFromPackage(node: Node, values: Values): boolean {
  const { possible, gaps } = values.explained(() => values.passedTo(node));
  if (possible.some((value) => values.chainOf(value).some(isOfUnmodelledPackage))) return true;
  if (!possible.includes(UNKNOWN)) return false;
  const origins = [node, ...gaps.map(({ at }) => at)].flatMap((each) =>
    each.type === 'MemberExpression' ? each.object : 'callee' in each ? each.callee : [],
  );
  return origins.some(
    (origin) =>
      values.possible(origin).some((value) => values.chainOf(value).some(isOfUnmodelledPackage)) ||
      (origin.range[1] < node.range[1] &&
        origin.range[0] === node.range[0] &&
        mayComeFromPackage(origin, values)),
  );
}

/** `known`; or, where neither a body nor a row accounts for a call, what an installed package's source says. */
export function orInstalled(
  known: Callees,
  invocation: Invocation,
  callee: Node,
  values: Values,
): Callees {
  const isBlank = known.isOpen && known.bodies.length + known.rows.length === 0;
  if (!isBlank || values.reach === 'file' || !mayComeFromPackage(callee, values)) return known;
  const read = calleesOf(invocation, callee, values.flow.withInstalled().values);
  return read.bodies.length > 0 ? read : known;
}
