// The places that name one property of an object: the edges of a slot.
import { isClassicScript } from '../syntax/dialect.ts';
import { keyOf } from '../syntax/keys.ts';
import { groupBy, memo } from '../syntax/memo.ts';
import type { Node, TSESTree } from '../syntax/nodes.ts';
import { accessesOfKey } from '../syntax/reads.ts';
import { variableNamed } from '../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../syntax/source-file.ts';
import { isDeleted, isWriteTarget } from '../syntax/targets.ts';
import { parentOf } from '../syntax/wrappers.ts';
import {
  gapsOfUnread,
  weakest,
  type Answer,
  type Basis,
  type Found,
  type Reach,
} from './answer.ts';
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
  source.nodes('MemberExpression').filter((each) => keyOf(each) === undefined),
);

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

/** Every access of `key` in a file, on whatever object. */
export function accessesNamed(source: SourceFile, key: string): Access[] {
  return [...accessesOfKey(source, key), ...(patternPropertiesIn(source).get(key) ?? [])].map(
    accessAt,
  );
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

/** The accesses of `holder[key]` in one file. With `guesses`, those on an unknown object count too. */
export function accessesIn(
  source: SourceFile,
  holder: Value,
  key: string,
  values: Values,
  guesses = false,
): Found<Access>[] {
  return accessesNamed(source, key).flatMap((item) => {
    const basis = basisOfMatch(item, holder, values, guesses);
    return basis ? { item, basis } : [];
  });
}

function basisOfMatch(
  { object }: Access,
  holder: Value,
  values: Values,
  guesses: boolean,
): Basis | undefined {
  const { possible, basis } = values.explained(() => values.holdersAt(object));
  if (possible.some((each) => mayReach(each, holder, values))) return basis;
  const isUnseen =
    holder === UNKNOWN ||
    possible.some(
      (each) => each === UNKNOWN || each.kind === 'proxy' || mayBeGlobalOf(each, holder),
    );
  return guesses && isUnseen ? 'guess' : undefined;
}

/** `this[name]`, where `name` is the key or is not known. */
function computedIn(
  source: SourceFile,
  holder: Value,
  key: string,
  values: Values,
): Found<Access>[] {
  return computedAccessesIn(source).flatMap((at) => {
    const item = accessAt(at);
    const basis = basisOfMatch(item, holder, values, false);
    const keys = basis && values.throughCallers.stringsOf(at.property);
    if (!basis || (keys && !keys.includes(key))) return [];
    return { item, basis: weakest(basis, keys ? 'code' : 'guess') };
  });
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
  const homes = values.chainOf(holder).flatMap((link) => homeOf(link) ?? []);
  const local = new Set([sourceOf(near), values.entry, ...homes]);
  const isWide = reach === 'project' && !key.startsWith('#');
  const { sources, unread } = isWide
    ? values.project.filesMentioning(key)
    : { sources: [], unread: [] };
  const named = [...new Set([...local, ...sources])].flatMap((source) =>
    accessesIn(source, holder, key, values, reach === 'project'),
  );
  const withString = sources.filter((source) =>
    source.nodes('Literal').some(({ value }) => value === key),
  );
  const isOfClass = holder.kind === 'instance' || holder.kind === 'prototype';
  const computed =
    isOfClass && !key.startsWith('#')
      ? [...new Set([...local, ...withString])].flatMap((source) =>
          computedIn(source, holder, key, values),
        )
      : [];
  const isCutShort = reach !== 'project' && !key.startsWith('#');
  return {
    found: [...named, ...computed],
    gaps: isCutShort ? [{ at: near, why: 'reach' }] : gapsOfUnread(near, unread),
  };
}
