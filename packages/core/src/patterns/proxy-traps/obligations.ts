// What several repairs of a trap must prove.
import type { Edit } from '../../edits/edit.ts';
import { itemsOf } from '../../flow/answer.ts';
import { mayBeFunction } from '../../flow/callees.ts';
import type { Flow } from '../../flow/flow.ts';
import type { Use, UseOf } from '../../flow/use.ts';
import { nativeTypeOf, nodeOf, type Value } from '../../flow/value.ts';
import type { Assumption } from '../../proof/assumptions.ts';
import {
  closed,
  HOLDS,
  noneIn,
  nothingAt,
  worstOf,
  type Claim,
  type Obligation,
} from '../../proof/obligation.ts';
import { propose, type Offer } from '../../proof/repair.ts';
import { isExpectedToThrow } from '../../syntax/expected-errors.ts';
import type { Invocation } from '../../syntax/functions.ts';
import { matchMethodCall } from '../../syntax/keys.ts';
import { closest, contains, isCall, isNamed, type Node } from '../../syntax/nodes.ts';
import { isDiscarded } from '../../syntax/reads.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { expectsTypeError } from '../../syntax/type-directives.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { runsStrictly, throwsOnFailure, type Operation } from './forwards.ts';
import { sitesOf, type Trap } from './handlers.ts';
import { usesOfProxy } from './proxy-uses.ts';
import { gapsOfTarget, mayTargetRefuse, targetsOf, usesAround } from './targets.ts';
import { TRAPS } from './traps.ts';

const CLOSED_WORLD: readonly Assumption[] = ['gentleCallees', 'noOtherLoaders'];

/** A repair of `trap`. Each must leave the types as sound as they were. */
export function proposeFor(
  trap: Trap,
  title: string,
  edits: readonly Edit[],
  ...obligations: readonly Obligation[]
): Offer {
  const { fn } = trap;
  const findObstacle = (): Node | undefined => {
    const holder = parentOf(fn);
    const declared = holder?.type === 'VariableDeclarator' ? holder.id.typeAnnotation : undefined;
    if (declared?.typeAnnotation.type === 'TSFunctionType') return declared;
    const result = fn.returnType?.typeAnnotation;
    if (result?.type === 'TSVoidKeyword' || result?.type === 'TSUndefinedKeyword') return result;
    // The error of a trap that does not fit is shown on the handler, or on its name.
    const handlers = trap.handlers.flatMap(({ value }) => nodeOf(value) ?? []);
    return [fn, ...handlers, ...sitesOf(trap).flatMap(({ call }) => call ?? [])].find(
      expectsTypeError,
    );
  };
  return propose(title, edits, [
    nothingAt(findObstacle, {
      claim: 'the declared types, and each `@ts-expect-error`, still fit',
    }),
    ...obligations,
  ]);
}

export function targetsAreKnown(trap: Trap, claim: string): Obligation {
  return { claim, check: () => closed(sitesOf(trap).flatMap((site) => gapsOfTarget(site, trap))) };
}

/** No use of a target, or of a proxy of it, is `bad`. */
export function noUseAround(trap: Trap, bad: (use: Use) => boolean, claim: string): Obligation {
  return {
    claim,
    check: () => noneIn(usesAround(trap), (use) => (bad(use) ? use.site : undefined), CLOSED_WORLD),
  };
}

/** No use of a proxy of the trap is `bad`. */
export function noUseOfProxy(trap: Trap, bad: (use: Use) => boolean, claim: string): Obligation {
  return {
    claim,
    check: (flow) =>
      worstOf(
        sitesOf(trap).map((site) =>
          noneIn(usesOfProxy(site, flow), (use) => (bad(use) ? use.site : undefined), CLOSED_WORLD),
        ),
      ),
  };
}

/** No code calls the trap's function itself in a way that is `bad`. */
export function noDirectCall(
  trap: Trap,
  bad: (call: Invocation) => boolean,
  claim: Claim,
): Obligation {
  return {
    ...claim,
    check: (flow) =>
      noneIn(
        flow.callersOf(trap.fn, 'project'),
        ({ invocation }) => (invocation && bad(invocation) ? invocation.call : undefined),
        ['plainCallees', 'noOtherLoaders'],
      ),
  };
}

/** True for `Object.defineProperty` and its like. */
export function isPropertyDefinition(use: Use): use is UseOf<'write'> {
  return use.kind === 'write' && !!matchMethodCall(use.site)?.name.startsWith('definePropert');
}

/** A trap that answers for its target, and an assignment that sloppy code lets fail, need a target that takes every write. */
export function targetNeverRefuses(trap: Trap): Obligation[] {
  const claim = 'the target never refuses';
  // A function's `name` cannot be written, nor an array's `length` deleted.
  const hasFixedKey = (target: Value): boolean =>
    mayBeFunction(target) || (trap.name !== 'set' && nativeTypeOf(target) === 'Array');
  return [
    targetsAreKnown(trap, claim),
    nothingAt(
      () => (mayTargetRefuse(trap) || targetsOf(trap).some(hasFixedKey) ? trap.fn : undefined),
      { claim },
    ),
    noUseAround(trap, (use) => use.kind === 'lock' || isPropertyDefinition(use), claim),
  ];
}

/** `Reflect` answers `false` where the old form threw, and only a strict assignment turns that into an error again. */
export function refusalStillThrows(trap: Trap): Obligation {
  const isLenient = ({ kind, site }: Use): boolean =>
    (kind === 'write' || kind === 'delete') &&
    (isCall(site) ? isNamed(matchMethodCall(site)?.object, 'Reflect') : !runsStrictly(site));
  const mayRefuse = (): boolean =>
    mayTargetRefuse(trap) ||
    itemsOf(usesAround(trap)).some((use) => use.kind === 'lock' || isPropertyDefinition(use));
  const lenient = noUseOfProxy(
    trap,
    isLenient,
    'no code relies on an error for a change that the target refuses',
  );
  return { ...lenient, check: (flow) => (mayRefuse() ? lenient.check(flow) : HOLDS) };
}

/** Code that singles out the `TypeError` of a change takes it for the proxy's way to say no. */
export function errorIsNotExpected(trap: Trap): Obligation {
  const change = trap.name === 'deleteProperty' ? 'delete' : 'write';
  const findExpectation = (flow: Flow): Node | undefined =>
    sitesOf(trap)
      .flatMap((site) => itemsOf(usesOfProxy(site, flow)))
      .find(
        ({ kind, site }) =>
          kind === change && (isExpectedToThrow(site) || isCaughtAsTypeError(site)),
      )?.site;
  return nothingAt(findExpectation, {
    claim: 'no code relies on the `TypeError` that the change throws today',
  });
}

function isCaughtAsTypeError(change: Node): boolean {
  const singlesItOut = (around: Node): boolean =>
    around.type === 'TryStatement' &&
    contains(around.block, change) &&
    !!around.handler &&
    nodesWithin(around.handler, 'Identifier').some(({ name }) => name === 'TypeError');
  return closest(change, singlesItOut) !== undefined;
}

/** What a forward needs when its failure is to become the trap's result. */
export function failureIsKept(forward: Operation, trap: Trap): Obligation[] {
  if (forward.form === 'reflect' || TRAPS[trap.name].result !== 'success') return [];
  if (throwsOnFailure(forward)) return [refusalStillThrows(trap)];
  // A sloppy `delete` gives the same answer as `Reflect`.
  return trap.name === 'deleteProperty' && !isDiscarded(forward.node)
    ? []
    : targetNeverRefuses(trap);
}
