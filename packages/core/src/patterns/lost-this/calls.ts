// Reads the uses of a function as the receivers that it gets.
import { itemsOf, weakest } from '../../flow/answer.ts';
import {
  routeOf,
  type Escape,
  type Trace,
  type Use,
  type UseOf,
  type Uses,
} from '../../flow/use.ts';
import { isPropertyKey } from '../../flow/paths.ts';
import { ANY, ITEM, ENTRY } from '../../models/row.ts';
import { addsListener, isContextName } from '../../models/vocabulary.ts';
import { parameterAt, type Invocation } from '../../syntax/functions.ts';
import { calledNameOf, keyOf } from '../../syntax/keys.ts';
import { groupBy } from '../../syntax/memo.ts';
import type { Node } from '../../syntax/nodes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { isSupplied, SUPPLIED, type Call, type Receiving } from './call.ts';
import { receivingOfEscape } from './escapes.ts';
import {
  isMadeWithOwner,
  isOwnerAnAttribute,
  isOwnerPassed,
  mayKnowOwner,
  type Owner,
} from './owner.ts';
import { receivingOfListener, receivingOfUse } from './receivers.ts';
import { isOverwrittenOnTheWay } from './write-order.ts';

/** Where a function is given to other code in view, which makes one `Call` of all that it does. */
type Handover = UseOf<'pass' | 'attribute'>;

/** The calls among `uses`, as the code that hands the function on sees them. */
export function callsAmong(uses: Uses, owner: Owner): Call[] {
  const found = itemsOf(uses);
  const steps = [...found, ...uses.gaps].filter(
    (step) => !isOverwrittenOnTheWay(step) && !isLookedUp(step) && !isPickedBlindly(step),
  );
  const handovers = found.filter(
    (use): use is Handover =>
      (use.kind === 'pass' || use.kind === 'attribute') && use.frames.length === 0,
  );
  const byPlace = groupBy(handovers, (use) => (use.kind === 'pass' ? use.site : use.at));
  const handoverOf = (step: Trace): Handover | undefined => {
    const [attribute] = routeOf(step).flatMap(({ at, frames }) =>
      frames.length === 0 && at.parent?.type.startsWith('JSX') ? (byPlace.get(at) ?? []) : [],
    );
    const [frame] = step.frames;
    return attribute ?? (frame && byPlace.get(frame.invocation.call)?.[0]);
  };
  const callsAt = (step: Use | Escape): Call[] => {
    const receiving =
      'kind' in step ? receivingOfUse(step, owner) : receivingOfEscape(step, found, owner);
    const isSeen = 'kind' in step && (step.kind === 'call' || step.kind === 'bind');
    const basis = isSeen ? step.basis : 'guess';
    return receiving ? [{ site: step.at, basis, ...receiving }] : [];
  };

  const nested = groupBy(steps, handoverOf);
  const summaries = [...nested].flatMap(([handover, inside]): Call[] => {
    const calls = inside.flatMap(callsAt);
    const summary =
      handover.kind === 'pass'
        ? summaryOfCallee(handover, calls, inside, owner)
        : summaryOfElement(handover, calls, owner);
    if (!summary) return [];
    const seen = calls.find(({ kind }) => kind === summary.kind)?.basis ?? 'guess';
    const site = handover.kind === 'pass' ? handover.at : handover.site;
    const inner = calls.find((each) => each === summary && each.kind === 'bare')?.site;
    return [{ ...summary, site, inner, basis: weakest(handover.basis, seen) }];
  });
  const direct = steps.filter((step) => step.frames.length === 0 && !handoverOf(step));
  // What another file does with it is reported there, or is none of this file's business.
  return [...direct.flatMap(callsAt), ...summaries].filter(
    (call) => isSupplied(call) || sourceOf(call.site) === owner.flow.entry,
  );
}

/** Props have no context, so a component can only call one on the owner if it gets that too. */
function summaryOfElement(
  { element, path }: UseOf<'attribute'>,
  calls: readonly Call[],
  owner: Owner,
): Receiving | undefined {
  const { name } = element;
  const isOfPage = name.type === 'JSXIdentifier' && name.name === name.name.toLowerCase();
  if (isOfPage) return calls.find(({ kind }) => kind === 'bare');
  const isBoundThere = calls.some((call) => isSupplied(call) && call.basis === 'code');
  if (isBoundThere || isOwnerAnAttribute(element, owner)) return SUPPLIED;
  return path.length > 0
    ? { kind: 'offered' }
    : { kind: 'bare', isCertain: false, keepsResult: false };
}

