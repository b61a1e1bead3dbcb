import { accessOn, callOf, keyOf } from '../../syntax/keys.ts';
import { cached, groupBy } from '../../syntax/memo.ts';
import type { FunctionNode, Node } from '../../syntax/nodes.ts';
import { readsOf, variableOf, type Variable } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import type { Timing } from './callbacks.ts';
import { CONVERTING, fatesOf, fatesOfConversion, type Fate } from './fates.ts';
import { ownerOf, type Owner } from './owners.ts';

/** A variable, or one property of the object in it. */
interface Slot {
  readonly type: 'Slot';
}

/** What can lead to a function being run: another function, the set-up, or a slot that holds it. */
export type Carrier = Owner | Slot;

/** `from` holds `to`, or is the code that calls it or gives it away. */
export type Use = { readonly from: Carrier; readonly to: Carrier } & (
  { readonly kind: 'held' } | { readonly kind: Timing; readonly at: Node }
);

/** Every way in which the functions inside `owner` come to run. */
export function usesIn(owner: Owner): Use[] {
  const uses: Use[] = [];
  const pending: (() => void)[] = [];
  const tagsByName = groupBy(nodesWithin(owner, 'JSXIdentifier'), (tag) =>
    tag.parent.type === 'JSXAttribute' ? undefined : tag.name,
  );
  const readsByKey = cached((variable: Variable) =>
    groupBy(readsOf(variable), (read) => keyOf(accessOn(read) ?? read)),
  );

  function link(to: Carrier, fates: readonly Fate[]): void {
    for (const fate of fates) {
      uses.push(
        fate.kind === 'held'
          ? { kind: 'held', from: slotOf(fate.variable, fate.key), to }
          : { ...fate, from: ownerOf(fate.at), to },
      );
    }
  }

  function newSlot(fill: (slot: Slot) => void): Slot {
    const slot: Slot = { type: 'Slot' };
    pending.push(() => {
      fill(slot);
    });
    return slot;
  }

  const wholeOf = cached((variable: Variable) =>
    newSlot((slot) => {
      for (const read of readsOf(variable)) link(slot, fatesOf(read, owner));
      // Not every host counts `<Name />` as a read.
      for (const at of tagsByName.get(variable.name) ?? [])
        link(slot, [{ kind: 'subscribed', at }]);
    }),
  );

  /** The uses of an object that reach all of its properties. */
  const everyKeyOf = cached((variable: Variable) =>
    newSlot((slot) => {
      for (const read of readsOf(variable)) {
        const access = accessOn(read);
        // A method can reach its siblings through `this`.
        const call = access && callOf(access);
        const fates: Fate[] =
          access && keyOf(access) !== undefined
            ? call
              ? [{ kind: 'handed', at: call }]
              : []
            : fatesOf(read, owner);
        link(
          slot,
          fates.map((fate) => (fate.kind === 'called' ? { ...fate, kind: 'handed' } : fate)),
        );
      }
    }),
  );

  const keyedSlotsOf = cached<Variable, Map<string, Slot>>(() => new Map());

  function slotOf(variable: Variable, key: string | undefined): Slot {
    if (key === undefined) return wholeOf(variable);
    const known = keyedSlotsOf(variable).get(key);
    if (known) return known;
    const made = newSlot((slot) => {
      uses.push({ kind: 'held', from: everyKeyOf(variable), to: slot });
      for (const { parent } of CONVERTING.test(key) ? readsOf(variable) : [])
        link(slot, fatesOfConversion(parent, key));
      for (const read of readsByKey(variable).get(key) ?? [])
        link(slot, fatesOf(accessOn(read) ?? read, owner));
    });
    keyedSlotsOf(variable).set(key, made);
    return made;
  }

  for (const fn of functionsIn(owner)) {
    const fates = fatesOf(fn, owner);
    link(fn, fates);
    const ownName = fn.type === 'FunctionExpression' && fn.id ? variableOf(fn.id) : undefined;
    if (ownName) link(fn, [{ kind: 'held', variable: ownName, key: undefined }]);
    // An accessor runs with no call in sight.
    const holders =
      'kind' in fn.parent && /^[gs]et$/.test(fn.parent.kind)
        ? fates.filter((fate) => fate.kind === 'held')
        : [];
    for (const { variable, key } of holders) {
      const reads = readsOf(variable).filter(
        (read) =>
          read.parent.type !== 'ReturnStatement' && (keyOf(accessOn(read) ?? read) ?? key) === key,
      );
      link(
        fn,
        reads.map((at) => ({ kind: 'handed', at })),
      );
    }
  }
  for (let fill = pending.pop(); fill; fill = pending.pop()) fill();
  return uses;
}

function functionsIn(owner: Owner): FunctionNode[] {
  const types = ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'] as const;
  return types
    .flatMap((type): FunctionNode[] => nodesWithin(owner, type))
    .filter((fn) => fn !== owner);
}
