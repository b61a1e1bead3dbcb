import { gapBefore } from '../../../edits/spacing.ts';
import { insertAfter, insertAt, replace, type Edit } from '../../../edits/edit.ts';
import { freshName } from '../../../edits/names.ts';
import {
  argumentTextOf,
  groupedRangeOf,
  hasCommentIn,
  nextTokenAt,
} from '../../../edits/tokens.ts';
import type { Answer } from '../../../flow/answer.ts';
import { valuesHeldBy } from '../../../flow/backward/members.ts';
import type { Values } from '../../../flow/backward/values.ts';
import type { Flow } from '../../../flow/flow.ts';
import { usesOfKind, type Uses } from '../../../flow/use.ts';
import type { Possible, Value } from '../../../flow/value.ts';
import { curesNoExpectedError } from '../../../proof/expected-errors.ts';
import { nothingAt, unprovable, type Obligation } from '../../../proof/obligation.ts';
import { noRepair, obliged, propose, type Offer } from '../../../proof/repair.ts';
import { isEs5 } from '../../../syntax/dialect.ts';
import { callOf, dottedNameOf, keyOf, methodCallOn } from '../../../syntax/keys.ts';
import type { FunctionNode, Node, TSESTree } from '../../../syntax/nodes.ts';
import { isNothing } from '../../../syntax/reads.ts';
import { thisOwnerOf } from '../../../syntax/receivers.ts';
import { sourceOf } from '../../../syntax/source-file.ts';
import { bindDestructured } from './bind-destructured.ts';
import { everyMemberOf } from './binding-time.ts';
import { isAlwaysThere, isOnlyCalled } from './bound-copies.ts';
import { canWorkOn, hasItsMembersInTime } from './cure.ts';
import { forwardItems } from './extra-arguments.ts';
import { bindKeepingIdentity } from './identity.ts';
import { wantsNoOtherReceiver } from './receivers.ts';
import { usesAt } from './repeats.ts';
import { isRepeatable, mentionsOfMember, type Mention } from './same-function.ts';
import { strandsNoReader } from './stray-writes.ts';
import { isGivenReceiver } from './twins.ts';
import { keepsItsSignature } from './types.ts';

export { bindGlobal, bindUse } from './bind-function.ts';

/** A method, where it is taken off its object. */
export interface Detached {
  /** `owner.name`, or the key of `const { name } = owner`. */
  readonly at: Node;
  readonly name: string;
  readonly owner: Node | undefined;
  /** What the owner may be. */
  readonly holders: Possible;
  readonly method: Value;
}

/** Gives a detached method its receiver back. */
export function bindMethod(lost: Detached, flow: Flow): Offer {
  const { at, owner, name, holders, method } = lost;
  const { values } = flow;
  if (!owner) return noRepair('no name for the object is left to bind it to');
  if (owner.type !== 'Super' && holders.some(isPrototype)) {
    return noRepair(
      'it is taken from a prototype, and only you know the object that it is meant for',
    );
  }
  const owners = owner.type === 'Super' ? values.receiverIn(thisOwnerOf(owner)) : holders;
  const cure = method.kind === 'function' ? canWorkOn(method.node, owners) : [];
  const direct = passReceiver(at, values) ?? callDirectly(at);
  if (direct) {
    const readers = method.kind === 'function' ? [strandsNoReader(method.node, owners)] : [];
    return obliged(direct, ...cure, ...readers);
  }

  const uses = usesAt(at, flow);
  if (uses.found.some(({ item, basis }) => basis !== 'guess' && isGivenReceiver(item)))
    return noRepair('it is also called with a receiver of its own, which binding would override');
  const bind = (): Offer => {
    const inPlace =
      at.type === 'MemberExpression'
        ? propose(`Bind \`${name}\` to its object`, bindInPlace(at, values), [
            curesNoExpectedError(at),
          ])
        : bindDestructured(at, owner, values);
    const mentions = (): Answer<Mention> => mentionsOfMember(holders, name, at, flow);
    return bindKeepingIdentity({ at, name, receiver: owner, uses, mentions, inPlace }, flow);
  };
  return obliged(
    forwardItems(at, name, method, uses, values) ?? bind(),
    exists(lost, uses, values),
    isOnlyCalled(name, () => uses),
    ...versionsOf(lost, flow).flatMap((fn) => [
      wantsNoOtherReceiver(fn, owners, () => uses, 'method'),
      strandsNoReader(fn, owners, () => uses),
      keepsItsSignature(fn),
    ]),
    ...(method.kind === 'function' ? [hasItsMembersInTime(method.node, owners, uses)] : []),
    ...cure,
  );
}

