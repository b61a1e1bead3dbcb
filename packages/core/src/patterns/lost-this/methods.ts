// The functions that a member access may take off an object, where all of them may need a receiver.
import type { Basis } from '../../flow/answer.ts';
import { derivesFrom } from '../../flow/backward/inheritance.ts';
import { valuesHeldBy, type Member } from '../../flow/backward/members.ts';
import { isConstructorFunction } from '../../flow/backward/this-values.ts';
import type { Values } from '../../flow/backward/values.ts';
import { libraryTypesOf } from '../../flow/callees.ts';
import type { Uses } from '../../flow/use.ts';
import {
  classValue,
  external,
  instanceOf,
  isNullish,
  native,
  union,
  UNKNOWN,
  type Possible,
  type Value,
} from '../../flow/value.ts';
import { areRouteParameters } from '../../models/libraries/express.ts';
import { isDelayer } from '../../models/listeners.ts';
import {
  needsItsReceiver,
  needsReceiverInLibrary,
  typeSuggestedBy,
} from '../../models/receivers.ts';
import { calledNameOf, dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import {
  closest,
  enclosingFunction,
  isCall,
  isClass,
  isField,
  isNamed,
  type Node,
} from '../../syntax/nodes.ts';
import { declaredValueOf, matchParameter, originOf } from '../../syntax/origins.ts';
import { accessesOfKey, isAssigned } from '../../syntax/reads.ts';
import { receiverUsesOf, thisOwnerOf } from '../../syntax/receivers.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { isSavedBefore } from './write-order.ts';

/** What an object may be, and what that rests on. */
export interface Holders {
  readonly holders: Possible;
  readonly basis: Basis;
}

/** A place that takes the member `name` off an object: `owner.name`, or `{ name } = owner`. */
export interface Detachment extends Holders {
  readonly at: Node;
  readonly name: string;
  /** Absent where the object has no expression, as for a destructured parameter. */
  readonly owner: Node | undefined;
  readonly uses: () => Uses;
}

export interface Taken {
  readonly holder: Value;
  readonly methods: readonly [Value, ...Value[]];
}

/** Where flow cannot tell what an object is, its name may. */
export function holdersAt(object: Node, values: Values): Holders {
  const { possible, basis } = values.explained(() => values.holdersAt(object));
  const isUnseen = possible.every(({ kind }) => kind === 'unknown' || kind === 'external');
  const suggested = isUnseen ? holderSuggestedBy(object) : undefined;
  return suggested ? { holders: [suggested], basis: 'guess' } : { holders: possible, basis };
}

function holderSuggestedBy(object: Node): Value | undefined {
  const type = typeSuggestedBy(originOf(object).path.at(-1) ?? '');
  if (type !== undefined) return native(type);
  const parameter = matchParameter(object);
  const names =
    parameter?.index === 1 ? parameter.fn.params.map((each) => dottedNameOf(each) ?? '') : [];
  return areRouteParameters(names) ? instanceOf(external('express.Response')) : undefined;
}

/** Of a union, one kind of object that loses its receiver is enough. */
export function methodsTakenBy(detachment: Detachment, values: Values): Taken[] {
  const { at, name, owner } = detachment;
  const isPartlyKnown = detachment.holders.includes(UNKNOWN);
  const holders = detachment.holders.filter((holder) =>
    isPartlyKnown ? holder.kind === 'instance' : !isNullish(holder),
  );
  if (name === 'constructor') return [];
  const overriders =
    owner?.type === 'ThisExpression'
      ? holders.flatMap((holder) => overridersOf(holder, name, values))
      : [];
  // A subclass that puts an arrow in its place may be the only class in use.
  if (overriders.some((each) => values.members(each, name).some(({ site }) => isField(site))))
    return [];
  return [...holders, ...overriders].flatMap((holder) => {
    const members = membersSeenAt(at, holder, name, values);
    const [first, ...rest] =
      members.length > 0 ? methodsAmong(members, values) : methodsOfLibrary(holder, name, values);
    const isOfOther =
      holder.kind === 'object' && members.some((member) => isTakenFromInstance(member, values));
    return first && !isOfOther && !isOverwritten(detachment, members)
      ? { holder, methods: [first, ...rest] as const }
      : [];
  });
}

/** Before its own is written, an object has the member that it inherits. */
function membersSeenAt(at: Node, holder: Value, name: string, values: Values): readonly Member[] {
  const all = values.members(holder, name);
  const earlier = all.filter((member) => !isWrittenLater(member, at));
  if (earlier.length > 0 || all.length === 0) return earlier;
  return values.parentsOf(holder).flatMap((parent) => values.members(parent, name));
}

function methodsAmong(members: readonly Member[], values: Values): Possible {
  const filled = members.filter((member) => member.content ?? member.held);
  const held = union(filled.map((member) => valuesHeldBy(member, values)));
  const methods = held.filter((value) => !isNullish(value));
  return methods.every(mayNeedReceiver) ? methods : [];
}

function mayNeedReceiver(value: Value): boolean {
  if (value.kind === 'builtin') return needsItsReceiver(value.path);
  if (value.kind !== 'function') return false;
  return receiverUsesOf(value.node).length > 0 && !isConstructorFunction(value.node);
}

function methodsOfLibrary(holder: Value, name: string, values: Values): Possible {
  const paths = libraryTypesOf([holder], values).map((type) => `${type}.prototype.${name}`);
  return paths.filter(needsReceiverInLibrary).map(external);
}

/** `options.size = result(options, 'size')`, where we know the object only through the callers. */
function isOverwritten({ at, name, owner }: Detachment, members: readonly Member[]): boolean {
  const isSameParameter = (object: Node): boolean =>
    owner?.type === 'Identifier' &&
    isNamed(object, owner.name) &&
    matchParameter(object) !== undefined;
  return accessesOfKey(sourceOf(at), name).some(
    (access) =>
      isAssigned(access) &&
      isSameParameter(access.object) &&
      !members.some(({ site }) => site === access.parent),
  );
}

const classesByMember = memo((source: SourceFile) =>
  groupBy(
    [...source.nodes('MethodDefinition'), ...source.nodes('PropertyDefinition')].filter(
      (member) => !member.static,
    ),
    keyOf,
  ),
);

/** The instances of the file's classes that derive from `holder`'s and declare `name` anew. */
function overridersOf(holder: Value, name: string, values: Values): Possible {
  const classes = (classesByMember(values.entry).get(name) ?? []).flatMap(
    (member) => closest(member, isClass) ?? [],
  );
  const derived = classes.filter(
    (node) =>
      node.superClass &&
      holder.kind === 'instance' &&
      derivesFrom(classValue(node), holder.of, values),
  );
  return derived.map((node) => instanceOf(classValue(node))).filter((each) => each !== holder);
}

/** `{ task: job.run }` is not the object that `run` is meant for. The fault is reported where it is taken. */
function isTakenFromInstance({ content }: Member, values: Values): boolean {
  return (
    content?.node?.type === 'MemberExpression' && values.of(content.node.object).kind === 'instance'
  );
}

/** `this.m = this.m.bind(this)` in a constructor comes too late for a field, and for the statements above it. */
function isWrittenLater({ site }: Member, use: Node): boolean {
  if (site?.type !== 'AssignmentExpression' || sourceOf(site) !== sourceOf(use)) return false;
  // `const saved = a.m; …; a.m = saved`
  if (declaredValueOf(site.right) === use) return true;
  // `this.m = debounce(this.m)`
  if (use.parent === site.right && isCall(site.right) && isDelayer(calledNameOf(site.right)))
    return true;
  const writer = enclosingFunction(site);
  if (writer?.parent.type !== 'MethodDefinition' || keyOf(writer.parent) !== 'constructor')
    return isSavedBefore(use, site);
  const user = enclosingFunction(use);
  if (user === writer) return use.range[1] < site.range[0];
  const field = thisOwnerOf(use);
  return (
    isField(field) && field.parent === writer.parent.parent && user === enclosingFunction(field)
  );
}
