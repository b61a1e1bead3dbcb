// The members that a file gives to prototypes, each with the constructor that it names.
import { parse } from 'node:path';
import type { Values } from '../../flow/backward/values.ts';
import { homeOf, type Value } from '../../flow/value.ts';
import { matchClassHelper } from '../../syntax/class-helpers.ts';
import { targetOf } from '../../syntax/functions.ts';
import { dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { cached, groupBy, memo } from '../../syntax/memo.ts';
import type { Node } from '../../syntax/nodes.ts';
import { pastConstants } from '../../syntax/origins.ts';
import { contentOfProperty, propertyWritesIn } from '../../syntax/property-writes.ts';
import { accessesOfKey } from '../../syntax/reads.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';

export interface PrototypeMember {
  /** The `Shape` of `Shape.prototype`, or the call of a class helper. */
  readonly owner: Node;
  /** The assignment, the call or the property. */
  readonly site: Node;
  readonly name: string;
  readonly content: Node | undefined;
}

/** The `Shape` of `Shape.prototype`, also behind a name or an assignment. */
export function ownerOfPrototype(node: Node): Node | undefined {
  const inner = pastConstants(node);
  const access = inner.type === 'AssignmentExpression' ? inner.left : inner;
  return access.type === 'MemberExpression' && keyOf(access) === 'prototype'
    ? unwrap(access.object)
    : undefined;
}

export function membersOfLiteral(owner: Node, node: Node | undefined): PrototypeMember[] {
  const literal = node && pastConstants(node);
  return (literal?.type === 'ObjectExpression' ? literal.properties : []).flatMap((site) => {
    const name = keyOf(site);
    if (site.type !== 'Property' || name === undefined) return [];
    return { owner, site, name, content: contentOfProperty(site).node };
  });
}

function writtenMembersIn(source: SourceFile): PrototypeMember[] {
  const { byName, mixins } = propertyWritesIn(source);
  const written = [...byName].flatMap(([name, writes]) =>
    writes.flatMap(({ object, site, content, isOnPrototype }) => {
      if (name === 'prototype') return membersOfLiteral(unwrap(object), content.node);
      const owner = isOnPrototype ? object : ownerOfPrototype(object);
      return owner ? { owner, site, name, content: content.node } : [];
    }),
  );
  const copied = mixins.flatMap(({ object, source: literal }) => {
    const owner = ownerOfPrototype(object);
    return owner ? membersOfLiteral(owner, literal) : [];
  });
  return [...written, ...copied];
}

/** In source order. */
export const prototypeMembersIn = memo((source: SourceFile): readonly PrototypeMember[] => {
  const assembled = source.nodes('ObjectExpression').flatMap((literal) => {
    const helper = matchClassHelper(parentOf(literal));
    return helper?.members === literal ? membersOfLiteral(helper.call, literal) : [];
  });
  const written = accessesOfKey(source, 'prototype').length > 0 ? writtenMembersIn(source) : [];
  return [...assembled, ...written].sort((a, b) => a.site.range[0] - b.site.range[0]);
});

const membersByOwner = memo((values: Values) =>
  cached((source: SourceFile) =>
    groupBy(prototypeMembersIn(source), ({ owner }) => values.of(owner)),
  ),
);

/** Those of one constructor, in its own file and in the file under analysis. */
export function prototypeMembersOf(constructor: Value, values: Values): PrototypeMember[] {
  const sources = new Set([homeOf(constructor) ?? values.entry, values.entry]);
  return constructor.kind === 'unknown'
    ? []
    : [...sources].flatMap((source) => membersByOwner(values)(source).get(constructor) ?? []);
}

/** A class without a name, such as one that an AMD module returns, is known by its file. */
export function nameOfOwner(owner: Node): string {
  return (
    dottedNameOf(owner) ??
    dottedNameOf(targetOf(owner) ?? owner) ??
    parse(sourceOf(owner).path).name
  );
}

/** The tokens that name the member. */
export function headOfMember(site: Node): Node {
  if (site.type === 'AssignmentExpression') return site.left;
  if (site.type === 'CallExpression') return site.arguments[1] ?? site.callee;
  return site.type === 'Property' ? site.key : site;
}
