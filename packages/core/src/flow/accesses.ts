// The places that name one property of an object: the edges of a slot.
import { isClassicScript } from '../syntax/dialect.ts';
import { keyOf } from '../syntax/keys.ts';
import { cached, groupBy, memo } from '../syntax/memo.ts';
import type { Node, TSESTree } from '../syntax/nodes.ts';
import { accessesOfKey } from '../syntax/reads.ts';
import { variableNamed, variableOf } from '../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../syntax/source-file.ts';
import { isDeleted, isWriteTarget } from '../syntax/targets.ts';
import { parentOf } from '../syntax/wrappers.ts';
import { gapsOfUnread, type Answer, type Basis, type Found, type Reach } from './answer.ts';
import { areRelated } from './backward/inheritance.ts';
import type { Values } from './backward/values.ts';
import { homeOf, instanceOf, UNKNOWN, type Value } from './value.ts';

export interface Access {
  /** `object.key`, `object[key]`, or the `key` of `const { key } = object`. */
  readonly at: TSESTree.MemberExpression | TSESTree.Property;
  /** The expression, or the pattern, that holds the object. */
  readonly object: Node;
  readonly kind: 'read' | 'write' | 'delete';
}

const patternPropertiesIn = memo((source: SourceFile) =>
  groupBy(
    source
      .nodes('ObjectPattern')
      .flatMap(({ properties }) => properties.filter((each) => each.type === 'Property')),
    keyOf,
  ),
);

const computedAccessesIn = memo((source: SourceFile) =>
  source
    .nodes('MemberExpression')
    .filter((each) => keyOf(each) === undefined && !isIndex(each.property)),
);

const ARITHMETIC: ReadonlySet<string> = new Set(['-', '*', '/', '%', '<<', '>>', '>>>', '&', '|']);

/** `list[i + 1]` names no member. Most computed keys are such, and their objects are not worth working out. */
function isIndex(key: Node): boolean {
  if (key.type === 'BinaryExpression')
    return (
      ARITHMETIC.has(key.operator) ||
      (key.operator === '+' && isIndex(key.left) && isIndex(key.right))
    );
  if (key.type !== 'Identifier') return key.type === 'UpdateExpression' || isNumber(key);
  const [definition, again] = variableOf(key)?.defs ?? [];
  return !again && isCounter(definition?.node);
}

/** The `i = 0` of a `for` loop. */
function isCounter(node: Node | undefined): boolean {
  if (node?.type !== 'VariableDeclarator') return false;
  return node.parent.parent.type === 'ForStatement' && isNumber(node.init);
}

function isNumber(node: Node | null): boolean {
  return node?.type === 'Literal' && typeof node.value === 'number';
}

export function accessAt(at: Access['at']): Access {
  if (at.type === 'Property') return { at, object: at.parent, kind: 'read' };
  const kind = isDeleted(at) ? 'delete' : isWriteTarget(at) ? 'write' : 'read';
  return { at, object: at.object, kind };
}

/** True for an access that yields what the property holds. `a.b ||= c` does, and `a.b = c` does not. */
export function isLoad({ at, kind }: Access): boolean {
  const parent = parentOf(at);
  const isCompound = parent?.type === 'AssignmentExpression' && parent.operator !== '=';
  return kind === 'read' || (kind === 'write' && isCompound);
}

const accessesByKey = memo((source: SourceFile) =>
  cached((key: string) =>
    [...accessesOfKey(source, key), ...(patternPropertiesIn(source).get(key) ?? [])].map(accessAt),
  ),
);

/** Every access of `key` in a file, on whatever object. */
export function accessesNamed(source: SourceFile, key: string): readonly Access[] {
  return accessesByKey(source)(key);
}

/** True when a property of `holder` may be what an access on `object` means. */
export function mayReach(object: Value, holder: Value, values: Values): boolean {
  if (object === UNKNOWN) return false;
  if (object === holder || values.chainOf(object).includes(holder)) return true;
  // `this` in a base class may be an instance of the class that has the member.
  return areRelated(object, holder.kind === 'prototype' ? instanceOf(holder.of) : holder, values);
}

/** True when `object` is known only as a global's name, and the script that makes `holder` declares that. */
export function mayBeGlobalOf(object: Value, holder: Value): boolean {
  const home = object.kind === 'external' ? homeOf(holder) : undefined;
  if (object.kind !== 'external' || !home || !isClassicScript(home)) return false;
  const [name = ''] = object.path.split('.');
  return Boolean(variableNamed(name, home.program)?.defs.length);
}

/** The accesses of one key in a file, by each value that their object may hold. Without a key, the computed ones. */
const accessesByObject = memo((values: Values) =>
  cached((source: SourceFile) =>
    cached((key: string | undefined): ReadonlyMap<Value, readonly Placed[]> => {
      const all =
        key === undefined ? computedAccessesIn(source).map(accessAt) : accessesNamed(source, key);
      const placed = all.flatMap((item) => {
        const { possible, basis } = values.explained(() => values.holdersAt(item.object));
        return (possible.length > 0 ? possible : [UNKNOWN]).map((object) => ({
          item,
          basis,
          object,
        }));
      });
      return groupBy(placed, ({ object }) => object);
    }),
  ),
);

