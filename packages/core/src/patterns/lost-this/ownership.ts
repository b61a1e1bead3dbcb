import { VIEW_MEMBERS } from '../../models/libraries/backbone.ts';
import { COMPONENT_MEMBERS } from '../../models/libraries/react-components.ts';
import { MEMBER_SECTIONS } from '../../models/libraries/vue.ts';
import { isCompoundName, isNameOfError } from '../../models/vocabulary.ts';
import { accessesOfKey, isAssigned } from '../../syntax/reads.ts';
import { parameterAt } from '../../syntax/functions.ts';
import { keyOf, propertyOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import {
  ancestorsOf,
  contains,
  isFunction,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { isBuiltin, UNKNOWN, type Possible, type Value } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import type { Needs } from './receiver-needs.ts';
import { accessesBeside, isKnownToSiblings, isOnlyLent, outermostCallbackOf } from './siblings.ts';

/** A function that needs a receiver, and the objects that it is meant for. */
export interface Needy {
  readonly fn: FunctionNode;
  readonly needs: Needs;
  readonly owners: Possible;
  /** It is stored on its owner. A function that only stands inside one of the owner's needs more evidence. */
  readonly isMethod: boolean;
  /** It is written `this.m`, so it is meant for the receiver of the code around that, whatever that is. */
  readonly isTakenFromThis?: boolean;
  /** It is kept as a member of some other object, whose method it may be. */
  readonly isStored?: boolean;
}

export function isOfClass({ fn: { parent }, isMethod }: Needy): boolean {
  return isMethod && (parent.type === 'MethodDefinition' || parent.type === 'PropertyDefinition');
}

/** Each `something.name` within a function. */
export function accessesIn(fn: FunctionNode, name: string): TSESTree.MemberExpression[] {
  return accessesOfKey(sourceOf(fn), name).filter((access) => contains(fn, access));
}

/** A callback in Node's style is told an outcome, and hardly given a receiver. */
export function isErrorFirst(fn: Node): boolean {
  return isFunction(fn) && isNameOfError(parameterAt(fn, 0)?.name);
}

export function isWrittenBy(fn: FunctionNode, name: string): boolean {
  return accessesIn(fn, name).some(isAssigned);
}

/** The members that the function uses and its owner is known to have. */
export function ownedMembersOf(needy: Needy, values: Values): string[] {
  return [...needy.needs.members].filter(
    (name) =>
      name.startsWith('#') ||
      needy.owners.some((owner) => isDefinedOn(owner, name, needy.fn, values)) ||
      isUsedByOwner(name, needy, values) ||
      (needy.owners.includes(UNKNOWN) && isKnownToSiblings(name, needy.fn)) ||
      (!needy.isMethod && isOfVueComponent(name, needy.fn)),
  );
}

export function isOwnersMethod(name: string, { owners }: Needy, values: Values): boolean {
  return owners.some((owner) =>
    values.member([owner], name).some(({ kind }) => kind === 'function' || kind === 'bound'),
  );
}

/** True for a member of the owner's that another object would hardly have by chance, unlike `name` or `items`. */
export function isTelling(name: string, needy: Needy, values: Values): boolean {
  if (name.startsWith('#')) return true;
  const { owners, fn } = needy;
  // What the owner inherits from the platform, the other object may inherit too.
  const isOwn = (owner: Value): boolean =>
    isDefinedOn(owner, name, fn, values) && values.members(owner, name).every(({ site }) => site);
  const isDefined = owners.some(isOwn) || (owners.includes(UNKNOWN) && isKnownToSiblings(name, fn));
  return (
    isDefined &&
    (isCompoundName(name) ||
      owners.some((owner) => isFromFramework(owner, name, values)) ||
      isOwnersMethod(name, needy, values))
  );
}

const INHERITED_MEMBERS = new Set([...COMPONENT_MEMBERS, ...VIEW_MEMBERS]);

function isFromFramework(owner: Value, name: string, values: Values): boolean {
  return (
    INHERITED_MEMBERS.has(name) &&
    owner.kind === 'instance' &&
    values.chainOf(owner).includes(UNKNOWN)
  );
}

function isDefinedOn(owner: Value, name: string, fn: FunctionNode, values: Values): boolean {
  if (isFromFramework(owner, name, values)) return true;
  // What only this function writes says nothing of whom it is meant for; nor does what every object has.
  return values.members(owner, name).some(({ site, holder }) => {
    if (!site) return !isBuiltin(holder, 'Object.prototype', 'Function.prototype');
    return (
      fn.parent.type === 'MethodDefinition' ||
      sourceOf(site) !== sourceOf(fn) ||
      !contains(fn, site)
    );
  });
}

/** An inherited member that we cannot see is still the owner's when its other code reads it. */
function isUsedByOwner(
  name: string,
  { fn, owners, isMethod, isTakenFromThis }: Needy,
  values: Values,
): boolean {
  // The functions of one literal may all be written for some other receiver.
  const known = owners.filter(
    (owner) => owner !== UNKNOWN && (owner.kind === 'instance' || !isMethod || isTakenFromThis),
  );
  const outside = accessesBeside(fn, name).filter((access) => !contains(fn, access));
  const around: readonly Node[] = [fn, outermostCallbackOf(fn)].map(thisOwnerOf);
  return outside.some(({ object }) => {
    const self = initialValueOf(object) ?? object;
    if (!isMethod && self.type === 'ThisExpression' && around.includes(thisOwnerOf(self)))
      return true;
    if (object.type !== 'ThisExpression' && object.type !== 'Identifier') return false;
    return (
      values.possible(object).some((value) => known.includes(value)) &&
      !(isMethod && isOnlyLent(thisOwnerOf(object)))
    );
  });
}

const vueMembersOf = memo((options: Node): ReadonlySet<string | undefined> => {
  const sections = MEMBER_SECTIONS.flatMap((name) => propertyOf(options, name)?.value ?? []);
  const literals = sections.flatMap((section) =>
    nodesWithin(section, 'ObjectExpression').slice(0, 1),
  );
  return new Set(literals.flatMap(({ properties }) => properties.map(keyOf)));
});

/** Vue and Pinia gather the keys of several literals on one instance. */
export function isOfVueComponent(name: string, fn: Node): boolean {
  return [...ancestorsOf(fn)].some(
    (around) => around.type === 'ObjectExpression' && vueMembersOf(around).has(name),
  );
}
