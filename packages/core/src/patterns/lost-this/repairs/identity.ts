// Where to bind: at the use, or once for all the uses that must agree on one function.
import { isHookName } from '../../../models/vocabulary.ts';
import type { Answer } from '../../../flow/answer.ts';
import type { Flow } from '../../../flow/flow.ts';
import { usesOfKind, type Uses } from '../../../flow/use.ts';
import { firstSafe } from '../../../proof/judge.ts';
import { noneIn, nothingAt, unprovable } from '../../../proof/obligation.ts';
import { obliged, type Offer } from '../../../proof/repair.ts';
import { calledNameOf } from '../../../syntax/keys.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { isThisOrAlias } from '../../../syntax/origins.ts';
import { textOf } from '../../../syntax/source-file.ts';
import { hasNoProperties } from './bound-copies.ts';
import { isAddedAgain } from './repeats.ts';
import { isTakenFromPrototype, kinshipOf, type Mention } from './same-function.ts';
import type { Manner } from './shared-function.ts';
import { shareBoundFunction } from './stable-function.ts';
import { comparisonsIn, mayBeLookedFor, twinsOf, type Twins } from './twins.ts';

export interface Binding {
  readonly at: Node;
  readonly name: string;
  readonly receiver: Node | 'this';
  readonly uses: Uses;
  readonly mentions: () => Answer<Mention>;
  /** The repair that makes a new copy at each evaluation of `at`. */
  readonly inPlace: Offer;
}

export function bindKeepingIdentity(binding: Binding, flow: Flow): Offer {
  if (!mayBeLookedFor(binding.uses)) {
    // A wrapper may take over its properties, as `promisify` does with `promisify.custom`.
    const isWrapped = usesOfKind(binding.uses, 'pass').some(({ rows }) =>
      rows.some(({ item }) => item.wraps),
    );
    return isWrapped
      ? obliged(binding.inPlace, hasNoProperties(binding.name, binding.mentions()))
      : binding.inPlace;
  }
  const mentions = binding.mentions();
  const offer = choose(binding, twinsOf(binding.at, mentions), flow);
  return obliged(offer, hasNoProperties(binding.name, mentions));
}

function choose({ at, name, receiver, uses, inPlace }: Binding, twins: Twins, flow: Flow): Offer {
  const { compared, distant, passed, gaps } = twins;
  const isPattern = at.parent?.type === 'Property' && at.parent.parent.type === 'ObjectPattern';
  const share = (manner: Manner): Offer => {
    const sharing = { fn: at, receiver, uses: [...passed, ...compared], manner };
    const stranger = compared.find((each) => kinshipOf(at, each) !== 'same');
    const doubts = stranger
      ? [unprovable(stranger, `\`${textOf(stranger)}\` is taken from the same object`)]
      : [];
    return obliged(shareBoundFunction(sharing, flow), ...doubts);
  };
  const isFound = (blame: (mention: Node) => boolean, offer: Offer): Offer =>
    obliged(offer, {
      claim: `nothing else looks for \`${name}\` itself`,
      refusal:
        'a removal or a comparison would not find a bound copy; bind it once, in the constructor',
      check: () => noneIn({ found: distant, gaps }, (each) => (blame(each) ? each : undefined)),
    });
  const alone = (offer: Offer): Offer => isFound(() => true, offer);
  const rendering = renderingIn(uses);
  const eachTime = obliged(
    inPlace,
    nothingAt(() => rendering, { claim: 'React may get a new function on each render' }),
  );
  // Only a copy that is kept under the method's own name is found from afar.
  const underOwnName = (): Offer => isFound(isTakenFromPrototype, share('own name'));

  const mustShare = compared.length > 0 || isAddedAndRemoved(uses);
  const canShare = !isPattern && (receiver === 'this' || isThisOrAlias(receiver));
  if (mustShare && !isPattern)
    return distant.length > 0
      ? firstSafe([underOwnName, () => alone(share('any'))], flow)
      : alone(share('any'));
  const once = [underOwnName, () => alone(share('ahead'))];
  if (receiver !== 'this' && isAddedAgain(isPattern ? [at] : passed, receiver, flow)) {
    const unsure = (): Offer =>
      obliged(alone(eachTime), unprovable(at, `\`${name}\` is added only once`));
    const shared = [() => alone(share('any')), underOwnName];
    return firstSafe([unsure, ...(canShare ? shared : [])], flow);
  }
  if (!canShare) return alone(eachTime);
  // In a render, each new function makes the child render again.
  const isRendered = usesOfKind(uses, 'attribute').some(({ frames }) => frames.length === 0);
  if (isRendered) return firstSafe([...once, () => alone(eachTime)], flow);
  return distant.length > 0
    ? firstSafe([() => alone(eachTime), underOwnName], flow)
    : alone(eachTime);
}

/** One expression that is evaluated once to add the listener and again to remove it: in a toggle, or as a method's result. */
function isAddedAndRemoved(uses: Uses): boolean {
  const comparisons = comparisonsIn(uses);
  const isReturned = usesOfKind(uses, 'return').some(
    ({ frames, path }) => frames.length + path.length === 0,
  );
  const isToggled = usesOfKind(uses, 'call').some(({ site }) => comparisons.includes(site));
  return comparisons.length > 0 && (isReturned || isToggled);
}

/** React runs a hook again for a new dependency, and calls a `ref` that has changed. */
function renderingIn(uses: Uses): Node | undefined {
  const dependency = usesOfKind(uses, 'pass').find(
    ({ site, path }) => path.length > 0 && isHookName(calledNameOf(site) ?? ''),
  );
  const reference = usesOfKind(uses, 'attribute').find(
    ({ site }) => site.type === 'JSXAttribute' && site.name.name === 'ref',
  );
  return (dependency ?? reference)?.site;
}
