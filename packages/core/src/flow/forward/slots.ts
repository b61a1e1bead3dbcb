// A followed value that is put into a property, and the places that take it out again.
import { isHandlerKey } from '../../models/libraries/web.ts';
import { ownBuiltinMember } from '../../models/platform.ts';
import { ANY, RETURNED } from '../../models/row.ts';
import { keyOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import {
  closest,
  decoratorsOf,
  isClass,
  isField,
  isFunction,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { propertyWritesIn } from '../../syntax/property-writes.ts';
import { receiverUsesOf, thisOwnerOf } from '../../syntax/receivers.ts';
import { readsOf, variableOf } from '../../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { accessesIn, findAccesses, isLoad, type Access } from '../accesses.ts';
import type { Found } from '../answer.ts';
import { expressionBehind, receiverFrom } from '../frames.ts';
import { isOverridden } from '../overrides.ts';
import { isItemKey, isPropertyKey } from '../paths.ts';
import { templateInputsOf } from '../template-inputs.ts';
import type { Trace } from '../use.ts';
import {
  allocationOf,
  classValue,
  GLOBAL,
  instanceOf,
  objectValue,
  prototypeFor,
  UNKNOWN,
  type Value,
} from '../value.ts';
import { followExport } from './exports.ts';
import { callByFramework } from './markup.ts';
import { followGlobal } from './names.ts';
import { enter } from './parameters.ts';
import { resting, type Walk } from './walk.ts';

function isName(key: string): boolean {
  return key !== ANY && isPropertyKey(key) && !isItemKey(key);
}

/** `{ key: value }` and `[value]` */
export function storeInLiteral(walk: Walk, literal: Node, key: string, trace: Trace): void {
  const site = trace.at.parent ?? literal;
  if (key === '__proto__') walk.useOfWhole(trace, { kind: 'inherit', site, heir: literal });
  const held =
    site.type === 'Property' && site.kind !== 'init' ? throughAccessor(walk, site, trace) : trace;
  if (!held) return;
  walk.use(held, { kind: 'store', site, holder: literal, key });
  walk.yields(literal, held, { path: [key, ...held.path] });
  // Its own methods read it through `this`, whoever calls them.
  if (literal.type === 'ObjectExpression' && isName(key))
    load(walk, accessesIn(sourceOf(literal), objectValue(literal), key, walk.values), held);
}

/** The engine calls a getter or a setter, and the property holds what the getter returns. */
function throughAccessor(walk: Walk, site: Node, trace: Trace): Trace | undefined {
  walk.useOfWhole(trace, {
    kind: 'call',
    site,
    receiver: { kind: 'unknown' },
    when: 'later',
    keepsResult: true,
  });
  return trace.path[0] === RETURNED ? { ...trace, path: trace.path.slice(1) } : undefined;
}

const descriptorWritesIn = memo((source: SourceFile) =>
  groupBy([...propertyWritesIn(source).byName.values()].flat(), ({ site, content: { node } }) =>
    // The property of a literal that is copied is its own site. An assignment is an edge.
    site.type === 'AssignmentExpression' || site === node?.parent ? undefined : node,
  ),
);

/** The value of a class's member, or of a descriptor. False for any other expression. */
export function followDefinition(walk: Walk, trace: Trace): boolean {
  const { at } = trace;
  const { parent: site } = at;
  if ((site?.type === 'MethodDefinition' || isField(site)) && site.value === at) {
    followClassMember(walk, site, trace);
    return true;
  }
  const mayDefine =
    site?.type === 'Property'
      ? ['value', 'get'].includes(keyOf(site) ?? '')
      : site?.type === 'CallExpression' && site.arguments[2] === at;
  const [write] = (mayDefine ? descriptorWritesIn(sourceOf(at)).get(at) : undefined) ?? [];
  if (write?.name === undefined) return false;
  const held = write.content.kind === 'getter' ? throughAccessor(walk, write.site, trace) : trace;
  if (held && !write.isOnPrototype) storeInto(walk, write.object, write.name, held);
  else if (held)
    for (const holder of walk.values.holdersOf(write)) storeOn(walk, holder, write.name, held);
  return true;
}

function followClassMember(
  walk: Walk,
  site: TSESTree.MethodDefinition | TSESTree.PropertyDefinition | TSESTree.AccessorProperty,
  trace: Trace,
): void {
  const holder = site.parent.parent;
  const kind = site.type === 'MethodDefinition' ? site.kind : 'field';
  if (kind === 'constructor') {
    walk.yields(holder, trace);
    return;
  }
  if (decoratorsOf(site).length > 0) walk.escape(trace, 'callee');
  const held = kind === 'get' || kind === 'set' ? throughAccessor(walk, site, trace) : trace;
  if (!held) return;
  const key = keyOf(site) ?? ANY;
  const made = classValue(holder);
  for (const { at, path } of site.static ? [] : templateInputsOf(holder, walk.values))
    if (path.join() === key) callByFramework(walk, at, { kind: 'chosen' }, held);
  walk.use(held, { kind: 'store', site, holder, key });
  storeOn(
    walk,
    site.static ? made : kind === 'field' ? instanceOf(made) : prototypeFor(made),
    key,
    held,
  );
}

/** `constructor(private done: () => void)` */
export function followParameterProperty(
  walk: Walk,
  site: TSESTree.TSParameterProperty,
  trace: Trace,
): void {
  const { name: key } =
    site.parameter.type === 'AssignmentPattern' ? site.parameter.left : site.parameter;
  const holder = closest(site, isClass);
  if (!holder) return;
  walk.use(trace, { kind: 'store', site, holder, key });
  storeOn(walk, instanceOf(classValue(holder)), key, trace);
}

/** `holder[key] = value`, and what a row does to that effect. */
export function storeInto(walk: Walk, holder: Node, key: string, trace: Trace): void {
  if (!walk.isFirst(holder, `store ${key}`, trace)) return;
  const { values } = walk;
  const site = trace.at.parent ?? holder;
  walk.use(trace, { kind: 'store', site, holder, key });
  if (key === 'prototype' || key === '__proto__')
    walk.useOfWhole(trace, { kind: 'inherit', site, heir: holder });
  const { possible, basis } = values.explained(() =>
    values.holdersAt(expressionBehind(holder, trace.frames) ?? holder),
  );
  const holders = possible.filter(({ kind }) => kind !== 'primitive');
  const stored = resting(trace, basis);
  if (isHandlerKey(key)) followHandler(walk, holder, holders, key, stored);
  const followable = holders.filter(
    (each) => each !== UNKNOWN && (each.kind !== 'native' || allocationOf(each)),
  );
  for (const each of followable) storeOn(walk, each, key, stored);
  if (followable.length < Math.max(holders.length, 1)) storeOnUnknown(walk, holder, key, trace);
}

/** `element.onclick = value` */
function followHandler(
  walk: Walk,
  node: Node,
  holders: readonly Value[],
  key: string,
  trace: Trace,
): void {
  const isOfPlatform = holders.some((holder) =>
    walk.values
      .chainOf(holder)
      .some((link) => link.kind === 'builtin' && ownBuiltinMember(link.path, key)),
  );
  if (!isOfPlatform && !holders.some(({ kind }) => kind === 'unknown' || kind === 'external'))
    return;
  const receiver = receiverFrom(node, trace.frames);
  const site = trace.at.parent ?? node;
  walk.useOfWhole(resting(trace, isOfPlatform ? 'model' : 'guess'), {
    kind: 'call',
    site,
    receiver,
    when: 'later',
    keepsResult: false,
  });
}

/** The value lies under `key` of an object that backward flow knows. */
export function storeOn(walk: Walk, holder: Value, key: string, trace: Trace): void {
  if (!walk.isFirst(holder, `store ${key}`, trace)) return;
  const path = [key, ...trace.path];
  const [member, ...inner] = trace.path;
  if (key === 'prototype' && member !== undefined && prototypeFor(holder) !== UNKNOWN)
    storeOn(walk, prototypeFor(holder), member, { ...trace, path: inner });
  if (isName(key)) followSetters(walk, holder, key, trace);

  const allocation = allocationOf(holder);
  if (allocation || holder.kind === 'module' || holder.kind === 'exports') {
    // The object is followed from where it is made, so only its own file can name it otherwise.
    if (allocation) walk.yields(allocation, trace, { path });
    else if (holder.kind === 'exports') followExport(walk, holder.source, { ...trace, path });
    else if (holder.kind === 'module' && key === 'exports')
      followExport(walk, holder.source, trace);
    const sources = new Set([sourceOf(trace.at), sourceOf(allocation ?? trace.at)]);
    for (const source of isName(key) ? sources : [])
      load(walk, accessesIn(source, holder, key, walk.values), trace);
    return;
  }
  if (!isName(key)) {
    walk.escape(trace, 'computed');
    return;
  }
  if (holder === GLOBAL) {
    followGlobal(walk, key, trace);
    return;
  }
  followAccesses(walk, holder, key, trace);
  const isOfClass = holder.kind === 'instance' || holder.kind === 'prototype';
  if (!key.startsWith('#')) walk.escape(trace, isOfClass ? 'member' : 'holder', { holder });
}

function followSetters(walk: Walk, holder: Value, key: string, trace: Trace): void {
  for (const { site } of walk.values.members(holder, key)) {
    const isSetter =
      (site?.type === 'MethodDefinition' || site?.type === 'Property') && site.kind === 'set';
    if (isSetter && isFunction(site.value)) enter(walk, site.value, 0, trace);
  }
}

export function followAccesses(walk: Walk, holder: Value, key: string, trace: Trace): void {
  if (walk.endsAtEscape && holder !== GLOBAL) {
    load(walk, findAccesses(holder, key, trace.at, 'imports', walk.values).found, trace);
    return;
  }
  const { found, gaps } = findAccesses(holder, key, trace.at, walk.reachAt(trace), walk.values);
  const weighed = found.map((each): Found<Access> =>
    isOverridden(each.item, holder, key, walk.values) ? { ...each, basis: 'guess' } : each,
  );
  load(walk, weighed, trace);
  // A global has a gap of its own for the scripts that were not read.
  walk.escapeAll(trace, holder === GLOBAL ? gaps.filter(({ why }) => why !== 'reach') : gaps);
}

/** The object is not known, but the same words name it again. */
function storeOnUnknown(walk: Walk, holder: Node, key: string, trace: Trace): void {
  walk.escape(trace, 'holder');
  const node = unwrap(holder);
  const path = [key, ...trace.path];
  const variable = node.type === 'Identifier' ? variableOf(node) : undefined;
  const aliases =
    node.type === 'ThisExpression'
      ? receiverUsesOf(thisOwnerOf(node))
      : variable
        ? readsOf(variable)
        : [];
  for (const alias of aliases) if (alias.type !== 'Super') walk.yields(alias, trace, { path });
  if (node.type === 'MemberExpression' && path.length < 4)
    storeInto(walk, node.object, keyOf(node) ?? ANY, { ...trace, path });
  if (isName(key) && walk.reachAt(trace) === 'project') followAccesses(walk, UNKNOWN, key, trace);
}

function load(walk: Walk, accesses: readonly Found<Access>[], trace: Trace): void {
  for (const { item, basis } of accesses) {
    if (item.at.type === 'Property') walk.receives(item.at.value, resting(trace, basis));
    else if (isLoad(item)) walk.yields(item.at, resting(trace, basis));
  }
}
