import { accessesOfKey } from '../../syntax/reads.ts';
import { calledNameOf, keyOf, propertyOf } from '../../syntax/keys.ts';
import { groupBy } from '../../syntax/memo.ts';
import { enclosingFunction, type Node } from '../../syntax/nodes.ts';
import { initialValueOf, originOf } from '../../syntax/origins.ts';
import { propertyWritesIn, type PropertyWrite } from '../../syntax/property-writes.ts';
import { type SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { prototypeFor } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { isMethodValue, stateCapturedBy } from './captures.ts';
import { matchInitialiser, type Constructor } from './constructors.ts';

/** A method that a constructor puts on its prototype, and that closes over the state of one instance. */
export interface SharedMethod {
  readonly constructor: Constructor;
  /** The assignment, the call or the property. */
  readonly site: Node;
  readonly name: string | undefined;
  readonly state: string;
}

function mayBePrototype(object: Node): boolean {
  const inner = unwrap(object);
  if (inner.type === 'CallExpression') return calledNameOf(inner) === 'getPrototypeOf';
  return keyOf(inner) === 'prototype' || keyOf(inner) === '__proto__';
}

/** The constructor in whose own code `node` stands, or in a callback of that. */
function constructorAround(node: Node, values: Values): Constructor | undefined {
  const fn = enclosingFunction(node);
  return (
    matchInitialiser(fn, values) ??
    (fn?.parent.type === 'CallExpression' ? constructorAround(fn, values) : undefined)
  );
}

export function sharedMethodsIn(source: SourceFile, values: Values): SharedMethod[] {
  const keys = ['prototype', '__proto__', 'getPrototypeOf'];
  if (keys.every((key) => accessesOfKey(source, key).length === 0)) return [];
  const { byName, computed } = propertyWritesIn(source);
  const aliases = new Set(
    source
      .nodes('VariableDeclarator')
      .flatMap(({ id, init }) =>
        id.type === 'Identifier' && init && mayBePrototype(init) ? id.name : [],
      ),
  );
  const isCandidate = ({ object, name }: PropertyWrite): boolean =>
    name === 'prototype' ||
    mayBePrototype(object) ||
    (object.type === 'Identifier' && aliases.has(object.name) && !!initialValueOf(object));
  const byFunction = groupBy(
    [...byName.values(), computed].flat().filter(isCandidate),
    ({ site }) => enclosingFunction(site),
  );
  return [...byFunction.values()].flatMap((writes) => {
    const constructor = writes[0] && constructorAround(writes[0].site, values);
    return constructor
      ? writes.flatMap((write) => sharedMethodsOf(write, constructor, values))
      : [];
  });
}

function sharedMethodsOf(
  write: PropertyWrite,
  constructor: Constructor,
  values: Values,
): SharedMethod[] {
  const isWhole = write.name === 'prototype';
  const holder = isWhole ? constructor.value : prototypeFor(constructor.value);
  const isOnNewTarget = originOf(write.object).root.type === 'MetaProperty';
  if (!values.holdersOf(write).includes(holder) && !isOnNewTarget) return [];
  return membersGivenBy(write).flatMap(({ site, name, value }) => {
    const state = isMethodValue(value) ? stateCapturedBy(value, constructor.fn) : undefined;
    return state === undefined ? [] : { constructor, site, name, state };
  });
}

function membersGivenBy({
  site,
  name,
  content,
}: PropertyWrite): { site: Node; name: string | undefined; value: Node }[] {
  const setter =
    site.type === 'CallExpression' ? propertyOf(site.arguments[2], 'set')?.value : undefined;
  const given = content.node ?? setter;
  const value = given && unwrap(given);
  if (name !== 'prototype') return value ? [{ site, name, value }] : [];
  const properties =
    value?.type === 'ObjectExpression'
      ? value.properties.filter((each) => each.type === 'Property')
      : [];
  return properties.map((each) => ({ site: each, name: keyOf(each), value: each.value }));
}
