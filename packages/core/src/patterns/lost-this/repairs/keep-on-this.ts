// Keeps a shared function in a property of the object that adds and removes it.
import { replace, type Edit } from '../../../edits/edit.ts';
import { firstFreeName } from '../../../edits/names.ts';
import type { Values } from '../../../flow/backward/values.ts';
import type { Flow } from '../../../flow/flow.ts';
import { nodeOf, type Value } from '../../../flow/value.ts';
import { nothingAt } from '../../../proof/obligation.ts';
import { noRepair, obliged, propose, type Offer } from '../../../proof/repair.ts';
import { isTypeScript } from '../../../syntax/dialect.ts';
import { targetOf } from '../../../syntax/functions.ts';
import { callOf, dottedNameOf } from '../../../syntax/keys.ts';
import { contains, type FunctionNode, type Node } from '../../../syntax/nodes.ts';
import { isThisOrAlias } from '../../../syntax/origins.ts';
import { accessesOfKey, carrierOf, readsOfKey } from '../../../syntax/reads.ts';
import { receiverUsesOf, thisOwnerOf } from '../../../syntax/receivers.ts';
import { sourceOf } from '../../../syntax/source-file.ts';
import { unwrap } from '../../../syntax/wrappers.ts';
import {
  everyMemberOf,
  isNeverReplaced,
  isReadyFor,
  staysTheSame,
  type Moment,
} from './binding-time.ts';
import { insertOnceThisExists, mayRunInBaseConstructor } from './constructor-start.ts';
import { obligationsToKeepOn, runsOnlyOn } from './instance-copies.ts';
import { waysToKeepInClass } from './keep-in-class.ts';
import { canMoveTo, NO_PLACE, TITLE, withoutPrefix, type Shared } from './shared-function.ts';

/** Best first. */
export function waysToKeepOnThis(shared: Shared, flow: Flow): (() => Offer)[] {
  const { code, parts, uses, manner } = shared;
  const { values, entry } = flow;
  if (!parts.every((part) => staysTheSame(part, values))) return [];
  const receivers = uses.map((use) => receiverAt(use, values));
  const [holder] = new Set(receivers.map((receiver) => receiver?.holder));
  if (!holder || receivers.some((receiver) => receiver?.holder !== holder)) return [];

  const name = freeKeyOn(holder, shared, flow);
  const refer = (key: string): Edit[] =>
    uses.map((use, index) => replace(use, `${receivers[index]?.name ?? 'this'}.${key}`));
  const isNewKey = nothingAt(
    () => everyMemberOf(holder, name, flow).found.find(({ basis }) => basis !== 'guess')?.item.site,
    { claim: `no subclass or other file gives the object a \`${name}\` of its own` },
  );
  const kept = (moment: Moment, way: () => Offer) => (): Offer =>
    obliged(
      way(),
      isNeverReplaced(parts, moment),
      ...obligationsToKeepOn(holder, moment, flow),
      ...(moment === 'ahead' ? [runsOnlyOn(holder, uses)] : []),
      isNewKey,
    );

  const ways: (() => Offer)[] = [];
  const made = holder.kind === 'instance' ? holder.of : undefined;
  const maker = made && nodeOf(made);
  const isReady =
    maker && sourceOf(maker) === entry && parts.every((part) => isReadyFor(maker, part, values));
  if (isReady && made.kind === 'class' && canMoveTo(made.node.body, shared)) {
    const isTooLate = uses.some((use) => mayRunInBaseConstructor(use, made, values));
    const inClass = isTooLate ? [] : waysToKeepInClass(made.node, shared, name, refer, flow);
    ways.push(...inClass.map((way) => kept('ahead', way)));
  }
  if (isTypeScript(entry) || manner === 'own name') return ways;
  if (isReady && made.kind === 'function' && canMoveTo(made.node.body, shared)) {
    const inConstructor = (): Offer => {
      const start = startOfConstructor(made.node, `this.${name} = ${code}`);
      return start ? propose(TITLE, [start, ...refer(name)], [isNewKey]) : noRepair(NO_PLACE);
    };
    ways.push(kept('ahead', inConstructor));
  }
  // With no constructor to hold it, whichever use comes first makes it. So it must not close over the names of one call.
  const canMake = (use: Node, index: number): boolean =>
    receivers[index]?.name === 'this' &&
    use.parent?.type === 'CallExpression' &&
    canMoveTo(thisOwnerOf(use), shared);
  if (manner === 'any' && uses.every(canMake)) {
    const edits = uses.map((use) => replace(use, `this.${name} || (this.${name} = ${code})`));
    ways.push(kept('first use', () => propose(TITLE, edits, [isNewKey])));
  }
  return ways;
}

function startOfConstructor(fn: FunctionNode, code: string): Edit | undefined {
  // After `_this = _super.call(this) || this`, a compiled class may have another object.
  const mayBeReplaced = receiverUsesOf(fn).some(
    (self) => carrierOf(self) !== self || isGivenToResult(self),
  );
  return fn.type === 'ArrowFunctionExpression' || mayBeReplaced
    ? undefined
    : insertOnceThisExists(fn, code);
}

/** `_this = _callSuper(this, Door)`, and not `this.timer = later(this)`. */
function isGivenToResult({ parent }: Node): boolean {
  const target = parent?.type === 'CallExpression' ? targetOf(parent) : undefined;
  return target?.type === 'Identifier' && target.name.startsWith('_this');
}

function freeKeyOn(holder: Value, { name, method }: Shared, { values, entry }: Flow): string {
  const own = nodeOf(holder);
  // A base may be given the same name by its own repair.
  const isRival = (base: Node): boolean =>
    base !== own &&
    readsOfKey(sourceOf(base), withoutPrefix(method ?? '')).some(
      (read) => !callOf(read) && (sourceOf(base) !== entry || contains(base, read)),
    );
  const isRivalled = values
    .chainOf(holder)
    .flatMap((link) => nodeOf(link) ?? [])
    .some(isRival);
  const isFree = (wish: string): boolean =>
    [wish, `#${wish}`].every(
      (key) => accessesOfKey(entry, key).length + values.members(holder, key).length === 0,
    );
  return firstFreeName([name], (wish) => isFree(wish) && !(isRivalled && wish === name));
}

/** The object that `this`, or the alias of it which `use` starts with, holds there. */
function receiverAt(use: Node, values: Values): { holder: Value; name: string } | undefined {
  let root = unwrap(use);
  while (root.type === 'MemberExpression' || root.type === 'CallExpression')
    root = unwrap(root.type === 'CallExpression' ? root.callee : root.object);
  const isAlias = root.type === 'Identifier' && isThisOrAlias(root);
  // `meter.onTick`, from outside the class
  if (
    !isAlias &&
    root.type === 'Identifier' &&
    root !== unwrap(use) &&
    use.type === 'MemberExpression'
  )
    return undefined;
  const [holder, ...others] = isAlias ? values.possible(root) : values.receiverIn(thisOwnerOf(use));
  const isOwn = holder?.kind === 'instance' || holder?.kind === 'object';
  return isOwn && others.length === 0
    ? { holder, name: isAlias ? (dottedNameOf(root) ?? 'this') : 'this' }
    : undefined;
}
