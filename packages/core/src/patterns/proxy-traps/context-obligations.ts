// What must hold before a trap may pass on its receiver, its `this` or its `newTarget`.
import { itemsOf } from '../../flow/answer.ts';
import type { Flow } from '../../flow/flow.ts';
import { usesOfKind, type Use } from '../../flow/use.ts';
import { allocationOf, instanceOf, native, nodeOf, type Value } from '../../flow/value.ts';
import { ownBuiltinMember } from '../../models/platform.ts';
import { noneIn, nothingAt, worstOf, type Check, type Obligation } from '../../proof/obligation.ts';
import { calledNameOf, propertyOf } from '../../syntax/keys.ts';
import { contains, type Node } from '../../syntax/nodes.ts';
import { pastConstants } from '../../syntax/origins.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import {
  changeFor,
  obligationsOfAccessors,
  refusalOfKey,
  trapsNamed,
} from './accessor-obligations.ts';
import { runsStrictly } from './forwards.ts';
import { sitesOf, type Trap } from './handlers.ts';
import { accessorsOf, hasHiddenState, usesOfReceiver } from './hidden-state.ts';
import {
  isPropertyDefinition,
  noDirectCall,
  noUseAround,
  noUseOfProxy,
  targetsAreKnown,
} from './obligations.ts';
import type { Probe } from './probes.ts';
import { needsItselfAsReceiver, passedTargetsOf, targetsAt, targetsOf } from './targets.ts';
import { TRAPS } from './traps.ts';

const NO_HIDDEN_STATE =
  'the target has no internal slots or private state, as a `Map` or a class with `#fields` has';

export function obligationsOfContext(trap: Trap): Obligation[] {
  const { roles, context = 'target' } = TRAPS[trap.name];
  // `super.get(target, key)` would make the new parameter `undefined`, and a getter's `this` with it.
  const isPassed = noDirectCall(
    trap,
    ({ args, isOpenEnded }) => !isOpenEnded && args.length <= roles.indexOf(context),
    {
      claim: 'each caller of the trap passes all its arguments',
      refusal: 'other code calls this trap with fewer arguments than the engine passes',
    },
  );
  if (trap.name === 'apply') return [...obligationsOfThis(trap), isPassed];
  return [
    ...(trap.name === 'construct' ? obligationsOfNewTarget(trap) : obligationsOfReceiver(trap)),
    isPassed,
  ];
}

function obligationsOfThis(trap: Trap): Obligation[] {
  // `this ?? defaults` and `this instanceof Point` work today, and would take the other way.
  const isTest = ({ kind, site }: Use): boolean =>
    kind === 'test' || kind === 'compare' || (site.type === 'MemberExpression' && site.optional);
  // Sloppy code that is called on nothing gets the global object.
  const mayMeanGlobal = (use: Use): boolean =>
    !runsStrictly(use.site) &&
    (use.kind === 'write' ||
      (use.kind === 'read' && !!ownBuiltinMember('globalThis', use.key ?? '')));
  const findTest = (): Node | undefined =>
    targetsOf(trap)
      .flatMap((target) =>
        target.kind === 'function' ? itemsOf(usesOfReceiver(target.node, target, trap.values)) : [],
      )
      .find((use) => isTest(use) || mayMeanGlobal(use))?.site;
  return [
    targetsAreKnown(
      trap,
      'the target accepts any `this`, which `fetch` and other host functions do not',
    ),
    nothingAt(findTest, { claim: 'the target does not count on being called without a `this`' }),
  ];
}

function obligationsOfNewTarget(trap: Trap): Obligation[] {
  const claim = 'the constructor does not mind the proxy as `new.target`';
  const findNewTarget = (): Node | undefined =>
    targetsOf(trap)
      .flatMap((target) => trap.values.chainOf(target).flatMap((link) => nodeOf(link) ?? []))
      .flatMap((node) => nodesWithin(node, 'MetaProperty'))
      .find(({ meta }) => meta.name === 'new');
  const prototype: Probe = { name: 'prototype', held: [native('Object')], isPresent: true };
  const findChange = (): Node | undefined =>
    trapsNamed('get', trap)
      .map((each) => refusalOfKey(prototype, each) ?? changeFor(prototype, each))
      .find(Boolean);
  return [
    targetsAreKnown(trap, claim),
    nothingAt(findNewTarget, { claim }),
    nothingAt(findChange, { claim: "the `get` trap gives the target's `prototype`" }),
  ];
}

