// What the other scripts of a page put into a global, and add to the objects that it leads to.
import { models } from '../../models/lookup.ts';
import { ownBuiltinMember } from '../../models/platform.ts';
import { isClassicScript } from '../../syntax/dialect.ts';
import {
  definitionsOfGlobal,
  emptyLiteralIn,
  isGlobalName,
  placeOfLiteral,
  publicNamesOf,
} from '../../syntax/globals.ts';
import { keyOf } from '../../syntax/keys.ts';
import { cached, memo } from '../../syntax/memo.ts';
import type { Node, TSESTree } from '../../syntax/nodes.ts';
import { propertyWritesIn } from '../../syntax/property-writes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import {
  ANYTHING,
  GLOBAL,
  nodeOf,
  objectValue,
  union,
  type Possible,
  type Value,
} from '../value.ts';
import { scriptsOnPage, scriptsThatMayShare, sharesGlobals } from './shared-scope.ts';
import type { Values } from './values.ts';

/** The expressions and declarations that give the global `name` a value in one script. */
function storedIn(source: SourceFile, name: string, values: Values): Node[] {
  const writes = propertyWritesIn(source).byName.get(name) ?? [];
  const onWindow = writes.flatMap(({ site, object, content }) =>
    site.type === 'AssignmentExpression' && values.withinFile.passedTo(object).includes(GLOBAL)
      ? (content.node ?? [])
      : [],
  );
  return [...definitionsOfGlobal(source, name), ...onWindow];
}

interface Stored {
  readonly nodes: readonly Node[];
  /** No page lists the script that has them. */
  readonly isInferred: boolean;
  /** A script that could not be read seems to have one more. */
  readonly isOpen: boolean;
}

function isEmpty(node: Node): boolean {
  return emptyLiteralIn(node) !== undefined;
}

function fileCountOf(nodes: readonly Node[]): number {
  return new Set(nodes.map(sourceOf)).size;
}

/** Nothing when no other script defines `name`, or when several do and no page tells which counts. */
function findStored(name: string, values: Values): Stored | undefined {
  // What a row says of a library is worth more than its source.
  if (ownBuiltinMember('globalThis', name) || models().isLibrary(name)) return undefined;
  const { entry } = values;
  const gate = { name, words: [] };
  const own = storedIn(entry, name, values);
  const inOthers = (sources: readonly SourceFile[]): Node[] =>
    sources.flatMap((source) => (source === entry ? [] : storedIn(source, name, values)));

  const onPage = scriptsOnPage(gate, values);
  const listed = inOthers(onPage.sources);
  if (listed.length > 0)
    return { nodes: [...own, ...listed], isInferred: false, isOpen: onPage.unread.length > 0 };
  if (!own.every(isEmpty)) return undefined;

  const { sources, unread } = scriptsThatMayShare(gate, values);
  const loose = inOthers(sources);
  const isAmbiguous = fileCountOf(loose.filter((node) => !isEmpty(node))) > 1;
  if (loose.length === 0 || isAmbiguous) return undefined;
  return { nodes: [...own, ...loose], isInferred: true, isOpen: unread.length > 0 };
}

const storedUnder = memo((values: Values) => cached((name: string) => findStored(name, values)));

/** Each script starts with `var App = App || {}`, and all of them get one object. */
function valuesOfNamespace(stored: readonly Node[], values: Values): Possible {
  const filled = stored.filter((node) => !isEmpty(node));
  if (filled.length > 0) return union(filled.map((node) => values.possible(node)));
  const [first] = stored
    .flatMap((node) => emptyLiteralIn(node) ?? [])
    .sort(
      (a, b) =>
        Number(sourceOf(a).path > sourceOf(b).path) - Number(sourceOf(a).path < sourceOf(b).path),
    );
  return first ? [objectValue(first)] : ANYTHING;
}

/** What a global holds, when another script defines it. */
export function valuesOfSharedGlobal(name: string, values: Values): Possible | undefined {
  const stored = sharesGlobals(values) ? storedUnder(values)(name) : undefined;
  if (!stored) return undefined;
  const held = valuesOfNamespace(stored.nodes, values);
  const unseen = stored.isOpen ? values.unseen(values.entry.program, 'unparsed') : [];
  return union([stored.isInferred ? values.restingOn('model', held) : held, unseen]);
}

/** What stands for `literal`, when it is the `{}` of a namespace that other scripts make too. */
export function valuesOfSharedLiteral(
  literal: TSESTree.ObjectExpression,
  values: Values,
): Possible | undefined {
  if (literal.properties.length > 0 || !sharesGlobals(values)) return undefined;
  const place = isClassicScript(sourceOf(literal)) ? placeOfLiteral(literal) : undefined;
  const among = (stored: readonly Node[]): Possible | undefined => {
    // `var rows = {}` beside another script's `var rows = load()` is no namespace.
    const isShared = literal.parent.type === 'LogicalExpression' || stored.every(isEmpty);
    const hasOthers = stored.some((node) => sourceOf(node) !== sourceOf(literal));
    return isShared && hasOthers ? valuesOfNamespace(stored, values) : undefined;
  };
  const ofGlobal = (name: string): Possible | undefined =>
    among(storedUnder(values)(name)?.nodes ?? []);
  if (place?.type === 'Identifier') return isGlobalName(place) ? ofGlobal(place.name) : undefined;
  const key = place && keyOf(place);
  if (place?.type !== 'MemberExpression' || key === undefined) return undefined;
  const holder = values.of(place.object);
  if (holder === GLOBAL) return ofGlobal(key);
  if (holder.kind === 'instance') return undefined;
  return among(values.members(holder, key).flatMap(({ content }) => content?.node ?? []));
}

/** The words by which another script would name `holder`. */
function namesOf(holder: Value): readonly string[] {
  if (holder.kind === 'external')
    return holder.path.includes(':') || models().isLibrary(holder.path)
      ? []
      : holder.path.split('.').slice(-1);
  if (holder.kind === 'instance' || holder.kind === 'prototype') return namesOf(holder.of);
  const node = holder.kind === 'native' ? undefined : nodeOf(holder);
  return node && isClassicScript(sourceOf(node)) ? publicNamesOf(node) : [];
}

/** The other scripts that may give `holder` a member named `key`. */
export function scriptsAddingTo(holder: Value, key: string, values: Values): SourceFile[] {
  if (!sharesGlobals(values)) return [];
  // An instance gets its members in methods, which another script adds to the prototype.
  const more = holder.kind === 'instance' ? ['prototype'] : [];
  return namesOf(holder).flatMap(
    (name) => scriptsThatMayShare({ name: key, words: [name, ...more] }, values).sources,
  );
}
