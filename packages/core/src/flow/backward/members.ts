import { ownBuiltinMember } from '../../models/platform.ts';
import { isTypeScript } from '../../syntax/dialect.ts';
import { dottedNameOf, keyOf } from '../../syntax/keys.ts';
import type { Node, TSESTree } from '../../syntax/nodes.ts';
import {
  propertyWritesIn,
  type Content,
  type Mixin,
  type PropertyWrite,
} from '../../syntax/property-writes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { prototypesOfAny, valuesOfResults } from './calls.ts';
import { contentsOf, isContentKey } from './contents.ts';
import { declaredMembersOf } from './declared-members.ts';
import { assignedPrototypesOf, derivesFrom } from './inheritance.ts';
import { valuesOfExport } from './modules.ts';
import { valuesInNamespace } from './namespaces.ts';
import { scriptsAddingTo, valuesOfSharedGlobal } from './shared-globals.ts';
import {
  ANYTHING,
  builtin,
  exportsValue,
  external,
  GLOBAL,
  homeOf,
  instanceOf,
  isNullish,
  nativeTypeOf,
  orElse,
  prototypeFor,
  union,
  UNKNOWN,
  valueOfType,
  type Possible,
  type Value,
} from '../value.ts';
import type { Values } from './values.ts';

/** One place that gives an object a property. */
export interface Member {
  /** The object that has it as its own. */
  readonly holder: Value;
  /** The class member, the literal's property, or the write. Absent for a built-in and an `export`. */
  readonly site?: Node;
  readonly content?: Content;
  /** The declared type of a field. */
  readonly type?: Node | undefined;
  /** What it holds, where `content` does not say. */
  readonly held?: Possible;
}

export function findMembers(holder: Value, name: string, values: Values): Member[] {
  if (holder === UNKNOWN) return [];
  const own = ownMembersOf(holder, name, values);
  // An instance may read the inherited one before its own is written; a field is there from the start.
  const hidesInherited = own.some(
    ({ site, content }) =>
      holder.kind !== 'instance' || (site?.type === 'PropertyDefinition' && content),
  );
  if (hidesInherited) return own;
  return [
    ...new Set([
      ...own,
      ...values.parentsOf(holder).flatMap((parent) => values.members(parent, name)),
    ]),
  ];
}

/** `holder`, and for an instance the same object as each of its base classes sees it. */
export function viewsOf(holder: Value, values: Values): Possible {
  if (holder.kind !== 'instance') return [holder];
  return union([
    values
      .chainOf(holder)
      .flatMap((link) => (link.kind === 'prototype' ? instanceOf(link.of) : [])),
  ]);
}

function filesFor(views: Possible, values: Values, name?: string): SourceFile[] {
  const scripts =
    name === undefined ? [] : views.flatMap((view) => scriptsAddingTo(view, name, values));
  return [...new Set([...views.flatMap((view) => homeOf(view) ?? []), values.entry, ...scripts])];
}

/** The items of an index that land on `holder`. `this` in a class may be an instance of any class derived from it. */
function landingOn<Item>(
  holder: Value,
  index: ReadonlyMap<Value, readonly Item[]>,
  values: Values,
): Item[] {
  if (holder.kind !== 'instance') return [...(index.get(holder) ?? [])];
  const views = viewsOf(holder, values);
  const isRelated = (other: Value): boolean =>
    views.includes(other) ||
    (other.kind === 'instance' && derivesFrom(other.of, holder.of, values));
  return [...index.keys()].filter(isRelated).flatMap((other) => index.get(other) ?? []);
}

/** The writes in view to `holder[name]`; without a name, those under a computed key. */
export function writesTo(holder: Value, name: string | undefined, values: Values): PropertyWrite[] {
  return filesFor(viewsOf(holder, values), values, name).flatMap((file) => {
    const { byName, computed } = propertyWritesIn(file);
    const writes = name === undefined ? computed : byName.get(name);
    return writes ? landingOn(holder, values.byHolder(writes), values) : [];
  });
}

