import { givesHostObject, hasInternalSlots } from '../../models/internal-slots.ts';
import { isKindOf } from '../../models/platform.ts';
import { parametersOf } from '../../syntax/functions.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import { closest, isClass, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { definitionsOf, readsOf, variableOf, writesOf } from '../../syntax/scopes.ts';
import { nodesWithin, textOf } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import {
  ANYTHING,
  GLOBAL,
  instanceOf,
  isBuiltin,
  isNullish,
  union,
  type Possible,
  type Value,
} from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { sitesOf, type Trap } from './handlers.ts';
import { accessorsOf, hasHiddenState } from './hidden-state.ts';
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

/** The expression that a constant was given, or else `node`. */
function originOf(node: Node): Node {
  return unwrap(initialValueOf(unwrap(node)) ?? node);
}

export function isEnvironment(target: Node | undefined, values: Values): boolean {
  const origin = target && originOf(target);
  if (origin?.type === 'MemberExpression')
    return keyOf(origin) === 'env' && isBuiltin(values.of(origin.object), 'process');
  // `const { env } = process` and `import { env } from 'node:process'`
  const binding = origin?.type === 'Identifier' ? variableOf(origin)?.defs[0] : undefined;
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
    /^(?:node:)?process$/.test(specifier.parent.source?.value ?? '')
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
  const origin = originOf(node);
  const value = values.of(origin);
  if (value.kind !== 'unknown')
    return steps > 0 && value.kind === 'native' && isKindOf(value.type, 'Node');
  if (origin.type === 'AwaitExpression') {
    const awaited = originOf(origin.argument);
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
      return isOfTarget && target && textOf(test.left) === textOf(target)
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

/** True when `node` may yield something that a caller chose. A type does not rule out a subclass with private state. */
function comesFromCaller(node: Node, seen: Set<Node>): boolean {
  const inner = unwrap(node);
  if (seen.has(inner)) return false;
  seen.add(inner);
  const from = (each: Node): boolean => comesFromCaller(each, seen);
  switch (inner.type) {
    case 'Identifier': {
      const variable = variableOf(inner);
      if (!variable) return false;
      if (definitionsOf(variable).some(({ type }) => type === 'Parameter')) return true;
      return writesOf(variable).some(({ parent }) => {
        const given =
          parent.type === 'VariableDeclarator'
            ? parent.init
            : parent.type === 'AssignmentExpression'
              ? parent.right
              : undefined;
        return !given || from(given);
      });
    }
    case 'ConditionalExpression':
      return from(inner.consequent) || from(inner.alternate);
    case 'LogicalExpression':
      return from(inner.left) || from(inner.right);
    case 'MemberExpression':
      return from(inner.object);
    case 'CallExpression':
      return inner.arguments.slice(0, 1).some(from);
    case 'ThisExpression':
      return mayBeSubclassed(inner);
    default:
      return false;
  }
}

/** False only where the class around `use` stays in its file and nothing there extends it. */
function mayBeSubclassed(use: Node): boolean {
  const home = closest(use, isClass);
  const variable = home?.type === 'ClassDeclaration' && home.id ? variableOf(home.id) : undefined;
  if (!variable || home?.parent.type.startsWith('Export')) return true;
  return readsOf(variable).some(
    (read) =>
      !/^(?:New|Member|Binary)Expression$|^TSTypeReference$/.test(parentOf(read)?.type ?? ''),
  );
}

/** A reviver could give anything. */
function makesPlainData(callee: Value, call: TSESTree.CallExpression): boolean {
  return isBuiltin(callee, 'JSON.parse', 'Object.fromEntries') && call.arguments.length === 1;
}

/** True when every target is made by code in view, with all that it inherits. */
export const isTargetKnown = memo((trap: Trap): boolean => {
  const isInView = (link: Value): boolean =>
    !/^(?:unknown|external|proxy|assembled)$/.test(link.kind);
  const isOnlyTyped = (value: Value): boolean =>
    value.kind === 'native' && !!value.origin?.type.startsWith('TS');
  return sitesOf(trap).every((site) => {
    const origin = site.target && originOf(site.target);
    if (origin?.type === 'CallExpression' && makesPlainData(trap.values.of(origin.callee), origin))
      return true;
    if (!site.target || comesFromCaller(site.target, new Set())) return false;
    return targetsAt(site, trap.values).every(
      (value) => !isOnlyTyped(value) && trap.values.chainOf(value).every(isInView),
    );
  });
});

const LOCKING = /^(?:Object|Reflect)\.(freeze|seal|preventExtensions)$/;

/** True when the code shows the target of `site` being frozen, sealed or made non-extensible. */
export function isLocked({ target }: Site, only?: 'freeze'): boolean {
  if (!target) return false;
  const isLocking = (node: Node | undefined): boolean => {
    const how =
      node?.type === 'CallExpression'
        ? LOCKING.exec(dottedNameOf(node.callee) ?? '')?.[1]
        : undefined;
    return how !== undefined && how === (only ?? how);
  };
  const name = unwrap(target);
  const variable = name.type === 'Identifier' ? variableOf(name) : undefined;
  return (
    isLocking(originOf(target)) ||
    (!!variable && readsOf(variable).some((read) => isLocking(parentOf(read))))
  );
}

/** True when the code shows a target that is locked, or has a getter without a setter. */
export function mayTargetRefuse(trap: Trap): boolean {
  const lacksSetter = (target: Value): boolean => {
    const accessors = accessorsOf(target, trap.values);
    return accessors.some(
      ({ name }) => !accessors.some((each) => each.kind === 'set' && each.name === name),
    );
  };
  return sitesOf(trap).some((site) => isLocked(site)) || targetsOf(trap).some(lacksSetter);
}

/** The data properties of the literals that are locked and used as the trap's target. */
export function lockedPropertiesOf(trap: Trap, only?: 'freeze'): TSESTree.Property[] {
  return sitesOf(trap)
    .flatMap((site) => (isLocked(site, only) ? targetsAt(site, trap.values) : []))
    .flatMap((value) =>
      value.kind === 'object' && value.node.type === 'ObjectExpression'
        ? value.node.properties
        : [],
    )
    .flatMap((each) => (each.type === 'Property' && each.kind === 'init' ? each : []));
}

/** True when the code of a function or class looks at `new.target`. */
export function usesNewTarget(node: Node): boolean {
  return nodesWithin(node, 'MetaProperty').some(({ meta }) => meta.name === 'new');
}
