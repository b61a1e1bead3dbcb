import { itemsOf } from '../../flow/answer.ts';
import { viewsOf } from '../../flow/backward/members.ts';
import type { Values } from '../../flow/backward/values.ts';
import { routeOf, usesOfKind, type Trace, type Use, type Uses } from '../../flow/use.ts';
import { homeOf, nativeTypeOf, nodeOf, type Value } from '../../flow/value.ts';
import { isPrivateHelper } from '../../models/call-names.ts';
import { checkedAccessorOf } from '../../models/internal-slots.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { calledNameOf, helperNameOf, keyOf, matchMethodCall } from '../../syntax/keys.ts';
import { cached, groupBy, memo } from '../../syntax/memo.ts';
import { closest, isCall, isClass, type Node } from '../../syntax/nodes.ts';
import { isThisOrAlias } from '../../syntax/origins.ts';
import { receiverUsesOf, thisOwnerOf, type ThisOwner } from '../../syntax/receivers.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { outcomesOf } from './conditions.ts';
import { usesOfProxy } from './proxy-uses.ts';
import type { Site } from './sites.ts';
import { builtinTypeOf } from './targets.ts';

/** A getter or setter of a target. */
export interface Accessor {
  readonly kind: 'get' | 'set';
  readonly name: string;
  readonly fn: ThisOwner;
}

/** True for `this.#x`, as it is written or compiled. */
function isPrivateAccess(use: Use): boolean {
  if (use.kind === 'pass')
    return use.path.length === 0 && isPrivateHelper(helperNameOf(use.site) ?? '');
  return use.site.type === 'MemberExpression' && use.site.property.type === 'PrivateIdentifier';
}

/** True for `states.get(this)`. `_.get(this, path)` takes a second argument; a table's `get` does not. */
function isKeyOfLookUp(use: Use): boolean {
  return (
    use.kind === 'pass' &&
    use.position === 0 &&
    use.path.length === 0 &&
    matchMethodCall(use.site)?.name === 'get' &&
    use.site.arguments.length === 1
  );
}

function isBrandCheck({ site }: Pick<Use, 'site'>): boolean {
  return site.type === 'BinaryExpression' && site.left.type === 'PrivateIdentifier';
}

function isTableKey(use: Use): boolean {
  return (
    use.kind === 'compare' &&
    use.basis !== 'guess' &&
    ['set', 'has'].includes(matchMethodCall(use.site)?.name ?? '')
  );
}