function obligationsOfReceiver(trap: Trap): Obligation[] {
  const findRejecting = (): Node | undefined => {
    const target = passedTargetsOf(trap).find((each) => needsItselfAsReceiver(each, trap.values));
    return target && (nodeOf(target) ?? trap.fn);
  };
  return [
    nothingAt(findRejecting, {
      claim: NO_HIDDEN_STATE,
      refusal:
        'a caller passes a target with internal slots or private state, which may reject any other receiver',
    }),
    targetsAreKnown(trap, NO_HIDDEN_STATE),
    {
      claim: "no subclass of the target's class has accessors or private state",
      check: (flow) => checkHeirsOfTarget(trap, flow),
    },
    ...obligationsOfAccessors(trap),
    noUseAround(trap, (use) => addsUnseenAccessor(use, trap), 'the target gets no other accessors'),
    nothingAt(
      () =>
        targetsOf(trap)
          .map(allocationOf)
          .find((node) => node?.type === 'CallExpression' && node.arguments.length > 1),
      { claim: 'the descriptors that the target is created with accept a proxy' },
    ),
    noUseOfProxy(
      trap,
      (use) => trap.name === 'set' && hasLockedHeir(use, trap),
      'each object that inherits from the proxy can take a new property',
    ),
    noUseOfProxy(
      trap,
      ({ kind }) => kind === 'proxy',
      "a proxy around this one may become the accessors' receiver",
    ),
  ];
}

/** Where the target is `this`, it may be an instance of any heir. */
function checkHeirsOfTarget(trap: Trap, flow: Flow): Check {
  const { values } = trap;
  const open = sitesOf(trap).filter(
    ({ target }) => target && pastConstants(target).type !== 'NewExpression',
  );
  return worstOf(
    open
      .flatMap((site) => targetsAt(site, values))
      .flatMap((target) => {
        if (target.kind !== 'instance') return [];
        const known = accessorsOf(target, values).map(({ fn }) => fn);
        const differs = (heir: Value): boolean =>
          hasHiddenState(instanceOf(heir), values) ||
          accessorsOf(instanceOf(heir), values).some(({ fn }) => !known.includes(fn));
        return noneIn(
          flow.heirsOf(target.of, 'project'),
          (heir) => (differs(heir) ? nodeOf(heir) : undefined),
          ['gentleCallees', 'noOtherLoaders'],
        );
      }),
  );
}

function hasLockedHeir(use: Use, { values }: Trap): boolean {
  const heirs = use.kind === 'inherit' && use.heir ? values.possible(use.heir) : [];
  return heirs.some((heir) => usesOfKind(values.flow.usesOf(heir, 'project'), 'lock').length > 0);
}

const RESHAPING = new Set<string | undefined>(['setPrototypeOf', 'captureStackTrace']);

/** True for a use that may give the target an accessor which `accessorsOf` does not list. */
export function addsUnseenAccessor(use: Use, trap: Trap): boolean {
  if (use.kind === 'pass')
    return use.position === 0 && use.path.length === 0 && RESHAPING.has(calledNameOf(use.site));
  if (use.kind === 'write' && use.key === '__proto__') return true;
  if (use.kind === 'read') return use.key === '__defineGetter__' || use.key === '__defineSetter__';
  if (!isPropertyDefinition(use) || propertyOf(use.content, 'value')) return false;
  const known = targetsOf(trap).flatMap((target) => accessorsOf(target, trap.values));
  return use.key === undefined || !known.some(({ fn }) => contains(use.site, fn));
}
