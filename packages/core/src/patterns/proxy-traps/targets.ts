import type { Found, Gap } from '../../flow/answer.ts';
import type { Values } from '../../flow/backward/values.ts';
import { usesOfKind, type Use, type Uses } from '../../flow/use.ts';
import {
  allocationOf,
  ANYTHING,
  GLOBAL,
  instanceOf,
  isBuiltin,
  isNullish,
  nodeOf,
  union,
  type Possible,
  type Value,
} from '../../flow/value.ts';
import { givesHostObject, hasInternalSlots } from '../../models/internal-slots.ts';
import { builtinModuleOf, isKindOf } from '../../models/platform.ts';
import { parametersOf } from '../../syntax/functions.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { dottedNameOf, keyOf, matchMethodCall } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import { contains, isClass, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { matchParameter, originOf, pastConstants } from '../../syntax/origins.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { forwardsOf } from './forwards.ts';
import { siblingsOf, sitesOf, type Trap } from './handlers.ts';
import { hasHiddenState } from './hidden-state.ts';
import { usesOfProxy } from './proxy-uses.ts';
import type { Site } from './sites.ts';

/** What the target at one site may be. */
export function targetsAt({ call, target, targetType }: Site, values: Values): Possible {
  const possible = target
    ? values.possible(target)
    : targetType
      ? values.annotated(targetType)
      : ANYTHING;
  // In `api.load = new Proxy(api.load, …)`, the target is what was there before.
  return possible.filter(
    (value) => !isNullish(value) && !(value.kind === 'proxy' && value.node === call),
  );
}

/** What the trap's target may be. A parameter is unknown, unless it has a type. */
export const targetsOf = memo((trap: Trap): Possible =>
  union(sitesOf(trap).map((site) => targetsAt(site, trap.values))),
);

/** The same, where a parameter holds what the callers in view pass. */
export const passedTargetsOf = memo((trap: Trap): Possible =>
  union(sitesOf(trap).map((site) => targetsAt(site, trap.values.throughCallers))),
);

export function isEnvironment(target: Node | undefined, values: Values): boolean {
  const origin = target && pastConstants(target);
  if (origin?.type === 'MemberExpression')
    return keyOf(origin) === 'env' && isBuiltin(values.of(origin.object), 'process');
  // `const { env } = process` and `import { env } from 'node:process'`
  const binding = variableOf(origin)?.defs[0];
  if (binding?.node.type === 'VariableDeclarator') {
    return (
      !!binding.node.init &&
      keyOf(binding.name.parent) === 'env' &&
      isBuiltin(values.of(binding.node.init), 'process')
    );
  }
  const specifier = binding?.node.type === 'ImportSpecifier' ? binding.node : undefined;
  return (
    !!specifier &&
    dottedNameOf(specifier.imported) === 'env' &&
    builtinModuleOf(specifier.parent.source?.value ?? '') === 'process'
  );
}

/** The built-in type that `value` is an instance of, directly or by `extends`. */
export function builtinTypeOf(value: Value, values: Values): string | undefined {
  const paths = values.chainOf(value).flatMap((link) => (link.kind === 'builtin' ? link.path : []));
  return paths.find((path) => path.endsWith('.prototype'))?.slice(0, -'.prototype'.length);
}

/** True when the accessors or methods of `value` work only with `value` itself as `this`. */
export function needsItselfAsReceiver(
  value: Value,
  values: Values,
  seen = new Set<Value>(),
): boolean {
  if (value === GLOBAL || isBuiltin(value, 'process')) return true;
  if (value.kind === 'proxy') {
    const [inner] = value.node.arguments;
    return (
      !!inner &&
      !seen.has(value) &&
      values.possible(inner).some((each) => needsItselfAsReceiver(each, values, seen.add(value)))
    );
  }
  return (
    hasInternalSlots(builtinTypeOf(value, values) ?? 'Object') || hasHiddenState(value, values)
  );
}

/** True for what is taken from the page or from `fetch`, whose exact type the table leaves open. */
function isHostObject(node: Node, values: Values, steps = 0): boolean {
  const origin = pastConstants(node);
  const value = values.of(origin);
  if (value.kind !== 'unknown')
    return steps > 0 && value.kind === 'native' && isKindOf(value.type, 'Node');
  if (origin.type === 'AwaitExpression') {
    const awaited = pastConstants(origin.argument);
    return awaited.type === 'CallExpression' && isBuiltin(values.of(awaited.callee), 'fetch');
  }
  const access = origin.type === 'CallExpression' ? unwrap(origin.callee) : origin;
  if (access.type !== 'MemberExpression' || steps > MOST_STEPS) return false;
  return (
    (access !== origin && givesHostObject(keyOf(access) ?? '')) ||
    isHostObject(access.object, values, steps + 1)
  );
}

const MOST_STEPS = 6;

/** What the code around the trap says of its target: the type of its parameter, and an `instanceof` before the proxy is made. */
function statedTargetsOf(trap: Trap): Possible {
  const [first] = parametersOf(trap.fn);
  const type = first?.type === 'Identifier' ? first.typeAnnotation?.typeAnnotation : undefined;
  const tested = sitesOf(trap).flatMap(({ call, target }) =>
    (call && target ? guardsOf(call) : []).flatMap(({ test, isTrue }) => {
      const isOfTarget =
        isTrue && test.type === 'BinaryExpression' && test.operator === 'instanceof';
      return isOfTarget && target && dottedNameOf(test.left) === dottedNameOf(target)
        ? trap.values.possible(test.right).map(instanceOf)
        : [];
    }),
  );
  return [...(type ? trap.values.annotated(type) : []), ...tested];
}

