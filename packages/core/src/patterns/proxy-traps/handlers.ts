import type { Values } from '../../flow/backward/values.ts';
import type { Value } from '../../flow/value.ts';
import { keyOf, matchMethodCall } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import type { FunctionNode, Node } from '../../syntax/nodes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import type { FileContext } from '../pattern.ts';
import { distantSitesOf, proxySitesIn, typedSitesIn, type Site } from './sites.ts';
import { TRAP_NAMES, type TrapName } from './traps.ts';

export interface Handler {
  readonly value: Value;
  readonly sites: Site[];
  readonly traps: Trap[];
}

/** One function in the place of one trap. Several handlers may share it. */
export interface Trap {
  readonly name: TrapName;
  readonly fn: FunctionNode;
  readonly handlers: Handler[];
  readonly values: Values;
  /** Where `fn` is a helper: the trap that leaves its work to it, and the call that does so. */
  readonly caller?: { readonly trap: Trap; readonly call: Node };
}

/** The traps whose code is in the file under analysis. */
export const trapsIn = memo((file: FileContext): readonly Trap[] => {
  const { source, values } = file;
  const handlers = new Map<Value, Handler>();
  for (const site of [
    ...proxySitesIn(file),
    ...distantSitesOf(file),
    ...typedSitesIn(source, values),
  ]) {
    for (const value of site.handlers) {
      const handler = handlers.get(value) ?? { value, sites: [], traps: [] };
      handlers.set(value, handler);
      // A type adds nothing to a call that shows the target itself.
      if (!site.isOnlyTyped || handler.sites.length === 0) handler.sites.push(site);
    }
  }
  if (handlers.size === 0) return [];

  const traps = TRAP_NAMES.flatMap((name) => {
    const byFunction = new Map<FunctionNode, Trap>();
    for (const handler of handlers.values()) {
      for (const fn of functionsUnder(handler.value, name, values.throughCallers)) {
        const trap = byFunction.get(fn) ?? { name, fn, handlers: [], values };
        byFunction.set(fn, trap);
        trap.handlers.push(handler);
        handler.traps.push(trap);
      }
    }
    return [...byFunction.values()];
  });
  // What a generator returns is not what its `return` statements say.
  return traps.filter(({ fn }) => sourceOf(fn) === source && !fn.generator);
});

function functionsUnder(handler: Value, name: TrapName, values: Values): FunctionNode[] {
  const unbound = values.member([handler], name).flatMap((held) => {
    const bind = held.kind === 'bound' ? matchMethodCall(held.node) : undefined;
    // Bound arguments would shift the positions.
    return bind?.call.arguments.length === 1 ? values.possible(bind.object) : [held];
  });
  return [...new Set(unbound.flatMap((held) => (held.kind === 'function' ? [held.node] : [])))];
}

export const sitesOf = memo((trap: Trap): readonly Site[] =>
  trap.handlers.flatMap(({ sites }) => sites),
);

/** The traps of every handler that has `trap`, itself included. */
export const siblingsOf = memo((trap: Trap): readonly Trap[] => [
  ...new Set(trap.handlers.flatMap(({ traps }) => traps)),
]);

/** True when a handler of `trap` has something under `name`, be it a function in view or not. */
export function hasSibling({ handlers, values }: Trap, name: TrapName): boolean {
  return handlers.some(({ value }) => values.throughCallers.members(value, name).length > 0);
}

/** The name under which the function is written, for a report on the trap as a whole. */
export function headOfTrap({ fn }: Trap): Node {
  const holder = parentOf(fn);
  if (holder && 'key' in holder && keyOf(holder) !== undefined) return holder.key;
  if (holder?.type === 'VariableDeclarator') return holder.id;
  const assigned = holder?.type === 'AssignmentExpression' ? unwrap(holder.left) : undefined;
  return (
    (assigned?.type === 'MemberExpression' ? assigned.property : assigned) ??
    fn.id ??
    fn.params[0] ??
    fn
  );
}