/** True for a use that only the object itself will do for. */
function needsRealObject(use: Use): boolean {
  return isPrivateAccess(use) || isKeyOfLookUp(use) || isBrandCheck(use) || isTableKey(use);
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

/** The functions of a file that use `this`, by the object that they belong to. */
const ownersIn = memo((values: Values) =>
  cached((source: SourceFile) => {
    const owners = [...new Set(source.nodes('ThisExpression').map(thisOwnerOf))];
    return groupBy(
      owners.flatMap((owner) => values.receiverIn(owner).map((holder) => ({ holder, owner }))),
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
    receiverUsesOf(owner).some((node) => itemsOf(values.flow.usesOf(node)).some(needsRealObject)),
  );
}

/** The accessors of `target`, inherited ones included, that use `this`. */
export function accessorsOf(target: Value, values: Values): Accessor[] {
  return ownersOf(target, values).flatMap((owner) => matchAccessor(owner) ?? []);
}

/** What `fn` does with its `this`: itself, in what it calls, and in the accessors of `target` that it runs. */
export function usesOfReceiver(fn: Node, target: Value, values: Values): Uses {
  const accessors = accessorsOf(target, values);
  const parts: Uses[] = [];
  const reached = new Set([fn]);
  for (const owner of reached) {
    for (const uses of receiverUsesOf(owner).map((node) => values.flow.usesOf(node))) {
      parts.push(uses);
      for (const { kind, key } of usesOfKind(uses, 'read', 'write')) {
        const run = accessors.filter(
          (each) => each.name === key && (each.kind === 'set') === (kind === 'write'),
        );
        for (const each of run) reached.add(each.fn);
      }
    }
  }
  return { found: parts.flatMap(({ found }) => found), gaps: parts.flatMap(({ gaps }) => gaps) };
}

/** `(this.raw ?? this).#x`, `toRaw(this).#x` and `if (#x in this)` are ready for a proxy. */
function isUnconditional(use: Use): boolean {
  const isChoice = ({ at }: Trace): boolean => isCall(at) || outcomesOf(at).length > 1;
  return (
    use.basis !== 'guess' &&
    !routeOf(use).some(isChoice) &&
    !guardsOf(use.site).some(({ test }) => isBrandCheck({ site: test }))
  );
}

/** True when a method or an accessor of `target` is sure to miss its state with the proxy of `site` as its `this`. */
export function failsOnProxy(fn: Node, target: Value, site: Site, values: Values): boolean {
  const uses = itemsOf(usesOfReceiver(fn, target, values)).filter(isUnconditional);
  // Where a constructor returns the proxy, a subclass puts its fields on that.
  const home = closest(fn, isClass);
  const isOfThis = !!site.target && isThisOrAlias(unwrap(site.target));
  if (isOfThis && home && !values.chainOf(target).some((link) => nodeOf(link) === home))
    return false;
  if (uses.some(isPrivateAccess)) return true;
  // A table may have the state under the proxy as well.
  const isInTable = (use: Use): boolean =>
    isKeyOfLookUp(use) &&
    nativeTypeOf(values.of(matchMethodCall(use.site)?.object ?? use.site)) === 'WeakMap';
  return uses.some(isInTable) && !itemsOf(usesOfProxy(site, values.flow)).some(isTableKey);
}

const GENERIC_PROTOTYPES = ['Object.prototype', 'Function.prototype', 'Array.prototype'];

/** False for `this.size` and `return this`. The members that they lead to are looked at themselves. */
function mayLeadToState(self: Node): boolean {
  const parent = parentOf(self);
  if (parent?.type === 'MemberExpression') return parent.property.type === 'PrivateIdentifier';
  if (!isCall(parent)) return parent?.type !== 'ReturnStatement';
  // `builder.add(this)` hands it to a stranger, which knows neither its private names nor its table.
  const isOfStranger = parent.callee.type === 'MemberExpression' && keyOf(parent.callee) !== 'get';
  return !isOfStranger || isPrivateHelper(helperNameOf(parent) ?? '') || keepsState(sourceOf(self));
}

const keepsState = memo(
  (source: SourceFile): boolean =>
    source.has('PrivateIdentifier') ||
    source.nodes('NewExpression').some((each) => calledNameOf(each) === 'WeakMap'),
);

/** False where no method or accessor of `target` can fail with a proxy as its `this`. */
export function mayFailOnProxy(target: Value, site: Site, values: Values): boolean {
  const mayHaveSlots = (link: Value): boolean =>
    link.kind === 'builtin' && !GENERIC_PROTOTYPES.includes(link.path);
  if (target.kind === 'primitive') return false;
  return (
    values.chainOf(target).some(mayHaveSlots) ||
    ownersOf(target, values).some(
      (owner) =>
        receiverUsesOf(owner).some(mayLeadToState) && failsOnProxy(owner, target, site, values),
    )
  );
}

/** The getters, or the setters, of `target` that fail with a proxy as their receiver. */
export function failingAccessorsOf(
  target: Value,
  kind: 'get' | 'set',
  site: Site,
  values: Values,
): string[] {
  const own = accessorsOf(target, values).filter(
    (each) => each.kind === kind && failsOnProxy(each.fn, target, site, values),
  );
  const type = target.kind === 'object' ? undefined : builtinTypeOf(target, values);
  const checked = type === undefined ? undefined : checkedAccessorOf(type, kind);
  return [...own.map(({ name }) => name), ...(checked === undefined ? [] : [checked])];
}
