import { calledNameOf, helperNameOf, keyOf, matchMethodCall } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import { isCall, type Node } from '../../syntax/nodes.ts';
import { receiverUsesOf, thisOwnerOf, type ThisOwner } from '../../syntax/receivers.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { parentOf, rewrap } from '../../syntax/wrappers.ts';
import { viewsOf } from '../../values/members.ts';
import { homeOf, isBuiltin, type Value } from '../../values/value.ts';
import type { Values } from '../../values/values.ts';

/** A getter or setter of a target. */
export interface Accessor {
  readonly kind: 'get' | 'set';
  readonly name: string;
  readonly fn: ThisOwner;
}

/** What compilers turn `this.#x` into. */
const PRIVATE_HELPER = /^(?:classPrivate\w+|private(?:Get|Set|Add|Method|Wrapper)|assertClassBrand)$/;

/** True for a `this` that only the object itself will do for: `this.#x`, or the key of a `WeakMap`. */
function needsRealObject(use: Node, values: Values): boolean {
  const parent = parentOf(use);
  if (parent?.type === 'MemberExpression') return parent.property.type === 'PrivateIdentifier';
  if (!isCall(parent)) return false;
  if (PRIVATE_HELPER.test(helperNameOf(parent) ?? '')) return true;
  const method = matchMethodCall(parent);
  if (parent.arguments[0] !== rewrap(use) || !method || !/^(?:get|set|has)$/.test(calledNameOf(parent) ?? '')) return false;
  const table = values.of(method.object);
  if (table.kind === 'native') return /^(?:Weak)?(?:Map|Set)$/.test(table.type);
  // `_.get(this, path)` takes a second argument; a table's `get` does not.
  return method.name === 'get' && parent.arguments.length === 1 && !isBuiltin(table, 'Reflect');
}

function matchAccessor(fn: ThisOwner): Accessor | undefined {
  const { parent } = fn;
  if (parent?.type !== 'MethodDefinition' && parent?.type !== 'Property') return undefined;
  if (parent.kind === 'get' || parent.kind === 'set') return { kind: parent.kind, name: keyOf(parent) ?? '…', fn };
  // The `get` of a descriptor takes nothing, and its `set` one value.
  const kind = parent.type === 'Property' && 'params' in fn ? keyOf(parent) : undefined;
  const isInDescriptor = (kind === 'get' || kind === 'set') && 'params' in fn && fn.params.length === (kind === 'get' ? 0 : 1);
  if (!isInDescriptor) return undefined;
  const holder = parent.parent.parent;
  const named = isCall(holder) ? holder.arguments[1] : undefined;
  return { kind, name: (named?.type === 'Literal' ? String(named.value) : keyOf(holder)) ?? '…', fn };
}

/** The functions of a file that may depend on which object `this` is, by the object that they belong to. */
const ownersIn = memo((values: Values) =>
  memo((source: SourceFile) => {
    const owners = new Set(source.nodes('ThisExpression').map(thisOwnerOf));
    const telling = [...owners].filter(
      (owner) => matchAccessor(owner) ?? receiverUsesOf(owner).some((use) => needsRealObject(use, values)),
    );
    return groupBy(
      telling.flatMap((owner) => values.receiverIn(owner).map((holder) => ({ holder, owner }))),
      ({ holder }) => holder,
    );
  }),
);

function ownersOf(target: Value, values: Values): ThisOwner[] {
  const holders = new Set([...viewsOf(target, values), ...values.chainOf(target)]);
  return [...holders].flatMap((holder) => {
    const files = new Set([homeOf(holder) ?? values.entry, values.entry]);
    return [...files].flatMap((file) => ownersIn(values)(file).get(holder) ?? []).map(({ owner }) => owner);
  });
}

/** True when the object keeps state that a proxy of it does not have. */
export function hasHiddenState(target: Value, values: Values): boolean {
  return ownersOf(target, values).some((owner) => receiverUsesOf(owner).some((use) => needsRealObject(use, values)));
}

/** The accessors of `target`, inherited ones included, that use `this`. */
export function accessorsOf(target: Value, values: Values): Accessor[] {
  return ownersOf(target, values).flatMap((owner) => matchAccessor(owner) ?? []);
}

/** True when the accessor fails for a proxy: it reads hidden state, itself or in the methods that it calls. */
export function readsHiddenState({ fn }: Accessor, target: Value, values: Values): boolean {
  const reached = new Set<Node>([fn]);
  for (const owner of reached) {
    for (const use of receiverUsesOf(owner)) {
      if (needsRealObject(use, values)) return true;
      const access = parentOf(use);
      const name = access?.type === 'MemberExpression' ? keyOf(access) : undefined;
      for (const { content } of name === undefined ? [] : values.members(target, name)) if (content?.node) reached.add(content.node);
    }
  }
  return false;
}

/** True when the accessor hands `this` to other code or compares it, so that a proxy may not do in its place. */
export function letsThisGo({ fn }: Accessor): boolean {
  return receiverUsesOf(fn).some((use) => {
    const parent = parentOf(use);
    return isCall(parent) || parent?.type === 'BinaryExpression';
  });
}
