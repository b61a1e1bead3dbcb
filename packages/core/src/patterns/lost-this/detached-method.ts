import { needsItsReceiver } from '../../builtins/receivers.ts';
import { keyOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import { closest, enclosingFunction, isClass, isField, type Node } from '../../syntax/nodes.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { derivesFrom } from '../../values/inheritance.ts';
import { valuesHeldBy, type Member } from '../../values/members.ts';
import { isConstructorFunction } from '../../values/this-values.ts';
import { classValue, instanceOf, isNullish, union, UNKNOWN, type Possible, type Value } from '../../values/value.ts';
import type { Values } from '../../values/values.ts';
import { mayBeBound } from './bound-already.ts';
import { ownerTest } from './context.ts';
import type { Fate, Trail } from './fate.ts';
import { lossAmong, type Loss } from './loss.ts';
import { needsOf, type Needs } from './receiver-needs.ts';

export interface Settings {
  readonly bindingHelpers: readonly string[];
  readonly receiverSettingCallers: readonly string[];
}

/** A place that takes the member `name` off an object: `owner.name`, or `{ name } = owner`. */
export interface Detachment {
  readonly at: Node;
  readonly name: string;
  /** Absent where the object has no expression, as for a destructured parameter. */
  readonly owner: Node | undefined;
  readonly holders: Possible;
  readonly follow: (trail: Trail) => Fate[];
}

export interface LostMethod extends Detachment, Loss {
  /** A function of the project's, or a built-in. */
  readonly method: Value;
  readonly needs: Needs | undefined;
  readonly fates: readonly Fate[];
  /** The member may also be `null`. */
  readonly mayBeMissing: boolean;
}

export function trailFor(owner: Node | undefined, holders: Possible, values: Values, settings: Settings): Trail {
  const trustedCallers = [...settings.bindingHelpers, ...settings.receiverSettingCallers];
  return { values, isOwner: ownerTest(owner, holders, values), trustedCallers, seen: new Set() };
}

/** The method that `detachment` takes away from the receiver which it needs. */
export function matchLostMethod(detachment: Detachment, values: Values, settings: Settings): LostMethod | undefined {
  const { at, name, owner } = detachment;
  const holders = detachment.holders.filter((holder) => !isNullish(holder));
  if (holders.length === 0 || holders.includes(UNKNOWN)) return undefined;
  // Of a union, one kind of object that loses its receiver is enough.
  const overriders = owner?.type === 'ThisExpression' ? holders.flatMap((holder) => overridersOf(holder, name, values)) : [];
  // A subclass that puts an arrow in its place may be the only class in use.
  if (overriders.some((each) => values.members(each, name).some(({ site }) => isField(site)))) return undefined;
  for (const holder of [...holders, ...overriders]) {
    const members = values.members(holder, name).filter((member) => !isWrittenLater(member, at));
    const held = union(members.filter((member) => member.content ?? member.held).map((member) => valuesHeldBy(member, values)));
    const methods = held.filter((value) => !isNullish(value));
    const [method] = methods;
    if (!method || !methods.every(mayNeedReceiver)) continue;

    const trail = trailFor(owner, owner?.type === 'Super' ? values.receiverIn(thisOwnerOf(owner)) : holders, values, settings);
    const fates = detachment.follow(trail);
    const found = method.kind === 'function' ? lossOfFunctions(methods, holder, fates, detachment, trail) : lossOfBuiltin(holder, fates, trail);
    if (!found || mayBeBound(holder, name, values, settings.bindingHelpers)) continue;
    return { ...detachment, ...found, method, fates, mayBeMissing: methods.length < held.length };
  }
  return undefined;
}

const classesByMember = memo((source: SourceFile) =>
  groupBy([...source.nodes('MethodDefinition'), ...source.nodes('PropertyDefinition')].filter((member) => !member.static), keyOf),
);

/** The instances of the file's classes that derive from `holder`'s and declare `name` anew. */
function overridersOf(holder: Value, name: string, values: Values): Possible {
  const classes = (classesByMember(values.entry).get(name) ?? []).flatMap((member) => closest(member, isClass) ?? []);
  const derived = classes.filter((node) => node.superClass && holder.kind === 'instance' && derivesFrom(classValue(node), holder.of, values));
  return derived.map((node) => instanceOf(classValue(node))).filter((each) => each !== holder);
}

function mayNeedReceiver(value: Value): boolean {
  if (value.kind === 'builtin') return needsItsReceiver(value.path);
  return value.kind === 'function' && value.node.type !== 'ArrowFunctionExpression' && !isConstructorFunction(value.node);
}

/** `this.m = this.m.bind(this)` in a constructor comes too late for a field, and for the statements above it. */
function isWrittenLater({ site }: Member, use: Node): boolean {
  if (site?.type !== 'AssignmentExpression' || sourceOf(site) !== sourceOf(use)) return false;
  const writer = enclosingFunction(site);
  if (writer?.parent.type !== 'MethodDefinition' || keyOf(writer.parent) !== 'constructor') return false;
  const user = enclosingFunction(use);
  if (user === writer) return use.range[1] < site.range[0];
  const field = thisOwnerOf(use);
  return isField(field) && field.parent === writer.parent.parent && user === enclosingFunction(field);
}

function lossOfFunctions(
  methods: Possible,
  holder: Value,
  fates: readonly Fate[],
  { owner }: Detachment,
  trail: Trail,
): (Loss & { needs: Needs }) | undefined {
  const isBorrowed = holder.kind === 'prototype' && owner?.type !== 'Super';
  // What is taken off a prototype, or is given a receiver somewhere, is lost only by a call that plainly gives none.
  const isHandledWithCare = isBorrowed || fates.some(({ kind }) => kind === 'supplied');
  const suspects = isHandledWithCare ? fates.filter((fate) => fate.kind === 'bare' && fate.isCertain) : fates;
  const owners = owner?.type === 'Super' ? trail.values.receiverIn(thisOwnerOf(owner)) : [holder];
  const losses = methods.map((method) => {
    if (method.kind !== 'function') return undefined;
    const needs = needsOf(method.node, trail.values);
    const loss = lossAmong(suspects, { fn: method.node, needs, owners, isMethod: true }, trail);
    return loss && { ...loss, needs };
  });
  return losses.includes(undefined) ? undefined : losses[0];
}

function lossOfBuiltin(holder: Value, fates: readonly Fate[], trail: Trail): (Loss & { needs: undefined }) | undefined {
  const isBorrowed = holder.kind === 'primitive' || (holder.kind === 'builtin' && holder.path.endsWith('.prototype'));
  const fate = fates.find((each) => {
    if (each.kind === 'bare') return each.isCertain || !isBorrowed;
    // `source.on('data', sink.write)`. Code that we cannot see may be an `uncurry`, or a test for native functions.
    return each.kind === 'dispatched' && !isBorrowed && each.site.parent?.type === 'CallExpression' && each.site.parent.callee !== each.site && !trail.isOwner(each.target);
  });
  return fate && { fate, needs: undefined };
}
