// A prototype that is replaced when it has members, a parent or instances already.
import { removeRange } from '../../edits/removal.ts';
import { insertStatementBefore } from '../../edits/statements.ts';
import { hasCommentIn } from '../../edits/tokens.ts';
import { itemsOf } from '../../flow/answer.ts';
import type { Values } from '../../flow/backward/values.ts';
import type { Flow } from '../../flow/flow.ts';
import { usesOfKind, type Use } from '../../flow/use.ts';
import { homeOf, nodeOf, prototypeFor, UNKNOWN, type Value } from '../../flow/value.ts';
import { builtinMember } from '../../models/platform.ts';
import { unprovable } from '../../proof/obligation.ts';
import { noRepair, propose, type Offer } from '../../proof/repair.ts';
import { isInheritsCall } from '../../syntax/class-helpers.ts';
import { resultsOf } from '../../syntax/functions.ts';
import {
  calledNameOf,
  dottedNameOf,
  keyOf,
  matchMethodCall,
  propertyOf,
} from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import {
  contains,
  enclosingFunction,
  runsBefore,
  statementOf,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { isThisOrAlias } from '../../syntax/origins.ts';
import { accessesOfKey, isAssigned } from '../../syntax/reads.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf, textOf, type SourceFile } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import type { FileContext, Report } from '../pattern.ts';
import {
  headOfMember,
  nameOfOwner,
  prototypeMembersIn,
  prototypeMembersOf,
  type PrototypeMember,
} from './prototype-members.ts';

type Replacement = Report<'lostMember' | 'lostParent' | 'staleInstance'>;

/** `first` has always run by the time that `site` does. An imported file has run whole. */
function precedes(first: Node, site: Node): boolean {
  if (sourceOf(first) !== sourceOf(site)) return !enclosingFunction(first);
  const block = statementOf(first).parent;
  return (
    first.range[1] <= site.range[0] && runsBefore(first, site) && !!block && contains(block, site)
  );
}

/** `Disc.prototype = …` */
export function matchReplacement(
  site: TSESTree.AssignmentExpression,
  owner: Node,
  file: FileContext,
): Replacement | undefined {
  const { values } = file;
  const constructor = values.of(owner);
  if (constructor.kind === 'unknown') return undefined;
  const earlier = accessesOfKey(file.source, 'prototype').filter(
    (access) =>
      access.range[0] < site.range[1] &&
      access !== unwrap(site.left) &&
      values.of(access.object) === constructor,
  );
  // `Disc.prototype = Object.assign(Object.create(Shape.prototype), Disc.prototype)` keeps the old one.
  const isKept = (access: Node): boolean =>
    contains(site, access) || !(isAssigned(access) || isOnlyFilled(access, file.flow));
  if (earlier.some(isKept)) return undefined;
  const lost = lostMemberAt(site, constructor, values);
  return lost
    ? reportOfLoss(site, site.left, owner, lost)
    : matchLostLink(site, owner, earlier, file);
}

/** The old prototype had a parent, or instances, that the new one does without. */
function matchLostLink(
  site: TSESTree.AssignmentExpression,
  owner: Node,
  earlier: readonly Node[],
  file: FileContext,
): Replacement | undefined {
  const { values } = file;
  const constructor = values.of(owner);
  const has = (name: string): boolean => propertyOf(site.right, name) !== undefined;
  const data = (name: string): Record<string, string> => ({
    constructor: nameOfOwner(owner),
    name,
  });
  const repair = (): Offer => noRepair('only the author knows which prototype is meant');
  const isLiteral = unwrap(site.right).type === 'ObjectExpression' && !has('__proto__');
  const calls = inheritsCallsIn(file.source).filter(
    ({ arguments: [child] }) => child && values.of(child) === constructor,
  );
  const links = isLiteral ? [...earlier.filter(isAssigned), ...calls] : [];
  for (const link of links.filter((each) => precedes(each, site))) {
    const parent = parentLinkedAt(link, values);
    const name = [...inheritedNamesOf(parent, values), ...namesCalledIn(site, parent, values)].find(
      (each) => !has(each),
    );
    const related = [{ at: link, label: 'the parent is linked here' }];
    if (name !== undefined)
      return { at: site.left, message: 'lostParent', data: data(name), related, repair };
  }

  // The instance that is under construction has its prototype already.
  const fn = enclosingFunction(site);
  if (fn && fn === nodeOf(constructor) && resultsOf(fn).length === 0 && !relinksItself(fn)) {
    const given = prototypeMembersOf(constructor, values).filter((each) =>
      contains(site, each.site),
    );
    const [name] = [
      ...given.map((each) => each.name),
      ...inheritedNamesOf(values.of(site.right), values),
    ];
    if (name !== undefined)
      return { at: site.left, message: 'staleInstance', data: data(name), repair };
  }

  const isNew = (name: string): boolean => {
    const members = values.members(prototypeFor(constructor), name);
    return members.length > 0 && members.every((each) => each.site && !precedes(each.site, site));
  };
  const made = file.source
    .nodes('NewExpression')
    .filter((each) => precedes(each, site) && values.of(each.callee) === constructor);
  const read = made
    .flatMap((each) =>
      usesOfKind(file.flow.usesOf(each, 'file'), 'read').filter(({ site: at }) =>
        precedes(site, at),
      ),
    )
    .find(({ key }) => key !== undefined && key !== 'constructor' && isNew(key));
  const related = read && [{ at: read.site, label: 'the older instance needs it here' }];
  return (
    read && { at: site.left, message: 'staleInstance', data: data(read.key ?? ''), related, repair }
  );
}

function relinksItself(fn: Node): boolean {
  return nodesWithin(fn, 'MemberExpression').some(
    (each) => keyOf(each) === '__proto__' || keyOf(each) === 'setPrototypeOf',
  );
}

/** It is only given members: directly, by a call such as `Object.assign`, or through an alias. */
function isOnlyFilled(access: Node, flow: Flow): boolean {
  const uses = flow.usesOf(access, 'file');
  const isFilling = (use: Use): boolean =>
    use.kind === 'pass'
      ? use.position === 'this' ||
        (use.position === 0 && use.site.arguments.length > 1 && calledNameOf(use.site) !== 'create')
      : use.kind === 'read' || use.kind === 'write' || use.kind === 'delete';
  return (
    uses.gaps.every(({ why }) => why !== 'budget') &&
    itemsOf(uses).every((use) => use.frames.length > 0 || isFilling(use))
  );
}

const inheritsCallsIn = memo((source: SourceFile) =>
  source.nodes('CallExpression').filter(isInheritsCall),
);

/** What `inherits(Disc, Shape)`, or the assignment to the `Disc.prototype` at `link`, lets it inherit from. */
function parentLinkedAt(link: Node, values: Values): Value {
  if (link.type === 'CallExpression') return prototypeFor(values.of(link.arguments[1] ?? link));
  const write = parentOf(link);
  return write?.type === 'AssignmentExpression' ? values.of(write.right) : UNKNOWN;
}

/** The methods of a built-in `parent` that the code in `site` calls on `this`. */
function namesCalledIn(site: Node, parent: Value, values: Values): string[] {
  return nodesWithin(site, 'CallExpression')
    .flatMap((call) => matchMethodCall(call) ?? [])
    .filter(
      ({ object, name }) =>
        isThisOrAlias(object) &&
        builtinMember('Object.prototype', name) === undefined &&
        values.members(parent, name).length > 0,
    )
    .map(({ name }) => name);
}

/** The members that code in view gives to the prototypes of `parent`. */
function inheritedNamesOf(parent: Value, values: Values): string[] {
  return values
    .chainOf(parent)
    .flatMap((each) => (each.kind === 'prototype' ? prototypeMembersOf(each.of, values) : []))
    .map(({ name }) => name)
    .filter((name) => name !== 'constructor');
}

const ownerNamesIn = memo(
  (source: SourceFile) =>
    new Set(prototypeMembersIn(source).map(({ owner }) => dottedNameOf(owner))),
);

/** `inherit(Disc, Shape)`, where the helper assigns `child.prototype`. */
export function matchReplacingCall(
  call: TSESTree.CallExpression,
  { source, flow, values }: FileContext,
): Replacement | undefined {
  const [owner, parent] = call.arguments;
  const name = parent && owner && dottedNameOf(owner);
  if (!owner || name === undefined || !ownerNamesIn(source).has(name)) return undefined;
  const lost = lostMemberAt(call, values.of(owner), values);
  const uses = lost ? usesOfKind(flow.usesOf(owner), 'read', 'write') : [];
  // A helper that reads the old prototype first may carry its members over.
  const [first, ...rest] = uses
    .filter(({ key, frames }) => key === 'prototype' && frames[0]?.invocation.call === call)
    .sort((a, b) => a.site.range[0] - b.site.range[0]);
  if (!lost || first?.kind !== 'write') return undefined;
  const write = statementOf(first.site);
  const isCertain = write.parent === enclosingFunction(write)?.body;
  return isCertain && !rest.some(({ site }) => contains(write, site))
    ? reportOfLoss(call, owner, owner, lost)
    : undefined;
}

/** The first member that is written before `site`, and not again. */
function lostMemberAt(site: Node, constructor: Value, values: Values): PrototypeMember | undefined {
  const members = prototypeMembersOf(constructor, values);
  const isWrittenAgain = (name: string): boolean =>
    members.some((each) => each.name === name && !precedes(each.site, site));
  // A test or a sandbox may swap the prototype of an imported constructor for a while.
  if (homeOf(constructor) !== values.entry && enclosingFunction(site) && homeOf(constructor))
    return undefined;
  return members.find(({ name }) => name !== 'constructor' && !isWrittenAgain(name));
}

function reportOfLoss(site: Node, at: Node, owner: Node, lost: PrototypeMember): Replacement {
  return {
    at,
    message: 'lostMember',
    data: { constructor: nameOfOwner(owner), name: lost.name },
    related: [{ at: headOfMember(lost.site), label: `\`${lost.name}\` is written here` }],
    repair: () => replaceFirst(site, lost),
  };
}

/** Moves the replacement above the first member. */
function replaceFirst(site: Node, lost: PrototypeMember): Offer {
  const [statement, first] = [statementOf(site), statementOf(lost.site)];
  const source = sourceOf(site);
  if (site.parent !== statement || first.parent !== statement.parent)
    return noRepair('the member is written in another block or file');
  const isWhole =
    first.type === 'ExpressionStatement' &&
    first.expression.type === 'AssignmentExpression' &&
    first.expression !== lost.site;
  if (isWhole || first.type !== 'ExpressionStatement')
    return noRepair('the member comes with a prototype of its own');
  if (!contains(first, lost.owner)) return noRepair('the member is written through an alias');
  if (hasCommentIn(source, [site.range[1], statement.range[1]]))
    return noRepair('a comment stands inside the statement');
  const early = source
    .nodes('Identifier')
    .filter((name) => contains(site, name))
    .flatMap((name) => variableOf(name)?.defs ?? [])
    .find(({ type, node }) => type !== 'FunctionName' && precedes(first, node));
  if (early) return noRepair('the new prototype needs a variable that is declared later');
  return propose(
    'Replace the prototype before its members are added',
    [insertStatementBefore(first, textOf(site)), removeRange(source.text, statement.range)],
    [
      unprovable(
        site,
        `\`${lost.name}\` is meant to stay, and the new prototype can be made earlier`,
      ),
    ],
  );
}