/** The calls in view that copy another object's properties onto `holder`. */
export function mixinsOf(holder: Value, values: Values): Mixin[] {
  return filesFor(viewsOf(holder, values), values).flatMap((file) =>
    landingOn(
      holder,
      values.holders.of(propertyWritesIn(file).mixins, ({ object }) => values.possible(object)),
      values,
    ),
  );
}

/** `this.m = this.m` leaves the value as it was. */
export function isSelfAssignment(node: Node): boolean {
  if (
    node.type !== 'AssignmentExpression' ||
    node.operator !== '=' ||
    node.right.type !== 'MemberExpression'
  )
    return false;
  const name = dottedNameOf(node.left);
  return name !== undefined && name === dottedNameOf(node.right);
}

function ownMembersOf(holder: Value, name: string, values: Values): Member[] {
  if (holder.kind === 'primitive') return [];
  const declared = viewsOf(holder, values).flatMap((view) => declaredMembersOf(view, name, values));
  const written = writesTo(holder, name, values).flatMap(({ site, content }): Member[] =>
    isSelfAssignment(site) ? [] : [{ holder, site, content }],
  );
  const sources = union(mixinsOf(holder, values).map(({ source }) => values.possible(source)));
  const found = sources.flatMap((source) =>
    values.members(source, name).filter((member) => member.holder === source),
  );
  // Where objects are copied into each other, one member arrives by ever more ways.
  const copied = new Map(
    found.map((member) => [member.site ?? member.held, { ...member, holder }]),
  );
  return [...platformMembersOf(holder, name, values), ...declared, ...written, ...copied.values()];
}

function platformMembersOf(holder: Value, name: string, values: Values): Member[] {
  if (holder.kind === 'namespace' || holder.kind === 'exports') {
    const held = valuesOfExport(holder.source, name, values);
    return held ? [{ holder, held }] : [];
  }
  const isDeclared =
    holder.kind === 'scope' || holder.kind === 'class' || holder.kind === 'function';
  const exported =
    isDeclared && isTypeScript(sourceOf(holder.node))
      ? valuesInNamespace(holder.node, name, values)
      : undefined;
  if (exported) return [{ holder, held: exported }];
  const row = holder.kind === 'builtin' ? ownBuiltinMember(holder.path, name) : undefined;
  if (!row) return [];
  if (row.kind === 'method')
    return [{ holder, held: [builtin(holder === GLOBAL ? name : `${row.holder}.${name}`)] }];
  return [{ holder, held: [row.kind === 'alias' ? builtin(row.type) : valueOfType(row.type)] }];
}

/** What one member holds. */
export function valuesHeldBy({ content, type, held }: Member, values: Values): Possible {
  if (held) return held;
  const annotated = (): Possible => (type ? values.annotated(type) : ANYTHING);
  if (!content?.node) return annotated();
  const stored = values.possible(content.node);
  if (content.kind === 'value') return stored;
  return union(
    stored.map((getter) =>
      getter.kind === 'function' ? valuesOfResults(getter.node, values) : ANYTHING,
    ),
  );
}

/** No name is followed further into what we cannot see than `a.b.c.d`. */
const LONGEST_EXTERNAL_PATH = 4;

export function valuesOfMember(holder: Value, name: string, values: Values): Possible {
  if (holder === UNKNOWN) return ANYTHING;
  if (isContentKey(name)) return contentsOf(holder, name, values);
  if (name === 'prototype') return valuesOfPrototype(holder, values);
  if (name === '__proto__') return prototypesOfAny([holder], values);
  if (name === 'constructor') return valuesOfConstructor(holder);

  const shared = holder === GLOBAL ? valuesOfSharedGlobal(name, values) : undefined;
  if (shared) return shared;

  const members = values.members(holder, name);
  const type = members.find((member) => member.type)?.type;
  // A field that is only declared holds what is written to it.
  const filled = members.filter((member) => member.content ?? member.held);
  const near = union(filled.map((member) => valuesHeldBy(member, values)));
  const held =
    values.reach === 'project' && !type ? withFarWrites(near, holder, name, values) : near;
  // `this.timer = null` is filled in somewhere that we do not see.
  const complete = held.every(isNullish) ? union([held, valuesOfMissing(holder, name)]) : held;
  return orElse(complete, () => (type ? values.annotated(type) : ANYTHING));
}