interface Placed extends Found<Access> {
  readonly object: Value;
}

/** The accesses of `holder[key]` in one file. With `guesses`, those on an unknown object count too. */
export function accessesIn(
  source: SourceFile,
  holder: Value,
  key: string | undefined,
  values: Values,
  guesses = false,
): Found<Access>[] {
  const bases = new Map<Access, Basis>();
  for (const [object, placed] of accessesByObject(values)(source)(key)) {
    if (mayReach(object, holder, values)) {
      for (const { item, basis } of placed) bases.set(item, basis);
    } else if (guesses && mayBeUnseen(object, holder)) {
      for (const { item } of placed) if (!bases.has(item)) bases.set(item, 'guess');
    }
  }
  return Array.from(bases, ([item, basis]) => ({ item, basis })).sort(
    (a, b) => a.item.at.range[0] - b.item.at.range[0],
  );
}

function mayBeUnseen(object: Value, holder: Value): boolean {
  if (holder === UNKNOWN || object === UNKNOWN) return true;
  return object.kind === 'proxy' || mayBeGlobalOf(object, holder);
}

/** `this[name]`, where `name` is the key or is not known. With `guesses`, the object may be unknown instead. */
function computedIn(
  source: SourceFile,
  holder: Value,
  key: string,
  values: Values,
  guesses = false,
): Found<Access>[] {
  const onHolder = new Set(accessesIn(source, holder, undefined, values).map(({ item }) => item));
  return accessesIn(source, holder, undefined, values, guesses).flatMap(({ item, basis }) => {
    const keys =
      item.at.type === 'MemberExpression'
        ? values.throughCallers.stringsOf(item.at.property)
        : undefined;
    if (keys) return keys.includes(key) ? { item, basis } : [];
    // The callers of each method would all be the same few guesses.
    return values.reach === 'file' || !onHolder.has(item) ? [] : { item, basis: 'guess' };
  });
}

const stringsIn = memo(
  (source: SourceFile) => new Set<unknown>(source.nodes('Literal').map(({ value }) => value)),
);

/** The files that are looked at without a search: those of the question, and those that make `holder` and what it inherits. */
function filesNear(holder: Value, near: Node, values: Values): ReadonlySet<SourceFile> {
  const homes = values.chainOf(holder).flatMap((link) => homeOf(link) ?? []);
  return new Set([sourceOf(near), values.entry, ...homes]);
}

/**
 * The accesses of `holder[key]`, also through its heirs. At `project` reach, an access of that key
 * on an object that cannot be told is listed as a guess. `near` is where the question arises.
 */
export function findAccesses(
  holder: Value,
  key: string,
  near: Node,
  reach: Reach,
  values: Values,
): Answer<Access> {
  const local = filesNear(holder, near, values);
  const isWide = reach === 'project' && !key.startsWith('#');
  const { sources, unread } = isWide
    ? values.project.filesMentioning(key)
    : { sources: [], unread: [] };
  const named = [...new Set([...local, ...sources])].flatMap((source) =>
    accessesIn(source, holder, key, values, reach === 'project'),
  );
  const withString = sources.filter((source) => stringsIn(source).has(key));
  const isOfClass = holder.kind === 'instance' || holder.kind === 'prototype';
  const computed =
    isOfClass && !key.startsWith('#')
      ? [...new Set([...local, ...withString])].flatMap((source) =>
          computedIn(source, holder, key, values, withString.includes(source)),
        )
      : [];
  const isCutShort = reach !== 'project' && !key.startsWith('#');
  return {
    found: [...named, ...computed],
    gaps: isCutShort ? [{ at: near, why: 'reach' }] : gapsOfUnread(near, unread),
  };
}

/** The accesses in the project that write or delete `holder[key]`. One on an object that cannot be told is a guess. */
export function findChanges(
  holder: Value,
  key: string,
  near: Node,
  values: Values,
): Answer<Access> {
  const local = filesNear(holder, near, values);
  const { sources, unread } = values.project.filesChanging(key);
  const isOfClass = holder.kind === 'instance' || holder.kind === 'prototype';
  const found = [...new Set([...local, ...sources])].flatMap((source) => {
    const changes = accessesNamed(source, key).filter(({ kind }) => kind !== 'read');
    const named = changes.flatMap((item): Found<Access> | [] => {
      const { possible, basis } = values.explained(() => values.holdersAt(item.object));
      if (possible.some((object) => mayReach(object, holder, values))) return { item, basis };
      const isUnseen = possible.length === 0 || possible.some((each) => mayBeUnseen(each, holder));
      return isUnseen ? { item, basis: 'guess' } : [];
    });
    const mayCompute = isOfClass && (local.has(source) || stringsIn(source).has(key));
    const computed = mayCompute ? computedIn(source, holder, key, values) : [];
    return [...named, ...computed.filter(({ item }) => item.kind !== 'read')];
  });
  return { found, gaps: gapsOfUnread(near, unread) };
}
