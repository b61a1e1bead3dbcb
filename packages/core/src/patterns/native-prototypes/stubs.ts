import { calledNameOf, keyOf, propertyOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import { enclosingFunction, type Node } from '../../syntax/nodes.ts';
import { variableOf, writesOf } from '../../syntax/scopes.ts';
import { sourceOf, textOf, type SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { argumentBehind } from '../../values/key-names.ts';
import { isStandard, type Mutation } from './mutations.ts';

/** The mutations that are undone again, and those that undo them. */
export function restoredAmong(mutations: readonly Mutation[]): Set<Mutation> {
  const restored = new Set<Mutation>();
  for (const group of groupBy(mutations, ({ type, names }) => [type, ...names].join()).values()) {
    const putBack = group.filter(putsOriginalBack);
    // Deleting undoes an addition, but not the replacement of what the engine had.
    const removals = group.filter(({ write, type, names }) => write.action === 'delete' && !names.some((name) => name && isStandard(type, name)));
    for (const each of putBack) restored.add(each);
    for (const undo of [...putBack, ...removals]) {
      const undone = group.filter((each) => (putBack.includes(undo) || each.write.action !== 'delete') && mayRunBefore(each, undo));
      if (undone.length > 0) for (const each of [undo, ...undone]) restored.add(each);
    }
  }
  return restored;
}

function mayRunBefore(stub: Mutation, undo: Mutation): boolean {
  // One call of a helper may do both.
  const [first, second] = stub.at === undo.at ? [stub.write.at, undo.write.at] : [stub.at, undo.at];
  const undoer = enclosingFunction(second);
  return first.range[0] < second.range[0] || (undoer !== undefined && undoer !== enclosingFunction(first));
}

function putsOriginalBack({ write, frames, names }: Mutation): boolean {
  if (!write.value || (write.site.type === 'AssignmentExpression' && write.site.operator !== '=')) return false;
  const given = argumentBehind(write.value, frames);
  const stored = write.action === 'define' ? (propertyOf(given, 'value')?.value ?? given) : given;
  const readsOriginal = (source: Node): boolean => {
    if (source.type === 'CallExpression') return /^get(?:OwnPropertyDescriptor|PrototypeOf)$/.test(calledNameOf(source) ?? '') && namesSame(source);
    const isRead = source.type === 'MemberExpression' || source.type === 'Property';
    const holder = source.type === 'MemberExpression' ? textOf(source.object) : 'prototype';
    return isRead && (/proto/i.test(holder) || holder === textOf(write.object)) && (keyOf(source) === undefined || names.includes(keyOf(source)));
  };
  const namesSame = (call: Node): boolean => write.key.kind !== 'fixed' || write.action === 'relink' || textOf(call).includes(write.key.name);
  return sourcesOf(unwrap(stored)).some(readsOriginal);
}

/** `saved.now` goes by its key, and `saved[name]` by its object. */
function slotOf(node: Node): string | undefined {
  if (node.type !== 'MemberExpression' && node.type !== 'Property') return undefined;
  return keyOf(node) ?? (node.type === 'MemberExpression' ? `${textOf(node.object)}[]` : undefined);
}

const storesBySlot = memo((source: SourceFile) => {
  const assigned = source.nodes('AssignmentExpression').map(({ left, right }) => ({ slot: slotOf(unwrap(left)), value: right }));
  const listed = source.nodes('Property').map((property) => ({ slot: slotOf(property), value: property.value }));
  return groupBy<{ slot: string | undefined; value: Node }, string>([...assigned, ...listed], ({ slot }) => slot);
});

/** What was stored in the variable or the property that `node` reads. For `const { a } = b`, the pattern's property. */
function sourcesOf(node: Node): Node[] {
  if (node.type === 'MemberExpression') return (storesBySlot(sourceOf(node)).get(slotOf(node) ?? '') ?? []).map(({ value }) => unwrap(value));
  const variable = node.type === 'Identifier' ? variableOf(node) : undefined;
  return (variable ? writesOf(variable) : []).flatMap(({ parent }) => {
    if (parent.type === 'VariableDeclarator') return parent.init ? unwrap(parent.init) : [];
    if (parent.type === 'AssignmentExpression') return unwrap(parent.right);
    const declarator = parent.parent?.parent;
    return declarator?.type === 'VariableDeclarator' && declarator.init && /proto/i.test(textOf(declarator.init)) ? parent : [];
  });
}

/** A helper that deletes a member only to write it anew has not removed it. */
export function isPreludeToWrite({ write, type, names, at }: Mutation, all: readonly Mutation[]): boolean {
  const writesAnew = (other: Mutation): boolean => other.write.action !== 'delete' && other.type === type && other.names.join() === names.join();
  return write.action === 'delete' && all.some((other) => other.at === at && writesAnew(other));
}
