import { itemsOf } from '../../flow/answer.ts';
import { allocationOf, instanceOf, isNullish, nodeOf, type Value } from '../../flow/value.ts';
import { invocationOf, resultsOf, variableHolding } from '../../syntax/functions.ts';
import { accessOn, callOf, keyOf, matchMethodCall, stringOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import { contains, isCall, type Node } from '../../syntax/nodes.ts';
import { originOf, pastConstants } from '../../syntax/origins.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import { readsOf } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import { parentOf, rewrap, unwrap } from '../../syntax/wrappers.ts';
import { conditionsOf, matchKeyComparison, outcomesOf, type Condition } from './conditions.ts';
import { addsUnseenAccessor } from './context-obligations.ts';
import { builtinCalledBy, forwardsOf, operationsOf, type Operation } from './forwards.ts';
import { hasSibling, siblingsOf, sitesOf, type Trap } from './handlers.ts';
import { accessorsOf } from './hidden-state.ts';
import { findUse } from './proxy-uses.ts';
import { isTargetMember, mentions, mentionsOfRole, ownNodes, roleOf } from './roles.ts';
import type { Site } from './sites.ts';
import {
  gapsOfTarget,
  isForwardOfSibling,
  isGivenByHost,
  isInView,
  isTargetKnown,
  needsItselfAsReceiver,
  passedTargetsOf,
  rejectsReceiver,
  targetsOf,
  usesAround,
} from './targets.ts';
import { TRAPS } from './traps.ts';

/** Those of `forwards` that leave out a receiver, `this` or `newTarget` which would help. */
export function lossyForwardsOf(trap: Trap, forwards = forwardsOf(trap)): Operation[] {
  if (!TRAPS[trap.name].context) return [];
  const lossy = forwards.filter(
    (forward) => dropsContext(forward, trap) && !isChosenForItsBranch(forward, trap),
  );
  if (lossy.length === 0) return [];
  if (trap.name === 'apply') return targetsOf(trap).every(ignoresThis) ? [] : lossy;
  // `Object.setPrototypeOf(made, newTarget.prototype)` does by hand what the argument would.
  const isSubclassedByHand = mentionsOfRole('newTarget', trap.fn.body, trap).some(
    (use) => keyOf(accessOn(use) ?? use) === 'prototype',
  );
  if (trap.name === 'construct') return isSubclassedByHand ? [] : lossy;
  if (rejectsReceiver(trap) || worksOnRawTarget(trap)) return [];
  // What one trap shows about a target that we cannot see holds for the others too.
  if (
    !isTargetKnown(trap) &&
    siblingsOf(trap).some((each) => each.name === 'get' && worksOnRawTarget(each))
  )
    return [];
  const unhandled = inspectsAccessors(trap)
    ? lossy.filter(({ form }) => form === 'reflect')
    : lossy;
  // With a receiver, each write would pass through these traps as well.
  if (trap.name === 'set')
    return hasSibling(trap, 'defineProperty') || hasSibling(trap, 'getOwnPropertyDescriptor')
      ? []
      : unhandled;
  const reads = unhandled.filter(({ node }) => !isConstructed(node));
  return !fillsTarget(trap) && reads.some(({ node }) => !isOnlyLookedAt(node, trap)) ? reads : [];
}

function dropsContext({ node, form, context }: Operation, trap: Trap): boolean {
  // In a method of the handler, `this` is the handler.
  const isHandler = !!context && receiverUsesOf(trap.fn).includes(unwrap(context));
  if (trap.name !== 'apply') {
    if (isHandler) return !trap.handlers.some(({ value }) => targetsOf(trap).includes(value));
    const required = TRAPS[trap.name].roles.length - 1;
    return (
      !context &&
      (form !== 'reflect' || (node.type === 'CallExpression' && node.arguments.length === required))
    );
  }
  // `target(thisArg, ...args)` turns a method into a function on purpose.
  if (mentions('thisArg', node, trap)) return false;
  return !context || isHandler || isNullish(trap.values.of(context));
}

function ignoresThis(callee: Value): boolean {
  // The platform's plain functions, such as `fetch`, throw for a foreign `this`.
  if (callee.kind === 'builtin') return !callee.path.includes('.prototype.');
  const node = nodeOf(callee);
  return (
    callee.kind === 'bound' ||
    (callee.kind === 'function' && !!node && receiverUsesOf(node).length === 0)
  );
}

/** True in a branch for a few fixed keys, for symbols, or for one kind of target or receiver. */
function isChosenForItsBranch({ node }: Operation, trap: Trap): boolean {
  const { context = 'receiver' } = TRAPS[trap.name];
  const passesElsewhere = forwardsOf(trap).some((other) => other.context);
  return conditionsOf(node, trap).some((condition) => {
    if (matchKeyComparison(condition, trap)?.isEqual) return trap.name === 'get' || passesElsewhere;
    if (trap.name === 'get' && admitsOnlySymbols(condition, trap)) return true;
    const { test, isTrue } = condition;
    const sortsTargets = mentionsOfRole('target', test, trap).some((use) => isSortedBy(use, trap));
    if (
      sortsTargets &&
      isTrue === true &&
      test.type === 'BinaryExpression' &&
      test.operator === 'instanceof'
    )
      return true;
    return passesElsewhere && (sortsTargets || mentions(context, test, trap));
  });
}

function admitsOnlySymbols({ test, isTrue }: Condition, trap: Trap): boolean {
  if (
    test.type !== 'BinaryExpression' ||
    test.left.type !== 'UnaryExpression' ||
    roleOf(test.left.argument, trap) !== 'key'
  )
    return false;
  return (
    isTrue !== undefined &&
    stringOf(test.right) === (test.operator.startsWith('=') === isTrue ? 'symbol' : 'string')
  );
}

/** `target instanceof Map` and `isCollection(target)`, but not `key in target` or `Reflect.has(target, key)`. */
function isSortedBy(target: Node, trap: Trap): boolean {
  const parent = parentOf(target);
  return isCall(parent)
    ? !mentions('key', parent, trap)
    : parent?.type === 'BinaryExpression' && parent.operator !== 'in';
}

/** True when the trap plainly wants the target as `this`: `Reflect.get(t, k, t)`, `f.bind(t)`, `f.apply(t, args)`, `t[k](…)`. */
const worksOnRawTarget = memo((trap: Trap): boolean => {
  if (forwardsOf(trap).some(({ context }) => roleOf(context, trap) === 'target')) return true;
  if (
    nodesWithin(trap.fn, 'TaggedTemplateExpression').some(({ tag }) =>
      isTargetMember(unwrap(tag), trap),
    )
  )
    return true;
  return nodesWithin(trap.fn, 'CallExpression').some((call) => {
    const [first, second] = call.arguments;
    if (builtinCalledBy(call, trap) === 'Reflect.apply') return roleOf(second, trap) === 'target';
    const { callee } = invocationOf(call);
    if (['bind', 'call', 'apply'].includes(matchMethodCall(call)?.name ?? '')) {
      // `hasOwnProperty.call(target, key)` runs no method of the target.
      return (
        roleOf(first, trap) === 'target' &&
        trap.values.of(callee).kind !== 'builtin' &&
        keyOf(callee) !== 'hasOwnProperty'
      );
    }
    return isTargetMember(callee, trap);
  });
});

/** True when the trap looks the key's getter or setter up, and so deals with accessors in its own way. */
function inspectsAccessors(trap: Trap): boolean {
  const describes = ownNodes(trap, 'CallExpression').some((call) =>
    builtinCalledBy(call, trap)?.endsWith('.getOwnPropertyDescriptor'),
  );
  return (
    describes &&
    ownNodes(trap, 'MemberExpression').some(
      (access) => [trap.name, 'writable'].includes(keyOf(access) ?? '') && !callOf(access),
    )
  );
}

/** `if (!(key in cache)) cache[key] = make(key)`: the target is a store for the trap's own results. */
function fillsTarget(trap: Trap): boolean {
  const isEmpty = (value: Value): boolean =>
    value.kind === 'object' &&
    (value.node.type !== 'ObjectExpression' || value.node.properties.length === 0);
  const isFilled = (access: Node): boolean => isWriteTarget(access) && isTargetMember(access, trap);
  return targetsOf(trap).every(isEmpty) && ownNodes(trap, 'MemberExpression').some(isFilled);
}

/** `new target[key].Part()`, where a call in the place of the read would take the `new`. */
function isConstructed(read: Node): boolean {
  const access = accessOn(read);
  const parent = parentOf(read);
  return access
    ? isConstructed(access)
    : parent?.type === 'NewExpression' && parent.callee === rewrap(read);
}

/** True for a read that is only tested or logged, so that the trap's result does not come from it. */
export function isOnlyLookedAt(read: Node, trap: Trap): boolean {
  const passesElsewhere = forwardsOf(trap).some(({ context }) => context);
  for (let inner = read; inner !== trap.fn.body && inner.parent; inner = inner.parent) {
    const { parent } = inner;
    if ('test' in parent && parent.test === inner) return true;
    if (
      parent.type === 'ThrowStatement' ||
      (parent.type === 'UnaryExpression' && parent.operator === 'typeof')
    )
      return true;
    const holder =
      parent.type === 'VariableDeclarator' && passesElsewhere ? variableHolding(inner) : undefined;
    if (holder)
      return readsOf(holder).every(
        (use) => use.range[0] >= parent.range[1] && isOnlyLookedAt(use, trap),
      );
    if (parent.type === 'ExpressionStatement')
      return inner.type !== 'AssignmentExpression' || !contains(inner.right, read);
  }
  return false;
}

/** False where nothing could tell: no target has an accessor, and nothing inherits from the proxy. */
export function mayLoseSomething(trap: Trap): boolean {
  const { name, values } = trap;
  if (name === 'apply') return true;
  const hasAccessor = (target: Value): boolean =>
    accessorsOf(target, values).some(({ kind }) => kind === name);
  if (
    passedTargetsOf(trap).some(
      (target) => hasAccessor(target) || needsItselfAsReceiver(target, values),
    )
  )
    return true;
  if (name !== 'get' && findUse(trap, ({ kind }) => kind === 'inherit')) return true;
  // A wrapper for other people's objects will meet an accessor. A host's object would reject the receiver.
  if (!passedTargetsOf(trap).every((target) => isInView(target, values)))
    return !mergesObjects(trap) && sitesOf(trap).some((site) => wrapsAnyObject(site, trap));
  if (name === 'construct') return usesAround(trap).gaps.some(({ why }) => why === 'public');
  // Following every instance of a class through the project is left to the proof.
  const mayGetAccessor = (target: Value): boolean =>
    target.kind === 'instance'
      ? itemsOf(values.flow.heirsOf(target.of, 'file')).some((heir) =>
          hasAccessor(instanceOf(heir)),
        )
      : !!allocationOf(target) &&
        itemsOf(values.flow.usesOf(target, 'project')).some(
          (use) => addsUnseenAccessor(use, trap) && !isForwardOfSibling(use, trap),
        );
  return targetsOf(trap).some(mayGetAccessor);
}

function wrapsAnyObject(site: Site, trap: Trap): boolean {
  const { target } = site;
  if (!target) return true;
  if (gapsOfTarget(site, trap).length === 0 || isGivenByHost(target, trap.values)) return false;
  // `new Proxy(createClient(), …)` wraps one object of a library, whose accessors are not ours to redirect.
  const origin = pastConstants(target);
  const maker = originOf(isCall(origin) ? origin.callee : origin).root;
  return !trap.values.possible(maker).every(({ kind }) => kind === 'external');
}

/** `key in state ? state[key] : target[key]` makes one view of several objects, each of which answers for itself. */
function mergesObjects(trap: Trap): boolean {
  const results = resultsOf(trap.fn).flatMap(outcomesOf);
  const isOfOther = (each: Operation): boolean =>
    !forwardsOf(trap).includes(each) && (trap.name === 'set' || results.includes(each.node));
  return TRAPS[trap.name].context === 'receiver' && operationsOf(trap).some(isOfOther);
}