/** True when a receiver would do harm to some target of the trap. */
export const rejectsReceiver = memo(
  (trap: Trap): boolean =>
    [...targetsOf(trap), ...statedTargetsOf(trap)].some((value) =>
      needsItselfAsReceiver(value, trap.values),
    ) ||
    sitesOf(trap).some(
      ({ target }) =>
        target && (isEnvironment(target, trap.values) || isHostObject(target, trap.values)),
    ),
);

/** A reviver could give anything. */
function makesPlainData(callee: Value, call: TSESTree.CallExpression): boolean {
  return isBuiltin(callee, 'JSON.parse', 'Object.fromEntries') && call.arguments.length === 1;
}

const UNSEEN_KINDS: ReadonlySet<Value['kind']> = new Set([
  'unknown',
  'external',
  'proxy',
  'assembled',
] as const);

/** True when `value` and all that it inherits are made by code in view, or by the platform. */
export function isInView(value: Value, values: Values): boolean {
  return !values.chainOf(value).some(({ kind }) => UNSEEN_KINDS.has(kind));
}

/** True where a trap of the same handler only passes an operation on to the target. */
export function isForwardOfSibling({ site }: Use, trap: Trap): boolean {
  return siblingsOf(trap).some((each) => forwardsOf(each).some(({ node }) => node === site));
}

/** Why the target of `site` may be something that is not in view. A type does not rule out a subclass. */
export function gapsOfTarget({ target }: Site, { fn, values }: Trap): readonly Gap[] {
  if (!target) return [{ at: fn, why: 'caller' }];
  const origin = pastConstants(target);
  if (origin.type === 'CallExpression' && makesPlainData(values.of(origin.callee), origin))
    return [];
  const { found, gaps } = values.flow.valuesOf(target);
  const isUnseen = ({ item, basis }: Found<Value>): boolean =>
    basis === 'type' ||
    basis === 'guess' ||
    (nodeOf(item) !== parentOf(target) && !isInView(item, values));
  return found.some(isUnseen) ? [{ at: target, why: 'callee' }] : gaps;
}

/** True when every target is made by code in view, with all that it inherits. */
export const isTargetKnown = memo((trap: Trap): boolean =>
  sitesOf(trap).every((site) => gapsOfTarget(site, trap).length === 0),
);

/** The uses of the targets that code in view makes, and of their proxies, in every file. */
export const usesAround = memo((trap: Trap): Uses => {
  const { flow } = trap.values;
  const made = targetsOf(trap).filter(
    (target) => allocationOf(target) ?? target.kind === 'instance',
  );
  const parts = [
    ...made.map((target) => flow.usesOf(target, 'project')),
    ...sitesOf(trap).map((site) => usesOfProxy(site, flow)),
  ];
  const isOutside = ({ item }: Found<Use>): boolean => !isForwardOfSibling(item, trap);
  return {
    found: parts.flatMap(({ found }) => found).filter(isOutside),
    gaps: parts.flatMap(({ gaps }) => gaps),
  };
});

/** True when the code shows the target of `site` being frozen, sealed or made non-extensible. */
export function isLocked(site: Site, trap: Trap, only?: 'freeze'): boolean {
  const { values } = trap;
  return targetsAt(site, values)
    .filter(allocationOf)
    .flatMap((target) => usesOfKind(values.flow.usesOf(target), 'lock'))
    .some(({ site: call, basis }) => {
      const isForward = siblingsOf(trap).some(({ fn }) => contains(fn, call));
      return basis !== 'guess' && !isForward && (!only || matchMethodCall(call)?.name === only);
    });
}

/** True when the code shows a target that is locked, or has a getter without a setter. */
export function mayTargetRefuse(trap: Trap): boolean {
  const membersOf = (node: Node | undefined): readonly Node[] => {
    if (isClass(node)) return node.body.body;
    return node?.type === 'ObjectExpression' ? node.properties : [];
  };
  const lacksSetter = (members: readonly Node[]): boolean => {
    const keysOf = (kind: string): (string | undefined)[] =>
      members.filter((each) => 'kind' in each && each.kind === kind).map(keyOf);
    return keysOf('get').some((key) => !keysOf('set').includes(key));
  };
  const links = targetsOf(trap).flatMap((target) => trap.values.chainOf(target));
  return (
    sitesOf(trap).some((site) => isLocked(site, trap)) ||
    links.map(nodeOf).map(membersOf).some(lacksSetter)
  );
}

/** The data properties of the literals that are locked and used as the trap's target. */
export function lockedPropertiesOf(trap: Trap, only?: 'freeze'): TSESTree.Property[] {
  return sitesOf(trap)
    .flatMap((site) => (isLocked(site, trap, only) ? targetsAt(site, trap.values) : []))
    .flatMap((value) =>
      value.kind === 'object' && value.node.type === 'ObjectExpression'
        ? value.node.properties
        : [],
    )
    .flatMap((each) => (each.type === 'Property' && each.kind === 'init' ? each : []));
}

/** True for a parameter that the platform or a library fills, such as an event. */
export function isGivenByHost(target: Node, { flow }: Values): boolean {
  const parameter = matchParameter(originOf(target).root);
  if (!parameter) return false;
  const { found, gaps } = flow.callersOf(parameter.fn, 'file');
  return (
    found.some(
      ({ item: { use } }) =>
        use.kind === 'call' &&
        use.when === 'later' &&
        !use.invocation &&
        use.row?.callee !== 'Proxy',
    ) ||
    (found.length === 0 && gaps.some(({ why, path }) => why === 'callee' && path.length === 0))
  );
}