/** Data also holds what any other file stores there, and a built-in has the methods that any file adds. */
function withFarWrites(near: Possible, holder: Value, name: string, values: Values): Possible {
  const isNative = nativeTypeOf(holder) !== undefined;
  if (isNative ? near.length > 0 : !near.some(nativeTypeOf)) return near;
  const { found, gaps } = values.flow.membersOf(holder, name, 'project');
  // A write to an object that cannot be told may add to what is known, but is no evidence by itself.
  const counted = isNative ? found.filter(({ basis }) => basis !== 'guess') : found;
  const far = counted
    .filter(({ item }) => item.content)
    .map(({ item }) => valuesHeldBy(item, values));
  return union([near, ...far, values.beyond(gaps.filter(({ file }) => file !== undefined))]);
}

function valuesOfMissing(holder: Value, name: string): Possible {
  if (holder === GLOBAL) return [external(name)];
  if (holder.kind === 'module' && name === 'exports') return [exportsValue(holder.source)];
  if (holder.kind !== 'external' || holder.path.split('.').length >= LONGEST_EXTERNAL_PATH)
    return ANYTHING;
  return [name === 'default' ? holder : external(`${holder.path}.${name}`)];
}

function valuesOfPrototype(constructor: Value, values: Values): Possible {
  if (constructor.kind !== 'function') return [prototypeFor(constructor)];
  // `Mine.prototype = Array.prototype` makes no new object.
  const shared = assignedPrototypesOf(constructor, values).filter(({ kind }) => kind === 'builtin');
  return shared.length > 0 ? shared : [prototypeFor(constructor)];
}

function valuesOfConstructor(holder: Value): Possible {
  if (holder.kind === 'instance' || holder.kind === 'prototype') return [holder.of];
  if (holder.kind === 'function' || holder.kind === 'class') return [builtin('Function')];
  const literal =
    holder.kind === 'object' && holder.node.type === 'ObjectExpression' ? holder.node : undefined;
  // A literal with methods may be a prototype, whose `constructor` is set elsewhere.
  const isData = (each: TSESTree.ObjectLiteralElement): boolean =>
    each.type === 'Property' &&
    each.value.type === 'Literal' &&
    !/^(?:constructor|__proto__)?$/.test(keyOf(each) ?? '');
  const type = literal?.properties.every(isData) ? 'Object' : nativeTypeOf(holder);
  return type === undefined ? ANYTHING : [builtin(type)];
}

/** True when code in view gives `holder` a member of this name. A built-in member does not count. */
export function hasMemberInView(holder: Value, name: string, values: Values): boolean {
  return values.members(holder, name).some(({ site }) => site);
}

/** True when every property that `holder` can have is in view, so that one we do not find is really missing. */
export function isFullyKnown(holder: Value, values: Values): boolean {
  return values.chainOf(holder).every((link) => {
    if (link.kind === 'builtin' || link.kind === 'native' || link.kind === 'primitive') return true;
    if (link === UNKNOWN || link.kind === 'external' || link.kind === 'proxy') return false;
    const hasSpread =
      link.kind === 'object' &&
      link.node.type === 'ObjectExpression' &&
      link.node.properties.some((each) => each.type === 'SpreadElement');
    return (
      !hasSpread &&
      writesTo(link, undefined, values).length === 0 &&
      mixinsOf(link, values).length === 0
    );
  });
}
