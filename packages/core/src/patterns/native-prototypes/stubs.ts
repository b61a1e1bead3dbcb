import { isAssigned } from '../../syntax/reads.ts';
import {
  accessOn,
  calledNameOf,
  dottedNameOf,
  keyOf,
  matchMethodCall,
  methodCallOn,
  propertyOf,
  stringOf,
} from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import { closest, enclosingFunction, isFunction, type Node } from '../../syntax/nodes.ts';
import { firstVariableOf, readsPastAliases, listGiving } from '../../syntax/origins.ts';
import { writesOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { expressionBehind } from '../../flow/frames.ts';
import { isTestPath } from '../../models/construction.ts';
import type { Project } from '../../project/project.ts';
import {
  CLEAN_UP_HOOKS,
  isOfLanguage,
  isStandard,
  isTestSetUp,
  isThinInTests,
  namesPrototype,
  runsInDrivenPage,
} from '../../models/natives.ts';
import type { Values } from '../../flow/backward/values.ts';
import { typeOfPrototype, type Mutation } from './mutations.ts';
import type { Write } from './writes.ts';

/** The mutations that are undone again, and those that undo them. */
export function restoredAmong(mutations: readonly Mutation[], values: Values): Set<Mutation> {
  const restored = new Set<Mutation>();
  for (const group of groupBy(mutations, ({ type }) => type).values()) {
    const putBack = group.filter((each) => putsOriginalBack(each, values));
    const removals = group.filter(
      (each) => each.write.action === 'delete' && undoesAddition(each, group),
    );
    for (const each of [...putBack, ...removals.filter(isInCleanUp)]) restored.add(each);
    for (const undo of [...putBack, ...removals]) {
      const isPutBack = putBack.includes(undo);
      const covers = (name: string | undefined): boolean =>
        undo.names.includes(name) || (isPutBack && undo.names.includes(undefined));
      const stubs = group.filter(
        ({ write, names }) => (isPutBack || write.action !== 'delete') && names.every(covers),
      );
      const undone = stubs.filter((each) => mayRunBefore(each, undo));
      if (undone.length > 0) for (const each of [undo, ...undone]) restored.add(each);
    }
  }
  return restored;
}

/** Deleting does not undo the replacement of what the engine had. But a test's DOM lacks many standard members, and gets stand-ins. */
function undoesAddition(removal: Mutation, group: readonly Mutation[]): boolean {
  const { type, names } = removal;
  if (!names.some((name) => name && isStandard(type, name))) return true;
  const isStandIn = (other: Mutation): boolean =>
    other.write.action !== 'delete' && other.names.join() === names.join();
  return isThinInTests(type) && isInCleanUp(removal) && group.some(isStandIn);
}

/**
 * A test stubs members of the platform, and fills the gaps of a DOM that plays no media and lays nothing out, for its own run alone.
 * The language's members are also those of the test runner.
 */
export function isStubOfTest({ type, at, names, write }: Mutation, project: Project): boolean {
  const path = project.nameOf(sourceOf(at).path);
  const isStub =
    write.action !== 'delete' &&
    !isOfLanguage(type) &&
    names.every((name) => !!name && isStandard(type, name));
  return (isStub || isThinInTests(type)) && (isTestPath(path) || isTestSetUp(path));
}

/** `page.evaluate(() => { … })` runs in a browser that the program drives, and changes none of its own objects. */
export function isSentToBrowser({ at }: Mutation): boolean {
  const isSent = (around: Node): boolean =>
    isFunction(around) && runsInDrivenPage(matchMethodCall(parentOf(around))?.name);
  return closest(at, isSent) !== undefined;
}

/** A test of prototype pollution removes what the code under test may have added. */
function isInCleanUp({ at }: Mutation): boolean {
  const isCleanUp = (around: Node): boolean =>
    (around.parent?.type === 'TryStatement' && around.parent.finalizer === around) ||
    (around.type === 'CallExpression' && CLEAN_UP_HOOKS.has(calledNameOf(around)));
  return closest(at, isCleanUp) !== undefined;
}

function mayRunBefore(stub: Mutation, undo: Mutation): boolean {
  // One call of a helper may do both.
  const [first, second] = stub.at === undo.at ? [stub.write.at, undo.write.at] : [stub.at, undo.at];
  const undoer = enclosingFunction(second);
  return (
    first.range[0] < second.range[0] ||
    (undoer !== undefined && undoer !== enclosingFunction(first))
  );
}

function putsOriginalBack({ type, write, frames, names }: Mutation, values: Values): boolean {
  const given = write.key.kind === 'copied' ? write.key.node : write.value;
  if (!given || (write.site.type === 'AssignmentExpression' && write.site.operator !== '='))
    return false;
  const behind = expressionBehind(given, frames) ?? given;
  const stored = unwrap(
    write.action === 'define'
      ? (propertyOf(behind, 'value')?.value ?? spreadIn(behind) ?? behind)
      : behind,
  );
  // `NodeList.prototype.forEach = Array.prototype.forEach` borrows, and restores nothing.
  const isSamePrototype = (holder: Node | undefined): boolean => {
    if (!holder) return false;
    const held =
      holder.type === 'ObjectPattern'
        ? values.written(holder)
        : values.possible(expressionBehind(holder, frames) ?? holder);
    const types = held.flatMap((value) => typeOfPrototype(value) ?? []);
    return types.length > 0
      ? types.includes(type)
      : nodesWithin(holder, 'Identifier').some(({ name }) => namesPrototype(name)) ||
          isSpelledAlike(holder, write.object);
  };
  const isSameName = (name: string | undefined): boolean =>
    name === undefined || names.includes(name) || names.includes(undefined);
  const readsOriginal = (source: Node): boolean => {
    // `saved = saved || proto.now`
    if (source.type === 'LogicalExpression')
      return source.left.type === 'Identifier' && readsOriginal(unwrap(source.right));
    if (source.type === 'MemberExpression')
      return isSamePrototype(source.object) && isSameName(keyOf(source));
    if (source.type === 'Property')
      return isSamePrototype(source.parent) && isSameName(keyOf(source));
    if (source.type !== 'CallExpression') return false;
    const [holder, key] = source.arguments;
    if (write.action === 'relink')
      return calledNameOf(source) === 'getPrototypeOf' && isSamePrototype(holder);
    return (
      !!calledNameOf(source)?.startsWith('getOwnPropertyDescriptor') &&
      isSamePrototype(holder) &&
      isSameName(stringOf(key))
    );
  };
  const store = write.key.kind === 'copied' ? stored : storeGiving(stored);
  return [...sourcesOf(stored), ...(store ? itemsPutInto(store) : [])].some(
    (source) => source !== stored && readsOriginal(source),
  );
}

function isSpelledAlike(a: Node | undefined, b: Node): boolean {
  const spellingOf = (node: Node): string | undefined => dottedNameOf(node) ?? stringOf(node);
  return !!a && spellingOf(a) !== undefined && spellingOf(a) === spellingOf(b);
}

/** The `saved` of `{ ...saved }`. */
function spreadIn(node: Node): Node | undefined {
  const [only, ...more] = node.type === 'ObjectExpression' ? node.properties : [];
  return only?.type === 'SpreadElement' && more.length === 0 ? only.argument : undefined;
}

/** The `saved` of `saved.get(key)`, and of a loop that takes `node` from it. */
function storeGiving(node: Node): Node | undefined {
  const method = matchMethodCall(node);
  if (method) return method.name === 'get' ? method.object : undefined;
  const list = listGiving(node);
  return list?.type === 'CallExpression' && calledNameOf(list) === 'entries'
    ? (list.arguments[0] ?? matchMethodCall(list)?.object)
    : list;
}

/** What is put into the table, the list or the `Map` that `store` names. */
function itemsPutInto(store: Node): Node[] {
  const variable = firstVariableOf(store);
  const added = (variable ? readsPastAliases(variable) : []).flatMap((read): readonly Node[] => {
    const [method, access] = [methodCallOn(read), accessOn(read)];
    if (method) return method.name === 'set' || method.name === 'push' ? method.call.arguments : [];
    return access && isAssigned(access) && access.parent.type === 'AssignmentExpression'
      ? [access.parent.right]
      : [];
  });
  const partsOf = (node: Node | null): Node[] => {
    if (node?.type === 'ArrayExpression') return node.elements.flatMap(partsOf);
    if (node?.type !== 'ObjectExpression') return node ? [unwrap(node)] : [];
    return node.properties.flatMap((each) => (each.type === 'Property' ? partsOf(each.value) : []));
  };
  return [...sourcesOf(store), ...added].flatMap(partsOf);
}

/** `saved.now` goes by its key, and `saved[name]` by its object. */
function slotOf(node: Node): string | undefined {
  if (
    node.type !== 'MemberExpression' &&
    node.type !== 'Property' &&
    node.type !== 'PropertyDefinition'
  )
    return undefined;
  return (
    keyOf(node) ??
    (node.type === 'MemberExpression' ? `${dottedNameOf(node.object) ?? ''}[]` : undefined)
  );
}

const storesBySlot = memo((source: SourceFile) => {
  const assigned = source
    .nodes('AssignmentExpression')
    .map(({ left, right }) => ({ slot: slotOf(unwrap(left)), value: right }));
  const declared = [...source.nodes('Property'), ...source.nodes('PropertyDefinition')];
  const listed = declared.flatMap((each) =>
    each.value ? { slot: slotOf(each), value: each.value } : [],
  );
  return groupBy<{ slot: string | undefined; value: Node }, string>(
    [...assigned, ...listed],
    ({ slot }) => slot,
  );
});

/** What was stored in the variable or the property that `node` reads. For `const { a } = b`, the pattern's property. */
function sourcesOf(node: Node): Node[] {
  if (node.type === 'MemberExpression')
    return (storesBySlot(sourceOf(node)).get(slotOf(node) ?? '') ?? []).map(({ value }) =>
      unwrap(value),
    );
  const variable = firstVariableOf(node);
  return (variable ? writesOf(variable) : []).flatMap(({ parent }) => {
    if (parent.type === 'VariableDeclarator') return parent.init ? unwrap(parent.init) : [];
    if (parent.type === 'AssignmentExpression') return unwrap(parent.right);
    // `const [a, b] = [x, y]`
    const list =
      parent.type === 'ArrayPattern' && parent.parent.type === 'VariableDeclarator'
        ? parent.parent.init
        : undefined;
    if (list?.type === 'ArrayExpression') return list.elements.filter((each) => each !== null);
    return parent.type === 'Property' ? parent : [];
  });
}

/** A helper that deletes a member only to write it anew has not removed it. */
export function isPreludeToWrite(
  { write, type, names, at }: Mutation,
  all: readonly Mutation[],
): boolean {
  if (write.action !== 'delete') return false;
  const writesAnew = (other: Mutation): boolean =>
    other.write.action !== 'delete' && other.type === type && other.names.join() === names.join();
  return all.some((other) => other.at === at && writesAnew(other)) || isHandedBack(write);
}

/** `saved = describe(proto, key); delete proto[key]; …; define(proto, key, saved)`, whatever the two helpers are. */
function isHandedBack({ object, key, site }: Write): boolean {
  const fn = enclosingFunction(site);
  if (!fn || key.kind !== 'computed') return false;
  const isOnMember = (call: Node | undefined): boolean =>
    call?.type === 'CallExpression' &&
    isSpelledAlike(call.arguments[0], object) &&
    isSpelledAlike(call.arguments[1], key.node);
  return nodesWithin(fn, 'CallExpression').some((call) => {
    const saved = call.arguments[2];
    return (
      !!saved &&
      call.range[0] > site.range[0] &&
      isOnMember(call) &&
      sourcesOf(saved).some(isOnMember)
    );
  });
}
