// `a.m.bind(b)` and `a.m.call(b)`, where `b` cannot stand in for `a`.
import { EXPLICIT_CALLS } from '../../syntax/functions.ts';
import { weakest, type Basis } from '../../flow/answer.ts';
import { areRelated } from '../../flow/backward/inheritance.ts';
import { hasMemberInView, isFullyKnown } from '../../flow/backward/members.ts';
import type { Flow } from '../../flow/flow.ts';
import { builtin, GLOBAL, instanceOf, type Value } from '../../flow/value.ts';
import { isKindOf } from '../../models/platform.ts';
import { isGeneric } from '../../models/receivers.ts';
import { isExpectedToThrow } from '../../syntax/expected-errors.ts';
import { dottedNameOf, keyOf, matchMethodCall } from '../../syntax/keys.ts';
import type { Node, TSESTree } from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { mayBeBound } from './bound-already.ts';
import { holdersAt, methodsTakenBy, type Detachment } from './methods.ts';
import { isWrittenBy } from './ownership.ts';
import { isGivenTo } from './receiver-members.ts';
import { needsOf } from './receiver-needs.ts';

export interface WrongReceiver extends Detachment {
  readonly at: TSESTree.MemberExpression;
  readonly method: Value;
  /** The first argument. */
  readonly given: Node;
  /** What the method uses and `given` lacks. A built-in names none. */
  readonly member: string | undefined;
}

export function matchWrongReceiver(
  call: TSESTree.CallExpression,
  flow: Flow,
): WrongReceiver | undefined {
  const explicit = matchMethodCall(call);
  const [given] = call.arguments;
  if (!explicit || !given || !EXPLICIT_CALLS.has(explicit.name)) return undefined;
  const spelled = dottedNameOf(given);
  const at =
    spelled === undefined ? given : unwrap(initialValueOf(explicit.object) ?? explicit.object);
  const name = keyOf(at);
  if (at === given || at.type !== 'MemberExpression' || name === undefined) return undefined;
  const { object: owner } = at;
  const isBorrowed = keyOf(owner) === 'prototype' || dottedNameOf(owner) === undefined;
  if (isBorrowed || owner.type === 'Super' || dottedNameOf(owner) === spelled) return undefined;

  const { values } = flow;
  const receiver = values.of(given);
  if (!isPlaced(receiver) || !isFullyKnown(receiver, values)) return undefined;
  const detachment = { ...holdersAt(owner, values), at, name, owner, uses: () => flow.usesOf(at) };
  const [taken, ...others] = methodsTakenBy(detachment, values);
  if (!taken || others.length > 0 || taken.methods.length > 1) return undefined;
  const {
    holder,
    methods: [method],
  } = taken;
  const member = memberMissing(method, holder, receiver, given, flow);
  const isWrong = member !== undefined || isOfOtherType(method, holder, receiver, flow);
  if (!isWrong || isExpectedToThrow(call) || mayBeBound(holder, name, flow)) return undefined;
  const known: Basis = method.kind === 'function' ? 'code' : 'model';
  return { ...detachment, basis: weakest(known, detachment.basis), method, given, member };
}

function isPlaced(receiver: Value): boolean {
  return receiver !== GLOBAL && ['instance', 'object', 'builtin', 'native'].includes(receiver.kind);
}

/** The first member that the method reads, when the receiver has none of those and its own object has. */
function memberMissing(
  method: Value,
  holder: Value,
  receiver: Value,
  given: Node,
  flow: Flow,
): string | undefined {
  const { values } = flow;
  // The functions of a literal are often written to be lent.
  if (method.kind !== 'function' || holder.kind !== 'instance') return undefined;
  if (receiver === holder || areRelated(receiver, holder, values)) return undefined;
  const needs = needsOf(method.node, flow);
  const read = [...needs.members].filter((name) => !isWrittenBy(method.node, name));
  const member = read.find((name) => hasMemberInView(holder, name, values));
  if (member === undefined || needs.isTolerant) return undefined;

  const heirs = flow.heirsOf(
    receiver.kind === 'instance' ? receiver.of : receiver,
    'project',
  ).found;
  const mayHave = (name: string): boolean =>
    isGivenTo(given, name) ||
    flow.membersOf(receiver, name, 'project').found.some(({ basis }) => basis !== 'guess') ||
    heirs.some(({ item }) =>
      [item, instanceOf(item)].some((heir) => hasMemberInView(heir, name, values)),
    );
  return read.some(mayHave) ? undefined : member;
}

/** `process.stdout.write.call(process)` */
function isOfOtherType(method: Value, holder: Value, receiver: Value, { values }: Flow): boolean {
  if (method.kind !== 'builtin' || holder.kind !== 'native' || isGeneric(method.path)) return false;
  // What is known only as an `EventTarget` may be an element.
  if (receiver.kind === 'native' && isKindOf(holder.type, receiver.type)) return false;
  const prototype = builtin(method.path.slice(0, method.path.lastIndexOf('.')));
  return receiver.kind !== 'object' && !values.chainOf(receiver).includes(prototype);
}
