import { matchClassHelper } from '../../syntax/class-helpers.ts';
import { constructorOf } from '../../syntax/functions.ts';
import { keyOf, propertyOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import { isField, isNamed, type ClassNode, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { contentOfDescriptor, contentOfProperty } from '../../syntax/property-writes.ts';
import type { Member } from './members.ts';
import { ANYTHING, type Value } from '../value.ts';
import type { Values } from './values.ts';

const classMembersByName = memo((node: ClassNode) => groupBy<Node, string>(node.body.body, keyOf));
const propertiesByName = memo((node: TSESTree.ObjectExpression) =>
  groupBy<Node, string>(node.properties, (each) => keyOf(each) ?? '...'),
);

/** The members that `holder` has from the class or literal that makes it. */
export function declaredMembersOf(holder: Value, name: string, values: Values): Member[] {
  if (holder.kind === 'class')
    return membersOfClass(
      holder,
      holder.node,
      name,
      (member) => 'static' in member && member.static,
    );
  if (holder.kind === 'object') return membersOfObject(holder, holder.node, name, values);
  if (holder.kind !== 'instance' && holder.kind !== 'prototype') return [];
  const { of } = holder;
  if (of.kind === 'assembled' && holder.kind === 'prototype') {
    const literal = matchClassHelper(of.node)?.members;
    return literal ? membersOfObject(holder, literal, name, values) : [];
  }
  if (of.kind !== 'class') return [];
  const isOwn = holder.kind === 'instance';
  const members = membersOfClass(
    holder,
    of.node,
    name,
    (member) => 'static' in member && !member.static && isField(member) === isOwn,
  );
  return isOwn ? [...members, ...parameterPropertiesOf(holder, of.node, name, values)] : members;
}

function membersOfClass(
  holder: Value,
  node: ClassNode,
  name: string,
  belongs: (member: Node) => boolean,
): Member[] {
  return (classMembersByName(node).get(name) ?? []).filter(belongs).flatMap((site): Member[] => {
    if (isField(site)) {
      const content = site.value ? ({ kind: 'value', node: site.value } as const) : undefined;
      return [{ holder, site, type: site.typeAnnotation, ...(content && { content }) }];
    }
    if (site.type !== 'MethodDefinition')
      return [
        {
          holder,
          site,
          type: site.type === 'TSAbstractPropertyDefinition' ? site.typeAnnotation : undefined,
        },
      ];
    // An overload's signature has no body.
    if (site.value.type !== 'FunctionExpression') return [];
    if (site.kind === 'set') return [{ holder, site }];
    return [
      {
        holder,
        site,
        content: { kind: site.kind === 'get' ? 'getter' : 'value', node: site.value },
      },
    ];
  });
}

/** `constructor(private mailer: Mailer)` */
function parameterPropertiesOf(
  holder: Value,
  node: ClassNode,
  name: string,
  values: Values,
): Member[] {
  return (constructorOf(node)?.params ?? []).flatMap((site) => {
    if (site.type !== 'TSParameterProperty') return [];
    const variable =
      site.parameter.type === 'AssignmentPattern' ? site.parameter.left : site.parameter;
    return isNamed(variable, name) ? [{ holder, site, held: values.written(variable) }] : [];
  });
}

function membersOfObject(
  holder: Value,
  node: TSESTree.ObjectExpression | TSESTree.CallExpression,
  name: string,
  values: Values,
): Member[] {
  if (node.type === 'CallExpression') {
    const site = propertyOf(node.arguments[1], name);
    return site ? [{ holder, site, content: contentOfDescriptor(site.value) }] : [];
  }
  const named = (propertiesByName(node).get(name) ?? []).filter((each) => each.type === 'Property');
  const last = named.findLast((each) => each.kind !== 'set') ?? named.at(-1);
  const own: Member[] = last ? [{ holder, site: last, content: contentOfProperty(last) }] : [];
  const spreads = (propertiesByName(node).get('...') ?? []).filter(
    (each) => each.type === 'SpreadElement',
  );
  const overriding = spreads.filter((spread) => !last || spread.range[0] > last.range[0]);
  const copied = overriding.flatMap((spread) =>
    values.possible(spread.argument).flatMap((source): Member[] => {
      if (source.kind === 'primitive') return [];
      const isInView = source.kind === 'object' || source.kind === 'instance';
      if (!isInView) return last ? [{ holder, site: spread, held: ANYTHING }] : [];
      return values
        .members(source, name)
        .flatMap((member) => (member.holder === source ? { ...member, holder } : []));
    }),
  );
  return [...own, ...copied];
}
