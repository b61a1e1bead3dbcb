// Follows an argument through the code of the function that receives it.
import { ADDING_LISTENERS, conventionOfMethod } from '../../models/callbacks.ts';
import { carrierOf, isNothing } from '../../syntax/reads.ts';
import { parametersOf, type Invocation } from '../../syntax/functions.ts';
import { calledNameOf, dottedNameOf, matchMethodCall } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import type { FunctionNode, Node } from '../../syntax/nodes.ts';
import { argumentsUsesOf } from '../../syntax/receivers.ts';
import { isConstant, variableOf } from '../../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { fatesBy } from './arguments.ts';
import { fatesInTarget, fatesWithin } from './containers.ts';
import { isMadeWithOwner, isOwnerPassed, mayKnowOwner } from './context.ts';
import { isNameRead, ITEM, type Fate, type Path, type Trail } from './fate.ts';

/** All that happens to the function at `path` within the argument `site`, as the caller of `fn` sees it. */
export function fatesInView(
  fn: FunctionNode,
  site: Node,
  path: Path,
  invocation: Invocation,
  trail: Trail,
): Fate[] {
  const { call, receiver, args } = invocation;
  const parameters = parametersOf(fn);
  const last = parameters.at(-1);
  const index = args.indexOf(site);
  const isInRest = last?.type === 'RestElement' && index >= parameters.length - 1;
  const parameter = isInRest ? last.argument : parameters[index];
  const inner = trailInto(fn, invocation, trail);
  const inside = parameter
    ? fatesInTarget(parameter, isInRest ? [ITEM, ...path] : path, inner)
    : [];
  const returned = inside.flatMap((fate) =>
    fate.kind === 'returned' ? fatesWithin(call, fate.path, trail) : [],
  );
  const knowsOwner = mayKnowOwner(site, invocation, trail);
  // A record such as `{ target, listener }` cannot hold an owner that the callee never got.
  const counted = inside.filter(
    ({ kind, site: where }) =>
      kind !== 'returned' && (knowsOwner || kind !== 'supplied' || where.type !== 'Property'),
  );
  const has = (...kinds: Fate['kind'][]): boolean =>
    counted.some(({ kind }) => kinds.includes(kind));
  if (counted.length === 0 && inside.some(({ kind }) => kind === 'returned')) return returned;

  const inspected: Fate[] = [
    ...(has('compared') ? [{ kind: 'compared', site } as const] : []),
    ...counted.filter(isNameRead),
  ];
  const calls = counted.filter(({ kind }) => kind === 'bare').map((fate) => ({ ...fate, site }));
  if (
    calls.length > 0 &&
    !has('supplied', 'dispatched', 'chosen') &&
    !isOwnerPassed(site, call, trail)
  )
    return [...calls, ...inspected];

  const name = calledNameOf(call) ?? '';
  const byName = receiver && path.length === 0 ? conventionOfMethod(name) : undefined;
  if (
    receiver &&
    byName?.kind === 'dispatches' &&
    ADDING_LISTENERS.test(name) &&
    !isMadeWithOwner(receiver, trail)
  ) {
    const isCalledOnOther = counted.some(
      (fate) => fate.kind === 'supplied' && unwrap(fate.site).type !== 'ThisExpression',
    );
    return isCalledOnOther && !has('escaped', 'handed')
      ? [{ kind: 'escaped', site }]
      : fatesBy(byName, site, invocation, trail, false);
  }
  if (byName?.kind === 'compares') return [{ kind: 'compared', site }];
  // A callee that has a helper bind its parameter has bound it: `f = bindTo(this, f)`.
  if (trail.callee && has('supplied')) return [{ kind: 'supplied', site }, ...inspected];
  const escaped: Fate[] = [{ kind: 'escaped', site }, ...inspected];
  // Within the owner's own method we can tell the owner; any other code that got hold of it may have it under any name.
  const isOwnMethod =
    receiver !== undefined && trail.isOwner(receiver) && !isOwnerPassed(site, call, trail);
  if (
    (knowsOwner && !isOwnMethod) ||
    has('supplied') ||
    returned.some(({ kind }) => kind === 'supplied')
  )
    return escaped;

  const targets = counted.flatMap((fate) => (fate.kind === 'dispatched' ? fate.target : []));
  if (targets.some(inner.isOwner) || (knowsOwner && targets.length === 0)) return escaped;
  const isStored =
    has('escaped') &&
    path.length === 0 &&
    argumentsUsesOf(fn).length === 0 &&
    isStoredBy(fn, parameter);
  const isKept =
    targets.length > 0 || has('handed') || (isStored && !callsWithReceivers(sourceOf(fn)));
  if (isKept)
    return [
      { kind: path.length > 0 && !has('handed') ? 'offered' : 'handed', site, adopters: targets },
      ...inspected,
    ];
  return [{ kind: has('offered') ? 'offered' : 'escaped', site }, ...inspected, ...returned];
}

/** The trail as the callee sees it, where parameters stand for this caller's arguments. */
function trailInto(fn: FunctionNode, invocation: Invocation, trail: Trail): Trail {
  const { receiver } = invocation;
  return {
    ...trail,
    callee: fn,
    isOwner(node) {
      const passed = argumentFor(node, fn, invocation);
      if (passed !== undefined) return passed !== null && trail.isOwner(passed);
      return unwrap(node).type === 'ThisExpression'
        ? !!receiver && trail.isOwner(receiver)
        : trail.isOwner(node);
    },
    isAbsent(node) {
      const passed = argumentFor(node, fn, invocation);
      return passed === null || (passed ? trail.isAbsent(passed) : isNothing(node));
    },
  };
}

/** What the caller passes for the parameter that `node` names; `null` when it passes nothing there. */
function argumentFor(
  node: Node,
  fn: FunctionNode,
  { args, isOpenEnded }: Invocation,
): Node | null | undefined {
  const name = unwrap(node);
  const variable = name.type === 'Identifier' ? variableOf(name) : undefined;
  const index =
    variable && isConstant(variable)
      ? parametersOf(fn).findIndex((each) => each === variable.defs[0]?.name)
      : -1;
  return index < 0 ? undefined : (args[index] ?? (isOpenEnded ? undefined : null));
}

/** True when `fn` pushes its parameter onto a list, or puts it into a table. */
function isStoredBy(fn: FunctionNode, parameter: Node | undefined): boolean {
  const variable = parameter?.type === 'Identifier' ? variableOf(parameter) : undefined;
  return !!variable?.references.some(({ identifier }) => {
    const { parent } = carrierOf(identifier);
    if (parent?.type !== 'AssignmentExpression')
      return conventionOfMethod(matchMethodCall(parent)?.name ?? '')?.kind === 'keeps';
    return (
      parent.left.type === 'MemberExpression' &&
      parent.left.computed &&
      fn.body.type === 'BlockStatement'
    );
  });
}

/** True when the file calls some function that it was given, on a receiver of its choice. */
export const callsWithReceivers = memo((source: SourceFile): boolean =>
  source.nodes('CallExpression').some((call) => {
    const method = matchMethodCall(call);
    const [receiver] = call.arguments;
    if (!method || !receiver || !/^(?:call|apply)$/.test(method.name) || isNothing(receiver))
      return false;
    return !/(?:^|\.)(?:prototype\.\w+|[A-Z]\w*|_super|slice|hasOwn\w*|toString)$/.test(
      dottedNameOf(method.object) ?? '',
    );
  }),
);