function summaryOfCallee(
  { at, path, invocation, position }: UseOf<'pass'>,
  calls: readonly Call[],
  inside: readonly (Use | Escape)[],
  owner: Owner,
): Receiving | undefined {
  const { call, receiver } = invocation;
  const has = (...kinds: Call['kind'][]): boolean => calls.some(({ kind }) => kinds.includes(kind));
  const getsOwner = isOwnerPassed(at, call, owner);
  const bare = calls.filter((each) => each.kind === 'bare');
  if (bare.length > 0 && !has('supplied', 'dispatched', 'chosen') && !getsOwner)
    return bare.find(({ isCertain }) => isCertain) ?? bare[0];
  if (position === 'this') return calls.find(isSupplied);

  // An emitter calls its listeners far from where it takes them, and by ways that cannot be followed.
  const isListener = path.length === 0 && addsListener(calledNameOf(call));
  if (receiver && isListener && !isMadeWithOwner(receiver, owner))
    return receivingOfListener(at, invocation, owner);
  if (path.length === 0 && omitsContext(at, invocation, owner))
    return { kind: 'handed', omitsContext: true };
  const adopters = calls.flatMap((each) => (each.kind === 'dispatched' ? each.target : []));
  if (has('supplied') || adopters.some(owner.isAt)) return SUPPLIED;
  if (mayCallOnOwner(at, invocation, adopters, owner)) return undefined;
  // What a callee gives back is there to be called by its taker. A list that also keeps it is bookkeeping.
  if (inside.some(isReturned)) return undefined;
  if (has('handed') || (path.length === 0 && (adopters.length > 0 || inside.some(isListed))))
    return { kind: 'handed', adopters };
  return adopters.length > 0 || has('offered') ? { kind: 'offered', adopters } : undefined;
}

/** `signal.add(f)`, where `add(listener, scope)` has a parameter for the receiver, and cannot know the owner without it. */
function omitsContext(site: Node, invocation: Invocation, owner: Owner): boolean {
  const { args, isOpenEnded } = invocation;
  if (isOpenEnded || args.at(-1) !== site) return false;
  const { bodies } = owner.flow.calleesOf(invocation);
  const takesContext = bodies.some(({ item }) =>
    isContextName(parameterAt(item, args.length)?.name),
  );
  return takesContext && !mayKnowOwner(site, invocation, owner);
}

/** Within the owner's own method we can tell the owner. Any other code that gets it may have it under any name. */
function mayCallOnOwner(
  site: Node,
  invocation: Invocation,
  adopters: readonly Node[],
  owner: Owner,
): boolean {
  const { call, receiver } = invocation;
  const isOwnMethod = !!receiver && owner.isAt(receiver) && !isOwnerPassed(site, call, owner);
  return mayKnowOwner(site, invocation, owner) && (!isOwnMethod || adopters.length === 0);
}

function isReturned(step: Use | Escape): boolean {
  return (
    'kind' in step &&
    step.kind === 'return' &&
    step.frames.length === 1 &&
    step.site === step.frames[0]?.fn
  );
}

/** `return table[key]` gives each caller its own entry, and we cannot tell which. */
function isLookedUp(step: Trace): boolean {
  return routeOf(step).some(
    ({ at, previous }) =>
      !!previous &&
      at.type === 'MemberExpression' &&
      keyOf(at) === undefined &&
      at.parent.type === 'ReturnStatement',
  );
}

/** `draw(this[name])` may be any member, and that it is a callback there is a second guess. */
function isPickedBlindly(step: Use | Escape): boolean {
  if ('kind' in step && step.frames.length === 0) return false;
  return routeOf(step).some(
    ({ at, previous }) =>
      !!previous &&
      at.type === 'MemberExpression' &&
      at.object.type === 'ThisExpression' &&
      keyOf(at) === undefined,
  );
}

const KEYS_OF_LISTS: readonly string[] = [ANY, ITEM, ENTRY];

/** The callee itself puts it into a list or a table, as a registry does. */
function isListed(step: Use | Escape): boolean {
  const isStored = 'kind' in step && step.kind === 'store' && KEYS_OF_LISTS.includes(step.key);
  return isStored && step.frames.length === 1 && step.path.every(isPropertyKey);
}
