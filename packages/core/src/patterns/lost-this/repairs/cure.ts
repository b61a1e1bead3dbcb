// With its owner as the receiver, a function must be able to do its work.
import type { Flow } from '../../../flow/flow.ts';
import { usesOfKind, type Uses } from '../../../flow/use.ts';
import type { Possible } from '../../../flow/value.ts';
import { nothingAt, type Obligation } from '../../../proof/obligation.ts';
import { calledNameOf } from '../../../syntax/keys.ts';
import {
  contains,
  enclosingFunction,
  isCall,
  type FunctionNode,
  type Node,
} from '../../../syntax/nodes.ts';
import { sourceOf } from '../../../syntax/source-file.ts';
import { isConstructor } from './binding-time.ts';
import { hasItsMembers, needsOf, throwsWithout, type Need } from './receivers.ts';

export function canWorkOn(fn: FunctionNode, owners: Possible): Obligation[] {
  return [hasItsMembers(fn, owners), takesItsWrites(fn, owners)];
}

/** A write that went to the wrong object would now throw, or be ignored. */
function takesItsWrites(fn: FunctionNode, owners: Possible): Obligation {
  const findRefusal = (flow: Flow): Node | undefined => {
    const writes = needsOf(fn, flow).filter(
      ({ key, isWritten }) => isWritten && !key.startsWith('#'),
    );
    const sitesOf = ({ key }: Need): Node[] =>
      owners.flatMap((owner) => flow.values.members(owner, key)).flatMap(({ site }) => site ?? []);
    const isReadOnly = (need: Need): boolean => {
      const kinds = sitesOf(need).map((site) => ('kind' in site ? site.kind : undefined));
      return kinds.includes('get') && !kinds.includes('set');
    };
    const addsKey = writes.some((need) =>
      sitesOf(need).every((site) => sourceOf(site) === sourceOf(fn) && contains(fn, site)),
    );
    const lockers = addsKey ? ['freeze', 'seal', 'preventExtensions'] : ['freeze'];
    return (
      writes.find(isReadOnly)?.site ??
      (writes.length > 0 ? findLock(owners, lockers, flow) : undefined)
    );
  };
  return nothingAt(findRefusal, {
    claim: 'the object that it writes to is not frozen, sealed or read-only there',
  });
}

function findLock(owners: Possible, lockers: readonly string[], flow: Flow): Node | undefined {
  if (lockers.every((name) => flow.project.filesMentioning(name).sources.length === 0))
    return undefined;
  return owners
    .flatMap((owner) => usesOfKind(flow.usesOf(owner, 'project'), 'lock'))
    .find(
      ({ site, basis }) =>
        basis !== 'guess' && isCall(site) && lockers.includes(calledNameOf(site) ?? ''),
    )?.site;
}

/** `keys.forEach(this.warm); this.map = new Map();` would throw all the same. */
export function hasItsMembersInTime(fn: FunctionNode, owners: Possible, uses: Uses): Obligation {
  const findEarlyNeed = (flow: Flow): Node | undefined => {
    const isSetAfter = (call: Node, { key }: Need): boolean => {
      const maker = enclosingFunction(call);
      if (!maker || !isConstructor(maker)) return false;
      const sites = owners
        .flatMap((owner) => flow.values.members(owner, key))
        .map(({ site }) => site);
      const isLater = (site: Node | undefined): boolean =>
        !!site &&
        sourceOf(site) === sourceOf(call) &&
        contains(maker, site) &&
        site.range[0] >= call.range[1];
      return sites.length > 0 && sites.every(isLater);
    };
    const calls = usesOfKind(uses, 'call').filter(
      ({ when, frames }) => when === 'now' && frames.length === 0,
    );
    return needsOf(fn, flow).find(
      (need) => throwsWithout(need, fn) && calls.some(({ site }) => isSetAfter(site, need)),
    )?.site;
  };
  return nothingAt(findEarlyNeed, {
    claim: 'the members that it uses are set before it is called',
  });
}
