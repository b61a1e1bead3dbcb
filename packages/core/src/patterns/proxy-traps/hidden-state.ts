import { variableHolding } from '../../syntax/functions.ts';
import { accessOn, helperNameOf, keyOf, matchMethodCall } from '../../syntax/keys.ts';
import { cached, groupBy, memo } from '../../syntax/memo.ts';
import { isCall, isClass, type Node } from '../../syntax/nodes.ts';
import { receiverUsesOf, thisOwnerOf, type ThisOwner } from '../../syntax/receivers.ts';
import { readsOf } from '../../syntax/scopes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { parentOf, rewrap } from '../../syntax/wrappers.ts';
import { parameterTaking } from '../../flow/backward/handovers.ts';
import { viewsOf } from '../../flow/backward/members.ts';
import { homeOf, isBuiltin, nodeOf, type Value } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';

/** A getter or setter of a target. */
export interface Accessor {
  readonly kind: 'get' | 'set';
  readonly name: string;
  readonly fn: ThisOwner;
}

/** What compilers turn `this.#x` into. */
const PRIVATE_HELPER =
  /^(?:classPrivate\w+|private(?:Get|Set|Add|Method|Wrapper)|assertClassBrand)$/;

/** `this` is followed through this many aliases and helpers. */
const MOST_STEPS = 2;

/** True for a `this` that only the object itself will do for: `this.#x`, or the key of a `WeakMap`. */
function needsRealObject(use: Node, values: Values, steps = 0): boolean {
  const parent = parentOf(use);
  if (parent?.type === 'MemberExpression') return parent.property.type === 'PrivateIdentifier';
  if (parent?.type === 'BinaryExpression') return parent.left.type === 'PrivateIdentifier';
  const holder =
    steps < MOST_STEPS ? (variableHolding(use) ?? parameterTaking(use, values)) : undefined;
  if (holder && readsOf(holder).some((read) => needsRealObject(read, values, steps + 1)))
    return true;
  if (!isCall(parent)) return false;
  if (PRIVATE_HELPER.test(helperNameOf(parent) ?? '')) return true;
  const method = matchMethodCall(parent);
  if (parent.arguments[0] !== rewrap(use) || !method || !/^(?:get|set|has)$/.test(method.name))
    return false;
  const table = values.of(method.object);
  if (table.kind === 'native') return /^(?:Weak)?(?:Map|Set)$/.test(table.type);
  // `_.get(this, path)` takes a second argument; a table's `get` does not.
  return method.name === 'get' && parent.arguments.length === 1 && !isBuiltin(table, 'Reflect');
}

function matchAccessor(fn: ThisOwner): Accessor | undefined {
  const { parent } = fn;
  if (parent?.type !== 'MethodDefinition' && parent?.type !== 'Property') return undefined;
  if (parent.kind === 'get' || parent.kind === 'set')
    return { kind: parent.kind, name: keyOf(parent) ?? '…', fn };
  // The `get` of a descriptor takes nothing, and its `set` one value.
  const kind = parent.type === 'Property' && 'params' in fn ? keyOf(parent) : undefined;
  const isInDescriptor =
    (kind === 'get' || kind === 'set') &&
    'params' in fn &&
    fn.params.length === (kind === 'get' ? 0 : 1);
  if (!isInDescriptor) return undefined;
  const holder = parent.parent.parent;
  const named = isCall(holder) ? holder.arguments[1] : undefined;
  return {
    kind,
    name: (named?.type === 'Literal' ? String(named.value) : keyOf(holder)) ?? '…',
    fn,
  };
}

/** The functions of a file that may depend on which object `this` is, by the object that they belong to. */
const ownersIn = memo((values: Values) =>
  cached((source: SourceFile) => {
    const owners = new Set(source.nodes('ThisExpression').map(thisOwnerOf));
    const telling = [...owners].filter(
      (owner) =>
        matchAccessor(owner) ?? receiverUsesOf(owner).some((use) => needsRealObject(use, values)),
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
    return [...files]
      .flatMap((file) => ownersIn(values)(file).get(holder) ?? [])
      .map(({ owner }) => owner);
  });
}

/** True when the object keeps state that a proxy of it does not have. */
export function hasHiddenState(target: Value, values: Values): boolean {
  // `accessor size = 1` is a getter and a setter over a private field.
  const hasAutoAccessor = (node: Node | undefined): boolean =>
    isClass(node) && node.body.body.some(({ type }) => type === 'AccessorProperty');
  if (values.chainOf(target).map(nodeOf).some(hasAutoAccessor)) return true;
  return ownersOf(target, values).some((owner) =>
    receiverUsesOf(owner).some((use) => needsRealObject(use, values)),
  );
}

/** The accessors of `target`, inherited ones included, that use `this`. */
export function accessorsOf(target: Value, values: Values): Accessor[] {
  return ownersOf(target, values).flatMap((owner) => matchAccessor(owner) ?? []);
}

/** Each `this` of `fn`, and of the methods and accessors of `target` that it reaches through `this`. */
function receiverUsesFrom(fn: Node, target: Value, values: Values): Node[] {
  const reached = new Set([fn]);
  for (const owner of reached) {
    for (const access of receiverUsesOf(owner).map(accessOn)) {
      const name = access && keyOf(access);
      for (const { content } of name === undefined ? [] : values.members(target, name))
        if (content?.node) reached.add(content.node);
    }
  }
  return [...reached].flatMap(receiverUsesOf);
}

/** True when the accessor fails for a proxy: it reads hidden state, itself or in the methods that it calls. */
export function readsHiddenState({ fn }: Accessor, target: Value, values: Values): boolean {
  return receiverUsesFrom(fn, target, values).some((use) => needsRealObject(use, values));
}

/** True when the accessor hands `this` to other code or compares it, so that a proxy may not do in its place. */
export function letsThisGo({ fn }: Accessor, target: Value, values: Values): boolean {
  const throughAlias = (use: Node): Node[] => {
    const alias = variableHolding(use);
    return alias ? readsOf(alias) : [use];
  };
  const parents = receiverUsesFrom(fn, target, values).flatMap(throughAlias).map(parentOf);
  return parents.some((parent) => isCall(parent) || parent?.type === 'BinaryExpression');
}
