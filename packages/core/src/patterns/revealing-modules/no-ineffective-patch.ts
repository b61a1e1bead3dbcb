import type { Flow } from '../../flow/flow.ts';
import { unprovable } from '../../proof/obligation.ts';
import { noRepair, obliged, type Offer } from '../../proof/repair.ts';
import { sourceOf, textOf } from '../../syntax/source-file.ts';
import { definePattern, type Report } from '../pattern.ts';
import { bypassesIn } from './bypasses.ts';
import { callerNameOf } from './caller-names.ts';
import { missOf, type Miss } from './patch-reach.ts';
import { matchAssignedPatch, matchDouble, type Patch } from './patches.ts';
import { routeCalls } from './route-calls.ts';
import { routeCopy } from './route-copy.ts';

/** `prices.rate = stub`, where `prices.total` calls the private `rate` and nothing calls the member. */
export const noIneffectivePatch = definePattern({
  name: 'no-ineffective-patch',
  description: 'Disallow a patch, spy or mock that the code it is aimed at can never reach',
  recommended: 'error',
  offers: ['suggestion'],
  messages: {
    privateCall:
      'This patch of `{{key}}` changes nothing for {{caller}}, which calls the private `{{name}}` directly ({{place}}). Call it through the object there, or patch what it depends on.',
    earlierCopy:
      'This patch of `{{key}}` comes too late: {{place}} has already taken the copy that is used at {{call}}. Read it from the object at each call, or patch before that code runs.',
  },
  visitors: {
    AssignmentExpression: (site, { flow }) => reportOn(matchAssignedPatch(site, flow), flow),
    CallExpression: (site, { flow }) => reportOn(matchDouble(site, flow), flow),
  },
});

function reportOn(
  patch: Patch | undefined,
  flow: Flow,
): Report<'privateCall' | 'earlierCopy'> | undefined {
  const miss = patch && missOf(patch, flow);
  if (!miss) return undefined;
  const { at, copy } = miss;
  return {
    at: patch.at,
    message: copy ? 'earlierCopy' : 'privateCall',
    data: {
      key: patch.key,
      name: textOf(at),
      caller: callerNameOf(at),
      place: flow.project.placeOf(copy ?? at),
      call: flow.project.placeOf(at),
    },
    basis: patch.basis,
    related: [
      { at, label: 'This call goes round the patch' },
      ...(copy ? [{ at: copy, label: 'The copy is taken here' }] : []),
    ],
    repair: () => route(patch, miss, flow),
  };
}

/** The repair changes the code that is patched, and not the patch. */
function route(patch: Patch, { at, copy }: Miss, flow: Flow): Offer {
  const source = sourceOf(copy ?? at);
  const claim = `the code in ${flow.project.nameOf(source.path)} is meant to follow every patch of \`${patch.key}\``;
  const intent = unprovable(patch.at, claim);
  const offer = copy ? routeCopy(copy, intent) : obliged(routeOwnCalls(patch, flow), intent);
  if (offer.kind === 'none' || source === flow.entry) return offer;
  return { ...offer, edits: [], otherFiles: new Map([[source.path, offer.edits]]) };
}

function routeOwnCalls({ original, key, holder }: Patch, flow: Flow): Offer {
  if (!original || holder.kind === 'namespace')
    return noRepair('an ES module has no object through which it could call its own exports');
  const bypass = bypassesIn(sourceOf(original), flow, true).find(
    ({ fn, reveal }) => fn === original && reveal.key === key,
  );
  return bypass
    ? routeCalls([bypass])(bypass)
    : noRepair('the module has no name for the patched object');
}