/** The method, and those that override it. */
function versionsOf({ name, holders, method }: Detached, flow: Flow): FunctionNode[] {
  const others = holders
    .filter(({ kind }) => kind === 'instance')
    .flatMap((holder) => everyMemberOf(holder, name, flow).found)
    .filter(({ basis }) => basis !== 'guess')
    .flatMap(({ item }) => valuesHeldBy(item, flow.values));
  return [...new Set([method, ...others])].flatMap((each) =>
    each.kind === 'function' ? each.node : [],
  );
}

function isPrototype(value: Value): boolean {
  return value.kind === 'prototype' || ('path' in value && value.path.endsWith('.prototype'));
}

function exists({ at, name, holders, method }: Detached, uses: Uses, values: Values): Obligation {
  const claim = `\`${name}\` exists whenever this runs`;
  const picked =
    at.type === 'MemberExpression' && keyOf(at) === undefined ? at.property : undefined;
  if (picked && !values.stringsOf(picked)) return unprovable(picked, claim);
  // `document.exitFullscreen || fallback` asks whether this platform has it.
  const probe = (): Node | undefined =>
    usesOfKind(uses, 'test').find(({ frames, row }) => frames.length === 0 && !row)?.site;
  return method.kind === 'builtin' ? nothingAt(probe, { claim }) : isAlwaysThere(at, holders, name);
}

function receiverTextOf(owner: Node): string {
  return owner.type === 'Super' ? 'this' : argumentTextOf(owner);
}

function bindInPlace(at: TSESTree.MemberExpression, values: Values): Edit[] {
  if (isRepeatable(at.object, values))
    return [insertAfter(at, `.bind(${receiverTextOf(at.object)})`)];
  // The owner must be evaluated once, and here.
  const source = sourceOf(at);
  const name = freshName(at, 'owner');
  const [start, end] = groupedRangeOf(at.object);
  const isShortCircuited = at.parent.type === 'ChainExpression' && !at.optional;
  const written = source.text.slice(nextTokenAt(source, end), at.range[1]);
  const access = isShortCircuited ? `?.${written.slice(at.computed ? 0 : 1)}` : written;
  const between = source.text.slice(end, nextTokenAt(source, end));
  const bound = `${name}${access}.bind(${name})`;
  const binder = isEs5(source)
    ? `(function (${name}) { return ${bound}; })(`
    : `((${name}) => ${bound})(`;
  return [
    insertAt(start, binder),
    { range: [end, at.range[1]], text: `${between.trim() && between})` },
  ];
}

/** `(0, a.m)(x)` becomes `a.m(x)`. */
function callDirectly(at: Node): Offer | undefined {
  const { parent } = at;
  const name = dottedNameOf(at);
  if (parent?.type !== 'SequenceExpression' || name === undefined || !callOf(parent))
    return undefined;
  const range = groupedRangeOf(parent);
  const source = sourceOf(at);
  const isIdle = parent.expressions.slice(0, -1).every(({ type }) => type === 'Literal');
  if (!isIdle || hasCommentIn(source, range)) return undefined;
  return propose(
    `Call \`${name}\` as a method`,
    [{ range, text: gapBefore(source, range[0]) + name }],
    [curesNoExpectedError(at)],
  );
}

/** `a.m.call(null, x)` becomes `a.m.call(a, x)`. */
function passReceiver(at: Node, values: Values): Offer | undefined {
  const call = methodCallOn(at)?.call;
  if (!call || at.type !== 'MemberExpression') return undefined;
  if (!isRepeatable(at.object, values)) return noRepair('its object would be evaluated twice');
  const [given] = call.arguments;
  if (given && !isNothing(given) && !isRepeatable(given, values))
    return noRepair('the receiver that it is given would no longer be evaluated');
  const receiver = receiverTextOf(at.object);
  return propose(
    `Pass \`${receiver}\` as the receiver`,
    [given ? replace(given, receiver) : insertAt(call.range[1] - 1, receiver)],
    [
      curesNoExpectedError(at),
      ...(given && !isNothing(given)
        ? [unprovable(given, 'the receiver that it is given is a slip')]
        : []),
    ],
  );
}
