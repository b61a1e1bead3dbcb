// One object with state of its own, from which many inherit.
import type { Flow } from '../../flow/flow.ts';
import { usesOfKind } from '../../flow/use.ts';
import { instanceOf, nodeOf, type Value } from '../../flow/value.ts';
import { isSharedName } from '../../models/construction.ts';
import { isKindOf } from '../../models/platform.ts';
import { unprovable } from '../../proof/obligation.ts';
import { noRepair, propose, type Offer } from '../../proof/repair.ts';
import { isReference } from '../../syntax/free-names.ts';
import { targetOf } from '../../syntax/functions.ts';
import { accessOn, callOf, dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import {
  enclosingFunction,
  isCall,
  isFunction,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf, textOf, type SourceFile } from '../../syntax/source-file.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import type { FileContext, Report } from '../pattern.ts';
import { matchConstructor, type Constructor } from './constructors.ts';
import { countRuns, isSeveral } from './instance-count.ts';
import { ownAccessesOf, usesOfThis } from './instance-members.ts';
import { insertFirst } from './own-member.ts';
import { changeOfMember, changeThrough, isContainer, meetsOthers } from './shared-containers.ts';

interface Member {
  readonly name: string;
  readonly content: Node;
  /** The function whose variables it can see. */
  readonly maker: FunctionNode | undefined;
}

interface State {
  readonly name: string;
  readonly changedAt: Node;
}

/** A variable of `maker` that `method` changes. `this.id = next++` numbers the objects on purpose. */
function variableChangedBy(
  method: Node,
  maker: FunctionNode | undefined,
  flow: Flow,
): State | undefined {
  const isChanged = (name: TSESTree.Identifier): boolean => {
    const variable = isReference(name) && !isSharedName(name.name) ? variableOf(name) : undefined;
    if (!maker || variable?.scope.variableScope.block !== maker) return false;
    if (isWriteTarget(name)) return targetOf(name.parent)?.type !== 'MemberExpression';
    return isContainer(initialValueOf(name)) && !!changeThrough(name, flow);
  };
  const changedAt = isFunction(method)
    ? nodesWithin(method, 'Identifier').find(isChanged)
    : undefined;
  return changedAt && { name: changedAt.name, changedAt };
}

/** What a literal has, or what a constructor gives to an instance. */
function membersOf(object: Value): Member[] {
  const node = nodeOf(object);
  if (node?.type === 'ObjectExpression') {
    const maker = enclosingFunction(node);
    return node.properties.flatMap((each) =>
      each.type === 'Property' ? { name: keyOf(each) ?? '', content: each.value, maker } : [],
    );
  }
  const maker = object.kind === 'instance' ? matchConstructor(node)?.fn : undefined;
  return (maker ? ownAccessesOf(maker) : []).flatMap((access) => {
    const write = parentOf(access);
    const isWrite = write?.type === 'AssignmentExpression' && isWriteTarget(access);
    return isWrite ? { name: keyOf(access) ?? '', content: write.right, maker } : [];
  });
}

/** What heirs change through a member: a container, or the variable behind a method that they call. */
function stateBehind(
  { name, content, maker }: Member,
  heirs: readonly Value[],
  flow: Flow,
): State | undefined {
  if (name === '' || isSharedName(name)) return undefined;
  if (isContainer(content)) {
    const change = heirs.map((heir) => changeOfMember(heir, name, content, flow)).find(Boolean);
    return change && { name, changedAt: change.site };
  }
  const method = nodeOf(flow.values.of(content));
  const state = method && variableChangedBy(method, maker, flow);
  const isCalledOn = (heir: Value): boolean =>
    usesOfKind(flow.usesOf(heir), 'read').some(({ key, site }) => key === name && callOf(site));
  return state && heirs.some(isCalledOn) ? state : undefined;
}

function relatedTo({ name, changedAt }: State): Report['related'] {
  return [{ at: changedAt, label: `\`${name}\` is changed here` }];
}

/** `JobLog.prototype = new Log()`, where `JobLog` never runs `Log` on its own instance. */
export function matchSharedParent(
  made: TSESTree.NewExpression,
  { flow, values }: FileContext,
): Report<'sharedParent'> | undefined {
  const target = targetOf(made);
  if (target?.type !== 'MemberExpression' || keyOf(target) !== 'prototype') return undefined;
  const child = matchConstructor(nodeOf(values.of(target.object)));
  if (!child || mayRunParent(child, flow)) return undefined;
  const [parent, heir] = [values.of(made.callee), instanceOf(child.value)];
  const [state] =
    parent.kind === 'builtin'
      ? listenersOf(parent.path, made)
      : membersOf(instanceOf(parent)).flatMap((member) => stateBehind(member, [heir], flow) ?? []);
  if (!state || !meetsOthers(state.changedAt, child.value, flow)) return undefined;
  const name = dottedNameOf(made.callee) ?? 'the parent';
  return {
    at: made,
    message: 'sharedParent',
    data: { constructor: child.name, parent: name, state: state.name },
    related: state.changedAt === made ? undefined : relatedTo(state),
    repair: () => runParent(made, child),
  };
}

/** Node's emitter makes its table of listeners in its constructor. */
function listenersOf(type: string, made: Node): State[] {
  return isKindOf(type, 'node:events.EventEmitter') ? [{ name: '_events', changedAt: made }] : [];
}

/** `Log.call(this)`, a helper that is given `this`, or a method of `this` that is not in view or is a constructor. */
function mayRunParent({ fn }: Constructor, { values }: Flow): boolean {
  return usesOfThis(fn).some((use) => {
    const access = accessOn(use);
    if (!access) return isCall(parentOf(use));
    const method = callOf(access) && values.of(access);
    return !!method && (method.kind !== 'function' || !!matchConstructor(method.node));
  });
}

function runParent(made: TSESTree.NewExpression, child: Constructor): Offer {
  const name = dottedNameOf(made.callee);
  if (name === undefined || sourceOf(child.fn) !== sourceOf(made))
    return noRepair('the child is defined in another file');
  if (made.arguments.some(({ type }) => type !== 'Literal'))
    return noRepair('only the author knows which arguments each instance needs');
  const code = `${name}.call(${['this', ...made.arguments.map(textOf)].join(', ')})`;
  return propose(
    `Run \`${name}\` for each instance`,
    [insertFirst(child.fn, code)],
    [unprovable(made, `all that \`${name}\` does is meant for each instance, as its own`)],
  );
}

function isObjectCreate(call: TSESTree.CallExpression): boolean {
  return keyOf(call.callee) === 'create' && dottedNameOf(call.callee) === 'Object.create';
}

const creationsIn = memo((source: SourceFile) =>
  source.nodes('CallExpression').filter(isObjectCreate),
);

/** `Object.create(gauge)`, several times. It is reported at the first. */
export function matchSharedBase(
  call: TSESTree.CallExpression,
  { source, flow, values }: FileContext,
): Report<'sharedBase'> | undefined {
  const [given, descriptors] = call.arguments;
  if (!given || descriptors || !isObjectCreate(call) || keyOf(given) === 'prototype')
    return undefined;
  const base = values.of(given);
  const members = membersOf(base);
  if (members.length === 0) return undefined;
  const creations = creationsIn(source).filter(
    ({ arguments: [first] }) => first && values.of(first) === base,
  );
  if (creations[0] !== call) return undefined;
  const heirs = creations.map((each) => values.of(each));
  // An heir that is given its own hides the one of the base.
  const isHidden = ({ name }: Member): boolean =>
    heirs.some((heir) => values.members(heir, name).some(({ holder }) => holder === heir));
  const [state] = members
    .filter((member) => !isHidden(member))
    .flatMap(
      (member) => stateBehind(member, isContainer(member.content) ? [base] : heirs, flow) ?? [],
    );
  // Each `Object.create(new Gauge())` has a base of its own.
  const origin = base.kind === 'instance' ? initialValueOf(given) : nodeOf(base);
  const alike = creations.filter(
    (each) => dottedNameOf(each.arguments[0] ?? each) === dottedNameOf(given),
  );
  if (!state || !origin || !isSeveral(countRuns(alike, origin, flow))) return undefined;
  return {
    at: call,
    message: 'sharedBase',
    data: { base: dottedNameOf(given) ?? 'this object', state: state.name },
    related: relatedTo(state),
    repair: () => noRepair('the objects need a factory or a constructor that makes their state'),
  };
}
