// `f.bind(x)` reads `f` and `x` where it stands. These tests tell whether one copy, made at another time, can stand for it.
import { filesReachedFrom } from '../../../project/import-graph.ts';
import { isNothing, readsOfKey } from '../../../syntax/reads.ts';
import { nameOf, targetOf, variableHolding } from '../../../syntax/functions.ts';
import { guardsOf } from '../../../syntax/guards.ts';
import {
  accessOn,
  calledNameOf,
  keyOf,
  matchMethodCall,
  methodCallOn,
} from '../../../syntax/keys.ts';
import { loadsIn } from '../../../syntax/loads.ts';
import {
  contains,
  enclosingFunction,
  isCall,
  isFunction,
  runsBefore,
  statementOf,
  type FunctionNode,
  type Node,
} from '../../../syntax/nodes.ts';
import { originOf } from '../../../syntax/origins.ts';
import { receiverUsesOf, thisOwnerOf } from '../../../syntax/receivers.ts';
import { isConstant, readsOf, variableOf } from '../../../syntax/scopes.ts';
import { sourceOf, textOf, type SourceFile } from '../../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../../syntax/wrappers.ts';
import type { Member } from '../../../flow/backward/members.ts';
import { isConstructorFunction } from '../../../flow/backward/this-values.ts';
import { homeOf, isNullish } from '../../../flow/value.ts';
import type { Values } from '../../../flow/backward/values.ts';

/** The places that give `access` its value, but for `this.m = this.m.bind(this)`. */
function membersAt(access: Node, values: Values): Member[] {
  const isRebinding = ({ site }: Member): boolean => {
    if (site?.type !== 'AssignmentExpression') return false;
    const binding = matchMethodCall(site.right);
    return binding?.name === 'bind' && textOf(binding.object) === textOf(site.left);
  };
  const holders = access.type === 'MemberExpression' ? values.possible(access.object) : [];
  return holders
    .flatMap((holder) => values.members(holder, keyOf(access) ?? ''))
    .filter((member) => !isRebinding(member));
}

/** The function that assigns a member. A declaration has none. */
function writerOf({ site }: Member): FunctionNode | undefined {
  return site?.type === 'AssignmentExpression' ? enclosingFunction(site) : undefined;
}

export function isConstructor(fn: FunctionNode): boolean {
  return isConstructorFunction(fn) || nameOf(fn) === 'constructor';
}

function isInitialiser(fn: FunctionNode): boolean {
  return isConstructor(fn) || /^_?init(?:ialize)?$/.test(nameOf(fn) ?? '');
}

/** True when the member that `access` reads is a method, or every run of the constructor sets it, and nothing clears it. */
export function isSetFromStart(access: Node, values: Values): boolean {
  const isAlwaysSet = (member: Member): boolean => {
    const { site, content } = member;
    if (!site || !content?.node) return false;
    const writer = writerOf(member);
    return (
      !writer ||
      (isConstructor(writer) &&
        statementOf(site).parent === writer.body &&
        guardsOf(site, writer).length === 0)
    );
  };
  const members = membersAt(access, values);
  return (
    members.some(isAlwaysSet) &&
    !members.some(({ content }) => content?.node && isNothing(content.node))
  );
}

/** True when `owner` holds an object as soon as its declaration has run. An import may not, in a cycle. */
export function isThereOnLoad(owner: Node, values: Values): boolean {
  const inner = unwrap(owner);
  const possible = values.possible(inner);
  if (possible.some(isNullish)) return false;
  if (inner.type === 'MemberExpression' && values.of(inner.object).kind !== 'namespace')
    return isSetFromStart(inner, values) && isThereOnLoad(inner.object, values);
  const homes = [
    ...possible.flatMap((value) => homeOf(value) ?? []),
    ...importedFor(inner, values),
  ];
  return homes.every(
    (home) =>
      home === values.entry || filesReachedFrom(home, values.package)?.has(values.entry) === false,
  );
}

/** The file that the name `owner` is imported or required from. */
function importedFor(owner: Node, { entry, project }: Values): SourceFile[] {
  const { root } = originOf(owner);
  const declared =
    (root.type === 'Identifier' ? variableOf(root)?.defs[0]?.node : undefined) ?? root;
  const loads = loadsIn(entry).filter(
    ({ node }) => contains(node, declared) || contains(declared, node),
  );
  return loads.flatMap(({ specifier }) => project.import(entry, specifier) ?? []);
}

