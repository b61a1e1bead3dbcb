// What must be true for a copy to become a getter and a setter.
import type { Use } from '../../flow/use.ts';
import { curesNoExpectedError } from '../../proof/expected-errors.ts';
import { noneIn, nothingAt, type Obligation } from '../../proof/obligation.ts';
import { isTypeScript } from '../../syntax/dialect.ts';
import { accessOn, calledNameOf, callOf } from '../../syntax/keys.ts';
import { contains, isCall, type Node, type NodeType } from '../../syntax/nodes.ts';
import { isDiscarded, isNothing } from '../../syntax/reads.ts';
import { readsOf, typeNamed, writesOf } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { valueWrittenBy } from '../../syntax/targets.ts';
import { ASSUMING, changesOf, projectUsesOf, type Change } from './changes.ts';
import { ownerOf } from './owners.ts';
import type { Reveal } from './reveals.ts';
import { isFrozen, servesAsPrototype } from './roles.ts';
import { signOfSnapshot } from './snapshots.ts';

export function accessorObligations(reveal: Reveal): [Obligation, ...Obligation[]] {
  const { at, key, variable, object } = reveal;
  const noUse = (claim: string, isBad: (use: Use) => boolean): Obligation => ({
    claim,
    check: () =>
      noneIn(projectUsesOf(reveal), (use) => (isBad(use) ? use.site : undefined), ASSUMING),
  });
  const notShared = `no heir or clone of the object is meant to have a \`${key}\` of its own`;
  const isMeant = ({ at, value }: Change): boolean =>
    !!value && at.type === 'MemberExpression' && isOnlyUpdated(reveal) && !mayBeLocked(reveal);
  return [
    nothingAt(() => signOfSnapshot(reveal), {
      claim: `\`${key}\` is not meant to keep its first value`,
    }),
    nothingAt(() => (mayBeNarrowed(reveal) ? at : undefined), {
      claim: `the users of \`${key}\` accept the declared type of \`${variable.name}\``,
    }),
    curesNoExpectedError(reveal.site),
    nothingAt(() => (object.isBorrowed ? object.origin : undefined), {
      claim: `the object has no setter for \`${key}\``,
    }),
    servesAsPrototype(object)
      ? nothingAt(() => at, { claim: notShared })
      : noUse(notShared, sharesAccessors),
    {
      claim: `whatever else is stored under \`${key}\` is meant for \`${variable.name}\` too`,
      check: () =>
        noneIn(changesOf(reveal), (each) => (isMeant(each) ? undefined : each.at), ASSUMING),
    },
    ...(isEmptiedLater(reveal)
      ? [noUse(`the users of \`${key}\` can do without a value`, (use) => needsValue(use, key))]
      : []),
  ];
}

/** A frozen object has refused writes so far. */
function mayBeLocked(reveal: Reveal): boolean {
  return (
    isFrozen(reveal.object) || projectUsesOf(reveal).found.some(({ item }) => item.kind === 'lock')
  );
}

/** An heir, and a clone by descriptors, would work on the variable of the original. */
function sharesAccessors({ kind, site }: Use): boolean {
  const isByDescriptor = isCall(site) && calledNameOf(site)?.startsWith('getOwnPropertyDescriptor');
  return kind === 'inherit' || (kind === 'copy' && isByDescriptor === true);
}

/** True when the module decides nothing by the variable, so that a setter opens no private state. */
function isOnlyUpdated({ variable, site, object }: Reveal): boolean {
  const writes = writesOf(variable);
  return readsOf(variable)
    .filter((read) => !contains(site, read) && ownerOf(read) !== object.owner)
    .every((read) => writes.some(({ parent }) => contains(parent, read) && isDiscarded(parent)));
}

function isEmptiedLater({ variable, object }: Reveal): boolean {
  return writesOf(variable).some((write) => {
    const value = valueWrittenBy(write);
    return ownerOf(write) !== object.owner && !!value && isNothing(value);
  });
}

/** `object.key.close()` would throw. */
function needsValue(use: Use, key: string): boolean {
  return use.kind === 'read' && use.key === key && !!(accessOn(use.site) ?? callOf(use.site));
}

function isBlankValue(value: Node | undefined): boolean {
  if (value?.type === 'ArrayExpression') return value.elements.length === 0;
  return !value || isNothing(value);
}

const TESTS: ReadonlySet<string> = new Set<NodeType>([
  'BinaryExpression',
  'CallExpression',
  'ConditionalExpression',
  'IfStatement',
  'LogicalExpression',
  'SwitchStatement',
  'UnaryExpression',
]);

/** True when TypeScript knows more about the variable at the reveal than it does inside a getter. */
function mayBeNarrowed({ variable, site, object }: Reveal): boolean {
  const name = variable.defs[0]?.name;
  if (!isTypeScript(sourceOf(site)) || name?.type !== 'Identifier') return false;
  const type = name.typeAnnotation?.typeAnnotation;
  // `let found;` has the type of what was last assigned.
  if (!type && variable.defs[0]?.type === 'Variable' && isBlankValue(valueWrittenBy(name)))
    return true;
  const isInSetUp = (node: Node): boolean =>
    ownerOf(node) === object.owner && node.range[1] <= site.range[0];
  const isTested = readsOf(variable).some((read) => isInSetUp(read) && TESTS.has(read.parent.type));
  const isFilled = writesOf(variable).some(
    (write) => isInSetUp(write) && !isNothing(valueWrittenBy(write) ?? write),
  );
  return isTested || (isFilled && (name.optional || (!!type && mayBeUnion(type))));
}

function mayBeUnion(type: Node): boolean {
  if (type.type !== 'TSTypeReference')
    return type.type === 'TSUnionType' || type.type === 'TSUnknownKeyword';
  const definition =
    type.typeName.type === 'Identifier' ? typeNamed(type.typeName)?.defs[0] : undefined;
  if (definition?.node.type === 'TSTypeAliasDeclaration')
    return definition.node.typeAnnotation.type !== 'TSTypeLiteral';
  return definition?.type === 'ImportBinding' || definition?.node.type === 'TSEnumDeclaration';
}
