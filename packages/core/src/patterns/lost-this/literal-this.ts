// `{ size: 8, end: this.size }`: a literal is not the `this` of its own values.
import type { Basis } from '../../flow/answer.ts';
import { isFullyKnown } from '../../flow/backward/members.ts';
import type { Values } from '../../flow/backward/values.ts';
import { UNKNOWN, type Value } from '../../flow/value.ts';
import { isDispatcherMember } from '../../models/receivers.ts';
import { accessOn, keyOf, propertyOf, stringOf } from '../../syntax/keys.ts';
import type { Node, NodeType, TSESTree } from '../../syntax/nodes.ts';
import { isThisOrAlias } from '../../syntax/origins.ts';
import { accessesOfKey, isAssigned } from '../../syntax/reads.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';

export interface LiteralThis {
  readonly at: TSESTree.MemberExpression;
  readonly name: string;
  /** The property that is meant. */
  readonly property: Node;
  readonly basis: Basis;
}

const PARTS_OF_VALUES: ReadonlySet<NodeType> = new Set([
  'ArrayExpression',
  'BinaryExpression',
  'ObjectExpression',
  'Property',
  'TemplateLiteral',
] as const);

/** The constant that a literal around `access` has just given the same key. */
function propertyMeantBy(access: Node): Node | undefined {
  for (let at = access.parent; at && PARTS_OF_VALUES.has(at.type); at = at.parent) {
    const property = at.type === 'ObjectExpression' && propertyOf(at, keyOf(access) ?? '');
    if (property && property.value.type === 'Literal' && property.range[1] <= access.range[0])
      return property;
  }
  return undefined;
}

export function findLiteralThis(values: Values): LiteralThis[] {
  const inValues = values.entry
    .nodes('ThisExpression')
    .filter(({ parent }) => parent.parent && PARTS_OF_VALUES.has(parent.parent.type));
  return inValues.flatMap((self) => matchLiteralThis(self, values) ?? []);
}

function matchLiteralThis(self: Node, values: Values): LiteralThis | undefined {
  const at = accessOn(self);
  const property = at && propertyMeantBy(at);
  const name = property && keyOf(property);
  if (!at || !property || name === undefined) return undefined;
  const { entry } = values;
  const receivers = values.receiverIn(thisOwnerOf(self));
  const mayHave = (receiver: Value): boolean =>
    receiver === UNKNOWN
      ? isDispatcherMember(name, 'usual')
      : values.members(receiver, name).length > 0 || !isFullyKnown(receiver, values);
  // A framework may gather the members of `this` from other literals and lists of names.
  const isNamedElsewhere =
    accessesOfKey(entry, name).some(
      (each) => isThisOrAlias(each.object) && (isAssigned(each) || !propertyMeantBy(each)),
    ) ||
    entry.nodes('Literal').some((each) => stringOf(each) === name) ||
    entry.nodes('Property').some((each) => keyOf(each) === name && each.value.type !== 'Literal');
  if (isNamedElsewhere || receivers.some(mayHave)) return undefined;
  const isSure = receivers.every(({ kind }) => kind !== 'unknown' && kind !== 'object');
  return { at, name, property, basis: isSure ? 'code' : 'guess' };
}