/** False when `part` may yield something else on a later call, so that a copy which is kept would go stale. */
export function staysTheSame(part: Node, values: Values): boolean {
  const inner = unwrap(part);
  if (inner.type === 'Identifier') {
    const variable = variableOf(inner);
    return !variable || isConstant(variable);
  }
  if (inner.type !== 'MemberExpression') return true;
  const isSetUp = (member: Member): boolean => {
    if (member.content?.kind === 'getter') return false;
    const writer = writerOf(member);
    return (
      !writer || isInitialiser(writer) || (contains(writer, part) && writer !== thisOwnerOf(part))
    );
  };
  return membersAt(inner, values).every(isSetUp) && staysTheSame(inner.object, values);
}

/** The uses of a class or a constructor function by its name. */
function usesOf(maker: Node): Node[] {
  const variable = variableHolding(maker);
  return variable ? readsOf(variable) : [];
}

/** True when `part` has its value by the time that `maker`, a class or a constructor function, starts on an instance. */
export function isReadyFor(maker: Node, part: Node, values: Values): boolean {
  const inner = unwrap(part);
  const isEarly = (site: Node): boolean =>
    sourceOf(site) !== sourceOf(maker) ||
    !usesOf(maker).some((use) => use.parent?.type === 'NewExpression' && runsBefore(use, site));
  if (inner.type === 'Identifier') {
    const definition = variableOf(inner)?.defs[0];
    return !!definition && (definition.type !== 'Variable' || isEarly(definition.node));
  }
  if (inner.type !== 'MemberExpression') return true;
  const members = membersAt(inner, values);
  const isDeclared = ({ holder, site, content, held }: Member): boolean => {
    // A typed field and a parameter property are set too late for a field above them.
    if (holder.kind === 'instance' && site) return false;
    return held !== undefined || (content?.kind === 'value' && !!site && isEarly(site));
  };
  return members.length > 0 && members.every(isDeclared) && isReadyFor(maker, inner.object, values);
}

/** The `Parent` of `Child.prototype = new Parent()`, `Object.create(Parent.prototype)` and their kin. */
function isInherited(use: Node): boolean {
  const parent = parentOf(use);
  if (parent?.type === 'NewExpression') return keyOf(targetOf(parent) ?? parent) === 'prototype';
  const call =
    keyOf(accessOn(use) ?? use) === 'prototype' ? parentOf(accessOn(use) ?? use) : parent;
  return isCall(call) && /create|inherit|setPrototypeOf/.test(calledNameOf(call) ?? '');
}

/** True for a constructor that is inherited from, in a file where nothing runs it on a child. */
export function hasInstancesItNeverSees(constructor: Node): boolean {
  const uses = usesOf(constructor);
  return (
    uses.some(isInherited) &&
    !uses.some((use) => /^(?:call|apply)$/.test(methodCallOn(use)?.name ?? ''))
  );
}

/** True when an object runs its methods and is also a prototype, so that its heirs would find the copy that is bound to it. */
export function isWorkingPrototype(maker: Node): boolean {
  const uses = usesOf(maker);
  if (!isFunction(maker)) return uses.some(isInherited) && uses.some(methodCallOn);
  return (
    uses.some((use) => parentOf(use)?.type === 'NewExpression' && isInherited(use)) &&
    receiverUsesOf(maker).some(methodCallOn)
  );
}

/** `this.m.call(other)`, which a bound copy under the name `m` would defeat. */
export function isLent(method: string, source: SourceFile): boolean {
  return readsOfKey(source, method).some((read) => {
    const lending =
      keyOf(read.object) === 'prototype' || read.object.type === 'Super'
        ? undefined
        : methodCallOn(read);
    const receiver =
      lending && /^(?:call|apply|bind)$/.test(lending.name) ? lending.call.arguments[0] : undefined;
    return (
      receiver !== undefined &&
      textOf(receiver) !== textOf(read.object) &&
      receiver.type !== 'ThisExpression'
    );
  });
}

/** The functions of the file that close their `this` to new properties. */
export function freezersIn(source: SourceFile): Node[] {
  return source
    .nodes('CallExpression')
    .filter((call) => call.arguments[0]?.type === 'ThisExpression' && isFreezing(call))
    .map(thisOwnerOf)
    .filter(isFunction);
}

export function isFreezing(call: Node | undefined): boolean {
  return isCall(call) && /^(?:freeze|seal|preventExtensions)$/.test(calledNameOf(call) ?? '');
}
